<script>
import { StreamMarkdown } from '@rillmark/svelte';

let text = $state('Boil *the');

export function finish() {
  text = 'Boil *the water* for *tea*';
}
</script>

<StreamMarkdown {text} streaming>
  {#snippet em({ children })}
    <mark>{@render children()}</mark>
  {/snippet}
</StreamMarkdown>
