/** Layouts side by side, for a terminal. A `!` marks each line that differs, so that colour is not needed. */
import type { LayoutTable } from '../../engine/match/finding.ts';
import { type Colours, harmless } from '../terminal.ts';
import { stringWidth } from './code-frame.ts';
import { layoutGrid, shortName, type TextLine, textLines } from './layout-grid.ts';

const GAP = '  ';

export function layoutText(tables: readonly LayoutTable[], colours: Colours, mostLines?: number): string[] {
  const grid = layoutGrid(tables, mostLines);
  const { columns, sharesNames } = grid;
  const names = columns.map(({ table }) => shortName(table.typeName));
  const heading: TextLine = {
    differs: false,
    shared: sharesNames ? names[0] : undefined,
    groups: names.map((name) => [...(sharesNames ? [] : [name]), 'offset', 'size']),
  };
  const lines = [heading, ...textLines(grid)];
  const blocks = columns.map(({ labels }, column) => {
    const groups = lines.map((line) => line.groups[column] ?? []);
    const parts = (groups[0] ?? []).map((_, at) =>
      aligned(
        groups.map((group) => group[at] ?? ''),
        at === 0 && !sharesNames ? 'left' : 'right',
      ),
    );
    return { labels, body: lines.map((_, row) => parts.map((part) => part[row]).join(GAP)) };
  });
  // Targets that share a column stand above each other, which keeps the table narrow.
  const height = Math.max(...columns.map(({ labels }) => labels.length));
  const above = (labels: readonly string[]): string[] => [...Array<string>(height - labels.length).fill(''), ...labels];
  const texts = [
    ...(sharesNames ? [aligned([...above([]), ...lines.map(({ shared = '' }) => shared)], 'left')] : []),
    ...blocks.map(({ labels, body }) => aligned([...above(labels), ...body], sharesNames ? 'right' : 'left')),
  ];
  return (texts[0] ?? []).map((_, row) => {
    const text = texts
      .map((block) => block[row])
      .join(' | ')
      .trimEnd();
    if (row <= height) return `  ${colours.bold(text)}`;
    return lines[row - height]?.differs ? colours.yellow(`! ${text}`) : `  ${text}`;
  });
}

function aligned(cells: readonly string[], side: 'left' | 'right'): string[] {
  const texts = cells.map(harmless);
  const width = Math.max(...texts.map(stringWidth));
  return texts.map((text) => {
    const fill = ' '.repeat(width - stringWidth(text));
    return side === 'left' ? text + fill : fill + text;
  });
}
