import type { Options } from '@rillmark/svelte';

/** Runes work only in a file that is named like this one. */
export function createProps(options: Options): Options & { text: string; streaming: boolean } {
  const props = $state({ ...options, text: '', streaming: true });
  return props;
}
