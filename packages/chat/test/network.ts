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

/** Delays requests, and loses some of them, of their responses, and of their bodies' ends. */
export function badNetwork(site, pick) {
  return async (url, init) => {
    await new Promise((resolve) => setTimeout(resolve, pick(3) * 40));
    const fate = pick(8);
    if (fate === 0) return offline();
    const response = await site.fetch(url, init);
    if (fate === 1) return offline();
    if (fate > 4 || response.status !== 200) return response;
    let left = pick(400);
    const transform = (bytes, output) => {
      output.enqueue(bytes.subarray(0, left));
      left -= bytes.length;
      if (left <= 0) output.terminate();
    };
    return new Response(response.body.pipeThrough(new TransformStream({ transform })), response);
  };
}
