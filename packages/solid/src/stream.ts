import { HtmlRenderer, type Root } from '@rillmark/core';
import { Controller, type StreamMarkdownProps, type View } from '@rillmark/core/view';
import { type Accessor, createMemo, createUniqueId } from 'solid-js';
import { createTrigger, drawElement, type Override } from './draw.ts';
import type { Runtime } from './runtime.ts';
import type { ResultOf } from './types.ts';

type Props = StreamMarkdownProps<Override>;

/** What `useStreamMarkdown` and `<StreamMarkdown>` are made of. `options` may be a props object, with getters. */
export function createStreamMarkdown<Element>(
  runtime: Runtime,
  text: Accessor<string | null | undefined>,
  streaming: Accessor<boolean | undefined> | undefined,
  options: Props = {},
): ResultOf<Element> {
  const id = createUniqueId();
  const controller = new Controller<Override>(id, !runtime.isServed());
  const [track, refresh] = createTrigger();

  // A getter evaluates its expression at each read. With a memo of its own, `source={fetch(url)}` is one request.
  // It is wrapped because Solid 2 would itself await a promise or a stream that a memo returns.
  const input = createMemo(() => ({ source: options.source }));
  const settings = createMemo(() => readSettings(options));
  const view = createMemo(() => {
    track();
    return controller.update({ ...settings(), ...input(), text: text(), streaming: streaming?.() });
  });
  runtime.effect(
    () => controller,
    () => controller.connect(refresh),
  );

  function tree(): Root {
    view();
    return controller.tree;
  }

  let written: { view: View; html: string } | undefined;
  function html(): string {
    const current = view();
    if (written?.view !== current) {
      const props = { ...settings(), ...input(), text: text() };
      props.idPrefix ??= `rm-${id}-html-`;
      if (props.html === 'trusted') props.html = 'safe';
      // `toHtml` would bring along what reads trusted HTML.
      const renderer = new HtmlRenderer();
      renderer.render(controller.tree, props);
      written = { view: current, html: renderer.html };
    }
    return written.html;
  }

  return Object.assign(html, { tree, view: () => drawElement(view, { runtime, controller }) as Element });
}

/** Copies the props that seldom change, without reading the others. */
function readSettings(options: Props): Props {
  const names = Object.keys(options).filter((name) => !['text', 'streaming', 'source'].includes(name));
  return Object.fromEntries(names.map((name) => [name, options[name as keyof Props]]));
}
