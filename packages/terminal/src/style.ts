/** SGR parameters. The sixteen colours are the user's own, so they suit a light and a dark theme alike. */
export const STYLE = {
  bold: '1',
  dim: '2',
  italic: '3',
  underline: '4',
  inverse: '7',
  strike: '9',
  red: '31',
  green: '32',
  yellow: '33',
  blue: '34',
  magenta: '35',
  cyan: '36',
} as const;

/** Text with no control characters but newlines, in one style. */
export interface Span {
  text: string;
  /** SGR parameters, joined by semicolons. */
  style?: string | undefined;
  /** Percent-encoded. */
  url?: string | undefined;
}

export function combine(...styles: (string | undefined)[]): string {
  return styles.filter(Boolean).join(';');
}

export function textOfSpans(spans: readonly Span[]): string {
  return spans.map((span) => span.text).join('');
}

/** One line. Every style that it opens it also closes, so that any line can be redrawn alone. */
export function paint(spans: readonly Span[], color: boolean): string {
  if (!color) return textOfSpans(spans);
  let line = '';
  for (let index = 0; index < spans.length; ) {
    const { style, url } = spans[index];
    let text = '';
    while (index < spans.length && (spans[index].style || '') === (style || '') && spans[index].url === url) {
      text += spans[index++].text;
    }
    if (text && style) text = `\x1b[${style}m${text}\x1b[0m`;
    line += text && url ? `\x1b]8;;${url}\x1b\\${text}\x1b]8;;\x1b\\` : text;
  }
  return line;
}
