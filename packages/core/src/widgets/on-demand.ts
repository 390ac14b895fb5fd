/** Starts something on an element, and returns its clean-up. */
export type Behaviour = (element: HTMLElement) => (() => void) | undefined;

/** The `mount` for a behaviour that most messages never need. Its code is fetched when one does. */
export function onDemand(
  load: () => Promise<Behaviour>,
  report: (error: unknown) => void,
): (element: Element) => () => void {
  return (element) => {
    let stop: (() => void) | undefined;
    let isStopped = false;
    load()
      .then((start) => {
        if (!isStopped) stop = start(element as HTMLElement);
      })
      .catch(report);
    return () => {
      isStopped = true;
      stop?.();
    };
  };
}

/** A `load` that all the messages of a page share. After a failure, the next call tries again. */
export function once<Loaded>(load: () => Promise<Loaded>): () => Promise<Loaded> {
  let loading: Promise<Loaded> | undefined;
  return () => {
    if (!loading) {
      loading = load();
      loading.catch(() => (loading = undefined));
    }
    return loading;
  };
}
