import spec from 'commonmark-spec';
import type { Frames } from '../../page/correctness.ts';
import { ADAPTERS, DOM_PEER, FRAMEWORK_PEERS, HTML_PEERS } from '../browser/names.ts';
import { type Tab, withTab } from '../browser/tab.ts';
import type { Figure, Grid, Row } from '../report/grid.ts';
import type { Settings } from '../settings.ts';
import { chunksOf } from '../shapes.ts';
import { sum } from '../statistics.ts';
import { renderingFault } from '../verify.ts';

const CHUNK_SIZE = 3;
const MOST_ANSWERS = 16;
const LONGEST_ANSWER = 1200;

/** The spec writes a tab as an arrow. */
const EXAMPLES = spec.tests.map(({ markdown, html }) => ({
  markdown: markdown.replaceAll('→', '\t'),
  html: html.replaceAll('→', '\t'),
}));

/** Renderers block or replace raw HTML, images and relative links on purpose, each in its own way. */
const PLAIN_EXAMPLES = EXAMPLES.filter(
  ({ markdown, html }) => !/<[a-z/!?]|!\[/i.test(markdown) && !/href="(?!https?:|\/)/.test(html),
);

/** The start of some answers from all over the file, each up to the end of a line. */
function spreadOf(answers: string[]): string[] {
  const step = Math.ceil(answers.length / MOST_ANSWERS);
  return answers
    .filter((_, index) => index % step === 0)
    .map((text) =>
      text.slice(
        0,
        text.length > LONGEST_ANSWER ? text.lastIndexOf('\n', LONGEST_ANSWER) + 1 || LONGEST_ANSWER : undefined,
      ),
    );
}

async function steadiness(tab: Tab, answers: string[]): Promise<Figure> {
  const all: Frames[] = [];
  for (const text of answers) all.push(await tab.perform('frames', chunksOf(text, CHUNK_SIZE)));
  const fault = renderingFault(answers.join('\n\n'), all.map(({ finished }) => finished).join(''), 'answers');
  const wrong = sum(all.map(({ wrong }) => wrong));
  return { value: (100 * wrong) / sum(all.map(({ count }) => count)), fault };
}

/** Whether what is shown is right, on the way and at the end. */
export async function correctness(settings: Settings): Promise<Grid[]> {
  const answers = spreadOf(settings.answers);
  const rows: Row[] = [];
  for (const name of [ADAPTERS[0], DOM_PEER, ...FRAMEWORK_PEERS, ...HTML_PEERS].filter(settings.includes)) {
    await withTab(name, settings, async (tab) => {
      const wrong = await steadiness(tab, answers);
      const counts = [await tab.perform('sameHtml', EXAMPLES), await tab.perform('sameText', PLAIN_EXAMPLES)];
      rows.push({ name, figures: [wrong, ...counts.map((value) => (value === undefined ? undefined : { value }))] });
    });
  }
  const columns = ['wrong frames, %', `same HTML, of ${EXAMPLES.length}`, `same text, of ${PLAIN_EXAMPLES.length}`];
  return [{ title: 'Correctness', table: 'output', columns, rows }];
}
