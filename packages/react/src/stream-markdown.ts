'use client';

import { type Attributes, Controller } from '@rillmark/core/view';
import { type ReactElement, useCallback, useId, useImperativeHandle, useRef, useState, useSyncExternalStore } from 'react';
import { jsx } from 'react/jsx-runtime';
import { useDrawing } from './draw.ts';
import { type Scope, ScopeContext } from './override.ts';
import type { Override, StreamMarkdownProps } from './types.ts';

const SERVED = -1;

let newestLazyId: string | undefined;

/** Shows Markdown that may still be arriving. */
export function StreamMarkdown(props: StreamMarkdownProps): ReactElement {
  return useMessage(props);
}

/** The element of a message. `attrs` are added to its root. */
export function useMessage(props: StreamMarkdownProps, attrs?: Attributes): ReactElement {
  const controller = useController(props);
  const view = controller.update(
    { ...props, text: props.text ?? textIn(props.children), class: props.className },
    true,
  );
  const root = attrs ? { ...view, attrs: { ...view.attrs, ...attrs } } : view;
  const children = useDrawing(root, view.attrs['aria-busy'] === 'false');
  return jsx(ScopeContext.Provider, { value: useScope(controller, props), children });
}

/** The controller is an external store, since React shows a change in one before the next frame. */
function useController({ tree, source, lazy }: StreamMarkdownProps): Controller<Override> {
  const id = useId();
  const [store] = useState<{ controller?: Controller<Override>; changes: number }>({ changes: 0 });
  // biome-ignore lint/correctness/useExhaustiveDependencies: connecting again is what changes the source
  const connect = useCallback(
    (refresh: () => void) =>
      (store.controller as Controller<Override>).connect(() => {
        store.changes++;
        refresh();
      }),
    [store, tree ? undefined : source],
  );
  const changes = useSyncExternalStore(
    connect,
    () => store.changes,
    // It tells of a server or of hydration. That costs a second render, so only a message that has to know asks.
    () => (lazy ? SERVED : store.changes),
  );
  // React may paint before it subscribes, unless a layout effect renders again. One message does so for all that mount
  // with it. `useLayoutEffect` itself would warn on a server in React 18.
  const [, renderAgain] = useState<boolean | null>(false);
  if (lazy && !store.controller) newestLazyId = id;
  useImperativeHandle(lazy ? renderAgain : null, () => newestLazyId === id, [id]);
  store.controller ??= new Controller(id, changes !== SERVED);
  return store.controller;
}

/** JSX gives `{a} {b}` as a list, and `{isShown && a}` as `false`. What is no text is left for the controller to report. */
export function textIn(children: unknown): string {
  const parts = [children].flat().filter((part) => part != null && typeof part !== 'boolean');
  return parts.every((part) => typeof part !== 'object') ? parts.join('') : (children as string);
}

/** Inline overrides are new with every chunk, so finished blocks take the latest ones only when the text rests. */
function useScope(controller: Controller<Override>, props: StreamMarkdownProps): Scope {
  const overrides = [props.components, props.renderers, props.icons].flatMap((group) => Object.values(group ?? {}));
  const scope = useRef<Scope>({ controller, overrides });
  if (!props.streaming && overrides.some((override, index) => override !== scope.current.overrides[index])) {
    scope.current = { controller, overrides };
  }
  return scope.current;
}
