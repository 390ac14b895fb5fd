import { admitDecision, approvalOf, type Decision } from '../agent/approval.ts';
import { begin, type ChosenAgent, resume } from '../agent/author.ts';
import { checkPlan, needsModel, planOf } from '../agent/plan.ts';
import { chooseAgent, chooseAnyModel, chooseSystem } from '../choices.ts';
import type { Author } from '../conversation/author.ts';
import { startReply } from '../conversation/reply.ts';
import { type Fields, flagField, nameField, objectField, runIdOf, textField } from '../http/fields.ts';
import { Refusal } from '../http/refusal.ts';
import { randomId } from '../ids.ts';
import { type Call, conversationOf, readBody, wholeRun } from './call.ts';
import { toQuestion } from './replies.ts';

/** Takes a message for an agent, or a decision on an approval. Without either, the agent answers `parentId` again. */
export async function askAgent(call: Call): Promise<Response> {
  const conversation = conversationOf(call);
  const body = await readBody(call);
  const runId = runIdOf(body);
  const parentId = nameField(body, 'parentId');
  const message = objectField(body, 'message');
  const id = nameField(message ?? {}, 'id') ?? randomId();
  const text = textField(message ?? {}, 'text') ?? '';
  const approved = flagField(message ?? {}, 'approved');
  const { agent, keys } = await agentOf(body, call);

  if (approved === undefined) {
    const question = message && (await toQuestion({ id, text, attachments: [] }, conversation, call));
    const author: Author = { keys, write: (assignment, scope) => begin(agent, assignment, scope) };
    return wholeRun(await startReply({ runId, parentId, question, author }, conversation), call);
  }

  const decision: Decision = { approvalId: id, approved, agent: keys.agent, runId };
  const approval = approvalOf(parentId === undefined ? undefined : await conversation.message(parentId), decision);
  const question = { id, text, uploads: [], approval: { toolName: approval.data.toolName, approved } };
  const author: Author = {
    keys,
    admit: (messages) => admitDecision(decision, parentId, messages),
    write: async (assignment, scope) => (approved ? resume(approval, agent, assignment, scope) : 'stop'),
  };
  return wholeRun(await startReply({ runId, parentId, question, author }, conversation), call);
}

async function agentOf(
  body: Fields,
  { owner, options }: Call,
): Promise<{ agent: ChosenAgent; keys: { agent: string; model: string | undefined } }> {
  const { graph, agentKey } = await chooseAgent(body, owner, options);
  const plan = planOf(graph);
  const { model, modelKey } = await chooseAnyModel(body, owner, options);
  const fallback = { model, system: await chooseSystem(body, owner, options) };
  try {
    checkPlan(plan, fallback);
  } catch (cause) {
    throw new Refusal('server', (cause as Error).message, { cause });
  }
  return { agent: { plan, fallback }, keys: { agent: agentKey, model: needsModel(plan) ? modelKey : undefined } };
}
