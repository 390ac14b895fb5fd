<script lang="ts">
import { Completion } from '@rillmark/chat/svelte';
import { announcementOf, type Draft, LABELS, mirrorOf, mountGhost } from '@rillmark/chat-page';

const { draft, model }: { draft: Draft; model: string | undefined } = $props();
const completion = new Completion(() => ({ model }));
const { unseen, seen } = $derived(mirrorOf($draft.text, completion.suggestion));
</script>

<div class="ghost" {@attach (element) => mountGhost(element, draft, completion)}>
  <span role="status">{announcementOf(seen)}</span>
  {#if seen}
    <div class="mirror" dir="auto" aria-hidden="true"><span>{unseen}</span><bdi>{seen}</bdi></div>
    <button type="button" class="text-button" tabindex="-1">{LABELS.accept} <kbd>Tab</kbd></button>
  {/if}
</div>
