import { test as base, expect } from '@playwright/test';
import type { Scene } from '@rillmark/harness';
import { BROWSERS, type BrowserName } from '../../scripts/browsers.ts';
import { sceneUrl } from '../frameworks/harness.ts';
import { startChromium } from './drivers/chromium.ts';
import type { Driver } from './drivers/driver.ts';
import { startFirefox } from './drivers/firefox.ts';
import { startWebKit } from './drivers/webkit.ts';

export { expect };

const STARTERS = { chromium: startChromium, firefox: startFirefox, webkit: startWebKit };

/** The page at /harness, in any browser. */
export class Tab {
  readonly driver: Driver;
  readonly #origin: string;

  constructor(driver: Driver, origin: string) {
    this.driver = driver;
    this.#origin = origin;
  }

  /** Calls a function in the page. It can use nothing from around it, and its arguments and result are JSON. */
  run<Args extends unknown[], Result>(script: (...args: Args) => Result, ...args: Args): Promise<Awaited<Result>> {
    return this.driver.evaluate(`(${script})(...${JSON.stringify(args)})`) as Promise<Awaited<Result>>;
  }

  /** Loads the scene from the server, and waits until it has hydrated. */
  async open(scene: Scene = {}): Promise<void> {
    await this.driver.goto(this.#origin + sceneUrl(scene));
    await this.run(async () => {
      while (!window.harness) await new Promise((resolve) => setTimeout(resolve, 10));
    });
  }

  /** Gives the page a stylesheet, in place of the last one that it was given. */
  async setStyles(css: string): Promise<void> {
    await this.run((css) => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(css);
      document.adoptedStyleSheets = [sheet];
    }, css);
  }

  /** The text of each element that matches. */
  texts(selector: string): Promise<string[]> {
    return this.run((selector) => [...document.querySelectorAll(selector)].map((e) => e.textContent), selector);
  }

  async waitFor(selector: string, count = 1): Promise<void> {
    await expect.poll(() => this.texts(selector), { message: selector, intervals: [50] }).toHaveLength(count);
  }

  /** A computed property of the first element that matches. */
  style(selector: string, name: string, pseudo = ''): Promise<string> {
    return this.run(
      (selector, name, pseudo) =>
        getComputedStyle(document.querySelector(selector) as Element, pseudo).getPropertyValue(name),
      selector,
      name,
      pseudo,
    );
  }

  /** The box of the first element that matches, and how far its content scrolls sideways. */
  box(selector: string): Promise<Record<'left' | 'right' | 'top' | 'width' | 'height' | 'hidden', number>> {
    return this.run((selector) => {
      const element = document.querySelector(selector) as Element;
      const { left, right, top, width, height } = element.getBoundingClientRect();
      return { left, right, top, width, height, hidden: element.scrollWidth - element.clientWidth };
    }, selector);
  }

  /** Selects the whole message and copies it. The code for that is fetched when the selection is made. */
  async copyMessage(): Promise<void> {
    await this.driver.click('h1');
    await this.run(async () => {
      getSelection()?.selectAllChildren(document.querySelector('.rillmark') as Element);
      const isTaken = () =>
        !document.dispatchEvent(new ClipboardEvent('copy', { cancelable: true, clipboardData: new DataTransfer() }));
      while (!isTaken()) await new Promise((resolve) => setTimeout(resolve, 10));
    });
    await this.driver.copy();
  }

  /** Reads the clipboard as a user would: by pasting it. */
  async clipboard(): Promise<string> {
    await this.run(() => document.body.appendChild(document.createElement('textarea')).focus());
    await this.driver.paste();
    return this.run(async () => {
      const field = document.querySelector('textarea') as HTMLTextAreaElement;
      if (!field.value) await new Promise((resolve) => field.addEventListener('input', resolve));
      field.remove();
      return field.value;
    });
  }

  /** The clipboard's HTML, as an editor gets it. */
  async clipboardHtml(): Promise<string> {
    await this.run(() => {
      const editor = document.body.appendChild(document.createElement('div'));
      editor.contentEditable = 'true';
      editor.onpaste = (event) => {
        event.preventDefault();
        document.body.dataset.pasted = event.clipboardData?.getData('text/html');
        editor.remove();
      };
      editor.focus();
    });
    await this.driver.paste();
    await this.waitFor('[data-pasted]');
    return this.run(() => document.body.dataset.pasted ?? '');
  }
}

export const test = base.extend<{ tab: Tab }, { driver: Driver }>({
  driver: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use, { project }) => {
      const name = project.name as BrowserName;
      const path = BROWSERS[name].find();
      if (!path) throw new Error(`There is no ${name} on this machine. ${BROWSERS[name].advice}`);
      const driver = await STARTERS[name](path);
      await use(driver);
      await driver.close();
    },
    { scope: 'worker' },
  ],
  tab: async ({ driver, baseURL }, use) => {
    const tab = new Tab(driver, baseURL as string);
    await use(tab);
    expect(await tab.run(() => window.harness?.errors ?? []), 'errors that reached onError').toEqual([]);
  },
});
