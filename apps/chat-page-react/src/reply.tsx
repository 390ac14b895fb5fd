import type { ChatMessage } from '@rillmark/chat';
import { LABELS, markdownOf, reasoningOf, sourcesOf, toolCallOf } from '@rillmark/chat-page';
import { katex } from '@rillmark/katex';
import { mermaid } from '@rillmark/mermaid';
import { StreamMarkdown } from '@rillmark/react';
import { shiki } from '@rillmark/shiki';
import { Fragment, type ReactNode } from 'react';

const plugins = [katex, mermaid, shiki];

export function Answer({ message }: { message: ChatMessage }): ReactNode {
  const reasoning = reasoningOf(message);
  const sources = sourcesOf(message);
  // An image's address can carry the conversation to another site, so such an image waits for a click.
  return (
    <>
      {reasoning && (
        <details className="reasoning">
          <summary>{reasoning.summary}</summary>
          <StreamMarkdown {...reasoning.markdown} plugins={plugins} imageOrigins={[]} />
        </details>
      )}
      <StreamMarkdown {...markdownOf(message, plugins)} imageOrigins={[]} caret />
      {sources.length > 0 && (
        <ol className="sources" aria-label={LABELS.sources}>
          {sources.map(({ id, url, title }) => (
            <li key={id}>
              <a href={url} target="_blank" rel="noreferrer">
                {title || url}
              </a>
            </li>
          ))}
        </ol>
      )}
    </>
  );
}

export function ToolCall({ message }: { message: ChatMessage }): ReactNode {
  const { verb, details } = toolCallOf(message);
  return (
    <details className="tool-call">
      <summary>
        {verb} <code>{message.toolName}</code>
      </summary>
      <dl>
        {details.map(({ name, text }) => (
          <Fragment key={name}>
            <dt>{name}</dt>
            <dd>{text}</dd>
          </Fragment>
        ))}
      </dl>
    </details>
  );
}
