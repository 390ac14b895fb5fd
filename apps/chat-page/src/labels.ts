import type { ChatState, ConversationSummary } from '@rillmark/chat';

export const LABELS = {
  conversations: 'Conversations',
  newChat: 'New chat',
  loadMore: 'Show more',
  title: 'Title',
  thread: 'Messages',
  user: 'You',
  assistant: 'Assistant',
  tool: 'Tool',
  editMessage: 'Edited message',
  retry: 'Retry',
  message: 'Message',
  placeholder: 'Write a message, or drop a file',
  model: 'Model',
  file: 'File',
  accept: 'Accept',
  sources: 'Sources',
  queued: 'Queued message',
} as const;

export interface Suggestion {
  text: string;
  /** Without one, it goes to the chosen model. */
  model?: string;
}

/** What an empty thread shows. */
export interface Greeting {
  heading: string;
  hint: string;
  suggestions: readonly Suggestion[];
}

export const CHAT_GREETING: Greeting = {
  heading: 'What would you like to see?',
  hint: 'The replay models need no key: they answer with the sample that you name. Try a reload or a second tab in the middle of an answer.',
  suggestions: [
    { text: 'Give me the tour', model: 'replay' },
    { text: 'Look up tables with a tool', model: 'replay-agent' },
    { text: 'Draw a diagram', model: 'replay' },
    { text: 'Write some code, slowly', model: 'replay-slow' },
    { text: 'Answer with sources', model: 'replay' },
    { text: 'Paint a sunset', model: 'replay' },
    { text: 'Send Ada a postcard', model: 'replay' },
  ],
};

const STATUSES: Record<ChatState['status'], string> = {
  idle: '',
  restoring: 'Loading…',
  streaming: 'Writing…',
  resuming: 'Reconnecting…',
  error: '',
};

export function statusOf(status: ChatState['status']): string {
  return STATUSES[status];
}

export function titleOf({ title, preview }: Partial<ConversationSummary>): string {
  return title || preview || LABELS.newChat;
}
