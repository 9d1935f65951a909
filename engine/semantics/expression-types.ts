// The type of every expression, in one switch. An expression has the type of the object that it names, with its
// qualifiers; `valueTypeOf` gives the type of the value read from it.
import type { SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { callType, overloadedOperatorType } from './calls.ts';
import { castOf } from './casts.ts';
import { isNullPointerConstant } from './constancy.ts';
import { typeOfDescriptor } from './declared-types.ts';
import { bitWidthOf, typeOfEntity } from './entities.ts';
import { typeWithinList } from './enums.ts';
import { initializedLength } from './initializers.ts';
import { characterLiteral, numberLiteral, stringLiteral } from './literals.ts';
import { memberOf, objectOf, thisType } from './members.ts';
import { memoised, memoisedByNode } from './memo.ts';
import { isName, resolve, typeNamed } from './names.ts';
import type { Resolved } from './names.ts';
import {
  COMPARISONS,
  foldedOperand,
  indexOf,
  isStatementExpression,
  operatorOf,
  resultOfStatements,
  withoutParentheses,
} from './nodes.ts';
import { choiceOfScalars, comparisonOfVectors, swizzleType, vectorCastType } from './opencl-builtins.ts';
import { selectedBy } from './selection.ts';
import { keywordOf, typeOfSpecifier } from './specifiers.ts';
import { seenThrough } from './templates.ts';
import { decayed, isArithmetic, pointeeOf, qualified, sameType, withoutReference } from './type-relations.ts';
import { pointerTo, UNKNOWN, VOID } from './types.ts';
import type { Type } from './types.ts';

const NULL_POINTER: Type = { kind: 'opaque', name: 'nullptr_t' };
const FUNCTION_NAMES: ReadonlySet<string> = new Set(['__func__', '__FUNCTION__', '__PRETTY_FUNCTION__']);

export const typeOf = memoisedByNode(
  (node: SyntaxNode, analysis: Analysis): Type => withoutReference(computeType(node, analysis)),
  UNKNOWN,
);

export function valueTypeOf(node: SyntaxNode | undefined, analysis: Analysis): Type {
  return node ? decayed(typeOf(node, analysis)) : UNKNOWN;
}

/** What a name or a member access refers to. */
export function referentOf(expression: SyntaxNode, analysis: Analysis): Resolved | undefined {
  const node = withoutParentheses(expression);
  if (node.type === 'field_expression') return memberOf(node, analysis);
  return isName(node) ? resolve(node, analysis) : undefined;
}

/** What `decltype` gives: for a name, the type that it was declared with. */
export function declaredTypeOf(node: SyntaxNode, analysis: Analysis): Type {
  const named = node.type === 'parenthesized_expression' ? undefined : referentOf(node, analysis);
  if (named) return seenThrough(typeOfEntity(named.entity, analysis), named.within);
  const type = typeOf(node, analysis);
  const isObject = ['subscript_expression', 'parenthesized_expression'].includes(node.type) || operatorOf(node) === '*';
  return isObject && node.type !== 'binary_expression' ? UNKNOWN : type;
}

export function bitFieldWidth(node: SyntaxNode, analysis: Analysis): number | null | undefined {
  const binding = referentOf(node, analysis)?.entity.bindings[0];
  return binding?.kind === 'variable' ? bitWidthOf(binding, analysis) : undefined;
}

/** The type of an operand after the integer promotions. */
export function promotedTypeOf(node: SyntaxNode | undefined, analysis: Analysis): Type {
  if (!node) return UNKNOWN;
  const type = valueTypeOf(node, analysis);
  const width = type.kind === 'integer' || type.kind === 'enum' ? bitFieldWidth(node, analysis) : undefined;
  return width === null ? UNKNOWN : analysis.basic.promote(type, width);
}

export function literalText(node: SyntaxNode): string {
  return node.first === node.last ? (node.tree.tokens[node.first]?.text ?? '') : node.text;
}

export const numberIn = memoised((text: string, analysis: Analysis) => numberLiteral(text, analysis.basic), undefined);

export function stringOf(node: SyntaxNode, analysis: Analysis): ReturnType<typeof stringLiteral> {
  const tokens = node.tree.tokens.slice(node.first, node.last + 1);
  if (tokens.some(({ kind }) => kind !== 'string')) return undefined;
  return stringLiteral(
    tokens.map(({ text }) => text),
    analysis.basic,
  );
}

export function isStringLiteral(node: SyntaxNode): boolean {
  return node.type === 'string_literal' || node.type === 'concatenated_string' || node.type === 'raw_string_literal';
}

function stringType(node: SyntaxNode, analysis: Analysis): Type {
  const literal = stringOf(node, analysis);
  const space = analysis.dialect.language === 'opencl' ? 'constant' : undefined;
  // A string with an undefined macro among its pieces is still a string.
  const element = literal?.element ?? (node.type === 'concatenated_string' ? analysis.basic.char : undefined);
  if (!element) return UNKNOWN;
  return {
    kind: 'array',
    element: qualified(element, { isConst: analysis.isCxx, space }),
    length: literal?.length ?? 'unknown',
  };
}

function truthType(analysis: Analysis): Type {
  return analysis.isCxx ? analysis.basic.bool : analysis.basic.int;
}

function foldedType(node: SyntaxNode, analysis: Analysis): Type {
  const keyword = keywordOf(node);
  if (keyword === '&&') return pointerTo(VOID);
  if (keyword === 'builtin_types_compatible_p') return analysis.basic.int;
  if (keyword === 'noexcept') return analysis.basic.bool;
  if (/^(builtin_offsetof|alignof|builtin_alignof|sizeof)/.test(keyword)) return analysis.basic.size;
  const isTypeOperand = node.parent?.type === 'argument_list' && node.operands?.length === 1;
  const written = isTypeOperand ? foldedOperand(node, 0) : undefined;
  return written?.type === 'type_descriptor' && written.text.startsWith(node.text)
    ? typeOfDescriptor(written, analysis)
    : UNKNOWN;
}

function nameType(node: SyntaxNode, analysis: Analysis): Type {
  if (node.operands) return foldedType(node, analysis);
  const resolved = resolve(node, analysis);
  if (!resolved) {
    if (node.text === '__null' || node.text === 'nullptr') return NULL_POINTER;
    const element = qualified(analysis.basic.char, { isConst: true });
    return FUNCTION_NAMES.has(node.text) ? { kind: 'array', element, length: 'unknown' } : UNKNOWN;
  }
  const { entity, within } = resolved;
  if (entity.kind === 'typedef' || entity.kind === 'tag') return UNKNOWN;
  const enumerator = entity.kind === 'enumerator' ? entity.bindings[0]?.owner : undefined;
  if (enumerator?.parent?.tree === node.tree && enumerator.parent.contains(node)) {
    return typeWithinList(enumerator, analysis);
  }
  return seenThrough(typeOfEntity(entity, analysis), within);
}

function memberType(node: SyntaxNode, analysis: Analysis): Type {
  const object = objectOf(node, analysis);
  if (object.kind === 'vector') return swizzleType(object, node.child('field')?.text ?? '');
  const member = memberOf(node, analysis);
  if (!member) return UNKNOWN;
  const type = seenThrough(typeOfEntity(member.entity, analysis), member.within);
  return qualified(type, object.isAtomic ? { ...object, isAtomic: false } : object);
}

/** A class operand means an overloaded operator; so may a scoped enum. */
function isOverloadable(type: Type): boolean {
  return type.kind === 'record' || (type.kind === 'enum' && type.definition.isScoped);
}

function binaryType(node: SyntaxNode, analysis: Analysis): Type {
  const operator = operatorOf(node);
  const isTruth = COMPARISONS.has(operator) || operator === '&&' || operator === '||';
  if (isTruth && analysis.dialect.language === 'c') return truthType(analysis);
  const leftNode = node.child('left');
  const rightNode = node.child('right');
  const left = valueTypeOf(leftNode, analysis);
  const right = valueTypeOf(rightNode, analysis);
  const vector = left.kind === 'vector' ? left : right.kind === 'vector' ? right : undefined;
  if (isTruth && vector) return comparisonOfVectors(vector, analysis);
  if (isTruth)
    return analysis.isCxx || (left.kind !== 'unknown' && right.kind !== 'unknown') ? truthType(analysis) : UNKNOWN;
  if (isOverloadable(left) || isOverloadable(right)) return overloadedOperatorType(left, operator, 1, analysis);
  if (analysis.isCxx && right.kind === 'unknown') return UNKNOWN;
  if (operator === '<<' || operator === '>>') return promotedTypeOf(leftNode, analysis);
  if (left.kind === 'pointer') {
    if (operator === '+') return left;
    if (right.kind === 'pointer') return analysis.basic.ptrdiff;
    return operator === '-' && right.kind !== 'unknown' ? left : UNKNOWN;
  }
  if (right.kind === 'pointer') return operator === '+' ? right : UNKNOWN;
  return vector ?? analysis.basic.common(promotedTypeOf(leftNode, analysis), promotedTypeOf(rightNode, analysis));
}

function unaryType(node: SyntaxNode, analysis: Analysis): Type {
  const operand = node.child('argument');
  if (operatorOf(node) === '!' && analysis.dialect.language !== 'opencl') return truthType(analysis);
  const type = promotedTypeOf(operand, analysis);
  if (operatorOf(node) !== '!') return isOverloadable(type) ? UNKNOWN : type;
  if (type.kind === 'vector') return comparisonOfVectors(type, analysis);
  return type.kind === 'unknown' ? UNKNOWN : truthType(analysis);
}

function pointerExpressionType(node: SyntaxNode, analysis: Analysis): Type {
  const operand = node.child('argument');
  if (!operand) return UNKNOWN;
  const type = typeOf(operand, analysis);
  if (operatorOf(node) === '*') {
    return type.kind === 'record' ? overloadedOperatorType(type, '*', 0, analysis) : pointeeOf(decayed(type));
  }
  if (operand.type !== 'qualified_identifier') return pointerTo(type);
  const named = resolve(operand, analysis);
  return named && !named.within ? pointerTo(type) : UNKNOWN;
}

function subscriptType(node: SyntaxNode, analysis: Analysis): Type {
  const base = valueTypeOf(node.child('argument'), analysis);
  if (base.kind === 'record') return overloadedOperatorType(base, '[]', 1, analysis);
  if (base.kind === 'vector') return base.element;
  return pointeeOf(base.kind === 'pointer' || base.kind === 'unknown' ? base : valueTypeOf(indexOf(node), analysis));
}

function conditionalType(node: SyntaxNode, analysis: Analysis): Type {
  const [thenNode, elseNode] = [node.child('consequence') ?? node.child('condition'), node.child('alternative')];
  if (!thenNode || !elseNode) return UNKNOWN;
  const [a, b] = [valueTypeOf(thenNode, analysis), valueTypeOf(elseNode, analysis)];
  if (a.kind === 'unknown' || b.kind === 'unknown') return UNKNOWN;
  if (analysis.isCxx && sameType(a, b)) return a;
  if (a.kind === 'vector' || b.kind === 'vector') return a.kind === 'vector' ? a : b;
  if (isArithmetic(a) && isArithmetic(b)) {
    const condition = analysis.dialect.language === 'opencl' ? valueTypeOf(node.child('condition'), analysis) : UNKNOWN;
    if (condition.kind === 'vector') return choiceOfScalars(condition, a, b, analysis);
    return analysis.basic.common(promotedTypeOf(thenNode, analysis), promotedTypeOf(elseNode, analysis));
  }
  if (a.kind === 'pointer' && isNullPointerConstant(elseNode, analysis)) return a;
  if (b.kind === 'pointer' && isNullPointerConstant(thenNode, analysis)) return b;
  if (a.kind === 'pointer' && b.kind === 'pointer') {
    const [wins, other] = b.pointee.kind === 'void' ? [b.pointee, a.pointee] : [a.pointee, b.pointee];
    return pointerTo(wins.kind === 'void' || sameType(wins, other) ? qualified(wins, other) : UNKNOWN);
  }
  return sameType(a, b) ? a : UNKNOWN;
}

function compoundLiteralType(node: SyntaxNode, analysis: Analysis): Type {
  const [written, value] = [node.child('type'), node.child('value')];
  const type = written ? writtenType(written, analysis) : UNKNOWN;
  if (type.kind !== 'array' || type.length !== 'unspecified' || !value) return type;
  return { ...type, length: initializedLength(value, type, analysis) ?? 'unknown' };
}

/** The type that a node spells, whether the grammar took it for a type or for a name. */
export function writtenType(node: SyntaxNode, analysis: Analysis): Type {
  if (node.type === 'type_descriptor') return typeOfDescriptor(node, analysis);
  const resolved = isName(node) ? resolve(node, analysis) : undefined;
  if (resolved) return typeNamed(resolved, node, analysis);
  const keywords = node.type === 'identifier' && !node.operands ? node.text.split(' ') : undefined;
  return (keywords && analysis.basic.fromKeywords(keywords)) ?? typeOfSpecifier(node, analysis);
}

function newType(node: SyntaxNode, analysis: Analysis): Type {
  const written = node.child('type');
  const isPlain = written && !node.child('declarator')?.children.some((child) => child.type === 'new_declarator');
  const hasStar = node.tree.tokens[(written?.last ?? 0) + 1]?.text === '*';
  return pointerTo(isPlain && !hasStar ? writtenType(written, analysis) : UNKNOWN);
}

function typeOfChild(child: SyntaxNode | undefined, analysis: Analysis): Type {
  return child ? typeOf(child, analysis) : UNKNOWN;
}

function computeType(node: SyntaxNode, analysis: Analysis): Type {
  switch (node.type) {
    case 'identifier':
    case 'qualified_identifier':
    case 'template_function':
      return nameType(node, analysis);
    case 'number_literal':
      return numberIn(literalText(node), analysis)?.type ?? UNKNOWN;
    case 'char_literal':
      return characterLiteral(literalText(node), analysis.basic)?.type ?? UNKNOWN;
    case 'string_literal':
    case 'concatenated_string':
    case 'raw_string_literal':
      return stringType(node, analysis);
    case 'true':
    case 'false':
      return analysis.basic.bool;
    case 'null':
      return NULL_POINTER;
    case 'this':
      return thisType(node, analysis);
    case 'parenthesized_expression':
    case 'condition_clause': {
      if (!isStatementExpression(node)) return typeOfChild(node.child('value') ?? node.children[0], analysis);
      const result = resultOfStatements(node);
      return result ? valueTypeOf(result, analysis) : VOID;
    }
    case 'field_expression':
      return memberType(node, analysis);
    case 'subscript_expression':
      return subscriptType(node, analysis);
    case 'pointer_expression':
      return pointerExpressionType(node, analysis);
    case 'unary_expression':
      return unaryType(node, analysis);
    case 'binary_expression':
      return binaryType(node, analysis);
    case 'update_expression':
      return valueTypeOf(node.child('argument'), analysis);
    case 'assignment_expression':
      return valueTypeOf(node.child('left'), analysis);
    case 'comma_expression':
      return valueTypeOf(node.child('right'), analysis);
    case 'conditional_expression':
      return conditionalType(node, analysis);
    case 'cast_expression':
    case 'call_expression': {
      const cast = castOf(node, analysis);
      if (!cast) return callType(node, analysis);
      const { type, operand } = cast;
      return type.kind === 'vector' && analysis.dialect.language === 'opencl' ? vectorCastType(type, operand) : type;
    }
    case 'compound_literal_expression':
      return compoundLiteralType(node, analysis);
    case 'generic_expression':
      return typeOfChild(selectedBy(node, analysis), analysis);
    case 'sizeof_expression':
    case 'alignof_expression':
      return analysis.basic.size;
    case 'new_expression':
      return newType(node, analysis);
    case 'delete_expression':
      return VOID;
    case 'lambda_expression':
      return { kind: 'opaque', name: 'lambda' };
    default:
      return UNKNOWN;
  }
}
