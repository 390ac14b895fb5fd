'use client';

import { useStream } from '@rillmark/chat/react';
import { katex } from '@rillmark/katex';
import { mermaid } from '@rillmark/mermaid';
import { StreamMarkdown } from '@rillmark/react';
import { ASK_HINT, FIRST_PROMPT, fetchModelKeys, statusLine } from '@rillmark/samples';
import { shiki } from '@rillmark/shiki';
import { type ReactNode, useEffect, useState } from 'react';
import { Masthead } from '../masthead.tsx';

export default function Ask(): ReactNode {
  const [prompt, setPrompt] = useState(FIRST_PROMPT);
  const [models, setModels] = useState<string[]>([]);
  useEffect(() => void fetchModelKeys().then(setModels), []);
  const stream = useStream({ storageKey: 'ask', model: models[0] });

  return (
    <>
      <Masthead />
      <main className="demo">
        <section className="panel ask" aria-label="Question">
          <label>
            Prompt
            <textarea value={prompt} onChange={(event) => setPrompt(event.target.value)} />
          </label>
          <label>
            Model
            <select value={stream.model ?? ''} onChange={(event) => stream.setModel(event.target.value)}>
              {models.map((key) => (
                <option key={key}>{key}</option>
              ))}
            </select>
          </label>
          <div className="buttons">
            <button type="button" disabled={stream.loading || !prompt.trim()} onClick={() => stream.send(prompt)}>
              Send
            </button>
            <button
              type="button"
              disabled={!stream.loading && !stream.canResume}
              onClick={() => (stream.canResume ? stream.resume() : stream.stop())}
            >
              {stream.canResume ? 'Resume' : 'Stop'}
            </button>
            <button type="button" disabled={!stream.loading && !stream.canResume} onClick={stream.abort}>
              Abort
            </button>
          </div>
          <p role="status">{statusLine(stream.status, stream.finishReason)}</p>
          {stream.error && <p role="alert">{stream.error.message}</p>}
        </section>
        <article className="answer">
          {stream.status === 'idle' && <p className="hint">{ASK_HINT}</p>}
          <StreamMarkdown
            source={stream.source}
            caret={stream.loading}
            plugins={[katex, mermaid, shiki]}
            imageOrigins={[]}
          />
        </article>
      </main>
    </>
  );
}
