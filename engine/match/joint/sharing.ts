/** Does one piece of work for several targets' readings of a file, together where they parse alike. */
import type { TargetSet } from '../../semantics/variance.ts';
import type { OpenUnit } from '../../syntax/translation-unit.ts';
import type { Declaration, NameQuery, TranslationUnit } from '../../syntax/tree.ts';
import type { Target } from '../../targets/target.ts';
import { JointUnit } from './joint-unit.ts';

/** One target's reading of a file. */
export interface Share {
  readonly target: Target;
  readonly unit: OpenUnit;
}

/** By target. */
export type Members = readonly (Declaration | undefined)[];

/** One or more shares, as a unit that answers for the current target. */
export interface Group {
  readonly targets: readonly Target[];
  readonly unit: TranslationUnit;
  /** The declarations that read like this one. */
  membersOf(declaration: Declaration): Members;
  /** What parsing it has asked so far, on any target. */
  queriesOf(declaration: Declaration): readonly NameQuery[];
}

/** Gives a result for each share. */
export type Work<Own extends Share, Result> = (group: Group, shares: readonly Own[]) => Result[];

function alone<Own extends Share, Result>(share: Own, work: Work<Own, Result>): Result[] {
  const { target, unit } = share;
  const queriesOf = (declaration: Declaration): readonly NameQuery[] => unit.queriesOf(declaration);
  const results = work({ targets: [target], unit, membersOf: (declaration) => [declaration], queriesOf }, [share]);
  unit.releaseTrees();
  return results;
}

/** Undefined if the targets turn out not to have parsed alike what they shared. */
function together<Own extends Share, Result>(shares: readonly Own[], work: Work<Own, Result>): Result[] | undefined {
  const unit = new JointUnit(shares.map((share) => share.unit));
  const membersOf = (declaration: Declaration): Members => unit.membersOf(declaration);
  const queriesOf = (declaration: Declaration): readonly NameQuery[] =>
    membersOf(declaration).flatMap((member, at) => (member && shares[at]?.unit.queriesOf(member)) ?? []);
  const results = work({ targets: shares.map(({ target }) => target), unit, membersOf, queriesOf }, shares);
  const hasMisparsed = unit.hasMisparsed();
  for (const share of shares) share.unit.releaseTrees();
  return hasMisparsed ? undefined : results;
}

/** The result for each share is the one that it would have alone. The work may be done twice. */
export function sharingWork<Own extends Share, Result>(shares: readonly Own[], work: Work<Own, Result>): Result[] {
  return (shares.length > 1 ? together(shares, work) : undefined) ?? shares.flatMap((share) => alone(share, work));
}

/** A declaration, and those that read like it on `targets`. */
export interface Alike {
  readonly declaration: Declaration;
  readonly members: Members;
  readonly targets: TargetSet;
}

/** Each declaration in the lists, which are by target, is a member of just one entry. */
export function matchUp(group: Group, lists: readonly (readonly Declaration[])[]): Alike[] {
  const waiting = lists.map((list) => new Set(list));
  const matched: Alike[] = [];
  for (const declarations of waiting) {
    for (const declaration of declarations) {
      const members = group
        .membersOf(declaration)
        .map((each, at) => (each && waiting[at]?.delete(each) ? each : undefined));
      const targets = members.reduce<TargetSet>((all, member, at) => (member ? all | (1 << at) : all), 0);
      matched.push({ declaration, members, targets });
    }
  }
  return matched;
}
