/** The most that a file or a link may hold. A draft of this size still fits in a browser's storage. */
export const MAX_BYTES = 1_000_000;

/** The editor has one kind of line ending and no byte-order mark, and its offsets must be the parser's. */
export function asEditorText(text: string): string {
  return text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}
