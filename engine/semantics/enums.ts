import type { SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { hasAnnotation } from './attributes.ts';
import { maxOf, minOf, wrap } from './basic-types.ts';
import { isScopedEnum } from './bindings.ts';
import { integerOf } from './constants.ts';
import { valueTypeOf } from './expression-types.ts';
import { memoised } from './memo.ts';
import { resolveAs } from './names.ts';
import { unqualified } from './nodes.ts';
import { annotationsOfTag, definingSpecifier } from './records.ts';
import { typeOfSpecifier } from './specifiers.ts';
import { asInteger } from './type-relations.ts';
import { UNKNOWN } from './types.ts';
import type { EnumDefinition, IntegerType, Type } from './types.ts';
import { circular, currentTarget, forCurrentTarget, noting, recall, type Noted, type TargetSet } from './variance.ts';

interface DeclaredEnum extends EnumDefinition {
  readonly list: SyntaxNode | undefined;
}

export function enumeratorListOf(definition: EnumDefinition): SyntaxNode | undefined {
  return (definition as DeclaredEnum).list;
}

function namedBase(specifier: SyntaxNode): SyntaxNode | undefined {
  return specifier.child('base') ?? specifier.child('underlying_type');
}

const underlyingOf = memoised((specifier: SyntaxNode, analysis: Analysis): IntegerType | undefined => {
  const base = namedBase(specifier);
  if (base) return asInteger(typeOfSpecifier(base, analysis));
  if (isScopedEnum(specifier)) return analysis.basic.int;
  const list = specifier.child('body');
  if (!list) return undefined;
  let [min, max] = [0n, 0n];
  for (const enumerator of list.children) {
    const value = enumeratorValue(enumerator, analysis);
    if (value === undefined) return undefined;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return analysis.basic.enumUnderlying(min, max, hasAnnotation(annotationsOfTag(specifier, list), 'packed'));
}, undefined);

const enumDefinedBy = memoised((specifier: SyntaxNode, analysis: Analysis): Type => {
  const name = specifier.child('name');
  const isScoped = isScopedEnum(specifier);
  const definition: DeclaredEnum = {
    name: name && unqualified(name).text,
    isScoped,
    isFixed: isScoped || namedBase(specifier) !== undefined,
    list: specifier.child('body'),
    underlying: () => underlyingOf(specifier, analysis),
  };
  return { kind: 'enum', definition };
}, UNKNOWN);

export function enumOfSpecifier(specifier: SyntaxNode, analysis: Analysis): Type {
  const name = specifier.child('body') ? undefined : specifier.child('name');
  const tag = name && resolveAs(name, 'tag', analysis)?.entity;
  const defining = definingSpecifier(tag) ?? tag?.bindings[0]?.owner ?? specifier;
  return defining.type === 'enum_specifier' ? enumDefinedBy(defining, analysis) : UNKNOWN;
}

const BEING_WORKED_OUT = circular<bigint | undefined>(undefined);

interface Progress {
  readonly values: Map<SyntaxNode, Noted<bigint | undefined>>;
  /** By target, how many enumerators it has gone through. */
  readonly counts: Map<TargetSet, number>;
}

const progressIn = memoised((): Progress | undefined => ({ values: new Map(), counts: new Map() }), undefined);

/** Works through the list in order, so that a long one that builds on itself needs no deep recursion. */
export function enumeratorValue(enumerator: SyntaxNode, analysis: Analysis): bigint | undefined {
  const list = enumerator.parent;
  if (!list?.parent) return undefined;
  const specifier = list.parent;
  const { values, counts } = progressIn(list, analysis) as Progress;
  const known = (each: SyntaxNode | undefined): Noted<bigint | undefined> | undefined =>
    each && forCurrentTarget(values.get(each));
  while (!known(enumerator)) {
    const count = counts.get(currentTarget()) ?? 0;
    const next = list.children[count];
    if (!next) break;
    counts.set(currentTarget(), count + 1);
    if (known(next)) continue;
    const earlier = values.get(next);
    values.set(next, BEING_WORKED_OUT);
    values.set(
      next,
      noting(() => valueAfter(known(list.children[count - 1]), next, specifier, analysis), earlier),
    );
  }
  return recall(known(enumerator) ?? BEING_WORKED_OUT);
}

function valueAfter(
  previous: Noted<bigint | undefined> | undefined,
  enumerator: SyntaxNode,
  specifier: SyntaxNode,
  analysis: Analysis,
): bigint | undefined {
  const base = namedBase(specifier) && underlyingOf(specifier, analysis);
  const written = enumerator.child('value');
  const last = written ? undefined : previous ? recall(previous) : -1n;
  const value = written ? integerOf(written, analysis) : last === undefined ? undefined : last + 1n;
  if (value === undefined) return undefined;
  const wrapped = wrap(value, base ?? analysis.basic.int);
  return base || (wrapped !== value && analysis.target.enums === 'int') ? wrapped : value;
}

export function enumeratorType(enumerator: SyntaxNode, analysis: Analysis): Type {
  const specifier = enumerator.parent?.parent;
  if (!specifier) return UNKNOWN;
  if (analysis.isCxx || namedBase(specifier)) return enumDefinedBy(specifier, analysis);
  const { int } = analysis.basic;
  const value = enumeratorValue(enumerator, analysis);
  if (value === undefined || (value >= minOf(int) && value <= maxOf(int))) return int;
  const written = enumerator.child('value');
  return underlyingOf(specifier, analysis) ?? (written ? valueTypeOf(written, analysis) : UNKNOWN);
}

/** Inside its own list, an enumerator does not have the enum's type yet. */
export function typeWithinList(enumerator: SyntaxNode, analysis: Analysis): Type {
  const specifier = enumerator.parent?.parent;
  if (specifier && (namedBase(specifier) || isScopedEnum(specifier)))
    return underlyingOf(specifier, analysis) ?? UNKNOWN;
  const { int } = analysis.basic;
  const written = enumerator.child('value');
  const value = enumeratorValue(enumerator, analysis);
  const fitsInt = value !== undefined && value >= minOf(int) && value <= maxOf(int);
  if (fitsInt && (!analysis.isCxx || !written)) return int;
  return written ? valueTypeOf(written, analysis) : UNKNOWN;
}
