/**
 * Spares checking a header again for each includer, without letting one includer's meaning pass for another's.
 *
 * The recording of a batch is replayed for any unit that gives the same answers to its questions. A check that goes
 * through all of the unit's declarations has no such record, and is left to each unit. One that seeks a name in the
 * includer's own code is recorded as if it were not there, and left to the units that have it. So a unit's result never
 * depends on which units came before it.
 */
import type { SourceFile } from '../../source/source-file.ts';
import type { OpenUnit } from '../../syntax/translation-unit.ts';
import type { Declaration } from '../../syntax/tree.ts';
import type { Outcome } from '../outcome.ts';
import { batchesOf, type Batch } from './batches.ts';
import type { Questions } from './questions.ts';
import type { Recording, Recordings } from './record.ts';

/** How many meanings of one batch are kept. */
const MAX_RECORDINGS = 4;

interface Kept extends Recording {
  readonly answers: readonly string[];
  readonly isComplete: boolean;
}

/** A unit's checked batches, and what is known of them. */
export interface Lookup {
  /** In order. */
  readonly batches: readonly Batch[];
  readonly found: ReadonlyMap<Batch, Kept>;
  /** Those of headers for which no recording holds. */
  readonly missing: readonly Batch[];
}

export interface Replayed {
  readonly declarations: readonly Declaration[];
  /** A batch that is replayed whole gives the same list each time. */
  readonly outcomes: readonly (Outcome | undefined)[];
  readonly isComplete: boolean;
}

/** The declarations that the unit must check itself. */
export function leftOf(replayed: readonly Replayed[]): Declaration[] {
  return replayed
    .filter(({ isComplete }) => !isComplete)
    .flatMap(({ declarations, outcomes }) => declarations.filter((_, at) => !outcomes[at]));
}

/** `checked` has the outcomes of those that were left. */
export function completed(
  { declarations, outcomes, isComplete }: Replayed,
  checked: ReadonlyMap<Declaration, Outcome>,
): readonly Outcome[] {
  return (isComplete ? outcomes : declarations.map((each, at) => outcomes[at] ?? checked.get(each))) as Outcome[];
}

/** For one target, and one choice of all else that bears on a check. */
export class HeaderReplay {
  /** The most recently used come first. */
  private readonly recordings = new WeakMap<Batch, Kept[]>();

  constructor(private readonly questions: Questions) {}

  lookUp(unit: OpenUnit, main: SourceFile, isChecked: (file: SourceFile) => boolean): Lookup {
    this.questions.turnTo(unit);
    const batches: Batch[] = [];
    const found = new Map<Batch, Kept>();
    const missing: Batch[] = [];
    for (const stretch of unit.stretches) {
      for (const batch of batchesOf(stretch)) {
        if (!isChecked(batch.file)) continue;
        batches.push(batch);
        if (batch.file === main) continue;
        const kept = this.recordings.get(batch)?.find((each) => this.holds(each, unit));
        if (kept) found.set(batch, this.keep(batch, kept));
        else missing.push(batch);
      }
    }
    return { batches, found, missing };
  }

  /** The batches, with the outcomes that need no check in the unit itself. `fresh` has those that were missing. */
  replay(unit: OpenUnit, { batches, found }: Lookup, fresh: Recordings): Replayed[] {
    this.questions.turnTo(unit);
    return batches.map((batch) => {
      const recording = fresh.get(batch);
      const known = recording ? this.keep(batch, this.answered(recording)) : found.get(batch);
      const concerned = known ? concernedIn(known, unit) : [];
      const outcomes =
        concerned.length > 0
          ? known?.outcomes.map((each, at) => (concerned.includes(at) ? undefined : each))
          : known?.outcomes;
      const isComplete = known?.isComplete === true && concerned.length === 0;
      return { declarations: batch.declarations, outcomes: outcomes ?? [], isComplete };
    });
  }

  private answered(recording: Recording): Kept {
    const answers = recording.questions.map((question) => this.questions.answer(question));
    return { ...recording, answers, isComplete: !recording.outcomes.includes(undefined) };
  }

  private keep(batch: Batch, kept: Kept): Kept {
    const known = this.recordings.get(batch) ?? [];
    if (kept !== known[0]) {
      this.recordings.set(batch, [kept, ...known.filter((each) => each !== kept)].slice(0, MAX_RECORDINGS));
    }
    return kept;
  }

  private holds({ questions, answers, ordered }: Kept, unit: OpenUnit): boolean {
    if (!questions.every((question, at) => this.questions.answer(question) === answers[at])) return false;
    const positions = ordered.map((each) => unit.positionOf(each));
    return positions.every((position, at) => position > (positions[at - 1] ?? -1));
  }
}

/** The positions of the declarations that sought a name which this includer has. */
function concernedIn({ sought }: Recording, unit: OpenUnit): number[] {
  if (sought.size === 0) return [];
  const isThere = (spelling: string): boolean => unit.mentioningAtEnd(spelling).length > 0;
  return [...sought].filter(([, spellings]) => spellings.some(isThere)).map(([at]) => at);
}
