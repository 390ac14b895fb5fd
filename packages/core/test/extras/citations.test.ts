// @vitest-environment jsdom
import { parse, toHtml } from '@rillmark/core';
import { citations, citedText } from '@rillmark/core/extras';
import { h } from '@rillmark/core/view';
import { describe, expect, test, vi } from 'vitest';
import { show } from './page.ts';

const SOURCES = [
  { url: 'https://www.a.example/one', title: 'One', snippet: 'The first.' },
  { url: 'https://b.example/two', id: 'turn0search1' },
  { title: 'notes.pdf', id: '4:0' },
];

/** The text of a message, with each chip as `‹1›`. */
function read(root: Element) {
  const copy = root.cloneNode(true) as Element;
  for (const chip of copy.querySelectorAll('.rm-chip')) chip.replaceWith(`‹${chip.textContent.slice(1, -1)}›`);
  for (const own of copy.querySelectorAll('[data-rm-ui]')) own.remove();
  for (const cell of copy.querySelectorAll('td, th, br')) cell.append('|');
  return copy.textContent.replaceAll('\n', '');
}

/** The same in a page and in `toHtml`. */
function shown(text, ...given: Parameters<typeof citations>) {
  const holder = document.createElement('div');
  holder.innerHTML = toHtml(text, { plugins: [citations(...given)] });
  const inPage = read(show({ text, plugins: [citations(...given)] }).host);
  expect(read(holder)).toBe(inPage);
  return inPage;
}

const MARKS = [
  ['A [1].', 'A ‹1›.'],
  ['A[1, 2] and [1][3] and [1-3] and [2;3].', 'A‹1›‹2› and ‹1›‹3› and ‹1›‹2›‹3› and ‹2›‹3›.'],
  ['A[^1] b', 'A‹1› b'],
  ['Wow![1] Yes![^2] b', 'Wow!‹1› Yes!‹2› b'],
  ['A【1†source】 b【4:0†my_*file*.pdf】 c【2】', 'A‹1› b‹3› c‹2›'],
  ['A\ue200cite\ue202turn0search1\ue202turn9news9\ue201 b', 'A‹2› b'],
  ['**Bold [1]** and [2](https://b.example/two) or [[1]](https://www.a.example/one).', 'Bold ‹1› and ‹2› or ‹1›.'],
  ['A [1] b\n\n[1]: https://www.a.example/one', 'A ‹1› b'],
  ['Yes![1](https://www.a.example/one/) b', 'Yes!‹1› b'],
  ['| a [1] |\n|-|\n| b [2] |', 'a ‹1›|b ‹2›|'],
  [
    'A [9], [0, 1], [1, 9], [3-1], [1990-2020] and 【9†a_*b*】.',
    'A [9], [0, 1], [1, 9], [3-1], [1990-2020] and 【9†a_*b*】.',
  ],
  ['`items[1]` and <code><b>items[1]</b></code> and $a[1]$.', 'items[1] and items[1] and a[1].'],
  ['```\nitems[1]\n```', 'items[1]'],
  ['[see [1] here](/a) and [1](/elsewhere).', 'see [1] here and 1.'],
];

describe('marks', () => {
  test.each(MARKS)('%j', (text, expected) => {
    expect(shown(text, SOURCES)).toBe(expected);
  });

  test.each(MARKS.filter(([text]) => !text.includes('![1](')))(
    'with no sources, %j shows what it does with no plugin',
    (text) => {
      const plain = read(show({ text }).host).replace('my_file.pdf', 'my_*file*.pdf').replace('†a_b', '†a_*b*');
      expect(shown(text, [])).toBe(plain);
    },
  );

  // A link's text shows before its address has come.
  test.each(MARKS.filter(([text]) => !text.includes('](')))('no frame of %j takes anything back', (text, expected) => {
    const { host, markdown } = show({ plugins: [citations(SOURCES)], streaming: true });
    const bare = (frame) => frame.replace(/[|\s]/g, '');
    let before = '';
    for (let length = 1; length <= text.length; length++) {
      markdown.update({ text: text.slice(0, length) });
      const frame = bare(read(host));
      expect([frame.slice(0, before.length), bare(expected).slice(0, frame.length)]).toEqual([before, frame]);
      before = frame;
    }
  });

  test('a footnote keeps its text, and a picture after a word stays one', () => {
    expect(shown('A[^1]\n\n[^1]: Note.', SOURCES)).toBe('A‹1›Note.');
    expect(show({ text: 'See![a](/a.png)', plugins: [citations(SOURCES)] }).all('img')).toHaveLength(1);
  });

  test('a number is an id before it is a place in the list', () => {
    expect(shown('[1] [2] [7]', [{ id: 7 }, { id: '2' }])).toBe('[1] ‹2› ‹7›');
    expect(shown('[^doc] [1] a', [{ id: 'doc' }, { id: 1 }])).toBe('‹3› ‹1› a');
  });

  test('a list that is none is refused, and an item that is no source does no harm', () => {
    expect(() => citations({} as never)).toThrow('citations() takes a list of sources');
    expect(shown('[1] [2]', [null, { url: 5, title: {}, offsets: [null] }, { offsets: 5 }] as never)).toBe('‹1› ‹2›');
  });
});

describe('offsets', () => {
  /** `‸` is the end of a passage. */
  function cited(marked) {
    const text = marked.replaceAll('‸', '');
    const ends = [...marked.matchAll(/‸/g)].map(({ index }, count) => index - count);
    return shown(
      text,
      ends.map((end) => ({ title: 'A', offsets: [{ start: 0, end }] })),
    );
  }

  test.each([
    ['One.‸ Two.‸‸ Three.', 'One.‹1› Two.‹2›‹3› Three.'],
    ['One.\n\n‸Two. ‸Three.', 'One.‹1›Two.‹2› Three.'],
    ['# A **b**‸ c\n\n> d\n> e‸ d', 'A b‹1› cd|e‹2› d'],
    ['[a](https://a.example/a.a "a") a‸ a', 'a a‹1› a'],
    ['&amp;a \\* <b>b</b>‸ b 😀‸ b', '&a * b‹1› b 😀‹2› b'],
    ['- `a`‸\n- [b‸ c](/d) e\n- $f$‸\n  g', 'a‹1›b c‹2› ef‹3›|g'],
    ['| a | b |\n|-|-|\n| `b`‸ | b‸ b |', 'a|b|b‹1›|b‹2› b|'],
    ['```js\na\n```‸\n\nb', 'a‹1›b'],
    ['![a](/a.png)‸', '‹1›'],
    ['At <https://a.example> it is said.‸ So', 'At https://a.example it is said.‹1› So'],
    ['A\n\n---‸\n\n> B\n>\n‸\n## ‸C', 'A‹1›B‹2›‹3›C'],
    ['<details><summary>A‸</summary>\n\nB\n\n</details>‸\n\n<div>C‸</div>', 'A‹1›B‹2›C‹3›'],
    ['\ud83d‸\ude00 a', '😀‹1› a'],
  ])('%j', (marked, expected) => {
    expect(cited(marked)).toBe(expected);
  });

  test('a passage that ends in its own mark has one chip', () => {
    expect(shown('A **[1]**. b', [{ offsets: [{ start: 0, end: 10 }] }])).toBe('A ‹1›. b');
  });

  test('with a tree and no text, a chip stands at the end of its block', () => {
    const plugins = [citations([{ offsets: [{ start: 0, end: 4 }] }])];
    expect(read(show({ tree: parse('One. Two.\n\nThree.'), plugins }).host)).toBe('One. Two.‹1›Three.');
  });

  test('a link in round brackets that says more than its site stays', () => {
    const text = 'Two ([not more](https://a.example)).';
    const source = { url: 'https://a.example', offsets: [{ start: 4, end: text.length - 1 }] };
    expect(shown(text, [source])).toBe('Two (not more)‹1›.');
  });
});

describe("the AI SDK's parts", () => {
  function shownParts(...parts) {
    const { text, sources } = citedText(parts);
    return [shown(text, sources), sources.map(({ url, title }) => url ?? title)];
  }
  const source = (url) => ({ type: 'source-url', sourceId: 'x', url });

  test("OpenAI's annotations count code points, and their link becomes the chip", () => {
    const url = 'https://b.example/two';
    const link = `([b.example](${url}))`;
    const annotations = [
      { type: 'file_citation', file_id: 'file-1', filename: 'log.txt', index: 2 },
      { type: 'url_citation', url, title: 'Two', start_index: 14, end_index: 14 + link.length },
      { type: 'file_path', file_id: 'file-2', index: 3 },
    ];
    const part = { type: 'text', text: `😀😀 High tide. ${link} Ebb.`, providerMetadata: { openai: { annotations } } };
    expect(shownParts({ type: 'text', text: 'Searching.' }, { type: 'tool-search' }, part, source(url))).toEqual([
      'Searching.😀😀‹1› High tide.‹2› Ebb.',
      ['log.txt', url],
    ]);
  });

  test("Anthropic's passages are parts of one text, and each document has its own number", () => {
    const cited = (text, citation) => ({
      type: 'text',
      text,
      providerMetadata: { anthropic: { citations: [citation] } },
    });
    const parts = [
      { type: 'text', text: '- **Spring**: ' },
      cited('high', { type: 'char_location', document_index: 0, document_title: null }),
      source('https://unused.example'),
      cited(', wide', { type: 'char_location', document_index: 1, document_title: null }),
      cited(', rare', { type: 'search_result_location', source: 'https://c.example', title: 'C' }),
      cited('.\n', { type: 'char_location', document_index: 0, document_title: null }),
    ];
    expect(citedText(parts).text).toBe('- **Spring**: high, wide, rare.\n');
    expect(shownParts(...parts)).toEqual([
      'Spring: high‹1›, wide‹2›, rare‹3›.‹1›',
      [undefined, undefined, 'https://c.example'],
    ]);
  });

  test('with no citations in the text parts, marks count the source parts', () => {
    expect(shownParts(source('/a'), source('/b'), { type: 'text', text: 'A [2].' })).toEqual(['A ‹2›.', ['/a', '/b']]);
  });
});

test('a new list parses nothing again and keeps every element', () => {
  const text = '# A [1]\n\nB. **c** [2] ![d](/d.png) `e` [f](/f)\n\n| g [1] |\n|-|\n\n```js\nh\n```';
  const { markdown, all, host } = show({ text, plugins: [citations([])] });
  const { tree } = markdown;
  let before = all('*');
  const passages = [11, text.indexOf('`e`') + 3, text.length].map((end) => ({ start: 0, end }));
  for (const list of [SOURCES.slice(0, 1), SOURCES, [...SOURCES, { offsets: passages }]]) {
    markdown.update({ plugins: [citations(list)] });
    expect(markdown.tree).toBe(tree);
    expect(before.filter((element) => !element.isConnected)).toEqual([]);
    before = all('*');
  }
  expect(read(host)).toBe('A ‹1›B.‹4› c ‹2›  e‹4› fg ‹1›|h‹4›');
});

test('a chunk of a long paragraph makes no view for its earlier marks', () => {
  const url = vi.fn((address) => address);
  const text = 'A claim [1]. '.repeat(200);
  const { markdown, all } = show({ text, url, streaming: true, plugins: [citations(SOURCES)] });
  url.mockClear();
  markdown.update({ text: `${text}One more [2]. And` });
  expect([url.mock.calls, all('.rm-chip').length]).toEqual([[[SOURCES[1].url, 'link']], 201]);
});

test('a list that is changed in place is noticed', () => {
  const list = [];
  const { markdown, host } = show({ text: '[1] a', plugins: [citations(list)] });
  list.push(SOURCES[0]);
  markdown.update({ plugins: [citations(list)] });
  expect(read(host)).toBe('‹1› a');
});

describe('a chip', () => {
  test('is a link under the URL policy, or else a button', () => {
    const list = [SOURCES[0], { url: 'javascript:go()', title: '<b>' }, { url: 'https://refused.example' }];
    const url = (address) => (address.includes('refused') ? null : `${address}?seen`);
    const chips = show({ text: '[1-3]', url, plugins: [citations(list)] }).all('.rm-chip');
    expect(chips.map((chip) => [chip.localName, chip.getAttribute('href'), chip.ariaLabel])).toEqual([
      ['a', 'https://www.a.example/one?seen', 'Source 1: One'],
      ['button', null, 'Source 2: <b>'],
      ['button', null, 'Source 3'],
    ]);
  });

  test('in toHtml is a link with a title', () => {
    expect(toHtml('[1]', { plugins: [citations(SOURCES)] })).toContain(
      '<a href="https://www.a.example/one" title="One" target="_blank" rel="noopener noreferrer nofollow" class="rm-chip">',
    );
  });

  test('and its card can be wrapped or replaced', async () => {
    const components = {
      citation: ({ label, children }) => h('sup', { 'data-label': label }, children),
      citationCard: ({ source }) => h('q', {}, [source.snippet]),
    };
    const { all, texts } = show({ text: '[1]', components, plugins: [citations(SOURCES)] });
    all('sup[data-label="1"] > a')[0].focus();
    await vi.waitFor(() => expect(texts('.rm-card > q')).toEqual(['The first.']));
  });
});
