import { BLANK } from '../marks.ts';

interface Grammar {
  /** The words with which a name may not start. */
  keywords: RegExp;
  /** Statements that hold one name or two, as the groups `a` and `b`. The first that matches counts. */
  statements: readonly RegExp[];
}

const GRAMMARS: Record<string, Grammar> = {
  sequenceDiagram: {
    keywords:
      /^(?:end|loop|alt|else|opt|option|par|and|critical|break|rect|box|note|over|title|actor|participant|create|destroy|(?:de)?activate|autonumber|off|links?|properties|details)\b/i,
    statements: [
      /^(?<a>[^:<>]+?)(?:<<)?--?(?:>>?|[x)])[+-]?[ \t]*(?<b>[^:<>]+):/d,
      /^(?:(?:create )?(?:participant|actor)|(?:de)?activate|destroy) +(?<a>.+)/di,
      /^note +(?:over|left of|right of) +(?<a>[^:,]+)(?:, *(?<b>[^:]+))?:/di,
    ],
  },
  stateDiagram: {
    keywords: /^(?:default|note|state|class|classDef|style|scale|click|href)$/i,
    statements: [
      /^(?<a>[^\s:-]+)(?::::\w+)?[ \t]*-->[ \t]*(?<b>[^\s:]+)/d,
      /^(?:note +(?:left|right) of +|state +(?:"[^"]*" +as +)?)(?<a>\w+)/di,
      /^(?<a>\w+)[ \t]*:/d,
    ],
  },
  erDiagram: {
    keywords: /^(?:class|classDef|style|end|subgraph|one|many|to)$/i,
    statements: [/^(?<a>[\w-]+)[ \t]*[|}][|o][-.]{2}[|o][|{][ \t]*(?<b>[\w-]+)/d, /^(?<a>[\w-]+)[ \t]*[{[]/d],
  },
};

/** Names stand at the start of a line, and a longer stretch would make the search quadratic. */
const REACH = 200;

function markLine(line: string, { keywords, statements }: Grammar): string {
  const text = line.trimStart();
  const match = statements.map((statement) => statement.exec(text.slice(0, REACH))).find(Boolean);
  let marked = text;
  // From the right, so that the other index stays true.
  for (const range of [match?.indices?.groups?.b, match?.indices?.groups?.a]) {
    if (range && keywords.test(text.slice(...range)))
      marked = marked.slice(0, range[0]) + BLANK + marked.slice(range[0]);
  }
  return line.slice(0, line.length - text.length) + marked;
}

/** Puts a blank before each participant, state or entity that is named like a keyword. */
export function markKeywordNames(kind: string, body: string): string {
  if (!Object.hasOwn(GRAMMARS, kind)) return body;
  return body.replace(/.+/g, (line) => markLine(line, GRAMMARS[kind]));
}
