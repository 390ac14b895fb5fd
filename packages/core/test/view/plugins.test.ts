import { parse, StreamParser, toHtml } from '@rillmark/core';
import { emoji, headingIds, ins, mark, sub, sup } from '@rillmark/core/extras';
import { fragment, h, live } from '@rillmark/core/view';
import remarkGemoji from 'remark-gemoji';
import { describe, expect, test, vi } from 'vitest';
import { readHtml } from './support.ts';

const read = (markdown, plugins, options?) => readHtml(toHtml(markdown, { plugins, ...options }));
const forCode = (view) => ({ name: 'test', views: { inlineCode: view } });
const fail = () => {
  throw new Error('broken');
};

describe('syntax', () => {
  const mentions = {
    name: 'mentions',
    inline: [
      {
        trigger: '@',
        match(text) {
          const name = /^@\{(\w+)\}/.exec(text)?.[1];
          const node = { type: 'link', url: `/u/${name}`, children: [{ type: 'text', value: name }] };
          return name ? { length: name.length + 3, node } : undefined;
        },
        partial: (text) => /^@(\{\w*)?$/.test(text),
      },
    ],
  };

  test('applies outside code only', () => {
    expect(read('@{ada} `@{bo}`', [mentions]).outline).toBe('«p:«a:ada»«code:@{bo}»»');
  });

  test('is held back while it may yet match', () => {
    expect(read('Ask @{ad', [mentions], { streaming: true }).text).toBe('Ask');
    expect(read('Ask @{ad', [mentions]).text).toBe('Ask @{ad');
  });
});

describe('transforms', () => {
  test('a remark transformer runs as it is', () => {
    const gemoji = { name: 'gemoji', transform: remarkGemoji() };
    expect(read('# :tada:\n\n- **:+1:** `:+1:`', [gemoji]).outline).toBe('«h1:🎉»«ul:«li:«strong:👍»«code::+1:»»»');
  });

  test('a finished block is not transformed again', () => {
    const transform = vi.fn();
    const parser = new StreamParser({ plugins: [{ name: 'count', transform }] });
    parser.write(`${'Done.\n\n'.repeat(50)}Open`);
    parser.snapshot();
    transform.mockClear();
    parser.write(' still');
    parser.snapshot();
    expect(transform).toHaveBeenCalledOnce();
  });

  test('what a transform adds is sanitised', () => {
    const transform = (tree) => {
      tree.children[0].children = [
        { type: 'html', value: '<script>' },
        { type: 'link', url: 'javascript:go()', children: [{ type: 'text', value: 'a' }] },
      ];
    };
    expect(read('a', [{ name: 'test', transform }]).outline).toBe('«p:<script>a»');
  });
});

describe('views', () => {
  test('come in order, and each can wrap the next', () => {
    const wrap = (tag) => forCode((node, context) => h(tag, {}, [context.next(node)]));
    expect(read('`a`', [wrap('b'), forCode(() => undefined), wrap('i')]).outline).toBe('«p:«b:«i:«code:a»»»»');
  });

  const active = fragment([
    h('script', {}, ['go()']),
    h('IFRAME'),
    h('b onclick=go()'),
    h('#raw', {}, ['<script>']),
    h('a', { href: ' java\tscript:go()', onClick: 'go()', 'a onload': 'go()', innerHTML: '<i>', style: 'color:red' }, [
      'a',
    ]),
  ]);

  test.each([
    ['a view', () => active],
    ['a widget', () => live(() => ({ render: () => active }), {})],
  ])('%s cannot give anything active', (_, view) => {
    const { outline, all } = read('`a`', [forCode(view)]);
    expect([outline, all('a')[0].attrs]).toEqual(['«p:«a:a»»', { style: 'color:red' }]);
  });

  test.each([
    ['a view', fail],
    ['a widget', () => live(fail, {})],
    ['a widget’s render', () => live(() => ({ render: fail }), {})],
  ])('%s that throws leaves the base view', (_, view) => {
    const onError = vi.fn();
    expect(read('`a`', [forCode(view)], { onError }).outline).toBe('«p:«code:a»»');
    expect(onError).toHaveBeenCalledExactlyOnceWith(new Error('broken'));
  });
});

describe('extras', () => {
  const all = [mark, ins, sub, sup, emoji];

  test.each([
    ['==a *b*==', '«mark:a«em:b»»'],
    ['++a++', '«ins:a»'],
    ['H~2~O ~~a~~', 'H«sub:2»O«del:a»'],
    ['x^2^', 'x«sup:2»'],
    ['x^2 + y^2', 'x^2+y^2'],
    ['C++ and C++, a == b == c', 'C++andC++,a==b==c'],
    [':tada::+1: :nope: :constructor: 10:100:', '🎉👍:nope::constructor:10:100:'],
  ])('%j', (markdown, outline) => {
    expect(read(markdown, all).outline).toBe(`«p:${outline}»`);
  });

  test('are off by default', () => {
    expect(read('==a== ++b++ H~2~O x^2^ :tada:', []).elements).toHaveLength(1);
  });

  test('half an emoji is held back, and other words after a colon are not', () => {
    const shown = (markdown) => read(markdown, [emoji], { streaming: true }).text;
    expect([shown('Yes :ta'), shown('Yes :qq'), shown('Note:')]).toEqual(['Yes', 'Yes :qq', 'Note:']);
  });

  test('heading ids are distinct, and links reach them', () => {
    const markdown = '# Step 1\n\n# *Step*\n\n# Step\n\n[up](#step)';
    const { all } = read(markdown, [headingIds], { idPrefix: 'a-' });
    expect(all('h1').map(({ attrs }) => attrs.id)).toEqual(['a-h-step-1', 'a-h-step', 'a-h-step-1-1']);
    expect(all('a')[0].attrs.href).toBe('#a-h-step');
  });

  test('give the same tree however the text arrives', () => {
    const options = { plugins: [...all, headingIds] };
    const markdown = '# Step\n\n==a== :tada: H~2~O\n\n# Step\n\nEnd';
    const parser = new StreamParser(options);
    for (let length = 1; length <= markdown.length; length++) {
      parser.write(markdown[length - 1]);
      expect(parser.snapshot()).toEqual(parse(markdown.slice(0, length), { ...options, streaming: true }));
    }
  });
});
