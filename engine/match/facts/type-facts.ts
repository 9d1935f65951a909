import type { Analysis } from '../../semantics/analysis.ts';
import { maxOf, minOf } from '../../semantics/basic-types.ts';
import { alignOf, bitsOf, sizeOf } from '../../semantics/layout.ts';
import {
  asInteger,
  innermostElement,
  isArithmetic,
  isBool,
  isCharacter,
  isIntegral,
  sameType,
} from '../../semantics/type-relations.ts';
import { spell } from '../../semantics/type-spelling.ts';
import { areTwins, beginsWith, hasPart, nestedTypes, unionsHolding } from '../../semantics/type-structure.ts';
import type { Field, IntegerType, RecordBody, Type } from '../../semantics/types.ts';
import { amended } from '../../semantics/types.ts';
import { definitionOf, layoutTableOf } from '../layout-table.ts';
import type { Fact, Kind, Value, ValueType } from './fact.ts';

/** A fact that is unknown when the type is. */
function ofKnown(type: ValueType, doc: string, get: (subject: Type, analysis: Analysis) => Value): Fact<Type> {
  return { type, doc, get: (subject, analysis) => (subject.kind === 'unknown' ? undefined : get(subject, analysis)) };
}

function isKind(kind: Type['kind'], doc: string): Fact<Type> {
  return { type: 'bool', doc, get: ({ kind: own }) => (own === 'unknown' ? undefined : own === kind) };
}

function ofInteger(type: ValueType, doc: string, get: (integer: IntegerType) => Value): Fact<Type> {
  return ofKnown(type, doc, (subject) => {
    const scalar = subject.kind === 'vector' ? subject.element : subject;
    const integer = asInteger(scalar);
    return integer ? get(integer) : scalar.kind === 'enum' ? undefined : type === 'bool' ? false : null;
  });
}

function ofBody(type: ValueType, doc: string, otherwise: Value, get: (body: RecordBody) => Value): Fact<Type> {
  return ofKnown(type, doc, (subject) => {
    if (subject.kind !== 'record') return otherwise;
    const body = subject.definition.body();
    return body && get(body);
  });
}

function qualifier(name: 'isConst' | 'isVolatile', doc: string): Fact<Type> {
  return {
    type: 'bool',
    doc,
    get: (subject): Value => {
      const type = innermostElement(subject);
      return type[name] || (type.kind === 'unknown' || type.hasUnknownQualifiers ? undefined : false);
    },
  };
}

function relation(doc: string, get: (type: Type, other: Type, analysis: Analysis) => Value): Fact<Type> {
  return { type: 'bool', parameters: ['type'], doc, get: (type, analysis, other: Type) => get(type, other, analysis) };
}

function nameOf(type: Type): string | null {
  if (type.kind === 'record' || type.kind === 'enum') return type.definition.name ?? null;
  return type.kind === 'opaque' ? type.name : null;
}

function widthOf(type: Type, analysis: Analysis): Value {
  if (type.kind === 'pointer' && analysis.target.farPointer && type.pointee.hasUnknownQualifiers) return undefined;
  if (isArithmetic(type) || type.kind === 'pointer') return bitsOf(type, analysis.target);
  return type.kind === 'vector' ? bitsOf(type.element, analysis.target) : null;
}

export const TYPE: Kind<Type> = {
  doc: 'A type on the target, with typedefs resolved. It prints as the user wrote it.',
  isUnknown: ({ kind }) => kind === 'unknown',
  show: (type) => spell(type),
  facts: {
    isVoid: isKind('void', 'Whether it is `void`.'),
    isInteger: ofKnown('bool', 'Whether it is an integer type; `bool` and enums are.', isIntegral),
    isBool: ofKnown('bool', 'Whether it is `bool`.', isBool),
    isCharacter: ofKnown('bool', 'Whether it is one of the three `char` types, or `std::byte`.', isCharacter),
    isEnum: isKind('enum', 'Whether it is an enum.'),
    isFloating: isKind('float', 'Whether it is a floating type, complex ones included.'),
    isPointer: isKind('pointer', 'Whether it is a pointer.'),
    isScalar: ofKnown(
      'bool',
      'Whether it is an integer, floating or pointer type.',
      (type) => isArithmetic(type) || type.kind === 'pointer',
    ),
    isReference: isKind('reference', 'Whether it is a reference. Declarations and casts can be; expressions are not.'),
    isArray: isKind('array', 'Whether it is an array.'),
    isFunction: isKind('function', 'Whether it is a function type.'),
    isRecord: isKind('record', 'Whether it is a struct, union or class.'),
    isUnion: ofKnown(
      'bool',
      'Whether it is a union.',
      (type) => type.kind === 'record' && type.definition.keyword === 'union',
    ),
    isVector: isKind('vector', 'Whether it is an OpenCL or GNU vector.'),
    isOpaque: isKind('opaque', 'Whether it is a built-in type with no inside, such as `va_list`; `name` tells which.'),
    isComplete: ofKnown('bool', 'False for `void`, and for a struct that is only declared.', (type) =>
      type.kind === 'record' ? type.definition.body() !== undefined : type.kind !== 'void',
    ),
    isConst: qualifier('isConst', 'Whether it, or the element of an array, is `const`.'),
    isVolatile: qualifier('isVolatile', 'Whether it, or the element of an array, is `volatile`.'),
    hasVolatilePart: {
      type: 'bool',
      doc: 'Whether it, or any member of it, is `volatile`.',
      get: (type) => hasPart(type, (part) => part.isVolatile || (part.hasUnknownQualifiers ? undefined : false)),
    },
    isPacked: ofBody(
      'bool',
      'Whether it is a struct under `packed` or `#pragma pack(1)`.',
      false,
      (body) => body.isPacked || body.pack === 1,
    ),
    mayAlias: ofKnown('bool', 'Whether it has the `may_alias` attribute.', (type) => {
      return Boolean(type.mayAlias) || (type.kind === 'record' && Boolean(type.definition.body()?.mayAlias));
    }),
    space: ofKnown(
      'text',
      'The address space that it is declared in, such as `global` or `far`; else null.',
      (type) => {
        const { space, hasUnknownQualifiers } = innermostElement(type);
        return space ?? (hasUnknownQualifiers ? undefined : null);
      },
    ),
    name: ofKnown('text', 'The tag of a struct or enum, or the name of an opaque type; else null.', nameOf),
    typedefs: {
      type: 'text[]',
      doc: 'The typedef names that lead to it, the written one first.',
      get: (type) => type.aliases ?? [],
    },
    resolved: ofKnown('type', 'The same type, printed without its typedef name.', (type) =>
      amended(type, { aliases: undefined }),
    ),
    isSigned: ofInteger('bool', 'Whether it is a signed integer type, or a vector of one.', ({ signed }) => signed),
    min: ofInteger('int', 'The least value of an integer type; else null.', minOf),
    max: ofInteger('int', 'The greatest value of an integer type; else null.', maxOf),
    bits: ofKnown('int', "The width of a scalar, or of a vector's element; else null.", widthOf),
    size: ofKnown('int', 'What `sizeof` gives.', (type, { target }) => sizeOf(type, target)),
    alignment: ofKnown('int', 'What `_Alignof` gives.', (type, { target }) => alignOf(type, target)),
    layout: ofKnown('layout', 'Where its members and its padding lie.', layoutTableOf),
    promoted: ofKnown('type', 'The type after the integer promotions.', (type, { basic }) => basic.promote(type)),
    pointee: ofKnown('type', 'What a pointer points to, or a reference refers to; else null.', (type) => {
      return type.kind === 'pointer' ? type.pointee : type.kind === 'reference' ? type.referent : null;
    }),
    element: ofKnown('type', 'The element of an array or vector; else null.', (type) =>
      type.kind === 'array' || type.kind === 'vector' ? type.element : null,
    ),
    withoutArrays: ofKnown('type', 'The innermost element of an array; else the type itself.', innermostElement),
    length: ofKnown('int', 'The number of elements of an array or vector; null if it has no constant one.', (type) => {
      const length = type.kind === 'array' || type.kind === 'vector' ? type.length : null;
      return typeof length === 'number' ? length : length === 'unknown' ? undefined : null;
    }),
    fields: ofBody('field[]', 'The data members of a struct, union or class.', [], (body) =>
      body.isPartial ? undefined : body.fields,
    ),
    parts: ofKnown('type[]', 'Itself, and the types of its members, elements and bases at any depth.', nestedTypes),
    definition: ofKnown(
      'node',
      "The specifier that has the body of a struct, or of an array's innermost element; else null.",
      (type) => definitionOf(type) ?? null,
    ),
    hasVirtualFunctions: ofBody(
      'bool',
      'Whether it is a class that declares a virtual function.',
      false,
      (body) => body.hasVirtualFunctions,
    ),
    unions: ofKnown(
      'type[]',
      'The unions of the translation unit that have a member that begins with it.',
      unionsHolding,
    ),
    isSameAs: relation('Whether it is the same type, its own qualifiers aside.', sameType),
    isTwinOf: relation(
      'Whether it is the same type but for qualifiers and signedness. An enum is like its integer.',
      areTwins,
    ),
    beginsWith: relation(
      'Whether it is a twin of that type, or has one as its first member, element or base, at any depth.',
      beginsWith,
    ),
    contains: relation('Whether it is a twin of that type, or has one anywhere inside.', (type, other, analysis) =>
      hasPart(type, (part) => areTwins(part, other, analysis)),
    ),
  },
};

export const FIELD: Kind<Field> = {
  doc: 'A data member.',
  show: ({ name }) => name ?? '(unnamed)',
  facts: {
    name: { type: 'text', doc: 'Null for an unnamed member.', get: ({ name }) => name ?? null },
    type: { type: 'type', doc: 'Its declared type.', get: ({ type }) => type },
    isBitField: { type: 'bool', doc: 'Whether it is a bit-field.', get: ({ bitWidth }) => bitWidth !== undefined },
  },
};
