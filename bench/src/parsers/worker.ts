// Measures one parser. It reads an `Order` from its standard input, and prints one `Outcome` for each job.
import { json } from 'node:stream/consumers';
import { clock } from '../clock.ts';
import { chunksOf } from '../shapes.ts';
import { median } from '../statistics.ts';
import { PARSERS, type Parser, type ParserName, type Reading } from './parsers.ts';

export interface Job {
  text: string;
  /** Without one, the text is parsed whole. */
  chunkSize?: number;
  /** A stream is stopped after this many milliseconds. */
  cap: number;
  /** How many finished readings to keep at once, to weigh them. */
  copies?: number;
}

export interface Order {
  name: ParserName;
  jobs: Job[];
  cpu: boolean;
}

export interface Outcome {
  time: number;
  /** How many characters were read before the cap. */
  length: number;
  shown: string;
  bytes?: number;
}

const WARM_UP_MS = 400;
/** Long enough that the clock's steps and one collection of garbage do not decide a batch. */
const BATCH_MS = 60;
const BATCHES = 7;
/** A slow parser gets fewer batches. */
const ALL_BATCHES_MS = 1500;
const CHUNKS_PER_LOOK_AT_CLOCK = 64;

const order = (await json(process.stdin)) as Order;

/** Repeats `run` for at least `duration`, and gives its mean time. */
function batch(run: () => void, duration: number): number {
  const start = clock(order.cpu);
  let count = 0;
  do {
    run();
    count++;
  } while (clock(order.cpu) - start < duration);
  return (clock(order.cpu) - start) / count;
}

function measure(parser: Parser, { text, chunkSize, cap }: Job): Outcome {
  const chunks = chunksOf(text, chunkSize ?? text.length);
  let length = text.length;
  let shown = (): string => '';

  function run(): void {
    if (!chunkSize) {
      shown = parser.whole(text);
      return;
    }
    const deadline = clock(order.cpu) + cap;
    const reading = parser.stream();
    let count = 0;
    while (count < chunks.length) {
      reading.write(chunks[count++]);
      if (count % CHUNKS_PER_LOOK_AT_CLOCK === 0 && clock(order.cpu) > deadline) break;
    }
    length = Math.min(text.length, count * chunkSize);
    shown = reading.finish;
  }

  const first = batch(run, WARM_UP_MS);
  const count = length < text.length ? 0 : Math.min(BATCHES, Math.floor(ALL_BATCHES_MS / first));
  const times = Array.from({ length: count }, () => batch(run, BATCH_MS));
  return { time: count ? median(times) : first, length, shown: shown() };
}

function heapSize(): number {
  // The second collection frees what the first one's weak maps still held.
  for (let round = 0; round < 2; round++) (gc as () => void)();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** What a parser holds at the end of the stream: its source, its state and its last tree. */
function weigh(parser: Parser, { text, chunkSize = text.length }: Job, copies: number): number {
  const chunks = chunksOf(text, chunkSize);
  const readings: Reading[] = [];
  const before = heapSize();
  while (readings.length < copies) {
    const reading = parser.stream();
    // As from a network: a slice would share its characters with `text`, and weigh nothing.
    for (const chunk of chunks) reading.write(Buffer.from(chunk).toString());
    readings.push(reading);
  }
  return (heapSize() - before) / readings.length;
}

const parser = await PARSERS[order.name]();
const outcomes = order.jobs.map((job) => measure(parser, job));
order.jobs.forEach((job, index) => {
  if (job.copies && outcomes[index].length === job.text.length) outcomes[index].bytes = weigh(parser, job, job.copies);
});
console.log(JSON.stringify(outcomes));
