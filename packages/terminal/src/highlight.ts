import { type StreamParser, StringStream } from '@codemirror/language';
import { modeOf } from './languages.ts';
import { type Span, STYLE } from './style.ts';

/** By the first word of a token's class. */
const COLOURS = new Map<string, string>([
  ['comment', STYLE.dim],
  ['meta', STYLE.dim],
  ['keyword', STYLE.magenta],
  ['string', STYLE.green],
  ['inserted', STYLE.green],
  ['deleted', STYLE.red],
  ['number', STYLE.yellow],
  ['atom', STYLE.yellow],
  ['bool', STYLE.yellow],
  ['def', STYLE.blue],
  ['tag', STYLE.blue],
  ['type', STYLE.cyan],
  ['builtin', STYLE.cyan],
  ['property', STYLE.cyan],
  ['attribute', STYLE.cyan],
]);

/** A longer line is data or minified code, on which a grammar can be slow. */
const LONGEST_HIGHLIGHTED = 2000;
/** A grammar may change its state without reading, but not for ever. */
const MOST_IDLE_STEPS = 10;
const TAB_SIZE = 4;

/** Colours code a line at a time, so that a printed line never changes. */
export class Highlighter {
  readonly #mode: StreamParser<unknown>;
  readonly #state: unknown;

  private constructor(mode: StreamParser<unknown>, state: unknown) {
    this.#mode = mode;
    this.#state = state;
  }

  static for(language: string): Highlighter | undefined {
    const mode = modeOf(language);
    return mode && new Highlighter(mode, mode.startState?.(TAB_SIZE) ?? {});
  }

  /** A copy, to try an unfinished line on. */
  fork(): Highlighter {
    return new Highlighter(this.#mode, this.#mode.copyState?.(this.#state) ?? copyState(this.#state as object));
  }

  line(text: string): Span[] {
    if (text.length > LONGEST_HIGHLIGHTED) return [{ text }];
    try {
      if (!text) this.#mode.blankLine?.(this.#state, TAB_SIZE);
      return this.#tokens(text);
    } catch {
      // A fault in a grammar costs the line its colours, not its text.
      return [{ text }];
    }
  }

  #tokens(text: string): Span[] {
    const stream = new StringStream(text, TAB_SIZE, TAB_SIZE);
    const spans: Span[] = [];
    for (let idle = 0; !stream.eol(); stream.start = stream.pos) {
      const kind = this.#mode.token(stream, this.#state) ?? '';
      idle = stream.pos > stream.start ? 0 : idle + 1;
      if (idle > MOST_IDLE_STEPS) stream.skipToEnd();
      spans.push({ text: stream.current(), style: COLOURS.get(kind.split(/[ .]/)[0]) });
    }
    return spans;
  }
}

/** A grammar with no `copyState` promises that its fields and arrays are all that it changes. */
function copyState(state: object): object {
  return Object.fromEntries(
    Object.entries(state).map(([key, value]) => [key, Array.isArray(value) ? [...value] : value]),
  );
}
