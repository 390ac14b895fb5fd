import type { Block, Next } from '../block/block.ts';
import { DONE } from '../block/block.ts';
import { addCodeLine, noCodeLines } from '../block/code.ts';
import type { Line } from '../block/line.ts';
import type { BlockTree } from '../block/tree.ts';
import { LONGEST_HOLD } from '../scan/syntax.ts';
import { scanTag } from '../scan/tag.ts';
import type { Habit } from './common/dialect.ts';
import { isCodeLine, isProseLine } from './common/prose.ts';
import { markerAt } from './common/reasoning.ts';

/** Starts of lines that no sentence has. */
const FIRST_WORDS = [
  /^(?:#!\/|#include ?[<"]|#(?:pragma|ifn?def|define) \w|\/\/ |\/\*)/,
  /^<(?:!(?:DOCTYPE|doctype) html|\?php|\?xml)/,
  /^(?:from [\w.]+ import |import ['"{*])/,
  /^(?:export )?(?:(?:async )?(?:def|fn|func?|function) [\w.:]+\(|(?:const|var) \w+ = )/,
];
/** Whole lines that no sentence is. */
const WHOLE_LINES = [
  /^import (?:[\w.]+(?: as \w+|(?:, [\w.]+)+)?;?|.+ from ['"].*)$/,
  /^(?:(?:using|package|use) [\w.:]+;|namespace [A-Z][\w.]*\w|"use \w+";|let \w+ = .*;)$/,
  /^<(?:(?:html|template|style|svg)(?: [^>]*)?|script [^>]*)>$/,
  /^(?:class \w+(?:\(.*\))?|(?:if|while) (?:True|.*(?:[=!]=|\w\(| [<>]=? ).*)|for \w+(?:, ?\w+)* in [^\sA-Z]\S*(?:, \S+)*|try|with open\(.*):$/,
  /^(?:\[|(?:(?![A-Z][a-z]+ [a-z]+ )[\w.#@].*[\w)>] ?)?\{)$/,
  /^[a-z_][\w.]*(?: = [\w. ]*)?\(.*\);$/,
  /^SELECT(?: [^.]*[,*])?$/,
];
/** Most lines start with a capital and end in no brace, and need none of these. */
const MAY_BE_CODE = /^(?:[a-z_/<"[]|#[^#\s]|SELECT)/;
/** After a long rule, a comment, a tag or a query is code too. */
const AFTER_RULE =
  /^(?:# (?:[a-z-]|.*[(:])|-- |% |<[a-z!]|@\w|"use |\[[a-z.]+\]$|(?:SELECT|WITH|CREATE|DECLARE|INSERT|UPDATE) )/;
const SHORTEST_RULE = 20;
/** `function f(x) is continuous` */
const GOES_ON_AS_PROSE = /^(?!\/)[^"'#]*[)>] [a-z]+ [a-z]+|^#include \S+ [a-z]/;
/** What shows that the writer meant Markdown. */
const MARKUP = /`|\*\*\S.*\S\*\*|\]\(|\\[([]|^\|/;
/** What ends the code anywhere, and what ends it after a blank line. */
const ENDS_CODE = /^(?:-{3,}$|─|`{3}|[•◦])/;
const STARTS_MARKDOWN = /^(?:[-+*>] |\d+[.)] |##+ |\*\*|\||\$\$|\\\[|={3,}$)/;
/** After a blank line, this much of a growing line tells whether it is prose. */
const DECIDING_LENGTH = 40;

/** `def f(x):⏎    return x*2` is a code block, though it has no fence. It ends at a rule, or where prose resumes. */
export const unfencedCode: Habit = {
  blockStarts: { '#': startCode, '<': startCode },
  textLine: startCode,
};

function followsRule(tree: BlockTree, line: Line): boolean {
  const { kind, start, end } = tree.tip.last ?? tree.tip;
  const isRule = kind === 'rule' || (kind === 'heading' && end.line > start.line);
  return isRule && end.line === line.number - 1 && end.column > SHORTEST_RULE;
}

function isFirstLine(tree: BlockTree, line: Line): boolean {
  const text = line.text.slice(line.content).trim();
  if (text.startsWith('<') && (tree.syntax.html === 'trusted' || isOwnTag(tree, text))) return false;
  const matches = (form: RegExp): boolean => form.test(text);
  const mayBeCode = MAY_BE_CODE.test(text) || text.endsWith('{');
  const isAfterRule = followsRule(tree, line);
  line.provisional ||= mayBeCode || isAfterRule;
  if (mayBeCode && (FIRST_WORDS.some(matches) || (!line.growing && WHOLE_LINES.some(matches))))
    return !MARKUP.test(text) && !GOES_ON_AS_PROSE.test(text) && !isProseLine(text);
  return isAfterRule && !MARKUP.test(text) && (AFTER_RULE.test(text) || isCodeLine(text));
}

/** A tag that stands among Markdown more often than it starts a page. */
function isOwnTag(tree: BlockTree, text: string): boolean {
  const tag = scanTag(text, 0, tree.syntax);
  return (
    typeof tag === 'object' &&
    (tag.holdsProse || tag.role === 'custom' || tag.role === 'phrasing' || tag.name === 'details')
  );
}

function startCode(tree: BlockTree, line: Line, container: Block): Next {
  // In an element, the code would take the closing tag. After a list's marker, it is the item's text.
  if (line.text.length > LONGEST_HOLD || tree.tip.element || container.kind === 'table') return undefined;
  if (container.kind !== 'root' && container.start.line === line.number) return undefined;
  return isFirstLine(tree, line) ? addCode(tree, line, container) : undefined;
}

function addCode(tree: BlockTree, line: Line, container: Block): Next {
  let inText = false;
  const takeLine = (next: Line): Next => {
    const afterBlank = block.end.line < next.number - 1;
    if (next.growing && next.indent === 0 && next.text.length < DECIDING_LENGTH) {
      if (afterBlank || /^--?$/.test(next.text)) return DONE;
    }
    // A list under a single line shows that the line was prose, as `try:` may be.
    const isList = block.detail.count === 1 && next.text.startsWith('- ');
    if (next !== line && (isList || endsCode(next, afterBlank, inText))) {
      tree.close();
      return tree.tip;
    }
    if (next.ending === 'newline') inText = isInText(next.text, inText);
    return addCodeLine(tree, next, block);
  };
  const block = tree.add('indented', { ...noCodeLines(), takeLine }, container, line.point(line.position));
  return block;
}

/** Whether a line leaves a string or a comment of several lines open. These hold prose. */
function isInText(text: string, was: boolean): boolean {
  if (text.split('"""').length % 2 === 0) return !was;
  return text.includes('*/') ? false : was || /^\s*\/\*/.test(text);
}

function endsCode(line: Line, afterBlank: boolean, inText: boolean): boolean {
  const text = line.text.slice(line.content).trim();
  if (line.indent > 1 && !/^[•◦]/.test(text)) return false;
  if (inText) return /^-{20,}$|^`{3}/.test(text);
  if (ENDS_CODE.test(text) || markerAt(text, 0) || (afterBlank && STARTS_MARKDOWN.test(text))) return true;
  if (afterBlank && MARKUP.test(text) && !/^(?:#|\/\/)|[;{)]$| = /.test(text.replace(/\]\([^()]*\)/, ''))) return true;
  // `from os import path, sep` has as many words as a sentence.
  return isProseLine(text) && (!/^[a-z]/.test(text) || (afterBlank && !/\bimport /.test(text)));
}
