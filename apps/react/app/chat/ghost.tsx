import { useCompletion } from '@rillmark/chat/react';
import { announcementOf, type Draft, LABELS, mirrorOf, mountGhost } from '@rillmark/chat-page';
import { useStore } from '@rillmark/chat-page-react';
import { type ReactNode, useCallback } from 'react';

export function Ghost({ draft, model }: { draft: Draft; model: string | undefined }): ReactNode {
  const { suggestion, update, accept, clear } = useCompletion({ model });
  const { unseen, seen } = mirrorOf(useStore(draft).text, suggestion);
  const mount = useCallback(
    (element: HTMLDivElement) => mountGhost(element, draft, { update, accept, clear }),
    [draft, update, accept, clear],
  );
  return (
    <div className="ghost" ref={mount}>
      <span role="status">{announcementOf(seen)}</span>
      {seen && (
        <>
          <div className="mirror" dir="auto" aria-hidden="true">
            <span>{unseen}</span>
            <bdi>{seen}</bdi>
          </div>
          <button type="button" className="text-button" tabIndex={-1}>
            {LABELS.accept} <kbd>Tab</kbd>
          </button>
        </>
      )}
    </div>
  );
}
