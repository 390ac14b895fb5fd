import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

let folder: string | undefined;

/** Variables that keep an app out of a developer's own stores, in a file that goes when this process ends. */
export function temporaryStores(name: string): Record<string, string> {
  if (!folder) {
    const made = mkdtempSync(join(tmpdir(), 'rillmark-e2e-'));
    process.on('exit', () => rmSync(made, { recursive: true, force: true }));
    folder = made;
  }
  return { CHAT_DATA: join(folder, `${name}.sqlite`), DATABASE_URL: '', REDIS_URL: '' };
}
