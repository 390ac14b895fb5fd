import type { IncomingMessage, ServerResponse } from 'node:http';
import { createRequestListener } from '@remix-run/node-fetch-server';
import type { StreamHandler } from '../handler.ts';

/** Makes a handler a listener for `node:http`, or a route for Express. Nothing may have read the request's body. */
export function toNodeListener(handler: StreamHandler): (request: IncomingMessage, response: ServerResponse) => void {
  const listener = createRequestListener((request) => handler.handle(request));
  return (request: IncomingMessage & { originalUrl?: string }, response) => {
    // Express and Connect cut off the path at which they mount a listener.
    request.url = request.originalUrl ?? request.url;
    listener(request, response);
  };
}
