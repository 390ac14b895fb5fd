import { spawnSync } from 'node:child_process';

const NO_TELEMETRY = {
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  TURBO_TELEMETRY_DISABLED: '1',
};

/** Runs a command in the foreground, with telemetry off, and returns its exit code. */
export function attempt(command: string, args: string[], env: Record<string, string> = {}): number {
  const { status, error } = spawnSync(command, args, {
    stdio: 'inherit',
    env: { ...process.env, ...NO_TELEMETRY, ...env },
    // Windows starts the .cmd files of node_modules/.bin only through a shell.
    shell: process.platform === 'win32',
  });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  return status ?? 1;
}

/** Like `attempt`, but a failure ends this process too. */
export function run(command: string, args: string[], env?: Record<string, string>): void {
  const status = attempt(command, args, env);
  if (status !== 0) process.exit(status);
}
