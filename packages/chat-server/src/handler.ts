import { Refusal } from './http/refusal.ts';
import { refuseCrossSite, requireJson } from './http/request.ts';
import { withDefaults } from './limits.ts';
import { defineModels } from './models.ts';
import type { StreamHandlerOptions } from './options.ts';
import { ROUTES } from './routes/table.ts';
import type { RunContext } from './run/context.ts';
import { MemoryStreamStore } from './store/memory.ts';
import { MemoryConversationStore } from './store/memory-conversations.ts';

const METHODS = ['GET', 'POST'] as const;

/** What SvelteKit, Solid and Nuxt give a route. */
type RequestEvent = { request: Request } | { req: Request };

/** The routes of the chat kit. */
export interface StreamHandler {
  /** Answers a request, or a framework's event that holds one. It works unbound, and never rejects. */
  handle: {
    (event: RequestEvent): Promise<Response>;
    (request: Request): Promise<Response>;
  };
}

/** Makes the routes of runs and conversations. A run goes on when its readers leave. */
export function createStreamHandler(options: StreamHandlerOptions): StreamHandler {
  if (typeof options.authorize !== 'function') {
    throw new TypeError('createStreamHandler needs authorize: a function that names the user, or anonymous()');
  }
  if (typeof options.models !== 'function') defineModels(options.models ?? {});
  const prefix = (options.prefix ?? '/api/chat').replace(/^\/*/, '/').replace(/\/$/, '');
  const context: RunContext = {
    store: options.store ?? new MemoryStreamStore(),
    conversations: options.conversation ?? new MemoryConversationStore(),
    limits: withDefaults(options.limits),
    report(error) {
      // A failing logger must not take a run with it.
      (async () => (options.onError ?? console.error)(error))().catch(console.error);
    },
    waitUntil(work) {
      try {
        options.waitUntil?.(work);
      } catch (error) {
        context.report(error);
      }
    },
  };

  async function serve(request: Request, responseHeaders: Headers): Promise<Response> {
    const { pathname } = new URL(request.url);
    const path = pathname.slice(prefix.length);
    const route = pathname.startsWith(prefix) && ROUTES.find((route) => route.path.test(path));
    if (!route) throw new Refusal('not-found', `There is no such route. The handler's prefix is "${prefix}"`);
    const method = METHODS.find((method) => method === request.method);
    const serveRoute = method && route[method];
    if (!serveRoute) {
      const allowed = METHODS.filter((method) => route[method]);
      responseHeaders.set('allow', allowed.join(', '));
      throw new Refusal('bad-request', `The method must be ${allowed.join(' or ')}`, { status: 405 });
    }
    refuseCrossSite(request);
    if (method === 'POST') requireJson(request);

    const owner = await options.authorize(request, responseHeaders);
    if (!owner) throw new Refusal('unauthorized', 'You are not signed in');
    // `true` or an object would make all users one owner.
    if (typeof owner !== 'string') throw new TypeError(`authorize must give a string or null, not ${typeof owner}`);
    const ids = route.path.exec(path)?.slice(1) ?? [];
    return serveRoute({ request, owner, ids, responseHeaders, prefix, context, options });
  }

  async function handle(given: Request | RequestEvent): Promise<Response> {
    const responseHeaders = new Headers();
    try {
      return await serve(requestOf(given), responseHeaders);
    } catch (cause) {
      const refusal = cause instanceof Refusal ? cause : new Refusal('server', 'The server failed', { cause });
      if (refusal.status >= 500) context.report(refusal.cause);
      return refusal.toResponse(responseHeaders);
    }
  }

  return { handle };
}

function requestOf(given: Request | RequestEvent): Request {
  const request = 'request' in given ? given.request : 'req' in given ? given.req : given;
  if (typeof request.headers?.get === 'function') return request;
  throw new TypeError("handle takes a web Request. For one of Node's, use toNodeListener");
}
