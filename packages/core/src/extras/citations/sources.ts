import type { Offsets } from '../../nodes/typed-characters.ts';

/** What an answer may cite. */
export interface CitationSource {
  /** The name by which a mark calls it. Unless that is a number, its place in the list is one too, counted from 1. */
  id?: string | number | undefined;
  url?: string | undefined;
  title?: string | undefined;
  snippet?: string | undefined;
  /** The passages that rest on it. A chip stands after each. */
  offsets?: readonly Offsets[] | undefined;
}

/** A source, with the number on its chip. */
export interface Cited {
  source: CitationSource;
  label: string;
}

/** Gives the source that a mark calls by this name. */
export type Find = (name: string) => Cited | undefined;

function numberOf(source: CitationSource | undefined): number | undefined {
  return /^\d+$/.test(`${source?.id}`) ? Number(source?.id) : undefined;
}

/** Copies, so that a list which a framework changes in place differs from the one before. Any item may be malformed. */
export function numbered(sources: readonly CitationSource[]): Cited[] {
  const taken = new Set(sources.map(numberOf));
  return sources.map((source, index) => {
    let place = index + 1;
    while (taken.has(place)) place += sources.length;
    const offsets = source?.offsets && [source.offsets].flat().map((passage) => ({ ...passage }));
    return { source: { ...source, offsets }, label: `${numberOf(source) ?? place}` };
  });
}

export function finderOf(list: readonly Cited[]): Find {
  return (name) =>
    list.find(({ source: { id } }) => id !== undefined && `${id}` === name) ?? list.find(({ label }) => label === name);
}
