// A type's layout as a flat list. Members are walked in the order of their addresses, nested structs are opened, and
// whatever the walk skips is padding. Each alternative of a union starts again from the union's own address.
import type { Target } from '../targets/target.ts';
import { layoutOf, sizeOf } from './layout.ts';
import { innermostElement } from './type-relations.ts';
import { spell } from './type-spelling.ts';
import type { ArrayType, Field, RecordType, Type } from './types.ts';

export interface LayoutRow {
  /** Dotted for nested members, as in `head.items[0].x`. Empty for padding, and for a type that has no members. */
  readonly name: string;
  readonly type: string;
  readonly bitOffset: number;
  readonly bitSize: number;
  readonly isPadding: boolean;
  readonly isBitField?: boolean;
}

/** Structs that each hold two of the next double the rows at every level. */
export const MOST_ROWS = 4096;

/** Undefined where the size is not known, or there would be more than `MOST_ROWS`. */
export function layoutRowsOf(type: Type, target: Target): LayoutRow[] | undefined {
  const size = sizeOf(type, target);
  if (size === undefined) return undefined;
  const walk = new Walk(target);
  walk.object(type.kind === 'reference' ? type.referent : type, '', 0);
  walk.padTo(size * 8);
  return walk.isTooLong ? undefined : walk.rows;
}

function hasTable(type: Type): boolean {
  const body = type.kind === 'record' ? type.definition.body() : undefined;
  return body !== undefined && (body.hasVirtualFunctions || body.bases.some((base) => hasTable(base.type)));
}

class Walk {
  readonly rows: LayoutRow[] = [];
  private end = 0;
  /** Empty structs give no rows, but take time too. */
  private steps = 0;

  constructor(private readonly target: Target) {}

  get isTooLong(): boolean {
    return this.rows.length > MOST_ROWS || this.steps > 4 * MOST_ROWS;
  }

  object(type: Type, name: string, bitOffset: number): void {
    this.steps++;
    if (this.isTooLong) return;
    const bitSize = (sizeOf(type, this.target) ?? 0) * 8;
    if (type.kind === 'record') this.record(type, name && `${name}.`, bitOffset);
    else if (type.kind === 'array' && bitSize > 0 && innermostElement(type).kind === 'record') {
      this.records(type, name, bitOffset, bitSize);
    } else this.add({ name, type: spell(type), bitOffset, bitSize, isPadding: false });
  }

  padTo(bitOffset: number): void {
    if (bitOffset <= this.end) return;
    this.rows.push({ name: '', type: '', bitOffset: this.end, bitSize: bitOffset - this.end, isPadding: true });
    this.end = bitOffset;
  }

  private add(row: LayoutRow): void {
    this.padTo(row.bitOffset);
    this.rows.push(row);
    this.end = Math.max(this.end, row.bitOffset + row.bitSize);
  }

  /** The first element is opened, and one row stands for the others. */
  private records({ element, length }: ArrayType, name: string, start: number, bitSize: number): void {
    const count = length as number;
    const stride = bitSize / count;
    this.object(element, `${name}[0]`, start);
    if (count === 1) return;
    const rest = `${name}[${count === 2 ? 1 : `1..${count - 1}`}]`;
    this.add({
      name: rest,
      type: spell(element),
      bitOffset: start + stride,
      bitSize: bitSize - stride,
      isPadding: false,
    });
  }

  private record(type: RecordType, prefix: string, start: number): void {
    const { bases = [], fields = [] } = layoutOf(type.definition, this.target) ?? {};
    if (hasTable(type) && !bases.some((base) => hasTable(base.type))) {
      const bitSize = this.target.scalars.pointer.size * 8;
      this.add({ name: `${prefix}(vtable)`, type: 'void *', bitOffset: start, bitSize, isPadding: false });
    }
    for (const { type: base, offset } of bases.toSorted((a, b) => a.offset - b.offset)) {
      this.steps++;
      if (base.kind === 'record' && !this.isTooLong) this.record(base, `${prefix}${spell(base)}::`, start + offset * 8);
    }
    const isUnion = type.definition.keyword === 'union';
    if (isUnion) this.padTo(start);
    let furthest = this.end;
    for (const { field, bitOffset } of fields) {
      if (isUnion) this.end = start;
      this.field(field, prefix, start + bitOffset);
      furthest = Math.max(furthest, this.end);
    }
    this.end = furthest;
  }

  private field({ name, type, bitWidth }: Field, prefix: string, bitOffset: number): void {
    const path = prefix + (name ?? '(unnamed)');
    if (typeof bitWidth === 'number') {
      const row = { name: path, type: `${spell(type)} : ${bitWidth}`, bitOffset, bitSize: bitWidth };
      if (bitWidth > 0) this.add({ ...row, isPadding: false, isBitField: true });
    } else if (name === undefined && type.kind === 'record') this.record(type, prefix, bitOffset);
    else if (type.kind === 'reference') this.object({ kind: 'pointer', pointee: type.referent }, path, bitOffset);
    else this.object(type, path, bitOffset);
  }
}
