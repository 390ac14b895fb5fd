export { IDBConversationStore, type IDBConversationStoreOptions } from './conversation-store.ts';
export { createSWHandler, type SWHandlerOptions } from './handler.ts';
export { IDBStreamStore, type IDBStreamStoreOptions } from './stream-store.ts';
