export { bindElement } from '../live/bind.ts';
export { Controller } from '../live/controller.ts';
export { namespaceOf, patchAttributes, presentAttributes } from '../live/native.ts';
export type { CodeProps, InlineCodeProps, MathProps, NodeProps } from '../live/override-props.ts';
export { childrenOf, itemAt, linesOf, type Run, runLength } from '../nodes/run.ts';
export { isVoid } from '../nodes/tags.ts';
export { codeBlock, type Highlighter } from '../widgets/code.ts';
export { type Control, label } from '../widgets/control.ts';
export { fullScreenControl } from '../widgets/full-screen.ts';
export { toolbar } from '../widgets/toolbar.ts';
export { copyControl, downloadControl } from '../widgets/transfer.ts';
export { fragment, h, live, NOTHING } from './build.ts';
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
