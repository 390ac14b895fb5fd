export { anonymous } from './anonymous.ts';
export { createStreamHandler, type StreamHandler } from './handler.ts';
export type { Limits } from './limits.ts';
export { defineModels } from './models.ts';
export type { Authorize, StreamHandlerOptions } from './options.ts';
export type { Batch, Lease, LogPage, Receipt, RunKey, StreamStore } from './store/contract.ts';
export { MemoryStreamStore, type MemoryStreamStoreOptions } from './store/memory.ts';
