import '@rillmark/chat-page/chat.css';
import { connection } from 'next/server';
import type { ReactNode } from 'react';
import { Agent } from './agent.tsx';

export default async function Page(): Promise<ReactNode> {
  // The address names the conversation, so the page is made for each request.
  await connection();
  return <Agent />;
}
