<script setup lang="ts">
import { useChat, useConversations } from '@rillmark/chat/vue';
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
import { computed, onWatcherCleanup, useTemplateRef, watch, watchPostEffect } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import ApprovalForm from '../components/agent/ApprovalForm.vue';
import ChatComposer from '../components/chat/ChatComposer.vue';
import ChatMessage from '../components/chat/ChatMessage.vue';
import ChatSidebar from '../components/chat/ChatSidebar.vue';
import ChatWelcome from '../components/chat/ChatWelcome.vue';
import FailureNotice from '../components/chat/FailureNotice.vue';
import GhostText from '../components/chat/GhostText.vue';
import IconButton from '../components/chat/IconButton.vue';
import ModelPicker from '../components/chat/ModelPicker.vue';
import { useStore } from '../components/chat/use-store.ts';

const route = useRoute();
const router = useRouter();
const addressed = computed(() => conversationIn(route.fullPath));
const chat = useChat(() => ({ ...CHAT_OPTIONS, id: addressed.value }));
const list = useConversations();
const { items, hasMore, error: listError } = list;
const { id, messages, status, loading, title, model, error, pendingApproval, queue } = chat;

const page = new ChatPage(chat, list, (address, { replace }) => router[replace ? 'replace' : 'push'](address));
const view = useStore(page);
const failure = computed(() => failureOf(error.value, messages.value));
const thread = useTemplateRef<HTMLElement>('thread');
watch(thread, (element) => element && onWatcherCleanup(page.mount(element)), { flush: 'post' });
watchPostEffect(() =>
  page.follow({ id: id.value, addressed: addressed.value, messages: messages.value, status: status.value }),
);
</script>

<template>
  <div class="chat-page">
    <ChatSidebar
      :page
      :items
      :has-more="hasMore"
      :error="listError"
      :open-id="addressed"
      :editing-id="view.editingId"
    />
    <main>
      <header class="title-bar">
        <IconButton name="menu" popovertarget="sidebar" />
        <h1 dir="auto">{{ titleOf({ title, preview: messages[0]?.content }) }}</h1>
        <p role="status">{{ statusOf(status) }}</p>
      </header>
      <section ref="thread" class="thread" :aria-label="LABELS.thread">
        <div>
          <ChatWelcome
            v-if="messages.length === 0 && status === 'idle'"
            :greeting="CHAT_GREETING"
            @suggest="page.suggest"
          />
          <ChatMessage
            v-for="message in messages"
            :key="message.id"
            :page
            :message
            :is-last="message === messages.at(-1)"
            :is-editing="message.id === view.editingId"
            :is-busy="loading"
          />
          <ApprovalForm v-if="pendingApproval" :key="pendingApproval.id" :page :approval="pendingApproval" />
          <FailureNotice v-if="failure" :text="failure" @retry="page.retry" />
          <article v-for="queued in queue" :key="queued.id" class="queued" :aria-label="LABELS.queued">
            <IconButton name="detach" :subject="queued.text" @click="page.dequeue(queued.id)" />
            <p class="bubble" dir="auto">{{ queued.text || LABELS.file }}</p>
          </article>
        </div>
      </section>
      <div class="dock">
        <IconButton v-if="!view.isAtEnd" name="jump" @click="page.jumpToEnd" />
        <ChatComposer :draft="page.draft" :is-busy="loading" @send="page.send" @stop="page.stop">
          <template #ghost><GhostText :draft="page.draft" :model /></template>
          <ModelPicker :models="view.models" :model @choose="page.chooseModel" />
        </ChatComposer>
      </div>
    </main>
  </div>
</template>
