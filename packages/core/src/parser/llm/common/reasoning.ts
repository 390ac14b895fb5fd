import { REASONING_TAGS } from '../../../nodes/tags.ts';
import { anyOf } from '../../../text/chars.ts';
import type { Block } from '../../block/block.ts';
import type { BlockTree } from '../../block/tree.ts';

const OPENERS = ['◁think▷', '[THINK]', '<|channel>thought', '<|channel|>analysis<|message|>'];
const FINAL_CHANNEL = '<|start|>assistant<|channel|>final<|message|>';
const CLOSERS = ['◁/think▷', '[/THINK]', '<channel|>', `<|end|>${FINAL_CHANNEL}`, FINAL_CHANNEL];
const MARKERS = [...OPENERS, ...CLOSERS, ...[...REASONING_TAGS].flatMap((name) => [`<${name}>`, `</${name}>`])];

/** Finds what opens or closes reasoning, in any model's spelling. */
export const MARKER: RegExp = /* @__PURE__ */ anyOf(MARKERS);

export function markerAt(text: string, at: number): string | undefined {
  return MARKERS.find((marker) => text.startsWith(marker, at));
}

export function isCloser(marker: string): boolean {
  return marker[1] === '/' || CLOSERS.includes(marker);
}

/** Whether the text ends, from `at` on, in the beginning of a marker. */
export function isHalfMarker(text: string, at: number): boolean {
  return MARKERS.some((marker) => marker.length > text.length - at && marker.startsWith(text.slice(at)));
}

/** The reasoning block that a block stands in. */
export function openReasoning(block: Block): Block<'element'> | undefined {
  let { element } = block;
  while (element && !element.detail.holdsProse) element = element.parent?.element;
  return element;
}

/** Whether the text after a marker shows that it is only named: `<think> tags are…` */
export function namesTheTag(after: string): boolean {
  return /^(?: (?:tags?|elements?|blocks?|is|and|or)\b| ?(?:标签|標籤|タグ|태그|тег|[和と] ?<))/.test(after);
}

/** Whether the line that is being read goes on in a quote that is a reasoning block. */
export function isSealed({ root: { last } }: BlockTree): boolean {
  return last?.kind === 'quote' && last.open && last.detail.fields?.name === 'think';
}
