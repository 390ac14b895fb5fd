type Props = Record<string, unknown>;

/** The attributes that React spells in camel case although HTML has no hyphen in them. */
const CAMEL_CASE =
  'colSpan rowSpan tabIndex dateTime srcSet referrerPolicy hrefLang crossOrigin autoFocus popoverTarget';
const RENAMED = new Map([
  ['class', 'className'],
  ['for', 'htmlFor'],
  ...CAMEL_CASE.split(' ').map((name) => [name.toLowerCase(), name] as const),
]);
const SVG_HYPHENATED = /^(stroke|fill|clip|stop|font|text|marker|dominant|vector|xlink)[-:]/;
const BOOLEAN = /^(checked|disabled|open|hidden|reversed|autofocus|controls|inert)$/;
/** React would act on these, and not pass them on. */
const RESERVED = /^(key|ref|children|dangerouslySetInnerHTML)$/;

/** Gives attributes the names and values that React expects of the element `tag`. */
export function elementProps(tag: string, attrs: Readonly<Props>): Props {
  const props: Props = {};
  for (const name in attrs) {
    const value = attrs[name];
    if (value === undefined || value === false || RESERVED.test(name)) continue;
    // React 18 passes the props of a custom element on as they are.
    if (tag.includes('-') && name !== 'style') props[name] = value === true ? '' : value;
    else if (SVG_HYPHENATED.test(name)) props[camelCase(name)] = value;
    else setProp(props, name, BOOLEAN.test(name) || (value === true ? '' : value));
  }
  // Without it, a task that gets its tick later would turn from uncontrolled to controlled.
  if (tag === 'input' && props.disabled) props.checked ??= false;
  return props;
}

/** Gives an override its props in React's spelling, so that it can spread them on an element. */
export function overrideProps(given: Readonly<Props>): Props {
  const props: Props = {};
  for (const name in given) if (!RESERVED.test(name)) setProp(props, name, given[name]);
  return props;
}

function setProp(props: Props, name: string, value: unknown): void {
  props[RENAMED.get(name) ?? name] = name === 'style' && typeof value === 'string' ? parseStyle(value) : value;
}

function parseStyle(css: string): Props {
  const style: Props = {};
  for (const [, name, value] of css.matchAll(/([\w-]+)\s*:([^;]*)/g)) {
    style[name.startsWith('--') ? name : camelCase(name)] = value.trim();
  }
  return style;
}

function camelCase(name: string): string {
  return name.replace(/[-:](\w)/g, (_, letter: string) => letter.toUpperCase());
}
