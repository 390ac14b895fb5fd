import { charAt, isAlphanumeric } from '../../text/chars.ts';
import type { Habit } from './common/dialect.ts';

/** `C:\Tools\.cache` and `\\server\share` keep their backslashes. In `C:\\Tools`, one escapes the other. */
export const windowsPaths: Habit = {
  inlineStarts: {
    '\\'(scanner, at) {
      const { text } = scanner;
      // `C:` or `%APPDATA%`
      const ROOT = /(?:(?:^|[^\w\\])[a-z]:|%\w+%|\$env:\w+)$/i;
      // `..\src` or `~\.ssh`, but not the escape in `~\$50`.
      const RELATIVE = /(?:^|[\s("'])(?:\.\.?|~)\\[a-z\d.]$/i;
      const hasRoot =
        ROOT.test(text.slice(Math.max(0, at - 24), at)) || RELATIVE.test(text.slice(Math.max(0, at - 3), at + 2));
      const previous = charAt(text, at - 1);
      // Two backslashes start a share. Within a word, one escapes the other.
      if (!(text[at + 1] === '\\' ? previous <= ' ' : hasRoot || isAlphanumeric(previous))) return false;
      const LONGEST_PATH = 260;
      const ahead = text.slice(at, at + LONGEST_PATH);
      if (scanner.isEdge(at + ahead.length) && !ahead.includes('\n')) scanner.markProvisional(at);
      // Up to the last backslash. A folder's name may hold spaces if another backslash follows it. `\_\_` is a blank.
      const FOLDERS =
        /^(?!\\_\\)(?:\\(?=\\[\w.$-]+\\\w))?(?:\\[^\s\\*`|"[\]]+(?: [^\s\\*`|":,[\]]+){0,3}(?=\\))*\\(?!\\)/;
      const folders = FOLDERS.exec(ahead)?.[0];
      // With no root, a backslash before a letter shows that it is a path: `node_modules\.bin\tsc`.
      if (!folders || (!hasRoot && !/\\[a-z]/i.test(ahead.slice(0, folders.length + 1).split(' ', 1)[0]))) return false;
      const end = Math.min(at + folders.length, scanner.end);
      scanner.take(at, end, text.slice(at, end));
      return true;
    },
  },
};
