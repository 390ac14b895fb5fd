<script lang="ts">
import { createPlayer } from '@rillmark/samples';
import { StreamMarkdown } from '@rillmark/svelte';
import { onMount } from 'svelte';
import Panel from './Panel.svelte';

const player = createPlayer();
let replay = $state.raw(player.getState());
onMount(() => player.subscribe(() => (replay = player.getState())));
onMount(() => {
  player.play();
  return player.pause;
});
</script>

<header class="masthead">
  <h1>Rillmark <span>for Svelte</span></h1>
</header>
<main class="demo">
  <Panel {player} {replay} />
  <article class="answer">
    <StreamMarkdown text={replay.text} streaming={replay.streaming} caret />
  </article>
</main>
