import { charAt } from '../../text/chars.ts';
import { type Block, type CodeLines, DONE, type Next } from '../block/block.ts';
import { addCodeLine, noCodeLines } from '../block/code.ts';
import type { Line, Point } from '../block/line.ts';
import { lineText, takeLastLine } from '../block/table.ts';
import type { BlockTree } from '../block/tree.ts';
import { LONGEST_HOLD } from '../scan/syntax.ts';
import { scanTag } from '../scan/tag.ts';
import type { Habit } from './common/dialect.ts';
import { isCodeLine, isProseLine } from './common/prose.ts';
import { markerAt } from './common/reasoning.ts';

/** Starts of lines that no sentence has. */
const FIRST_WORDS = [
  /^(?:#!\/|#include ?[<"]|#(?:ifn?def|define) [^a-z]|#pragma |\/\/ |\/\*)/,
  /^<(?:!(?:DOCTYPE|doctype) html|\?php|\?xml)/,
  /^(?:from [\w.]+ import |import (?:['"]\S+['"];?$|\{|\* ))/,
  /^(?:export )?(?:(?:async )?(?:def|fn|func?|function) [\w.:]+\(|(?:const|var) \w+ = )/,
];
/** Whole lines that no sentence is. */
const WHOLE_LINES = [
  /^(?:import|using|package|use|namespace) (?:\w+[.:]+\w\S*|[A-Z]\w+;|os|re|sys|json|math|[\w.]+ as \w+|.+ from ['"].*)$/,
  /^<(?:(?:html|template|style|svg)(?: [^>]*)?|script [^>]*)>$/,
  /^(?:(?![A-Z][a-z]+ [a-z]+ )[\w.#@].*[\w)>] ?)?\{$/,
];
/** Whole lines that a note may have too, such as `import tariffs`. They need a rule above them, or code below. */
const DOUBTFUL_LINES = [
  /^(?:(?:import|package|namespace) \w+(?:, \w+)*;?|"use \w+";|[a-z_].*(?: = .*|\(.*\));|\[|SELECT(?: [^.]*[,*])?)$/,
  /^(?:class [A-Z_].*|(?:if|while|with) (?:True|.*(?:[=<>]|\w\().*)|for \w+(?:, ?\w+)* in [^\sA-Z]\S*(?:, \S+)*|try):$/,
];
/** What shows that the writer meant Markdown. */
const MARKUP = /`|\*\*\S.*\S\*\*|\]\(|\\[([]|^\|/;

/** `def f(x):⏎    return x*2` is a code block, though it has no fence. It ends at a rule, or where prose resumes. */
export const unfencedCode: Habit = {
  blockStarts: { '#': startCode, '<': startCode },
  textLine: startCode,
};

function followsRule(tree: BlockTree, line: Line): boolean {
  const { kind, start, end } = tree.tip.last ?? tree.tip;
  const isRule = kind === 'rule' || (kind === 'heading' && end.line > start.line);
  const SHORTEST_RULE = 20;
  return isRule && end.line === line.number - 1 && end.column > SHORTEST_RULE;
}

/** Most lines start with a capital or a star and end in no brace, and so need none of the patterns. */
function mayBeCode({ text, content, char, growing }: Line): boolean {
  if (char === '#') return charAt(text, content + 1) !== '#';
  return (char >= 'a' && char <= '{') || '_/<"'.includes(char) || (!growing && text.trimEnd().endsWith('{'));
}

const isOneOf = (forms: RegExp[], text: string): boolean => forms.some((form) => form.test(text));

/** Whether a line is code whatever stands around it. */
function isSurelyCode(text: string, growing: boolean): boolean {
  const hasForm = isOneOf(FIRST_WORDS, text) || (!growing && isOneOf(WHOLE_LINES, text));
  // `function f(x) is continuous`
  const GOES_ON_AS_PROSE = /^(?!\/)[^"'#]*[)>] (?:[a-z]+ [a-z]|= )|^#include \S+ [a-z]/;
  return hasForm && !GOES_ON_AS_PROSE.test(text) && !isProseLine(text);
}

/** Whether a line shows that the one above it, the last of a paragraph, was code already. */
function confirmsCode(line: Line, text: string, paragraph: Block): boolean {
  const { lastLine, parent } = paragraph;
  if (!lastLine || parent?.parent || !isOneOf(DOUBTFUL_LINES, lineText(paragraph, lastLine).slice(0, LONGEST_HOLD)))
    return false;
  if (line.indent > 1) return !isProseLine(text);
  return isSurelyCode(text, line.growing) || isCodeLine(text) || /^(?:import \w|["{]|# [a-z])/.test(text);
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
  const isAfterRule = followsRule(tree, line);
  const mayGoOn = container.kind === 'paragraph' && line.indent > 1;
  if (!isAfterRule && !mayGoOn && !mayBeCode(line)) return undefined;
  line.provisional = true;
  const text = line.text.slice(line.content).trim();
  if (line.char === '<' && (tree.syntax.html === 'trusted' || isOwnTag(tree, text))) return undefined;

  const isConfirmed = confirmsCode(line, text, container);
  // After a long rule, a comment, a tag or a query is code too. `# Step 1: Install` is a heading, and `-- Ada` a signature.
  const AFTER_RULE =
    /^(?:# (?:[a-z]+\b|-|.*\w\()|-- (?![A-Z][\w ]{0,20}$)|% (?!of )|<[a-z!]|@\w+(?:$| ?\w*[(.]\S)|\[[a-z.]+\]$|(?:SELECT|WITH|CREATE|DECLARE|INSERT|UPDATE) [^a-z])/;
  const isCode =
    isConfirmed ||
    isSurelyCode(text, line.growing) ||
    (isAfterRule && (AFTER_RULE.test(text) || isCodeLine(text) || (!line.growing && isOneOf(DOUBTFUL_LINES, text))));
  if (!isCode || MARKUP.test(text)) return undefined;
  if (!isConfirmed) return addCode(tree, line, container, noCodeLines(), line.point(line.position));
  const { text: first, start } = takeLastLine(tree, container);
  // A paragraph drops the indentation that code keeps.
  const value = ' '.repeat(start.column - 1) + first;
  return addCode(tree, line, tree.root, { lines: [value], joined: `${value}\n`, count: 1, value }, start);
}

function addCode(tree: BlockTree, line: Line, container: Block, code: CodeLines, start: Point): Next {
  let inText = false;
  const takeLine = (next: Line): Next => {
    const afterBlank = block.end.line < next.number - 1;
    // After a blank line, this much of a growing line tells whether it is prose.
    const DECIDING_LENGTH = 40;
    if (next.growing && next.indent === 0 && next.text.length < DECIDING_LENGTH) {
      if (afterBlank || /^--?$/.test(next.text)) return DONE;
    }
    if (next !== line && endsCode(next, afterBlank, inText)) {
      tree.close();
      return tree.tip;
    }
    if (next.ending === 'newline') inText = isInText(next.text, inText);
    return addCodeLine(tree, next, block);
  };
  const block = tree.add('indented', { ...code, takeLine }, container, start);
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
  // What ends the code anywhere, and what ends it after a blank line.
  const ENDS_CODE = /^(?:-{3,}$|─|`{3}|[•◦])/;
  const STARTS_MARKDOWN = /^(?:[-+*>] |\d+[.)] |##+ |\*\*|\||\$\$|\\\[|={3,}$)/;
  if (ENDS_CODE.test(text) || markerAt(text, 0) || (afterBlank && STARTS_MARKDOWN.test(text))) return true;
  if (afterBlank && MARKUP.test(text) && !/^(?:#|\/\/)|[;{)]$| = /.test(text.replace(/\]\([^()]*\)/, ''))) return true;
  // `from os import path, sep` has as many words as a sentence.
  return isProseLine(text) && (!/^[a-z]/.test(text) || (afterBlank && !/\bimport /.test(text)));
}
