import { test as base, expect, type Locator, type Page } from '@playwright/test';

export { expect };

export const DRAFT_KEY = 'rillmark-playground-draft';

export class PlaygroundPage {
  readonly source: Locator;
  readonly preview: Locator;
  /** The preview's block that holds the cursor. */
  readonly current: Locator;
  readonly cursorLine: Locator;
  readonly samples: Locator;
  readonly scrubber: Locator;
  readonly alert: Locator;
  readonly #page: Page;

  constructor(page: Page) {
    this.#page = page;
    this.source = page.locator('.source');
    this.preview = page.locator('.preview > .rillmark');
    this.current = this.preview.locator('[data-current]');
    this.cursorLine = this.source.locator('.active-line-number');
    this.samples = page.getByRole('combobox', { name: 'Sample' });
    this.scrubber = page.getByRole('slider', { name: 'Characters sent' });
    this.alert = page.locator('.toasts').getByRole('alert');
  }

  /** Opens the playground as someone who has left `draft` in it. */
  async open(draft?: string, fragment = ''): Promise<void> {
    if (draft !== undefined) await this.store(JSON.stringify({ version: 1, text: draft }));
    await this.#page.goto(`/${fragment}`);
    await this.#page.locator('.source .monaco-editor').waitFor({ state: 'attached' });
  }

  /** Sets the stored draft, from an address of the same origin at which the playground does not run. */
  async store(json: string): Promise<void> {
    await this.#page.goto('/icon.svg');
    await this.#page.evaluate(([key, json]) => localStorage.setItem(key, json), [DRAFT_KEY, json]);
  }

  storedDraft(): Promise<unknown> {
    return this.#page.evaluate((key) => JSON.parse(localStorage.getItem(key) ?? 'null'), DRAFT_KEY);
  }

  button(name: string): Locator {
    return this.#page.getByRole('button', { name, exact: true });
  }

  option(name: string | RegExp): Locator {
    return this.#page.getByRole('region', { name: 'Options' }).getByLabel(name);
  }

  async showTab(name: string): Promise<Locator> {
    await this.#page.getByRole('tab', { name }).click();
    return this.#page.getByRole('tabpanel', { name });
  }

  /** Types at the end of the text. */
  async append(text: string): Promise<void> {
    await this.source.click();
    await this.#page.keyboard.press('ControlOrMeta+a');
    await this.#page.keyboard.press('ArrowRight');
    await this.#page.keyboard.type(text);
  }

  async openFile(name: string, buffer: Buffer): Promise<void> {
    const [chooser] = await Promise.all([this.#page.waitForEvent('filechooser'), this.button('Open').click()]);
    await chooser.setFiles({ name, mimeType: 'text/markdown', buffer });
  }
}

/** Each test also fails on a console warning, an uncaught error, or a request to another origin. */
export const test = base.extend<{ playground: PlaygroundPage }>({
  playground: async ({ page, context, baseURL }, use) => {
    const problems: string[] = [];
    context.on('weberror', (error) => problems.push(error.error().message));
    context.on('console', (message) => {
      if (message.type() === 'warning' || message.type() === 'error') problems.push(message.text());
    });
    await context.route(
      (url) => url.protocol.startsWith('http') && url.origin !== baseURL,
      (route) => {
        problems.push(`Requested ${route.request().url()}`);
        return route.abort();
      },
    );
    await use(new PlaygroundPage(page));
    expect(problems).toEqual([]);
  },
});
