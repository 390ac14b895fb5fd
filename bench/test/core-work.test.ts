import { Controller, childrenOf } from '@rillmark/core/view';
import { test } from 'vitest';
import { SHAPES } from '../src/shapes.ts';
import { expectFlatWork } from './work.ts';

/** The most new objects in a mean chunk. */
const BUDGETS = {
  answers: { nodes: 6, views: 19 },
  fence: { nodes: 2.5, views: 32 },
  table: { nodes: 13, views: 38 },
  list: { nodes: 10, views: 11 },
  paragraph: { nodes: 6, views: 7 },
};

/** Counts the objects of a tree that no earlier tree had. */
function countOfNew(partsOf) {
  const seen = new WeakSet();
  return function count(item): number {
    if (typeof item !== 'object' || seen.has(item)) return 0;
    seen.add(item);
    return partsOf(item).reduce((total, part) => total + count(part), 1);
  };
}

function childNodes(node) {
  if (!('children' in node)) return [];
  const { settled, count, tail } = childrenOf(node);
  return settled.slice(0, count).concat(tail);
}

/** Opens live views too, with an instance for each widget, as the last block of its kind would keep. */
function childViews() {
  const instances = new Map();
  return (view) => {
    if (view.kind !== 'live') return view.children;
    if (!instances.has(view.widget))
      instances.set(
        view.widget,
        view.widget(() => {}),
      );
    return [instances.get(view.widget).render(view.props)];
  };
}

test.each(SHAPES)('a chunk rebuilds as few nodes and views after 100 KB of %s as at its start', async (shape) => {
  const controller = new Controller('work');
  const newNodes = countOfNew(childNodes);
  const newViews = countOfNew(childViews());
  let text = '';
  function write(chunk: string) {
    text += chunk;
    const views = newViews(controller.update({ text, streaming: true }));
    return { views, nodes: newNodes(controller.tree) };
  }
  await expectFlatWork({ write }, shape, 100_000, BUDGETS[shape]);
});
