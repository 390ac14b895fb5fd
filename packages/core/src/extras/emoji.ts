import { nameToEmoji } from 'gemoji';
import type { Plugin } from '../view/model/types.ts';

/** After these, a colon belongs to what it follows: `10:100:`, `redis:alpine`. */
const IN_A_WORD = /\w/;

/** `:tada:`, by GitHub's names. An unknown name stays as typed. */
export const emoji: Plugin = {
  name: 'emoji',
  inline: [
    {
      trigger: ':',
      match(text, before) {
        const name = /^:([\w+-]+):/.exec(text)?.[1];
        if (!name || IN_A_WORD.test(before) || !Object.hasOwn(nameToEmoji, name)) return undefined;
        return { length: name.length + 2, node: { type: 'text', value: nameToEmoji[name] } };
      },
      partial(text, before) {
        if (IN_A_WORD.test(before) || !/^:[\w+-]*$/.test(text)) return false;
        const start = text.slice(1);
        return Object.keys(nameToEmoji).some((name) => name.startsWith(start));
      },
    },
  ],
};
