import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { afterEach, expect, test, vi } from 'vitest';
import { openCache } from '../../cli/cache/index.ts';
import { cachePlace } from '../../cli/cache/place.ts';
import { DISK } from '../../cli/disk.ts';
import { examine, prepare } from '../../cli/examine.ts';
import { inputsOf } from '../../engine/match/file-result.ts';
import { Scanner } from '../../engine/match/scanner.ts';
import { NO_FLAGS } from '../../engine/preprocess/unit.ts';
import { invocation, project } from '../cli/project.ts';
import { scratchTree, type Tree } from '../cli/scratch.ts';

const [NARROW, WIDE] = ['typedef int  T;\n', 'typedef long T;\n'];
const using = (header: string) => `#include ${header}\nT f(void *p) { return (T)p; }\n`;
const OTHER = { 'other.c': 'int g(void) { return 0; }\n' };
/** A file that was saved a moment ago is not trusted. */
const settle = () => setTimeout(40);

afterEach(() => vi.restoreAllMocks());

function cached(tree: Tree) {
  const files = project(tree);
  const folder = scratchTree({});
  const scanFile = vi.spyOn(Scanner.prototype, 'scanFile');
  const check = async (flags = '') => {
    await settle();
    scanFile.mockClear();
    const words = `check --target x86_64-linux --rule cast --cache-dir ${folder} ${flags}`;
    const { report } = await examine(invocation(files.root, words));
    const scanned = scanFile.mock.calls.map(([path]) => path.slice(files.root.length + 1));
    return { report, scanned, found: report.findings.length };
  };
  const entries = () =>
    fs
      .readdirSync(folder, { recursive: true })
      .flatMap((name) => (/[\da-f]{64}$/.test(String(name)) ? [`${folder}/${name}`] : []));
  const link = (name: string, target: string) => {
    fs.unlinkSync(files.at(name));
    fs.symlinkSync(target, files.at(name));
  };
  return { ...files, folder, check, entries, link };
}

test('a second run scans nothing and gives the same report, also beside an unrelated new file', async () => {
  const { check, write } = cached({
    'a.c': `#include <stdio.h>\n#include "no.h"\n${using('"t.h"')}`,
    'inc/t.h': NARROW,
    'alone.h': WIDE,
  });
  const first = await check();
  const second = await check();
  expect([first.scanned, first.found, second.scanned]).toEqual([['a.c', 'alone.h'], 1, []]);
  expect(JSON.stringify(second.report.findings)).toBe(JSON.stringify(first.report.findings));
  expect(second.report).toMatchObject({ coverage: first.report.coverage, problems: first.report.problems });
  write('new.c', OTHER['other.c']);
  write('inc/new.h', WIDE);
  expect((await check()).scanned).toEqual(['new.c', 'inc/new.h']);
  expect((await check('--no-cache')).scanned).toHaveLength(4);
});

type Change = (files: ReturnType<typeof cached>) => void;
const CHANGES: [string, Tree, string, Change][] = [
  [
    'a header changes but keeps its size and time',
    { 'a.c': using('"t.h"'), 't.h': WIDE },
    '',
    ({ at, write }) => {
      const { atime, mtime } = fs.statSync(at('t.h'));
      write('t.h', NARROW);
      fs.utimesSync(at('t.h'), atime, mtime);
    },
  ],
  ['a header is shadowed', { 'a.c': using('<t.h>'), 'y/t.h': WIDE }, '-Ix -Iy', ({ write }) => write('x/t.h', NARROW)],
  ['a missing header turns up anywhere', { 'a.c': using('"t.h"') }, '', ({ write }) => write('far/t.h', NARROW)],
  ['one turns up for a name with ../', { 'a.c': using('"../t.h"') }, '', ({ write }) => write('far/t.h', NARROW)],
  ['one turns up in another case', { 'a.c': using('"t.h"') }, '', ({ write }) => write('T.H', NARROW)],
  [
    'one turns up for a name that macros spell',
    { 'a.c': `#define S(x) #x\n${using('S(t.h)')}` },
    '',
    ({ write }) => write('far/t.h', NARROW),
  ],
  [
    'the project gets its own copy of a built-in header',
    { 'a.c': using('<Arduino.h>') },
    '',
    ({ write }) => write('core/Arduino.h', NARROW),
  ],
  [
    'two candidates come to read alike',
    { 'a.c': using('"t.h"'), 'x/t.h': NARROW, 'y/t.h': WIDE },
    '',
    ({ write }) => write('y/t.h', NARROW),
  ],
  [
    'a link to a header is turned',
    { 'a.c': using('"t.h"'), 't.h': { link: 'w.h' }, 'w.h': WIDE, 'n.h': NARROW },
    '',
    ({ link }) => link('t.h', 'n.h'),
  ],
  [
    'a link to a folder is turned',
    { 'a.c': `#define H "asm/t.h"\n${using('H')}`, asm: { link: 'w' }, 'w/t.h': WIDE, 'n/t.h': NARROW },
    '',
    ({ link }) => link('asm', 'n'),
  ],
  [
    'a link is turned whose name macros spell',
    { 'a.c': `#define S(x) #x\n${using('S(t.h)')}`, 't.h': { link: 'w.h' }, 'w.h': WIDE, 'n.h': NARROW },
    '',
    ({ link }) => link('t.h', 'n.h'),
  ],
  [
    'a header goes that was tested for by a name that macros spell',
    { 'a.c': `#define S(x) #x\n#if !__has_include(S(t.h))\nint f(void *p) { return (int)p; }\n#endif\n`, 't.h': '' },
    '',
    ({ at }) => fs.rmSync(at('t.h')),
  ],
  [
    'a header that was only tested for goes',
    { 'a.c': `#if !__has_include("t.h")\nint f(void *p) { return (int)p; }\n#endif\n`, 't.h': '' },
    '',
    ({ at }) => fs.rmSync(at('t.h')),
  ],
  [
    'a binary header becomes text',
    { 'a.c': using('"t.inc"'), 't.inc': new Uint8Array([127, 0, 0, 0, 0, 1, 0, 0, 0]) },
    '',
    ({ write }) => write('t.inc', NARROW),
  ],
];

test.each(CHANGES)('scans just the unit concerned when %s', async (_, tree, flags, change) => {
  const files = cached({ ...tree, ...OTHER });
  expect((await files.check(flags)).found).toBe(0);
  expect((await files.check(flags)).scanned).not.toContain('a.c');
  change(files);
  const { found, scanned } = await files.check(flags);
  expect([found, scanned.filter((name) => name.endsWith('.c'))]).toEqual([1, ['a.c']]);
});

test('does not heed the namesakes of a header that only an inactive line would seek', async () => {
  const { check, write } = cached({ 'a.c': `#if 0\n#include "port/t.h"\n#endif\n${using('"t.h"')}`, 't.h': NARROW });
  await check('a.c');
  write('far/t.h', WIDE);
  expect(await check('a.c')).toMatchObject({ found: 1, scanned: [] });
});

test('heeds which files are checked, and keeps both results', async () => {
  const { check } = cached({ 'a.c': '#include "t.h"\n', 't.h': 'int f(void *p) { return (int)p; }\n' });
  expect([(await check('a.c')).found, (await check()).found]).toEqual([0, 1]);
  expect(await check('a.c')).toMatchObject({ found: 0, scanned: [] });
});

test("heeds the language that a lone header's includers give it", async () => {
  const { check, write } = cached({ 'h.h': 'void *f(void *p) { return p + 1; }\n' });
  expect((await check('h.h')).found).toBe(0);
  write('a.cpp', '#include "h.h"\n');
  expect((await check('h.h')).found).toBe(1);
});

test('heeds flags, targets, the profile, the rules that run and their text', async () => {
  const rule = fs.readFileSync(new URL('../../rules/cast/aggregate.yaml', import.meta.url), 'utf8');
  const own = rule.replace('cast/aggregate', 'cast/mine');
  const { check, write } = cached({ ...OTHER, 'own/mine.yaml': own });
  await check();
  for (const flags of ['-DX', '--std c99', '--target avr', '--profile strict', '--rule shift', '--rules own']) {
    expect((await check(flags)).scanned, flags).toEqual(['other.c']);
  }
  expect((await check('--rules own')).scanned).toEqual([]);
  write('own/mine.yaml', own.replace('level: error', 'level: note'));
  expect((await check('--rules own')).scanned).toEqual(['other.c']);
});

test('a damaged entry is a miss and is mended, and an unusable folder is no fault', async () => {
  const { check, entries, at } = cached({ 'a.c': using('"t.h"'), 't.h': NARROW });
  await check();
  const [entry] = entries();
  const whole = fs.readFileSync(entry);
  for (const damaged of [whole.subarray(0, -1), whole.map((byte, index) => byte ^ Number(index === 99)), '']) {
    fs.writeFileSync(entry, damaged);
    expect(await check()).toMatchObject({ found: 1, scanned: ['a.c'] });
    expect(await check()).toMatchObject({ found: 1, scanned: [] });
  }
  expect(await check(`--cache-dir ${at('a.c')}/below-a-file`)).toMatchObject({ found: 1, scanned: ['a.c'] });
});

test('keeps no result with an internal error, nor one whose file was saved during the run', async () => {
  const { root, at, write, folder, entries } = cached({ 'a.c': NARROW });
  await settle();
  const { settings, discovery } = await prepare(invocation(root, `check --cache-dir ${folder}`));
  const open = () => openCache({ settings, ...discovery, fileSystem: DISK.fileSystem });
  const path = at('a.c');
  const job = { path, flags: NO_FLAGS, targets: [], profile: 'recommended' as const, disabled: [] };
  const result = { path, targets: [], reports: [], files: [], problems: [], inputs: inputsOf(path) };
  const span = { path, startLine: 1, startColumn: 1, endLine: 1, endColumn: 1 };
  const cache = open();
  cache.store(job, { ...result, problems: [{ kind: 'internal', detail: 'crash', span }] });
  write('a.c', WIDE);
  cache.store(job, result);
  expect(entries()).toEqual([]);
  await settle();
  open().store(job, result);
  expect(open().lookUp(job)).toEqual(result);
});

test('lies where the flag, the variable or the system says, but never by default in the repository', () => {
  const root = scratchTree({ '.git/HEAD': 'ref: refs/heads/main\n' });
  const place = (flags: string, env) => cachePlace(invocation(root, `check ${flags}`), env);
  expect(place('', { XDG_CACHE_HOME: '/x' })).toEqual({ folder: '/x/castlint', mostBytes: 2 ** 30 });
  expect(place('', { CASTLINT_CACHE_DIR: 'c', CASTLINT_CACHE_MB: '2' })).toEqual({
    folder: `${root}/c`,
    mostBytes: 2 ** 21,
  });
  expect(place('--cache-dir /d', { CASTLINT_CACHE_DIR: 'c' }).folder).toBe('/d');
  expect(place('--no-cache --cache-dir /d', {})).toBeUndefined();
  expect(place('', { XDG_CACHE_HOME: `${root}/.cache` })).toBeUndefined();
  expect(() => place('--cache-dir /d', { CASTLINT_CACHE_MB: 'lots' })).toThrow("CASTLINT_CACHE_MB is 'lots'");
});
