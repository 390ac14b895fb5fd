/** Answers joined, and each kind of block that can grow without ever closing. */
export const SHAPES = ['answers', 'fence', 'table', 'list', 'paragraph'] as const;
export type Shape = (typeof SHAPES)[number];

const REPLY_LENGTH = 5000;

const WORDS = ['river', 'stone', 'lantern', 'oak', 'harbour', 'moss', 'signal', 'ferry', 'cloud', 'mill', 'tide'];

function word(index: number): string {
  return WORDS[index % WORDS.length];
}

const RECIPES: Record<Shape, { opening?: string; part(index: number, answers: string[]): string }> = {
  answers: { part: (n, answers) => `${answers[n % answers.length]}\n\n` },
  fence: { opening: '```js\n', part: (n) => `let ${word(n)}${n} = gauge.read('${word(n * 3)}');\n` },
  table: {
    opening: '| Place | State | Key |\n| --- | --- | --- |\n',
    part: (n) => `| ${word(n)} | **${n % 7}** | \`k${n}\` |\n`,
  },
  list: { part: (n) => `- Stop ${n} is by the **${word(n)}**\n` },
  paragraph: { part: (n) => `On day ${n} we passed the *${word(n)}* again. ` },
};

/** A text of exactly `length` characters. */
export function textOfShape(shape: Shape, length: number, answers: string[]): string {
  const { opening = '', part } = RECIPES[shape];
  let text = opening;
  for (let index = 0; text.length < length; index++) text += part(index, answers);
  return text.slice(0, length);
}

/** `count` finished messages. An answer that has to come again gets a last line of its own, so no cache can serve it. */
export function historyOf(count: number, answers: string[]): string[] {
  return Array.from({ length: count }, (_, n) => answers[n] ?? `${answers[n % answers.length]}\n\nMessage ${n}.`);
}

/** The answer that is nearest to 5 KB. If none is within 1 KB of that, several are joined. */
export function replyOf(answers: string[]): string {
  const distance = ({ length }: string): number => Math.abs(length - REPLY_LENGTH);
  const nearest = answers.reduce((best, answer) => (distance(answer) < distance(best) ? answer : best));
  return distance(nearest) <= 1000 ? nearest : textOfShape('answers', REPLY_LENGTH, answers);
}

/** A fence of TypeScript in which no two functions are the same, so that a cache of lines gains little. */
export function typeScriptFence(lineCount: number): string {
  const lines: string[] = [];
  for (let n = 0; lines.length < lineCount; n++) {
    lines.push(
      `/** Finds ${word(n)} ${n}. */`,
      `export function find${n}(ids: number[]): string {`,
      `  const ${word(n)} = ids.filter((id) => id > ${n});`,
      `  if (!${word(n)}.length) return 'none ${n}';`,
      `  return \`\${${word(n)}[0]} of ${n}\`;`,
      '}',
    );
  }
  return `\`\`\`ts\n${lines.slice(0, lineCount).join('\n')}\n\`\`\`\n`;
}

export function chunksOf(text: string, size: number): string[] {
  return Array.from({ length: Math.ceil(text.length / size) }, (_, n) => text.slice(n * size, (n + 1) * size));
}
