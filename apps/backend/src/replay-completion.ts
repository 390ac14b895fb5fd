// How the replay models go on with a text that is being typed.

const PHRASES = [
  'Give me the tour',
  'Show me tables and prices',
  'Show me some worked maths',
  'Draw a diagram',
  'Write some code in several languages',
  'Look up tables with a tool',
  'Plan three days in Lisbon, as nested lists',
  'Tell me about your research on renaming a column',
  'Hello, what can you do?',
  'What can you do?',
  'Can you draw a diagram?',
  'How do I write maths in Markdown?',
  'مرحبا، ماذا يمكنك أن تفعل؟',
];

const FALLBACK = 'with an example';

/** The rest of the phrase that the last sentence begins. Any other in Latin letters gets a general ending. */
export function completionOf(text: string): string {
  const sentence = (text.split(/[.!?\n]/).at(-1) ?? '').trimStart().toLowerCase();
  if (!sentence || sentence.includes(FALLBACK)) return '';
  const phrase = PHRASES.find((known) => known.toLowerCase().startsWith(sentence));
  if (phrase) return phrase.slice(sentence.length);
  if (/[\p{Script=Latin}\p{N}]$/u.test(text)) return `, ${FALLBACK}`;
  return /[\p{Script=Latin}\p{N},] $/u.test(text) ? FALLBACK : '';
}
