export * from '@rillmark/core';
export type { CodeProps, InlineCodeProps, MathProps, NodeProps } from '@rillmark/core/view';
export { DefaultView } from './override.ts';
export { StreamMarkdown } from './stream-markdown.ts';
export type { Components, Renderers, StreamMarkdownProps } from './types.ts';
