import { readdirSync, readFileSync } from 'node:fs';
import type { createRandom } from '../view/support.ts';

type Random = ReturnType<typeof createRandom>;

const answers = new URL('../../../../apps/samples/answers/', import.meta.url);

/** The demo's answers, as [name, text]. */
export const samples = readdirSync(answers).map((name) => [name, readFileSync(new URL(name, answers), 'utf8')]);

const INLINE = [
  ...['a few plain words', 'more of the same, at some length, so that a line wraps', 'word', '汉字、かな。', '😀', 'é'],
  ...['**bold**', '*some emphasis*', '~~gone~~', '`code`', '$x^2$', '\\(a+b\\)', '<kbd>Esc</kbd>', '<br>', '&amp;'],
  ...['[link](https://example.com/a)', '![alt](/a.png)', 'www.example.com', '[text][ref]', '[ref]', '[^a]', '[^b]'],
  ...['*', '**', '`', '[', '_', '$5', '<', '|', '\\', '<b>', '</b>'],
];
const STARTS = [
  ...['', '', '', '', '', '- ', '- ', '* ', '1. ', '2. ', '  ', '  - ', '    ', '> ', '> ', '> - ', '# ', '### '],
  ...['- [ ] ', '- [x] ', '[^a]: ', '[^b]: ', '| a | ', '| '],
];
const LINES = [
  ...['', '', '', '', '---', '===', '***', '```', '```js', '/* a comment', '*/ const a = `', '$$', '|---|--:|'],
  ...['| h | i |\n|---|:-:|', '[ref]: /there "Title"', '> [!NOTE]', '::: warning', ':::', '<think>', '</think>'],
  ...['<details>', '<summary>More</summary>', '</details>', '<ul><li>one', '</ul>', '<table><tr><td>cell', '</table>'],
];

/** Markdown of every kind, much of it unbalanced. Some lines repeat, to make long blocks. */
export function randomDocument({ below, pick }: Random): string {
  const line = () => pick(STARTS) + Array.from({ length: 1 + below(5) }, () => pick(INLINE)).join(' ');
  const lines = Array.from({ length: 1 + below(24) }, () => `${below(5) < 2 ? pick(LINES) : line()}\n`);
  const text = lines.map((each) => each.repeat(below(40) ? 1 : below(90))).join('');
  return below(2) ? text : text.trimEnd();
}

export function randomChunks(text: string, { below }: Random, longest = 16): string[] {
  const chunks: string[] = [];
  for (let at = 0; at < text.length; at += chunks[chunks.length - 1].length) {
    chunks.push(text.slice(at, at + 1 + below(longest)));
  }
  return chunks;
}

const repeat = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, at) => make(at)).join('');

/** One block that grows, by the number of its lines. */
export const LONG_BLOCKS: Record<string, (count: number) => string> = {
  fence: (count) => `\`\`\`js\n${repeat(count, (at) => `const value${at} = ${at};\n`)}\`\`\`\n`,
  list: (count) => repeat(count, (at) => `- item **${at}**\n`),
  'nested list': (count) => `1. first\n${repeat(count, (at) => `   - item ${at}\n`)}`,
  table: (count) => `| name | number |\n|---|--:|\n${repeat(count, (at) => `| row | ${at} |\n`)}`,
  paragraph: (count) => repeat(count, (at) => `Sentence number **${at}** goes on and on. `),
  'plain paragraph': (count) => repeat(count, (at) => `Sentence number ${at} goes on and on. `),
  reasoning: (count) => `<think>\n${repeat(count, (at) => `Thought ${at}.\n\n`)}</think>\n`,
  'answer with footnotes': (count) =>
    `A[^a] b[^b]\n\n[^a]: One\n[^b]: Two\n\n${repeat(count, (at) => `Part ${at}.\n\n`)}`,
};
