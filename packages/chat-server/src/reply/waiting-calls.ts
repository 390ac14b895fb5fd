import { type FinishReason, type ToolSet, toUIMessageChunk } from 'ai';
import type { Pause, WaitingCall } from '../conversation/part.ts';
import type { ModelPart } from '../model/events.ts';

export interface Toolbox {
  tools?: ToolSet | undefined;
  pageTools?: readonly string[] | undefined;
}

interface Watch {
  take(part: ModelPart): void;
  /** Gives nothing unless the last step has left calls waiting. */
  pauseAfter(finishReason: FinishReason): Pause | undefined;
}

/** Finds the calls of a model that wait for the user's approval, or for the page. */
export function watchCalls(toolbox: Toolbox, stepsTaken: number): Watch {
  const waiting = new Map<string, WaitingCall>();
  let steps = stepsTaken;
  return {
    take(part) {
      if (part.type === 'start-step') {
        waiting.clear();
        steps++;
      } else if (part.type === 'tool-call') {
        const { toolCallId, toolName, invalid, providerExecuted } = part;
        if (!invalid && !providerExecuted && isForPage(toolName, toolbox))
          waiting.set(toolCallId, { toolCallId, isForPage: true });
      } else if (part.type === 'tool-output-denied') {
        waiting.delete(part.toolCallId);
      } else if (part.type === 'tool-approval-request' && !part.isAutomatic && !part.toolCall.providerExecuted) {
        const { toolCallId } = part.toolCall;
        // Only here does the AI SDK give out what the model wrote.
        const { inputSchemaInput: rawInput } = toUIMessageChunk(part) as { inputSchemaInput?: unknown };
        waiting.set(toolCallId, { toolCallId, reason: part.reason, rawInput });
      }
    },
    pauseAfter(finishReason) {
      // A step that was cut off or filtered runs none of its calls.
      const isWhole = finishReason === 'tool-calls' || finishReason === 'stop';
      return isWhole && waiting.size > 0 ? { calls: [...waiting.values()], steps } : undefined;
    },
  };
}

export function isForPage(toolName: string, { tools = {}, pageTools = [] }: Toolbox): boolean {
  return pageTools.includes(toolName) && Object.hasOwn(tools, toolName) && !tools[toolName].execute;
}
