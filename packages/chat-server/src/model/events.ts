import type { TextStreamPart, ToolSet } from 'ai';
import type { RunEvent } from '../run/events.ts';
import { sourceEvent } from '../run/sources.ts';
import { errorTextOf, sharedErrorText, sharedOutput, sharesOf } from './sharing.ts';

/** What `streamText` gives. */
export type ModelPart = TextStreamPart<ToolSet> & Pick<RunEvent, 'isCut'>;

/** Keeps a page of events small, and lets an event through a connection that is often cut. */
const MAX_DELTA_LENGTH = 2000;
const DENIED = 'The call was denied';

/** What a client may see of a part. A provider's metadata stays on the server. */
export function eventsOf(part: ModelPart, tools?: ToolSet): RunEvent[] {
  switch (part.type) {
    case 'text-delta':
    case 'reasoning-delta':
      return cut(part.text).map((delta) => ({ type: part.type, id: part.id, delta }));
    case 'text-end':
      return [{ type: part.type, id: part.id, citations: part.citations }];
    case 'source':
      return [sourceEvent({ id: part.id, url: part.sourceType === 'url' ? part.url : undefined, title: part.title })];
    case 'text-start':
    case 'reasoning-start':
    case 'reasoning-end':
      return [{ type: part.type, id: part.id }];
    case 'start-step':
    case 'finish-step':
      return [{ type: part.type }];
    case 'tool-input-start':
      return [{ type: part.type, toolCallId: part.id, toolName: part.toolName, dynamic: isDynamic(part, tools) }];
    case 'tool-input-delta':
      return cut(part.delta).map((inputTextDelta) => ({ type: part.type, toolCallId: part.id, inputTextDelta }));
    case 'tool-call': {
      const { toolCallId, toolName, input } = part;
      const call = { toolCallId, toolName, input, dynamic: isDynamic(part, tools) };
      // The error itself follows, as that of the tool.
      if (part.invalid) return [{ type: 'tool-input-error', ...call, errorText: sharedErrorText(undefined, false) }];
      return [{ type: 'tool-input-available', ...call }];
    }
    case 'tool-result': {
      const { toolCallId, preliminary, isCut } = part;
      const output = sharedOutput(part.output, sharesOf(tools, part.toolName).results);
      return [
        { type: 'tool-output-available', toolCallId, output, preliminary, isCut, dynamic: isDynamic(part, tools) },
      ];
    }
    case 'tool-error': {
      const errorText = sharedErrorText(errorTextOf(part.error), sharesOf(tools, part.toolName).errors);
      return [{ type: 'tool-output-error', toolCallId: part.toolCallId, errorText, dynamic: isDynamic(part, tools) }];
    }
    case 'tool-output-denied':
      // As a failure, it is shown for what it is by a client of any release.
      return [
        { type: 'tool-output-error', toolCallId: part.toolCallId, errorText: DENIED, dynamic: isDynamic(part, tools) },
      ];
    default:
      return [];
  }
}

/** The AI SDK's client gives such a call a part of another type. */
function isDynamic({ toolName }: { toolName: string }, tools: ToolSet | undefined): true | undefined {
  return tools?.[toolName]?.type === 'dynamic' || undefined;
}

/** Cuts between characters. */
function cut(text: string): string[] {
  const pieces: string[] = [];
  for (let start = 0; start < text.length; ) {
    let end = start + MAX_DELTA_LENGTH;
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    pieces.push(text.slice(start, end));
    start = end;
  }
  return pieces;
}
