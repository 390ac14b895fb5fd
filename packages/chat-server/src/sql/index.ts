export { PostgresConversationStore } from './postgres.ts';
export { SqliteConversationStore } from './sqlite.ts';
