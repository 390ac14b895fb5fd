<script setup lang="ts">
import { katex } from '@rillmark/katex';
import { mermaid } from '@rillmark/mermaid';
import { createPlayer } from '@rillmark/samples';
import { shiki } from '@rillmark/shiki';
import { StreamMarkdown } from '@rillmark/vue';
import { onMounted, onUnmounted, shallowRef } from 'vue';
import AppMasthead from '../components/AppMasthead.vue';
import ReplayPanel from '../components/ReplayPanel.vue';

const player = createPlayer();
const state = shallowRef(player.getState());
player.subscribe(() => {
  state.value = player.getState();
});
onMounted(player.play);
onUnmounted(player.pause);
</script>

<template>
  <div>
    <AppMasthead />
    <main class="demo">
      <ReplayPanel :player="player" :state="state" />
      <article class="answer">
        <StreamMarkdown :text="state.text" :streaming="state.streaming" :plugins="[katex, mermaid, shiki]" caret />
      </article>
    </main>
  </div>
</template>
