import { defineConfig } from 'tsdown';
import { inlineCss, standalone } from '../../scripts/bundling.ts';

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
    // Every browser that runs the plugin takes the first of the stylesheet's three formats.
    copy: [{ from: 'node_modules/katex/{dist/fonts/*.woff2,LICENSE}', to: 'dist/standalone/chunks/fonts' }],
  },
]);
