import {
  ansi,
  citations,
  emoji,
  type FilePlace,
  fileLinks,
  headingIds,
  ins,
  mark,
  sub,
  sup,
} from '@rillmark/core/extras';
import { katex } from '@rillmark/katex';
import { mermaid } from '@rillmark/mermaid';
import type { Plugin, RenderOptions, StreamMarkdownProps } from '@rillmark/react';
import { sourcesOf } from '@rillmark/samples';
import { shiki } from '@rillmark/shiki';
import type { Settings, Switch } from '../session/settings.ts';
import { Chart } from './chart.tsx';
import { MonacoFence } from './monaco-fence.tsx';
import { sourceLines } from './source-lines.ts';

const SYNTAX_PLUGINS = { mark, ins, sub, sup, emoji, headingIds };
const VIEW_PLUGINS = { ansi, shiki, katex, mermaid };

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

/** The same, with the plugins that cite, colour, typeset and draw. */
export function richOptions(settings: Settings, text: string): RenderOptions {
  const plugins = { ...SYNTAX_PLUGINS, citations: citations(sourcesOf(text)), ...VIEW_PLUGINS };
  return { ...contentOptions(settings), plugins: switchedOn(plugins, settings) };
}

export function previewProps(
  settings: Settings,
  text: string,
  onOpen: (place: FilePlace) => void,
): StreamMarkdownProps {
  const { caret, animate, smooth, confirmLinks, controls, lineNumbers, collapsed, monaco, chart } = settings;
  const options = richOptions(settings, text);
  return {
    ...options,
    plugins: [sourceLines, ...switchedOn({ fileLinks: fileLinks({ onOpen }) }, settings), ...(options.plugins ?? [])],
    caret,
    animate,
    smooth,
    confirmLinks,
    controls: controls && { code: { lineNumbers: lineNumbers || undefined, collapsed } },
    renderers: { monaco: monaco ? MonacoFence : undefined, chart: chart ? Chart : undefined },
  };
}
