import { type Figure, formatFigure, type Grid, type Row } from './grid.ts';

const PANELS_ACROSS = 2;
const PANEL_WIDTH = 460;
const MARGIN = 20;
const NAME_WIDTH = 135;
const LONGEST_BAR = 200;
const ROW_HEIGHT = 21;
const HEADING_HEIGHT = 44;

const STYLE = `text { font: 12px system-ui, sans-serif; fill: #1f2328 }
.title, .ours text { font-weight: 600 }
.note { fill: #59636e }
.paper { fill: #fff }
.ours rect { fill: #0f766e }
.peer rect { fill: #9aa4af }
.baseline rect { fill: #d1d9e0 }
@media (prefers-color-scheme: dark) {
  text { fill: #f0f6fc }
  .note { fill: #9198a1 }
  .paper { fill: #0d1117 }
  .ours rect { fill: #2dd4bf }
  .peer rect { fill: #656c76 }
  .baseline rect { fill: #3d444d }
}`;

function text(content: string, attributes: string): string {
  return `<text ${attributes}>${content.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</text>`;
}

function lengthOf(figure: Figure | undefined): number {
  return figure && !figure.fault ? figure.value : 0;
}

function bar({ name, role, figures: [figure] }: Row, index: number, largest: number): string {
  const width = Math.max(1, Math.round((LONGEST_BAR * lengthOf(figure)) / largest));
  return [
    `<g class="${role}" transform="translate(${NAME_WIDTH} ${HEADING_HEIGHT + index * ROW_HEIGHT})">`,
    text(name, 'x="-8" y="12" text-anchor="end"'),
    `<rect width="${width}" height="15"/>`,
    text(formatFigure(figure), `x="${width + 6}" y="12"`),
    '</g>',
  ].join('');
}

function panel({ title, columns, rows, better = 'lower' }: Grid, x: number, y: number): string {
  const largest = Math.max(...rows.map(({ figures }) => lengthOf(figures[0]))) || 1;
  return [
    `<g transform="translate(${x} ${y})">`,
    text(title, 'class="title" y="12"'),
    text(`${columns[0]}; ${better} is better`, 'class="note" y="30"'),
    ...rows.map((row, index) => bar(row, index, largest)),
    '</g>',
  ].join('\n');
}

/** An SVG with a panel of bars for the first column of each grid. Every scale is linear, and starts at zero. */
export function chart(grids: Grid[]): string {
  const panels: string[] = [];
  let height = MARGIN;
  for (let at = 0; at < grids.length; at += PANELS_ACROSS) {
    const across = grids.slice(at, at + PANELS_ACROSS);
    panels.push(...across.map((grid, index) => panel(grid, MARGIN + index * PANEL_WIDTH, height)));
    height += HEADING_HEIGHT + ROW_HEIGHT * Math.max(...across.map(({ rows }) => rows.length)) + MARGIN;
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
