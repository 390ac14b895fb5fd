/** Where systems give no type, or one that depends on the programs installed: Windows may call a CSV file Excel's. */
const TYPES = new Map([
  ['csv', 'text/csv'],
  ['md', 'text/markdown'],
  ['yaml', 'text/yaml'],
  ['yml', 'text/yaml'],
]);

/** Few enough to be the arguments of a call, and a multiple of three, so that the pieces' base64 can be joined. */
const PIECE_BYTES = 3 * 8192;

/** Reads a file from a picker, a paste or a drop, for a message's `attachments`. */
export async function fileToAttachment(file: Blob): Promise<{ mimeType: string; name?: string; data: string }> {
  const { name } = file as Partial<File>;
  const bytes = new Uint8Array(await file.arrayBuffer());
  let data = '';
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    data += btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + PIECE_BYTES)));
  }
  const extension = /\.(\w+)$/.exec(name ?? '')?.[1].toLowerCase() ?? '';
  // Source code and logs mostly have no type, and text has no zero bytes.
  const guess = bytes.includes(0) ? 'application/octet-stream' : 'text/plain';
  const mimeType = TYPES.get(extension) ?? (file.type || guess);
  return name ? { mimeType, name, data } : { mimeType, data };
}
