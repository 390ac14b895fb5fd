<script lang="ts">
import { katex } from '@rillmark/katex';
import { mermaid } from '@rillmark/mermaid';
import { createPlayer } from '@rillmark/samples';
import { shiki } from '@rillmark/shiki';
import { StreamMarkdown } from '@rillmark/svelte';
import { onMount } from 'svelte';
import Masthead from './Masthead.svelte';
import Panel from './Panel.svelte';

const player = createPlayer();
let replay = $state.raw(player.getState());
onMount(() => player.subscribe(() => (replay = player.getState())));
onMount(() => {
  player.play();
  return player.pause;
});
</script>

<Masthead />
<main class="demo">
  <Panel {player} {replay} />
  <article class="answer">
    <StreamMarkdown text={replay.text} streaming={replay.streaming} plugins={[katex, mermaid, shiki]} caret />
  </article>
</main>
