import { readFile } from 'node:fs/promises';
import type { Locator, Page } from '@playwright/test';
import { expect, type HarnessPage, test } from '../frameworks/harness.ts';
import { serveNewestMermaid } from './newest-mermaid.ts';

const plugins = ['mermaid'];
const PICTURE = '.rm-diagram-view > svg';
const FLOW = 'flowchart LR\n  Start --> Middle\n  Middle --> Finish';

const fence = (source: string) => `\`\`\`mermaid\n${source}\n\`\`\``;
const boxOf = async (locator: Locator) => (await locator.boundingBox()) ?? Promise.reject(new Error('Not visible'));

/** Runs a test with the app's Mermaid 12, and with Mermaid 13. */
function testBoth(title: string, body: (fixtures: { harness: HarnessPage; page: Page }) => Promise<void>): void {
  test(title, ({ harness, page }) => body({ harness, page }));
  test.describe('with Mermaid 13', () => {
    test(title, async ({ harness, page }) => {
      await serveNewestMermaid(page);
      await body({ harness, page });
    });
  });
}

testBoth(
  'a diagram is drawn from its whole lines, and a finished bad one shows its source',
  async ({ harness, page }) => {
    const start = '```mermaid\nflowchart LR\n  Start --> Middle\n  subgraph Group\n  Inner\n  Middle --> Fin';
    await harness.open({ text: start, streaming: true, plugins });
    const nodes = harness.root.locator(`${PICTURE} .node`);
    await expect(nodes).toHaveCount(3);
    await expect(nodes.filter({ hasText: 'Fin' })).toHaveCount(0);

    const broken = `${start}ish\n  end\n  Finish --> ((\n  `;
    await harness.set({ text: broken });
    await expect(nodes.filter({ hasText: 'Finish' })).toHaveCount(1);
    await expect(harness.root.locator('.rm-error')).toHaveCount(0);

    await harness.set({ text: `${broken}\n\`\`\`\n` });
    await expect(harness.root.locator('.rm-error')).toContainText(/error (on|at) line/i);
    await expect(harness.root.locator('pre')).toContainText('Finish --> ((');
    await expect(page.locator('[id*="rm-diagram"]')).toHaveCount(0);
  },
);

testBoth('Mermaid is fetched only near the viewport, and the source stays if that fails', async ({ harness, page }) => {
  harness.allowConsole(/Failed to load|ERR_FAILED/);
  await harness.open({ text: `${'Line\n\n'.repeat(100)}${fence(FLOW)}`, plugins });
  await page.waitForLoadState('networkidle');
  await page.route(/\.js/, (route) => route.abort());
  expect(await harness.errors()).toEqual([]);
  await harness.root.locator('pre').scrollIntoViewIfNeeded();
  await expect.poll(() => harness.errors()).toHaveLength(1);
  await expect(harness.root.locator('pre')).toHaveText(FLOW);
});

testBoth('a diagram cannot lift its security level, load a file or link', async ({ harness, page }) => {
  const requests: string[] = [];
  await page.route('**/probe*', (route) => {
    requests.push(route.request().url());
    return route.fulfill({ status: 204 });
  });
  const directive = '%%{init: {"securityLevel": "loose", "htmlLabels": true, "flowchart": {"htmlLabels": true}}}%%';
  const sources = [
    `${directive}\nflowchart LR\n  A["<img src='/probe1' onerror='console.error(1)'>"] --> B\n  click B "/probe2"`,
    `flowchart LR\n  A["$$x$$ <img src='/probe3'><b style='background:u&#114l(/probe4)'>b</b>"]`,
    'flowchart LR\n  A@{ img: "/probe5" }',
    '%%{init: {"themeCSS": "g { mask-image: url(/probe6) }"}}%%\nflowchart LR\n  A',
  ];
  await page.setViewportSize({ width: 800, height: 1600 });
  await harness.open({ text: sources.map(fence).join('\n\n'), props: { imageOrigins: [] }, plugins });
  await expect(harness.root.locator(PICTURE)).toHaveCount(2);
  await expect(harness.root.locator('.rm-error')).toHaveText([/may not load/, /may not load/]);
  await expect(harness.root.locator('img, image, [*|href]')).toHaveCount(0);
  expect(requests).toEqual([]);
});

testBoth('slips are mended, and the source stays as written', async ({ harness, page }) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  const flow = 'flowchart LR\n  A[Stir (well)] -->|"say \\"go\\""| end';
  await page.setViewportSize({ width: 800, height: 1600 });
  await harness.open({ text: [flow, 'sequenceDiagram\n  A->>B: knock; wait'].map(fence).join('\n\n'), plugins });
  await expect(harness.root.locator(`${PICTURE} :is(.edgeLabel text, .node text, .messageText)`)).toHaveText([
    'say "go"',
    'Stir (well)',
    'end',
    'knock; wait',
  ]);
  const first = harness.root.locator('.rm-diagram').first();
  await first.getByRole('button', { name: 'Copy' }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(flow);
  await first.getByRole('button', { name: 'Show source' }).click();
  await expect(first.locator('pre')).toHaveText(flow);
});

testBoth('labels show addresses, entities, signs and scripts, and load nothing', async ({ harness, page }) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(new URL(request.url()).pathname));
  const sources = [
    `flowchart LR\n  A["URL('/probe')"] -->|a > b| B["#quot;hi#quot;"] --> C[List<T>] --> D[H<sub>2</sub>O]`,
    'classDiagram\n  class Store {\n    +getUrl(id: string)\n  }',
  ];
  await harness.open({ text: sources.map(fence).join('\n\n'), plugins });
  const labels = harness.root.locator(`${PICTURE} text`).filter({ hasText: /./ });
  await expect(labels).toHaveText(['a > b', "URL('/probe')", '"hi"', 'List<T>', 'H2O', 'Store', '+getUrl(id: string)']);
  const [h, two, o] = await labels
    .nth(4)
    .evaluate((text: SVGTextElement) => [0, 1, 2].map((index) => text.getStartPositionOfChar(index).y));
  expect(two).toBeGreaterThan(h + 2);
  expect(o).toBeCloseTo(h, 1);
  expect(requests).not.toContain('/probe');
});

test('a formula in a label is typeset and can be read, and a bad one shows as typed', async ({ harness, page }) => {
  const sources = [
    'flowchart LR\n  A["Area $$x^2$$ here"] --> B["$$a<b$$"]\n  style A fill:#fee',
    'sequenceDiagram\n  A->>B: Solve $$\\frac{1}{x}$$ now\n  Note over B: Take $$\\sqrt{2}$$',
    'flowchart LR\n  A["$$\\nosuch$$"]',
  ];
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 800, height: 1600 });
  await harness.open({ text: sources.map(fence).join('\n\n'), plugins });
  const pictures = harness.root.locator(PICTURE);
  await expect(pictures.nth(0).locator('math')).toHaveText(['x2', 'a<b']);
  await expect(pictures.nth(0).locator('msup')).toHaveCSS('color', 'rgb(0, 0, 0)');
  expect((await boxOf(pictures.nth(0).locator('foreignObject', { hasText: 'Area' }))).height).toBeLessThan(30);
  await expect(pictures.nth(1).getByText('Solve')).toHaveCSS('color', 'rgb(224, 224, 224)');
  await expect(pictures.nth(1).getByText('Take')).toHaveCSS('color', 'rgb(0, 0, 0)');
  await expect(pictures.nth(2).locator('.node')).toHaveText('$$\\nosuch$$');
});

testBoth('labels can be read: on their own fills, with no tags, and apart', async ({ harness, page }) => {
  const sources = [
    'flowchart LR\n  A["<b><i>Pale</i></b>"] --> B[Plain]\n  style A fill:#fee',
    'stateDiagram-v2\n  Go',
    'gantt\n  dateFormat YYYY-MM-DD\n  Build :2024-01-01, 30d',
  ];
  await page.emulateMedia({ colorScheme: 'dark' });
  await harness.open({ text: sources.map(fence).join('\n\n'), plugins });
  const labels = harness.root.locator(`${PICTURE} .node text`);
  await expect(labels).toHaveText(['Pale', 'Plain', 'Go']);
  await expect(labels.nth(0)).toHaveCSS('fill', 'rgb(0, 0, 0)');
  await expect(labels.nth(1)).toHaveCSS('fill', 'rgb(224, 223, 223)');

  const [state, name] = [await boxOf(harness.root.locator('.statediagram-state')), await boxOf(labels.nth(2))];
  expect(Math.abs(state.x + state.width / 2 - name.x - name.width / 2)).toBeLessThan(3);

  const dates = harness.root.locator('.tick text');
  const [first, second] = [await boxOf(dates.nth(0)), await boxOf(dates.nth(1))];
  expect(second.x).toBeGreaterThan(first.x + first.width);
});

testBoth('a diagram follows the theme, and has its source, files and full screen', async ({ harness, page }) => {
  await harness.open({ text: fence(FLOW), plugins });
  const button = (name: string) => harness.root.getByRole('button', { name, exact: true });

  await test.step('theme', async () => {
    const text = harness.root.locator(`${PICTURE} .node text`).first();
    const light = await text.evaluate((element) => getComputedStyle(element).fill);
    await page.evaluate(() => document.documentElement.classList.add('dark'));
    await expect(text).not.toHaveCSS('fill', light);
    await page.evaluate(() => document.documentElement.classList.remove('dark'));
    await expect(text).toHaveCSS('fill', light);
  });

  await test.step('source', async () => {
    await button('Show source').press('Enter');
    await expect(harness.root.locator('pre')).toHaveText(FLOW);
    await expect(button('Show source')).toHaveAttribute('aria-pressed', 'true');
    await page.keyboard.press('Enter');
    await expect(harness.root.locator(PICTURE)).toBeVisible();
  });

  await test.step('files', async () => {
    const save = async (format: string) => {
      await button('Download').click();
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        harness.root.getByRole('menuitem', { name: format }).click(),
      ]);
      expect(download.suggestedFilename()).toBe(`diagram.${format.toLowerCase()}`);
      return readFile(await download.path());
    };
    const svg = String(await save('SVG'));
    expect(svg).toContain('Middle');
    const png = await save('PNG');
    expect(png.toString('latin1', 1, 4)).toBe('PNG');
    expect(png.readUInt32BE(16)).toBe(Math.floor(Number(/ width="([\d.]+)"/.exec(svg)?.[1]) * 2));
  });

  await test.step('full screen', async () => {
    await button('Full screen').click();
    const node = page.locator('dialog .node', { hasText: 'Finish' });
    await expect(page.locator('dialog .rm-diagram-canvas > svg')).toBeInViewport({ ratio: 0.99 });
    const fitted = await boxOf(node);
    const reset = async () => {
      await page.keyboard.press('0');
      expect(await boxOf(node)).toEqual(fitted);
    };
    const [x, y] = [Math.round(fitted.x + fitted.width / 2), Math.round(fitted.y + fitted.height / 2)];

    // Zooming is loaded on demand.
    await expect(async () => {
      await page.keyboard.press('+');
      expect((await boxOf(node)).width).toBeGreaterThan(fitted.width * 1.3);
    }).toPass();
    await reset();

    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x - 100, y);
    await page.mouse.up();
    expect((await boxOf(node)).x).toBeCloseTo(fitted.x - 100, 0);
    await reset();

    const devtools = await page.context().newCDPSession(page);
    const fingers = (gap: number) => [
      { x: x - gap, y, id: 0 },
      { x: x + gap, y, id: 1 },
    ];
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(30) });
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(60) });
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect.poll(async () => (await boxOf(node)).width).toBeCloseTo(fitted.width * 2, 0);
    await reset();

    // Last, since d3-zoom ends a wheel's gesture 150 ms later, and with it a pinch that has begun since.
    await page.mouse.move(x, y);
    await page.mouse.wheel(0, -300);
    await expect.poll(async () => (await boxOf(node)).width).toBeGreaterThan(fitted.width * 1.4);
    const zoomed = await boxOf(node);
    expect(Math.abs(zoomed.x + zoomed.width / 2 - x)).toBeLessThan(3);
    await reset();

    await page.keyboard.press('Escape');
    await expect(button('Full screen')).toBeFocused();
  });

  await test.step('controls and labels', async () => {
    await harness.set({ controls: { download: false }, labels: { source: 'Quelltext' } });
    await expect(button('Quelltext')).toBeVisible();
    await expect(button('Download')).toHaveCount(0);
  });
});

for (const colorScheme of ['light', 'dark'] as const) {
  testBoth(`no edge shows through its label on a ${colorScheme} page`, async ({ harness, page }) => {
    const sources = [
      'flowchart LR\n  A -->|pick a pivot| B',
      'flowchart LR\n  A -->|pick a $$x^2$$| B',
      'stateDiagram-v2\n  direction LR\n  A --> B: pick a state',
      'classDiagram\n  direction LR\n  A --> B : pick a class',
      'erDiagram\n  direction LR\n  A ||--|| B : "pick a row"',
      'block-beta\n  A space:3 B\n  A -- "pick a block" --> B',
      'C4Context\n  System(a, "A")\n  System(b, "B")\n  Rel(a, b, "pick a way")',
    ];
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 800, height: 2400 });
    await harness.open({ text: sources.map(fence).join('\n\n'), plugins });
    const labels = harness.root.locator(`${PICTURE} :is(text, foreignObject)`, { hasText: 'pick a' });
    await expect(labels).toHaveCount(sources.length);

    const photograph = async () => {
      const photos = [];
      for (const label of await labels.all()) {
        const { x, y, width, height } = await boxOf(label);
        photos.push(await page.screenshot({ clip: { x: x + 2, y: y + 2, width: width - 4, height: height - 4 } }));
      }
      return photos;
    };
    const withEdges = await photograph();
    await page.addStyleTag({ content: `${PICTURE} :is(path, line) { stroke: transparent !important }` });
    const withoutEdges = await photograph();
    expect(sources.filter((_, index) => !withEdges[index].equals(withoutEdges[index]))).toEqual([]);
  });
}

testBoth('a diagram of a dark page prints dark on light', async ({ harness, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await harness.open({ text: fence(FLOW), plugins });
  const node = harness.root.locator(`${PICTURE} .node`).first();
  const lightness = async () =>
    page.evaluate(
      async (png) => {
        const image = await createImageBitmap(new Blob([new Uint8Array(png)]));
        const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
        canvas?.drawImage(image, 0, 0);
        const greens = canvas?.getImageData(0, 0, image.width, image.height).data.filter((_, at) => at % 4 === 1);
        return greens?.sort()[greens.length >> 1];
      },
      [...(await node.screenshot())],
    );
  expect(await lightness()).toBeLessThan(50);
  await page.emulateMedia({ media: 'print' });
  expect(await lightness()).toBeGreaterThan(200);
});

testBoth('a diagram is drawn in a webview with no observers or media queries', async ({ harness, page }) => {
  // SvelteKit's router needs an observer to start.
  await harness.open({ plugins });
  await page.evaluate(() => {
    for (const name of ['IntersectionObserver', 'ResizeObserver', 'matchMedia', 'requestIdleCallback', 'WebAssembly']) {
      Reflect.deleteProperty(window, name);
    }
  });
  await harness.set({ text: fence(FLOW) });
  await expect(harness.root.locator(`${PICTURE} .node`)).toHaveCount(3);
  expect(await harness.errors()).toEqual([]);
});

testBoth('the source stays, with no message, if one kind of diagram fails to load', async ({ harness, page }) => {
  harness.allowConsole(/Failed to load|ERR_FAILED/);
  await harness.open({ text: fence(FLOW), plugins });
  await expect(harness.root.locator(PICTURE)).toBeVisible();
  await page.route(/\.js/, (route) => route.abort());
  await harness.set({ text: fence('sequenceDiagram\n  A->>B: hi') });
  await expect.poll(() => harness.errors()).toHaveLength(1);
  await expect(harness.root.locator('pre')).toContainText('A->>B: hi');
  await expect(harness.root.locator('.rm-error')).toHaveCount(0);
});

test('Mermaid 13, which typesets nothing, shows a formula as typed', async ({ harness, page }) => {
  await serveNewestMermaid(page);
  await harness.open({ text: fence('flowchart LR\n  A["$$\\nu<1$$"]'), plugins });
  await expect(harness.root.locator(`${PICTURE} .node`)).toHaveText('$$\\nu<1$$');
});
