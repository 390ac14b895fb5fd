import type { LanguageModel, ToolSet } from 'ai';
import type { AgentGraph } from '../agent/graph.ts';
import type { Fields } from '../common/json.ts';
import type { Limits } from '../common/limits.ts';
import { Refusal } from '../common/refusal.ts';
import { countField, textField, textsField } from '../http/fields.ts';
import type { ChosenModel } from '../reply/author.ts';
import type { ByOwner, StreamHandlerOptions } from './options.ts';

// A request's body names keys, which are looked up in the server's own maps. Nothing else of it reaches a provider.

export interface ModelChoice {
  model: LanguageModel;
  modelKey: string;
}

export async function chooseAll(
  body: Fields,
  owner: string,
  options: StreamHandlerOptions,
  limits: Limits,
): Promise<ChosenModel> {
  const toolset = textField(body, 'toolset');
  const maxSteps = countField(body, 'maxSteps');
  const { model, modelKey } = await chooseModel(body, owner, options);
  const system = await chooseSystem(body, owner, options);
  const tools =
    toolset === undefined ? undefined : choose('toolset', (await forOwner(options.toolsets, owner)) ?? {}, toolset);
  const pageTools = choosePageTools(body, [tools]);
  const choices = { model: modelKey, system: textField(body, 'system'), toolset, maxSteps, pageTools };
  return {
    model,
    modelKey,
    system,
    tools,
    pageTools,
    maxSteps: Math.min(maxSteps ?? Infinity, limits.maxSteps),
    choices,
  };
}

/** Of the tools that the page says it can run, those that the server declares. */
export function choosePageTools(body: Fields, toolsets: readonly (ToolSet | undefined)[]): string[] | undefined {
  const named = textsField(body, 'pageTools');
  return named && toolsets.flatMap((tools) => Object.keys(tools ?? {})).filter((name) => named.includes(name));
}

export async function chooseModel(body: Fields, owner: string, options: StreamHandlerOptions): Promise<ModelChoice> {
  const { model, modelKey } = await chooseAnyModel(body, owner, options);
  if (!model) throw new Refusal('forbidden', 'You may not use any model');
  return { model, modelKey };
}

/** For an agent, which may have models of its own. */
export async function chooseAnyModel(
  body: Fields,
  owner: string,
  options: StreamHandlerOptions,
): Promise<{ model: LanguageModel | undefined; modelKey: string }> {
  const models = await forOwner(options.models, owner);
  const asked = textField(body, 'model');
  return { model: choose('model', models, asked), modelKey: asked ?? Object.keys(models)[0] };
}

export async function chooseAgent(
  body: Fields,
  owner: string,
  options: StreamHandlerOptions,
): Promise<{ graph: AgentGraph; agentKey: string }> {
  const agents = (await forOwner(options.agents, owner)) ?? {};
  const asked = textField(body, 'agent');
  const graph = choose('agent', agents, asked);
  if (!graph) throw new Refusal('bad-request', 'The server has no agent for you');
  return { graph, agentKey: asked ?? Object.keys(agents)[0] };
}

export async function chooseSystem(
  body: Fields,
  owner: string,
  { system, allowSystemText }: StreamHandlerOptions,
): Promise<string | undefined> {
  const asked = textField(body, 'system');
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

async function forOwner<Value>(value: ByOwner<Value>, owner: string): Promise<Value> {
  return typeof value === 'function' ? (value as (owner: string) => Value)(owner) : value;
}
