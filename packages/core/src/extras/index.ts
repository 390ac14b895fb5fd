export { emoji } from './emoji.ts';
export { headingIds } from './heading-ids.ts';
export { ins, mark, sub, sup } from './spans.ts';
