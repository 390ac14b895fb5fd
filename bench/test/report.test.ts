import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { SUITE_NAMES } from '../src/command.ts';
import { peerWins, ranked, rowOf, speedTarget } from '../src/report/grid.ts';
import { chartOf, FILES, publish, withFigures } from '../src/report/page.ts';
import { readResults } from '../src/report/results.ts';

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

function resultOf(title: string, ours: number, theirs: number) {
  const rows = [rowOf('Rillmark', [{ value: ours }]), rowOf('A & B', [{ value: theirs }])];
  return { grids: [{ title, columns: ['list'], rows, charted: true }], targets: [], command: 'c', machine: 'm' };
}

test('the page and the chart show the stored results', () => {
  const results = readResults(join(ROOT, FILES.results));
  expect(read(ROOT, FILES.page)).toBe(withFigures(read(ROOT, FILES.page), results));
  expect(read(ROOT, FILES.chart)).toBe(chartOf(results));
});

test("writing one suite replaces its figures, and keeps the others' and the prose", () => {
  const root = copyOfPage();
  publish(root, 'size', resultOf('Kept', 9001, 4001), SUITE_NAMES);
  publish(root, 'stream', resultOf('Outdated', 2, 1), SUITE_NAMES);
  publish(root, 'stream', resultOf('Fresh', 1, 2), SUITE_NAMES);
  const page = read(root, FILES.page);
  expect(page).toContain('Fresh:');
  expect(page).not.toContain('Outdated');
  expect(page).toContain(
    '<!-- bench:wins -->\n\n- Kept:\n  - list: A & B 4,001; Rillmark 9,001\n\n<!-- /bench:wins -->',
  );
  expect(page).toContain('## Method');
  expect(read(root, FILES.chart)).toMatch(/Fresh.*Kept.*A &#38; B<\/text><rect width="89"/s);
});

test('every suite has a place in the page, and a lost one is reported', () => {
  const results = Object.fromEntries(SUITE_NAMES.map((name) => [name, resultOf(`Of ${name}`, 1, 2)]));
  const page = withFigures(read(ROOT, FILES.page), results);
  for (const name of SUITE_NAMES) expect(page).toContain(`Of ${name}:`);
  expect(() => withFigures(page.replace('<!-- /bench:heap -->', ''), results)).toThrow('lacks <!-- bench:heap -->');
});

test.each(['{"version":2,"suites":{}}', '{"vers', 'null'])('stored results such as %s are not written over', (text) => {
  const root = copyOfPage();
  writeFileSync(join(root, FILES.results), text);
  expect(() => publish(root, 'size', resultOf('Size', 1, 2), SUITE_NAMES)).toThrow('Restore it');
  expect(read(root, FILES.results)).toBe(text);
});

test('a stopped peer is compared at its pace, and one that did not render is not compared', () => {
  const rows = [
    rowOf('Rillmark', [{ value: 100 }]),
    rowOf('Slow', [{ value: 80, done: 0.02 }]),
    rowOf('Quicker', [{ value: 90, done: 0.1 }]),
    rowOf('Blank', [{ value: 1, fault: 'shows 0% of the text' }]),
  ];
  expect(speedTarget('aim', rows[0].figures[0], ranked(rows.slice(1), 0), 10)).toEqual([
    { aim: 'aim', reached: '9× Quicker, at its pace when stopped', met: false },
  ]);
  expect(peerWins({ title: 'Time', columns: ['list'], rows })).toEqual([]);
});

test('a peer wins when it beats any one adapter, in the direction that is better', () => {
  const rows = [rowOf('Rillmark Vue', [{ value: 1 }]), rowOf('Rillmark Solid', [{ value: 3 }])];
  const grid = (value: number) => ({ title: 'T', columns: ['c'], rows: [...rows, rowOf('Peer', [{ value }])] });
  expect(peerWins(grid(2))).toEqual(['T:\n  - c: Peer 2; Rillmark 1 to 3']);
  expect(peerWins(grid(4))).toEqual([]);
  expect(peerWins({ ...grid(4), better: 'higher' })).toHaveLength(1);
});
