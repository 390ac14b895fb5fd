import { type Figure, formatFigure, type Grid, roleOf } from './grid.ts';

const PANELS_ACROSS = 2;
const PANEL_WIDTH = 460;
const MARGIN = 20;
const NAME_WIDTH = 135;
const LONGEST_BAR = 200;
const ROW_HEIGHT = 21;
const HEADING_HEIGHT = 44;
const MOST_PEERS = 5;

const STYLE = `text { font: 12px system-ui, sans-serif; fill: #1f2328 }
.title, .ours text { font-weight: 600 }
.note { fill: #59636e }
.paper { fill: #fff }
.ours rect { fill: #0f766e }
.peer rect { fill: #9aa4af }
@media (prefers-color-scheme: dark) {
  text { fill: #f0f6fc }
  .note { fill: #9198a1 }
  .paper { fill: #0d1117 }
  .ours rect { fill: #2dd4bf }
  .peer rect { fill: #656c76 }
}`;

function text(content: string, attributes: string): string {
  return `<text ${attributes}>${content.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</text>`;
}

type Bar = Figure & { name: string };

/** What a stopped run would have come to at the pace it had. No contender gets faster as a text grows. */
function atItsPace({ value, done = 1 }: Figure): number {
  return value / done;
}

/** Our figures and the best of the peers', from the lowest to the highest. */
export function barsOf({ columns, rows, charted = '' }: Grid): Bar[] {
  const column = columns.indexOf(charted);
  const bars = rows
    .flatMap(({ name, figures: { [column]: figure } }) => (figure && !figure.fault ? [{ ...figure, name }] : []))
    .sort((a, b) => atItsPace(a) - atItsPace(b));
  const peers = bars.filter(({ name }) => roleOf(name) === 'peer').slice(0, MOST_PEERS);
  return bars.filter((bar) => roleOf(bar.name) === 'ours' || peers.includes(bar));
}

function bar({ name, value, done }: Bar, index: number, largest: number): string {
  const width = Math.max(1, Math.round((LONGEST_BAR * atItsPace({ value, done })) / largest));
  return [
    `<g class="${roleOf(name)}" transform="translate(${NAME_WIDTH} ${HEADING_HEIGHT + index * ROW_HEIGHT})">`,
    text(name, 'x="-8" y="12" text-anchor="end"'),
    `<rect width="${width}" height="15"/>`,
    text(formatFigure({ value, done }), `x="${width + 6}" y="12"`),
    '</g>',
  ].join('');
}

function panel(grid: Grid, x: number, y: number): string {
  const bars = barsOf(grid);
  const largest = Math.max(0, ...bars.map(atItsPace)) || 1;
  return [
    `<g transform="translate(${x} ${y})">`,
    text(grid.title, 'class="title" y="12"'),
    text(`${grid.charted}; the best peers; lower is better`, 'class="note" y="30"'),
    ...bars.map((item, index) => bar(item, index, largest)),
    '</g>',
  ].join('\n');
}

/** An SVG with a panel of bars for each grid. Every scale is linear, and starts at zero. */
export function chart(grids: Grid[]): string {
  const panels: string[] = [];
  let height = MARGIN;
  for (let at = 0; at < grids.length; at += PANELS_ACROSS) {
    const across = grids.slice(at, at + PANELS_ACROSS);
    panels.push(...across.map((grid, index) => panel(grid, MARGIN + index * PANEL_WIDTH, height)));
    height += HEADING_HEIGHT + ROW_HEIGHT * Math.max(...across.map((grid) => barsOf(grid).length)) + MARGIN;
  }
  const width = 2 * MARGIN + PANELS_ACROSS * PANEL_WIDTH;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" role="img">`,
    '<title>Rillmark and its peers</title>',
    `<style>\n${STYLE}\n</style>`,
    `<rect class="paper" width="${width}" height="${height}"/>`,
    ...panels,
    '</svg>\n',
  ].join('\n');
}
