import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  condaFolderOf,
  findProgram,
  freePort,
  installWithApt,
  installWithConda,
  programIn,
  stopProcess,
  untilReady,
} from './programs.ts';

const PACKAGE = 'redis-server';

export const REDIS_ADVICE = 'Put redis-server (6.2 or later) on PATH, or set REDIS_SERVER_PATH.';

export function findRedis(): string | undefined {
  return (
    programIn('REDIS_SERVER_PATH') ?? findProgram(['redis-server'], [join(condaFolderOf(PACKAGE), 'bin/redis-server')])
  );
}

/** Installs a missing Redis: Debian's package when run as root, or else conda-forge's, into the checkout. */
export function installRedis(): void {
  if (!findRedis()) installWithApt([PACKAGE]);
  if (!findRedis()) installWithConda(PACKAGE);
}

/** A Redis of its own, on a free loopback port and in a temporary folder. */
export class RedisServer {
  readonly #folder = mkdtempSync(join(tmpdir(), 'rillmark-redis-'));
  readonly #settings: string[];
  #port = 0;
  #process: ChildProcess | undefined;

  /** Without `isDurable`, a restart loses everything. */
  constructor({ isDurable = false } = {}) {
    this.#settings = ['--bind', '127.0.0.1', '--save', '', '--appendonly', isDurable ? 'yes' : 'no'];
  }

  get url(): string {
    return `redis://127.0.0.1:${this.#port}`;
  }

  /** After `kill`, it starts on the same port. */
  async start(): Promise<this> {
    const program = findRedis();
    if (!program) throw new Error(`There is no Redis. ${REDIS_ADVICE}`);
    this.#port ||= await freePort();
    this.#process = spawn(program, [...this.#settings, '--port', String(this.#port), '--dir', this.#folder]);
    await untilReady(this.#process);
    return this;
  }

  signal(name: NodeJS.Signals): void {
    this.#process?.kill(name);
  }

  async kill(): Promise<void> {
    await stopProcess(this.#process, 'SIGKILL');
  }

  async remove(): Promise<void> {
    await this.kill();
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
