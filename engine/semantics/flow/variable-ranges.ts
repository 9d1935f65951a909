// The range of one local variable at each of its uses, by iterating over the function's blocks until nothing changes.
// Other variables are asked for as needed. A bound that still moves on a loop's later rounds jumps to the next constant
// that the variable is compared with for equality, or else to the type's limit, and the loop's own test brings it back.
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Analysis } from '../analysis.ts';
import { integerOf } from '../constants.ts';
import { userOf } from '../conversions.ts';
import { typeOfEntity } from '../entities.ts';
import { memoised } from '../memo.ts';
import { operatorOf } from '../nodes.ts';
import { asInteger } from '../type-relations.ts';
import type { IntegerType } from '../types.ts';
import type { Block } from './blocks.ts';
import { remainder } from './congruence.ts';
import { graphOf } from './graph.ts';
import { ASSUMED, atMost, isExact, isSameRange, mapBases, ON_ONE_WAY, union } from './intervals.ts';
import type { Bound, Range } from './intervals.ts';
import { namesToSearch, type Local, type Store } from './locals.ts';
import { narrow } from './narrowing.ts';
import { anyValueOfType, rangeOf, rangeStored } from './ranges.ts';

interface State {
  /** Undefined before the first store. */
  readonly range: Range | undefined;
  /** The store or the meeting of ways that the value comes from. */
  readonly source: object | undefined;
}

const MAX_ROUNDS = 12;
/** Blocks times uses would make a very long function cost more than its length. */
const MAX_BLOCKS = 6000;

class Solver {
  readonly atUse = new Map<SyntaxNode, Range>();
  /** By the block's order. */
  private readonly entering: (State | undefined)[] = [];
  private readonly leaving: (State | undefined)[] = [];
  private readonly uses: ReadonlySet<SyntaxNode>;
  /** The nodes that hold a use, so that other tests are passed over at once. */
  private readonly holders = new Set<SyntaxNode>();
  private readonly any: Range;
  /** In ascending order. */
  private readonly stops: readonly bigint[];

  constructor(
    private readonly local: Local,
    private readonly type: IntegerType,
    private readonly analysis: Analysis,
  ) {
    this.uses = new Set(local.uses);
    this.stops = equalityConstants(local, analysis);
    this.any = anyValueOfType(typeOfEntity(local.entity, analysis), analysis) as Range;
    for (const use of local.uses) {
      for (let node: SyntaxNode | undefined = use; node && !this.holders.has(node); node = node.parent)
        this.holders.add(node);
    }
  }

  solve(blocks: readonly Block[]): boolean {
    for (let round = 0; this.sweep(blocks, true); round++) if (round === MAX_ROUNDS) return false;
    // A test at the end of a loop limits the next round, which widening has passed over.
    this.sweep(blocks, false);
    return true;
  }

  /** Tells whether anything changed. */
  private sweep(blocks: readonly Block[], widens: boolean): boolean {
    let hasChanged = false;
    for (const block of blocks) {
      const state = this.enter(block, widens);
      const before = this.entering[block.order];
      if (!state || (before && isSameState(before, state))) continue;
      hasChanged = true;
      this.entering[block.order] = state;
      this.leaving[block.order] = this.run(block, state);
    }
    return hasChanged;
  }

  private enter(block: Block, widens: boolean): State | undefined {
    if (block.order === 0) return { range: this.local.entry && this.any, source: undefined };
    let empty: State | undefined;
    let range: Range | undefined;
    let firstSource: object | undefined;
    let isOneSource = true;
    for (const { order } of block.predecessors) {
      const state = this.leaving[order];
      if (!state?.range) {
        empty ??= state;
        continue;
      }
      if (range) isOneSource &&= state.source === firstSource;
      else firstSource = state.source;
      range = range ? union(range, state.range) : state.range;
    }
    if (!range) return empty;
    const source = isOneSource ? firstSource : block;
    if (isLoopHead(block)) {
      const before = widens && !isOneSource ? this.entering[block.order]?.range : undefined;
      return { range: before ? this.widened(before, range) : range, source };
    }
    // How often a loop ran depends on data, so what it changed need not be at either extreme afterwards.
    const wasChangedByLoop = block.beforeLoop && this.leaving[block.beforeLoop.order]?.source !== source;
    if (wasChangedByLoop && !isExact(range)) return { range: atMost(range, ASSUMED), source };
    return { range: isOneSource ? range : atMost(range, ON_ONE_WAY), source };
  }

  private widened(before: Range, now: Range): Range {
    const both = union(before, now);
    const { modulus, residue } = both.congruence;
    const stops = this.stops.filter((stop) => modulus > 0n && !both.isSparse && remainder(stop, modulus) === residue);
    const jump = (bound: Bound, stop: bigint | undefined, limit: Bound): Bound =>
      stop === undefined ? { value: limit.value, basis: ASSUMED } : { value: stop, basis: bound.basis };
    const { min, max } = both;
    return {
      ...both,
      min:
        min.value < before.min.value
          ? jump(
              min,
              stops.findLast((stop) => stop <= min.value),
              this.any.min,
            )
          : min,
      max:
        max.value > before.max.value
          ? jump(
              max,
              stops.find((stop) => stop >= max.value),
              this.any.max,
            )
          : max,
    };
  }

  private run(block: Block, state: State): State | undefined {
    let { range, source } = state;
    const { guard } = block;
    if (guard && range && this.holders.has(guard.node)) {
      const subject = {
        is: (node: SyntaxNode): boolean => this.uses.has(node),
        rangeOf: (node: SyntaxNode): Range | undefined =>
          this.holders.has(node) ? undefined : rangeOf(node, this.analysis),
      };
      range = narrow(range, guard, subject, this.analysis);
      if (!range) return undefined;
    } else if (guard && range) {
      range = mapBases(range, (basis) => (basis === ON_ONE_WAY ? ASSUMED : basis));
    }
    for (const name of namesToSearch(block, this.local, this.analysis)) {
      if (this.uses.has(name)) this.atUse.set(name, range ?? this.any);
      const store = this.local.stores.get(name);
      if (store) [range, source] = [this.stored(store, range ?? this.any), store];
    }
    return { range, source };
  }

  private stored(store: Store, before: Range): Range {
    const known = { holders: this.holders, ranges: this.atUse };
    return rangeStored(store, before, this.type, known, this.analysis) ?? this.any;
  }
}

function equalityConstants(local: Local, analysis: Analysis): bigint[] {
  const tests = local.uses
    .flatMap((use) => userOf(use) ?? [])
    .filter((user) => ['==', '!='].includes(operatorOf(user)));
  const constants = tests.flatMap(({ children }) => children.flatMap((operand) => integerOf(operand, analysis) ?? []));
  const distinct = [...new Set(constants)].sort((a, b) => Number(a - b));
  // Each one costs a round.
  return distinct.length < MAX_ROUNDS / 2 ? distinct : [];
}

function isLoopHead({ predecessors, order }: Block): boolean {
  return predecessors.some((each) => each.order >= order);
}

function isSameState(a: State, b: State): boolean {
  return a.source === b.source && (a.range && b.range ? isSameRange(a.range, b.range) : a.range === b.range);
}

/** Whether the variable gets values that would be followed, were its function shorter. */
export function isTooLongToFollow(local: Local, analysis: Analysis): boolean {
  const blocks = local.isTracked && local.stores.size > 0 ? graphOf(local.function, analysis)?.blocks : undefined;
  return blocks !== undefined && blocks.length > MAX_BLOCKS;
}

/** What each use reads. A use that no value of the variable can reach is absent. */
export const rangesOfLocal = memoised(
  (local: Local, analysis: Analysis): ReadonlyMap<SyntaxNode, Range> | undefined => {
    const type = asInteger(typeOfEntity(local.entity, analysis));
    const blocks = type && local.isTracked ? graphOf(local.function, analysis)?.blocks : undefined;
    if (!type || !blocks || blocks.length > MAX_BLOCKS) return undefined;
    const solver = new Solver(local, type, analysis);
    return solver.solve(blocks) ? solver.atUse : undefined;
  },
  undefined,
);
