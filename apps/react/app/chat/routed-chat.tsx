'use client';

import { conversationIn } from '@rillmark/chat-page';
import { Chat } from '@rillmark/chat-page-react';
import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { Masthead } from '../masthead.tsx';

const masthead = <Masthead />;

/** Next follows the browser's own history, and asks the server for nothing. */
function navigate(address: string, { replace }: { replace: boolean }): void {
  history[replace ? 'replaceState' : 'pushState'](null, '', address);
}

export function RoutedChat(): ReactNode {
  return <Chat addressed={conversationIn(`?${useSearchParams()}`)} navigate={navigate} masthead={masthead} />;
}
