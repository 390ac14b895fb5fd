import { existsSync } from 'node:fs';
import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/chromium.ts';

const FRAMEWORKS = ['react', 'vue', 'svelte', 'solid'];
const APPS = [...FRAMEWORKS, 'playground'];

const chosen = process.env.E2E_APPS ? process.env.E2E_APPS.split(/[\s,]+/) : APPS;
const unknown = chosen.find((name) => !APPS.includes(name));
if (unknown !== undefined) throw new Error(`E2E_APPS names "${unknown}". Choose from: ${APPS.join(', ')}`);

const firstPort = Number(process.env.E2E_PORT ?? 4300);
const apps = chosen
  .filter((name) => existsSync(new URL(`apps/${name}/package.json`, import.meta.url)))
  .map((name, index) => ({ name, port: firstPort + index }));

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  // A test that passes only the second time is reported as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: { launchOptions: { executablePath: findChromium() } },
  projects: apps.map(({ name, port }) => ({
    name,
    testMatch: [name, ...(FRAMEWORKS.includes(name) ? ['frameworks'] : [])].map(
      (folder) => `**/e2e/${folder}/*.spec.ts`,
    ),
    use: { baseURL: `http://127.0.0.1:${port}` },
  })),
  webServer: apps.map(({ name, port }) => ({
    name,
    command: 'pnpm run serve',
    cwd: `apps/${name}`,
    port,
    env: { PORT: String(port), HOST: '127.0.0.1' },
    gracefulShutdown: { signal: 'SIGTERM', timeout: 2000 },
  })),
});
