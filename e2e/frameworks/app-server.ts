import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type AddressInfo, createServer } from 'node:net';
import { fileURLToPath } from 'node:url';

/** A second copy of a built app, which a test may kill and start again at the same address. */
export class AppServer {
  origin = '';
  readonly #cwd: string;
  readonly #env: Record<string, string>;
  #port = 0;
  #process: ChildProcess | undefined;

  constructor(app: string, env: Record<string, string>) {
    this.#cwd = fileURLToPath(new URL(`../../apps/${app}/`, import.meta.url));
    this.#env = env;
  }

  async start(): Promise<void> {
    this.#port ||= await freePort();
    this.origin = `http://127.0.0.1:${this.#port}`;
    // The app's own `serve` script, but with no shell between that would outlive a signal.
    const [program, ...args] = JSON.parse(readFileSync(`${this.#cwd}package.json`, 'utf8')).scripts.serve.split(' ');
    if (program === 'next') args.unshift(createRequire(this.#cwd).resolve('next/dist/bin/next'));
    const child = spawn(process.execPath, args, {
      cwd: this.#cwd,
      stdio: 'ignore',
      env: { ...process.env, PORT: String(this.#port), HOST: '127.0.0.1', ...this.#env },
    });
    this.#process = child;
    while (!(await fetch(`${this.origin}/api/models`).catch(() => undefined))) {
      if (child.exitCode !== null) throw new Error(`The app ended with code ${child.exitCode}`);
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }

  async kill(): Promise<void> {
    if (this.#process?.kill('SIGKILL')) await once(this.#process, 'exit');
  }
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
