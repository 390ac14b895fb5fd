export type Value = string | number | Uint8Array | null;
export type Row = Record<string, unknown>;

/** SQL, with a parameter between each two pieces. */
export interface Statement {
  pieces: readonly string[];
  values: Value[];
}

/**
 * Yields statements, and is given their rows. It is not an async function, so that SQLite can run it in one go: a second
 * store in the same process would otherwise block the thread, waiting for a lock that only this thread can release.
 */
export type Transaction<Result> = Generator<Statement, Result, Row[]>;

/** All that differs between databases. */
export interface Driver {
  /** The type of a column of bytes. */
  readonly bytesType: string;
  /** Gives a row if there is such a table. */
  findTable(name: string): Statement;
  /** Comes first, and again if it fails. No two run at once, across all servers. */
  setUp(work: Transaction<void>): Promise<void>;
  query(statement: Statement): Promise<Row[]>;
  /** Each statement sees all that was committed before it. */
  transact<Result>(work: Transaction<Result>): Promise<Result>;
}

export function sql(pieces: TemplateStringsArray, ...values: (Value | undefined)[]): Statement {
  return { pieces, values: values.map((value) => value ?? null) };
}
