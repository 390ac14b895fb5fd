import { Range } from 'monaco-editor/editor';
import { type ReactNode, type Ref, useEffect, useImperativeHandle, useRef } from 'react';
import { setText } from './monaco.ts';
import { useEditor } from './use-editor.ts';

export interface SourceEditorHandle {
  /** Puts the cursor at the start of a line's text. */
  goTo(line: number): void;
}

interface SourceEditorProps {
  ref: Ref<SourceEditorHandle>;
  text: string;
  isShown: boolean;
  /** During a replay, how many characters have been sent. */
  sent: number | undefined;
  onEdit(text: string): void;
  onCursor(line: number): void;
}

/** The Markdown. During a replay, what has not been sent yet is grey. */
export function SourceEditor({ ref, text, isShown, sent, onEdit, onCursor }: SourceEditorProps): ReactNode {
  const [container, editor] = useEditor({
    language: 'markdown',
    ariaLabel: 'Markdown source. Control+M (with Shift on a Mac) lets Tab leave the editor.',
    placeholder: 'Type or paste Markdown, or drop a file here.',
    wordWrap: 'on',
    tabSize: 2,
    // Half-written syntax is what this editor is for.
    autoClosingBrackets: 'never',
    autoClosingQuotes: 'never',
    matchBrackets: 'never',
    dropIntoEditor: { enabled: false },
  });
  /** The model's text, and whether a change in it is ours rather than the user's. */
  const held = useRef({ text: undefined as string | undefined, isLoading: false });

  useImperativeHandle(ref, () => ({
    goTo(lineNumber: number): void {
      editor?.setPosition({ lineNumber, column: editor.getModel()?.getLineFirstNonWhitespaceColumn(lineNumber) || 1 });
      editor?.revealLineInCenterIfOutsideViewport(lineNumber);
      editor?.focus();
      onCursor(lineNumber);
    },
  }));

  useEffect(() => {
    const model = editor?.getModel();
    if (!model || held.current.text === text) return;
    held.current = { text, isLoading: true };
    setText(model, text);
    editor?.setScrollTop(0);
    held.current.isLoading = false;
  }, [editor, text]);

  useEffect(() => {
    const edits = editor?.onDidChangeModelContent(() => {
      if (held.current.isLoading) return;
      held.current.text = editor.getValue();
      onEdit(held.current.text);
    });
    const moves = editor?.onDidChangeCursorPosition(({ position }) => {
      if (!held.current.isLoading) onCursor(position.lineNumber);
    });
    return () => {
      edits?.dispose();
      moves?.dispose();
    };
  }, [editor, onEdit, onCursor]);

  // While it was hidden, it had no size to scroll by.
  useEffect(() => {
    const cursor = editor?.getPosition();
    if (!isShown || !cursor) return;
    editor?.layout();
    editor?.revealPositionInCenterIfOutsideViewport(cursor);
  }, [editor, isShown]);

  useEffect(() => {
    const model = editor?.getModel();
    if (!editor || !model || !isShown || sent === undefined) return;
    const head = model.getPositionAt(sent);
    const range = Range.fromPositions(head, model.getFullModelRange().getEndPosition());
    const marks = editor.createDecorationsCollection([
      { range, options: { inlineClassName: 'unsent' } },
      { range: Range.fromPositions(head), options: { className: 'stream-head', showIfCollapsed: true } },
    ]);
    // Someone who is about to type needs the text to hold still.
    if (!editor.hasTextFocus()) editor.revealPositionInCenterIfOutsideViewport(head);
    return () => marks.clear();
  }, [editor, isShown, sent]);

  return <div className="editor" ref={container} />;
}
