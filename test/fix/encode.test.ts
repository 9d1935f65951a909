import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeSource } from '../../engine/source/decode.ts';
import { spliceBytes } from '../../engine/source/encode.ts';

const latin = (text) => Buffer.from(text, 'latin1');
const wide = (text) => Buffer.from(text, 'utf16le');

/** Wraps the text from `A` to `Z` in a cast. */
function wrapped(bytes) {
  const file = decodeSource('/a.c', bytes);
  const [start, end] = [file.text.indexOf('A'), file.text.indexOf('Z') + 1];
  const result = spliceBytes(bytes, file, [{ start, end, text: `(T)(${file.text.slice(start, end)})` }]);
  return { encoding: file.encoding, bytes: result && Buffer.from(result) };
}

test.each([
  ['utf-8', Buffer.from, '\ufeff/* é😀 */ ', '/* ü😀 */', '\r\n'],
  ['utf-8', latin, `/* ${'\xc3\xa9'.repeat(20)} \xe2\x82 */\r/* \xff */ `, '/* \xfe\xfd */', '\n'],
  ['utf-8', latin, 'int a;\r\n', '', '\r\n\x1a\0\0'],
  ['utf-16le', wide, '\ufeff/* é😀 */\r\n', '/* ü */', '\r\n'],
  ['utf-16le', wide, 'int a;\n', '', '\n'],
  ['utf-16be', (text) => wide(text).swap16(), '\ufeff/* é */ ', '/* ü */', '\n'],
  ['windows-1252', latin, '/* caf\xe9 \x80 \x81 */ ', '/* \x93 */', '\n'],
  ['shift_jis', latin, '/* \x93\xfa\x96\x7b\x8c\xea\x95\x5c */ ', '/* \x82\xa0\x83\x5c */', '\r\n'],
  ['gbk', latin, '/* \xd6\xd0\xce\xc4\xd7\xa2\xca\xcd */ ', '/* \xb2\xe2\xca\xd4 */', '\n'],
])('%s keeps every other byte (%#)', (encoding, encode, before, inside, after) => {
  expect(wrapped(encode(`${before}A${inside}Z;${after}`))).toEqual({
    encoding,
    bytes: encode(`${before}(T)(A${inside}Z);${after}`),
  });
});

test('a character that the encoding lacks is refused', () => {
  const bytes = latin('/* caf\xe9 */ a');
  expect(spliceBytes(bytes, decodeSource('/a.c', bytes), [{ start: 11, end: 12, text: '日' }])).toBeUndefined();
});

test('any high bytes around and inside an edit are kept', () => {
  const noise = fc
    .array(fc.oneof(fc.integer({ min: 0x80, max: 0xfd }), fc.constantFrom(0x0a, 0x0d, 0x20, 0x5c)), { maxLength: 12 })
    .map((codes) => `/* ${String.fromCharCode(...codes)} */`);
  fc.assert(
    fc.property(noise, noise, noise, (before, inside, after) => {
      expect(wrapped(latin(`${before}A${inside}Z${after}`)).bytes).toEqual(latin(`${before}(T)(A${inside}Z)${after}`));
    }),
    { seed: 1, numRuns: 500 },
  );
});
