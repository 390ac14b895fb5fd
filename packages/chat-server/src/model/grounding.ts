// Google's citations, which its package leaves in the metadata. They count bytes of UTF-8, across all text of a call.
import type { Citation, ProviderMetadata } from 'ai';

interface Found {
  uri?: string | null;
  sourceUri?: string | null;
  title?: string | null;
  text?: string | null;
}

interface Segment {
  startIndex?: number | null;
  endIndex?: number | null;
  text?: string | null;
}

interface Grounding {
  groundingChunks?: Partial<Record<'web' | 'image' | 'retrievedContext' | 'maps', Found | null>>[] | null;
  groundingSupports?: { segment?: Segment | null; groundingChunkIndices?: number[] | null }[] | null;
}

/** By the id of the text in which each passage ends. `texts` are those of the call, in order. */
export function groundedCitations(
  metadata: ProviderMetadata | undefined,
  texts: ReadonlyMap<string, string>,
): Map<string, Citation[]> {
  const cited = new Map<string, Citation[]>();
  const grounding = Object.values(metadata ?? {}).find((own) => own.groundingMetadata)?.groundingMetadata;
  const { groundingChunks, groundingSupports } = (grounding ?? {}) as Grounding;
  if (!groundingChunks || !groundingSupports) return cited;
  const whole = [...texts.values()].join('');
  const bytes = new TextEncoder().encode(whole);

  for (const { segment, groundingChunkIndices } of groundingSupports) {
    const passage = segment && passageOf(segment, whole, bytes);
    const place = passage && inText(passage, texts);
    if (!place) continue;
    const { id, ...offsets } = place;
    const citations = (groundingChunkIndices ?? []).flatMap((index) => {
      const { web, image, retrievedContext, maps } = groundingChunks[index] ?? {};
      const found = web ?? image ?? retrievedContext ?? maps;
      return found ? { source: sourceOf(found), ...offsets, citedText: found.text ?? undefined } : [];
    });
    cited.set(id, [...(cited.get(id) ?? []), ...citations]);
  }
  return cited;
}

/** The offsets may count from a later part of the answer, so the passage's own words have the last say. */
function passageOf({ startIndex, endIndex, text }: Segment, whole: string, bytes: Uint8Array): number[] | undefined {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const [start, end] = [startIndex, endIndex].map((index) => decoder.decode(bytes.subarray(0, index ?? 0)).length);
  if (!text) return [start, end];
  const at = whole.includes(text, start) ? whole.indexOf(text, start) : whole.lastIndexOf(text);
  return at < 0 ? undefined : [at, at + text.length];
}

function inText(
  [start, end]: number[],
  texts: ReadonlyMap<string, string>,
): { id: string; startIndex: number; endIndex: number } | undefined {
  let base = 0;
  for (const [id, { length }] of texts) {
    if (end > base && end <= base + length) return { id, startIndex: start - base, endIndex: end - base };
    base += length;
  }
  return undefined;
}

/** As the package makes it, so that both mentions are one source. */
function sourceOf({ uri, sourceUri, title }: Found): Citation['source'] {
  const url = sourceUri ?? uri ?? '';
  if (/^https?:/.test(url)) return { type: 'source', sourceType: 'url', id: url, url, title: title ?? undefined };
  return {
    type: 'source',
    sourceType: 'document',
    id: url,
    mediaType: 'text/plain',
    title: title ?? 'Unknown Document',
  };
}
