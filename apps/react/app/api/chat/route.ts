import {
  APICallError,
  convertToModelMessages,
  createUIMessageStreamResponse,
  isStepCount,
  RetryError,
  safeValidateUIMessages,
  streamText,
  toUIMessageStream,
} from 'ai';
import { listModels } from './models.ts';
import { tools } from './tools.ts';

const MAX_STEPS = 4;

export async function POST(request: Request): Promise<Response> {
  // Another site cannot send this content type without asking, so it cannot spend the API key.
  if (!request.headers.get('content-type')?.startsWith('application/json')) return refuse('The body must be JSON');
  const body = await request.json().catch(() => undefined);
  const model = listModels().find(({ modelId }) => modelId === body?.model);
  if (!model) return refuse('The request must name one of the models on offer');
  const messages = await safeValidateUIMessages({ messages: body.messages });
  if (!messages.success) return refuse('The request must hold a list of chat messages');
  // The SDK would download the address in a file part.
  if (messages.data.some(({ parts }) => parts.some((part) => part.type.endsWith('file')))) {
    return refuse('This chat takes no files');
  }

  const { stream } = streamText({
    model,
    messages: await convertToModelMessages(messages.data, { ignoreIncompleteToolCalls: true }),
    tools: process.env.CHAT_TOOLS === 'off' && model.provider !== 'rillmark' ? undefined : tools,
    stopWhen: isStepCount(MAX_STEPS),
    abortSignal: request.signal,
  });
  return createUIMessageStreamResponse({
    stream: toUIMessageStream({
      stream,
      onError: describe,
      messageMetadata: ({ part }) => (part.type === 'start' ? { model: model.modelId } : undefined),
    }),
    // Compression would hold the events back.
    headers: { 'cache-control': 'no-cache, no-transform' },
  });
}

function refuse(reason: string): Response {
  return new Response(reason, { status: 400 });
}

/** An endpoint's own message may quote the key, so it goes only to the server's log. */
function describe(error: unknown): string {
  const cause = RetryError.isInstance(error) ? error.lastError : error;
  if (!APICallError.isInstance(cause)) return "The model failed. The server's log has the cause.";
  return cause.statusCode ? `The endpoint answered with HTTP ${cause.statusCode}.` : 'The endpoint cannot be reached.';
}
