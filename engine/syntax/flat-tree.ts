/**
 * A tree as one array of rows, without what was only added to guide the parser.
 *
 * The parsed text is a list of pieces with one space between them. A piece that starts with `GUIDE` is left out, and so
 * is a node that holds nothing else. A piece that starts with `WRAPPER` also dissolves the node that holds it: the
 * children move up, and the last named one takes the node's field. A piece that starts with `HOLE` is a whole node,
 * which is kept without its children.
 */

export const GUIDE = '\t';
export const WRAPPER = '\r';
export const HOLE = '\f';

/**
 * The columns of a node's row. `END` is the index after its last descendant. `FIRST` and `LAST` count pieces, and
 * tokens once the tree is spliced. `SUPERTYPES` has a bit for each supertype that the node stands in.
 */
export const TYPE = 0;
export const FIELD = 1;
export const PARENT = 2;
export const END = 3;
export const FIRST = 4;
export const LAST = 5;
export const SUPERTYPES = 6;
export const COLUMNS = 7;

export interface Symbols {
  readonly types: readonly string[];
  readonly fields: readonly (string | undefined)[];
  readonly isNamed: readonly boolean[];
  readonly isVisible: readonly boolean[];
  /** The bit of each. */
  readonly supertypes: ReadonlyMap<string, number>;
}

export interface Place {
  /** The index of a row, or -1 for a guide. */
  readonly node: number;
  /** Whether the row is that of the child that stands for a dissolved node. */
  readonly isHeir: boolean;
}

/** Small trees share a buffer, as buffers are slow to make and to collect. One tree keeps its whole pool alive. */
const POOL_SIZE = 2048;
let pool = new ArrayBuffer(0);
let poolUsed = POOL_SIZE;

/** A copy of the first `size` cells. */
export function copyOf(rows: Int32Array, size: number): Int32Array {
  if (size > POOL_SIZE / 4) return rows.slice(0, size);
  if (poolUsed + size > POOL_SIZE) {
    pool = new ArrayBuffer(POOL_SIZE * Int32Array.BYTES_PER_ELEMENT);
    poolUsed = 0;
  }
  const copy = new Int32Array(pool, poolUsed * Int32Array.BYTES_PER_ELEMENT, size);
  for (let i = 0; i < size; i++) copy[i] = rows[i] ?? 0;
  poolUsed += size;
  return copy;
}

const KEPT = 0;
const DISSOLVED = 1;
/** While copying, the `END` column holds `KEPT` or `DISSOLVED`. */
const FATE = END;

/** Turns the place in the text at which each leaf starts into its piece. Guides get none. */
function findPieces(rows: Int32Array, text: string): void {
  let piece = 0;
  let offset = 0;
  for (let row = 0; row < rows.length; row += COLUMNS) {
    const start = rows[row + FIRST] ?? -1;
    rows[row + FIRST] = rows[row + LAST] = -1;
    if (start < 0 || row === 0) continue;
    for (; offset < start; offset++) if (text.charCodeAt(offset) === 32) piece++;
    const mark = start > 0 ? text[start - 1] : ' ';
    const parentRow = (rows[row + PARENT] ?? 0) * COLUMNS;
    if (mark === WRAPPER) rows[parentRow + FATE] = DISSOLVED;
    else if (mark === HOLE) rows[parentRow + FIRST] = rows[parentRow + LAST] = piece;
    else if (mark !== GUIDE) rows[row + FIRST] = rows[row + LAST] = piece;
  }
}

/** Gives inner nodes their pieces, and returns the child that stands for each dissolved node. */
function spanUpwards(rows: Int32Array, count: number, symbols: Symbols): Map<number, number> {
  const heirs = new Map<number, number>();
  for (let node = count - 1; node > 0; node--) {
    const row = node * COLUMNS;
    const first = rows[row + FIRST] ?? -1;
    if (first < 0) continue;
    const parent = rows[row + PARENT] ?? 0;
    const parentRow = parent * COLUMNS;
    rows[parentRow + FIRST] = first;
    if (rows[parentRow + LAST] === -1) rows[parentRow + LAST] = rows[row + LAST] ?? -1;
    if (rows[parentRow + FATE] === DISSOLVED && !heirs.has(parent) && symbols.isNamed[rows[row + TYPE] ?? 0]) {
      heirs.set(parent, node);
    }
  }
  return heirs;
}

/**
 * Takes the rows that a `SubtreeReader` gave, and returns those that are kept, in pre-order. For each of tree-sitter's
 * `ids` that is a key of `wanted`, sets its place.
 */
export function flatten(
  rows: Int32Array,
  text: string,
  symbols: Symbols,
  ids?: readonly number[],
  wanted?: Map<number, Place | undefined>,
): Int32Array {
  const count = rows.length / COLUMNS;
  findPieces(rows, text);
  const heirs = spanUpwards(rows, count, symbols);

  // Rows only move towards the front, so they are compacted in place. A dissolved node's place is its parent's.
  const places = new Array<number>(count);
  let kept = 0;
  for (let node = 0; node < count; node++) {
    const row = node * COLUMNS;
    const parentPlace = node === 0 ? -1 : (places[rows[row + PARENT] ?? 0] ?? -1);
    if (node > 0 && rows[row + FIRST] === -1) places[node] = -1;
    else if (rows[row + FATE] === KEPT) {
      const target = kept * COLUMNS;
      for (let column = 0; column < COLUMNS; column++) rows[target + column] = rows[row + column] ?? 0;
      rows[target + PARENT] = parentPlace;
      rows[target + END] = kept + 1;
      places[node] = kept++;
    } else {
      places[node] = parentPlace;
      const heirRow = (heirs.get(node) ?? node) * COLUMNS;
      rows[heirRow + FIELD] = rows[row + FIELD] ?? 0;
      rows[heirRow + SUPERTYPES] = (rows[heirRow + SUPERTYPES] ?? 0) | (rows[row + SUPERTYPES] ?? 0);
    }
  }
  for (let node = kept - 1; node > 0; node--) {
    const parentEnd = (rows[node * COLUMNS + PARENT] ?? 0) * COLUMNS + END;
    rows[parentEnd] = Math.max(rows[parentEnd] ?? 0, rows[node * COLUMNS + END] ?? 0);
  }
  ids?.forEach((id, node) => {
    if (!wanted?.has(id)) return;
    let heir = node;
    for (let next = heirs.get(heir); next !== undefined; next = heirs.get(heir)) heir = next;
    wanted.set(id, { node: places[heir] ?? -1, isHeir: heir !== node });
  });
  return copyOf(rows, kept * COLUMNS);
}
