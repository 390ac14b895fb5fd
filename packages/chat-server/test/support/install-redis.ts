import { findRedis, installRedis, REDIS_ADVICE } from '../../../../scripts/redis.ts';

export default function setup() {
  installRedis();
  if (findRedis()) return undefined;
  if (process.env.CI) throw new Error(`Could not install Redis. ${REDIS_ADVICE}`);
  // After the report, where it is seen.
  return () => console.warn(`\nLEFT OUT: no test ran with Redis, which is missing. ${REDIS_ADVICE}\n`);
}
