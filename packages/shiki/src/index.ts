import type { Plugin } from '@rillmark/core';
import { codeBlock, type Highlighter, type ViewContext } from '@rillmark/core/view';
import type { Code } from 'mdast';
import { Grammars } from './grammars.ts';
import { BlockHighlighter, grammarName, languageOf, type Setup } from './highlighter.ts';
import type { ShikiOptions } from './options.ts';

export type { ShikiOptions };

/** A plugin that colours code. */
export interface ShikiPlugin extends Plugin {
  /**
   * Loads languages, by the names that fences give them, so that `toHtml` colours them. It resolves to a plugin that
   * also colours them in a component's first render: use that one on the server and in the page alike.
   * A name with no grammar, such as `text`, is passed over: its fences stay plain.
   */
  preload(languages: readonly string[]): Promise<ShikiPlugin>;
}

/** Diagrams and a terminal's output are left to their plugins, wherever those stand in the list. */
function isLeftToOthers(node: Code, { options }: ViewContext): boolean {
  const hasAnsi = options.plugins?.some(({ name }) => name === 'ansi');
  return /^(mermaid|ansi)$/.test(languageOf(node)) || (!!hasAnsi && node.value.includes('\x1b'));
}

function pluginFor(setup: Setup, options: ShikiOptions): ShikiPlugin {
  const highlighter: Highlighter = (refresh) => new BlockHighlighter(setup, refresh);
  return {
    name: 'shiki',
    options: { ...options, preloaded: [...setup.preloaded] },
    views: {
      code: (node, context) => (isLeftToOthers(node, context) ? undefined : codeBlock(node, context, highlighter)),
    },
    async preload(languages: readonly string[]): Promise<ShikiPlugin> {
      const names = languages.map(grammarName);
      await Promise.all(names.map((name) => setup.grammars.load(name)));
      const known = names.filter((name) => setup.grammars.get(name));
      return pluginFor({ ...setup, preloaded: new Set([...setup.preloaded, ...known]) }, options);
    },
  };
}

/** Creates a plugin that colours code with Shiki, which is loaded when the first code block needs it. */
export function createShiki(options: ShikiOptions = {}): ShikiPlugin {
  return pluginFor({ grammars: new Grammars(options), preloaded: new Set() }, options);
}

/** Colours code with Shiki, in GitHub's light and dark themes. */
export const shiki: ShikiPlugin = /* @__PURE__ */ createShiki();
