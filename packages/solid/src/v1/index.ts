import type { Accessor, JSX } from 'solid-js';
import { drawDefault } from '../draw.ts';
import { createStreamMarkdown } from '../stream.ts';
import type { ComponentsOf, PropsOf, RenderersOf, ResultOf } from '../types.ts';
import { runtime } from './solid-1.ts';

export * from '@rillmark/core';
export type { CodeProps, InlineCodeProps, MathProps, NodeProps } from '@rillmark/core/view';

/** Overrides by tag name. The component of a custom tag declares its own props. */
export type Components = ComponentsOf<JSX.Element, JSX.HTMLElementTags>;

/** Components by fence language. Their children are the usual code block. */
export type Renderers = RenderersOf<JSX.Element>;

/** What `useStreamMarkdown` returns: one stream of Markdown, in three forms. */
export type StreamMarkdownResult = ResultOf<JSX.Element>;

/** The props of `<StreamMarkdown>`. */
export type StreamMarkdownProps = PropsOf<JSX.Element, JSX.HTMLElementTags>;

/** Follows Markdown that may still be arriving. An option that changes is given as a getter. */
export function useStreamMarkdown(
  text: Accessor<string | null | undefined>,
  streaming?: Accessor<boolean | undefined>,
  options?: Omit<StreamMarkdownProps, 'text' | 'streaming'>,
): StreamMarkdownResult {
  return createStreamMarkdown(runtime, text, streaming, options);
}

/** Shows Markdown that may still be arriving. */
export function StreamMarkdown(props: StreamMarkdownProps): JSX.Element {
  return useStreamMarkdown(
    () => props.text,
    () => props.streaming,
    props,
  ).view();
}

/** Within an override, shows what would stand there without it. */
export const DefaultView = drawDefault as () => JSX.Element;
