<script lang="ts">
import { StreamMarkdown, type StreamMarkdownProps } from '@rillmark/svelte';

const { history, options }: { history: string[]; options: StreamMarkdownProps } = $props();
let reply = $state.raw({ text: '', streaming: true });

export function show(text: string, streaming: boolean): void {
  reply = { text, streaming };
}
</script>

{#each history as text}
  <article><StreamMarkdown {...options} {text} streaming={false} /></article>
{/each}
<article>
  {#if reply.text}
    <StreamMarkdown {...options} text={reply.text} streaming={reply.streaming} />
  {/if}
</article>
