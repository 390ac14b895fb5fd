import type { Code } from 'mdast';
import { fenceLanguage } from '../../nodes/fence-info.ts';
import { itemAt, linesOf, type Run, runLength, runOf, withLines } from '../../nodes/run.ts';
import { live } from '../../view/model/create.ts';
import type { Plugin, View, Widget } from '../../view/model/types.ts';
import type { CodeProps, Highlighter } from '../../widgets/code.ts';
import { codeBlock } from '../../widgets/coloured-code.ts';
import { type Escapes, escapesOf, readLine } from './line.ts';
import type { Look } from './look.ts';

/** By the node that holds the text without its escapes. */
const colours = new WeakMap<Code, Run<View>>();

const highlighter: Highlighter = () => ({ render: (node) => colours.get(node) ?? runOf([]) });

/** The output in one fence. Each line but the last is read once. */
class Output {
  readonly #escapes: Escapes;
  readonly #texts: string[] = [];
  readonly #views: View[] = [];
  #joined = '';
  #look: Look = {};

  constructor(escapes: Escapes) {
    this.#escapes = escapes;
  }

  /** The node without its escapes, so that a copy and a download have none either. */
  read(node: Code, lines: Run<string>): Code {
    const count = runLength(lines) - 1;
    while (this.#texts.length < count) {
      const { text, view, look } = readLine(itemAt(lines, this.#texts.length), this.#look, this.#escapes, false);
      this.#texts.push(text);
      this.#views.push(view);
      this.#joined += `${text}\n`;
      this.#look = look;
    }
    const last = readLine(itemAt(lines, count), this.#look, this.#escapes, !!node.pending);
    const run = { settled: this.#texts, count, tail: [last.text] };
    const clean = withLines({ ...node, value: this.#joined + last.text }, run);
    colours.set(clean, { settled: this.#views, count, tail: [last.view] });
    return clean;
  }
}

/** How many lines at the start of `before`, but for its last, are also those of `lines`, and not its last either. */
function keptLines(before: Run<string>, lines: Run<string>): number {
  const most = Math.min(runLength(before), runLength(lines)) - 1;
  let count = before.settled === lines.settled ? Math.min(before.count, lines.count, most) : 0;
  while (count < most && itemAt(before, count) === itemAt(lines, count)) count++;
  return Math.max(0, count);
}

const fenceWidget: Widget<CodeProps> = () => {
  let before: Run<string> = runOf([]);
  let wasAnsi = false;
  let output: Output | undefined;
  return {
    render({ node, context }: CodeProps): View {
      const lines = linesOf(node);
      const isAnsi = /^ansi$/i.test(fenceLanguage(node.lang));
      const kept = keptLines(before, lines);
      const isEdited = kept < runLength(before) - 1 || isAnsi !== wasAnsi || !runLength(lines);
      if (isEdited) output = undefined;
      for (let at = isEdited ? 0 : kept; !output && at < runLength(lines); at++) {
        if (isAnsi || itemAt(lines, at).includes('\x1b')) output = new Output(escapesOf(isAnsi));
      }
      before = lines;
      wasAnsi = isAnsi;
      return output ? codeBlock(output.read(node, lines), context, highlighter) : context.next(node);
    },
  };
};

/** Draws an `ansi` fence, and any other that holds escape sequences, as a terminal would. */
export const ansi: Plugin = {
  name: 'ansi',
  views: { code: (node, context) => live(fenceWidget, { node, context }) },
};
