/**
 * Copies a tree out of WebAssembly into one array, leaving out what was only added to guide the parser.
 *
 * The parsed text is a list of pieces with one space between them. A piece that starts with `GUIDE` is left out, and so
 * is a node that holds nothing else. A piece that starts with `WRAPPER` also dissolves the node that holds it: the
 * children move up, and the last named one takes the node's field.
 */
import type { Tree } from 'web-tree-sitter';

export const GUIDE = '\t';
export const WRAPPER = '\r';

/** The columns of a node's row. `END` is the index after its last descendant; `FIRST` and `LAST` count pieces. */
export const TYPE = 0;
export const FIELD = 1;
export const PARENT = 2;
export const END = 3;
export const FIRST = 4;
export const LAST = 5;
export const COLUMNS = 6;

/**
 * The cursor functions that web-tree-sitter's own `TreeCursor` wraps. They keep the cursor in the module's transfer
 * buffer; the wrapper copies it in and out on every call, which more than doubles the cost of a walk.
 */
export interface CursorExports {
  _ts_tree_root_node_wasm(tree: number): void;
  _ts_tree_cursor_new_wasm(tree: number): void;
  _ts_tree_cursor_current_node_type_id_wasm(tree: number): number;
  _ts_tree_cursor_current_field_id_wasm(tree: number): number;
  _ts_tree_cursor_current_node_id_wasm(tree: number): number;
  _ts_tree_cursor_start_index_wasm(tree: number): number;
  _ts_tree_cursor_goto_first_child_wasm(tree: number): number;
  _ts_tree_cursor_goto_next_sibling_wasm(tree: number): number;
  _ts_tree_cursor_goto_parent_wasm(tree: number): number;
  _ts_tree_cursor_delete_wasm(tree: number): void;
}

export interface Symbols {
  readonly types: readonly string[];
  readonly fields: readonly (string | undefined)[];
  readonly isNamed: readonly boolean[];
  /** False for the nodes that are always one piece. */
  readonly hasParts: readonly boolean[];
}

export interface Place {
  /** The index of a row, or -1 for a guide. */
  readonly node: number;
  /** Whether the row is that of the child that stands for a dissolved node. */
  readonly isHeir: boolean;
}

const KEPT = 0;
const DISSOLVED = 1;
/** While copying, the `END` column holds `KEPT` or `DISSOLVED`. */
const FATE = END;

/** Fills `rows` in pre-order. Leaves get their piece; guides get none. */
function walk(
  wasm: CursorExports,
  tree: Tree,
  text: string,
  symbols: Symbols,
  rows: Int32Array,
  ids?: number[],
): number {
  const handle = (tree as unknown as readonly [number])[0];
  let count = 0;
  let parent = -1;
  let piece = 0;
  let offset = 0;
  wasm._ts_tree_root_node_wasm(handle);
  wasm._ts_tree_cursor_new_wasm(handle);
  for (;;) {
    const row = count * COLUMNS;
    const type = wasm._ts_tree_cursor_current_node_type_id_wasm(handle);
    rows[row + TYPE] = type;
    rows[row + FIELD] = wasm._ts_tree_cursor_current_field_id_wasm(handle);
    rows[row + PARENT] = parent;
    rows[row + FIRST] = rows[row + LAST] = -1;
    ids?.push(wasm._ts_tree_cursor_current_node_id_wasm(handle));
    count++;
    if (symbols.hasParts[type] && wasm._ts_tree_cursor_goto_first_child_wasm(handle)) {
      parent = count - 1;
      continue;
    }
    const start = wasm._ts_tree_cursor_start_index_wasm(handle);
    for (; offset < start; offset++) if (text.charCodeAt(offset) === 32) piece++;
    const mark = start > 0 ? text[start - 1] : ' ';
    if (mark === WRAPPER) rows[parent * COLUMNS + FATE] = DISSOLVED;
    else if (mark !== GUIDE) rows[row + FIRST] = rows[row + LAST] = piece;
    while (!wasm._ts_tree_cursor_goto_next_sibling_wasm(handle)) {
      if (!wasm._ts_tree_cursor_goto_parent_wasm(handle)) {
        wasm._ts_tree_cursor_delete_wasm(handle);
        return count;
      }
      parent = rows[parent * COLUMNS + PARENT] ?? -1;
    }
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
 * Returns the rows of the nodes, in pre-order. For each tree-sitter id that is a key of `wanted`, sets its place.
 */
export function flatten(
  wasm: CursorExports,
  tree: Tree,
  text: string,
  symbols: Symbols,
  wanted: Map<number, Place | undefined>,
): Int32Array {
  const rows = new Int32Array(tree.rootNode.descendantCount * COLUMNS);
  const ids = wanted.size > 0 ? [] : undefined;
  const count = walk(wasm, tree, text, symbols, rows, ids);
  const heirs = spanUpwards(rows, count, symbols);

  // Rows only move towards the front, so they are compacted in place. A dissolved node's place is its parent's.
  const places = new Int32Array(count);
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
      rows[(heirs.get(node) ?? node) * COLUMNS + FIELD] = rows[row + FIELD] ?? 0;
    }
  }
  for (let node = kept - 1; node > 0; node--) {
    const parentEnd = (rows[node * COLUMNS + PARENT] ?? 0) * COLUMNS + END;
    rows[parentEnd] = Math.max(rows[parentEnd] ?? 0, rows[node * COLUMNS + END] ?? 0);
  }
  ids?.forEach((id, node) => {
    if (!wanted.has(id)) return;
    let heir = node;
    for (let next = heirs.get(heir); next !== undefined; next = heirs.get(heir)) heir = next;
    wanted.set(id, { node: places[heir] ?? -1, isHeir: heir !== node });
  });
  return rows.subarray(0, kept * COLUMNS);
}
