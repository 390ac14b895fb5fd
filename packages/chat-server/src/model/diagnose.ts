// Providers have no classes of errors, only statuses and wordings.
import type { ChatErrorReason } from '@rillmark/chat';
import { RetryError } from 'ai';
import { OverBudget } from '../prompt/prompter.ts';
import type { Complaint } from '../prompt/refit.ts';

/** A model's stream has ended before the model did. */
export class StreamCut extends Error {
  constructor() {
    super("The model's stream ended without a reason");
  }
}

export interface Diagnosis {
  reason: ChatErrorReason | undefined;
  /** Set if another prompt may be taken. */
  complaint: Complaint | undefined;
  /** Whether the same request may well work a little later. */
  isPassing: boolean;
  /** How long the provider asks us to wait. */
  retryAfterMs: number | undefined;
}

const anyOf = (...wordings: string[]): RegExp => new RegExp(wordings.join('|'), 'i');

const QUOTA = anyOf(
  'insufficient[_ ](quota|balance|credits|funds)',
  'credit balance',
  'billing_',
  'spend(ing)? limit',
  'usage limits',
  'PerDay',
);
const KEY = anyOf(
  'api.?key (not valid|expired|invalid|is missing)',
  '(incorrect|invalid) (x-)?api.?key',
  'unauthenticated',
);
const TOO_MANY_TOKENS = anyOf(
  '(prompt|input) is too long',
  'context.(window|length|size).(has been )?exceeded',
  'maximum (context|prompt|model) length',
  'exceeds? (the )?(available )?context',
  'input token count.{0,40}exceeds',
  'reduce the length',
  'too many (input )?tokens',
);
const TOO_MANY_BYTES = anyOf('request_too_large', 'payload size exceeds');
const CONTENT = anyOf(
  'content.(filter|policy|management)',
  'invalid_prompt',
  'usage polic',
  'prohibited_content',
  'flagged',
);
const IMAGES = /\b(images?|image_url|multi-?modal|vision)\b/i;
const FILES = /\b(files?|pdfs?|documents?|audio|video|media)\b/i;
const UNSUPPORTED = anyOf('not support', 'unsupported');
const CUT = anyOf('terminated', 'socket', 'ECONNRESET', 'network error', 'without a finish');
const UNREACHABLE = anyOf('cannot connect', 'fetch failed', 'failed to fetch');
/** A provider's package refuses by itself what it cannot put into a request. */
const UNSENDABLE =
  /^AI_(UnsupportedFunctionality|InvalidPrompt|InvalidArgument|TypeValidation|Download|MissingToolResults)Error$/;

export function diagnose(thrown: unknown): Diagnosis {
  const error = Object(RetryError.isInstance(thrown) ? thrown.lastError : thrown);
  // A gateway's error has the response in its cause.
  const cause = Object(error.cause);
  const status: number = error.statusCode ?? cause.statusCode ?? 0;
  const words = [error.message, error.code, error.responseBody ?? cause.responseBody, cause.message]
    .map((text) => String(text ?? '').slice(0, 4000))
    .join(' ');
  const reason = reasonOf(error, status, words);
  const mayPass = reason === 'rate-limit' || reason === 'provider-down' || reason === 'stream-cut';
  return {
    reason,
    complaint: complaintOf(reason, status, words),
    isPassing: mayPass && error.isRetryable === true,
    retryAfterMs: mayPass ? waitOf(error.responseHeaders ?? cause.responseHeaders ?? {}, words) : undefined,
  };
}

/** The status is 0 where there was no response. */
function reasonOf(error: Error, status: number, words: string): ChatErrorReason | undefined {
  if (error instanceof StreamCut) return 'stream-cut';
  if (error instanceof OverBudget) return 'prompt-too-long';
  if (status === 402 || QUOTA.test(words)) return 'quota';
  // A limit on tokens a minute may be worded like a full window, and by Google like a quota.
  if (status === 429) return /current quota/.test(words) && !/RESOURCE_EXHAUSTED/.test(words) ? 'quota' : 'rate-limit';
  if (status === 413 || TOO_MANY_BYTES.test(words) || TOO_MANY_TOKENS.test(words)) return 'prompt-too-long';
  if (status < 500 && CONTENT.test(words)) return 'content-refused';
  if (status === 401 || status === 403 || KEY.test(words)) return 'key-refused';
  if (isAboutFiles(status, words)) return 'file-refused';
  if (status >= 500 || status === 408 || status === 409 || UNREACHABLE.test(words)) return 'provider-down';
  if (status >= 400 || UNSENDABLE.test(error.name)) return 'request-refused';
  return CUT.test(words) ? 'stream-cut' : undefined;
}

function isAboutFiles(status: number, words: string): boolean {
  // llama.cpp answers an image with a 500.
  if (UNSUPPORTED.test(words) || (status >= 400 && status < 500)) return IMAGES.test(words) || FILES.test(words);
  // Without a response, a file may as well be one of the server's own.
  return status === 0 && IMAGES.test(words);
}

function complaintOf(reason: ChatErrorReason | undefined, status: number, words: string): Complaint | undefined {
  if (reason === 'prompt-too-long') return status === 413 || TOO_MANY_BYTES.test(words) ? 'bytes' : 'tokens';
  if (reason === 'rate-limit') return /request too large/i.test(words) ? 'tokens-a-minute' : undefined;
  if (reason === 'file-refused') return 'files';
  // A 404 is about the model's name, unless OpenAI lacks an item that an app has asked it to store.
  return reason === 'request-refused' && (status !== 404 || /item with id/i.test(words)) ? 'unknown' : undefined;
}

function waitOf(headers: Record<string, string | undefined>, words: string): number | undefined {
  const after = headers['retry-after'] ?? '';
  // Google has it in the body.
  const seconds = /"retryDelay":\s*"([\d.]+)s"/.exec(words)?.[1] ?? after;
  const waits = [
    Number.parseFloat(headers['retry-after-ms'] ?? ''),
    Number.parseFloat(seconds) * 1000,
    Date.parse(after) - Date.now(),
  ];
  const ms = waits.find(Number.isFinite);
  return ms === undefined ? undefined : Math.max(Math.ceil(ms), 0);
}
