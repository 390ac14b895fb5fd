<!-- @component A message is the same object until it changes, so a delta updates only its own row. -->
<script lang="ts">
import type { ChatMessage } from '@rillmark/chat';
import { type ChatPage, endingOf, hasFooter, LABELS, userTextOf } from '@rillmark/chat-page';
import Answer from './Answer.svelte';
import Editor from './Editor.svelte';
import Files from './Files.svelte';
import IconButton from './IconButton.svelte';
import ToolCall from './ToolCall.svelte';

interface Props {
  page: ChatPage;
  message: ChatMessage;
  isLast: boolean;
  isEditing: boolean;
  /** Whether a reply is being written. */
  isBusy: boolean;
}

const { page, message, isLast, isEditing, isBusy }: Props = $props();
const { id, role, content, attachments, model } = $derived(message);
const { position, previous, next } = $derived(page.versionsOf(message));
const ending = $derived(endingOf(message));
</script>

<article class="message" data-id={id} data-role={role} aria-label={LABELS[role]}>
  {#if attachments}
    <Files files={attachments} />
  {/if}
  {#if role === 'assistant'}
    <Answer {message} />
  {:else if role === 'tool'}
    <ToolCall {message} />
  {:else if userTextOf(message) && !isEditing}
    <p class="bubble" dir="auto">{userTextOf(message)}</p>
  {/if}
  {#if isEditing}
    <Editor
      label={LABELS.editMessage}
      text={content}
      onsave={(text) => page.edit(message, text)}
      oncancel={page.cancelEditing}
    />
  {:else if hasFooter(message)}
    <footer>
      {#if previous || next}
        <span class="versions">
          <IconButton name="previous" disabled={isBusy || !previous} onclick={(e) => page.showVersion(e, previous)} />
          {position}
          <IconButton name="next" disabled={isBusy || !next} onclick={(e) => page.showVersion(e, next)} />
        </span>
      {/if}
      {#if role === 'user'}
        <IconButton name="edit" disabled={isBusy} onclick={() => page.startEditing(id)} />
      {:else if isLast}
        <IconButton name="regenerate" disabled={isBusy} onclick={page.regenerate} />
      {/if}
      {#each page.actionsOf(message, isLast) as { key, name, run } (key)}
        <IconButton {name} onclick={run} />
      {/each}
      {#if model}
        <span>{model}</span>
      {/if}
      {#if ending}
        <span class="ending">{ending}</span>
      {/if}
    </footer>
  {/if}
</article>
