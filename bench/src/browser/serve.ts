import { execFileSync } from 'node:child_process';
import type { Order, Served } from '../../page/server.ts';
import { progress } from '../settings.ts';
import { historyFault, htmlText } from '../verify.ts';
import { buildServer } from './build.ts';

/** Renders a history in a fresh Node process, and checks the HTML. */
export async function serve(name: string, order: Order): Promise<Served & { fault?: string }> {
  progress(name);
  const output = execFileSync(process.execPath, [await buildServer(name)], {
    input: JSON.stringify(order),
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const served = JSON.parse(output.slice(output.trimEnd().lastIndexOf('\n'))) as Served;
  const text = htmlText(served.html);
  return { ...served, fault: text.trim() ? historyFault(order.history, text) : 'no HTML' };
}
