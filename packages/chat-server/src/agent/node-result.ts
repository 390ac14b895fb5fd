import type { Message } from '../conversation/message.ts';
import { isCall, type Part } from '../conversation/part.ts';
import { modelOutputOf } from '../prompt/rules/tool-results.ts';
import type { ToolResult } from '../reply/scribe.ts';

/** What a model says before it calls a tool is not its answer. */
export function lastText(parts: readonly Part[]): string {
  const end = parts.findLastIndex((part) => part.type === 'text' && part.text.trim()) + 1;
  const start = parts.slice(0, end).findLastIndex(({ type }) => type === 'step-start') + 1;
  return parts
    .slice(start, end)
    .map((part) => (part.type === 'text' ? part.text : ''))
    .join('');
}

/** What the tools of the branch's last node had given, as far as that is stored. */
export function resultsBeforePause(branch: readonly Message[]): ToolResult[] {
  const parts = branch.flatMap((message) => (message.role === 'assistant' ? message.parts : []));
  const start = parts.findLastIndex((part) => part.type === 'data-node' && !part.data.isResumed);
  return parts.slice(start).flatMap((part) => {
    if (!isCall(part) || part.state !== 'output-available') return [];
    const output = part.output ?? (modelOutputOf(part) as { value?: unknown }).value;
    return { toolName: part.toolName, input: part.input, output };
  });
}
