// @vitest-environment jsdom
import { toHtml } from '@rillmark/core';
import { mount } from '@rillmark/core/dom';
import { createKatex, katex } from '@rillmark/katex';
import { renderToString } from 'katex';
import { describe, expect, it, vi } from 'vitest';
import { complete } from '../src/complete.ts';

function parsed(html: string) {
  const holder = document.createElement('div');
  holder.innerHTML = html;
  return holder;
}

const render = (text: string, plugin = katex, streaming = false) =>
  parsed(toHtml(text, { plugins: [plugin], streaming }));
const typesetTex = (element: Element) => element.querySelector('annotation')?.textContent;
const failure = (element: Element) => element.querySelector('.rm-math-error')?.getAttribute('title');

describe('a finished formula', () => {
  it.each([
    'x^2 + y_1',
    '\\sqrt{\\frac{a}{b}} \\xrightarrow{f} \\cancel{c}',
    'a < b \\text{ & "c" > \'d\' &lt;}'.replaceAll('&', '\\&'),
    '\\begin{pmatrix} 1 & 2 \\\\ 3 & 4 \\end{pmatrix} \\tag{1}',
    '\\begin{aligned} a &= b \\\\ &= \\overbrace{c}^{d} \\end{aligned}',
    '\\color{red} \\text{面积} \\hspace{2em} \\boxed{x}',
  ])('is the same DOM as KaTeX gives: %s', (tex) => {
    const ours = render(`$$\n${tex}\n$$`).querySelector('.math-display');
    const theirs = parsed(renderToString(tex, { displayMode: true, strict: 'ignore' }));
    expect(ours?.innerHTML).toBe(theirs.innerHTML);
  });

  it('has MathML within a line', () => {
    expect(render('so $x^2$ it is').querySelector('p > .math-inline math msup')?.textContent).toBe('x2');
  });

  it('shows its source if it is bad', () => {
    const page = render('$\\nosuch{<b>}$');
    expect(page.textContent?.trim()).toBe('\\nosuch{<b>}');
    expect(failure(page)).toContain('Undefined control sequence');
  });

  it.each(['\\href{/a}{x}', '\\url{/a}', '\\includegraphics{/a.png}', '\\htmlId{a}{x}', '\\htmlStyle{top:9px}{x}'])(
    'is not trusted with %s',
    (tex) => {
      const page = render(`$${tex}$`);
      expect(page.querySelector('.katex')).not.toBeNull();
      expect(page.querySelector('a, img, mglyph, [href], [id], [style*="9px"]')).toBeNull();
    },
  );

  it('prints nothing to the console', () => {
    const spies = (['log', 'warn', 'error'] as const).map((level) => vi.spyOn(console, level));
    expect(render('$\\message{a}\\errmessage{b}\\show c é$').querySelector('.katex-html')?.textContent).toContain('e');
    for (const spy of spies) expect(spy).not.toHaveBeenCalled();
    vi.restoreAllMocks();
  });
});

describe('limits', () => {
  it('caps a size', () => {
    expect(render('$\\rule{900em}{900em}$').querySelector('mspace')?.getAttribute('width')).toBe('20em');
  });

  it.each([
    ['\\kern-900em x', 'moves by more than 20 em'],
    ['\\raisebox{-900em}{x}', 'moves by more than 20 em'],
    ['\\def\\a{\\a}\\a', 'Too many expansions'],
    [`\\def\\a{${'x+'.repeat(100)}}${'\\a'.repeat(500)}`, 'expands to too much'],
    ['\\begin{alignat}{99999}x\\end{alignat}', 'too many columns'],
    ['\\begin{alignat}{9 9999}x\\end{alignat}', 'too many columns'],
    ['\\def\\n{99999}\\begin{alignedat}\\n x\\end{alignedat}', 'too many columns'],
    ['\\def\\e{alignat}\\begin{\\e}{99999}x\\end{\\e}', 'must be written out'],
    ['\\let\\b\\begin{matrix}\\b{alignat}{9999}x\\end{alignat}', 'must be written out'],
    ['\\@firstoftwo\\begin{matrix}{alignat}{9999}x\\end{alignat}', 'must be written out'],
    ['\\def\\m#1{#1{alignat}{9999}}\\m\\begin{matrix}x\\end{alignat}', 'must be written out'],
    ['\\rule[-900em]{1em}{1em}', 'moves by more than 20 em'],
    ['a\\\\[-900em]b', 'moves by more than 20 em'],
    ['\\def\\arraystretch{9000}\\begin{matrix}a\\\\b\\end{matrix}', 'taller than 300 em'],
    [`\\def\\arraystretch{${'9'.repeat(30)}}\\begin{matrix}a\\\\b\\end{matrix}`, 'taller than 300 em'],
    ['x'.repeat(10_001), 'longer than 10000 characters'],
  ])('refuses formula %#', (tex, reason) => {
    expect(failure(render(`$$\n${tex}\n$$`))).toContain(reason);
  });

  it.each(['{alignat}{2}', '{alignat*} { 12 }', '{alignedat}2'])('lets \\begin%s pass', (start) => {
    const tex = `\\begin${start} a &= b \\end${start.slice(0, start.indexOf('}') + 1)}`;
    expect(toHtml(`$$\n${tex}\n$$`, { plugins: [katex] })).toContain('<mtable');
  });

  it('lets a derivation of 150 lines pass', () => {
    const tex = `\\begin{aligned}${'a &= b\\\\'.repeat(150)}\\end{aligned}`;
    expect(toHtml(`$$\n${tex}\n$$`, { plugins: [katex] })).toContain('<mtable');
  });

  it('lets the longest honest formula pass', () => {
    const tex = '\\frac{a}{b}+x^2+'.repeat(620);
    expect(toHtml(`$$\n${tex}\n$$`, { plugins: [katex] })).not.toContain('rm-math-error');
  });
});

describe('macros', () => {
  it('come from the options', () => {
    const plugin = createKatex({ macros: { '\\half': '\\frac{1}{2}' } });
    expect(render('$\\half$', plugin).querySelector('mfrac')?.textContent).toBe('12');
  });

  it('are followed when a page gets a plugin with others', () => {
    const plugins = (letter: string) => [createKatex({ macros: { '\\own': letter } })];
    const page = document.createElement('div');
    const view = mount(page, { text: '$\\own$', plugins: plugins('a') });
    view.update({ plugins: plugins('b') });
    expect(page.querySelector('mi')?.textContent).toBe('b');
    view.destroy();
  });

  it('stay within the formula that defines them', () => {
    const [first, second] = render('$\\gdef\\own{y}\\own$ and $\\own$').querySelectorAll('.math-inline');
    expect(first.querySelector('mi')?.textContent).toBe('y');
    expect(failure(second)).toContain('Undefined control sequence');
  });

  it('include chemistry once mhchem is imported', async () => {
    expect(failure(render('$\\ce{H2O}$'))).toContain('Undefined control sequence');
    await import('../src/mhchem.ts');
    expect(render('$\\ce{H2O}$').querySelector('msub mn')?.textContent).toBe('2');
  });
});

describe('an unfinished formula', () => {
  it.each([
    ['x + \\in', 'x + '],
    ['x^', 'x'],
    ['\\sqrt{a_{1', '\\sqrt{a_{1}}'],
    ['\\left( \\{ a', '\\left( \\{ a\\right.'],
    ['\\begin{cases} a \\\\', '\\begin{cases} a \\\\\\end{cases}'],
    ['\\begin{cases} a \\end{ca', '\\begin{cases} a \\end{cases}'],
    ['\\leftarrow {a} b', '\\leftarrow {a} b'],
  ])('%s is read as %s', (tex, expected) => {
    expect(complete(tex)).toBe(expected);
  });

  it('never shows an error or its source, and never goes blank again', () => {
    const text =
      '$$\n\\begin{aligned} x &= \\frac{-b \\pm \\sqrt{b^2}}{2a} \\\\ y &= \\left( \\sum_{i=1}^n i \\right) \\end{aligned}\n$$';
    const page = document.createElement('div');
    const view = mount(page, { plugins: [katex], streaming: true });
    let drawn = false;
    for (let end = 1; end <= text.length; end++) {
      view.update({ text: text.slice(0, end) });
      expect(failure(page)).toBeUndefined();
      if (drawn) expect(page.querySelector('.katex-html')?.textContent).not.toContain('\\');
      if (drawn) expect(page.querySelector('.katex')).not.toBeNull();
      drawn ||= page.querySelector('mi') !== null;
    }
    expect(typesetTex(page)).toBe(text.slice(3, -3));
    view.destroy();
  });

  it('keeps its last good rendering, but not for another formula', () => {
    const page = document.createElement('div');
    const view = mount(page, { plugins: [katex], streaming: true, text: '\\(a + b' });
    view.update({ text: '\\(a + b \\frac{1' });
    expect(typesetTex(page)).toBe('a + b');
    view.update({ text: '\\(c \\frac{1' });
    expect(page.querySelector('.math-inline')?.textContent).toBe('');
    view.destroy();
  });
});
