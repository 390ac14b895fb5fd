import { parse, toHtml } from '@rillmark/core';
import { headingIds } from '@rillmark/core/extras';
import { Controller } from '@rillmark/core/view';
import { expect, test } from 'vitest';
import { createRandom, OutlineRenderer, readHtml, shownText } from '../support.ts';

const words = (list) => list.trim().split(/\s+/);

// Written out here, so that widening the library's own lists fails this test.
const HTML_TAGS = words(`a abbr b bdi bdo blockquote br caption center cite code col colgroup dd del details dfn div dl
  dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p pre q rp rt ruby s samp section small span
  strike strong sub summary sup table tbody td tfoot th thead time tr tt u ul var wbr`);
const SAFE_TAGS = new Set([...HTML_TAGS, 'input', 'card']);
const SAFE_ATTRIBUTES = new Set(
  words(`align alt checked class colspan datetime decoding dir disabled height href id lang loading open referrerpolicy
  rel reversed role rowspan scope span src start target title type value width`),
);

const TAGS = [
  ...HTML_TAGS,
  ...words('a a p li ul table table tr td details summary think card card source'),
  ...words('script style iframe object embed form input button svg math base meta link textarea template SCRIPT'),
];
const URLS = [
  ...words(`javascript:go() JAVASCRIPT:go() java&#9;script:go() &#106;avascript:go() javascript&colon;go() vbscript:go()
  data:text/html,x data:image/svg+xml,x https://a.example/"onload="go() //a.example /a #a mailto:a@b.example`),
  ' javascript:go()',
  'java\tscript:go()',
];
const ATTRIBUTES = words(`href src href src onclick ONERROR style id name class srcset srcdoc action formaction
  xlink:href is title open colspan type dir __proto__ innerHTML`);
const MARKDOWN = [
  ...words('* ** _ ` ~~ $ $$ \\( \\) \\[ [ ] ( ) ![ < > " \' & &lt; <!-- --> <![CDATA[ <? | word [^1] [x] \\'),
  ...[
    '\n',
    '\n',
    '\n\n',
    '\n\n',
    ' ',
    '\0',
    '\ud83c',
    '\n- ',
    '\n- [x] ',
    '\n1. ',
    '\n> ',
    '\n# ',
    '\n    ',
    '\n---\n',
  ],
  ...['\n```a" onclick="go()\n', '\n```\n', '\n| a | b |\n|-|:-:|\n| ', '\n[^1]: ', '\n> [!NOTE]\n', '\n::: tip '],
];
const OPTIONS = [
  {},
  { tags: { card: { attributes: ATTRIBUTES }, source: {}, script: {}, iframe: { attributes: ['src'] } } },
  { dialect: 'gfm' },
  { dialect: 'commonmark' },
  { html: 'escape' },
  { imageOrigins: [] },
];

function faultsOf({ tag, attrs }, options) {
  const faults = SAFE_TAGS.has(tag) ? [] : [tag];
  if (tag === 'input' && !(attrs.type === 'checkbox' && 'disabled' in attrs)) faults.push('enabled input');
  for (const [name, value] of Object.entries<string>(attrs)) {
    const isRegistered = 'data-rm-tag' in attrs && /^(srcset|(form)?action|xlink:href)$/.test(name);
    if (!SAFE_ATTRIBUTES.has(name) && !/^(data-rm|aria)-/.test(name) && !isRegistered) faults.push(name);
    if (name === 'id' && !/^rm-\w+-(fn|ref)-/.test(value)) faults.push(`id ${value}`);
    if (name === 'class' && !/^(language|math)-\S+$/.test(value)) faults.push(`class ${value}`);
    if (!/(href|src|action)$/.test(name) || !URL.canParse(value, 'https://own.example')) continue;
    const { protocol, origin } = new URL(value, 'https://own.example');
    if (!/^(https?|mailto|tel):$/.test(protocol)) faults.push(value);
    if (name === 'src' && options.imageOrigins && origin !== 'https://own.example') faults.push(value);
  }
  return faults;
}

function expectInert(tree, options, input) {
  const { elements, outline } = readHtml(toHtml(tree, options));
  const faults = elements.flatMap((element) => faultsOf(element, options));
  const meant = new OutlineRenderer();
  meant.render(tree, options);
  // The browser finds the very elements that were meant, so hydration holds.
  if (faults.length || outline !== meant.outline) {
    expect({ faults, outline }, JSON.stringify(input)).toEqual({ faults: [], outline: meant.outline });
  }
}

function hostileText({ pick, below }) {
  const attribute = () => ` ${pick(ATTRIBUTES)}=${pick(['"_"', "'_'", '_', '{"_"}']).replace('_', pick(URLS))}`;
  const pieces = [
    () => pick(MARKDOWN),
    () => pick(MARKDOWN),
    () => `<${pick(TAGS)}>`,
    () => `<${pick(TAGS)}>`,
    () => `</${pick(TAGS)}>`,
    () => `<${pick(TAGS)}${attribute()}${below(2) ? attribute() : ''}${pick(['>', '/>', ''])}`,
    () => pick(['[a](_)', '![a](<_> "b")', '<_>', '\n[x]: _\n', '](_)', '<a href="_">']).replace('_', pick(URLS)),
  ];
  return Array.from({ length: 4 + below(14) }, () => pick(pieces)()).join('');
}

/** Set FUZZ_RUNS for a longer search. */
const TEXTS = Number(process.env.FUZZ_RUNS ?? 120);

test('no prefix of hostile text throws, gives anything active, or is restructured by a browser', () => {
  for (let seed = 0; seed < TEXTS; seed++) {
    const text = hostileText(createRandom(seed));
    const errors = [];
    const options = { ...OPTIONS[seed % OPTIONS.length], onError: (error) => errors.push(error) };
    for (let length = 1; length <= text.length; length++) {
      const prefix = text.slice(0, length);
      expectInert(parse(prefix, { ...options, streaming: true }), options, prefix);
    }
    expectInert(parse(text, options), options, text);
    expect(errors, JSON.stringify(text)).toEqual([]);
  }
}, 0);

const TYPES = words(`element element element element element element paragraph heading blockquote list listItem table
  tableRow tableCell code math inlineMath inlineCode html text text text link image emphasis break callout
  thematicBreak definition footnoteReference footnoteDefinition root unknown constructor __proto__`);
const JUNK = [
  null,
  undefined,
  7,
  true,
  '',
  '"><script>',
  [],
  {},
  { kind: 'element', tag: 'script', attrs: {}, children: [] },
];

function hostileNode(random, depth) {
  const { pick, below } = random;
  const orJunk = (value) => (below(12) ? value : pick(JUNK));
  const fields = {
    type: pick(TYPES),
    name: pick(TAGS),
    attributes: { [pick(ATTRIBUTES)]: orJunk(pick(URLS)), [pick(ATTRIBUTES)]: orJunk(pick(URLS)) },
    children: Array.from({ length: depth && below(4) }, () => hostileNode(random, depth - 1)),
    value: pick(['<script>go()</script>', 'word', ' ', '\n']),
    url: pick(URLS),
    lang: pick(['js', 'a fixed', '" onclick="']),
    depth: pick([1, 9, '1 onclick=go()']),
    checked: pick([true, null]),
    ordered: pick([true, false]),
    align: [pick(['left', '"><script>'])],
    ...Object.fromEntries(words('title alt kind identifier meta start number').map((key) => [key, '"><i>'])),
  };
  return orJunk(Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, orJunk(value)])));
}

test('nor does any tree from outside, however it is nested or malformed', () => {
  for (let seed = 0; seed < TEXTS * 10; seed++) {
    const random = createRandom(seed);
    const tree = { type: 'root', children: [hostileNode(random, 5), hostileNode(random, 3)] };
    const options = { ...OPTIONS[seed % OPTIONS.length], onError() {} };
    expectInert(tree, options, seed);
    shownText(new Controller('a').update({ ...options, tree }));
  }
}, 0);

test.each(['blockquote', 'emphasis', 'list', 'table', 'link', 'unknown'])(
  'a tree of 20,000 nested %s nodes keeps its text',
  (type) => {
    let node = { type: 'text', value: 'bottom' };
    for (let depth = 0; depth < 20_000; depth++) node = { type, url: '/', children: [node] };
    const tree = { type: 'root', children: [node] };
    expect(readHtml(toHtml(tree)).text).toBe('bottom');
    expect(shownText(new Controller('a').update({ tree }))).toBe('bottom');
    expectInert(tree, {}, type);
  },
);

test('a heading from outside cannot choose its tag', () => {
  const heading = { type: 'heading', depth: 'tml', data: { slug: 'a' }, children: [] };
  expect(toHtml({ type: 'root', children: [heading] }, { plugins: [headingIds] })).toBe('<h6 dir="auto"></h6>\n');
});

test('code with no value gives its component empty text', () => {
  const tree = { type: 'root', children: [{ type: 'inlineCode' }] };
  expect(shownText(new Controller('a').update({ tree, components: { inlineCode: 'Code' } }))).toBe('');
});
