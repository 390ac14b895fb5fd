export { RedisStreamStore } from './store.ts';
