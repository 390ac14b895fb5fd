import { describe, expect, it } from 'vitest';
import { matchUnicode } from '../../src/text/unicode.ts';

const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

describe('a pattern with Unicode categories', () => {
  it.each(['L', 'Lu', 'Ll', 'Lo', 'N', 'Ps', 'Sm', 'So'])('reads %s in ASCII as the engine does', (name) => {
    const source = `[\\p{${name}}]`;
    const full = new RegExp(source, 'u');
    expect(ASCII.filter((char) => matchUnicode(source, char))).toEqual(ASCII.filter((char) => full.test(char)));
  });

  it('reads other scripts, before and after it has read ASCII', () => {
    const words = ['café!', 'cafe!', '𠮷野家!'].map((text) => matchUnicode('^[\\p{L}]+', text)?.[0]);
    expect(words).toEqual(['café', 'cafe', '𠮷野家']);
  });
});
