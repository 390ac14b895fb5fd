import { svelte } from '@sveltejs/vite-plugin-svelte';
import { mergeConfig } from 'vitest/config';
import { sharedConfig } from '../vitest.shared.ts';

export default mergeConfig(sharedConfig, {
  plugins: [svelte({ configFile: false })],
  resolve: { conditions: ['browser'] },
  // Node would load Solid's build for servers.
  test: { name: 'bench', server: { deps: { inline: [/solid/] } } },
});
