import type { StreamMarkdownElement } from '@rillmark/core/element';
import type { Point } from '../drivers/driver.ts';
import { test as base, expect, type Tab } from '../tab.ts';
import { type Site, startSite } from './site.ts';

export { expect };

/** The props that JSON can carry. */
export interface Props {
  text: string;
  streaming?: boolean;
  animate?: boolean;
  confirmLinks?: boolean;
}

declare global {
  /** What matches in the page and in all its shadow roots. */
  function all(selector: string): HTMLElement[];
  /** The first of those. */
  function one<Found extends HTMLElement = StreamMarkdownElement>(selector?: string): Found;
  interface Window {
    closedRoot?: ShadowRoot;
    show(props: Props): void;
    /** The `end` and `error` events so far, and uncaught errors. */
    events: string[];
  }
}

function installHelpers(): void {
  const within = (tree: ParentNode, selector: string): Element[] =>
    [...tree.querySelectorAll('*')].flatMap((element) => {
      const shadow = element === window.closedRoot?.host ? window.closedRoot : element.shadowRoot;
      return [...(element.matches(selector) ? [element] : []), ...(shadow ? within(shadow, selector) : [])];
    });
  Object.assign(window, {
    all: (selector: string) => within(document, selector),
    one: (selector = 'stream-markdown') => within(document, selector)[0],
    events: [],
  });
  addEventListener('end', () => window.events.push('end'), true);
  addEventListener('error', ({ message }) => window.events.push(`error: ${message}`), true);
}

const HEAD = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><script>(${installHelpers})()</script>`;

export const ELEMENT = '/core/standalone/element.js';
export const ELEMENT_SCRIPT = `<script type="module" src="${ELEMENT}"></script>`;
export const PLUGINS_SCRIPT = `<script type="module">
  import { setDefaults } from '${ELEMENT}';
  import { katex } from '/katex/standalone/index.js';
  import { mermaid } from '/mermaid/standalone/index.js';
  import { shiki } from '/shiki/standalone/index.js';
  setDefaults({ plugins: [shiki, katex, mermaid] });
</script>`;

/** A page of plain HTML, whose selectors reach into shadow roots. */
export class AnyPage {
  readonly tab: Tab;
  readonly site: Site;
  readonly run: Tab['run'];

  constructor(tab: Tab, site: Site) {
    this.tab = tab;
    this.site = site;
    this.run = tab.run.bind(tab);
  }

  async open(html: string): Promise<void> {
    this.site.page = HEAD + html;
    await this.tab.driver.goto(`${this.site.origin}/`);
    // WebKit's driver does not wait for modules.
    await this.soon(() => document.readyState).toBe('complete');
  }

  show(props: Props): Promise<void> {
    return this.run((props) => window.show(props), props);
  }

  /** For `await page.soon(script).toBe(…)`: runs the script in the page until its result passes. */
  soon<Args extends unknown[]>(script: (...args: Args) => unknown, ...args: Args) {
    return expect.poll(() => this.run(script, ...args), { intervals: [50] });
  }

  texts(selector: string) {
    return this.soon((selector) => all(selector).map((element) => element.textContent), selector);
  }

  count(selector: string) {
    return this.soon((selector) => all(selector).length, selector);
  }

  style(selector: string, name: string) {
    return this.soon(
      (selector, name) => one(selector) && getComputedStyle(one(selector)).getPropertyValue(name),
      selector,
      name,
    );
  }

  /** A point on the first element that matches, at a share of its width. */
  async pointOn(selector: string, share: number): Promise<Point> {
    await this.count(selector).toBeGreaterThan(0);
    return this.run(
      async (selector, share) => {
        await document.fonts.ready;
        const { left, top, width, height } = one(selector).getBoundingClientRect();
        return { x: Math.round(left + 1 + (width - 2) * share), y: Math.round(top + height / 2) };
      },
      selector,
      share,
    );
  }

  async click(selector: string): Promise<void> {
    const point = await this.pointOn(selector, 0.5);
    await this.tab.driver.drag(point, point);
  }

  /** Copies the selection, once the code for that has loaded, and gives the clipboard's text. */
  async copy(): Promise<string> {
    await this.soon(() =>
      document.dispatchEvent(new ClipboardEvent('copy', { cancelable: true, clipboardData: new DataTransfer() })),
    ).toBe(false);
    await this.tab.driver.copy();
    return this.tab.clipboard();
  }
}

export const test = base.extend<{ anyPage: AnyPage }>({
  anyPage: async ({ tab }, use) => {
    const site = await startSite();
    await use(new AnyPage(tab, site));
    site.close();
  },
});
