import { expect, type Tab, test } from './tab.ts';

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

/** Selects the whole message and copies it. The code for that is fetched when the selection is made. */
async function copyMessage(tab: Tab): Promise<void> {
  await tab.driver.click('h1');
  await tab.run(async () => {
    getSelection()?.selectAllChildren(document.querySelector('.rillmark') as Element);
    const isTaken = () =>
      !document.dispatchEvent(new ClipboardEvent('copy', { cancelable: true, clipboardData: new DataTransfer() }));
    while (!isTaken()) await new Promise((resolve) => setTimeout(resolve, 10));
  });
  await tab.driver.copy();
}

for (const [name, maths] of [
  ['a formula', '$x^2$'],
  ['no formula', 'x'],
]) {
  test(`a selection with ${name} is copied as it is shown`, async ({ tab }) => {
    await tab.open({ text: MESSAGE.split('MATHS').join(maths), plugins: ['katex'] });
    await copyMessage(tab);
    expect(await tab.clipboard()).toBe(COPIED.split('MATHS').join(maths));
    expect(await tab.clipboardHtml()).toMatch(/<ol[^>]* start="4"[^>]*>.*four/);
  });
}
