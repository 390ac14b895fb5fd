import type { NextConfig } from 'next';

/** Next hydrates from inline scripts. Nothing may use `eval`, but for React's development tools. */
const POLICY = [
  "default-src 'self'",
  `script-src 'self' 'unsafe-inline'${process.env.NODE_ENV === 'development' ? " 'unsafe-eval'" : ''}`,
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
].join('; ');

export default {
  // `pnpm typecheck` checks the types, so the build need not do it again.
  typescript: { ignoreBuildErrors: true },
  headers: () => [{ source: '/charts', headers: [{ key: 'Content-Security-Policy', value: POLICY }] }],
} satisfies NextConfig;
