// Each store connects on first use, so a build that loads this file opens nothing.
import type { ConversationStore, StreamStore } from '@rillmark/chat-server';
import { RedisStreamStore } from '@rillmark/chat-server/redis';
import { PostgresConversationStore, SqliteConversationStore } from '@rillmark/chat-server/sql';
import { Pool } from 'pg';

const { REDIS_URL, DATABASE_URL, CHAT_DATA } = process.env;

/** Without Redis, the handler keeps runs in memory. */
export const runStore: StreamStore | undefined = REDIS_URL ? new RedisStreamStore({ url: REDIS_URL }) : undefined;

export const conversationStore: ConversationStore = DATABASE_URL
  ? new PostgresConversationStore({ pool: new Pool({ connectionString: DATABASE_URL }) })
  : new SqliteConversationStore({ path: CHAT_DATA || '.data/chat.sqlite' });
