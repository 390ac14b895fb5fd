import { Refusal } from '../common/refusal.ts';
import { oneLine } from '../common/text.ts';
import { type Conversation, isOpen, unknownConversation } from '../conversation/conversation.ts';
import {
  branchTo,
  lastAsked,
  type Message,
  type Question,
  type Reply,
  toStored,
  type Upload,
} from '../conversation/message.ts';
import { answer, type Started } from '../model/answer.ts';
import type { FileUrl, History } from '../prompt/input/history.ts';
import { fromStore } from '../run/context.ts';
import { type Pass, passGate } from '../run/gate.ts';
import { claim, produce } from '../run/start.ts';
import type { Author } from './author.ts';
import { openHistory } from './open-history.ts';
import { Recorder } from './recorder.ts';

/** A request for a reply: to a new question below `parentId`, or else again to the question `parentId`. */
export interface ReplyRequest {
  runId: string;
  parentId: string | undefined;
  question: (Pick<Question, 'id' | 'text' | 'approval' | 'goesOn'> & { uploads: Upload[] }) | undefined;
  author: Author;
  fileUrl: FileUrl;
  /** Whether it goes on with another reply to the same question. */
  isContinuation?: boolean;
}

const PREVIEW_LENGTH = 80;

/** Stores a request's messages and has its author answer, unless that has happened. Gives the id of the run to read. */
export async function startReply(request: ReplyRequest, conversation: Conversation): Promise<string> {
  const { context, key } = conversation;
  const { messages, length } = await conversation.messages();
  request.author.admit?.(messages);
  const parent = parentOf(request, messages);
  const earlier = earlierReply(request, messages);
  if (earlier && (await isPastAsking(earlier, conversation))) return earlier.id;
  // A full conversation must not leave its approval waiting for good.
  if (!earlier && !request.question?.approval && length > context.limits.conversationCharacters) {
    throw new Refusal('too-large', 'This conversation is full. Start a new one');
  }
  const run = { owner: key.owner, id: earlier?.id ?? request.runId };
  // Before anything is stored, so that a refusal costs neither a message nor an approval.
  const pass = await passFor(run.id, request, messages, conversation);
  // The model must see all of a reply that the next question follows.
  if (isOpen(parent)) Object.assign(parent, await conversation.stop(parent));

  const lease = await claim(run, context);
  if (!lease && (await conversation.message(run.id))) return run.id;
  // The run is from before the conversation was deleted.
  if (!lease) throw unknownConversation();
  const added = earlier ? [] : messagesOf(request);
  // If it cannot be added, the same question has just come by another request.
  if (!earlier && !(await add(added, request, conversation))) return startReply(request, conversation);

  const history = await openHistory(run.id, [...messages, ...added], conversation, request.fileUrl);
  write(history, request.author, conversation, { producer: produce(run, lease, context, pass), pass });
  return run.id;
}

async function passFor(
  id: string,
  { author, question, parentId }: ReplyRequest,
  messages: readonly Message[],
  { key, context }: Conversation,
): Promise<Pass | undefined> {
  const { kind, keys } = author;
  const text = question && !question.approval ? question.text : lastAsked(branchTo(messages, parentId));
  const run = { id, owner: key.owner, conversationId: key.id, question: text, model: keys.model };
  return kind && passGate({ ...run, kind }, context.hooks);
}

/** A reply whose run is still going may be one that a failed request has stored, and never asked for. */
async function isPastAsking(reply: Reply, { context, key }: Conversation): Promise<boolean> {
  const page = await fromStore(context.store.read({ owner: key.owner, id: reply.id }, 0, 1), context);
  if (page) return page.status !== 'running' || !!reply.ending || reply.cursor > 0;
  throw new Refusal('not-found', 'This message has been answered, and the answer is in its conversation');
}

function parentOf(
  { parentId, question, isContinuation }: ReplyRequest,
  messages: readonly Message[],
): Message | undefined {
  if (parentId === undefined && question) return undefined;
  if (parentId === undefined) throw new Refusal('bad-request', 'A request needs a "message" or a "parentId"');
  const parent = messages.find(({ id }) => id === parentId);
  if (!parent) throw unknownParent();
  if (parent.role === 'user' && parent.approval && !isContinuation)
    throw new Refusal('bad-request', 'A decision is acted on only once');
  if ((parent.role === 'user') === !question) return parent;
  throw new Refusal('bad-request', 'Questions and replies must take turns');
}

/** The reply that an earlier copy of this request has added. */
function earlierReply({ runId, parentId, question }: ReplyRequest, messages: readonly Message[]): Reply | undefined {
  const reply = messages.find((message) => message.id === runId || (question && message.parentId === question.id));
  if (reply?.role === 'assistant' && reply.parentId === (question?.id ?? parentId)) return reply;
  if (reply || question?.id === runId) throw new Refusal('bad-request', 'That id belongs to another message');
  if (messages.some(({ id }) => id === question?.id)) throw new Refusal('bad-request', 'That id belongs to a reply');
  return undefined;
}

function messagesOf({ runId, parentId, question, author }: ReplyRequest): Message[] {
  const createdAt = Date.now();
  const questionId = (question?.id ?? parentId) as string;
  const reply: Reply = {
    role: 'assistant',
    id: runId,
    parentId: questionId,
    createdAt,
    ...author.keys,
    parts: [],
    cursor: 0,
  };
  if (!question) return [reply];
  const { uploads, ...rest } = question;
  return [{ role: 'user', ...rest, parentId, createdAt, files: uploads.map(({ info }) => info) }, reply];
}

async function add(
  messages: Message[],
  { parentId, question }: ReplyRequest,
  conversation: Conversation,
): Promise<boolean> {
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

async function write(history: History, author: Author, conversation: Conversation, started: Started): Promise<void> {
  const { reply } = history;
  const { producer } = started;
  const { id: messageId, model, createdAt } = reply;
  const recorder = new Recorder(reply, conversation, producer);
  if (!(await producer.begin({ type: 'start', messageId, messageMetadata: { model, createdAt } }))) return;
  await answer(started, conversation.context, (scope) =>
    author.write(history, { ...scope, save: () => recorder.save() }),
  );
}

function unknownParent(): Refusal {
  return new Refusal(
    'not-found',
    'The server does not have the message before this one. Its conversation may have been deleted',
  );
}
