/** A type's layout as plain data, which outlives its translation unit. */
import type { Analysis } from '../semantics/analysis.ts';
import { layoutRowsOf, type LayoutRow } from '../semantics/layout-rows.ts';
import { alignOf, sizeOf } from '../semantics/layout.ts';
import { specifierOf } from '../semantics/records.ts';
import { innermostElement, withoutQualifiers } from '../semantics/type-relations.ts';
import { spell } from '../semantics/type-spelling.ts';
import type { Type } from '../semantics/types.ts';
import { amended } from '../semantics/types.ts';
import type { Span } from '../source/source-file.ts';
import type { SyntaxNode } from '../syntax/tree.ts';
import type { LayoutTable } from './finding.ts';
import { locate } from './location.ts';

/** For any type that has a size. */
export function layoutTableOf(type: Type, analysis: Analysis): LayoutTable | undefined {
  const { target } = analysis;
  const [size, align, rows] = [sizeOf(type, target), alignOf(type, target), layoutRowsOf(type, target)];
  if (size === undefined || align === undefined || !rows) return undefined;
  const typeName = spell(amended(withoutQualifiers(type), { aliases: type.aliases, space: undefined }));
  return { label: target.name, typeName, size, align, span: declarationSpan(type, analysis), rows };
}

/** The specifier with the body of a struct, or of an array's innermost element. */
export function definitionOf(type: Type): SyntaxNode | undefined {
  const element = innermostElement(type);
  return element.kind === 'record' ? specifierOf(element.definition) : undefined;
}

function declarationSpan(type: Type, { unit }: Analysis): Span | undefined {
  const specifier = definitionOf(type);
  if (!specifier || unit.isSystemFile(specifier.tree.declaration.file)) return undefined;
  const { first, tree } = specifier;
  return locate(tree.tokens, { first, last: specifier.child('name')?.last ?? first }, true)?.span;
}

export function membersOf({ rows }: LayoutTable): LayoutRow[] {
  return rows.filter(({ isPadding }) => !isPadding);
}

export function endOf({ bitOffset, bitSize }: LayoutRow): number {
  return bitOffset + bitSize;
}

/** Only the first bytes. Null if that would cut a member in two. */
export function prefixOf(table: LayoutTable, bytes: number): LayoutTable | null {
  if (bytes >= table.size) return table;
  const end = bytes * 8;
  const rows = table.rows.filter(({ bitOffset }) => bitOffset < end);
  if (rows.some((row) => !row.isPadding && endOf(row) > end)) return null;
  const cut = (row: LayoutRow): LayoutRow => ({ ...row, bitSize: Math.min(row.bitSize, end - row.bitOffset) });
  return { ...table, size: bytes, rows: rows.map(cut) };
}

/** A member that lies wholly within a longer one, as one that only aligns a union does, adds no size of its own. */
export function shapeOf(table: LayoutTable): string {
  const members = membersOf(table);
  const overlaps = members.some((row, at) => at > 0 && row.bitOffset < endOf(members[at - 1] as LayoutRow));
  const isCovered = (row: LayoutRow): boolean =>
    members.some((other) => other !== row && other.bitOffset <= row.bitOffset && endOf(other) >= endOf(row));
  const places = members.map((row) => `${row.bitOffset}${overlaps && isCovered(row) ? '' : `+${row.bitSize}`}`);
  return `${table.size}: ${places.join(' ')}`;
}
