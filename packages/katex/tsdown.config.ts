import { defineConfig } from 'tsdown';
import { inlineCss, standalone } from '../../scripts/bundling.ts';

const FONTS = 'dist/standalone/chunks/fonts';

export default defineConfig([
  {
    entry: ['src/index.ts', 'src/mhchem.ts'],
    copy: ['src/styles.css'],
    plugins: [inlineCss],
    platform: 'neutral',
    unbundle: true,
    dts: true,
  },
  {
    ...standalone('index', 'src/standalone/index.ts'),
    copy: [
      // Every browser that runs the plugin takes the first of the stylesheet's three formats.
      { from: 'node_modules/katex/dist/fonts/*.woff2', to: FONTS },
      // Under its own name, pnpm would take it for the package's licence, and leave ours out.
      { from: 'node_modules/katex/LICENSE', to: FONTS, rename: 'NOTICE.txt' },
    ],
  },
]);
