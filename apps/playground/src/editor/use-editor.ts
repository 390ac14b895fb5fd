import { type RefCallback, useCallback, useState } from 'react';
import { createEditor, type Editor, type EditorOptions } from './monaco.ts';

/** An editor in the element that gets the ref. `options` are read once. */
export function useEditor(options: EditorOptions): [RefCallback<HTMLElement>, Editor | undefined] {
  const [initial] = useState(options);
  const [editor, setEditor] = useState<Editor>();
  const ref = useCallback(
    (container: HTMLElement) => {
      const created = createEditor(container, initial);
      setEditor(created);
      return () => created.dispose();
    },
    [initial],
  );
  return [ref, editor];
}
