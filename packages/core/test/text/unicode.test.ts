import { describe, expect, it } from 'vitest';
import { classify } from '../../src/text/unicode.ts';

const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

describe('the class of a character', () => {
  it('is in ASCII what the engine says', () => {
    expect(ASCII.filter((char) => classify(char) === 'punctuation')).toEqual(
      ASCII.filter((char) => /[\p{P}\p{S}]/u.test(char)),
    );
  });

  it.each([
    ['é𠮷', 'letter'],
    ['“€🎂', 'punctuation'],
    ['\t\u00a0\u3000', 'space'],
  ])('of %j is %s', (chars, expected) => {
    expect([...new Set([...chars].map(classify))]).toEqual([expected]);
  });
});
