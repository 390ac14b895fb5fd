import { replay } from '@rillmark/samples';
import type { StartMiddleware } from '@solidjs/vite-plugin';

const serveReplay: StartMiddleware = ({ request }, next) =>
  new URL(request.url).pathname === '/api/replay' ? replay(request) : next();

export default serveReplay;
