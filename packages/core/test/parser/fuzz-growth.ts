// Repeats random patterns of markers, whole and streamed, and reports each whose cost grows faster than its length,
// or is many times that of ordinary text. It starts with the shapes that once were slow.
// Usage: pnpm --filter @rillmark/core fuzz [minutes] [first seed]
import { StreamParser, toHtml } from '@rillmark/core';
import { emoji, headingIds, mark, sup } from '@rillmark/core/extras';
import { samples } from '../patch/documents.ts';
import { EVERYTHING, randomFrom, soup, TAGS } from './generate.ts';

const SHORT = 8000;
const FACTOR = 4;
/** Linear cost grows by FACTOR, and quadratic cost by its square. */
const SUSPECT_GROWTH = FACTOR * 1.75;
/** Milliseconds for the short text, below which no quadratic cost can hide. */
const HARMLESS = { whole: 3, streamed: 12 };

/** How many times the cost of ordinary answers a known shape may have, at this length and in chunks of this size. */
const KNOWN = { mostCost: 15, length: 100_000, chunk: 4 };
const TABLE = '| a | b |\n|-|-|\n';
const KNOWN_SHAPES = [
  ...['\ue200', 'a \ue200b ', '\ue200a\ue202', '[a](b c '].map((unit) => ['', unit]),
  ...['| $a ', '| $a$ ', '| P(a', '| (a | b) ', '| `a '].flatMap((unit) => [
    ['', unit],
    [TABLE, unit],
  ]),
];

const TOKENS = [...EVERYTHING, ...'-*_[]()<>|`$\\#:!{}"=/^1x \t\n'];
const OPTIONS = [
  {},
  { tags: TAGS },
  { tags: TAGS, plugins: [mark, sup, emoji, headingIds] },
  { dialect: 'gfm', html: 'trusted' },
];

const MODES = {
  whole: (text, options) => toHtml(text, options),
  streamed(text, options, chunk = 23) {
    const parser = new StreamParser(options);
    for (let at = 0; at < text.length; at += chunk) {
      parser.write(text.slice(at, at + chunk));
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

/** The cost of a known shape, as a multiple of what the samples cost. */
function relativeCost(head, unit) {
  const costOf = (text) => {
    const run = () => MODES.streamed(text.slice(0, KNOWN.length), {}, KNOWN.chunk);
    return Math.min(cost(run), cost(run), cost(run));
  };
  const ordinary = samples.map(([, text]) => `${text}\n\n`).join('');
  return costOf(head + unit.repeat(KNOWN.length)) / costOf(ordinary.repeat(Math.ceil(KNOWN.length / ordinary.length)));
}

const [minutes = 20, firstSeed = 0] = process.argv.slice(2).map(Number);
const deadline = Date.now() + minutes * 60_000;
let seed = firstSeed;
let faults = 0;
for (const [head, unit] of KNOWN_SHAPES) {
  const times = relativeCost(head, unit);
  if (times <= KNOWN.mostCost) continue;
  faults++;
  console.log(`${JSON.stringify(head + unit)} repeated costs ${Math.round(times)} times as much as ordinary text`);
}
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
