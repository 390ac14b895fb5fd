import { canSend, type Draft, LABELS, onEnter } from '@rillmark/chat-page';
import type { JSX } from '@solidjs/web';
import { Show } from 'solid-js';
import { Files } from './Files.tsx';
import { followStore } from './follow-store.ts';
import { IconButton } from './IconButton.tsx';

interface Props {
  draft: Draft;
  isBusy: boolean;
  onSend: () => void;
  onStop: () => void;
  /** More controls, such as a model picker. */
  children: JSX.Element;
}

export function Composer(props: Props): JSX.Element {
  const state = followStore(props.draft);
  return (
    <div class="composer" data-drop-target={String(state().isDropTarget)}>
      <Show when={state().problem}>
        <p class="failure" role="alert">
          {state().problem}
        </p>
      </Show>
      <Show when={state().files.length > 0}>
        <Files files={state().files} onRemove={props.draft.detach} />
      </Show>
      <div class="field" data-text={state().text}>
        <textarea
          aria-label={LABELS.message}
          placeholder={LABELS.placeholder}
          dir="auto"
          rows="1"
          value={state().text}
          onInput={(event) => props.draft.setText(event.currentTarget.value)}
          onKeyDown={(event) => onEnter(event, props.onSend)}
          onPaste={(event) => props.draft.paste(event)}
        />
      </div>
      <div class="tools">
        <IconButton name="attach" onClick={props.draft.pick} />
        {props.children}
        <IconButton
          name={props.isBusy ? 'stop' : 'send'}
          disabled={!props.isBusy && !canSend(state())}
          onClick={props.isBusy ? props.onStop : props.onSend}
        />
      </div>
    </div>
  );
}
