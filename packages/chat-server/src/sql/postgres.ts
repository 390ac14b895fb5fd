import { type Pool, PostgresDriver } from './postgres-driver.ts';
import { SqlConversationStore } from './store.ts';

/** The options of `PostgresConversationStore`. */
export interface PostgresConversationStoreOptions {
  /** A `Pool` of the `pg` package. It stays yours, to use and to end. */
  pool: Pool;
}

/** Keeps conversations in Postgres, for any number of servers. It makes its tables on first use. */
export class PostgresConversationStore extends SqlConversationStore {
  constructor({ pool }: PostgresConversationStoreOptions) {
    // A `Client` has the same methods, but cannot be connected twice.
    if (typeof pool?.totalCount !== 'number') throw new TypeError('PostgresConversationStore needs a Pool of "pg"');
    super(new PostgresDriver(pool));
  }
}
