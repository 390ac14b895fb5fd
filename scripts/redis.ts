import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findProgram, installWithApt, programIn } from './programs.ts';
import { attempt } from './run.ts';

const CONDA_FOLDER = join(import.meta.dirname, '../node_modules/.cache/redis');

export const REDIS_ADVICE = 'Put redis-server (6.2 or later) on PATH, or set REDIS_SERVER_PATH.';

export function findRedis(): string | undefined {
  return programIn('REDIS_SERVER_PATH') ?? findProgram(['redis-server'], [join(CONDA_FOLDER, 'bin/redis-server')]);
}

/** Installs a missing Redis: Debian's package when run as root, or else conda-forge's, into the checkout. */
export function installRedis(): void {
  if (!findRedis()) installWithApt(['redis-server']);
  const conda = findProgram(['micromamba', 'mamba', 'conda']);
  if (findRedis() || !conda) return;
  attempt(conda, [
    'create',
    '--yes',
    '--prefix',
    CONDA_FOLDER,
    '--override-channels',
    '-c',
    'conda-forge',
    'redis-server',
  ]);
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
    const redis = spawn(program, [...this.#settings, '--port', String(this.#port), '--dir', this.#folder]);
    this.#process = redis;
    await new Promise<void>((resolve, reject) => {
      let log = '';
      redis.on('error', reject).on('exit', () => reject(new Error(`Redis did not start:\n${log}`)));
      redis.stdout.on('data', (output) => {
        log += output;
        if (/ready to accept connections/i.test(log)) resolve();
      });
    });
    return this;
  }

  signal(name: NodeJS.Signals): void {
    this.#process?.kill(name);
  }

  async kill(): Promise<void> {
    const redis = this.#process;
    this.#process = undefined;
    if (redis?.kill('SIGKILL')) await once(redis, 'exit');
  }

  async remove(): Promise<void> {
    await this.kill();
    rmSync(this.#folder, { recursive: true, force: true });
  }
}

/** Redis cannot be asked to choose one. */
async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
