import type { AgentState, ChatError, ChatMessage, PendingApproval } from '@rillmark/chat';
import type { Greeting } from './labels.ts';

export const AGENT_LABELS = {
  title: 'Agent',
  newTask: 'New task',
  placeholder: 'Give the agent a task',
  approval: 'Approval',
  input: 'What it will work on',
  reason: 'Reason, if you deny',
  approve: 'Approve',
  deny: 'Deny',
} as const;

export const AGENT_GREETING: Greeting = {
  heading: 'What should the agent look into?',
  hint: 'It researches with a tool, and writes only once you approve. While it waits, try a reload, a second tab or a restart of the server.',
  suggestions: [{ text: 'Compare prices in tables' }, { text: 'Explain a system with a diagram' }],
};

export function agentStatusOf(status: AgentState['status'], currentNode: string | undefined): string {
  if (status === 'running') return currentNode ? `Running ${currentNode}…` : 'Running…';
  return status === 'awaiting-approval' ? 'Waiting for approval' : '';
}

/** Also of a message that the server has refused, which here stays in the thread. */
export function agentFailureOf(error: ChatError | undefined, messages: readonly ChatMessage[]): string | undefined {
  return (error ?? messages.at(-1)?.error)?.message;
}

export function questionOf({ toolName, toolCallId }: PendingApproval<unknown>): string {
  return toolCallId ? `May the model call "${toolName}"?` : `May the agent run "${toolName}"?`;
}

/** What a node will work on, or a call's arguments. */
export function inputOf({ toolCallId, args }: PendingApproval<unknown>): string {
  return toolCallId ? JSON.stringify(args, null, 2) : (args as PendingApproval['args']).input;
}

/** The node's name, for the first of its messages in a row. */
export function headingOf({ role, nodeId }: ChatMessage, before: ChatMessage | undefined): string | undefined {
  return role !== 'user' && (before?.role === 'user' || before?.nodeId !== nodeId) ? nodeId : undefined;
}

/** What the user wrote, or decided. */
export function userTextOf({ approval, content }: ChatMessage): string {
  if (!approval) return content;
  const decision = `${approval.approved ? 'Approved' : 'Denied'} "${approval.toolName}"`;
  return content ? `${decision}: ${content}` : decision;
}
