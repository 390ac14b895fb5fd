// What the types must refuse, checked with the examples that they must accept.
import { type ChatMessage, routeByLength, Stream, toolResultOf } from '@rillmark/chat';
import { useChat, useStream } from '@rillmark/chat/react';
import { defineModels } from '@rillmark/chat-server';
import type { Components } from '@rillmark/react';
import type { Tool } from 'ai';

export const components: Components = {
  a: ({ href }) => <b>{href?.toUpperCase()}</b>,
  // @ts-expect-error: a paragraph has no address
  p: ({ href, children }) => <p title={href}>{children}</p>,
};

const models = defineModels({ fast: 'a/small', smart: 'a/large' });
type Model = keyof typeof models;

export function ModelKeys(): null {
  const { send, setModel } = useStream<Model>({ model: 'fast' });
  setModel('smart');
  // @ts-expect-error: not one of the server's keys
  setModel('other');
  // @ts-expect-error
  send('Hi', { model: 'other' });
  // @ts-expect-error
  new Stream<Model>({ model: 'other' });
  // @ts-expect-error
  new Stream<Model>({ routeModel: routeByLength([{ maxLength: 9, model: 'other' }], 'fast') });
  // @ts-expect-error
  useChat<Model>().regenerate({ model: 'other' });
  // Without the type argument, the first model does not rule out the others.
  useStream({ model: 'fast' }).setModel('smart');
  return null;
}

export function yearIn(message: ChatMessage): unknown {
  const call = toolResultOf<{ today: Tool<object, { date: Date }> }>(message);
  // @ts-expect-error: JSON has made text of the date
  return call?.result.date.getFullYear();
}
