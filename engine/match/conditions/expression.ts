import type { Analysis } from '../../semantics/analysis.ts';
import type { Captures } from '../../syntax/tree.ts';
import type { Facts, Kind, Value, ValueType } from '../facts/fact.ts';

/** Everything that conditions can ask about. */
export interface Vocabulary {
  readonly kinds: Readonly<Record<string, Kind<never>>>;
  readonly globals: Facts<null>;
}

export type OptionValue = boolean | number | string;

/** The state of one evaluation. Each variable has a slot that was fixed when the expression was compiled. */
export interface Frame {
  readonly analysis: Analysis;
  readonly captures: Captures;
  readonly options: Readonly<Record<string, OptionValue>>;
  readonly slots: Value[];
}

export type Evaluate = (frame: Frame) => Value;

export interface Expression {
  /** `null` for the literal, which fits every type. */
  readonly type: ValueType;
  readonly evaluate: Evaluate;
  /** What it is made of, where that lets an enclosing expression do the work in fewer calls. */
  readonly shape?: Shape;
}

export type Getter = (subject: Value, analysis: Analysis) => Value;

export type Shape =
  | { readonly kind: 'constant'; readonly value: Value }
  | { readonly kind: 'capture'; readonly name: string }
  | { readonly kind: 'facts'; readonly subject: Expression; readonly getters: readonly Getter[] }
  | { readonly kind: 'all'; readonly operands: readonly Evaluate[] };

/** A fault in an expression or template. Whoever loads it adds the file and line. */
export class ConditionError extends Error {}

export function elementTypeOf(type: ValueType): ValueType | undefined {
  return type.endsWith('[]') ? type.slice(0, -2) : undefined;
}

/** The type that holds the values of both, if there is one. */
export function commonType(a: ValueType, b: ValueType): ValueType | undefined {
  if (a === b || b === 'null') return a;
  if (a === 'null') return b;
  const [elementA, elementB] = [elementTypeOf(a), elementTypeOf(b)];
  const element = elementA && elementB && commonType(elementA, elementB);
  return element && `${element}[]`;
}

export function expectType(expression: Expression, type: ValueType, role: string): Evaluate {
  if (commonType(type, expression.type) !== type) {
    throw new ConditionError(`${role} must be ${type}, not ${expression.type}`);
  }
  return expression.evaluate;
}

const NO_ELEMENTS: readonly Value[] = [];

/** What a fact of this type gives for a subject that is not there. */
export function absentValue(type: ValueType): Value {
  if (type === 'bool') return false;
  return elementTypeOf(type) === undefined ? null : NO_ELEMENTS;
}

/** The elements of a value of a list type; undefined if it is unknown. */
export function elementsOf(value: Value): readonly Value[] | undefined {
  return value === null ? NO_ELEMENTS : (value as readonly Value[] | undefined);
}

export function isUnknown(value: Value, kind: Kind<never> | undefined): boolean {
  return value === undefined || (value !== null && kind?.isUnknown?.(value as never) === true);
}

/** Looks a user's word up without finding `constructor` and its kin. */
export function own<T>(table: Readonly<Record<string, T>>, name: string): T | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}
