<!-- @component Shows Markdown that may still be arriving. -->
<script lang="ts">
import { Controller, isVoid, namespaceOf, type View } from '@rillmark/core/view';
import { elementProps } from './element.ts';
import Live from './Live.svelte';
import Override from './Override.svelte';
import { type Renderable, toSharedProps } from './overrides.ts';
import type { StreamMarkdownProps } from './types.ts';

const props: StreamMarkdownProps = $props();
const id = $props.id();
const controller = new Controller<Renderable>(id);

let request = $state.raw({});
const root = $derived.by(() => {
  request;
  return controller.update(toSharedProps(props));
});

$effect(() => controller.connect(() => (request = {})));
</script>

<!-- Unkeyed, as views are matched by position. Svelte skips an item that is the identical view. -->
{#snippet list(views: readonly View[], outer?: string)}
  {#each views as view}
    {#if typeof view === 'string'}
      {view}
    {:else if view.kind === 'element'}
      {@const namespace = namespaceOf(view.tag, outer)}
      {#if view.children.length === 0 && (view.mount || isVoid(view.tag))}
        <svelte:element this={view.tag} xmlns={namespace} {...elementProps(view)} />
      {:else}
        <svelte:element this={view.tag} xmlns={namespace} {...elementProps(view)}>
          {@render list(view.children, namespace)}
        </svelte:element>
      {/if}
    {:else if view.kind === 'fragment'}
      {@render list(view.children, outer)}
    {:else if view.kind === 'live'}
      {#key view.widget}
        <Live {view} {list} namespace={outer} />
      {/key}
    {:else}
      <Override {view} {list} namespace={outer} {controller} />
    {/if}
  {/each}
{/snippet}

{@render list([root])}
