/**
 * Builds a declaration's tree from parts that are parsed alone. With names and literals normalised, a function is seldom
 * the same as another but most of its statements are, so the respeller cuts statements, blocks, members and runs of
 * initializers out of the text around them, and leaves a hole for each. Each distinct text is parsed once.
 */
import { COLUMNS, copyOf, END, FIELD, FIRST, GUIDE, HOLE, LAST, PARENT, SUPERTYPES, TYPE } from './flat-tree.ts';

export type PartKind = 'statement' | 'block' | 'member' | 'elements';

export interface PartForm {
  /** One piece that the grammar reads as one node, wherever such a part can stand. */
  readonly hole: string;
  /** Guides that make a whole text of the part, and add no piece. */
  readonly before: string;
  readonly after: string;
  /** The number of nodes that then lie around the part's own. */
  readonly depth: number;
}

function form(hole: string, before: string, after: string, depth: number): PartForm {
  const guides = (words: string): string => GUIDE + words.replaceAll(' ', GUIDE);
  return { hole: HOLE + hole.replaceAll(' ', GUIDE), before: guides(before), after: guides(after), depth };
}

export const PART_FORMS: Readonly<Record<PartKind, PartForm>> = {
  statement: form(';', '{ ;', '}', 2),
  block: form('{ ; }', '{ ;', '}', 2),
  member: form('int ;', 'struct x {', '} ;', 3),
  elements: form('( 0 )', 'int x = {', '} ;', 4),
};

export interface Part {
  readonly form: PartForm;
  readonly text: string;
  /** For each piece its first token, `NO_TOKEN` for a guide, or what `holeFor` gives. */
  readonly pieceTokens: readonly number[];
}

export const NO_TOKEN = -1;

/** Turns the position of a part into what stands for it among `pieceTokens`, and back. */
export function holeFor(part: number): number {
  return -2 - part;
}

/** Where trees are put together, before each is copied at its exact size. */
let workspace = new Int32Array(1024 * COLUMNS);

class Splicer {
  count = 0;
  /** The first and last token of each part that has been copied. */
  private readonly firstTokens: number[];
  private readonly lastTokens: number[];

  constructor(
    private readonly parts: readonly Part[],
    private readonly parse: (part: Part) => Int32Array | undefined,
  ) {
    this.firstTokens = new Array<number>(parts.length);
    this.lastTokens = new Array<number>(parts.length);
  }

  /**
   * Copies a node with all below it, or the nodes that fill it if it is a hole. False if a part does not parse.
   * Each node is finished when the copy leaves it, as only then are its end and the tokens in its holes known.
   */
  copy(rows: Int32Array, top: number, pieceTokens: readonly number[], parent: number): boolean {
    let open = parent;
    for (let node = top, end = rows[top * COLUMNS + END] ?? 0; node < end; node++) {
      const row = node * COLUMNS;
      const isLeaf = rows[row + END] === node + 1;
      const piece = rows[row + FIRST] ?? -1;
      const token = isLeaf && piece >= 0 ? (pieceTokens[piece] ?? NO_TOKEN) : NO_TOKEN;
      if (token >= NO_TOKEN) open = this.add(rows, row, open);
      else if (!this.fill(holeFor(token), rows[row + FIELD] ?? 0, rows[row + SUPERTYPES] ?? 0, open)) return false;
      while (open !== parent && workspace[open * COLUMNS + END] === node + 1) open = this.finish(open, pieceTokens);
    }
    return true;
  }

  private add(rows: Int32Array, row: number, parent: number): number {
    const target = this.count * COLUMNS;
    if (target === workspace.length) {
      const larger = new Int32Array(2 * target);
      larger.set(workspace);
      workspace = larger;
    }
    const out = workspace;
    out[target + TYPE] = rows[row + TYPE] ?? 0;
    out[target + FIELD] = rows[row + FIELD] ?? 0;
    out[target + PARENT] = parent;
    out[target + END] = rows[row + END] ?? 0;
    out[target + FIRST] = rows[row + FIRST] ?? 0;
    out[target + LAST] = rows[row + LAST] ?? 0;
    out[target + SUPERTYPES] = rows[row + SUPERTYPES] ?? 0;
    return this.count++;
  }

  /** Returns the node's parent. */
  private finish(node: number, pieceTokens: readonly number[]): number {
    const out = workspace;
    const row = node * COLUMNS;
    out[row + END] = this.count;
    if (out[row + FIRST] !== -1) {
      const first = pieceTokens[out[row + FIRST] ?? 0] ?? NO_TOKEN;
      const last = pieceTokens[out[row + LAST] ?? 0] ?? NO_TOKEN;
      out[row + FIRST] = first < NO_TOKEN ? (this.firstTokens[holeFor(first)] ?? NO_TOKEN) : first;
      out[row + LAST] = last < NO_TOKEN ? (this.lastTokens[holeFor(last)] ?? NO_TOKEN) : last;
    }
    return out[row + PARENT] ?? -1;
  }

  private fill(index: number, field: number, supertypes: number, parent: number): boolean {
    const part = this.parts[index];
    const rows = part && this.parse(part);
    if (!rows) return false;
    for (let node = part.form.depth; node * COLUMNS < rows.length; node = rows[node * COLUMNS + END] ?? 0) {
      const row = this.count * COLUMNS;
      if (!this.copy(rows, node, part.pieceTokens, parent)) return false;
      workspace[row + FIELD] = field;
      // A block is parsed as a statement, which a function's body is not.
      if (supertypes === 0) workspace[row + SUPERTYPES] = 0;
      this.firstTokens[index] ??= workspace[row + FIRST] ?? NO_TOKEN;
      this.lastTokens[index] = workspace[row + LAST] ?? NO_TOKEN;
    }
    return true;
  }
}

/** The rows of a whole tree, in which `FIRST` and `LAST` are tokens. Undefined if a part does not parse. */
export function splice(
  rows: Int32Array,
  pieceTokens: readonly number[],
  parts: readonly Part[],
  parse: (part: Part) => Int32Array | undefined,
): Int32Array | undefined {
  const splicer = new Splicer(parts, parse);
  return splicer.copy(rows, 0, pieceTokens, -1) ? copyOf(workspace, splicer.count * COLUMNS) : undefined;
}
