import { type Database, isFull, type Writing } from './database.ts';
import { keyOf, partsOf, type RunRecord } from './schema.ts';

/** Writes, and when the storage is full, tries again without the logs of finished runs. */
export async function writeWithRoom<Value>(
  database: Database,
  work: (transaction: Writing) => Promise<Value>,
): Promise<Value> {
  try {
    return await database.write(work);
  } catch (error) {
    if (!isFull(error) || !(await dropRuns(database, isFinished))) throw error;
    return database.write(work);
  }
}

/** Gives whether there were any. */
export function dropRuns(database: Database, isUnwanted: (run: RunRecord) => boolean): Promise<boolean> {
  const drop = async (transaction: Writing): Promise<boolean> => {
    const [runs, batches] = [transaction.objectStore('runs'), transaction.objectStore('batches')];
    const keys = (await runs.getAll()).filter(isUnwanted).map(keyOf);
    await Promise.all(keys.flatMap((key) => [runs.delete(key), batches.delete(partsOf(key))]));
    return keys.length > 0;
  };
  return database.write(drop, ['runs', 'batches']);
}

/** A producer tries for a little longer than its lease, and would fill the storage again with a log that it had lost. */
function isFinished({ renewedAt, leaseMs }: RunRecord): boolean {
  return Date.now() >= renewedAt + 2 * leaseMs;
}
