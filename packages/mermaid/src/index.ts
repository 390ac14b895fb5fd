import type { Plugin } from '@rillmark/core';
import { fenceInfo, live } from '@rillmark/core/view';
import { diagram } from './diagram.ts';
import type { MermaidOptions } from './options.ts';

export type { MermaidOptions };

declare module '@rillmark/core/view' {
  interface Labels {
    /** The name of a diagram that has no title of its own. */
    diagram: string;
    source: string;
    zoomIn: string;
    zoomOut: string;
    fit: string;
  }
  interface Controls {
    source: boolean;
    zoomIn: boolean;
    zoomOut: boolean;
    fit: boolean;
  }
  interface ControlGroups {
    diagram: boolean | Partial<Controls>;
  }
  interface Icons<Component> {
    source: Component;
    zoomIn: Component;
    zoomOut: Component;
    fit: Component;
  }
}

/** Creates a plugin that draws `mermaid` fences. Mermaid is loaded when the first of them comes near the viewport. */
export function createMermaid(options: MermaidOptions = {}): Plugin {
  return {
    name: 'mermaid',
    options,
    views: {
      // Mermaid measures text in a page, so `toHtml` leaves the fence as code.
      code: (node, context) =>
        context.live && !context.inline && fenceInfo(node).language.toLowerCase() === 'mermaid'
          ? live(diagram, { node, context, options })
          : undefined,
    },
  };
}

/** Draws `mermaid` fences, with the default options. */
export const mermaid: Plugin = /* @__PURE__ */ createMermaid();
