import '@rillmark/chat-page/chat.css';
import { useAgent } from '@rillmark/chat/solid';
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
import type { JSX } from '@solidjs/web';
import { createEffect, createMemo, For, onSettled, Show } from 'solid-js';
import { createAddress } from '../chat/address.ts';
import { Composer } from '../chat/Composer.tsx';
import { Failure } from '../chat/Failure.tsx';
import { followStore } from '../chat/follow-store.ts';
import { IconButton } from '../chat/IconButton.tsx';
import { ModelPicker } from '../chat/ModelPicker.tsx';
import { Welcome } from '../chat/Welcome.tsx';
import { Masthead } from '../Masthead.tsx';
import { ApprovalForm } from './ApprovalForm.tsx';
import { Step } from './Step.tsx';

export function Agent(): JSX.Element {
  const [address, navigate] = createAddress();
  const addressed = createMemo(() => conversationIn(address()));
  const agent = useAgent(() => ({ id: addressed() }));
  const page = new AgentPage(agent, navigate);
  const view = followStore(page);
  const { id, messages, status } = agent;
  let thread!: HTMLElement;
  onSettled(() => page.mount(thread));
  createEffect(
    () => ({ id: id(), addressed: addressed(), status: status() }),
    (shown) => page.follow(shown),
  );

  return (
    <div class="chat-page agent-page">
      <Masthead />
      <main>
        <header class="title-bar">
          <h1>{AGENT_LABELS.title}</h1>
          <p role="status">{agentStatusOf(status(), agent.currentNode())}</p>
          <a class="text-button" href={AGENT_ADDRESS} onClick={page.beginAnew}>
            {AGENT_LABELS.newTask}
          </a>
        </header>
        <section class="thread" aria-label={LABELS.thread} ref={thread}>
          <div>
            <Show when={!addressed()}>
              <Welcome greeting={AGENT_GREETING} onSuggest={page.suggest} />
            </Show>
            <For each={messages()} keyed={(message) => message.id}>
              {(message, index) => <Step message={message()} heading={headingOf(message(), messages()[index() - 1])} />}
            </For>
            <Show when={agent.pendingApproval()}>
              {(approval) => <ApprovalForm page={page} approval={approval()} />}
            </Show>
            <Failure text={agentFailureOf(agent.error(), messages())} onRetry={page.retry} />
          </div>
        </section>
        <div class="dock">
          <Show when={!view().isAtEnd}>
            <IconButton name="jump" onClick={page.jumpToEnd} />
          </Show>
          <Composer
            draft={page.draft}
            placeholder={AGENT_LABELS.placeholder}
            isBusy={status() === 'running'}
            onSend={page.send}
            onStop={page.stop}
          >
            <ModelPicker models={view().models} model={agent.model()} onChoose={page.chooseModel} />
          </Composer>
        </div>
      </main>
    </div>
  );
}
