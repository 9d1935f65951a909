// What the surroundings of an expression do with its value.
import type { SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { builtinCallType } from './builtins.ts';
import { constructorsFor, signaturesOf } from './calls.ts';
import { castOf, isCastForm } from './casts.ts';
import { declaredType, typeOfDescriptor } from './declared-types.ts';
import { bindingOfDeclarator, typeOfBinding, typeOfEntity } from './entities.ts';
import { bitFieldWidth, promotedTypeOf, typeOf, valueTypeOf } from './expression-types.ts';
import { pairElements } from './initializers.ts';
import type { Slot } from './initializers.ts';
import { thisType } from './members.ts';
import { memoised, memoisedByNode } from './memo.ts';
import { lookUpInRecord } from './names.ts';
import { enclosingFunction, operatorOf, withParentheses } from './nodes.ts';
import { isDeduced, typeOfSpecifier } from './specifiers.ts';
import { isArithmetic, pointeeOf, sameType } from './type-relations.ts';
import { UNKNOWN } from './types.ts';
import type { FunctionType, Type } from './types.ts';

export type Context = 'initializer' | 'assignment' | 'argument' | 'variadic-argument' | 'return' | 'operand';

/** The type that a value is implicitly converted to, and why. It may be a reference. */
export interface Destination extends Slot {
  readonly context: Context;
  /** For an element of a braced initializer, the member or element that it sets. */
  readonly slot?: Slot;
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

/** The type of the object that a parenthesized list outside a call initializes. */
function initializedBy(holder: SyntaxNode, analysis: Analysis): Type {
  if (holder.type === 'init_declarator') return typeOfDeclarator(holder, analysis);
  if (holder.type === 'new_expression') return pointeeOf(typeOf(holder, analysis));
  const [name] = holder.type === 'field_initializer' ? holder.children : [];
  const owner = pointeeOf(thisType(holder, analysis));
  if (!name || owner.kind !== 'record') return UNKNOWN;
  const member = lookUpInRecord(owner, name.text, 'ordinary', analysis)?.entity;
  return member?.kind === 'variable' ? typeOfEntity(member, analysis) : typeOfSpecifier(name, analysis);
}

function ofParameter(argument: SyntaxNode, signatures: readonly FunctionType[], analysis: Analysis): Destination {
  const position = positionInList(argument, analysis);
  const type = signatures[0]?.parameters?.[position];
  if (type) {
    const agrees = ({ parameters }: FunctionType, at: number): boolean | undefined =>
      at === 0 || sameType(type, parameters?.[position] ?? UNKNOWN);
    return { context: 'argument', type: signatures.every(agrees) ? type : UNKNOWN };
  }
  const takesAnything = ({ parameters, isVariadic }: FunctionType): boolean =>
    !parameters || (isVariadic && position >= parameters.length);
  if (signatures.length === 0 || !signatures.every(takesAnything)) return { context: 'argument', type: UNKNOWN };
  const promoted = promotedTypeOf(argument, analysis);
  const isSingle = promoted.kind === 'float' && (promoted.rank === 'float' || promoted.rank === 'half');
  return { context: 'variadic-argument', type: isSingle ? analysis.basic.double : promoted };
}

function ofArgument(argument: SyntaxNode, list: SyntaxNode, analysis: Analysis): Destination | null {
  const holder = list.parent;
  if (!holder || castOf(holder, analysis)) return null;
  if (holder.type === 'call_expression') {
    // The built-ins without a prototype take their arguments as they are.
    return builtinCallType(holder, analysis) ? null : ofParameter(argument, signaturesOf(holder, analysis), analysis);
  }
  const type = list.field === 'placement' ? UNKNOWN : initializedBy(holder, analysis);
  if (type.kind === 'record') return ofParameter(argument, constructorsFor(type, holder, list, analysis), analysis);
  return { context: 'initializer', type: list.children.length === 1 ? type : UNKNOWN };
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
export const destinationOf = memoisedByNode((expression: SyntaxNode, analysis: Analysis): Destination | null => {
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
      return { context: 'initializer', type: slot?.type ?? UNKNOWN, bitWidth: slot?.bitWidth, slot };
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
