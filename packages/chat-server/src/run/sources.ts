import type { Citation } from '@rillmark/chat';
import { oneLine } from '../common/text.ts';
import type { RunEvent } from './events.ts';

const TITLE_LENGTH = 300;
const SNIPPET_LENGTH = 1000;

type SourceEvent = Extract<RunEvent, { type: 'source-url' | 'source-document' }>;

export function sourceEvent({ id: sourceId, url, title, snippet }: Citation): SourceEvent {
  const shownTitle = title && shortTitle(title);
  // Here the AI SDK's client keeps it too.
  const providerMetadata = snippet ? { rillmark: { snippet: shortSnippet(snippet) } } : undefined;
  if (url) return { type: 'source-url', sourceId, url, title: shownTitle, providerMetadata };
  return { type: 'source-document', sourceId, mediaType: 'text/plain', title: shownTitle ?? '', providerMetadata };
}

export function shortTitle(text: string): string {
  return oneLine(text, TITLE_LENGTH);
}

export function shortSnippet(text: string): string {
  return oneLine(text, SNIPPET_LENGTH);
}
