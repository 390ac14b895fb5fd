import type { FenceInfo } from '../nodes/fence-info.ts';
import { itemAt, type Run, runLength } from '../nodes/run.ts';
import { h } from '../view/model/create.ts';
import type { View } from '../view/model/types.ts';
import { Pager } from '../view/pager.ts';

/** `--- file` above `+++ file` names the files of a diff. Alone, each is the change of a line such as `-- a comment`. */
function areFiles(first = '', second = ''): boolean {
  return first.startsWith('--- ') && second.startsWith('+++ ');
}

function changeOf(lines: Run<string>, at: number): string | undefined {
  const line = itemAt(lines, at);
  const isHeader = /^(@@|(--- a|\+\+\+ b)\/\S*$)/.test(line);
  if (isHeader || areFiles(line, itemAt(lines, at + 1)) || areFiles(itemAt(lines, at - 1), line)) return 'header';
  return line[0] === '+' ? 'added' : line[0] === '-' ? 'removed' : undefined;
}

/** The lines of one code block. Each is a block in a group of blocks, so a browser lays out only the last group. */
export class CodeLines {
  readonly #info: FenceInfo;
  readonly #pager = new Pager<string>((lines) => h('span', { class: 'rm-lines' }, lines));
  #length = 0;

  constructor(info: FenceInfo) {
    this.#info = info;
  }

  /** Whether any line may have a background. */
  get isTinted(): boolean {
    return this.#info.isDiff || this.#info.marks.length > 0;
  }

  /** Has the line at `index` drawn again. */
  protected forget(index: number): void {
    this.#pager.forget(index);
  }

  /** `coloured` holds the content of as many of the first lines as a highlighter has reached. */
  views(lines: Run<string>, coloured: Run<View> | undefined): View[] {
    // A change depends on the line below it, which may have come or grown.
    if (this.#info.isDiff) for (const back of [1, 2]) this.forget(Math.max(0, this.#length - back));
    this.#length = runLength(lines);
    return this.#pager.views(lines, (line, at) => this.#line(lines, at, (coloured && itemAt(coloured, at)) || line));
  }

  #line(lines: Run<string>, at: number, content: View): View {
    const { firstNumber, marks, isDiff } = this.#info;
    const attrs = {
      class: 'rm-line',
      'data-rm-number': firstNumber !== undefined && firstNumber + at,
      'data-rm-marked': marks.some(([from, to]) => from <= at + 1 && at + 1 <= to),
      'data-rm-diff': isDiff && changeOf(lines, at),
    };
    // The newline gives an empty line its height, and keeps the block's text equal to the code.
    return h('span', attrs, typeof content === 'string' ? [`${content}\n`] : [content, '\n']);
  }
}
