import { useChat, useConversations } from '@rillmark/chat/react';
import { CHAT_OPTIONS, ChatPage, failureOf, LABELS, type Navigate, statusOf, titleOf } from '@rillmark/chat-page';
import { type ReactNode, useEffect, useState } from 'react';
import { Composer } from './composer.tsx';
import { IconButton } from './icon-button.tsx';
import { Message } from './message.tsx';
import { Sidebar } from './sidebar.tsx';
import { useStore } from './use-store.ts';
import { Welcome } from './welcome.tsx';

interface Props {
  /** The conversation that the address names. */
  addressed: string | undefined;
  navigate: Navigate;
  /** The top of the sidebar. */
  masthead?: ReactNode;
}

export function Chat({ addressed, navigate, masthead }: Props): ReactNode {
  const chat = useChat({ ...CHAT_OPTIONS, id: addressed });
  const list = useConversations();
  const [page] = useState(() => new ChatPage(chat, list, navigate));
  const { models, editingId, isAtEnd } = useStore(page);
  const { id, messages, status, loading } = chat;
  useEffect(() => page.follow({ id, addressed, messages, status }), [page, id, addressed, messages, status]);
  const failure = failureOf(chat.error, messages);

  return (
    <div className="chat-page">
      <Sidebar page={page} list={list} openId={addressed} editingId={editingId} masthead={masthead} />
      <main>
        <header className="title-bar">
          <IconButton name="menu" opens="sidebar" />
          <h1 dir="auto">{titleOf({ title: chat.title, preview: messages[0]?.content })}</h1>
          <p role="status">{statusOf(status)}</p>
        </header>
        <section className="thread" aria-label={LABELS.thread} ref={page.mount}>
          <div>
            {messages.length === 0 && status === 'idle' && <Welcome onSuggest={page.suggest} />}
            {messages.map((message) => (
              <Message
                key={message.id}
                page={page}
                message={message}
                isLast={message === messages.at(-1)}
                isEditing={message.id === editingId}
                isBusy={loading}
              />
            ))}
            {failure && (
              <p className="failure" role="alert">
                {failure}
                <button type="button" className="text-button" onClick={page.retry}>
                  {LABELS.retry}
                </button>
              </p>
            )}
          </div>
        </section>
        <div className="dock">
          {!isAtEnd && <IconButton name="jump" onClick={page.jumpToEnd} />}
          <Composer draft={page.draft} isBusy={loading} onSend={page.send} onStop={page.stop}>
            <select
              aria-label={LABELS.model}
              value={chat.model ?? ''}
              onChange={(event) => page.chooseModel(event.target.value)}
            >
              {models.map((model) => (
                <option key={model}>{model}</option>
              ))}
            </select>
          </Composer>
        </div>
      </main>
    </div>
  );
}
