// What the surroundings of an expression do with its value.
import type { SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { signatureOf } from './calls.ts';
import { castOf, isCastForm } from './casts.ts';
import { declaredType, typeOfDescriptor } from './declared-types.ts';
import { bindingOfDeclarator, typeOfBinding } from './entities.ts';
import { bitFieldWidth, promotedTypeOf, typeOf, valueTypeOf } from './expression-types.ts';
import { pairElements } from './initializers.ts';
import type { Slot } from './initializers.ts';
import { memoised } from './memo.ts';
import { enclosingFunction, operatorOf, withParentheses } from './nodes.ts';
import { lookUp } from './scopes.ts';
import { isDeduced } from './specifiers.ts';
import { isArithmetic } from './type-relations.ts';
import { UNKNOWN } from './types.ts';
import type { Type } from './types.ts';

export type Context = 'initializer' | 'assignment' | 'argument' | 'variadic-argument' | 'return' | 'operand';

/** The type that a value is implicitly converted to, and why. It may be a reference. */
export interface Destination extends Slot {
  readonly context: Context;
}

function typeOfDeclarator(declarator: SyntaxNode, analysis: Analysis): Type {
  const binding = bindingOfDeclarator(declarator, analysis);
  return binding ? typeOfBinding(binding, analysis) : UNKNOWN;
}

const slotsOfList = memoised((list: SyntaxNode, analysis: Analysis): ReadonlyMap<SyntaxNode, Slot> => {
  const { parent } = list;
  const isLiteral = parent?.type === 'compound_literal_expression';
  const type = isLiteral ? typeOf(parent, analysis) : (destinationOf(list, analysis)?.type ?? UNKNOWN);
  return pairElements(list, type, analysis).slots;
}, new Map());

const positionsIn = memoised(
  (list: SyntaxNode): ReadonlyMap<SyntaxNode, number> => new Map(list.children.map((child, at) => [child, at])),
  new Map(),
);

export function positionInList(node: SyntaxNode, analysis: Analysis): number {
  const list = node.parent;
  if (!list) return -1;
  return list.children.length < 32 ? list.children.indexOf(node) : (positionsIn(list, analysis).get(node) ?? -1);
}

function ofArgument(argument: SyntaxNode, list: SyntaxNode, analysis: Analysis): Destination | null {
  const holder = list.parent;
  if (holder?.type === 'init_declarator') {
    const type = list.children.length === 1 ? typeOfDeclarator(holder, analysis) : UNKNOWN;
    return { context: 'initializer', type: type.kind === 'record' ? UNKNOWN : type };
  }
  if (holder?.type === 'field_initializer') {
    const name = holder.children[0];
    const member =
      name && list.children.length === 1
        ? lookUp(name.text, holder.parent?.parent?.child('declarator') ?? holder, 'ordinary', analysis)
        : undefined;
    const binding = member?.bindings.find(({ owner }) => owner.type === 'field_declaration');
    const type = binding ? typeOfBinding(binding, analysis) : UNKNOWN;
    return { context: 'initializer', type: type.kind === 'record' ? UNKNOWN : type };
  }
  if (holder?.type !== 'call_expression') return { context: 'argument', type: UNKNOWN };
  if (castOf(holder, analysis)) return null;
  const signature = signatureOf(holder, analysis);
  const type = signature?.parameters?.[positionInList(argument, analysis)];
  if (type) return { context: 'argument', type };
  if (!signature) {
    // The built-ins without a prototype take their arguments as they are.
    const isBuiltin = !analysis.isCxx && typeOf(holder, analysis).kind !== 'unknown';
    return isBuiltin ? null : { context: 'argument', type: UNKNOWN };
  }
  if (
    signature.parameters &&
    (!signature.isVariadic || (analysis.isCxx && signature.parameters.some(({ kind }) => kind === 'unknown')))
  ) {
    return { context: 'argument', type: UNKNOWN };
  }
  const promoted = promotedTypeOf(argument, analysis);
  const isSingle = promoted.kind === 'float' && (promoted.rank === 'float' || promoted.rank === 'half');
  return { context: 'variadic-argument', type: isSingle ? analysis.basic.double : promoted };
}

const resultTypeOf = memoised((definition: SyntaxNode, analysis: Analysis): Type | null => {
  const declarator = definition.child('declarator');
  const trailing = declarator?.descendants('trailing_return_type')[0]?.children[0];
  if (trailing) return typeOfDescriptor(trailing, analysis);
  if (definition.type === 'lambda_expression' || isDeduced(definition, analysis)) return null;
  const type = declaredType(definition, declarator, analysis);
  return type.kind === 'function' ? type.result : UNKNOWN;
}, UNKNOWN);

function ofOperand(operand: SyntaxNode, operation: SyntaxNode, analysis: Analysis): Destination | null {
  const operator = operatorOf(operation).replace(/^([-+*/%&|^]|<<|>>)=$/, '$1');
  if (operator === '&&' || operator === '||') return null;
  const own = promotedTypeOf(operand, analysis);
  if (own.kind !== 'unknown' && !isArithmetic(own)) return null;
  if (operator === '<<' || operator === '>>') return { context: 'operand', type: own };
  const other = promotedTypeOf(operation.child(operand.field === 'left' ? 'right' : 'left'), analysis);
  if (other.kind !== 'unknown' && !isArithmetic(other)) return null;
  return { context: 'operand', type: analysis.basic.common(own, other) };
}

/** Null where the value is used as it is. */
export const destinationOf = memoised((expression: SyntaxNode, analysis: Analysis): Destination | null => {
  const node = withParentheses(expression);
  const { parent } = node;
  switch (parent?.type) {
    case 'init_declarator':
      return node.field === 'value' ? { context: 'initializer', type: typeOfDeclarator(parent, analysis) } : null;
    case 'field_declaration':
    case 'optional_parameter_declaration':
    case 'declaration': {
      const isInitializer = node.field === 'default_value' || node.field === 'value';
      const declarator = isInitializer
        ? parent.childrenIn('declarator').findLast((each) => each.first < node.first)
        : undefined;
      return declarator ? { context: 'initializer', type: declaredType(parent, declarator, analysis) } : null;
    }
    case 'initializer_pair':
    case 'initializer_list': {
      const list = parent.type === 'initializer_list' ? parent : parent.parent;
      if (!list || node.field === 'designator' || node.type === 'initializer_pair') return null;
      const slot = slotsOfList(list, analysis).get(node);
      return { context: 'initializer', type: slot?.type ?? UNKNOWN, bitWidth: slot?.bitWidth };
    }
    case 'argument_list':
      return ofArgument(node, parent, analysis);
    case 'return_statement': {
      const definition = enclosingFunction(parent);
      const type = definition ? resultTypeOf(definition, analysis) : UNKNOWN;
      return type && { context: 'return', type };
    }
    case 'assignment_expression': {
      const left = parent.child('left');
      if (!left || node === left) return null;
      if (operatorOf(parent) !== '=') return ofOperand(node, parent, analysis);
      return { context: 'assignment', type: valueTypeOf(left, analysis), bitWidth: bitFieldWidth(left, analysis) };
    }
    case 'binary_expression':
      return ofOperand(node, parent, analysis);
    case 'conditional_expression':
      return node.field === 'condition' ? null : { context: 'operand', type: valueTypeOf(parent, analysis) };
    default:
      return null;
  }
}, null);

/** The expression or statement that uses a value, parentheses aside. For an argument, that is the call. */
export function userOf(expression: SyntaxNode): SyntaxNode | undefined {
  const { parent } = withParentheses(expression);
  const isWrapper =
    parent?.type === 'argument_list' ||
    parent?.type === 'subscript_argument_list' ||
    parent?.type === 'condition_clause';
  return isWrapper ? parent.parent : parent;
}

/** The cast whose operand an expression is. */
export function castAround(expression: SyntaxNode, analysis: Analysis): SyntaxNode | undefined {
  const user = userOf(expression);
  return user && isCastForm(user) && castOf(user, analysis)?.operand.contains(expression) ? user : undefined;
}
