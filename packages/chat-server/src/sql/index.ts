export { PostgresConversationStore, type PostgresConversationStoreOptions } from './postgres.ts';
export { SqliteConversationStore, type SqliteConversationStoreOptions } from './sqlite.ts';
