import type { ChatMessage } from '@rillmark/chat';
import { endingOf, LABELS, userTextOf } from '@rillmark/chat-page';
import type { JSX } from '@solidjs/web';
import { Match, Show, Switch } from 'solid-js';
import { Answer, ToolCall } from '../chat/Reply.tsx';

interface Props {
  message: ChatMessage;
  /** The name of the node that begins here. */
  heading: string | undefined;
}

export function Step(props: Props): JSX.Element {
  const role = (): ChatMessage['role'] => props.message.role;
  return (
    <article class="message" data-role={role()} aria-label={LABELS[role()]}>
      <Show when={props.heading}>
        <h2 class="node">{props.heading}</h2>
      </Show>
      <Switch>
        <Match when={role() === 'assistant'}>
          <Answer message={props.message} />
        </Match>
        <Match when={role() === 'tool'}>
          <ToolCall message={props.message} />
        </Match>
        <Match when={role() === 'user'}>
          <p class="bubble" dir="auto">
            {userTextOf(props.message)}
          </p>
        </Match>
      </Switch>
      <Show when={endingOf(props.message)}>
        {(ending) => (
          <footer>
            <span class="ending">{ending()}</span>
          </footer>
        )}
      </Show>
    </article>
  );
}
