import { readFileSync } from 'node:fs';
import { parse } from '@rillmark/core';
import { describe, expect, it } from 'vitest';
import { HABITS } from '../../../src/parser/llm/habits.ts';
import { EVERYTHING, randomFrom, rounds, soup, TAGS } from '../generate.ts';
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
  'stars as operators': [
    ['2*2 + 2*3 = 10', AS_TYPED],
    ['x*y*z and width*height*depth', AS_TYPED],
    ['(1/4)*1 + (3/4)*(2/3)', AS_TYPED],
    ['|a|*|b| + |c|*|d|', AS_TYPED],
    ['2*π*r and 5%*2', AS_TYPED],
    ['単価*3 + 送料*2', AS_TYPED],
    ['x**2 + y**n, 2**bits and 10**-3', AS_TYPED],
    ['**so 2**8 is big**', 'p(strong(so 2**8 is big))'],
    ['*so a*b is small*', 'p(em(so a*b is small))'],
    ['*un*safe, un*believ*able, **1**st and H**2**O', 'p(em(un)safe, unem(believ)able, strong(1)st and Hstrong(2)O)'],
    ['st**r**awbe**rr**y', 'p(ststrong(r)awbestrong(rr)y)'],
    ['is**very good** and **Step one**Do it', 'p(isstrong(very good) and strong(Step one)Do it)'],
    ['*Nature, 12*(3)', 'p(em(Nature, 12)(3))'],
  ],
  'stars as wildcards': [
    ['COUNT(*) and COUNT(*)', AS_TYPED],
    ['**COUNT(*)**', 'p(strong(COUNT(*)))'],
    ['SELECT a.*, b.* and "*" or "*"', AS_TYPED],
    ['*.js, *.* and *_test.go or foo_*', AS_TYPED],
    ['src/**/*.ts, **/*.js and **/dist/**', AS_TYPED],
    ['x /* one */ y /* two */', AS_TYPED],
    ['int *p = (int*)f()', AS_TYPED],
    ['.*foo.*', AS_TYPED],
    ['(a, *args, **kwargs) and b**', AS_TYPED],
    ['*args*, **.NET**, *.env* and **src/**', 'p(em(args), strong(.NET), em(.env) and strong(src/))'],
    ['**A**/**B**', 'p(strong(A)/strong(B))'],
  ],
  'bold with odd markers': [
    ['**Answer: **42', 'p(strong(Answer: )42)'],
    ['**To do **\na', 'p(strong(To do )break()a)'],
    ['**a **b** c**', 'p(strong(a strong(b) c))'],
    ['2 ** 8 and 4 ** 4', AS_TYPED],
    ['**A****B**', 'p(strong(A)strong(B))'],
    ['**4410****7731**', 'p(strong(4410****7731))'],
  ],
  underscores: [
    ['__init__.py, __foo__(), __a_b__ and the __pycache__ folder', AS_TYPED],
    ['__really__ and __not at all__', 'p(strong(really) and strong(not at all))'],
    ['self._a and self._b_ x', AS_TYPED],
    ['∬_R f, (x)_{n} and (y)_{m}', AS_TYPED],
    ['_iPhone sales_ and (_this_)', 'p(em(iPhone sales) and (em(this)))'],
  ],
  'Windows paths': [
    ['C:\\Users\\me\\.ssh and C:\\Program Files\\.a\\_b', AS_TYPED],
    ['%APPDATA%\\.x, .\\.venv and node_modules\\.bin\\tsc', AS_TYPED],
    ['\\\\server\\share\\.git', AS_TYPED],
    ['**C:\\Tools\\** is it', 'p(strong(C:\\Tools\\) is it)'],
    ['C:\\\\Tools\\\\.cache, snake\\_case and 1\\. a', 'p(C:\\Tools\\.cache, snake_case and 1. a)'],
  ],
  'comparisons and numbers': [
    ['- >= 10: high\n- > 0.5 ok', 'list(item(p(>= 10: high))item(p(> 0.5 ok)))'],
    ['> 100 ms: slow', AS_TYPED],
    ['>5 is big', AS_TYPED],
    ['> 1984 was a warning', 'blockquote(p(1984 was a warning))'],
    ['> 2024: a year', 'blockquote(p(2024: a year))'],
    ['>1. first', 'blockquote(list(item(p(first))))'],
    ['144.', AS_TYPED],
    ['1.', AS_TYPED],
    ['a\n\n1874.\n', 'p(a)p(1874.)'],
    ['1. a\n2.\n3. c', 'list(item(p(a))item()item(p(c)))'],
  ],
  'dollar signs': [
    ['$$ is the id of the shell.', AS_TYPED],
    ['$$ Mid-range\n\nBook ahead.', 'p($$ Mid-range)p(Book ahead.)'],
    ['$$ - $$$', AS_TYPED],
    ['$$\n\nThe place is cheap and good.', 'p($$)p(The place is cheap and good.)'],
    ['df$col, data$x + data$y and df$a$b', AS_TYPED],
    ['$i<$n and $a+$b', AS_TYPED],
    ['$GDP = C + I$', 'p(inlineMath(GDP = C + I))'],
    ['if $USER = $OWNER holds', AS_TYPED],
  ],
  'maths with no delimiters': [
    ['so \\boxed{\\frac{1}{2}}.', 'p(so inlineMath(\\boxed{\\frac{1}{2}}).)'],
    ['\\boxed{a', AS_TYPED],
    ['\\begin{align*}\nx\n\ny\n\\end{align*}\nok', 'math(\\begin{align*}\nx\ny\n\\end{align*})p(ok)'],
    ['A = \\begin{pmatrix}1\\end{pmatrix} ok', 'p(A = inlineMath(\\begin{pmatrix}1\\end{pmatrix}) ok)'],
    ['so \\(\n\\begin{cases}x\\end{cases}\n\\)', 'p(so inlineMath(\\begin{cases}x\\end{cases}))'],
    ['\\begin{document}', AS_TYPED],
  ],
  'maths over several lines': [
    ['So $$t = a\n+ b$$ ok', 'p(So)math(t = a\n+ b)p(ok)'],
    ['1. So $$t = a\n+ b$$', 'list(item(p(So)math(t = a\n+ b)))'],
    ['So: $$\na = b\n+ c\n$$ ok', 'p(So: inlineMath(a = b\n+ c) ok)'],
    ['rated $$\n- good', 'p(rated $$)list(item(p(good)))'],
    ['$$\nx^2\n\nThat is all there is to it.', 'math(x^2)p(That is all there is to it.)'],
  ],
  fields: [
    ['[Status]: done\n[Date]: 2024/01/02', 'p([Status]: donebreak()[Date]: 2024/01/02)'],
    ['[Intro]:\nHello', 'p([Intro]:break()Hello)'],
    ['[x][m]\n\n[m]: map', 'p(link{map}(x))definition{map}(m)'],
    ['[m]: map.html', 'definition{map.html}(m)'],
    ['[//]: # (hidden)', 'definition{#}(//)'],
  ],
  'tables that would lose text': [
    ['|a|b|\n|-|-|\n| 1 | 2 | 3 |\n|| 4 | 5 |', 'table(row(cell(a)cell(b))row(cell(1)cell(2 | 3))row(cell(4)cell(5)))'],
    ['|a|b|\n|-|-|-|\n|1|2|3|', 'table(row(cell(a)cell(b)cell())row(cell(1)cell(2)cell(3)))'],
    [
      '| P(A|B) | P(A | B) |\n|-|-|\n| a :( | b :) |',
      'table(row(cell(P(A|B))cell(P(A | B)))row(cell(a :()cell(b :))))',
    ],
    ['|a|b|\n|-|-|\n|f(a|b)|', 'table(row(cell(a)cell(b))row(cell(f(a)cell(b))))'],
    [
      '| a ($) | b ($) |\n|-|-|\n|US$|CA$|\n|$a|$b|',
      'table(row(cell(a ($))cell(b ($)))row(cell(US$)cell(CA$))row(cell($a)cell($b)))',
    ],
    ['|a|b|\n|-|-|\nc | d\nUse `e|f`.', 'table(row(cell(a)cell(b))row(cell(c)cell(d)))p(Use inlineCode(e|f).)'],
    ['- x\n| a | b |\n|-|-|\n| 1 | 2 |', 'list(item(p(x)))table(row(cell(a)cell(b))row(cell(1)cell(2)))'],
    ['- x\na | b\n--|--', 'list(item(p(x)))table(row(cell(a)cell(b)))'],
    ['- x\ncat a | sort', 'list(item(p(xbreak()cat a | sort)))'],
    ['a</br>b', 'p(abr()b)'],
  ],
  'text beside a fence': [
    ['Try:```py\nx\n```', 'p(Try:)code{py}(x)'],
    ['### Code```py\nx\n```', 'heading{3}(Code)code{py}(x)'],
    ['Start with ```py\nand go on', 'p(Start with ```pybreak()and go on)'],
    ['```js\na();```\nb', 'code{js}(a();)p(b)'],
    ['```js\na();``` Then it runs.', 'code{js}(a();)p(Then it runs.)'],
    ['```sh\npwd\n```以上です。', 'code{sh}(pwd)p(以上です。)'],
    ['```py\n# opens with ```\ns = "```"\n```', 'code{py}(# opens with ```\ns = "```")'],
    ['```py print(1)\nx\n```', 'code{py}(print(1)\nx)'],
    ['```{"a": 1}\n```', 'code({"a": 1})'],
    ['```js showLineNumbers {1,2} title="a b"\nx\n```', 'code{js}(x)'],
  ],
  'fences in items': [
    [
      '1. a\n   ```py\ndef f():\n    return 1\n   ```\n2. b',
      'list(item(p(a)code{py}(def f():\n    return 1))item(p(b)))',
    ],
    ['1. a\n   ```py\n   x\n```\n2. b', 'list(item(p(a)code{py}(x))item(p(b)))'],
    ['- a\n  ```yaml\n- b\n  ```', 'list(item(p(a)code{yaml}(- b)))'],
    ['1. a\n   ```sh\n   make\n2. b', 'list(item(p(a)code{sh}(make))item(p(b)))'],
  ],
  'code with no fence': [
    [
      'def f(x):\n    return x*2\n\nprint(f(1))\n\nThat prints two.',
      'code(def f(x):\n    return x*2\n\nprint(f(1)))p(That prints two.)',
    ],
    ['Run:\nint main() {\n  return 0;\n}\nDone.', 'p(Run:)code(int main() {\n  return 0;\n})p(Done.)'],
    [
      '------------------------\n# a\nx = 1\n------------------------\nb',
      'thematicBreak()code(# a\nx = 1)thematicBreak()p(b)',
    ],
    [
      'import os\n"""\n\nThis text is a docstring.\n"""\n\n## Next',
      'code(import os\n"""\n\nThis text is a docstring.\n""")heading{2}(Next)',
    ],
    ['<!DOCTYPE html>\n<p>\n  a\n</p>', 'code(<!DOCTYPE html>\n<p>\n  a\n</p>)'],
    ['- print(x);', 'list(item(p(print(x);)))'],
    ['import taxes are high', AS_TYPED],
    ['The set is {\na\n}', 'p(The set is {break()abreak()})'],
  ],
  'lists and headings': [
    ['• a\n  ◦ b\n• c\nThen text', 'list(item(p(a)list(item(p(b))))item(p(c)))p(Then text)'],
    ['1. a\n　• b\n2. c', 'list(item(p(a)list(item(p(b))))item(p(c)))'],
    ['a • b', AS_TYPED],
    ['1. a\n  - b\n    - c\n2. d', 'list(item(p(a)list(item(p(b)list(item(p(c))))))item(p(d)))'],
    ['1. a\n  1. b\n  2. c\n2. d', 'list(item(p(a)list(item(p(b))item(p(c))))item(p(d)))'],
    [' 9. a\n10. b', 'list(item(p(a))item(p(b)))'],
    ['###Title\n#tag', 'heading{3}(Title)p(#tag)'],
    ['a\nb\n---\nc', 'p(abreak()b)thematicBreak()p(c)'],
    ['a\nb\n===', 'p(abreak()bbreak()===)'],
    ['a\n---', 'heading{2}(a)'],
  ],
  links: [
    ['[a](/my files/b (1).pdf "t") ![c](My Cat.png)', 'p(link{/my files/b (1).pdf}(a) image{My Cat.png}(c))'],
    ['cells[i](the current one)', AS_TYPED],
    ['https://a.com/x[1][2].', 'p(link{https://a.com/x}(https://a.com/x)[1][2].)'],
    ['https://a.com/q?t[0]=red', 'p(link{https://a.com/q?t[0]=red}(https://a.com/q?t[0]=red))'],
    ['[see https://a.com]', 'p([see link{https://a.com}(https://a.com)])'],
    ['见www.a.com', 'p(见link{http://www.a.com}(www.a.com))'],
  ],
  reasoning: [
    ['<thought>a</thought>b', 'thought(p(a))p(b)'],
    ['<reasoning>a</thinking>b', 'reasoning(p(a))p(b)'],
    ['◁think▷a◁/think▷b', 'think(p(a))p(b)'],
    ['[THINK]\na\n[/THINK]\nb', 'think(p(a))p(b)'],
    ['<|channel>thought\na<channel|>b', 'think(p(a))p(b)'],
    ['<|channel|>analysis<|message|>a<|end|><|start|>assistant<|channel|>final<|message|>b', 'think(p(a))p(b)'],
    ['- a\n</think>\nb', 'list(item(p(a)))p(b)'],
    ['It is so.</think>b', 'p(It is so.)p(b)'],
    ['Wait.<think>a</think>b', 'p(Wait.)think(p(a))p(b)'],
    ['<think>a\n\n<think>b</think>c', 'think(p(a))think(p(b))p(c)'],
    ['<think>\n```py\nx\n</think>\nb', 'think(code{py}(x))p(b)'],
    ['<think>\n```js\ns = "</think>"\n```\n</think>b', 'think(code{js}(s = "</think>"))p(b)'],
    ['<think>\n<pre>a\n</think>b', 'think(code(a))p(b)'],
    ['<think> is a tag, and so is </think>', AS_TYPED],
    ['Write <think>...</think> or <|endoftext|>', AS_TYPED],
  ],
  'citation markers': [
    ['a\ue200cite\ue202turn0search2\ue201 b', 'p(a b)'],
    ['in \ue200entity\ue202["city","Paris",0]\ue201.', 'p(in Paris.)'],
    ['a \ue200 b', AS_TYPED],
  ],
  'ordinary text beside the habits': [
    ['about ~\\$50, **a**.\\* b...\\\nc', 'p(about ~$50, strong(a).* b...break()c)'],
    ['*It is "drift".*', 'p(em(It is "drift".))'],
    [
      '**Vitamin D**[1], **Part A**(b), *The Emma*[2], *Le Monde*da',
      'p(strong(Vitamin D)[1], strong(Part A)(b), em(The Emma)[2], em(Le Monde)da)',
    ],
    ['*.NET is good* 是*3个*吗', 'p(em(.NET is good) 是em(3个)吗)'],
    ['a<br>_b_ _c_/_d_ __Name__', 'p(abr()em(b) em(c)/em(d) strong(Name))'],
    ['|a|b|c|\n|-|-|-|\n| 1 | | 2 | 3 |', 'table(row(cell(a)cell(b)cell(c))row(cell(1)cell()cell(2 | 3)))'],
    ['会输出<think>标签，使用<think>和</think>包裹', AS_TYPED],
    ['```text\nWrap code in ```\nso\n```\na', 'code{text}(Wrap code in ```\nso)p(a)'],
    ['```py\ns = """\nJSON```\n"""\n```', 'code{py}(s = """\nJSON```\n""")'],
    ['```sh Terminal window\nls\n```', 'code{sh}(ls)'],
    ['- a\n  ```sh\n  make\n\nDone now.', 'list(item(p(a)code{sh}(make\n)))p(Done now.)'],
    ['End with this: ```\n\na', 'p(End with this: ```)p(a)'],
    ['------------------------\n# Title', 'thematicBreak()heading{1}(Title)'],
    ['import os\n\nRun `a.py` now', 'code(import os)p(Run inlineCode(a.py) now)'],
    ['for users in Europe:', AS_TYPED],
    ['function f(x) is continuous here', AS_TYPED],
    ['[A]: b\n[c]: https://a.com\n\n[c]', 'p([A]: b)definition{https://a.com}(c)p(link{https://a.com}(c))'],
    ['[File]: main.py', AS_TYPED],
    ['[m]\n\n[m]: map', 'p(link{map}(m))definition{map}(m)'],
    ['Dear [Name]\n\n[Name]: Ada', 'p(Dear [Name])p([Name]: Ada)'],
    ['**w*h** and **2*x*y**', 'p(strong(w*h) and strong(2*x*y))'],
    ['> 5 stars: good', 'blockquote(p(5 stars: good))'],
    ['Rated $$ (avg = 20)\n- a', 'p(Rated $$ (avg = 20))list(item(p(a)))'],
    ['$$ = moderate', AS_TYPED],
    ['<think>\n$$\nx^2\ny</think>a', 'think(math(x^2)p(y))p(a)'],
  ],
  'well-formed text that a habit could take': [
    ['Open late \\(Fridays only\\), free \\(optional\\)', 'p(Open late (Fridays only), free (optional))'],
    ['\\(abc\\), \\(a b\\) and \\(width + 1\\)', 'p(inlineMath(abc), inlineMath(a b) and inlineMath(width + 1))'],
    ['the file\\(s\\) \\(p. 4\\) \\(or not\\) \\(可选\\)', 'p(the file(s) (p. 4) (or not) (可选))'],
    ['\\(n＝４\\)', 'p(inlineMath(n＝４))'],
    ['$9 = R$ 45, or $9 (A$ 14)', AS_TYPED],
    ['<B>a</B> and Pair<A, B> or Box<I>', 'p(b(a) and Pair<A, B> or Box<I>)'],
    ['#define the goal', AS_TYPED],
    ['import *duties* rose', 'p(import em(duties) rose)'],
    ['function g(x) = 2x', AS_TYPED],
    ['------------------------\n-- A reader', 'thematicBreak()p(-- A reader)'],
    ['------------------------\n@ines thanks', 'thematicBreak()p(@ines thanks)'],
    ['------------------------\n# Summary:', 'thematicBreak()heading{1}(Summary:)'],
    ['\\[it was late] so we left', 'p([it was late] so we left)'],
    ['\\[2] Okafor, 1999', 'p([2] Okafor, 1999)'],
    ['a pair \\[<i>u</i>, <i>v</i>\\]', 'p(a pair [i(u), i(v)])'],
    ['\\begin{gather} centres each line.', AS_TYPED],
    ['Put it between \\begin{cases} and \\end{cases}, or in \\boxed{}.', AS_TYPED],
    ['Write \\begin{array}...\\end{array}', AS_TYPED],
    ['::: joins two lists in Scala.', AS_TYPED],
    ['::: tip keep it short\na\n:::', 'callout{tip}(p(a))'],
    ['::: aside\na\n:::', 'callout{aside}(p(a))'],
    ['##ness\n##ов\n##42\n##CITY##\n##[debug]on', 'p(##nessbreak()##овbreak()##42break()##CITY##break()##[debug]on)'],
    ['**kwargs (optional)**: more', 'p(strong(kwargs (optional)): more)'],
    ['*args come first*', 'p(em(args come first))'],
    ['**Pass *args and **kwargs**', 'p(strong(Pass *args and **kwargs))'],
    ['2*a* + 5*b*, but 2*a*-1 and 2*a*b', 'p(2em(a) + 5em(b), but 2*a*-1 and 2*a*b)'],
    ['张**，李**。', AS_TYPED],
    ['D:\\\\Data\\\\old\\_maps', 'p(D:\\Data\\old_maps)'],
    ['Plan B:\\_\\_\\_', 'p(Plan B:___)'],
    ['a<Br>b <a href="/c">c</A>', 'p(abr()b a(c))'],
    ['[1](built with Node.js)', AS_TYPED],
    ['import duties\nexport limits', 'p(import dutiesbreak()export limits)'],
    ['class trip:\n  12 parents', 'p(class trip:break()12 parents)'],
    ['use caution;', AS_TYPED],
    ['if x > 3:\nthe pump stops', 'p(if x > 3:break()the pump stops)'],
    ['try:\n- a walk', 'p(try:)list(item(p(a walk)))'],
    ['------------------------\n# Part 2: Wiring (optional)', 'thematicBreak()heading{1}(Part 2: Wiring (optional))'],
    [
      '|a|b|\n|-|-|\n| $8 | A$ 13 |\n| `a | b` |',
      'table(row(cell(a)cell(b))row(cell($8)cell(A$ 13))row(cell(`a)cell(b`)))',
    ],
    ['| a |\n|  +--+  |', 'p(| a |break()|  +--+  |)'],
  ],
  'code that its next line confirms': [
    ['Run:\nimport shutil\nshutil.rmtree(a*b*c)', 'p(Run:)code(import shutil\nshutil.rmtree(a*b*c))'],
    ['for n in sizes:\n    total += n', 'code(for n in sizes:\n    total += n)'],
    ['Then:\n  if a > b:\n    b = a', 'p(Then:)code(  if a > b:\n    b = a)'],
    ['class Lamp:\n  pass\n\nThat is all.', 'code(class Lamp:\n  pass)p(That is all.)'],
    ['------------------------\n-- count the rows\nSELECT 1;', 'thematicBreak()code(-- count the rows\nSELECT 1;)'],
    ['------------------------\nimport shutil', 'thematicBreak()code(import shutil)'],
  ],
  'wide spaces after a marker': [
    ['#\u00a0A\n##\u3000B', 'heading{1}(A)heading{2}(B)'],
    ['-\u00a0a\n  *\u202fb\n-\u00a0c', 'list(item(p(a)list(item(p(b))))item(p(c)))'],
    ['1.\u3000a\n2)\u3000\u3000b', 'list(item(p(a)))list(item(p(b)))'],
    ['a -\u00a0b', AS_TYPED],
  ],
  'odd tables and fences': [
    ['|a|b|\n|-|-|\n| (1 | site) | c |', 'table(row(cell(a)cell(b))row(cell((1 | site))cell(c)))'],
    ['| [on | off] | b |\n|-|-|', 'table(row(cell([on | off])cell(b)))'],
    ['| a | b |\n|---+---|', 'table(row(cell(a)cell(b)))'],
    ['| a | b |\n|- - -|---|', 'table(row(cell(a)cell(b)))'],
    ['```notes/a.md\n```js\nx\n```\n```\nb', 'code{notes/a.md}(```js\nx\n```)p(b)'],
    ['```md.py\n```js\n```\nb', 'code{md.py}(```js)p(b)'],
    ['**Run **`make`', 'p(strong(Run )inlineCode(make))'],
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

  it.each([
    ['unfencedCode', 'def f():', 'p(def f():)'],
    ['singleTilde', '~a~', 'p(delete(a))'],
    ['inlineMath', '$x$\n\n$$y$$', 'p($x$)math(y)'],
    ['reasoning', '[THINK]a', 'p([THINK]a)'],
    ['starsAsOperators', '2*3*4 *.js', 'p(2em(3)4 *.js)'],
  ])('switch %s off, for that parser alone', (name, text, expected) => {
    const usual = finished(text);
    expect(usual).not.toBe(expected);
    expect(finished(text, { habits: { [name]: false } })).toBe(expected);
    expect(finished(text, { habits: { [name]: true } })).toBe(usual);
  });

  it('leave GFM when every habit is off', () => {
    const habits = Object.fromEntries(Object.keys(HABITS).map((name) => [name, false]));
    for (let seed = 0; seed < rounds(500); seed++) {
      const text = soup(randomFrom(seed), EVERYTHING);
      expect(parse(text, { habits, breaks: false }), text).toEqual(parse(text, { dialect: 'gfm' }));
    }
  });

  it('name the habits as the docs do', () => {
    const page = readFileSync(new URL('../../../../../docs/dialect.md', import.meta.url), 'utf8');
    expect(Object.keys(HABITS).filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
    expect(() => parse('', { habits: { unfenced: false } })).toThrow(/"habits" must be one of .*unfencedCode/);
  });

  it('names the choices when one is wrong', () => {
    expect(() => parse('', { dialect: 'md' })).toThrow(/"dialect" must be one of llm, gfm, commonmark, but is md/);
  });
});

describe('custom tags', () => {
  const attributesOf = (text) => parse(text, { tags: TAGS }).children[0].attributes;

  it.each([
    ['<tip>\n# a\n\nb\n</tip>', 'tip(heading{1}(a)p(b))'],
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
