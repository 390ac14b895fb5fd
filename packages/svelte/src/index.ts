export * from '@rillmark/core';
export type { CodeProps, InlineCodeProps, MathProps, NodeProps } from '@rillmark/core/view';
export { default as DefaultView } from './DefaultView.svelte';
export { default as StreamMarkdown } from './StreamMarkdown.svelte';
export type { Components, OverrideProps, Renderers, StreamMarkdownProps } from './types.ts';
