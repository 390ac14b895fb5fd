import { once } from 'node:events';
import { globSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { type Browser, chromium, type Page } from '@playwright/test';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { installBrowsers } from '../../scripts/browsers.ts';
import { findChromium } from '../../scripts/chromium.ts';
import { example } from '../support/docs.ts';
import { Project } from '../support/project.ts';
import { pack } from '../support/tarballs.ts';

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};
const EVENTS = ['# Tea &Dcaron;\n\nBoil the **wat', 'er**\n\n```js\nlet cups;\n```']
  .map((content) => `data: ${JSON.stringify({ choices: [{ delta: { content } }] })}\n\n`)
  .concat('data: [DONE]\n\n')
  .join('');

const project = new Project();
const servers: Server[] = [];
let browser: Browser;

/** Serves a folder's files as they are, and opens one of them. `problems` gathers what the page complains of. */
async function open(
  folder: string,
  headers = {},
  file = 'index.html',
): Promise<{ page: Page; problems: string[]; paths: string[] }> {
  const [problems, paths]: string[][] = [[], []];
  const server = createServer(async ({ url = '' }, response) => {
    if (url === '/favicon.ico') return response.writeHead(204).end();
    paths.push(url);
    if (url === '/api/answer') return response.writeHead(200, { 'content-type': 'text/event-stream' }).end(EVENTS);
    const body = await readFile(join(project.folder, folder, url)).catch(() => undefined);
    const type = TYPES[extname(url)] ?? 'application/octet-stream';
    return response.writeHead(body ? 200 : 404, { ...headers, 'content-type': type }).end(body);
  });
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const page = await browser.newPage();
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => problems.push(error.message));
  // A refusal under a Content Security Policy is logged as an error.
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text().slice(0, 300)));
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${file}`);
  return { page, problems, paths };
}

function documentedPolicy(): Record<string, string> {
  return Object.fromEntries([example('docs/security.md', 'Content-Security-Policy').trim().split(': ')]);
}

beforeAll(async () => {
  project.install(['core', 'katex', 'mermaid', 'shiki'].map((short) => pack(short, project)));
  installBrowsers();
  browser = await chromium.launch({ executablePath: findChromium() });
});

afterAll(async () => {
  await browser?.close();
  for (const server of servers) server.close();
  project.remove();
});

describe('with no bundler', () => {
  const DIST = '/node_modules/@rillmark/core/dist';
  beforeAll(() => project.write('index.html', example('docs/dom.md', '<!doctype html>')));

  test('the documented page shows server-sent events and saves code, from one script', async () => {
    const { page, problems, paths } = await open('.');
    expect(await page.locator('[aria-busy="false"] strong').textContent()).toBe('water');
    expect(await page.locator('h1').textContent()).toBe('Tea Ď');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Download' }).click(),
    ]);
    expect(await readFile(await download.path(), 'utf8')).toMatch(/^let cups;/);
    expect(paths.sort()).toEqual(['/api/answer', '/index.html', `${DIST}/standalone.js`, `${DIST}/styles.css`]);
    expect(problems).toEqual([]);
  });

  test("the element's documented page shows server-sent events, from one script", async () => {
    project.write('element.html', example('docs/element.md', '<!doctype html>'));
    const { page, problems, paths } = await open('.', {}, 'element.html');
    expect(await page.locator('[aria-busy="false"] strong').textContent()).toBe('water');
    expect(await page.locator('h1').textContent()).toBe('Tea Ď');
    expect(paths.sort()).toEqual(['/api/answer', '/element.html', `${DIST}/standalone/element.js`]);
    expect(problems).toEqual([]);
  });

  test('each plugin fetches its library on first use, under the documented Content Security Policy', async () => {
    project.write('setup.js', example('docs/element.md', '<script type="module">\n').replace(/<\/?script.*>/g, ''));
    project.write('plugins.html', '<script type="module" src="/setup.js"></script><stream-markdown text="Tea">');
    const { page, problems, paths } = await open('.', documentedPolicy(), 'plugins.html');
    const uses = [
      ['Tea', 'p', []],
      ['$\\ce{H2O}$', '.katex', ['katex']],
      ['```js\nlet a;\n```', '[style*="--rm-light"]', ['katex', 'shiki']],
      ['```mermaid\npie\n"Tea": 3\n```', '.rm-diagram-view > svg', ['katex', 'mermaid', 'shiki']],
    ] as const;
    for (const [text, part, loaded] of uses) {
      await page.locator('stream-markdown').evaluate((element, text) => element.setAttribute('text', text), text);
      await page.locator(part).first().waitFor();
      const large = paths.filter((path) => statSync(join(project.folder, path)).size > 20_000);
      expect([...new Set(large.map((path) => path.split('/')[3]))].sort()).toEqual(['core', ...loaded]);
    }
    expect(problems).toEqual([]);
  });

  test.each([
    ['core/dist/standalone.js', 'eventsource-parser'],
    ['core/dist/standalone/element.js', 'rillmark'],
    ['core/dist/standalone/extras.js', 'gemoji'],
    ['katex/dist/standalone/chunks/loaded-*.js', 'katex'],
    ['mermaid/dist/standalone/chunks/elk-*.js', 'elkjs'],
    ['shiki/dist/standalone/chunks/python-*.js', '@shikijs/langs'],
  ])('%s carries the licence of %s', async (pattern, name) => {
    const [file] = globSync(join(project.folder, 'node_modules/@rillmark', pattern));
    const [banner] = (await readFile(file, 'utf8')).split('*/');
    expect(banner).toMatch(new RegExp(`^${name} [\\d.]+: .*License`, 'm'));
  });

  test('a module worker reads a source, parses and writes HTML', async () => {
    project.write(
      'worker.js',
      `import { parse, StreamParser, textStream, toHtml } from '${DIST}/standalone.js';
      const parser = new StreamParser();
      for await (const chunk of textStream(fetch('/api/answer'))) parser.write(chunk);
      postMessage([toHtml(parser.snapshot()), parse('# a').children[0].type]);`,
    );
    const { page } = await open('.');
    const reply = await page.evaluate(
      () =>
        new Promise((resolve, onerror) => {
          const onmessage = ({ data }: MessageEvent): void => resolve(data);
          Object.assign(new Worker('/worker.js', { type: 'module' }), { onmessage, onerror });
        }),
    );
    expect(reply).toEqual([expect.stringMatching(/>Tea Ď<\/h1>.*<strong>water<\/strong>/s), 'heading']);
  });
});

test('a Vite app with all three plugins runs under the documented Content Security Policy', async () => {
  project.write('index.html', '<!doctype html><meta charset="utf-8"><script type="module" src="/page.js"></script>');
  await build({ root: project.folder, configFile: false, logLevel: 'error', build: { reportCompressedSize: false } });
  project.write('dist/dot.svg', '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>');
  const { page, problems } = await open('dist', documentedPolicy());

  for (const part of ['.katex', '[style*="--rm-light"]', '.rm-diagram-view > svg'])
    await page.locator(part).first().waitFor();
  expect(
    await page
      .getByAltText('A dot')
      .evaluate((image: HTMLImageElement) => image.decode().then(() => image.naturalWidth)),
  ).toBe(9);
  const fonts = await page.evaluate(async () => {
    await document.fonts.ready;
    return [...document.fonts].filter(({ status }) => status === 'loaded').map(({ family }) => family);
  });
  expect(fonts).toEqual(expect.arrayContaining(['KaTeX_Math', 'KaTeX_Size3']));

  const diagram = page.locator('.rm-frame', { has: page.locator('.rm-diagram-view') });
  for (const format of ['SVG', 'PNG']) {
    await diagram.getByRole('button', { name: 'Download' }).click();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      diagram.getByRole('menuitem', { name: format }).click(),
    ]);
    expect(download.suggestedFilename()).toBe(`diagram.${format.toLowerCase()}`);
  }
  await diagram.getByRole('button', { name: 'Full screen' }).click();
  await page.locator('dialog .rm-diagram-canvas > svg').waitFor();
  expect(problems).toEqual([]);
});
