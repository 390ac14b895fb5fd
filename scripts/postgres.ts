import { type ChildProcess, execFile, execFileSync, spawn } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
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

const PACKAGE = 'postgresql';
/** Debian has a folder for each version, and puts none on PATH. */
const DEBIAN_FOLDER = '/usr/lib/postgresql';

export const POSTGRES_ADVICE = 'Put postgres on PATH, or set POSTGRES_PATH to that program.';

export function findPostgres(): string | undefined {
  const versions = existsSync(DEBIAN_FOLDER) ? readdirSync(DEBIAN_FOLDER).sort((a, b) => Number(b) - Number(a)) : [];
  const folders = [...versions.map((version) => join(DEBIAN_FOLDER, version)), condaFolderOf(PACKAGE)];
  const places = folders.map((folder) => join(folder, 'bin/postgres'));
  return programIn('POSTGRES_PATH') ?? findProgram(['postgres'], places);
}

/** Installs a missing Postgres: Debian's package when run as root, or else conda-forge's, into the checkout. */
export function installPostgres(): void {
  if (!findPostgres()) installWithApt([PACKAGE]);
  if (!findPostgres()) installWithConda(PACKAGE);
}

/** The path of one of the programs that come with Postgres, such as `pg_dump`. */
export function postgresProgram(name: string): string {
  const postgres = findPostgres();
  if (!postgres) throw new Error(`There is no Postgres. ${POSTGRES_ADVICE}`);
  return join(dirname(realpathSync(postgres)), name);
}

/** A Postgres of its own, on a free loopback port and in a temporary folder. */
export class PostgresServer {
  readonly #folder = mkdtempSync(join(tmpdir(), 'rillmark-postgres-'));
  /** Anybody on this machine can reach the port, and a superuser can run programs. */
  readonly #password = crypto.randomUUID();
  #port = 0;
  #process: ChildProcess | undefined;

  get url(): string {
    return `postgres://postgres:${this.#password}@127.0.0.1:${this.#port}/postgres`;
  }

  /** After `kill`, it starts on the same port, with its data. */
  async start(): Promise<this> {
    const account = unprivilegedAccount();
    const options = { ...account, cwd: this.#folder, env: { ...process.env, LC_ALL: 'C' } };
    if (!this.#port) {
      if (account) chownSync(this.#folder, account.uid, account.gid);
      writeFileSync(join(this.#folder, 'password'), this.#password);
      const access = ['--username=postgres', '--auth=scram-sha-256', '--pwfile=password'];
      await promisify(execFile)(
        postgresProgram('initdb'),
        [...access, '--encoding=UTF8', '--no-sync', 'data'],
        options,
      );
      this.#port = await freePort();
    }
    const settings = [
      '--listen_addresses=127.0.0.1',
      `--port=${this.#port}`,
      '--unix_socket_directories=',
      '--fsync=off',
    ];
    this.#process = spawn(postgresProgram('postgres'), ['-D', 'data', ...settings], options);
    await untilReady(this.#process);
    return this;
  }

  /** As in a crash, but its child processes end too. */
  async kill(): Promise<void> {
    await stopProcess(this.#process, 'SIGQUIT');
  }

  async remove(): Promise<void> {
    await this.kill();
    rmSync(this.#folder, { recursive: true, force: true });
  }
}

/** Postgres refuses to run as root. */
function unprivilegedAccount(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' })));
  return { uid, gid };
}
