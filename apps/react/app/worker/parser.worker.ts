import { serveParser } from '@rillmark/core/patch/worker';

serveParser(self);
