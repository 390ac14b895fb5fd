export { RedisStreamStore, type RedisStreamStoreOptions } from './store.ts';
