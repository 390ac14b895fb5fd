import { MarkdownRecovery, parse, StreamParser, toHtml } from '@rillmark/core';
import { hideSpecialTokens } from '@rillmark/core/extras';
import { textOf } from '@rillmark/core/view';
import { playgroundSamples } from '@rillmark/samples';
import { describe, expect, it } from 'vitest';
import { finished, frame } from '../sketch.ts';

const visible = (text, options) => textOf(parse(text, options)).replace(/\s/g, '');

describe('the frames of a habit', () => {
  it.each([
    'So 2*2 + 2*3 and a*b*c or 2**8, un*believ*able.',
    'Call f(a, *args, **kwargs) on *.js and COUNT(*) now.',
    'Open __init__.py, _get_all or self._x if __name__ == 1.',
    'In C:\\Tools\\.cache\\_a there.',
    '**Answer: **42 and **Read****Add** it.',
    '- >= 10: high\n- > 5: low\n\n144.',
    '• a\n  ◦ b\n\n##Title\n\n[Status]: done\n',
    '| a | b |\n|-|-|-|\n| P(a|b) | 2 | 3 | 4 |\nSo it is.',
    'Try:```py\nx = 1```\n\n```sh\npwd\n```Then go on.',
    'import os\nprint(1)\n------------------------\nDone.',
    'Wait.<think>a</think>b\n\n◁think▷c◁/think▷d\n\n[THINK]e[/THINK]f\n</think>\ng',
    '<think>\n```py\nx\n</think>\nb',
    'a\ue200cite\ue202turn0search2\ue201 b</br>c',
    'So \\boxed{\\frac{1}{2}}.\n\n\\begin{align}\nx\n\\end{align}\n\nSo $$t = a\n+ b$$ ok',
    'Open late \\(Fridays only\\), and \\(x + 1\\).',
    '\\begin{gather} centres each line, as \\boxed{} frames it.',
    'So 2*a* + 5*b* it is.\n\n##42\n\n-\u00a0a\n\n1.\u3000b',
    '| a | $|x_i - y|^2$ |\n|-|-|\n| $8 | A$ 13 |\n',
    '+-----+\n| Box |\n+-----+',
    'Use <code> or <b> there, and Box<A>(x).',
    'import shutil\nshutil.rmtree(a)\n',
    'See [a](/my files/b.pdf) and https://a.com/x[1] now.',
  ])('show nothing that the finished text lacks: %j', (text) => {
    const whole = visible(text);
    for (let end = 0; end <= text.length; end++) {
      const shown = visible(text.slice(0, end), { streaming: true });
      expect(whole.slice(0, shown.length), text.slice(0, end)).toBe(shown);
    }
  });

  it.each([
    ['so \\boxed{\\frac{1', 'p(so inlineMath?(\\boxed{\\frac{1))', 'so \\boxed{\\frac{1}}'],
    ['\\begin{align}\nx', 'math?(\\begin{align}\nx)', '\\begin{align}\nx\n\\end{align}'],
    ['```js\na();`', 'code?{js}(a();)', '```js\na();\n```'],
    ['◁think▷a◁/th', 'think?(p(a))', '◁think▷a\n</think>'],
    ['##Ti', 'heading?{2}(Ti)', '##Ti'],
  ])('of %j has a pending node', (text, expected, recovered) => {
    expect(frame(text)).toBe(expected);
    expect(MarkdownRecovery.recover(text)).toBe(recovered);
  });
});

it.each(playgroundSamples)('no frame of the sample "$id" shows what its finished text lacks', ({ text }) => {
  const shownOf = (tree) => textOf(tree).replace(/\s/g, '');
  // Footnotes stay last, while text arrives in front of them.
  const body = (tree) => ({ ...tree, children: tree.children.filter(({ type }) => type !== 'footnoteDefinition') });
  const whole = shownOf(body(parse(text)));
  const parser = new StreamParser();
  const wrong = [];
  for (let at = 0; at < text.length; at++) {
    parser.write(text[at]);
    if (!whole.startsWith(shownOf(body(parser.snapshot())))) wrong.push(text.slice(Math.max(0, at - 30), at + 1));
  }
  expect(wrong).toEqual([]);
});

it('a formula of several thousand characters stays one when it closes', () => {
  const tex = `${'x + '.repeat(1000)}y`;
  expect(finished(`So $${tex}$`)).toBe(`p(So inlineMath(${tex}))`);
});

describe('in HTML', () => {
  it('an empty reasoning block is nothing, once it has closed', () => {
    expect(toHtml('<think>\n\n</think>\n\na')).toBe(toHtml('a'));
    expect(toHtml('<think>', { streaming: true })).toContain('Thinking…');
  });

  it("a callout's title holds Markdown", () => {
    const text = '> [!NOTE] Read **first** [x](javascript:a)\n> a';
    expect(parse(text).children[0].title).toBe('Read **first** [x](javascript:a)');
    expect(toHtml(text)).toContain('Read <strong>first</strong>');
    expect(toHtml(text)).not.toContain('javascript');
    expect(parse('> [!NOTE] Plain').children[0]).not.toHaveProperty('titleChildren');
  });

  it('a fence that cites lines has the language of its file', () => {
    expect(toHtml('```12:20:src/a.ts\nx\n```')).toContain('class="language-ts"');
  });
});

describe('a plugin', () => {
  it('gets a citation marker first', () => {
    const match = (text) => {
      const [typed, source] = /^\ue200cite\ue202(\w+)\ue201/.exec(text) ?? [];
      return typed && { length: typed.length, node: { type: 'inlineCode', value: source } };
    };
    const plugins = [{ name: 'cite', inline: [{ trigger: '\ue200', match }] }];
    expect(finished('a\ue200cite\ue202turn1\ue201', { plugins })).toBe('p(ainlineCode(turn1))');
  });

  it('hides special tokens outside code', () => {
    const plugins = [hideSpecialTokens];
    expect(finished('a<|endoftext|><｜end▁of▁sentence｜> `<|b|>` f <| x |> g', { plugins })).toBe(
      'p(a inlineCode(<|b|>) f <| x |> g)',
    );
    expect(frame('a<|endof', { plugins })).toBe('p(a)');
  });
});
