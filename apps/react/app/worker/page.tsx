'use client';

import { WorkerParser } from '@rillmark/core/patch';
import { katex } from '@rillmark/katex';
import { mermaid } from '@rillmark/mermaid';
import { type Root, StreamMarkdown } from '@rillmark/react';
import { createPlayer } from '@rillmark/samples';
import { shiki } from '@rillmark/shiki';
import { type ReactNode, useEffect, useState, useSyncExternalStore } from 'react';
import { Masthead } from '../masthead.tsx';
import { Panel } from '../panel.tsx';

/** The text goes to a Web Worker, and patches come back. */
export default function WorkerPage(): ReactNode {
  const [player] = useState(createPlayer);
  const state = useSyncExternalStore(player.subscribe, player.getState, player.getState);
  const [tree, setTree] = useState<Root>();
  const [failure, setFailure] = useState<Error>();

  useEffect(() => {
    const worker = new Worker(new URL('./parser.worker.ts', import.meta.url), { type: 'module' });
    const parser = new WorkerParser(worker, { onError: setFailure });
    parser.subscribe(() => setTree(parser.snapshot()));
    const unsubscribe = player.subscribe(() => parser.set(player.getState().text, player.getState().streaming));
    player.play();
    return () => {
      unsubscribe();
      player.pause();
      worker.terminate();
    };
  }, [player]);

  return (
    <>
      <Masthead />
      <main className="demo">
        <Panel player={player} state={state} />
        <article className="answer">
          <StreamMarkdown tree={tree} plugins={[katex, mermaid, shiki]} caret />
          {failure && <p role="alert">{failure.message}</p>}
        </article>
      </main>
    </>
  );
}
