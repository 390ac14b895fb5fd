import DOMPurify from 'dompurify';
import { FORBIDDEN_ATTRIBUTES, FORBIDDEN_TAGS } from './config.ts';
import { namesRemoteFile } from './css.ts';

/** A drawn diagram. */
export interface Picture {
  readonly dark: boolean;
  /** Makes a sanitised element, whose ids no other has. */
  create(): SVGSVGElement;
}

let ids = 0;

/** No id starts with another, so that one can be replaced as text. */
export function freshId(): string {
  return `rm-diagram-${++ids}-svg`;
}

/** DOMPurify leaves CSS alone. */
function removeRemoteStyles(svg: Element): void {
  for (const element of [svg, ...svg.querySelectorAll('*')]) {
    if (element.localName === 'style' && namesRemoteFile(element.textContent ?? '')) element.remove();
    for (const { name, value } of [...element.attributes]) {
      if (namesRemoteFile(value)) element.removeAttribute(name);
    }
  }
}

/** Mermaid's markup as an element that runs nothing, loads nothing and leads nowhere. */
export function sanitise(markup: string): SVGSVGElement {
  const content = DOMPurify.sanitize(markup, {
    RETURN_DOM_FRAGMENT: true,
    // Some kinds of diagram, and maths, have HTML labels whatever the configuration says.
    ADD_TAGS: ['foreignobject'],
    HTML_INTEGRATION_POINTS: { foreignobject: true },
    ADD_ATTR: ['dominant-baseline'],
    FORBID_TAGS: FORBIDDEN_TAGS,
    FORBID_ATTR: FORBIDDEN_ATTRIBUTES,
  });
  const svg = content?.querySelector('svg');
  if (!svg) throw new Error('Mermaid drew nothing');
  removeRemoteStyles(svg);
  return svg;
}

/** The picture of a sanitised element, whose ids all contain `id`. */
export function pictureOf(svg: SVGSVGElement, id: string, dark: boolean): Picture {
  return {
    dark,
    create(): SVGSVGElement {
      const copy = svg.cloneNode(true) as SVGSVGElement;
      const ownId = freshId();
      for (const element of [copy, ...copy.querySelectorAll('*')]) {
        if (element.localName === 'style') element.textContent = element.textContent.replaceAll(id, ownId);
        for (const attribute of element.attributes) {
          if (attribute.value.includes(id)) attribute.value = attribute.value.replaceAll(id, ownId);
        }
      }
      return copy;
    },
  };
}
