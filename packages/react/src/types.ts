import type {
  CodeProps,
  Icons,
  InlineCodeProps,
  MathProps,
  NodeProps,
  StreamMarkdownProps as SharedProps,
} from '@rillmark/core/view';
import type { JSX, JSXElementConstructor, ReactNode } from 'react';

type ComponentOf<Props> = JSXElementConstructor<Props & { children?: ReactNode }>;

/** A component, whatever its props. */
export type Override = JSXElementConstructor<never>;

/** Overrides by tag name. The component of a custom tag declares its own props. */
export type Components = {
  [Tag in keyof JSX.IntrinsicElements]?: JSXElementConstructor<JSX.IntrinsicElements[Tag] & NodeProps>;
} & {
  inlineCode?: ComponentOf<InlineCodeProps>;
  codeBlock?: ComponentOf<CodeProps>;
  math?: ComponentOf<MathProps>;
} & Record<string, Override | undefined>;

/** Components by fence language. Their children are the usual code block. */
export type Renderers = Record<string, ComponentOf<CodeProps> | undefined>;

/** The props of `<StreamMarkdown>`. */
export interface StreamMarkdownProps extends Omit<SharedProps, 'class' | 'components' | 'renderers' | 'icons'> {
  /** Added to the root element's classes. */
  className?: string;
  /** Components by tag name, and for `inlineCode`, `codeBlock` and `math`. */
  components?: Components;
  /** Components by fence language. */
  renderers?: Renderers;
  /** Components in the place of the built-in icons. */
  icons?: Partial<Icons<JSXElementConstructor<object>>>;
}
