<script lang="ts">
import '@rillmark/core/styles.css';
import '@rillmark/core/extras.css';
import '@rillmark/katex/styles.css';
import '@rillmark/samples/page.css';
import type { Snippet } from 'svelte';

const { children }: { children: Snippet } = $props();
</script>

{@render children()}
