import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';

export default defineConfig({
  platform: 'neutral',
  dts: false,
  plugins: [
    {
      // Vite's `?raw`, which the tests get for free.
      name: 'raw',
      load: (id) =>
        id.endsWith('?raw') ? { code: readFileSync(id.replace('?raw', ''), 'utf8'), moduleType: 'text' } : null,
    },
  ],
});
