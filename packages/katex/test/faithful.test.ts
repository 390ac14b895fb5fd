// @vitest-environment jsdom
import { toHtml } from '@rillmark/core';
import { createKatex, katex } from '@rillmark/katex';
import { renderToString } from 'katex';
import { describe, expect, it } from 'vitest';
import { commandsFor } from '../src/commands.ts';
import { mend } from '../src/mend.ts';
import { withPercentSigns } from '../src/percent.ts';

const tex = String.raw;

function parsed(html: string) {
  const holder = document.createElement('div');
  holder.innerHTML = html;
  return holder;
}

const render = (text: string, streaming = false) => parsed(toHtml(text, { plugins: [katex], streaming }));
const display = (source: string) => render(`$$\n${source}\n$$`);
const inline = (source: string) => render(`So \\(${source}\\) it is`);
const failure = (page: Element) => page.querySelector('.rm-math-error')?.getAttribute('title');
const glyphs = (page: Element) =>
  failure(page) ?? page.querySelector('.katex-html')?.textContent.replaceAll('\u200b', '').replaceAll('\u00a0', ' ');

describe.each([
  ['display', display],
  ['inline', inline],
])('%s maths', (_, typeset) => {
  // KaTeX's HTML has a fraction's denominator first.
  it.each([
    [tex`15% \times 80 = 12`, '15%×80=12'],
    [tex`\frac{30%}{2} = 15%`, '230%=15%'],
    [tex`2.5 % + 1\,% = 3{,}5~%`, '2.5%+1%=3,5 %'],
    [tex`\boxed{50%}`, '50%'],
    [tex`p% \cdot (a+b)%`, 'p%⋅(a+b)%'],
    [tex`% \text{ error} = 5\%`, '% error=5%'],
    ['a % b = 0', 'a%b=0'],
    ['r = 20 % per year', 'r=20 % per year'],
    ['hash % size', 'hash % size'],
    ['E = mc^2 % mass and energy', 'E=mc2'],
    [tex`\text{20% off (in %)}`, '20% off (in %)'],
    [tex`\text{batch_size} = 64`, 'batch_size=64'],
    [tex`\textbf{a_b}\textit {c_d}\texttt{__init__}\mbox{e_f}\fbox{g_h}`, 'a_bc_d__init__e_fg_h'],
    [tex`\text{# of {R&D} 2^10} + #A`, '# of R&D 2^10+#A'],
    [tex`\text{a_b $x_1$ c_d}`, 'a_b x1 c_d'],
    [tex`\text{a_b from $5 to $10} + $3`, 'a_b from $5 to $10+$3'],
    [tex`\text{5 \mu m \times 20^\circ C m^{-1}}`, '5 μ m × 20∘ C m−1'],
    [tex`\textcolor{#f00}{\text{a_b}}\colorbox{#ff0}{c_d}`, 'a_bc_d'],
    [tex`\def\n#1{\text{n_#1}}\n{a}`, 'n_a'],
    [tex`\text{a_b}\verb|%_#|`, 'a_b%_#'],
    [tex`F = k x \tag{7}`, 'F=kx(7)'],
    [tex`F \tag*{eq_a}`, 'Feq_a'],
    [tex`\begin{aligned} a \tag{1} \\ b \tag*{B} \end{aligned}`, 'a(1)bB'],
    [tex`\begin{equation} p = 2q \label{eq:p_q} \end{equation}`, 'p=2q'],
    [tex`\begin{align} a &= b \tag{i} \\ c &= d \tag{ii} \end{align}`, 'ac=b=d(i)(ii)'],
    [tex`\begin{gather*} a \\ b \end{gather*}`, 'ab'],
    [tex`\begin{alignat*}{1} a &= b \end{alignat*}`, 'a=b'],
    [tex`\begin{equation*}\begin{split} a &= b \end{split}\end{equation*}`, 'a=b'],
    [tex`\begin{eqnarray*} a &=& b \\ c &<& \begin{matrix} 1 & 2 & 3 \end{matrix} \end{eqnarray*}`, 'ac=b<123'],
    [tex`\begin{multline} a + b \\ \shoveright{+ c} \tag{3} \end{multline}`, 'a+b+c(3)'],
    [tex`\begin{flalign*} a &= b && \end{flalign*}`, 'a=b'],
    [tex`\begin{displaymath} a \end{displaymath}`, 'a'],
    [tex`\begin{subequations}\begin{align} a \end{align}\end{subequations}`, 'a'],
    [tex`\begin{array}{@{}*{2}{c}p{2cm}} \multicolumn{2}{c}{a} & b \\ \cline{1-2} 1 & 2 & 3 \end{array}`, 'a12b3'],
    [tex`v = 5 \mbox{ metres per second}`, 'v=5 metres per second'],
    [tex`6 \slash 7`, '6/7'],
    [tex`\makebox[2cm][l]{a b}\parbox[t]{2cm}{c_d}\scalebox{2}{e}\bbox[yellow]{f}`, 'a bc_def'],
    [tex`\dv{f}{x} \abs*{y} \floor{z} \pmatrix{1 & 2} \eqno(4)`, 'dxdf∣y∣⌊z⌋(12)(4)'],
    [tex`\SI{9.8}{\meter\per\second\squared} \qty{5}{\kilo\gram\per\cubic\metre}`, '9.8ms−25kgm−3'],
    [tex`\si{m/s^2} \unit{\micro F} \si{J\per K} \ang{30}`, 'm/s2μFJ/K30∘'],
    [tex`\begin{tabular}{l|p{1cm}}\hline a b&$x_1$\\\cline{1-2}\multicolumn{2}{c}{c_d}\end{tabular}`, 'a bc_dx1'],
    [tex`\begin{cases*} x^2 & if so\end{cases*}`, '{x2if so'],
    [tex`\begin{bsmallmatrix} a & b \end{bsmallmatrix}`, '[ab]'],
    [tex`\eqref{eq:a_b} \ref{c}`, '(eq:a_b)c'],
    [tex`\DeclareMathOperator*{\best}{best} \best x`, 'bestx'],
    [tex`20\textdegree \vspace*{1em} \abs{x} \sgn y`, '20°∣x∣sgny'],
  ])('shows all of %s, and keeps it for copying', (source, shown) => {
    const page = typeset(source);
    expect(glyphs(page)).toBe(shown);
    expect(page.querySelector('annotation')?.textContent).toBe(source);
  });
});

describe('a % in a formula of several lines', () => {
  it.each([
    'a = 15%',
    tex`a = 15% \times 80 \\`,
    tex`a = 15 % \times 80`,
    tex`a &= 15\,% \\`,
    'a = 15 % of 80',
    'a = 15% increase',
    tex`\mathbf{15}%`,
    tex`\text{% change} = a`,
    tex`p% \cdot a`,
    tex`\Delta (%) = a`,
    'n % 2 = 0',
    tex`\text{Error} % = a`,
  ])('is a sign in %s', (line) => {
    expect(withPercentSigns(`${line}\nb`, false)).toBe(`${line.replace('%', '\\%')}\nb`);
  });

  it.each([
    '% 15 of them',
    '  % a = b }',
    'a = b % by symmetry',
    'a = b % + c',
    'a = 2 % the base case, 50% of all',
    'a = 2 % 基本',
    tex`a = 2 \\ % 2 + 2`,
    'a = x^2% squared',
    tex`\frac{1}{2}%`,
    'a +%',
  ])('starts a comment in %s', (line) => {
    const comment = line.slice(line.indexOf('%'));
    expect(withPercentSigns(`${line}\nb`, false)).toBe(`${line.replace(comment, '%')}\nb`);
    expect(withPercentSigns(`b\n${line}`, false)).toBe(`b\n${line.replace(comment, '%')}\n`);
  });
});

it('shows signs but no comment while a formula arrives', () => {
  const text = '$$\n\\begin{eqnarray*} % with {\na &=& \\frac{30%}{2} \\\\ % why\nb &=& \\text{c_d}';
  for (let end = 1; end <= text.length; end++) {
    expect(glyphs(render(text.slice(0, end), true)) ?? '').not.toMatch(/w|(?<!30)%/);
  }
  expect(glyphs(render(text, true))).toBe('ab=230%=c_d');
});

it.each([
  tex`\text{if $x_1^2$} \mathrm{a_b} \operatorname{c_d} 5\%`,
  tex`\newcommand{\abs}[1]{[#1]} \providecommand\norm{n} \abs{x} \norm`,
  'a % first\n+ \\alpha% second\nb',
])('keeps the rendering of %s', (source) => {
  const theirs = parsed(renderToString(source, { displayMode: true }));
  expect(display(source).querySelector('.math-display')?.innerHTML).toBe(theirs.innerHTML);
});

it('keeps display-only maths within its line', () => {
  const page = inline(tex`\sum_i x \tag{1}`);
  expect(page.querySelector('.math-inline > .katex .katex-tag')).not.toBeNull();
  expect(page.querySelector('.katex-display, math[display], .large-op')).toBeNull();
});

it('gives multline one number, and eqnarray one for each row', () => {
  const numbers = (name: string) => display(tex`\begin{${name}} a \\ b \end{${name}}`).querySelectorAll('.eqn-num');
  expect(['multline', 'eqnarray', 'displaymath'].map((name) => numbers(name).length)).toEqual([1, 2, 0]);
});

describe('an added command', () => {
  const names = Object.keys(commandsFor('')).filter((name) => !/@|Declare|rule$|cline|mspace/.test(name));

  it.each(names)('%s is one that KaTeX lacks, and is typeset', (name) => {
    const source = `${name}{a}{b}{c}`;
    expect(() => renderToString(source)).toThrow('Undefined control sequence');
    expect(glyphs(display(source))).toContain('c');
  });

  it('gives way to the options', () => {
    const plugins = [createKatex({ macros: { '\\abs': 'z' } })];
    expect(glyphs(parsed(toHtml('$\\abs$', { plugins })))).toBe('z');
  });

  it.each(Object.keys(commandsFor('')))('%s cannot hide the name of an environment', (name) => {
    for (const before of ['', '{a}', '{a}{b}']) {
      const page = display(tex`${name}${before}\begin{matrix}{alignat}{100}x\end{alignat}`);
      expect(failure(page)).toBeDefined();
    }
  });
});

describe('a mended formula', () => {
  it.each([
    [tex`\text{a_b}\kern-900em x`, 'moves by more than 20 em'],
    [tex`\begin{alignat}{99999}x\end{alignat}`, 'too many columns'],
    [tex`\DeclareMathOperator{\m#1}{#1{alignat}{999}x\end{alignat}}\m\begin{matrix}`, 'must be written out'],
    [tex`\text{a_b}\def\a{${'x+'.repeat(100)}}${'\\a'.repeat(500)}`, 'expands to too much'],
    [tex`\text{a_b}\nosuch`, 'Undefined control sequence'],
    [tex`\dv[2]{f}{x}`, 'Undefined control sequence'],
    [tex`\si{\meter\per\fortnight}`, 'Undefined control sequence'],
  ])('is still refused: %#', (source, reason) => {
    expect(failure(inline(source))).toContain(reason);
  });

  it.each(['\\text{^', '\\multicolumn{9}{c}{', '\\begin{array}{', '\\tag{', '\\dv{a}{', '\\si{'])(
    'grows in proportion: %s',
    (piece) => {
      const source = piece.repeat(400) + '}'.repeat(400);
      expect(mend(source).length).toBeLessThan(source.length * 6);
    },
  );
});
