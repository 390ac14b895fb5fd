import type { ChatMessage } from '@rillmark/chat';
import { markdownOf, reasoningOf, toolCallOf } from '@rillmark/chat-page';
import { katex } from '@rillmark/katex';
import { mermaid } from '@rillmark/mermaid';
import { shiki } from '@rillmark/shiki';
import { StreamMarkdown } from '@rillmark/solid';
import type { JSX } from '@solidjs/web';
import { createMemo, For, Show } from 'solid-js';

const plugins = [katex, mermaid, shiki];

export function Answer(props: { message: ChatMessage }): JSX.Element {
  const markdown = createMemo(() => markdownOf(props.message));
  // An image's address can carry the conversation to another site, so such an image waits for a click.
  return (
    <>
      <Show when={reasoningOf(props.message)}>
        {(reasoning) => (
          <details class="reasoning">
            <summary>{reasoning().summary}</summary>
            <StreamMarkdown {...reasoning().markdown} plugins={plugins} imageOrigins={[]} />
          </details>
        )}
      </Show>
      <StreamMarkdown {...markdown()} plugins={plugins} imageOrigins={[]} caret />
    </>
  );
}

export function ToolCall(props: { message: ChatMessage }): JSX.Element {
  const call = createMemo(() => toolCallOf(props.message));
  return (
    <details class="tool-call">
      <summary>
        {call().verb} <code>{props.message.toolName}</code>
      </summary>
      <dl>
        <For each={call().details} keyed={(detail) => detail.name}>
          {(detail) => (
            <>
              <dt>{detail().name}</dt>
              <dd>{detail().text}</dd>
            </>
          )}
        </For>
      </dl>
    </details>
  );
}
