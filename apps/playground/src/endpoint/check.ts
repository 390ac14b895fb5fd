import { type Endpoint, EndpointProblem, isUnencrypted } from './endpoint.ts';
import { completionsUrlOf, post } from './request.ts';

const MAX_QUOTE_LENGTH = 300;
const ADDRESS_HINT = 'The address usually ends in /v1.';

/** Asks the model for a word, as the chat would, and hangs up once it starts. Rejects with an `EndpointProblem`. */
export async function checkEndpoint(endpoint: Endpoint, signal?: AbortSignal): Promise<void> {
  const body = JSON.stringify({
    model: endpoint.model,
    messages: [{ role: 'user', content: 'Say OK.' }],
    stream: true,
  });
  const response = await post(endpoint, { body, signal }).catch(async () => {
    throw await explainSilence(endpoint, signal);
  });
  if (!response.ok) throw await explainRefusal(endpoint, response);
  response.body?.cancel().catch(() => {});
  // A site's front page, or a server that cannot stream.
  if (/html|application\/json/.test(response.headers.get('content-type') ?? '')) {
    throw new EndpointProblem(
      'address',
      `${completionsUrlOf(endpoint)} answered, but not with a model’s stream. ${ADDRESS_HINT}`,
    );
  }
}

/** A browser does not say why a request failed. One that needs no CORS, and has no key, shows if anyone is there. */
async function explainSilence(endpoint: Endpoint, signal: AbortSignal | undefined): Promise<EndpointProblem> {
  const { host } = new URL(endpoint.address);
  if (location.protocol === 'https:' && isUnencrypted(endpoint.address)) {
    return new EndpointProblem('address', 'A browser lets no https:// page call an http:// address. Use https://.');
  }
  try {
    await fetch(completionsUrlOf(endpoint), { method: 'HEAD', mode: 'no-cors', credentials: 'omit', signal });
  } catch {
    return new EndpointProblem(
      'address',
      `${host} could not be reached. Check the address, that the server is running, and that the browser lets this site connect to it.`,
    );
  }
  return new EndpointProblem(
    'address',
    `${host} is there, but does not let this page read its answer (CORS). It has to allow the origin ${location.origin}, with the headers Authorization and Content-Type. Some providers also answer a wrong key or path in this way.`,
  );
}

async function explainRefusal(endpoint: Endpoint, response: Response): Promise<EndpointProblem> {
  const { host } = new URL(endpoint.address);
  const { status, type } = response;
  if (type === 'opaqueredirect' || (status >= 300 && status < 400)) {
    return new EndpointProblem(
      'address',
      `${host} redirects to another address, where the key is not sent. Enter that address instead.`,
    );
  }
  const quote = await quoteOf(response, endpoint.key);
  const problem = (field: keyof Endpoint, what: string, advice: string): EndpointProblem =>
    new EndpointProblem(field, `${what} (HTTP ${status}). ${advice}${quote && ` It said: “${quote}”`}`);

  if (status === 401 || status === 403) {
    return endpoint.key
      ? problem('key', `${host} refused the key`, 'Check that it is whole, still valid, and for this provider.')
      : problem('key', `${host} asks for a key`, 'Enter one.');
  }
  if (status === 402 || status === 429) {
    return problem('key', `${host} takes no more requests for now`, 'Check your credit and your limits there.');
  }
  if (status >= 500) return problem('address', `${host} has a fault of its own`, 'Try again later.');
  if ((status === 404 || status === 405) && !/model/i.test(quote)) {
    return problem('address', `There is no chat API at ${completionsUrlOf(endpoint)}`, ADDRESS_HINT);
  }
  return problem('model', `${host} refused the request`, 'Check the name of the model.');
}

/** The provider's own words, which may repeat the key. */
async function quoteOf(response: Response, key: string): Promise<string> {
  const body = await response.json().catch(() => undefined);
  const words = [body?.error?.message, body?.error, body?.message].find((value) => typeof value === 'string') ?? '';
  return (key ? words.replaceAll(key, '[your key]') : words).slice(0, MAX_QUOTE_LENGTH);
}
