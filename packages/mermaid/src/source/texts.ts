import { rewriteFlowchart } from './flowchart.ts';
import { rewriteSequenceTexts } from './sequence.ts';

type Rewrite = (text: string) => string;

const QUOTED = /"[^"\n]*"/g;
/** Statements whose colons and semicolons belong to CSS or to an address. */
const NO_TEXT = /^\s*(?:%%|(?:style|classDef|click|link|callback)\s+\w)/;
/** Up to the colon that starts a description. `:::` names a class. */
const BEFORE_DESCRIPTION = /^(?:"[^"]*"|:::(?!:)|[^":])*:(?!::)/;
const NEXT_TRANSITION = /;\s*[^\s;]{1,100}\s*-->/;

function rewriteDescription(line: string, rewrite: Rewrite): string {
  if (NO_TEXT.test(line)) return line;
  const start = BEFORE_DESCRIPTION.exec(line)?.[0];
  if (start === undefined) return line.replace(QUOTED, rewrite);
  const rest = line.slice(start.length);
  const end = NEXT_TRANSITION.exec(rest)?.index ?? rest.length;
  return start.replace(QUOTED, rewrite) + rewrite(rest.slice(0, end)) + rest.slice(end);
}

/** Rewrites the parts of a diagram's body that are shown as text, with their quotes if they have any. */
export function rewriteTexts(kind: string, body: string, rewrite: Rewrite): string {
  switch (kind) {
    case 'flowchart':
      return rewriteFlowchart(body, { label: rewrite, id: (name) => name });
    case 'sequenceDiagram':
      return rewriteSequenceTexts(body, rewrite);
    case 'stateDiagram':
    case 'classDiagram':
    case 'erDiagram':
      return body.replace(/.+/g, (line) => rewriteDescription(line, rewrite));
    case 'mindmap':
    case 'kanban':
      return body.replace(/.+/g, rewrite);
    default:
      return body.replace(QUOTED, rewrite);
  }
}
