'use client';

import type { Attributes, Controller } from '@rillmark/core/view';
import { type ReactElement, useRef } from 'react';
import { jsx } from 'react/jsx-runtime';
import { useController } from './controller.ts';
import { useDrawing } from './draw.ts';
import { type Scope, ScopeContext } from './override.ts';
import type { Override, StreamMarkdownProps } from './types.ts';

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
