import { hasGuessedHeight, isAnchored, NEAR } from './marks.ts';

/** This many of the messages that mount together are near at first: an app may measure them, or scroll to the last. */
const NEWEST = 10;

/** The last messages to have mounted in this frame. The first of the frame answers for all if they are anchored. */
let newest: Element[] = [];
let areAnchored: boolean | undefined;

function forget(): void {
  newest = [];
  areAnchored = undefined;
}

/** Marks a message that has just mounted as near, until enough others have followed it. */
export function markNewest(root: Element): void {
  if (!newest.length) requestAnimationFrame(forget);
  // Asking works out the page's styles, which is cheap while no message is marked.
  if (hasGuessedHeight(root)) areAnchored ??= isAnchored(root);
  root.toggleAttribute(NEAR, true);
  const older = newest.push(root) > NEWEST && newest.shift();
  if (older && areAnchored && hasGuessedHeight(older)) older.removeAttribute(NEAR);
}
