<script lang="ts">
import { useStream as bindInSvelte } from '@rillmark/chat/svelte';

const { options, expose } = $props();
const stream = bindInSvelte(() => options());
$effect(() => expose(stream));
</script>

{`${stream.status} ${stream.model} `}{stream.state.text}
