import { expect, test } from 'vitest';
import { readFile } from '../src/session/file.ts';
import { MAX_BYTES } from '../src/session/text.ts';

const TEXT = '# Notes\n\nCafé, 日本語 and 🌊\n';

const read = (bytes: Buffer<ArrayBuffer>) => readFile(new File([bytes], 'notes.md'));
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
])('%s reads as the same text', async (_, bytes) => {
  expect(await read(bytes)).toBe(TEXT);
});

test('a replacement character that was typed is no error', async () => {
  expect(await read(Buffer.from('a \ufffd'))).toBe('a \ufffd');
});

test.each([
  ['a code page', Buffer.from('# Notes\r\n\r\nCafé au lait', 'latin1'), 'line 3 is not valid UTF-8. Save it as UTF-8.'],
  ['a bad byte below a typed U+FFFD', Buffer.from([...Buffer.from('\ufffd\n'), 0xe9, 0x20]), 'line 2 is not valid'],
  ['UTF-8 that is cut short', Buffer.from('a\n語').subarray(0, -1), 'line 2 is not valid UTF-8'],
  ['UTF-16 that is cut short', utf16('\ufeffa\nb').subarray(0, -1), 'line 2 is not valid UTF-16LE'],
  ['UTF-16 with no mark', utf16(TEXT), 'UTF-16 with no byte-order mark'],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), 'UTF-32'],
  ['a picture', Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1'), 'it is not text'],
  ['an empty file', Buffer.alloc(0), 'it is empty'],
  ['too much text', Buffer.alloc(MAX_BYTES + 1, 'a'), 'it is larger than 1 MB'],
])('%s is refused, with the cause', async (_, bytes, cause) => {
  await expect(read(bytes)).rejects.toThrow('“notes.md” was not opened: ');
  await expect(read(bytes)).rejects.toThrow(cause);
});
