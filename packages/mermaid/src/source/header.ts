/** Front matter, directives and comments, and then the line that names the diagram's kind, up to that name's end. */
const HEADER = /^\s*(?:---[ \t]*\n[\s\S]*?\n[ \t]*---[ \t]*\n)?(?:\s|%%\{[^%]*\}%%|%%.*)*([a-zA-Z]*)[\w-]*/;

export interface Parts {
  header: string;
  /** As Mermaid's keyword has it, less a suffix such as `-v2`. A `graph` is a `flowchart`. */
  kind: string;
  body: string;
}

export function splitHeader(source: string): Parts {
  const [header, keyword] = HEADER.exec(source) as RegExpExecArray;
  return { header, kind: keyword === 'graph' ? 'flowchart' : keyword, body: source.slice(header.length) };
}
