export { childrenOf, itemAt, linesOf, type Run, runLength } from '../nodes/run.ts';
export { bindElement } from './bind.ts';
export { fragment, h, live, NOTHING } from './build.ts';
export { Pager } from './pager.ts';
export type { Controls, Icons, Labels, RenderOptions, Source, StreamMarkdownProps, ViewOptions } from './props.ts';
export { textOf } from './text.ts';
export type * from './types.ts';
