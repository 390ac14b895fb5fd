import { canSend, type Draft, LABELS, onEnter } from '@rillmark/chat-page';
import type { JSX } from '@solidjs/web';
import { Show } from 'solid-js';
import { Files } from './Files.tsx';
import { followStore } from './follow-store.ts';
import { IconButton } from './IconButton.tsx';

interface Props {
  draft: Draft;
  placeholder?: string;
  /** Ghost text, which lies over the field. */
  ghost?: JSX.Element;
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
      <div class="field" data-text={state().text} tabindex="-1">
        <textarea
          aria-label={LABELS.message}
          placeholder={props.placeholder ?? LABELS.placeholder}
          dir="auto"
          rows="1"
          value={state().text}
          onInput={(event) => props.draft.setText(event.currentTarget.value)}
          onKeyDown={(event) => onEnter(event, props.onSend)}
          onPaste={(event) => props.draft.paste(event)}
        />
        {props.ghost}
      </div>
      <div class="tools">
        <Show when={props.draft.takesFiles}>
          <IconButton name="attach" onClick={props.draft.pick} />
        </Show>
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
