import type { Icons, StreamMarkdownProps as SharedProps } from '@rillmark/core/view';
import type { CodeProps, InlineCodeProps, MathProps, NodeProps } from '@rillmark/core/view';
import type { Component, FunctionalComponent, NativeElements, VNode } from 'vue';

/** A component that declares some of `Props`, or a function of them. */
type ComponentOf<Props> = FunctionalComponent<Props> | (new () => { $props: Partial<Props> | object }) | Exclude<Component, Function>;

/** Overrides by tag name. Children arrive in the default slot. */
export type Components = { [Tag in keyof NativeElements]?: ComponentOf<NativeElements[Tag] & NodeProps> } & {
  inlineCode?: ComponentOf<InlineCodeProps>;
  codeBlock?: ComponentOf<CodeProps>;
  math?: ComponentOf<MathProps>;
} & Record<string, Component | undefined>;

/** The props of `<StreamMarkdown>`. */
export interface StreamMarkdownProps extends Omit<SharedProps, 'class' | 'components' | 'renderers' | 'icons'> {
  components?: Components;
  /** Components by fence language. */
  renderers?: Record<string, ComponentOf<CodeProps> | undefined>;
  icons?: Partial<Icons<Component>>;
}

/** What the slot of a tag gets beside its attributes. Show its content with `<component :is="children" />`. */
export interface TagSlotProps extends NodeProps {
  children: VNode;
}

/** The scoped slots of `<StreamMarkdown>`: by tag name, `fence:language`, and `icon:name`. */
export type StreamMarkdownSlots = { [Tag in keyof NativeElements]?: NativeElements[Tag] & TagSlotProps } & {
  inlineCode?: InlineCodeProps;
  codeBlock?: CodeProps;
  math?: MathProps;
  [fence: `fence:${string}`]: CodeProps;
  [icon: `icon:${string}`]: object;
  [customTag: `${string}-${string}`]: TagSlotProps & Record<string, unknown>;
};
