import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['src/index.ts', 'src/mhchem.ts'],
  copy: ['src/styles.css'],
  platform: 'neutral',
  unbundle: true,
  dts: true,
});
