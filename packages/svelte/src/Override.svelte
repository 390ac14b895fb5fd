<script lang="ts">
import type { ComponentView, Controller } from '@rillmark/core/view';
import type { Renderable } from './overrides.ts';
import type { PlaceProps } from './types.ts';

const { view, list, namespace, controller }: PlaceProps<ComponentView> & { controller: Controller<Renderable> } =
  $props();

const override = $derived(controller.component(view));

// More text gives it another try: what it threw on may have been half-written.
let failedView = $state.raw<ComponentView>();

function onerror(error: unknown): void {
  controller.report(error);
  failedView = view;
}
</script>

{#snippet children()}
  {@render list(view.children, namespace)}
{/snippet}

{#snippet failed()}
  {@render list([view.fallback], namespace)}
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
