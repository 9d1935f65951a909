/** Checks the declarations that each target has left, on all the targets that read one alike together. */
import type { Declaration } from '../../syntax/tree.ts';
import type { CheckerFor } from '../declaration-checker.ts';
import type { Outcome } from '../outcome.ts';
import { matchUp, sharingWork, type Share } from './sharing.ts';

export interface Unchecked extends Share {
  /** In order. */
  readonly left: readonly Declaration[];
}

export type Outcomes = ReadonlyMap<Declaration, Outcome>;

export function checkShares(all: readonly Unchecked[], checkerFor: CheckerFor): Outcomes[] {
  return sharingWork(all, (group, shares) => {
    const checker = checkerFor(group.unit, group.targets);
    const outcomes = shares.map(() => new Map<Declaration, Outcome>());
    const lists = shares.map(({ left }) => left);
    for (const { declaration, members, targets } of matchUp(group, lists)) {
      const found = checker.checkOn(declaration, targets);
      members.forEach((member, at) => member && outcomes[at]?.set(member, found[at] as Outcome));
    }
    return outcomes;
  });
}
