import type { Tree } from './trees.ts';

/** A sheet serves all the trees of one document, and no other document. */
const sheets: WeakMap<Document, Map<string, CSSStyleSheet>> = /* @__PURE__ */ new WeakMap();

function sheetOf(page: Document, css: string): CSSStyleSheet {
  const known = sheets.get(page) ?? new Map<string, CSSStyleSheet>();
  sheets.set(page, known);
  let sheet = known.get(css);
  if (!sheet) {
    sheet = new (page.defaultView ?? globalThis).CSSStyleSheet();
    sheet.replaceSync(css);
    known.set(css, sheet);
  }
  return sheet;
}

/** Safari before 16.4 cannot adopt a sheet. */
function addElement(tree: Tree, page: Document, css: string): void {
  if ([...tree.querySelectorAll('style')].some((style) => style.textContent === css)) return;
  const parent = tree === page ? page.head : tree;
  parent.append(Object.assign(page.createElement('style'), { textContent: css }));
}

/** Gives a document or a shadow root these rules, unless it has been given them before. They stay for good. */
export function addStyles(tree: Document | ShadowRoot, css: string): void {
  const page = tree.ownerDocument ?? tree;
  if (tree.adoptedStyleSheets) {
    const sheet = sheetOf(page, css);
    if (!tree.adoptedStyleSheets.includes(sheet)) tree.adoptedStyleSheets = [...tree.adoptedStyleSheets, sheet];
  } else addElement(tree, page, css);
}
