import type { Offsets } from '../../nodes/typed-characters.ts';
import { asText } from '../../view/text.ts';
import type { CitationSource } from './sources.ts';

/** A text part of the AI SDK, from its client or its server. */
export interface TextPart {
  text: string;
  providerMetadata?: Record<string, Record<string, unknown> | undefined> | undefined;
}

type Fields = Record<string, unknown>;
type Citation = [source: CitationSource, passage: Offsets];

function listed(value: unknown): Fields[] {
  return Array.isArray(value) ? value.map(Object) : [];
}

/** OpenAI and Azure count code points. */
function fromAnnotations(annotations: Fields[], text: string): Citation[] {
  const characters = annotations.length ? Array.from(text) : [];
  const offsetOf = (count: unknown): number => characters.slice(0, Number(count)).join('').length;
  return annotations
    .filter(({ type }) => `${type}`.endsWith('_citation'))
    .map(({ url, title, filename, index, start_index = index, end_index = index }) => [
      { url: asText(url), title: asText(title ?? filename) },
      { start: offsetOf(start_index), end: offsetOf(end_index) },
    ]);
}

/** Anthropic gives each passage that has citations as a part of its own. */
function fromCitations(citations: Fields[], text: string): Citation[] {
  return citations.map(({ url, title, document_title, cited_text }) => [
    { url: asText(url), title: asText(title ?? document_title), snippet: asText(cited_text) },
    { start: 0, end: text.length },
  ]);
}

/** The sources, with the passages that a part cites. What it cites and the list lacks is added at the end. */
export function withPart(sources: readonly CitationSource[], { text, providerMetadata }: TextPart): CitationSource[] {
  const all = [...sources];
  for (const given of Object.values(providerMetadata ?? {})) {
    const cited = [
      ...fromAnnotations(listed(given?.annotations), text),
      ...fromCitations(listed(given?.citations), text),
    ];
    for (const [source, passage] of cited) {
      const known = all.findIndex(({ url, title }) => (source.url ? url === source.url : title === source.title));
      const at = known < 0 ? all.length : known;
      all[at] = { ...source, ...all[at], offsets: [...(all[at]?.offsets ?? []), passage] };
    }
  }
  return all;
}
