// Questions about types, and new types from old ones, that need no target.
import { amended, pointerTo, UNKNOWN } from './types.ts';
import type { AddressSpace, IntegerType, Type } from './types.ts';

export interface Qualifiers {
  isConst?: boolean;
  isVolatile?: boolean;
  isAtomic?: boolean;
  space?: AddressSpace;
  hasUnknownQualifiers?: boolean;
}

export function qualified(type: Type, qualifiers: Qualifiers): Type {
  const { isConst, isVolatile, isAtomic, space, hasUnknownQualifiers } = qualifiers;
  if (!isConst && !isVolatile && !isAtomic && !space && !hasUnknownQualifiers) return type;
  if (type.kind === 'array') return { ...type, element: qualified(type.element, qualifiers) };
  if (type.kind === 'reference' || type.kind === 'function') return type;
  return amended(type, {
    isConst: isConst || type.isConst,
    isVolatile: isVolatile || type.isVolatile,
    isAtomic: isAtomic || type.isAtomic,
    space: space ?? type.space,
    hasUnknownQualifiers: hasUnknownQualifiers || type.hasUnknownQualifiers,
  });
}

export function withoutQualifiers(type: Type): Type {
  if (!type.isConst && !type.isVolatile && !type.isAtomic && !type.space) return type;
  return amended(type, { isConst: false, isVolatile: false, isAtomic: false, space: undefined });
}

export function withoutReference(type: Type): Type {
  return type.kind === 'reference' ? type.referent : type;
}

/** The type of a value read from an object of this type. */
export function decayed(type: Type): Type {
  if (type.kind === 'array') return pointerTo(type.element);
  if (type.kind === 'function') return pointerTo(type);
  return withoutQualifiers(type);
}

export function innermostElement(type: Type): Type {
  while (type.kind === 'array') type = type.element;
  return type;
}

export function pointeeOf(type: Type): Type {
  if (type.kind === 'pointer') return type.pointee;
  return type.kind === 'array' ? type.element : UNKNOWN;
}

export function isIntegral(type: Type): boolean {
  return type.kind === 'integer' || type.kind === 'enum';
}

export function isArithmetic(type: Type): boolean {
  return isIntegral(type) || type.kind === 'float';
}

export function isBool(type: Type): boolean {
  return type.kind === 'integer' && type.rank === 'bool';
}

/** The types through which any object may be read: the three `char`s and `std::byte`. */
export function isCharacter(type: Type): boolean {
  if (type.kind === 'enum') return type.definition.name === 'byte' && type.definition.isScoped;
  return type.kind === 'integer' && type.rank === 'char';
}

/** The integer type itself, or the one behind an enum. */
export function asInteger(type: Type): IntegerType | undefined {
  if (type.kind === 'enum') return type.definition.underlying();
  return type.kind === 'integer' ? type : undefined;
}

export function allTrue(answers: readonly (boolean | undefined)[]): boolean | undefined {
  if (answers.includes(false)) return false;
  return answers.includes(undefined) ? undefined : true;
}

export function anyTrue(answers: readonly (boolean | undefined)[]): boolean | undefined {
  if (answers.includes(true)) return true;
  return answers.includes(undefined) ? undefined : false;
}

export function haveOneRank(a: IntegerType, b: IntegerType): boolean {
  return a.rank === b.rank && (a.rank !== '_BitInt' || a.bits === b.bits);
}

function sameQualified(a: Type, b: Type): boolean | undefined {
  const same = sameType(a, b);
  return same && !a.isConst === !b.isConst && !a.isVolatile === !b.isVolatile;
}

/** Whether two types are compatible, their own qualifiers aside. */
export function sameType(a: Type, b: Type): boolean | undefined {
  if (a.kind === 'unknown' || b.kind === 'unknown') return undefined;
  switch (a.kind) {
    case 'void':
      return b.kind === 'void';
    case 'integer':
      return (
        b.kind === 'integer' &&
        haveOneRank(a, b) &&
        a.distinct === b.distinct &&
        (a.distinct !== undefined || a.signed === b.signed)
      );
    case 'float':
      return b.kind === 'float' && a.rank === b.rank && !a.isComplex === !b.isComplex;
    case 'enum':
      return b.kind === 'enum' && a.definition === b.definition;
    case 'pointer':
      return b.kind === 'pointer' && sameQualified(a.pointee, b.pointee);
    case 'reference':
      return b.kind === 'reference' && sameQualified(a.referent, b.referent);
    case 'array':
      if (b.kind !== 'array') return false;
      if (typeof a.length === 'number' && typeof b.length === 'number' && a.length !== b.length) return false;
      return sameType(a.element, b.element);
    case 'function':
      if (b.kind !== 'function') return false;
      if (!a.parameters || !b.parameters) return sameType(a.result, b.result);
      return allTrue([
        sameType(a.result, b.result),
        a.isVariadic === b.isVariadic,
        sameList(a.parameters, b.parameters),
      ]);
    case 'record':
      if (b.kind !== 'record' || a.definition !== b.definition) return false;
      return a.templateArguments && b.templateArguments ? sameList(a.templateArguments, b.templateArguments) : true;
    case 'vector':
      return b.kind === 'vector' && a.length === b.length && sameType(a.element, b.element);
    case 'opaque':
      return b.kind === 'opaque' && a.name === b.name;
  }
}

export function sameList(a: readonly Type[], b: readonly Type[]): boolean | undefined {
  return a.length === b.length && allTrue(a.map((type, at) => sameType(type, b[at] ?? UNKNOWN)));
}
