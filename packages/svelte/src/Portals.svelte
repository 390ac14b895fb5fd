<!-- @component Gives overrides a place in Svelte's tree of effects. Its own nodes are never in the page. -->
<script lang="ts">
import type { Snippet } from 'svelte';
import Override from './Override.svelte';
import type { PortalProps } from './types.ts';

const { pages }: { pages: Set<PortalProps>[] } = $props();

/** A snippet is called with the node that it should stand before. This one takes its portal's instead. */
const atOwnAnchor = ((_anchor: Node, portal: () => PortalProps) =>
  void Override(portal().anchor as never, portal())) as unknown as Snippet<[PortalProps]>;
</script>

{#each pages as page (page)}
  {#each page as portal (portal)}
    <!-- Without a block between them, the list would take the override's nodes for its own, and move them. -->
    {#if portal}
      {@render atOwnAnchor(portal)}
    {/if}
  {/each}
{/each}
