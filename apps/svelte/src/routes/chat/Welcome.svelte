<script lang="ts">
import { LABELS, SUGGESTIONS, type Suggestion } from '@rillmark/chat-page';

const { onsuggest }: { onsuggest: (suggestion: Suggestion) => void } = $props();
</script>

<div class="welcome">
  <h2>{LABELS.welcome}</h2>
  <p>{LABELS.hint}</p>
  <div>
    {#each SUGGESTIONS as suggestion (suggestion)}
      <button type="button" class="text-button" onclick={() => onsuggest(suggestion)}>{suggestion.text}</button>
    {/each}
  </div>
</div>
