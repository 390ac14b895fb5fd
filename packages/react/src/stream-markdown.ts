'use client';

import { Controller } from '@rillmark/core/view';
import { type ReactElement, useEffect, useId, useRef, useState } from 'react';
import { jsx } from 'react/jsx-runtime';
import { draw, useRefresh } from './draw.ts';
import { type Scope, ScopeContext } from './override.ts';
import type { Override, StreamMarkdownProps } from './types.ts';

/** Shows Markdown that may still be arriving. */
export function StreamMarkdown(props: StreamMarkdownProps): ReactElement {
  const id = useId();
  const refresh = useRefresh();
  const [controller] = useState(() => new Controller<Override>(id));
  const source = props.tree ? undefined : props.source;
  // biome-ignore lint/correctness/useExhaustiveDependencies: connecting again is what changes the source
  useEffect(() => controller.connect(refresh), [controller, refresh, source]);

  const view = controller.update({ ...props, class: props.className }, true);
  return jsx(ScopeContext.Provider, { value: useScope(controller, props), children: draw(view) });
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
