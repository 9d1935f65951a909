import type { SourceFile } from '../source/source-file.ts';
import { countUpTo } from '../source/tables.ts';

const SPLICE = /\\[ \t]*(?:\r\n?|\n)/g;

/** A file's text with its line splices taken out, and the way back to offsets in the file. */
export class LogicalText {
  readonly file: SourceFile;
  readonly text: string;
  /** Where each splice was in `text`, and how many characters were removed up to and including it. */
  readonly #positions: number[] = [];
  readonly #removed: number[] = [];

  constructor(file: SourceFile) {
    this.file = file;
    let removed = 0;
    this.text = file.text.replace(SPLICE, (splice: string, offset: number) => {
      this.#positions.push(offset - removed);
      this.#removed.push((removed += splice.length));
      return '';
    });
  }

  /** The offset in the file of the character at `offset`. */
  physical(offset: number): number {
    const before = countUpTo(this.#positions, offset);
    return before === 0 ? offset : offset + (this.#removed[before - 1] ?? 0);
  }

  /** The first offset past `offset` that follows a splice. */
  nextSplice(offset: number): number {
    return this.#positions[countUpTo(this.#positions, offset)] ?? this.text.length + 1;
  }
}
