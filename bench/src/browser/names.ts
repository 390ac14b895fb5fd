import type { Variant } from '../../page/contender.ts';

// Each name has a file in page/contenders.

export const FLOOR = 'Plain text';
export const ADAPTERS = ['Rillmark React', 'Rillmark Vue', 'Rillmark Svelte', 'Rillmark Solid'];
export const FRAMEWORK_PEERS = [
  '@tanstack/markdown',
  'markdown-to-jsx',
  'x-markdown',
  'markstream-vue',
  'Incremark',
  'Streamdown',
  'react-markdown',
];
export const DOM_PEER = 'streaming-markdown';
export const RENDERERS = [...ADAPTERS, DOM_PEER, ...FRAMEWORK_PEERS];
export const HTML_PEERS = ['markdown-it-ts', 'markdown-it', 'commonmark.js'];

/** The peers that take a component for a tag, and hand it the tag's content. */
export const PEERS_WITH_OVERRIDES = [
  '@tanstack/markdown',
  'markdown-to-jsx',
  'x-markdown',
  'Streamdown',
  'react-markdown',
];

/** A contender's name may be followed by one of its variants, as in "Rillmark Vue, lazy". */
export function partsOf(name: string): [contender: string, variant: Variant | undefined] {
  const [contender, variant] = name.split(', ');
  return [contender, variant as Variant | undefined];
}
