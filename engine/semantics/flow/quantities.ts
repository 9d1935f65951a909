// What a number is made of, and how much room lies behind a pointer.
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Analysis } from '../analysis.ts';
import { withoutCasts } from '../casts.ts';
import { strideOf } from '../constant-layout.ts';
import { integerOf } from '../constants.ts';
import { userOf } from '../conversions.ts';
import { initializerOf, soleInitializer } from '../entities.ts';
import { referentOf, typeOf, valueTypeOf } from '../expression-types.ts';
import { sizeOf } from '../layout.ts';
import { hasToken, operatorOf } from '../nodes.ts';
import { localNamed } from './locals.ts';
import { originOf } from './origins.ts';

const MAX_VARIABLES = 4;

function isMeasure(node: SyntaxNode): boolean {
  return node.type === 'sizeof_expression' || (node.operands !== undefined && node.text === '__builtin_offsetof');
}

/** The initializer of a variable that keeps it, if that measures something. Most variables fail the cheap test. */
function measuringInitializer(name: SyntaxNode, analysis: Analysis): SyntaxNode | undefined {
  const entity = name.type === 'identifier' ? referentOf(name, analysis)?.entity : undefined;
  const initializer =
    entity?.kind === 'variable' ? soleInitializer(entity.bindings.map(initializerOf).find(Boolean)) : undefined;
  if (!initializer || !(hasToken(initializer, 'sizeof') || hasToken(initializer, '__builtin_offsetof')))
    return undefined;
  const local = localNamed(name, analysis);
  return (local ? local.isTracked && local.stores.size === 1 : typeOf(name, analysis).isConst)
    ? initializer
    : undefined;
}

/** The `sizeof` and `offsetof` operands that an integer is a sum or product of, by the given operators alone. */
export function measuresIn(expression: SyntaxNode, operators: string, analysis: Analysis, depth = 0): SyntaxNode[] {
  const node = withoutCasts(expression, analysis);
  if (isMeasure(node)) return [node];
  if (node.type === 'binary_expression' && operators.includes(operatorOf(node))) {
    return node.children.flatMap((operand) => measuresIn(operand, operators, analysis, depth));
  }
  const initializer = depth < MAX_VARIABLES ? measuringInitializer(node, analysis) : undefined;
  return initializer ? measuresIn(initializer, operators, analysis, depth + 1) : [];
}

/** In bytes, with its sign; undefined unless it is a constant. */
function bytesMovedBy(offset: SyntaxNode, analysis: Analysis): bigint | undefined {
  const user = userOf(offset);
  const count = integerOf(offset, analysis);
  const isPlain = user?.type === 'subscript_expression' || user?.type === 'binary_expression';
  if (!isPlain || count === undefined) return undefined;
  const stride = strideOf(valueTypeOf(user.child('argument') ?? user, analysis), analysis);
  return stride === undefined ? undefined : count * BigInt(operatorOf(user) === '-' ? -stride : stride);
}

/** The most bytes that can lie between a pointer and the end of its object; null if the object is not known. */
export function roomBehind(pointer: SyntaxNode, analysis: Analysis): bigint | null | undefined {
  const { node, isAddress, offsets } = originOf(pointer, analysis);
  const type = isAddress ? typeOf(node, analysis) : undefined;
  if (
    !type ||
    type.kind === 'function' ||
    (type.kind === 'array' && ['unspecified', 'variable'].includes(`${type.length}`))
  )
    return null;
  const size = sizeOf(type, analysis.target);
  if (size === undefined) return undefined;
  const moves = offsets.map((offset) => bytesMovedBy(offset, analysis));
  if (moves.includes(undefined))
    return offsets.some((offset) => operatorOf(userOf(offset) ?? offset).startsWith('-')) ? null : BigInt(size);
  const moved = (moves as bigint[]).reduce((a, b) => a + b, 0n);
  // A pointer that has left the object is meant for what lies beside it.
  return moved < 0n || moved >= size ? null : BigInt(size) - moved;
}
