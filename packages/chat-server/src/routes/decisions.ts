// A client's answer to a pause, be it an agent's or a model's. All that it may say is yes, no, or a page's result.

import { asSchema, type ToolSet } from 'ai';
import type { Fields } from '../common/json.ts';
import type { Limits } from '../common/limits.ts';
import { Refusal } from '../common/refusal.ts';
import type { Conversation } from '../conversation/conversation.ts';
import type { Message } from '../conversation/message.ts';
import type { ApprovalPart } from '../conversation/part.ts';
import { flagField, nameField, objectField, textField } from '../http/fields.ts';
import { cutText } from '../prompt/rules/tool-results.ts';
import { admitDecision, approvalOf } from '../reply/approval.ts';
import type { Verdict } from '../reply/settle.ts';
import type { ReplyRequest } from '../reply/start.ts';

/** The AI SDK checks each prompt by recursion, so a deeper result could fail every later turn. */
const MAX_DEPTH = 32;

export interface Decided {
  approval: ApprovalPart;
  approved: boolean;
  question: NonNullable<ReplyRequest['question']>;
  admit(messages: readonly Message[]): void;
  /** Refuses a result that does not fit the tool. */
  verdictFor(tools: ToolSet | undefined): Promise<Verdict>;
}

/** Gives nothing unless the body's message is a decision. */
export async function readDecision(
  body: Fields,
  { runId, agent }: { runId: string; agent: string | undefined },
  conversation: Conversation,
): Promise<Decided | undefined> {
  const message = objectField(body, 'message') ?? {};
  const approved = flagField(message, 'approved');
  if (approved === undefined) return undefined;
  const parentId = nameField(body, 'parentId');
  const id = nameField(message, 'id') ?? '';
  const text = textField(message, 'text') ?? '';
  const result = objectField(message, 'result');
  const { limits } = conversation.context;
  if (text.length > limits.bodyBytes)
    throw new Refusal('too-large', `The reason is longer than ${limits.bodyBytes} characters`);

  const decision = { approvalId: id, approved, agent, runId };
  const approval = approvalOf(parentId === undefined ? undefined : await conversation.message(parentId), decision);
  const { toolName, isForPage } = approval.data;
  if (approved && !result !== !isForPage) {
    throw new Refusal(
      'bad-request',
      `"${toolName}" waits for ${isForPage ? 'a result' : 'approval, and takes no result'}`,
    );
  }
  return {
    approval,
    approved,
    question: {
      id,
      text,
      uploads: [],
      approval: { toolName, approved, isResult: (approved && isForPage) || undefined },
    },
    admit: (messages) => admitDecision(decision, parentId, messages),
    async verdictFor(tools) {
      if (!approved) return { type: 'denied', reason: cutText(text, limits.toolResultCharacters) };
      return result ? checkResult(result, toolName, tools, limits) : { type: 'approved' };
    },
  };
}

async function checkResult(
  result: Fields,
  toolName: string,
  tools: ToolSet = {},
  { toolResultCharacters }: Limits,
): Promise<Verdict> {
  const what = `The result of "${toolName}"`;
  if (!Object.hasOwn(tools, toolName) || tools[toolName].execute)
    throw new Refusal('not-found', `${what} is no longer wanted`);
  const error = textField(result, 'error');
  if (error !== undefined) return { type: 'error', error };

  const { output = null } = result;
  if (isDeeper(output, MAX_DEPTH)) throw new Refusal('too-large', `${what} has more than ${MAX_DEPTH} levels`);
  if (JSON.stringify(output).length > toolResultCharacters) {
    throw new Refusal('too-large', `${what} is longer than ${toolResultCharacters} characters`);
  }
  const { outputSchema } = tools[toolName];
  const checked = outputSchema && (await asSchema(outputSchema).validate?.(output));
  if (!checked) return { type: 'output', output };
  if (checked.success) return { type: 'output', output: checked.value };
  throw new Refusal('bad-request', `${what} does not fit its schema`, { cause: checked.error });
}

function isDeeper(value: unknown, levels: number): boolean {
  if (!value || typeof value !== 'object') return false;
  return levels === 0 || Object.values(value).some((inner) => isDeeper(inner, levels - 1));
}
