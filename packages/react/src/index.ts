export * from '@rillmark/core';
export { StreamMarkdown } from './stream-markdown.ts';
export type {
  CodeProps,
  Components,
  InlineCodeProps,
  MathProps,
  NodeProps,
  Renderers,
  StreamMarkdownProps,
} from './types.ts';
