<!-- @component Within an override, shows what would stand there without it. -->
<script lang="ts">
import { getContext, type Snippet } from 'svelte';
import { DEFAULT_VIEW } from './overrides.ts';

const usual = getContext<Snippet | undefined>(DEFAULT_VIEW);
</script>

{@render usual?.()}
