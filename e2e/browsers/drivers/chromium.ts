import { chromium } from '@playwright/test';
import { type Driver, dragWith, VIEWPORT } from './driver.ts';

export async function startChromium(executablePath: string): Promise<Driver> {
  const browser = await chromium.launch({ executablePath });
  const page = await browser.newPage({ viewport: VIEWPORT, permissions: ['clipboard-write'] });
  return {
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    click: (selector) => page.click(selector),
    drag: (from, to) => dragWith(page.mouse, from, to),
    press: (key) => page.keyboard.press(key),
    copy: () => page.keyboard.press('ControlOrMeta+c'),
    paste: () => page.keyboard.press('ControlOrMeta+v'),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
