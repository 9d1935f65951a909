// The operators that ask about types: `sizeof`, `_Alignof`, `offsetof` and `__builtin_types_compatible_p`.
import type { SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { integerOf } from './constants.ts';
import { typeOf, writtenType } from './expression-types.ts';
import { alignOf, preferredAlignOf, sizeOf } from './layout.ts';
import { placementOf } from './members.ts';
import { isName, resolve } from './names.ts';
import { foldedOperand, indexOf, withoutParentheses } from './nodes.ts';
import { areCompatible } from './selection.ts';
import { withoutReference } from './type-relations.ts';
import { UNKNOWN } from './types.ts';
import type { Type } from './types.ts';

/** The parser takes a type's bare name for an expression where it cannot tell. */
function namesType(node: SyntaxNode, analysis: Analysis): boolean {
  if (!isName(node)) return node.type === 'type_descriptor';
  const kind = resolve(node, analysis)?.entity.kind;
  return kind === 'typedef' || kind === 'tag' || node.text === '__builtin_va_list';
}

/** The type of an operand that may be a type's name or an expression. */
export function typeOfOperand(operand: SyntaxNode | undefined, analysis: Analysis): Type {
  if (!operand) return UNKNOWN;
  const node = withoutParentheses(operand);
  return withoutReference(namesType(node, analysis) ? writtenType(node, analysis) : typeOf(node, analysis));
}

/** GNU C gives `void` and functions the size 1. */
function sizeWithExtensions(type: Type, analysis: Analysis): number | undefined {
  const isSizeless = type.kind === 'void' || type.kind === 'function';
  return isSizeless && analysis.target.gnuExtensions ? 1 : sizeOf(type, analysis.target);
}

export function sizeOfOperand(node: SyntaxNode, analysis: Analysis): number | undefined {
  if (node.tree.tokens[node.first + 1]?.text === '...') return undefined;
  return sizeWithExtensions(typeOfOperand(node.child('type') ?? node.child('value'), analysis), analysis);
}

/** The bytes that adding one to a pointer moves it by. */
export function strideOf(pointer: Type, analysis: Analysis): number | undefined {
  return pointer.kind === 'pointer' ? sizeWithExtensions(pointer.pointee, analysis) : undefined;
}

export function alignmentOfOperand(node: SyntaxNode, analysis: Analysis): number | undefined {
  const operand = foldedOperand(node, 0);
  // An object may be placed more or less strictly than its type.
  if (!operand || !namesType(withoutParentheses(operand), analysis)) return undefined;
  return (node.text.startsWith('__') ? preferredAlignOf : alignOf)(typeOfOperand(operand, analysis), analysis.target);
}

export function compatibilityOf(node: SyntaxNode, analysis: Analysis): boolean | undefined {
  return areCompatible(
    typeOfOperand(foldedOperand(node, 0), analysis),
    typeOfOperand(foldedOperand(node, 1), analysis),
  );
}

interface Designated {
  readonly type: Type;
  readonly offset: bigint;
}

function follow(record: Type, designator: SyntaxNode, analysis: Analysis): Designated | undefined {
  const inner = designator.child('argument');
  const outer = inner ? follow(record, inner, analysis) : { type: record, offset: 0n };
  if (outer?.type.kind === 'array' && designator.type === 'subscript_expression') {
    const index = indexOf(designator);
    const [count, size] = [index && integerOf(index, analysis), sizeOf(outer.type.element, analysis.target)];
    if (count === undefined || size === undefined) return undefined;
    return { type: outer.type.element, offset: outer.offset + count * BigInt(size) };
  }
  if (outer?.type.kind !== 'record') return undefined;
  const placement = placementOf(outer.type, (designator.child('field') ?? designator).text, analysis);
  return (
    placement && { type: placement.field.type, offset: outer.offset + BigInt(Math.floor(placement.bitOffset / 8)) }
  );
}

export function offsetOfOperands(node: SyntaxNode, analysis: Analysis): bigint | undefined {
  const designator = foldedOperand(node, 1);
  return designator && follow(typeOfOperand(foldedOperand(node, 0), analysis), designator, analysis)?.offset;
}
