<script setup lang="ts">
import { canSend, type Draft, LABELS, onEnter } from '@rillmark/chat-page';
import FileChips from './FileChips.vue';
import IconButton from './IconButton.vue';
import { useStore } from './use-store.ts';

const { draft } = defineProps<{ draft: Draft; placeholder?: string; isBusy: boolean }>();
const emit = defineEmits<{ send: []; stop: [] }>();

const state = useStore(draft);
</script>

<template>
  <div class="composer" :data-drop-target="state.isDropTarget">
    <p v-if="state.problem" class="failure" role="alert">{{ state.problem }}</p>
    <FileChips v-if="state.files.length > 0" :files="state.files" removable @remove="draft.detach" />
    <div class="field" :data-text="state.text" tabindex="-1">
      <textarea
        :aria-label="LABELS.message"
        :placeholder="placeholder ?? LABELS.placeholder"
        dir="auto"
        rows="1"
        :value="state.text"
        @input="draft.setText(($event.target as HTMLTextAreaElement).value)"
        @keydown="onEnter($event, () => emit('send'))"
        @paste="draft.paste"
      />
      <slot name="ghost" />
    </div>
    <div class="tools">
      <IconButton v-if="draft.takesFiles" name="attach" @click="draft.pick" />
      <slot />
      <IconButton
        :name="isBusy ? 'stop' : 'send'"
        :disabled="!isBusy && !canSend(state)"
        @click="isBusy ? emit('stop') : emit('send')"
      />
    </div>
  </div>
</template>
