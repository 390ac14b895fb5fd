import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from 'd3-zoom';

/** Moves a picture within its viewport. */
export interface Zoom {
  zoomIn(): void;
  zoomOut(): void;
  fit(): void;
  stop(): void;
}

const ZOOM_STEP = 1.4;
const PAN_STEP = 60;

/**
 * Lets the wheel, a drag, a pinch and the keys move the viewport's child. The stylesheet fits that child to the
 * viewport, so no transform at all means "fitted", whatever the size of the picture or the window.
 */
export function attachZoom(viewport: HTMLElement): Zoom {
  const selection = select(viewport);
  const behaviour = zoom<HTMLElement, unknown>()
    .scaleExtent([0.25, 40])
    .touchable(true)
    .on('zoom', ({ transform: { x, y, k } }: D3ZoomEvent<HTMLElement, unknown>) => {
      (viewport.firstElementChild as HTMLElement).style.transform = `translate(${x}px, ${y}px) scale(${k})`;
    });
  selection.call(behaviour);

  const zoomIn = (): void => behaviour.scaleBy(selection, ZOOM_STEP);
  const zoomOut = (): void => behaviour.scaleBy(selection, 1 / ZOOM_STEP);
  const fit = (): void => behaviour.transform(selection, zoomIdentity);
  const pan = (right: number, down: number) => (): void => {
    const step = PAN_STEP / zoomTransform(viewport).k;
    behaviour.translateBy(selection, -right * step, -down * step);
  };
  const keys = new Map([
    ['0', fit],
    ['+', zoomIn],
    ['=', zoomIn],
    ['-', zoomOut],
    ['ArrowLeft', pan(-1, 0)],
    ['ArrowRight', pan(1, 0)],
    ['ArrowUp', pan(0, -1)],
    ['ArrowDown', pan(0, 1)],
  ]);

  function onKeyDown(event: KeyboardEvent): void {
    const action = keys.get(event.key);
    // With a modifier, these keys zoom the page.
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }
  const dialog = viewport.closest('dialog');
  dialog?.addEventListener('keydown', onKeyDown);

  return {
    zoomIn,
    zoomOut,
    fit,
    stop(): void {
      selection.on('.zoom', null);
      dialog?.removeEventListener('keydown', onKeyDown);
    },
  };
}
