// Record layout in the System V and Itanium C++ ABIs, which GCC and clang use outside Windows.
//
// The first base with a virtual table comes first, or else the table's pointer; then the other bases, then the
// members, each at the next aligned offset after the data so far. An empty base goes at offset zero, and anything
// moves on while it would put two objects of one empty class at one address. A base that is not plain data lends its
// tail padding to what follows. A bit-field takes the next bit unless it would then straddle a unit of its type.
import type { Target } from '../targets/target.ts';
import {
  type Base,
  type EmptyObject,
  type MeasuredRecord,
  type Member,
  type PlacedField,
  type PlacedRecord,
  roundUp,
} from './layout-parts.ts';

/** Empty bases lie at the start of whatever they could collide with, so elements further into an array are safe. */
const EMPTY_OBJECT_REACH = 64;

export function placeItanium(measured: MeasuredRecord, target: Target): PlacedRecord | undefined {
  return new ItaniumPlacer(measured, target).place();
}

function emptyObjectsOf({ type, placed }: Base): readonly EmptyObject[] {
  const inner = placed.itanium?.emptyObjects ?? [];
  return placed.itanium?.isEmpty ? [{ type, offset: 0 }, ...inner] : inner;
}

function emptyObjectsOfMember({ element, size }: Member): readonly EmptyObject[] {
  if (element === undefined || element.placed.size === 0) return [];
  const inOne = emptyObjectsOf(element).filter(({ offset }) => offset < EMPTY_OBJECT_REACH);
  const objects: EmptyObject[] = [];
  for (let start = 0; start < Math.min(size, EMPTY_OBJECT_REACH); start += element.placed.size) {
    objects.push(...inOne.map(({ type, offset }) => ({ type, offset: start + offset })));
  }
  return objects;
}

function isPlainMember({ field, element }: Member): boolean {
  return field.type.kind !== 'reference' && element?.placed.itanium?.isPlainData !== false;
}

/** Trivial and of standard layout. Undefined where that turns on which constructors or private members the class has. */
function meetsCxx11PlainData({ body, bases, members }: MeasuredRecord): boolean | undefined {
  const parts = [...bases, ...members.flatMap(({ element }) => element ?? [])].map(
    ({ placed }) => placed.itanium?.isCxx11PlainData,
  );
  const dataHolders = bases.filter(({ placed }) => !placed.itanium?.isEmpty).length + Math.min(members.length, 1);
  const first = members[0]?.field.type;
  const startsWithBase = first?.kind === 'record' && bases.some(({ type }) => type.definition === first.definition);
  const hasReference = members.some(({ field }) => field.type.kind === 'reference');
  if (parts.includes(false) || dataHolders > 1 || startsWithBase || hasReference) return false;
  return body.isPlainData && !parts.includes(undefined) ? true : undefined;
}

class ItaniumPlacer {
  private readonly measured: MeasuredRecord;
  private readonly target: Target;
  private readonly isUnion: boolean;
  private readonly maxAlign: number;
  private readonly emptyObjects: EmptyObject[] = [];
  /** The end of the data so far. */
  private dataBits = 0;
  /** The end of the furthest empty base, which may lie beyond the data. */
  private emptyEnd = 0;
  private align: number;
  private isCertain = true;

  constructor(measured: MeasuredRecord, target: Target) {
    this.measured = measured;
    this.target = target;
    this.isUnion = measured.record.keyword === 'union';
    this.maxAlign = measured.body.pack ?? Infinity;
    this.align = measured.body.alignment ?? 1;
  }

  place(): PlacedRecord | undefined {
    const { record, body, bases, members } = this.measured;
    const primary = bases.find(({ placed }) => placed.hasVirtualTable);
    const hasVirtualTable = primary !== undefined || body.hasVirtualFunctions;
    if (primary !== undefined) this.placeBase(primary);
    else if (hasVirtualTable) this.placeTablePointer();
    const placedBases = bases.map((base) => ({ type: base.type, offset: base === primary ? 0 : this.placeBase(base) }));
    const fields = members.map((member) =>
      member.bitWidth === undefined ? this.placeMember(member) : this.placeBitField(member, member.bitWidth),
    );
    if (!this.isCertain) return undefined;

    const isEmpty =
      record.isCxx &&
      !hasVirtualTable &&
      members.every(({ bitWidth }) => bitWidth === 0) &&
      bases.every(({ placed }) => placed.itanium?.isEmpty);
    const isPlainData =
      !record.isCxx || (body.isPlainData && !hasVirtualTable && bases.length === 0 && members.every(isPlainMember));
    const unpadded = Math.max(this.dataEnd(), this.emptyEnd, isEmpty ? 1 : 0);
    const size = roundUp(unpadded, this.align);
    const isCxx11PlainData = !record.isCxx || (!hasVirtualTable && meetsCxx11PlainData(this.measured));
    const keepsPadding = this.target.layout.plainDataIsCxx11 ? isCxx11PlainData : isPlainData;
    const baseSize = keepsPadding ? size : unpadded;
    return {
      size,
      align: this.align,
      fields,
      bases: placedBases,
      hasVirtualTable,
      baseSize: keepsPadding === undefined && unpadded !== size ? undefined : baseSize,
      itanium: { isEmpty, isPlainData, isCxx11PlainData, emptyObjects: this.emptyObjects },
    };
  }

  private dataEnd(): number {
    return Math.ceil(this.dataBits / 8);
  }

  private occupy(endBit: number, align: number): void {
    this.dataBits = Math.max(this.dataBits, endBit);
    this.align = Math.max(this.align, align);
  }

  private placeTablePointer(): void {
    const { size, align } = this.target.scalars.pointer;
    this.occupy(size * 8, this.measured.body.isPacked ? 1 : Math.min(align, this.maxAlign));
  }

  private placeBase(base: Base): number {
    const { placed } = base;
    const objects = emptyObjectsOf(base);
    const isEmpty = placed.itanium?.isEmpty === true;
    const fitsAtStart = isEmpty && !this.collides(objects, 0);
    const align = fitsAtStart ? placed.align : Math.min(placed.align, this.maxAlign);
    const offset = fitsAtStart ? 0 : this.firstFreeOffset(objects, align);
    this.remember(objects, offset);
    if (isEmpty) this.emptyEnd = Math.max(this.emptyEnd, offset + placed.size);
    else if (placed.baseSize === undefined) this.isCertain = false;
    this.occupy(isEmpty ? 0 : (offset + (placed.baseSize ?? 0)) * 8, align);
    return offset;
  }

  private placeMember(member: Member): PlacedField {
    const { field, element } = member;
    const { isPacked } = this.measured.body;
    // Compilers differ on whether a packed class packs a member that is not plain data.
    if (isPacked && !field.isPacked && member.align > 1 && element?.placed.itanium?.isPlainData === false)
      this.isCertain = false;
    const typeAlign = isPacked || field.isPacked ? 1 : member.align;
    const align = Math.min(Math.max(typeAlign, member.requestedAlign ?? 1), this.maxAlign);
    const objects = emptyObjectsOfMember(member);
    const offset = this.isUnion ? 0 : this.firstFreeOffset(objects, align);
    this.remember(objects, offset);
    this.occupy((offset + member.size) * 8, align);
    return { field, bitOffset: offset * 8, align };
  }

  private placeBitField(member: Member, width: number): PlacedField {
    const { field, requestedAlign } = member;
    const { pack } = this.measured.body;
    const style = this.target.layout.bitFields;
    const isPacked = this.measured.body.isPacked || field.isPacked === true;
    const unitAlign = Math.max(style === 'unaligned' ? 1 : member.align, requestedAlign ?? 1);
    // Packing leaves zero-width fields alone, and `#pragma pack` overrides the attribute.
    let align = unitAlign;
    if (width > 0 && pack !== undefined) align = Math.min(unitAlign, pack);
    else if (width > 0 && isPacked) align = requestedAlign ?? 1;

    let bitOffset = this.isUnion ? 0 : this.dataBits;
    const keepsToUnit = style !== 'unaligned' && !isPacked && pack === undefined;
    if (width === 0 || (keepsToUnit && (bitOffset % (align * 8)) + width > member.size * 8)) {
      bitOffset = roundUp(bitOffset, align * 8);
    } else if (requestedAlign !== undefined && (requestedAlign <= this.maxAlign || style === 'unaligned')) {
      // clang drops a request beyond the `#pragma pack` value; avr-gcc lowers it to that value.
      bitOffset = roundUp(bitOffset, Math.min(requestedAlign, this.maxAlign) * 8);
    }
    const alignsRecord = field.name !== undefined || style !== 'system-v';
    this.occupy(bitOffset + width, alignsRecord ? align : 1);
    return { field, bitOffset, align };
  }

  private firstFreeOffset(objects: readonly EmptyObject[], align: number): number {
    let offset = roundUp(this.dataEnd(), align);
    while (this.collides(objects, offset)) offset += align;
    return offset;
  }

  private occupant({ type, offset }: EmptyObject, start: number): EmptyObject | undefined {
    return this.emptyObjects.find(
      (other) => other.offset === start + offset && other.type.definition === type.definition,
    );
  }

  private collides(objects: readonly EmptyObject[], start: number): boolean {
    const collision = objects.find((object) => this.occupant(object, start) !== undefined);
    // The instances of a template share one definition, but may be different classes.
    if (collision?.type.templateArguments !== undefined) this.isCertain = false;
    return collision !== undefined;
  }

  private remember(objects: readonly EmptyObject[], start: number): void {
    for (const object of objects) {
      if (this.occupant(object, start) === undefined)
        this.emptyObjects.push({ type: object.type, offset: start + object.offset });
    }
  }
}
