// The facts about layouts. They read plain data alone, so they also hold for a type of another translation unit.
import type { LayoutRow } from '../../semantics/layout-rows.ts';
import type { LayoutTable } from '../finding.ts';
import { endOf, membersOf, prefixOf, shapeOf } from '../layout-table.ts';
import type { Kind } from './fact.ts';

export const LAYOUT: Kind<LayoutTable> = {
  doc: 'Where the members of a type lie on one target. It prints as the name of the type.',
  show: ({ typeName }) => typeName,
  facts: {
    label: { type: 'text', doc: 'The name of the target.', get: ({ label }) => label },
    size: { type: 'int', doc: 'In bytes.', get: ({ size }) => size },
    alignment: { type: 'int', doc: 'In bytes.', get: ({ align }) => align },
    rows: { type: 'row[]', doc: 'The members and the padding, in order.', get: ({ rows }) => rows },
    members: {
      type: 'row[]',
      doc: 'The innermost members. An array of structs gives those of its first element, and one row for the rest.',
      get: membersOf,
    },
    holes: {
      type: 'row[]',
      doc: 'The padding that has a member after it.',
      get: ({ rows }) => rows.filter((row, at) => row.isPadding && rows[at + 1]?.bitOffset === endOf(row)),
    },
    shape: {
      type: 'text',
      doc: 'The size, and the offset and size of each member, as text to compare. Names and types are no part of it.',
      get: shapeOf,
    },
    upTo: {
      type: 'layout',
      parameters: ['int'],
      doc: 'That many bytes from its start; null if they end inside a member.',
      get: (table, _, bytes: number | bigint) => prefixOf(table, Number(bytes)),
    },
  },
};

function place({ bitOffset, isBitField }: LayoutRow): string {
  return isBitField || bitOffset % 8 !== 0 ? `bit ${bitOffset}` : String(bitOffset / 8);
}

function extent({ bitSize }: LayoutRow): string {
  const [count, unit] = bitSize % 8 === 0 ? [bitSize / 8, 'byte'] : [bitSize, 'bit'];
  return `${count} ${unit}${count === 1 ? '' : 's'}`;
}

export const ROW: Kind<LayoutRow> = {
  doc: 'A member or a stretch of padding in a layout. It prints with its offset: `` `x` at 4 ``, `3 bytes at 1`.',
  show: (row) => `${row.isPadding ? extent(row) : `\`${row.name || row.type}\``} at ${place(row)}`,
  facts: {
    name: { type: 'text', doc: 'Dotted for a nested member; empty for padding.', get: ({ name }) => name },
    typeName: { type: 'text', doc: 'Its type as written; empty for padding.', get: ({ type }) => type },
    offset: { type: 'int', doc: 'In bytes, rounded down.', get: ({ bitOffset }) => Math.floor(bitOffset / 8) },
    size: { type: 'int', doc: 'In bytes, rounded down.', get: ({ bitSize }) => Math.floor(bitSize / 8) },
    bitOffset: { type: 'int', doc: 'In bits, in the order of allocation.', get: ({ bitOffset }) => bitOffset },
    bitSize: { type: 'int', doc: 'In bits.', get: ({ bitSize }) => bitSize },
    isPadding: { type: 'bool', doc: 'Whether it is padding.', get: ({ isPadding }) => isPadding },
    isBitField: { type: 'bool', doc: 'Whether it is a bit-field.', get: ({ isBitField }) => isBitField ?? false },
  },
};
