import type { FloatRank, IntegerRank } from '../targets/target.ts';

export type AddressSpace = 'global' | 'local' | 'constant' | 'private' | 'generic' | 'far' | 'near';

interface Common {
  readonly isConst?: boolean;
  readonly isVolatile?: boolean;
  readonly isAtomic?: boolean;
  /** Where an object of this type lives. A pointer is far when its pointee's space is. */
  readonly space?: AddressSpace;
  /** The typedef names that led here, the one that the user wrote first. */
  readonly aliases?: readonly string[];
  /** In bytes, from an `aligned` attribute on a typedef. It replaces the natural one. `null`: not known. */
  readonly alignment?: number | null;
  readonly mayAlias?: boolean;
  /** Declared with an undefined macro, which may stand for `volatile`, `const` or `__far`. */
  readonly hasUnknownQualifiers?: boolean;
}

/** Not declared, dependent on a template parameter, or beyond the front end. */
export interface UnknownType extends Common {
  readonly kind: 'unknown';
}

export interface VoidType extends Common {
  readonly kind: 'void';
}

/** What an integer type is, apart from what a declaration adds. */
export interface IntegerForm {
  readonly rank: IntegerRank | '_BitInt';
  readonly bits: { readonly value: number };
  readonly signed: { readonly value: boolean };
  /** Set for the types that are distinct from the signed and unsigned ones of their rank. */
  readonly distinct?: 'char' | 'wchar_t' | 'char8_t' | 'char16_t' | 'char32_t';
}

/**
 * `long` is `long` on every target, and only a question about its width varies. So the width and sign are getters,
 * which a spread would lose: copy a type with `amended`.
 */
export class IntegerType implements Common {
  readonly kind = 'integer';
  readonly rank: IntegerForm['rank'];
  readonly distinct: IntegerForm['distinct'];
  readonly isConst: Common['isConst'];
  readonly isVolatile: Common['isVolatile'];
  readonly isAtomic: Common['isAtomic'];
  readonly space: Common['space'];
  readonly aliases: Common['aliases'];
  readonly alignment: Common['alignment'];
  readonly mayAlias: Common['mayAlias'];
  readonly hasUnknownQualifiers: Common['hasUnknownQualifiers'];

  constructor(readonly form: IntegerForm) {
    this.rank = form.rank;
    this.distinct = form.distinct;
  }

  /** The width: 1 for `bool`. */
  get bits(): number {
    return this.form.bits.value;
  }

  get signed(): boolean {
    return this.form.signed.value;
  }
}

/** One whose width and sign are the same on all targets, or have been noted by the caller. */
export function fixedInteger(rank: IntegerForm['rank'], bits: number, signed: boolean): IntegerType {
  return new IntegerType({ rank, bits: { value: bits }, signed: { value: signed } });
}

export interface FloatType extends Common {
  readonly kind: 'float';
  readonly rank: FloatRank;
  readonly isComplex?: boolean;
}

export interface EnumDefinition {
  readonly name: string | undefined;
  readonly isScoped: boolean;
  /** Whether the declaration names the underlying type. */
  readonly isFixed: boolean;
  /** Undefined where it is not known, or the target's compilers disagree. */
  underlying(): IntegerType | undefined;
}

export interface EnumType extends Common {
  readonly kind: 'enum';
  readonly definition: EnumDefinition;
}

export interface PointerType extends Common {
  readonly kind: 'pointer';
  readonly pointee: Type;
}

/** Only declarations have this type; an expression has the type referred to. */
export interface ReferenceType extends Common {
  readonly kind: 'reference';
  readonly referent: Type;
}

/** Qualifiers are on the element. */
export interface ArrayType extends Common {
  readonly kind: 'array';
  readonly element: Type;
  readonly length: number | 'unspecified' | 'variable' | 'unknown';
}

export interface FunctionType extends Common {
  readonly kind: 'function';
  readonly result: Type;
  /** Adjusted: arrays and functions are pointers. Undefined without a prototype. */
  readonly parameters: readonly Type[] | undefined;
  readonly isVariadic: boolean;
}

/** A non-static data member. */
export interface Field {
  /** Undefined for an anonymous struct or union, and for an unnamed bit-field. */
  readonly name: string | undefined;
  readonly type: Type;
  /** Undefined for an ordinary member. `null`: not known. */
  readonly bitWidth?: number | null;
  /** In bytes, from `_Alignas` or an `aligned` attribute. `null`: not known. */
  readonly alignment?: number | null;
  readonly isPacked?: boolean;
}

export interface RecordBody {
  readonly fields: readonly Field[];
  readonly bases: readonly { readonly type: Type; readonly isVirtual: boolean }[];
  readonly hasVirtualFunctions: boolean;
  /** False for a C++ class with constructors, private data or the like, whose tail padding a derived class reuses. */
  readonly isPlainData: boolean;
  readonly isPacked: boolean;
  /** The `#pragma pack` value in force. */
  readonly pack: number | undefined;
  /** In bytes, from an attribute. `null`: not known. */
  readonly alignment?: number | null;
  readonly mayAlias: boolean;
  /** True when there may be members or attributes beyond those listed, so that the layout is not known. */
  readonly isPartial: boolean;
}

/** One object per struct, union or class of a translation unit. */
export interface RecordDefinition {
  readonly keyword: 'struct' | 'union' | 'class';
  readonly name: string | undefined;
  /** Whether it is declared in C++, where an empty class takes a byte. */
  readonly isCxx: boolean;
  /** Undefined for an incomplete type. */
  body(): RecordBody | undefined;
}

export interface RecordType extends Common {
  readonly kind: 'record';
  readonly definition: RecordDefinition;
  /** For an instance of a class template. */
  readonly templateArguments?: readonly Type[];
}

/** An OpenCL or GNU vector. One of three elements takes the room of four. */
export interface VectorType extends Common {
  readonly kind: 'vector';
  readonly element: IntegerType | FloatType;
  readonly length: number;
}

/** A type with no inside to look at: `va_list`, `nullptr_t`, `member pointer`, `image2d_t`, `sampler_t`. */
export interface OpaqueType extends Common {
  readonly kind: 'opaque';
  readonly name: string;
}

export type Type =
  | UnknownType
  | VoidType
  | IntegerType
  | FloatType
  | EnumType
  | PointerType
  | ReferenceType
  | ArrayType
  | FunctionType
  | RecordType
  | VectorType
  | OpaqueType;

export const UNKNOWN: UnknownType = { kind: 'unknown' };
export const VOID: VoidType = { kind: 'void' };

export function pointerTo(pointee: Type): PointerType {
  return { kind: 'pointer', pointee };
}

export function amended<T extends Type>(type: T, changes: Common): T {
  return type instanceof IntegerType
    ? Object.assign(new IntegerType(type.form), type, changes)
    : { ...type, ...changes };
}
