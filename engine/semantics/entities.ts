// What is known of a declared thing: its type, its storage, its initializer and its definition.
import type { Annotation, SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { annotationsOf, hasAnnotation, requestedAlignment } from './attributes.ts';
import { addBindings, templateParametersOf } from './bindings.ts';
import type { Binding } from './bindings.ts';
import { smallIntegerOf } from './constants.ts';
import { adjustedParameter, declaredType, derive, typeOfDescriptor } from './declared-types.ts';
import { enumeratorType, enumOfSpecifier } from './enums.ts';
import { typeOf } from './expression-types.ts';
import { initializedLength } from './initializers.ts';
import { memoised, memoisedOnSyntax } from './memo.ts';
import { lookUpInRecord, resolve } from './names.ts';
import { declaredName, enclosingFunction, hasToken, isDeclarator, nearestDerivation, nextSibling } from './nodes.ts';
import { recordOfSpecifier } from './records.ts';
import { bindingsIn } from './scopes.ts';
import type { Entity } from './scopes.ts';
import { isDeduced, qualifiersOf, specifiersOf } from './specifiers.ts';
import { parameterType, seenThrough } from './templates.ts';
import { decayed, pointeeOf, qualified } from './type-relations.ts';
import { amended, UNKNOWN } from './types.ts';
import type { Type } from './types.ts';

export type Storage = 'automatic' | 'parameter' | 'static' | 'thread' | 'member' | 'template-parameter';

export function storageOf({ owner, declarator }: Binding, analysis: Analysis): Storage {
  const holder = owner.parent?.type;
  if (holder === 'template_parameter_list') return 'template-parameter';
  if (holder === 'parameter_list' || holder === 'function_definition') return 'parameter';
  const { words, annotations } = specifiersOf(owner);
  if (words.has('thread_local') || words.has('thread') || hasAnnotation(annotations, 'thread')) return 'thread';
  if (words.has('static') || words.has('extern')) return 'static';
  if (holder === 'field_declaration_list') return 'member';
  const { language } = analysis.dialect;
  // In OpenCL C the space before a `*` is that of the object pointed to.
  const isPointee =
    language === 'opencl' &&
    declarator !== undefined &&
    hasToken(declarator, '*', declarator.first, declaredName(declarator)?.first);
  const livesOnDevice = language !== 'c' && !isPointee && (words.has('constant') || words.has('shared'));
  return enclosingFunction(owner) && !livesOnDevice ? 'automatic' : 'static';
}

export function initializerOf({ owner, declarator }: Binding): SyntaxNode | undefined {
  if (owner.type === 'lambda_capture_initializer') return owner.child('right');
  if (declarator?.type === 'init_declarator') return declarator.child('value');
  if (owner.type === 'declaration') return owner.child('value');
  const next = declarator && owner.type === 'field_declaration' ? nextSibling(declarator) : undefined;
  return next?.field === 'default_value' ? next : undefined;
}

/** The one expression in `x`, `(x)` or `{x}` as an initializer of a scalar. */
export function soleInitializer(initializer: SyntaxNode | undefined): SyntaxNode | undefined {
  if (initializer?.type !== 'initializer_list' && initializer?.type !== 'argument_list') return initializer;
  return initializer.children.length === 1 ? soleInitializer(initializer.children[0]) : undefined;
}

/** What a range-based `for` takes from an array or a container. */
function elementOfRange(range: Type, analysis: Analysis): Type {
  if (range.kind !== 'record') return pointeeOf(range);
  const member = lookUpInRecord(range, 'value_type', 'ordinary', analysis);
  if (member?.entity.kind !== 'typedef') return UNKNOWN;
  return qualified(seenThrough(typeOfEntity(member.entity, analysis), member.within), { isConst: range.isConst });
}

/** The result of a function declared `auto`, by its first `return`. */
function deducedResult({ owner, declarator }: Binding, analysis: Analysis): Type {
  const isPlain = declarator?.type === 'function_declarator' && owner.child('type')?.text === 'auto';
  const returns = isPlain && !templateParametersOf(owner) ? (owner.child('body')?.children ?? []) : [];
  const value = returns.find((statement) => statement.type === 'return_statement')?.children[0];
  return value ? decayed(typeOf(value, analysis)) : UNKNOWN;
}

function deducedType(binding: Binding, analysis: Analysis): Type {
  const { owner, declarator } = binding;
  const initializer = initializerOf(binding);
  const range = owner.type === 'for_range_loop' ? owner.child('right') : undefined;
  const isList = initializer?.type === 'initializer_list' && owner.tree.tokens[initializer.first - 1]?.text === '=';
  const value = isList ? undefined : soleInitializer(initializer);
  const given = range ? elementOfRange(typeOf(range, analysis), analysis) : value ? typeOf(value, analysis) : UNKNOWN;
  const form = nearestDerivation(declarator)?.type;
  if (form === 'function_declarator') return derive(deducedResult(binding, analysis), declarator, analysis);
  const qualifiers = qualifiersOf(owner, analysis);
  if (form === 'reference_declarator') return { kind: 'reference', referent: qualified(given, qualifiers) };
  if (form === undefined) return qualified(decayed(given), qualifiers);
  const isSinglePointer = form === 'pointer_declarator' && declarator?.descendants(form).length === 1;
  return isSinglePointer ? derive(qualified(pointeeOf(given), qualifiers), declarator, analysis) : decayed(given);
}

function typedefType(binding: Binding, analysis: Analysis): Type {
  const { owner, declarator, name } = binding;
  if (owner.type.endsWith('parameter_declaration')) return { ...parameterType(owner), aliases: [name] };
  const aliased = owner.type === 'alias_declaration' ? owner.child('type') : undefined;
  const type = aliased ? typeOfDescriptor(aliased, analysis) : declaredType(owner, declarator, analysis);
  const alignment = requestedAlignment(annotationsOf(owner, declarator), owner, analysis);
  const aliases = [name, ...(type.aliases ?? [])];
  return amended(type, alignment === undefined ? { aliases } : { aliases, alignment });
}

function objectType(binding: Binding, analysis: Analysis): Type {
  const { owner, declarator } = binding;
  if (owner.type === 'identifier') return analysis.basic.int;
  if (owner.type === 'structured_binding_declarator') return UNKNOWN;
  const isCapture = owner.type === 'lambda_capture_initializer';
  const isInferred = isCapture || isDeduced(owner, analysis);
  const written = isInferred ? deducedType(binding, analysis) : declaredType(owner, declarator, analysis);
  if (binding.kind === 'function') return written;
  if (storageOf(binding, analysis) === 'parameter') return adjustedParameter(written);
  const type = qualified(written, { isConst: specifiersOf(owner).words.has('constexpr') });
  const initializer = type.kind === 'array' && type.length === 'unspecified' ? initializerOf(binding) : undefined;
  if (type.kind !== 'array' || !initializer) return type;
  return { ...type, aliases: undefined, length: initializedLength(initializer, type, analysis) ?? 'unknown' };
}

export const typeOfBinding = memoised((binding: Binding, analysis: Analysis): Type => {
  switch (binding.kind) {
    case 'variable':
    case 'function':
      return objectType(binding, analysis);
    case 'typedef':
      return typedefType(binding, analysis);
    case 'enumerator':
      return enumeratorType(binding.owner, analysis);
    case 'tag':
      return (binding.owner.type === 'enum_specifier' ? enumOfSpecifier : recordOfSpecifier)(binding.owner, analysis);
    default:
      return UNKNOWN;
  }
}, UNKNOWN);

function isIncomplete(type: Type): boolean {
  if (type.kind === 'array') return type.length === 'unspecified';
  return type.kind === 'unknown' || (type.kind === 'function' && !type.parameters);
}

/** The most complete type among an entity's declarations. For overloads, that of the first. */
export function typeOfEntity({ bindings }: Entity, analysis: Analysis): Type {
  if (bindings.length === 1) return typeOfBinding(bindings[0] as Binding, analysis);
  let type: Type = UNKNOWN;
  for (const binding of bindings) {
    if (!isIncomplete(type)) break;
    const declared = typeOfBinding(binding, analysis);
    if (declared.kind !== 'unknown' || type.kind === 'unknown') type = declared;
  }
  return type;
}

/** Undefined for anything but a bit-field, and null where the width is not known. */
export function bitWidthOf({ owner, declarator }: Binding, analysis: Analysis): number | null | undefined {
  const clause = declarator && owner.type === 'field_declaration' ? nextSibling(declarator) : undefined;
  return clause?.type === 'bitfield_clause' ? widthInClause(clause, analysis) : undefined;
}

export function widthInClause(clause: SyntaxNode, analysis: Analysis): number | null {
  return (clause.children[0] && smallIntegerOf(clause.children[0], analysis)) ?? null;
}

/** The attributes and vendor keywords on any of an entity's declarations, each with the node that carries it. */
export function annotationsOfEntity(entity: Entity): { readonly annotation: Annotation; readonly owner: SyntaxNode }[] {
  return entity.bindings.flatMap(({ owner, declarator }) =>
    annotationsOf(owner, declarator).map((annotation) => ({ annotation, owner })),
  );
}

/** Whether any declaration has a keyword or attribute: `static`, `constexpr`, `dllimport`, `device`. */
export function isDeclaredWith(entity: Entity, word: string): boolean {
  return entity.bindings.some(
    ({ owner, declarator }) =>
      specifiersOf(owner).words.has(word) || hasAnnotation(annotationsOf(owner, declarator), word),
  );
}

/** The declaration that gives a variable its storage, if the unit has it. */
export function variableDefinition(entity: Entity): Binding | undefined {
  const defines = ({ owner }: Binding): boolean => !specifiersOf(owner).words.has('extern');
  return entity.bindings.find((binding) => initializerOf(binding)) ?? entity.bindings.find(defines);
}

/** The `function_definition` of a C function, or of a C++ one that is not overloaded. */
export const functionDefinition = memoised((entity: Entity, analysis: Analysis): SyntaxNode | undefined => {
  const isDefinition = ({ owner }: Binding): boolean => owner.type === 'function_definition';
  const candidates = analysis.isCxx
    ? entity.bindings
    : analysis.unit.named(entity.name).flatMap((declaration) => bindingsIn(declaration, entity.name, analysis));
  const definitions = candidates.filter(isDefinition);
  return definitions.length === 1 && definitions[0]?.owner.child('body') ? definitions[0].owner : undefined;
}, undefined);

const bindingsMadeBy = memoisedOnSyntax((owner: SyntaxNode, { isCxx }: Analysis): ReadonlyMap<unknown, Binding> => {
  const bindings: Binding[] = [];
  addBindings(owner, isCxx, bindings);
  return new Map(bindings.map((binding) => [binding.declarator, binding]));
});

/** What a declarator, or any part of one, declares. */
export function bindingOfDeclarator(part: SyntaxNode, analysis: Analysis): Binding | undefined {
  let declarator = part;
  while (
    declarator.parent &&
    isDeclarator(declarator.parent) &&
    declarator.field !== 'size' &&
    declarator.field !== 'value'
  ) {
    declarator = declarator.parent;
  }
  return declarator.parent && bindingsMadeBy(declarator.parent, analysis).get(declarator);
}

/** The entity that a declarator declares, with its other declarations. */
export const entityOfDeclarator = memoised((part: SyntaxNode, analysis: Analysis): Entity | undefined => {
  const binding = bindingOfDeclarator(part, analysis);
  if (!binding) return undefined;
  const isMemberInC = !analysis.isCxx && binding.owner.type === 'field_declaration';
  const entity = isMemberInC ? undefined : resolve(binding.nameNode, analysis)?.entity;
  if (entity?.bindings.some(({ nameNode }) => nameNode === binding.nameNode)) return entity;
  const earlier = binding.nameNode.type === 'qualified_identifier' ? (entity?.bindings ?? []) : [];
  return { kind: binding.kind, name: binding.name, bindings: [...earlier, binding] };
}, undefined);
