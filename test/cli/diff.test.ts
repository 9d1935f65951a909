import fs from 'node:fs';
import path from 'node:path';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { parseCommandLine } from '../../cli/arguments/parse.ts';
import { openComparison } from '../../cli/diff/index.ts';
import { examine, prepare, scanAndSuppress } from '../../cli/examine.ts';
import { scanProject } from '../../cli/scan-project.ts';
import { commit, edit, git, repository, shallowClone } from './repository.ts';
import { scratchTree } from './scratch.ts';

vi.mock('../../cli/scan-project.ts', { spy: true });
beforeEach(() => void vi.mocked(scanProject).mockClear());

const bad = (name: string, type = 'int') => `${type} ${name}(void *p) { return (${type})p; }\n`;
const BYSTANDERS = { 'x.c': 'int x;\n', 'y.c': 'int y;\n', 'z.c': 'int z;\n' };

function invocation(cwd: string, flags: string) {
  const words = `check --rule cast/pointer-truncation --target x86_64-linux --diff HEAD ${flags}`.split(' ');
  const request = parseCommandLine(words.filter(Boolean), cwd);
  if (request.kind !== 'run') throw new Error('not a scan');
  return request.invocation;
}

async function diff(cwd: string, flags = '') {
  const { report } = await examine(invocation(cwd, flags));
  const place = ({ span }) => `${path.relative(cwd, span.path)}:${span.startLine}`;
  const old = report.hidden.filter(({ by }) => by === 'diff').map(({ finding }) => place(finding));
  return { shown: report.findings.map(place), old, notices: report.notices };
}

/** The units of each scan of the older commit. */
const olderScans = () =>
  vi
    .mocked(scanProject)
    .mock.calls.flatMap(([, , older]) => (older ? [older.units?.map((unit) => path.basename(unit))] : []));

describe('what counts as introduced', () => {
  test('a new fault and a second copy, but not a moved one', async () => {
    const root = repository({ 'a.c': bad('f') });
    edit(root, { 'a.c': `\n\n${bad('f')}${bad('g')}` });
    expect(await diff(root)).toEqual({
      shown: ['a.c:4'],
      old: ['a.c:3'],
      notices: ['--unsafe-fixes would mend 1 finding'],
    });
  });

  test('a cast in an untouched file that a changed typedef broke', async () => {
    const root = repository({
      'inc/t.h': 'typedef long id;\n',
      'src/a.c': `#include "t.h"\n${bad('f', 'id')}${bad('g')}`,
    });
    commit(root, { 'inc/t.h': 'typedef int id;\n' });
    expect(await diff(`${root}/src`, '--diff HEAD~1')).toMatchObject({ shown: ['a.c:2'], old: ['a.c:3'] });
  });

  test('a fault that breaks on one more target, but not on one fewer', async () => {
    const root = repository({ 't.h': 'typedef int id;\n', 'a.c': `#include "t.h"\n${bad('f', 'id')}` });
    commit(root, { 't.h': 'typedef short id;\n' });
    expect((await diff(root, '--target armv7-linux --diff HEAD^')).shown).toEqual(['a.c:2']);
    edit(root, { 't.h': 'typedef int id;\n' });
    expect((await diff(root, '--target armv7-linux')).old).toEqual(['a.c:2']);
  });

  test('a fault whose suppression was removed', async () => {
    const root = repository({ 'a.c': `// castlint-ignore cast/pointer-truncation: a hash\n${bad('f')}` });
    edit(root, { 'a.c': bad('f') });
    expect((await diff(root)).shown).toEqual(['a.c:1']);
  });

  test('a suppression that has become unused, but not one that was', async () => {
    const comment = '// castlint-ignore cast/pointer-truncation: a hash\n';
    const root = repository({ 'a.c': comment + bad('f'), 'b.c': `${comment}int b;\n`, ...BYSTANDERS });
    edit(root, { 'a.c': comment + bad('f', 'long') });
    expect(await diff(root, '--report-unused-suppressions')).toMatchObject({ shown: ['a.c:1'], old: ['b.c:1'] });
  });

  test('untracked and staged new files, but not renamed ones', async () => {
    const odd = 'sub dir/-é"\t\n*.c';
    const root = repository({ 'a.c': bad('a'), 'b.c': bad('b'), [odd]: bad('odd'), ...BYSTANDERS });
    git(root, 'mv', 'a.c', 'a2.c');
    edit(root, {
      'b.c': null,
      'lib/b2.c': bad('b'),
      'staged.c': bad('s'),
      'new.c': bad('n'),
      [odd]: `\n${bad('odd')}`,
    });
    git(root, 'add', 'staged.c');
    const old = ['a2.c:1', 'lib/b2.c:1', `${odd}:2`];
    expect(await diff(root)).toMatchObject({ shown: ['new.c:1', 'staged.c:1'], old });
    expect((await diff(root, 'lib')).old).toEqual(['lib/b2.c:1']);
  });

  test('not a function that moved to another file', async () => {
    const root = repository({ 'a.c': bad('f'), 'b.c': '', ...BYSTANDERS });
    edit(root, { 'a.c': '', 'b.c': bad('f') });
    expect(await diff(root)).toMatchObject({ shown: [], old: ['b.c:1'] });
  });

  test('not a fault in a header that another unit gave before', async () => {
    const header = '#ifdef WANTED\n' + bad('f') + '#endif\n';
    const user = '#define WANTED\n#include "h.h"\n';
    const root = repository({ 'h.h': header, 'a.c': '', 'b.c': user, ...BYSTANDERS });
    edit(root, { 'a.c': user });
    expect(await diff(root)).toMatchObject({ shown: [], old: ['h.h:2'] });
  });

  test('in a shallow clone', async () => {
    const origin = repository({ 'a.c': bad('f') });
    commit(origin, { 'b.c': bad('g') });
    expect(await diff(shallowClone(origin), '--diff HEAD^1')).toMatchObject({ shown: ['b.c:1'], old: ['a.c:1'] });
  });
});

describe('what is scanned at the older commit', () => {
  test('nothing without findings', async () => {
    await diff(repository(BYSTANDERS));
    expect(olderScans()).toEqual([]);
  });

  test('only the units with findings, one includer for a header, and only once', async () => {
    const include = '#include "h.h"\n';
    const root = repository({ 'a.c': bad('f'), 'h.h': bad('h'), 'b.c': include, 'c.c': include, ...BYSTANDERS });
    const { settings, discovery } = await prepare(invocation(root, ''));
    const comparison = await openComparison('HEAD', settings);
    const hidden = async () =>
      (await comparison.hideOlder(await scanAndSuppress(settings, discovery), discovery)).hidden;
    expect(await hidden()).toHaveLength(2);
    edit(root, { 'a.c': `\n${bad('f')}` });
    expect(await hidden()).toHaveLength(2);
    expect(olderScans()).toEqual([['a.c', 'b.c']]);
  });
});

describe('notices', () => {
  const branches = (line: string) => `int a;\n#ifdef RARE\nint b;\n${line}\nint d;\n#endif\nint e;\n`;
  const notice = (file: string, lines: string) =>
    `${file}: changed lines not checked, as #if leaves them out on every target: ${lines}`;

  test('name only changed lines in inactive branches', async () => {
    const root = repository({ 'a[1].c': branches('int c;'), 'same.c': branches(''), 'old.c': branches('int o;') });
    git(root, 'mv', 'old.c', 'moved.c');
    edit(root, {
      'a[1].c': `${branches('long c;')}int f;\n`,
      'moved.c': branches('long o;'),
      'new.c': branches('int n;'),
    });
    expect((await diff(root)).notices).toEqual([notice('a[1].c', '4'), notice('moved.c', '4'), notice('new.c', '3-5')]);
  });

  test('are bounded', async () => {
    const root = repository({});
    edit(root, Object.fromEntries(Array.from({ length: 12 }, (_, n) => [`${n}.c`, branches('int c;').repeat(6)])));
    const { notices } = await diff(root);
    expect(notices).toHaveLength(11);
    expect(notices[0]).toBe(notice('0.c', '3-5, 10-12, 17-19, 24-26, 31-33 and more'));
  });

  test('ignore the line ends of autocrlf', async () => {
    const root = repository({ 'a.c': branches('int c;') + bad('f'), 'b.c': branches('int c;') });
    git(root, 'config', 'core.autocrlf', 'true');
    const crlf = (text: string) => text.replaceAll('\n', '\r\n');
    edit(root, { 'a.c': crlf(branches('long c;') + bad('f')), 'b.c': crlf(branches('int c;')) });
    expect(await diff(root)).toEqual({ shown: [], old: ['a.c:8'], notices: [notice('a.c', '4')] });
  });

  test('name a changed submodule', async () => {
    const root = repository({});
    git(root, 'submodule', 'add', repository({ 'a.c': bad('f') }), 'lib');
    const notices = ['lib: this submodule changed, but --diff takes its files as unchanged'];
    expect(await diff(root)).toEqual({ shown: [], old: ['lib/a.c:1'], notices });
  });
});

test('leaves the index alone', async () => {
  const root = repository({ 'a.c': bad('f'), 'b.c': '' });
  edit(root, { 'b.c': '#if 0\nint b;\n#endif\n' });
  fs.utimesSync(`${root}/a.c`, 1, 1);
  const index = fs.readFileSync(`${root}/.git/index`);
  await diff(root);
  expect(fs.readFileSync(`${root}/.git/index`)).toEqual(index);
});

test('goes by the repository of the scanned paths, and needs one', async () => {
  const [root, elsewhere] = [repository({}), scratchTree({ 'b.c': bad('f') })];
  edit(root, { 'a.c': bad('f') });
  expect((await diff(elsewhere, root)).shown).toHaveLength(1);
  await expect(diff(root, elsewhere)).rejects.toThrow('--diff needs the scanned paths to lie in one git repository');
});
