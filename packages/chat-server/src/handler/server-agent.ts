import type { Tool } from 'ai';
import { toTool } from '../agent/as-tool.ts';
import { AgentGraph } from '../agent/graph.ts';
import { planOf } from '../agent/plan.ts';
import type { NodeDefaults } from '../agent/types.ts';
import type { Authorize, StreamHandlerOptions } from '../routes/options.ts';
import { type Route, routesOf } from '../routes/table.ts';
import { type ContextOptions, createContext, type RunContext } from '../run/context.ts';
import { anonymous } from './anonymous.ts';
import { serve } from './serve.ts';
import type { StreamHandler } from './stream-handler.ts';

/** A model and a system prompt for nodes without their own. The rest is for `handle`, as in `createStreamHandler`. */
export interface ServerAgentOptions extends NodeDefaults, ContextOptions, Pick<StreamHandlerOptions, 'onRate'> {
  /** Default: `anonymous()`. Under a handler's `agents`, it is asked after the handler's own, and can only refuse. */
  authorize?: Authorize | undefined;
}

/** A graph of nodes, each of which asks a model. It runs in a handler's `agents`, as a tool, or on a route of its own. */
export class ServerAgent extends AgentGraph {
  readonly #options: StreamHandlerOptions;
  readonly #context: RunContext;

  constructor({ model, system, ...rest }: ServerAgentOptions = {}) {
    super();
    Object.assign(planOf(this), { defaults: { model, system }, authorize: rest.authorize });
    this.#options = { ...rest, models: {}, authorize: rest.authorize ?? anonymous() };
    this.#context = createContext(rest);
  }

  /** Adds the nodes and edges that `graph` has now. */
  use(graph: AgentGraph): this {
    const { nodes, edges } = planOf(graph);
    for (const [name, node] of nodes) this.addNode(name, node);
    for (const [from, to] of edges) {
      if (typeof to === 'string') this.addEdge(from, to);
      else this.addConditionalEdges(from, to);
    }
    return this;
  }

  /** A tool that gives this agent a prompt, and gets the text of its last node. It fails at a node that needs approval. */
  asTool(description: string): Tool<{ prompt: string }, string> {
    const { limits, report } = this.#context;
    return toTool(planOf(this), description, { limits, report });
  }

  /** Serves this agent alone, under whatever path it is mounted at. Like a handler's, it works unbound and never rejects. */
  readonly handle: StreamHandler['handle'] = (given) =>
    serve(given, this.#context, (pathname) => {
      const routes = routesOf(['agents']);
      const prefix = prefixOf(pathname, routes);
      // As its key, the prefix keeps apart the approvals of two agents that share a store.
      return { prefix, routes, options: { ...this.#options, agents: { [prefix]: this } } };
    });
}

/** All that comes before one of an agent's routes. It may well end in a word that they have too. */
function prefixOf(pathname: string, routes: readonly Route[]): string {
  const slashes = Array.from(pathname.matchAll(/\//g), ({ index }) => index);
  const start = slashes.findLast((index) => routes.some(({ path }) => path.test(pathname.slice(index))));
  return pathname.slice(0, start);
}
