import type { ConversationSummary } from '@rillmark/chat';
import type { useConversations } from '@rillmark/chat/solid';
import { addressOf, type ChatPage, LABELS, titleOf } from '@rillmark/chat-page';
import type { JSX } from '@solidjs/web';
import { For, Show } from 'solid-js';
import { Masthead } from '../Masthead.tsx';
import { Editor } from './Editor.tsx';
import { IconButton } from './IconButton.tsx';

interface Props {
  page: ChatPage;
  list: ReturnType<typeof useConversations>;
  openId: string | undefined;
  editingId: string | undefined;
}

export function Sidebar(props: Props): JSX.Element {
  return (
    <aside id="sidebar" class="sidebar" popover="auto">
      <Masthead />
      <a class="text-button new-chat" href={addressOf()} onClick={(event) => props.page.open(event)}>
        {LABELS.newChat}
      </a>
      <nav aria-label={LABELS.conversations}>
        <Show when={props.list.error()}>
          {(error) => (
            <p class="failure" role="alert">
              {error().message}
            </p>
          )}
        </Show>
        <ul>
          <For each={props.list.items()} keyed={(item) => item.id}>
            {(item) => <Entry {...props} item={item()} />}
          </For>
        </ul>
        <Show when={props.list.hasMore()}>
          <button type="button" class="text-button" onClick={() => props.page.loadMore()}>
            {LABELS.loadMore}
          </button>
        </Show>
      </nav>
    </aside>
  );
}

function Entry(props: Props & { item: ConversationSummary }): JSX.Element {
  const id = (): string => props.item.id;
  const title = (): string => titleOf(props.item);
  return (
    <li data-id={id()}>
      <Show
        when={id() !== props.editingId}
        fallback={
          <Editor
            label={LABELS.title}
            text={title()}
            onSave={(typed) => props.page.rename(id(), typed)}
            onCancel={props.page.cancelEditing}
          />
        }
      >
        <a
          href={addressOf(id())}
          dir="auto"
          aria-current={id() === props.openId ? 'page' : undefined}
          onClick={(event) => props.page.open(event, id())}
        >
          {title()}
        </a>
        <IconButton name="rename" subject={title()} onClick={() => props.page.startEditing(id())} />
        <IconButton name="export" subject={title()} onClick={() => props.page.download(id())} />
        <IconButton name="delete" subject={title()} onClick={() => props.page.remove(props.item)} />
      </Show>
    </li>
  );
}
