import type { Host } from '../view/viewer.ts';
import { canSkip, layOut } from './offscreen/marks.ts';
import { markNewest } from './offscreen/newest.ts';
import { once, onDemand } from './on-demand.ts';

const MIDDLE_BUTTON = 1;

/** Listening on the root covers the links of the user's components and of diagrams too. */
function confirmLinks(root: Element, host: Host): () => void {
  let dialog: HTMLDialogElement | undefined;

  function intercept(event: Event): void {
    const link = (event.target as Element).closest('a');
    const href = link?.getAttribute('href') ?? link?.getAttribute('xlink:href');
    if (!link || !href || (event as MouseEvent).button > MIDDLE_BUTTON) return;
    const { confirmLinks: setting, labels } = host.options;
    let url: URL;
    try {
      url = new URL(href, document.baseURI);
    } catch {
      // A browser goes nowhere with it either.
      return;
    }
    if (url.origin === location.origin && url.host) return;
    try {
      if (typeof setting === 'object' && setting.allow?.(url.href)) return;
    } catch (error) {
      host.report(error);
    }
    event.preventDefault();
    import('./link-dialog.ts').then(({ askToOpen }) => {
      dialog?.remove();
      if (root.isConnected) dialog = askToOpen(url, root, labels);
    }, host.report);
  }

  const types = ['click', 'auxclick'];
  for (const type of types) root.addEventListener(type, intercept, true);
  return () => {
    for (const type of types) root.removeEventListener(type, intercept, true);
    dialog?.remove();
  };
}

function animate(root: Element, host: Host): () => void {
  return onDemand(async () => (await import('./fade.ts')).fadeIn, host.report)(root);
}

const loadLater = /* @__PURE__ */ once(async () => (await import('./later.ts')).startLater);

function watch(root: Element): (() => void) | undefined {
  // A test's DOM has no screen to watch.
  if (!globalThis.IntersectionObserver || !globalThis.ResizeObserver || !globalThis.CSS?.supports) return undefined;
  if (canSkip()) markNewest(root);
  return onDemand(loadLater, () => layOut(root))(root);
}

/** The `mount` of a message's root, for the options that it has now. */
export function rootBehaviour(host: Host): (root: Element) => () => void {
  const { options } = host;
  const fades = options.animate && globalThis.CSS?.highlights;
  const behaviours = [watch, options.confirmLinks && confirmLinks, fades && animate].filter((start) => !!start);
  return (root) => {
    const stops = behaviours.map((start) => start(root, host));
    return () => {
      for (const stop of stops) stop?.();
    };
  };
}
