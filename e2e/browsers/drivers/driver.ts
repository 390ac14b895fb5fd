export type Key = 'Enter' | 'Escape';

/** In the viewport. */
export interface Point {
  x: number;
  y: number;
}

/** One tab of a browser. Playwright drives only its own builds of Firefox and WebKit, so each browser has a driver. */
export interface Driver {
  /** Resolves when the page has loaded. */
  goto(url: string): Promise<unknown>;
  /** The value of an expression in the page, awaited. It must be JSON. */
  evaluate(expression: string): Promise<unknown>;
  /** A real click, which a browser counts as a user's. */
  click(selector: string): Promise<unknown>;
  /** Presses the mouse at one point, and lets go at another. At the same point, that is a click. */
  drag(from: Point, to: Point): Promise<unknown>;
  press(key: Key): Promise<unknown>;
  /** Copies the selection, with the keyboard. */
  copy(): Promise<unknown>;
  /** Pastes the clipboard into the element that has the focus. */
  paste(): Promise<unknown>;
  /** A PNG of the viewport. */
  screenshot(): Promise<Uint8Array>;
  close(): Promise<unknown>;
}

/** The mouse of Playwright or of Puppeteer. */
interface Mouse {
  move(x: number, y: number, options?: { steps: number }): Promise<unknown>;
  down(): Promise<unknown>;
  up(): Promise<unknown>;
}

export async function dragWith(mouse: Mouse, from: Point, to: Point): Promise<void> {
  await mouse.move(from.x, from.y);
  await mouse.down();
  await mouse.move(to.x, to.y, { steps: 2 });
  await mouse.up();
}

/** Every browser's window is a phone's, and tall enough that nothing needs scrolling to. */
export const VIEWPORT = { width: 360, height: 1200 };
