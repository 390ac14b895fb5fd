export type { Source } from '../source/body.ts';
export { SourceError } from '../source/error.ts';
export type { SourceEvent } from '../source/shapes.ts';
export { type OpenSource, type TextStream, type TextStreamOptions, textStream } from '../source/text-stream.ts';
