/**
 * The same response, whose body hears of a cancel in a task of its own. WebKit's worker stops answering if a run's
 * model call is aborted inside the cancel, as a completion's is.
 */
export function withLateCancel(response: Response): Response {
  const reader = response.body?.getReader();
  if (!reader) return response;
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller): Promise<void> {
        const { done, value } = await reader.read();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: () => void setTimeout(() => reader.cancel().catch(() => {})),
    },
    { highWaterMark: 0 },
  );
  return new Response(body, response);
}
