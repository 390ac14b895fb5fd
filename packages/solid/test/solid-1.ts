import { createComponent } from 'solid-js';

export {
  createComponent,
  createContext,
  createResource,
  createSignal,
  onCleanup,
  Suspense,
  untrack,
  useContext,
} from 'solid-js';
export { Dynamic, hydrate, render, renderToString } from 'solid-js/web';
export * from '../src/v1/index.ts';

export const provide = (context, props) => createComponent(context.Provider, props);
