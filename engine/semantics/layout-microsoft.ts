// Record layout as MSVC does it.
//
// Bases with a virtual table come first, then the other bases, then the members; a new table's pointer is put in
// front afterwards and pushes everything back. Tail padding is never reused. Neighbouring bit-fields share a unit
// only if their types have one size. Packing lowers natural alignments, but never one that an attribute asks for.
import type { Target } from '../targets/target.ts';
import {
  type Base,
  type MeasuredRecord,
  type Member,
  type PlacedField,
  type PlacedRecord,
  roundUp,
} from './layout-parts.ts';

const EMPTY_C_STRUCT_SIZE = 4;

export function placeMicrosoft(measured: MeasuredRecord, target: Target): PlacedRecord {
  return new MicrosoftPlacer(measured, target).place();
}

class MicrosoftPlacer {
  private readonly measured: MeasuredRecord;
  private readonly target: Target;
  private readonly isUnion: boolean;
  private readonly maxAlign: number;
  private size = 0;
  private align = 1;
  private requiredAlign = 1;
  /** Whether the last base, or member of record type, ends in an empty class. */
  private endsEmpty = false;
  /** The unit that the previous member, a bit-field, lies in. */
  private unit: { size: number; freeBits: number } | undefined;

  constructor(measured: MeasuredRecord, target: Target) {
    this.measured = measured;
    this.target = target;
    this.isUnion = measured.record.keyword === 'union';
    const { isPacked, pack = Infinity } = measured.body;
    const effectivePack = pack <= target.scalars.pointer.size ? pack : Infinity;
    this.maxAlign = isPacked ? 1 : effectivePack;
  }

  place(): PlacedRecord {
    const { record, body, bases, members } = this.measured;
    const withTable = bases.filter(({ placed }) => placed.hasVirtualTable);
    const ordered = [...withTable, ...bases.filter(({ placed }) => !placed.hasVirtualTable)];
    const offsets = ordered.map((base) => this.placeBase(base));
    const fields = members.map((member) => this.placeField(member));
    const shift = body.hasVirtualFunctions && withTable.length === 0 ? this.insertTablePointer() : 0;

    const baseSize = roundUp(this.size, record.isCxx ? Math.min(this.align, this.maxAlign) : this.align);
    const requiredAlign = Math.max(this.requiredAlign, body.alignment ?? 1);
    const align = Math.max(this.align, requiredAlign);
    const size = roundUp(baseSize, Math.max(Math.min(align, this.maxAlign), requiredAlign));
    const leastSize = record.isCxx ? 1 : EMPTY_C_STRUCT_SIZE;
    const emptySize = requiredAlign >= leastSize ? align : leastSize;
    return {
      size: size === 0 ? emptySize : size,
      align,
      fields: fields.map((placed) => ({ ...placed, bitOffset: placed.bitOffset + shift * 8 })),
      bases: bases.map((base) => ({ type: base.type, offset: (offsets[ordered.indexOf(base)] ?? 0) + shift })),
      hasVirtualTable: body.hasVirtualFunctions || withTable.length > 0,
      baseSize,
      microsoft: {
        requiredAlign,
        startsEmpty: size === 0 || ordered[0]?.placed.microsoft?.startsEmpty === true,
        endsEmpty: size === 0 || this.endsEmpty,
      },
    };
  }

  /** Returns how far everything else moves. */
  private insertTablePointer(): number {
    const { pointer } = this.target.scalars;
    const shift = roundUp(pointer.size, Math.max(this.requiredAlign, this.align));
    this.size += shift;
    this.align = Math.max(this.align, Math.min(pointer.align, this.maxAlign));
    return shift;
  }

  private placeBase({ placed }: Base): number {
    const { requiredAlign = 1, startsEmpty = false, endsEmpty = false } = placed.microsoft ?? {};
    if (this.endsEmpty && startsEmpty) this.size += 1;
    this.endsEmpty = endsEmpty;
    const packedAlign = Math.min(placed.align, this.maxAlign);
    this.align = Math.max(this.align, packedAlign);
    this.requiredAlign = Math.max(this.requiredAlign, requiredAlign);
    const offset = roundUp(this.size, Math.max(packedAlign, requiredAlign));
    this.size = offset + (placed.baseSize ?? placed.size);
    return offset;
  }

  private placeField(member: Member): PlacedField {
    const { field, element, bitWidth } = member;
    const hasAttribute = member.hasTypedefAlignment || element?.type.definition.body()?.alignment !== undefined;
    const inner = element?.placed.microsoft;
    const required = Math.max(member.requestedAlign ?? 1, hasAttribute ? member.align : 1, inner?.requiredAlign ?? 1);
    const align = Math.max(field.isPacked ? 1 : Math.min(member.naturalAlign, this.maxAlign), required);
    if (bitWidth !== undefined) return { field, bitOffset: this.placeBits(bitWidth, member.size, align), align };

    this.unit = undefined;
    this.endsEmpty = inner?.endsEmpty ?? this.endsEmpty;
    this.requiredAlign = Math.max(this.requiredAlign, required);
    return { field, bitOffset: this.append(member.size, align) * 8, align };
  }

  private placeBits(width: number, size: number, align: number): number {
    const { unit, isUnion } = this;
    // A zero-width field does nothing unless it closes a unit.
    if (width === 0 && unit === undefined) return isUnion ? 0 : this.size * 8;
    if (width > 0 && !isUnion && unit?.size === size && width <= unit.freeBits) {
      const bitOffset = this.size * 8 - unit.freeBits;
      unit.freeBits -= width;
      return bitOffset;
    }
    this.unit = width === 0 ? undefined : { size, freeBits: size * 8 - width };
    if (isUnion) return this.append(size, 1);
    return this.append(width === 0 ? 0 : size, align) * 8;
  }

  private append(size: number, align: number): number {
    const offset = this.isUnion ? 0 : roundUp(this.size, align);
    this.size = Math.max(this.size, offset + size);
    this.align = Math.max(this.align, align);
    return offset;
  }
}
