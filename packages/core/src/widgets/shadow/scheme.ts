import { addStyles } from './add-styles.ts';
import { treesAround } from './trees.ts';

/** As in theme.css. */
const SCHEMES = `@layer theme.rillmark {
  .light, [data-theme="light"] { --rm-scheme: light; --rm-darkness: 0% }
  .dark, [data-theme="dark"] { --rm-scheme: dark; --rm-darkness: 100% }
}`;

/** No rule in a shadow root sees a class outside it. So the trees around it set the variables, which are inherited. */
export function inheritScheme(shadow: ShadowRoot): void {
  for (const tree of treesAround(shadow.host)) addStyles(tree, SCHEMES);
}
