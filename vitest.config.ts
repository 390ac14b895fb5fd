import { existsSync, globSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { defineConfig, mergeConfig } from 'vitest/config';
import { sharedConfig } from './vitest.shared.ts';

const folders = globSync(['packages/*/test', 'apps/*/test', 'bench/test', 'release/test'], {
  cwd: import.meta.dirname,
});

// Each package is a project named after its folder. One that needs more brings its own vitest.config.ts.
const projects = folders.map((folder) => {
  const root = join(import.meta.dirname, dirname(folder));
  const ownConfig = join(root, 'vitest.config.ts');
  return existsSync(ownConfig) ? ownConfig : mergeConfig(sharedConfig, { test: { root, name: basename(root) } });
});

// By default Vitest leaves one core free, which on two is half of them.
export default defineConfig({ test: { projects, maxWorkers: Math.max(2, availableParallelism() - 1) } });
