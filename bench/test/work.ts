import { expect } from 'vitest';
import { sampleAnswers } from '../src/answers.ts';
import { chunksOf, type Shape, textOfShape } from '../src/shapes.ts';
import { sum } from '../src/statistics.ts';

/** One message being streamed. */
export interface Counter {
  /** Takes more text, and gives how much work it caused. */
  write(chunk: string): Promise<Record<string, number>> | Record<string, number>;
}

const CHUNK_SIZE = 20;
const SAMPLES = sampleAnswers();

/** Long enough to hold every sample once, so that each stretch is the same kind of text. */
const ALL_SAMPLES = sum(SAMPLES.map(({ length }) => length + 2));
const STRETCH = 2000;

async function meanWork(counter: Counter, text: string): Promise<Record<string, number>> {
  const counts = [];
  for (const chunk of chunksOf(text, CHUNK_SIZE)) counts.push(await counter.write(chunk));
  return Object.fromEntries(Object.keys(counts[0]).map((key) => [key, sum(counts.map((c) => c[key])) / counts.length]));
}

/** Expects the mean work per chunk to be within `budgets` both at the start of a text and `far` into it. */
export async function expectFlatWork(counter: Counter, shape: Shape, far: number, budgets: Record<string, number>) {
  const stretch = shape === 'answers' ? ALL_SAMPLES : STRETCH;
  const text = textOfShape(shape, far + stretch, SAMPLES);
  const early = await meanWork(counter, text.slice(0, stretch));
  await counter.write(text.slice(stretch, far));
  const late = await meanWork(counter, text.slice(far));
  for (const [kind, budget] of Object.entries(budgets)) {
    expect(late[kind], `${kind} counted`).toBeGreaterThan(0);
    expect(early[kind], `${kind} per early chunk`).toBeLessThanOrEqual(budget);
    expect(late[kind], `${kind} per late chunk`).toBeLessThanOrEqual(budget);
  }
}
