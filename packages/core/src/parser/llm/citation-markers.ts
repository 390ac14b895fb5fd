import type { Habit } from './common/dialect.ts';

/** A citation between U+E200 and U+E201 shows nothing. A plugin whose trigger is U+E200 gets it first. */
export const citationMarkers: Habit = {
  inlineStarts: {
    '\ue200'(scanner, at) {
      const LONGEST_MARKER = 1000;
      const ahead = scanner.text.slice(at, at + LONGEST_MARKER);
      if (scanner.isEdge(at + ahead.length) && /^.\w*(?:\ue202[^\ue200\ue201\n]*)?$/.test(ahead)) {
        scanner.hide(at);
        return true;
      }
      // Its kind, and its arguments after U+E202. One that lacks its closer ends with its last name.
      const MARKER = /^\ue200(?:[^\ue200\ue201\n]*\ue201|\w+\ue202[\w\ue202]*)/;
      const marker = MARKER.exec(ahead)?.[0];
      // `entity["city","Paris"]` stands for a word of the sentence.
      const ENTITY_NAME = /^\ue200entity\ue202\["[^"]*", ?"([^"]*)"/;
      if (marker) scanner.take(at, at + marker.length, ENTITY_NAME.exec(marker)?.[1] ?? '');
      else if (scanner.isEdge(at + ahead.length) && !ahead.includes('\ue200', 1)) scanner.markProvisional(at);
      return true;
    },
  },
};
