import type { Locator, Page } from '@playwright/test';

export const TABLE = '| Name | Sum |\n|---|--:|\n| **a**, b | =1+1 |\n';

export const clipboard = (page: Page): Promise<string> => page.evaluate(() => navigator.clipboard.readText());
export const button = (page: Page, name: string): Locator => page.getByRole('button', { name, exact: true });
