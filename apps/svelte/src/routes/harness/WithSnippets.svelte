<script lang="ts">
import type { SharedProps } from '@rillmark/harness';
import { type CodeProps, DefaultView, StreamMarkdown } from '@rillmark/svelte';
import type { Snippet } from 'svelte';
import Broken from './fixtures/Broken.svelte';
import Counter from './fixtures/Counter.svelte';

const props: SharedProps = $props();
</script>

{#snippet card({ name, children }: { name?: string; children: Snippet })}
  <Counter name="tag" detail={name} {children} />
{/snippet}

{#snippet counter({ code, language, meta, isIncomplete }: CodeProps)}
  <Counter name="fence" detail="{language} {meta} {isIncomplete}"><pre>{code}</pre></Counter>
{/snippet}

<StreamMarkdown
  {...props}
  components={{ 'user-card': { snippet: card } }}
  renderers={{ counter: { snippet: counter } }}
>
  {#snippet blockquote({ children })}
    <Counter name="quote" {children} />
  {/snippet}
  {#snippet a({ href, children })}
    <a {href} data-fixture="link">{@render children()}</a>
  {/snippet}
  {#snippet inlineCode({ code })}
    <kbd data-fixture="code">{code}</kbd>
  {/snippet}
  {#snippet table()}
    <Counter name="table"><DefaultView /></Counter>
  {/snippet}
  {#snippet img()}
    <span data-fixture="image"><DefaultView /></span>
  {/snippet}
  {#snippet h6()}
    <Broken />
  {/snippet}
</StreamMarkdown>
