<!-- @component An element. The core fills it, unless it holds an override that a server has drawn. -->
<script lang="ts">
import {
  bindElement,
  type ElementView,
  h,
  holdsOverride,
  namespaceOf,
  presentAttributes,
  servedHtml,
} from '@rillmark/core/view';
import { createRawSnippet, untrack } from 'svelte';
import { fill } from './fill.svelte.ts';
import { isServed } from './served.ts';
import type { PlaceProps } from './types.ts';

const { view, message, namespace: outer }: PlaceProps<ElementView> = $props();
const id = $props.id();

const { controller, list } = untrack(() => message);
const first = untrack(() => view);
const namespace = untrack(() => namespaceOf(first.tag, outer));

// Unlike an attachment, a raw snippet gets its element during the render, so the content is there when `mount` returns.
const filled = createRawSnippet((isInBrowser: () => boolean) => ({
  render: () => servedHtml([isInBrowser() ? h(first.tag) : first]),
  setup: (element) => fill(element, () => view, message),
}));

// A raw snippet cannot start within SVG or MathML.
const isDrawnBySvelte = untrack(() => outer) || (isServed(id) && !controller.isPlain && holdsOverride(first));
const element = isDrawnBySvelte ? drawn : filled;

// `xmlns` tells Svelte how to create the element, and would otherwise be written as an attribute too.
const attributes = (): object => ({ xmlns: undefined, ...presentAttributes(view.attrs) });

/** Native listeners, as in the other frameworks. Svelte's own are delegated, and stay on the document for good. */
function bind(element: Element): () => void {
  $effect(() => {
    const next = view;
    untrack(() => bindElement(element, next));
  });
  return () => bindElement(element);
}
</script>

{#snippet drawn()}
  <svelte:element this={first.tag} xmlns={namespace} {...attributes()} {@attach bind}>
    {@render list(view.children, namespace)}
  </svelte:element>
{/snippet}

<!-- A server tracks nothing. -->
{@render element($effect.tracking())}
