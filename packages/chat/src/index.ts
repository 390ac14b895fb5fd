export { ChatError, type ChatErrorCode } from './error.ts';
export { type ModelRouter, routeByLength } from './routing.ts';
export type { FinishReason } from './run/events.ts';
export { Stream } from './stream.ts';
export type { SendOptions, StreamOptions, StreamState } from './stream-types.ts';
