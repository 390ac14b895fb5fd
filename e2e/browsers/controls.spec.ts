import { expect, type Tab, test } from './tab.ts';

const TABLE = '| Name | Sum |\n|---|--:|\n| Tea | 3 |\n';

/** Clicks a button that copies, and waits for its word. That shows only for a moment, so the page looks out for it. */
async function copyWith(tab: Tab, selector: string): Promise<string> {
  await tab.run(() => {
    new MutationObserver(() => {
      document.body.dataset.said ||= document.querySelector('.rm-feedback:not(:empty)')?.textContent ?? '';
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
  });
  await tab.driver.click(selector);
  await expect.poll(() => tab.run(() => document.body.dataset.said)).toBe('Copied');
  return tab.clipboard();
}

/** With no window manager WebKit's window is never active, and `:focus` matches nothing. */
const focused = (tab: Tab) => tab.run(() => document.activeElement?.ariaLabel ?? document.activeElement?.textContent);

test('code is copied', async ({ tab }) => {
  await tab.open({ text: '```js showLineNumbers\nlet a;\n\n  a = 1;\n```' });
  expect(await copyWith(tab, '[data-rm-control="copy"]')).toBe('let a;\n\n  a = 1;');
});

test('a table is copied from its menu', async ({ tab }) => {
  await tab.open({ text: TABLE });
  await tab.driver.click('[data-rm-control="copy"]');
  await tab.waitFor('[role="menuitem"]', 3);
  expect(await copyWith(tab, '[role="menuitem"]:last-child')).toBe('Name\tSum\nTea\t3\n');
  const cells = (html: string) =>
    Array.from(
      new DOMParser().parseFromString(html, 'text/html').querySelectorAll('th, td'),
      (cell) => cell.textContent,
    );
  expect(await tab.run(cells, await tab.clipboardHtml())).toEqual(['Name', 'Sum', 'Tea', '3']);
});

test('a table streams on in full screen, and Escape returns the focus', async ({ tab }) => {
  await tab.open({ text: TABLE, streaming: true });
  await tab.driver.click('[data-rm-control="fullScreen"]');
  await tab.waitFor('dialog:modal');
  await tab.run((text) => window.harness.stream(text), `${TABLE}| Milk | 2 |\n`);
  expect(await tab.texts('dialog td')).toEqual(['Tea', '3', 'Milk', '2']);
  expect((await tab.box('dialog .rm-scroll')).height).toBeGreaterThan(500);
  await tab.driver.press('Escape');
  await tab.waitFor('dialog', 0);
  expect(await focused(tab)).toBe('Full screen');
});

test('a link asks before it opens', async ({ tab }) => {
  await tab.open({ text: '[Write](mailto:ann@a.example)', props: { confirmLinks: true } });
  await tab.driver.click('.rillmark a');
  await tab.waitFor('dialog:modal');
  expect(await focused(tab)).toBe('Cancel');
  expect(await tab.texts('dialog p')).toEqual(['mailto:ann@a.example']);
  await tab.driver.press('Enter');
  await tab.waitFor('dialog', 0);
});
