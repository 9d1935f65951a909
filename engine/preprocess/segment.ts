/**
 * A segment is what reading a file does from one `#include` to the next. It is recorded with everything outside it
 * that it consulted, and replayed wherever all that is unchanged. Includes themselves are always followed afresh, so
 * a segment does not depend on which other headers came first, only on the macros that it looks at.
 *
 * A long stretch also ends at a break between two declarations (see outline.ts), so that a macro which differs costs
 * only the part that uses it. Two targets then share 68 to 94% of SQLite's tokens, rather than under a tenth.
 */
import type { Span } from '../source/source-file.ts';
import type { FoundFile, HeaderName } from './include-resolver.ts';
import type { MacroTable, MacroTrace } from './macro-table.ts';
import type { Macro } from './macro.ts';
import type { Outline } from './outline.ts';
import type { Name } from './pp-token.ts';
import type { LineRange, PreprocessProblem, TokenRun } from './unit.ts';

export interface Inclusion {
  readonly header: HeaderName;
  readonly isImport: boolean;
  readonly span: Span;
}

export interface Segment {
  readonly macros: MacroTrace;
  /** The answers that `__has_include` got. */
  readonly probes: readonly { readonly header: HeaderName; readonly exists: boolean }[];
  /** The value of `__COUNTER__` at the start, if that matters. */
  readonly counterStart: number | undefined;
  readonly counterUses: number;
  readonly labelsCounter: boolean;
  /** False if it used state that is not recorded: `#line`, `push_macro`, or the last of the unit's allowance. */
  readonly isReusable: boolean;
  readonly work: number;

  readonly run: TokenRun | undefined;
  readonly problems: readonly PreprocessProblem[];
  readonly inactive: readonly LineRange[];
  readonly hasPragmaOnce: boolean;
  /** The `#include` that ends it, unless a break or the end of the file does. */
  readonly inclusion: Inclusion | undefined;
  /** The item where the next segment starts. */
  readonly next: number;
}

/** One reading of a file. */
export interface Visit {
  readonly outline: Outline;
  readonly file: FoundFile;
  readonly depth: number;
  /** See counter.ts. */
  readonly labelsCounter: boolean;
  /** Set by `#line`. */
  presumed: { readonly lineShift: number; readonly path: string } | undefined;
}

/** What a segment may use of its translation unit, besides macros. */
export interface UnitState {
  readonly mainPath: string;
  readonly counter: number;
  readonly work: number;
  readonly pushedMacros: Map<Name, (Macro | undefined)[]>;
  exists(header: HeaderName, visit: Visit): boolean;
}

const MAX_VARIANTS = 24;

/** The recorded segments of one file, by the item where they start. */
export class SegmentMemo {
  /** Tokens held, as a measure of memory. */
  weight = 0;
  readonly #variants = new Map<number, Segment[]>();

  find(start: number, visit: Visit, unit: UnitState, table: MacroTable): Segment | undefined {
    const variants = this.#variants.get(start) ?? [];
    for (let index = variants.length - 1; index >= 0; index--) {
      const segment = variants[index] as Segment;
      if (!fits(segment, visit, unit, table)) continue;
      // The most recently used comes last.
      for (let at = index + 1; at < variants.length; at++) variants[at - 1] = variants[at] as Segment;
      return (variants[variants.length - 1] = segment);
    }
    return undefined;
  }

  add(start: number, segment: Segment): void {
    let variants = this.#variants.get(start);
    if (variants === undefined) this.#variants.set(start, (variants = []));
    variants.push(segment);
    this.weight += weightOf(segment);
    if (variants.length > MAX_VARIANTS) this.weight -= weightOf(variants.shift() as Segment);
  }
}

function fits(segment: Segment, visit: Visit, unit: UnitState, table: MacroTable): boolean {
  const { macros, probes, counterStart, counterUses, labelsCounter } = segment;
  return (
    (counterUses === 0 || labelsCounter === visit.labelsCounter) &&
    (counterStart === undefined || counterStart === unit.counter) &&
    table.holds(macros) &&
    probes.every(({ header, exists }) => unit.exists(header, visit) === exists)
  );
}

/** In tokens, each of which takes about as much memory as eight references. */
function weightOf({ run, macros, work }: Segment): number {
  const tokens = run?.tokens.length ?? 0;
  return 8 + Math.min(work, 2 * tokens) + ((tokens + macros.size) >> 3);
}
