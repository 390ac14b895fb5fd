import { onEditorKey } from '@rillmark/chat-page';
import type { JSX } from '@solidjs/web';
import { IconButton } from './IconButton.tsx';

interface Props {
  label: string;
  text: string;
  onSave: (text: string) => void;
  onCancel: () => void;
}

/** Edits a message or a title in its place. */
export function Editor(props: Props): JSX.Element {
  let field!: HTMLTextAreaElement;
  const save = (): void => props.onSave(field.value);
  return (
    <div class="editor">
      <textarea
        ref={field}
        aria-label={props.label}
        dir="auto"
        rows="1"
        defaultValue={props.text}
        onKeyDown={(event) => onEditorKey(event, save, props.onCancel)}
      />
      <IconButton name="save" onClick={save} />
      <IconButton name="cancel" onClick={props.onCancel} />
    </div>
  );
}
