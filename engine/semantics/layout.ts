// Sizes and alignments of types. Scalars come from the target's data. For a record, each base and member is measured
// here and then placed by the target's ABI: record-layout.ts for the Itanium family, layout-microsoft.ts for MSVC.
import type { ScalarLayout, Target } from '../targets/target.ts';
import { placeMicrosoft } from './layout-microsoft.ts';
import { type Base, type Member, type PlacedRecord, type RecordLayout, roundUp } from './layout-parts.ts';
import { placeItanium } from './record-layout.ts';
import type { ArrayType, Field, IntegerType, PointerType, RecordBody, RecordDefinition, Type } from './types.ts';
import { circular, forCurrentTarget, noting, recall, type Noted } from './variance.ts';

export type { RecordLayout } from './layout-parts.ts';

/** In bytes. As with `sizeof`, a reference stands for what it refers to. */
export function sizeOf(type: Type, target: Target): number | undefined {
  return measure(referredType(type), target)?.size;
}

/** What `_Alignof` gives. An array needs no known length. */
export function alignOf(type: Type, target: Target): number | undefined {
  return measureAlignment(referredType(type), target)?.align;
}

/** What `__alignof__` gives, and a lone variable gets. */
export function preferredAlignOf(type: Type, target: Target): number | undefined {
  const layout = measureAlignment(referredType(type), target);
  return layout?.preferredAlign ?? layout?.align;
}

/** The width of a scalar's value. */
export function bitsOf(type: Type, target: Target): number | undefined {
  switch (type.kind) {
    case 'integer':
      return type.bits;
    case 'enum':
      return type.definition.underlying()?.bits;
    case 'pointer':
      return farLayout(type, target)?.bits ?? target.scalars.pointer.size * 8;
    case 'float':
      return target.scalars[type.rank].size * (type.isComplex ? 16 : 8);
    case 'opaque':
      return type.name === 'nullptr_t' ? target.scalars.pointer.size * 8 : undefined;
    default:
      return undefined;
  }
}

export function layoutOf(record: RecordDefinition, target: Target): RecordLayout | undefined {
  return placedRecord(record, target);
}

function referredType(type: Type): Type {
  return type.kind === 'reference' ? type.referent : type;
}

function farLayout(type: PointerType, target: Target): Target['farPointer'] {
  return innermostElement(type.pointee).space === 'far' || type.pointee.space === 'far' ? target.farPointer : undefined;
}

function innermostElement(type: Type): Type {
  return type.kind === 'array' ? innermostElement(type.element) : type;
}

function powerOfTwoAtLeast(value: number): number {
  return 2 ** Math.ceil(Math.log2(value));
}

function measureAlignment(type: Type, target: Target): Omit<ScalarLayout, 'size'> | undefined {
  if (type.kind !== 'array' || type.alignment === null) return measure(type, target);
  return type.alignment === undefined ? measureAlignment(type.element, target) : { align: type.alignment };
}

/** The room that an object of this type takes. */
function measure(type: Type, target: Target): ScalarLayout | undefined {
  if (type.alignment === null) return undefined;
  const layout = measureWithoutTypedef(type, target);
  return layout === undefined || type.alignment === undefined ? layout : { size: layout.size, align: type.alignment };
}

function measureWithoutTypedef(type: Type, target: Target): ScalarLayout | undefined {
  const layout = measureUnqualified(type, target);
  if (layout === undefined || !type.isAtomic || type.kind === 'array') return layout;
  if (layout.size > target.layout.maxAtomicSize) return { size: layout.size, align: layout.align };
  const size = powerOfTwoAtLeast(Math.max(layout.size, 1));
  return { size, align: size };
}

function measureUnqualified(type: Type, target: Target): ScalarLayout | undefined {
  const { scalars } = target;
  switch (type.kind) {
    case 'integer':
      return measureInteger(type, target);
    case 'float':
      return type.isComplex ? { ...scalars[type.rank], size: scalars[type.rank].size * 2 } : scalars[type.rank];
    case 'enum': {
      const underlying = type.definition.underlying();
      return underlying && measureInteger(underlying, target);
    }
    case 'pointer':
      return farLayout(type, target) ?? scalars.pointer;
    case 'reference':
      return scalars.pointer;
    case 'array':
      return measureArray(type, target);
    case 'record':
      return placedRecord(type.definition, target);
    case 'vector': {
      const element = measureUnqualified(type.element, target);
      if (element === undefined || type.length < 1) return undefined;
      const size = powerOfTwoAtLeast(element.size * type.length);
      return { size, align: Math.min(size, target.layout.maxVectorAlign ?? size) };
    }
    case 'opaque':
      if (type.name === 'va_list') return target.vaList;
      return type.name === 'nullptr_t' ? scalars.pointer : undefined;
    case 'unknown':
    case 'void':
    case 'function':
      return undefined;
  }
}

function measureInteger(type: IntegerType, target: Target): ScalarLayout | undefined {
  if (type.rank !== '_BitInt') return target.scalars[type.rank];
  const { maxBitIntAlign } = target.layout;
  if (maxBitIntAlign === undefined) return undefined;
  const bytes = Math.ceil(type.bits / 8);
  const align = Math.min(powerOfTwoAtLeast(bytes), maxBitIntAlign);
  return { size: roundUp(bytes, align), align };
}

function measureArray({ element, length }: ArrayType, target: Target): ScalarLayout | undefined {
  if (typeof length !== 'number' || length < 0) return undefined;
  const layout = measure(element, target);
  if (layout === undefined || !Number.isSafeInteger(layout.size * length * 8)) return undefined;
  return { size: layout.size * length, align: layout.align, preferredAlign: layout.preferredAlign };
}

const placedByTarget = new WeakMap<Target, WeakMap<RecordDefinition, Noted<PlacedRecord | undefined>>>();
const beingPlaced = new Set<RecordDefinition>();

/** Only successes are remembered: a record that is incomplete now may be completed later. */
function placedRecord(record: RecordDefinition, target: Target): PlacedRecord | undefined {
  let cache = placedByTarget.get(target);
  if (cache === undefined) placedByTarget.set(target, (cache = new WeakMap()));
  const earlier = cache.get(record);
  const known = forCurrentTarget(earlier);
  if (known !== undefined || beingPlaced.has(record)) return recall(known ?? circular(undefined));
  beingPlaced.add(record);
  try {
    const placed = noting(() => place(record, target), earlier);
    if (placed.value !== undefined) cache.set(record, placed);
    return recall(placed);
  } finally {
    beingPlaced.delete(record);
  }
}

function place(record: RecordDefinition, target: Target): PlacedRecord | undefined {
  const body = record.body();
  if (body === undefined || body.isPartial || body.alignment === null) return undefined;
  const bases = allKnown(body.bases, (base) => measureBase(base, target));
  const members = bases && allKnown(body.fields, (field) => measureMember(field, target));
  if (bases === undefined || members === undefined) return undefined;
  const placeByAbi = target.layout.bitFields === 'microsoft' ? placeMicrosoft : placeItanium;
  return placeByAbi({ record, body, bases, members }, target);
}

function allKnown<T, U>(items: readonly T[], convert: (item: T) => U | undefined): U[] | undefined {
  const results: U[] = [];
  for (const item of items) {
    const result = convert(item);
    if (result === undefined) return undefined;
    results.push(result);
  }
  return results;
}

function measureBase({ type, isVirtual }: RecordBody['bases'][number], target: Target): Base | undefined {
  if (isVirtual || type.kind !== 'record') return undefined;
  const placed = placedRecord(type.definition, target);
  return placed && { type, placed };
}

function hasTypedefAlignment(type: Type): boolean {
  return type.alignment !== undefined || (type.kind === 'array' && hasTypedefAlignment(type.element));
}

function measureMember(field: Field, target: Target): Member | undefined {
  const { bitWidth, alignment } = field;
  const isFlexible = field.type.kind === 'array' && field.type.length === 'unspecified';
  const type = isFlexible ? { ...field.type, length: 0 } : field.type;
  const layout = measure(type, target);
  if (layout === undefined || bitWidth === null || alignment === null) return undefined;
  if (bitWidth !== undefined && (bitWidth < 0 || bitWidth > layout.size * 8 || target.layout.bitFields === 'unknown')) {
    return undefined;
  }
  const element = innermostElement(type);
  const placed = element.kind === 'record' && !element.isAtomic ? placedRecord(element.definition, target) : undefined;
  return {
    field,
    size: layout.size,
    align: layout.align,
    naturalAlign: type.alignment === undefined ? layout.align : (measureWithoutTypedef(type, target) ?? layout).align,
    hasTypedefAlignment: hasTypedefAlignment(type),
    bitWidth,
    requestedAlign: alignment,
    element: element.kind === 'record' && placed !== undefined ? { type: element, placed } : undefined,
  };
}
