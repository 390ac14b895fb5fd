<script lang="ts">
import type { Greeting, Suggestion } from '@rillmark/chat-page';

const { greeting, onsuggest }: { greeting: Greeting; onsuggest: (suggestion: Suggestion) => void } = $props();
</script>

<div class="welcome">
  <h2>{greeting.heading}</h2>
  <p>{greeting.hint}</p>
  <div>
    {#each greeting.suggestions as suggestion (suggestion)}
      <button type="button" class="text-button" onclick={() => onsuggest(suggestion)}>{suggestion.text}</button>
    {/each}
  </div>
</div>
