import type { Root } from 'mdast';
import { Document } from '../parser/document.ts';
import { rawHtml } from '../parser/raw-html.ts';
import type { Options } from '../view/model/types.ts';

/** Parses a whole text. With `streaming`, it is the text so far, and unfinished syntax is recovered. */
export function parse(
  text: string | null | undefined,
  options: Options & { streaming?: boolean | undefined } = {},
): Root {
  const document = new Document(options, rawHtml);
  document.write(text);
  if (!options.streaming) document.end();
  return document.snapshot();
}
