import { parse } from '@rillmark/core';
import { describe, expect, it } from 'vitest';
import { TAGS } from '../generate.ts';
import { finished } from '../sketch.ts';

const AS_TYPED = Symbol('as typed');

const RULES = {
  maths: [
    ['$x$, $$y$$ and \\(z\\)', 'p(inlineMath(x), inlineMath(y) and inlineMath(z))'],
    ['so \\[a^2\\] holds', 'p(so inlineMath(a^2) holds)'],
    ['$a_1 * b_2 * c$', 'p(inlineMath(a_1 * b_2 * c))'],
    ['take $ x_1 $ first', 'p(take inlineMath(x_1) first)'],
    ['$$\nx\n\ny\n$$', 'math(x\ny)'],
    ['$$x +\ny$$', 'math(x +\ny)'],
    ['Then\n\\[\nx\n\\]\nfollows', 'p(Then)math(x)p(follows)'],
    ['```math\nx\n```', 'math(x)'],
    ['- $$\n- 1\n$$', 'list(item(math(- 1)))'],
    ['> $$\n> x\n> $$', 'blockquote(math(x))'],
    ['`$x$` and `\\(y\\)`', 'p(inlineCode($x$) and inlineCode(\\(y\\)))'],
  ],
  'what is not maths': [
    ['from $5 to $10', AS_TYPED],
    ['$10-$20 a head', AS_TYPED],
    ['US$5 or 6$ each', AS_TYPED],
    ['set $HOME/bin:$PATH now', AS_TYPED],
    ['pass $a/$b along', AS_TYPED],
    ['a $ sign and a $ too', AS_TYPED],
    ['costs $5，而不是$ 6', AS_TYPED],
    ['a \\[draft\\] copy', 'p(a [draft] copy)'],
    ['\\[1\\] Smith, 2020', 'p([1] Smith, 2020)'],
    ['$$5 a head\n\nMore', 'p($$5 a head)p(More)'],
  ],
  emphasis: [
    ['**注意：**这里', 'p(strong(注意：)这里)'],
    ['これは**「重要」**です', 'p(これはstrong(「重要」)です)'],
    ['**사과(apple)**를', 'p(strong(사과(apple))를)'],
    ['**사과(apple)**를'.normalize('NFD'), 'p(strong(사과(apple))를)'.normalize('NFD')],
    ['https://a.com/b를'.normalize('NFD'), 'p(link{https://a.com/b}(https://a.com/b)를)'.normalize('NFD')],
    ['~5 to~7 km', AS_TYPED],
    ['~~old~~', 'p(delete(old))'],
    ['Name:____ Date:____', AS_TYPED],
  ],
  autolinks: [
    ['见https://a.com/b，然后', 'p(见link{https://a.com/b}(https://a.com/b)，然后)'],
    ['https://a.com/b了解', 'p(link{https://a.com/b}(https://a.com/b)了解)'],
    ['**https://a.com**', 'p(strong(link{https://a.com}(https://a.com)))'],
    ['main.py, README.md and logo@2x.png', AS_TYPED],
  ],
  tables: [
    ['| `a|b` | $|x|$ |\n|-|-|', 'table(row(cell(inlineCode(a|b))cell(inlineMath(|x|))))'],
    ['| $5 | $6 |\n|-|-|', 'table(row(cell($5)cell($6)))'],
    ['|a|b|\n|-|\n|c|d|', 'table(row(cell(a)cell(b))row(cell(c)cell(d)))'],
    ['|a|b|\n|-|-|-|', 'table(row(cell(a)cell(b)))'],
    ['|a|b|\n|:|-|', 'table(row(cell(a)cell(b)))'],
  ],
  fences: [
    ['```md\n```js\nx\n```\ny\n```\nz', 'code{md}(```js\nx\n```\ny)p(z)'],
    ['```txt\n```js\nx\n```\ny', 'code{txt}(```js\nx)p(y)'],
  ],
  indentation: [
    ['- a\n        - b', 'list(item(p(a)list(item(p(b)))))'],
    ['<div>\n\n      a\n\n</div>', 'div(p(a))'],
    ['a\n\n    b', 'p(a)code(b)'],
  ],
  references: [
    ['[7][8]\n\n[7]: /a\n[8]: /b', 'p(link{/a}(7)link{/b}(8))definition{/a}(7)definition{/b}(8)'],
    ['see [note] and [a][b]', AS_TYPED],
    ['a[^1]', AS_TYPED],
  ],
  tags: [
    ['Set<Token>, List<Table> and Pair<A>', AS_TYPED],
    ['<script>alert(1)</script>', AS_TYPED],
    ['wrap it in a <div> first', AS_TYPED],
    ['<kbd>**a**</kbd> b<br>c', 'p(kbd(strong(a)) bbr()c)'],
    ['<details><summary>a</summary>\n\n- b\n\nc\n</details>\nd', 'details(summary(a)list(item(p(b)))p(c))p(d)'],
    ['<think>a\n\nb</think>c', 'think(p(a)p(b))p(c)'],
    ['<ul><li>a<li>b</ul>', 'ul(li(a)li(b))'],
    ['a <!-- b --> c', 'p(a  c)'],
    ['<pre><code class="language-js">a &lt; b</code></pre>', 'code{js}(a < b)'],
  ],
  callouts: [
    ['> [!NOTE]\n> a', 'callout{note}(p(a))'],
    ['::: warning\na\n\nb\n:::\nc', 'callout{warning}(p(a)p(b))p(c)'],
  ],
  'line breaks': [['a\nb', 'p(abreak()b)']],
  'syntax left to the extras': [['C++ and C++, x^2 + y^2, a == b ==c, :smile:', AS_TYPED]],
};

describe.each(Object.entries(RULES))('the llm dialect: %s', (_, examples) => {
  it.each(examples)('%j', (text, expected) => {
    expect(finished(text)).toBe(expected === AS_TYPED ? `p(${text})` : expected);
  });
});

describe('options', () => {
  it.each([
    [{ dialect: 'gfm' }, '$x$ ~a~\nb', 'p($x$ delete(a)\nb)'],
    [{ dialect: 'gfm' }, '|a|b|\n|-|', 'p(|a|b|\n|-|)'],
    [{ dialect: 'gfm', math: true, breaks: true }, '$x$\nb', 'p(inlineMath(x)break()b)'],
    [{ dialect: 'commonmark' }, '~~a~~ www.a.com', 'p(~~a~~ www.a.com)'],
    [{ math: false }, '$x$ \\(y\\)', 'p($x$ (y))'],
    [{ math: { singleDollar: false } }, '$x$ $$y$$', 'p($x$ inlineMath(y))'],
    [{ html: 'escape' }, '<b>a</b> <!-- c -->', 'p(<b>a</b> <!-- c -->)'],
  ])('%j reads %j', (options, text, expected) => {
    expect(finished(text, options)).toBe(expected);
  });

  it('names the choices when one is wrong', () => {
    expect(() => parse('', { dialect: 'md' })).toThrow(/"dialect" must be one of llm, gfm, commonmark, but is md/);
  });
});

describe('custom tags', () => {
  const attributesOf = (text) => parse(text, { tags: TAGS }).children[0].attributes;

  it.each([
    ['<tip>\n# a\n\nb\n</tip>', 'tip(heading(a)p(b))'],
    ['a <tip>*b*</tip> c', 'p(a tip(em(b)) c)'],
    ['<raw>\n*a*\n\n<b>\n</raw>', 'raw(*a*\n\n<b>)'],
    ['a <raw>*b*</raw>', 'p(a raw(*b*))'],
    ['`<tip>`', 'p(inlineCode(<tip>))'],
  ])('%j', (text, expected) => {
    expect(finished(text, { tags: TAGS })).toBe(expected);
  });

  it('reads JSON literals, across lines too', () => {
    expect(attributesOf('<Chart\n  data={{"a": [1, "}"]}}\n  wide />')).toEqual({ data: { a: [1, '}'] }, wide: true });
  });

  it('keeps anything else as a string', () => {
    expect(attributesOf('<Chart data={alert(1)} __proto__={{}} />')).toEqual({ data: 'alert(1)' });
  });
});
