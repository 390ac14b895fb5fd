import type { Endpoint } from './endpoint.ts';

export function completionsUrlOf({ address }: Endpoint): string {
  return `${address}/chat/completions`;
}

/** The only request that carries the key. It has no other header for CORS to refuse, and follows no redirect. */
export function post(endpoint: Endpoint, { body, signal }: RequestInit = {}): Promise<Response> {
  const headers = new Headers({ 'content-type': 'application/json' });
  if (endpoint.key) headers.set('authorization', `Bearer ${endpoint.key}`);
  return fetch(completionsUrlOf(endpoint), {
    method: 'POST',
    headers,
    body,
    signal,
    redirect: 'manual',
    credentials: 'omit',
    referrerPolicy: 'no-referrer',
  });
}
