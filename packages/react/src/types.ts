import type { Icons, StreamMarkdownProps as SharedProps } from '@rillmark/core/view';
import type { CodeProps, InlineCodeProps, MathProps, NodeProps } from '@rillmark/core/view';
import type { JSX, JSXElementConstructor } from 'react';

/** A component, whatever its props. */
export type Override = JSXElementConstructor<never>;

/** Overrides by tag name. The component of a custom tag declares its own props. */
export type Components = {
  [Tag in keyof JSX.IntrinsicElements as Exclude<Tag, 'math'>]?: JSXElementConstructor<
    JSX.IntrinsicElements[Tag] & NodeProps
  >;
} & {
  inlineCode?: JSXElementConstructor<InlineCodeProps>;
  codeBlock?: JSXElementConstructor<CodeProps>;
  math?: JSXElementConstructor<MathProps>;
} & Record<string, Override | undefined>;

/** The props of `<StreamMarkdown>`. */
export interface StreamMarkdownProps extends Omit<SharedProps, 'class' | 'components' | 'renderers' | 'icons'> {
  className?: string;
  components?: Components;
  /** Components by fence language. */
  renderers?: Record<string, JSXElementConstructor<CodeProps> | undefined>;
  icons?: Partial<Icons<JSXElementConstructor<object>>>;
}
