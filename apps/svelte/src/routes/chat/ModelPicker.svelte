<script lang="ts">
import { LABELS } from '@rillmark/chat-page';

interface Props {
  models: readonly string[];
  model: string | undefined;
  onchoose: (model: string) => void;
}

const { models, model, onchoose }: Props = $props();
</script>

<select aria-label={LABELS.model} value={model} onchange={(event) => onchoose(event.currentTarget.value)}>
  {#each models as key (key)}
    <option>{key}</option>
  {/each}
</select>
