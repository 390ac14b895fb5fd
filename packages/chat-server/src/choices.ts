import type { LanguageModel } from 'ai';
import { Refusal } from './http/refusal.ts';
import { isId, randomId } from './ids.ts';
import type { ByOwner, StreamHandlerOptions } from './options.ts';

/** All that a client's request decides about a run. */
export interface Question {
  id: string;
  prompt: string;
  model: LanguageModel;
  system: string | undefined;
}

type Fields = Record<string, unknown>;

/** Checks a request's body, and looks up its keys in the server's own maps. Other fields are dropped. */
export async function toQuestion(body: Fields, owner: string, options: StreamHandlerOptions): Promise<Question> {
  const id = body.id ?? randomId();
  if (!isId(id)) throw new Refusal('bad-request', '"id" must be 32 lower-case hexadecimal digits');
  const prompt = textField(body, 'prompt');
  if (!prompt?.trim()) throw new Refusal('bad-request', '"prompt" must have some text');

  const model = choose('model', await forOwner(options.models, owner), textField(body, 'model'));
  if (!model) throw new Refusal('forbidden', 'You may not use any model');
  return { id, prompt, model, system: await chooseSystem(textField(body, 'system'), owner, options) };
}

async function chooseSystem(
  asked: string | undefined,
  owner: string,
  { system, allowSystemText }: StreamHandlerOptions,
): Promise<string | undefined> {
  const own = (await forOwner(system, owner)) ?? {};
  const named = typeof own === 'string' ? {} : own;
  if (asked === undefined && typeof own === 'string') return own;
  if (asked !== undefined && allowSystemText && !Object.hasOwn(named, asked)) return asked;
  return choose('system', named, asked);
}

function choose<Value>(field: string, named: Readonly<Record<string, Value>>, key?: string): Value | undefined {
  if (key === undefined) return Object.values(named)[0];
  if (Object.hasOwn(named, key)) return named[key];
  const keys = Object.keys(named).join(', ') || 'it has none';
  throw new Refusal('bad-request', `"${field}" must be one of the server's keys: ${keys}`);
}

function textField(body: Fields, name: string): string | undefined {
  const value = body[name] ?? undefined;
  if (value === undefined || typeof value === 'string') return value;
  throw new Refusal('bad-request', `"${name}" must be a string`);
}

async function forOwner<Value>(value: ByOwner<Value>, owner: string): Promise<Value> {
  return typeof value === 'function' ? (value as (owner: string) => Value)(owner) : value;
}
