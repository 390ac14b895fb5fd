// What the apps' pages on the chat kit have in common.

export const FIRST_PROMPT = 'Give me the tour';

export const ASK_HINT =
  'Reload the page or go offline in the middle of an answer. The replay models answer with the sample that you name, such as tables, code or math.';

const STATUS_LINES: Record<string, string> = {
  idle: 'Nothing asked yet.',
  streaming: 'Writing…',
  resuming: 'Reconnecting…',
  stopped: 'Stopped. The answer goes on, on the server.',
  done: 'Done.',
  error: 'Failed.',
};

const ENDING_LINES: Record<string, string> = {
  aborted: 'Aborted.',
  length: 'Cut off at the limit of tokens.',
  'content-filter': "Cut off by the provider's filter.",
};

export function statusLine(status: string, finishReason = ''): string {
  return ENDING_LINES[finishReason] ?? STATUS_LINES[status];
}

/** Without the list, a page still works on the server's default. */
export function fetchModelKeys(): Promise<string[]> {
  return fetch('/api/models')
    .then((response) => (response.ok ? response.json() : []))
    .catch(() => []);
}
