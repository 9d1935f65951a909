/**
 * A file as it is written, before preprocessing: its tokens, its comments, and where its statements and directives
 * end. The preprocessor's own lexer cuts it, so a comment here is exactly what the scan took for one.
 */
import { Lexer } from '../engine/preprocess/lexer.ts';
import { LogicalText } from '../engine/preprocess/logical-text.ts';
import { NameTable } from '../engine/preprocess/pp-token.ts';
import type { Token } from '../engine/preprocess/token.ts';
import type { SourceFile, Span } from '../engine/source/source-file.ts';

export interface Comment {
  readonly start: number;
  readonly end: number;
  /** Without its delimiters and line splices. */
  readonly text: string;
  /** The index of the token that follows it. */
  readonly next: number;
}

/** Indices of tokens; `to` is exclusive. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
}

const SPLICE = /\\[ \t]*(?:\r\n?|\n)/g;
const COMMENT = new RegExp(
  String.raw`/(?:${SPLICE.source})*(?:/(?:${SPLICE.source}|[^\r\n])*|\*[^]*?(?:\*(?:${SPLICE.source})*/|$))`,
  'g',
);
const STATEMENT_ENDS = new Set([';', '{', '}']);

export class WrittenCode {
  readonly file: SourceFile;
  readonly tokens: readonly Token[];
  /** For each token of a directive, the whole directive. */
  readonly #directives = new Map<number, Stretch>();

  static of(file: SourceFile): WrittenCode {
    return new WrittenCode(new LogicalText(file));
  }

  /** `start` and `end` are offsets of logical lines. */
  constructor(source: LogicalText, start = 0, end = source.text.length) {
    this.file = source.file;
    this.tokens = new Lexer(new NameTable(), false).tokenize(source, start, end, true);
    for (let from = 0; from < this.tokens.length; from++) {
      if (this.tokens[from]?.text !== '#' || !this.#startsLine(from)) continue;
      let to = from + 1;
      while (to < this.tokens.length && !this.#startsLine(to)) to++;
      const directive = { from, to };
      for (let index = from; index < to; index++) this.#directives.set(index, directive);
    }
  }

  directiveAt(index: number): Stretch | undefined {
    return this.#directives.get(index);
  }

  /** Whether a token is the last of a statement, a directive or the head of a block, or comes before a directive. */
  endsStatement(index: number): boolean {
    const text = this.tokens[index]?.text;
    return text === undefined || STATEMENT_ENDS.has(text) || this.directiveAt(index) !== this.directiveAt(index + 1);
  }

  /** The index of the first token that starts at or after a position. */
  indexAt(line: number, column: number): number {
    let low = 0;
    let high = this.tokens.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const { startLine, startColumn } = this.spanOf(middle);
      if ((startLine - line || startColumn - column) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  spanOf(index: number): Span {
    const { start, end } = this.tokens[index] as Token;
    return this.file.span(start, end);
  }

  /** For the code of a whole file. */
  commentsWith(word: string): Comment[] {
    const comments: Comment[] = [];
    for (let next = 0; next <= this.tokens.length; next++) {
      const gap = this.#gapBefore(next);
      if (!gap.includes(word)) continue;
      for (const { 0: written, index } of gap.matchAll(COMMENT)) {
        const start = (this.tokens[next - 1]?.end ?? 0) + index;
        const text = written.replace(SPLICE, '').replace(/^\/\/|^\/\*([^]*?)(?:\*\/)?$/, '$1');
        if (text.includes(word)) comments.push({ start, end: start + written.length, text, next });
      }
    }
    return comments;
  }

  #gapBefore(index: number): string {
    return this.file.text.slice(this.tokens[index - 1]?.end ?? 0, this.tokens[index]?.start);
  }

  #startsLine(index: number): boolean {
    return index === 0 || /[\r\n]/.test(this.#gapBefore(index).replace(COMMENT, '').replace(SPLICE, ''));
  }
}
