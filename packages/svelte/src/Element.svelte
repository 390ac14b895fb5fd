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

const { first, namespace, isDrawnBySvelte } = untrack(() => ({
  first: view,
  namespace: namespaceOf(view.tag, outer),
  // A raw snippet cannot start within SVG or MathML.
  isDrawnBySvelte: !!outer || (isServed(id) && !message.controller.isPlain && holdsOverride(view)),
}));

// Unlike an attachment, a raw snippet gets its element during the render, so the content is there when `mount` returns.
const filled = createRawSnippet((isInBrowser: () => boolean) => ({
  render: () => servedHtml([isInBrowser() ? h(first.tag) : first]),
  setup: (element) => fill(element, () => view, message),
}));

// `xmlns` tells Svelte how to create the element, and would otherwise be written as an attribute too.
const attributes: object = $derived({ xmlns: undefined, ...presentAttributes(view.attrs) });

/** Native listeners, as in the other frameworks. Svelte's own are delegated, and stay on the document for good. */
function bind(element: Element): () => void {
  $effect(() => {
    const next = view;
    untrack(() => bindElement(element, next));
  });
  return () => bindElement(element);
}
</script>

{#if isDrawnBySvelte}
  <svelte:element this={first.tag} xmlns={namespace} {...attributes} {@attach bind}>
    {@render message.list(view.children, namespace)}
  </svelte:element>
{:else}
  <!-- A server tracks nothing. -->
  {@render filled($effect.tracking())}
{/if}
