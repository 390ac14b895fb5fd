export { childrenOf, itemAt, linesOf, type Run, runLength } from '../nodes/run.ts';
export { isVoid } from '../nodes/tags.ts';
export { codeBlock, type Highlighter } from '../widgets/code.ts';
export { type Control, label } from '../widgets/control.ts';
export { fullScreenControl } from '../widgets/full-screen.ts';
export { toolbar } from '../widgets/toolbar.ts';
export { copyControl, downloadControl } from '../widgets/transfer.ts';
export { bindElement } from './bind.ts';
export { fragment, h, live, NOTHING } from './build.ts';
export { Controller } from './controller.ts';
export { namespaceOf, patchAttributes, presentAttributes } from './native.ts';
export type { CodeProps, InlineCodeProps, MathProps, NodeProps } from './override-props.ts';
export type { ControlGroups, Controls, Icons, Labels, StreamMarkdownProps, ViewOptions } from './props.ts';
export { textOf } from './text.ts';
export type {
  Attributes,
  ComponentView,
  ElementView,
  FragmentView,
  LiveView,
  NodeView,
  NodeViews,
  View,
  ViewContext,
  Widget,
  WidgetInstance,
} from './types.ts';
export { applyUrlPolicy } from './url.ts';
