import { getSample, samples } from '@rillmark/samples';
import { expect, test, withAndWithoutOverrides } from './harness.ts';

const HTML = `<details open><summary>More</summary>

<table><tr><td colspan="2" align="right">wide</td></tr></table>
<ol start="3" reversed><li>three</li></ol>

</details>

- [x] done
- [ ] open

> [!TIP]
> H<sub>2</sub>O, <kbd>Ctrl</kbd> and <note-box tone="calm">a custom tag</note-box>.
`;

withAndWithoutOverrides(() => {
  test("every frame has the DOM renderer's DOM", async ({ harness, page }) => {
    await harness.open({
      props: { idPrefix: 'id-', class: 'mine', caret: true, tags: { 'note-box': { attributes: ['tone'] } } },
    });
    // Each text replaces the one before, as a regenerated answer does.
    const frames = await page.evaluate(
      async (texts) => {
        const { harness } = window;
        await harness.mountReference();
        const frames: { shown: string; reference: string }[] = [];
        const read = () => ({ shown: harness.outline(0), reference: harness.outline('reference') });
        for (const text of texts) {
          let differing: ReturnType<typeof read> | undefined;
          await harness.stream(text, { step: 29 }, () => {
            const frame = read();
            if (frame.shown !== frame.reference) differing ??= frame;
          });
          frames.push(differing ?? read());
        }
        return frames;
      },
      [HTML, ...samples.map(({ text }) => text)],
    );
    for (const { shown, reference } of frames) {
      expect(shown).toBe(reference);
      expect(shown).toContain('aria-busy="false"');
    }
  });

  test('no raw marker appears, and a selection in the first paragraph lasts to the end', async ({ harness, page }) => {
    const { text } = getSample('tour');
    await harness.open({ text: text.slice(0, text.indexOf(' way to')), streaming: true });
    const paragraph = await harness.root.locator('p').first().elementHandle();
    // The selection ends in the text node that is still growing.
    await harness.select('bucket', 'usual');
    const framesWithMarkers = await page.evaluate(async (text) => {
      const frames: string[] = [];
      await window.harness.stream(text, { step: 3 }, () => {
        const prose = document.querySelector('.rillmark')?.cloneNode(true) as Element;
        for (const literal of prose.querySelectorAll('pre, code, .math-inline, .math-display')) literal.remove();
        if (/[*`#|~\\]|\$\$|\]\(|---/.test(prose.textContent)) frames.push(prose.textContent);
      });
      return frames;
    }, text);
    expect(framesWithMarkers).toEqual([]);
    await expect(harness.root.locator('table')).toBeVisible();
    expect(await paragraph?.evaluate((element) => element.isConnected)).toBe(true);
    expect(await harness.selection()).toBe('bucket is the usual');
  });

  test('a selection inside a growing text node survives', async ({ harness }) => {
    await harness.open({ text: 'One two three four', streaming: true });
    await harness.select('two', 'three');
    await harness.stream('One two three four five **six** seven.\n\nEight.', { step: 2 });
    expect(await harness.selection()).toBe('two three');
  });

  for (const [name, selector, head, line] of [
    ['block', 'h2', '', '## Heading *#*\n\nText\n\n'],
    ['list item', 'li', '', '- Item *#*\n'],
    ['table row', 'tbody tr', '| A | B |\n|---|--:|\n', '| Row | *#* |\n'],
  ]) {
    test(`a finished ${name} is never touched again`, async ({ harness, page }) => {
      // More than two pages of children.
      const lines = Array.from({ length: 70 }, (_, index) => line.replace('*#*', `*${index}*`));
      await harness.open();
      const { finished, touched } = await page.evaluate(
        async ([text, selector]) => {
          const finished = new Set<Element>();
          const touched: string[] = [];
          const observer = new MutationObserver((records) =>
            touched.push(...records.map(({ target }) => `${target.textContent}`)),
          );
          await window.harness.stream(text, { step: 7 }, () => {
            for (const element of [...document.querySelectorAll(`.rillmark ${selector}`)].slice(0, -1)) {
              if (finished.has(element)) continue;
              finished.add(element);
              observer.observe(element, { subtree: true, childList: true, attributes: true, characterData: true });
            }
          });
          for (const element of finished) if (!element.isConnected) touched.push(`removed: ${element.textContent}`);
          return { finished: finished.size, touched };
        },
        [`${head}${lines.join('')}\nThe end.`, selector],
      );
      expect(touched).toEqual([]);
      expect(finished).toBe(69);
    });
  }

  test('focus and an open <details> survive the stream and its end', async ({ harness }) => {
    const start = '<details><summary>More</summary>\n\n- A [link](https://example.com) and';
    await harness.open({ text: start, streaming: true });
    await harness.root.getByText('More').click();
    const link = harness.root.getByRole('link');
    await link.focus();
    await harness.stream(`${start} more.\n\n- The list turns loose.\n\n</details>\n\nAfter.`);
    await expect(harness.root.getByText('The list turns loose.')).toBeVisible();
    await expect(link).toBeFocused();
  });

  test('the text can be shortened, finished and streamed again', async ({ harness }) => {
    await harness.open({ text: '# Title\n\nSome **bold** text' });
    await harness.set({ text: 'Some **bo' });
    await expect(harness.root).toHaveText('Some **bo');
    await harness.set({ streaming: true });
    await expect(harness.root.locator('strong')).toHaveText('bo');
    await expect(harness.root).toHaveAttribute('aria-busy', 'true');
  });
});

test('a text that is too long is reported, and what was shown stays', async ({ harness }) => {
  await harness.open({ text: 'Short', streaming: true, props: { maxLength: 10 } });
  await harness.set({ text: 'Short, and then too long' });
  await expect(harness.root).toHaveText('Short');
  expect(await harness.errors()).toHaveLength(1);
});
