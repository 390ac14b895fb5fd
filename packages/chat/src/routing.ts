/** Chooses the model for a prompt. With no answer, the current model is used. */
export type ModelRouter<Model extends string = string> = (
  prompt: string,
) => Model | undefined | PromiseLike<Model | undefined>;

/** A `routeModel` that takes the rule with the smallest `maxLength` that the prompt fits, or else `fallback`. */
export function routeByLength<const Model extends string>(
  rules: readonly { maxLength: number; model: Model }[],
  fallback: Model,
): (prompt: string) => Model {
  const sorted = [...rules].sort((a, b) => a.maxLength - b.maxLength);
  return (prompt) => sorted.find(({ maxLength }) => prompt.length <= maxLength)?.model ?? fallback;
}
