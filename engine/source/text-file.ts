import type { SourceFile, Span } from './source-file.ts';
import { countUpTo } from './tables.ts';

const LINE_END = /\r\n?|\n/g;

/** A source file over decoded text. Line starts are found on first use, as most headers never need them. */
export class TextFile implements SourceFile {
  readonly path: string;
  readonly text: string;
  readonly encoding: string;
  #lineStarts: Uint32Array | undefined;

  constructor(path: string, text: string, encoding: string) {
    this.path = path;
    this.text = text;
    this.encoding = encoding;
  }

  /** A final line end does not begin another line. */
  get lineCount(): number {
    const starts = this.#starts();
    return starts.at(-1) === this.text.length ? starts.length - 1 : starts.length;
  }

  span(start: number, end: number): Span {
    const starts = this.#starts();
    const first = lineIndexAt(starts, start);
    const last = lineIndexAt(starts, end);
    return {
      path: this.path,
      startLine: first + 1,
      startColumn: start - (starts[first] ?? 0) + 1,
      endLine: last + 1,
      endColumn: end - (starts[last] ?? 0) + 1,
    };
  }

  line(lineNumber: number): string {
    const starts = this.#starts();
    const start = starts[lineNumber - 1];
    if (start === undefined) return '';
    let end = starts[lineNumber] ?? this.text.length;
    if (end > start && this.text[end - 1] === '\n') end--;
    if (end > start && this.text[end - 1] === '\r') end--;
    return this.text.slice(start, end);
  }

  #starts(): Uint32Array {
    if (this.#lineStarts) return this.#lineStarts;
    const starts = [0];
    LINE_END.lastIndex = 0;
    while (LINE_END.test(this.text)) starts.push(LINE_END.lastIndex);
    return (this.#lineStarts = Uint32Array.from(starts));
  }
}

function lineIndexAt(starts: Uint32Array, offset: number): number {
  return Math.max(0, countUpTo(starts, offset) - 1);
}
