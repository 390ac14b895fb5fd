interface Decoder extends HTMLElement {
  setHTML?(html: string): void;
}

interface Policy {
  createHTML(html: string): string;
}

declare const trustedTypes: { createPolicy(name: string, rules: Policy): Policy } | undefined;

let policy: Policy | undefined;

/** Asks the browser's HTML parser for `&name;`. Without a DOM, or where the page forbids it, the name is unknown. */
export function entityFromDom(name: string): string | undefined {
  // Letters and digits cannot make markup, which is what makes parsing them safe.
  if (!/^[a-z\d]+$/i.test(name)) return undefined;
  try {
    const text = decode(`&${name};`);
    // HTML also decodes a known prefix (`&notit;` gives `¬it;`), which leaves the semicolon behind.
    return text.length > 1 && text.endsWith(';') ? undefined : text;
  } catch {
    return undefined;
  }
}

function decode(html: string): string {
  const element: Decoder = document.createElement('i');
  // Trusted Types allows `setHTML` as it is; `innerHTML` needs a policy.
  if (element.setHTML) element.setHTML(html);
  else {
    if (typeof trustedTypes !== 'undefined') policy ??= trustedTypes.createPolicy('rillmark', { createHTML: String });
    element.innerHTML = policy?.createHTML(html) ?? html;
  }
  return element.textContent;
}
