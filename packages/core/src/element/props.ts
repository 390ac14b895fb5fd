import type { DomProps } from '../dom/mount.ts';

/** The properties of `<stream-markdown>`: the props of `mount`, less those whose names mean something to any element. */
export interface ElementProps extends Omit<DomProps, 'animate' | 'class' | 'dir' | 'onError'> {
  /** An address whose answer is fetched, and shown as it arrives. `source` comes before it. */
  src?: string | undefined;
  /** Fades new words in. This is the prop `animate`, which is the name of a method of every element. */
  fade?: boolean | undefined;
}

export type PropName = keyof ElementProps;

/** Turns an attribute's text into a prop's value. It throws if the text makes no sense. */
type Reader = (text: string) => unknown;

/** A template often writes `streaming="false"`, and some props are on unless they are switched off. */
function flag(text: string): boolean {
  return text.toLowerCase() !== 'false';
}

function object(text: string): object {
  const value: unknown = JSON.parse(text);
  if (typeof value !== 'object' || !value || Array.isArray(value)) throw new TypeError('Expected a JSON object');
  return value;
}

function flagOrObject(text: string): boolean | object {
  return text.trimStart().startsWith('{') ? object(text) : flag(text);
}

function count(text: string): number {
  if (!/^\d+$/.test(text)) throw new TypeError('Expected a whole number');
  return Number(text);
}

function words(text: string): string[] {
  return text.match(/[^\s,]+/g) ?? [];
}

/** Every prop, and how its attribute is read. One that text cannot express has no attribute. */
const READERS: Record<PropName, Reader | undefined> = {
  text: String,
  src: String,
  dialect: String,
  html: String,
  idPrefix: String,
  streaming: flag,
  lazy: flag,
  breaks: flag,
  caret: flag,
  fade: flag,
  smooth: flag,
  math: flagOrObject,
  controls: flagOrObject,
  confirmLinks: flagOrObject,
  habits: object,
  labels: object,
  tags: object,
  maxLength: count,
  imageOrigins: words,
  source: undefined,
  tree: undefined,
  plugins: undefined,
  url: undefined,
  components: undefined,
  renderers: undefined,
  icons: undefined,
};

export const PROP_NAMES = Object.keys(READERS) as PropName[];

function attributeOf(name: PropName): string {
  return name.replace(/[A-Z]/g, '-$&').toLowerCase();
}

/** The props that have an attribute, by its name. */
export const ATTRIBUTES: ReadonlyMap<string, PropName> = new Map(
  PROP_NAMES.filter((name) => READERS[name]).map((name) => [attributeOf(name), name]),
);

/** The value of a prop. A string is read as an attribute is, since some frameworks set either with the same text. */
export function readProp(name: PropName, given: unknown): unknown {
  const read = READERS[name];
  try {
    return read && typeof given === 'string' ? read(given) : (given ?? undefined);
  } catch (cause) {
    throw new TypeError(`<stream-markdown> cannot read ${attributeOf(name)}="${given}". ${(cause as Error).message}`, {
      cause,
    });
  }
}
