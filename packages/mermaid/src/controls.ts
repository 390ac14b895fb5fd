import { type Control, downloadControl, fullScreenControl, h, type View } from '@rillmark/core/view';
import type { Picture } from './picture.ts';
import type { Zoom } from './zoom.ts';

const LENS = 'M18 11a7 7 0 1 1-14 0 7 7 0 0 1 14 0m3 10-5-5M8 11h6';

export function sourceControl(pressed: boolean, action: () => void): Control {
  return { name: 'source', label: 'Show source', icon: 'm8 7-5 5 5 5m8-10 5 5-5 5', pressed, action };
}

export function exportControl(picture: () => Picture): Control {
  return downloadControl({
    SVG: async () => ({ name: 'diagram.svg', content: (await import('./files.ts')).toSvg(picture()) }),
    PNG: async () => ({ name: 'diagram.png', content: await (await import('./files.ts')).toPng(picture()) }),
  });
}

/** Opens `canvas` in full screen, where it can be zoomed and moved. */
export function zoomControl(canvas: () => View, report: (error: unknown) => void): Control {
  let zoom: Zoom | undefined;

  function mount(viewport: Element): () => void {
    let open = true;
    import('./zoom.ts').then(({ attachZoom }) => {
      if (open) zoom = attachZoom(viewport as HTMLElement);
    }, report);
    return () => {
      open = false;
      zoom?.stop();
      zoom = undefined;
    };
  }

  const controls: Control[] = [
    { name: 'zoomOut', label: 'Zoom out', icon: LENS, action: () => zoom?.zoomOut() },
    { name: 'zoomIn', label: 'Zoom in', icon: `${LENS}m-3-3v6`, action: () => zoom?.zoomIn() },
    { name: 'fit', label: 'Fit to screen', icon: 'M3 12a9 9 0 1 0 3-6.7L3 8m0-5v5h5', action: () => zoom?.fit() },
  ];
  return fullScreenControl(() => ({ body: h('div', { class: 'rm-diagram-zoom' }, [canvas()], { mount }), controls }));
}
