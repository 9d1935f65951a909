import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatAddress, homeAddress, parseAddress } from '../../dashboard/model/address.ts';
import { facetCounts, filterRows } from '../../dashboard/model/filter.ts';
import { foldersOf } from '../../dashboard/model/folders.ts';
import { arrange, isGroup } from '../../dashboard/model/group.ts';
import { STATUSES } from '../../dashboard/model/rows.ts';
import { entry, open, page, pageFinding, SEEDED, someFindings } from './pages.ts';

const HOME = homeAddress(['new']);
const NONE = new Map();
const keys = (items) => items.map(({ key }) => key).join(' ');
const DATA = page(
  [
    pageFinding(1, { level: 'warning', path: 'lib/src/a.c', breaksOn: ['avr', 'msp430'] }),
    pageFinding(2, { path: 'src/a.c', rule: 'shift/z', message: 'Shift by 20' }),
    pageFinding(3, { path: 'src/io/b.c', breaksOn: ['msp430'] }),
    pageFinding(4, { path: 'top.c', listedAs: 0 }),
    pageFinding(5, { path: 'top.c', hiddenBy: 'comment' }),
    pageFinding(6, { path: 'top.c', hiddenBy: 'diff' }),
  ],
  { entries: [entry(4, { decision: 'accepted', reason: 'A handle' }), entry(9), entry(10)] },
  { fixed: [1] },
);

test.each([
  ['', 'k2 k3 k1'],
  ['status=any', 'k2 k3 k4 k5 k6 k1 entry-1'],
  ['status=fixed&status=older', 'k6 entry-1'],
  ['status=suppressed', 'k5'],
  ['level=warning', 'k1'],
  ['rule=cast/x&target=msp430', 'k3 k1'],
  ['path=src/', 'k2 k3'],
  ['path=src/*', 'k2'],
  ['path=*&status=known&status=new', 'k4'],
  ['path=SRC/a', 'k2 k1'],
  ['path="src/a.c"', 'k2'],
  ['text=20+shift', 'k2'],
  ['text=b.c:3', 'k3'],
  ['text=handle&status=any', 'k4'],
  ['decision=accepted&status=any', 'k4'],
  ['level=fatal&status=odd&group=what&%zz', 'k2 k3 k1'],
  ['group=rule', 'rule cast/x k1 k3 rule shift/z k2'],
  ['group=file&target=avr', 'file lib/src/a.c k1 file src/a.c k2'],
])('#findings?%s lists %s', (query, expected) => {
  expect(keys(open(DATA, `#findings?${query}`).items)).toBe(expected);
});

test('an address leaves out the defaults and stays readable', () => {
  expect(formatAddress(HOME, HOME)).toBe('#overview');
  const address = { ...HOME, view: 'findings', rule: ['cast/x'], status: [], text: 'a&b' } as const;
  expect(formatAddress(address, HOME)).toBe('#findings?status=any&rule=cast/x&text=a%26b');
});

test('an address reads back as it was written, also after a browser has had it', () => {
  const text = fc.string({ unit: 'binary', maxLength: 8 });
  const address = fc.record({
    view: fc.constantFrom('overview', 'findings'),
    status: fc.subarray([...STATUSES]),
    level: fc.subarray(['error', 'note']),
    decision: fc.subarray(['undecided', 'accepted']),
    rule: fc.uniqueArray(text),
    target: fc.uniqueArray(text),
    path: text,
    text,
    group: fc.constantFrom('none', 'rule', 'file'),
    finding: text,
  });
  const reread = (each) => parseAddress(new URL(`file:///a.html${formatAddress(each, HOME)}`).hash, HOME);
  fc.assert(
    fc.property(address, (each) => void expect(reread(each)).toEqual(each)),
    SEEDED,
  );
});

test("a facet's count, and a folder's, is the length of the list that it leads to", () => {
  const property = fc.property(someFindings, (findings) => {
    const { rows } = open(page(findings));
    const filter = { ...HOME, level: ['error', 'note'], target: ['avr'] };
    for (const facet of ['level', 'rule', 'target'] as const) {
      for (const [value, count] of facetCounts(rows, filter, facet, NONE)) {
        expect(filterRows(rows, { ...filter, [facet]: [value] }, NONE)).toHaveLength(count);
      }
    }
    const folders = foldersOf(rows);
    expect(folders.flatMap((each) => each.rows)).toHaveLength(rows.length);
    for (const { pattern, rows: some } of folders) {
      expect(filterRows(rows, { ...HOME, path: pattern }, NONE)).toHaveLength(some.length);
    }
  });
  fc.assert(property, SEEDED);
});

test('every grouping lists each row once, and folding leaves only the headings', () => {
  const property = fc.property(someFindings, fc.constantFrom('none', 'rule', 'file'), (findings, by) => {
    const { rows } = open(page(findings));
    const items = arrange(rows, by, new Set());
    const groups = items.filter(isGroup);
    expect(items.length - groups.length).toBe(rows.length);
    expect(new Set(items.filter((item) => !isGroup(item)))).toEqual(new Set(rows));
    if (by !== 'none') expect(arrange(rows, by, new Set(groups.map(({ key }) => key)))).toEqual(groups);
  });
  fc.assert(property, SEEDED);
});

test('folders are cut where they are few, but told apart', () => {
  const patterns = (paths) =>
    foldersOf(open(page(paths.map((path, n) => pageFinding(n, { path })))).rows).map(({ pattern }) => pattern);
  expect(patterns(['p/q/a.c', 'p/q/r/s/b.c', 'p/q/r/s/c.c'])).toEqual(['p/q/r/s/', 'p/q/*']);
  expect(patterns([...'abcdefghijklm'].map((name) => `drivers/${name}/x.c`).concat('x.c'))).toEqual(['drivers/', '*']);
});

test('a filter drops the hidden rows from the selection, so that no decision falls on what is not shown', () => {
  const session = open(DATA, '#findings');
  session.tick(session.shown);
  session.refine({ level: ['warning'] });
  expect(keys(session.subjects)).toBe('k1');
});

test('the address opens its finding, and follows the cursor', () => {
  const session = open(DATA, '#findings?finding=k3');
  expect(session.current?.key).toBe('k3');
  session.moveTo(99);
  expect(session.fragment).toBe('#findings?finding=k1');
});
