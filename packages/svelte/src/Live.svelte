<script lang="ts">
import type { LiveView } from '@rillmark/core/view';
import { untrack } from 'svelte';
import type { PlaceProps } from './types.ts';

const { view, message, namespace }: PlaceProps<LiveView> = $props();
const { list } = untrack(() => message);

let request = $state.raw({});
const instance = untrack(() => view.widget(() => (request = {})));
const rendered = $derived.by(() => {
  request;
  return instance.render(view.props);
});

$effect(() => untrack(() => instance.connect?.()));
</script>

{@render list([rendered], namespace)}
