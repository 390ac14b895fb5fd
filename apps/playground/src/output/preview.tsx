import { stickToBottom } from '@rillmark/core/dom';
import type { FilePlace } from '@rillmark/core/extras';
import { StreamMarkdown } from '@rillmark/react';
import { memo, type ReactNode, useEffect, useLayoutEffect, useRef } from 'react';
import type { Costs } from '../replay/costs.ts';
import type { Settings } from '../session/settings.ts';
import { previewProps } from './options.ts';
import { blockAt, lineOf } from './source-lines.ts';

/** What the output shows: the whole text, or the part of it that a replay has sent. */
export interface Frame {
  text: string;
  streaming: boolean;
  settings: Settings;
}

interface MeasuredProps extends Frame {
  costs: Costs;
  onError(error: unknown): void;
  onOpenFile(place: FilePlace): void;
}

interface PreviewProps extends MeasuredProps {
  /** The line of the editor's cursor. */
  line: number | undefined;
  isShown: boolean;
  onPick(line: number): void;
}

/** A click on one of these is meant for it. */
const INTERACTIVE = 'a, button, summary, dialog, svg, .rm-card, .monaco-editor';

/** Times each update, from the start of its render to the end of its changes to the page. */
const Measured = memo(function Measured(props: MeasuredProps): ReactNode {
  const { text, streaming, settings, costs, onError, onOpenFile } = props;
  const began = performance.now();
  useLayoutEffect(() => costs.add(performance.now() - began));
  return (
    <StreamMarkdown {...previewProps(settings, text, onOpenFile)} text={text} streaming={streaming} onError={onError} />
  );
});

function reveal(block: Element, scroller: Element): void {
  const { top, bottom, height } = block.getBoundingClientRect();
  const view = scroller.getBoundingClientRect();
  // Any part of a block that cannot fit may be the one that the reader is looking at.
  const isTallAndInView = height > view.height && top < view.bottom && bottom > view.top;
  if (!isTallAndInView) block.scrollIntoView({ block: 'nearest' });
}

/** The rendering. It follows the end of a replay, and otherwise the cursor's block. */
export function Preview({ line, isShown, onPick, ...measured }: PreviewProps): ReactNode {
  const { text, streaming, settings } = measured;
  const ref = useRef<HTMLDivElement>(null);

  useEffect(() => (streaming && ref.current ? stickToBottom(ref.current).stop : undefined), [streaming]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: the text and the settings decide which elements there are
  useEffect(() => {
    const scroller = ref.current;
    const block = scroller && isShown && !streaming && line !== undefined && blockAt(scroller, line);
    if (!block) return;
    block.setAttribute('data-current', '');
    reveal(block, scroller);
    return () => block.removeAttribute('data-current');
  }, [line, isShown, streaming, text, settings]);

  useEffect(() => {
    function click(event: MouseEvent): void {
      const target = event.target as Element;
      const anchor = target.closest('a[href^="#"]')?.getAttribute('href');
      if (anchor) {
        // Following a footnote's link would replace a shared link in the address bar.
        event.preventDefault();
        elementFor(anchor)?.scrollIntoView({ block: 'center' });
      }
      if (target.closest(INTERACTIVE) || getSelection()?.isCollapsed === false) return;
      const picked = lineOf(target);
      if (picked !== undefined) onPick(picked);
    }
    const scroller = ref.current;
    scroller?.addEventListener('click', click);
    return () => scroller?.removeEventListener('click', click);
  }, [onPick]);

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
    <div className="preview" ref={ref} tabIndex={0}>
      <Measured {...measured} />
      {!streaming && !text.trim() && <p className="empty">What you write appears here.</p>}
    </div>
  );
}

function elementFor(anchor: string): Element | undefined {
  const id = anchor.slice(1);
  return [...document.querySelectorAll('.preview [id]')].find((found) => [found.id, encodeURI(found.id)].includes(id));
}
