/** Seeded documents for the property tests. ROUNDS multiplies their number, for a longer search. */
export const rounds = (count) => count * Number(process.env.ROUNDS ?? 1);

export function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((Math.imul(state ^ (state >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32) * limit);
  };
  return { below, pick: (items) => items[below(items.length)] };
}

const split = (list) => list.split('¦');

export const COMMONMARK = split(
  'a¦foo¦bar ¦ ¦ ¦  ¦\n¦\n¦\n¦\n\n¦\n\n¦*¦**¦***¦_¦__¦`¦``¦[¦]¦![¦](/u)¦](/u "t")¦[r]¦[y][r]¦(¦)¦\\¦\\*¦&amp;¦&#35;¦&no;¦.¦!¦"¦é¦' +
    '\n- ¦\n* ¦\n1. ¦\n  - ¦\n> ¦\n>¦\n  ¦\n    ¦\n\t¦\n# ¦ #¦\n---\n¦\n===\n¦\n```\n¦\n```js\n¦\n~~~\n¦\n[r]: /x\n¦\n[r]: /z "t"\n¦' +
    '<b>¦</b>¦<div>¦<!-- c -->¦\n\n<http://a.b>¦  \n',
);

export const GFM = [
  ...COMMONMARK,
  ...split(
    ' ~~a¦a~~ ¦ ~a¦a~ ¦|¦ | ¦\n\n| a | b |\n|---|:-:|\n¦\n| c | d |¦\n- [ ] a\n\n¦\n- [x] b\n\n¦ www.a.com ¦ https://a.com/b ¦ a@b.com ',
  ),
];

/** With the markers of every habit. Those of blocks start with a newline. */
export const EVERYTHING = [
  ...GFM,
  ...split(
    '~~¦~¦$¦$$¦\n$$\n¦$x^2$¦$5 ¦\\(¦\\)¦\\[¦\\]¦\\frac{a}¦[^1]¦[^n]¦\n[^1]: ¦\n[^n]: ¦<think>¦</think>¦<tip a="1">¦</tip>¦<raw>¦</raw>¦' +
      '<Chart data={[1]} />¦</div>¦<details>¦</details>¦<summary>¦<li>¦<td>¦<p>¦<pre>¦</pre>¦<br>¦<¦>¦<!--¦-->¦\n::: tip\n¦\n:::\n¦' +
      '\n> [!NOTE]\n¦\n```md\n¦\n```math\n¦\n|¦\n|-|¦中文¦：¦。¦🎂¦\r\n¦\r¦\0¦\u00a0¦\ufeff¦https://¦www.¦@¦==¦^¦:smile:¦&¦:¦12¦' +
      '2*3¦a*b¦**2¦(*)¦*.js¦/*¦*args¦: **¦****B¦__init__¦_a_b¦._c¦C:\\¦\\.d¦\\\\e\\f¦>= 1¦\n> 4: ¦\n7.¦\n• ¦\n\u2003◦ ¦\n##T¦\n  1. ¦' +
      '\n[k]: v\n¦](/a b.c)¦](a b.pdf)¦\n[K]: v.py\n¦中*3¦[1]¦P(a|b)¦| e | f | g |¦\n|-|-|-|\n¦</br>¦:```js\n¦;```\n¦\n```Then go¦\n```py f(x)\n¦\n   ```\n¦' +
      '\nimport os\n¦\ndef f(¦ {\n¦\n--------------------------\n¦\nIt is done now, I think.¦<thought>¦◁think▷¦◁/think▷¦[/THINK]¦' +
      '\ue200cite\ue202a¦\ue201¦\\boxed{¦}¦\\begin{cases}¦\\end{cases}¦ $$x=¦\n+ ¦df$a¦' +
      '\n4. ¦\n-\u00a0¦\n2.\u3000¦\nimport duty\n¦\ntry:\n¦\n```a.md\n¦\ue200¦| $a ¦| P(a¦\n|-+-|\n¦<Br>',
  ),
];

export const TAGS = { tip: { attributes: ['a'] }, raw: { content: 'text' }, Chart: { attributes: ['data'] } };

export function soup(random, tokens, most = 30) {
  return Array.from({ length: 1 + random.below(most) }, () => random.pick(tokens)).join('');
}

export function* chunksOf(text, random, largest) {
  for (let at = 0; at < text.length; ) {
    const end = at + 1 + random.below(largest);
    yield text.slice(at, end);
    at = end;
  }
}
