import type { ChatMessage } from '@rillmark/chat';
import { endingOf, LABELS, userTextOf } from '@rillmark/chat-page';
import { Answer, ToolCall } from '@rillmark/chat-page-react';
import { memo, type ReactNode } from 'react';

interface Props {
  message: ChatMessage;
  /** The name of the node that begins here. */
  heading: string | undefined;
}

export const Step = memo(function Step({ message, heading }: Props): ReactNode {
  const { role } = message;
  const ending = endingOf(message);
  return (
    <article className="message" data-role={role} aria-label={LABELS[role]}>
      {heading && <h2 className="node">{heading}</h2>}
      {role === 'assistant' && <Answer message={message} />}
      {role === 'tool' && <ToolCall message={message} />}
      {role === 'user' && (
        <p className="bubble" dir="auto">
          {userTextOf(message)}
        </p>
      )}
      {ending && (
        <footer>
          <span className="ending">{ending}</span>
        </footer>
      )}
    </article>
  );
});
