<script lang="ts" module>
import { type Components, DefaultView, type OverrideProps } from '@rillmark/svelte';
import { DESIGNED } from './contender.ts';

export const components: Components = {
  a: { snippet: a },
  h3: { snippet: h3 },
  inlineCode: { snippet: inlineCode },
  table: { snippet: table },
};
</script>

{#snippet a({ href, children }: OverrideProps['a'])}
  <a {href} class={DESIGNED}>{@render children()}</a>
{/snippet}

{#snippet h3({ children }: OverrideProps['h3'])}
  <h3 class={DESIGNED}>{@render children()}</h3>
{/snippet}

{#snippet inlineCode({ code }: OverrideProps['inlineCode'])}
  <code class={DESIGNED}>{code}</code>
{/snippet}

{#snippet table()}
  <div class={DESIGNED}><DefaultView /></div>
{/snippet}
