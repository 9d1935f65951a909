import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { makeReport } from '../../cli/commands/report.ts';
import { examine, exitStatus, formatContext } from '../../cli/examine.ts';
import { FORMATS } from '../../cli/formats/index.ts';
import { formatSummary } from '../../cli/formats/summary.ts';
import { examineShard } from '../../cli/shards/scan-shard.ts';
import { parseShard, shareOf } from '../../cli/shards/split.ts';
import { coloursFor } from '../../cli/terminal.ts';
import { invocation, project } from '../cli/project.ts';
import { schemaErrors } from '../cli/sarif-schema.ts';
import { scratchTree, type Tree } from '../cli/scratch.ts';

const COLOURS = coloursFor(undefined);
const user = (name: string, rest = '') =>
  `#include "shared.h"\n#include "gone.h"\nlong ${name}(void) { return BIT + QUIET; }\n${rest}`;
const TREE: Tree = {
  'castlint.yaml': `version: 1
targets: [x86_64-linux, avr]
overrides:
  - paths: [z/**]
    targets: [msp430, x86_64-windows]
    rules: { cast/pointer-truncation: note }
`,
  'inc/shared.h': `#define BIT (1 << 20)
#define QUIET (1 << 21) // castlint-ignore shift
static inline int twice(void *p) {
  int n = 0;
#ifdef LATE
  n += (int)p;
#endif
  return n + (int)p;
}
`,
  'a/first.c': user('first', '#include "binary.inc"\nint broken( { ]\n'),
  'a/binary.inc': new Uint8Array([127, 0, 0, 0, 0, 1, 0, 0, 0]),
  'a/for-z.h': '#ifndef LATE\nint never(void *p) { return (int)p; }\n#endif\n',
  'a/lone.h': 'int lone(void *p) { return (int)\n  p; }\n',
  'm/middle.c': user(
    'middle',
    'int hid(void *p) { return (int)p; } // castlint-ignore cast\n// castlint-ignore vararg\n',
  ),
  'z/last.c': `#define LATE\n#include "for-z.h"\n${user('last', 'long cut(void *p) { return (long)p; }\n')}`,
};

async function whole(root: string, flags = '') {
  const { settings, report } = await examine(invocation(root, `check ${flags}`));
  const write = async (format: string) => (await FORMATS[format]())(report, formatContext(settings, COLOURS));
  const summary = formatSummary(report, { cwd: root, colours: coloursFor(process.stderr), verbose: false });
  return { report, write, summary, status: exitStatus(report, settings.failOn) };
}

/** Each shard runs in a checkout of its own. */
async function shardFiles(tree: Tree, count: number, flags = '') {
  const folder = scratchTree({});
  const files: string[] = [];
  for (let index = 1; index <= count; index++) {
    const root = scratchTree(tree);
    const words = `check --shard ${index}/${count} ${flags.replaceAll('ROOT', root)}`;
    const text = (await examineShard(invocation(root, words))).sarif();
    expect(schemaErrors(JSON.parse(text))).toEqual([]);
    files.push(`${folder}/${index}.sarif`);
    fs.writeFileSync(files[index - 1], text);
    fs.rmSync(root, { recursive: true });
  }
  return files;
}

const merge = (cwd: string, files: string[], flags = '--format sarif') =>
  makeReport(invocation(cwd, `report ${files.join(' ')} ${flags}`), COLOURS);

test.each([1, 3, 7])('%i shards merge into the unsharded result, in a checkout or without one', async (count) => {
  const root = scratchTree(TREE);
  const expected = await whole(root);
  expect([expected.report.findings.length, expected.report.hidden.length]).toEqual([5, 2]);
  const files = (await shardFiles(TREE, count)).reverse();
  for (const format of ['sarif', 'text', 'github', 'gitlab']) {
    const { summary, status } = expected;
    expect(await merge(root, files, `--format ${format}`)).toEqual({
      text: await expected.write(format),
      summary,
      status,
    });
  }
  const empty = scratchTree({});
  expect((await merge(empty, files)).text).toBe((await expected.write('sarif')).replaceAll(root, empty));
  expect((await merge(empty, files, '--fail-on never')).status).toBe(0);
});

test('a baseline and unused comments are judged over all shards, which takes a checkout', async () => {
  const old = project({ ...TREE, 'z/last.c': user('last') });
  await old.record('--target x86_64-linux,avr');
  const tree = { ...TREE, 'b.json': old.read('b.json') };
  const root = scratchTree(tree);
  const flags = '--baseline ROOT/b.json --report-unused-suppressions -IROOT/inc';
  const expected = await whole(root, flags.replaceAll('ROOT', root));
  expect(expected.report.hidden.filter(({ by }) => by === 'baseline')).toHaveLength(3);
  expect(expected.report.findings.filter(({ ruleId }) => ruleId.startsWith('castlint/'))).toHaveLength(1);
  const files = await shardFiles(tree, 3, flags);
  expect(files.map((file) => fs.readFileSync(file, 'utf8')).join()).not.toContain('suppresses no finding');
  expect(await merge(root, files)).toEqual({
    text: await expected.write('sarif'),
    summary: expected.summary,
    status: 1,
  });
  await expect(merge(scratchTree({}), files)).rejects.toThrow(
    'with --baseline must be merged in a checkout like theirs',
  );
  fs.appendFileSync(`${root}/a/lone.h`, '\n');
  await expect(merge(root, files)).rejects.toThrow('this one differs in the files to check or their content');
});

test.each([
  ['', 1],
  [' // castlint-ignore shift', 0],
])("a comment at a macro's use counts only with one at every use: '%s'", async (comment, shown) => {
  const use = (rest: string) => `#include "m.h"\nint f(void) { return BIT; }${rest}\n`;
  const tree = { 'm.h': '#define BIT (1 << 20)\n', 'a.c': use(' // castlint-ignore shift'), 'z.c': use(comment) };
  const root = scratchTree(tree);
  const expected = await whole(root, '--target avr');
  expect(expected.report.findings).toHaveLength(shown);
  expect((await merge(root, await shardFiles(tree, 2, '--target avr'))).text).toBe(await expected.write('sarif'));
});

test('refuses shards that are missing, repeated, damaged or of different scans', async () => {
  const tree = { 'a.c': 'int a;\n', 'b.c': 'int b;\n' };
  const cwd = scratchTree({});
  const [one, two] = await shardFiles(tree, 2);
  const refuses = (files: string[], words: string) => expect(merge(cwd, files)).rejects.toThrow(words);
  await refuses([two], 'shard 1/2 is missing');
  await refuses([one, two, one], 'shard 1/2 is given twice');
  await refuses([one, (await shardFiles(tree, 1))[0]], 'differ in the number of shards');
  await refuses([one, (await shardFiles({ ...tree, 'a.c': 'int c;\n' }, 2))[1]], 'differ in the files');
  await refuses([one, (await shardFiles(tree, 2, '-DX'))[1]], 'differ in the targets, flags');
  await refuses([one, (await shardFiles(tree, 2, '--rule cast'))[1]], 'differ in the rules');
  fs.writeFileSync(two, fs.readFileSync(two, 'utf8').replace(/("data": ".{60}).{4}/, '$1'));
  await refuses([one, two], 'has shard data that is damaged');
  await expect(examineShard(invocation(cwd, 'check --shard 1/2 --fix'))).rejects.toThrow('cannot go with --fix');
});

test.each(['0/2', '3/2', '1', '1/0', 'a/b', '1/2/3', '1.5/2', '1/99999'])('refuses --shard %s', (given) => {
  expect(() => parseShard(given)).toThrow(`--shard is '${given}'; write I/N`);
});

test('shares files out in even runs of neighbours, whatever their order', () => {
  const property = fc.property(fc.nat(60), fc.integer({ min: 1, max: 9 }), (length, count) => {
    const files = Array.from({ length }, (_, index) => ({ name: `${100 + index}.c`, size: 500 }));
    const shares = Array.from({ length: count }, (_, index) =>
      shareOf(files.toReversed(), { index: index + 1, count }),
    );
    expect(shares.flat()).toEqual(files);
    for (const share of shares) expect(Math.abs(share.length - length / count)).toBeLessThanOrEqual(1);
  });
  fc.assert(property, { seed: 1 });
  const files = [900_000, 1, 1, 1].map((size, index) => ({ name: `${index}.c`, size }));
  expect(shareOf(files, { index: 1, count: 2 })).toEqual([files[0]]);
});
