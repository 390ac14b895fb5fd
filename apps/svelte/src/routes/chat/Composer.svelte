<script lang="ts">
import { canSend, type Draft, LABELS, onEnter } from '@rillmark/chat-page';
import type { Snippet } from 'svelte';
import Files from './Files.svelte';
import IconButton from './IconButton.svelte';

interface Props {
  draft: Draft;
  placeholder?: string;
  /** Ghost text, which lies over the field. */
  ghost?: Snippet;
  isBusy: boolean;
  onsend: () => void;
  onstop: () => void;
  /** More controls, such as a model picker. */
  children: Snippet;
}

const { draft, placeholder = LABELS.placeholder, ghost, isBusy, onsend, onstop, children }: Props = $props();
</script>

<div class="composer" data-drop-target={$draft.isDropTarget}>
  {#if $draft.problem}
    <p class="failure" role="alert">{$draft.problem}</p>
  {/if}
  {#if $draft.files.length > 0}
    <Files files={$draft.files} onremove={draft.detach} />
  {/if}
  <div class="field" data-text={$draft.text} tabindex="-1">
    <textarea
      aria-label={LABELS.message}
      {placeholder}
      dir="auto"
      rows="1"
      value={$draft.text}
      oninput={(event) => draft.setText(event.currentTarget.value)}
      onkeydown={(event) => onEnter(event, onsend)}
      onpaste={draft.paste}
    ></textarea>
    {@render ghost?.()}
  </div>
  <div class="tools">
    {#if draft.takesFiles}
      <IconButton name="attach" onclick={draft.pick} />
    {/if}
    {@render children()}
    <IconButton
      name={isBusy ? 'stop' : 'send'}
      disabled={!isBusy && !canSend($draft)}
      onclick={isBusy ? onstop : onsend}
    />
  </div>
</div>
