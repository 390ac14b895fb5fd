// @vitest-environment jsdom
import { live } from '@rillmark/core/view';
import { describe, onTestFinished, test } from 'vitest';
import * as react from '../page/contenders/rillmark-react.ts';
import * as solid from '../page/contenders/rillmark-solid.ts';
import * as svelte from '../page/contenders/rillmark-svelte.ts';
import * as vue from '../page/contenders/rillmark-vue.ts';
import { SHAPES } from '../src/shapes.ts';
import { expectFlatWork } from './work.ts';

/** The most in a mean chunk: components rendered, and changes to the DOM. */
const BUDGETS = {
  answers: { renders: 2, mutations: 2.5 },
  fence: { renders: 1.25, mutations: 2.5 },
  table: { renders: 2, mutations: 2.5 },
  list: { renders: 4, mutations: 2.5 },
  paragraph: { renders: 2.5, mutations: 2.5 },
};

/** A framework puts each override in the page after the core has put the nodes around it there. */
const WITH_OVERRIDES = 4.5;

const COUNTED = ['heading', 'paragraph', 'code', 'listItem', 'tableRow', 'emphasis'];

/** A live view is rendered whenever the node inside it is, so this puts one around each counted node. */
function countingPlugin(onRender: () => void) {
  const widget = () => ({
    render(view) {
      onRender();
      return view;
    },
  });
  const wrap = (node, context) => live(widget, context.next(node));
  return { name: 'counting', views: Object.fromEntries(COUNTED.map((type) => [type, wrap])) };
}

const CASES = Object.entries({ react, vue, svelte, solid }).flatMap(([name, { withOptions, components }]) => [
  { name, way: 'with no overrides', withOptions },
  { name, way: 'with an override that nothing uses', withOptions, components: { img: () => null } },
  { name, way: 'with overrides', withOptions, components, mutations: WITH_OVERRIDES },
]);

describe.each(CASES)('$name $way', ({ withOptions, components, mutations }) => {
  test.each(SHAPES)('a chunk renders and changes as little after 15 KB of %s as at its start', async (shape) => {
    const root = document.body.appendChild(document.createElement('div'));
    let work = { renders: 0, mutations: 0 };
    const message = withOptions({ components, plugins: [countingPlugin(() => work.renders++)] }).mount(root);
    const observer = new MutationObserver((records) => {
      work.mutations += records.length;
    });
    observer.observe(root, { subtree: true, childList: true, characterData: true, attributes: true });
    onTestFinished(() => {
      observer.disconnect();
      message.unmount();
      root.remove();
    });

    let text = '';
    async function write(chunk: string) {
      work = { renders: 0, mutations: 0 };
      text += chunk;
      await message.update(text, chunk, true);
      work.mutations += observer.takeRecords().length;
      return work;
    }
    await expectFlatWork({ write }, shape, 15_000, { ...BUDGETS[shape], ...(mutations && { mutations }) });
  });
});
