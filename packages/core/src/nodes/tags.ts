const names = (list: string): ReadonlySet<string> => new Set(list.split(' '));

/** Allowed HTML elements that hold blocks, or stand among them. */
export const BLOCK_TAGS: ReadonlySet<string> = /* @__PURE__ */ names(
  'blockquote caption center col colgroup dd details div dl dt figcaption figure h1 h2 h3 h4 h5 h6 hr li ol p pre section summary table tbody td tfoot th thead tr ul',
);

/** Allowed HTML elements that stand within a line. */
export const PHRASING_TAGS: ReadonlySet<string> = /* @__PURE__ */ names(
  'a abbr b bdi bdo br cite code del dfn em i img ins kbd mark q rp rt ruby s samp small span strike strong sub sup time tt u var wbr',
);

/** Allowed HTML elements that have no content and no closing tag. */
export const VOID_TAGS: ReadonlySet<string> = /* @__PURE__ */ names('br col hr img wbr');

/** Tags in which models write their reasoning. */
export const REASONING_TAGS: ReadonlySet<string> = /* @__PURE__ */ names('think thinking thought reasoning');

/** A custom tag such as `<think>` or `<thinking-step>` is laid out as the built-in ones are. */
export function startsLikeReasoning(name: string): boolean {
  return name.startsWith('think');
}

/** Every tag that has a view without being registered. */
export function knownTags(): string[] {
  return [...REASONING_TAGS, ...BLOCK_TAGS, ...PHRASING_TAGS];
}

/** Whether a view's element has no closing tag. Views also hold the checkbox of a task, which HTML may not. */
export function isVoid(tag: string): boolean {
  return VOID_TAGS.has(tag) || tag === 'input';
}
