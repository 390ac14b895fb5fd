// Built from strings, since a linter rightly distrusts control characters in a regex literal.
const CSI = String.raw`(?:\x1b\[|\x9b)[0-?]{0,64}[ -/]{0,4}`;
/** A title, a link, the clipboard, an image. Bounded, so that one with no end hides no text. */
const STRING = String.raw`(?:\x1b[\]PX^_]|[\x90\x98\x9d-\x9f])[^\x07\x1b\x80-\x9f\r\n]{0,4096}`;
const ESCAPE = String.raw`\x1b[ -/]{0,4}`;
const SEQUENCE = String.raw`${CSI}[@-~]|${STRING}(?:\x07|\x1b\\|\x9c)|${ESCAPE}[0-~]`;

const CONTROLS = new RegExp(String.raw`${SEQUENCE}|[\x00-\x08\x0b-\x1f\x7f-\x9f]`, 'g');
const UNFINISHED = new RegExp(String.raw`(?:${CSI}|${STRING}\x1b?|${ESCAPE}|\r)$`);

/** Removes escape sequences whole, and every other control character but tab and newline. */
export function stripControls(text: string): string {
  return text.replace(CONTROLS, '');
}

/** Text for the screen. Bidirectional overrides go too: they can make a line read as another. */
export function printable(text: string): string {
  return stripControls(text).replace(/[\u202a-\u202e\u2066-\u2069]/g, '');
}

/** Strips controls from text that is cut anywhere, and ends every line with "\n". */
export class ControlFilter {
  #held = '';

  write(chunk: string): string {
    const text = this.#held + chunk;
    this.#held = UNFINISHED.exec(text)?.[0] ?? '';
    return clean(text.slice(0, text.length - this.#held.length));
  }

  end(): string {
    const text = this.#held;
    this.#held = '';
    return clean(text);
  }
}

function clean(text: string): string {
  return stripControls(text.replace(/\r\n?/g, '\n'));
}
