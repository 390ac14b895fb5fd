import type { Contender } from './contender.ts';
import { Stage } from './stage.ts';

export interface Frames {
  count: number;
  /** How many showed text that the finished message does not start with. */
  wrong: number;
  finished: string;
}

export interface Example {
  markdown: string;
  html: string;
}

const QUIET_MS = 5;
/** They add behaviour, and change nothing that the spec is about. */
const ADDED_ATTRIBUTE = /^(dir|rel|target|loading|decoding|referrerpolicy|data-.*)$/;
const SPACE_AT_BLOCKS = /\s*(<\/?(?:p|h\d|[ou]l|li|blockquote|hr|br|pre)\b[^>]*>)\s*/g;

/** Reads the text after every chunk of a message. */
export async function frames(contender: Contender, chunks: string[]): Promise<Frames> {
  const stage = new Stage(contender);
  const seen: string[] = [];
  for (const chunk of chunks) {
    await stage.write(chunk);
    seen.push(stage.shown());
  }
  await stage.write('', false);
  await stage.settle(20 * QUIET_MS);
  const finished = stage.shown();
  stage.remove();
  return {
    count: seen.length,
    wrong: seen.filter((text) => !finished.startsWith(text)).length,
    finished,
  };
}

/** A template runs no script and loads no image. */
function inert(html: string): HTMLTemplateElement {
  return Object.assign(document.createElement('template'), { innerHTML: html });
}

function normalized(html: string): string {
  const template = inert(html);
  for (const element of template.content.querySelectorAll('*')) {
    const attributes = [...element.attributes].sort((a, b) => a.name.localeCompare(b.name));
    for (const attribute of attributes) {
      element.removeAttributeNode(attribute);
      if (!ADDED_ATTRIBUTE.test(attribute.name)) element.setAttributeNode(attribute);
    }
  }
  return template.innerHTML.replace(SPACE_AT_BLOCKS, '$1').trim();
}

/** How many examples give the spec's HTML. Nothing for a contender that writes no bare HTML. */
export function sameHtml({ html: write }: Contender, examples: Example[]): number | undefined {
  return write && examples.filter(({ markdown, html }) => normalized(write(markdown)) === normalized(html)).length;
}

/** How many examples, each mounted as a finished message, show the spec's text. */
export async function sameText(contender: Contender, examples: Example[]): Promise<number> {
  let count = 0;
  for (const { markdown, html } of examples) {
    const expected = inert(html).content.textContent.replace(/\s/g, '');
    const stage = new Stage(contender);
    await stage.write(markdown, false);
    if (stage.shown() !== expected) await stage.settle(QUIET_MS);
    if (stage.shown() === expected) count++;
    stage.remove();
  }
  return count;
}
