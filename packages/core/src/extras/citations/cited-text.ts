import type { Offsets } from '../../nodes/typed-characters.ts';
import { asText } from '../../view/text.ts';
import type { CitationSource } from './sources.ts';

/** A part of one of the AI SDK's messages or results. Text and sources are read. */
interface Part {
  type: string;
  text?: string | undefined;
  providerMetadata?: Record<string, Fields | undefined> | undefined;
}

type Fields = Record<string, unknown>;

/** One use of a source. Those with equal keys are of the same one. */
interface Citation extends Offsets {
  key: unknown;
  source: CitationSource;
}

const SOURCE_PART = /^source\b/;

function listed(value: unknown): Fields[] {
  return Array.isArray(value) ? value.map(Object) : [];
}

function sourceOf({ url, source, title, filename, document_title, cited_text }: Fields): CitationSource {
  return {
    url: asText(url ?? source),
    title: asText(title ?? filename ?? document_title),
    snippet: asText(cited_text),
  };
}

/** OpenAI and Azure count code points. */
function fromAnnotations(annotations: Fields[], text: string): Citation[] {
  const pairs = annotations.length ? Array.from(text.matchAll(/[^\0-\uffff]/gu), ({ index }) => index) : [];
  const offsetOf = (count: unknown): number => pairs.reduce((at, pair) => at + Number(pair < at), Number(count));
  return annotations
    .filter(({ type }) => `${type}`.endsWith('_citation'))
    .map((fields) => ({
      key: fields.url ?? fields.file_id,
      source: sourceOf(fields),
      start: offsetOf(fields.start_index ?? fields.index),
      end: offsetOf(fields.end_index ?? fields.index),
    }));
}

/** Anthropic gives each passage that has citations as a part of its own. */
function fromCitations(citations: Fields[], text: string): Citation[] {
  return citations.map((fields) => ({
    key: fields.url ?? fields.source ?? fields.document_index,
    source: sourceOf(fields),
    start: 0,
    end: text.length,
  }));
}

function citationsOf({ text = '', providerMetadata }: Part): Citation[] {
  return Object.values(providerMetadata ?? {}).flatMap((given) => [
    ...fromAnnotations(listed(given?.annotations), text),
    ...fromCitations(listed(given?.citations), text),
  ]);
}

/**
 * The Markdown of the AI SDK's parts, and its sources for `citations`: those that the text parts cite, numbered as they
 * are first cited, or else the source parts.
 */
export function citedText(parts: readonly Part[]): { text: string; sources: CitationSource[] } {
  const cited = new Map<unknown, CitationSource & { offsets: Offsets[] }>();
  let text = '';
  let gap = '';
  for (const part of parts) {
    if (part.type !== 'text') {
      // After a tool or a thought, the model starts anew. A source may stand in the middle of a sentence.
      if (text && !SOURCE_PART.test(part.type)) gap = '\n\n';
      continue;
    }
    text += gap;
    gap = '';
    for (const { key, source, start, end } of citationsOf(part)) {
      if (!cited.has(key)) cited.set(key, { ...source, offsets: [] });
      cited.get(key)?.offsets.push({ start: text.length + start, end: text.length + end });
    }
    text += part.text ?? '';
  }
  const named = parts.filter(({ type }) => SOURCE_PART.test(type)).map((part) => sourceOf({ ...part }));
  return { text, sources: cited.size ? [...cited.values()] : named };
}
