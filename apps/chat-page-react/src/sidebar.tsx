import type { useConversations } from '@rillmark/chat/react';
import { addressOf, type ChatPage, LABELS, titleOf } from '@rillmark/chat-page';
import { memo, type ReactNode } from 'react';
import { Editor } from './editor.tsx';
import { IconButton } from './icon-button.tsx';

interface Props {
  page: ChatPage;
  list: ReturnType<typeof useConversations>;
  openId: string | undefined;
  editingId: string | undefined;
  masthead: ReactNode;
  hrefOf: ((address: string) => string) | undefined;
}

export const Sidebar = memo(function Sidebar(props: Props): ReactNode {
  const { page, list, openId, editingId, masthead, hrefOf = (address) => address } = props;
  return (
    <aside id="sidebar" className="sidebar" popover="auto">
      {masthead}
      <a className="text-button new-chat" href={hrefOf(addressOf())} onClick={(event) => page.open(event.nativeEvent)}>
        {LABELS.newChat}
      </a>
      <nav aria-label={LABELS.conversations}>
        {list.error && (
          <p className="failure" role="alert">
            {list.error.message}
          </p>
        )}
        <ul>
          {list.items.map((item) => (
            <li key={item.id} data-id={item.id}>
              {item.id === editingId ? (
                <Editor
                  label={LABELS.title}
                  text={titleOf(item)}
                  onSave={(title) => page.rename(item.id, title)}
                  onCancel={page.cancelEditing}
                />
              ) : (
                <>
                  <a
                    href={hrefOf(addressOf(item.id))}
                    dir="auto"
                    aria-current={item.id === openId ? 'page' : undefined}
                    onClick={(event) => page.open(event.nativeEvent, item.id)}
                  >
                    {titleOf(item)}
                  </a>
                  <IconButton name="rename" subject={titleOf(item)} onClick={() => page.startEditing(item.id)} />
                  <IconButton name="export" subject={titleOf(item)} onClick={() => page.download(item.id)} />
                  <IconButton name="delete" subject={titleOf(item)} onClick={() => page.remove(item)} />
                </>
              )}
            </li>
          ))}
        </ul>
        {list.hasMore && (
          <button type="button" className="text-button" onClick={page.loadMore}>
            {LABELS.loadMore}
          </button>
        )}
      </nav>
    </aside>
  );
});
