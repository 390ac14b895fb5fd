import { createSite } from '../../chat-server/test/support/site.ts';

/** Node's Request does not take jsdom's signal. */
export function siteForJsdom(options = {}) {
  const site = createSite(options);
  return { ...site, fetch: (url, init) => site.fetch(url, { ...init, signal: null }) };
}
