import { measureParser } from '../parsers/measure.ts';
import { PARSERS, type ParserName } from '../parsers/parsers.ts';
import type { Grid } from '../report/grid.ts';
import type { Settings } from '../settings.ts';
import { textOfShape } from '../shapes.ts';

/** Parsers alone, on a finished text. */
export function whole(settings: Settings): Grid[] {
  const job = { shape: 'answers' as const, text: textOfShape('answers', 200_000, settings.answers), cap: settings.cap };
  const rows = (Object.keys(PARSERS) as ParserName[])
    .filter((name) => name === 'Rillmark' || settings.includes(name))
    .map((name) => ({ name, figures: measureParser(name, [job], settings) }));
  return [{ title: 'Parsing 200 KB of answers at once, in ms', table: 'parsers', columns: ['whole'], rows }];
}
