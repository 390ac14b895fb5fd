import type { Image } from 'mdast';
import { h } from '../view/model/create.ts';
import type { ElementView, View, ViewContext, Widget } from '../view/model/types.ts';
import { imageAttributes } from '../view/phrasing.ts';
import { iconView, label } from './control.ts';
import { controlSetting } from './toolbar.ts';

interface ImageProps {
  node: Image;
  context: ViewContext;
  /** What shows of an image that may load: the `usual` view, or an override of the bare element. */
  replace(image: ElementView, usual: View, context: ViewContext): View;
}

const PICTURE = { name: 'image', icon: 'M4 4h16v16H4zm0 12 5-5 5 5 2-2 4 4M15 9h.1' };

/** An image with its states: waiting for a click, loading, shown, failed. */
export const imageWidget: Widget<ImageProps> = (refresh) => {
  let src: string | null;
  // Each holds the address that it is true of, so a new address starts afresh.
  let accepted: string | null | undefined;
  let loading: string | null | undefined;
  let failed: string | null | undefined;

  function load(): void {
    loading = undefined;
    refresh();
  }

  function error(): void {
    failed = src;
    refresh();
  }

  function accept(): void {
    accepted = src;
    refresh();
  }

  /** An image from the server may have loaded or failed before any handler was there. */
  function mount(element: Element): undefined {
    const image = element as HTMLImageElement;
    if (accepted === src) image.focus({ preventScroll: true });
    // An SVG picture may have no size of its own, so only a failure to decode tells that it is broken.
    if (image.complete) return void (image.naturalWidth || image.decode().catch(error));
    loading = src;
    queueMicrotask(refresh);
  }

  return {
    render({ node, context, replace }: ImageProps): View {
      src = node.pending ? null : context.url(node.url, 'image');
      if (src === null) return context.next(node);
      const notice = (text: string): View[] => [
        iconView(context, PICTURE),
        node.alt || '',
        h('small', { 'data-rm-ui': true }, [text]),
      ];
      if (accepted !== src && !context.allowsImage(src)) {
        if (context.linked || controlSetting(context, 'image', 'loadImage') === false) return context.next(node);
        const text = `${label(context, 'loadImage', 'Load image')} · ${hostOf(src)}`;
        return h('button', { type: 'button', 'data-rm-image': 'blocked' }, notice(text), { on: { click: accept } });
      }
      const attrs = imageAttributes(node, src);
      const state = { 'data-rm-image': loading === src && 'loading', tabindex: accepted === src && -1 };
      const usual =
        failed === src
          ? h('span', { 'data-rm-image': 'failed' }, notice(label(context, 'imageFailed', 'Image not available')))
          : h('img', { ...state, ...attrs }, [], { on: { load, error }, mount });
      return replace(h('img', attrs, [], { node }), usual, context);
    },
  };
};

/** The host that a browser would ask, whatever stands before an `@`. */
export function hostOf(url: string): string {
  try {
    return new URL(url.replace(/^\/\//, 'https://')).host;
  } catch {
    return url;
  }
}
