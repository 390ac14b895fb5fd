'use client';

import { useAgent } from '@rillmark/chat/react';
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
import { ApprovalForm, Composer, Failure, IconButton, ModelPicker, useStore, Welcome } from '@rillmark/chat-page-react';
import { useSearchParams } from 'next/navigation';
import { type ReactNode, useEffect, useState } from 'react';
import { Masthead } from '../masthead.tsx';
import { navigate } from '../navigate.ts';
import { Step } from './step.tsx';

export function Agent(): ReactNode {
  const addressed = conversationIn(`?${useSearchParams()}`);
  const agent = useAgent({ id: addressed });
  const [page] = useState(() => new AgentPage(agent, navigate));
  const { models, isAtEnd } = useStore(page);
  const { id, messages, status, pendingApproval } = agent;
  useEffect(() => page.follow({ id, addressed, status }), [page, id, addressed, status]);
  const failure = agentFailureOf(agent.error, messages);

  return (
    <div className="chat-page agent-page">
      <Masthead />
      <main>
        <header className="title-bar">
          <h1>{AGENT_LABELS.title}</h1>
          <p role="status">{agentStatusOf(status, agent.currentNode)}</p>
          <a className="text-button" href={AGENT_ADDRESS} onClick={(event) => page.beginAnew(event.nativeEvent)}>
            {AGENT_LABELS.newTask}
          </a>
        </header>
        <section className="thread" aria-label={LABELS.thread} ref={page.mount}>
          <div>
            {!addressed && <Welcome greeting={AGENT_GREETING} onSuggest={page.suggest} />}
            {messages.map((message, index) => (
              <Step key={message.id} message={message} heading={headingOf(message, messages[index - 1])} />
            ))}
            {pendingApproval && <ApprovalForm key={pendingApproval.id} page={page} approval={pendingApproval} />}
            {failure && <Failure text={failure} onRetry={page.retry} />}
          </div>
        </section>
        <div className="dock">
          {!isAtEnd && <IconButton name="jump" onClick={page.jumpToEnd} />}
          <Composer
            draft={page.draft}
            placeholder={AGENT_LABELS.placeholder}
            isBusy={status === 'running'}
            onSend={page.send}
            onStop={page.stop}
          >
            <ModelPicker models={models} model={agent.model} onChoose={page.chooseModel} />
          </Composer>
        </div>
      </main>
    </div>
  );
}
