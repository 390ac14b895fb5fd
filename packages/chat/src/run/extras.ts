// What an answer has beside its text: sources, files and the app's data.
import type { Citation, ExtraEvent, Passage, ReplyFacts, RunEvent } from './events.ts';

/** A file whose `url` can be shown or downloaded. */
export interface ShownFile {
  mimeType: string;
  name?: string | undefined;
  url: string;
}

/** A part of a text, by which its passages are counted. */
export interface Cited {
  text: string;
  citations?: Passage[] | undefined;
}

/** Gives nothing unless the event is a source. */
export function sourceIn(event: RunEvent): Citation | undefined {
  if (event.type !== 'source-url' && event.type !== 'source-document') return undefined;
  return { id: event.sourceId, url: event.url, title: event.title, snippet: event.providerMetadata?.rillmark?.snippet };
}

export function fileIn({ mediaType, filename, url }: Extract<ExtraEvent, { type: 'file' }>): ShownFile {
  return { mimeType: mediaType, name: filename, url };
}

/** The facts that an event changes, if any. A `data-` event that is not the kit's own is the app's. */
export function factsIn(event: RunEvent, { data }: ReplyFacts): ReplyFacts | undefined {
  if ('messageMetadata' in event) return knownFacts(event.messageMetadata);
  const name = /^data-(?!(?:node|approval)$)(.+)/.exec(event.type)?.[1];
  if (!name || 'transient' in event || !('data' in event)) return undefined;
  return { data: { ...data, [name]: event.data } };
}

export function knownFacts(given: ReplyFacts = {}): ReplyFacts {
  const names = ['model', 'omitted', 'createdAt', 'usage', 'rating', 'data'];
  return Object.fromEntries(Object.entries(given).filter(([name]) => names.includes(name)));
}

/** All sources, each with its passages in the text that `parts` make together. */
export function citationsIn(parts: readonly Cited[], sources: readonly Citation[]): Citation[] | undefined {
  const cited = new Map(sources.map((source) => [source.id, source]));
  let base = 0;
  for (const { text, citations = [] } of parts) {
    for (const {
      source: { id },
      startIndex,
      endIndex,
      citedText,
    } of citations) {
      const source = cited.get(id);
      const offsets = [...(source?.offsets ?? []), { start: base + startIndex, end: base + endIndex }];
      if (source) cited.set(id, { ...source, snippet: source.snippet ?? citedText, offsets });
    }
    base += text.length;
  }
  return cited.size > 0 ? [...cited.values()] : undefined;
}
