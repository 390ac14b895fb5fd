import type { Plugin } from '@rillmark/core';

/** The plugins that a test can ask for by name. */
export const plugins: Record<string, () => Plugin> = {};
