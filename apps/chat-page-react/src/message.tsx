import type { ChatMessage } from '@rillmark/chat';
import { type ChatPage, endingOf, hasFooter, LABELS, userTextOf } from '@rillmark/chat-page';
import { memo, type ReactNode } from 'react';
import { Editor } from './editor.tsx';
import { Files } from './files.tsx';
import { IconButton } from './icon-button.tsx';
import { Answer, ToolCall } from './reply.tsx';

interface Props {
  page: ChatPage;
  message: ChatMessage;
  isLast: boolean;
  isEditing: boolean;
  /** Whether a reply is being written. */
  isBusy: boolean;
}

/** A message is the same object until it changes, so a delta renders only its own row. */
export const Message = memo(function Message(props: Props): ReactNode {
  const { page, message, isEditing } = props;
  const { id, role, content, attachments } = message;
  return (
    <article className="message" data-id={id} data-role={role} aria-label={LABELS[role]}>
      {attachments && <Files files={attachments} />}
      {role === 'assistant' && <Answer message={message} />}
      {role === 'tool' && <ToolCall message={message} />}
      {role === 'user' && userTextOf(message) && !isEditing && (
        <p className="bubble" dir="auto">
          {userTextOf(message)}
        </p>
      )}
      {isEditing ? (
        <Editor
          label={LABELS.editMessage}
          text={content}
          onSave={(text) => page.edit(message, text)}
          onCancel={page.cancelEditing}
        />
      ) : (
        hasFooter(message) && <Footer {...props} />
      )}
    </article>
  );
});

function Footer({ page, message, isLast, isBusy }: Props): ReactNode {
  const { position, previous, next } = page.versionsOf(message);
  const ending = endingOf(message);
  return (
    <footer>
      {(previous || next) && (
        <span className="versions">
          <IconButton name="previous" disabled={isBusy || !previous} onClick={(e) => page.showVersion(e, previous)} />
          {position}
          <IconButton name="next" disabled={isBusy || !next} onClick={(e) => page.showVersion(e, next)} />
        </span>
      )}
      {message.role === 'user' ? (
        <IconButton name="edit" disabled={isBusy} onClick={() => page.startEditing(message.id)} />
      ) : (
        isLast && <IconButton name="regenerate" disabled={isBusy} onClick={page.regenerate} />
      )}
      {page.actionsOf(message, isLast).map(({ key, name, run }) => (
        <IconButton key={key} name={name} onClick={run} />
      ))}
      {message.model && <span>{message.model}</span>}
      {ending && <span className="ending">{ending}</span>}
    </footer>
  );
}
