import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: 'src/**/index.ts',
  root: 'src',
  platform: 'neutral',
  unbundle: true,
  dts: true,
  // The reader of unfinished JSON is copied in, so that the client is installed without the renderer.
  deps: { alwaysBundle: ['@rillmark/core/json'] },
});
