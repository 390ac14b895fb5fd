import { type Player, type PlayerState, samples } from '@rillmark/samples';
import type { ReactNode } from 'react';

/** The controls of the replay. */
export function Panel({ player, state }: { player: Player; state: PlayerState }): ReactNode {
  const isPlaying = state.status === 'playing';
  const pick = (id: string): void => {
    player.pickSample(id);
    player.play();
  };

  return (
    <section className="panel" aria-label="Replay">
      <label>
        Sample
        <select value={state.sampleId ?? ''} onChange={(event) => pick(event.target.value)}>
          {samples.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
          <option value="" disabled>
            Your own text
          </option>
        </select>
      </label>
      <label>
        Speed: {state.speed} characters a second
        <input
          type="range"
          min={20}
          max={2000}
          step={20}
          value={state.speed}
          onChange={(event) => player.setSpeed(event.target.valueAsNumber)}
        />
      </label>
      <div className="buttons">
        <button type="button" onClick={isPlaying ? player.pause : player.play}>
          {isPlaying ? 'Pause' : 'Play'}
        </button>
        <button type="button" onClick={player.restart}>
          Restart
        </button>
      </div>
      {state.error && <p role="alert">{state.error}</p>}
      <label>
        Markdown: edit it, or paste your own
        <textarea value={state.script} spellCheck={false} onChange={(event) => player.setScript(event.target.value)} />
      </label>
    </section>
  );
}
