import { readSettings, type Settings } from './settings.ts';

export type Theme = 'light' | 'dark';

export interface Preferences {
  settings: Settings;
  /** The sample that was last shown, if the draft was not. */
  sample: string | undefined;
  /** Until the user chooses one, the system's. */
  theme: Theme | undefined;
}

const VERSION = 1;
// Two keys, so that flipping a switch in one tab cannot overwrite what was typed in another.
const DRAFT = 'rillmark-playground-draft';
const PREFERENCES = 'rillmark-playground-preferences';

/** `undefined` if nothing is stored, and an empty record if what is stored cannot be read. */
function read(key: string): Record<string, unknown> | undefined {
  let json: string | null = null;
  try {
    json = localStorage.getItem(key);
    if (json === null) return undefined;
    const stored = JSON.parse(json);
    return stored.version === VERSION ? stored : {};
  } catch {
    return json === null ? undefined : {};
  }
}

/** False if storage is full or switched off. */
function write(key: string, content: object): boolean {
  try {
    localStorage.setItem(key, JSON.stringify({ version: VERSION, ...content }));
    return true;
  } catch {
    return false;
  }
}

export function loadDraft(): { text?: string; isUnreadable?: boolean } {
  const stored = read(DRAFT);
  return typeof stored?.text === 'string' ? { text: stored.text } : { isUnreadable: !!stored };
}

export function saveDraft(text: string): boolean {
  return write(DRAFT, { text });
}

export function loadPreferences(): Preferences {
  const { settings, sample, theme } = read(PREFERENCES) ?? {};
  return {
    settings: readSettings(settings),
    sample: typeof sample === 'string' ? sample : undefined,
    theme: theme === 'light' || theme === 'dark' ? theme : undefined,
  };
}

export function savePreferences(preferences: Preferences): void {
  write(PREFERENCES, preferences);
}
