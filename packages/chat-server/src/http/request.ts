import { Refusal } from './refusal.ts';

/** Another site's page could otherwise spend a visitor's cookie. */
export function refuseCrossSite(request: Request): void {
  const site = request.headers.get('sec-fetch-site');
  if (site ? site === 'cross-site' : hasForeignOrigin(request)) {
    throw new Refusal('forbidden', 'Requests from another site are refused');
  }
}

/** Over plain HTTP, browsers do not say how the sites relate. */
function hasForeignOrigin({ headers, url }: Request): boolean {
  const origin = headers.get('origin');
  if (origin === null) return false;
  const hosts = [new URL(url).host, headers.get('host'), headers.get('x-forwarded-host')];
  const name = hostnameOf(origin);
  return !name || !hosts.some((host) => host && hostnameOf(`http://${host}`) === name);
}

function hostnameOf(address: string): string | undefined {
  return URL.canParse(address) ? new URL(address).hostname : undefined;
}

/** A form cannot send this content type, and a script on another origin must ask first. */
export function requireJson({ headers }: Request): void {
  if (!/^application\/json\s*(?:;|$)/i.test(headers.get('content-type') ?? '')) {
    throw new Refusal('bad-request', 'The content type must be application/json', { status: 415 });
  }
}

export async function readObject(request: Request, maxBytes: number): Promise<Record<string, unknown>> {
  let value: unknown;
  try {
    value = JSON.parse(await readText(request, maxBytes));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    // SvelteKit has a lower limit of its own, and breaks off the body at it.
    if (Object(error).status === 413) throw new Refusal('too-large', 'The request is larger than the server allows');
    throw new Refusal('bad-request', 'The body is not JSON in UTF-8');
  }
  if (value && typeof value === 'object' && !Array.isArray(value)) return value as Record<string, unknown>;
  throw new Refusal('bad-request', 'The body must be a JSON object');
}

async function readText({ headers, body }: Request, maxBytes: number): Promise<string> {
  const tooLarge = (): Refusal => new Refusal('too-large', `The request is larger than ${maxBytes} bytes`);
  if (Number(headers.get('content-length')) > maxBytes) throw tooLarge();
  if (!body) return '';
  const reader = body.getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  for (let bytes = 0; ; ) {
    const { done, value } = await reader.read();
    if (done) return text + decoder.decode();
    bytes += value.length;
    // The rest is left unread. Some servers would take a cancelled body for a reason to drop the refusal.
    if (bytes > maxBytes) throw tooLarge();
    text += decoder.decode(value, { stream: true });
  }
}

/** How many of a run's events the client has. */
export function cursorOf({ headers }: Request): number {
  const cursor = headers.get('last-event-id') || '0';
  if (/^\d{1,12}$/.test(cursor)) return Number(cursor);
  throw new Refusal('bad-request', 'Last-Event-ID must be the id of an event');
}
