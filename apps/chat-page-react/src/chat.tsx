import type { ConversationsOptions } from '@rillmark/chat';
import { useChat, useConversations } from '@rillmark/chat/react';
import {
  CHAT_GREETING,
  CHAT_OPTIONS,
  ChatPage,
  type Draft,
  failureOf,
  LABELS,
  type Navigate,
  statusOf,
  titleOf,
} from '@rillmark/chat-page';
import { type ComponentType, type ReactNode, type Ref, useEffect, useImperativeHandle, useState } from 'react';
import { ApprovalForm } from './approval-form.tsx';
import { Composer } from './composer.tsx';
import { Failure } from './failure.tsx';
import { IconButton } from './icon-button.tsx';
import { Message } from './message.tsx';
import { ModelPicker } from './model-picker.tsx';
import { Sidebar } from './sidebar.tsx';
import { useStore } from './use-store.ts';
import { Welcome } from './welcome.tsx';

/** A back end other than the app's own routes. */
export interface BackEnd {
  connection: Pick<ConversationsOptions, 'endpoint' | 'fetch'>;
  listModels: () => Promise<readonly string[]>;
}

interface Props {
  /** The conversation that the address names. */
  addressed: string | undefined;
  navigate: Navigate;
  /** The top of the sidebar. */
  masthead?: ReactNode;
  /** Shows completions in the composer. Without it, none is asked for. */
  Ghost?: ComponentType<{ draft: Draft; model: string | undefined }>;
  /** Where an address leads, if the chat is not at /chat. */
  hrefOf?: (address: string) => string;
  backEnd?: BackEnd;
  /** Offered beside Retry when the model has failed. */
  remedy?: ReactNode;
  ref?: Ref<ChatPage>;
}

export function Chat({ addressed, navigate, masthead, hrefOf, backEnd, remedy, ref, Ghost }: Props): ReactNode {
  const chat = useChat({ ...CHAT_OPTIONS, ...backEnd?.connection, id: addressed });
  const list = useConversations(backEnd?.connection);
  const [page] = useState(() => new ChatPage(chat, list, navigate, backEnd?.listModels));
  useImperativeHandle(ref, () => page, [page]);
  const { models, editingId, isAtEnd } = useStore(page);
  const { id, messages, status, loading, pendingApproval } = chat;
  useEffect(() => page.follow({ id, addressed, messages, status }), [page, id, addressed, messages, status]);
  const failure = failureOf(chat.error, messages);

  return (
    <div className="chat-page">
      <Sidebar page={page} list={list} openId={addressed} editingId={editingId} masthead={masthead} hrefOf={hrefOf} />
      <main>
        <header className="title-bar">
          <IconButton name="menu" opens="sidebar" />
          <h1 dir="auto">{titleOf({ title: chat.title, preview: messages[0]?.content })}</h1>
          <p role="status">{statusOf(status)}</p>
        </header>
        <section className="thread" aria-label={LABELS.thread} ref={page.mount}>
          <div>
            {messages.length === 0 && status === 'idle' && (
              <Welcome greeting={CHAT_GREETING} onSuggest={page.suggest} />
            )}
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
            {pendingApproval && <ApprovalForm key={pendingApproval.id} page={page} approval={pendingApproval} />}
            {failure && (
              <Failure text={failure} onRetry={page.retry}>
                {(chat.error ?? messages.at(-1)?.error)?.code === 'model' && remedy}
              </Failure>
            )}
            {chat.queue.map(({ id, text }) => (
              <article key={id} className="queued" aria-label={LABELS.queued}>
                <IconButton name="detach" subject={text} onClick={() => page.dequeue(id)} />
                <p className="bubble" dir="auto">
                  {text || LABELS.file}
                </p>
              </article>
            ))}
          </div>
        </section>
        <div className="dock">
          {!isAtEnd && <IconButton name="jump" onClick={page.jumpToEnd} />}
          <Composer
            draft={page.draft}
            isBusy={loading}
            onSend={page.send}
            onStop={page.stop}
            ghost={Ghost && <Ghost draft={page.draft} model={chat.model} />}
          >
            <ModelPicker models={models} model={chat.model} onChoose={page.chooseModel} />
          </Composer>
        </div>
      </main>
    </div>
  );
}
