import type { JSX } from '@solidjs/web';

export function Masthead(): JSX.Element {
  return (
    <header class="masthead">
      <h1>
        Rillmark <span>for Solid</span>
      </h1>
      <a href="/">Stream</a>
      <a href="/ask">Ask</a>
      <a href="/chat">Chat</a>
      <a href="/agent">Agent</a>
    </header>
  );
}
