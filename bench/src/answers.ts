import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A mistake of the person who runs the benchmark, which needs no stack trace. */
export class UsageError extends Error {}

const SAMPLES = join(import.meta.dirname, '../../apps/samples/answers');
const FORMAT = 'Each line must be one JSON object, such as {"text": "# An answer"}.';

/** The answers that the demo apps replay. */
export function sampleAnswers(): string[] {
  return readdirSync(SAMPLES)
    .sort()
    .map((name) => readFileSync(join(SAMPLES, name), 'utf8'));
}

/** The `text` of every line of a JSONL file. */
export function readAnswers(path: string): string[] {
  const answers = readText(path)
    .split(/\r\n?|\n/)
    .flatMap((line, index) => (line.trim() ? [textOf(line, `${path}, line ${index + 1}`)] : []))
    .filter((text) => text.trim());
  if (!answers.length) throw new UsageError(`${path} holds no answers. ${FORMAT}`);
  return answers;
}

function readText(path: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new UsageError(`Cannot read ${path}: ${(error as Error).message}`);
  }
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    // UTF-16 with no byte-order mark can pass for UTF-8 that is full of zeros.
    if (!text.includes('\0')) return text;
  } catch {
    // Reported below.
  }
  throw new UsageError(`${path} is not UTF-8, nor UTF-16 with a byte-order mark. Save it as UTF-8.`);
}

function textOf(line: string, where: string): string {
  let record: { text?: unknown } | null;
  try {
    // Files that were joined keep their byte-order marks, which `trim` removes.
    record = JSON.parse(line.trim());
  } catch (error) {
    throw new UsageError(`${where} is not JSON: ${(error as Error).message}. ${FORMAT}`);
  }
  if (typeof record?.text !== 'string') throw new UsageError(`${where} has no string named "text". ${FORMAT}`);
  return record.text;
}
