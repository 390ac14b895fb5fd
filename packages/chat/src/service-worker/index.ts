export { serviceWorkerFetch } from './fetch.ts';
