import { escapeHtml } from '../html/escape.ts';
import { isVoid } from '../nodes/tags.ts';
import type { LiveView, View } from '../view/model/types.ts';

/** Kept, so that a server renders a widget once, however often it is asked what the widget holds. */
const firstViews = new WeakMap<LiveView, View>();

function firstViewOf(view: LiveView): View {
  return firstViews.get(view) ?? view.widget(() => {}).render(view.props);
}

/** Whether a view shows an override at first. To serve or hydrate one, a framework must draw the elements around it. */
export function holdsOverride(view: View): boolean {
  if (typeof view === 'string') return false;
  if (view.kind !== 'live') return view.kind === 'component' || view.children.some(holdsOverride);
  const first = firstViewOf(view);
  firstViews.set(view, first);
  return holdsOverride(first);
}

/** The HTML of views that hold no override, as `fillRoot` takes it over. */
export function servedHtml(views: readonly View[]): string {
  let html = '';
  for (const view of views) html += typeof view === 'string' ? escapeHtml(view) : htmlOf(view);
  return html;
}

function htmlOf(view: Exclude<View, string>): string {
  if (view.kind === 'live') return servedHtml([firstViewOf(view)]);
  if (view.kind !== 'element') return servedHtml(view.children);
  const { tag, attrs } = view;
  let html = `<${tag}`;
  for (const name in attrs) {
    const value = attrs[name];
    if (value !== false && value !== undefined) html += ` ${name}="${value === true ? '' : escapeHtml(`${value}`)}"`;
  }
  return isVoid(tag) ? `${html}>` : `${html}>${servedHtml(view.children)}</${tag}>`;
}
