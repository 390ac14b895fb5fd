/** Runes work only in a file that is named like this one. */
export function createProps(): { text: string; streaming: boolean } {
  const props = $state({ text: '', streaming: true });
  return props;
}
