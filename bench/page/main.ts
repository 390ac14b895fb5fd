import contender from '#contender';
import { frames, sameHtml, sameText } from './correctness.ts';
import { cycle, inspect, open, stream } from './timing.ts';

const tasks = { open, stream, inspect, cycle, frames, sameHtml, sameText };

/** What the benchmark can ask of the page. */
export type Tasks = typeof tasks;

Object.assign(globalThis, { perform: (name: keyof Tasks, input: never) => tasks[name](contender, input) });
