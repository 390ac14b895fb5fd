import solid from '@solidjs/vite-plugin';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [
    solid({
      ssr: true,
      // 'async' sends a complete page, which shows without JavaScript too.
      start: { middleware: './src/middleware.ts', nodeServer: { precompress: false }, renderMode: 'async' },
    }),
  ],
});
