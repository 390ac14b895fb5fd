import type { ChatMessage } from './types.ts';

/** A value as it comes out of JSON. */
type AsJson<Value> = Value extends { toJSON(): infer Json }
  ? Json
  : Value extends object
    ? { [Key in keyof Value]: AsJson<Value[Key]> }
    : Value;

/** Each of the AI SDK's tools has its output's type here, whether it returns, yields or runs in the page. */
type OutputOf<Tool> = Tool extends { toModelOutput?: (options: infer Options) => unknown }
  ? Options extends { output: infer Output }
    ? Output
    : unknown
  : unknown;

/** A shared result of one of `Tools`, which `name` tells apart. */
type ToolResultOf<Tools> = {
  [Name in keyof Tools & string]: { name: Name; result: AsJson<OutputOf<Tools[Name]>> };
}[keyof Tools & string];

/** A message's `toolResult`, with the types of the server's tools: `toolResultOf<typeof tools>(message)`. */
export function toolResultOf<Tools>({ toolName, toolResult }: ChatMessage): ToolResultOf<Tools> | undefined {
  return toolResult === undefined ? undefined : ({ name: toolName, result: toolResult } as ToolResultOf<Tools>);
}
