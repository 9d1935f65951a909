/** Layouts side by side, as a Markdown table. */
import type { LayoutTable } from '../../engine/match/finding.ts';
import { harmless } from '../terminal.ts';
import { FINDING_LINES, layoutGrid, shortName, textLines } from './layout-grid.ts';

/** Whatever could start markup, a table cell or an automatic link. */
const MARKUP = /[\\`*_[\]<>|&~#!$@]|:(?=\S)|(?<=www)\./gi;
const CODE_SPAN = /((?<!`)`[^`]+`(?!`))/;

export function escapeMarkdown(text: string): string {
  return harmless(text).replace(MARKUP, '\\$&');
}

/** A message keeps its code spans, in which nothing is markup. */
export function proseMarkdown(text: string): string {
  return harmless(text)
    .split(CODE_SPAN)
    .map((part, at) => (at % 2 === 1 ? part : escapeMarkdown(part)))
    .join('');
}

export function layoutMarkdown(tables: readonly LayoutTable[]): string {
  const grid = layoutGrid(tables, FINDING_LINES);
  const { columns, sharesNames } = grid;
  const names = columns.map(({ table }) => shortName(table.typeName));
  const headings = [
    ...names.slice(0, Number(sharesNames)),
    ...columns.flatMap(({ labels }, at) =>
      sharesNames
        ? [`Offset on ${labels.join(', ')}`, 'Size']
        : [`${names[at]} on ${labels.join(', ')}`, 'Offset', 'Size'],
    ),
  ].map(escapeMarkdown);
  const rows = textLines(grid).map(({ differs, shared, groups }) => [
    ...[...(shared === undefined ? [] : [shared]), ...groups.flat()].map(escapeMarkdown),
    differs ? '**differs**' : '',
  ]);
  const width = headings.length + Number(columns.length > 1);
  return [[...headings, ''], Array<string>(width).fill('---'), ...rows]
    .map((cells) => `| ${cells.slice(0, width).join(' | ')} |`)
    .join('\n');
}
