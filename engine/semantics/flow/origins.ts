// Follows a value back to where it was made: through parentheses, casts and pointer arithmetic. The address of an
// object is followed in the same way, through `*`, `[]` and casts to references.
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Analysis } from '../analysis.ts';
import { castOf, isCastForm } from '../casts.ts';
import { typeOf, valueTypeOf } from '../expression-types.ts';
import { memoised } from '../memo.ts';
import { indexOf, operatorOf, withoutParentheses } from '../nodes.ts';
import { pointerTo, UNKNOWN } from '../types.ts';
import type { Type } from '../types.ts';

export interface Conversion {
  /** The cast, or the expression that is implicitly converted. */
  readonly node: SyntaxNode;
  readonly from: Type;
  readonly to: Type;
  readonly isExplicit: boolean;
}

export interface Origin {
  /** Where the trail ends. */
  readonly node: SyntaxNode;
  /** The type of the value there. */
  readonly type: Type;
  /** Whether the value is the address of the object that `node` names. */
  readonly isAddress: boolean;
  /** From there to here, in order. */
  readonly conversions: readonly Conversion[];
  /** Whether an offset was added after a conversion, as `container_of` does. */
  readonly isDisplaced: boolean;
}

function startAt(node: SyntaxNode, type: Type, isAddress: boolean): Origin {
  return { node, type, isAddress, conversions: [], isDisplaced: false };
}

function converted(origin: Origin, conversion: Conversion): Origin {
  return { ...origin, conversions: [...origin.conversions, conversion] };
}

function moved(origin: Origin): Origin {
  return { ...origin, isDisplaced: origin.conversions.length > 0 };
}

/** The pointer among the operands of `+`, `-` or `[]`, unless both are. */
function pointerAmong(
  a: SyntaxNode | undefined,
  b: SyntaxNode | undefined,
  analysis: Analysis,
): SyntaxNode | undefined {
  const pointers = [a, b].filter((operand) => valueTypeOf(operand, analysis).kind === 'pointer');
  return pointers.length === 1 ? pointers[0] : undefined;
}

function originOfAddress(object: SyntaxNode, analysis: Analysis): Origin {
  const node = withoutParentheses(object);
  const type = typeOf(node, analysis);
  const cast = isCastForm(node) ? castOf(node, analysis) : undefined;
  if (cast?.type.kind === 'reference') {
    const from = pointerTo(typeOf(cast.operand, analysis));
    return converted(originOfAddress(cast.operand, analysis), { node, from, to: pointerTo(type), isExplicit: true });
  }
  const isElement = node.type === 'subscript_expression';
  const isPointee = isElement || (node.type === 'pointer_expression' && operatorOf(node) === '*');
  const pointer = isPointee ? pointerAmong(node.child('argument'), indexOf(node), analysis) : undefined;
  if (!pointer) return startAt(node, pointerTo(type), true);
  return isElement ? moved(originOf(pointer, analysis)) : originOf(pointer, analysis);
}

function trace(node: SyntaxNode, analysis: Analysis): Origin {
  const type = typeOf(node, analysis);
  const cast = isCastForm(node) ? castOf(node, analysis) : undefined;
  if (type.kind === 'array' || cast?.type.kind === 'reference') return originOfAddress(node, analysis);
  if (cast) {
    const from = valueTypeOf(cast.operand, analysis);
    return converted(originOf(cast.operand, analysis), { node, from, to: type, isExplicit: true });
  }
  const operand = node.child('argument');
  if (operand && node.type === 'pointer_expression' && operatorOf(node) === '&')
    return originOfAddress(operand, analysis);
  const isSum = node.type === 'binary_expression' && type.kind === 'pointer';
  const pointer = isSum ? pointerAmong(node.child('left'), node.child('right'), analysis) : undefined;
  return pointer ? moved(originOf(pointer, analysis)) : startAt(node, valueTypeOf(node, analysis), false);
}

const traced = memoised<SyntaxNode, Origin | undefined>(trace, undefined);

export function originOf(expression: SyntaxNode, analysis: Analysis): Origin {
  const node = withoutParentheses(expression);
  return traced(node, analysis) ?? startAt(node, UNKNOWN, false);
}
