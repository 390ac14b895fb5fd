import { type UIMessage, useChat as useTheirChat } from '@ai-sdk/react';
import type { ChatMessage } from '@rillmark/chat';
import { useChat } from '@rillmark/chat/react';
import { DefaultChatTransport } from 'ai';
import { createParser } from 'eventsource-parser';
import { useState } from 'react';

export interface Setup {
  /** Our hook fetches this, and the AI SDK's is handed it. */
  history: UIMessage[];
  fetch(url: unknown, init?: RequestInit): Promise<Response>;
}

export interface Chat<Message> {
  messages: readonly Message[];
  error?: Error | undefined;
  send(text: string): Promise<void>;
}

export interface Client<Message> {
  useChat(setup: Setup): Chat<Message>;
  /** What a row shows: so little that no renderer is in the figures. */
  label(message: Message): unknown;
  /** A message's text, or its tool's input as JSON. */
  read(message: Message): string;
}

export const rillmark: Client<ChatMessage> = {
  useChat: ({ fetch }) => useChat({ id: 'chat', fetch }),
  label: ({ toolName, content }) => toolName ?? content.length,
  read: (message) => (message.toolName ? JSON.stringify(message.toolArgs) : message.content),
};

export const rillmarkReadingArgs: Client<ChatMessage> = {
  ...rillmark,
  label: ({ toolArgs }) => Object.keys(toolArgs ?? {}).length,
};

export const aiSdk: Client<UIMessage> = {
  useChat({ history, fetch }) {
    const [transport] = useState(() => new DefaultChatTransport({ fetch }));
    const { messages, error, sendMessage } = useTheirChat({ id: 'chat', messages: history, transport });
    return { messages, error, send: (text) => sendMessage({ text }) };
  },
  label({ parts }) {
    const part = parts.at(-1);
    return part?.type === 'text' ? part.text.length : part?.type;
  },
  read: ({ parts }) =>
    parts.map((part) => ('input' in part ? JSON.stringify(part.input) : 'text' in part ? part.text : '')).join(''),
};

/** The yardstick parses the events and joins their deltas. It never renders again. */
export const bare: Client<{ id: string; text: string }> = {
  useChat({ fetch }) {
    const [reply] = useState({ id: 'reply', text: '' });
    async function send(body: string): Promise<void> {
      const decoder = new TextDecoder();
      const parser = createParser({
        onEvent({ data }) {
          const event = data === '[DONE]' ? {} : JSON.parse(data);
          reply.text += event.delta ?? event.inputTextDelta ?? '';
        },
      });
      const reader = (await fetch('', { body })).body?.getReader();
      for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
        parser.feed(decoder.decode(read.value, { stream: true }));
      }
    }
    return { messages: [reply], send };
  },
  label: ({ id }) => id,
  read: ({ text }) => text,
};
