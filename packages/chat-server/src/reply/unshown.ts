import { change, findCall, findText } from '../conversation/draft.ts';
import type { ModelOutput, Part } from '../conversation/part.ts';
import type { ModelPart } from '../model/events.ts';
import { denial } from '../prompt/input/turns.ts';

/** Adds to a reply what only a model may see, and so is in no event. */
export function addUnshown(parts: Part[], part: ModelPart, modelOutput: ModelOutput | undefined): void {
  switch (part.type) {
    case 'text-start':
    case 'text-delta':
    case 'text-end':
    case 'reasoning-start':
    case 'reasoning-delta':
    case 'reasoning-end':
      if (part.providerMetadata) change(findText(parts, part), { providerMetadata: part.providerMetadata });
      break;
    case 'tool-call':
      change(findCall(parts, part), {
        providerExecuted: part.providerExecuted,
        callProviderMetadata: part.providerMetadata,
      });
      break;
    case 'tool-result':
    case 'tool-error': {
      const call = findCall(parts, part);
      const resultAfter = call?.providerExecuted ? partsAfter(call, parts) : undefined;
      change(call, { modelOutput, resultAfter, resultProviderMetadata: part.providerMetadata });
      break;
    }
    case 'tool-approval-request':
      if (!part.isAutomatic) change(findCall(parts, part.toolCall), { isHeld: true });
      break;
    case 'tool-approval-response':
      if (!part.approved) change(findCall(parts, part.toolCall), { modelOutput: denial(part.reason) });
      break;
    case 'tool-output-denied': {
      const call = findCall(parts, part);
      change(call, { modelOutput: call?.modelOutput ?? denial(undefined) });
      break;
    }
    case 'custom':
      parts.push({ type: part.type, kind: part.kind, providerMetadata: part.providerMetadata });
      break;
  }
}

function partsAfter(part: Part, parts: readonly Part[]): number {
  return parts.length - 1 - parts.lastIndexOf(part);
}
