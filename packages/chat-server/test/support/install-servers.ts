import { findPostgres, installPostgres, POSTGRES_ADVICE } from '../../../../scripts/postgres.ts';
import { findRedis, installRedis, REDIS_ADVICE } from '../../../../scripts/redis.ts';

const SERVERS = [
  { name: 'Redis', install: installRedis, find: findRedis, advice: REDIS_ADVICE },
  { name: 'Postgres', install: installPostgres, find: findPostgres, advice: POSTGRES_ADVICE },
];

export default function setup() {
  for (const { install } of SERVERS) install();
  const missing = SERVERS.filter(({ find }) => !find());
  if (process.env.CI && missing.length > 0) {
    throw new Error(missing.map(({ name, advice }) => `Could not install ${name}. ${advice}`).join('\n'));
  }
  // After the report, where it is seen.
  return () => {
    for (const { name, advice } of missing)
      console.warn(`\nLEFT OUT: no test ran with ${name}, which is missing. ${advice}\n`);
  };
}
