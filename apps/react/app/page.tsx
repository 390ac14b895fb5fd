'use client';

import { katex } from '@rillmark/katex';
import { mermaid } from '@rillmark/mermaid';
import { StreamMarkdown } from '@rillmark/react';
import { createPlayer } from '@rillmark/samples';
import { shiki } from '@rillmark/shiki';
import { type ReactNode, useEffect, useState, useSyncExternalStore } from 'react';
import { Masthead } from './masthead.tsx';
import { Panel } from './panel.tsx';

export default function Demo(): ReactNode {
  const [player] = useState(createPlayer);
  const state = useSyncExternalStore(player.subscribe, player.getState, player.getState);
  useEffect(() => {
    player.play();
    return player.pause;
  }, [player]);

  return (
    <>
      <Masthead />
      <main className="demo">
        <Panel player={player} state={state} />
        <article className="answer">
          <StreamMarkdown text={state.text} streaming={state.streaming} plugins={[katex, mermaid, shiki]} caret />
        </article>
      </main>
    </>
  );
}
