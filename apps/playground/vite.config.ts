import { defineConfig } from 'vite';

const { PORT = '3000', HOST = '127.0.0.1' } = process.env;
const address = { port: Number(PORT), host: HOST, strictPort: true };

export default defineConfig({
  // The build can be served from any folder.
  base: './',
  server: address,
  preview: address,
  // Monaco and Mermaid are large, and gzipping each of Shiki's grammars just to print its size is slow.
  build: { chunkSizeWarningLimit: 4000, reportCompressedSize: false },
});
