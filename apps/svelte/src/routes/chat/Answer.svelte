<script lang="ts">
import type { ChatMessage } from '@rillmark/chat';
import { LABELS, markdownOf, reasoningOf, sourcesOf } from '@rillmark/chat-page';
import { katex } from '@rillmark/katex';
import { mermaid } from '@rillmark/mermaid';
import { shiki } from '@rillmark/shiki';
import { StreamMarkdown } from '@rillmark/svelte';

const { message }: { message: ChatMessage } = $props();
const plugins = [katex, mermaid, shiki];
const reasoning = $derived(reasoningOf(message));
const markdown = $derived(markdownOf(message, plugins));
</script>

<!-- An image's address can carry the conversation to another site, so such an image waits for a click. -->
{#if reasoning}
  <details class="reasoning">
    <summary>{reasoning.summary}</summary>
    <StreamMarkdown {...reasoning.markdown} {plugins} imageOrigins={[]} />
  </details>
{/if}
<StreamMarkdown {...markdown} imageOrigins={[]} caret />
{#if sourcesOf(message).length > 0}
  <ol class="sources" aria-label={LABELS.sources}>
    {#each sourcesOf(message) as { id, url, title } (id)}
      <li><a href={url} target="_blank" rel="noreferrer">{title || url}</a></li>
    {/each}
  </ol>
{/if}
