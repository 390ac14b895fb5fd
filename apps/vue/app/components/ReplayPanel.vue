<script setup lang="ts">
import { type Player, type PlayerState, samples } from '@rillmark/samples';

const { player, state } = defineProps<{ player: Player; state: PlayerState }>();

const typed = (event: Event): string => (event.target as HTMLInputElement).value;

function pick(id: string): void {
  player.pickSample(id);
  player.play();
}
</script>

<template>
  <section class="panel" aria-label="Replay">
    <label>
      Sample
      <select :value="state.sampleId ?? ''" @change="pick(typed($event))">
        <option v-for="{ id, title } in samples" :key="id" :value="id">{{ title }}</option>
        <option value="" disabled>Your own text</option>
      </select>
    </label>
    <label>
      Speed: {{ state.speed }} characters a second
      <input
        type="range"
        min="20"
        max="2000"
        step="20"
        :value="state.speed"
        @input="player.setSpeed(Number(typed($event)))"
      >
    </label>
    <div class="buttons">
      <button type="button" @click="state.status === 'playing' ? player.pause() : player.play()">
        {{ state.status === 'playing' ? 'Pause' : 'Play' }}
      </button>
      <button type="button" @click="player.restart">Restart</button>
    </div>
    <p v-if="state.error" role="alert">{{ state.error }}</p>
    <label>
      Markdown: edit it, or paste your own
      <textarea :value="state.script" spellcheck="false" @input="player.setScript(typed($event))" />
    </label>
  </section>
</template>
