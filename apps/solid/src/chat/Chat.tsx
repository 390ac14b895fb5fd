import '@rillmark/chat-page/chat.css';
import { useChat, useConversations } from '@rillmark/chat/solid';
import {
  CHAT_GREETING,
  CHAT_OPTIONS,
  ChatPage,
  conversationIn,
  failureOf,
  LABELS,
  statusOf,
  titleOf,
} from '@rillmark/chat-page';
import type { JSX } from '@solidjs/web';
import { createEffect, createMemo, For, onSettled, Show } from 'solid-js';
import { ApprovalForm } from '../agent/ApprovalForm.tsx';
import { createAddress } from './address.ts';
import { Composer } from './Composer.tsx';
import { Failure } from './Failure.tsx';
import { followStore } from './follow-store.ts';
import { Ghost } from './Ghost.tsx';
import { IconButton } from './IconButton.tsx';
import { Message } from './Message.tsx';
import { ModelPicker } from './ModelPicker.tsx';
import { Sidebar } from './Sidebar.tsx';
import { Welcome } from './Welcome.tsx';

export function Chat(): JSX.Element {
  const [address, navigate] = createAddress();
  const addressed = createMemo(() => conversationIn(address()));
  const chat = useChat(() => ({ ...CHAT_OPTIONS, id: addressed() }));
  const list = useConversations();
  const page = new ChatPage(chat, list, navigate);
  const view = followStore(page);
  const { id, messages, status } = chat;
  const lastId = createMemo(() => messages().at(-1)?.id);
  let thread!: HTMLElement;
  onSettled(() => page.mount(thread));
  createEffect(
    () => ({ id: id(), addressed: addressed(), messages: messages(), status: status() }),
    (shown) => page.follow(shown),
  );

  return (
    <div class="chat-page">
      <Sidebar page={page} list={list} openId={addressed()} editingId={view().editingId} />
      <main>
        <header class="title-bar">
          <IconButton name="menu" opens="sidebar" />
          <h1 dir="auto">{titleOf({ title: chat.title(), preview: messages()[0]?.content })}</h1>
          <p role="status">{statusOf(status())}</p>
        </header>
        <section class="thread" aria-label={LABELS.thread} ref={thread}>
          <div>
            <Show when={messages().length === 0 && status() === 'idle'}>
              <Welcome greeting={CHAT_GREETING} onSuggest={page.suggest} />
            </Show>
            {/* A delta makes its message a new object. Keyed by id, the row stays. */}
            <For each={messages()} keyed={(message) => message.id}>
              {(message) => (
                <Message
                  page={page}
                  message={message()}
                  isLast={message().id === lastId()}
                  isEditing={message().id === view().editingId}
                  isBusy={chat.loading()}
                />
              )}
            </For>
            <Show when={chat.pendingApproval()}>
              {(approval) => <ApprovalForm page={page} approval={approval()} />}
            </Show>
            <Failure text={failureOf(chat.error(), messages())} onRetry={page.retry} />
            <For each={chat.queue()} keyed={(queued) => queued.id}>
              {(queued) => (
                <article class="queued" aria-label={LABELS.queued}>
                  <IconButton name="detach" subject={queued().text} onClick={() => page.dequeue(queued().id)} />
                  <p class="bubble" dir="auto">
                    {queued().text || LABELS.file}
                  </p>
                </article>
              )}
            </For>
          </div>
        </section>
        <div class="dock">
          <Show when={!view().isAtEnd}>
            <IconButton name="jump" onClick={page.jumpToEnd} />
          </Show>
          <Composer
            draft={page.draft}
            ghost={<Ghost draft={page.draft} model={chat.model()} />}
            isBusy={chat.loading()}
            onSend={page.send}
            onStop={page.stop}
          >
            <ModelPicker models={view().models} model={chat.model()} onChoose={page.chooseModel} />
          </Composer>
        </div>
      </main>
    </div>
  );
}
