<script lang="ts">
import { useAgent as bindAgent, useCompletion as bindCompletion } from '@rillmark/chat/svelte';

const { options, expose } = $props();
const agent = bindAgent(() => options);
const completion = bindCompletion(() => options);
$effect(() => expose({ agent, completion }));
</script>

{[agent.status, agent.currentNode, agent.pendingApproval?.toolName, completion.suggestion].join()}
