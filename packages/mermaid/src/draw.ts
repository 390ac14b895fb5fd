import mermaid from 'mermaid';
import { check } from './check.ts';
import { configFor } from './config.ts';
import { withoutFormatting } from './formatting.ts';
import { makeLegible } from './legibility.ts';
import type { MermaidOptions } from './options.ts';
import { freshId, type Picture, pictureOf, sanitise } from './picture.ts';

/** Out of sight and out of the flow, but laid out, and as wide as a Gantt chart should be. */
const STAGE_STYLE = 'position:fixed;top:0;left:0;width:760px;height:0;overflow:hidden;contain:strict;visibility:hidden';

// Mermaid has one configuration for the page, so diagrams take turns.
let turn: Promise<unknown> = Promise.resolve();

async function render(source: string, dark: boolean): Promise<Picture> {
  const stage = document.createElement('div');
  stage.style.cssText = STAGE_STYLE;
  document.body.append(stage);
  try {
    const id = freshId();
    const svg = sanitise((await mermaid.render(id, source, stage)).svg);
    stage.replaceChildren(svg);
    makeLegible(svg, dark);
    return pictureOf(svg, id, dark);
  } finally {
    stage.remove();
  }
}

async function drawFirstValid(sources: readonly string[], dark: boolean, options: MermaidOptions): Promise<Picture> {
  const config = configFor(sources[0], dark, options);
  mermaid.initialize(config);
  let fault: unknown;
  for (const source of sources) {
    try {
      await check(source, config.maxTextSize);
    } catch (error) {
      fault ??= error;
      continue;
    }
    return render(source, dark);
  }
  throw fault;
}

/** Draws the first valid one of `sources`, which holds the most text. If none is, it rejects with the first one's fault. */
export function draw(sources: readonly string[], dark: boolean, options: MermaidOptions): Promise<Picture> {
  const picture = turn.then(() => drawFirstValid(sources.map(withoutFormatting), dark, options));
  turn = picture.catch(() => undefined);
  return picture;
}

export type Draw = typeof draw;
