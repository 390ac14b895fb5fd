type Colour = readonly number[];

const WHITE: Colour = [255, 255, 255];
const BLACK: Colour = [0, 0, 0];
/** Below this ratio, a label cannot be read. */
const LEAST_CONTRAST = 3;

interface Backdrop {
  shape: SVGGeometryElement;
  box: DOMRect;
  colour: Colour;
  alpha: number;
}

/** Nothing for `none` or a gradient. */
function fillOf(element: Element): { colour: Colour; alpha: number } | undefined {
  const { color, fill, fillOpacity, opacity } = getComputedStyle(element);
  const paint = element instanceof SVGElement ? fill : color;
  const channels = /^rgba?\((.*)\)$/.exec(paint)?.[1].split(',').map(Number);
  return (
    channels && { colour: channels.slice(0, 3), alpha: (channels[3] ?? 1) * Number(fillOpacity) * Number(opacity) }
  );
}

/** As WCAG defines it. */
function contrast(one: Colour, other: Colour): number {
  const [a, b] = [one, other].map((colour) => {
    const [red, green, blue] = colour.map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4);
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  });
  return Math.max(a / b, b / a);
}

function colourBehind(label: Element, backdrops: readonly Backdrop[], page: Colour): Colour {
  const { left, top, width, height } = label.getBoundingClientRect();
  const [x, y] = [left + width / 2, top + height / 2];
  let behind = page;
  for (const { shape, box, colour, alpha } of backdrops) {
    if (x < box.left || x > box.right || y < box.top || y > box.bottom) continue;
    if (!shape.isPointInFill(new DOMPoint(x, y).matrixTransform(shape.getScreenCTM()?.inverse()))) continue;
    behind = behind.map((value, channel) => value + (colour[channel] - value) * alpha);
  }
  return behind;
}

/** Models fill shapes for a light page (`style A fill:#fee`), and leave the labels in the theme's colour. */
function recolourLabels(svg: SVGSVGElement, page: Colour): void {
  const backdrops: Backdrop[] = [];
  const changes: [SVGElement, Colour][] = [];
  // In the order of painting, so that only what lies under a label is known when it comes.
  for (const element of svg.querySelectorAll<SVGElement>('rect, circle, ellipse, polygon, path, text, foreignObject')) {
    if (element.closest('defs, marker, symbol')) continue;
    const isShape = element instanceof SVGGeometryElement;
    const fill = fillOf(isShape ? element : (element.querySelector('tspan, span') ?? element));
    if (fill && isShape) backdrops.push({ shape: element, box: element.getBoundingClientRect(), ...fill });
    else if (fill) {
      const behind = colourBehind(element, backdrops, page);
      if (contrast(fill.colour, behind) >= LEAST_CONTRAST) continue;
      changes.push([element, contrast(BLACK, behind) > contrast(WHITE, behind) ? BLACK : WHITE]);
    }
  }
  // After all measuring, since each change would cost the next measurement a layout.
  for (const [label, colour] of changes) {
    for (const part of [label, ...label.querySelectorAll<SVGElement | HTMLElement>('tspan, div, p, span')]) {
      part.style.setProperty(part instanceof SVGElement ? 'fill' : 'color', `rgb(${colour})`, 'important');
    }
  }
}

/** A Gantt chart has a date at every tick, whether or not it fits. */
function thinDates(svg: SVGSVGElement): void {
  const dates = Array.from(svg.querySelectorAll('.grid .tick text'), (text) => ({
    text,
    box: text.getBoundingClientRect(),
  }));
  let last: DOMRect | undefined;
  for (const { text, box } of dates) {
    if (last && box.top === last.top && box.left < last.right + box.height / 2) text.remove();
    else last = box;
  }
}

/** Mends labels that could not be read on a page of this colour. The picture must be laid out. */
export function makeLegible(svg: SVGSVGElement, dark: boolean): void {
  thinDates(svg);
  recolourLabels(svg, dark ? BLACK : WHITE);
}
