import type { Code } from 'mdast';

/** What the words after a fence's backticks ask for. */
export interface FenceInfo {
  language: string;
  title: string;
  /** The number of the first line, if the fence asks for numbers. */
  firstNumber: number | undefined;
  /** Whether its lines are changes: `diff`, `patch`, `diff-ts` or `ts diff`. */
  isDiff: boolean;
  /** The marked lines, counted from 1, as inclusive ranges. */
  marks: [from: number, to: number][];
}

/** More than any real fence has. It bounds the work for each line. */
const LONGEST_INFO = 500;
const TITLE = /\b(?:title|file(?:name)?)=(?:"([^"]*)"?|'([^']*)'?|(\S*))/;

/** `12:20:src/a.ts` cites lines of a file, whose extension is the language. */
const CITED = /^(\d{1,9}):\d{1,9}:(\S*?(?:\.(\w+))?)(?!\S)/;

/** The language in a fence's first word, which may go on with a file name or marks: `ts:app.ts`, `ts{2}`. */
export function fenceLanguage(lang: string | null | undefined): string {
  if (!lang) return '';
  const cited = CITED.exec(lang.slice(0, LONGEST_INFO));
  return cited ? (cited[3] ?? '') : lang.split(/[\s:{]/, 1)[0];
}

/** Reads `ts title="app.ts" {1,3-5} showLineNumbers startLine=10`, and the short forms `ts:app.ts` and `12:20:app.ts`. */
export function fenceInfo({ lang, meta }: Code): FenceInfo {
  const info = `${lang ?? ''} ${meta ?? ''}`.slice(0, LONGEST_INFO);
  const language = fenceLanguage(info);
  const cited = CITED.exec(info);
  const path = cited?.[2] ?? /^:([^\s{]*)/.exec(info.slice(language.length))?.[1];
  const titled = TITLE.exec(info);
  const rest = info.replace(TITLE, '');
  const start = /\bstartLine=(\d{1,9})/.exec(rest)?.[1] ?? cited?.[1];
  const ranges = /\{([\d\s,-]+)\}/.exec(rest)?.[1].split(',') ?? [];
  return {
    language,
    title: titled?.[1] ?? titled?.[2] ?? titled?.[3] ?? path ?? '',
    firstNumber: start ? Number(start) : /\b(showL|l)ineNumbers\b/.test(rest) ? 1 : undefined,
    isDiff: /^(diff|patch)\b| diff( |$)/i.test(rest),
    marks: ranges.map((range) => {
      const [from, to = from] = range.split('-').map(Number);
      return [from, to];
    }),
  };
}
