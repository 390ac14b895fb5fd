import { HtmlRenderer, Parser } from 'commonmark';
import type { Contender } from '../contender.ts';
import { byInnerHtml } from '../dom.ts';

function writer(safe: boolean): (text: string) => string {
  return (text) => new HtmlRenderer({ safe }).render(new Parser().parse(text));
}

export default { ...byInnerHtml(writer(true)), html: writer(false) } satisfies Contender;
