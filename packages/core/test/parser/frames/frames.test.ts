import { MarkdownRecovery, parse, StreamParser, toHtml } from '@rillmark/core';
import { samples } from '@rillmark/samples';
import { describe, expect, it } from 'vitest';
import { TAGS } from '../generate.ts';
import { finished, frame, sketch } from '../sketch.ts';

const options = { tags: TAGS };

describe('a frame', () => {
  it.each([
    ['**bo', 'p(strong?(bo))', '**bo**'],
    ['**bo*', 'p(strong?(bo))', '**bo**'],
    ['**a *b', 'p(strong?(a em?(b)))', '**a *b***'],
    ['$c = \\', 'p(inlineMath?(c =))', '$c =$'],
    ['**a *$', 'p(strong?(a ))', '**a**'],
    ['`co', 'p(inlineCode?(co))', '`co`'],
    ['~~de', 'p(delete?(de))', '~~de~~'],
    ['\\(x^', 'p(inlineMath?(x^))', '\\(x^\\)'],
    ['$$\nx^', 'math?(x^)', '$$\nx^\n$$'],
    ['```js\na', 'code?{js}(a)', '```js\na\n```'],
    ['```js\na\n``', 'code?{js}(a)', '```js\na\n```'],
    ['> ```\n> a', 'blockquote(code?(a))', '> ```\n> a\n> ```'],
    ['<tip>\na', 'tip?(p(a))', '<tip>\na\n</tip>'],
    ['<raw>\na</r', 'raw?(a)', '<raw>\na</raw>'],
    ['::: tip\na', 'callout?{tip}(p(a))', '::: tip\na\n:::'],
    ['[text](https://exa', 'p(link?(text))', 'text'],
    ['a ![cat](https://exa', 'p(a image?(cat))', 'a '],
    ['| a | b', 'table?(row?(cell(a)cell(b)))', '| a | b\n| --- | --- |'],
    ['| a | b |\n|--', 'table?(row(cell(a)cell(b)))', '| a | b |\n| --- | --- |'],
  ])('of %j shows a pending node', (text, expected, recovered) => {
    expect(frame(text, options)).toBe(expected);
    expect(MarkdownRecovery.recover(text, options)).toBe(recovered);
  });

  it.each(['*', '-', '2.', '#', '``', '```j', '<', '<deta', '&am', '\\', '$', '[', '[te', '> [!NO', '- [x', '\ud83c'])(
    'holds back %j',
    (marker) => {
      expect(toHtml(`a\n\n${marker}`, { streaming: true })).toBe(toHtml('a'));
      expect(MarkdownRecovery.recover(`a\n\n${marker}`).trimEnd()).toBe('a');
    },
  );

  it.each(['12*8', 'snake_case', 'lo<hi', '$5 and', 'is ___, so', 'Hello!'])('shows %j as typed', (text) => {
    expect(frame(text)).toBe(`p(${text})`);
    expect(MarkdownRecovery.recover(text)).toBe(text);
  });

  it.each(['a\n-', 'a\n- ', 'a\n=', 'a\n--'])('of %j does not flash a heading', (text) => {
    expect(frame(text)).toBe('p(a)');
  });

  it('takes a pipe for a header only once in a paragraph', () => {
    expect(frame('a\n| b')).toBe('p(a)table?(row?(cell(b)))');
    expect(frame('| a\nb\n| c', { breaks: false })).toBe('p(| a\nb\n| c)');
  });

  it('shows a footnote mark before its definition', () => {
    expect(frame('a[^1] b')).toBe('p(afootnoteReference(1) b)');
  });

  it('stops holding back at the end of the line, and after 200 characters', () => {
    expect(frame('a [b\n')).toBe('p(a [b)');
    expect(frame(`a [${'b'.repeat(199)}`)).toBe('p(a )');
    expect(frame(`a [${'b'.repeat(200)}`)).toBe(`p(a [${'b'.repeat(200)})`);
  });

  it('hides an opened destination however long it is', () => {
    expect(frame(`[a](https://${'b'.repeat(5000)}`)).toBe('p(link?(a))');
  });
});

describe('the end of the stream', () => {
  it.each(['**bo', '`co', '[text](/exa', '| a | b', 'a &am'])('leaves %j unrepaired', (text) => {
    const parser = new StreamParser();
    parser.write(text);
    parser.snapshot();
    parser.end();
    expect(sketch(parser.snapshot())).toBe(`p(${text})`);
    expect(finished(text)).toBe(`p(${text})`);
  });
});

describe('recovered Markdown', () => {
  it.each([
    ['![a][r]\n\n[r]: https://e.example/q', '![a][r]\n\n'],
    ['[q]: /a\n[r]: /hal', '[q]: /a\n'],
    ['[q]: /a\n', '[q]: /a\n'],
  ])('of %j holds no half of an address', (text, recovered) => {
    expect(MarkdownRecovery.recover(text)).toBe(recovered);
  });

  /** A mark with no definition has no form in Markdown, and shows as typed. */
  const words = (node) => {
    if (node.type === 'footnoteReference') return `[^${node.label}]`;
    return (node.children?.map(words).join('') ?? node.value ?? '').replace(/\s/g, '');
  };

  it.each(samples)('shows the words of the frame, all through "$id"', ({ text }) => {
    for (let length = 1; length < text.length; length++) {
      const prefix = text.slice(0, length);
      const recovered = MarkdownRecovery.recover(prefix);
      expect(words(parse(recovered)), recovered.slice(-80)).toBe(words(parse(prefix, { streaming: true })));
    }
  });
});
