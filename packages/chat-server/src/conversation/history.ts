import { convertToModelMessages, type ModelMessage, type ToolSet, type UIMessage, type UserContent } from 'ai';
import { decodeText, isText } from '../attachment/types.ts';
import type { Conversation } from './conversation.ts';
import type { FileInfo, Message, Part, Question } from './message.ts';

const CUT_OFF = 'The reply was cut off before this call gave a result. It may or may not have had its effect.';

/** A branch as a model is to see it. */
export async function historyOf(
  branch: readonly Message[],
  conversation: Conversation,
  tools: ToolSet | undefined,
): Promise<ModelMessage[]> {
  const kept = newestFiles(branch, conversation.context.limits.attachmentBytes * 2);
  const history: ModelMessage[] = [];
  for (const message of branch) {
    if (message.role === 'user') {
      history.push({ role: 'user', content: await contentOf(message, kept, conversation) });
    } else {
      const parts = wholeParts(message.parts) as UIMessage['parts'];
      history.push(...(await convertToModelMessages([{ role: 'assistant', parts }], { tools })));
    }
  }
  return history;
}

/** All files go to the model at every turn, so a long conversation must leave out its oldest. */
function newestFiles(branch: readonly Message[], maxBytes: number): Set<FileInfo> {
  let bytes = 0;
  const files = branch.flatMap((message) => (message.role === 'user' ? message.files : [])).reverse();
  return new Set(
    files.filter(({ size }) => {
      bytes += size;
      return bytes <= maxBytes;
    }),
  );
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

/** Providers refuse a call without a result, blank text, half of a signed part, and reasoning that leads nowhere. */
function wholeParts(parts: readonly Part[]): Part[] {
  const whole = parts.flatMap((part): Part[] => {
    if (part.type === 'step-start') return [part];
    if (!('toolCallId' in part)) {
      if (part.type === 'reasoning') return part.state === 'done' ? [part] : [];
      return part.text.trim() ? [part.state === 'done' ? part : { ...part, providerMetadata: undefined }] : [];
    }
    const hasResult = part.state.startsWith('output') && !part.preliminary;
    if (part.state === 'input-streaming' || (part.providerExecuted && !hasResult)) return [];
    // Input that was not valid JSON is kept as its text, and providers want an object.
    const input = part.input && typeof part.input === 'object' ? part.input : {};
    return [hasResult ? { ...part, input } : { ...part, input, state: 'output-error', errorText: CUT_OFF }];
  });
  return whole.slice(0, whole.findLastIndex(({ type }) => type !== 'reasoning' && type !== 'step-start') + 1);
}
