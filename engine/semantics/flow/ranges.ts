// The values that an integer expression can have.
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Analysis } from '../analysis.ts';
import { maxOf, minOf } from '../basic-types.ts';
import { castOf, isCastForm } from '../casts.ts';
import { integerOf } from '../constants.ts';
import { bitFieldWidth, valueTypeOf } from '../expression-types.ts';
import { memoised } from '../memo.ts';
import { operatorOf, withoutParentheses } from '../nodes.ts';
import { asInteger } from '../type-relations.ts';

/**
 * Why a bound is what it is. `shown`: the code leads to it. `narrow`: it is the limit of a type narrower than `int`.
 * `assumed`: the value cannot pass it, and nothing says that it gets there.
 */
export type Basis = 'shown' | 'narrow' | 'assumed';

export interface Bound {
  readonly value: bigint;
  readonly basis: Basis;
}

export interface Range {
  readonly min: Bound;
  readonly max: Bound;
}

function between(min: bigint, max: bigint, basis: Basis): Range {
  return { min: { value: min, basis }, max: { value: max, basis } };
}

function reduced(node: SyntaxNode, analysis: Analysis): Range | undefined {
  const operator = operatorOf(node);
  const [left, right] = [node.child('left'), node.child('right')];
  if (!left || !right || (operator !== '&' && operator !== '%')) return undefined;
  const constant = integerOf(right, analysis) ?? (operator === '&' ? integerOf(left, analysis) : undefined);
  const other = rangeOf(integerOf(right, analysis) === undefined ? right : left, analysis);
  if (constant === undefined || constant <= 0n || !other) return undefined;
  const largest = operator === '&' ? constant : constant - 1n;
  if (other.min.value >= 0n && other.max.value < largest) return between(0n, other.max.value, 'assumed');
  const min: Bound =
    operator === '%' && other.min.value < 0n ? { value: -largest, basis: 'assumed' } : { value: 0n, basis: 'shown' };
  return { min, max: { value: largest, basis: 'shown' } };
}

/** Undefined unless the expression is known to be an integer. */
export const rangeOf = memoised((expression: SyntaxNode, analysis: Analysis): Range | undefined => {
  const node = withoutParentheses(expression);
  const type = asInteger(valueTypeOf(node, analysis));
  const value = integerOf(node, analysis);
  if (value !== undefined) return between(value, value, 'shown');
  if (!type) return undefined;
  const operand = isCastForm(node) ? castOf(node, analysis)?.operand : undefined;
  const inner = operand
    ? rangeOf(operand, analysis)
    : node.type === 'binary_expression'
      ? reduced(node, analysis)
      : undefined;
  if (inner && inner.min.value >= minOf(type) && inner.max.value <= maxOf(type)) return inner;
  const own = { ...type, bits: bitFieldWidth(node, analysis) ?? type.bits };
  return between(minOf(own), maxOf(own), own.bits < analysis.basic.int.bits ? 'narrow' : 'assumed');
}, undefined);
