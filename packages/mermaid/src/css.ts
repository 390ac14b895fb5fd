const ESCAPE = /\\(?:([\da-f]{1,6})\s?|(.))/gi;

function unescaped(css: string): string {
  return css.replace(ESCAPE, (_, hex: string | undefined, character: string) =>
    hex ? String.fromCharCode(Math.min(Number.parseInt(hex, 16), 0xffff)) : character,
  );
}

/**
 * Whether text, were it read as CSS, could load a file from another origin. That takes a colon or a slash, so
 * `url(#arrow)` passes, and so does a flowchart's node `url(Parse the address)`.
 */
export function namesRemoteFile(text: string): boolean {
  const css = unescaped(text);
  if (/image-set\(|@import\s*["']/i.test(css)) return true;
  return Array.from(css.matchAll(/url\(([^)]*)/gi)).some(([, address]) => /[:/\\]/.test(address));
}
