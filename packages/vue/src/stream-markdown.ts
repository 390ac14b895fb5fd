import { type ComponentView, Controller, type ElementView } from '@rillmark/core/view';
import {
  type Component,
  createVNode,
  type DefineSetupFnComponent,
  defineComponent,
  Fragment,
  type FunctionalComponent,
  provide,
  type Slots,
  type SlotsType,
  shallowRef,
  toRaw,
  useId,
} from 'vue';
import { useConnection } from './connection.ts';
import { draw } from './draw.ts';
import { isServed, useElement } from './element.ts';
import { SCOPE } from './override.ts';
import type { StreamMarkdownProps, StreamMarkdownSlots } from './types.ts';

type Overrides = Record<ComponentView['group'], Record<string, Component | undefined>>;

const SLOT_GROUPS: Record<string, ComponentView['group']> = { fence: 'renderers', icon: 'icons' };

/** `caret` alone means true, and no `caret` means the default, not false. */
const flag = { type: Boolean, default: undefined };
const flagOrObject = { type: [Boolean, Object], default: undefined };

const PROPS = {
  text: null,
  streaming: flag,
  source: null,
  tree: null,
  lazy: flag,
  dialect: null,
  habits: null,
  html: null,
  breaks: flag,
  math: flagOrObject,
  tags: null,
  url: null,
  imageOrigins: null,
  plugins: null,
  maxLength: null,
  components: null,
  renderers: null,
  controls: flagOrObject,
  labels: null,
  icons: null,
  caret: flag,
  animate: flag,
  smooth: flag,
  dir: null,
  idPrefix: null,
  confirmLinks: flagOrObject,
  onError: null,
} satisfies Record<keyof StreamMarkdownProps, unknown>;

/** Shows Markdown that may still be arriving. */
export const StreamMarkdown = /* @__PURE__ */ defineComponent({
  name: 'StreamMarkdown',
  props: PROPS,
  setup(given, { slots }) {
    const props = given as StreamMarkdownProps;
    const controller = new Controller<Component>(useId(), !isServed());
    const { track, refresh } = useConnection(() => controller.connect(refresh));
    const revision = shallowRef(1);
    provide(SCOPE, { controller, revision });
    let revisions = 1;

    function getView(): ElementView {
      track();
      // Inline overrides are new with every chunk, so finished blocks take the latest ones only when the text rests.
      if (!props.streaming) revision.value = ++revisions;
      return controller.update({
        // The component renders when a prop changes, so reading each through Vue's proxy would only cost time.
        ...toRaw(props),
        ...overridesOf(props, slots),
        tree: toRaw(props.tree),
        source: toRaw(props.source),
      });
    }

    return useElement(getView, controller, draw);
  },
}) as unknown as DefineSetupFnComponent<StreamMarkdownProps, Record<never, never>, SlotsType<StreamMarkdownSlots>>;

function overridesOf(props: StreamMarkdownProps, slots: Slots): Overrides {
  const overrides: Overrides = {
    components: { ...toRaw(props.components) },
    renderers: { ...toRaw(props.renderers) },
    icons: { ...toRaw(props.icons) },
  };
  for (const [name, slot] of Object.entries(slots)) {
    const [prefix, key] = name.split(':');
    if (slot) overrides[SLOT_GROUPS[prefix] ?? 'components'][key ?? name] = componentOf(slot);
  }
  return overrides;
}

const slotComponents = new WeakMap<object, FunctionalComponent>();

function componentOf(slot: NonNullable<Slots[string]>): FunctionalComponent {
  const component: FunctionalComponent =
    slotComponents.get(slot) ??
    ((props, { slots }) => slot({ ...props, children: createVNode(Fragment, null, slots.default?.() ?? []) }));
  slotComponents.set(slot, component);
  return component;
}
