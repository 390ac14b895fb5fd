import { emoji, headingIds, ins, mark, sub, sup } from '@rillmark/core/extras';
import { katex } from '@rillmark/katex';
import { mermaid } from '@rillmark/mermaid';
import type { Plugin, RenderOptions, StreamMarkdownProps } from '@rillmark/react';
import { shiki } from '@rillmark/shiki';
import type { Settings, Switch } from '../session/settings.ts';
import { MonacoFence } from './monaco-fence.tsx';
import { sourceLines } from './source-lines.ts';

const SYNTAX_PLUGINS = { mark, ins, sub, sup, emoji, headingIds };
const VIEW_PLUGINS = { shiki, katex, mermaid };

function switchedOn(plugins: Partial<Record<Switch, Plugin>>, settings: Settings): Plugin[] {
  return Object.entries(plugins).flatMap(([name, plugin]) => (settings[name as Switch] ? [plugin] : []));
}

/** The options that decide the content: the tree, and its plain HTML. */
export function contentOptions(settings: Settings): RenderOptions {
  const { dialect, html, breaks, math, singleDollar, dir, holdImages } = settings;
  return {
    dialect,
    html,
    breaks,
    dir,
    math: math && { singleDollar },
    imageOrigins: holdImages ? [] : undefined,
    idPrefix: 'doc-',
    plugins: switchedOn(SYNTAX_PLUGINS, settings),
  };
}

/** The same, with the plugins that colour, typeset and draw. */
export function richOptions(settings: Settings): RenderOptions {
  return { ...contentOptions(settings), plugins: switchedOn({ ...SYNTAX_PLUGINS, ...VIEW_PLUGINS }, settings) };
}

export function previewProps(settings: Settings): StreamMarkdownProps {
  const { caret, animate, smooth, confirmLinks, controls, lineNumbers, monaco } = settings;
  const options = richOptions(settings);
  return {
    ...options,
    plugins: [sourceLines, ...(options.plugins ?? [])],
    caret,
    animate,
    smooth,
    confirmLinks,
    controls: controls && (lineNumbers ? { lineNumbers } : true),
    renderers: monaco ? { monaco: MonacoFence } : undefined,
  };
}
