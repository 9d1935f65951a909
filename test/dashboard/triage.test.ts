import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keyOf, parseBaseline } from '../../cli/baseline/format.ts';
import { uniteBaselines } from '../../cli/baseline/unite.ts';
import { exportBaseline } from '../../dashboard/model/export.ts';
import { Session } from '../../dashboard/model/session.ts';
import { Shelf } from '../../dashboard/model/shelf.ts';
import { Triage } from '../../dashboard/model/triage.ts';
import { entry, open, page, pageFinding, SEEDED, storage } from './pages.ts';

const ACCEPTED = { decision: 'accepted', reason: 'fine' } as const;
const THREE = [1, 2, 3].map((n) => pageFinding(n));
const exported = (session) => exportBaseline(session.baseline, session.rows, session.decisions);
const decision = fc.record({
  decision: fc.constantFrom('accepted', 'false-positive'),
  reason: fc.string({ unit: 'binary' }),
});
const entries = fc.array(fc.tuple(fc.nat(6), fc.string()).map(([n, note]) => entry(n, { note })));

test('a decision moves on to the next finding, and undo comes back', () => {
  const session = open(page(THREE), '#findings?decision=undecided');
  expect([session.decide(ACCEPTED), session.current?.key, session.shown.length]).toEqual([1, 'k2', 2]);
  expect([session.undo(), session.current?.key, session.pendingCount]).toEqual([1, 'k1', 0]);
  expect([session.undo(), session.redo(), session.pendingCount]).toEqual([0, 1, 1]);
});

test('copies that would share an entry are decided together', () => {
  const copy = (n, changes = {}) => pageFinding(n, { entry: entry(1), ...changes });
  const session = open(
    page([copy(1), copy(2), copy(3, { hiddenBy: 'comment' }), pageFinding(4)]),
    '#findings?finding=k2',
  );
  expect([session.decide(ACCEPTED), ...session.decisions.keys()]).toEqual([2, 'k2', 'k1']);
});

test('undo and redo retrace every step', () => {
  const change = fc.array(fc.tuple(fc.constantFrom('a', 'b', 'c'), fc.option(decision, { nil: undefined })));
  const property = fc.property(fc.array(change), (changes) => {
    const triage = new Triage(new Map());
    const states = [new Map()];
    for (const each of changes) if (triage.apply(new Map(each)).length > 0) states.push(new Map(triage.decisions));
    for (const state of states.toReversed().slice(1)) expect((triage.undo(), triage.decisions)).toEqual(state);
    expect(triage.canUndo).toBe(false);
    for (const state of states.slice(1)) expect((triage.redo(), triage.decisions)).toEqual(state);
  });
  fc.assert(property, SEEDED);
});

test('an export amends and adds, and keeps the rest word for word', () => {
  const findings = [pageFinding(1, { listedAs: 0 }), pageFinding(2), pageFinding(3, { hiddenBy: 'comment' })];
  const old = [entry(1, { reason: 'old', ticket: 4 }), entry(8, { path: 'gone.c' }), entry(9, { path: 'far.c' })];
  const foreign = pageFinding(4, { tool: 'other', entry: undefined });
  const data = page([...findings, foreign], { entries: old, otherFields: { owner: 'io' } }, { fixed: [1] });
  const session = open(data, '#findings?status=any');
  session.tick(session.shown);
  expect(session.decide({ decision: 'false-positive', reason: '' })).toBe(2);
  expect(exported(session)).toEqual({
    kept: 3,
    amended: 1,
    added: 1,
    text: `{
  "version": 1,
  "owner": "io",
  "entries": [
    {"path":"a.c","rule":"cast/x","decision":"false-positive","reason":"old","ticket":4,"id":"1-1-2-3"},
    {"path":"a.c","rule":"cast/x","decision":"false-positive","id":"2-1-2-3"},
    {"path":"far.c","rule":"cast/x","id":"9-1-2-3"},
    {"path":"gone.c","rule":"cast/x","id":"8-1-2-3"},
    null
  ]
}
`,
  });
});

test('no export loses an entry or lists a finding twice, and loading it back leaves nothing pending', () => {
  const property = fc.property(entries, entries, fc.array(fc.tuple(fc.nat(2), decision)), (own, loaded, steps) => {
    const session = open(page(THREE, { entries: own }, { state: 'found' }), '#findings');
    session.load({ entries: loaded });
    for (const [index, made] of steps) {
      session.moveTo(index);
      session.decide(made);
    }
    const file = parseBaseline(exported(session).text);
    for (let n = 0; n <= 6; n++) {
      const count = (some) => some.filter((each) => keyOf(each) === keyOf(entry(n))).length;
      expect(count(file.entries)).toBe(Math.max(count(own), count(loaded), Number(session.decisions.has(`k${n}`))));
    }
    for (const { id, note } of loaded) expect(file.entries).toContainEqual(expect.objectContaining({ id, note }));
    session.load(file);
    expect(session.pendingCount).toBe(0);
  });
  fc.assert(property, SEEDED);
});

test("two copies of a baseline unite with the newer one's fields, at the older one's indices", () => {
  const older = { entries: [entry(1, { reason: 'a', ticket: 1 }), entry(2)] };
  const { file, indices } = uniteBaselines(older, { entries: [entry(3), entry(1, { reason: 'b' }), entry(1)] });
  expect(indices).toEqual([2, 0, 3]);
  expect(file.entries).toEqual([entry(1, { reason: 'b', ticket: 1 }), entry(2), entry(3), entry(1)]);
});

test('a lost baseline holds the export back until one is loaded, which outlives a reload', () => {
  const [data, backing] = [page(THREE, undefined, { state: 'lost' }), storage()];
  expect(open(data, '', backing).lacksBaseline).toBe(true);
  open(data, '', backing).load({ entries: [entry(2, { id: '2-a-b-c' })] });
  const again = open(data, '', backing);
  expect([again.lacksBaseline, ...again.rows.map(({ status }) => status)]).toEqual([false, 'new', 'known', 'new']);
  again.load(undefined);
  expect(open(data, '', backing).lacksBaseline).toBe(true);
});

test("decisions stay with their report, and another's are only offered", () => {
  const backing = storage();
  open(page(THREE), '', backing).decide(ACCEPTED);
  const other = open(page(THREE.slice(0, 2)), '', backing, 'two');
  expect([other.decisions.size, [...other.offers()]]).toEqual([0, [['k1', ACCEPTED]]]);
  expect([other.takeOffers(), other.offers().size]).toEqual([1, 0]);
  other.decide(undefined);
  expect([...open(page(THREE), '', backing).decisions]).toEqual([['k1', ACCEPTED]]);
});

test('decisions read back from storage as they were, and anything else there is passed over', () => {
  const property = fc.property(
    fc.array(fc.tuple(fc.string(), decision)),
    fc.oneof(fc.json(), fc.string()),
    (made, junk) => {
      const backing = storage();
      const shelf = new Shelf(() => backing, 'one');
      shelf.keepDecisions(new Map(made));
      expect(shelf.decisions()).toEqual(new Map(made));
      for (const kind of ['decisions', 'baseline']) backing.setItem(`castlint/1/${kind}/one`, junk);
      expect([shelf.decisions().size, shelf.baseline()]).toEqual([0, undefined]);
    },
  );
  fc.assert(property, SEEDED);
});

test('full or forbidden storage is told, and triage goes on', () => {
  const backing = storage(100);
  backing.setItem('theirs', 'x');
  open(page(THREE), '', backing, 'two').decide(ACCEPTED);
  const session = open(page(THREE), '', backing);
  session.decide(ACCEPTED);
  expect([session.shelf.trouble, exported(session).added]).toEqual(['full', 1]);
  session.makeRoom();
  expect([session.shelf.trouble, ...backing.items.keys()]).toEqual([undefined, 'theirs', 'castlint/1/decisions/one']);

  const forbidden = () => {
    throw new DOMException('no', 'SecurityError');
  };
  const bare = new Session(page(THREE), new Shelf(forbidden, 'one'), '');
  expect([bare.decide(ACCEPTED), bare.shelf.trouble]).toEqual([1, 'unavailable']);
});
