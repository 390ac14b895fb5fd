// @vitest-environment jsdom
import { ins, mark, sub, sup } from '@rillmark/core/extras';
import { h, live } from '@rillmark/core/view';
import { describe, expect, test, vi } from 'vitest';
import { BLOCK_TAGS, PHRASING_TAGS } from '../../src/nodes/tags.ts';
import { BLOCK, PHRASING } from '../../src/widgets/shown/tags.ts';
import { randomFrom, rounds } from '../parser/generate.ts';
import { copyTable, leafPlugin, show } from './copying.ts';

const chip = leafPlugin('§', (id) => h('span', { class: 'chip' }, [id]));
const icon = leafPlugin('¤', (id) => h('svg', { 'aria-label': `icon ${id}` }));
const box = leafPlugin('¶', (id) => h('input', { type: 'checkbox', checked: id === '1' }));
const PROPS = { plugins: [sub, sup, mark, ins, chip, icon, box] };
const NOTES = '\n\n[^note]: One.\n\n[^other]: Two.';

const inTable = (text) => `| h |\n|---|\n| ${text} |${NOTES}`;
const write = async (text, format, props = {}) => (await copyTable(show(text, { ...PROPS, ...props }), format)).text;
const cell = async (text, format, props = {}) =>
  (await write(inTable(text), format, props)).replace(/^h\r?\n|\r?\n$|^\| h \|\n\| --- \|\n\| | \|\n$/g, '');

async function htmlCell(text, props = {}) {
  const { html } = await copyTable(show(inTable(text), { ...PROPS, ...props }), 'md');
  return /<td>(.*)<\/td>/s.exec(html)?.[1];
}

describe('tables as text', () => {
  test('CSV and TSV hold the plain text', async () => {
    const table = '| a | b |\n|---|---|\n| **x**, "y" | one<br>two |\n| `c` | |';
    expect(await write(table, 'csv')).toBe('a,b\r\n"x, ""y""","one\ntwo"\r\nc,\r\n');
    expect(await write(table, 'tsv')).toBe('a\tb\nx, "y"\tone two\nc\t\n');
  });

  test.each(['=1+1', '+A1', '-2+3', '@SUM(A1)', '＝1+1'])('%s stays text', async (formula) => {
    expect(await cell(formula, 'csv')).toBe(`'${formula}`);
    expect(await cell(formula, 'tsv')).toBe(`'${formula}`);
  });

  test('a formula cannot hide behind markup, a separator or quotes', async () => {
    expect(await cell('`=1+1`', 'csv')).toBe("'=1+1");
    expect(await cell('&#9;=1+1', 'tsv')).toBe("' =1+1");
    expect(await cell('a;=1+1', 'csv')).toBe(`"a;'=1+1"`);
    expect(await cell('a;"=1+1;', 'csv')).toBe(`"a;'""=1+1;"`);
    expect(await cell('"=1+1"', 'tsv')).toBe(`'"=1+1"`);
    expect(await cell('"a"', 'tsv')).toBe('"""a"""');
  });

  test.each([
    ['-1 | 5+SUM(A1)', "'-1,5+SUM(A1)"],
    ['a;-1 | 5 | 2*SUM(A1)', `"a;'-1",5,2*SUM(A1)`],
    ['-1 | 5 | text', '-1,5,text'],
    ['a | -1 | 5+SUM(A1)', 'a,-1,5+SUM(A1)'],
  ])('a number starts no call when the row %j is split at semicolons', async (row, written) => {
    const header = `${'|h'.repeat(row.split('|').length)}|`;
    expect((await write(`${header}\n${header.replaceAll('h', '-')}\n| ${row} |`, 'csv')).split('\r\n')[1]).toBe(
      written,
    );
  });

  test.each(['-5', '+3.2%', '-1e-9', '-'])('%s is left alone', async (text) =>
    expect(await cell(text, 'csv')).toBe(text),
  );

  test('Markdown keeps alignment, markup and escapes', async () => {
    const table = [
      '| a | b | c |',
      '| :-- | :-: | --: |',
      '| **x** *y* ~~z~~ | `a\\|b` `` ` `` | [t](https://a.example/\\(1\\)) ![i](/i.png) |',
      '| 1 \\* 2 \\| 3 | $x^2$ | one<br>two |',
      '',
    ].join('\n');
    expect(await write(table, 'md')).toBe(table);
  });

  test('Markdown leaves out a refused address', async () => {
    expect(await write('| [a](javascript:void(0)) |\n|---|', 'md')).toBe('| a |\n| --- |\n');
  });
});

describe('a cell means what it showed', () => {
  test.each([
    ['10<sup>6</sup>', '10⁶', '10<sup>6</sup>'],
    ['m^2^ H~2~O', 'm² H₂O', 'm<sup>2</sup> H<sub>2</sub>O'],
    ['10<sup>-3</sup> 2^n+1^ V~max~', '10⁻³ 2^(n+1) V_(max)', '10<sup>-3</sup> 2<sup>n+1</sup> V<sub>max</sub>'],
    ['2<sup>2<sup>3</sup></sup> 2<sup>1.5</sup>', '2^(2³) 2^(1.5)', null],
    ['a<sup>†</sup> b<sup>(1)</sup>', 'a† b⁽¹⁾', null],
    ['<ul><li>1</li><li>2</li></ul>', '• 1 • 2', null],
    ['<ol start="4"><li>a</li><li value="2">b</li><li>c</li></ol>', '4. a 2. b 3. c', null],
    ['<ol reversed><li>a</li><li>b</li></ol>', '2. a 1. b', '<ol start="2"><li>a</li><li value="1">b</li></ol>'],
    ['<ol type="A" start="26"><li>a</li><li>b</li></ol>', 'Z. a AA. b', null],
    ['<ol type="i" start="48"><li>a</li><li>b</li></ol>', 'xlviii. a xlix. b', null],
    ['1<p>2</p>3<hr>4<div>5</div>', '1 2 3 4 5', null],
    ['<details><summary>1</summary>2</details>', '1 2', null],
    ['<dl><dt>1</dt><dd>2</dd></dl>', '1 2', null],
    ['5[^note][^other]', '5[1][2]', '5[^1][^2]'],
    ['5[^note]&#40;6)', '5[1](6)', '5[^1]&#40;6)'],
    ['~~5~~ 6 <s>7</s>8', '~~5~~ 6 ~~7~~8', null],
    ['2<em>3</em>4', '234', null],
    ['中**文**字', '中文字', null],
    ['***a*** **b *c***', 'a b c', null],
    ['==a== ++b++', 'a b', '<mark>a</mark> <ins>b</ins>'],
    ['<q>so</q> <ruby>漢<rp>(</rp><rt>kan</rt><rp>)</rp></ruby>', '“so” 漢(kan)', null],
    ['<kbd>1</kbd><kbd>2</kbd>', '1 2', '<kbd>1</kbd> <kbd>2</kbd>'],
    ['<code>1</code><code>2</code> `id`s', '1 2 ids', '`1` `2` `id`s'],
    ['1![2](/a.png)3', '1 2 3', '1 ![2](/a.png) 3'],
    ['![](/a.png)', '/a.png', null],
    ['so\\![a](/b)', 'so!a', null],
    ['2\\(x^2\\)3', '2$x^2$3', null],
    ['$-0.25$', '-0.25', null],
    ['5§1§2', '5 1 2', '5 1 2'],
    ['¤1', 'icon 1', 'icon 1'],
    ['¶1a ¶0b', '[x] a [ ] b', '\\[x] a \\[ ] b'],
    ['[a^2] [[1]](/b)', '[a^2] [1]', '\\[a^2] [\\[1\\]](/b)'],
    ['<b>1<hr>2</b>3<p></p>4', '1 23 4', '<b>1 2</b>3 4'],
    ['==$x$ ![a](/b)==', '$x$ a', '<mark>$x$ ![a](/b)</mark>'],
  ])('%s is %j', async (typed, plain, markdown) => {
    expect(await cell(typed, 'tsv')).toBe(plain);
    expect(await cell(typed, 'md')).toBe(markdown ?? typed);
  });

  test('CSV gives each item a line', async () => {
    expect(await cell('Do:<ol><li>a<ul><li>b</li></ul></li><li>c</li></ol>', 'csv')).toBe('"Do:\n1. a\n   • b\n2. c"');
  });

  test('a table within a cell adds no row and no column', async () => {
    const inner = '<table><tr><td>1</td><td>2</td></tr><tr><td>3</td><td>4</td></tr></table>';
    expect(await cell(inner, 'csv')).toBe('"1 | 2\n3 | 4"');
  });

  test.each([
    ['$|x|^2$', '$\\vert x\\vert^2$'],
    ['$\\|x\\|$', '$\\Vert x\\Vert$'],
    ['$\\begin{array}{c|c}1&2\\end{array}$', null],
    ['a\\\\\\|b', null],
    ['<abbr title="a&#124;b">c</abbr>', null],
  ])('in Markdown the bars of %s part no cells, and keep their meaning', async (typed, markdown) => {
    expect(await cell(typed, 'md')).toBe(markdown ?? typed);
  });

  test("a custom tag's component and a plugin's part with state are read from the page", async () => {
    const counter = (refresh) => {
      let count = 0;
      function click() {
        count++;
        refresh();
      }
      return { render: () => h('b', { class: 'count' }, [String(count)], { on: { click } }) };
    };
    const root = show('| a | b |\n|-|-|\n| x | <Rating stars={4} /> |\n| §1 | y |', {
      plugins: [leafPlugin('§', () => live(counter, {}))],
      tags: { Rating: { attributes: ['stars'] } },
      components: {
        Rating: ({ stars }) => h('span', {}, [`${stars} of 5`]),
        td: ({ children }) => h('td', {}, children),
      },
    });
    root.querySelector('.count').click();
    expect((await copyTable(root, 'csv')).text).toBe('a,b\r\nx,4 of 5\r\n1,y\r\n');
  });

  test('a long table is whole', async () => {
    const rows = Array.from({ length: 70 }, (_, row) => `${row}`);
    expect(await write(`| h |\n|-|\n|${rows.join('|\n|')}|`, 'tsv')).toBe(`h\n${rows.join('\n')}\n`);
  });
});

describe('the HTML of a table', () => {
  test.each(['md', 'csv', 'tsv'])('goes with %s', async (format) => {
    expect((await copyTable(show('| a | b |\n|---|--:|\n| **x** | m<sup>2</sup> |'), format)).html).toBe(
      '<table dir="auto"><thead><tr><th scope="col">a</th><th align="right" scope="col">b</th></tr></thead>' +
        '<tbody><tr><td><strong>x</strong></td><td align="right">m<sup>2</sup></td></tr></tbody></table>',
    );
  });

  test.each([
    ['<script>a</script>', '&#60;script&#62;a&#60;/script&#62;'],
    ['<b onclick="a()" style="color:red" title="&quot;">b</b>', '<b title="&#34;">b</b>'],
    ['[a](javascript:void(0))', 'a'],
    ['[a](/b)', `<a href="${location.origin}/b">a</a>`],
    ['=1+1', "'=1+1"],
    ['<strong>=</strong>1+1', "<strong>'=</strong>1+1"],
    ['a<br>@b<ul><li>+c</li></ul>', "a<br>'@b<ul><li>'+c</li></ul>"],
    ['<pre>a&#10;=b</pre>', "<pre>a\n'=b</pre>"],
    ['-5', '-5'],
    ['10<sup>6</sup>', '10⁶'],
    ['5[^note] $x$', '5[1] $x$'],
  ])('has %s as %s', async (typed, html) => expect(await htmlCell(typed)).toBe(html));

  test('an image that waits for consent is a link, in Markdown too', async () => {
    const typed = '![a](https://b.example/c.png)';
    expect(await htmlCell(typed)).toBe('<img alt="a" src="https://b.example/c.png">');
    expect(await htmlCell(typed, { imageOrigins: [] })).toBe('<a href="https://b.example/c.png">a</a>');
    expect(await cell(typed, 'md', { imageOrigins: [] })).toBe(typed.slice(1));
  });

  test('is copied on a page with no clipboard API too', async () => {
    const copied = {};
    document.execCommand = vi.fn(() => {
      const clipboardData = { setData: (type, text) => (copied[type] = text) };
      return !dispatchEvent(Object.assign(new Event('copy', { cancelable: true }), { clipboardData }));
    });
    vi.stubGlobal('navigator', {});
    const root = show('| a |\n|-|');
    root.querySelector('[data-rm-control="copy"]').click();
    await Promise.resolve();
    root.querySelector('[role="menuitem"]:last-child').click();
    await vi.waitUntil(() => copied['text/html']);
    expect(copied).toEqual({ 'text/plain': 'a\n', 'text/html': expect.stringContaining('<th scope="col">a</th>') });
  });

  test('keeps each allowed tag that shows something of its own', () => {
    expect([...BLOCK_TAGS].filter((tag) => !BLOCK.test(tag))).toEqual(['col', 'colgroup']);
    expect([...PHRASING_TAGS].filter((tag) => !PHRASING.test(tag))).toEqual(['span', 'wbr']);
  });
});

describe('each export has the words and digits of the table, in order and apart', () => {
  const LEAVES = [
    '#',
    '#',
    '#',
    ' # ',
    '`#`',
    '\\(#\\)',
    '![#](/i)',
    '<br>',
    '<hr>',
    '[^note]',
    '§9',
    ', ',
    '!',
    '\\|',
    '"',
    ';',
    '=',
  ];
  const WRAPPERS = [
    ...['sup', 'sub', 'b', 'em', 'strong', 'del', 's', 'kbd', 'q', 'mark', 'p', 'div'].map(
      (tag) => `<${tag}>#</${tag}>`,
    ),
    ...['**', '*', '~~', '^', '=='].map((marker) => ` ${marker}#${marker} `),
    '[#](/u)',
    '<ul><li>#</li><li>#</li></ul>',
    '<ol start="7"><li>#</li><li value="3">#</li></ol>',
    '<details><summary>#</summary>#</details>',
  ];
  const APART =
    'td, th, br, hr, p, div, ul, ol, li, details, summary, sup, sub, del, s, kbd, q, img, .chip, .math-inline, [data-rm-as]:not([data-rm-as="a"])';

  function tableFrom(seed) {
    const { below, pick } = randomFrom(seed);
    const word = () => pick([String(below(100)), pick(['ab', 'é', '字', 'x'])]);
    const content = (depth) =>
      Array.from({ length: 1 + below(3) }, () =>
        depth && below(2) ? pick(WRAPPERS).replace(/#/g, () => content(depth - 1)) : pick(LEAVES).replace('#', word),
      ).join('');
    const row = () => `| ${content(2)} | ${content(2)} |`;
    return `${row()}\n|---|---|\n${row()}${NOTES}`;
  }

  /** The text of an element, with a space wherever the eye sees a boundary. */
  function seen(node) {
    if (node.nodeType === Node.TEXT_NODE) return node.data;
    const text = node.alt ?? [...node.childNodes].map(seen).join('');
    const touchesCode = node.matches('code') && node.previousSibling?.nodeName === 'CODE';
    return node.matches(APART) ? ` ${text} ` : touchesCode ? ` ${text}` : text;
  }

  const wordsOf = (text) => (text.match(/[\p{L}\d]+|[⁰¹²³⁴-⁹]+|[₀-₉]+/gu) ?? []).map((word) => word.normalize('NFKC'));

  /** The words that `text` lacks, from the first that is not there in its turn. */
  function missing(words, text) {
    let found = 0;
    for (const word of wordsOf(text)) if (word === words[found]) found++;
    return words.slice(found);
  }

  test.each(Array.from({ length: rounds(10) }, (_, batch) => batch))('seeds %d', async (batch) => {
    for (let seed = batch * 15; seed < batch * 15 + 15; seed++) {
      const text = tableFrom(seed);
      const root = show(text, PROPS);
      const words = wordsOf(seen(root.querySelector('table')));
      const [csv, tsv, md] = [await copyTable(root, 'csv'), await copyTable(root, 'tsv'), await copyTable(root, 'md')];
      const exports = {
        csv: csv.text,
        tsv: tsv.text,
        html: seen(new DOMParser().parseFromString(md.html, 'text/html').body),
        md: seen(show(`${md.text}\n[^1]: One.`).querySelector('table')),
      };
      for (const [format, exported] of Object.entries(exports)) {
        expect(missing(words, exported), `${format} of seed ${seed}:\n${text}\n${md.text}${exported}`).toEqual([]);
      }
    }
  });
});
