export { WorkerParser, type WorkerParserOptions } from './client.ts';
export { PatchWriter } from './diff.ts';
export { type Patch, PatchError } from './format.ts';
export type { WorkerPort } from './messages.ts';
export { decodePatches, encodePatch } from './ndjson.ts';
export { PatchStore } from './store.ts';
