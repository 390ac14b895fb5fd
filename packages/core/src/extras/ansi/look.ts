/** One of the first 16 colours of a terminal, or red, green and blue from 0 to 255. */
type Colour = number | number[];

/** How a terminal draws the text that comes next. */
export interface Look {
  colour?: Colour;
  background?: Colour;
  isBold?: boolean;
  isDim?: boolean;
  isItalic?: boolean;
  isUnderlined?: boolean;
  isInverse?: boolean;
  isStruck?: boolean;
}

/** Black, red, green, yellow, blue, magenta, cyan and white. Each can be read on a code block of its scheme. */
const ON_LIGHT = ['#1f2328', '#c0212f', '#14702e', '#805b00', '#0b5fcc', '#8a36c9', '#0d6c78', '#59636e'];
const ON_DARK = ['#9198a1', '#ff8078', '#4cc764', '#dfb13a', '#6cb0ff', '#d49bff', '#45cad6', '#e6edf3'];
/** As backgrounds they keep their meaning in both schemes. */
const FILLS = [
  [31, 35, 40],
  [192, 33, 47],
  [20, 112, 46],
  [240, 196, 72],
  [11, 95, 204],
  [138, 54, 201],
  [13, 108, 120],
  [216, 222, 228],
];
const BRIGHT_BLACK = 8;

const SWITCHES: Record<number, Look | undefined> = {
  1: { isBold: true },
  2: { isDim: true },
  3: { isItalic: true },
  4: { isUnderlined: true },
  7: { isInverse: true },
  9: { isStruck: true },
  22: { isBold: false, isDim: false },
  23: { isItalic: false },
  24: { isUnderlined: false },
  27: { isInverse: false },
  29: { isStruck: false },
  39: { colour: undefined },
  49: { background: undefined },
};

/** A colour by its number among 256: the 16 that have names, a cube of 6 × 6 × 6, and 24 greys. */
function indexed(index: number): Colour {
  if (index < 16) return index;
  if (index >= 232) return Array(3).fill(8 + (index - 232) * 10);
  return [36, 6, 1].map((place) => Math.floor((index - 16) / place) % 6).map((step) => step && 55 + step * 40);
}

/** Takes `5;n` or `2;r;g;b` from the start of `codes`. */
function takeColour(codes: number[]): Colour | undefined {
  const values = codes.splice(0, codes.shift() === 5 ? 1 : 3).map((value) => Math.min(value, 255));
  return values.length === 3 ? values : values.length === 1 ? indexed(values[0]) : undefined;
}

/** What a code changes. Some take more codes from the start of `rest`. */
function changeOf(code: number, rest: number[]): Look | undefined {
  const isFrom = (first: number): boolean => first <= code && code < first + 8;
  if (isFrom(30)) return { colour: code - 30 };
  if (isFrom(90)) return { colour: code - 90 + BRIGHT_BLACK };
  if (isFrom(40) || isFrom(100)) return { background: code % 10 };
  if (code === 38) return { colour: takeColour(rest) };
  if (code === 48) return { background: takeColour(rest) };
  // An underline keeps the colour of its text.
  if (code === 58) takeColour(rest);
  return SWITCHES[code];
}

/** The look after a sequence such as `1;31`. Hidden text (8) stays visible: nothing is lost to the reader. */
export function changed(look: Look, parameters: string): Look {
  // In `38:2::r:g:b` the empty place names a colour space. `4:3` is a kind of underline.
  const codes = parameters.replaceAll('::', ':').replace(/(^|;)4:(\d)/g, (_, start, kind) => start + (+kind ? 4 : 24));
  const rest = codes.split(/[;:]/).map(Number);
  for (let code = rest.shift(); code !== undefined; code = rest.shift()) {
    look = code ? { ...look, ...changeOf(code, rest) } : {};
  }
  return look;
}

function lightnessOf([red, green, blue]: number[]): number {
  return (0.3 * red + 0.59 * green + 0.11 * blue) / 255;
}

function css(channels: number[]): string {
  return `rgb(${channels.map(Math.round).join(' ')})`;
}

/** A colour for each scheme. One that was chosen for the other is moved towards black or white until it can be read. */
function textColours(colour: Colour): [light: string, dark: string] {
  if (colour === BRIGHT_BLACK) return [ON_LIGHT[7], ON_DARK[0]];
  if (typeof colour === 'number') return [ON_LIGHT[colour % 8], ON_DARK[colour % 8]];
  const lightness = lightnessOf(colour);
  const darkened = colour.map((value) => value * Math.min(1, 0.3 / (lightness || 1)));
  const lightened = colour.map((value) => 255 - (255 - value) * Math.min(1, 0.42 / (1 - lightness || 1)));
  return [css(darkened), css(lightened)];
}

function colourStyle({ colour, background, isInverse }: Look): string | undefined {
  const fill = isInverse ? (colour ?? 7) : background;
  if (fill !== undefined) {
    const channels = typeof fill === 'number' ? FILLS[fill % 8] : fill;
    // The palette is not the writer's, so the text on a background takes whichever of black and white can be read.
    return `background:${css(channels)};color:${lightnessOf(channels) > 0.46 ? '#000' : '#fff'}`;
  }
  if (colour === undefined) return undefined;
  const [light, dark] = textColours(colour);
  return `--rm-light:${light};--rm-dark:${dark}`;
}

/** The inline style of a look. That of plain text is empty. */
export function styleOf(look: Look): string {
  const lines = [look.isUnderlined && 'underline', look.isStruck && 'line-through'].filter(Boolean).join(' ');
  return [
    colourStyle(look.isDim ? { ...look, colour: look.colour ?? BRIGHT_BLACK } : look),
    look.isBold && 'font-weight:600',
    look.isItalic && 'font-style:italic',
    lines && `text-decoration:${lines}`,
  ]
    .filter(Boolean)
    .join(';');
}
