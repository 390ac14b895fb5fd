import { Refusal } from '../common/refusal.ts';
import { oneLine } from '../common/text.ts';
import { type Conversation, isOpen, unknownConversation } from '../conversation/conversation.ts';
import { type Message, type Reply, toStored } from '../conversation/message.ts';
import { nameField, textField } from '../http/fields.ts';
import { fromStore } from '../run/context.ts';
import type { Ending } from '../run/events.ts';
import { type Call, conversationOf, fileUrlIn, json, noContent, readBody, readBodyIfAny } from './call.ts';
import { toView, type View, withDataAside } from './view.ts';

const PAGE_LENGTH = 50;
const TITLE_LENGTH = 200;

export async function listConversations(call: Call): Promise<Response> {
  const { owner, context } = call;
  const cursor = afterOf(call);
  const [, time, id] = /^(\d{1,15})\.([\w-]{1,64})$/.exec(cursor ?? '') ?? [];
  if (cursor && !id) throw new Refusal('bad-request', '"after" must be the "next" of a page');
  const after = id ? { updatedAt: Number(time), id } : undefined;
  const found = await fromStore(context.conversations.list(owner, PAGE_LENGTH + 1, after), context);
  const conversations = found
    .slice(0, PAGE_LENGTH)
    .map(({ id, title, preview, updatedAt }) => ({ id, title, preview, updatedAt }));
  const last = found.length > PAGE_LENGTH ? found[PAGE_LENGTH - 1] : undefined;
  return json({ conversations, next: last && `${last.updatedAt}.${last.id}` }, call);
}

export async function readConversation(call: Call): Promise<Response> {
  const ago = new URL(call.request.url).searchParams.get('lastAgo');
  if (ago !== null) return readLast(ago, call);
  const conversation = conversationOf(call);
  const named = nameField({ after: afterOf(call) }, 'after');
  // The head is read first, so that it is among the messages.
  const { id, title, headId } = await conversation.summary();
  // After a conversation has been deleted and begun again, the client needs all of it.
  const known = named && (await conversation.message(named))?.id;
  const messages = await conversation.withEndings((await conversation.messages(known)).messages);
  const open = messages.findIndex(isOpen);
  const after = (open < 0 ? messages : messages.slice(0, open)).at(-1)?.id ?? known;
  return json(
    { id, title, headId, messages: viewsOf(messages, call).map(withDataAside), isWhole: !known, after },
    call,
  );
}

/** The id of the newest message that was there `ago` milliseconds ago, when the user asked to delete. */
async function readLast(ago: string, call: Call): Promise<Response> {
  if (!/^\d{1,15}$/.test(ago)) throw new Refusal('bad-request', '"lastAgo" must be a number of milliseconds');
  // Another server's clock may be ahead.
  const then = ago === '0' ? Infinity : Date.now() - Number(ago);
  const { messages } = await conversationOf(call).messages();
  const last = messages.findLast(({ createdAt }) => createdAt <= then);
  return json({ messages: last ? [{ id: last.id }] : [] }, call);
}

export async function changeConversation(call: Call): Promise<Response> {
  const conversation = conversationOf(call);
  const body = await readBody(call);
  const headId = nameField(body, 'headId');
  const typed = textField(body, 'title');
  const title = typed && oneLine(typed, TITLE_LENGTH);
  if (title === '') throw new Refusal('bad-request', 'A title needs some text');
  await conversation.summary();
  if ('headId' in body) {
    const isReply = headId === undefined || (await conversation.message(headId))?.role === 'assistant';
    const isSet = isReply && (await conversation.inStore((store, key) => store.setHead(key, headId)));
    if (!isSet) throw new Refusal('not-found', 'The conversation has no such reply');
  }
  if (title) await conversation.inStore((store, key) => store.setTitle(key, title, false));
  return noContent(call);
}

/** With `lastId`, it deletes only the conversation that ends in that message, and so can be repeated at any time. */
export async function deleteConversation(call: Call): Promise<Response> {
  const conversation = conversationOf(call);
  const lastId = nameField(await readBodyIfAny(call), 'lastId');
  const { messages } = await conversation.messages();
  if (lastId !== undefined && lastId !== messages.at(-1)?.id) {
    if (!messages.some(({ id }) => id === lastId)) throw unknownConversation();
    throw new Refusal('bad-request', 'The conversation has new messages, so it was not deleted', { status: 409 });
  }
  if (!(await conversation.inStore((store, key) => store.delete(key)))) throw unknownConversation();
  // Should this fail, a producer still stops at its next save, and a log still expires.
  await conversation.eraseRuns(messages).catch(call.context.report);
  return noContent(call);
}

/** Stores a vote with its reply, or takes it back. The app hears only of a change, so the request can be repeated. */
export async function rateReply(call: Call): Promise<Response> {
  const conversation = conversationOf(call);
  const body = await readBody(call);
  const rating = body.rating ?? undefined;
  if (rating !== undefined && rating !== 'up' && rating !== 'down') {
    throw new Refusal('bad-request', '"rating" must be "up", "down" or null');
  }
  const reply = await endedReply(nameField(body, 'replyId'), conversation);
  if (reply.rating === rating) return noContent(call);
  if (!(await conversation.inStore((store, key) => store.save(key, toStored({ ...reply, rating })))))
    throw unknownConversation();
  const vote = { owner: call.owner, conversationId: conversation.key.id, replyId: reply.id, rating } as const;
  // The vote is stored, whatever becomes of the app's copy.
  await (async () => call.options.onRate?.(vote))().catch(call.context.report);
  return noContent(call);
}

/** Refuses a reply that is unknown, or still being written. */
export async function endedReply(
  id: string | undefined,
  conversation: Conversation,
): Promise<Reply & { ending: Ending }> {
  const found = id === undefined ? undefined : await conversation.message(id);
  const [reply] = await conversation.withEndings(found ? [found] : []);
  if (reply?.role !== 'assistant') throw new Refusal('not-found', 'The conversation has no such reply');
  if (reply.ending) return { ...reply, ending: reply.ending };
  throw new Refusal('bad-request', 'That reply is still being written', { status: 409 });
}

export function viewsOf(messages: readonly Message[], call: Call): View[] {
  const fileUrl = fileUrlIn(conversationOf(call), call);
  return messages.map((message) => toView(message, (index) => fileUrl(message.id, index), call.context.hooks));
}

function afterOf({ request }: Call): string | undefined {
  return new URL(request.url).searchParams.get('after') ?? undefined;
}
