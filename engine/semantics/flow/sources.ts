// Carries a trail on beyond its function: to every store into a member or a static variable, and to the calls that
// hand a callback its argument. Those are sought in the file of the use, the file of the declaration and the main file.
import type { Token } from '../../preprocess/token.ts';
import type { SourceFile } from '../../source/source-file.ts';
import type { Declaration, SyntaxNode } from '../../syntax/tree.ts';
import type { Analysis } from '../analysis.ts';
import { integerOf } from '../constants.ts';
import { castAround, destinationOf, userOf } from '../conversions.ts';
import { typeOfDescriptor } from '../declared-types.ts';
import { entityOfDeclarator, initializerOf, soleInitializer, storageOf, typeOfEntity } from '../entities.ts';
import { referentOf, valueTypeOf } from '../expression-types.ts';
import { memoised, memoisedOnSyntax } from '../memo.ts';
import { argumentsOf, calleeName, declaredName, operatorOf, parametersOf } from '../nodes.ts';
import { recordOfSpecifier } from '../records.ts';
import type { Entity } from '../scopes.ts';
import { append } from '../../source/tables.ts';
import { pointerTo, VOID } from '../types.ts';
import type { Type } from '../types.ts';
import { recallFrom, type Noted } from '../variance.ts';
import { escapesAt, localNamed, localOfEntity, storeInto } from './locals.ts';
import { handedOver, holdingAt, originOf } from './origins.ts';
import type { Origin } from './origins.ts';
import { argumentStep, storeStep } from './steps.ts';

/** The variables and operators that a trail has gone through. */
type Passed = ReadonlySet<Entity | SyntaxNode>;

const MAX_HOPS = 4;
const LOW_BITS = 0xffffn;
const MAX_SOURCES = 64;
/** Where the argument stands in calls that take other `void *` arguments too, or that may not be declared. */
const ARGUMENT_POSITIONS: readonly (readonly [RegExp, number])[] = [
  [/^(pthread_create|CreateThread|_beginthreadex|xTaskCreate\w*)$/, 3],
  [/^(thrd_create|_beginthread)$/, 2],
];

/** False for a C function with no `= {` and no `{ .`, which is cheaper to tell than to parse it. */
const hasBracedInitializer = memoised(({ tokens, isFunctionDefinition }: Declaration, { isCxx }: Analysis): boolean => {
  const opensList = ({ text }: Token, at: number): boolean =>
    text === '{' && (tokens[at - 1]?.text === '=' || tokens[at + 1]?.text === '.');
  return isCxx || !isFunctionDefinition || tokens.some(opensList);
}, false);

/** `spellings` has a list for each name, as `TranslationUnit.mentioning` takes them. */
function rootsMentioning(
  spellings: readonly (readonly string[])[],
  near: readonly SyntaxNode[],
  analysis: Analysis,
  isWanted: (declaration: Declaration, analysis: Analysis) => boolean = (): boolean => true,
): SyntaxNode[] {
  const { unit } = analysis;
  const inOrder = (find: (spelling: string) => readonly Declaration[]): Declaration[] =>
    spellings.flatMap((forms) => forms.flatMap(find).sort((a, b) => unit.compare(a, b)));
  const paths = new Set(near.map(({ tree }) => tree.declaration.file.path));
  const declarations = new Set([
    ...[...paths].flatMap((path) => inOrder((spelling) => unit.mentioning(spelling, path))),
    ...inOrder((spelling) => unit.mentioningAtEnd(spelling)),
  ]);
  return [...declarations].filter((each) => isWanted(each, analysis)).map((each) => unit.treeOf(each).root);
}

function calledOrNot(name: string): string[] {
  return [name, `${name}(`];
}

const namesIn = memoisedOnSyntax((root: SyntaxNode): ReadonlyMap<string, readonly SyntaxNode[]> => {
  const byName = new Map<string, SyntaxNode[]>();
  for (const name of [...root.descendants('identifier'), ...root.descendants('field_identifier')]) {
    if (name.field !== 'declarator') append(byName, name.text, name);
  }
  return byName;
});

/** The elements of a declaration's braced initializers, by the part that they set. */
const elementsIn = memoised((root: SyntaxNode, analysis: Analysis): ReadonlyMap<unknown, readonly SyntaxNode[]> => {
  const bySlot = new Map<unknown, SyntaxNode[]>();
  for (const element of root.descendants('initializer_list').flatMap(({ children }) => children)) {
    const value = element.type === 'initializer_pair' ? element.child('value') : element;
    const slot = value && destinationOf(value, analysis)?.slot;
    if (value && slot && 'name' in slot) append(bySlot, slot, value);
  }
  return bySlot;
}, new Map());

/** With fewer `spellings`, some mentions may be left out. */
export function mentionsOf(
  entity: Entity,
  near: SyntaxNode,
  analysis: Analysis,
  spellings = calledOrNot(entity.name),
): SyntaxNode[] {
  const roots = rootsMentioning([spellings], [near, ...entity.bindings.map(({ owner }) => owner)], analysis);
  const isAlike = (other: Entity | undefined): boolean => other?.bindings[0]?.nameNode === entity.bindings[0]?.nameNode;
  return roots
    .flatMap((root) => namesIn(root).get(entity.name) ?? [])
    .map((name) =>
      name.field === 'field' || name.parent?.type === 'qualified_identifier' ? (name.parent ?? name) : name,
    )
    .filter((node) => node.parent?.type === 'field_initializer' || isAlike(referentOf(node, analysis)?.entity));
}

/** The elements of braced initializers that set a member, with or without a designator. */
export function initializersOfMember(entity: Entity, near: SyntaxNode, analysis: Analysis): SyntaxNode[] {
  const specifier = entity.bindings[0]?.owner.parent?.parent;
  if (!specifier) return [];
  const { definition } = recordOfSpecifier(specifier, analysis);
  const field = definition.body()?.fields.find(({ name }) => name === entity.name);
  const typedefs = specifier.parent?.childrenIn('declarator').flatMap((each) => declaredName(each)?.text ?? []) ?? [];
  const roots = rootsMentioning(
    [entity.name, definition.name ?? '', ...typedefs].map(calledOrNot),
    [near, specifier],
    analysis,
    hasBracedInitializer,
  );
  return roots.flatMap((root) => elementsIn(root, analysis).get(field) ?? []);
}

function isNull(value: SyntaxNode, analysis: Analysis): boolean {
  return integerOf(value, analysis) === 0n;
}

const storedByUse = memoised((): Map<SourceFile, Noted<readonly Origin[] | undefined>> => new Map(), new Map());

/** What is stored into a member or a static variable; undefined if it may also change in other ways. */
function storedInto(entity: Entity, near: SyntaxNode, analysis: Analysis): readonly Origin[] | undefined {
  const [binding] = entity.bindings;
  if (!binding) return undefined;
  const isMember = storageOf(binding, analysis) === 'member';
  const values = entity.bindings.flatMap((each) => soleInitializer(initializerOf(each)) ?? []);
  if (isMember) values.push(...initializersOfMember(entity, near, analysis));
  for (const mention of mentionsOf(entity, near, analysis)) {
    const store = storeInto(mention);
    const initialized =
      mention.parent?.type === 'field_initializer' ? soleInitializer(mention.parent.children[1]) : undefined;
    if (escapesAt(mention, analysis) || (store && store.operator !== '=')) return undefined;
    const value = initialized ?? store?.value;
    if (value) values.push(value);
  }
  const type = typeOfEntity(entity, analysis);
  return values
    .filter((value) => !isNull(value, analysis))
    .map((value) => handedOver(value, type, storeStep(userOf(value) ?? value, binding.nameNode), analysis));
}

function isVoidPointer(type: Type | undefined): boolean {
  return type?.kind === 'pointer' && type.pointee.kind === 'void';
}

function isFunctionPointer(type: Type): boolean {
  return type.kind === 'pointer' && type.pointee.kind === 'function';
}

/** The `void *` that a call passes along with a function. */
function argumentBeside(
  callback: SyntaxNode,
  call: SyntaxNode,
  isOnlyPointer: boolean,
  analysis: Analysis,
): SyntaxNode | undefined {
  const given = argumentsOf(call);
  const position = ARGUMENT_POSITIONS.find(([names]) => names.test(calleeName(call) ?? ''))?.[1];
  if (position !== undefined) return given[position];
  const isUntyped = (argument: SyntaxNode): boolean => {
    const wanted = destinationOf(argument, analysis)?.type;
    return isVoidPointer(wanted?.kind === 'unknown' ? valueTypeOf(argument, analysis) : wanted);
  };
  const at = given.findIndex((argument) => argument.contains(callback));
  const next = given
    .slice(at + 1)
    .find((argument) => isUntyped(argument) || isFunctionPointer(valueTypeOf(argument, analysis)));
  if (next && !isFunctionPointer(valueTypeOf(next, analysis))) return next;
  const untyped = given.filter(isUntyped);
  return isOnlyPointer && !next && untyped.length === 1 ? untyped[0] : undefined;
}

/** The call that a function is an argument of, through casts and `&` or `+`. */
function callPassing(mention: SyntaxNode, analysis: Analysis): SyntaxNode | undefined {
  const user = userOf(mention);
  if (user && (castAround(mention, analysis) || ['&', '+'].includes(operatorOf(user))))
    return callPassing(user, analysis);
  return user?.type === 'call_expression' && !user.child('function')?.contains(mention) ? user : undefined;
}

/** What callers hand to a callback through its last `void *` parameter. */
const handedToCallback = memoised((parameter: Entity, analysis: Analysis): readonly Origin[] | undefined => {
  const callback = localOfEntity(parameter, analysis)?.function;
  const declarator = callback?.child('declarator');
  const untyped = parametersOf(declarator).filter((each) => isVoidPointer(typeOfDescriptor(each, analysis)));
  if (!callback || !declarator || untyped.at(-1) !== parameter.bindings[0]?.owner) return undefined;
  const name = declaredName(declarator);
  const entity = name && (referentOf(name, analysis)?.entity ?? entityOfDeclarator(declarator, analysis));
  const mentions =
    callback.type === 'lambda_expression'
      ? [callback]
      : entity && mentionsOf(entity, declarator, analysis, [entity.name]);
  return mentions?.flatMap((mention) => {
    const call = callPassing(mention, analysis);
    const argument = call && argumentBeside(mention, call, untyped.length === 1, analysis);
    if (!argument || (isNull(argument, analysis) && valueTypeOf(argument, analysis).kind !== 'unknown')) return [];
    const step = argumentStep(argument, entity?.name ?? calleeName(call) ?? '');
    return [{ ...handedOver(argument, pointerTo(VOID), step, analysis), isCallbackArgument: true }];
  });
}, undefined);

/** What may have been in the variable or member where a trail ends. */
function earlierOrigins(end: SyntaxNode, analysis: Analysis): readonly Origin[] | undefined {
  const entity = referentOf(end, analysis)?.entity;
  if (entity?.kind !== 'variable') return undefined;
  const local = localNamed(end, analysis);
  if (!local) {
    return recallFrom(storedByUse(entity, analysis), end.tree.declaration.file, () =>
      storedInto(entity, end, analysis),
    );
  }
  const holding = holdingAt(end, analysis);
  if (!holding || holding.moves.length > 0) return undefined;
  if (holding.fresh.length === 1 && holding.fresh[0] === local.entry) {
    return isVoidPointer(valueTypeOf(end, analysis)) ? handedToCallback(entity, analysis) : undefined;
  }
  const values = holding.fresh.filter(({ value }) => !value || !isNull(value, analysis));
  const origins = values.flatMap(({ name, value }) =>
    value ? [handedOver(value, valueTypeOf(end, analysis), storeStep(name), analysis)] : [],
  );
  return origins.length === values.length ? origins : undefined;
}

/** The operand of `n + 4` or `n & ~7`: an integer that a constant changes only in its low bits. */
function adjustedOperand(node: SyntaxNode, analysis: Analysis): SyntaxNode | undefined {
  const right = node.type === 'binary_expression' ? node.child('right') : undefined;
  const amount = right && integerOf(right, analysis);
  if (amount === undefined) return undefined;
  const keepsHighBits = operatorOf(node) === '&' && (amount < 0n || amount > LOW_BITS);
  const isSmallStep = ['+', '-', '|'].includes(operatorOf(node)) && amount >= 0n && amount <= LOW_BITS;
  return keepsHighBits || isSmallStep ? node.child('left') : undefined;
}

/** The sources behind an operator: both sides of `?:`, and the address that an adjusted integer stands for. */
function behindOperator(node: SyntaxNode, passed: Passed, analysis: Analysis): readonly Origin[] {
  const behind = (operand: SyntaxNode): readonly Origin[] =>
    extend(originOf(operand, analysis), new Set([...passed, node]), analysis);
  if (node.type === 'conditional_expression') {
    const sides = [node.child('consequence') ?? node.child('condition'), node.child('alternative')];
    return sides.flatMap((side) => (side && !isNull(side, analysis) ? behind(side) : []));
  }
  const operand = adjustedOperand(node, analysis);
  const sources = operand ? behind(operand) : [];
  return sources.every(({ type }) => type.kind === 'pointer')
    ? sources.map((each) => ({ ...each, isDisplaced: true }))
    : [];
}

function behindVariable(entity: Entity, node: SyntaxNode, passed: Passed, analysis: Analysis): readonly Origin[] {
  const earlier = passed.has(entity) ? undefined : earlierOrigins(node, analysis);
  if (!earlier || earlier.length > MAX_SOURCES) return [];
  return earlier.flatMap((each) => extend(each, new Set([...passed, entity]), analysis));
}

function extend(origin: Origin, passed: Passed, analysis: Analysis): readonly Origin[] {
  const { node, isAddress } = origin;
  if (isAddress) return [origin];
  const entity = referentOf(node, analysis)?.entity;
  // A copy from one object's member to another's brings nothing new.
  if (entity && passed.has(entity) && !localNamed(node, analysis)) return [];
  if (passed.size >= MAX_HOPS || passed.has(node)) return [origin];
  const sources = entity ? behindVariable(entity, node, passed, analysis) : behindOperator(node, passed, analysis);
  if (sources.length === 0) return [origin];
  return sources.map((source) => ({
    ...source,
    conversions: [...source.conversions, ...origin.conversions],
    steps: [...source.steps, ...origin.steps],
    offsets: [...source.offsets, ...origin.offsets],
    isDisplaced: source.isDisplaced || origin.isDisplaced,
    isCallbackArgument: source.isCallbackArgument || origin.isCallbackArgument,
  }));
}

/** Every place in the translation unit where a value may have been made, null pointers aside. Never empty. */
export const sourcesOf = memoised(
  (node: SyntaxNode, analysis: Analysis): readonly Origin[] => extend(originOf(node, analysis), new Set(), analysis),
  [],
);
