import { disguise } from '../marks.ts';
import { rewriteFlowchart } from './flowchart.ts';
import { splitHeader } from './header.ts';
import { markKeywordNames } from './keywords.ts';
import { rewriteTexts } from './texts.ts';

/** Mermaid's keywords, and ids such as `getUrl`, which would be CSS before a bracket. */
const UNUSABLE_ID =
  /^(?:end|class|classDef|style|linkStyle|click|call|href|graph|flowchart|subgraph|interpolate)\b|[uU][rR][lL]$/;

/** In `"Say "hi""` the outer quotes enclose the label. In `"yes" or "no"` they are part of it. */
function isEnclosed(text: string): boolean {
  if (text.length < 2 || !text.startsWith('"') || !text.endsWith('"')) return false;
  const quotes = text.split('"').length - 1;
  return quotes % 2 === 1 || !/^"[^"]*[^\s"\\([{=:]"[\s,/]/.test(text);
}

function quoted(label: string): string {
  const text = label.trim();
  if (text === '') return label;
  // A backtick after the opening quote would start Markdown.
  const content = isEnclosed(text) ? text.slice(1, -1) : text.replace(/^`/, disguise);
  return `"${content.replace(/\\?"/g, disguise('"'))}"`;
}

function mendFlowchart(body: string): string {
  const labelled = new Set<string>();
  return rewriteFlowchart(body, {
    label: quoted,
    id(name: string, use: string): string {
      if (!UNUSABLE_ID.test(name)) return name;
      const needsLabel = use === 'bare' && !labelled.has(name);
      if (use !== 'reference') labelled.add(name);
      return needsLabel ? `_${name}_["${name}"]` : `_${name}_`;
    },
  });
}

const MIND_MAP_SHAPES = ['(( ))', ')) ((', '{{ }}', '[ ]', '( )', ') ('].map((shape) => shape.split(' '));

/** A line is an id and a shape, as `root((Plan (v2)))` is, or else all text. */
function mendMindMapLine(line: string): string {
  if (/^\s*(?:::|%%)/.test(line)) return line;
  const text = line.trimEnd();
  const start = /^\s*[^\s()[\]{}]*/.exec(text)?.[0] ?? '';
  const rest = text.slice(start.length);
  const shape = MIND_MAP_SHAPES.find(([open, close]) => rest.startsWith(open) && rest.endsWith(close));
  if (!shape) return line.replace(/[()[\]{}]/g, disguise);
  const [open, close] = shape;
  return start + open + quoted(rest.slice(open.length, -close.length)) + close;
}

function mendSlice(line: string): string {
  const colon = line.lastIndexOf(':');
  const isSlice = colon > 0 && /^\s*[\d.]+\s*$/.test(line.slice(colon + 1)) && !/^\s*(?:%%|title\s|acc[TD])/.test(line);
  return isSlice ? quoted(line.slice(0, colon)) + line.slice(colon) : line;
}

function mendBody(kind: string, body: string): string {
  switch (kind) {
    case 'flowchart':
      return mendFlowchart(body);
    case 'mindmap':
      return body.replace(/.+/g, mendMindMapLine);
    case 'pie':
      return body.replace(/\n(.+)/g, (_, line: string) => `\n${mendSlice(line)}`);
    case 'sequenceDiagram':
    case 'stateDiagram':
    case 'classDiagram':
      return rewriteTexts(kind, markKeywordNames(kind, body), (text) =>
        text.replace(/(^:?(?:no)?wrap:)|[;:]/g, (match, setting?: string) => setting ?? disguise(match)),
      );
    default:
      return markKeywordNames(kind, body);
  }
}

/** Rewrites a diagram that Mermaid has refused, with the slips that models make mended. Every word stays. */
export function mend(source: string): string {
  const { header, kind, body } = splitHeader(source);
  return header + mendBody(kind, body);
}
