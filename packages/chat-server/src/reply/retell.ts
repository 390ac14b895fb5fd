import type { Reply } from '../conversation/message.ts';
import { isCall, isFile, isSource, isTextPart, type Part, type ToolPart } from '../conversation/part.ts';
import { eventsOf, type ModelPart } from '../model/events.ts';
import type { Scope } from '../model/scope.ts';
import { sharedErrorText, sharedOutput } from '../model/sharing.ts';
import { stateOf } from '../prompt/input/turns.ts';
import { cutOffStepOf, wholeCall, wholeText } from '../prompt/rules/whole-steps.ts';
import type { RunEvent } from '../run/events.ts';

/** Adds parts of another reply to this one, and their events to its run. `fileUrl` gives the addresses of their files. */
export function retell(parts: readonly Part[], reply: Reply, scope: Scope, fileUrl?: (index: number) => string): void {
  let files = 0;
  for (const part of parts) {
    const events = isFile(part)
      ? [{ type: part.type, url: fileUrl?.(files++) ?? '', mediaType: part.file.mimeType }]
      : eventsFor(part);
    for (const event of events) scope.write(event);
    scope.signal.throwIfAborted();
    reply.parts.push({ ...part });
  }
}

/** The parts of a reply that was cut off, with nothing left open, for a reply that goes on from them. */
export function closedParts(cutOff: Reply): Part[] {
  const { parts } = cutOff;
  const cutOffStep = cutOffStepOf(parts);
  const cutOffFrom = cutOffStep ? parts.indexOf(cutOffStep) : Infinity;
  const closed = parts.flatMap((part, at): Part | Part[] => {
    if (isCall(part)) return wholeCall(part, stateOf(cutOff)) ?? [];
    if (!isTextPart(part)) return part.type === 'data-approval' ? [] : part;
    // What a provider would refuse is not taken along, but white space belongs to the text that is shown.
    const whole = wholeText(part, at < cutOffFrom) ?? (part.type === 'text' && part);
    return whole ? { ...whole, state: 'done' } : [];
  });
  return [...closed, { type: 'cut' }];
}

function eventsFor(part: Part): RunEvent[] {
  if (part.type === 'step-start') {
    const { omitted } = part;
    return omitted
      ? [{ type: 'start-step' }, { type: 'message-metadata', messageMetadata: { omitted } }]
      : [{ type: 'start-step' }];
  }
  if (part.type === 'app-data') return [{ type: `data-${part.name}`, id: part.name, data: part.value }];
  if (isSource(part)) return [part];
  if (isCall(part)) return callEvents(part);
  if (!isTextPart(part)) return [];
  const { type, id, text, citations } = part;
  return (['start', 'delta', 'end'] as const).flatMap((stage) =>
    eventsOf({ type: `${type}-${stage}`, id, text, citations } as ModelPart),
  );
}

function callEvents(part: ToolPart): RunEvent[] {
  const { type, toolCallId, toolName, state, input, output, errorText, isShared, isCut } = part;
  const call = { toolCallId, dynamic: type === 'dynamic-tool' || undefined };
  const events: RunEvent[] = [{ type: 'tool-input-available', ...call, toolName, input, isRetold: true }];
  if (state === 'output-available')
    events.push({ type: 'tool-output-available', ...call, output: sharedOutput(output, isShared), isCut });
  if (state === 'output-error')
    events.push({ type: 'tool-output-error', ...call, errorText: sharedErrorText(errorText, isShared) });
  return events;
}
