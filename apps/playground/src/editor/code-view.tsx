import { Range } from 'monaco-editor/editor';
import { type ReactNode, useEffect, useLayoutEffect } from 'react';
import type { EditorOptions } from './monaco.ts';
import { useEditor } from './use-editor.ts';

interface CodeViewProps {
  code: string;
  /** Keeps the last line in view. */
  isGrowing: boolean;
  /** They may change, except for `language`. */
  options: EditorOptions;
}

/** Monaco on a text that streams. Lines before the first change are left alone, so colours, selection and scrolling stay. */
export function CodeView({ code, isGrowing, options }: CodeViewProps): ReactNode {
  const [container, editor] = useEditor({ ...options, renderLineHighlight: 'none', matchBrackets: 'never' });

  useEffect(() => editor?.updateOptions(options), [editor, options]);

  useLayoutEffect(() => {
    const model = editor?.getModel();
    if (!editor || !model) return;
    const lines = code.split('\n');
    const lastShared = Math.min(lines.length, model.getLineCount());
    let lineNumber = 1;
    while (lineNumber < lastShared && lines[lineNumber - 1] === model.getLineContent(lineNumber)) lineNumber++;
    const range = Range.fromPositions({ lineNumber, column: 1 }, model.getFullModelRange().getEndPosition());
    model.applyEdits([{ range, text: lines.slice(lineNumber - 1).join('\n') }]);
    if (isGrowing) editor.revealLine(model.getLineCount());
  }, [editor, code, isGrowing]);

  return <div className="editor" ref={container} />;
}
