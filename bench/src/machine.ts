import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus, loadavg, type } from 'node:os';
import { findChromium } from '../../scripts/chromium.ts';

function chromiumVersion(): string | undefined {
  const path = findChromium();
  // On Windows the flag opens a window, and prints nothing.
  if (!path || process.platform === 'win32') return undefined;
  return execFileSync(path, ['--version'], { encoding: 'utf8', stdio: 'pipe' }).match(/\d+/)?.[0];
}

/** What the figures were measured on, and whether other work competed for it just now. */
export function describeMachine(): string {
  const cores = availableParallelism();
  const chromium = chromiumVersion();
  const [load] = loadavg();
  return [
    `${cores} cores of ${cpus()[0]?.model.trim() ?? process.arch}`,
    type(),
    `Node ${Number.parseInt(process.versions.node, 10)}`,
    ...(chromium ? [`Chromium ${chromium}`] : []),
    // A browser's own processes can fill the cores, but not twice over.
    ...(load > 2 * cores ? [`busy with other work (load ${Math.round(load)})`] : []),
  ].join(', ');
}
