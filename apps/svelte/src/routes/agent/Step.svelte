<script lang="ts">
import type { ChatMessage } from '@rillmark/chat';
import { endingOf, LABELS, userTextOf } from '@rillmark/chat-page';
import Answer from '../chat/Answer.svelte';
import ToolCall from '../chat/ToolCall.svelte';

interface Props {
  message: ChatMessage;
  /** The name of the node that begins here. */
  heading: string | undefined;
}

const { message, heading }: Props = $props();
const { role } = $derived(message);
const ending = $derived(endingOf(message));
</script>

<article class="message" data-role={role} aria-label={LABELS[role]}>
  {#if heading}
    <h2 class="node">{heading}</h2>
  {/if}
  {#if role === 'assistant'}
    <Answer {message} />
  {:else if role === 'tool'}
    <ToolCall {message} />
  {:else}
    <p class="bubble" dir="auto">{userTextOf(message)}</p>
  {/if}
  {#if ending}
    <footer><span class="ending">{ending}</span></footer>
  {/if}
</article>
