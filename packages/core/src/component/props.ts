import type { Root } from 'mdast';
import type { Source } from '../source/body.ts';
import type { ViewOptions } from '../view/model/types.ts';

/** The props of `<StreamMarkdown>` in every framework. `tree` comes before `source`, and `source` before `text`. */
export interface StreamMarkdownProps<Component = unknown> extends ViewOptions<Component> {
  /** Whether more of `text` may come. Default: false. */
  streaming?: boolean | undefined;
  /** A stream whose chunks go straight to the parser. */
  source?: Source | null | undefined;
  /** A tree that was parsed elsewhere. */
  tree?: Root | null | undefined;
  /** Lets a finished `text` that is far from the screen be parsed and drawn later. Default: false. */
  lazy?: boolean | undefined;
  /** Added to the root element's classes. */
  class?: string | undefined;
}
