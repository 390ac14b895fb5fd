import { createStreamHandler } from '@rillmark/chat-server';
import { puppetModel } from './model.ts';

export const ID = '0123456789abcdef0123456789abcdef';

/** A handler with two models, and ways to call it. The owner is the `x-user` header. */
export function createSite(options = {}) {
  const [fast, smart] = [puppetModel(), puppetModel()];
  const errors = [];
  const { handle } = createStreamHandler({
    models: { fast, smart },
    authorize: (request) => request.headers.get('x-user'),
    onError: (error) => errors.push(error),
    ...options,
  });
  const fetch = (path: string, init: RequestInit = {}) => {
    const headers = { 'x-user': 'ada', ...Object.fromEntries(new Headers(init.headers)) };
    return handle(new Request(new URL(path, 'http://app.test'), { ...init, headers }));
  };
  const post = (path: string, body: unknown, headers = {}) =>
    fetch(`/api/chat${path}`, {
      method: 'POST',
      body: JSON.stringify(body),
      headers: { 'content-type': 'application/json', ...headers },
    });
  return {
    fast,
    smart,
    errors,
    handle,
    fetch,
    post,
    start: (body = {}, headers = {}) => post('/runs', { id: ID, prompt: 'Hi', ...body }, headers),
    read: (headers = {}) => fetch(`/api/chat/runs/${ID}`, { headers }),
    abort: (headers = {}) => post(`/runs/${ID}/abort`, {}, headers),
  };
}

/** A whole response's events, each with its `cursor`. */
export async function eventsOf(response: Response | Promise<Response>) {
  const body = await (await response).text();
  return [...body.matchAll(/^(?:id: (\d+)\n)?data: (\{.*)\n\n/gm)].map(([, id, data]) => ({
    ...JSON.parse(data),
    cursor: id && Number(id),
  }));
}

export const textOf = (events) => events.map((event) => (event.type === 'text-delta' ? event.delta : '')).join('');

export async function refusalOf(pending: Response | Promise<Response>) {
  const response = await pending;
  return { status: response.status, ...(await response.json()).error };
}
