import { Agent } from '@rillmark/chat';
import { ServerAgent } from '@rillmark/chat-server';
import { onTestFinished } from 'vitest';
import { puppetModel } from './model.ts';
import { answerWith } from './talk.ts';

/** An agent's client, as one tab has it. It stops following the others when its test ends. */
export function openAgent(site, options = {}) {
  const agent = new Agent({ fetch: site.fetch, ...options });
  onTestFinished(() => agent.leave());
  return agent;
}

/** Research, and then a node that needs approval. Each has a model of its own. */
export function publishing(options = {}) {
  const [researcher, publisher] = [puppetModel(), puppetModel()];
  const graph = new ServerAgent(options)
    .addNode('research', { model: researcher, extractContext: ({ text }) => ({ topic: text.toLowerCase() }) })
    .addNode('publish', { model: publisher, system: ({ topic }) => `Publish on ${topic}`, requireApproval: true })
    .addEdge('__start__', 'research')
    .addEdge('research', 'publish');
  return { researcher, publisher, graph };
}

/** Has an agent of `publishing` get as far as its approval, and gives that one's id. */
export async function reachApproval(agent, researcher) {
  await answerWith(researcher, agent.send('Write'), 'Otters');
  return agent.pendingApproval.id;
}

export const rowsOf = ({ messages }) =>
  messages.map(({ role, nodeId, toolName, approval, content }) =>
    [nodeId ?? role, toolName, approval && (approval.approved ? 'approved' : 'denied'), content]
      .filter(Boolean)
      .join(' '),
  );
