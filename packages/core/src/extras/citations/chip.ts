import { componentView, hasComponent } from '../../component/components.ts';
import { fragment, h, live, NOTHING } from '../../view/model/create.ts';
import type { ElementView, View, ViewContext, Widget } from '../../view/model/types.ts';
import { linkAttributes } from '../../view/phrasing.ts';
import { isExternal } from '../../view/policy/url.ts';
import { asText } from '../../view/text.ts';
import { label } from '../../widgets/control.ts';
import { hostOf } from '../../widgets/image.ts';
import { float } from './float.ts';
import type { CitationSource, Cited } from './sources.ts';

/** What `components.citation` and `components.citationCard` get. Their children are the usual chip or card. */
export interface CitationProps {
  /** As it was given, but its `url` has passed the policy, or is missing. */
  source: CitationSource;
  /** The number on the chip. */
  label: string;
}

interface ChipProps {
  shown: CitationProps;
  context: ViewContext;
}

/** A pointer that only crosses a chip opens no card, and one that leaves it has time to reach the card. */
const OPEN_MS = 120;
const CLOSE_MS = 200;

function siteOf({ url }: CitationSource): string | undefined {
  return url && isExternal(url) ? hostOf(url).replace(/^www\./, '') : undefined;
}

/** A source comes from a search or a provider, so its fields may be anything. */
function titleOf(source: CitationSource): string | undefined {
  return asText(source.title) || siteOf(source) || source.url;
}

function usualChip({ shown: { source, label: number }, context }: ChipProps, isOpen = false): View {
  // The stylesheet hides the brackets. A copy, a terminal and an email have them.
  const content = [h('span', {}, ['[']), number, h('span', {}, [']'])];
  const title = titleOf(source);
  const name = `${label(context, 'citation', 'Source')} ${number}${title ? `: ${title}` : ''}`;
  const attrs = {
    class: 'rm-chip',
    ...(context.live ? { 'aria-label': name, 'aria-description': asText(source.snippet) } : { title }),
  };
  if (source.url) return h('a', { ...linkAttributes(source.url, ''), ...attrs }, content);
  return context.live
    ? h('button', { type: 'button', 'aria-expanded': `${isOpen}`, ...attrs }, content)
    : h('span', attrs, content);
}

/** It has no picture and no icon, so nothing is asked of the source's site. */
function usualCard({ shown: { source, label: number }, context }: ChipProps): View {
  const line = (name: string, text: string | undefined): View =>
    text ? h('span', { class: `rm-card-${name}`, dir: 'auto' }, [text]) : NOTHING;
  const title = titleOf(source) ?? `${label(context, 'citation', 'Source')} ${number}`;
  const site = siteOf(source);
  // The chip is the same link, so this one is no second stop for the keyboard.
  const link = source.url && { ...linkAttributes(source.url, ''), tabindex: -1 };
  return fragment([
    line('site', site === title ? '' : site),
    link ? h('a', { ...link, class: 'rm-card-title', dir: 'auto' }, [title]) : line('title', title),
    line('snippet', asText(source.snippet)),
  ]);
}

function overridden(name: string, usual: View, { shown, context }: ChipProps): View {
  const isOverridden = hasComponent(context.options, 'components', name);
  return isOverridden ? componentView('components', name, { ...shown }, usual, [usual]) : usual;
}

const chipWidget: Widget<ChipProps> = (refresh) => {
  let isOpen = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function setOpen(open: boolean): void {
    clearTimeout(timer);
    if (open === isOpen) return;
    isOpen = open;
    refresh();
  }

  function hover(open: boolean, delay: number): (event: Event) => void {
    return (event) => {
      const hasFocusInCard = (event.currentTarget as Element).querySelector('.rm-card:focus-within');
      if ((event as PointerEvent).pointerType === 'touch' || hasFocusInCard) return;
      clearTimeout(timer);
      timer = setTimeout(setOpen, delay, open);
    };
  }

  const on: ElementView['on'] = {
    pointerenter: hover(true, OPEN_MS),
    pointerleave: hover(false, CLOSE_MS),
    click: () => setOpen(true),
    focusin: () => setOpen(true),
    focusout(event) {
      if (!(event.currentTarget as Element).contains((event as FocusEvent).relatedTarget as Node)) setOpen(false);
    },
    // The first tap shows the card, and is kept from becoming a click on the link. The end of a scroll is no tap.
    touchend(event) {
      if (isOpen || !event.cancelable) return;
      event.preventDefault();
      setOpen(true);
    },
  };
  const mount = (card: Element): (() => void) => float(card as HTMLElement, () => setOpen(false));

  return {
    render(props: ChipProps): View {
      const attrs = { class: 'rm-card', popover: 'manual', role: 'note', tabindex: -1, 'data-rm-ui': true };
      const card = isOpen && h('span', attrs, [overridden('citationCard', usualCard(props), props)], { mount });
      const chip = overridden('citation', usualChip(props, isOpen), props);
      return h('span', { class: 'rm-citation' }, [chip, card || NOTHING], { on });
    },
    connect: () => () => clearTimeout(timer),
  };
};

/** The chip of a source. In a page it opens a card. */
export function chipView({ source, label }: Cited, context: ViewContext): View {
  const url = (source.url && context.url(source.url, 'link')) || undefined;
  const props = { shown: { source: { ...source, url }, label }, context };
  return context.live ? live(chipWidget, props) : usualChip(props);
}
