<script lang="ts">
import { defaultsOnly, Harness, HOST_CONTEXT } from '@rillmark/harness';
import { DefaultView, StreamMarkdown } from '@rillmark/svelte';
import { onMount, setContext } from 'svelte';
import { page } from '$app/state';
import { fixtures } from './fixtures/index.ts';
import WithSnippets from './WithSnippets.svelte';

const CONSTANTS = { stable: fixtures, defaults: defaultsOnly(DefaultView) };

const harness = new Harness(page.url.searchParams.get('state'));
let shown = $state.raw(harness.state);
onMount(() => harness.subscribe(() => (shown = harness.state)));
onMount(() => harness.expose());
setContext('host', HOST_CONTEXT);
</script>

<main>
  <h1>Test page</h1>
  {#each shown.messages as { id, props } (id)}
    <article data-message={id}>
      {#if shown.fixtures === 'inline'}
        <WithSnippets {...props} />
      {:else}
        <StreamMarkdown {...props} {...shown.fixtures && CONSTANTS[shown.fixtures]} />
      {/if}
    </article>
  {/each}
</main>
