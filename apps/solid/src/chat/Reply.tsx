import type { ChatMessage } from '@rillmark/chat';
import { LABELS, markdownOf, reasoningOf, sourcesOf, toolCallOf } from '@rillmark/chat-page';
import { katex } from '@rillmark/katex';
import { mermaid } from '@rillmark/mermaid';
import { shiki } from '@rillmark/shiki';
import { StreamMarkdown } from '@rillmark/solid';
import type { JSX } from '@solidjs/web';
import { createMemo, For, Show } from 'solid-js';

const plugins = [katex, mermaid, shiki];

export function Answer(props: { message: ChatMessage }): JSX.Element {
  const markdown = createMemo(() => markdownOf(props.message, plugins));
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
      <StreamMarkdown {...markdown()} imageOrigins={[]} caret />
      <Show when={sourcesOf(props.message).length > 0}>
        <ol class="sources" aria-label={LABELS.sources}>
          <For each={sourcesOf(props.message)} keyed={(source) => source.id}>
            {(source) => (
              <li>
                <a href={source().url} target="_blank" rel="noreferrer">
                  {source().title || source().url}
                </a>
              </li>
            )}
          </For>
        </ol>
      </Show>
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
