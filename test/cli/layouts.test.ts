import picocolors from 'picocolors';
import { expect, test } from 'vitest';
import { layoutMarkdown } from '../../cli/formats/layout-markdown.ts';
import { layoutText } from '../../cli/formats/layout-text.ts';
import { readSarif } from '../../cli/formats/read-sarif.ts';
import { formatSarif } from '../../cli/formats/sarif.ts';
import { formatText } from '../../cli/formats/text.ts';
import { context, finding, report, span } from './reports.ts';
import { schemaErrors } from './sarif-schema.ts';

/** Each member is `[name, type, bytes]`, and one with no name is padding. */
function table(label, members, typeName = 'S') {
  let size = 0;
  const rows = members.map(([name, type, bytes]) => {
    size += bytes;
    return { name, type, bitOffset: (size - bytes) * 8, bitSize: bytes * 8, isPadding: name === '' };
  });
  return { label, typeName, size, align: 1, span: span(1, 1, 9), rows };
}

const text = (tables, most?) => layoutText(tables, picocolors.createColors(false), most);
const WIDE = [
  ['tag', 'char', 1],
  ['', '', 3],
  ['n', 'int', 4],
];
const NARROW = [
  ['tag', 'char', 1],
  ['n', 'int', 2],
];

test('equal layouts share a column, and differences are marked without colour', () => {
  expect(text([table('a', WIDE), table('avr', NARROW), table('b', WIDE)])).toEqual([
    '            |            a |',
    '            |            b |          avr',
    '  S         | offset  size | offset  size',
    '  char tag  |      0     1 |      0     1',
    '! (padding) |      1     3 |      -     -',
    '! int n     |      4     4 |      1     2',
    '! sizeof    |            8 |            3',
    '  alignof   |            1 |            1',
  ]);
});

test('members with other names are paired by position', () => {
  expect(
    text([table('host', [['p', 'float[3]', 12]], 'H'), table('device', [['at', 'float3', 16]], 'D')]).slice(1, 3),
  ).toEqual([
    '  H           offset  size | D          offset  size',
    '! float p[3]       0    12 | float3 at       0    16',
  ]);
});

test('a member that one side lacks gets a line of its own', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((name) => [name, 'char', 1]);
  expect(text([table('x', [a, c]), table('y', [a, b, c])]).slice(2, 5)).toEqual([
    '  char a  |      0     1 |      0     1',
    '! char b  |      -     - |      1     1',
    '! char c  |      1     1 |      2     1',
  ]);
});

test('a long layout is cut around the first difference', () => {
  const long = (label, bytes) =>
    table(
      label,
      Array.from({ length: 40 }, (_, at) => [`m${at}`, 'T', at === 20 ? bytes : 1]),
    );
  const names = text([long('a', 1), long('b', 2)], 5).map((line) => line.split('|')[0].trim());
  expect(names.slice(2, -2)).toEqual(['... 17 more', 'T m17', 'T m18', 'T m19', '! T m20', '! T m21', '... 18 more']);
});

test('names stay text in a terminal and in Markdown', () => {
  const hostile = [table('t', [['a|b\n<i>', '[x](y) *', 1]], 'V<`c`>')];
  expect(text(hostile)[2]).toContain('[x](y) *a|b␊<i>');
  expect(layoutMarkdown(hostile).split('\n').slice(0, 3)).toEqual([
    '| V\\<\\`c\\`\\> | Offset on t | Size |',
    '| --- | --- | --- |',
    '| \\[x\\](y) \\*a\\|b␊\\<i\\> | 0 | 1 |',
  ]);
});

test('SARIF has the table as Markdown and as data, and reads back to the same text', () => {
  const layouts = [table('a', WIDE, 'S{0}'), table('avr', NARROW, 'S{0}')];
  const related = [{ span: span(1, 1, 9, '/p/_a_.h'), message: 'here' }];
  const original = report({ findings: [finding({ message: '`a<b>` and <b>.', layouts, related })] });
  const written = formatSarif(original, context({}));
  const log = JSON.parse(written);
  expect(schemaErrors(log)).toEqual([]);
  expect(log.runs[0].results[0].message.markdown.split('\n').slice(0, 6)).toEqual([
    '`a<b>` and \\<b\\>. It breaks on avr. See [\\_a\\_.h:1](1).',
    '',
    '| S{{0}} | Offset on a | Size | Offset on avr | Size |  |',
    '| --- | --- | --- | --- | --- | --- |',
    '| char tag | 0 | 1 | 0 | 1 |  |',
    '| (padding) | 1 | 3 | - | - | **differs** |',
  ]);
  const [{ report: read }] = readSarif(written, '/p');
  expect(read.findings[0].layouts).toEqual(layouts);
  expect(formatSarif(read, context({}))).toBe(written);
  expect(formatText(read, context({}))).toContain('   | ! int n     |      4     4 |      1     2\n');
});
