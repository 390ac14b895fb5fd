import { LABELS, SUGGESTIONS, type Suggestion } from '@rillmark/chat-page';
import type { JSX } from '@solidjs/web';
import { For } from 'solid-js';

export function Welcome(props: { onSuggest: (suggestion: Suggestion) => void }): JSX.Element {
  return (
    <div class="welcome">
      <h2>{LABELS.welcome}</h2>
      <p>{LABELS.hint}</p>
      <div>
        <For each={SUGGESTIONS}>
          {(suggestion) => (
            <button type="button" class="text-button" onClick={() => props.onSuggest(suggestion)}>
              {suggestion.text}
            </button>
          )}
        </For>
      </div>
    </div>
  );
}
