import { expect, test } from './tab.ts';

const MESSAGE = [
  'The end[^1] is 10<sup>6</sup>, ~~not 5~~ MATHS.',
  '> [!WARNING]\n> Hot.',
  '4. four\n5. five\n   - inner',
  '- [x] done\n- [ ] open',
  '<ol reversed><li>b</li><li value="7">a</li></ol>',
  '| a | b |\n|-|-|\n| 1<br>2 | 3 |',
  '```js showLineNumbers\none\n\n  two\n```',
  '<details><summary>More</summary>\n\nClosed\n\n</details>',
  '[^1]: Note.',
].join('\n\n');

const COPIED = [
  'The end[1] is 10⁶, ~~not 5~~ MATHS.',
  'Warning\n\nHot.',
  '4. four\n5. five\n   - inner',
  '- [x] done\n- [ ] open',
  '2. b\n7. a',
  'a\tb\n1 2\t3',
  'one\n\n  two',
  'More',
  '1. Note.',
].join('\n\n');

for (const [name, maths] of [
  ['a formula', '$x^2$'],
  ['no formula', 'x'],
]) {
  test(`a selection with ${name} is copied as it is shown`, async ({ tab }) => {
    await tab.open({ text: MESSAGE.split('MATHS').join(maths), plugins: ['katex'] });
    await tab.copyMessage();
    expect(await tab.clipboard()).toBe(COPIED.split('MATHS').join(maths));
    expect(await tab.clipboardHtml()).toMatch(/<ol[^>]* start="4"[^>]*>.*four/);
  });
}
