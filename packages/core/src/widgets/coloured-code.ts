import type { Code } from 'mdast';
import { fenceInfo } from '../nodes/fence-info.ts';
import { itemAt, type Run, runLength } from '../nodes/run.ts';
import { h, live } from '../view/model/create.ts';
import type { View, ViewContext, Widget } from '../view/model/types.ts';
import { allLines, type CodeProps, codeWidget, type Highlighter, plainCodeBlock } from './code.ts';
import { CodeLines } from './code-lines.ts';

/** Lines whose colours may come later than their text. */
class ColouredLines extends CodeLines {
  #coloured: Run<View> | undefined;

  override views(lines: Run<string>, coloured: Run<View> | undefined): View[] {
    const before = this.#coloured;
    this.#coloured = coloured;
    const from = before && before.settled === coloured?.settled ? Math.min(before.count, coloured.count) : 0;
    const end = Math.max(before ? runLength(before) : 0, coloured ? runLength(coloured) : 0);
    for (let at = from; at < end; at++) {
      if ((before && itemAt(before, at)) !== (coloured && itemAt(coloured, at))) this.forget(at);
    }
    return super.views(lines, coloured);
  }
}

// An instance lives while its place shows the same widget, so each highlighter has exactly one.
const widgets = new WeakMap<Highlighter, Widget<CodeProps>>();

function staticBlock(node: Code, context: ViewContext, highlighter: Highlighter): View {
  const text = allLines(node);
  const coloured = highlighter(() => {}).render(node, context);
  const content: View[] = [];
  for (let at = 0; at < runLength(text); at++) content.push(itemAt(coloured, at) ?? itemAt(text, at), '\n');
  const { language } = fenceInfo(node);
  return h('pre', { dir: 'ltr' }, [h('code', { class: language ? `language-${language}` : undefined }, content)]);
}

/** A code block with its toolbar, line numbers and marks. In `toHtml` it is a bare `<pre><code>`. */
export function codeBlock(node: Code, context: ViewContext, highlighter?: Highlighter): View {
  if (context.inline || !highlighter) return plainCodeBlock(node, context);
  if (!context.live) return staticBlock(node, context, highlighter);
  const widget = widgets.get(highlighter) ?? codeWidget(highlighter, ColouredLines);
  widgets.set(highlighter, widget);
  return live(widget, { node, context });
}
