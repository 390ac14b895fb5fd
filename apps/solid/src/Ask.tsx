import { useStream } from '@rillmark/chat/solid';
import { katex } from '@rillmark/katex';
import { mermaid } from '@rillmark/mermaid';
import { ASK_HINT, FIRST_PROMPT, fetchModelKeys, statusLine } from '@rillmark/samples';
import { shiki } from '@rillmark/shiki';
import { StreamMarkdown } from '@rillmark/solid';
import type { JSX } from '@solidjs/web';
import { createSignal, For, onSettled, Show } from 'solid-js';
import { Masthead } from './Masthead.tsx';

export function Ask(): JSX.Element {
  const [prompt, setPrompt] = createSignal(FIRST_PROMPT);
  const [models, setModels] = createSignal<string[]>([]);
  onSettled(() => void fetchModelKeys().then(setModels));
  const stream = useStream(() => ({ storageKey: 'ask', model: models()[0] }));
  const isOpen = (): boolean => stream.loading() || stream.canResume();

  return (
    <>
      <Masthead />
      <main class="demo">
        <section class="panel ask" aria-label="Question">
          <label>
            Prompt
            <textarea value={prompt()} onInput={(event) => setPrompt(event.currentTarget.value)} />
          </label>
          <label>
            Model
            <select value={stream.model()} onChange={(event) => stream.setModel(event.currentTarget.value)}>
              <For each={models()}>{(key) => <option>{key}</option>}</For>
            </select>
          </label>
          <div class="buttons">
            <button type="button" disabled={stream.loading() || !prompt().trim()} onClick={() => stream.send(prompt())}>
              Send
            </button>
            <button
              type="button"
              disabled={!isOpen()}
              onClick={() => (stream.canResume() ? stream.resume() : stream.stop())}
            >
              {stream.canResume() ? 'Resume' : 'Stop'}
            </button>
            <button type="button" disabled={!isOpen()} onClick={stream.abort}>
              Abort
            </button>
          </div>
          <p role="status">{statusLine(stream.status(), stream.finishReason())}</p>
          <Show when={stream.error()}>{(error) => <p role="alert">{error().message}</p>}</Show>
        </section>
        <article class="answer">
          <Show when={stream.status() === 'idle'}>
            <p class="hint">{ASK_HINT}</p>
          </Show>
          <StreamMarkdown
            source={stream.source()}
            caret={stream.loading()}
            plugins={[katex, mermaid, shiki]}
            imageOrigins={[]}
          />
        </article>
      </main>
    </>
  );
}
