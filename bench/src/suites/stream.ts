import { measureParser } from '../parsers/measure.ts';
import { BUILDS_NO_TREE, PARSERS, type ParserName } from '../parsers/parsers.ts';
import { type Findings, type Grid, ranked, rowOf, speedTarget, type Target } from '../report/grid.ts';
import { OUR_CAP, type Settings } from '../settings.ts';
import { textOfShape } from '../shapes.ts';

const CHUNK_SIZE = 4;
const SIZES = [
  { kilobytes: 10, factor: 15 },
  { kilobytes: 100, factor: 100 },
];

/** Parsers alone, asked for a tree after every few characters. */
export function stream(settings: Settings): Findings {
  const { shapes, answers } = settings;
  const grids: Grid[] = [];
  const targets: Target[] = [];
  for (const { kilobytes, factor } of SIZES) {
    const jobs = shapes.map((shape) => ({
      shape,
      text: textOfShape(shape, kilobytes * 1000, answers),
      chunkSize: CHUNK_SIZE,
      cap: OUR_CAP,
    }));
    const ours = measureParser('Rillmark', jobs, settings);
    const peers = (Object.keys(PARSERS) as ParserName[])
      .filter((name) => name !== 'Rillmark' && settings.includes(name))
      .map((name) => {
        const capped = jobs.map((job) => ({ ...job, cap: settings.cap }));
        return rowOf(name, measureParser(name, capped, settings));
      });
    grids.push({
      title: `Parsing ${kilobytes} KB in chunks of ${CHUNK_SIZE} characters, in ms`,
      columns: [...shapes],
      rows: [rowOf('Rillmark', ours), ...peers],
      charted: kilobytes === 10,
    });
    const rivals = peers.filter(({ name }) => name !== BUILDS_NO_TREE);
    shapes.forEach((shape, column) => {
      const aim = `Parser, ${kilobytes} KB, ${shape}: ${factor}× the fastest tree-building peer`;
      targets.push(...speedTarget(aim, ours[column], ranked(rivals, column), factor));
    });
  }
  return { grids, targets };
}
