export { Dynamic, hydrate, render, renderToString } from '@solidjs/web';
export {
  createComponent,
  createComponent as provide,
  createContext,
  createMemo,
  createSignal,
  Loading,
  untrack,
  useContext,
} from 'solid-js';
export * from '../src/index.ts';
