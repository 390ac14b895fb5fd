import { katex } from '@rillmark/katex';
import { mermaid } from '@rillmark/mermaid';
import { createPlayer } from '@rillmark/samples';
import { shiki } from '@rillmark/shiki';
import { useStreamMarkdown } from '@rillmark/solid';
import type { JSX } from '@solidjs/web';
import { createSignal, onSettled } from 'solid-js';
import { Masthead } from './Masthead.tsx';
import { Panel } from './Panel.tsx';

export function Demo(): JSX.Element {
  const player = createPlayer();
  const [state, setState] = createSignal(player.getState());
  player.subscribe(() => setState(player.getState()));
  onSettled(() => {
    player.play();
    return player.pause;
  });

  const md = useStreamMarkdown(
    () => state().text,
    () => state().streaming,
    { plugins: [katex, mermaid, shiki], caret: true },
  );

  return (
    <>
      <Masthead />
      <main class="demo">
        <Panel player={player} state={state()} />
        <article class="answer">{md.view()}</article>
      </main>
    </>
  );
}
