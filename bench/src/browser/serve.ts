import { execFileSync } from 'node:child_process';
import { DESIGNED } from '../../page/contender.ts';
import type { Order, Served } from '../../page/server.ts';
import { progress } from '../settings.ts';
import { historyFault, htmlText, overrideFault } from '../verify.ts';
import { buildServer } from './build.ts';
import { partsOf } from './names.ts';

/** Renders a history in a fresh Node process, and checks the HTML. */
export async function serve(name: string, order: Order): Promise<Served & { fault?: string }> {
  progress(name);
  const [contender, variant] = partsOf(name);
  const output = execFileSync(process.execPath, [await buildServer(contender)], {
    input: JSON.stringify({ ...order, variant }),
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const served = JSON.parse(output.slice(output.trimEnd().lastIndexOf('\n'))) as Served;
  const text = htmlText(served.html);
  return {
    ...served,
    fault: text.trim()
      ? (historyFault(order.history, text) ?? overrideFault(name, served.html.includes(DESIGNED)))
      : 'no HTML',
  };
}
