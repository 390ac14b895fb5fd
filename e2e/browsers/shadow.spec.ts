import { type AnyPage, ELEMENT_SCRIPT, expect, PLUGINS_SCRIPT, test } from './any-page/page.ts';

/** The element, itself within the shadow root of a component that knows nothing of Rillmark. */
const NESTED_ELEMENT = `<div id="host"><template shadowrootmode="open"><div id="inner"><stream-markdown></stream-markdown></div></template></div>
  <script>window.show = ({ animate, ...props }) => void Object.assign(one(), props, { fade: animate })</script>${PLUGINS_SCRIPT}`;
const REACT_APP = '<div id="host"></div><script type="module" src="/app/react-app.js"></script>';

const LIGHT_CODE = 'rgb(246, 248, 250)';
const DARK_CODE = 'rgb(22, 27, 34)';

/** The background of the code block, as a canvas reads it, since each browser writes a mixed colour in its own way. */
const codeBackground = (page: AnyPage) =>
  page.soon(() => {
    const canvas = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
    canvas.fillStyle = getComputedStyle(one('.rm-code')).backgroundColor;
    canvas.fillRect(0, 0, 1, 1);
    return `rgb(${canvas.getImageData(0, 0, 1, 1).data.slice(0, 3).join(', ')})`;
  });

const focused = (page: AnyPage) =>
  page.soon(() => {
    const element = (one('.rillmark').getRootNode() as ShadowRoot).activeElement;
    return element?.ariaLabel ?? element?.textContent;
  });

for (const [name, html] of Object.entries({ 'the element': NESTED_ELEMENT, 'React in a shadow root': REACT_APP })) {
  test.describe(name, () => {
    test.beforeEach(({ anyPage }) => anyPage.open(html));

    test("follows the page's dark class and variables, and has defaults", async ({ anyPage: page }) => {
      await page.show({ text: '[A link](/a)\n\n```\ncode\n```' });
      await codeBackground(page).toBe(LIGHT_CODE);
      await page.style('.rm-code', 'border-top-left-radius').toBe('12px');
      await page.run(() => {
        document.documentElement.className = 'dark';
        document.body.style.cssText = '--rm-accent: rgb(1, 2, 3); --rm-radius: 3px';
      });
      await codeBackground(page).toBe(DARK_CODE);
      await page.style('a', 'color').toBe('rgb(1, 2, 3)');
      await page.style('.rm-code', 'border-top-left-radius').toBe('3px');
      await page.run(() => one('#inner, link + div').setAttribute('data-theme', 'light'));
      await codeBackground(page).toBe(LIGHT_CODE);
    });

    test("has KaTeX's fonts, and copies a formula as its TeX", async ({ anyPage: page }) => {
      await page.show({ text: '*So* $a \\ne b^2$ **holds**' });
      await page.style('.katex-mathml', 'position').toBe('absolute');
      await page
        .soon(() =>
          [...document.fonts]
            .filter(({ status }) => status === 'loaded')
            .map(({ family }) => family.replaceAll('"', '')),
        )
        .toEqual(expect.arrayContaining(['KaTeX_Main', 'KaTeX_Math']));
      await page.tab.driver.drag(await page.pointOn('em', 0), await page.pointOn('strong', 1));
      expect(await page.copy()).toBe('So $a \\ne b^2$ holds');
    });

    test('is part of a copy of the whole page', async ({ anyPage: page }) => {
      await page.show({ text: '4. $x^2$' });
      await page.run(() => document.body.insertAdjacentHTML('afterbegin', '<h1>Tea<sup>2</sup></h1>'));
      await page.click('h1');
      await page.run(() => getSelection()?.selectAllChildren(document.body));
      expect(await page.copy()).toBe('Tea²\n\n4. $x^2$');

      // This is what a triple click on the heading selects.
      await page.click('h1');
      await page.run(() => getSelection()?.setBaseAndExtent(one('h1'), 0, one('#host'), 0));
      expect(await page.copy()).toBe('Tea²');
    });

    test('keeps a selection in a text that grows', async ({ anyPage: page }) => {
      await page.show({ text: '1. *Boil*\n2. the water', streaming: true });
      await page.count('li').toBe(2);
      await page.run(() =>
        getSelection()?.setBaseAndExtent(one('li + li').lastChild as Node, 3, one('em').firstChild as Node, 0),
      );
      await page
        .soon(() =>
          document.dispatchEvent(new ClipboardEvent('copy', { cancelable: true, clipboardData: new DataTransfer() })),
        )
        .toBe(false);
      await page.show({ text: '1. *Boil*\n2. the water first', streaming: true });
      await page.texts('li + li').toEqual(['the water first']);
      expect(await page.copy()).toBe('1. Boil\n2. the');
    });

    test('follows a footnote, and its way back', async ({ anyPage: page }) => {
      const isOnScreen = (selector: string) =>
        Math.abs(one(selector).getBoundingClientRect().top - innerHeight / 2) < innerHeight / 2 + 1;
      await page.show({ text: `A claim.[^1]\n\n${'More.\n\n'.repeat(60)}[^1]: Its source.` });
      await page.soon(() => document.adoptedStyleSheets.length).toBeGreaterThan(0);
      await page.click('sup a');
      await page.soon(isOnScreen, 'li').toBe(true);
      await focused(page).toContain('Its source.');
      await page.style('li', 'background-color').not.toBe('rgba(0, 0, 0, 0)');
      await page.click('[data-rm-back]');
      await page.soon(isOnScreen, 'sup').toBe(true);
      await page.style('li', 'background-color').toBe('rgba(0, 0, 0, 0)');
    });

    test('has menus and dialogs that work', async ({ anyPage: page }) => {
      await page.show({
        text: '[Write](mailto:ann@a.example)\n\n| Tea | 3 |\n|-|-|\n| Milk | 2 |',
        confirmLinks: true,
      });
      await page.style('.rm-table', 'display').toBe('grid');
      await page.click('[data-rm-control="copy"]');
      await page.click('[role="menuitem"]:last-child');
      await page.count('[data-rm-control="copied"]').toBe(1);
      expect(await page.tab.clipboard()).toBe('Tea\t3\nMilk\t2\n');

      await page.click('[data-rm-control="fullScreen"]');
      await page.texts('dialog:modal td').toEqual(['Milk', '2']);
      await page.tab.driver.press('Escape');
      await focused(page).toBe('Full screen');

      await page.click('a');
      await page.texts('dialog:modal p').toEqual(['mailto:ann@a.example']);
      await page.style('dialog', 'border-top-left-radius').not.toBe('0px');
      await focused(page).toBe('Cancel');
      await page.tab.driver.press('Enter');
      await page.count('dialog').toBe(0);
    });

    test('has the rules that fade new words in', async ({ anyPage: page }) => {
      await page
        .soon(() => {
          window.show({ text: `${one('p')?.textContent ?? ''} word`, streaming: true, animate: true });
          const { adoptedStyleSheets = [] } = (one('.rillmark')?.getRootNode() ?? {}) as Partial<ShadowRoot>;
          return adoptedStyleSheets.some(({ cssRules }) => cssRules[0].cssText.includes('::highlight(rm-fade'));
        })
        .toBe(true);
    });

    test('measures wide formulas for print', async ({ anyPage: page }) => {
      await page.show({ text: `$$\\frac{${'a + '.repeat(40)}z}{2}$$` });
      await page.style('.katex-mathml', 'position').toBe('absolute');
      await page.run(() => dispatchEvent(new Event('beforeprint')));
      await page.count('[data-rm-measured]').toBe(1);
    });
  });
}

test('colours and diagrams follow the dark class of the page', async ({ anyPage: page }) => {
  await page.open(NESTED_ELEMENT);
  await page.show({ text: '```js\nlet a;\n```\n\n```mermaid\npie\n"Tea": 3\n```' });
  await page.count('.rm-diagram-view > svg:not([data-rm-dark])').toBe(1);
  await page.count('[style*="--rm-light"]').toBeGreaterThan(0);
  const keyword = () => getComputedStyle(one('[style*="--rm-light"]')).color;
  const light = await page.run(keyword);
  await page.run(() => document.documentElement.classList.add('dark'));
  await page.count('.rm-diagram-view > svg[data-rm-dark]').toBe(1);
  expect(await page.run(keyword)).not.toBe(light);

  await page.click('.rm-diagram [data-rm-control="fullScreen"]');
  await page.count('dialog:modal svg[data-rm-dark]').toBe(1);
  await page
    .soon(() => {
      one('[data-rm-control="zoomIn"]').click();
      return one('.rm-diagram-canvas').style.transform;
    })
    .toContain('scale');
});

test('a selection across several elements is copied as it is shown', async ({ anyPage: page }) => {
  await page.open(`<stream-markdown text="Not *this* $x^2$"></stream-markdown><p>Why?</p>
    <stream-markdown text="4. four"></stream-markdown><stream-markdown text="$y$ **ends** here"></stream-markdown>${PLUGINS_SCRIPT}`);
  await page.count('.katex').toBe(2);
  await page.tab.driver.drag(await page.pointOn('em', 0), await page.pointOn('strong', 1));
  expect(await page.copy()).toBe('this $x^2$\n\nWhy?\n\n4. four\n\n$y$ ends');
});

test('a reset in the shadow root leaves the looks alone', async ({ anyPage: page }) => {
  await page.open(`<stream-markdown text="# Tea"></stream-markdown>${ELEMENT_SCRIPT}`);
  await page.run(() => {
    one().shadowRoot?.append(
      Object.assign(document.createElement('style'), { textContent: 'h1 { font-size: inherit }' }),
    );
  });
  await page.style('h1', 'font-weight').toBe('650');
  expect(await page.run(() => Number.parseFloat(getComputedStyle(one('h1')).fontSize))).toBeCloseTo(26.4, 1);
});

test("a history of elements is drawn lazily, and the reader's place is saved", async ({ anyPage: page }) => {
  const message = (id: number) =>
    `<stream-markdown lazy id="m${id}" text="${'- An item\n'.repeat(45)}"></stream-markdown>`;
  await page.open(`<script>requestIdleCallback = () => {}</script>
    <main style="height: 600px; overflow: auto">${Array.from({ length: 30 }, (_, id) => message(id)).join('')}</main>${ELEMENT_SCRIPT}`);
  const isWaiting = (id: number) => !!one(`#m${id}`).shadowRoot?.querySelector('[data-rm-waiting]');
  await page.soon(isWaiting, 0).toBe(false);
  expect(await page.run(isWaiting, 20)).toBe(true);
  // As a search does, this selects words in the Markdown and scrolls to them.
  await page.run(() => {
    const text = one('#m20').shadowRoot?.querySelector('.rillmark')?.firstChild as Text;
    getSelection()?.setBaseAndExtent(text, 5, text, 9);
    one('#m20').scrollIntoView();
  });
  await page.soon(isWaiting, 20).toBe(false);
  await page
    .soon(() => {
      const [found] = getSelection()?.getComposedRanges({ shadowRoots: [one('#m20').shadowRoot as ShadowRoot] }) ?? [];
      return found.startContainer.nodeValue?.slice(found.startOffset, found.endOffset);
    })
    .toBe('item');

  const result = await page.run(async (path) => {
    const { savePlace, restorePlace }: typeof import('@rillmark/core/dom') = await import(path);
    const main = one('main');
    main.scrollBy(0, one('#m20').getBoundingClientRect().top + 100);
    const [top, place] = [main.scrollTop, savePlace(main)];
    main.scrollTop = 0;
    return [place?.id, restorePlace(main, place), Math.abs(main.scrollTop - top) <= 1];
  }, '/core/standalone.js');
  expect(result).toEqual(['m20', true, true]);
});

test('stickToBottom follows an element that grows while what is above it shrinks', async ({ anyPage: page }) => {
  await page.open(`<main style="height: 300px; overflow: auto"><hr style="height: 900px">
    <stream-markdown streaming text="${'- An item\n'.repeat(20)}"></stream-markdown></main>${ELEMENT_SCRIPT}`);
  const distanceFromEnd = () => Math.round(one('main').scrollHeight - one('main').scrollTop - 300);
  await page.run(async (path) => void (await import(path)).stickToBottom(one('main')), '/core/standalone.js');
  await page.soon(distanceFromEnd).toBe(0);
  await page.run(() => {
    one('hr').style.height = '800px';
    one().text += '- More\n'.repeat(10);
  });
  await page.count('li').toBe(30);
  await page.soon(distanceFromEnd).toBe(0);
});
