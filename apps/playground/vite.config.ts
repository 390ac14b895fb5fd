import { defineConfig } from 'vite';

const { PORT = '3000', HOST = '127.0.0.1' } = process.env;
const address = { port: Number(PORT), host: HOST, strictPort: true };

const PAGES = ['index.html', 'chat.html'];

export default defineConfig({
  // The build can be served from any folder.
  base: './',
  appType: 'mpa',
  // A service worker may control only its own folder, unless a header says otherwise. Unbuilt, it lies under /src.
  server: { ...address, headers: { 'Service-Worker-Allowed': '/' } },
  preview: { ...address, headers: {} },
  optimizeDeps: { entries: [...PAGES, 'src/chat/chat-worker.ts'] },
  worker: {
    rolldownOptions: {
      // Built, it lies beside its page, and keeps its name so that a browser finds its updates.
      output: { entryFileNames: ({ name }) => (name === 'chat-worker' ? '[name].js' : 'assets/[name]-[hash].js') },
    },
  },
  build: {
    rolldownOptions: { input: PAGES },
    // Monaco and Mermaid are large, and gzipping each of Shiki's grammars just to print its size is slow.
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
  },
});
