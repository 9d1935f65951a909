/**
 * Lines layouts up for any format. Equal layouts share a column. Members are paired by name where the layouts have
 * most names in common, and else by position; padding goes with the member that follows it.
 */
import type { LayoutTable } from '../../engine/match/finding.ts';
import type { LayoutRow } from '../../engine/semantics/layout-rows.ts';

export interface Column {
  readonly labels: readonly string[];
  readonly table: LayoutTable;
}

export interface GridLine {
  /** One for each column; undefined where that layout has no such row. */
  readonly cells: readonly (LayoutRow | undefined)[];
  readonly differs: boolean;
}

export interface Grid {
  readonly columns: readonly Column[];
  readonly lines: readonly GridLine[];
  /** Whether all columns call the type and each member the same, so that the names need showing only once. */
  readonly sharesNames: boolean;
  /** The numbers of lines that were cut. */
  readonly linesBefore: number;
  readonly linesAfter: number;
}

/** What a finding shows of a long layout. */
export const FINDING_LINES = 12;
const LINES_OF_CONTEXT = 3;
const LONGEST_NAME = 60;
const END = 'end';

export function layoutGrid(tables: readonly LayoutTable[], mostLines: number = Infinity): Grid {
  const columns = columnsOf(tables);
  const all = pairRows(columns.map(({ table }) => table.rows)).map((cells) => ({
    cells,
    differs: !areAlike(cells, (row) => row && `${row.bitOffset} ${row.bitSize}`),
  }));
  const difference = all.findIndex(({ differs }) => differs);
  const focus = difference >= 0 ? difference : all.findIndex(({ cells: [row] }) => row?.isPadding || row?.isBitField);
  const linesBefore = Math.max(0, Math.min(focus - LINES_OF_CONTEXT, all.length - mostLines));
  const lines = all.slice(linesBefore, linesBefore + mostLines);
  const sharesNames =
    areAlike(columns, ({ table }) => table.typeName) &&
    lines.every(({ cells }) =>
      areAlike(
        cells.filter((row) => row !== undefined),
        memberText,
      ),
    );
  return { columns, lines, sharesNames, linesBefore, linesAfter: all.length - linesBefore - lines.length };
}

export function areAlike<Item>(items: readonly Item[], valueOf: (item: Item) => unknown): boolean {
  return new Set(items.map(valueOf)).size <= 1;
}

function columnsOf(tables: readonly LayoutTable[]): Column[] {
  const columns = new Map<string, Column>();
  for (const table of tables) {
    const key = JSON.stringify([table.typeName, table.size, table.align, table.rows]);
    columns.set(key, { table, labels: [...new Set([...(columns.get(key)?.labels ?? []), table.label])] });
  }
  return [...columns.values()];
}

/** A member, or the end of the type, with the padding before it. */
interface Slot {
  readonly padding: LayoutRow | undefined;
  readonly member: LayoutRow | undefined;
}

function slotsOf(rows: readonly LayoutRow[], byName: boolean): Map<string, Slot> {
  const slots = new Map<string, Slot>();
  const uses = new Map<string, number>();
  let padding: LayoutRow | undefined;
  for (const row of rows) {
    if (row.isPadding) {
      padding = row;
      continue;
    }
    const name = byName ? row.name : '';
    uses.set(name, (uses.get(name) ?? 0) + 1);
    slots.set(`${uses.get(name)} ${name}`, { padding, member: row });
    padding = undefined;
  }
  return slots.set(END, { padding, member: undefined });
}

function haveCommonNames(layouts: readonly (readonly LayoutRow[])[]): boolean {
  const [first = new Set<string>(), ...others] = layouts.map(
    (rows) => new Set(rows.filter(({ isPadding }) => !isPadding).map(({ name }) => name)),
  );
  return others.every(
    (names) => 2 * [...names].filter((name) => first.has(name)).length > Math.min(names.size, first.size),
  );
}

function pairRows(layouts: readonly (readonly LayoutRow[])[]): (LayoutRow | undefined)[][] {
  const byName = haveCommonNames(layouts);
  const columns = layouts.map((rows) => slotsOf(rows, byName));
  const keys = [END];
  for (const slots of columns) {
    // A member that the earlier columns lack goes before the one that follows it in its own.
    let next = keys.length;
    for (const key of [...slots.keys()].reverse()) {
      const known = keys.indexOf(key);
      if (known < 0) keys.splice(next, 0, key);
      else next = known;
    }
  }
  return keys
    .flatMap((key) => (['padding', 'member'] as const).map((part) => columns.map((slots) => slots.get(key)?.[part])))
    .filter((cells) => cells.some(Boolean));
}

export function shortName(text: string): string {
  const characters = [...text];
  if (characters.length <= LONGEST_NAME) return text;
  return `${characters.slice(0, LONGEST_NAME / 2 - 3).join('')}...${characters.slice(-LONGEST_NAME / 2).join('')}`;
}

/** Much as C declares it: `char name[8]`, `unsigned int rate : 4`. */
export function memberText({ name, type, isPadding }: LayoutRow): string {
  if (isPadding) return '(padding)';
  const [, base = '', suffix = ''] = /^(.*?)((?:\[\d*\])*| : \d+)$/s.exec(type) ?? [];
  return shortName(`${base}${base.endsWith('*') || name === '' ? '' : ' '}${name}${suffix}`);
}

/** In bytes, or as `byte:bit`. */
export function offsetText({ bitOffset, isBitField }: LayoutRow): string {
  const [byte, bit] = [Math.floor(bitOffset / 8), bitOffset % 8];
  return isBitField || bit !== 0 ? `${byte}:${bit}` : String(byte);
}

export function sizeText({ bitSize, isBitField }: LayoutRow): string {
  return isBitField || bitSize % 8 !== 0 ? `${bitSize} bit${bitSize === 1 ? '' : 's'}` : String(bitSize / 8);
}

/** One line of a table: a mark, and then the same number of texts as every other line. */
export interface TextLine {
  readonly differs: boolean;
  /** The member's name, where the columns share it. */
  readonly shared: string | undefined;
  /** For each column its own name of the member, unless that is shared, then the offset and the size. */
  readonly groups: readonly (readonly string[])[];
}

/** The members, the marks for what was cut, and the totals. */
export function textLines({ columns, lines, sharesNames, linesBefore, linesAfter }: Grid): TextLine[] {
  const line = (
    differs: boolean,
    texts: readonly (readonly [name: string, offset: string, size: string])[],
  ): TextLine => ({
    differs,
    shared: sharesNames ? (texts.find(([name]) => name !== '')?.[0] ?? '') : undefined,
    groups: texts.map((group) => group.slice(sharesNames ? 1 : 0)),
  });
  const cut = (count: number): TextLine[] =>
    count > 0
      ? [
          line(
            false,
            columns.map((_, at) => [at === 0 ? `... ${count} more` : '', '', '']),
          ),
        ]
      : [];
  const total = (name: string, field: 'size' | 'align'): TextLine =>
    line(
      !areAlike(columns, ({ table }) => table[field]),
      columns.map(({ table }) => [name, '', String(table[field])]),
    );
  return [
    ...cut(linesBefore),
    ...lines.map(({ cells, differs }) =>
      line(
        differs,
        cells.map((row) => (row ? [memberText(row), offsetText(row), sizeText(row)] : ['', '-', '-'])),
      ),
    ),
    ...cut(linesAfter),
    total('sizeof', 'size'),
    total('alignof', 'align'),
  ];
}
