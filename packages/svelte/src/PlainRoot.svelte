<!-- @component The root of a message with no overrides. The core fills it, which saves several effects for each node. -->
<script lang="ts">
import {
  type Attributes,
  type Controller,
  type ElementView,
  fillRoot,
  patchAttributes,
  presentAttributes,
} from '@rillmark/core/view';
import { createRawSnippet, untrack } from 'svelte';
import type { PlaceProps } from './types.ts';

const { view, list, controller }: Omit<PlaceProps<ElementView>, 'namespace'> & { controller: Controller } = $props();

const mount = $derived(view.mount);

function setup(root: Element): void {
  const content = untrack(() => fillRoot(root, view, controller));
  let attrs: Attributes = {};
  $effect.pre(() => {
    const next = view;
    patchAttributes(root, attrs, next.attrs);
    attrs = next.attrs;
    untrack(() => content.show(next.children));
  });
  $effect(() => untrack(() => content.connect()));
  $effect(() => {
    const start = mount;
    return untrack(() => start?.(root));
  });
}

// Unlike an attachment, a raw snippet gets its element during the render, so the content is there when `mount` returns.
const filled = createRawSnippet(() => ({ render: () => '<div></div>', setup }));
</script>

{#snippet served()}
  <div {...presentAttributes(view.attrs)}>{@render list(view.children)}</div>
{/snippet}

<!-- A server tracks nothing. -->
{@render ($effect.tracking() ? filled : served)()}
