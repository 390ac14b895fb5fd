/** A `fetch` whose response ends after `length` bytes, which come one at a time. */
export async function cutAfter(pending: Promise<Response>, length: number, isClean = false) {
  const response = await pending;
  const bytes = (await response.bytes()).subarray(0, length).values();
  const body = new ReadableStream({
    pull(controller) {
      const { done, value } = bytes.next();
      if (!done) controller.enqueue(Uint8Array.of(value));
      else if (isClean) controller.close();
      else controller.error(new TypeError('terminated'));
    },
  });
  return new Response(body, response);
}

export const offline = () => Promise.reject(new TypeError('Failed to fetch'));
