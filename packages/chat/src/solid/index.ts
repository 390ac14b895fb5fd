import { onSettled } from 'solid-js';
import { type BoundOptions, type BoundStream, bindStream } from './bind.ts';

/** A `Stream` for this component, in Solid 2: its actions, and an accessor for each value. */
export function useStream<Model extends string = string>(options?: BoundOptions<Model>): BoundStream<Model> {
  return bindStream(onSettled, options);
}
