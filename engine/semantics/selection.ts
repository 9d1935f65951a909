import type { SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { truthOf } from './constants.ts';
import { typeOfDescriptor } from './declared-types.ts';
import { valueTypeOf } from './expression-types.ts';
import { argumentsOf, calleeName } from './nodes.ts';
import { asInteger, sameType } from './type-relations.ts';
import type { Type } from './types.ts';

export function isSelection(node: SyntaxNode): boolean {
  if (node.type === 'generic_expression') return true;
  return node.type === 'call_expression' && calleeName(node) === '__builtin_choose_expr';
}

/** Compatibility in C's sense, where an enum is compatible with the integer type behind it. */
export function areCompatible(a: Type, b: Type): boolean | undefined {
  if ((a.kind === 'enum') === (b.kind === 'enum')) return sameType(a, b);
  const [enumeration, other] = a.kind === 'enum' ? [a, b] : [b, a];
  const underlying = asInteger(enumeration);
  return underlying && sameType(underlying, other);
}

/** The operand that `_Generic` or `__builtin_choose_expr` stands for. */
export function selectedBy(node: SyntaxNode, analysis: Analysis): SyntaxNode | undefined {
  if (node.type === 'call_expression') {
    const [condition, ifTrue, ifFalse] = argumentsOf(node);
    const truth = condition && truthOf(condition, analysis);
    return truth === undefined ? undefined : truth ? ifTrue : ifFalse;
  }
  const controlling = valueTypeOf(node.children[0], analysis);
  let fallback: SyntaxNode | undefined;
  let isCertain = true;
  for (let at = 1; at + 1 < node.children.length; at += 2) {
    const [written, result] = [node.children[at] as SyntaxNode, node.children[at + 1]];
    if (written.text === 'default') {
      fallback = result;
      continue;
    }
    const type = typeOfDescriptor(written, analysis);
    const fits = !type.isConst && !type.isVolatile && areCompatible(controlling, type);
    if (fits) return result;
    if (fits === undefined) isCertain = false;
  }
  return isCertain ? fallback : undefined;
}
