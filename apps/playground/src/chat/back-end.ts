import { serviceWorkerFetch } from '@rillmark/chat/service-worker';
import type { BackEnd } from '@rillmark/chat-page-react';
import workerUrl from './chat-worker.ts?worker&url';
import { modelsPathOf, prefixOf } from './paths.ts';

/** Resolves once the worker has answered. It rejects with a message for the visitor. */
export async function startBackEnd(): Promise<BackEnd> {
  if (!isSecureContext) throw new Error('Browsers run one only on https:// and on localhost. Open the page there.');
  if (!navigator.serviceWorker)
    throw new Error('This browser has service workers switched off, as some do in a private window.');
  const { pathname } = location;
  // The scope is this page alone, so the editor is never behind the worker.
  const options = { scope: pathname, type: import.meta.env.DEV ? 'module' : 'classic' } as const;
  const fetch = serviceWorkerFetch(navigator.serviceWorker.register(workerUrl, options));
  async function listModels(): Promise<string[]> {
    const response = await fetch(modelsPathOf(pathname));
    const body = await response.json();
    if (!response.ok) throw new Error(body.error.message);
    return body;
  }
  await listModels();
  return { connection: { endpoint: prefixOf(pathname), fetch }, listModels };
}
