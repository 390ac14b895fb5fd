/** Where an element stands. */
export interface Surroundings {
  /** Whether it is in the viewport, or soon will be. */
  near: boolean;
  dark: boolean;
}

const NEAR = '400px';

/** Whether this DOM lays SVG out. One that is made for tests, such as jsdom, has nothing to measure a label with. */
export function canDraw(): boolean {
  return typeof SVGGeometryElement !== 'undefined' && 'isPointInFill' in SVGGeometryElement.prototype;
}

function watchNearness(element: Element, listener: (near: boolean) => void): () => void {
  if (typeof IntersectionObserver === 'undefined') {
    listener(true);
    return () => {};
  }
  // `scrollMargin` is for a chat that scrolls within the page.
  const margins = { rootMargin: NEAR, scrollMargin: NEAR };
  const viewport = new IntersectionObserver((entries) => listener(entries[entries.length - 1].isIntersecting), margins);
  viewport.observe(element);
  return () => viewport.disconnect();
}

/** The element that this one inherits from, also across a shadow root. */
function outerOf(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
}

function watchTheme(element: Element, listener: () => void): () => void {
  const ancestors = new MutationObserver(listener);
  for (let parent = outerOf(element); parent; parent = outerOf(parent)) {
    ancestors.observe(parent, { attributeFilter: ['class', 'data-theme'] });
  }
  // An older webview has no media queries, or none that sends events.
  const system: Partial<MediaQueryList> | undefined = globalThis.matchMedia?.('(prefers-color-scheme: dark)');
  system?.addEventListener?.('change', listener);
  return () => {
    ancestors.disconnect();
    system?.removeEventListener?.('change', listener);
  };
}

/** Tells `listener` of an element's surroundings, and of each change, until the returned function is called. */
export function watchSurroundings(element: Element, listener: (surroundings: Surroundings) => void): () => void {
  let near = false;
  // The core's stylesheet turns the system's theme, or that of an ancestor, into a colour scheme.
  const tell = (): void => listener({ near, dark: getComputedStyle(element).colorScheme === 'dark' });

  const stopTheme = watchTheme(element, tell);
  const stopNearness = watchNearness(element, (isNear) => {
    near = isNear;
    tell();
  });
  return () => {
    stopTheme();
    stopNearness();
  };
}
