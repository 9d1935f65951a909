import fs from 'node:fs';
import { expect, test } from 'vitest';
import { fixAndRescan } from '../../cli/fix/index.ts';
import { withFixOffer } from '../../cli/fix/offer.ts';
import { finding, report, span } from '../cli/reports.ts';
import { scratchTree } from '../cli/scratch.ts';

/** A project whose scan reports each word that is in `fixes`, with the fix given there; `junk` does not parse. */
function project(tree, fixes, { checked = Object.keys(tree), isUnsafe = false, onScan = () => undefined } = {}) {
  const root = scratchTree(tree);
  const read = (name) => fs.readFileSync(`${root}/${name}`, 'utf8');
  let scans = 0;
  const scan = async () => {
    const words = Object.keys(tree).flatMap((name) =>
      read(name)
        .split('\n')
        .flatMap((line, index) =>
          [...line.matchAll(/\w+/g)].map(({ 0: word, index: at }) => ({
            word,
            span: span(index + 1, at + 1, at + 1 + word.length, `${root}/${name}`),
          })),
        ),
    );
    const findings = words
      .filter(({ word }) => word in fixes)
      .map(({ word, span: place }) => {
        const { text, safe = true, include, ruleId = `demo/${word}` } = fixes[word];
        const edits = [...(include ? [{ span: span(1, 1, 1, place.path), text: include }] : []), { span: place, text }];
        return finding({ ruleId, span: place, fix: text === undefined ? undefined : { description: '', safe, edits } });
      });
    const problems = words.filter(({ word }) => word === 'junk').map((each) => ({ kind: 'unparsed', ...each }));
    onScan(root, ++scans);
    return report({
      findings: findings.filter(({ ruleId }) => ruleId !== 'demo/hidden'),
      hidden: findings
        .filter(({ ruleId }) => ruleId === 'demo/hidden')
        .map((each) => ({ finding: each, by: 'comment' })),
      problems,
    });
  };
  const files = checked.map((name) => `${root}/${name}`);
  const fix = () => fixAndRescan(scan, { settings: { cwd: root }, discovery: { files }, isUnsafe });
  return { root, read, fix, scan, files };
}

const GOOD = { old: { text: 'new' } };

test('fixes go on until none is left, and share one include', async () => {
  const fixes = { a: { text: 'b', ruleId: 'demo/x', include: '#include <h>\n' }, b: { text: 'c', ruleId: 'demo/x' } };
  const { fix, read } = project({ 'a.c': 'a a\r\na' }, fixes);
  expect(await fix()).toMatchObject({ findings: [], notices: ['Fixed 6 findings in 1 file'] });
  expect(read('a.c')).toBe('#include <h>\nc c\r\nc');
});

test('unsafe fixes, hidden findings and files that are not checked are left', async () => {
  const tree = { 'a.c': 'old risky hidden', 'b.h': 'old' };
  const fixes = { ...GOOD, risky: { text: 'bold', safe: false }, hidden: { text: 'shown' } };
  const safely = project(tree, fixes, { checked: ['a.c'] });
  expect(withFixOffer(await safely.scan(), safely.files).notices).toEqual([
    '--fix would mend 1 finding, and --unsafe-fixes 1 more',
  ]);
  expect((await safely.fix()).notices).toEqual(['Fixed 1 finding in 1 file', '--unsafe-fixes would mend 1 finding']);
  expect([safely.read('a.c'), safely.read('b.h')]).toEqual(['new risky hidden', 'old']);
  const boldly = project(tree, fixes, { isUnsafe: true });
  await boldly.fix();
  expect(boldly.read('a.c')).toBe('new bold hidden');
});

test('a link stays a link, and the mode is kept', async () => {
  const { root, fix, read } = project({ 'a.c': { link: 'real.c' }, 'real.c': 'old' }, GOOD, { checked: ['a.c'] });
  fs.chmodSync(`${root}/real.c`, 0o750);
  await fix();
  expect([read('real.c'), fs.readlinkSync(`${root}/a.c`)]).toEqual(['new', 'real.c']);
  expect(fs.statSync(`${root}/real.c`).mode & 0o777).toBe(0o750);
  expect(fs.readdirSync(root).sort()).toEqual(['a.c', 'real.c']);
});

test('a file that is read-only or changed during the scan is refused, and the others are fixed', async () => {
  const onScan = (root, count) => count === 1 && fs.writeFileSync(`${root}/c.c`, 'an old');
  const { root, fix, read } = project({ 'a.c': 'old', 'b.c': 'old', 'c.c': 'old' }, GOOD, { onScan });
  fs.chmodSync(`${root}/b.c`, 0o444);
  expect((await fix()).notices).toEqual([
    'b.c: not fixed: it is read-only',
    'c.c: not fixed: it changed during the scan',
    'Fixed 1 finding in 1 file',
  ]);
  expect(['a.c', 'b.c', 'c.c'].map(read)).toEqual(['new', 'old', 'an old']);
});

test.each([
  ['worse', 'a new demo/worse finding'],
  ['junk', 'code that cannot be read'],
])('a fix that writes %s is undone, and the others stay', async (text, reason) => {
  const fixes = { old: { text: 'new', include: '#include <h>\n' }, bad: { text }, worse: {} };
  const { fix, read } = project({ 'a.c': 'old\nbad\nworse' }, fixes);
  const { notices, findings } = await fix();
  expect(read('a.c')).toBe('#include <h>\nnew\nbad\nworse');
  expect(findings.map(({ ruleId }) => ruleId)).toEqual(['demo/bad', 'demo/worse']);
  expect(notices).toEqual([
    `a.c:3: the fix for demo/bad was undone, since the next scan showed ${reason}`,
    'Fixed 1 finding in 1 file',
  ]);
});

test('a scan that fails leaves the files as they were', async () => {
  const onScan = (_, count) => {
    if (count === 2) throw new Error('broken');
  };
  const { fix, read } = project({ 'a.c': 'old' }, GOOD, { onScan });
  await expect(fix()).rejects.toThrow('broken');
  expect(read('a.c')).toBe('old');
});

test('fixes that never settle are stopped', async () => {
  const { fix } = project({ 'a.c': 'a' }, { a: { text: 'b', ruleId: 'demo/x' }, b: { text: 'a', ruleId: 'demo/x' } });
  expect((await fix()).notices).toContain('Fixes had not settled after 10 rounds, with 1 finding left');
});
