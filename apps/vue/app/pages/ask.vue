<script setup lang="ts">
import { useStream } from '@rillmark/chat/vue';
import { katex } from '@rillmark/katex';
import { mermaid } from '@rillmark/mermaid';
import { ASK_HINT, FIRST_PROMPT, fetchModelKeys, statusLine } from '@rillmark/samples';
import { shiki } from '@rillmark/shiki';
import { StreamMarkdown } from '@rillmark/vue';
import { onMounted, ref } from 'vue';
import AppMasthead from '../components/AppMasthead.vue';

const prompt = ref(FIRST_PROMPT);
const models = ref<string[]>([]);
onMounted(async () => {
  models.value = await fetchModelKeys();
});
const { source, status, finishReason, error, loading, canResume, model, send, stop, resume, abort } = useStream(() => ({
  storageKey: 'ask',
  model: models.value[0],
}));
</script>

<template>
  <div>
    <AppMasthead />
    <main class="demo">
      <section class="panel ask" aria-label="Question">
        <label>
          Prompt
          <textarea v-model="prompt" />
        </label>
        <label>
          Model
          <select v-model="model">
            <option v-for="key in models" :key>{{ key }}</option>
          </select>
        </label>
        <div class="buttons">
          <button type="button" :disabled="loading || !prompt.trim()" @click="send(prompt)">Send</button>
          <button type="button" :disabled="!loading && !canResume" @click="canResume ? resume() : stop()">
            {{ canResume ? 'Resume' : 'Stop' }}
          </button>
          <button type="button" :disabled="!loading && !canResume" @click="abort">Abort</button>
        </div>
        <p role="status">{{ statusLine(status, finishReason) }}</p>
        <p v-if="error" role="alert">{{ error.message }}</p>
      </section>
      <article class="answer">
        <p v-if="status === 'idle'" class="hint">{{ ASK_HINT }}</p>
        <StreamMarkdown :source :caret="loading" :plugins="[katex, mermaid, shiki]" :image-origins="[]" />
      </article>
    </main>
  </div>
</template>
