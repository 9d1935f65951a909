import fc from 'fast-check';
import { expect, test } from 'vitest';
import { definitionFinder, identify, matchIdentities } from '../../cli/identity.ts';
import { decodeSource } from '../../engine/source/decode.ts';
import { finding } from './reports.ts';

type Files = Record<string, string | Buffer>;

/** Takes each cast to `int` for a finding, in the last function of type `long` before it. */
function version(files: Files) {
  const read = (path: string) => Buffer.from(files[path.slice('/p/'.length)]);
  const fileSystem = { read, isFile: () => true, realPath: (path: string) => path };
  const findings = Object.keys(files).flatMap((name) => {
    const file = decodeSource(`/p/${name}`, read(`/p/${name}`));
    return [...file.text.matchAll(/\([^()]*\bint\b[^()]*\)[^;]*?\b[pq]\b/g)].map(({ 0: cast, index }) => {
      const container = [...file.text.slice(0, index).matchAll(/long\b[^(]*?(\w+)[^\w(]*\(/g)].at(-1)?.[1];
      return finding({ span: file.span(index, index + cast.length), container });
    });
  });
  return { findings, fileSystem, identities: identify(findings, { root: '/p', fileSystem }) };
}

function added(before: Files, after: Files, unscanned: string[] = []) {
  const [older, newer] = [version(before), version(after)];
  const defines = definitionFinder(newer.fileSystem);
  const pairs = matchIdentities(older.identities, newer.identities, {
    isGone: (path) => !(path in after) && !unscanned.includes(path),
    hasLeft: (path, name) => path in after && !defines(`/p/${path}`, name),
  });
  return newer.findings
    .filter((_, index) => !pairs.has(index))
    .map(({ span }) => `${span.path.slice(3)}:${span.startLine}`);
}

const fn = (name: string, ...lines: string[]) => `long ${name}(void *p) {\n${lines.join('\n')}\n}\n`;
const CAST = 'x = (int)p;';
const F = fn('f', 'a();', CAST, 'b();');
const G = F.replace('f(', 'g(');

test.each<[string, Files, string[]]>([
  ['moved lines', { 'a.c': `\n\nchar c;\n${F}` }, []],
  ['an edit around the cast', { 'a.c': fn('f', 'if (y) { z = (int)p + 1; }') }, []],
  ['a moved file', { 'lib/b.c': F }, []],
  ['a moved and edited file', { 'b.c': fn('f', 'return (int)p;') }, []],
  ['a renamed function', { 'a.c': G }, []],
  ['a renamed and edited function', { 'a.c': fn('g', CAST) }, []],
  ['a renamed function in a renamed file', { 'b.c': G }, []],
  ['a function moved out of a file that still calls it', { 'a.c': fn('h', 'if (f(p)) { f(p); }'), 'b.c': F }, []],
  ['another operand', { 'a.c': F.replace('(int)p', '(int)q') }, ['a.c:3']],
  ['a copy above', { 'a.c': fn('f', CAST, 'a();', CAST, 'b();') }, ['a.c:2']],
  ['a copy below', { 'a.c': fn('f', 'a();', CAST, 'b();', CAST) }, ['a.c:5']],
  ['a copy in another statement', { 'a.c': fn('f', 'y = (int)p;', CAST) }, ['a.c:2']],
  ['a copied function', { 'a.c': G + F }, ['a.c:3']],
  ['a copied file', { '0.c': F, 'a.c': F }, ['0.c:3']],
  ['a file both moved and copied', { 'lib/0.c': F, 'lib/a.c': F }, ['lib/0.c:3']],
  ['a fault mended here and made there', { 'a.c': fn('f') + G }, ['a.c:6']],
  ['two that could be the renamed one', { 'a.c': fn('g', CAST) + fn('h', CAST) }, ['a.c:2', 'a.c:5']],
  ['a like cast in an unrelated file', { 'b.c': fn('g', CAST) }, ['b.c:2']],
])('what is new after %s', (_, after, expected) => {
  expect(added({ 'a.c': F }, after)).toEqual(expected);
});

test('a file that was not scanned has not been renamed', () => {
  expect(added({ 'a.c': F }, { 'b.c': F }, ['a.c'])).toEqual(['b.c:3']);
});

test('one finding shows where a file went, and the others follow', () => {
  const [before, after] = [fn('g', 'y = (int)q;'), fn('h', 'c();', 'y = (int)q;', 'd();')];
  expect(added({ 'a.c': F + before }, { 'b.c': F + after })).toEqual([]);
});

test('the encoding, line splices and split strings do not matter', () => {
  const text = fn('f', 'x = (int)("caf\u00e9 noir" + p);');
  const hashes = (content: string | Buffer) => ({ ...version({ 'a.c': content }).identities[0], excerpt: '' });
  const others = [
    Buffer.from(text, 'latin1'),
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    text.replace(' noir', '"\n" no\\\nir'),
  ];
  expect(hashes(text)).toMatchObject({ path: 'a.c', container: 'f' });
  for (const other of others) expect(hashes(other)).toEqual(hashes(text));
});

test('any layout gives the same identities', () => {
  const tokens = (F + G).match(/\w+|\S/g)!;
  const gap = fc.constantFrom(' ', '\t', '\n', '\r\n', '\r', '/* * */', ' // !\n', ' \\\n');
  const hashes = (text: string) => version({ 'a.c': text }).identities.map((each) => ({ ...each, excerpt: '' }));
  const gaps = fc.array(gap, { minLength: tokens.length, maxLength: tokens.length });
  fc.assert(
    fc.property(gaps, (spaces) => {
      expect(hashes(tokens.map((token, index) => token + spaces[index]).join(''))).toEqual(hashes(F + G));
    }),
    { seed: 4 },
  );
});

test('of any number of copies, only the surplus is new, and each has its own fingerprint', () => {
  const body = fc.array(fc.constantFrom(CAST, 'y = (int)p;', 'a();', 'b();'));
  const casts = (lines: string[]) => lines.filter((line) => line.includes('int')).length;
  fc.assert(
    fc.property(body, body, (before, after) => {
      const files = { 'a.c': fn('f', ...after) };
      expect(added({ 'a.c': fn('f', ...before) }, files)).toHaveLength(Math.max(0, casts(after) - casts(before)));
      expect(new Set(version(files).identities.map(({ fingerprint }) => fingerprint)).size).toBe(casts(after));
    }),
    { seed: 4 },
  );
});
