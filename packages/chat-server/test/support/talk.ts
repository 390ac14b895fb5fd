import { Chat } from '@rillmark/chat';
import { expect, onTestFinished } from 'vitest';

/** A chat on a site, as one tab has it. It stops following the others when its test ends. */
export function openChat(site, options = {}) {
  const chat = new Chat({ fetch: site.fetch, ...options });
  onTestFinished(() => chat.leave());
  return chat;
}

/** What a reload would show. */
export async function reloaded(site, id: string, options = {}) {
  const chat = openChat(site, { id, ...options });
  await chat.load();
  chat.leave();
  return chat;
}

/** Has the model answer what `ended` has asked for, and gives its call. */
export async function answerWith(model, ended: Promise<unknown>, text: string) {
  const call = await model.nextCall();
  call.say(text);
  call.finish();
  await ended;
  return call;
}

/** Sends a question, and waits until the chat shows the start of its reply. */
export async function beginReply(model, chat, question = 'Q', start = 'One') {
  const ended = chat.send(question);
  const call = await model.nextCall();
  call.say(start);
  await expect.poll(() => chat.messages.at(-1).content).toBe(start);
  return { ended, call };
}

export const contentsOf = (chat) => chat.messages.map(({ content }) => content);

/** A call's prompt, with a line for each message. */
export const promptOf = ({ options }) =>
  options.prompt.map(({ role, content }) => {
    const parts = typeof content === 'string' ? [content] : content.map((part) => part.text ?? `<${part.type}>`);
    return `${role}: ${parts.join('|')}`;
  });
