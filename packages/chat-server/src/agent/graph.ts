import { END, givePlan, planOf, START } from './plan.ts';
import type { AgentNode, AgentRouter } from './types.ts';

/** Nodes and the edges between them, for agents to `use`. */
export class AgentGraph {
  constructor() {
    givePlan(this);
  }

  addNode(name: string, node: AgentNode = {}): this {
    const { nodes } = planOf(this);
    if (!name || name === START || name === END) throw new TypeError(`A node cannot be named "${name}"`);
    if (nodes.has(name)) throw new TypeError(`There is a node "${name}" already`);
    nodes.set(name, node);
    return this;
  }

  /** The first edge is from `__start__`. The agent ends at `__end__`, or after a node without an edge. */
  addEdge(from: string, to: string): this {
    return this.#connect(from, to);
  }

  /** Lets `next` choose, by the context, which node follows. */
  addConditionalEdges(from: string, next: AgentRouter): this {
    return this.#connect(from, next);
  }

  #connect(from: string, to: string | AgentRouter): this {
    const { edges } = planOf(this);
    if (edges.has(from)) throw new TypeError(`There is an edge from "${from}" already. Nodes run one at a time`);
    edges.set(from, to);
    return this;
  }
}
