import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hunksOf } from '../../cli/formats/html/fix-diff.ts';
import { readHelp } from '../../cli/formats/html/help.ts';
import { visible } from '../../cli/formats/html/safe-text.ts';
import { sourceReader } from '../../cli/formats/report.ts';
import { quoter } from '../../cli/formats/snippets.ts';
import { byteRows } from '../../dashboard/model/byte-map.ts';
import { highlight, markPlace } from '../../dashboard/model/highlight.ts';
import { context, span } from '../cli/reports.ts';
import { SEEDED } from './pages.ts';

const kinds = (text) =>
  highlight({ text, marks: [] })
    .flat()
    .filter(({ kind }) => kind !== 'plain')
    .map((piece) => `${piece.kind}:${piece.text}`);
const quoteIn = (text) => quoter({}, sourceReader(context({ '/p/a.c': text }).fileSystem));

test('colours C, also from the middle of a comment', () => {
  expect(kinds('#include <a.h>\nreturn (uint8_t)f("a\\"//", 1e-3); // x')).toEqual([
    ...['directive:#include', 'string:<a.h>', 'keyword:return', 'type:uint8_t', 'call:f'],
    ...['string:"a\\"//"', 'number:1e-3', 'comment:// x'],
  ]);
  expect(kinds(' * if so */ int /* a\nint')).toEqual([
    'comment: * if so */',
    'type:int',
    'comment:/* a',
    'comment:int',
  ]);
});

test('colouring keeps the text, and marks just what it was asked to', () => {
  const source = fc.string({ unit: fc.constantFrom(...'/*"\'\\\n #a1(<é'), maxLength: 30 });
  const property = fc.property(source, fc.nat(30), fc.nat(30), (text, start, end) => {
    const lines = highlight({ text, marks: [[start, end]] });
    const join = (pieces) => pieces.map((piece) => piece.text).join('');
    expect(lines.map(join).join('\n')).toBe(text);
    expect(join(lines.flat().filter(({ isMarked }) => isMarked))).toBe(text.slice(start, end).replaceAll('\n', ''));
  });
  fc.assert(property, SEEDED);
});

test('a finding in a very long line is quoted in part, and marked in its place', () => {
  const snippet = quoteIn(`${'x'.repeat(5000)}FAULT${'y'.repeat(5000)}\n`)(span(1, 5001, 5006), 'finding');
  const { text, marks } = markPlace(snippet, { path: '', line: 1, column: 5001, endLine: 1, endColumn: 5006 });
  expect([text.length, text.slice(...marks[0])]).toEqual([400, 'FAULT']);
});

test('a note is quoted to the end of its #define', () => {
  expect(quoteIn('a\r\n#define M \\\r\n 1\r\nb\r\n')(span(2, 9, 10), 'note')).toEqual({
    line: 2,
    column: 1,
    text: '#define M \\\n 1',
  });
});

test("a fix's edits on one line make one hunk, and a fix without its source makes none", () => {
  const edits = [
    { span: span(3, 6, 6), text: ')' },
    { span: span(3, 5, 6), text: '(long' },
    { span: span(1, 1, 1), text: '#include <b>\r\n' },
  ].toReversed();
  const hunks = hunksOf(edits, quoteIn('int a;\n\nx = 1 << n;\n'));
  expect(hunks.map(({ line, before, after }) => [line, before.text, after.text])).toEqual([
    [1, 'int a;', '#include <b>\nint a;'],
    [3, 'x = 1 << n;', 'x = (long) << n;'],
  ]);
  expect(hunksOf(edits, quoteIn('int a;'))).toEqual([]);
});

test('the blocks of a member cover its bits exactly, in few rows however large it is', () => {
  const property = fc.property(
    fc.array(fc.array(fc.oneof(fc.nat(70), fc.nat(1e6)), { maxLength: 6 }), { maxLength: 3 }),
    fc.constantFrom(1, 2, 4, 8),
    (layouts, rowBytes) => {
      const member = (sizes, at) => ({ bitOffset: sizes.slice(0, at).reduce((a, b) => a + b, 0), bitSize: sizes[at] });
      const lines = [0, 1, 2, 3, 4, 5].map((at) => ({
        cells: layouts.map((sizes) => (at < sizes.length ? member(sizes, at) : null)),
      }));
      const rows = byteRows({ columns: layouts, lines }, rowBytes);
      expect(rows.length).toBeLessThanOrEqual(3 * layouts.flat().length);
      for (const [column, sizes] of layouts.entries()) {
        const drawn = sizes.map(() => 0);
        for (const { count, blocks } of rows)
          for (const { line, from, to } of blocks[column]) drawn[line] += count * (to - from);
        expect(drawn).toEqual(sizes);
      }
    },
  );
  fc.assert(property, SEEDED);
});

test('help keeps its structure, and only links to the web', () => {
  const tag = (name, ...children) => ({ tag: name, children });
  expect(readHelp('## Why\n\n- **a** `b<c` &amp; d\n\n```c\nx;\n```')).toEqual([
    tag('h4', 'Why'),
    tag('ul', tag('li', tag('strong', 'a'), ' ', tag('code', 'b<c'), ' & d')),
    tag('pre', 'x;'),
  ]);
  expect(readHelp('[a](javascript:alert(1))![b](https://example.invalid/b.png)<img src=x>')).toEqual([
    tag('p', 'a', { ...tag('a', 'b'), href: 'https://example.invalid/b.png' }, '<img src=x>'),
  ]);
});

test('spells out what would not be seen', () => {
  expect(visible('a\u202e\0\x1b\ud800\t\né😀')).toBe('a‹U+202E›‹U+0000›‹U+001B›‹U+D800›\t\né😀');
});
