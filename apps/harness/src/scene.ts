import type { StreamMarkdownProps } from '@rillmark/core/view';

/** The props that mean the same in every framework. */
export type SharedProps = Omit<StreamMarkdownProps<never>, 'components' | 'renderers' | 'icons'>;

/** What the test page starts with. It travels as JSON in the query parameter `state`, so the server renders it too. */
export interface Scene {
  text?: string;
  streaming?: boolean;
  props?: SharedProps;
  /** Names from plugins.ts. */
  plugins?: string[];
  /** Turns on the app's overrides: as constants, as inline literals, or many that only show the default view. */
  fixtures?: 'stable' | 'inline' | 'defaults';
  /** How many messages show the text. Default: 1. */
  messages?: number;
}
