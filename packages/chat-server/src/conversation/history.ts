import { convertToModelMessages, jsonSchema, type ModelMessage, type UIMessage, type UserContent } from 'ai';
import { decodeText, isText } from '../attachment/types.ts';
import type { Conversation } from './conversation.ts';
import type { FileInfo, Message, Part, Question, Reply, ToolPart } from './message.ts';
import { type ModelOutput, replayed } from './model-output.ts';

const CUT_OFF = 'The reply was cut off before this call gave a result. It may or may not have had its effect.';
const NOT_RUN = 'This call was not run.';
const NO_ANSWER = '(I did not get to answer.)';

/** A branch as a model is to see it. */
export async function historyOf(branch: readonly Message[], conversation: Conversation): Promise<ModelMessage[]> {
  const kept = filesToShow(branch, conversation.context.limits.attachmentBytes * 2);
  const history: ModelMessage[] = [];
  for (const message of branch) {
    if (message.role === 'user') history.push({ role: 'user', content: await contentOf(message, kept, conversation) });
    else history.push(...(await messagesOf(message)));
  }
  return history;
}

/**
 * Files go to the model at every turn. So a long conversation must leave out its oldest, and one that the provider may
 * have refused would fail every later turn.
 */
function filesToShow(branch: readonly Message[], maxBytes: number): Set<FileInfo> {
  const files = branch.flatMap((message, at) =>
    message.role === 'user' && !wasRefused(branch[at + 1]) ? message.files : [],
  );
  let bytes = 0;
  return new Set(
    files.reverse().filter(({ size }) => {
      bytes += size;
      return bytes <= maxBytes;
    }),
  );
}

function wasRefused(reply: Message | undefined): boolean {
  if (reply?.role !== 'assistant' || reply.parts.some(({ type }) => type !== 'step-start')) return false;
  return !!reply.ending && 'error' in reply.ending && reply.ending.error.code === 'model';
}

async function contentOf(
  { files, text }: Question,
  kept: Set<FileInfo>,
  conversation: Conversation,
): Promise<UserContent> {
  const content: Exclude<UserContent, string> = [];
  for (const file of files) {
    const label = `Attached file ${JSON.stringify(file.name ?? file.mimeType)}`;
    const data = kept.has(file) && (await conversation.file(file.id));
    if (!data) content.push({ type: 'text', text: `${label} is no longer shown.` });
    // Few providers take text as a file, and all take it as text.
    else if (isText(file.mimeType)) content.push({ type: 'text', text: `${label}:\n${decodeText(data)}` });
    else content.push({ type: 'file', data, mediaType: file.mimeType, filename: file.name });
  }
  if (text.trim()) content.push({ type: 'text', text });
  return content;
}

async function messagesOf(reply: Reply): Promise<ModelMessage[]> {
  const parts = wholeParts(reply);
  // Each output is in the model's form already.
  const asItIs = { inputSchema: jsonSchema({}), toModelOutput: ({ output }: { output: ModelOutput }) => output };
  const tools = Object.fromEntries(parts.flatMap((part) => ('toolName' in part ? [[part.toolName, asItIs]] : [])));
  const message = { role: 'assistant' as const, parts: parts as UIMessage['parts'] };
  const messages = await convertToModelMessages([message], { tools });
  // Some providers refuse a question that follows a question, or a tool's result.
  if (messages.at(-1)?.role !== 'assistant') messages.push({ role: 'assistant', content: NO_ANSWER });
  return messages;
}

/** Providers refuse a call without a result, blank text, half of a signed part, and reasoning that leads nowhere. */
function wholeParts({ parts, ending }: Reply): Part[] {
  const hasRunItsCourse = !!ending && 'finishReason' in ending && ending.finishReason !== 'aborted';
  const whole = parts.flatMap((part): Part[] => {
    if (part.type === 'step-start') return [part];
    if ('toolCallId' in part) return wholeCall(part, hasRunItsCourse ? NOT_RUN : CUT_OFF);
    if (part.type === 'reasoning') return part.state === 'done' ? [part] : [];
    return part.text.trim() ? [part.state === 'done' ? part : { ...part, providerMetadata: undefined }] : [];
  });
  return whole.slice(0, whole.findLastIndex(({ type }) => type !== 'reasoning' && type !== 'step-start') + 1);
}

function wholeCall(part: ToolPart, whyNoResult: string): ToolPart[] {
  const hasResult = part.state.startsWith('output') && !part.preliminary;
  if (part.state === 'input-streaming' || (part.providerExecuted && !hasResult)) return [];
  // Input that was not valid JSON is kept as its text, and providers want an object.
  const input = part.input && typeof part.input === 'object' ? part.input : {};
  const call = { ...part, type: 'dynamic-tool' as const, input };
  if (!hasResult) return [{ ...call, state: 'output-error', errorText: whyNoResult }];
  if (part.state === 'output-available') return [{ ...call, output: replayed(part.output, part.modelOutput) }];
  // A model may have made up a name that its own provider refuses.
  return [{ ...call, toolName: part.toolName.replace(/[^\w-]/g, '_').slice(0, 64) || 'unknown' }];
}
