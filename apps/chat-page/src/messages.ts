// What a row shows of its message.
import type { ChatError, ChatMessage, Citation, FinishReason } from '@rillmark/chat';
import { MarkdownRecovery, type Plugin } from '@rillmark/core';
import { citations } from '@rillmark/core/extras';
import type { ShownFile } from './draft.ts';

/** Props for `StreamMarkdown`. */
interface Markdown {
  source?: AsyncIterable<string> | undefined;
  text: string;
  streaming: boolean;
}

const EARLY_ENDINGS: Partial<Record<FinishReason, string>> = {
  aborted: 'Stopped',
  length: 'Cut off at the limit of tokens',
  'content-filter': "Cut off by the provider's filter",
};

const TOOL_VERBS = { running: 'Calling', done: 'Called', failed: 'Could not call', cancelled: 'Stopped calling' };

/** A reply may be several messages. Its last one stands for it, once it has ended or while it waits. */
export function hasFooter({ role, finishReason, error, waiting, approval, toolStatus }: ChatMessage): boolean {
  if (approval || toolStatus === 'running') return false;
  return role === 'user' || !!(finishReason || error || waiting);
}

/** Each of a reply's messages has all of its sources, so they are listed once, when it has ended. */
export function sourcesOf({ citations: sources = [], finishReason, error }: ChatMessage): readonly Citation[] {
  return finishReason || error ? sources : [];
}

export function isCutOff({ role, finishReason, error }: ChatMessage): boolean {
  return role !== 'user' && (finishReason === 'length' || finishReason === 'aborted' || error?.code === 'interrupted');
}

/** What a retry would mend. After a reload, only the reply itself knows that it failed. */
export function failureOf(error: ChatError | undefined, messages: readonly ChatMessage[]): string | undefined {
  const last = messages.at(-1);
  return last && isRefused(last) ? undefined : (error ?? last?.error)?.message;
}

/** Whether the server will not take the message as it is, so that it belongs back in the composer. */
export function isRefused({ role, error }: ChatMessage): boolean {
  return role === 'user' && (error?.code === 'bad-request' || error?.code === 'too-large');
}

/** What a footer says. Nothing for a message that ended as it should, with all of the conversation in view. */
export function endingOf(message: ChatMessage): string | undefined {
  if (message.waiting) return 'The provider is busy. Trying again…';
  const isPartial = message.omitted && message.finishReason;
  const notes = [earlyEndingOf(message), isPartial && 'The model did not see the whole conversation'];
  return notes.filter(Boolean).join(' · ') || undefined;
}

function earlyEndingOf({ role, finishReason, error }: ChatMessage): string | undefined {
  if (!error) return finishReason && EARLY_ENDINGS[finishReason];
  if (role === 'user') return 'Not sent';
  return error.code === 'interrupted' ? 'Interrupted' : 'Failed';
}

export function markdownOf(message: ChatMessage, others: Plugin[]): Markdown & { plugins: Plugin[] } {
  const { source, content, streaming = false } = message;
  const plugins = [citations(message.citations), ...others];
  return earlyEndingOf(message) ? { ...recovered(content), plugins } : { source, text: content, streaming, plugins };
}

export function reasoningOf(message: ChatMessage): { summary: string; markdown: Markdown } | undefined {
  const { reasoning: text, content } = message;
  if (!text) return undefined;
  const streaming = !!message.streaming && !content;
  return {
    summary: streaming ? 'Thinking…' : 'Reasoning',
    markdown: !content && earlyEndingOf(message) ? recovered(text) : { text, streaming },
  };
}

/** A text may break off inside `**bo`. A finished one is shown as typed, so this closes what is open. */
function recovered(text: string): Markdown {
  return { source: undefined, text: MarkdownRecovery.recover(text), streaming: false };
}

export function toolCallOf({ toolStatus = 'running', toolArgs, content, streaming }: ChatMessage): {
  verb: string;
  details: { name: string; text: string }[];
} {
  const details = [
    { name: 'Input', text: JSON.stringify(toolArgs, null, 2) },
    { name: toolStatus === 'failed' ? 'Error' : 'Result', text: content },
  ];
  const verb = toolStatus === 'running' && !streaming ? 'Waiting to call' : TOOL_VERBS[toolStatus];
  return { verb, details: details.filter(({ text }) => text) };
}

/** The types that every browser draws, and that the server serves as pictures. */
export function isPicture({ mimeType }: ShownFile): boolean {
  return /^image\/(?:png|jpeg|gif|webp)$/.test(mimeType);
}
