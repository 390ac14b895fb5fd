/** The settings that are one of a few words. `html` has no `trusted`: nothing here can switch sanitising off. */
export const CHOICES = {
  dialect: ['llm', 'gfm', 'commonmark'],
  html: ['safe', 'escape'],
  dir: ['auto', 'ltr', 'rtl'],
} as const;

const SWITCHES = {
  breaks: true,
  math: true,
  singleDollar: true,
  shiki: true,
  katex: true,
  mermaid: true,
  monaco: true,
  mark: false,
  ins: false,
  sub: false,
  sup: false,
  emoji: false,
  headingIds: false,
  citations: true,
  ansi: true,
  fileLinks: true,
  chart: true,
  caret: true,
  animate: true,
  smooth: false,
  controls: true,
  lineNumbers: false,
  collapsed: false,
  confirmLinks: false,
  holdImages: false,
};

export type Choice = keyof typeof CHOICES;
export type Switch = keyof typeof SWITCHES;

/** Links and the browser's storage hold these by name, so a name keeps its meaning for good. */
export type Settings = { [Name in Choice]: (typeof CHOICES)[Name][number] } & Record<Switch, boolean>;

export const defaultSettings: Settings = { dialect: 'llm', html: 'safe', dir: 'auto', ...SWITCHES };

/** The settings in stored data. What is missing, unknown or not allowed gives way to the default. */
export function readSettings(stored: unknown): Settings {
  const entries = Object.entries(defaultSettings).map(([name, fallback]) => {
    const value: unknown = Object(stored)[name];
    const allowed: readonly unknown[] = CHOICES[name as Choice] ?? [true, false];
    return [name, allowed.includes(value) ? value : fallback];
  });
  return Object.fromEntries(entries);
}

/** The settings that a link carries. The reader's own precautions are not the sender's to change. */
export function sharedSettings({ confirmLinks, holdImages, ...shared }: Settings): Partial<Settings> {
  return shared;
}
