import type { Plugin } from '../view/model/types.ts';

/** Some tokenizers write the bars full-width, and a space as `▁`. */
const TOKEN = /^<[|｜][\w▁:-]{1,60}[|｜]>/;
const HALF_TOKEN = /^<(?:[|｜](?:[\w▁:-]{1,60}[|｜]?)?)?$/;

/** Hides a tokenizer's own tokens, such as `<|endoftext|>`, where they stand outside code. */
export const hideSpecialTokens: Plugin = {
  name: 'hideSpecialTokens',
  inline: [
    {
      trigger: '<',
      match(text) {
        const token = TOKEN.exec(text)?.[0];
        return token ? { length: token.length, node: { type: 'text', value: '' } } : undefined;
      },
      partial: (text) => HALF_TOKEN.test(text),
    },
  ],
};
