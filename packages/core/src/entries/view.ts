export { bindElement } from '../component/bind.ts';
export { Controller } from '../component/controller.ts';
export { namespaceOf, patchAttributes, presentAttributes } from '../component/native.ts';
export type { CodeProps, InlineCodeProps, MathProps, NodeProps } from '../component/override-props.ts';
export type { StreamMarkdownProps } from '../component/props.ts';
export { type FilledRoot, fillRoot } from '../dom/fill.ts';
export type { OpenPortal, Portal } from '../dom/patcher.ts';
export { holdsOverride, servedHtml } from '../dom/served.ts';
export { fenceInfo } from '../nodes/fence-info.ts';
export { usualLanguageName } from '../nodes/language-names.ts';
export { childrenOf, itemAt, linesOf, type Run, runLength } from '../nodes/run.ts';
export { isVoid } from '../nodes/tags.ts';
export type { ControlGroups, Controls, Icons, Labels } from '../view/model/controls.ts';
export { fragment, h, live, NOTHING } from '../view/model/create.ts';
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
  ViewOptions,
  Widget,
  WidgetInstance,
} from '../view/model/types.ts';
export { applyUrlPolicy } from '../view/policy/url.ts';
export { textOf } from '../view/text.ts';
export type { Highlighter } from '../widgets/code.ts';
export { codeBlock } from '../widgets/coloured-code.ts';
export { type Control, label, scrollArea } from '../widgets/control.ts';
export { copyAsShown } from '../widgets/copy-selection.ts';
export { fullScreenControl } from '../widgets/full-screen.ts';
export { addStyles } from '../widgets/shadow/add-styles.ts';
export { toolbar } from '../widgets/toolbar.ts';
export { copyControl, downloadControl } from '../widgets/transfer.ts';
