import { defineConfig } from 'vitest/config';

// These tests need a build and the npm registry, so they are apart from the unit tests.
export default defineConfig({
  test: { root: import.meta.dirname, maxWorkers: 2, testTimeout: 300_000, hookTimeout: 1_800_000 },
});
