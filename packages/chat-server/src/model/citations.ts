// Providers place a citation in three ways. Past here it is on its text's end, with offsets in UTF-16 units of that text.
import type { Citation } from 'ai';
import type { CallPart } from '../prompt/input/call.ts';
import { shortSnippet, shortTitle } from '../run/sources.ts';
import { groundedCitations } from './grounding.ts';

type Source = Citation['source'];
type TextEnd = Extract<CallPart, { type: 'text-end' }>;

const MAX_URL_LENGTH = 4000;

/** Gives a function for each part of one call, which gives the parts that stand for it. */
export function citing({ provider, modelId }: { provider: string; modelId: string }): (part: CallPart) => CallPart[] {
  const texts = new Map<string, string>();
  // Google says what a text rests on only when the whole call has ended.
  const held: TextEnd[] | undefined = /^google\b/.test(provider) || modelId.startsWith('google/') ? [] : undefined;

  function ended(part: TextEnd, citations: readonly Citation[]): CallPart[] {
    const text = texts.get(part.id) ?? '';
    const shown = citations.map((citation) => shownCitation(citation, text));
    return [...shown.map(({ source }) => source), { ...part, citations: shown.length > 0 ? shown : undefined }];
  }

  return (part) => {
    if (part.type === 'text-start') texts.set(part.id, '');
    if (part.type === 'text-delta') texts.set(part.id, (texts.get(part.id) ?? '') + part.delta);
    if (part.type === 'source') return [shownSource(part)];
    if (part.type === 'text-end') {
      if (!held || part.citations) return ended(part, placed(part, texts.get(part.id) ?? ''));
      held.push(part);
      return [];
    }
    if (part.type !== 'finish' || !held) return [part];
    const grounded = groundedCitations(part.providerMetadata, texts);
    return [...held.splice(0).flatMap((end) => ended(end, grounded.get(end.id) ?? [])), part];
  };
}

/** OpenAI counts code points, and gives a file's citation one `index`. Anthropic cites with all of a text part. */
function placed({ citations = [], providerMetadata }: TextEnd, text: string): Citation[] {
  const name = ['openai', 'azure'].find((key) => providerMetadata?.[key]);
  if (!name || citations.length === 0) return citations;
  const characters = Array.from(text);
  const unitsBefore = (index: unknown): number | undefined =>
    typeof index === 'number' ? characters.slice(0, Math.max(index, 0)).join('').length : undefined;
  return citations.map((citation) => {
    const index = citation.source.providerMetadata?.[name]?.index;
    const { startIndex = index, endIndex = index } = citation;
    return { ...citation, startIndex: unitsBefore(startIndex), endIndex: unitsBefore(endIndex) };
  });
}

function shownCitation({ source, startIndex = 0, endIndex, citedText }: Citation, text: string): Citation {
  // A mark after white space might land in the next paragraph.
  const end = text.slice(0, Math.max(endIndex ?? text.length, 0)).trimEnd().length;
  return {
    source: shownSource(source),
    startIndex: Math.min(Math.max(Math.trunc(startIndex) || 0, 0), end),
    endIndex: end,
    citedText: citedText && shortSnippet(citedText),
  };
}

/** A page may link to the address. The provider's ids differ at each mention, so the address or the title is the id. */
function shownSource(source: Source): Source {
  const given = source.sourceType === 'url' ? source.url : '';
  const url = /^https?:\/\//i.test(given) && given.length <= MAX_URL_LENGTH ? given : undefined;
  if (url) return { type: 'source', sourceType: 'url', id: url, url, title: source.title && shortTitle(source.title) };
  const title = shortTitle(source.title ?? given);
  return { type: 'source', sourceType: 'document', id: `document:${title}`, mediaType: 'text/plain', title };
}
