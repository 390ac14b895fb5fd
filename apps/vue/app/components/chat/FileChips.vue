<script setup lang="ts">
import { isPicture, LABELS, type ShownFile } from '@rillmark/chat-page';
import IconButton from './IconButton.vue';

defineProps<{ files: readonly ShownFile[]; removable?: boolean }>();
const emit = defineEmits<{ remove: [file: ShownFile] }>();
</script>

<template>
  <ul class="files">
    <li v-for="(file, index) in files" :key="index">
      <a :href="file.url" :download="file.name ?? ''">
        <img v-if="isPicture(file)" :src="file.url" alt="">
        <span>{{ file.name ?? LABELS.file }}</span>
      </a>
      <IconButton v-if="removable" name="detach" :subject="file.name" @click="emit('remove', file)" />
    </li>
  </ul>
</template>
