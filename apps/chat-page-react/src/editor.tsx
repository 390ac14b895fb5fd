import { onEditorKey } from '@rillmark/chat-page';
import { type ReactNode, useState } from 'react';
import { IconButton } from './icon-button.tsx';

interface Props {
  label: string;
  text: string;
  onSave: (text: string) => void;
  onCancel: () => void;
}

/** Edits a message or a title in its place. */
export function Editor({ label, text, onSave, onCancel }: Props): ReactNode {
  const [typed, setTyped] = useState(text);
  const save = (): void => onSave(typed);
  return (
    <div className="editor">
      <textarea
        aria-label={label}
        dir="auto"
        rows={1}
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
        onKeyDown={(event) => onEditorKey(event.nativeEvent, save, onCancel)}
      />
      <IconButton name="save" onClick={save} />
      <IconButton name="cancel" onClick={onCancel} />
    </div>
  );
}
