import { Unicode11Addon } from '@xterm/addon-unicode11';
import xterm from '@xterm/headless';

/** A terminal that a `TerminalStream` can write to. */
export class Emulator {
  readonly isTTY = true;
  written = '';
  #unread = '';
  readonly #terminal;

  constructor(cols: number, rows: number) {
    this.#terminal = new xterm.Terminal({ cols, rows, scrollback: 20_000, convertEol: true, allowProposedApi: true });
    this.#terminal.loadAddon(new Unicode11Addon());
    this.#terminal.unicode.activeVersion = '11';
  }

  get columns() {
    return this.#terminal.cols;
  }

  get rows() {
    return this.#terminal.rows;
  }

  write(text: string) {
    this.written += text;
    this.#unread += text;
  }

  async resize(columns: number) {
    await this.#settle();
    this.#terminal.resize(columns, this.rows);
  }

  /** The scrollback and the screen, down to the cursor or the last text. With `styles`, each row lists its cells' too. */
  async lines(styles = false) {
    await this.#settle();
    const buffer = this.#terminal.buffer.active;
    const lines: string[] = [];
    for (let row = 0; row < buffer.length; row++) {
      const line = buffer.getLine(row);
      let text = line.translateToString(true);
      for (let column = 0, length = text.length; styles && column < length; column++) {
        const cell = line.getCell(column);
        const flags = [cell.isBold(), cell.isDim(), cell.isItalic(), cell.isUnderline(), cell.isStrikethrough()];
        text += ` ${cell.getFgColor()}:${flags.map((flag) => (flag ? 1 : 0)).join('')}`;
      }
      lines.push(text);
    }
    while (lines.length > buffer.baseY + buffer.cursorY && lines.at(-1) === '') lines.pop();
    return lines;
  }

  #settle() {
    const text = this.#unread;
    this.#unread = '';
    return new Promise<void>((resolve) => this.#terminal.write(text, resolve));
  }
}
