import { type AnyPage, ELEMENT, ELEMENT_SCRIPT, expect, test } from './any-page/page.ts';

const events = (page: AnyPage) => page.soon(() => window.events);

/** Sends a piece of the latest answer, once the page has asked for this many. */
async function say({ site }: AnyPage, content: string, asked = 1): Promise<void> {
  await expect.poll(() => site.answers.length, { intervals: [20] }).toBe(asked);
  site.answers.at(-1)?.write(`data: ${JSON.stringify({ choices: [{ delta: { content } }] })}\n\n`);
}

test('one script shows a text with its styles, and tells when it ends', async ({ anyPage: page }) => {
  await page.open(`<stream-markdown text="Boil the **wat" streaming caret></stream-markdown>${ELEMENT_SCRIPT}`);
  await page.texts('[aria-busy="true"][data-rm-caret] strong').toEqual(['wat']);
  await page.style('stream-markdown', 'display').toBe('block');
  await page.style('.rillmark', 'overflow-wrap').toBe('break-word');
  const atEnd = await page.run(async () => {
    // WebKit runs microtasks in the middle of a driver's script, and not of a page's.
    await new Promise((resolve) => setTimeout(resolve));
    const element = one();
    const strong = one('strong');
    element.removeAttribute('streaming');
    element.text = 'Boil the **water**';
    const { detail } = await new Promise<CustomEvent>((resolve) => element.addEventListener('end', resolve));
    return [strong.textContent, detail.tree.children[0].type];
  });
  expect(atEnd).toEqual(['water', 'paragraph']);
  await events(page).toEqual(['end']);
  expect(page.site.asked).toEqual(['/', ELEMENT]);
});

test('it takes properties from before it was defined, and a second copy of the script', async ({ anyPage: page }) => {
  await page.open(`<stream-markdown text="Old"></stream-markdown><script>one().text = 'New :tea:'</script>${ELEMENT_SCRIPT}
    <script type="module">
      import { setDefaults } from '${ELEMENT}?again';
      import { emoji } from '/core/standalone/extras.js';
      setDefaults({ plugins: [emoji] });
    </script>`);
  await page.texts('p').toEqual(['New 🍵']);
  await page.run(() => Object.assign(one(), { text: 'Newer' }).localName);
  await page.texts('p').toEqual(['Newer']);
  await events(page).toEqual([]);
});

test('defaults that come with the import hold from the first drawing', async ({ anyPage: page }) => {
  await page.open(`<stream-markdown text="![A leak](/leak.png)"></stream-markdown>
    <script type="module">import { setDefaults } from '${ELEMENT}'; setDefaults({ url: () => null })</script>`);
  await page.texts('p').toEqual(['A leak']);
  expect(page.site.asked).toEqual(['/', ELEMENT]);
});

test('an answer from `src` streams on through a move, and shows again without a request', async ({ anyPage: page }) => {
  await page.open(`<stream-markdown src="/answer"></stream-markdown><main></main>${ELEMENT_SCRIPT}`);
  await say(page, 'Boil the **wat');
  await page.texts('strong').toEqual(['wat']);
  await page.run(() => {
    one('strong').id = 'kept';
    one('main').append(one());
  });
  await say(page, 'er**');
  page.site.answers[0].end('data: [DONE]\n\n');
  await page.texts('[aria-busy="false"] #kept').toEqual(['water']);

  const whileAway = await page.run(async () => {
    const element = one();
    element.remove();
    await new Promise((resolve) => setTimeout(resolve, 20));
    const left = element.shadowRoot?.childElementCount;
    document.body.append(element);
    return left;
  });
  expect(whileAway).toBe(0);
  await page.texts('strong').toEqual(['water']);
  await events(page).toEqual(['end']);
  expect(page.site.answers).toHaveLength(1);
});

test('removing it cancels its answer, which it asks for again when it comes back', async ({ anyPage: page }) => {
  await page.open(`<stream-markdown src="/answer"></stream-markdown>${ELEMENT_SCRIPT}`);
  await say(page, 'First');
  await page.texts('p').toEqual(['First']);
  await page.run(() => {
    const element = one();
    element.remove();
    addEventListener('back', () => document.body.append(element));
  });
  await expect.poll(() => page.site.answers[0].closed).toBe(true);
  await page.run(() => dispatchEvent(new Event('back')));
  await say(page, 'Second', 2);
  await page.texts('p').toEqual(['Second']);
});

test('a failed answer sends `error`, and then `end`', async ({ anyPage: page }) => {
  await page.open(`<stream-markdown src="/missing"></stream-markdown>${ELEMENT_SCRIPT}`);
  await events(page).toEqual([expect.stringMatching(/^error: .*404/), 'end']);
});

test('it keeps its styles in another document', async ({ anyPage: page }) => {
  await page.open(`<stream-markdown text="# Tea"></stream-markdown><iframe srcdoc="<p>"></iframe>${ELEMENT_SCRIPT}`);
  await page.texts('h1').toEqual(['Tea']);
  const weight = await page.run(() => {
    const heading = one('h1');
    one<HTMLIFrameElement>('iframe').contentDocument?.body.append(one());
    return getComputedStyle(heading).fontWeight;
  });
  expect(weight).toBe('650');
});

test('citations, search and quoting work in it', async ({ anyPage: page }) => {
  const text = 'Not *this* but **that** one [1].';
  await page.open(`<stream-markdown text="${text}"></stream-markdown>
    <script type="module">
      import { setDefaults } from '${ELEMENT}';
      import { citations } from '/core/standalone/extras.js';
      import * as reading from '/core/standalone/reading.js';
      setDefaults({ plugins: [citations([{ title: 'Tides' }])] });
      Object.assign(window, { reading });
    </script>`);
  await page.tab.driver.drag(await page.pointOn('em', 0), await page.pointOn('strong', 1));
  const [quoted, count] = await page.run((text) => {
    const { selectedOffsets, highlightMatches } = Reflect.get(window, 'reading');
    const { start, end } = selectedOffsets(one(), text);
    return [text.slice(start, end), highlightMatches(one(), 'this but').count];
  }, text);
  expect([quoted, count]).toEqual(['*this* but **that**', 1]);
  await page.click('.rm-chip');
  await page.texts('.rm-card:popover-open').toEqual(['Tides']);
  await page.style('.rm-card', 'display').toBe('grid');
});
