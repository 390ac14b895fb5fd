import type { Greeting, Suggestion } from '@rillmark/chat-page';
import type { JSX } from '@solidjs/web';
import { For } from 'solid-js';

export function Welcome(props: { greeting: Greeting; onSuggest: (suggestion: Suggestion) => void }): JSX.Element {
  return (
    <div class="welcome">
      <h2>{props.greeting.heading}</h2>
      <p>{props.greeting.hint}</p>
      <div>
        <For each={props.greeting.suggestions}>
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
