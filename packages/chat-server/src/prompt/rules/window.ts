// A prompt that is too long loses its oldest turns. It loses many at once, so that its start then stays the same for a
// while, and the provider's cache keeps working.
import { isText } from '../../common/text-file.ts';
import { type FileInfo, type Fit, isCall, isFile, isTextPart, type Part } from '../../conversation/part.ts';
import type { Turn } from '../input/turns.ts';
import { hasResult, modelOutputOf } from './tool-results.ts';

/** Of UTF-8. It makes three quarters of a token of a Chinese character, which is about right too. */
const BYTES_PER_TOKEN = 4;
/** About what an image or a page costs. A document has more pages, and we cannot tell how many. */
export const FILE_TOKENS = 1500;

const encoder = new TextEncoder();

/** The estimated size of a prompt. It is worked out only if it is asked for. */
export class Window {
  readonly #turns: readonly Turn[];
  readonly #fit: Fit;
  readonly #system: string;
  #sizes: number[] | undefined;

  constructor(turns: readonly Turn[], fit: Fit, system = '') {
    this.#turns = turns;
    this.#fit = fit;
    this.#system = system;
  }

  get tokens(): number {
    return this.#tokensFrom[0];
  }

  /**
   * A smaller prompt, of about `tokens`. A question is mostly about the turn before it, so that goes last but for the
   * summary. Gives nothing if there is no more to leave out.
   */
  cutTo(tokens: number): Fit | undefined {
    const last = this.#turns.length - 1;
    if (last === 0) return this.#fit.summary ? { ...this.#fit, summary: undefined } : undefined;
    const first = this.#tokensFrom.findIndex((size, at) => at > 0 && (size <= tokens || at >= last - 1));
    return { ...this.#fit, turnsFrom: this.#turns[first].index };
  }

  /** For each turn, the size of the prompt if it began there. */
  get #tokensFrom(): number[] {
    if (this.#sizes) return this.#sizes;
    const sizes = this.#turns.map(tokensOfTurn);
    sizes[sizes.length - 1] += tokensOfText(this.#system + (this.#fit.summary ?? ''));
    for (let at = sizes.length - 2; at >= 0; at--) sizes[at] += sizes[at + 1];
    this.#sizes = sizes;
    return sizes;
  }
}

function tokensOfTurn({ text, files, parts }: Turn): number {
  return [tokensOfText(text), ...files.map(tokensOfFile), ...parts.map(tokensOfPart)].reduce((sum, each) => sum + each);
}

function tokensOfFile({ mimeType, size }: FileInfo): number {
  return isText(mimeType) ? size / BYTES_PER_TOKEN : FILE_TOKENS;
}

function tokensOfPart(part: Part): number {
  if (isTextPart(part)) return tokensOfText(part.text);
  if (isFile(part)) return tokensOfFile(part.file);
  if (!isCall(part)) return 0;
  const output = hasResult(part) ? modelOutputOf(part) : undefined;
  if (output?.type !== 'content') return tokensOfText(JSON.stringify([part.toolName, part.input, output]));
  const items = output.value.map((item) => (item.type === 'text' ? tokensOfText(item.text) : FILE_TOKENS));
  return items.reduce((sum, each) => sum + each, tokensOfText(JSON.stringify([part.toolName, part.input])));
}

export function tokensOfText(text: string): number {
  return encoder.encode(text).length / BYTES_PER_TOKEN;
}
