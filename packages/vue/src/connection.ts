import { onBeforeUnmount, onMounted, shallowRef, triggerRef } from 'vue';

/** `track` in a render function makes `refresh` run it again. */
export interface Trigger {
  track(): void;
  refresh(): void;
}

export function createTrigger(): Trigger {
  const signal = shallowRef();
  return { track: () => signal.value, refresh: () => triggerRef(signal) };
}

/** Calls `connect` while the component is mounted. */
export function useConnection(connect: () => (() => void) | undefined): Trigger {
  let disconnect: (() => void) | undefined;
  onMounted(() => {
    disconnect = connect();
  });
  onBeforeUnmount(() => disconnect?.());
  return createTrigger();
}
