import { defaultPace, type Pace, pacedChunks } from '@rillmark/samples';
import { useEffect, useEffectEvent, useState } from 'react';

export interface Replay {
  /** How many characters have been sent, or `undefined` when the text is whole. */
  sent: number | undefined;
  isPlaying: boolean;
  pace: Pace;
  /** Goes on after a pause; otherwise starts from the beginning. */
  play(): void;
  /** Pauses after this many characters. At the end of the text, it finishes the stream. */
  seek(sent: number): void;
  setPace(change: Partial<Pace>): void;
}

interface Progress {
  text: string;
  sent?: number;
  isPlaying: boolean;
}

/** Sends `text` as a model would. Another text ends the replay, and starts its own if `playsAtOnce`. */
export function useReplay(text: string, playsAtOnce: boolean): Replay {
  const start = (): Progress => ({ text, sent: playsAtOnce ? 0 : undefined, isPlaying: playsAtOnce });
  const [pace, setPace] = useState(defaultPace);
  let [progress, setProgress] = useState(start);
  if (progress.text !== text) {
    progress = start();
    setProgress(progress);
  }
  const { sent, isPlaying } = progress;
  const getSent = useEffectEvent(() => sent ?? 0);

  useEffect(() => {
    if (!isPlaying) return;
    let isCurrent = true;
    // A chunk may be due between a pause and this effect's clean-up.
    const advance = (next: Progress): void => setProgress((now) => (now.isPlaying && now.text === text ? next : now));
    async function send(from: number): Promise<void> {
      let sent = from;
      for await (const chunk of pacedChunks(text.slice(from), pace)) {
        if (!isCurrent) return;
        sent += chunk.length;
        advance({ text, sent, isPlaying: true });
      }
      if (isCurrent) advance({ text, isPlaying: false });
    }
    send(getSent());
    return () => {
      isCurrent = false;
    };
  }, [text, isPlaying, pace]);

  return {
    sent,
    isPlaying,
    pace,
    play: () => setProgress({ text, sent: sent ?? 0, isPlaying: true }),
    seek: (to) => setProgress({ text, sent: to < text.length ? to : undefined, isPlaying: false }),
    setPace: (change) => setPace({ ...pace, ...change }),
  };
}
