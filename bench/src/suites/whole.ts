import { measureParser } from '../parsers/measure.ts';
import { BUILDS_NO_TREE, PARSERS, type ParserName } from '../parsers/parsers.ts';
import { type Findings, ranked, rowOf, speedTarget } from '../report/grid.ts';
import type { Settings } from '../settings.ts';
import { textOfShape } from '../shapes.ts';

/** Parsers alone, on a finished text. */
export function whole(settings: Settings): Findings {
  const job = { shape: 'answers' as const, text: textOfShape('answers', 200_000, settings.answers), cap: settings.cap };
  const rows = (Object.keys(PARSERS) as ParserName[])
    .filter((name) => name === 'Rillmark' || settings.includes(name))
    .map((name) => rowOf(name, measureParser(name, [job], settings)));
  const rivals = rows.filter(({ name, role }) => role === 'peer' && name !== BUILDS_NO_TREE);
  return {
    grids: [{ title: 'Parsing 200 KB at once, in ms', columns: ['answers'], rows }],
    targets: speedTarget('Whole parse: no slower than the fastest peer', rows[0].figures[0], ranked(rivals, 0), 1),
  };
}
