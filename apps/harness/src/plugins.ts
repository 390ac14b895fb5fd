import type { Plugin } from '@rillmark/core';
import { katex } from '@rillmark/katex';
import { mermaid } from '@rillmark/mermaid';
import { createShiki, shiki } from '@rillmark/shiki';

/** The plugins that a test can ask for by name. */
export const plugins: Record<string, () => Plugin> = {
  katex: () => katex,
  mermaid: () => mermaid,
  shiki: () => shiki,
  brokenShiki: () => createShiki({ languages: { js: () => Promise.reject(new Error('No grammar')) } }),
};
