import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { SUITE_NAMES } from '../src/command.ts';
import { barsOf } from '../src/report/chart.ts';
import { formatFigure, type Grid, joined } from '../src/report/grid.ts';
import { markdownTable } from '../src/report/markdown.ts';
import { chartOf, FILES, publish, withFigures } from '../src/report/page.ts';
import { type Result, readResults } from '../src/report/results.ts';

const ROOT = join(import.meta.dirname, '../..');

function read(root: string, file: string): string {
  return readFileSync(join(root, file), 'utf8').replaceAll('\r\n', '\n');
}

function copyOfPage(): string {
  const root = mkdtempSync(join(tmpdir(), 'rillmark-bench-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'bench'));
  cpSync(join(ROOT, FILES.page), join(root, FILES.page));
  return root;
}

function gridOf(table: string, column: string, values: Record<string, number>): Grid {
  const rows = Object.entries(values).map(([name, value]) => ({ name, figures: [{ value }] }));
  return { title: column, table, columns: [column], rows, charted: column };
}

function resultOf(table: string, column: string, machine = 'm'): Result {
  return { grids: [gridOf(table, column, { Rillmark: 9001, 'A & B': 4001 })], options: ['--cpu'], machine };
}

test('the page and the chart show the stored results', () => {
  const results = readResults(join(ROOT, FILES.results));
  expect(read(ROOT, FILES.page)).toBe(withFigures(read(ROOT, FILES.page), results));
  expect(read(ROOT, FILES.chart)).toBe(chartOf(results));
});

test("writing one suite replaces its figures, and keeps the others' and the prose", () => {
  const root = copyOfPage();
  publish(root, 'size', resultOf('output', 'Kept'));
  publish(root, 'stream', resultOf('parsers', 'Outdated'));
  publish(root, 'stream', resultOf('parsers', 'Fresh'));
  publish(root, 'heap', resultOf('heap', 'Elsewhere', 'n'));
  const page = read(root, FILES.page);
  expect(page).toContain('<!-- bench:output -->\n||Kept|\n|-|-:|\n|**Rillmark**|9,001|\n|A & B|4,001|\n<!-- /');
  expect(page).toContain('|Fresh|');
  expect(page).not.toContain('Outdated');
  expect(page).toContain('- `pnpm bench stream size --cpu`, on m.\n- `pnpm bench heap --cpu`, on n.');
  expect(page).toContain('## Method');
  expect(read(root, FILES.chart)).toMatch(/Fresh.*Kept.*A &#38; B<\/text><rect width="89"/s);
});

test('every suite has stored figures, and a lost place in the page is reported', () => {
  const results = readResults(join(ROOT, FILES.results));
  expect(Object.keys(results)).toEqual(SUITE_NAMES);
  const page = read(ROOT, FILES.page).replace('<!-- /bench:heap -->', '');
  expect(() => withFigures(page, results)).toThrow('lacks <!-- bench:heap -->');
});

test.each(['{"version":1,"suites":{}}', '{"vers', 'null'])('stored results such as %s are not written over', (text) => {
  const root = copyOfPage();
  writeFileSync(join(root, FILES.results), text);
  expect(() => publish(root, 'size', resultOf('output', 'Size'))).toThrow('Restore it');
  expect(read(root, FILES.results)).toBe(text);
});

test('grids are joined by contender, with ours first and a dash for one that took no part', () => {
  const grids = [gridOf('t', 'a', { 'Plain text': 1, Peer: 2 }), gridOf('t', 'b', { Peer: 3, 'Rillmark Vue': 4 })];
  expect(markdownTable(joined(grids)).split('\n')).toEqual([
    '||a|b|',
    '|-|-:|-:|',
    '|**Rillmark Vue**|–|4|',
    '|Peer|2|3|',
    '|Plain text|1|–|',
  ]);
});

test.each([
  [{ value: 1234.5, beside: 56.78 }, '1,235 (56.8)'],
  [{ value: 5020, beside: 4000, done: 0.409 }, '40%/5s'],
  [{ value: 1, fault: 'no HTML' }, 'no HTML'],
])('%j is written as %s', (figure, cell) => {
  expect(formatFigure(figure)).toBe(cell);
});

test('the chart keeps all of ours and the best peers, a stopped one at its pace, and none that did not render', () => {
  const grid = gridOf('t', 'c', { Rillmark: 99, F: 60, E: 50, D: 40, C: 30, B: 20, 'Plain text': 1 });
  grid.rows.push(
    { name: 'Stopped', figures: [{ value: 5, done: 0.2 }] },
    { name: 'Blank', figures: [{ value: 1, fault: 'shows 0% of the text' }] },
  );
  expect(barsOf(grid).map(({ name }) => name)).toEqual(['B', 'Stopped', 'C', 'D', 'E', 'Rillmark']);
});
