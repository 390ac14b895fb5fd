import { defineNuxtConfig } from 'nuxt/config';

export default defineNuxtConfig({
  compatibilityDate: '2026-12-01',
  telemetry: false,
  devtools: { enabled: false },
  sourcemap: false,
  // Its timer starts whenever the page is idle, and the tests would take it for one that a message has left.
  experimental: { checkOutdatedBuildInterval: false },
  css: [
    '@rillmark/core/styles.css',
    '@rillmark/core/extras.css',
    '@rillmark/katex/styles.css',
    '@rillmark/samples/page.css',
    '@rillmark/chat-page/chat.css',
  ],
  app: {
    head: { title: 'Rillmark for Vue', htmlAttrs: { lang: 'en' }, link: [{ rel: 'icon', href: 'data:,' }] },
  },
});
