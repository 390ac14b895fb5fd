import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Nodes, parse } from '@rillmark/core';
import { headingIds } from '@rillmark/core/extras';
import { expect, test } from 'vitest';
import { PAGES, ROOT } from '../support/workspace.ts';

const descendants = (node: Nodes): Nodes[] => [node, ...('children' in node ? node.children.flatMap(descendants) : [])];

const nodesOf = (file: string): Nodes[] =>
  descendants(parse(readFileSync(file, 'utf8'), { dialect: 'gfm', plugins: [headingIds] }));

function leadsSomewhere(url: string, page: string): boolean {
  const [path, anchor] = url.split('#');
  const file = path ? join(dirname(page), path) : page;
  if (!existsSync(file)) return false;
  return !anchor || nodesOf(file).some((node) => node.type === 'heading' && node.data?.slug === anchor);
}

test('every link within the docs leads to a file, and to a heading if it names one', () => {
  const links = PAGES.flatMap((page) =>
    nodesOf(join(ROOT, page)).flatMap((node) =>
      'url' in node && !URL.canParse(node.url) ? { page, url: node.url } : [],
    ),
  );
  expect(links.length).toBeGreaterThan(PAGES.length);
  expect(links.filter(({ page, url }) => !leadsSomewhere(url, join(ROOT, page)))).toEqual([]);
});
