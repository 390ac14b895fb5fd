/** What a request and a run may take. `Infinity` lifts any of them but `leaseMs`. */
export interface Limits {
  /** Of a request's body, beside attachments. Default 1,000,000. */
  bodyBytes: number;
  /** Of one message's attachments together. Default 25,000,000. */
  attachmentBytes: number;
  /** Default 10. */
  attachmentsPerMessage: number;
  /** Of the files that models make for one reply, together. Default 25,000,000. */
  generatedBytes: number;
  /** Of a conversation's messages as JSON, with all branches and without attachments. Default 20,000,000. */
  conversationCharacters: number;
  /** How often one reply or node may ask the model, which is once more after each round of tools. Default 5. */
  maxSteps: number;
  /** Nodes that agents may run for one message, with those of agents inside tools. Default 25. */
  hops: number;
  /** How long an approval can be given. Default 24 hours. */
  approvalMs: number;
  /** Of a prompt, by our estimate. Past it, the oldest turns are left out. Default: as many as the provider takes. */
  promptTokens: number;
  /** Asked of the provider as `maxOutputTokens`, which includes reasoning. Default: the model's own setting. */
  outputTokens: number;
  /** Of a tool's result, as a model sees it. The rest is cut off. Default 100,000. */
  toolResultCharacters: number;
  /** Of a run's events as JSON, whatever the provider sends. Default 8,000,000. */
  logCharacters: number;
  /** From a run's start to its end. Default 15 minutes. */
  runMs: number;
  /** Without any output from the provider or a tool. Default 3 minutes. */
  stallMs: number;
  /** Runs that one owner has going at once. Default 8. */
  runsPerOwner: number;
  /** How long a run outlives a producer that is gone, or a store that is. Default 10 seconds. */
  leaseMs: number;
}

export type SomeLimits = { [Name in keyof Limits]?: number | undefined };

const DEFAULTS: Limits = {
  bodyBytes: 1_000_000,
  attachmentBytes: 25_000_000,
  attachmentsPerMessage: 10,
  generatedBytes: 25_000_000,
  conversationCharacters: 20_000_000,
  maxSteps: 5,
  hops: 25,
  approvalMs: 24 * 60 * 60_000,
  promptTokens: Infinity,
  outputTokens: Infinity,
  toolResultCharacters: 100_000,
  logCharacters: 8_000_000,
  runMs: 15 * 60_000,
  stallMs: 3 * 60_000,
  runsPerOwner: 8,
  leaseMs: 10_000,
};

export function checkWhole(name: string, value: number): number {
  if (Number.isSafeInteger(value) && value > 0) return value;
  throw new RangeError(`${name} must be a whole number above 0, not ${value}`);
}

export function withDefaults(given: SomeLimits = {}): Limits {
  const limits = { ...DEFAULTS };
  for (const [name, value] of Object.entries(given) as [keyof Limits, number | undefined][]) {
    if (!Object.hasOwn(DEFAULTS, name)) throw new TypeError(`There is no limit named "${name}"`);
    if (value === undefined) continue;
    limits[name] = value === Infinity && name !== 'leaseMs' ? value : checkWhole(`limits.${name}`, value);
  }
  return limits;
}

/** How often an idle producer renews its lease, and an idle reader looks at the log and sends a heartbeat. */
export function pulseOf({ leaseMs }: Limits): number {
  return Math.min(1000, leaseMs / 4);
}
