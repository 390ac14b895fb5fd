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

/** Copies, so that a list which a framework changes in place differs from the one before. */
export function numbered(sources: readonly CitationSource[]): Cited[] {
  return sources.map((source, index) => ({
    source: { ...source, offsets: source?.offsets?.map(({ start, end }) => ({ start, end })) },
    label: /^\d+$/.test(`${source?.id}`) ? `${source.id}` : `${index + 1}`,
  }));
}

export function finderOf(list: readonly Cited[]): Find {
  return (name) =>
    list.find(({ source: { id } }) => id !== undefined && `${id}` === name) ?? list.find(({ label }) => label === name);
}
