<script lang="ts">
import type { ComponentView } from '@rillmark/core/view';
import { setContext } from 'svelte';
import { DEFAULT_VIEW } from './overrides.ts';
import type { PlaceProps } from './types.ts';

const { view, message, namespace }: PlaceProps<ComponentView> = $props();

const override = $derived(message.controller.component(view));
setContext(DEFAULT_VIEW, failed);

// More text gives it another try: what it threw on may have been half-written.
let failedView = $state.raw<ComponentView>();

function onerror(error: unknown): void {
  message.controller.report(error);
  failedView = view;
}
</script>

{#snippet children()}
  {@render message.list(view.children, namespace)}
{/snippet}

{#snippet failed()}
  {@render message.list([view.fallback], namespace)}
{/snippet}

{#if view === failedView}
  {@render failed()}
{:else}
  <svelte:boundary {onerror} {failed}>
    {#if override?.snippet}
      {@render override.snippet({ ...view.props, children })}
    {:else if override?.component}
      <override.component {...view.props} {children} />
    {/if}
  </svelte:boundary>
{/if}
