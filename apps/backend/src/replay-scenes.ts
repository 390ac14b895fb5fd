// What the replay models show of an answer beside its text: sources, a picture, and a call that needs approval.
import type { LanguageModelV4CallOptions, LanguageModelV4StreamPart as Part } from '@ai-sdk/provider';
import type { Pace } from '@rillmark/samples';
import { answer, callTool, finish, say } from './replay-parts.ts';
import { questionsIn } from './replay-prompt.ts';

const CLAIMS = [
  {
    claim: 'CommonMark says exactly how Markdown is parsed.',
    title: 'CommonMark Spec',
    url: 'https://spec.commonmark.org/',
  },
  {
    claim: "GitHub's dialect adds tables, task lists and strikethrough.",
    title: 'GitHub Flavored Markdown Spec',
    url: 'https://github.github.com/gfm/',
  },
];

const SUNSET_PNG =
  'iVBORw0KGgoAAAANSUhEUgAAAJgAAABwBAMAAAAQ+6T9AAAAFVBMVEX94Kv6vozwln3/+uZuWow8RngoMlo0UkwUAAABPklEQVR42u3UzY3CQAyGYUsRBaDtgApYDQVwMB3EdJDpv4RdsQtJZmzPjweJg99r0JPPOQCngYFjjjnmmGOODcGOA3PMMccceycWHn0PwULQNeiwRK0B+1qxYMW2lqBBx5HiodA3jJ8GtU0JBpYSK5wNVjrMNG0ollmWO0di+ZWGOx1z7IMwROzDLri2wRCvzRgmXVesyE069RSyqeV/jQvybTB9XGHWv4bMd9TuRKzElHGTfiGHKeOKsxhM5KbSLBZLbj3QrlZsM464GrE/7kBScxuGeCO1FqxACRx0Uuyx0EtxXI5RS7OKUWsyRj3xGPWWY2Rpj5G1F3ajEc2/2BjpEVT8Jq4ZsXvcZ8BSSuegldI4qPtWSYuAie+JaouAsQ/usZSA5VyZ4rgIzJNY3bJ/P8SBOeaYY4459m7sB9vLgaDHgGPiAAAAAElFTkSuQmCC';

/** Gives nothing unless a chat's last question asks for a scene. Only a chat has the postcard's tool. */
export function sceneFor({ prompt, tools }: LanguageModelV4CallOptions, pace: Pace): AsyncGenerator<Part> | undefined {
  const question = questionsIn(prompt).at(-1) ?? '';
  if (!tools?.some(({ name }) => name === 'sendPostcard')) return undefined;
  if (/\bsources\b/i.test(question)) return cite(pace);
  if (/\bpaint\b/i.test(question)) return paint(pace);
  if (!/\bpostcard\b/i.test(question)) return undefined;
  const [result] = prompt[prompt.length - 1].content;
  if (typeof result !== 'object' || result.type !== 'tool-result')
    return callTool('sendPostcard', { to: 'Ada', text: 'Greetings from Lisbon!' });
  return answer(result.output.type === 'text' ? 'The postcard is on its way.' : 'I have not sent it.', pace);
}

async function* cite(pace: Pace): AsyncGenerator<Part> {
  const text = CLAIMS.map(({ claim }) => claim).join(' ');
  const citations = CLAIMS.map(({ claim, title, url }) => ({
    source: { type: 'source', sourceType: 'url', id: url, url, title } as const,
    startIndex: text.indexOf(claim),
    endIndex: text.indexOf(claim) + claim.length,
  }));
  yield* say('text', text, pace, citations);
  yield finish('stop');
}

async function* paint(pace: Pace): AsyncGenerator<Part> {
  yield { type: 'file', mediaType: 'image/png', data: { type: 'data', data: SUNSET_PNG } };
  yield* answer('A sunset, which is the only picture that a replay model knows.', pace);
}
