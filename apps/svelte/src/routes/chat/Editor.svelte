<!-- @component Edits a message or a title in its place. -->
<script lang="ts">
import { onEditorKey } from '@rillmark/chat-page';
import { untrack } from 'svelte';
import IconButton from './IconButton.svelte';

interface Props {
  label: string;
  text: string;
  onsave: (text: string) => void;
  oncancel: () => void;
}

const { label, text, onsave, oncancel }: Props = $props();
let typed = $state(untrack(() => text));
const save = (): void => onsave(typed);
</script>

<div class="editor">
  <textarea
    aria-label={label}
    dir="auto"
    rows="1"
    bind:value={typed}
    onkeydown={(event) => onEditorKey(event, save, oncancel)}
  ></textarea>
  <IconButton name="save" onclick={save} />
  <IconButton name="cancel" onclick={oncancel} />
</div>
