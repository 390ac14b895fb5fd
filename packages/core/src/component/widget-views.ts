import { live } from '../view/model/create.ts';
import type { ComponentView, ElementView, NodeViews, View, ViewContext, ViewOptions } from '../view/model/types.ts';
import type { OwnContext } from '../view/viewer.ts';
import { plainCodeBlock } from '../widgets/code.ts';
import { imageWidget } from '../widgets/image.ts';
import { tableBlock } from '../widgets/table.ts';
import { hasComponent, overridden, withDefault } from './components.ts';

function isOverride(view: View | undefined): view is ComponentView {
  return (view as ComponentView | undefined)?.kind === 'component';
}

function overriddenImage(image: ElementView, usual: View, { options }: ViewContext): View {
  const view = overridden(image, options);
  return isOverride(view) ? withDefault(view, usual) : usual;
}

/** The views that a page has and `toHtml` has not. The override of their tag takes their place, and may show them. */
export const widgetViews: NodeViews = {
  code: plainCodeBlock,
  image: (node, context) => live(imageWidget, { node, context, replace: overriddenImage }),
  table(node, context) {
    const table = context.next(node);
    if (context.inline) return table;
    return isOverride(table)
      ? withDefault(table, tableBlock(node, table.fallback, context))
      : tableBlock(node, table, context);
  },
};

/** An override of `pre` or `code` takes the place of a plugin's code block too, so it comes before the plugins. */
export function codeTagViews(options: ViewOptions): NodeViews {
  if (!hasComponent(options, 'components', 'pre') && !hasComponent(options, 'components', 'code')) return {};
  return {
    code(node, context) {
      const pre = (context as OwnContext).base(node) as ElementView | ComponentView;
      if (context.inline) return pre;
      if (isOverride(pre)) return withDefault(pre, context.next(node));
      const children = [withDefault(pre.children[0] as ComponentView, context.next(node))];
      return { ...pre, attrs: { ...pre.attrs, 'data-rm-override': true }, children };
    },
  };
}
