/**
 * Checks batches of headers' declarations, each with a fresh analysis that sees the unit only through a view which
 * notes every question. The batch's outcomes are then a function of the answers. Targets whose batches overlap are
 * checked together, and each takes the questions of all, which are more than it needs but never fewer.
 */
import type { Declaration } from '../../syntax/tree.ts';
import type { CheckerFor } from '../declaration-checker.ts';
import { matchUp, sharingWork, type Group, type Share } from '../joint/sharing.ts';
import type { Outcome } from '../outcome.ts';
import type { Batch } from './batches.ts';
import type { Question, Questions } from './questions.ts';
import { RecordingView } from './recording-view.ts';

/** The check of one batch on one target. */
export interface Recording {
  readonly questions: readonly Question[];
  /** The declarations whose positions were asked for, in their order. */
  readonly ordered: readonly Declaration[];
  /** Undefined for a declaration whose check needs the whole unit. */
  readonly outcomes: readonly (Outcome | undefined)[];
  /** By declaration, what it sought in the includer. */
  readonly sought: ReadonlyMap<number, readonly string[]>;
}

export type Recordings = ReadonlyMap<Batch, Recording>;

export interface Unrecorded extends Share {
  readonly missing: readonly Batch[];
}

/** By target. */
type Row = readonly (Batch | undefined)[];

export function recordMissing(all: readonly Unrecorded[], questions: Questions, checkerFor: CheckerFor): Recordings[] {
  const lacking = all.filter(({ missing }) => missing.length > 0);
  const recorded = sharingWork(lacking, (group, shares) => {
    const recordings = shares.map(() => new Map<Batch, Recording>());
    for (const row of rowsOf(group, shares)) {
      const made = record(row, group, shares, new RecordingView(group, questions), checkerFor);
      row.forEach((batch, at) => batch && recordings[at]?.set(batch, made[at] as Recording));
    }
    return recordings;
  });
  return all.map((share) => recorded[lacking.indexOf(share)] ?? new Map<Batch, Recording>());
}

/** Puts each batch in one row, with the first of each other target's that has a declaration in common with it. */
function rowsOf(group: Group, shares: readonly Unrecorded[]): Row[] {
  const waiting = shares.map(
    ({ missing }) => new Map(missing.flatMap((batch) => batch.declarations.map((each) => [each, batch] as const))),
  );
  const rows: Row[] = [];
  for (const batches of waiting) {
    for (const { declarations } of batches.values()) {
      const members = declarations.map((each) => group.membersOf(each));
      const row = waiting.map((own, at) => members.map((each) => each[at] && own.get(each[at])).find(Boolean));
      row.forEach((batch, at) => batch?.declarations.forEach((each) => waiting[at]?.delete(each)));
      rows.push(row);
    }
  }
  return rows;
}

function record(
  row: Row,
  group: Group,
  shares: readonly Share[],
  view: RecordingView,
  checkerFor: CheckerFor,
): Recording[] {
  const lists = row.map((batch) => batch?.declarations ?? []);
  const results = lists.map((list) => ({
    outcomes: list.map((): Outcome | undefined => undefined),
    sought: new Map<number, readonly string[]>(),
  }));
  let checker = checkerFor(view, group.targets);
  for (const { declaration, members, targets } of matchUp(group, lists)) {
    const requests = view.wholeUnitRequests;
    const found = checker.checkOn(declaration, targets);
    for (const [at, { outcomes, sought }] of results.entries()) {
      const position = members[at] && lists[at]?.indexOf(members[at]);
      if (position === undefined) continue;
      if (view.wholeUnitRequests === requests) outcomes[position] = found[at];
      if (view.sought.size > 0) sought.set(position, [...view.sought]);
    }
    // The next declaration might use what this analysis remembers, without seeking the names itself.
    if (view.sought.size > 0) checker = checkerFor(view, group.targets);
    view.sought.clear();
  }
  const questions = view.allQuestions();
  return results.map((result, at) => {
    const placed = [...view.placed].flatMap((each) => group.membersOf(each)[at] ?? []);
    return { ...result, questions, ordered: placed.sort((a, b) => (shares[at] as Share).unit.compare(a, b)) };
  });
}
