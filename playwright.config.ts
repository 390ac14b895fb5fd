import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { temporaryStores } from './e2e/frameworks/stores.ts';
import { BROWSER_NAMES, BROWSERS } from './scripts/browsers.ts';
import { findChromium } from './scripts/chromium.ts';

const FRAMEWORKS = ['react', 'vue', 'svelte', 'solid'];
/** It has no app: its tests serve their own pages. */
const SERVICE_WORKER = 'service-worker';
const APPS = [...FRAMEWORKS, 'playground', SERVICE_WORKER];

const chosen = process.env.E2E_APPS ? process.env.E2E_APPS.split(/[\s,]+/) : APPS;
const unknown = chosen.find((name) => !APPS.includes(name));
if (unknown !== undefined) throw new Error(`E2E_APPS names "${unknown}". Choose from: ${APPS.join(', ')}`);

const firstPort = Number(process.env.E2E_PORT ?? 4300);
const apps = chosen.filter((name) => name !== SERVICE_WORKER).map((name, index) => ({ name, port: firstPort + index }));

const specsIn = (folder: string): string => `**/e2e/${folder}/*.spec.ts`;
const servedOn = (port: number): { baseURL: string } => ({ baseURL: `http://127.0.0.1:${port}` });

const appProjects = apps.map(({ name, port }) => ({
  name,
  testMatch: [name, ...(FRAMEWORKS.includes(name) ? ['frameworks'] : [])].map(specsIn),
  use: servedOn(port),
}));

const workerProjects = chosen.includes(SERVICE_WORKER)
  ? [{ name: SERVICE_WORKER, testMatch: specsIn(SERVICE_WORKER) }]
  : [];

// The frameworks all make the same DOM, so one app is enough to test the core and to compare browsers.
const host = apps.findLast(({ name }) => FRAMEWORKS.includes(name));
const coreProjects = host ? [{ name: 'core', testMatch: specsIn('core'), use: servedOn(host.port) }] : [];
const browserProjects = host
  ? BROWSER_NAMES.filter((name) => process.env.CI || BROWSERS[name].find()).map((name) => ({
      name,
      testMatch: specsIn('browsers'),
      // Each worker would start a browser of its own.
      workers: 1,
      use: servedOn(host.port),
    }))
  : [];

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  // A test often waits for a frame or a stream, so a second worker pays off on two cores too.
  workers: Math.max(2, Math.floor(availableParallelism() / 2)),
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: { launchOptions: { executablePath: findChromium() } },
  projects: [...appProjects, ...coreProjects, ...workerProjects, ...browserProjects],
  webServer: apps.map(({ name, port }) => ({
    name,
    command: 'pnpm run serve',
    cwd: `apps/${name}`,
    port,
    env: { PORT: String(port), HOST: '127.0.0.1', ...temporaryStores(name) },
    gracefulShutdown: { signal: 'SIGTERM', timeout: 2000 },
  })),
});
