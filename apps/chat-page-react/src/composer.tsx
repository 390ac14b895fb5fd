import { canSend, type Draft, LABELS, onEnter } from '@rillmark/chat-page';
import type { ReactNode } from 'react';
import { Files } from './files.tsx';
import { IconButton } from './icon-button.tsx';
import { useStore } from './use-store.ts';

interface Props {
  draft: Draft;
  placeholder?: string;
  /** Ghost text, which lies over the field. */
  ghost?: ReactNode;
  isBusy: boolean;
  onSend: () => void;
  onStop: () => void;
  /** More controls, such as a model picker. */
  children: ReactNode;
}

export function Composer({
  draft,
  placeholder = LABELS.placeholder,
  ghost,
  isBusy,
  onSend,
  onStop,
  children,
}: Props): ReactNode {
  const state = useStore(draft);
  return (
    <div className="composer" data-drop-target={state.isDropTarget}>
      {state.problem && (
        <p className="failure" role="alert">
          {state.problem}
        </p>
      )}
      {state.files.length > 0 && <Files files={state.files} onRemove={draft.detach} />}
      <div className="field" data-text={state.text} tabIndex={-1}>
        <textarea
          aria-label={LABELS.message}
          placeholder={placeholder}
          dir="auto"
          rows={1}
          value={state.text}
          onChange={(event) => draft.setText(event.target.value)}
          onKeyDown={(event) => onEnter(event.nativeEvent, onSend)}
          onPaste={(event) => draft.paste(event.nativeEvent)}
        />
        {ghost}
      </div>
      <div className="tools">
        {draft.takesFiles && <IconButton name="attach" onClick={draft.pick} />}
        {children}
        <IconButton
          name={isBusy ? 'stop' : 'send'}
          disabled={!isBusy && !canSend(state)}
          onClick={isBusy ? onStop : onSend}
        />
      </div>
    </div>
  );
}
