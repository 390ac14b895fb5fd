<script lang="ts">
import '@rillmark/chat-page/chat.css';
import { Agent } from '@rillmark/chat/svelte';
import {
  AGENT_ADDRESS,
  AGENT_GREETING,
  AGENT_LABELS,
  AgentPage,
  agentFailureOf,
  agentStatusOf,
  conversationIn,
  headingOf,
  LABELS,
} from '@rillmark/chat-page';
import { goto } from '$app/navigation';
import { page as route } from '$app/state';
import Composer from '../chat/Composer.svelte';
import Failure from '../chat/Failure.svelte';
import IconButton from '../chat/IconButton.svelte';
import ModelPicker from '../chat/ModelPicker.svelte';
import Welcome from '../chat/Welcome.svelte';
import Masthead from '../Masthead.svelte';
import ApprovalForm from './ApprovalForm.svelte';
import Step from './Step.svelte';

const addressed = $derived(conversationIn(route.url.search));
const agent = new Agent(() => ({ id: addressed }));
const page = new AgentPage(agent, (address, { replace }) => goto(address, { replace, reset: false }));
const { id, messages, status, pendingApproval } = $derived(agent);
const failure = $derived(agentFailureOf(agent.error, messages));
$effect(() => page.follow({ id, addressed, status }));
</script>

<div class="chat-page agent-page">
  <Masthead />
  <main>
    <header class="title-bar">
      <h1>{AGENT_LABELS.title}</h1>
      <p role="status">{agentStatusOf(status, agent.currentNode)}</p>
      <a class="text-button" href={AGENT_ADDRESS} onclick={page.beginAnew}>{AGENT_LABELS.newTask}</a>
    </header>
    <section class="thread" aria-label={LABELS.thread} {@attach page.mount}>
      <div>
        {#if !addressed}
          <Welcome greeting={AGENT_GREETING} onsuggest={page.suggest} />
        {/if}
        {#each messages as message, index (message.id)}
          <Step {message} heading={headingOf(message, messages[index - 1])} />
        {/each}
        {#if pendingApproval}
          {#key pendingApproval.id}
            <ApprovalForm {page} approval={pendingApproval} />
          {/key}
        {/if}
        {#if failure}
          <Failure text={failure} onretry={page.retry} />
        {/if}
      </div>
    </section>
    <div class="dock">
      {#if !$page.isAtEnd}
        <IconButton name="jump" onclick={page.jumpToEnd} />
      {/if}
      <Composer
        draft={page.draft}
        placeholder={AGENT_LABELS.placeholder}
        isBusy={status === 'running'}
        onsend={page.send}
        onstop={page.stop}
      >
        <ModelPicker models={$page.models} model={agent.model} onchoose={page.chooseModel} />
      </Composer>
    </div>
  </main>
</div>
