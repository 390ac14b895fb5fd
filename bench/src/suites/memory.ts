import { measureParser } from '../parsers/measure.ts';
import type { ParserName } from '../parsers/parsers.ts';
import { type Figure, type Findings, formatNumber, type Row, rowOf, type Target } from '../report/grid.ts';
import { OUR_CAP, type Settings } from '../settings.ts';
import { textOfShape } from '../shapes.ts';

const SMALL = 100_000;
const LARGE = 1_000_000;
const MOST_GROWTH = 12;
const PEERS: ParserName[] = ['markdown-it-ts', 'Incremark'];

/** How time and memory grow with the text, with a tree after every kilobyte. */
export function memory(settings: Settings): Findings {
  const { shapes, answers } = settings;

  function measure(name: ParserName, length: number): { times: Figure[]; weights: Row['figures'] } {
    const isOurs = name === 'Rillmark';
    const jobs = shapes.map((shape) => ({
      shape,
      text: textOfShape(shape, length, answers),
      chunkSize: 1000,
      cap: isOurs ? OUR_CAP : settings.cap,
      copies: isOurs ? (2 * LARGE) / length : 1,
    }));
    const times = measureParser(name, jobs, settings);
    return { times, weights: times.map(({ bytes, fault }) => (bytes ? { value: bytes / length, fault } : undefined)) };
  }

  const small = measure('Rillmark', SMALL);
  const large = measure('Rillmark', LARGE);
  const peers = PEERS.filter(settings.includes).map((name) => ({ name, ...measure(name, SMALL) }));
  const rows = (key: 'times' | 'weights'): Row[] => [
    rowOf('Rillmark, 100 KB', small[key]),
    { name: 'Rillmark, 1 MB', role: 'baseline', figures: large[key] },
    ...peers.map((peer) => rowOf(`${peer.name}, 100 KB`, peer[key])),
  ];
  const targets = shapes.map((shape, column): Target => {
    const time = large.times[column].value / small.times[column].value;
    const bytes = (LARGE / SMALL) * (Number(large.weights[column]?.value) / Number(small.weights[column]?.value));
    return {
      aim: `1 MB, ${shape}: at most ${MOST_GROWTH}× the time and memory of 100 KB`,
      reached: `${formatNumber(time)}× the time, ${formatNumber(bytes)}× the memory`,
      met: Math.max(time, bytes) <= MOST_GROWTH && !large.times[column].fault,
    };
  });
  return {
    grids: [
      { title: 'Parsing in chunks of 1 KB, in ms', columns: [...shapes], rows: rows('times') },
      { title: 'Bytes retained per character', columns: [...shapes], rows: rows('weights') },
    ],
    targets,
  };
}
