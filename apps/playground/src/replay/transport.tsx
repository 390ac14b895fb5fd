import { Pause, Play, SkipForward, StepForward } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import type { Replay } from './use-replay.ts';

const SPEEDS = [10, 30, 100, 300, 1000, 3000, 30_000];
const CHUNK_SIZES = [1, 2, 4, 8, 16, 64, 256];

const format = new Intl.NumberFormat('en').format;

interface AmountProps {
  label: string;
  value: number;
  values: number[];
  unit(value: number): string;
  onChange(value: number): void;
}

function Amount({ label, value, values, unit, onChange }: AmountProps): ReactNode {
  return (
    <label className="amount">
      <span>{label}</span>
      <select value={value} onChange={(event) => onChange(Number(event.target.value))}>
        {values.map((option) => (
          <option key={option} value={option}>
            {format(option)} {unit(option)}
          </option>
        ))}
      </select>
    </label>
  );
}

/** The controls of the replay of a text of this length. */
export function Transport({ replay, length }: { replay: Replay; length: number }): ReactNode {
  const { sent = length, isPlaying, pace, play, seek, setPace } = replay;
  const isWhole = replay.sent === undefined;

  return (
    <section className="transport" aria-label="Replay">
      <div className="transport-buttons">
        <button type="button" className="primary play" disabled={!length} onClick={isPlaying ? () => seek(sent) : play}>
          {isPlaying ? <Pause /> : <Play />}
          <span>{isPlaying ? 'Pause' : isWhole ? 'Replay' : 'Resume'}</span>
        </button>
        <button
          type="button"
          title="Next chunk"
          aria-label="Next chunk"
          disabled={!length}
          onClick={() => seek((replay.sent ?? 0) + pace.chunkSize)}
        >
          <StepForward />
        </button>
        <button type="button" title="Finish" aria-label="Finish" disabled={isWhole} onClick={() => seek(length)}>
          <SkipForward />
        </button>
      </div>
      <input
        type="range"
        aria-label="Characters sent"
        max={length}
        value={sent}
        style={{ '--filled': length ? sent / length : 0 } as CSSProperties}
        onChange={(event) => seek(event.target.valueAsNumber)}
      />
      <span className="count" style={{ minWidth: `${format(length).length * 2 + 2}ch` }}>
        {format(sent)} / {format(length)}
      </span>
      <div className="pace">
        <Amount
          label="Speed"
          value={pace.speed}
          values={SPEEDS}
          unit={() => 'chars/s'}
          onChange={(speed) => setPace({ speed })}
        />
        <Amount
          label="Chunk"
          value={pace.chunkSize}
          values={CHUNK_SIZES}
          unit={(size) => (size === 1 ? 'char' : 'chars')}
          onChange={(chunkSize) => setPace({ chunkSize })}
        />
      </div>
    </section>
  );
}
