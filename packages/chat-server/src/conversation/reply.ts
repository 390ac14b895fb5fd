import type { Upload } from '../attachment/upload.ts';
import type { Choices } from '../choices.ts';
import { Refusal } from '../http/refusal.ts';
import { answer, type Prompt } from '../run/answer.ts';
import { fromStore } from '../run/context.ts';
import { eventsOf } from '../run/events.ts';
import type { Producer } from '../run/producer.ts';
import { claim, produce } from '../run/start.ts';
import { oneLine } from '../text.ts';
import { type Conversation, isOpen, unknownConversation } from './conversation.ts';
import { Draft } from './draft.ts';
import { historyOf } from './history.ts';
import { branchTo, type Message, type Question, type Reply, toStored } from './message.ts';
import { modelOutputOf } from './model-output.ts';
import { record } from './recorder.ts';

/** A request for a reply: to a new question below `parentId`, or else again to the question `parentId`. */
export interface Turn {
  runId: string;
  parentId: string | undefined;
  question: { id: string; text: string; uploads: Upload[] } | undefined;
  choices: Choices;
}

const PREVIEW_LENGTH = 80;

/** Stores a turn and has the model answer it, unless that has happened. Gives the id of the run to read. */
export async function startReply(turn: Turn, conversation: Conversation): Promise<string> {
  const { context, key } = conversation;
  const { messages, length } = await conversation.messages();
  const parent = parentOf(turn, messages);
  const earlier = earlierReply(turn, messages);
  if (earlier && (await isPastAsking(earlier, conversation))) return earlier.id;
  if (!earlier && length > context.limits.conversationCharacters) {
    throw new Refusal('too-large', 'This conversation is full. Start a new one');
  }
  // The model must see all of a reply that the next question follows.
  if (isOpen(parent)) Object.assign(parent, await conversation.stop(parent));

  const run = { owner: key.owner, id: earlier?.id ?? turn.runId };
  const lease = await claim(run, context);
  if (!lease && (await conversation.message(run.id))) return run.id;
  // The run is from before the conversation was deleted.
  if (!lease) throw unknownConversation();
  const added = earlier ? [] : messagesOf(turn);
  // If it cannot be added, the same question has just come by another request.
  if (!earlier && !(await add(added, turn, conversation))) return startReply(turn, conversation);

  const branch = branchTo([...messages, ...added], run.id);
  const reply = branch.pop() as Reply;
  const prompt = { ...turn.choices, messages: await historyOf(branch, conversation) };
  write(reply, prompt, conversation, produce(run, lease, context));
  return run.id;
}

/** A reply whose run is still going may be one that a failed request has stored, and never asked for. */
async function isPastAsking(reply: Reply, { context, key }: Conversation): Promise<boolean> {
  const page = await fromStore(context.store.read({ owner: key.owner, id: reply.id }, 0, 1), context);
  if (page) return page.status !== 'running' || !!reply.ending;
  throw new Refusal('not-found', 'This message has been answered, and the answer is in its conversation');
}

function parentOf({ parentId, question }: Turn, messages: readonly Message[]): Message | undefined {
  if (parentId === undefined && question) return undefined;
  if (parentId === undefined) throw new Refusal('bad-request', 'A request needs a "message" or a "parentId"');
  const parent = messages.find(({ id }) => id === parentId);
  if (!parent) throw unknownParent();
  if ((parent.role === 'user') === !question) return parent;
  throw new Refusal('bad-request', 'Questions and replies must take turns');
}

/** The reply that an earlier copy of this request has added. */
function earlierReply({ runId, parentId, question }: Turn, messages: readonly Message[]): Reply | undefined {
  const reply = messages.find((message) => message.id === runId || (question && message.parentId === question.id));
  if (reply?.role === 'assistant' && reply.parentId === (question?.id ?? parentId)) return reply;
  if (reply || question?.id === runId) throw new Refusal('bad-request', 'That id belongs to another message');
  if (messages.some(({ id }) => id === question?.id)) throw new Refusal('bad-request', 'That id belongs to a reply');
  return undefined;
}

function messagesOf({ runId, parentId, question, choices }: Turn): Message[] {
  const createdAt = Date.now();
  const questionId = (question?.id ?? parentId) as string;
  const reply: Reply = {
    role: 'assistant',
    id: runId,
    parentId: questionId,
    createdAt,
    model: choices.modelKey,
    parts: [],
    cursor: 0,
  };
  if (!question) return [reply];
  const files = question.uploads.map(({ info }) => info);
  return [{ role: 'user', id: question.id, parentId, createdAt, text: question.text, files } satisfies Question, reply];
}

async function add(messages: Message[], { parentId, question }: Turn, conversation: Conversation): Promise<boolean> {
  const uploads = question?.uploads ?? [];
  const addition = {
    parentId,
    messages: messages.map(toStored),
    files: uploads.flatMap(({ info, bytes }) => (bytes ? [{ id: info.id, bytes }] : [])),
    preview: oneLine(
      question?.text.trim() || uploads.map(({ info }) => info.name ?? info.mimeType).join(', '),
      PREVIEW_LENGTH,
    ),
    at: messages[0].createdAt,
  };
  const outcome = await conversation.inStore((store, key) => store.add(key, addition));
  if (outcome === 'no-parent') throw unknownParent();
  return outcome === 'added';
}

async function write(reply: Reply, prompt: Prompt, conversation: Conversation, producer: Producer): Promise<void> {
  const draft = new Draft(prompt.tools);
  record({ ...reply, parts: draft.parts }, conversation, producer);
  if (!(await producer.begin({ type: 'start', messageId: reply.id, messageMetadata: { model: reply.model } }))) return;
  await answer(prompt, producer, conversation.context, async (part) => {
    const modelOutput = part.type === 'tool-result' ? await modelOutputOf(part, prompt.tools) : undefined;
    // Nothing may come between these two, since a save takes the one for the other's cursor.
    for (const event of eventsOf(part, prompt.tools)) producer.write(event);
    if (!producer.signal.aborted) draft.take(part, modelOutput);
  });
}

function unknownParent(): Refusal {
  return new Refusal(
    'not-found',
    'The server does not have the message before this one. Its conversation may have been deleted',
  );
}
