<script lang="ts">
import type { ComponentView } from '@rillmark/core/view';
import { setContext, untrack } from 'svelte';
import { DEFAULT_VIEW } from './overrides.ts';
import type { PlaceProps } from './types.ts';

const { view, message, namespace }: PlaceProps<ComponentView> = $props();
const { controller, list } = untrack(() => message);

const override = $derived(controller.component(view));
setContext(DEFAULT_VIEW, failed);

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

{#snippet asComponent(props: Record<string, unknown>)}
  {@const Component = override?.component}
  <Component {...props} />
{/snippet}

<!-- In Svelte's async mode, the boundary's own `reset` would draw the text before the latest. -->
{#if view === failedView}
  {@render failed()}
{:else}
  <svelte:boundary {onerror} {failed}>
    {@render (override?.snippet ?? asComponent)({ ...view.props, children })}
  </svelte:boundary>
{/if}
