/**
 * Cuts layouts into rows of a few bytes, like a hex dump. All layouts get the same rows, so that equal offsets lie side
 * by side. A run of rows in which no member starts or ends in any layout is folded into one.
 */
import type { Member, PageLayouts } from '../../cli/formats/html/page-data.ts';

export interface Block {
  readonly member: Member;
  /** The index of the member's line, which it shares with its like in the other layouts. */
  readonly line: number;
  readonly differs: boolean;
  /** Bits from the start of the row. */
  readonly from: number;
  readonly to: number;
  readonly isContinued: boolean;
}

export interface ByteRow {
  readonly offset: number;
  /** How many rows it stands for. */
  readonly count: number;
  /** For each layout. Those of a union overlap. */
  readonly blocks: readonly (readonly Block[])[];
}

/** Eight, or fewer where the members are so small that their names would not fit. */
export function rowBytesOf({ columns, lines }: PageLayouts): number {
  const size = Math.max(...columns.map((column) => column.size));
  const isTiny = (member: Member | null): boolean => member !== null && member.name !== '' && member.bitSize % 8 !== 0;
  if (!lines.some(({ cells }) => cells.some(isTiny))) return size <= 8 ? 4 : 8;
  return size <= 8 ? 1 : size <= 32 ? 2 : 4;
}

export function byteRows({ columns, lines }: PageLayouts, rowBytes: number): ByteRow[] {
  const rowBits = rowBytes * 8;
  const members = lines.flatMap(({ cells }) => cells.flatMap((cell) => (cell?.bitSize ? cell : [])));
  const rowOf = (bit: number): number => Math.floor(bit / rowBits);
  const ends = members.flatMap(({ bitOffset, bitSize }) => [rowOf(bitOffset), rowOf(bitOffset + bitSize - 1)]);
  const last = Math.max(...ends);
  const starts = [...new Set(ends.flatMap((row) => [row, row + 1]))].filter((row) => row <= last).sort((a, b) => a - b);
  return starts.map((row, index) => {
    const start = row * rowBits;
    const blocksOf = (column: number): Block[] =>
      lines.flatMap(({ cells, differs }, line) => {
        const member = cells[column];
        if (!member) return [];
        const from = Math.max(0, member.bitOffset - start);
        const to = Math.min(rowBits, member.bitOffset + member.bitSize - start);
        return from < to ? { member, line, differs, from, to, isContinued: member.bitOffset < start } : [];
      });
    return {
      offset: start / 8,
      count: (starts[index + 1] ?? row + 1) - row,
      blocks: columns.map((_, column) => blocksOf(column).sort((a, b) => a.from - b.from)),
    };
  });
}
