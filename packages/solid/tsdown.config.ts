import { defineConfig } from 'tsdown';

const shared = { platform: 'neutral', dts: true, deps: { neverBundle: [/^solid-js/] } } as const;

// Each entry is a bundle of its own, whose types are checked against its own version of Solid.
export default defineConfig([
  { ...shared, entry: 'src/index.ts' },
  { ...shared, entry: 'src/v1/index.ts', outDir: 'dist/v1', tsconfig: 'tsconfig.v1.json' },
]);
