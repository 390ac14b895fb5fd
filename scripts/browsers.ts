import { existsSync, globSync } from 'node:fs';
import { findChromium } from './chromium.ts';
import { findProgram, installWithApt, programIn } from './programs.ts';
import { attempt } from './run.ts';

interface Browser {
  /** The path of its program on this machine. */
  find(): string | undefined;
  debianPackages: string[];
  /** How to get it on a machine where we cannot install it. */
  advice: string;
}

const FIREFOX_PLACES = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

/** WebKit's program is its MiniBrowser, which is of no use without a driver and a screen. */
function findWebKit(): string | undefined {
  const hasTools = ['WebKitWebDriver', 'Xvfb'].every((command) => findProgram([command]));
  return hasTools ? globSync('/usr/{lib,lib/*,libexec}/webkit2gtk-4.1/MiniBrowser')[0] : undefined;
}

export const BROWSERS = {
  chromium: {
    find: findChromium,
    debianPackages: ['chromium'],
    advice: 'Install it yourself and set CHROMIUM_PATH.',
  },
  firefox: {
    find: () => programIn('FIREFOX_PATH') ?? findProgram(['firefox-esr', 'firefox'], FIREFOX_PLACES),
    debianPackages: ['firefox-esr'],
    advice: 'Install it yourself and set FIREFOX_PATH.',
  },
  webkit: {
    find: findWebKit,
    debianPackages: ['webkit2gtk-driver', 'xvfb'],
    advice: 'It runs on Linux alone, with the packages webkit2gtk-driver and xvfb.',
  },
} satisfies Record<string, Browser>;

export type BrowserName = keyof typeof BROWSERS;

export const BROWSER_NAMES = Object.keys(BROWSERS) as BrowserName[];

export function missingBrowsers(): BrowserName[] {
  return BROWSER_NAMES.filter((name) => !BROWSERS[name].find());
}

/** Installs the browsers that are missing: Debian's packages when run as root, else Playwright's Chromium alone. */
export function installBrowsers(): void {
  const packages = missingBrowsers().flatMap((name) => BROWSERS[name].debianPackages);
  // Ubuntu has apt too, but its browsers only point to snaps.
  if (packages.length && !existsSync('/etc/lsb-release')) installWithApt(packages);
  if (!findChromium()) attempt('playwright', ['install', '--no-shell', 'chromium']);
}
