import type { Fields } from '../common/json.ts';
import { Conversation } from '../conversation/conversation.ts';
import { eventStream } from '../http/event-stream.ts';
import { readObject } from '../http/request.ts';
import type { FileUrl } from '../prompt/input/history.ts';
import type { RunContext } from '../run/context.ts';
import { LogReader } from '../run/reader.ts';
import type { StreamHandlerOptions } from './options.ts';

/** A request whose owner is known, and the handler that it has come to. */
export interface Call {
  request: Request;
  owner: string;
  /** The ids in its path. */
  ids: string[];
  responseHeaders: Headers;
  /** Without a slash at its end. */
  prefix: string;
  context: RunContext;
  options: StreamHandlerOptions;
}

export function conversationOf({ owner, ids, context }: Call, id: string = ids[0]): Conversation {
  return new Conversation({ owner, id }, context);
}

export function fileUrlIn({ key }: Conversation, { prefix }: Call): FileUrl {
  return (messageId, index) => `${prefix}/conversations/${key.id}/files/${messageId}/${index}`;
}

export function readBody({ request, context }: Call): Promise<Fields> {
  return readObject(request, context.limits.bodyBytes);
}

export function readBodyIfAny({ request, context }: Call): Promise<Fields> {
  return readObject(request, context.limits.bodyBytes, { mayBeEmpty: true });
}

export function json(value: object, { responseHeaders: headers }: Call): Response {
  headers.set('cache-control', 'no-store');
  headers.set('x-content-type-options', 'nosniff');
  return Response.json(value, { headers });
}

export function noContent({ responseHeaders: headers }: Call): Response {
  headers.set('cache-control', 'no-store');
  return new Response(null, { status: 204, headers });
}

/** All events of a run that is known to exist. */
export function wholeRun(id: string, { owner, context, responseHeaders }: Call): Response {
  return eventStream(new LogReader(context, { owner, id }, 0), responseHeaders);
}
