import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Analysis } from '../analysis.ts';
import { integerOf } from '../constants.ts';
import { castAround, destinationOf, userOf } from '../conversions.ts';
import { valueTypeOf } from '../expression-types.ts';
import { operatorOf, withParentheses } from '../nodes.ts';
import { asInteger } from '../type-relations.ts';
import type { Type } from '../types.ts';

/** The operators whose low bits depend only on their operands' low bits. */
const UPWARD_OPERATORS: ReadonlySet<string> = new Set(['|', '&', '^', '+', '-', '*', '~']);

function widthOf(type: Type | undefined): number {
  const integer = type && asInteger(type);
  return integer && integer.rank !== 'bool' ? integer.bits : Infinity;
}

/** How many low bits of a value, as extended to any width, can matter to the expression around it. */
export function bitsUsedOf(node: SyntaxNode, analysis: Analysis): number {
  const user = userOf(node);
  if (!user) return Infinity;
  // What a wider conversion extends further is the sign of the narrower result, which lies within these bits.
  const inResult = (): number => Math.min(widthOf(valueTypeOf(user, analysis)), bitsUsedOf(user, analysis));
  if (castAround(node, analysis)) return inResult();
  const { field } = withParentheses(node);
  const operator = operatorOf(user);
  if (user.type === 'assignment_expression' && field === 'right' && UPWARD_OPERATORS.has(operator.slice(0, -1))) {
    return widthOf(valueTypeOf(user, analysis));
  }
  const isOperation = user.type === 'binary_expression' || user.type === 'unary_expression';
  if (isOperation && (UPWARD_OPERATORS.has(operator) || (operator === '<<' && field === 'left'))) {
    const other = operator === '&' ? user.child(field === 'left' ? 'right' : 'left') : undefined;
    const mask = other && integerOf(other, analysis);
    return Math.min(mask !== undefined && mask >= 0n ? mask.toString(2).length : Infinity, inResult());
  }
  const destination = destinationOf(node, analysis);
  return destination?.context === 'operand' ? Infinity : (destination?.bitWidth ?? widthOf(destination?.type));
}
