// Renders a history on the server. It reads an `Order` from its standard input, and prints what was `Served`.
import { json } from 'node:stream/consumers';
import contender from '#contender';
import { clock } from '../src/clock.ts';
import { type Variant, variantOf } from './contender.ts';

export interface Order {
  history: string[];
  /** How many times to render it. */
  passes: number;
  cpu: boolean;
  variant?: Variant;
}

export interface Served {
  /** What the first pass wrote. */
  html: string;
  times: number[];
}

const { history, passes, cpu, variant } = (await json(process.stdin)) as Order;
const serve = await variantOf(contender, variant).server?.();
const served: Served = { html: '', times: [] };
for (let pass = 0; serve && pass < passes; pass++) {
  // No text comes twice, so a cache by text gains nothing.
  const texts = pass ? history.map((text) => `${text}\n\nPass ${pass}.`) : history;
  const start = clock(cpu);
  const html = await serve(texts);
  // V8 joins the parts of a string only when it is read, as it would be to send it.
  Buffer.byteLength(html);
  served.times.push(clock(cpu) - start);
  served.html ||= html;
}
// On a line of its own, after whatever a renderer has logged.
console.log(`\n${JSON.stringify(served)}`);
