const ARROW = /(?:<<)?--?(?:>>?|[x)])[+-]?/.source;
const ACTOR = /[^-<>:;,+\s](?:[^-<>:;,+\n]|-(?![->x)])){0,100}/.source;
const MESSAGE = `${ACTOR}${ARROW}[ \\t]*${ACTOR}:`;
const NOTE = /note[ \t]+(?:over|left of|right of)[ \t][^:;\n]{1,200}:/.source;
const BLOCK = /(?:loop|alt|else|opt|par|and|critical|option|break|title:?)[ \t]/.source;
const ALIAS = /(?:create[ \t]+)?(?:participant|actor)[ \t][^;\n]{1,200}?[ \t]as[ \t]/.source;

/** After a semicolon: nothing, a comment, or what can only be another statement. */
const NEXT_STATEMENT = `[ \\t]*(?:$|%%|${MESSAGE}|${NOTE}|(?:end|(?:de)?activate[ \\t]+\\w+)[ \\t]*(?:;|$))`;
const WITH_TEXT = new RegExp(
  `((?:^|;)[ \\t]*(?:${MESSAGE}|${NOTE}|${BLOCK}|${ALIAS}))((?:[^;\\n]|;(?!${NEXT_STATEMENT}))*)`,
  'gim',
);

/** Rewrites the text of each message, note, block and participant of a sequence diagram. */
export function rewriteSequenceTexts(body: string, rewrite: (text: string) => string): string {
  return body.replace(WITH_TEXT, (_, start: string, text: string) => start + rewrite(text));
}
