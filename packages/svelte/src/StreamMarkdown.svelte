<!-- @component Shows Markdown that may still be arriving. -->
<script lang="ts">
import { Controller, namespaceOf, type View } from '@rillmark/core/view';
import { untrack } from 'svelte';
import { elementProps, isLeaf } from './element.ts';
import Live from './Live.svelte';
import Override from './Override.svelte';
import { type Renderable, toSharedProps } from './overrides.ts';
import PlainRoot from './PlainRoot.svelte';
import type { StreamMarkdownProps } from './types.ts';

const props: StreamMarkdownProps = $props();
const id = $props.id();
const controller = new Controller<Renderable>(id);

let request = $state.raw({});
const root = $derived.by(() => {
  request;
  return controller.update(toSharedProps(props));
});
const isPlain = $derived(root && controller.isPlain);

$effect(() => controller.connect(() => (request = {})));
</script>

<!-- Unkeyed, as views are matched by position. Svelte skips an item that is the identical view. -->
{#snippet list(views: readonly View[], outer?: string)}
  {#each views as view}
    {#if typeof view === 'string'}
      {view}
    {:else if view.kind === 'fragment'}
      {@render list(view.children, outer)}
    {:else if view.kind === 'live'}
      {#key view.widget}
        <Live {view} {list} namespace={outer} />
      {/key}
    {:else if view.kind === 'component'}
      <Override {view} {list} namespace={outer} {controller} />
    {:else if isLeaf(view)}
      <svelte:element this={view.tag} xmlns={namespaceOf(view.tag, outer)} {...elementProps(view)} />
    {:else}
      <svelte:element this={view.tag} xmlns={namespaceOf(view.tag, outer)} {...elementProps(view)}>
        <!-- A new tag is a new element anyway. If tracked, each update would make Svelte check every descendant. -->
        {@render list(
          view.children,
          untrack(() => namespaceOf(view.tag, outer)),
        )}
      </svelte:element>
    {/if}
  {/each}
{/snippet}

{#if isPlain}
  <PlainRoot view={root} {list} {controller} />
{:else}
  {@render list([root])}
{/if}
