import { live } from '../view/model/create.ts';
import type { NodeViews } from '../view/model/types.ts';
import { codeBlock } from './code.ts';
import { imageWidget } from './image.ts';
import { tableBlock } from './table.ts';

/** The views that a page has and `toHtml` has not. */
export const widgetViews: NodeViews = {
  code: codeBlock,
  table: tableBlock,
  image: (node, context) => live(imageWidget, { node, context }),
};
