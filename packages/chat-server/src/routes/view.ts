import type { Fields } from '../common/json.ts';
import type { Message } from '../conversation/message.ts';
import { isCall, isFile, isSource, isTextPart, omittedIn, type Part } from '../conversation/part.ts';
import { sharedErrorText, sharedOutput } from '../model/sharing.ts';
import { dataNameOf, type RunEvent } from '../run/events.ts';
import type { RunHooks } from '../run/hooks.ts';

/** One of the AI SDK's UI messages, with its parent. */
export interface View extends Fields {
  parts: Fields[];
  metadata: Fields;
}

/** What a client may see of a message. */
export function toView(message: Message, fileUrl: (index: number) => string, { shareUsage }: RunHooks): View {
  const { id, parentId, role, createdAt } = message;
  if (message.role === 'assistant') {
    const { model, parts, cursor, ending, usage, rating } = message;
    let files = 0;
    const facts = { createdAt, model, omitted: omittedIn(parts), usage: shareUsage ? usage : undefined, rating };
    return {
      id,
      parentId,
      role,
      parts: parts.flatMap<Fields>((part) =>
        isFile(part)
          ? { type: part.type, mediaType: part.file.mimeType, url: fileUrl(files++) }
          : (viewOfPart(part) ?? []),
      ),
      metadata: { ...facts, ...(ending ?? { cursor }) },
    };
  }
  const parts: Fields[] = message.files.map(({ mimeType, name }, index) => ({
    type: 'file',
    mediaType: mimeType,
    filename: name,
    url: fileUrl(index),
  }));
  // The AI SDK refuses a message with no part, as a decision without a reason would be.
  if (message.text || parts.length === 0) parts.push({ type: 'text', text: message.text });
  return { id, parentId, role, parts, metadata: { createdAt, approval: message.approval } };
}

/** For our own client, whose earlier releases take any part that has `data` for an agent's node. */
export function withDataAside(view: View): View {
  const nameOf = (part: Fields): string | undefined => dataNameOf(part as RunEvent);
  const data = view.parts.filter(nameOf).map((part) => [nameOf(part), part.data]);
  if (data.length === 0) return view;
  const parts = view.parts.filter((part) => !nameOf(part));
  return { ...view, parts, metadata: { ...view.metadata, data: Object.fromEntries(data) } };
}

/** A part that is not listed here stays on the server. */
function viewOfPart(part: Part): Fields | undefined {
  if (part.type === 'step-start') return { type: part.type };
  if (part.type === 'data-node' || part.type === 'data-approval') return { type: part.type, data: part.data };
  if (part.type === 'app-data') return { type: `data-${part.name}`, id: part.name, data: part.value };
  if (isSource(part)) return { ...part };
  if (isTextPart(part))
    return { type: part.type, id: part.id, text: part.text, state: part.state, citations: part.citations };
  if (!isCall(part)) return undefined;
  const { type, toolName, toolCallId, state, inputText, input, preliminary, isShared, isCut } = part;
  const output = state === 'output-available' ? sharedOutput(part.output, isShared) : undefined;
  const errorText = state === 'output-error' ? sharedErrorText(part.errorText, isShared) : undefined;
  return { type, toolName, toolCallId, state, inputText, input, output, preliminary, isCut, errorText };
}
