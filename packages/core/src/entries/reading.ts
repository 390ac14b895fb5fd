export type { Offsets } from '../nodes/typed-characters.ts';
export { type AnnounceOptions, announce } from '../reading/announce.ts';
export { highlightMatches, type Search, type SearchOptions } from '../reading/search.ts';
export { selectedOffsets } from '../reading/selection.ts';
