<script setup lang="ts">
import { useCompletion } from '@rillmark/chat/vue';
import { announcementOf, type Draft, LABELS, mirrorOf, mountGhost } from '@rillmark/chat-page';
import { computed, onWatcherCleanup, useTemplateRef, watch } from 'vue';
import { useStore } from './use-store.ts';

const { draft, model } = defineProps<{ draft: Draft; model?: string }>();

const completion = useCompletion(() => ({ model }));
const state = useStore(draft);
const mirror = computed(() => mirrorOf(state.value.text, completion.suggestion.value));
const ghost = useTemplateRef<HTMLElement>('ghost');
watch(ghost, (element) => element && onWatcherCleanup(mountGhost(element, draft, completion)), { flush: 'post' });
</script>

<template>
  <div ref="ghost" class="ghost">
    <span role="status">{{ announcementOf(mirror.seen) }}</span>
    <template v-if="mirror.seen">
      <div class="mirror" dir="auto" aria-hidden="true">
        <span>{{ mirror.unseen }}</span><bdi>{{ mirror.seen }}</bdi>
      </div>
      <button type="button" class="text-button" tabindex="-1">{{ LABELS.accept }} <kbd>Tab</kbd></button>
    </template>
  </div>
</template>
