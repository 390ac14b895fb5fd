// The chosen model outlasts a reload. A browser may forbid storage, and then it does not.

/** The value is a model's key as it is, so the format's version is in the name. */
const KEY = 'rillmark-chat-model-1';

export function rememberModel(model: string): void {
  try {
    localStorage.setItem(KEY, model);
  } catch {}
}

/** The server's default, unless the last choice is still on offer. */
export function recallModel(models: readonly string[]): string | undefined {
  try {
    return models.find((model) => model === localStorage.getItem(KEY)) ?? models[0];
  } catch {
    return models[0];
  }
}
