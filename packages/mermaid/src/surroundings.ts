/** Where an element stands. */
export interface Surroundings {
  /** Whether it is in the viewport, or soon will be. */
  near: boolean;
  dark: boolean;
}

const NEAR = '400px';

/** Tells `listener` of an element's surroundings, and of each change, until the returned function is called. */
export function watchSurroundings(element: Element, listener: (surroundings: Surroundings) => void): () => void {
  let near = false;
  // The core's stylesheet turns the system's theme, or that of an ancestor, into a colour scheme.
  const tell = (): void => listener({ near, dark: getComputedStyle(element).colorScheme === 'dark' });

  // `scrollMargin` is for a chat that scrolls within the page.
  const margins = { rootMargin: NEAR, scrollMargin: NEAR };
  const viewport = new IntersectionObserver((entries) => {
    near = entries[entries.length - 1].isIntersecting;
    tell();
  }, margins);
  viewport.observe(element);

  const ancestors = new MutationObserver(tell);
  for (let parent = element.parentElement; parent; parent = parent.parentElement) {
    ancestors.observe(parent, { attributeFilter: ['class', 'data-theme'] });
  }
  const system = matchMedia('(prefers-color-scheme: dark)');
  system.addEventListener('change', tell);

  return () => {
    viewport.disconnect();
    ancestors.disconnect();
    system.removeEventListener('change', tell);
  };
}
