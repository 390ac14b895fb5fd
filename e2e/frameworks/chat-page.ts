import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { type Endpoint, startEndpoint } from './endpoint.ts';
import { test as base, expect } from './harness.ts';

export interface TextFile {
  name: string;
  type: string;
  text: string;
}

/** The page that every app serves at /chat, and the one at /agent, which is made of the same parts. */
export class ChatPage {
  readonly page: Page;
  readonly field: Locator;
  readonly model: Locator;
  readonly chips: Locator;
  readonly title: Locator;
  readonly status: Locator;
  readonly alert: Locator;
  readonly thread: Locator;
  readonly questions: Locator;
  /** The text of each of the assistant's messages, without its reasoning. */
  readonly answers: Locator;
  /** The headings of an agent's nodes. */
  readonly nodes: Locator;
  readonly lastRow: Locator;
  readonly conversations: Locator;

  constructor(page: Page) {
    const main = page.getByRole('main');
    this.page = page;
    this.field = main.getByRole('textbox', { name: 'Message', exact: true });
    this.model = main.getByLabel('Model');
    this.chips = main.locator('.composer').getByRole('listitem');
    this.title = main.locator('.title-bar h1');
    this.status = main.locator('.title-bar').getByRole('status');
    this.alert = main.getByRole('alert');
    this.thread = main.getByRole('region', { name: 'Messages' });
    this.questions = main.locator('.bubble');
    this.answers = main.locator('[data-role="assistant"] > .rillmark');
    this.nodes = main.locator('.node');
    this.lastRow = main.getByRole('article').last();
    this.conversations = page.getByRole('navigation', { name: 'Conversations' }).getByRole('link');
  }

  /** The models are listed only once the page is hydrated. */
  async open(address: string): Promise<void> {
    await this.page.goto(address);
    await expect(this.model).not.toHaveValue('');
  }

  get id(): string | null {
    return new URL(this.page.url()).searchParams.get('c');
  }

  button(name: string, within: Locator | Page = this.page): Locator {
    return within.getByRole('button', { name, exact: true });
  }

  async send(text: string): Promise<void> {
    await this.field.fill(text);
    await expect(this.button('Send')).toBeEnabled();
    await this.field.press('Enter');
  }

  /** Presses Tab, or Shift+Tab, until `target` has the focus, and then Enter. */
  async activateByKeys(target: Locator, key: 'Tab' | 'Shift+Tab' = 'Shift+Tab'): Promise<void> {
    await expect(target).toBeEnabled();
    const isFocused = (): Promise<boolean> => target.evaluate((element) => element === document.activeElement);
    for (let presses = 0; presses < 20 && !(await isFocused()); presses++) await this.page.keyboard.press(key);
    await expect(target).toBeFocused();
    await this.page.keyboard.press('Enter');
  }

  async pick(...files: { name: string; mimeType: string; buffer: Buffer }[]): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.button('Attach files').click()]);
    await chooser.setFiles(files);
  }

  paste(file: TextFile): Promise<unknown> {
    return this.field.evaluate((field, { name, type, text }) => {
      const clipboardData = new DataTransfer();
      clipboardData.items.add(new File([text], name, { type }));
      field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, file);
  }

  drop(file: TextFile): Promise<unknown> {
    return this.thread.evaluate((thread, { name, type, text }) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name, { type }));
      for (const kind of ['dragenter', 'dragover', 'drop']) {
        thread.dispatchEvent(new DragEvent(kind, { dataTransfer, bubbles: true, cancelable: true }));
      }
    }, file);
  }

  /** Whether the thread overflows, and is scrolled to its end. */
  isAtEnd(): Promise<boolean> {
    return this.thread.evaluate(
      ({ scrollTop, scrollHeight, clientHeight }) => scrollTop > 0 && scrollHeight - clientHeight - scrollTop < 2,
    );
  }

  /** The Markdown has checks of its own. */
  async expectAccessible(): Promise<void> {
    const { violations } = await new AxeBuilder({ page: this.page })
      .include('.chat-page')
      .exclude('.rillmark')
      .analyze();
    expect(violations).toEqual([]);
  }
}

export const test = base.extend<{ chat: ChatPage }, { endpoint: Endpoint }>({
  endpoint: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use, { project }) => {
      const endpoint = await startEndpoint(project.name);
      await use(endpoint);
      await endpoint.stop();
    },
    { scope: 'worker' },
  ],
  // The harness fails a test for any warning or error in the console, such as one from hydration.
  chat: async ({ page, endpoint, harness: _ }, use) => {
    const chat = new ChatPage(page);
    await chat.open(`${endpoint.origin}/chat`);
    await use(chat);
  },
});
