import { handler, listModelKeys } from '@rillmark/backend';
import { replay } from '@rillmark/samples';
import type { StartMiddleware } from '@solidjs/vite-plugin';

const serveApi: StartMiddleware = ({ request }, next) => {
  const { pathname } = new URL(request.url);
  if (pathname.startsWith('/api/chat/')) return handler.handle(request);
  if (pathname === '/api/models') return listModelKeys();
  return pathname === '/api/replay' ? replay(request) : next();
};

export default serveApi;
