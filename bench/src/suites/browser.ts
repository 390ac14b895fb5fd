import { FLOOR, RENDERERS } from '../browser/names.ts';
import { timeShape } from '../browser/stream.ts';
import type { Figure, Grid } from '../report/grid.ts';
import { bestRun, inRounds } from '../rounds.ts';
import type { Settings } from '../settings.ts';
import type { Shape } from '../shapes.ts';

const ROUNDS = 3;

/** Whole renderers in Chromium, with a layout after every update. */
export async function browser(settings: Settings): Promise<Grid[]> {
  const names = [...RENDERERS.filter(settings.includes), FLOOR];
  const limits = { rounds: ROUNDS, budget: settings.cap };
  const figures = new Map<Shape, Figure[]>();
  for (const shape of settings.shapes) {
    figures.set(shape, (await inRounds(names, limits, (name) => timeShape(name, shape, settings))).map(bestRun));
  }

  const gridOf = (title: string, table: string, columns: Shape[], charted: Shape): Grid => ({
    title,
    table,
    columns,
    rows: names.map((name, index) => ({ name, figures: columns.map((shape) => figures.get(shape)?.[index]) })),
    charted,
  });
  const { answers = [], blocks = [] } = Object.groupBy(settings.shapes, (shape) =>
    shape === 'answers' ? shape : 'blocks',
  );
  return [
    gridOf('Streaming 30 KB, in ms', 'streaming', answers, 'answers'),
    gridOf('Streaming one block of 30 KB, in ms', 'blocks', blocks, 'table'),
  ].filter(({ columns }) => columns.length);
}
