import { resolve } from 'node:path';
import { defineConfig } from 'tsdown';
import { inlineCss, redirect, standalone } from '../../scripts/bundling.ts';

const styles = redirect('#katex-styles', resolve('src/styles.css?inline'));
const FONTS = 'dist/standalone/chunks/fonts';

export default defineConfig([
  {
    entry: ['src/index.ts', 'src/mhchem.ts'],
    copy: ['src/styles.css'],
    plugins: [inlineCss, styles],
    platform: 'neutral',
    unbundle: true,
    dts: true,
  },
  {
    ...standalone('index', 'src/standalone/index.ts', { plugins: [styles] }),
    copy: [
      // Every browser that runs the plugin takes the first of the stylesheet's three formats.
      { from: 'node_modules/katex/dist/fonts/*.woff2', to: FONTS },
      // Under its own name, pnpm would take it for the package's licence, and leave ours out.
      { from: 'node_modules/katex/LICENSE', to: FONTS, rename: 'NOTICE.txt' },
    ],
  },
]);
