const HTML = 'http://www.w3.org/1999/xhtml';

/** Writes an element with its attributes in order, its texts joined and no comments: a line for each tag. */
export function outline(element: Element): string {
  const name = element.namespaceURI === HTML ? element.localName : `${element.namespaceURI} ${element.localName}`;
  const content = [...element.childNodes].map((child) => {
    if (child instanceof Element) return outline(child);
    return child instanceof Text ? child.data.replaceAll('\n', '\\n') : '';
  });
  return `\n<${[name, ...attributesOf(element)].join(' ')}>${content.join('')}</${element.localName}>`;
}

function attributesOf(element: Element): string[] {
  const values = new Map([...element.attributes].map(({ name, value }) => [name, value]));
  // Solid's server marks each element for hydration.
  values.delete('_hk');
  // It depends on where the message stands in the page.
  values.delete('data-rm-near');
  // Some frameworks set these as properties, and each spells a style in its own way.
  if (element instanceof HTMLInputElement) values.set('checked', String(element.checked));
  values.set('style', (element as HTMLElement).style.cssText);
  return [...values]
    .map(([name, value]) => `${name}="${value}"`)
    .filter((pair) => pair !== 'style=""')
    .sort();
}
