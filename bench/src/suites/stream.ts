import { measureParser } from '../parsers/measure.ts';
import { PARSERS, type ParserName, WHOLE_ONLY } from '../parsers/parsers.ts';
import type { Grid, Row } from '../report/grid.ts';
import { capOf, type Settings } from '../settings.ts';
import { textOfShape } from '../shapes.ts';

const CHUNK_SIZE = 4;
const SHORT = 10_000;
const LONG = 100_000;
/** The other parsers that build a tree are stopped on nearly every long text. */
const ALSO_LONG: ParserName[] = ['Rillmark', 'markdown-it-ts'];

/** Parsers alone, asked for a tree after every few characters. */
export function stream(settings: Settings): Grid[] {
  const { shapes, answers } = settings;

  function measure(name: ParserName, length: number): Row {
    const jobs = shapes.map((shape) => ({
      shape,
      text: textOfShape(shape, length, answers),
      chunkSize: CHUNK_SIZE,
      cap: capOf(name, settings),
    }));
    return { name: length === LONG ? `${name}, 100 KB` : name, figures: measureParser(name, jobs, settings) };
  }

  const rows = (Object.keys(PARSERS) as ParserName[])
    .filter((name) => name === 'Rillmark' || (settings.includes(name) && !WHOLE_ONLY.includes(name)))
    .flatMap((name) => (ALSO_LONG.includes(name) ? [SHORT, LONG] : [SHORT]).map((length) => measure(name, length)));
  const title = `Parsing 10 KB in chunks of ${CHUNK_SIZE} characters, in ms`;
  return [{ title, table: 'parsers', columns: [...shapes], rows }];
}
