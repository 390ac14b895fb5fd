import type { Addition, ConversationKey, StoredFile } from '../store/conversation-contract.ts';
import { type Statement, sql, type Transaction } from './driver.ts';

export function* add(
  { owner, id }: ConversationKey,
  { parentId, messages, files, preview, at }: Addition,
): Transaction<'added' | 'no-parent' | 'exists'> {
  // Writing the conversation's row locks it. So additions are committed in the order of their ordinals, which a sequence
  // would not promise, and a delete comes wholly before or after.
  const [locked] = yield parentId === undefined
    ? sql`
        insert into rillmark_conversations (owner, id, preview, message_count, updated_at)
        values (${owner}, ${id}, ${preview}, 0, ${at})
        on conflict (owner, id) do update set message_count = rillmark_conversations.message_count
        returning message_count`
    : lock({ owner, id });

  function* has(messageId: string): Transaction<boolean> {
    const rows = yield sql`
      select 1 from rillmark_messages where owner = ${owner} and conversation_id = ${id} and id = ${messageId}`;
    return rows.length > 0;
  }
  if (!locked || (parentId !== undefined && !(yield* has(parentId)))) return 'no-parent';
  for (const message of messages) if (yield* has(message.id)) return 'exists';

  let count = Number(locked.message_count);
  for (const message of messages) {
    yield sql`
      insert into rillmark_messages (owner, conversation_id, id, ordinal, body)
      values (${owner}, ${id}, ${message.id}, ${++count}, ${message.body})`;
  }
  for (const file of files) yield insertFile({ owner, id }, file);
  yield sql`
    update rillmark_conversations set head_id = ${messages.at(-1)?.id}, message_count = ${count}, updated_at = ${at}
    where owner = ${owner} and id = ${id}`;
  return 'added';
}

export function* addFile(key: ConversationKey, file: StoredFile): Transaction<boolean> {
  const [locked] = yield lock(key);
  if (locked) yield insertFile(key, file);
  return !!locked;
}

function lock({ owner, id }: ConversationKey): Statement {
  return sql`
    update rillmark_conversations set message_count = message_count where owner = ${owner} and id = ${id}
    returning message_count`;
}

function insertFile({ owner, id }: ConversationKey, file: StoredFile): Statement {
  return sql`
    insert into rillmark_files (owner, conversation_id, id, bytes) values (${owner}, ${id}, ${file.id}, ${file.bytes})
    on conflict do nothing`;
}
