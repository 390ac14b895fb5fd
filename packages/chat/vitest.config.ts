import { svelte } from '@sveltejs/vite-plugin-svelte';
import { mergeConfig } from 'vitest/config';
import { sharedConfig } from '../../vitest.shared.ts';

export default mergeConfig(sharedConfig, {
  plugins: [svelte({ configFile: false })],
  resolve: { conditions: ['browser', 'development'] },
  test: { name: 'chat', expect: { poll: { timeout: 30_000, interval: 5 } }, server: { deps: { inline: [/solid/] } } },
});
