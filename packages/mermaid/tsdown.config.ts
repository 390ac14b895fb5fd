import { defineConfig } from 'tsdown';
import { standalone } from '../../scripts/bundling.ts';

export default defineConfig([
  { entry: 'src/index.ts', platform: 'neutral', unbundle: true, dts: true },
  standalone('index', 'src/index.ts'),
]);
