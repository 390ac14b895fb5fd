// Stands in for Incremark's own types. They add nodes to mdast for the whole program, which breaks our source.
import type { ComponentType } from 'react';

interface Update {
  ast: { type: string };
}

export function createIncremarkParser(options: { gfm: boolean }): {
  append(chunk: string): Update;
  render(text: string): Update;
  finalize(): Update;
};

export const IncremarkContent: ComponentType<{ content: string; isFinished: boolean }>;
