import type { Conversation } from '../conversation/conversation.ts';
import { branchTo, failureOf, type Message, type Question, type Reply } from '../conversation/message.ts';
import type { FileInfo } from '../conversation/part.ts';
import type { FileUrl, History } from '../prompt/input/history.ts';
import { RunError } from '../run/error.ts';

/** The history of the reply `id`, which is one of a conversation's `messages`. */
export async function openHistory(
  id: string,
  messages: readonly Message[],
  conversation: Conversation,
  fileUrl: FileUrl,
): Promise<History> {
  const { key, context } = conversation;
  const { summarize } = context;
  const above = branchTo(messages, id);
  const reply: Reply = { ...(above.pop() as Reply), parts: [] };
  const branch = await conversation.withEndings(above);
  const refusals = messages.filter(
    (other): other is Reply =>
      other.role === 'assistant' && other.model === reply.model && failureOf(other) === 'content-refused',
  );
  const files = new Map<string, Uint8Array>();
  async function readFile(file: FileInfo): Promise<Uint8Array> {
    const bytes = files.get(file.id) ?? (await conversation.file(file));
    files.set(file.id, bytes);
    return bytes;
  }
  // The question's own files always go along. While they are read, a store's failure is still one that a client retries.
  for (const file of (branch.at(-1) as Question).files) await readFile(file);
  return {
    branch,
    reply,
    refusedIds: new Set(refusals.map(({ parentId }) => parentId)),
    readFile: (file) => readFile(file).catch(unreadable),
    addFile: (file) => conversation.addFile(file).catch(unwritable),
    fileUrl,
    summarize: summarize && ((older, abortSignal) => summarize({ messages: older, owner: key.owner, abortSignal })),
  };
}

function unreadable(cause: unknown): never {
  throw new RunError('server', 'An earlier attachment could not be read. Try again', { cause });
}

function unwritable(cause: unknown): never {
  throw new RunError('server', "The model's file could not be saved", { cause });
}
