import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { describe, expect, it, vi } from 'vitest';
import { stringify } from 'yaml';
import { hasRoomBeside } from '../../engine/match/joint/group-size.ts';
import { sharingWork } from '../../engine/match/joint/sharing.ts';
import { loadRules } from '../../engine/match/load-rules.ts';
import { QueryPlan } from '../../engine/match/query-plan.ts';
import { Scanner } from '../../engine/match/scanner.ts';
import { NO_FLAGS } from '../../engine/preprocess/unit.ts';
import { originOf } from '../../engine/semantics/flow/origins.ts';
import { SyntaxParser } from '../../engine/syntax/parser.ts';
import { findTarget, TARGETS } from '../../engine/targets/index.ts';
import { loadGrammar } from '../support/grammars.ts';
import { BUILTIN_HEADERS, memoryFileSystem } from '../support/memory-file-system.ts';
import { rules as builtIn } from '../support/scan-case.ts';

vi.mock('../../engine/match/joint/sharing.ts', { spy: true });
vi.mock('../../engine/match/joint/group-size.ts', { spy: true });
vi.mock('../../engine/semantics/flow/origins.ts', { spy: true });

const workTogether = (await vi.importActual('../../engine/match/joint/sharing.ts')).sharingWork;

/** Reports what is known of each expression, so that a fact that one target wrongly takes from another shows. */
const PROBE = {
  id: 'probe/facts',
  level: 'note',
  summary: 'Facts',
  query: '(expression) @finding',
  unevaluated: true,
  message: [
    '{finding.objectType.resolved} {finding.objectType.size} {finding.type.isSigned} {finding.promotedType}',
    '{finding.convertedTo.bits} {finding.value} {finding.range} {finding.declaredAlignment} {finding.origin}',
    '{finding.sources.length} {finding.cast.accesses.length} {finding.guards.length} {finding.macros.first}',
  ].join(' '),
};
const rules = [...builtIn, ...loadRules([{ files: [{ path: 'probe.yaml', text: stringify(PROBE) }], builtIn: true }])];
const plan = new QueryPlan(new SyntaxParser(loadGrammar), rules, 'strict');

/** All the files are checked. One scanner takes each that is no header, in turn. */
async function scanFiles(texts, targets, disabled = []) {
  const contents = Object.fromEntries(Object.entries(texts).map(([name, text]) => [`/p/${name}`, text]));
  const files = Object.keys(contents);
  const environment = {
    fileSystem: memoryFileSystem({ ...contents, '/p/defines-a.h': 'int a = g();' }),
    builtinHeaders: BUILTIN_HEADERS,
    loadGrammar,
  };
  const choice = { profile: 'strict', targets: targets.map(findTarget), disabled };
  const options = { rules, files, projectFiles: files, flagsFor: () => NO_FLAGS, choiceFor: () => choice };
  const scanner = new Scanner({ ...environment, ...choice, ...options, measureRules: true }, plan);
  const results = [];
  for (const file of files) if (!file.endsWith('.h')) results.push(await scanner.scanFile(file));
  return results;
}

async function scan(name, text, ...rest) {
  return (await scanFiles({ [name]: text }, ...rest))[0];
}

/** Scans with the targets together and then one by one, and gives the results if both agree. */
async function agreedOnFiles(...args) {
  vi.mocked(sharingWork).mockImplementation(workTogether);
  const together = await scanFiles(...args);
  vi.mocked(sharingWork).mockImplementation((shares, work) => shares.flatMap((share) => workTogether([share], work)));
  expect(together).toEqual(await scanFiles(...args));
  expect(together.flatMap(({ problems }) => problems).filter(({ kind }) => kind === 'internal')).toEqual([]);
  return together;
}

async function agreed(name, text, ...rest) {
  return (await agreedOnFiles({ [name]: text }, ...rest))[0];
}

const onArm = (arm, other) => `#ifdef __arm__\n${arm}\n#else\n${other}\n#endif\n`;

/** In each, the last function reads alike on both targets, and is at fault on ARM alone. */
const DIFFERENCES = {
  'the width of a type': ['c', 'long f(long x) { return x << 40; }'],
  'the sign of `char`': ['c', "int f(int x) { return x << '\\xff' / 4; }"],
  'the size of a pointer': ['c', 'int f(int x) { return x << 160 / sizeof(void *); }'],
  'the type of `sizeof`': ['c', 'int f(int x) { return sizeof x << 40 > 0; }'],
  'a layout': ['c', 'struct s { char c; long l; };\nint f(int x) { return x << 320 / sizeof(struct s); }'],
  'a typedef': ['c', `${onArm('typedef int t;', 'typedef long long t;')}t f(t x) { return x << 40; }`],
  'a member': [
    'c',
    `struct s;\n${onArm('struct s { int m; };', 'struct s { long long m; };')}int f(struct s *p) { return p->m << 40 > 0; }`,
  ],
  'a member of a class': [
    'cpp',
    `struct s;\n${onArm('struct s { int m; };', 'struct s { long long m; };')}bool f(s *p) { return p->m << 40 > 0; }`,
  ],
  'a parameter': ['c', `${onArm('typedef char t;', 'typedef short t;')}void g(t);\nvoid f(void) { g(1000); }`],
  'an earlier enumerator': ['c', 'enum { A = 160 / sizeof(long), B };\nint f(int x) { return x << B; }'],
  'a branch that is not taken': ['c', 'int f(int x) { if (sizeof(long) == 8) return 0; return x << 40; }'],
  'a store in another function': [
    'c',
    `static void *kept;\n${onArm('void g(long long n) { kept = (void *)(long)n; }', 'void g(void *p) { kept = p; }')}long f(void) { return (long)kept; }`,
  ],
  'the order of declarations': [
    'cpp',
    `int g();\nextern int a;\n#ifndef __arm__\n#include "defines-a.h"\n#endif\nint b = a;\n#ifdef __arm__\n#include "defines-a.h"\n#endif\n`,
  ],
  'whether a name is a type': ['c', `${onArm('typedef char t;', 'long t;')}int g; int f(void) { return (t)&g; }`],
  'whether a name in a `typeof` is a type': [
    'c',
    `${onArm('typedef int t;', 'long long t;')}int f(void) { __typeof__((t)-1) x = 1; return x << 40 > 0; }`,
  ],
  'a packing': [
    'c',
    `${onArm('#pragma pack(1)', '')}struct s { char c; int i; };\nint f(int x) { return x << 200 / sizeof(struct s); }`,
  ],
};

describe('targets that are checked together', () => {
  const cases = Object.entries(DIFFERENCES).flatMap(([title, [extension, text]]) =>
    [
      ['x86_64-linux', 'armv7-linux'],
      ['armv7-linux', 'x86_64-linux'],
    ].map((targets) => ({ title, name: `a.${extension}`, text, targets })),
  );

  it.each(cases)('differ in $title, as $targets', async ({ name, text, targets }) => {
    const { reports } = await agreed(name, text, targets, ['probe/facts']);
    expect(new Set(reports.map(({ target }) => target))).toEqual(new Set(['armv7-linux']));
    await agreed(name, text, targets);
  });

  it.each(cases)('differ in $title in a header, as $targets', async ({ name, text, targets }) => {
    const files = { 'a.h': text, [name]: '#include "a.h"', [`second-${name}`]: '#include "a.h"' };
    for (const { reports } of await agreedOnFiles(files, targets, ['probe/facts'])) {
      expect(new Set(reports.map(({ target }) => target))).toEqual(new Set(['armv7-linux']));
    }
    await agreedOnFiles(files, targets);
  });

  // With one rule, only the parser asks what `t` is in the second header.
  it.each([
    ['shift/count-out-of-range', 'typedef long long t;', 'typedef int t;', 't f(t x) { return x << 40; }'],
    ['cast/pointer-truncation', 'long t;', 'typedef char t;', onArm('int g; int f(void) { return (t)&g; }', 'int h;')],
  ])(
    'check a header again for %s where an includer changes it on the later target',
    async (id, sound, faulty, header) => {
      const includer = (arm) => `${onArm(arm, sound)}#include "a.h"`;
      const files = {
        'a.h': `int e;\n${header}`,
        'a.c': includer(sound),
        'b.c': includer(faulty),
        'c.c': includer(sound),
      };
      const others = rules.map((rule) => rule.id).filter((each) => each !== id);
      const results = await agreedOnFiles(files, ['x86_64-linux', 'armv7-linux'], others);
      const broken = results.map(({ reports }) => [...new Set(reports.map(({ target }) => target))]);
      expect(broken).toEqual([[], ['armv7-linux'], []]);
    },
  );

  it('check a file that includes itself twice on one of them, and once on each of the others', async () => {
    const text = [
      ...['#ifdef NAME', 'int NAME = 1;', 'static int g(void *p) { return (char)p; }', '#else'],
      ...['#ifndef _WIN32', '#define NAME a', '#include "a.c"', '#undef NAME', '#endif'],
      ...['#if defined _WIN32 || defined __arm__', '#define NAME b', '#include "a.c"', '#endif', '#endif'],
    ].join('\n');
    const targets = ['x86_64-linux', 'x86_64-windows', 'armv7-linux'];
    const { reports } = await agreed('a.c', text, targets, ['probe/facts']);
    expect(new Set(reports.map(({ target }) => target))).toEqual(new Set(targets));
  });

  it.each(['the file', 'a header'])('work out only once what is the same on all, in %s', async (place) => {
    vi.mocked(sharingWork).mockImplementation(workTogether);
    const text = 'struct s { long n; char *c; };\nlong f(void *p) { void *q = p; return ((struct s *)q)->n; }';
    const callsOn = async (targets) => {
      vi.mocked(originOf).mockClear();
      const files = place === 'a header' ? { 'a.c': '#include "a.h"', 'a.h': text } : { 'a.c': text };
      await scanFiles(files, targets, ['probe/facts', 'alias/misaligned']);
      return vi.mocked(originOf).mock.calls.length;
    };
    const alone = await callsOn(['x86_64-linux']);
    expect(alone).toBeGreaterThan(0);
    expect(await callsOn(['x86_64-linux', 'armv7-linux', 'x86_64-windows', 'avr'])).toBe(alone);
  });

  it('are split into groups where they would take too much memory, with the same result', async () => {
    const targets = ['x86_64-linux', 'armv7-linux', 'x86_64-windows', 'avr', 'cortex-m0'];
    const [, text] = DIFFERENCES['the width of a type'];
    vi.mocked(sharingWork).mockImplementation(workTogether);
    const whole = await scan('a.c', text, targets);
    vi.mocked(sharingWork).mockClear();
    vi.mocked(hasRoomBeside).mockReturnValueOnce(true).mockReturnValueOnce(false);
    expect(await scan('a.c', text, targets)).toEqual(whole);
    expect(
      vi
        .mocked(sharingWork)
        .mock.calls.map(([shares]) => shares.length)
        .filter(Boolean),
    ).toEqual([2, 3]);
  });

  it('count the tokens that they share once', () => {
    const run = (length) => ({ tokens: { length } });
    const shared = run(1_500_000);
    expect(hasRoomBeside([{ runs: [shared, run(100)] }, { runs: [shared, run(100)] }])).toBe(true);
    expect(hasRoomBeside([{ runs: [shared] }, { runs: [run(1_500_000)] }])).toBe(false);
    expect(hasRoomBeside(Array(29).fill({ runs: [] }))).toBe(false);
  });

  it('give each case the result that they give one by one', { timeout: 240_000 }, async () => {
    const paths = globSync('../../corpus/cases/*.{c,cpp,cl,cu,ino}', {
      cwd: import.meta.dirname,
      absolute: true,
    }).sort();
    const hosts = TARGETS.filter(({ kind }) => kind === 'host').map(({ name }) => name);
    const targets = fc.shuffledSubarray(hosts, { minLength: 2, maxLength: 4 });
    const property = fc.asyncProperty(
      fc.constantFrom(...paths),
      targets,
      fc.boolean(),
      async (path, chosen, isHeader) => {
        const [name, text] = [path.split('/').at(-1), readFileSync(path, 'utf8')];
        const files = isHeader ? { [name]: '#include "case.h"', 'case.h': text } : { [name]: text };
        await agreedOnFiles(files, [...chosen, 'opencl32', 'opencl64']);
      },
    );
    await fc.assert(property, { numRuns: 25, seed: 5, endOnFailure: true });
  });
});
