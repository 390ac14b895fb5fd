import { parse, toHtml } from '@rillmark/react';
import { languages } from 'monaco-editor/editor';
import { memo, type ReactNode } from 'react';
import { CodeView } from '../editor/code-view.tsx';
import type { EditorOptions } from '../editor/monaco.ts';
import { contentOptions } from './options.ts';
import { outline } from './outline.ts';
import type { Frame } from './preview.tsx';

languages.register({ id: 'outline' });
languages.setMonarchTokensProvider('outline', {
  tokenizer: {
    root: [
      [/"(\\.|[^"\\])*"/, 'string'],
      [/[├└│]|@\d+:\d+|\w+=/, 'comment'],
      [/pending\b/, 'strong'],
      [/(\d+|true|false|null)\b/, 'number'],
      [/\w+/, 'keyword'],
    ],
  },
});

const VIEWER: EditorOptions = { readOnly: true, domReadOnly: true, lineNumbers: 'off', lineDecorationsWidth: 20 };
const TREE: EditorOptions = { ...VIEWER, language: 'outline', ariaLabel: 'Syntax tree' };
const HTML: EditorOptions = { ...VIEWER, language: 'html', ariaLabel: 'HTML', wordWrap: 'on' };

export const TreeView = memo(function TreeView({ text, streaming, settings }: Frame): ReactNode {
  const code = outline(parse(text, { ...contentOptions(settings), streaming }));
  return <CodeView code={code} isGrowing={streaming} options={TREE} />;
});

/** The content alone: the markup of Shiki and KaTeX would bury it. */
export const HtmlView = memo(function HtmlView({ text, streaming, settings }: Frame): ReactNode {
  const code = toHtml(text, { ...contentOptions(settings), streaming });
  return <CodeView code={code} isGrowing={streaming} options={HTML} />;
});
