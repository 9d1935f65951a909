/** A range of a file. Lines and columns start at 1, columns count UTF-16 code units, and the end is exclusive. */
export interface Span {
  readonly path: string;
  readonly startLine: number;
  readonly startColumn: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** A decoded file. Its text has no byte-order mark and keeps its own line ends. */
export interface SourceFile {
  readonly path: string;
  readonly text: string;
  /** A label that `TextDecoder` accepts. */
  readonly encoding: string;
  readonly lineCount: number;
  span(start: number, end: number): Span;
  /** The text of a line, without its line end. */
  line(lineNumber: number): string;
}
