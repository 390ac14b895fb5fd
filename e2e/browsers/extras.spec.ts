import { expect, type Tab, test } from './tab.ts';

test('a card in the last cell of a wide table is whole on a phone', async ({ tab }) => {
  const row = (last: string) => `|${' wide-wide-wide |'.repeat(5)} ${last} |`;
  await tab.open({ text: `${row('a')}\n|${'-|'.repeat(6)}\n${row('b [1]')}`, plugins: ['citations'] });
  await tab.driver.click('h1');
  await tab.run(() => document.querySelector<HTMLElement>('.rm-chip')?.focus());
  await tab.waitFor('.rm-card:popover-open');
  const covered = await tab.run(() => {
    const card = document.querySelector('.rm-card') as Element;
    const { left, right, top, bottom } = card.getBoundingClientRect();
    const corners = [left + 8, right - 8].flatMap((x) => [top + 8, bottom - 8].map((y) => [x, y]));
    return corners.filter(([x, y]) => !card.contains(document.elementFromPoint(x, y)));
  });
  expect(covered).toEqual([]);
});

test('a chip is copied as its mark, with its address', async ({ tab }) => {
  await tab.open({ text: 'High tide [1][2], low tide.', plugins: ['citations'] });
  await tab.copyMessage();
  expect((await tab.clipboard()).trim()).toBe('High tide [1][2], low tide.');
  expect(await tab.clipboardHtml()).toContain('href="https://tides.example/moon"');
});

/** The text of each range of a highlight. */
function marked(tab: Tab, name: string): Promise<string[]> {
  return tab.run((name) => {
    return [...(CSS.highlights.get(name) ?? [])].map(({ startContainer, startOffset, endContainer, endOffset }) => {
      const range = new Range();
      range.setStart(startContainer, startOffset);
      range.setEnd(endContainer, endOffset);
      return range.toString();
    });
  }, name);
}

test('a search runs across bold and code, follows the stream, and changes no node', async ({ tab }) => {
  const text = `High **ti**\`de\`, high\n\ntide. Copy\n\n${'Far below.\n\n'.repeat(60)}~~~js\n${' '.repeat(99)}high  tide\n~~~`;
  await tab.open({ text, streaming: true });
  const started = await tab.run(async () => {
    const root = document.querySelector('.rillmark') as Element;
    const before = root.innerHTML;
    const counts: number[] = [];
    const { highlightMatches } = await window.harness.reading();
    const search = highlightMatches(root, ['high tide', 'copy', '(', ' '], { onCount: (count) => counts.push(count) });
    Object.assign(window, { search, counts });
    return [search.count, root.innerHTML === before];
  });
  expect(started).toEqual([3, true]);
  expect(await marked(tab, 'rm-match')).toEqual(['High tide', 'Copy', 'high  tide']);

  await tab.run(() => Reflect.get(window, 'search').show(-1));
  expect(await marked(tab, 'rm-match-current')).toEqual(['high  tide']);
  const block = await tab.box('pre');
  expect(block.top).toBeLessThan(await tab.run(() => innerHeight));
  expect(await tab.run(() => document.querySelector('pre')?.scrollLeft)).toBeGreaterThan(block.hidden / 2);

  await tab.run((text) => window.harness.stream(`${text}\n\n- A HIGH TIDE again`), text);
  await tab.run(() => window.harness.set({ text: 'No more than a high tide.' }));
  expect(await marked(tab, 'rm-match')).toEqual(['high tide']);
  expect(await tab.run(() => Reflect.get(window, 'counts'))).toEqual([4, 1]);
  await tab.run(() => Reflect.get(window, 'search').stop());
  expect([await marked(tab, 'rm-match'), await marked(tab, 'rm-match-current')]).toEqual([[], []]);
});

test('a match at the start of a tall paragraph is scrolled to, whatever its quotes and accents', async ({ tab }) => {
  await tab.open({ text: `${'Above.\n\n'.repeat(60)}It’s a cafe\u0301. ${'More words. '.repeat(900)}` });
  await tab.run(async () => (await window.harness.reading()).highlightMatches(document.body, "it's a café").show(0));
  expect(await marked(tab, 'rm-match-current')).toEqual(['It’s a cafe\u0301']);
  const { top } = await tab.box('.rillmark > p:last-child');
  expect([top > 0, top < (await tab.run(() => innerHeight))]).toEqual([true, true]);
});

test('a selection over a formula and coloured code maps to its Markdown', async ({ tab }) => {
  const quoted = 'Half is $\\frac{1}{2}$ [1]:\n\n```js\nconst half';
  const text = `Intro.\n\n${quoted} = 0.5;\n\`\`\``;
  await tab.open({ text, plugins: ['citations', 'katex', 'shiki'] });
  await tab.waitFor('.rm-line > span', 4);
  const offsets = await tab.run(async (text) => {
    const root = document.querySelector('.rillmark') as Element;
    const name = root.querySelector('.rm-line > span:nth-child(2)')?.firstChild as Node;
    getSelection()?.setBaseAndExtent(root.children[1], 0, name, 'half'.length);
    return (await window.harness.reading()).selectedOffsets(root, text);
  }, text);
  expect(text.slice(offsets?.start, offsets?.end)).toBe(quoted);
});
