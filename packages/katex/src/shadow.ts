import { addStyles } from '@rillmark/core/view';
import styles from '#katex-styles';
import { lendFonts } from './fonts.ts';

/** In a layer, so that a stylesheet which the shadow root has of its own still decides. Fonts are the page's. */
const RULES = `@layer rillmark-katex {${styles.replace(/@font-face\s*\{[^}]*\}/g, '')}}`;

const prepared = new WeakSet<ShadowRoot>();

/**
 * A shadow root takes no rules from the page, and a browser takes fonts from nowhere else. This makes up for both, so
 * the stylesheet may be in either.
 */
export function prepareShadow(shadow: ShadowRoot): void {
  addStyles(shadow, RULES);
  if (prepared.has(shadow)) return;
  prepared.add(shadow);
  lendFonts(shadow);
  // A `<link>` may still be on its way.
  shadow.addEventListener('load', () => lendFonts(shadow), true);
}
