import type { ShikiOptions } from './options.ts';
import type { Tokenise } from './tokeniser.ts';

/** The languages that one plugin has loaded. Shiki itself is fetched with the first of them. */
export class Grammars {
  readonly #options: ShikiOptions;
  readonly #loaded = new Map<string, Tokenise>();
  readonly #loading = new Map<string, Promise<void>>();

  constructor(options: ShikiOptions) {
    this.#options = options;
  }

  get(language: string): Tokenise | undefined {
    return this.#loaded.get(language);
  }

  /** Resolves once `get` has the language, if there is such a language. After a failure it may be tried again. */
  async load(language: string): Promise<void> {
    if (this.#loaded.has(language)) return;
    let loading = this.#loading.get(language);
    if (!loading) {
      // Neither an unknown name nor a failure is remembered: a model can make up any number of names.
      loading = this.#fetch(language).finally(() => this.#loading.delete(language));
      this.#loading.set(language, loading);
    }
    await loading;
  }

  async #fetch(language: string): Promise<void> {
    const { loadTokeniser } = await import('./tokeniser.ts');
    const tokenise = await loadTokeniser(language, this.#options);
    if (tokenise) this.#loaded.set(language, tokenise);
  }
}
