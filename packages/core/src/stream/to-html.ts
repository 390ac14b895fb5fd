import type { Root } from 'mdast';
import { HtmlRenderer } from '../html/html-renderer.ts';
import type { RenderOptions } from '../view/model/types.ts';
import { parse } from './parse.ts';

/** The HTML of a text or a tree: its content, with no controls. With `streaming`, the text is read as unfinished. */
export function toHtml(
  input: string | Root | null | undefined,
  options?: RenderOptions & { streaming?: boolean | undefined },
): string {
  const renderer = new HtmlRenderer();
  const isTree = (input as Root | null)?.type === 'root';
  // Views may ask what was given, as they may of a component.
  const given = { ...options, [isTree ? 'tree' : 'text']: input };
  renderer.render(isTree ? (input as Root) : parse(input as string, options), given);
  return renderer.html;
}
