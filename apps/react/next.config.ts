import type { NextConfig } from 'next';

// `pnpm typecheck` checks the types, so the build need not do it again.
export default { typescript: { ignoreBuildErrors: true } } satisfies NextConfig;
