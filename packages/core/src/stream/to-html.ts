import type { Root } from 'mdast';
import { HtmlRenderer } from '../html/html-renderer.ts';
import type { RenderOptions, ViewOptions } from '../view/model/types.ts';
import { parse } from './parse.ts';

/** The HTML of a text or a tree: its content, with no controls. With `streaming`, the text is read as unfinished. */
export function toHtml(
  input: string | Root | null | undefined,
  options?: RenderOptions & { streaming?: boolean | undefined },
): string {
  const renderer = new HtmlRenderer();
  if ((input as Root | null)?.type === 'root') renderer.render(input as Root, options);
  // A plugin's views may ask for the text, as they may of a component.
  else renderer.render(parse(input as string, options), { ...options, text: input } as ViewOptions);
  return renderer.html;
}
