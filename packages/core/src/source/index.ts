export type { Source } from './body.ts';
export { SourceError } from './error.ts';
export type { SourceEvent } from './shapes.ts';
export { type OpenSource, type TextStream, type TextStreamOptions, textStream } from './text-stream.ts';
