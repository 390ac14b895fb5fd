import { test as base, expect, type Locator, type Page, type Request } from '@playwright/test';
import type { Scene, SharedProps } from '@rillmark/harness';

export { expect };

export function sceneUrl(scene: Scene): string {
  return `/harness?state=${encodeURIComponent(JSON.stringify(scene))}`;
}

/** From here on, timers and frames run only when the test advances the clock. A busy machine then misses no moment. */
export async function stopTime(page: Page): Promise<void> {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
}

/** The page that every app serves at /harness. */
export class HarnessPage {
  /** Console warnings and errors, and uncaught errors. Any that is not allowed fails the test. */
  readonly consoleProblems: string[] = [];
  /** The first message. */
  readonly root: Locator;
  readonly #page: Page;
  readonly #scene: Scene;
  readonly #loading = new Set<Request>();
  readonly #allowed: RegExp[] = [];

  /** Every scene that it opens starts from `scene`. */
  constructor(page: Page, scene: Scene = {}) {
    this.#page = page;
    this.#scene = scene;
    this.root = this.message(0);
    page.on('pageerror', (error) => this.consoleProblems.push(error.message));
    page.on('request', (request) => request.resourceType() === 'script' && this.#loading.add(request));
    page.on('requestfinished', (request) => this.#loading.delete(request));
    page.on('requestfailed', (request) => this.#loading.delete(request));
    page.on('console', (message) => {
      if (message.type() === 'warning' || message.type() === 'error') this.consoleProblems.push(message.text());
    });
  }

  url(scene: Scene = {}): string {
    return sceneUrl({ ...this.#scene, ...scene });
  }

  /** Loads the scene from the server, and waits until it has hydrated. */
  async open(scene?: Scene): Promise<void> {
    await this.#page.goto(this.url(scene));
    await this.#page.waitForFunction(() => window.harness !== undefined);
  }

  /** Waits for the code that the page has asked for so far. */
  async loaded(): Promise<void> {
    await expect.poll(() => this.#loading.size, { intervals: [20] }).toBe(0);
  }

  message(id: number): Locator {
    return this.#page.locator(`[data-message="${id}"] > .rillmark`);
  }

  /** Merges props into a message's. */
  set(props: SharedProps, id = 0): Promise<void> {
    return this.#page.evaluate(([json, id]) => window.harness.set(json as SharedProps, id), [
      props as object,
      id,
    ] as const);
  }

  /** Grows the first message to `text`, with one DOM update for each `step` characters. */
  stream(text: string, options: { step?: number; end?: boolean } = {}): Promise<void> {
    return this.#page.evaluate(([text, options]) => window.harness.stream(text, options), [text, options] as const);
  }

  setMessages(count: number): Promise<void> {
    return this.#page.evaluate((count) => window.harness.setMessages(count), count);
  }

  openSource(): Promise<void> {
    return this.#page.evaluate(() => window.harness.openSource());
  }

  push(chunk: string): Promise<void> {
    return this.#page.evaluate((chunk) => window.harness.push(chunk), chunk);
  }

  closeSource(failure?: string): Promise<void> {
    return this.#page.evaluate((failure) => window.harness.closeSource(failure), failure);
  }

  /** The messages of the errors that reached `onError`. */
  errors(): Promise<string[]> {
    return this.#page.evaluate(() => window.harness.errors);
  }

  /** Selects from the start of one word to the end of another in the first message, as a reader would. */
  async select(first: string, last: string): Promise<unknown> {
    await this.loaded();
    return this.root.evaluate(
      (root, [first, last]) => {
        const find = (word: string, shift: number): [Node, number] => {
          const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
          while (walker.nextNode()) {
            const offset = (walker.currentNode as Text).data.indexOf(word);
            if (offset >= 0) return [walker.currentNode, offset + shift];
          }
          throw new Error(`The message has no "${word}".`);
        };
        getSelection()?.setBaseAndExtent(...find(first, 0), ...find(last, last.length));
        return new Promise((resolve) =>
          document.addEventListener('selectionchange', () => resolve(null), { once: true }),
        );
      },
      [first, last],
    );
  }

  selection(): Promise<string> {
    return this.#page.evaluate(() => String(getSelection()));
  }

  allowConsole(pattern: RegExp): void {
    this.#allowed.push(pattern);
  }

  unexpectedProblems(): string[] {
    return this.consoleProblems.filter((problem) => !this.#allowed.some((pattern) => pattern.test(problem)));
  }
}

export const test = base.extend<{ scene: Scene; harness: HarnessPage }>({
  scene: [{}, { option: true }],
  harness: async ({ page, scene }, use) => {
    const harness = new HarnessPage(page, scene);
    await use(harness);
    expect(harness.unexpectedProblems(), 'console warnings and errors').toEqual([]);
  },
});

/** Defines tests twice: the second time, most elements are the default views of overrides. */
export function withAndWithoutOverrides(define: () => void): void {
  for (const fixtures of [undefined, 'defaults'] as const) {
    test.describe(fixtures ? 'with overrides' : 'with no overrides', () => {
      test.use({ scene: { fixtures } });
      define();
    });
  }
}
