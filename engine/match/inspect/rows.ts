/**
 * Lays the outlines of several targets over each other. An outline is a tree as rows in pre-order. Rows are the same
 * row if they have the same label, start and parent, so the outlines merge like sorted lists, and code that only some
 * targets compile falls in between.
 */
import type { Span } from '../../source/source-file.ts';
import type { Answer } from './values.ts';

export interface Row {
  readonly depth: number;
  /** Such as `left: identifier`. */
  readonly label: string;
  /** In running text. */
  readonly span: Span;
  /** The tokens after preprocessing. */
  readonly text: string;
  /** The few facts that stand beside every node. */
  readonly brief: readonly Answer[];
  readonly answers: readonly Answer[];
}

export interface MergedRow extends Pick<Row, 'depth' | 'label' | 'span'> {
  /** The row on each target that has it. */
  readonly readings: Map<string, Row>;
}

export class Outline {
  rows: MergedRow[] = [];
  private readonly byKey = new Map<string, MergedRow & { readonly id: number }>();

  add(target: string, rows: readonly Row[]): void {
    const earlier = new Set(this.rows);
    const parents: number[] = [];
    const repeats = new Map<string, number>();
    const added = rows.map((row) => {
      const { depth, label, span } = row;
      const place = `${parents[depth - 1]} ${span.startLine}:${span.startColumn} ${label}`;
      // The nodes of one macro use all start where it does.
      repeats.set(place, (repeats.get(place) ?? 0) + 1);
      const key = `${place} ${repeats.get(place)}`;
      const merged = this.byKey.get(key) ?? { id: this.byKey.size, depth, label, span, readings: new Map() };
      this.byKey.set(key, merged);
      merged.readings.set(target, row);
      parents[depth] = merged.id;
      return merged;
    });
    const all: MergedRow[] = [];
    const placed = new Set<MergedRow>();
    let next = 0;
    const keepWhile = (test: (old: MergedRow) => boolean): void => {
      for (let old = this.rows[next]; old && test(old); old = this.rows[++next]) {
        all.push(old);
        placed.add(old);
      }
    };
    for (const row of added) {
      if (earlier.has(row)) {
        keepWhile(() => !placed.has(row));
      } else {
        keepWhile((old) => old.depth > row.depth || (!old.readings.has(target) && isElderSibling(old, row)));
        all.push(row);
      }
    }
    keepWhile(() => true);
    this.rows = all;
  }
}

function isElderSibling(old: MergedRow, row: MergedRow): boolean {
  const order = old.span.startLine - row.span.startLine || old.span.startColumn - row.span.startColumn;
  return old.depth === row.depth && order <= 0;
}
