export { emoji } from '../extras/emoji.ts';
export { headingIds } from '../extras/heading-ids.ts';
export { ins, mark, sub, sup } from '../extras/spans.ts';
export { hideSpecialTokens } from '../extras/special-tokens.ts';
