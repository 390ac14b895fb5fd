'use client';

import { conversationIn } from '@rillmark/chat-page';
import { Chat } from '@rillmark/chat-page-react';
import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { Masthead } from '../masthead.tsx';
import { navigate } from '../navigate.ts';
import { Ghost } from './ghost.tsx';

const masthead = <Masthead />;

export function RoutedChat(): ReactNode {
  return (
    <Chat addressed={conversationIn(`?${useSearchParams()}`)} navigate={navigate} masthead={masthead} Ghost={Ghost} />
  );
}
