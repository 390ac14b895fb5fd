'use client';

import { useChat } from '@ai-sdk/react';
import { type KeyboardEvent, type ReactNode, type SyntheticEvent, useState } from 'react';
import { type ChatMessage, Message } from './message.tsx';

const SUGGESTIONS = ['Give me the tour', 'Show me some code', 'Show me tables', 'Show me math'];

export function Chat({ models }: { models: string[] }): ReactNode {
  const { messages, status, error, sendMessage, regenerate, stop } = useChat<ChatMessage>();
  const [model, setModel] = useState(models[0]);
  const [draft, setDraft] = useState('');
  const isBusy = status === 'submitted' || status === 'streaming';
  const request = { body: { model } };

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    if (isBusy || !draft.trim()) return;
    sendMessage({ text: draft }, request);
    setDraft('');
  }

  function submitOnEnter(event: KeyboardEvent): void {
    // While an input method is composing, Enter only picks a character.
    if (event.key === 'Enter' && !event.shiftKey && !event.nativeEvent.isComposing) submit(event);
  }

  return (
    <main>
      <div className="turns">
        <div>
          {messages.length === 0 && (
            <div className="welcome">
              <p>The replay models need no key: they answer with the sample that you name.</p>
              {SUGGESTIONS.map((text) => (
                <button key={text} type="button" onClick={() => sendMessage({ text }, request)}>
                  {text}
                </button>
              ))}
            </div>
          )}
          {messages.map((message) => (
            <Message key={message.id} message={message} isLive={isBusy && message === messages.at(-1)} />
          ))}
          {error && (
            <p className="failure" role="alert">
              {error.message}
            </p>
          )}
        </div>
      </div>
      <form onSubmit={submit}>
        <textarea
          aria-label="Message"
          placeholder="Write a message"
          value={draft}
          onChange={(event) => setDraft(event.target.value)}
          onKeyDown={submitOnEnter}
        />
        <select aria-label="Model" value={model} onChange={(event) => setModel(event.target.value)}>
          {models.map((id) => (
            <option key={id}>{id}</option>
          ))}
        </select>
        {messages.length > 0 && (
          <button type="button" onClick={() => (isBusy ? stop() : regenerate(request))}>
            {isBusy ? 'Stop' : 'Regenerate'}
          </button>
        )}
        <button type="submit" disabled={isBusy || !draft.trim()}>
          Send
        </button>
      </form>
    </main>
  );
}
