import { parentPort } from 'node:worker_threads';
import { mark } from '@rillmark/core/extras';
import { serveParser } from '@rillmark/core/patch/worker';

serveParser(parentPort, { plugins: [mark] });
