export * from '@rillmark/core';
export { StreamMarkdown } from './stream-markdown.ts';
export type * from './types.ts';
