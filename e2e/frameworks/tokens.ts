import type { Locator } from '@playwright/test';

/** A coloured piece of code. */
export const TOKEN = 'pre [style*="--rm-light"]';

/** The stylesheet mixes colours, and a mixed one is computed as `color(srgb 0.5 0 1)`. */
export async function colourOf(token: Locator): Promise<number[]> {
  const colour = await token.evaluate((element) => getComputedStyle(element).color);
  const scale = colour.startsWith('color(') ? 255 : 1;
  return Array.from(colour.matchAll(/[\d.]+/g), ([channel]) => Math.round(Number(channel) * scale));
}
