import { begin, type ChosenAgent, resume } from '../agent/author.ts';
import { checkPlan, needsModel, planOf } from '../agent/plan.ts';
import { randomId } from '../common/ids.ts';
import { Refusal } from '../common/refusal.ts';
import { nameField, objectField, runIdOf, textField } from '../http/fields.ts';
import type { Author } from '../reply/author.ts';
import { startReply } from '../reply/start.ts';
import { type Call, conversationOf, fileUrlIn, readBody, wholeRun } from './call.ts';
import { chooseAgent, chooseAnyModel, choosePageTools, chooseSystem } from './choices.ts';
import { type Decided, readDecision } from './decisions.ts';
import { toQuestion } from './replies.ts';

/** Takes a message for an agent, or a decision on an approval. Without either, the agent answers `parentId` again. */
export async function askAgent(call: Call): Promise<Response> {
  const conversation = conversationOf(call);
  const body = await readBody(call);
  const runId = runIdOf(body);
  const where = { runId, parentId: nameField(body, 'parentId'), fileUrl: fileUrlIn(conversation, call) };
  const message = objectField(body, 'message');
  const id = nameField(message ?? {}, 'id') ?? randomId();
  const text = textField(message ?? {}, 'text') ?? '';
  const { graph, agentKey } = await chooseAgent(body, call.owner, call.options);
  await askOwnAuthorize(graph, call);

  const decided = await readDecision(body, { runId, agent: agentKey }, conversation);
  if (decided) {
    const author = await afterDecision(decided, graph, agentKey, call);
    return wholeRun(await startReply({ ...where, question: decided.question, author }, conversation), call);
  }

  const pageTools = choosePageTools(
    body,
    Array.from(planOf(graph).nodes.values(), ({ tools }) => tools),
  );
  const choices = { model: textField(body, 'model'), system: textField(body, 'system'), pageTools };
  const { agent, model } = await prepare(graph, choices, call);
  const question = message && (await toQuestion({ id, text, attachments: [] }, conversation, call));
  const author: Author = {
    keys: { agent: agentKey, model },
    kind: 'agent',
    write: (history, scope) => begin(agent, history, scope),
  };
  return wholeRun(await startReply({ ...where, question, author }, conversation), call);
}

/** A denial ends an agent's work, at a node as at a tool. */
async function afterDecision(decided: Decided, graph: object, agentKey: string, call: Call): Promise<Author> {
  const { approval, approved, admit } = decided;
  if (!approved)
    return { keys: { agent: agentKey, model: undefined }, kind: undefined, admit, write: async () => 'stop' };
  const { agent, model } = await prepare(graph, approval.choices, call);
  const verdict = await decided.verdictFor(approval.place && agent.plan.nodes.get(approval.place.name)?.tools);
  return {
    keys: { agent: agentKey, model },
    kind: 'agent',
    admit,
    write: (history, scope) => resume(approval, verdict, agent, history, scope),
  };
}

async function askOwnAuthorize(graph: object, { request, responseHeaders, options }: Call): Promise<void> {
  const { authorize } = planOf(graph);
  if (!authorize || authorize === options.authorize || (await authorize(request, responseHeaders))) return;
  throw new Refusal('forbidden', 'You may not use this agent');
}

/** Checks a graph. `model` is the key of the handler's model, if a node needs that. */
async function prepare(
  graph: object,
  choices: ChosenAgent['choices'],
  { owner, options }: Call,
): Promise<{ agent: ChosenAgent; model: string | undefined }> {
  const plan = planOf(graph);
  const { model, modelKey } = await chooseAnyModel(choices, owner, options);
  const fallback = { model, system: await chooseSystem(choices, owner, options) };
  try {
    checkPlan(plan, fallback);
  } catch (cause) {
    throw new Refusal('server', (cause as Error).message, { cause });
  }
  return { agent: { plan, fallback, choices }, model: needsModel(plan) ? modelKey : undefined };
}
