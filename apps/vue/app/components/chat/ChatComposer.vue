<script setup lang="ts">
import { canSend, type Draft, LABELS, onEnter } from '@rillmark/chat-page';
import FileChips from './FileChips.vue';
import IconButton from './IconButton.vue';
import { useStore } from './use-store.ts';

const { draft } = defineProps<{ draft: Draft; isBusy: boolean }>();
const emit = defineEmits<{ send: []; stop: [] }>();

const state = useStore(draft);
</script>

<template>
  <div class="composer" :data-drop-target="state.isDropTarget">
    <p v-if="state.problem" class="failure" role="alert">{{ state.problem }}</p>
    <FileChips v-if="state.files.length > 0" :files="state.files" removable @remove="draft.detach" />
    <div class="field" :data-text="state.text">
      <textarea
        :aria-label="LABELS.message"
        :placeholder="LABELS.placeholder"
        dir="auto"
        rows="1"
        :value="state.text"
        @input="draft.setText(($event.target as HTMLTextAreaElement).value)"
        @keydown="onEnter($event, () => emit('send'))"
        @paste="draft.paste"
      />
    </div>
    <div class="tools">
      <IconButton name="attach" @click="draft.pick" />
      <slot />
      <IconButton
        :name="isBusy ? 'stop' : 'send'"
        :disabled="!isBusy && !canSend(state)"
        @click="isBusy ? emit('stop') : emit('send')"
      />
    </div>
  </div>
</template>
