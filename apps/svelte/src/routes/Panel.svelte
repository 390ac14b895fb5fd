<script lang="ts">
import { type Player, type PlayerState, samples } from '@rillmark/samples';

const { player, replay }: { player: Player; replay: PlayerState } = $props();
const isPlaying = $derived(replay.status === 'playing');

function pick(id: string): void {
  player.pickSample(id);
  player.play();
}
</script>

<section class="panel" aria-label="Replay">
  <label>
    Sample
    <select value={replay.sampleId ?? ''} onchange={(event) => pick(event.currentTarget.value)}>
      {#each samples as { id, title } (id)}
        <option value={id}>{title}</option>
      {/each}
      <option value="" disabled>Your own text</option>
    </select>
  </label>
  <label>
    Speed: {replay.speed} characters a second
    <input
      type="range"
      min="20"
      max="2000"
      step="20"
      value={replay.speed}
      oninput={(event) => player.setSpeed(event.currentTarget.valueAsNumber)}
    >
  </label>
  <div class="buttons">
    <button type="button" onclick={isPlaying ? player.pause : player.play}>{isPlaying ? 'Pause' : 'Play'}</button>
    <button type="button" onclick={player.restart}>Restart</button>
  </div>
  {#if replay.error}
    <p role="alert">{replay.error}</p>
  {/if}
  <label>
    Markdown: edit it, or paste your own
    <textarea
      value={replay.script}
      spellcheck="false"
      oninput={(event) => player.setScript(event.currentTarget.value)}
    ></textarea>
  </label>
</section>
