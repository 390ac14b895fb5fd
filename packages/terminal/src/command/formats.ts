import { type Options, StreamParser, toHtml } from '@rillmark/core';
import { encodePatch, PatchWriter } from '@rillmark/core/patch';
import type { Root } from 'mdast';
import { ControlFilter, stripControls } from '../controls.ts';

/** Takes the text, and writes one format. */
export interface Sink {
  write(chunk: string): void;
  end(chunk?: string): void;
}

/** Writes the tree: as patches while it grows, or whole at its end. */
export function treeSink(format: 'html' | 'json' | 'patches', options: Options, print: (text: string) => void): Sink {
  const filter = new ControlFilter();
  const parser = new StreamParser(options);
  const writer = new PatchWriter();
  const cleaned = new WeakMap<object, object>();
  // Only an entity can spell a control that the filter has not seen, and most text has none.
  let hasEntities = false;
  let lastCharacter = '';

  const consume = (text: string): void => {
    parser.write(text);
    hasEntities ||= (lastCharacter + text).includes('&#');
    lastCharacter = text.at(-1) ?? lastCharacter;
  };
  const tree = (): Root => (hasEntities ? withoutControls(parser.snapshot(), cleaned) : parser.snapshot());
  const printPatch = (): void => {
    const patch = writer.diff(tree());
    if (patch) print(encodePatch(patch));
  };

  return {
    write(chunk) {
      consume(filter.write(chunk));
      if (format === 'patches') printPatch();
    },
    end(chunk = '') {
      consume(filter.write(chunk) + filter.end());
      parser.end();
      if (format === 'patches') printPatch();
      else print(format === 'json' ? `${JSON.stringify(tree())}\n` : toHtml(tree(), options).replace(/[^\n]$/, '$&\n'));
    },
  };
}

/** A copy with every string stripped. An object is copied once, so a finished node stays the same one. */
function withoutControls<Value>(value: Value, cleaned: WeakMap<object, object>): Value {
  if (typeof value === 'string') return stripControls(value) as Value;
  if (typeof value !== 'object' || value === null) return value;
  const clean = (inner: unknown): unknown => withoutControls(inner, cleaned);
  let copy = cleaned.get(value);
  if (!copy) {
    copy = Array.isArray(value)
      ? value.map(clean)
      : Object.fromEntries(Object.entries(value).map(([key, inner]) => [stripControls(key), clean(inner)]));
    cleaned.set(value, copy as object);
  }
  return copy as Value;
}
