/** The written code around places in one file. A file may have a million tokens and one finding, so it is cut in parts. */
import { LogicalText } from '../engine/preprocess/logical-text.ts';
import { logicalLineEnd } from '../engine/preprocess/outline.ts';
import type { SourceFile, Span } from '../engine/source/source-file.ts';
import { countUpTo } from '../engine/source/tables.ts';
import { WrittenCode } from './written-code.ts';

const PART_CHARACTERS = 8000;

export class NearbyCode {
  readonly #source: LogicalText;
  /** Where each part starts, and then the end of the text. No token, comment or directive crosses one. */
  readonly #cuts = [0];
  readonly #firstLines: number[];
  /** The parts from `from` up to `to`. */
  #latest: { readonly code: WrittenCode; readonly from: number; readonly to: number } | undefined;

  constructor(
    readonly file: SourceFile,
    partCharacters = PART_CHARACTERS,
  ) {
    const source = (this.#source = new LogicalText(file));
    const { text } = source;
    for (let at = 0, last = 0; at < text.length; at = logicalLineEnd(text, at) + 1) {
      if (at - last >= partCharacters) this.#cuts.push((last = at));
    }
    this.#firstLines = this.#cuts.map((cut) => source.physical(cut)).map((at) => file.span(at, at).startLine);
    this.#cuts.push(text.length);
  }

  /** Code that holds the span, and on each side more than `margin` tokens, or all that the file has there. */
  around(span: Span, margin: number): WrittenCode {
    const count = this.#firstLines.length;
    const partOf = (line: number): number => Math.max(0, countUpTo(this.#firstLines, line) - 1);
    let [from, to] = [partOf(span.startLine), partOf(span.endLine) + 1];
    for (let step = 1; ; step *= 2) {
      const latest = this.#latest;
      const parts = latest && latest.from <= from && to <= latest.to ? latest : this.#read(from, to);
      const { code } = parts;
      const lacksBefore = parts.from > 0 && code.indexAt(span.startLine, span.startColumn) <= margin;
      const lacksAfter = parts.to < count && code.tokens.length - code.indexAt(span.endLine, span.endColumn) <= margin;
      if (!lacksBefore && !lacksAfter) return code;
      if (lacksBefore) from = Math.max(0, parts.from - step);
      if (lacksAfter) to = Math.min(count, parts.to + step);
    }
  }

  #read(from: number, to: number): { code: WrittenCode; from: number; to: number } {
    const code = new WrittenCode(this.#source, this.#cuts[from], this.#cuts[to]);
    return (this.#latest = { code, from, to });
  }
}
