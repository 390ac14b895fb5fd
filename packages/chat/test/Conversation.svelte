<script lang="ts">
import { useConversations as bindList, Chat } from '@rillmark/chat/svelte';

const { options, expose } = $props();
const chat = new Chat(() => options());
const list = bindList(() => options());
$effect(() => expose(chat));
</script>

{list.items.length}:{#each chat.messages as message (message.id)}
  {` ${message.content}/${chat.branches(message.id).length}`}
{/each}
