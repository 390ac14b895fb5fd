import usual from '#contender';
import { variantOf } from './contender.ts';
import { frames, sameHtml, sameText } from './correctness.ts';
import { drawRest, openInView, shownText } from './lazy.ts';
import { cycle, inspect, open, stream } from './timing.ts';

const contender = variantOf(usual, new URLSearchParams(location.search).get('variant') ?? undefined);

const tasks = { open, openInView, drawRest, shownText, stream, inspect, cycle, frames, sameHtml, sameText };

/** What the benchmark can ask of the page. */
export type Tasks = typeof tasks;

Object.assign(globalThis, { perform: (name: keyof Tasks, input: never) => tasks[name](contender, input) });
