<script lang="ts">
import type { Conversations } from '@rillmark/chat/svelte';
import { addressOf, type ChatPage, LABELS, titleOf } from '@rillmark/chat-page';
import Masthead from '../Masthead.svelte';
import Editor from './Editor.svelte';
import IconButton from './IconButton.svelte';

const { page, list, openId }: { page: ChatPage; list: Conversations; openId: string | undefined } = $props();
</script>

<aside id="sidebar" class="sidebar" popover="auto">
  <Masthead />
  <a class="text-button new-chat" href={addressOf()} onclick={(event) => page.open(event)}>{LABELS.newChat}</a>
  <nav aria-label={LABELS.conversations}>
    {#if list.error}
      <p class="failure" role="alert">{list.error.message}</p>
    {/if}
    <ul>
      {#each list.items as item (item.id)}
        {@const title = titleOf(item)}
        <li data-id={item.id}>
          {#if item.id === $page.editingId}
            <Editor
              label={LABELS.title}
              text={title}
              onsave={(typed) => page.rename(item.id, typed)}
              oncancel={page.cancelEditing}
            />
          {:else}
            <a
              href={addressOf(item.id)}
              dir="auto"
              aria-current={item.id === openId ? 'page' : undefined}
              onclick={(event) => page.open(event, item.id)}
            >
              {title}
            </a>
            <IconButton name="rename" subject={title} onclick={() => page.startEditing(item.id)} />
            <IconButton name="export" subject={title} onclick={() => page.download(item.id)} />
            <IconButton name="delete" subject={title} onclick={() => page.remove(item)} />
          {/if}
        </li>
      {/each}
    </ul>
    {#if list.hasMore}
      <button type="button" class="text-button" onclick={page.loadMore}>{LABELS.loadMore}</button>
    {/if}
  </nav>
</aside>
