import { addStyles } from './add-styles.ts';

/** It stands for `:target`, which matches nothing in a shadow root. */
const TARGET = 'data-rm-target';
const TARGET_STYLE = `@layer components.rillmark {
  .rillmark :where([data-rm-footnotes] li[${TARGET}]) { background: color-mix(in srgb, var(--rm-accent) 12%, transparent) }
}`;

function targetOf(link: Element, shadow: ShadowRoot): HTMLElement | null {
  const id = (link.getAttribute('href') as string).slice(1);
  try {
    return shadow.getElementById(id) ?? shadow.getElementById(decodeURIComponent(id));
  } catch {
    // A stray `%` names nothing.
    return null;
  }
}

/** The Tab key and a screen reader go on from there, as they do after a browser's own jump. */
function moveFocus(target: HTMLElement): void {
  if (!target.matches('a[href], [tabindex]')) {
    target.tabIndex = -1;
    target.addEventListener('blur', () => target.removeAttribute('tabindex'), { once: true });
  }
  target.focus({ preventScroll: true });
}

function jump(event: Event): void {
  const shadow = event.currentTarget as ShadowRoot;
  const link = (event.target as Element).closest('.rillmark a[href^="#"]');
  const target = link && targetOf(link, shadow);
  if (!target || event.defaultPrevented) return;
  event.preventDefault();
  addStyles(shadow, TARGET_STYLE);
  shadow.querySelector(`[${TARGET}]`)?.removeAttribute(TARGET);
  target.setAttribute(TARGET, '');
  target.scrollIntoView();
  moveFocus(target);
}

/** A browser looks for the id in a link such as a footnote's only in the document. This follows it in a shadow root. */
export function followAnchors(shadow: ShadowRoot): void {
  shadow.addEventListener('click', jump);
}
