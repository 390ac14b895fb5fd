import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'rolldown';

/** Bundles the adapter with one version and one build of Solid, so that a test can hold a server beside a browser. */
export async function load(version: 1 | 2, platform: 'browser' | 'node') {
  const folder = mkdtempSync(join(tmpdir(), 'rillmark-solid-'));
  const file = join(folder, 'bundle.cjs');
  try {
    await build({
      input: join(import.meta.dirname, `solid-${version}.ts`),
      platform,
      tsconfig: join(import.meta.dirname, '../tsconfig.json'),
      resolve: {
        alias: version === 1 ? { 'solid-js': 'solid-js-v1' } : {},
        // The development build warns of misuse.
        conditionNames: [platform, 'development', 'import', 'default'],
      },
      output: { file, format: 'cjs', codeSplitting: false },
    });
    return createRequire(import.meta.url)(file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
