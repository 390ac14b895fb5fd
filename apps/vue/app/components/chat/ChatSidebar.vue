<script setup lang="ts">
import type { ChatError, ConversationSummary } from '@rillmark/chat';
import { addressOf, type ChatPage, LABELS, titleOf } from '@rillmark/chat-page';
import AppMasthead from '../AppMasthead.vue';
import IconButton from './IconButton.vue';
import InlineEditor from './InlineEditor.vue';

defineProps<{
  page: ChatPage;
  items: readonly ConversationSummary[];
  hasMore: boolean;
  error?: ChatError;
  openId?: string;
  editingId?: string;
}>();
</script>

<template>
  <aside id="sidebar" class="sidebar" popover="auto">
    <AppMasthead />
    <a class="text-button new-chat" :href="addressOf()" @click="page.open($event)">{{ LABELS.newChat }}</a>
    <nav :aria-label="LABELS.conversations">
      <p v-if="error" class="failure" role="alert">{{ error.message }}</p>
      <ul>
        <li v-for="item in items" :key="item.id" :data-id="item.id">
          <InlineEditor
            v-if="item.id === editingId"
            :label="LABELS.title"
            :text="titleOf(item)"
            @save="page.rename(item.id, $event)"
            @cancel="page.cancelEditing"
          />
          <template v-else>
            <a
              :href="addressOf(item.id)"
              dir="auto"
              :aria-current="item.id === openId ? 'page' : undefined"
              @click="page.open($event, item.id)"
            >
              {{ titleOf(item) }}
            </a>
            <IconButton name="rename" :subject="titleOf(item)" @click="page.startEditing(item.id)" />
            <IconButton name="export" :subject="titleOf(item)" @click="page.download(item.id)" />
            <IconButton name="delete" :subject="titleOf(item)" @click="page.remove(item)" />
          </template>
        </li>
      </ul>
      <button v-if="hasMore" type="button" class="text-button" @click="page.loadMore">{{ LABELS.loadMore }}</button>
    </nav>
  </aside>
</template>
