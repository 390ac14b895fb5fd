<script lang="ts">
import { isPicture, LABELS, type ShownFile } from '@rillmark/chat-page';
import IconButton from './IconButton.svelte';

const { files, onremove }: { files: readonly ShownFile[]; onremove?: (file: ShownFile) => void } = $props();
</script>

<ul class="files">
  {#each files as file (file)}
    <li>
      <a href={file.url} download={file.name ?? ''}>
        {#if isPicture(file)}
          <img src={file.url} alt="">
        {/if}
        <span>{file.name ?? LABELS.file}</span>
      </a>
      {#if onremove}
        <IconButton name="detach" subject={file.name} onclick={() => onremove(file)} />
      {/if}
    </li>
  {/each}
</ul>
