import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { describe, expect, test } from 'vitest';

/** The folders of the source, in the order of the flow. Each may import from those before it. */
const LAYERS = [
  'text/entities',
  'text',
  'nodes',
  'parser/scan',
  'parser/block',
  'parser/inline',
  'parser/frames',
  'parser/snapshot',
  'parser/llm/common',
  'parser/llm',
  'parser',
  'view/model',
  'view/policy',
  'view',
  'html',
  'stream',
  'widgets/offscreen',
  'widgets',
  'source/model',
  'source/shapes',
  'source/framing',
  'source/joining',
  'source',
  'patch',
  'component',
  'dom',
  'extras',
  'mdast',
  'entries',
  'entries/patch',
];

const source = new URL('../src/', import.meta.url);
const files = readdirSync(source, { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.ts') && !file.endsWith('.d.ts'));

/** The files that a file imports or exports from, for their values or their types, at once or on demand. */
function importsOf(file) {
  const specifiers = readFileSync(new URL(file, source), 'utf8').matchAll(/(?:from |import |import\()'(\.[^']*\.ts)'/g);
  return Array.from(specifiers, ([, path]) => posix.join(posix.dirname(file), path));
}

const imports = new Map(files.map((file) => [file, importsOf(file)]));
const layerOf = (file) => LAYERS.indexOf(posix.dirname(file));

describe("the core's source", () => {
  test('has every folder in the list of layers', () => {
    expect(new Set(files.map((file) => posix.dirname(file)))).toEqual(new Set(LAYERS));
  });

  test('imports from no later layer', () => {
    const steps = [...imports].flatMap(([file, targets]) => targets.map((target) => [file, target]));
    expect(steps.length).toBeGreaterThan(files.length);
    expect(steps.filter(([file, target]) => layerOf(target) > layerOf(file))).toEqual([]);
  });

  test('has no cycle of files, not even through types', () => {
    const left = new Set(files);
    for (let size = 0; size !== left.size; ) {
      size = left.size;
      for (const file of left) if (!imports.get(file).some((target) => left.has(target))) left.delete(file);
    }
    expect([...left]).toEqual([]);
  });
});
