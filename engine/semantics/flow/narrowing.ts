// What a test says about the value that it tests.
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Analysis } from '../analysis.ts';
import { castOf, isCastForm } from '../casts.ts';
import { destinationOf } from '../conversions.ts';
import { valueTypeOf } from '../expression-types.ts';
import { COMPARISONS, operatorOf, withoutParentheses } from '../nodes.ts';
import { asInteger } from '../type-relations.ts';
import type { Type } from '../types.ts';
import type { Guard } from './blocks.ts';
import { ASSUMED, atMost, exactly, fitsIn, from, isExact, negated, ON_ONE_WAY, upTo } from './intervals.ts';
import type { Bound, Range } from './intervals.ts';

const MIRRORED: Readonly<Record<string, string>> = {
  '<': '>',
  '>': '<',
  '<=': '>=',
  '>=': '<=',
  '==': '==',
  '!=': '!=',
};
const OPPOSITE: Readonly<Record<string, string>> = {
  '<': '>=',
  '>': '<=',
  '<=': '>',
  '>=': '<',
  '==': '!=',
  '!=': '==',
};

export interface Subject {
  is(node: SyntaxNode): boolean;
  /** The range of the other side of a comparison. */
  rangeOf(node: SyntaxNode): Range | undefined;
}

function doubted(range: Range): Range {
  return isExact(range) ? range : atMost(range, ASSUMED);
}

/** Beneath a limit that is not known, an upper bound is no longer known to be reached. */
function beneath(range: Range, other: Range, margin: bigint): Range | undefined {
  const basis = other.max.basis >= ON_ONE_WAY ? other.max.basis : ASSUMED;
  const start = basis === ASSUMED && !isExact(range) ? { ...range, max: { value: range.max.value, basis } } : range;
  return upTo(start, { value: other.max.value - margin, basis });
}

function above(range: Range, other: Range, margin: bigint): Range | undefined {
  const flipped = beneath(negated(range), negated(other), margin);
  return flipped && negated(flipped);
}

function compared(range: Range, operator: string, other: Range): Range | undefined {
  if (operator[0] === '<') return beneath(range, other, operator === '<' ? 1n : 0n);
  if (operator[0] === '>') return above(range, other, operator === '>' ? 1n : 0n);
  if (operator === '==') {
    const capped = beneath(range, other, 0n);
    return capped && above(capped, other, 0n);
  }
  if (!isExact(other)) return doubted(range);
  const { value } = other.min;
  if (value === range.max.value) return upTo(range, { value: value - 1n, basis: range.max.basis });
  if (value === range.min.value) return from(range, { value: value + 1n, basis: range.min.basis });
  return range;
}

interface Side {
  /** What was added to the subject after this side read it, as in `n--`. */
  readonly change: bigint;
  /** Whether negative values are seen as huge ones. */
  readonly isUnsigned: boolean;
}

/** One side of a comparison, if it is the subject under nothing but conversions that keep its order. */
function asSubject(side: SyntaxNode, range: Range, subject: Subject, analysis: Analysis): Side | undefined {
  const node = withoutParentheses(side);
  if (subject.is(node)) return { change: 0n, isUnsigned: false };
  if (node.type === 'assignment_expression' || node.type === 'update_expression') {
    const target = node.child('left') ?? node.child('argument');
    if (!target || !subject.is(withoutParentheses(target))) return undefined;
    const isPostfix = node.type === 'update_expression' && target.first === node.first;
    return { change: isPostfix ? (operatorOf(node) === '++' ? 1n : -1n) : 0n, isUnsigned: false };
  }
  const cast = isCastForm(node) ? castOf(node, analysis) : undefined;
  const inner = cast && asSubject(cast.operand, range, subject, analysis);
  return inner && seenAs(inner, cast.type, valueTypeOf(cast.operand, analysis), range);
}

function seenAs(side: Side, type: Type, own: Type, range: Range): Side | undefined {
  const [integer, before] = [asInteger(type), asInteger(own)];
  if (!integer || !before) return undefined;
  if (fitsIn(range, integer)) return side;
  return !integer.signed && integer.bits >= before.bits ? { ...side, isUnsigned: true } : undefined;
}

function narrowedBy(range: Range, side: Side, operator: string, other: Range): Range | undefined {
  const shift = ({ value, basis }: Bound): Bound => ({ value: value + side.change, basis });
  const limit = { ...other, min: shift(other.min), max: shift(other.max) };
  if (!side.isUnsigned || operator === '!=') return compared(range, operator, limit);
  if (operator[0] === '>' || other.max.value > range.max.value) return doubted(range);
  const natural = from(range, { value: side.change, basis: ASSUMED });
  return natural && compared(natural, operator, limit);
}

/** Whether a test depends on the subject other than by using it as an index or a shift count. */
export function looksAt(node: SyntaxNode, subject: Subject): boolean {
  if (subject.is(node)) return true;
  const isShift = node.type === 'binary_expression' && (operatorOf(node) === '<<' || operatorOf(node) === '>>');
  if (isShift || node.type === 'subscript_expression')
    return node.children.slice(0, 1).some((child) => looksAt(child, subject));
  return node.children.some((child) => looksAt(child, subject));
}

/** Undefined if no value in the range passes. A test that is not understood makes the bounds doubtful. */
export function narrow(range: Range, guard: Guard, subject: Subject, analysis: Analysis): Range | undefined {
  const { node, holds, equals } = guard;
  if (!looksAt(node, subject)) return range;
  const isComparison = holds !== undefined && node.type === 'binary_expression' && COMPARISONS.has(operatorOf(node));
  if (!isComparison) {
    const side = asSubject(node, range, subject, analysis);
    const other = equals ? subject.rangeOf(equals) : holds === undefined ? undefined : exactly(0n);
    return side && other ? narrowedBy(range, side, holds ? '!=' : '==', other) : doubted(range);
  }
  const operator = holds ? operatorOf(node) : (OPPOSITE[operatorOf(node)] ?? '');
  const [left, right] = [node.child('left'), node.child('right')];
  for (const [own, opposite, relation] of [
    [left, right, operator],
    [right, left, MIRRORED[operator] ?? ''],
  ] as const) {
    const bare = own && opposite && !looksAt(opposite, subject) ? asSubject(own, range, subject, analysis) : undefined;
    const common = own && destinationOf(own, analysis)?.type;
    const side = bare && own && common && seenAs(bare, common, valueTypeOf(own, analysis), range);
    const other = side && opposite && subject.rangeOf(opposite);
    if (side && other && !(side.isUnsigned && other.min.value < 0n)) return narrowedBy(range, side, relation, other);
  }
  return doubted(range);
}

/** Like `narrow` for a test that may be out of date: it rules values out, and shows none to be reached. */
export function narrowLoosely(range: Range, guard: Guard, subject: Subject, analysis: Analysis): Range {
  const result = narrow(range, guard, subject, analysis) ?? doubted(range);
  const keep = (bound: Bound, before: Bound): Bound => ({
    value: bound.value,
    basis: Math.min(bound.basis, before.basis),
  });
  return { ...result, min: keep(result.min, range.min), max: keep(result.max, range.max) };
}
