import type { PageMessage, WorkerScope } from './scope.ts';

/** From `serviceWorkerFetch`, with a port for the answer. Page and worker may be of different versions. */
const GREETING = 'rillmark-chat:hello';

/** Takes control of a page that asks, and tells it the paths that are served. `prefixes` may still grow. */
export function answerGreetings(scope: WorkerScope, prefixes: readonly string[]): void {
  async function answer({ source, ports }: PageMessage): Promise<void> {
    const controlsPage = async (): Promise<boolean> =>
      (await scope.clients.matchAll()).some(({ id }) => id === source?.id);
    // Neither a first visit nor a hard reload has a controller.
    if (!(await controlsPage())) await scope.clients.claim();
    ports[0]?.postMessage({ prefixes, isControlled: await controlsPage() });
  }

  scope.addEventListener('message', (event) => {
    if (event.data === GREETING) event.waitUntil(answer(event));
  });
}
