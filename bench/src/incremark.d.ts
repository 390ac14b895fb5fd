// Incremark's own types add nodes to mdast for the whole program, and then our source no longer checks.

declare module '@incremark/core' {
  type Update = { ast: { type: string } };
  export function createIncremarkParser(options: { gfm: boolean }): {
    append(chunk: string): Update;
    render(text: string): Update;
    finalize(): Update;
  };
}

declare module '@incremark/react' {
  export const IncremarkContent: import('react').ComponentType<{ content: string; isFinished: boolean }>;
}
