import type { Analysis } from '../../semantics/analysis.ts';

/**
 * What a fact or condition gives. `undefined` is unknown. `null` is a known absence, such as the pointee of an `int`.
 * An `int` is a number or a bigint.
 */
export type Value = boolean | number | bigint | string | object | null | undefined;

/** `bool`, `int`, `text`, the name of a kind such as `node`, or one of these followed by `[]`. */
export type ValueType = string;

export interface Fact<Subject> {
  readonly type: ValueType;
  /** Present for a fact that is called. It is not asked when an argument is unknown or absent. */
  readonly parameters?: readonly ValueType[];
  readonly doc: string;
  get(subject: Subject, analysis: Analysis, ...args: never[]): Value;
}

export type Facts<Subject> = Readonly<Record<string, Fact<Subject>>>;

/** A kind of thing that rules can ask about. */
export interface Kind<Subject> {
  readonly doc: string;
  readonly facts: Facts<Subject>;
  /** For a kind that has a stand-in for what is unknown, to keep its spelling. */
  isUnknown?(subject: Subject): boolean;
  /** How it reads in a message. */
  show(subject: Subject, analysis: Analysis): string;
}
