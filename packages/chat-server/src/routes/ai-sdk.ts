// The routes that the AI SDK's own `useChat` calls. It sends its whole history, of which only the ids are believed.
import type { Given } from '../attachment/upload.ts';
import { hashOf, randomId } from '../common/ids.ts';
import type { Fields } from '../common/json.ts';
import { Refusal } from '../common/refusal.ts';
import { type Conversation, isOpen } from '../conversation/conversation.ts';
import { branchTo, type Message } from '../conversation/message.ts';
import { nameField, objectField, objectsField, textField } from '../http/fields.ts';
import { type Author, modelAuthor } from '../reply/author.ts';
import { type ReplyRequest, startReply } from '../reply/start.ts';
import type { Place } from '../run/place.ts';
import { type Call, conversationOf, fileUrlIn, json, noContent, wholeRun } from './call.ts';
import { chooseAll } from './choices.ts';
import { viewsOf } from './conversations.ts';
import { toQuestion } from './replies.ts';
import { receive } from './upload.ts';

type Asked = NonNullable<ReplyRequest['question']>;

/** What counts of that client's request. */
interface Sent {
  conversation: Conversation;
  author: Author;
  asked: Asked;
  history: Fields[];
  isAgain: boolean;
}

export function sendFromSdk(call: Call): Promise<Response> {
  return receive(
    call,
    (body, place) => readSent(body, call, place),
    (sent) => reply(sent, call),
  );
}

async function readSent(body: Fields, call: Call, place: Place): Promise<Sent> {
  const id = nameField(body, 'id');
  if (!id) throw new Refusal('bad-request', '"id" must name the conversation');
  const conversation = conversationOf(call, id);
  const author = modelAuthor(await chooseAll(body, call.owner, call.options, call.context.limits));
  const history = objectsField(body, 'messages');
  const newest = objectField(body, 'message') ?? history.at(-1);
  if (newest?.role !== 'user') throw new Refusal('bad-request', "The last message must be the user's");

  const parts = objectsField(newest, 'parts');
  const text = parts.flatMap((part) => (part.type === 'text' ? [textField(part, 'text') ?? ''] : [])).join('\n\n');
  const attachments = parts.filter(({ type }) => type === 'file').map(toGiven);
  const given = { id: nameField(newest, 'id') ?? randomId(), text, attachments };
  const asked = await toQuestion(given, conversation, call, place);
  const isAgain = body.trigger === 'regenerate-message' || body.messageId === asked.id;
  return { conversation, author, asked, history, isAgain };
}

async function reply(sent: Sent, call: Call): Promise<string> {
  const { conversation, author, isAgain } = sent;
  // That client's stop only disconnects, so the reply that it replaces may still be written.
  const head = isAgain ? await headOf(conversation) : undefined;
  if (isOpen(head) && head.agent === undefined) await conversation.stop(head);
  const fileUrl = fileUrlIn(conversation, call);
  return startReply({ runId: randomId(), author, fileUrl, ...(await positionOf(sent)) }, conversation);
}

function toGiven(part: Fields): Given {
  return { mimeType: textField(part, 'mediaType'), name: textField(part, 'filename'), url: textField(part, 'url') };
}

/** Where in the tree the client's newest message belongs. */
async function positionOf({
  asked,
  history,
  isAgain,
  conversation,
}: Sent): Promise<Pick<ReplyRequest, 'parentId' | 'question'>> {
  const known = new Map<unknown, Message>(
    (await conversation.messages()).messages.map((message) => [message.id, message]),
  );
  const original = known.get(asked.id);
  if (original?.role !== 'user') {
    // An app's own greeting is unknown here, and an app may send the newest message alone.
    const parent = known.get(history.findLast(({ id }) => known.get(id)?.role === 'assistant')?.id);
    return { parentId: parent?.id ?? (await headOf(conversation))?.id, question: asked };
  }
  // That client gives an edit the id of the message that it replaces.
  const content = contentOf(
    asked.text,
    asked.uploads.map(({ info }) => info),
  );
  const id = content === contentOf(original.text, original.files) ? asked.id : await hashOf(asked.id + content);
  if (isAgain && known.has(id)) return { parentId: id, question: undefined };
  return { parentId: original.parentId, question: { ...asked, id } };
}

function contentOf(text: string, files: readonly { id: string }[]): string {
  return JSON.stringify([text, files.map(({ id }) => id)]);
}

async function headOf(conversation: Conversation): Promise<Message | undefined> {
  const headId = (await conversation.inStore((store, key) => store.get(key)))?.headId;
  return headId === undefined ? undefined : conversation.message(headId);
}

/** That client asks at every mount, also for a conversation that has not begun, and takes only 204 for "nothing". */
export async function resumeFromSdk(call: Call): Promise<Response> {
  const conversation = conversationOf(call);
  const head = await headOf(conversation);
  return isOpen(head) && (await conversation.isRunning(head)) ? wholeRun(head.id, call) : noContent(call);
}

/** The active branch, for that client's `messages`. */
export async function readBranch(call: Call): Promise<Response> {
  const conversation = conversationOf(call);
  const { headId } = await conversation.summary();
  return json(
    viewsOf(await conversation.withEndings(branchTo((await conversation.messages()).messages, headId)), call),
    call,
  );
}
