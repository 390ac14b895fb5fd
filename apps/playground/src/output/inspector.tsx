import { parse, toHtml } from '@rillmark/react';
import { languages } from 'monaco-editor/editor';
import { type ReactNode, useDeferredValue, useMemo } from 'react';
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

const KINDS = {
  Tree: {
    options: { ...VIEWER, language: 'outline', ariaLabel: 'Syntax tree' },
    print: (...input) => outline(parse(...input)),
  },
  HTML: { options: { ...VIEWER, language: 'html', ariaLabel: 'HTML', wordWrap: 'on' }, print: toHtml },
} satisfies Record<string, { options: EditorOptions; print(...input: Parameters<typeof parse>): string }>;

/** A frame as text. It leaves out Shiki and KaTeX, whose markup would bury the content. */
export function Inspector({ kind, frame }: { kind: keyof typeof KINDS; frame: Frame }): ReactNode {
  const { options, print } = KINDS[kind];
  // Printing reads the whole text. In a render of its own, it neither delays the preview nor counts as its cost.
  const { text, streaming, settings } = useDeferredValue(frame);
  const code = useMemo(() => {
    try {
      return print(text, { ...contentOptions(settings), streaming });
    } catch (error) {
      return String(error);
    }
  }, [print, text, streaming, settings]);
  return <CodeView code={code} isGrowing={streaming} options={options} />;
}
