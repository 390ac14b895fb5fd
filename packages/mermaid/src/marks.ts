/*
 * Characters that pass through Mermaid untouched, and are taken out of the drawing again. The first four have no
 * width, and Unicode has deprecated them, so no text needs them.
 */
export const SUBSCRIPT = '\u206a';
export const SUPERSCRIPT = '\u206b';
export const BASELINE = '\u206c';
/** Next to a word, it keeps Mermaid and CSS from knowing that word. */
export const BLANK = '\u206d';

const PRIVATE_USE = 0xe000;

/** ASCII characters as private ones, which mean nothing to Mermaid, HTML or CSS. */
export function disguise(ascii: string): string {
  return ascii.replace(/[!-~]/g, (character) => String.fromCharCode(PRIVATE_USE + character.charCodeAt(0)));
}

/** Text with no blanks and no disguises. */
export function reveal(text: string): string {
  return text
    .replaceAll(BLANK, '')
    .replace(/[\ue021-\ue07e]/g, (character) => String.fromCharCode(character.charCodeAt(0) - PRIVATE_USE));
}
