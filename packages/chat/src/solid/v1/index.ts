import { onCleanup, onMount } from 'solid-js';
import { type BoundOptions, type BoundStream, bindStream } from '../bind.ts';

/** A `Stream` for this component, in Solid 1.9: its actions, and an accessor for each value. */
export function useStream<Model extends string = string>(options?: BoundOptions<Model>): BoundStream<Model> {
  return bindStream((mount) => onMount(() => onCleanup(mount())), options);
}
