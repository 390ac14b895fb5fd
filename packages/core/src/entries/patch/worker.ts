export { serveParser } from '../../patch/worker.ts';
