import type { FinishReason, LanguageModel } from 'ai';
import { asJson } from '../common/json.ts';
import { oneLine } from '../common/text.ts';
import { lastAsked } from '../conversation/message.ts';
import type { Pause, Place } from '../conversation/part.ts';
import type { Scope } from '../model/scope.ts';
import type { History } from '../prompt/input/history.ts';
import { note } from '../reply/scribe.ts';
import type { Resumption } from '../reply/settle.ts';
import { transcribe } from '../reply/transcribe.ts';
import { inApp, RunError } from '../run/error.ts';
import { nested } from '../run/gate.ts';
import { lastText, resultsBeforePause } from './node-result.ts';
import { END, missingNode, type Plan, START } from './plan.ts';
import type { AgentNode, NodeDefaults, NodeResult } from './types.ts';

/** What a walk reads and adds to. */
export interface Walk {
  plan: Plan;
  fallback: NodeDefaults;
  /** The names of the tools that the page can run. */
  pageTools?: readonly string[] | undefined;
  history: History;
  scope: Scope;
}

/** Where a walk has stopped: at the end, before a node that needs approval, or with a `pause` at a node's tools. */
interface Halt {
  place: Place;
  finishReason: FinishReason;
  pause?: Pause | undefined;
}

/** A name that a router gives may be a model's words. */
const SHOWN_NAME_LENGTH = 60;

/** Runs nodes until it has to stop. A node that it begins at has been approved, or goes on after `resumption`. */
export async function walkFrom(first: Place, walk: Walk, resumption?: Resumption): Promise<Halt> {
  const { plan, scope } = walk;
  let place = first.name === START ? await next(first, plan) : first;
  let finishReason: FinishReason = 'stop';
  while (place.name !== END) {
    const { name, context } = place;
    const node = plan.nodes.get(name);
    if (!node) throw missingNode(oneLine(String(name), SHOWN_NAME_LENGTH));
    const resumed = place === first ? resumption : undefined;
    if (!resumed) {
      if (scope.hops.count >= scope.limits.hops) {
        throw new RunError(
          'too-many-hops',
          `The agent reached its limit of ${scope.limits.hops} nodes before "${name}"`,
        );
      }
      if (node.requireApproval && place !== first) break;
      scope.hops.count++;
    }

    const { pause, ...result } = await runNode(place, node, walk, resumed);
    if (pause) return { place, finishReason: 'stop', pause };
    // As JSON, so that a node sees the same whether or not the context has been stored for an approval.
    const merged = await inNode(name, async () =>
      asJson({ ...context, ...(await node.extractContext?.(result, context)) }),
    );
    place = await next({ name, input: result.text, context: merged }, plan);
    finishReason = result.finishReason;
  }
  return { place, finishReason };
}

async function runNode(
  { name, context }: Place,
  node: AgentNode,
  { plan, fallback, pageTools, history, scope }: Walk,
  resumption: Resumption | undefined,
): Promise<NodeResult & Pick<Halt, 'pause'>> {
  const { reply, branch } = history;
  const { model = plan.defaults.model ?? fallback.model, system = plan.defaults.system ?? fallback.system } = node;
  note({ type: 'data-node', data: { name, state: 'entered', isResumed: resumption && true } }, reply, scope);
  const terms = nested(scope.terms, await scope.passNode(name, lastAsked(branch)));
  const speaker = {
    model: model as LanguageModel,
    system: typeof system === 'function' ? await inNode(name, () => system(context)) : system,
    tools: node.tools,
    pageTools,
    maxSteps: scope.limits.maxSteps,
  };
  const start = reply.parts.length;
  const outcome = await transcribe(speaker, history, { ...scope, terms }, resumption);
  if (!outcome.pause) note({ type: 'data-node', data: { name, state: 'left' } }, reply, scope);
  const toolResults = [...(resumption ? resultsBeforePause(branch) : []), ...outcome.toolResults];
  return { ...outcome, toolResults, text: lastText(reply.parts.slice(start)) };
}

async function next(place: Place, { edges }: Plan): Promise<Place> {
  const { name, input, context } = place;
  const edge = edges.get(name) ?? END;
  return { ...place, name: typeof edge === 'string' ? edge : await inNode(name, () => edge(context, { input })) };
}

function inNode<Value>(name: string, call: () => Value | PromiseLike<Value>): Promise<Value> {
  return inApp(`The agent failed at "${name}"`, call);
}
