/**
 * Lets one analysis serve several targets, and work out only once what is the same on them.
 *
 * It answers for one target at a time. Whatever differs between the targets calls `varyOn` when it is read: a field of
 * the target, the width or sign of an integer type, a list of declarations. Work that read nothing in which another
 * target differs would take the very same steps there, and so its answer holds there too. An answer that is kept for
 * later must therefore be kept as a `Noted`, by way of memo.ts, `Lazy` or `recallFrom`.
 */

/** A bit for each target of an analysis. */
export type TargetSet = number;

export const MAX_TARGETS = 29;
/** The one target of an ordinary analysis. */
export const FIRST_TARGET: TargetSet = 1;
/** Stands for all targets but the current one, whichever that is. */
export const OTHER_TARGETS: TargetSet = 1 << MAX_TARGETS;
const ALL_TARGETS: TargetSet = OTHER_TARGETS - 1;

let current = FIRST_TARGET;
/** The targets that differ in what has been read since the innermost `startNoting`. */
let varying: TargetSet = 0;

export function firstOf(targets: TargetSet): TargetSet {
  return targets & -targets;
}

export function positionOf(target: TargetSet): number {
  return 31 - Math.clz32(target);
}

export function currentTarget(): TargetSet {
  return current;
}

/** Never while a question is being answered. */
export function turnTo(target: TargetSet): void {
  current = target;
}

export function varyOn(targets: TargetSet): void {
  varying |= targets;
}

/** Whether the current target is among these. */
export function isOn(targets: TargetSet): boolean {
  const is = (targets & current) !== 0;
  varying |= (is ? ~targets : targets) & ALL_TARGETS;
  return is;
}

/** Hand the result to `stopNoting`. */
export function startNoting(): TargetSet {
  const outer = varying;
  varying = 0;
  return outer;
}

/** The targets on which the work since `startNoting` may go otherwise. The enclosing work is not told. */
export function stopNoting(outer: TargetSet): TargetSet {
  const inner = varying;
  varying = outer;
  return inner & OTHER_TARGETS ? ALL_TARGETS & ~current : inner;
}

/** An answer, and by way of `earlier` those of other targets. No two of them hold for the same target. */
export class Noted<Value> {
  /** The targets that it does not hold for. */
  readonly varies: TargetSet;

  constructor(
    readonly value: Value,
    varies: TargetSet,
    readonly earlier?: Noted<Value>,
  ) {
    for (let other = earlier; other; other = other.earlier) varies |= ALL_TARGETS & ~other.varies;
    this.varies = varies;
  }
}

/** The answer to a question that leads back to itself. What comes of it depends on which question came first. */
export function circular<Value>(value: Value): Noted<Value> {
  return new Noted(value, OTHER_TARGETS);
}

export function holdsForNone({ varies }: Noted<unknown>): boolean {
  return varies === ALL_TARGETS;
}

export function forCurrentTarget<Value>(answers: Noted<Value> | undefined): Noted<Value> | undefined {
  while (answers !== undefined && (answers.varies & current) !== 0) answers = answers.earlier;
  return answers;
}

function without<Value>(answers: Noted<Value> | undefined, unwanted: Noted<Value>): Noted<Value> | undefined {
  if (!answers || answers === unwanted) return answers?.earlier;
  return new Noted(answers.value, answers.varies, without(answers.earlier, unwanted));
}

/** Targets that came to the very same answer by different ways share it, so that what rests on it varies less. */
export function withAnswer<Value>(value: Value, varies: TargetSet, earlier: Noted<Value> | undefined): Noted<Value> {
  let same = earlier;
  while (same !== undefined && same.value !== value) same = same.earlier;
  return same ? new Noted(value, varies & same.varies, without(earlier, same)) : new Noted(value, varies, earlier);
}

/** Adds the current target's answer to `earlier`. */
export function noting<Value>(compute: () => Value, earlier?: Noted<Value>): Noted<Value> {
  const outer = startNoting();
  const value = compute();
  return withAnswer(value, stopNoting(outer), earlier);
}

export function recall<Value>({ value, varies }: Noted<Value>): Value {
  varying |= varies;
  return value;
}

/** The entry of a table, which is worked out if it is not there. */
export function recallFrom<Key, Value>(table: Map<Key, Noted<Value>>, key: Key, compute: () => Value): Value {
  const earlier = table.get(key);
  let noted = forCurrentTarget(earlier);
  if (!noted) table.set(key, (noted = noting(compute, earlier)));
  return recall(noted);
}

/** A value that is worked out on first use. */
export class Lazy<Value> {
  private answers: Noted<Value> | undefined;

  /** Without `whileComputing`, a use from within `compute` works it out again. */
  constructor(
    private readonly compute: () => Value,
    private readonly whileComputing?: Noted<Value>,
  ) {}

  get value(): Value {
    return recall(forCurrentTarget(this.answers) ?? this.workOut());
  }

  private workOut(): Noted<Value> {
    const earlier = this.answers;
    this.answers = this.whileComputing ?? earlier;
    return (this.answers = noting(this.compute, earlier));
  }
}

/** The current target's entry of a list that has one for each. It varies on those whose entries are not alike. */
export function currentOf<Value>(
  values: readonly Value[],
  areAlike: (a: Value, b: Value) => boolean = Object.is,
): Value {
  const own = values[positionOf(current)] as Value;
  for (let at = 0; at < values.length; at++) if (!areAlike(own, values[at] as Value)) varying |= 1 << at;
  return own;
}
