import { skipSpaceBack } from '../../text/chars.ts';
import type { Block, Next } from '../block/block.ts';
import { DONE } from '../block/block.ts';
import { addCodeLine, noCodeLines } from '../block/code.ts';
import type { Line } from '../block/line.ts';
import type { BlockTree } from '../block/tree.ts';
import { LONGEST_HOLD } from '../scan/syntax.ts';
import { scanTag } from '../scan/tag.ts';
import { isCodeLine, isProseLine } from './common/prose.ts';
import type { Habit } from './dialect.ts';

/** Starts of lines that no sentence has. */
const FIRST_WORDS =
  /^(?:#!\/|#include ?[<"]|#(?:pragma|ifn?def|define) \w|<!(?:DOCTYPE|doctype) html|<\?(?:php|xml)|from [\w.]+ import |import (?:['"]|[{*])|(?:export )?(?:async )?(?:def|fn|func?|function) [\w.:]+\(|(?:export )?(?:const|var) \w+ = |\/\/ |\/\*)/;
/** Whole lines that no sentence is. */
const WHOLE_LINE =
  /^(?:import [\w.]+(?: as \w+|(?:, [\w.]+)+)?;?|import .+ from ['"].*|(?:using|package|use) [\w.:]+;|let \w+ = .*;|class \w+(?:\(.*\))?:|(?:if|while) .*(?:==|\w\().*:|for \w+(?:, ?\w+)* in \S+(?:, \S+)*:|(?:[\w.#@].*[\w)>] ?)?\{|[a-z_][\w.]*(?: = [\w. ]*)?\(.*\);|SELECT(?: [^.]*[,*])?)$/;
/** After a long rule, a comment, a tag or a query is code too. */
const AFTER_RULE = /^(?:# |-- |% |<[a-z!]|@\w|"use |\[[a-z.]+\]$|(?:SELECT|WITH|CREATE|DECLARE|INSERT|UPDATE) )/;
const SHORTEST_RULE = 20;
/** What shows that the writer meant Markdown. */
const MARKUP = /`|\*\*\S.*\S\*\*|\]\(|\\[([]|^\|/;
/** What ends the code anywhere, and what ends it after a blank line. */
const ENDS_CODE = /^(?:-{3,}$|─|`{3}|[\s\u2003]*[•◦])/;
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
  const text = line.text.slice(line.content, skipSpaceBack(line.text, line.text.length));
  if (text[0] === '<' && (tree.syntax.html === 'trusted' || isOwnTag(tree, text))) return false;
  if (FIRST_WORDS.test(text)) return !MARKUP.test(text) && !isProseLine(text);
  if (!line.growing && WHOLE_LINE.test(text)) return !MARKUP.test(text) && !isProseLine(text);
  return followsRule(tree, line) && !MARKUP.test(text) && (AFTER_RULE.test(text) || isCodeLine(text));
}

function isOwnTag(tree: BlockTree, text: string): boolean {
  const tag = scanTag(text, 0, tree.syntax);
  return typeof tag === 'object' && (tag.holdsProse || tag.role === 'custom' || tag.name === 'details');
}

function startCode(tree: BlockTree, line: Line, container: Block): Next {
  // In an element, the code would take the closing tag. After a list's marker, it is the item's text.
  if (line.text.length > LONGEST_HOLD || tree.tip.element || container.kind === 'table') return undefined;
  if ((container.kind !== 'root' && container.start.line === line.number) || !isFirstLine(tree, line)) return undefined;
  let inText = false;
  const takeLine = (next: Line): Next => {
    const afterBlank = block.end.line < next.number - 1;
    if (afterBlank && next.growing && next.indent === 0 && next.text.length < DECIDING_LENGTH) return DONE;
    if (next !== line && endsCode(next, afterBlank, inText)) {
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
  const text = line.text.slice(line.content, skipSpaceBack(line.text, line.text.length));
  if (line.indent > 1 && !/^[•◦]/.test(text)) return false;
  if (inText) return /^-{20,}$|^`{3}/.test(text);
  return ENDS_CODE.test(text) || isProseLine(text) || (afterBlank && STARTS_MARKDOWN.test(text));
}
