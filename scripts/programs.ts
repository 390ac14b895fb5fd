import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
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

/** Where `installWithConda` puts a package: in the checkout. */
export function condaFolderOf(name: string): string {
  return join(import.meta.dirname, '../node_modules/.cache', name);
}

/** Installs one of conda-forge's packages. Does nothing without micromamba, mamba or conda. */
export function installWithConda(name: string): void {
  const conda = findProgram(['micromamba', 'mamba', 'conda']);
  const options = ['--yes', '--prefix', condaFolderOf(name), '--override-channels', '-c', 'conda-forge'];
  if (conda) attempt(conda, ['create', ...options, name]);
}

/** For a server that cannot be asked to choose one. */
export async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Waits for a server to log that it is ready, in the words that Redis and Postgres share. */
export function untilReady(server: ChildProcess): Promise<void> {
  return new Promise((resolve, reject) => {
    let log = '';
    function read(output: Buffer): void {
      log += output;
      if (!/ready to accept connections/i.test(log)) return;
      // The pipes keep flowing, so the server never waits for a reader.
      for (const pipe of [server.stdout, server.stderr]) pipe?.off('data', read);
      resolve();
    }
    for (const pipe of [server.stdout, server.stderr]) pipe?.on('data', read);
    server.on('error', reject).on('close', () => reject(new Error(`${server.spawnfile} did not start:\n${log}`)));
  });
}

/** Waits for its end. Does nothing if it has ended. */
export async function stopProcess(child: ChildProcess | undefined, signal: NodeJS.Signals): Promise<void> {
  if (child?.kill(signal)) await once(child, 'exit');
}
