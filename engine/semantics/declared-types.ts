// Builds a declared type from the base type outwards, one declarator at a time, ending at the name.
import type { SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { annotationsOf, reshaped } from './attributes.ts';
import { isRuntimeValue } from './constancy.ts';
import { smallIntegerOf } from './constants.ts';
import { memoised } from './memo.ts';
import { hasToken, innerDeclarator, isDeclarator } from './nodes.ts';
import { baseTypeOf, keywordOf, qualifiersFrom } from './specifiers.ts';
import { decayed, qualified, withoutReference } from './type-relations.ts';
import { pointerTo, UNKNOWN } from './types.ts';
import type { ArrayType, Type } from './types.ts';
import { Lazy } from './variance.ts';

function pointerType(pointee: Type, declarator: SyntaxNode, analysis: Analysis): Type {
  const qualifiers = declarator.children.filter((child) => child.type === 'type_qualifier');
  const hidden = innerDeclarator(declarator)?.leading ?? declarator.trailing;
  if (qualifiers.length === 0 && hidden.length === 0) return pointerTo(pointee);
  const annotations = [...hidden, ...qualifiers.flatMap((qualifier) => qualifier.leading)];
  const words = new Set([...qualifiers.map(keywordOf), ...annotations.map(({ name }) => name)]);
  if (words.has('member-pointer')) return { kind: 'opaque', name: 'member pointer' };
  if (words.has('ptr32') || words.has('ptr64')) return UNKNOWN;
  return qualified(pointerTo(pointee), qualifiersFrom(words, analysis));
}

function arrayLength(declarator: SyntaxNode, analysis: Analysis): ArrayType['length'] {
  const size = declarator.child('size');
  if (!size) return 'unspecified';
  return smallIntegerOf(size, analysis) ?? (isRuntimeValue(size, analysis) ? 'variable' : 'unknown');
}

export function adjustedParameter(type: Type): Type {
  return type.kind === 'array' || type.kind === 'function' ? decayed(type) : type;
}

function functionType(base: Type, declarator: SyntaxNode, analysis: Analysis): Type {
  const trailing = declarator.children.find((child) => child.type === 'trailing_return_type')?.children[0];
  const result = trailing ? typeOfDescriptor(trailing, analysis) : base;
  const list = declarator.child('parameters');
  const written = list?.children.filter((child) => child.type !== 'variadic_parameter') ?? [];
  const isVariadic = list !== undefined && hasToken(list, '...', list.last - 1);
  const hasPrototype = analysis.isCxx || analysis.dialect.version >= 2023 || written.length > 0 || isVariadic;
  if (!hasPrototype || written[0]?.type === 'identifier') {
    return { kind: 'function', result, parameters: undefined, isVariadic: false };
  }
  // Most functions are asked for their result alone, and each parameter may mean parsing another declaration.
  const parameters = new Lazy(() =>
    written
      .filter((each) => each.type !== 'variadic_parameter_declaration')
      .map((each) => adjustedParameter(typeOfDescriptor(each, analysis)))
      .filter((type) => type.kind !== 'void'),
  );
  return {
    kind: 'function',
    result,
    isVariadic,
    get parameters(): readonly Type[] {
      return parameters.value;
    },
  };
}

export function derive(base: Type, declarator: SyntaxNode | undefined, analysis: Analysis): Type {
  let type = base;
  for (; declarator && isDeclarator(declarator); declarator = innerDeclarator(declarator)) {
    const form = declarator.type;
    if (form.includes('pointer')) type = pointerType(type, declarator, analysis);
    else if (form.includes('function')) type = functionType(type, declarator, analysis);
    else if (form.includes('array')) type = { kind: 'array', element: type, length: arrayLength(declarator, analysis) };
    else if (form.includes('reference')) type = { kind: 'reference', referent: withoutReference(type) };
  }
  return type;
}

export function declaredType(owner: SyntaxNode, declarator: SyntaxNode | undefined, analysis: Analysis): Type {
  const base = reshaped(baseTypeOf(owner, analysis), annotationsOf(owner, declarator), owner, analysis);
  return derive(base, declarator, analysis);
}

/** The type of a type name or of a parameter as it is written. */
export const typeOfDescriptor = memoised(
  (node: SyntaxNode, analysis: Analysis): Type => declaredType(node, node.child('declarator'), analysis),
  UNKNOWN,
);
