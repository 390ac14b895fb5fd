export { IDBConversationStore } from './conversation-store.ts';
export { createSWHandler, type SWHandlerOptions } from './handler.ts';
export { IDBStreamStore } from './stream-store.ts';
