// A browser may refuse its storage, and a server has none. Then only the way back after a reload is lost.

const VERSION = 1;

export interface LastRun {
  id: string;
  /** When it was asked for or joined, as `Date.now()` has it. */
  at: number;
}

const itemOf = (key: string): string => `rillmark-run:${key}`;

export function recallRun(key: string | undefined): LastRun | undefined {
  if (key === undefined) return undefined;
  try {
    const { version, id, at } = JSON.parse(sessionStorage.getItem(itemOf(key)) ?? '');
    return version === VERSION && typeof id === 'string' ? { id, at: Number(at) } : undefined;
  } catch {
    return undefined;
  }
}

/** Without an id, the last run is forgotten. */
export function rememberRun(key: string | undefined, id: string | undefined): void {
  if (key === undefined) return;
  try {
    if (id) sessionStorage.setItem(itemOf(key), JSON.stringify({ version: VERSION, id, at: Date.now() }));
    else sessionStorage.removeItem(itemOf(key));
  } catch {}
}
