import { Allowance } from '../attachment/allowance.ts';
import { type Given, isAddress, toUploads } from '../attachment/upload.ts';
import { randomId } from '../common/ids.ts';
import type { Fields } from '../common/json.ts';
import { Refusal } from '../common/refusal.ts';
import type { Conversation } from '../conversation/conversation.ts';
import { branchTo, textOf } from '../conversation/message.ts';
import { countField, nameField, objectField, objectsField, runIdOf, textField } from '../http/fields.ts';
import { continuing, modelAuthor } from '../reply/author.ts';
import { type ReplyRequest, startReply } from '../reply/start.ts';
import { writeTitle } from '../reply/title.ts';
import { Place } from '../run/place.ts';
import { claim, produce, startAlone } from '../run/start.ts';
import { type Call, conversationOf, fileUrlIn, noContent, readBody, wholeRun } from './call.ts';
import { chooseAll, chooseModel } from './choices.ts';
import { endedReply } from './conversations.ts';
import { type Decided, readDecision } from './decisions.ts';
import { receive } from './upload.ts';

/** The endings, beside a failure, that leave more to say. */
const CUT_OFF = ['length', 'aborted', 'tool-calls'];

/** Takes a message for a model, or a decision on one of its calls. Without either, it answers `parentId` again. */
export function sendMessage(call: Call): Promise<Response> {
  const conversation = conversationOf(call);
  async function read(body: Fields, place: Place): Promise<ReplyRequest> {
    const runId = runIdOf(body);
    const where = { runId, parentId: nameField(body, 'parentId'), fileUrl: fileUrlIn(conversation, call) };
    const decided = await readDecision(body, { runId, agent: undefined }, conversation);
    if (decided) return { ...where, ...(await afterDecision(decided, call)) };
    const message = objectField(body, 'message');
    return {
      ...where,
      author: modelAuthor(await chooseAll(body, call.owner, call.options, call.context.limits)),
      question: message && (await toQuestion(messageOf(message), conversation, call, place)),
    };
  }
  return receive(call, read, (request) => startReply(request, conversation));
}

/** The model and its tools are the stored ones, whatever the request says. It hears of a denial, and goes on. */
async function afterDecision(
  { approval, question, admit, verdictFor }: Decided,
  { owner, options, context }: Call,
): Promise<Pick<ReplyRequest, 'question' | 'author'>> {
  const chosen = await chooseAll(approval.choices, owner, options, context.limits);
  const verdict = await verdictFor(chosen.tools);
  const author = modelAuthor(chosen, approval.pause && { pause: approval.pause, verdict });
  return { question: { ...question, goesOn: true }, author: { ...author, admit } };
}

/** Goes on with the reply `replyId`, on a new branch. */
export async function continueReply(call: Call): Promise<Response> {
  const conversation = conversationOf(call);
  const body = await readBody(call);
  const cutOff = await endedReply(nameField(body, 'replyId'), conversation);
  const reason = 'finishReason' in cutOff.ending && cutOff.ending.finishReason;
  if (reason && !CUT_OFF.includes(reason)) throw new Refusal('bad-request', 'That reply was not cut off');
  const chosen = await chooseAll(body, call.owner, call.options, call.context.limits);
  const request = {
    runId: runIdOf(body),
    parentId: cutOff.parentId,
    question: undefined,
    author: continuing(cutOff, modelAuthor(chosen)),
    fileUrl: fileUrlIn(conversation, call),
    isContinuation: true,
  };
  return wholeRun(await startReply(request, conversation), call);
}

interface GivenMessage {
  id: string;
  text: string;
  attachments: Given[];
}

function messageOf(message: Fields): GivenMessage {
  const attachments = objectsField(message, 'attachments').map((file) => ({
    mimeType: textField(file, 'mimeType'),
    name: textField(file, 'name'),
    data: textField(file, 'data'),
    url: textField(file, 'url'),
  }));
  return { id: nameField(message, 'id') ?? randomId(), text: textField(message, 'text') ?? '', attachments };
}

export async function toQuestion(
  { id, text, attachments }: GivenMessage,
  conversation: Conversation,
  { context, options }: Call,
  place?: Place,
): Promise<NonNullable<ReplyRequest['question']>> {
  const { bodyBytes } = context.limits;
  if (text.length > bodyBytes) throw new Refusal('too-large', `The message is longer than ${bodyBytes} characters`);
  if (!text.trim() && attachments.length === 0)
    throw new Refusal('bad-request', 'A message needs text or an attachment');
  if (attachments.some(isAddress)) await place?.take();
  return { id, text, uploads: await toUploads(attachments, conversation, options.attachments) };
}

/** Refuses what `sendMessage` would, before it is uploaded. */
export async function checkAttachments(call: Call): Promise<Response> {
  const files = objectsField(await readBody(call), 'files');
  const allowance = new Allowance(files.length, call.context.limits, call.options.attachments);
  for (const file of files) {
    const label = allowance.label(textField(file, 'mimeType'), textField(file, 'name'));
    const size = countField(file, 'size');
    if (size) allowance.take(label, size);
  }
  const place = new Place(call.owner, call.context);
  await place.take();
  await place.release();
  return noContent(call);
}

export async function makeTitle(call: Call): Promise<Response> {
  const { owner, context } = call;
  const conversation = conversationOf(call);
  const body = await readBody(call);
  const run = { owner, id: runIdOf(body) };
  const { model, modelKey } = await chooseModel(body, owner, call.options);
  const { title, headId } = await conversation.summary();
  const branch = branchTo((await conversation.messages()).messages, headId);
  if (branch.length === 0) throw new Refusal('bad-request', 'There are no messages to make a title from');
  const once = body.once === true;
  const known = once ? title : undefined;

  const about = { conversationId: conversation.key.id, question: textOf(branch[0]), model: modelKey };
  // A title that is known takes no model.
  const lease = known ? await claim(run, context) : undefined;
  const started = known
    ? lease && { producer: produce(run, lease, context, undefined), pass: undefined }
    : await startAlone({ ...run, ...about, kind: 'title' }, context);
  if (started) writeTitle({ model, branch, once, known }, conversation, started);
  return wholeRun(run.id, call);
}
