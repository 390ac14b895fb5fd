import { addStyles } from '@rillmark/core/view';

/** A rule's relative addresses start at its stylesheet, and would start at the page once it is moved. */
export function withAddressesFrom(base: string, css: string): string {
  return css.replace(/url\("?([^")]+)"?\)/g, (_, path: string) => `url("${new URL(path, base)}")`);
}

function rulesOf(holder: CSSStyleSheet | CSSGroupingRule | null): CSSRule[] {
  try {
    return Array.from(holder?.cssRules ?? []);
  } catch {
    // A stylesheet from another origin cannot be read, unless its link has `crossorigin`.
    return [];
  }
}

function fontsIn(holder: CSSStyleSheet | CSSGroupingRule | null): string[] {
  return rulesOf(holder).flatMap((rule) => {
    if (rule instanceof CSSImportRule) return fontsIn(rule.styleSheet);
    if (!(rule instanceof CSSFontFaceRule)) return fontsIn(rule as CSSGroupingRule);
    const base = rule.parentStyleSheet?.href ?? document.baseURI;
    return rule.cssText.includes('KaTeX_') ? [withAddressesFrom(base, rule.cssText)] : [];
  });
}

/** Declares in the page the KaTeX fonts that a shadow root's stylesheets declare in vain. */
export function lendFonts(shadow: ShadowRoot): void {
  const sheets = [...Array.from(shadow.styleSheets ?? []), ...(shadow.adoptedStyleSheets ?? [])];
  const fonts = sheets.flatMap(fontsIn).join('');
  if (fonts) addStyles(shadow.ownerDocument, fonts);
}
