import { measureParser } from '../parsers/measure.ts';
import type { ParserName } from '../parsers/parsers.ts';
import type { Grid, Row } from '../report/grid.ts';
import { capOf, type Settings } from '../settings.ts';
import { textOfShape } from '../shapes.ts';

const SMALL = 100_000;
const LARGE = 1_000_000;
const PEERS: ParserName[] = ['markdown-it-ts', 'Incremark'];

/** How time and memory grow with the text, with a tree after every kilobyte. */
export function memory(settings: Settings): Grid[] {
  const { shapes, answers } = settings;

  function measure(name: ParserName, length: number): Row {
    const jobs = shapes.map((shape) => ({
      shape,
      text: textOfShape(shape, length, answers),
      chunkSize: 1000,
      cap: capOf(name, settings),
      copies: name === 'Rillmark' ? (2 * LARGE) / length : 1,
    }));
    return {
      name: length === LARGE ? `${name}, 1 MB` : name,
      figures: measureParser(name, jobs, settings).map(({ bytes, ...time }) => ({
        ...time,
        beside: bytes && bytes / length,
      })),
    };
  }

  const rows = [
    measure('Rillmark', SMALL),
    measure('Rillmark', LARGE),
    ...PEERS.filter(settings.includes).map((name) => measure(name, SMALL)),
  ];
  const title = 'Parsing 100 KB in chunks of 1 KB, in ms (bytes retained per character)';
  return [{ title, table: 'memory', columns: [...shapes], rows }];
}
