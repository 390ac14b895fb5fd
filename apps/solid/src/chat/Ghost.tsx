import { useCompletion } from '@rillmark/chat/solid';
import { announcementOf, type Draft, LABELS, mirrorOf, mountGhost } from '@rillmark/chat-page';
import type { JSX } from '@solidjs/web';
import { createMemo, onSettled, Show } from 'solid-js';
import { followStore } from './follow-store.ts';

export function Ghost(props: { draft: Draft; model: string | undefined }): JSX.Element {
  const completion = useCompletion(() => ({ model: props.model }));
  const state = followStore(props.draft);
  const mirror = createMemo(() => mirrorOf(state().text, completion.suggestion()));
  let ghost!: HTMLDivElement;
  onSettled(() => mountGhost(ghost, props.draft, completion));
  return (
    <div class="ghost" ref={ghost}>
      <span role="status">{announcementOf(mirror().seen)}</span>
      <Show when={mirror().seen}>
        <div class="mirror" dir="auto" aria-hidden="true">
          <span>{mirror().unseen}</span>
          <bdi>{mirror().seen}</bdi>
        </div>
        <button type="button" class="text-button" tabindex="-1">
          {LABELS.accept} <kbd>Tab</kbd>
        </button>
      </Show>
    </div>
  );
}
