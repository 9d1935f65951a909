/**
 * Reads tree-sitter's trees and grammar tables straight from WebAssembly memory. Its cursor costs several calls across
 * the boundary for each node, and does not tell which supertypes a node stands in. The offsets are those of the pinned
 * version's `Subtree` and `TSLanguage` on wasm32; test/syntax/subtrees.test.ts holds them to the cursor.
 */
import { Parser, type Language, type Tree } from 'web-tree-sitter';
import { COLUMNS, FIELD, FIRST, PARENT, SUPERTYPES, TYPE, type Symbols } from './flat-tree.ts';
import { interned } from './interned.ts';

/** Emscripten replaces these views when the memory grows. */
export interface Memory {
  readonly HEAPU8: Uint8Array;
  readonly HEAPU16: Uint16Array;
  readonly HEAP32: Int32Array;
}

let runtime: Promise<Memory> | undefined;

export function loadRuntime(): Promise<Memory> {
  // Emscripten adds the module's exports to the options object.
  const exports = {};
  return (runtime ??= Parser.init(exports).then(() => exports as Memory));
}

/** Byte offsets in a `TSLanguage`. */
const LANGUAGE = { aliasStride: 36, fieldSlices: 64, fieldEntries: 68, metadata: 72, publicSymbols: 76, aliases: 84 };
/** A subtree is a slot that holds either a small token or a pointer to a record, which its children's slots precede. */
const SLOT_SIZE = 8;
const SLOT = { symbol: 1, padding: 6, size: 7 };
const RECORD = {
  padding: 4,
  size: 16,
  errorCost: 32,
  children: 36,
  symbol: 40,
  flags: 44,
  shown: 48,
  descendants: 56,
  production: 66,
};
const IS_INLINE = 1;
const IS_VISIBLE_INLINE = 2;
const IS_VISIBLE = 1;

const ONE_PIECE = /^(?:(?:\w+_)?(?<!qualified_)identifier|(?:string|char|number)_literal)$/;

function addressOf(handle: Language | Tree): number {
  return (handle as unknown as readonly [number])[0];
}

export class SubtreeReader {
  readonly symbols: Symbols;
  private readonly memory: Memory;
  private readonly language: number;
  private readonly workspace = new Int32Array(1024 * COLUMNS);
  /** By symbol: its bit if it is a supertype, and whether it is always one piece. */
  private readonly supertypeBits: number[] = [];
  private readonly isOnePiece: boolean[];

  constructor(memory: Memory, language: Language) {
    this.memory = memory;
    this.language = addressOf(language);
    const metadata = this.table(LANGUAGE.metadata);
    const types: string[] = [];
    const isNamed: boolean[] = [];
    const isVisible: boolean[] = [];
    const supertypes = new Map<string, number>();
    for (let id = 0, count = language.nodeTypeCount; id < count; id++) {
      const [visible, named, supertype] = memory.HEAPU8.subarray(metadata + 3 * id, metadata + 3 * id + 3);
      const type = interned(language.types[id] ?? language.nodeTypeForId(id) ?? '');
      types.push(type);
      isVisible.push(Boolean(visible));
      isNamed.push(Boolean(visible && named));
      if (supertype) supertypes.set(type, 1 << supertypes.size);
      this.supertypeBits.push(supertype ? (supertypes.get(type) ?? 0) : 0);
    }
    this.isOnePiece = types.map((type) => ONE_PIECE.test(type));
    const fields = language.fields.map((field) => (field === null ? undefined : interned(field)));
    this.symbols = { types, isNamed, isVisible, supertypes, fields };
  }

  hasError(tree: Tree): boolean {
    const ints = this.memory.HEAP32;
    return ints[((ints[addressOf(tree) >> 2] ?? 0) + RECORD.errorCost) >> 2] !== 0;
  }

  /**
   * The visible nodes in pre-order, with `TYPE`, `FIELD`, `PARENT` and `SUPERTYPES`. `FIRST` is where a leaf starts in
   * the text, and -1 for other nodes. `ids` receives tree-sitter's id of each node. The next call may overwrite the result.
   */
  read(tree: Tree, ids?: number[]): Int32Array {
    const { HEAPU8: bytes, HEAPU16: shorts, HEAP32: ints } = this.memory;
    const publicSymbols = this.table(LANGUAGE.publicSymbols) >> 1;
    const root = addressOf(tree);
    const size = (1 + (ints[((ints[root >> 2] ?? 0) + RECORD.descendants) >> 2] ?? 0)) * COLUMNS;
    const rows = size <= this.workspace.length ? this.workspace.fill(0, 0, size) : new Int32Array(size);
    let count = 0;
    let offset = 0;
    // Five numbers for each subtree still to be read. A hidden one hands its field and supertypes down.
    const pending = [root, 0, -1, 0, 0];
    while (pending.length > 0) {
      let supertypes = pending.pop() ?? 0;
      let field = pending.pop() ?? 0;
      let parent = pending.pop() ?? 0;
      const alias = pending.pop() ?? 0;
      const slot = pending.pop() ?? 0;
      const record = ints[slot >> 2] ?? 0;
      const isInline = (record & IS_INLINE) !== 0;
      const symbol = alias || ((isInline ? bytes[slot + SLOT.symbol] : shorts[(record + RECORD.symbol) >> 1]) ?? 0);
      const isVisible = isInline ? record & IS_VISIBLE_INLINE : (bytes[record + RECORD.flags] ?? 0) & IS_VISIBLE;
      const children = isInline ? 0 : (ints[(record + RECORD.children) >> 2] ?? 0);
      let isLeaf = children === 0 || ints[(record + RECORD.shown) >> 2] === 0;
      const padding = (isInline ? bytes[slot + SLOT.padding] : ints[(record + RECORD.padding) >> 2]) ?? 0;
      if (alias || isVisible) {
        const type = shorts[publicSymbols + symbol] ?? 0;
        const row = count * COLUMNS;
        isLeaf ||= this.isOnePiece[type] === true;
        rows[row + TYPE] = type;
        rows[row + FIELD] = field;
        rows[row + PARENT] = parent;
        rows[row + SUPERTYPES] = supertypes;
        // Offsets count the bytes of UTF-16.
        rows[row + FIRST] = isLeaf ? (offset + padding) >> 1 : -1;
        ids?.push(slot);
        parent = count++;
        field = supertypes = 0;
      } else supertypes |= this.supertypeBits[symbol] ?? 0;
      if (isLeaf) {
        offset += padding + ((isInline ? bytes[slot + SLOT.size] : ints[(record + RECORD.size) >> 2]) ?? 0);
        continue;
      }
      // The text has no comments, so a child's position is also its position in the production.
      const production = shorts[(record + RECORD.production) >> 1] ?? 0;
      for (let child = children - 1; child >= 0; child--) {
        const ownField = production && this.fieldIn(production, child);
        const ownAlias = production && this.aliasIn(production, child);
        pending.push(record - (children - child) * SLOT_SIZE, ownAlias, parent, ownField || field, supertypes);
      }
    }
    return rows.subarray(0, count * COLUMNS);
  }

  private table(offset: number): number {
    return this.memory.HEAP32[(this.language + offset) >> 2] ?? 0;
  }

  private aliasIn(production: number, child: number): number {
    const shorts = this.memory.HEAPU16;
    const stride = shorts[(this.language + LANGUAGE.aliasStride) >> 1] ?? 0;
    return child < stride ? (shorts[(this.table(LANGUAGE.aliases) >> 1) + production * stride + child] ?? 0) : 0;
  }

  /** An entry is a field in two bytes, a child's position, and whether the field really lies deeper in that child. */
  private fieldIn(production: number, child: number): number {
    const { HEAPU8: bytes, HEAPU16: shorts } = this.memory;
    const slice = (this.table(LANGUAGE.fieldSlices) >> 1) + 2 * production;
    let entry = this.table(LANGUAGE.fieldEntries) + 4 * (shorts[slice] ?? 0);
    for (let left = shorts[slice + 1] ?? 0; left > 0; left--, entry += 4) {
      if (bytes[entry + 2] === child && bytes[entry + 3] === 0) return shorts[entry >> 1] ?? 0;
    }
    return 0;
  }
}
