import type { FenceInfo } from '../nodes/fence-info.ts';
import { itemAt, type Run, runLength } from '../nodes/run.ts';
import { h } from '../view/model/create.ts';
import type { View } from '../view/model/types.ts';
import { Pager } from '../view/pager.ts';

/** `+++ b/file` and `--- a/file` name the files of a diff, and change no line. */
function changeOf(line: string): string | undefined {
  if (/^(@@|\+\+\+ |--- )/.test(line)) return 'header';
  return line[0] === '+' ? 'added' : line[0] === '-' ? 'removed' : undefined;
}

/** The lines of one code block. Each is a block in a group of blocks, so a browser lays out only the last group. */
export class CodeLines {
  readonly #info: FenceInfo;
  readonly #isDiff: boolean;
  readonly #pager = new Pager<string>((lines) => h('span', { class: 'rm-lines' }, lines));
  #coloured: Run<View> | undefined;

  constructor(info: FenceInfo) {
    this.#info = info;
    this.#isDiff = /^(diff|patch)\b/i.test(info.language);
  }

  /** Whether any line may have a background. */
  get isTinted(): boolean {
    return this.#isDiff || this.#info.marks.length > 0;
  }

  /** `coloured` holds the content of as many of the first lines as a highlighter has reached. */
  views(lines: Run<string>, coloured: Run<View> | undefined): View[] {
    const before = this.#coloured;
    this.#coloured = coloured;
    const from = before && before.settled === coloured?.settled ? Math.min(before.count, coloured.count) : 0;
    const end = Math.max(before ? runLength(before) : 0, coloured ? runLength(coloured) : 0);
    for (let at = from; at < end; at++) {
      if ((before && itemAt(before, at)) !== (coloured && itemAt(coloured, at))) this.#pager.forget(at);
    }
    return this.#pager.views(lines, (line, at) => this.#line(line, at));
  }

  #line(text: string, at: number): View {
    const { firstNumber, marks } = this.#info;
    const attrs = {
      class: 'rm-line',
      'data-rm-number': firstNumber !== undefined && firstNumber + at,
      'data-rm-marked': marks.some(([from, to]) => from <= at + 1 && at + 1 <= to),
      'data-rm-diff': this.#isDiff && changeOf(text),
    };
    const content = (this.#coloured && itemAt(this.#coloured, at)) || text;
    // The newline gives an empty line its height, and keeps the block's text equal to the code.
    return h('span', attrs, typeof content === 'string' ? [`${content}\n`] : [content, '\n']);
  }
}
