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
