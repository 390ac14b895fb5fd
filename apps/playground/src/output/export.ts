import { type Nodes, parse, toHtml } from '@rillmark/core';
import extraStyles from '@rillmark/core/extras.css?inline';
import libraryStyles from '@rillmark/core/styles.css?inline';
import { fenceInfo, textOf } from '@rillmark/core/view';
import { shiki } from '@rillmark/shiki';
import type { Settings } from '../session/settings.ts';
import pageStyles from '../styles/exported.css?inline';
import { download } from './download.ts';
import { richOptions } from './options.ts';

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src https: http: data:";

function languagesIn(node: Nodes): string[] {
  if (node.type === 'code') return node.lang ? [fenceInfo(node).language] : [];
  return 'children' in node ? node.children.flatMap(languagesIn) : [];
}

/** A page that needs no other file, and runs no script. */
async function toPage(text: string, settings: Settings): Promise<string> {
  const options = richOptions(settings, text);
  const tree = parse(text, options);
  // One at a time, because a language that Shiki lacks is refused. Its code stays plain.
  if (settings.shiki) await Promise.allSettled([...new Set(languagesIn(tree))].map((name) => shiki.preload([name])));
  const heading = tree.children.find((block) => block.type === 'heading');
  const title = document.createElement('title');
  title.textContent = (heading && textOf(heading)) || 'Document';
  return `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
${title.outerHTML}
<style>${libraryStyles}${extraStyles}${pageStyles}</style>
</head>
<body>
<main class="rillmark" dir="${settings.dir}">
${toHtml(tree, options)}</main>
</body>
</html>
`;
}

export async function exportHtml(text: string, settings: Settings): Promise<void> {
  download(new Blob([await toPage(text, settings)], { type: 'text/html' }), 'rillmark.html');
}
