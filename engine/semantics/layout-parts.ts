// What layout.ts hands to the two ABIs' placement algorithms, and what they hand back. All in bytes unless named otherwise.
import type { Field, RecordBody, RecordDefinition, RecordType, Type } from './types.ts';

export interface PlacedField {
  readonly field: Field;
  readonly bitOffset: number;
  /** The alignment that the field has in this record, after packing. */
  readonly align: number;
}

export interface PlacedBase {
  readonly type: Type;
  readonly offset: number;
}

export interface RecordLayout {
  readonly size: number;
  readonly align: number;
  readonly fields: readonly PlacedField[];
  /** In the order of their declaration. */
  readonly bases: readonly PlacedBase[];
}

export interface EmptyObject {
  readonly type: RecordType;
  readonly offset: number;
}

/** A layout, with what it takes to place the record inside another. */
export interface PlacedRecord extends RecordLayout {
  readonly hasVirtualTable: boolean;
  /** The room that it takes as a base class. Undefined where that is not certain. */
  readonly baseSize: number | undefined;
  readonly itanium?: {
    readonly isEmpty: boolean;
    readonly isPlainData: boolean;
    readonly isCxx11PlainData: boolean | undefined;
    /** The objects of empty classes inside it. Two of one class may not share an address. */
    readonly emptyObjects: readonly EmptyObject[];
  };
  readonly microsoft?: {
    /** The alignment from attributes, at any depth, which packing does not lower. */
    readonly requiredAlign: number;
    readonly startsEmpty: boolean;
    readonly endsEmpty: boolean;
  };
}

export interface Base {
  readonly type: RecordType;
  readonly placed: PlacedRecord;
}

export interface Member {
  readonly field: Field;
  readonly size: number;
  /** That of its type. */
  readonly align: number;
  /** That of its type, leaving aside a typedef's attribute. */
  readonly naturalAlign: number;
  readonly hasTypedefAlignment: boolean;
  readonly bitWidth: number | undefined;
  readonly requestedAlign: number | undefined;
  /** The record that it is, or is an array of. */
  readonly element: Base | undefined;
}

export interface MeasuredRecord {
  readonly record: RecordDefinition;
  readonly body: RecordBody;
  readonly bases: readonly Base[];
  readonly members: readonly Member[];
}

export function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple;
}
