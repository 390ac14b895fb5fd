import type { Plugin } from '@rillmark/core';
import { ansi, citations } from '@rillmark/core/extras';
import { katex } from '@rillmark/katex';
import { mermaid } from '@rillmark/mermaid';
import { createShiki, shiki } from '@rillmark/shiki';

const SOURCES = [
  { url: 'https://tides.example/moon', title: 'The moon and the tides', snippet: 'The moon pulls on the oceans.' },
  { title: 'Harbour log' },
];

/** The plugins that a test can ask for by name. */
export const plugins: Record<string, () => Plugin> = {
  ansi: () => ansi,
  citations: () => citations(SOURCES),
  noCitations: () => citations([]),
  katex: () => katex,
  mermaid: () => mermaid,
  shiki: () => shiki,
  brokenShiki: () => createShiki({ languages: { js: () => Promise.reject(new Error('No grammar')) } }),
};
