<script lang="ts">
import '@rillmark/chat-page/chat.css';
import { Chat, Conversations } from '@rillmark/chat/svelte';
import {
  CHAT_GREETING,
  CHAT_OPTIONS,
  ChatPage,
  conversationIn,
  failureOf,
  LABELS,
  statusOf,
  titleOf,
} from '@rillmark/chat-page';
import { goto } from '$app/navigation';
import { page as route } from '$app/state';
import ApprovalForm from '../agent/ApprovalForm.svelte';
import Composer from './Composer.svelte';
import Failure from './Failure.svelte';
import Ghost from './Ghost.svelte';
import IconButton from './IconButton.svelte';
import Message from './Message.svelte';
import ModelPicker from './ModelPicker.svelte';
import Sidebar from './Sidebar.svelte';
import Welcome from './Welcome.svelte';

const addressed = $derived(conversationIn(route.url.search));
const chat = new Chat(() => ({ ...CHAT_OPTIONS, id: addressed }));
const list = new Conversations();
const page = new ChatPage(chat, list, (address, { replace }) => goto(address, { replace, reset: false }));
const { id, messages, status, pendingApproval } = $derived(chat);
const failure = $derived(failureOf(chat.error, messages));
$effect(() => page.follow({ id, addressed, messages, status }));
</script>

<div class="chat-page">
  <Sidebar {page} {list} openId={addressed} />
  <main>
    <header class="title-bar">
      <IconButton name="menu" opens="sidebar" />
      <h1 dir="auto">{titleOf({ title: chat.title, preview: messages[0]?.content })}</h1>
      <p role="status">{statusOf(status)}</p>
    </header>
    <section class="thread" aria-label={LABELS.thread} {@attach page.mount}>
      <div>
        {#if messages.length === 0 && status === 'idle'}
          <Welcome greeting={CHAT_GREETING} onsuggest={page.suggest} />
        {/if}
        {#each messages as message (message.id)}
          <Message
            {page}
            {message}
            isLast={message === messages.at(-1)}
            isEditing={message.id === $page.editingId}
            isBusy={chat.loading}
          />
        {/each}
        {#if pendingApproval}
          {#key pendingApproval.id}
            <ApprovalForm {page} approval={pendingApproval} />
          {/key}
        {/if}
        {#if failure}
          <Failure text={failure} onretry={page.retry} />
        {/if}
        {#each chat.queue as queued (queued.id)}
          <article class="queued" aria-label={LABELS.queued}>
            <IconButton name="detach" subject={queued.text} onclick={() => page.dequeue(queued.id)} />
            <p class="bubble" dir="auto">{queued.text || LABELS.file}</p>
          </article>
        {/each}
      </div>
    </section>
    <div class="dock">
      {#if !$page.isAtEnd}
        <IconButton name="jump" onclick={page.jumpToEnd} />
      {/if}
      <Composer draft={page.draft} isBusy={chat.loading} onsend={page.send} onstop={page.stop}>
        {#snippet ghost()}
          <Ghost draft={page.draft} model={chat.model} />
        {/snippet}
        <ModelPicker models={$page.models} model={chat.model} onchoose={page.chooseModel} />
      </Composer>
    </div>
  </main>
</div>
