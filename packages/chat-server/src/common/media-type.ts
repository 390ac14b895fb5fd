/** A type without its parameters, or nothing if it is not one. */
export function essenceOf(mimeType: string): string | undefined {
  return /^\s*([\w.+-]{1,127}\/[\w.+-]{1,127})\s*(?:;|$)/.exec(mimeType)?.[1].toLowerCase();
}
