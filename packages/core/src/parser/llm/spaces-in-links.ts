import { trim } from '../../text/chars.ts';
import { decode } from '../../text/decode.ts';
import { UNFINISHED } from '../scan/syntax.ts';
import type { Habit } from './common/dialect.ts';

/** `[guide](/files/Field Guide.pdf)` is a link. `cells[i](the current one)` is not. */
export const spacesInLinks: Habit = {
  linkTarget(scanner, from, start) {
    const LONGEST_TARGET = 500;
    const window = scanner.text.slice(from, from + LONGEST_TARGET);
    // `https://a.com/My`, `sandbox:/mnt`, `/srv` or `./My`.
    const STARTS_AS_PATH = /^\((?:[a-z]+:\/\/[^\s/]+|[a-z]+:(?!\/\/)|\.{0,2})\/\S/i;
    const isPath = STARTS_AS_PATH.test(window);
    // The destination, which may hold one level of parentheses, a title, and the closer if it has arrived.
    const TARGET = /^\(((?:[^()<>"\n]|\([^()\n]*(?:\)|$))*?)(?: "([^"\n]*)(?:"|$))?(\)|$)/;
    const target = TARGET.exec(window);
    if (!target?.[3]) {
      const mayClose = target && window.length < LONGEST_TARGET;
      if (mayClose) scanner.markProvisional(start);
      return mayClose && isPath ? UNFINISHED : undefined;
    }
    const url = trim(target[1]);
    // `docs/Lunch Menu.md`, but no aside such as `written in Node.js`, which has the small words of a sentence.
    const ENDS_AS_FILE = /^(?!(?:.* )?(?:see|in|from|with|by|via|as|or|is) )[^,;]*\S\.[a-z][a-z\d]{1,3}$/;
    if (!isPath && !ENDS_AS_FILE.test(url)) return undefined;
    return { url: decode(url), title: target[2] ? decode(target[2]) : null, end: from + target[0].length };
  },
};
