/** Checks the declarations that each target has left, on all the targets that read one alike together. */
import type { TargetSet } from '../../semantics/variance.ts';
import type { OpenUnit } from '../../syntax/translation-unit.ts';
import type { Declaration, TranslationUnit } from '../../syntax/tree.ts';
import type { Target } from '../../targets/target.ts';
import type { Outcome } from '../outcome.ts';
import type { DeclarationChecker } from '../declaration-checker.ts';
import { JointUnit } from './joint-unit.ts';

/** One target's reading of a file. */
export interface Share {
  readonly target: Target;
  readonly unit: OpenUnit;
  /** The declarations to check, in order. */
  readonly left: readonly Declaration[];
}

export type Outcomes = ReadonlyMap<Declaration, Outcome>;

export type CheckerFor = (unit: TranslationUnit, targets: readonly Target[]) => DeclarationChecker;

function checkAlone({ target, unit, left }: Share, checkerFor: CheckerFor): Outcomes {
  const { check } = checkerFor(unit, [target]);
  const outcomes = new Map(left.map((declaration) => [declaration, check(declaration)]));
  unit.releaseTrees();
  return outcomes;
}

/** Undefined if the targets turn out not to have parsed alike what they shared. */
function checkTogether(shares: readonly Share[], checkerFor: CheckerFor): Outcomes[] | undefined {
  const joint = new JointUnit(shares.map(({ unit }) => unit));
  const checker = checkerFor(
    joint,
    shares.map(({ target }) => target),
  );
  const waiting = shares.map(({ left }) => new Set(left));
  const outcomes = shares.map(() => new Map<Declaration, Outcome>());
  for (const declarations of waiting) {
    for (const declaration of declarations) {
      const members = joint
        .membersOf(declaration)
        .map((each, at) => (each && waiting[at]?.delete(each) ? each : undefined));
      const targets = members.reduce<TargetSet>((all, member, at) => (member ? all | (1 << at) : all), 0);
      const found = checker.checkOn(declaration, targets);
      members.forEach((member, at) => member && outcomes[at]?.set(member, found[at] as Outcome));
    }
  }
  const hasMisparsed = joint.hasMisparsed();
  for (const { unit } of shares) unit.releaseTrees();
  return hasMisparsed ? undefined : outcomes;
}

/** The outcomes of each share are those that it would have alone. */
export function checkShares(shares: readonly Share[], checkerFor: CheckerFor): Outcomes[] {
  const together = shares.length > 1 ? checkTogether(shares, checkerFor) : undefined;
  return together ?? shares.map((share) => checkAlone(share, checkerFor));
}
