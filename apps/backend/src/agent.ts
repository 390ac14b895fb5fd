import { ServerAgent } from '@rillmark/chat-server';
import { RESEARCH_PROMPT, WRITE_PROMPT } from './agent-prompts.ts';
import { tools } from './tools.ts';

/** It names no model, so it runs on the one that the page has chosen. */
export const writer: ServerAgent = new ServerAgent()
  .addNode('research', { system: RESEARCH_PROMPT, tools })
  .addNode('write', { system: WRITE_PROMPT, requireApproval: true })
  .addEdge('__start__', 'research')
  .addEdge('research', 'write')
  .addEdge('write', '__end__');
