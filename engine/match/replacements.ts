/** One fault, one finding: drops the hits that another check has claimed, anywhere in the unit, on one target. */
import type { Declaration, SyntaxNode } from '../syntax/tree.ts';
import type { TokenRange } from './location.ts';
import { selectsRule } from './rule.ts';

/** Names a node without keeping its tree alive. */
export interface Place extends TokenRange {
  readonly declaration: Declaration;
}

export interface Claim {
  readonly claimant: string;
  /** Ids and `family/*`. */
  readonly rules: readonly string[];
  readonly place: Place;
  readonly coversInside: boolean;
}

export function placeOf({ tree, first, last }: SyntaxNode): Place {
  return { declaration: tree.declaration, first, last };
}

export class Claims {
  /** By the first token that each covers. A claim on an inside is listed under all its tokens. */
  private readonly byStart = new Map<Declaration, Map<number, Claim[]>>();

  add(claim: Claim): void {
    const { declaration, first, last } = claim.place;
    const starts = this.byStart.get(declaration) ?? new Map<number, Claim[]>();
    this.byStart.set(declaration, starts);
    for (let start = first; start <= (claim.coversInside ? last : first); start++) {
      const claims = starts.get(start) ?? [];
      // Many sites of one initializer may each claim all of it.
      if (start === first && claims.some((other) => isSame(other, claim))) return;
      claims.push(claim);
      starts.set(start, claims);
    }
  }

  /** A rule never replaces its own findings. */
  replaces(ruleId: string, { declaration, first, last }: Place): boolean {
    const claims = this.byStart.get(declaration)?.get(first) ?? [];
    return claims.some(
      ({ claimant, rules, place, coversInside }) =>
        claimant !== ruleId &&
        (coversInside ? last <= place.last : last === place.last) &&
        rules.some((selector) => selectsRule(selector, ruleId)),
    );
  }
}

function isSame(a: Claim, b: Claim): boolean {
  return (
    a.rules === b.rules &&
    a.coversInside === b.coversInside &&
    a.place.first === b.place.first &&
    a.place.last === b.place.last
  );
}
