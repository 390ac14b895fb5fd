<script lang="ts">
import type { ChatMessage } from '@rillmark/chat';
import { toolCallOf } from '@rillmark/chat-page';

const { message }: { message: ChatMessage } = $props();
const { verb, details } = $derived(toolCallOf(message));
</script>

<details class="tool-call">
  <summary>{verb} <code>{message.toolName}</code></summary>
  <dl>
    {#each details as { name, text } (name)}
      <dt>{name}</dt>
      <dd>{text}</dd>
    {/each}
  </dl>
</details>
