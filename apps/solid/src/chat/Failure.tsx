import { LABELS } from '@rillmark/chat-page';
import type { JSX } from '@solidjs/web';
import { Show } from 'solid-js';

export function Failure(props: { text: string | undefined; onRetry: () => void }): JSX.Element {
  return (
    <Show when={props.text}>
      <p class="failure" role="alert">
        {props.text}
        <button type="button" class="text-button" onClick={() => props.onRetry()}>
          {LABELS.retry}
        </button>
      </p>
    </Show>
  );
}
