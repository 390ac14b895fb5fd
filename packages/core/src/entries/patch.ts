export { WorkerParser, type WorkerParserOptions } from '../patch/client.ts';
export { PatchWriter } from '../patch/diff.ts';
export { type Patch, PatchError } from '../patch/format.ts';
export type { WorkerPort } from '../patch/messages.ts';
export { decodePatches, encodePatch } from '../patch/ndjson.ts';
export { PatchStore } from '../patch/store.ts';
