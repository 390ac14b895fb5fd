import { playgroundSamples } from '@rillmark/samples';
import { readFile } from './file.ts';
import { isLink, readLink, writeLink } from './link.ts';
import type { Settings } from './settings.ts';
import { loadDraft, loadPreferences, type Preferences, saveDraft, savePreferences, type Theme } from './storage.ts';

/** Where a text is from, when it is not a sample. */
export const DRAFT = 'draft';
export const LINK = 'link';

export interface Notice {
  message: string;
  isError?: boolean;
  action?: { label: string; run(): void };
}

export interface SessionState {
  text: string;
  /** `DRAFT`, `LINK` or a sample's id. */
  origin: string;
  /** The user's own text, which stays while a sample or a link is shown. */
  draft: string | undefined;
  settings: Settings;
  theme: Theme | undefined;
  notice: Notice | undefined;
}

/** The text and the settings, and their ways in and out: samples, files, links and the browser's storage. */
export class Session {
  readonly #listeners = new Set<() => void>();
  #state: SessionState;
  /** The user's own. A link's settings are shown, and join these only once its text is edited. */
  #preferences: Preferences = loadPreferences();
  #isSaving = true;

  constructor() {
    const { text: draft, isUnreadable } = loadDraft();
    const { settings, sample, theme } = this.#preferences;
    const fallback = draft === undefined ? playgroundSamples[0] : { id: DRAFT, text: draft };
    const { id, text } = playgroundSamples.find(({ id }) => id === sample) ?? fallback;
    this.#state = { text, origin: id, draft, settings, theme, notice: undefined };
    if (isUnreadable) this.fail('Your saved draft is damaged, or needs a newer playground. Typing will replace it.');
  }

  readonly getState = (): SessionState => this.#state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Makes `text` the draft. If that replaces a draft that was not on show, it offers the way back. */
  readonly edit = (text: string): void => {
    const { draft, text: shown } = this.#state;
    if (draft && draft !== shown) this.#offerRestore('Your edit has replaced your earlier draft.');
    this.#setDraft(text);
  };

  /** Takes over what another tab has saved, so that an edit here does not undo it. */
  reloadDraft(): void {
    const { text: draft } = loadDraft();
    if (!this.#isSaving || draft === undefined || draft === this.#state.draft) return;
    if (this.#state.origin === DRAFT) this.#change({ draft, text: draft });
    else this.#update({ draft });
  }

  /** Shows a sample, or the draft. */
  pick(origin: string): void {
    const sample = playgroundSamples.find(({ id }) => id === origin);
    this.#prefer({ sample: sample?.id });
    this.#change({ origin, text: sample?.text ?? this.#state.draft ?? '', settings: this.#preferences.settings });
  }

  configure(change: Partial<Settings>): void {
    this.#prefer({ settings: { ...this.#preferences.settings, ...change } });
    this.#change({ settings: { ...this.#state.settings, ...change } });
  }

  setTheme(theme: Theme): void {
    this.#prefer({ theme });
    this.#update({ theme });
  }

  async openFile(file: File): Promise<void> {
    try {
      const text = await readFile(file);
      if (this.#state.draft) this.#offerRestore(`“${file.name}” has replaced your earlier draft.`);
      else this.notify({ message: `Opened “${file.name}”.` });
      this.#setDraft(text);
    } catch (error) {
      this.fail(error);
    }
  }

  /** Shows the link that is in the address bar, if there is one. */
  async openLink(): Promise<void> {
    const { hash } = location;
    if (!isLink(hash)) return;
    try {
      const { text, settings } = await readLink(hash);
      if (hash !== location.hash) return;
      this.#update({ text, origin: LINK, settings: { ...this.#preferences.settings, ...settings }, notice: undefined });
    } catch (error) {
      this.fail(`${(error as Error).message}${this.#state.draft ? ' Your draft is unchanged.' : ''}`);
    }
  }

  async share(): Promise<void> {
    try {
      history.replaceState(null, '', await writeLink(this.#state.text, this.#state.settings));
    } catch (error) {
      this.fail(error);
      return;
    }
    try {
      await navigator.clipboard.writeText(location.href);
      this.notify({ message: 'Link copied. It holds the text and the options; nothing was uploaded.' });
    } catch {
      this.notify({ message: 'The link is in the address bar. Copy it from there.' });
    }
  }

  readonly notify = (notice: Notice | undefined): void => this.#update({ notice });

  readonly fail = (error: unknown): void => {
    this.notify({ message: error instanceof Error ? error.message : String(error), isError: true });
  };

  #offerRestore(message: string): void {
    const { draft = '' } = this.#state;
    const { settings } = this.#preferences;
    const run = (): void => {
      this.#update({ settings, notice: undefined });
      this.#setDraft(draft);
    };
    this.notify({ message, action: { label: 'Restore it', run } });
  }

  #setDraft(text: string): void {
    this.#prefer({ sample: undefined, settings: this.#state.settings });
    this.#change({ text, draft: text, origin: DRAFT });
    const wasSaving = this.#isSaving;
    this.#isSaving = saveDraft(text);
    if (wasSaving && !this.#isSaving) this.fail('The browser refused to store your draft, so a reload will lose it.');
  }

  #prefer(change: Partial<Preferences>): void {
    this.#preferences = { ...this.#preferences, ...change };
    savePreferences(this.#preferences);
  }

  /** After a change, a link in the address bar no longer says what is shown. */
  #change(change: Partial<SessionState>): void {
    if (isLink(location.hash)) history.replaceState(null, '', location.pathname + location.search);
    this.#update(change);
  }

  #update(change: Partial<SessionState>): void {
    this.#state = { ...this.#state, ...change };
    for (const listener of this.#listeners) listener();
  }
}
