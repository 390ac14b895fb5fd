import './chat.css';
import { connection } from 'next/server';
import type { ReactNode } from 'react';
import { listModels } from '../api/chat/models.ts';
import { Masthead } from '../masthead.tsx';
import { Chat } from './chat.tsx';

export default async function AiSdkPage(): Promise<ReactNode> {
  // The models depend on the server's environment, not the build's.
  await connection();
  return (
    <div className="chat">
      <Masthead />
      <Chat models={listModels().map(({ modelId }) => modelId)} />
    </div>
  );
}
