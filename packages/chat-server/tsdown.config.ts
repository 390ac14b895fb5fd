import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['src/index.ts', 'src/{node,redis,service-worker,sql}/index.ts'],
  platform: 'neutral',
  unbundle: true,
  dts: true,
  deps: { neverBundle: [/^node:/, '@rillmark/chat'] },
});
