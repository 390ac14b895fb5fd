import { launch } from 'puppeteer-core';
import { type Driver, dragWith, VIEWPORT } from './driver.ts';

const COMMAND = process.platform === 'darwin' ? 'Meta' : 'Control';

export async function startFirefox(executablePath: string): Promise<Driver> {
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: VIEWPORT,
    // The light scheme, whatever the system's is.
    extraPrefsFirefox: { 'layout.css.prefers-color-scheme.content-override': 1 },
  });
  const page = await browser.newPage();

  async function command(key: 'c' | 'v'): Promise<void> {
    await page.keyboard.down(COMMAND);
    await page.keyboard.press(key);
    await page.keyboard.up(COMMAND);
  }

  return {
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    click: (selector) => page.click(selector),
    drag: (from, to) => dragWith(page.mouse, from, to),
    press: (key) => page.keyboard.press(key),
    copy: () => command('c'),
    paste: () => command('v'),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
