/** The decisions made in the page, by the rows' keys, and the way back and forth through them. */
import type { DECISIONS } from '../../cli/baseline/format.ts';
import type { Row } from './rows.ts';

export interface Decision {
  readonly decision: (typeof DECISIONS)[number];
  readonly reason: string;
}

export type Decisions = ReadonlyMap<string, Decision>;
/** Undefined takes a decision back. */
export type Change = ReadonlyMap<string, Decision | undefined>;

const MOST_STEPS = 200;

export function recordedOn({ listed }: Row): Decision | undefined {
  const { decision, reason = '' } = listed?.entry ?? {};
  return decision && { decision, reason };
}

/** The page's decision, else the baseline's. One without a reason leaves the baseline's reason in place. */
export function decisionOn(row: Row, decisions: Decisions): Decision | undefined {
  const made = decisions.get(row.key);
  if (!made) return recordedOn(row);
  return made.reason === '' ? { ...made, reason: row.listed?.entry.reason ?? '' } : made;
}

export function areEqual(a: Decision | undefined, b: Decision | undefined): boolean {
  return a?.decision === b?.decision && a?.reason === b?.reason;
}

/** Whether an export would say something of the row that the baseline does not. */
export function isPending(row: Row, decisions: Decisions): boolean {
  return decisions.has(row.key) && !areEqual(decisionOn(row, decisions), recordedOn(row));
}

export class Triage {
  #decisions: Map<string, Decision>;
  readonly #undoes: Change[] = [];
  #redoes: Change[] = [];

  constructor(decisions: Decisions) {
    this.#decisions = new Map(decisions);
  }

  get decisions(): Decisions {
    return this.#decisions;
  }

  get canUndo(): boolean {
    return this.#undoes.length > 0;
  }

  get canRedo(): boolean {
    return this.#redoes.length > 0;
  }

  /** Like `undo` and `redo`, it gives the keys whose decisions changed. */
  apply(change: Change): string[] {
    const inverse = this.#make(change);
    if (inverse.size === 0) return [];
    if (this.#undoes.push(inverse) > MOST_STEPS) this.#undoes.shift();
    this.#redoes = [];
    return [...inverse.keys()];
  }

  undo(): string[] {
    return this.#step(this.#undoes, this.#redoes);
  }

  redo(): string[] {
    return this.#step(this.#redoes, this.#undoes);
  }

  /** Takes over what another tab has stored. */
  replace(decisions: Decisions): void {
    this.#decisions = new Map(decisions);
  }

  #step(from: Change[], to: Change[]): string[] {
    const change = from.pop();
    if (!change) return [];
    const inverse = this.#make(change);
    to.push(inverse);
    return [...inverse.keys()];
  }

  #make(change: Change): Change {
    const inverse = new Map<string, Decision | undefined>();
    for (const [key, decision] of change) {
      if (areEqual(decision, this.#decisions.get(key))) continue;
      inverse.set(key, this.#decisions.get(key));
      if (decision) this.#decisions.set(key, decision);
      else this.#decisions.delete(key);
    }
    return inverse;
  }
}
