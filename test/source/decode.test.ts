import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeSource, MAX_SOURCE_BYTES, sourceFromText, UnreadableSource } from '../../engine/source/decode.ts';
import { SourceStore } from '../../engine/source/source-store.ts';
import { memoryFileSystem } from '../support/memory-file-system.ts';

const bytes = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['utf-8', 'int é;', Buffer.from('\ufeffint é;')],
  ['utf-8', '// äöüßé \ufffd', Buffer.concat([Buffer.from('// äöüßé '), bytes('\xe9')])],
  ['utf-8', 'int a;\r\n', bytes('int a;\r\n\x1a\x1a\0')],
  ['utf-16le', 'int 表;', utf16('\ufeffint 表;')],
  ['utf-16le', 'int 表;', utf16('int 表;')],
  ['utf-16be', 'int 表;', utf16('\ufeffint 表;').swap16()],
  ['utf-16be', 'int 表;', utf16('int 表;').swap16()],
  ['windows-1252', '/* Größe “été” €5 */', bytes('/* Gr\xf6\xdfe \x93\xe9t\xe9\x94 \x805 */')],
  ['windows-1252', '// it’s für', bytes('// it\x92s f\xfcr')],
  ['windows-1252', '// Größe', bytes('// Gr\xf6\xdfe')],
  ['windows-1252', '// 10 µs, 20 °C', bytes('// 10 \xb5s, 20 \xb0C')],
  ['windows-1252', '// état', bytes('// \xe9tat')],
  ['shift_jis', '// 表\nint a;', bytes('// \x95\x5c\nint a;')],
  ['shift_jis', '// LED表\nint a;', bytes('// LED\x95\x5c\nint a;')],
  ['shift_jis', '"ソ" /* 機能 */', bytes('"\x83\x5c" /* \x8b\x40\x94\x5c */')],
  ['gbk', '// 中文注释', bytes('// \xd6\xd0\xce\xc4\xd7\xa2\xca\xcd')],
  ['gbk', '// 中文診\nint a;', bytes('// \xd6\xd0\xce\xc4\xd4\x5c\nint a;')],
])('%s: %j', (encoding, text, content) => expect(decodeSource('/a.c', content)).toMatchObject({ encoding, text }));

test.each(
  [
    ['a binary file', bytes('\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0\x03\0>\0\x01\0\0\0')],
    ['a binary file', new Uint8Array(64)],
    ['UTF-32', bytes('\xff\xfe\0\0a\0\0\0')],
    ['larger than the limit of 64 MB', new Uint8Array(MAX_SOURCE_BYTES + 1)],
  ].map(([cause, content]) => ({ cause, content })),
)('refuses $cause', ({ cause, content }) => {
  expect(() => decodeSource('/a.c', content)).toThrow(`/a.c: ${cause}`);
});

test('lines end with LF, CRLF or CR', () => {
  const file = sourceFromText('/a.c', 'a\r\nbb\rccc\n\nd\n');
  expect([1, 2, 3, 4, 5].map((line) => file.line(line))).toEqual(['a', 'bb', 'ccc', '', 'd']);
  expect(file.lineCount).toBe(5);
  expect(file.span(4, 8)).toEqual({ path: '/a.c', startLine: 2, startColumn: 2, endLine: 3, endColumn: 3 });
});

test('any bytes decode or are refused with a cause', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 60 }), (content) => {
      try {
        return decodeSource('/a.c', content).text.length <= content.length;
      } catch (error) {
        return error instanceof UnreadableSource;
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('the store reads each file once, also one that fails', () => {
  const disk = memoryFileSystem({ '/a.c': 'a' });
  const reads = [];
  const store = new SourceStore({ ...disk, read: (path) => (reads.push(path), disk.read(path)) });
  expect(store.get('/a.c')).toBe(store.get('/a.c'));
  expect(() => store.get('/b.c')).toThrow('/b.c: no such file');
  expect(() => store.get('/b.c')).toThrow(UnreadableSource);
  expect(reads).toEqual(['/a.c', '/b.c']);
});
