import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { expect } from '@playwright/test';
import { type Driver, type Key, type Point, VIEWPORT } from './driver.ts';

/** WebDriver's code points for keys. */
const KEYS: Record<Key | 'Control', string> = {
  Enter: '\ue007',
  Escape: '\ue00c',
  Control: '\ue009',
};

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Xvfb picks a free display, and writes its number once it is ready. */
async function displayOf(screen: ChildProcess): Promise<string> {
  for await (const number of screen.stdout?.iterator({ destroyOnReturn: false }) ?? []) return `:${Number(number)}`;
  throw new Error('Xvfb ended before it had a display.');
}

async function send<Value>(url: string, body?: object, method = body ? 'POST' : 'GET'): Promise<Value> {
  const response = await fetch(url, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}. ${value.message}`);
  return value;
}

/** WebKitGTK has no headless mode, so it gets a screen of its own. It speaks plain WebDriver. */
export async function startWebKit(binary: string): Promise<Driver> {
  const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x1400x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  process.once('exit', () => screen.kill());
  const env = { ...process.env, DISPLAY: await displayOf(screen), GDK_BACKEND: 'x11', GTK_THEME: 'Adwaita' };
  const port = await freePort();
  const server = spawn('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], { env, stdio: 'ignore' });
  process.once('exit', () => server.kill());

  const origin = `http://127.0.0.1:${port}`;
  await expect(() => send(`${origin}/status`), 'WebKitWebDriver listens').toPass({ timeout: 30_000 });
  const { sessionId } = await send<{ sessionId: string }>(`${origin}/session`, {
    capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } } },
  });
  const session = `${origin}/session/${sessionId}`;
  await send(`${session}/window/rect`, VIEWPORT);

  function chord(...keys: string[]): Promise<unknown> {
    const actions = [
      ...keys.map((value) => ({ type: 'keyDown', value })),
      ...keys.toReversed().map((value) => ({ type: 'keyUp', value })),
    ];
    return send(`${session}/actions`, { actions: [{ type: 'key', id: 'keyboard', actions }] });
  }

  return {
    goto: (url) => send(`${session}/url`, { url }),
    evaluate: (expression) => send(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    async click(selector: string): Promise<void> {
      const found = await send<object>(`${session}/element`, { using: 'css selector', value: selector });
      await send(`${session}/element/${Object.values(found)[0]}/click`, {});
    },
    drag(from: Point, to: Point): Promise<unknown> {
      const actions = [
        { type: 'pointerMove', ...from },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerMove', ...to },
        { type: 'pointerUp', button: 0 },
      ];
      return send(`${session}/actions`, { actions: [{ type: 'pointer', id: 'mouse', actions }] });
    },
    press: (key) => chord(KEYS[key]),
    copy: () => chord(KEYS.Control, 'c'),
    paste: () => chord(KEYS.Control, 'v'),
    screenshot: async () => Buffer.from(await send<string>(`${session}/screenshot`), 'base64'),
    async close(): Promise<void> {
      await send(session, undefined, 'DELETE');
      server.kill();
      screen.kill();
    },
  };
}
