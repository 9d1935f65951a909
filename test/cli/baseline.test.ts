import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Entry, parseBaseline, serializeBaseline } from '../../cli/baseline/format.ts';
import { updateBaseline } from '../../cli/baseline/index.ts';
import { DISK } from '../../cli/disk.ts';
import { formatSarif } from '../../cli/formats/sarif.ts';
import { project } from './project.ts';
import { context, span } from './reports.ts';

const cast = (name: string) => `int ${name}(void *p) { return (int)p; }\n`;
const SHIFT = 'int s(int x) { return x << 40; }\n';
const ENTRY = { path: 'a.c', rule: 'cast/x', id: '1-2-3-4' };
const withEntry = (changes: object) => JSON.stringify({ version: 1, entries: [{ ...ENTRY, ...changes }] });
const listed = (text: string) => parseBaseline(text).entries.map((entry) => `${entry.path} ${entry.in}`);

test('a file of version 1 still hides its findings, and is written back as it was', async () => {
  const frozen = fs.readFileSync(new URL('fixtures/baseline-v1.txt', import.meta.url), 'utf8');
  const folder = project({ 'b.json': frozen, 'src/a.c': cast('f') + SHIFT });
  const { shown, hidden } = await folder.check('--baseline b.json');
  expect(shown).toEqual([]);
  expect(hidden).toMatchObject([{ by: 'baseline', decision: 'accepted', reason: 'a handle' }, { by: 'baseline' }]);
  await folder.record();
  expect(folder.read('b.json')).toBe(frozen);
});

test('entries survive any order, and any choice of their lines is a valid file', () => {
  const entry = fc.record({ path: fc.string({ minLength: 1 }), reason: fc.string({ unit: 'binary' }) });
  fc.assert(
    fc.property(fc.uniqueArray(entry, { selector: ({ path }) => path }), fc.nat(), (parts, mask) => {
      const entries: Entry[] = parts.map((part) => ({ ...ENTRY, ...part }));
      const text = serializeBaseline({ entries });
      expect(serializeBaseline({ entries: entries.toReversed() })).toBe(text);
      expect(serializeBaseline(parseBaseline(text))).toBe(text);
      const some = text.split('\n').filter((line, index) => !line.startsWith('    {') || (mask >> index) & 1);
      expect(parseBaseline(some.join('\n')).entries).toHaveLength(some.length - 7);
    }),
    { seed: 4 },
  );
});

test.each([
  ['', 'is empty'],
  ['{\n<<<<<<< HEAD\n=======\n>>>>>>> b\n}', 'has a merge conflict at line 2'],
  ['{\n"version": 1\n"entries": []}', 'at line 3'],
  ['int\nf;', 'is not valid JSON'],
  ['{"version": "2.1.0", "runs": []}', 'is not a castlint baseline'],
  ['{"version": 2}', 'has version 2, but this castlint reads 1'],
  [withEntry({ decision: 'fine' }), 'entry 1 ("a.c") has the decision "fine"; use "accepted" or "false-positive"'],
  [withEntry({ id: '1' }), 'has a damaged "id"'],
  [withEntry({ rule: 3 }), 'has no "rule"'],
])('refuses %j in one line', (text, message) => {
  expect(() => parseBaseline(text)).toThrow(message);
  expect(() => parseBaseline(text)).toThrow(/^.*$/);
});

test('a file that is missing or cannot be understood is an error, and stays as it is', async () => {
  const folder = project({ 'a.c': cast('f'), 'b.json': '{"version": 2}' });
  await expect(folder.check('--baseline c.json')).rejects.toThrow("baseline 'c.json' does not exist");
  await expect(folder.record()).rejects.toThrow("baseline 'b.json' has version 2");
  expect(folder.read('b.json')).toBe('{"version": 2}');
});

test('decisions and unknown fields follow a rename, and fixed entries are told and then removed', async () => {
  const folder = project({ 'a.c': cast('f') + SHIFT });
  await folder.record();
  const notes = { decision: 'false-positive', reason: 'tagged', ticket: { id: 7 } } as const;
  const entries = parseBaseline(folder.read('b.json')).entries.map((entry) => ({ ...entry, ...notes }));
  folder.write('b.json', serializeBaseline({ entries, otherFields: { owner: 'radio' } }));
  fs.rmSync(folder.at('a.c'));
  folder.write('lib/z.c', `\n${cast('g')}`);

  expect(await folder.check('--baseline b.json')).toMatchObject({
    shown: [],
    notices: ["1 entry of b.json is fixed; 'castlint baseline' removes it"],
  });
  expect(await folder.record()).toEqual({ total: 1, added: 0, fixed: 1, unseen: 0 });
  expect(parseBaseline(folder.read('b.json'))).toMatchObject({
    entries: [{ path: 'lib/z.c', in: 'g', ...notes }],
    otherFields: { owner: 'radio' },
  });
});

test('a scan of some files takes no copy for a rename, from whatever folder it runs', async () => {
  const folder = project({ 'src/a.c': cast('f') });
  await folder.record();
  folder.write('src/copy.c', cast('f'));
  expect(await folder.check('src/copy.c --baseline b.json')).toMatchObject({
    shown: ['src/copy.c:1'],
    notices: expect.not.arrayContaining([expect.stringContaining('b.json')]),
  });
  expect((await folder.check('--baseline ../b.json', 'src')).shown).toEqual(['src/copy.c:1']);
});

test('an update removes only what its scan would have seen', async () => {
  const folder = project({
    'src/a.c': cast('a') + SHIFT,
    'src/deleted.c': cast('deleted'),
    'src/moved.c': cast('moved'),
    'src/m.h': 'extern void *g;\n#define OWN ((int)g)\n',
    'lib/b.c': `#include "../src/m.h"\nint own(void) { return OWN; }\n${cast('b')}`,
    'lib/gone.c': cast('gone'),
  });
  await folder.record();
  folder.write('src/a.c', 'int a;\n');
  fs.rmSync(folder.at('src/deleted.c'));
  fs.rmSync(folder.at('lib/gone.c'));
  fs.renameSync(folder.at('src/moved.c'), folder.at('lib/moved.c'));

  const scan = await folder.scan();
  const problems = [{ kind: 'unreadable' as const, detail: '', span: span(1, 1, 1) }];
  const incomplete = { ...scan, report: { ...scan.report, findings: [], problems } };
  expect(updateBaseline(folder.at('b.json'), incomplete)).toEqual({ total: 7, added: 0, fixed: 0, unseen: 7 });
  expect(await folder.record('--target armv7-linux')).toMatchObject({ total: 7, fixed: 0 });
  await folder.record('src --rule cast');
  expect(listed(folder.read('b.json'))).toEqual([
    'lib/b.c b',
    'lib/gone.c gone',
    'src/a.c s',
    'src/m.h OWN',
    'src/moved.c moved',
  ]);
  await folder.record();
  expect(listed(folder.read('b.json'))).toEqual(['lib/b.c b', 'lib/moved.c moved', 'src/m.h OWN']);
});

test("the entries in SARIF make a baseline, and hiding a copy leaves the other's fingerprint", async () => {
  const folder = project({ 'a.c': 'int f(void *p) { int x = (int)p;\nreturn x + (int)p; }' });
  const results = async (flags: string) => {
    const sarif = formatSarif(await folder.check(flags), { ...context({}), root: folder.root, ...DISK });
    return JSON.parse(sarif).runs[0].results;
  };
  const [first, second] = await results('');
  folder.write('b.json', serializeBaseline({ entries: [first.properties.baselineEntry] }));
  expect(await results('--baseline b.json')).toEqual([second]);
  expect(second.partialFingerprints['castlint/v1']).toMatch(/^[\da-f]{32}:2$/);
});
