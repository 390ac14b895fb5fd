import {
  fenceInfo,
  type Highlighter,
  linesOf,
  type Run,
  runLength,
  usualLanguageName,
  type View,
  type ViewContext,
} from '@rillmark/core/view';
import type { Code } from 'mdast';
import { inDiff } from './diff.ts';
import type { Grammars } from './grammars.ts';
import { ColouredLines, NO_LINES } from './lines.ts';
import { cancel, SLICE_MS, schedule } from './slices.ts';

/** What all the blocks of one plugin share. */
export interface Setup {
  grammars: Grammars;
  /** The languages that are loaded wherever this plugin exists: on a server and in the page that hydrates. */
  preloaded: ReadonlySet<string>;
}

type Colours = Pick<ColouredLines<unknown>, 'follow' | 'advance' | 'run'>;

/** How much of a block is coloured at once. It is a count, not a time, so that server and client agree. */
const FIRST_LINES = 200;
/** Later lines stay plain, which bounds the elements and the memory that a block's colours take. */
const MOST_LINES = 10_000;

/** Shiki names its languages in lower case. The code in `diff-ts` is `ts`. */
export function grammarName(language: string): string {
  return language.toLowerCase().replace(/^diff-/, '');
}

export function languageOf(node: Code): string {
  return grammarName(fenceInfo(node).language);
}

/** Whether a block is a diff of another language, as `diff-ts` and `ts diff` are. */
function isDiffOfCode(node: Code): boolean {
  return fenceInfo(node).isDiff && usualLanguageName(languageOf(node)) !== 'diff';
}

/** Colours one code block. */
export class BlockHighlighter implements ReturnType<Highlighter> {
  readonly #setup: Setup;
  readonly #refresh: () => void;
  #connected = false;
  #language = '';
  #isDiff = false;
  #requested = false;
  #lines: Colours | undefined;
  #context: ViewContext | undefined;
  #node: Code | undefined;
  #source: Run<string> = NO_LINES;

  constructor(setup: Setup, refresh: () => void) {
    this.#setup = setup;
    this.#refresh = refresh;
  }

  render(node: Code, context: ViewContext): Run<View> {
    if (node !== this.#node) this.#source = linesOf(node);
    // Until a line has begun, the language may be half typed: `c` on its way to `css`.
    const language = runLength(this.#source) > 0 ? languageOf(node) : '';
    const isDiff = isDiffOfCode(node);
    if (language !== this.#language || isDiff !== this.#isDiff) {
      this.#language = language;
      this.#isDiff = isDiff;
      this.#requested = false;
      this.#lines = undefined;
    }
    const changed = node !== this.#node;
    const streamed = changed && (node.pending || this.#node?.pending);
    this.#node = node;
    this.#context = context;

    const lines = this.#open(context);
    if (!lines) return NO_LINES;
    lines.follow(this.#source);
    if (!context.live) lines.advance(Number.POSITIVE_INFINITY);
    else if (!this.#connected) lines.advance(Number.POSITIVE_INFINITY, FIRST_LINES);
    // New text is coloured in the frame that shows it. A backlog waits for its slices.
    else if (streamed ? !lines.advance(performance.now() + SLICE_MS) : changed) schedule(this.#catchUp);
    return lines.run();
  }

  connect(): () => void {
    this.#connected = true;
    schedule(this.#catchUp);
    return () => {
      this.#connected = false;
      cancel(this.#catchUp);
    };
  }

  /** The block's lines, once its grammar may be used. */
  #open(context: ViewContext): Colours | undefined {
    if (this.#lines || !this.#language) return this.#lines;
    const { grammars, preloaded } = this.#setup;
    // A grammar that merely happens to be loaded must not change the first render, or hydration would fail.
    if (context.live && !this.#connected && !preloaded.has(this.#language)) return undefined;
    const tokenise = grammars.get(this.#language);
    const report = (error: unknown): void => context.report(error);
    if (tokenise && this.#isDiff) this.#lines = new ColouredLines(inDiff(tokenise), MOST_LINES, report);
    else if (tokenise) this.#lines = new ColouredLines(tokenise, MOST_LINES, report);
    else if (this.#connected && !this.#requested) this.#load(context);
    return this.#lines;
  }

  #load(context: ViewContext): void {
    this.#requested = true;
    this.#setup.grammars.load(this.#language).then(
      () => this.#connected && schedule(this.#catchUp),
      (error: unknown) => this.#connected && context.report(error),
    );
  }

  readonly #catchUp = (until: number): void => {
    if (!this.#context) return;
    const lines = this.#open(this.#context);
    if (!lines) return;
    lines.follow(this.#source);
    if (!lines.advance(until)) schedule(this.#catchUp);
    this.#refresh();
  };
}
