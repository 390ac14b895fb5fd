const USAGE = { inputTokens: {}, outputTokens: {} };

export const used = (input: number, output: number) => ({
  inputTokens: { total: input },
  outputTokens: { total: output },
});

/** A model whose calls the test answers step by step. It pays no heed to its abort signal. */
export function puppetModel() {
  const calls = [];
  let taken = 0;
  let onCall = () => {};
  return {
    specificationVersion: 'v4',
    provider: 'test',
    modelId: 'puppet',
    supportedUrls: {},
    calls,
    async doStream(options) {
      let controller: ReadableStreamDefaultController;
      const stream = new ReadableStream({
        start(given) {
          controller = given;
        },
      });
      const part = (value) => controller.enqueue(value);
      let isOpen = false;
      calls.push({
        options,
        part,
        say(...deltas: string[]) {
          if (!isOpen) part({ type: 'text-start', id: 't' });
          isOpen = true;
          for (const delta of deltas) part({ type: 'text-delta', id: 't', delta });
        },
        think(text: string) {
          for (const type of ['start', 'delta', 'end']) part({ type: `reasoning-${type}`, id: 'r', delta: text });
        },
        callTool: (toolName: string, input: unknown, toolCallId = 'call') =>
          part({ type: 'tool-call', toolCallId, toolName, input: JSON.stringify(input) }),
        finish(reason = 'stop', usage = USAGE) {
          if (isOpen) part({ type: 'text-end', id: 't' });
          part({ type: 'finish', finishReason: { unified: reason, raw: reason }, usage });
          controller.close();
        },
        draw: (data = 'AQID', mediaType = 'image/png') =>
          part({ type: 'file', mediaType, data: { type: 'data', data } }),
        close: () => controller.close(),
        fail: (error) => controller.error(error),
      });
      onCall();
      return { stream };
    },
    /** The first call that the test has not taken yet. */
    async nextCall() {
      while (calls.length <= taken) await new Promise<void>((resolve) => (onCall = resolve));
      return calls[taken++];
    },
  };
}
