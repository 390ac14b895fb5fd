// A reply's parts are its run's events, reduced. Whoever writes it adds to them what only a model may see.
import { asJson } from '../common/json.ts';
import { dataNameOf, type RunEvent } from '../run/events.ts';
import { isCall, type NodePart, type Part, type TextPart, type ToolPart } from './part.ts';

const RESULT_LOST = 'This call has ended, but its result was lost.';

export function addEvent(parts: Part[], event: RunEvent): void {
  switch (event.type) {
    case 'start-step':
      parts.push({ type: 'step-start' });
      break;
    case 'data-node':
      parts.push({ type: 'data-node', data: event.data as NodePart['data'] });
      break;
    case 'source-url':
    case 'source-document':
      parts.push(event);
      break;
    case 'text-start':
    case 'reasoning-start':
      parts.push({ type: kindOf(event), id: event.id, text: '', state: 'streaming' });
      break;
    case 'text-delta':
    case 'reasoning-delta': {
      const text = findText(parts, event);
      if (text) text.text += event.delta;
      break;
    }
    case 'text-end':
      change(findText(parts, event), { state: 'done', citations: event.citations });
      break;
    case 'reasoning-end':
      change(findText(parts, event), { state: 'done' });
      break;
    case 'tool-input-start':
      addCall(parts, event);
      break;
    case 'tool-input-delta': {
      const call = findCall(parts, event);
      change(call, { inputText: (call?.inputText ?? '') + event.inputTextDelta });
      break;
    }
    case 'tool-input-available':
    case 'tool-input-error': {
      // A call's input may come whole, with no start.
      if (findCall(parts, event)?.state !== 'input-streaming') addCall(parts, event);
      const isInvalid = event.type === 'tool-input-error' || undefined;
      const state = isInvalid ? 'output-error' : 'input-available';
      change(findCall(parts, event), { state, input: asJson(event.input), inputText: undefined, isInvalid });
      break;
    }
    case 'tool-output-available': {
      const { output, preliminary, isCut } = event;
      change(findCall(parts, event), {
        state: 'output-available',
        output: asJson(output),
        preliminary,
        isCut,
        isShared: true,
      });
      break;
    }
    case 'tool-output-error': {
      const outcome = { errorText: event.errorText, output: undefined, preliminary: undefined, isShared: true };
      change(findCall(parts, event), { state: 'output-error', ...outcome });
      break;
    }
    default: {
      const name = dataNameOf(event);
      if (name && 'data' in event) setData(parts, name, event.data);
    }
  }
}

/** A later value takes the place of an earlier one, as it does in each client. */
function setData(parts: Part[], name: string, value: unknown): void {
  const earlier = parts.find((part) => part.type === 'app-data' && part.name === name);
  if (earlier) change(earlier, { value });
  else parts.push({ type: 'app-data', name, value });
}

/** The parts of a reply whose server has died, with the events that only its log has. */
export function mended(saved: readonly Part[], events: readonly RunEvent[]): Part[] {
  const parts = saved.map((part) => ({ ...part }));
  for (const event of events) {
    addEvent(parts, event);
    if (event.type === 'tool-output-available' && event.output === null && !event.preliminary) {
      change(findCall(parts, event), { modelOutput: { type: 'text', value: RESULT_LOST } });
    }
  }
  return parts;
}

/** The latest with this id, since providers use an id again in a later step. */
export function findText(parts: readonly Part[], event: { type: string; id: string }): TextPart | undefined {
  const kind = kindOf(event);
  return parts.findLast((part): part is TextPart => part.type === kind && part.id === event.id);
}

export function findCall(parts: readonly Part[], { toolCallId }: { toolCallId: string }): ToolPart | undefined {
  return parts.findLast((part): part is ToolPart => isCall(part) && part.toolCallId === toolCallId);
}

export function change<Changed extends Part>(part: Changed | undefined, changes: Partial<Changed>): void {
  if (part) Object.assign(part, changes);
}

function kindOf({ type }: { type: string }): TextPart['type'] {
  return type.startsWith('text') ? 'text' : 'reasoning';
}

function addCall(parts: Part[], call: { toolCallId: string; toolName: string; dynamic?: boolean | undefined }): void {
  const { toolCallId, toolName, dynamic } = call;
  parts.push({ type: dynamic ? 'dynamic-tool' : `tool-${toolName}`, toolName, toolCallId, state: 'input-streaming' });
}
