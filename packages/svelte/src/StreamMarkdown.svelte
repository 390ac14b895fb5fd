<!-- @component Shows Markdown that may still be arriving. -->
<script lang="ts">
import { Controller, type View } from '@rillmark/core/view';
import Element from './Element.svelte';
import Live from './Live.svelte';
import Override from './Override.svelte';
import { toSharedProps } from './overrides.ts';
import { isServed } from './served.ts';
import type { Message, Renderable, StreamMarkdownProps } from './types.ts';

const props: StreamMarkdownProps = $props();
const id = $props.id();
const controller = new Controller<Renderable>(id, !isServed(id));
const message: Message = { controller, list };

let request = $state.raw({});
const root = $derived.by(() => {
  request;
  return controller.update(toSharedProps(props));
});

$effect(() => controller.connect(() => (request = {})));
</script>

<!-- Unkeyed, as views are matched by position. Svelte skips an item that is the identical view. -->
{#snippet list(views: readonly View[], namespace?: string)}
  {#each views as view}
    {#if typeof view === 'string'}
      {view}
    {:else if view.kind === 'fragment'}
      {@render list(view.children, namespace)}
    {:else if view.kind === 'live'}
      {#key view.widget}
        <Live {view} {message} {namespace} />
      {/key}
    {:else if view.kind === 'component'}
      <Override {view} {message} {namespace} />
    {:else}
      {#key view.tag}
        <Element {view} {message} {namespace} />
      {/key}
    {/if}
  {/each}
{/snippet}

<Element view={root} {message} />
