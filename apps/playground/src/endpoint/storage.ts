// In IndexedDB, since a service worker has no `localStorage`. docs/playground.md describes the format.
import { type IDBPDatabase, openDB } from 'idb';
import { type Endpoint, tidyAddress } from './endpoint.ts';

export interface Saved {
  endpoint?: Endpoint;
  /** Something is stored, perhaps with a key in it, but it is damaged or of a later version. */
  isUnreadable?: boolean;
}

const DATABASE = 'rillmark-playground';
const STORE = 'settings';
const RECORD = 'endpoint';
const VERSION = 1;
const CHANNEL = 'rillmark-playground-endpoint';

export function readSaved(stored: unknown): Saved {
  if (stored === undefined) return {};
  const { version, address, key, model } = Object(stored);
  const isWhole = [address, key, model].every((value) => typeof value === 'string') && tidyAddress(address) !== '';
  return version === VERSION && isWhole ? { endpoint: { address, key, model } } : { isUnreadable: true };
}

export function loadEndpoint(): Promise<Saved> {
  return withDatabase((database) => database.get(STORE, RECORD)).then(readSaved, () => ({ isUnreadable: true }));
}

export function saveEndpoint(endpoint: Endpoint): Promise<void> {
  return change((database) => database.put(STORE, { version: VERSION, ...endpoint }, RECORD));
}

export function forgetEndpoint(): Promise<void> {
  return change((database) => database.delete(STORE, RECORD));
}

/** Hears of a change in any tab, this one too. Gives a function that stops it. */
export function onEndpointChange(listener: () => void): () => void {
  const channel = new BroadcastChannel(CHANNEL);
  channel.onmessage = listener;
  return () => channel.close();
}

async function change(write: (database: IDBPDatabase) => Promise<unknown>): Promise<void> {
  await withDatabase(write);
  const channel = new BroadcastChannel(CHANNEL);
  channel.postMessage(null);
  channel.close();
}

/** No connection stays open, so none can hold up another tab's upgrade. */
async function withDatabase<Result>(use: (database: IDBPDatabase) => Promise<Result>): Promise<Result> {
  const database = await openDB(DATABASE, 1, { upgrade: (created) => void created.createObjectStore(STORE) });
  try {
    return await use(database);
  } finally {
    database.close();
  }
}
