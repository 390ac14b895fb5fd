// Repeats random patterns of markers, whole and streamed, and reports each whose cost grows faster than its length.
// Usage: pnpm --filter @rillmark/core fuzz [minutes] [first seed]
import { StreamParser, toHtml } from '@rillmark/core';
import { emoji, headingIds, mark, sup } from '@rillmark/core/extras';
import { EVERYTHING, randomFrom, soup, TAGS } from './generate.ts';

const SHORT = 8000;
const FACTOR = 4;
/** Linear cost grows by FACTOR, and quadratic cost by its square. */
const SUSPECT_GROWTH = FACTOR * 1.75;
/** Milliseconds for the short text, below which no quadratic cost can hide. */
const HARMLESS = { whole: 3, streamed: 12 };

const TOKENS = [...EVERYTHING, ...'-*_[]()<>|`$\\#:!{}"=/^1x \t\n'];
const OPTIONS = [
  {},
  { tags: TAGS },
  { tags: TAGS, plugins: [mark, sup, emoji, headingIds] },
  { dialect: 'gfm', html: 'trusted' },
];

const MODES = {
  whole: (text, options) => toHtml(text, options),
  streamed(text, options) {
    const parser = new StreamParser(options);
    for (let at = 0; at < text.length; at += 23) {
      parser.write(text.slice(at, at + 23));
      parser.snapshot();
    }
    parser.end();
    parser.snapshot();
  },
};

/** Two repeated units between fixed parts. A counter after `[r` or `[^` gives labels that all differ. */
function patternFrom(random) {
  const maybe = (most) => (random.below(2) ? soup(random, TOKENS, most) : '');
  return { parts: [maybe(3), soup(random, TOKENS, 4), maybe(2), maybe(3), maybe(2)], counted: random.below(4) === 0 };
}

function textOf({ parts: [before, first, between, second, after], counted }, length) {
  const count = Math.ceil(length / (first + second).length);
  const repeat = (unit) =>
    counted ? Array.from({ length: count }, (_, n) => unit.replace(/\[[r^]/g, `$&${n}`)).join('') : unit.repeat(count);
  return before + repeat(first) + between + repeat(second) + after;
}

/** Processor time, which other programs disturb less than they do the clock. */
function cost(run, text, options) {
  const start = process.threadCpuUsage();
  run(text, options);
  const { user, system } = process.threadCpuUsage(start);
  return (user + system) / 1000;
}

function findFault(mode, pattern, options) {
  const at = (length) => cost(MODES[mode], textOf(pattern, length), options);
  if (at(SHORT) < HARMLESS[mode]) return undefined;
  const short = at(SHORT);
  if (short < HARMLESS[mode]) return undefined;
  const middle = at(SHORT * FACTOR);
  if (middle < short * SUSPECT_GROWTH) return undefined;
  // A provisional stretch costs more per character until it is long enough for stops, so one steep step proves nothing.
  const long = at(SHORT * FACTOR * FACTOR);
  return long < middle * SUSPECT_GROWTH ? undefined : `${[short, middle, long].map(Math.round).join(', ')} ms`;
}

const [minutes = 20, firstSeed = 0] = process.argv.slice(2).map(Number);
const deadline = Date.now() + minutes * 60_000;
let seed = firstSeed;
let faults = 0;
for (; Date.now() < deadline; seed++) {
  const pattern = patternFrom(randomFrom(seed));
  for (const mode of Object.keys(MODES)) {
    let fault: string | undefined;
    try {
      fault = findFault(mode, pattern, OPTIONS[seed % OPTIONS.length]);
    } catch (error) {
      fault = String(error);
    }
    if (!fault) continue;
    faults++;
    console.log(`seed ${seed}, ${mode}: ${fault}: ${JSON.stringify(pattern)}`);
  }
}
console.log(`${seed - firstSeed} patterns, ${faults} faults`);
process.exitCode = faults > 0 ? 1 : 0;
