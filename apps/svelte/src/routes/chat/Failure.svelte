<script lang="ts">
import { LABELS } from '@rillmark/chat-page';

const { text, onretry }: { text: string; onretry: () => void } = $props();
</script>

<p class="failure" role="alert">
  {text}
  <button type="button" class="text-button" onclick={onretry}>{LABELS.retry}</button>
</p>
