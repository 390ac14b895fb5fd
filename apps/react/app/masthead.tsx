import Link from 'next/link';
import type { ReactNode } from 'react';

export function Masthead(): ReactNode {
  return (
    <header className="masthead">
      <h1>
        Rillmark <span>for React</span>
      </h1>
      <Link href="/">Stream</Link>
      <Link href="/ask">Ask</Link>
      <Link href="/chat">Chat</Link>
      <Link href="/agent">Agent</Link>
      <Link href="/ai-sdk">AI SDK</Link>
      <Link href="/server">Server component</Link>
      {/* A full load, so that the page gets its own content security policy. */}
      <a href="/charts">Charts</a>
      <Link href="/worker">Worker</Link>
    </header>
  );
}
