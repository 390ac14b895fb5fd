<script lang="ts">
import { Stream } from '@rillmark/chat/svelte';
import { katex } from '@rillmark/katex';
import { mermaid } from '@rillmark/mermaid';
import { ASK_HINT, FIRST_PROMPT, fetchModelKeys, statusLine } from '@rillmark/samples';
import { shiki } from '@rillmark/shiki';
import { StreamMarkdown } from '@rillmark/svelte';
import { onMount } from 'svelte';
import Masthead from '../Masthead.svelte';

let prompt = $state(FIRST_PROMPT);
let models = $state<string[]>([]);
onMount(async () => {
  models = await fetchModelKeys();
});
const stream = new Stream(() => ({ storageKey: 'ask', model: models[0] }));
const isOpen = $derived(stream.loading || stream.canResume);
</script>

<Masthead />
<main class="demo">
  <section class="panel ask" aria-label="Question">
    <label>
      Prompt
      <textarea bind:value={prompt}></textarea>
    </label>
    <label>
      Model
      <select bind:value={stream.model}>
        {#each models as key (key)}
          <option>{key}</option>
        {/each}
      </select>
    </label>
    <div class="buttons">
      <button type="button" disabled={stream.loading || !prompt.trim()} onclick={() => stream.send(prompt)}>
        Send
      </button>
      <button type="button" disabled={!isOpen} onclick={() => (stream.canResume ? stream.resume() : stream.stop())}>
        {stream.canResume ? 'Resume' : 'Stop'}
      </button>
      <button type="button" disabled={!isOpen} onclick={stream.abort}>Abort</button>
    </div>
    <p role="status">{statusLine(stream.status, stream.finishReason)}</p>
    {#if stream.error}
      <p role="alert">{stream.error.message}</p>
    {/if}
  </section>
  <article class="answer">
    {#if stream.status === 'idle'}
      <p class="hint">{ASK_HINT}</p>
    {/if}
    <StreamMarkdown source={stream.source} caret={stream.loading} plugins={[katex, mermaid, shiki]} imageOrigins={[]} />
  </article>
</main>
