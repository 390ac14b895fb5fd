import { type Player, type PlayerState, samples } from '@rillmark/samples';
import type { JSX } from '@solidjs/web';
import { createMemo, For, Show } from 'solid-js';

/** The controls of the replay. */
export function Panel(props: { player: Player; state: PlayerState }): JSX.Element {
  // Solid writes a `value` whenever its expression runs, so the fields follow memos, and not each chunk.
  const sampleId = createMemo(() => props.state.sampleId ?? '');
  const speed = createMemo(() => props.state.speed);
  const script = createMemo(() => props.state.script);
  const isPlaying = (): boolean => props.state.status === 'playing';

  function pick(id: string): void {
    props.player.pickSample(id);
    props.player.play();
  }

  return (
    <section class="panel" aria-label="Replay">
      <label>
        Sample
        <select value={sampleId()} onChange={(event) => pick(event.currentTarget.value)}>
          <For each={samples}>{({ id, title }) => <option value={id}>{title}</option>}</For>
          <option value="" disabled>
            Your own text
          </option>
        </select>
      </label>
      <label>
        Speed: {speed()} characters a second
        <input
          type="range"
          min={20}
          max={2000}
          step={20}
          value={speed()}
          onInput={(event) => props.player.setSpeed(event.currentTarget.valueAsNumber)}
        />
      </label>
      <div class="buttons">
        <button type="button" onClick={() => (isPlaying() ? props.player.pause() : props.player.play())}>
          {isPlaying() ? 'Pause' : 'Play'}
        </button>
        <button type="button" onClick={() => props.player.restart()}>
          Restart
        </button>
      </div>
      <Show when={props.state.error}>{(error) => <p role="alert">{error()}</p>}</Show>
      <label>
        Markdown: edit it, or paste your own
        <textarea
          value={script()}
          spellcheck="false"
          onInput={(event) => props.player.setScript(event.currentTarget.value)}
        />
      </label>
    </section>
  );
}
