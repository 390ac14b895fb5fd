import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { attempt } from './run.ts';

/** The path of the first of `commands` that is on PATH, or else the first of `places` that exists. */
export function findProgram(commands: string[], places: string[] = []): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...onPath, ...places].find((path) => existsSync(path));
}

/** The path in an environment variable, if that is set. */
export function programIn(variable: string): string | undefined {
  const path = process.env[variable] || undefined;
  if (path && !existsSync(path)) throw new Error(`${variable} is ${path}, which does not exist`);
  return path;
}

/** Does nothing, unless run as root on Debian or one of its kin. */
export function installWithApt(packages: string[]): void {
  if (!existsSync('/etc/debian_version') || process.getuid?.() !== 0) return;
  attempt('apt-get', ['update']);
  attempt('apt-get', ['install', '--yes', '--no-install-recommends', ...packages], {
    DEBIAN_FRONTEND: 'noninteractive',
  });
}
