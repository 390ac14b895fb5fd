<!-- Edits a message or a title in its place. -->
<script setup lang="ts">
import { onEditorKey } from '@rillmark/chat-page';
import { ref } from 'vue';
import IconButton from './IconButton.vue';

const { text } = defineProps<{ label: string; text: string }>();
const emit = defineEmits<{ save: [text: string]; cancel: [] }>();

const typed = ref(text);
const save = (): void => emit('save', typed.value);
const cancel = (): void => emit('cancel');
</script>

<template>
  <div class="editor">
    <textarea v-model="typed" :aria-label="label" dir="auto" rows="1" @keydown="onEditorKey($event, save, cancel)" />
    <IconButton name="save" @click="save" />
    <IconButton name="cancel" @click="cancel" />
  </div>
</template>
