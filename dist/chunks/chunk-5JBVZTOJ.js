import {
  ConditionError,
  STANDARD_RANKS,
  absentValue,
  commonType,
  elementTypeOf,
  elementsOf,
  expectType,
  isUnknown,
  own,
  parseSpelling,
  suggest
} from "./chunk-I73QRWO2.js";
import {
  LogicalText,
  append,
  countUpTo,
  interned,
  kernelNamesIn,
  linkConditionals,
  splitIntoItems
} from "./chunk-OISVFMNS.js";
import {
  LANGUAGES,
  RuleError,
  isHeaderPath
} from "./chunk-5G3PZNLW.js";

// engine/syntax/parser.ts
import * as TreeSitter from "web-tree-sitter";

// engine/targets/dialect.ts
function isCxx({ language }) {
  return language === "c++" || language === "cuda";
}

// engine/syntax/flat-tree.ts
var GUIDE = "	";
var WRAPPER = "\r";
var HOLE = "\f";
var TYPE = 0;
var FIELD = 1;
var PARENT = 2;
var END = 3;
var FIRST = 4;
var LAST = 5;
var SUPERTYPES = 6;
var COLUMNS = 7;
var POOL_SIZE = 2048;
var pool = new ArrayBuffer(0);
var poolUsed = POOL_SIZE;
function copyOf(rows, size) {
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
var KEPT = 0;
var DISSOLVED = 1;
var FATE = END;
function findPieces(rows, text) {
  let piece = 0;
  let offset = 0;
  for (let row = 0; row < rows.length; row += COLUMNS) {
    const start = rows[row + FIRST] ?? -1;
    rows[row + FIRST] = rows[row + LAST] = -1;
    if (start < 0 || row === 0) continue;
    for (; offset < start; offset++) if (text.charCodeAt(offset) === 32) piece++;
    const mark = start > 0 ? text[start - 1] : " ";
    const parentRow = (rows[row + PARENT] ?? 0) * COLUMNS;
    if (mark === WRAPPER) rows[parentRow + FATE] = DISSOLVED;
    else if (mark === HOLE) rows[parentRow + FIRST] = rows[parentRow + LAST] = piece;
    else if (mark !== GUIDE) rows[row + FIRST] = rows[row + LAST] = piece;
  }
}
function spanUpwards(rows, count, symbols) {
  const heirs = /* @__PURE__ */ new Map();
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
function flatten(rows, text, symbols, ids, wanted) {
  const count = rows.length / COLUMNS;
  findPieces(rows, text);
  const heirs = spanUpwards(rows, count, symbols);
  const places = new Array(count);
  let kept = 0;
  for (let node = 0; node < count; node++) {
    const row = node * COLUMNS;
    const parentPlace = node === 0 ? -1 : places[rows[row + PARENT] ?? 0] ?? -1;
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
    for (let next = heirs.get(heir); next !== void 0; next = heirs.get(heir)) heir = next;
    wanted.set(id, { node: places[heir] ?? -1, isHeir: heir !== node });
  });
  return copyOf(rows, kept * COLUMNS);
}

// engine/syntax/parts.ts
function form(hole, before, after, depth) {
  const guides = (words) => GUIDE + words.replaceAll(" ", GUIDE);
  return { hole: HOLE + hole.replaceAll(" ", GUIDE), before: guides(before), after: guides(after), depth };
}
var PART_FORMS = {
  statement: form(";", "{ ;", "}", 2),
  block: form("{ ; }", "{ ;", "}", 2),
  member: form("int ;", "struct x {", "} ;", 3),
  elements: form("( 0 )", "int x = {", "} ;", 4)
};
var NO_TOKEN = -1;
function holeFor(part) {
  return -2 - part;
}
var workspace = new Int32Array(1024 * COLUMNS);
var Splicer = class {
  constructor(parts, parse) {
    this.parts = parts;
    this.parse = parse;
    this.firstTokens = new Array(parts.length);
    this.lastTokens = new Array(parts.length);
  }
  parts;
  parse;
  count = 0;
  /** The first and last token of each part that has been copied. */
  firstTokens;
  lastTokens;
  /**
   * Copies a node with all below it, or the nodes that fill it if it is a hole. False if a part does not parse.
   * Each node is finished when the copy leaves it, as only then are its end and the tokens in its holes known.
   */
  copy(rows, top, pieceTokens, parent) {
    let open = parent;
    for (let node = top, end = rows[top * COLUMNS + END] ?? 0; node < end; node++) {
      const row = node * COLUMNS;
      const isLeaf = rows[row + END] === node + 1;
      const piece = rows[row + FIRST] ?? -1;
      const token = isLeaf && piece >= 0 ? pieceTokens[piece] ?? NO_TOKEN : NO_TOKEN;
      if (token >= NO_TOKEN) open = this.add(rows, row, open);
      else if (!this.fill(holeFor(token), rows[row + FIELD] ?? 0, rows[row + SUPERTYPES] ?? 0, open)) return false;
      while (open !== parent && workspace[open * COLUMNS + END] === node + 1) open = this.finish(open, pieceTokens);
    }
    return true;
  }
  add(rows, row, parent) {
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
  finish(node, pieceTokens) {
    const out = workspace;
    const row = node * COLUMNS;
    out[row + END] = this.count;
    if (out[row + FIRST] !== -1) {
      const first = pieceTokens[out[row + FIRST] ?? 0] ?? NO_TOKEN;
      const last = pieceTokens[out[row + LAST] ?? 0] ?? NO_TOKEN;
      out[row + FIRST] = first < NO_TOKEN ? this.firstTokens[holeFor(first)] ?? NO_TOKEN : first;
      out[row + LAST] = last < NO_TOKEN ? this.lastTokens[holeFor(last)] ?? NO_TOKEN : last;
    }
    return out[row + PARENT] ?? -1;
  }
  fill(index, field, supertypes, parent) {
    const part = this.parts[index];
    const rows = part && this.parse(part);
    if (!rows) return false;
    for (let node = part.form.depth; node * COLUMNS < rows.length; node = rows[node * COLUMNS + END] ?? 0) {
      const row = this.count * COLUMNS;
      if (!this.copy(rows, node, part.pieceTokens, parent)) return false;
      workspace[row + FIELD] = field;
      if (supertypes === 0) workspace[row + SUPERTYPES] = 0;
      this.firstTokens[index] ??= workspace[row + FIRST] ?? NO_TOKEN;
      this.lastTokens[index] = workspace[row + LAST] ?? NO_TOKEN;
    }
    return true;
  }
};
function splice(rows, pieceTokens, parts, parse) {
  const splicer = new Splicer(parts, parse);
  return splicer.copy(rows, 0, pieceTokens, -1) ? copyOf(workspace, splicer.count * COLUMNS) : void 0;
}

// engine/syntax/query/full-queries.ts
import { Query } from "web-tree-sitter";

// engine/syntax/query/predicates.ts
function textTest({ operator, operands }) {
  const name = operator.toLowerCase();
  const [, any, not2, test] = /^(any-(?!of))?(not-)?(eq|match|any-of)\?$/.exec(name) ?? [];
  const [subject, ...rest] = operands;
  const [other] = rest;
  if (!test) throw new Error(`unknown predicate \`#${name}\``);
  if (subject?.type !== "capture" || !other || test !== "any-of" && rest.length > 1) {
    throw new Error(`\`#${name}\` takes a capture and what to compare it with`);
  }
  if (test !== "eq" && rest.some((step2) => step2.type === "capture")) throw new Error(`\`#${name}\` takes strings`);
  const strings = rest.flatMap((step2) => step2.type === "string" ? [step2.value] : []);
  const pattern = test === "match" ? new RegExp(strings.join("")) : void 0;
  return (textsOf2) => {
    const accepted = other.type === "capture" ? textsOf2(other.name) : strings;
    const holds2 = (text) => (pattern ? pattern.test(text) : accepted.includes(text)) === !not2;
    return any ? textsOf2(subject.name).some(holds2) : textsOf2(subject.name).every(holds2);
  };
}

// engine/syntax/query/full-queries.ts
var QueryError = class extends Error {
  /** The position of the query in its list. */
  query;
  /** Where in that query the fault lies. */
  offset;
  reason;
  constructor(query, offset, reason) {
    super(`bad query: ${reason}`);
    this.name = "QueryError";
    this.query = query;
    this.offset = offset;
    this.reason = reason;
  }
};
var STRING_COMMENT_OR_PREDICATE = /"(?:[^"\\]|\\.)*"|;.*|\(\s*#[a-z]/g;
function hidePredicates(source) {
  return source.replace(STRING_COMMENT_OR_PREDICATE, (text) => text.startsWith("(") ? text.toUpperCase() : text);
}
function openCapturesIn(pattern) {
  const captures = /* @__PURE__ */ new Set();
  const heads = [];
  let isOpen = false;
  for (const [part] of pattern.matchAll(/"(?:[^"\\]|\\.)*"|;.*|\(\s*[\w#]*|[)[\]]|@[\w.-]+|\w+/g)) {
    if (part.startsWith("(") || part === "[") heads.push(part.slice(1).trim());
    if (part.startsWith("@")) {
      if (isOpen) captures.add(part.slice(1));
    } else
      isOpen = /^(?:_|_?declarator|expression|statement)$/.test(
        part === ")" || part === "]" ? heads.pop() ?? "" : part
      );
  }
  return captures;
}
var FAULTS = ["", "syntax error", "unknown node name", "unknown field", "unknown capture", "impossible pattern"];
function describe(error, query, source) {
  const { kind = 0, index = 0, message } = error;
  const offset = Math.min(index, source.length);
  const near = (kind === 1 || kind === 5 ? /^.{1,30}/ : /^[^\s()":[\]]+/).exec(source.slice(offset))?.[0];
  const place3 = near === void 0 ? "at the end" : `${kind === 1 || kind === 5 ? "at " : ""}\`${near}\``;
  return new QueryError(query, offset, FAULTS[kind] ? `${FAULTS[kind]} ${place3}` : message);
}
function compileQueries(language, sources) {
  const hidden = sources.map(hidePredicates);
  const combined = hidden.join("\n");
  let query;
  try {
    query = new Query(language, combined);
  } catch (combinedError) {
    for (const [index, source] of hidden.entries()) {
      try {
        new Query(language, source).delete();
      } catch (error) {
        throw describe(error, index, sources[index] ?? "");
      }
    }
    throw combinedError;
  }
  let total = 0;
  const ends = hidden.map((source) => total += source.length + 1);
  const patterns = query.predicates.map((predicates, pattern) => {
    const start = query.startIndexForPattern(pattern);
    const index = ends.findIndex((end) => start < end);
    try {
      const openCaptures = openCapturesIn(combined.slice(start, query.endIndexForPattern(pattern)));
      return { query: index, tests: predicates.map(textTest), openCaptures };
    } catch (error) {
      query.delete();
      throw new QueryError(index, start - (ends[index - 1] ?? 0), error.message);
    }
  });
  return { query, patterns };
}
function placeMatches(found, patterns, places) {
  const matches = /* @__PURE__ */ new Map();
  for (const { patternIndex, captures } of found) {
    const pattern = patterns[patternIndex];
    const names = captures.map(({ name }) => name);
    const nodes = captures.map(({ name, node }) => {
      const place3 = places.get(node.id);
      return place3 && (!place3.isHeir || pattern?.openCaptures.has(name)) ? place3.node : -1;
    });
    if (!pattern || nodes.includes(-1)) continue;
    const reach = nodes.reduce((a, b) => Math.max(a, b), 0);
    matches.set(`${patternIndex} ${names.join()} ${nodes.join()}`, { pattern, names, nodes, reach });
  }
  return [...matches.values()];
}

// engine/syntax/query/matcher.ts
var NO_ROWS = new Int32Array(0);
function partsOf(step2) {
  return [...step2.alternatives, ...step2.children.map((child) => child.step)];
}
function hasCaptures(step2) {
  return step2.captures.length > 0 || partsOf(step2).some(hasCaptures);
}
function canRepeat(step2) {
  return step2.alternatives.length > 0 || partsOf(step2).some((part) => part.captures.length === 0 || canRepeat(part));
}
var Matcher = class {
  isNamed;
  byType;
  rows = NO_ROWS;
  found = [];
  reach = 0;
  /** The captures so far. Entries from `captured` on are stale. */
  names = [];
  nodes = [];
  captured = 0;
  constructor(symbols) {
    this.isNamed = symbols.isNamed;
    this.byType = symbols.types.map(() => []);
  }
  add(query, { root, tests }) {
    const pattern = { query, tests };
    let names = [];
    const visit = this.compile(root, () => {
      if (!this.hasNames(names)) names = this.names.slice(0, this.captured);
      this.found.push({ pattern, names, nodes: this.nodes.slice(0, this.captured), reach: this.reach });
    });
    const visitOnce = (node) => {
      const from2 = this.found.length;
      visit(node);
      if (this.found.length > from2 + 1) this.dropRepeats(from2);
    };
    const entry = canRepeat(root) ? visitOnce : visit;
    root.types.forEach((fits, type) => fits && this.byType[type]?.push(entry));
  }
  /** In pre-order of their roots, and then in the order of the patterns. */
  match(rows) {
    const found = [];
    this.rows = rows;
    this.found = found;
    for (let node = 0, row = 0; row < rows.length; node++, row += COLUMNS) {
      const visits = this.byType[rows[row + TYPE] ?? 0];
      if (visits?.length) for (const visit of visits) visit(node);
    }
    this.rows = NO_ROWS;
    this.found = [];
    return found;
  }
  hasNames(names) {
    if (names.length !== this.captured) return false;
    for (let i = 0; i < names.length; i++) if (names[i] !== this.names[i]) return false;
    return true;
  }
  dropRepeats(from2) {
    const seen = /* @__PURE__ */ new Set();
    for (const match of this.found.splice(from2)) {
      const key = `${match.names.join()} ${match.nodes.join()}`;
      if (!seen.has(key)) this.found.push(match);
      seen.add(key);
    }
  }
  cell(node, column) {
    return this.rows[node * COLUMNS + column] ?? 0;
  }
  compile(step2, rest) {
    const { types, supertype, absentFields, captures } = step2;
    const inside = step2.alternatives.length > 0 ? this.compileAlternatives(step2, rest) : this.compileChildren(step2, rest);
    return (node) => {
      if (types[this.cell(node, TYPE)] === 0) return;
      if (supertype !== 0 && (this.cell(node, SUPERTYPES) & supertype) === 0) return;
      if (absentFields.length > 0 && this.hasField(node, absentFields)) return;
      const { captured: captured2 } = this;
      for (const name of captures) {
        this.names[this.captured] = name;
        this.nodes[this.captured++] = node;
      }
      this.reach = node;
      inside(node);
      this.captured = captured2;
    };
  }
  compileAlternatives({ alternatives }, rest) {
    const visits = alternatives.map((alternative) => this.compile(alternative, rest));
    return (node) => {
      for (const visit of visits) visit(node);
    };
  }
  compileChildren({ children, isClosed }, rest) {
    if (children.length === 0) return rest;
    const parent = { end: 0 };
    let next = (from2) => {
      if (!isClosed || !this.hasNamed(from2, parent.end)) rest();
    };
    let isNextAnchored = isClosed;
    for (const child of children.toReversed()) {
      next = this.compileChild(child, parent, next, isNextAnchored);
      isNextAnchored = child.isAnchored;
    }
    return (node) => {
      parent.end = this.cell(node, END);
      next(node + 1);
    };
  }
  /** The result, like `next`, takes the first sibling that is still free. */
  compileChild(child, parent, next, isNextAnchored) {
    const { step: step2, field, isAnchored } = child;
    const takesFirst = !isNextAnchored && !hasCaptures(step2);
    let after = 0;
    let fits = 0;
    const visit = this.compile(step2, () => {
      fits++;
      next(after);
    });
    return (from2) => {
      fits = 0;
      for (let node = from2; node < parent.end; node = after) {
        after = this.cell(node, END);
        if (field === 0 || this.cell(node, FIELD) === field) visit(node);
        if (takesFirst && fits > 0 || isAnchored && this.isNamed[this.cell(node, TYPE)]) return;
      }
    };
  }
  hasNamed(from2, end) {
    for (let node = from2; node < end; node = this.cell(node, END)) if (this.isNamed[this.cell(node, TYPE)]) return true;
    return false;
  }
  hasField(node, fields) {
    for (let child = node + 1, end = this.cell(node, END); child < end; child = this.cell(child, END)) {
      if (fields.includes(this.cell(child, FIELD))) return true;
    }
    return false;
  }
};

// engine/syntax/query/plain-queries.ts
var NotPlain = class extends Error {
};
var WORD = /;.*|"(?:[^"\\\n]|\\.)*"|[@#]?[\w-][\w.?!-]*|\S/g;
var ESCAPES = { n: "\n", r: "\r", t: "	", 0: "\0" };
var BARE = { supertype: 0, children: [], absentFields: [], isClosed: false, alternatives: [] };
function isString(word) {
  return word.length > 1 && word.startsWith('"');
}
function unquote(word) {
  return word.slice(1, -1).replace(/\\(.)/g, (_, letter) => ESCAPES[letter] ?? letter);
}
var PatternReader = class {
  constructor(source, symbols) {
    this.symbols = symbols;
    this.words = (source.match(WORD) ?? []).filter((word) => !word.startsWith(";"));
  }
  symbols;
  words;
  at = 0;
  tests = [];
  captures = /* @__PURE__ */ new Set();
  hasBareWildcard = false;
  hasAnchor = false;
  patterns() {
    const patterns = [];
    while (this.at < this.words.length) {
      this.tests = [];
      patterns.push({ root: this.step(), tests: this.tests });
    }
    if (this.hasAnchor && this.hasBareWildcard) throw new NotPlain();
    return patterns;
  }
  peek(distance = 0) {
    return this.words[this.at + distance] ?? "";
  }
  take() {
    if (this.at === this.words.length) throw new NotPlain();
    return this.words[this.at++] ?? "";
  }
  takeIf(word) {
    const isThere = this.peek() === word;
    if (isThere) this.at++;
    return isThere;
  }
  step() {
    const step2 = this.uncapturedStep();
    while (/^@./.test(this.peek())) {
      const name = this.take().slice(1);
      step2.captures.push(name);
      this.captures.add(name);
    }
    return step2;
  }
  uncapturedStep() {
    const { types, isNamed, isVisible } = this.symbols;
    const word = this.take();
    if (word === "(") return /^[(["]/.test(this.peek()) ? this.group() : this.node();
    if (word === "[") return this.alternation();
    if (word !== "_" && !isString(word)) throw new NotPlain();
    this.hasBareWildcard ||= word === "_";
    const token = word === "_" ? void 0 : unquote(word);
    const fits = (id) => token === void 0 || types[id] === token && !isNamed[id];
    return { ...BARE, types: this.typesWhere((id) => isVisible[id] === true && fits(id)), captures: [] };
  }
  typesWhere(fits) {
    const types = new Uint8Array(this.symbols.types.length);
    for (let id = 0; id < types.length; id++) if (fits(id)) types[id] = 1;
    if (!types.includes(1)) throw new NotPlain();
    return types;
  }
  /** One step with its predicates. */
  group() {
    const step2 = this.step();
    while (!this.takeIf(")")) if (!this.predicate()) throw new NotPlain();
    return step2;
  }
  alternation() {
    const alternatives = [this.step()];
    while (!this.takeIf("]")) alternatives.push(this.step());
    const types = this.typesWhere((id) => alternatives.some((step2) => step2.types[id] === 1));
    return { ...BARE, types, alternatives, captures: [] };
  }
  node() {
    const { symbols } = this;
    const name = this.take();
    const supertype = symbols.supertypes.get(name) ?? 0;
    const isAny = name === "_" || supertype !== 0;
    const types = this.typesWhere((id) => symbols.isNamed[id] === true && (isAny || symbols.types[id] === name));
    const children = [];
    const absentFields = [];
    let isAnchored = false;
    while (!this.takeIf(")")) {
      if (this.takeIf(".")) this.hasAnchor = isAnchored = true;
      else if (this.takeIf("!")) absentFields.push(this.field());
      else if (!this.predicate()) {
        const field = this.peek(1) === ":" ? this.field() : 0;
        if (field) this.take();
        children.push({ step: this.step(), field, isAnchored });
        isAnchored = false;
      }
    }
    if (children.length > 0 ? supertype !== 0 : isAnchored) throw new NotPlain();
    return { ...BARE, types, supertype, children, absentFields, isClosed: isAnchored, captures: [] };
  }
  field() {
    const field = this.symbols.fields.indexOf(this.take());
    if (field < 0) throw new NotPlain();
    return field;
  }
  /** False if none stands here. */
  predicate() {
    if (this.peek() !== "(" || !this.peek(1).startsWith("#")) return false;
    this.take();
    const operator = this.take().slice(1);
    const operands = [];
    while (!this.takeIf(")")) {
      const word = this.take();
      if (isString(word)) operands.push({ type: "string", value: unquote(word) });
      else if (word.startsWith("@") && this.captures.has(word.slice(1))) {
        operands.push({ type: "capture", name: word.slice(1) });
      } else throw new NotPlain();
    }
    try {
      this.tests.push(textTest({ operator, operands }));
    } catch {
      throw new NotPlain();
    }
    return true;
  }
};
function plainPatternsOf(source, symbols) {
  try {
    return new PatternReader(source, symbols).patterns();
  } catch (error) {
    if (error instanceof NotPlain) return void 0;
    throw error;
  }
}

// engine/syntax/subtrees.ts
import { Parser } from "web-tree-sitter";
var runtime;
function loadRuntime() {
  const exports = {};
  return runtime ??= Parser.init(exports).then(() => exports);
}
var LANGUAGE = { aliasStride: 36, fieldSlices: 64, fieldEntries: 68, metadata: 72, publicSymbols: 76, aliases: 84 };
var SLOT_SIZE = 8;
var SLOT = { symbol: 1, padding: 6, size: 7 };
var RECORD = {
  padding: 4,
  size: 16,
  errorCost: 32,
  children: 36,
  symbol: 40,
  flags: 44,
  shown: 48,
  descendants: 56,
  production: 66
};
var IS_INLINE = 1;
var IS_VISIBLE_INLINE = 2;
var IS_VISIBLE = 1;
var ONE_PIECE = /^(?:(?:\w+_)?(?<!qualified_)identifier|(?:string|char|number)_literal)$/;
function addressOf(handle) {
  return handle[0];
}
var SubtreeReader = class {
  symbols;
  memory;
  language;
  workspace = new Int32Array(1024 * COLUMNS);
  /** By symbol: its bit if it is a supertype, and whether it is always one piece. */
  supertypeBits = [];
  isOnePiece;
  constructor(memory, language) {
    this.memory = memory;
    this.language = addressOf(language);
    const metadata = this.table(LANGUAGE.metadata);
    const types = [];
    const isNamed = [];
    const isVisible = [];
    const supertypes = /* @__PURE__ */ new Map();
    for (let id = 0, count = language.nodeTypeCount; id < count; id++) {
      const [visible, named, supertype] = memory.HEAPU8.subarray(metadata + 3 * id, metadata + 3 * id + 3);
      const type = interned(language.types[id] ?? language.nodeTypeForId(id) ?? "");
      types.push(type);
      isVisible.push(Boolean(visible));
      isNamed.push(Boolean(visible && named));
      if (supertype) supertypes.set(type, 1 << supertypes.size);
      this.supertypeBits.push(supertype ? supertypes.get(type) ?? 0 : 0);
    }
    this.isOnePiece = types.map((type) => ONE_PIECE.test(type));
    const fields = language.fields.map((field) => field === null ? void 0 : interned(field));
    this.symbols = { types, isNamed, isVisible, supertypes, fields };
  }
  hasError(tree) {
    const ints = this.memory.HEAP32;
    return ints[(ints[addressOf(tree) >> 2] ?? 0) + RECORD.errorCost >> 2] !== 0;
  }
  /**
   * The visible nodes in pre-order, with `TYPE`, `FIELD`, `PARENT` and `SUPERTYPES`. `FIRST` is where a leaf starts in
   * the text, and -1 for other nodes. `ids` receives tree-sitter's id of each node. The next call may overwrite the result.
   */
  read(tree, ids) {
    const { HEAPU8: bytes, HEAPU16: shorts, HEAP32: ints } = this.memory;
    const publicSymbols = this.table(LANGUAGE.publicSymbols) >> 1;
    const root = addressOf(tree);
    const size = (1 + (ints[(ints[root >> 2] ?? 0) + RECORD.descendants >> 2] ?? 0)) * COLUMNS;
    const rows = size <= this.workspace.length ? this.workspace.fill(0, 0, size) : new Int32Array(size);
    let count = 0;
    let offset = 0;
    const pending = [root, 0, -1, 0, 0];
    while (pending.length > 0) {
      let supertypes = pending.pop() ?? 0;
      let field = pending.pop() ?? 0;
      let parent = pending.pop() ?? 0;
      const alias = pending.pop() ?? 0;
      const slot = pending.pop() ?? 0;
      const record = ints[slot >> 2] ?? 0;
      const isInline = (record & IS_INLINE) !== 0;
      const symbol = alias || ((isInline ? bytes[slot + SLOT.symbol] : shorts[record + RECORD.symbol >> 1]) ?? 0);
      const isVisible = isInline ? record & IS_VISIBLE_INLINE : (bytes[record + RECORD.flags] ?? 0) & IS_VISIBLE;
      const children = isInline ? 0 : ints[record + RECORD.children >> 2] ?? 0;
      let isLeaf = children === 0 || ints[record + RECORD.shown >> 2] === 0;
      const padding = (isInline ? bytes[slot + SLOT.padding] : ints[record + RECORD.padding >> 2]) ?? 0;
      if (alias || isVisible) {
        const type = shorts[publicSymbols + symbol] ?? 0;
        const row = count * COLUMNS;
        isLeaf ||= this.isOnePiece[type] === true;
        rows[row + TYPE] = type;
        rows[row + FIELD] = field;
        rows[row + PARENT] = parent;
        rows[row + SUPERTYPES] = supertypes;
        rows[row + FIRST] = isLeaf ? offset + padding >> 1 : -1;
        ids?.push(slot);
        parent = count++;
        field = supertypes = 0;
      } else supertypes |= this.supertypeBits[symbol] ?? 0;
      if (isLeaf) {
        offset += padding + ((isInline ? bytes[slot + SLOT.size] : ints[record + RECORD.size >> 2]) ?? 0);
        continue;
      }
      const production = shorts[record + RECORD.production >> 1] ?? 0;
      for (let child = children - 1; child >= 0; child--) {
        const ownField = production && this.fieldIn(production, child);
        const ownAlias = production && this.aliasIn(production, child);
        pending.push(record - (children - child) * SLOT_SIZE, ownAlias, parent, ownField || field, supertypes);
      }
    }
    return rows.subarray(0, count * COLUMNS);
  }
  table(offset) {
    return this.memory.HEAP32[this.language + offset >> 2] ?? 0;
  }
  aliasIn(production, child) {
    const shorts = this.memory.HEAPU16;
    const stride = shorts[this.language + LANGUAGE.aliasStride >> 1] ?? 0;
    return child < stride ? shorts[(this.table(LANGUAGE.aliases) >> 1) + production * stride + child] ?? 0 : 0;
  }
  /** An entry is a field in two bytes, a child's position, and whether the field really lies deeper in that child. */
  fieldIn(production, child) {
    const { HEAPU8: bytes, HEAPU16: shorts } = this.memory;
    const slice = (this.table(LANGUAGE.fieldSlices) >> 1) + 2 * production;
    let entry = this.table(LANGUAGE.fieldEntries) + 4 * (shorts[slice] ?? 0);
    for (let left = shorts[slice + 1] ?? 0; left > 0; left--, entry += 4) {
      if (bytes[entry + 2] === child && bytes[entry + 3] === 0) return shorts[entry >> 1] ?? 0;
    }
    return 0;
  }
};

// engine/syntax/text-cache.ts
var ENTRY_OVERHEAD = 40;
var TextCache = class {
  /** `generationSize` counts characters. */
  constructor(generationSize) {
    this.generationSize = generationSize;
  }
  generationSize;
  recent = /* @__PURE__ */ new Map();
  older = /* @__PURE__ */ new Map();
  recentSize = 0;
  get(text) {
    const recent = this.recent.get(text);
    if (recent !== void 0) return recent;
    const older = this.older.get(text);
    if (older !== void 0) this.set(text, older);
    return older;
  }
  set(text, value) {
    this.recentSize += text.length + ENTRY_OVERHEAD;
    if (this.recentSize > this.generationSize) {
      this.older = this.recent;
      this.recent = /* @__PURE__ */ new Map();
      this.recentSize = text.length;
    }
    this.recent.set(text, value);
  }
};

// engine/syntax/parser.ts
function grammarOf(dialect) {
  return isCxx(dialect) ? "cpp" : "c";
}
var GENERATION_SIZE = 1e6;
var CHUNK_SIZE = 4096;
var STOP_AT_ERROR = { progressCallback: (state) => state.hasError };
var LoadedGrammar = class {
  symbols;
  /** For the plain queries. */
  matcher;
  language;
  parser;
  reader;
  fullQueries;
  queriesKey = "[]";
  trees = new TextCache(GENERATION_SIZE);
  parts = new Map(
    Object.values(PART_FORMS).map((form2) => [form2, new TextCache(GENERATION_SIZE)])
  );
  constructor(memory, language) {
    this.language = language;
    this.parser = new TreeSitter.Parser().setLanguage(language);
    this.reader = new SubtreeReader(memory, language);
    this.symbols = this.reader.symbols;
    this.matcher = new Matcher(this.symbols);
  }
  /** Whether tree-sitter runs some query itself, for which it must see a declaration in one text. */
  get hasFullQueries() {
    return this.fullQueries !== void 0;
  }
  compile(sources) {
    return compileQueries(this.language, sources);
  }
  setQueries(sources) {
    const key = JSON.stringify(sources);
    if (key === this.queriesKey) return;
    const matcher = new Matcher(this.symbols);
    const others = sources.map((source, query) => {
      const patterns = plainPatternsOf(source, this.symbols);
      for (const pattern of patterns ?? []) matcher.add(query, pattern);
      return patterns ? "" : source;
    });
    const fullQueries = others.some((source) => source !== "") ? this.compile(others) : void 0;
    if (this.fullQueries) this.trees = new TextCache(GENERATION_SIZE);
    this.fullQueries?.query.delete();
    this.fullQueries = fullQueries;
    this.matcher = matcher;
    this.queriesKey = key;
  }
  /** Parses respelled text. Undefined if it has an error. */
  parse(text, withMatches) {
    const queries = withMatches ? this.fullQueries : void 0;
    const known2 = this.trees.get(text);
    if (known2 && (known2.matches || !queries)) return known2;
    const flat = this.parseAnew(text, queries);
    if (flat) this.trees.set(text, flat);
    return flat;
  }
  parsePart = ({ form: form2, text }) => {
    const cache = this.parts.get(form2);
    const known2 = cache?.get(text);
    if (known2) return known2;
    const rows = this.parseAnew(form2.before + text + form2.after, void 0)?.rows;
    if (rows) cache?.set(text, rows);
    return rows;
  };
  parseAnew(text, queries) {
    const { symbols, reader } = this;
    const tree = this.parser.parse((index) => text.slice(index, index + CHUNK_SIZE), null, STOP_AT_ERROR);
    if (!tree) {
      this.parser.reset();
      return void 0;
    }
    try {
      if (reader.hasError(tree)) return void 0;
      if (!queries) return { symbols, rows: flatten(reader.read(tree), text, symbols), matches: void 0 };
      const found = queries.query.matches(tree.rootNode);
      const places = /* @__PURE__ */ new Map();
      for (const { captures } of found) for (const { node } of captures) places.set(node.id, void 0);
      const ids = [];
      const rows = flatten(reader.read(tree, ids), text, symbols, ids, places);
      return { symbols, rows, matches: placeMatches(found, queries.patterns, places) };
    } finally {
      tree.delete();
    }
  }
};
var SyntaxParser = class {
  loadGrammar;
  loading = /* @__PURE__ */ new Map();
  prepared = /* @__PURE__ */ new Map();
  constructor(loadGrammar) {
    this.loadGrammar = loadGrammar;
  }
  /** Makes a grammar ready for `openUnit`. Each query may hold several patterns. Throws a `QueryError`. */
  async prepare(grammar, queries) {
    const loaded = await this.load(grammar);
    loaded.setQueries(queries);
    this.prepared.set(grammar, loaded);
  }
  async checkQuery(grammar, source) {
    const loaded = await this.load(grammar);
    try {
      const { query } = loaded.compile([source]);
      query.delete();
      return { captures: [...query.captureNames] };
    } catch (error) {
      if (error instanceof QueryError) return error;
      throw error;
    }
  }
  /** Parses respelled text. Undefined if it has an error. */
  parse(grammar, text, withMatches) {
    return this.grammar(grammar).parse(text, withMatches);
  }
  grammar(grammar) {
    const loaded = this.prepared.get(grammar);
    if (!loaded) throw new Error(`the ${grammar} grammar is used before it is prepared`);
    return loaded;
  }
  load(grammar) {
    let loading = this.loading.get(grammar);
    if (!loading) {
      loading = Promise.all([loadRuntime(), this.loadGrammar(grammar)]).then(
        async ([wasm, bytes]) => new LoadedGrammar(wasm, await TreeSitter.Language.load(bytes))
      );
      this.loading.set(grammar, loading);
    }
    return loading;
  }
};

// engine/semantics/variance.ts
var MAX_TARGETS = 29;
var FIRST_TARGET = 1;
var OTHER_TARGETS = 1 << MAX_TARGETS;
var ALL_TARGETS = OTHER_TARGETS - 1;
var current = FIRST_TARGET;
var varying = 0;
function firstOf(targets) {
  return targets & -targets;
}
function positionOf(target) {
  return 31 - Math.clz32(target);
}
function currentTarget() {
  return current;
}
function turnTo(target) {
  current = target;
}
function varyOn(targets) {
  varying |= targets;
}
function isOn(targets) {
  const is = (targets & current) !== 0;
  varying |= (is ? ~targets : targets) & ALL_TARGETS;
  return is;
}
function startNoting() {
  const outer2 = varying;
  varying = 0;
  return outer2;
}
function stopNoting(outer2) {
  const inner = varying;
  varying = outer2;
  return inner & OTHER_TARGETS ? ALL_TARGETS & ~current : inner;
}
var Noted = class {
  constructor(value, varies, earlier) {
    this.value = value;
    this.earlier = earlier;
    for (let other = earlier; other; other = other.earlier) varies |= ALL_TARGETS & ~other.varies;
    this.varies = varies;
  }
  value;
  earlier;
  /** The targets that it does not hold for. */
  varies;
};
function circular(value) {
  return new Noted(value, OTHER_TARGETS);
}
function holdsForNone({ varies }) {
  return varies === ALL_TARGETS;
}
function forCurrentTarget(answers) {
  while (answers !== void 0 && (answers.varies & current) !== 0) answers = answers.earlier;
  return answers;
}
function without(answers, unwanted) {
  if (!answers || answers === unwanted) return answers?.earlier;
  return new Noted(answers.value, answers.varies, without(answers.earlier, unwanted));
}
function withAnswer(value, varies, earlier) {
  let same = earlier;
  while (same !== void 0 && same.value !== value) same = same.earlier;
  return same ? new Noted(value, varies & same.varies, without(earlier, same)) : new Noted(value, varies, earlier);
}
function noting(compute, earlier) {
  const outer2 = startNoting();
  const value = compute();
  return withAnswer(value, stopNoting(outer2), earlier);
}
function recall({ value, varies }) {
  varying |= varies;
  return value;
}
function recallFrom(table, key, compute) {
  const earlier = table.get(key);
  let noted = forCurrentTarget(earlier);
  if (!noted) table.set(key, noted = noting(compute, earlier));
  return recall(noted);
}
var Lazy = class {
  /** Without `whileComputing`, a use from within `compute` works it out again. */
  constructor(compute, whileComputing) {
    this.compute = compute;
    this.whileComputing = whileComputing;
  }
  compute;
  whileComputing;
  answers;
  get value() {
    return recall(forCurrentTarget(this.answers) ?? this.workOut());
  }
  workOut() {
    const earlier = this.answers;
    this.answers = this.whileComputing ?? earlier;
    return this.answers = noting(this.compute, earlier);
  }
};
function currentOf(values, areAlike = Object.is) {
  const own2 = values[positionOf(current)];
  for (let at = 0; at < values.length; at++) if (!areAlike(own2, values[at])) varying |= 1 << at;
  return own2;
}

// engine/semantics/memo.ts
var NO_ANSWER = new Noted(void 0, 0);
function entryFor(answer, varies, earlier) {
  if (varies === 0 && !earlier) return answer === void 0 ? NO_ANSWER : answer;
  const noted = withAnswer(answer, varies, earlier);
  varyOn(noted.varies);
  return noted;
}
var tableCount = 0;
function memoised(compute, whileComputing) {
  const slot = tableCount++;
  const placeholder = circular(whileComputing);
  return (key, analysis) => {
    const table = analysis.tables[slot] ??= /* @__PURE__ */ new Map();
    const remembered = table.get(key);
    if (remembered !== void 0 && !(remembered instanceof Noted)) return remembered;
    const noted = forCurrentTarget(remembered);
    if (noted) return recall(noted);
    table.set(key, placeholder);
    const outer2 = startNoting();
    const answer = compute(key, analysis);
    table.set(key, entryFor(answer, stopNoting(outer2), remembered));
    return answer;
  };
}
var syntaxAnswerCount = 0;
function memoisedOnSyntax(compute) {
  const slot = syntaxAnswerCount++;
  return (node, ...rest) => {
    const answers = node.answers ??= new Array(syntaxAnswerCount);
    return answers[slot] ??= compute(node, ...rest);
  };
}
var nodeTableCount = 0;
var PAGE_BITS = 6;
var PAGE_SIZE = 1 << PAGE_BITS;
var NodeMemos = class {
  byTree = /* @__PURE__ */ new Map();
  lastTree;
  lastTables = [];
  of(tree) {
    if (tree === this.lastTree) return this.lastTables;
    let tables2 = this.byTree.get(tree);
    if (!tables2) this.byTree.set(tree, tables2 = new Array(nodeTableCount));
    this.lastTree = tree;
    return this.lastTables = tables2;
  }
  forget(tree) {
    this.byTree.delete(tree);
    this.lastTree = void 0;
  }
};
function memoisedByNode(compute, whileComputing) {
  const slot = nodeTableCount++;
  const placeholder = circular(whileComputing);
  return (node, analysis) => {
    const { tree, index } = node;
    const table = analysis.nodeMemos.of(tree)[slot] ??= new Array((tree.nodeCount >> PAGE_BITS) + 1);
    const page = table[index >> PAGE_BITS] ??= new Array(Math.min(PAGE_SIZE, tree.nodeCount));
    const place3 = index & PAGE_SIZE - 1;
    const remembered = page[place3];
    if (remembered !== void 0 && !(remembered instanceof Noted)) return remembered;
    const noted = forCurrentTarget(remembered);
    if (noted) return recall(noted);
    page[place3] = placeholder;
    const outer2 = startNoting();
    const answer = compute(node, analysis);
    page[place3] = entryFor(answer, stopNoting(outer2), remembered);
    return answer;
  };
}

// engine/semantics/chains.ts
function earlierLink(statement) {
  return statement.parent?.type === "else_clause" ? statement.parent.parent : void 0;
}
function declaresNames(statement) {
  const condition = statement.child("condition");
  return condition?.child("initializer") !== void 0 || condition?.typeIn("value") === "declaration";
}
var headOf = memoisedOnSyntax((link) => {
  const earlier = earlierLink(link);
  return earlier && !declaresNames(link) ? headOf(earlier) : link;
});
function parentPastChain(node) {
  const earlier = node.type === "if_statement" ? earlierLink(node) : void 0;
  return earlier ? headOf(earlier) : node.parent;
}

// engine/semantics/nodes.ts
var OPERATOR_WORDS = new Map(
  Object.entries({
    and: "&&",
    or: "||",
    not: "!",
    compl: "~",
    bitand: "&",
    bitor: "|",
    xor: "^",
    not_eq: "!=",
    and_eq: "&=",
    or_eq: "|=",
    xor_eq: "^="
  })
);
var COMPARISONS = /* @__PURE__ */ new Set(["<", ">", "<=", ">=", "==", "!="]);
var RECORD_SPECIFIERS = /* @__PURE__ */ new Set([
  "struct_specifier",
  "union_specifier",
  "class_specifier"
]);
function operatorOf(node) {
  const spelling = node.typeIn("operator") ?? "";
  return OPERATOR_WORDS.get(spelling) ?? spelling;
}
function isStatementExpression(node) {
  return node.type === "parenthesized_expression" && node.children[0]?.type === "compound_statement";
}
function resultOfStatements(node) {
  let last = node.children[0]?.children.at(-1);
  while (last?.type === "labeled_statement") last = last.children.at(-1);
  return last?.type === "expression_statement" ? last.children[0] : void 0;
}
function withoutParentheses(node) {
  while (node.type === "parenthesized_expression" || node.type === "condition_clause") {
    const inner = node.child("value") ?? node.children[0];
    if (!inner || inner.type === "compound_statement") break;
    node = inner;
  }
  return node;
}
function withParentheses(node) {
  while (node.parent?.type === "parenthesized_expression") node = node.parent;
  return node;
}
function indexOf(subscript) {
  return subscript.child("index") ?? subscript.child("indices")?.children[0];
}
function argumentsOf(call) {
  return call.child("arguments")?.children ?? [];
}
function unqualified(name) {
  for (; ; ) {
    const inner = name.type === "dependent_name" || name.type === "dependent_type" ? name.children[0] : name.child("name");
    if (!inner) return name;
    name = inner;
  }
}
function calleeName(call) {
  const written2 = call.child("function");
  if (!written2) return void 0;
  if (written2.type === "identifier") return written2.text;
  const callee = withoutParentheses(written2);
  const name = unqualified(callee.type === "field_expression" ? callee.child("field") ?? callee : callee);
  return name.type === "identifier" || name.type === "field_identifier" ? name.text : void 0;
}
function templateArgumentsOf(name) {
  const holder = unqualified(name).parent;
  return holder && name.contains(holder) ? holder.child("arguments")?.children : void 0;
}
var WRAPPING_DECLARATORS = /* @__PURE__ */ new Set([
  "parenthesized_declarator",
  "abstract_parenthesized_declarator",
  "reference_declarator",
  "abstract_reference_declarator",
  "attributed_declarator",
  "variadic_declarator"
]);
function isDeclarator(node) {
  return node.type.endsWith("_declarator") && node.type !== "structured_binding_declarator";
}
function innerDeclarator(declarator) {
  return WRAPPING_DECLARATORS.has(declarator.type) ? declarator.children.at(-1) : declarator.child("declarator");
}
function declaredName(declarator) {
  while (declarator && isDeclarator(declarator)) declarator = innerDeclarator(declarator);
  return declarator;
}
function nearestDerivation(declarator) {
  let nearest;
  for (; declarator && isDeclarator(declarator); declarator = innerDeclarator(declarator)) {
    if (declarator.type !== "init_declarator" && !declarator.type.endsWith("parenthesized_declarator")) {
      nearest = declarator;
    }
  }
  return nearest;
}
function parametersOf(declarator) {
  return nearestDerivation(declarator)?.child("parameters")?.children ?? [];
}
function enclosing(node, isWanted, outwards = (inner) => inner.parent) {
  let ancestor = outwards(node);
  while (ancestor && !isWanted(ancestor)) ancestor = outwards(ancestor);
  return ancestor;
}
function enclosingOfKind(node, kind) {
  const isLink = kind === "if_statement" || kind === "else_clause";
  return enclosing(node, ({ type }) => type === kind, isLink ? void 0 : parentPastChain);
}
function isFunctionLike(node) {
  return node.type === "function_definition" || node.type === "lambda_expression";
}
function enclosingFunction(node) {
  return enclosing(node, isFunctionLike, parentPastChain);
}
function precedes(node, other, unit) {
  if (node.tree === other.tree) return node.first < other.first;
  return unit.compare(node.tree.declaration, other.tree.declaration) < 0;
}
function nextSibling(node) {
  const siblings = node.parent?.children ?? [];
  return siblings[siblings.indexOf(node) + 1];
}
function hasToken(node, text, from2 = node.first, to = node.last) {
  for (let at = from2; at <= to; at++) if (node.tree.tokens[at]?.text === text) return true;
  return false;
}
function annotationsBetween(tree, from2, to) {
  const all2 = tree.annotations;
  if (all2.length === 0) return all2;
  const firstFrom = (token) => {
    let low = 0;
    for (let high = all2.length; low < high; ) {
      const middle = low + high >> 1;
      if (all2[middle].at < token) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return all2.slice(firstFrom(from2), firstFrom(to + 1));
}
function foldedOperand(node, position) {
  return node.operands?.[position]?.parse(node);
}

// engine/semantics/bindings.ts
var DIRECTIVES = "using namespace";
function bind(kind, nameNode, owner, declarator) {
  const last = unqualified(nameNode);
  const name = last.type === "operator_name" ? last.text.replaceAll(" ", "") : last.text;
  return { kind, name: kind === "using-directive" ? DIRECTIVES : name, nameNode, owner, declarator };
}
function isTagSpecifier(node) {
  return RECORD_SPECIFIERS.has(node.type) || node.type === "enum_specifier";
}
function isScopedEnum(specifier) {
  const end = (specifier.child("name") ?? specifier.child("body"))?.first ?? specifier.last;
  return hasToken(specifier, "class", specifier.first, end) || hasToken(specifier, "struct", specifier.first, end);
}
function addTags(specifier, standsAlone, isCxx2, found) {
  const name = specifier.child("name");
  const body = specifier.child("body");
  if (name && (body || standsAlone)) found.push(bind("tag", name, specifier));
  if (!body) return;
  if (specifier.type === "enum_specifier") {
    if (!isScopedEnum(specifier)) for (const enumerator of body.children) addBindings(enumerator, isCxx2, found);
  } else if (!isCxx2) {
    for (const member of body.children) {
      const type = member.child("type");
      if (type && isTagSpecifier(type)) addTags(type, false, isCxx2, found);
    }
  }
}
function addDeclarators(owner, isCxx2, found) {
  const type = owner.child("type");
  const declarators = owner.childrenIn("declarator");
  if (type && isTagSpecifier(type)) addTags(type, declarators.length === 0, isCxx2, found);
  if (declarators.length === 0 && type && isAnonymousRecord(type)) addMembers(type, isCxx2, found);
  for (const declarator of declarators) {
    const name = declaredName(declarator);
    if (!name) continue;
    if (name.type === "structured_binding_declarator") {
      for (const part of name.children) found.push(bind("variable", part, name));
    } else if (owner.type === "type_definition") {
      found.push(bind("typedef", name, owner, declarator));
    } else {
      const isFunction = nearestDerivation(declarator)?.type === "function_declarator" && !owner.type.endsWith("parameter_declaration");
      found.push(bind(isFunction ? "function" : "variable", name, owner, declarator));
    }
  }
}
function isAnonymousRecord(type) {
  return RECORD_SPECIFIERS.has(type.type) && !type.child("name") && type.child("body") !== void 0;
}
function addMembers(record, isCxx2, found) {
  for (const member of record.child("body")?.children ?? []) addBindings(member, isCxx2, found);
}
function addBindings(node, isCxx2, found) {
  switch (node.type) {
    case "declaration":
    case "field_declaration":
    case "type_definition":
    case "function_definition":
    case "parameter_declaration":
    case "optional_parameter_declaration":
    case "variadic_parameter_declaration":
    case "for_range_loop":
      return addDeclarators(node, isCxx2, found);
    case "struct_specifier":
    case "union_specifier":
    case "class_specifier":
    case "enum_specifier":
      if (isCxx2 && isAnonymousRecord(node)) addMembers(node, isCxx2, found);
      return addTags(node, true, isCxx2, found);
    case "enumerator":
      return addNamed("enumerator", node.child("name"), node, found);
    case "alias_declaration":
      return addNamed("typedef", node.child("name"), node, found);
    case "namespace_alias_definition":
      return addNamed("namespace-alias", node.child("name"), node, found);
    case "type_parameter_declaration":
    case "optional_type_parameter_declaration":
    case "variadic_type_parameter_declaration":
      return addNamed("typedef", node.type.startsWith("optional") ? node.child("name") : node.children[0], node, found);
    case "lambda_capture_initializer":
      return addNamed("variable", node.child("left"), node, found);
    case "using_declaration":
      return addNamed(hasToken(node, "namespace") ? "using-directive" : "using", node.children.at(-1), node, found);
    case "template_declaration":
    case "template_template_parameter_declaration":
      for (const child of node.children) if (child.field !== "parameters") addBindings(child, isCxx2, found);
      return;
    case "linkage_specification":
    case "labeled_statement":
    case "case_statement":
    case "condition_clause":
    case "init_statement":
      for (const child of node.children) addBindings(child, isCxx2, found);
      return;
  }
}
function addNamed(kind, name, owner, found) {
  if (name) found.push(bind(kind, name, owner));
}
function isQualified(binding) {
  return binding.nameNode.type === "qualified_identifier" && !binding.kind.startsWith("using");
}
function isSpecialization(binding) {
  return binding.nameNode.type === "template_type" || binding.nameNode.type === "template_function";
}
function templateParametersOf(owner) {
  return owner.parent?.type === "template_declaration" ? owner.parent.child("parameters")?.children : void 0;
}

// engine/semantics/types.ts
var IntegerType = class {
  constructor(form2) {
    this.form = form2;
    this.rank = form2.rank;
    this.distinct = form2.distinct;
  }
  form;
  kind = "integer";
  rank;
  distinct;
  isConst;
  isVolatile;
  isAtomic;
  space;
  aliases;
  alignment;
  mayAlias;
  hasUnknownQualifiers;
  /** The width: 1 for `bool`. */
  get bits() {
    return this.form.bits.value;
  }
  get signed() {
    return this.form.signed.value;
  }
};
function fixedInteger(rank, bits, signed) {
  return new IntegerType({ rank, bits: { value: bits }, signed: { value: signed } });
}
var UNKNOWN = { kind: "unknown" };
var VOID = { kind: "void" };
function pointerTo(pointee) {
  return { kind: "pointer", pointee };
}
function amended(type, changes) {
  return type instanceof IntegerType ? Object.assign(new IntegerType(type.form), type, changes) : { ...type, ...changes };
}

// engine/semantics/basic-types.ts
var INTEGER_RANKS = [...STANDARD_RANKS, "__int128"];
var CONVERSION_RANKS = ["bool", "_BitInt", ...INTEGER_RANKS];
var FLOAT_RANKS = ["half", "float", "double", "long double", "__float128"];
var SIGN_WORDS = /* @__PURE__ */ new Map([
  ["signed", true],
  ["__signed", true],
  ["__signed__", true],
  ["unsigned", false]
]);
var COMPLEX_WORDS = /* @__PURE__ */ new Set(["_Complex", "complex", "__complex", "__complex__"]);
var INTEGER_WORDS = /* @__PURE__ */ new Map([
  ["char", "char"],
  ["short", "short"],
  ["int short", "short"],
  ["int", "int"],
  ["long", "long"],
  ["int long", "long"],
  ["long long", "long long"],
  ["int long long", "long long"],
  ["__int8", "char"],
  ["__int16", "short"],
  ["__int32", "int"],
  ["__int64", "long long"],
  ["__int128", "__int128"]
]);
var FLOAT_WORDS = /* @__PURE__ */ new Map([
  ["float", "float"],
  ["double", "double"],
  ["double long", "long double"],
  ["_Float16", "half"],
  ["__fp16", "half"],
  ["_Float32", "float"],
  ["_Float32x", "double"],
  ["_Float64", "double"],
  ["_Float64x", "long double"],
  ["_Float128", "__float128"],
  ["__float128", "__float128"]
]);
function minOf(type) {
  return type.signed ? -(1n << BigInt(type.bits - 1)) : 0n;
}
function maxOf(type) {
  return (1n << BigInt(type.signed ? type.bits - 1 : type.bits)) - 1n;
}
function fitsEveryInteger(value) {
  return value >= 0n && value < 128n;
}
function wrap(value, type) {
  if (type.rank === "bool") return value === 0n ? 0n : 1n;
  if (type.rank !== "_BitInt" && fitsEveryInteger(value)) return value;
  return type.signed ? BigInt.asIntN(type.bits, value) : BigInt.asUintN(type.bits, value);
}
function holds(type, min, max) {
  return minOf(type) <= min && max <= maxOf(type);
}
function valueType(type) {
  if (!type.isConst && !type.isVolatile && !type.isAtomic && type.space === void 0) return type;
  return amended(type, { isConst: void 0, isVolatile: void 0, isAtomic: void 0, space: void 0 });
}
function compareRanks(a, b) {
  const byWidth = a.rank === "_BitInt" || b.rank === "_BitInt" ? a.bits - b.bits : 0;
  return byWidth || CONVERSION_RANKS.indexOf(a.rank) - CONVERSION_RANKS.indexOf(b.rank);
}
function isArithmetic(type) {
  return type.kind === "integer" || type.kind === "float" || type.kind === "enum" && !type.definition.isScoped;
}
function commonVector(vector, other) {
  const fits = other.kind === "vector" ? other.length === vector.length : isArithmetic(other);
  return fits ? valueType(vector) : UNKNOWN;
}
function commonFloat(float, other) {
  if (other.kind !== "float") return valueType(float);
  const wider = FLOAT_RANKS.indexOf(other.rank) > FLOAT_RANKS.indexOf(float.rank) ? other : float;
  const becomesComplex = !wider.isComplex && (float.isComplex === true || other.isComplex === true);
  return becomesComplex ? { kind: "float", rank: wider.rank, isComplex: true } : valueType(wider);
}
var [SIGNED, UNSIGNED] = [{ value: true }, { value: false }];
var BasicTypes = class {
  target;
  dialect;
  bool = fixedInteger("bool", 1, false);
  char;
  int;
  unsignedInt;
  long;
  char8;
  float = { kind: "float", rank: "float" };
  double = { kind: "float", rank: "double" };
  integers;
  typedefs = /* @__PURE__ */ new Map();
  /** Types named by one keyword that takes no sign. */
  loneKeywords;
  byKeywords = /* @__PURE__ */ new Map();
  constructor(target, dialect) {
    this.target = target;
    this.dialect = dialect;
    const pair = (rank) => {
      const bits = new Lazy(() => target.scalars[rank].size * 8);
      return {
        signed: new IntegerType({ rank, bits, signed: SIGNED }),
        unsigned: new IntegerType({ rank, bits, signed: UNSIGNED })
      };
    };
    this.integers = {
      bool: { signed: this.bool, unsigned: this.bool },
      char: pair("char"),
      short: pair("short"),
      int: pair("int"),
      long: pair("long"),
      "long long": pair("long long"),
      __int128: pair("__int128")
    };
    const byte = this.integer("char", false);
    this.char = new IntegerType({ ...byte.form, signed: new Lazy(() => target.charIsSigned), distinct: "char" });
    this.int = this.integer("int", true);
    this.unsignedInt = this.integer("int", false);
    this.long = this.integer("long", true);
    this.char8 = this.character(byte, "char8_t");
    this.loneKeywords = new Map(
      Object.entries({
        void: () => VOID,
        _Bool: () => this.bool,
        bool: () => this.bool,
        __wchar_t: () => this.wchar,
        ...isCxx(dialect) && {
          wchar_t: () => this.wchar,
          char8_t: () => this.char8,
          char16_t: () => this.char16,
          char32_t: () => this.char32
        },
        ...dialect.language === "opencl" && { half: () => ({ kind: "float", rank: "half" }) }
      })
    );
  }
  get size() {
    return recallFrom(this.typedefs, "size", () => this.named("size_t"));
  }
  get ptrdiff() {
    return recallFrom(this.typedefs, "ptrdiff", () => this.named("ptrdiff_t"));
  }
  get intptr() {
    return recallFrom(this.typedefs, "intptr", () => this.named("intptr_t"));
  }
  get uintptr() {
    return recallFrom(this.typedefs, "uintptr", () => this.named("intptr_t", false));
  }
  get wchar() {
    return recallFrom(this.typedefs, "wchar", () => this.character(this.named("wchar_t"), "wchar_t"));
  }
  get char16() {
    return recallFrom(this.typedefs, "char16", () => this.character(this.named("int16_t", false), "char16_t"));
  }
  get char32() {
    return recallFrom(this.typedefs, "char32", () => this.character(this.named("int32_t", false), "char32_t"));
  }
  integer(rank, signed) {
    return this.integers[rank][signed ? "signed" : "unsigned"];
  }
  /** The type behind `intN_t` or `uintN_t`. */
  integerOfBits(bits, signed) {
    const { int16_t, int32_t, int64_t } = this.target.typedefs;
    const preferred = [int16_t, int32_t, int64_t].map((spelling) => parseSpelling(spelling).rank);
    return [...preferred, ...INTEGER_RANKS].map((rank) => this.integer(rank, signed)).find((type) => type.bits === bits);
  }
  /** Undefined if there is no word, or one is no type keyword. Keywords that do not go together give the unknown type. */
  fromKeywords(words) {
    return recallFrom(this.byKeywords, words.join(), () => this.readKeywords(words));
  }
  named(typedef, signed) {
    const spelled = parseSpelling(this.target.typedefs[typedef]);
    return this.integer(spelled.rank, signed ?? spelled.signed);
  }
  character(type, distinct) {
    return isCxx(this.dialect) ? new IntegerType({ ...type.form, distinct }) : type;
  }
  readKeywords(words) {
    if (words.length === 0 || !words.every((word) => this.isTypeKeyword(word))) return void 0;
    const signed = words.map((word) => SIGN_WORDS.get(word)).find((sign) => sign !== void 0);
    const isComplex = words.some((word) => COMPLEX_WORDS.has(word));
    const core = words.filter((word) => !SIGN_WORDS.has(word) && !COMPLEX_WORDS.has(word)).sort().join(" ");
    if (signed === void 0) {
      const rank2 = FLOAT_WORDS.get(core || "double");
      if (rank2 !== void 0) return isComplex ? { kind: "float", rank: rank2, isComplex } : { kind: "float", rank: rank2 };
    }
    if (isComplex) return UNKNOWN;
    if (core === "__int24" || core === "__uint24") {
      return fixedInteger("_BitInt", 24, signed ?? core === "__int24");
    }
    const rank = INTEGER_WORDS.get(core || "int");
    if (rank === "char" && signed === void 0) return this.char;
    if (rank !== void 0) return this.integer(rank, signed ?? true);
    return (signed === void 0 ? this.loneKeywords.get(core)?.() : void 0) ?? UNKNOWN;
  }
  /** The integer promotions. `bitWidth` is that of the bit-field that the value comes from. Other types stay as they are. */
  promote(type, bitWidth) {
    if (type.kind === "enum") return this.promoteEnum(type, bitWidth);
    if (type.kind !== "integer") return type;
    if (type.rank === "_BitInt") return valueType(type);
    if (bitWidth !== void 0 && bitWidth <= this.int.bits) {
      return type.signed || Math.min(bitWidth, type.bits) < this.int.bits ? this.int : this.unsignedInt;
    }
    if (type.distinct === void 0 && compareRanks(type, this.int) >= 0) return valueType(type);
    if (type.bits < this.int.bits) return this.int;
    return this.firstHolding(INTEGER_RANKS.slice(2), [true, false], minOf(type), maxOf(type)) ?? UNKNOWN;
  }
  /** The usual arithmetic conversions. Unknown unless both types are arithmetic or vectors. */
  common(a, b) {
    if (a.kind === "vector") return commonVector(a, b);
    if (b.kind === "vector") return commonVector(b, a);
    if (!isArithmetic(a) || !isArithmetic(b)) return UNKNOWN;
    if (a.kind === "float") return commonFloat(a, b);
    if (b.kind === "float") return commonFloat(b, a);
    const left = this.promote(a);
    const right = this.promote(b);
    if (left.kind !== "integer" || right.kind !== "integer") return UNKNOWN;
    if (left.signed === right.signed) return compareRanks(left, right) >= 0 ? left : right;
    const [signed, unsigned] = left.signed ? [left, right] : [right, left];
    if (compareRanks(unsigned, signed) >= 0) return unsigned;
    if (signed.bits > unsigned.bits) return signed;
    return signed.rank === "_BitInt" ? fixedInteger(signed.rank, signed.bits, false) : this.integer(signed.rank, false);
  }
  /**
   * The type behind an enum that names none, given its least and greatest enumerator. In C++ a signed type is
   * chosen where it holds the values, because that is what such an enum promotes to.
   */
  enumUnderlying(min, max, isPacked) {
    const { enums } = this.target;
    if (enums === "int") return this.int;
    const narrow2 = this.firstHolding(["char", "short"], [false, true], min, max);
    const isPromoted = narrow2 !== void 0 && narrow2.bits < this.int.bits;
    if (isPromoted && (isPacked || enums === "smallest")) return narrow2;
    if (isPromoted && enums === "disputed") return void 0;
    return this.firstHolding(
      ["int", "long", "long long"],
      isCxx(this.dialect) ? [true, false] : [false, true],
      min,
      max
    );
  }
  isTypeKeyword(word) {
    const tables2 = [INTEGER_WORDS, SIGN_WORDS, FLOAT_WORDS, COMPLEX_WORDS, this.loneKeywords];
    return tables2.some((table) => table.has(word)) || word === "__int24" || word === "__uint24";
  }
  promoteEnum(type, bitWidth) {
    const { definition } = type;
    if (definition.isScoped) return type;
    const underlying = definition.underlying();
    if (underlying !== void 0) return this.promote(underlying, bitWidth);
    return this.target.enums === "disputed" && !definition.isFixed ? this.int : UNKNOWN;
  }
  firstHolding(ranks, signs, min, max) {
    for (const rank of ranks) {
      for (const signed of signs) {
        const type = this.integer(rank, signed);
        if (holds(type, min, max)) return type;
      }
    }
    return void 0;
  }
};

// engine/semantics/layout-parts.ts
function roundUp(value, multiple) {
  return Math.ceil(value / multiple) * multiple;
}

// engine/semantics/layout-microsoft.ts
var EMPTY_C_STRUCT_SIZE = 4;
function placeMicrosoft(measured, target) {
  return new MicrosoftPlacer(measured, target).place();
}
var MicrosoftPlacer = class {
  measured;
  target;
  isUnion;
  maxAlign;
  size = 0;
  align = 1;
  requiredAlign = 1;
  /** Whether the last base, or member of record type, ends in an empty class. */
  endsEmpty = false;
  /** The unit that the previous member, a bit-field, lies in. */
  unit;
  constructor(measured, target) {
    this.measured = measured;
    this.target = target;
    this.isUnion = measured.record.keyword === "union";
    const { isPacked, pack = Infinity } = measured.body;
    const effectivePack = pack <= target.scalars.pointer.size ? pack : Infinity;
    this.maxAlign = isPacked ? 1 : effectivePack;
  }
  place() {
    const { record, body, bases, members } = this.measured;
    const withTable = bases.filter(({ placed }) => placed.hasVirtualTable);
    const ordered = [...withTable, ...bases.filter(({ placed }) => !placed.hasVirtualTable)];
    const offsets = ordered.map((base) => this.placeBase(base));
    const fields = members.map((member) => this.placeField(member));
    const shift2 = body.hasVirtualFunctions && withTable.length === 0 ? this.insertTablePointer() : 0;
    const baseSize = roundUp(this.size, record.isCxx ? Math.min(this.align, this.maxAlign) : this.align);
    const requiredAlign = Math.max(this.requiredAlign, body.alignment ?? 1);
    const align = Math.max(this.align, requiredAlign);
    const size = roundUp(baseSize, Math.max(Math.min(align, this.maxAlign), requiredAlign));
    const leastSize = record.isCxx ? 1 : EMPTY_C_STRUCT_SIZE;
    const emptySize = requiredAlign >= leastSize ? align : leastSize;
    return {
      size: size === 0 ? emptySize : size,
      align,
      fields: fields.map((placed) => ({ ...placed, bitOffset: placed.bitOffset + shift2 * 8 })),
      bases: bases.map((base) => ({ type: base.type, offset: (offsets[ordered.indexOf(base)] ?? 0) + shift2 })),
      hasVirtualTable: body.hasVirtualFunctions || withTable.length > 0,
      baseSize,
      microsoft: {
        requiredAlign,
        startsEmpty: size === 0 || ordered[0]?.placed.microsoft?.startsEmpty === true,
        endsEmpty: size === 0 || this.endsEmpty
      }
    };
  }
  /** Returns how far everything else moves. */
  insertTablePointer() {
    const { pointer } = this.target.scalars;
    const shift2 = roundUp(pointer.size, Math.max(this.requiredAlign, this.align));
    this.size += shift2;
    this.align = Math.max(this.align, Math.min(pointer.align, this.maxAlign));
    return shift2;
  }
  placeBase({ placed }) {
    const { requiredAlign = 1, startsEmpty = false, endsEmpty = false } = placed.microsoft ?? {};
    if (this.endsEmpty && startsEmpty) this.size += 1;
    this.endsEmpty = endsEmpty;
    const packedAlign = Math.min(placed.align, this.maxAlign);
    this.align = Math.max(this.align, packedAlign);
    this.requiredAlign = Math.max(this.requiredAlign, requiredAlign);
    const offset = roundUp(this.size, Math.max(packedAlign, requiredAlign));
    this.size = offset + (placed.baseSize ?? placed.size);
    return offset;
  }
  placeField(member) {
    const { field, element, bitWidth } = member;
    const hasAttribute = member.hasTypedefAlignment || element?.type.definition.body()?.alignment !== void 0;
    const inner = element?.placed.microsoft;
    const required = Math.max(member.requestedAlign ?? 1, hasAttribute ? member.align : 1, inner?.requiredAlign ?? 1);
    const align = Math.max(field.isPacked ? 1 : Math.min(member.naturalAlign, this.maxAlign), required);
    if (bitWidth !== void 0) return { field, bitOffset: this.placeBits(bitWidth, member.size, align), align };
    this.unit = void 0;
    this.endsEmpty = inner?.endsEmpty ?? this.endsEmpty;
    this.requiredAlign = Math.max(this.requiredAlign, required);
    return { field, bitOffset: this.append(member.size, align) * 8, align };
  }
  placeBits(width, size, align) {
    const { unit, isUnion } = this;
    if (width === 0 && unit === void 0) return isUnion ? 0 : this.size * 8;
    if (width > 0 && !isUnion && unit?.size === size && width <= unit.freeBits) {
      const bitOffset = this.size * 8 - unit.freeBits;
      unit.freeBits -= width;
      return bitOffset;
    }
    this.unit = width === 0 ? void 0 : { size, freeBits: size * 8 - width };
    if (isUnion) return this.append(size, 1);
    return this.append(width === 0 ? 0 : size, align) * 8;
  }
  append(size, align) {
    const offset = this.isUnion ? 0 : roundUp(this.size, align);
    this.size = Math.max(this.size, offset + size);
    this.align = Math.max(this.align, align);
    return offset;
  }
};

// engine/semantics/record-layout.ts
var EMPTY_OBJECT_REACH = 64;
function placeItanium(measured, target) {
  return new ItaniumPlacer(measured, target).place();
}
function emptyObjectsOf({ type, placed }) {
  const inner = placed.itanium?.emptyObjects ?? [];
  return placed.itanium?.isEmpty ? [{ type, offset: 0 }, ...inner] : inner;
}
function emptyObjectsOfMember({ element, size }) {
  if (element === void 0 || element.placed.size === 0) return [];
  const inOne = emptyObjectsOf(element).filter(({ offset }) => offset < EMPTY_OBJECT_REACH);
  const objects = [];
  for (let start = 0; start < Math.min(size, EMPTY_OBJECT_REACH); start += element.placed.size) {
    objects.push(...inOne.map(({ type, offset }) => ({ type, offset: start + offset })));
  }
  return objects;
}
function isPlainMember({ field, element }) {
  return field.type.kind !== "reference" && element?.placed.itanium?.isPlainData !== false;
}
function meetsCxx11PlainData({ body, bases, members }) {
  const parts = [...bases, ...members.flatMap(({ element }) => element ?? [])].map(
    ({ placed }) => placed.itanium?.isCxx11PlainData
  );
  const dataHolders = bases.filter(({ placed }) => !placed.itanium?.isEmpty).length + Math.min(members.length, 1);
  const first = members[0]?.field.type;
  const startsWithBase = first?.kind === "record" && bases.some(({ type }) => type.definition === first.definition);
  const hasReference = members.some(({ field }) => field.type.kind === "reference");
  if (parts.includes(false) || dataHolders > 1 || startsWithBase || hasReference) return false;
  return body.isPlainData && !parts.includes(void 0) ? true : void 0;
}
var ItaniumPlacer = class {
  measured;
  target;
  isUnion;
  maxAlign;
  emptyObjects = [];
  /** The end of the data so far. */
  dataBits = 0;
  /** The end of the furthest empty base, which may lie beyond the data. */
  emptyEnd = 0;
  align;
  isCertain = true;
  constructor(measured, target) {
    this.measured = measured;
    this.target = target;
    this.isUnion = measured.record.keyword === "union";
    this.maxAlign = measured.body.pack ?? Infinity;
    this.align = measured.body.alignment ?? 1;
  }
  place() {
    const { record, body, bases, members } = this.measured;
    const primary = bases.find(({ placed }) => placed.hasVirtualTable);
    const hasVirtualTable = primary !== void 0 || body.hasVirtualFunctions;
    if (primary !== void 0) this.placeBase(primary);
    else if (hasVirtualTable) this.placeTablePointer();
    const placedBases = bases.map((base) => ({ type: base.type, offset: base === primary ? 0 : this.placeBase(base) }));
    const fields = members.map(
      (member) => member.bitWidth === void 0 ? this.placeMember(member) : this.placeBitField(member, member.bitWidth)
    );
    if (!this.isCertain) return void 0;
    const isEmpty3 = record.isCxx && !hasVirtualTable && members.every(({ bitWidth }) => bitWidth === 0) && bases.every(({ placed }) => placed.itanium?.isEmpty);
    const isPlainData2 = !record.isCxx || body.isPlainData && !hasVirtualTable && bases.length === 0 && members.every(isPlainMember);
    const unpadded = Math.max(this.dataEnd(), this.emptyEnd, isEmpty3 ? 1 : 0);
    const size = roundUp(unpadded, this.align);
    const isCxx11PlainData = !record.isCxx || !hasVirtualTable && meetsCxx11PlainData(this.measured);
    const keepsPadding = this.target.layout.plainDataIsCxx11 ? isCxx11PlainData : isPlainData2;
    const baseSize = keepsPadding ? size : unpadded;
    return {
      size,
      align: this.align,
      fields,
      bases: placedBases,
      hasVirtualTable,
      baseSize: keepsPadding === void 0 && unpadded !== size ? void 0 : baseSize,
      itanium: { isEmpty: isEmpty3, isPlainData: isPlainData2, isCxx11PlainData, emptyObjects: this.emptyObjects }
    };
  }
  dataEnd() {
    return Math.ceil(this.dataBits / 8);
  }
  occupy(endBit, align) {
    this.dataBits = Math.max(this.dataBits, endBit);
    this.align = Math.max(this.align, align);
  }
  placeTablePointer() {
    const { size, align } = this.target.scalars.pointer;
    this.occupy(size * 8, this.measured.body.isPacked ? 1 : Math.min(align, this.maxAlign));
  }
  placeBase(base) {
    const { placed } = base;
    const objects = emptyObjectsOf(base);
    const isEmpty3 = placed.itanium?.isEmpty === true;
    const fitsAtStart = isEmpty3 && !this.collides(objects, 0);
    const align = fitsAtStart ? placed.align : Math.min(placed.align, this.maxAlign);
    const offset = fitsAtStart ? 0 : this.firstFreeOffset(objects, align);
    this.remember(objects, offset);
    if (isEmpty3) this.emptyEnd = Math.max(this.emptyEnd, offset + placed.size);
    else if (placed.baseSize === void 0) this.isCertain = false;
    this.occupy(isEmpty3 ? 0 : (offset + (placed.baseSize ?? 0)) * 8, align);
    return offset;
  }
  placeMember(member) {
    const { field, element } = member;
    const { isPacked } = this.measured.body;
    if (isPacked && !field.isPacked && member.align > 1 && element?.placed.itanium?.isPlainData === false)
      this.isCertain = false;
    const typeAlign = isPacked || field.isPacked ? 1 : member.align;
    const align = Math.min(Math.max(typeAlign, member.requestedAlign ?? 1), this.maxAlign);
    const objects = emptyObjectsOfMember(member);
    const offset = this.isUnion ? 0 : this.firstFreeOffset(objects, align);
    this.remember(objects, offset);
    this.occupy((offset + member.size) * 8, align);
    return { field, bitOffset: offset * 8, align };
  }
  placeBitField(member, width) {
    const { field, requestedAlign } = member;
    const { pack } = this.measured.body;
    const style = this.target.layout.bitFields;
    const isPacked = this.measured.body.isPacked || field.isPacked === true;
    const unitAlign = Math.max(style === "unaligned" ? 1 : member.align, requestedAlign ?? 1);
    let align = unitAlign;
    if (width > 0 && pack !== void 0) align = Math.min(unitAlign, pack);
    else if (width > 0 && isPacked) align = requestedAlign ?? 1;
    let bitOffset = this.isUnion ? 0 : this.dataBits;
    const keepsToUnit = style !== "unaligned" && !isPacked && pack === void 0;
    if (width === 0 || keepsToUnit && bitOffset % (align * 8) + width > member.size * 8) {
      bitOffset = roundUp(bitOffset, align * 8);
    } else if (requestedAlign !== void 0 && (requestedAlign <= this.maxAlign || style === "unaligned")) {
      bitOffset = roundUp(bitOffset, Math.min(requestedAlign, this.maxAlign) * 8);
    }
    const alignsRecord = field.name !== void 0 || style !== "system-v";
    this.occupy(bitOffset + width, alignsRecord ? align : 1);
    return { field, bitOffset, align };
  }
  firstFreeOffset(objects, align) {
    let offset = roundUp(this.dataEnd(), align);
    while (this.collides(objects, offset)) offset += align;
    return offset;
  }
  occupant({ type, offset }, start) {
    return this.emptyObjects.find(
      (other) => other.offset === start + offset && other.type.definition === type.definition
    );
  }
  collides(objects, start) {
    const collision = objects.find((object) => this.occupant(object, start) !== void 0);
    if (collision?.type.templateArguments !== void 0) this.isCertain = false;
    return collision !== void 0;
  }
  remember(objects, start) {
    for (const object of objects) {
      if (this.occupant(object, start) === void 0)
        this.emptyObjects.push({ type: object.type, offset: start + object.offset });
    }
  }
};

// engine/semantics/layout.ts
function sizeOf(type, target) {
  return measure(referredType(type), target)?.size;
}
function alignOf(type, target) {
  return measureAlignment(referredType(type), target)?.align;
}
function preferredAlignOf(type, target) {
  const layout = measureAlignment(referredType(type), target);
  return layout?.preferredAlign ?? layout?.align;
}
function bitsOf(type, target) {
  switch (type.kind) {
    case "integer":
      return type.bits;
    case "enum":
      return type.definition.underlying()?.bits;
    case "pointer":
      return farLayout(type, target)?.bits ?? target.scalars.pointer.size * 8;
    case "float":
      return target.scalars[type.rank].size * (type.isComplex ? 16 : 8);
    case "opaque":
      return type.name === "nullptr_t" ? target.scalars.pointer.size * 8 : void 0;
    default:
      return void 0;
  }
}
function layoutOf(record, target) {
  return placedRecord(record, target);
}
function referredType(type) {
  return type.kind === "reference" ? type.referent : type;
}
function farLayout(type, target) {
  return innermostElement(type.pointee).space === "far" || type.pointee.space === "far" ? target.farPointer : void 0;
}
function innermostElement(type) {
  return type.kind === "array" ? innermostElement(type.element) : type;
}
function powerOfTwoAtLeast(value) {
  return 2 ** Math.ceil(Math.log2(value));
}
function measureAlignment(type, target) {
  if (type.kind !== "array" || type.alignment === null) return measure(type, target);
  return type.alignment === void 0 ? measureAlignment(type.element, target) : { align: type.alignment };
}
function measure(type, target) {
  if (type.alignment === null) return void 0;
  const layout = measureWithoutTypedef(type, target);
  return layout === void 0 || type.alignment === void 0 ? layout : { size: layout.size, align: type.alignment };
}
function measureWithoutTypedef(type, target) {
  const layout = measureUnqualified(type, target);
  if (layout === void 0 || !type.isAtomic || type.kind === "array") return layout;
  if (layout.size > target.layout.maxAtomicSize) return { size: layout.size, align: layout.align };
  const size = powerOfTwoAtLeast(Math.max(layout.size, 1));
  return { size, align: size };
}
function measureUnqualified(type, target) {
  const { scalars } = target;
  switch (type.kind) {
    case "integer":
      return measureInteger(type, target);
    case "float":
      return type.isComplex ? { ...scalars[type.rank], size: scalars[type.rank].size * 2 } : scalars[type.rank];
    case "enum": {
      const underlying = type.definition.underlying();
      return underlying && measureInteger(underlying, target);
    }
    case "pointer":
      return farLayout(type, target) ?? scalars.pointer;
    case "reference":
      return scalars.pointer;
    case "array":
      return measureArray(type, target);
    case "record":
      return placedRecord(type.definition, target);
    case "vector": {
      const element = measureUnqualified(type.element, target);
      if (element === void 0 || type.length < 1) return void 0;
      const size = powerOfTwoAtLeast(element.size * type.length);
      return { size, align: Math.min(size, target.layout.maxVectorAlign ?? size) };
    }
    case "opaque":
      if (type.name === "va_list") return target.vaList;
      return type.name === "nullptr_t" ? scalars.pointer : void 0;
    case "unknown":
    case "void":
    case "function":
      return void 0;
  }
}
function measureInteger(type, target) {
  if (type.rank !== "_BitInt") return target.scalars[type.rank];
  const { maxBitIntAlign } = target.layout;
  if (maxBitIntAlign === void 0) return void 0;
  const bytes = Math.ceil(type.bits / 8);
  const align = Math.min(powerOfTwoAtLeast(bytes), maxBitIntAlign);
  return { size: roundUp(bytes, align), align };
}
function measureArray({ element, length }, target) {
  if (typeof length !== "number" || length < 0) return void 0;
  const layout = measure(element, target);
  if (layout === void 0 || !Number.isSafeInteger(layout.size * length * 8)) return void 0;
  return { size: layout.size * length, align: layout.align, preferredAlign: layout.preferredAlign };
}
var placedByTarget = /* @__PURE__ */ new WeakMap();
var beingPlaced = /* @__PURE__ */ new Set();
function placedRecord(record, target) {
  let cache = placedByTarget.get(target);
  if (cache === void 0) placedByTarget.set(target, cache = /* @__PURE__ */ new WeakMap());
  const earlier = cache.get(record);
  const known2 = forCurrentTarget(earlier);
  if (known2 !== void 0 || beingPlaced.has(record)) return recall(known2 ?? circular(void 0));
  beingPlaced.add(record);
  try {
    const placed = noting(() => place(record, target), earlier);
    if (placed.value !== void 0) cache.set(record, placed);
    return recall(placed);
  } finally {
    beingPlaced.delete(record);
  }
}
function place(record, target) {
  const body = record.body();
  if (body === void 0 || body.isPartial || body.alignment === null) return void 0;
  const bases = allKnown(body.bases, (base) => measureBase(base, target));
  const members = bases && allKnown(body.fields, (field) => measureMember(field, target));
  if (bases === void 0 || members === void 0) return void 0;
  const placeByAbi = target.layout.bitFields === "microsoft" ? placeMicrosoft : placeItanium;
  return placeByAbi({ record, body, bases, members }, target);
}
function allKnown(items, convert2) {
  const results = [];
  for (const item of items) {
    const result = convert2(item);
    if (result === void 0) return void 0;
    results.push(result);
  }
  return results;
}
function measureBase({ type, isVirtual }, target) {
  if (isVirtual || type.kind !== "record") return void 0;
  const placed = placedRecord(type.definition, target);
  return placed && { type, placed };
}
function hasTypedefAlignment(type) {
  return type.alignment !== void 0 || type.kind === "array" && hasTypedefAlignment(type.element);
}
function measureMember(field, target) {
  const { bitWidth, alignment } = field;
  const isFlexible = field.type.kind === "array" && field.type.length === "unspecified";
  const type = isFlexible ? { ...field.type, length: 0 } : field.type;
  const layout = measure(type, target);
  if (layout === void 0 || bitWidth === null || alignment === null) return void 0;
  if (bitWidth !== void 0 && (bitWidth < 0 || bitWidth > layout.size * 8 || target.layout.bitFields === "unknown")) {
    return void 0;
  }
  const element = innermostElement(type);
  const placed = element.kind === "record" && !element.isAtomic ? placedRecord(element.definition, target) : void 0;
  return {
    field,
    size: layout.size,
    align: layout.align,
    naturalAlign: type.alignment === void 0 ? layout.align : (measureWithoutTypedef(type, target) ?? layout).align,
    hasTypedefAlignment: hasTypedefAlignment(type),
    bitWidth,
    requestedAlign: alignment,
    element: element.kind === "record" && placed !== void 0 ? { type: element, placed } : void 0
  };
}

// engine/semantics/type-relations.ts
function qualified(type, qualifiers) {
  const { isConst, isVolatile, isAtomic, space, hasUnknownQualifiers } = qualifiers;
  if (!isConst && !isVolatile && !isAtomic && !space && !hasUnknownQualifiers) return type;
  if (type.kind === "array") return { ...type, element: qualified(type.element, qualifiers) };
  if (type.kind === "reference" || type.kind === "function") return type;
  return amended(type, {
    isConst: isConst || type.isConst,
    isVolatile: isVolatile || type.isVolatile,
    isAtomic: isAtomic || type.isAtomic,
    space: space ?? type.space,
    hasUnknownQualifiers: hasUnknownQualifiers || type.hasUnknownQualifiers
  });
}
function withoutQualifiers(type) {
  if (!type.isConst && !type.isVolatile && !type.isAtomic && !type.space) return type;
  return amended(type, { isConst: false, isVolatile: false, isAtomic: false, space: void 0 });
}
function withoutReference(type) {
  return type.kind === "reference" ? type.referent : type;
}
function decayed(type) {
  if (type.kind === "array") return pointerTo(type.element);
  if (type.kind === "function") return pointerTo(type);
  return withoutQualifiers(type);
}
function innermostElement2(type) {
  while (type.kind === "array") type = type.element;
  return type;
}
function pointeeOf(type) {
  if (type.kind === "pointer") return type.pointee;
  return type.kind === "array" ? type.element : UNKNOWN;
}
function isIntegral(type) {
  return type.kind === "integer" || type.kind === "enum";
}
function isArithmetic2(type) {
  return isIntegral(type) || type.kind === "float";
}
function isBool(type) {
  return type.kind === "integer" && type.rank === "bool";
}
function isCharacter(type) {
  if (type.kind === "enum") return type.definition.name === "byte" && type.definition.isScoped;
  return type.kind === "integer" && type.rank === "char";
}
function asInteger(type) {
  if (type.kind === "enum") return type.definition.underlying();
  return type.kind === "integer" ? type : void 0;
}
function allTrue(answers) {
  if (answers.includes(false)) return false;
  return answers.includes(void 0) ? void 0 : true;
}
function haveOneRank(a, b) {
  return a.rank === b.rank && (a.rank !== "_BitInt" || a.bits === b.bits);
}
function sameQualified(a, b) {
  const same = sameType(a, b);
  return same && !a.isConst === !b.isConst && !a.isVolatile === !b.isVolatile;
}
function sameType(a, b) {
  if (a.kind === "unknown" || b.kind === "unknown") return void 0;
  switch (a.kind) {
    case "void":
      return b.kind === "void";
    case "integer":
      return b.kind === "integer" && haveOneRank(a, b) && a.distinct === b.distinct && (a.distinct !== void 0 || a.signed === b.signed);
    case "float":
      return b.kind === "float" && a.rank === b.rank && !a.isComplex === !b.isComplex;
    case "enum":
      return b.kind === "enum" && a.definition === b.definition;
    case "pointer":
      return b.kind === "pointer" && sameQualified(a.pointee, b.pointee);
    case "reference":
      return b.kind === "reference" && sameQualified(a.referent, b.referent);
    case "array":
      if (b.kind !== "array") return false;
      if (typeof a.length === "number" && typeof b.length === "number" && a.length !== b.length) return false;
      return sameType(a.element, b.element);
    case "function":
      if (b.kind !== "function") return false;
      if (!a.parameters || !b.parameters) return sameType(a.result, b.result);
      return allTrue([
        sameType(a.result, b.result),
        a.isVariadic === b.isVariadic,
        sameList(a.parameters, b.parameters)
      ]);
    case "record":
      if (b.kind !== "record" || a.definition !== b.definition) return false;
      return a.templateArguments && b.templateArguments ? sameList(a.templateArguments, b.templateArguments) : true;
    case "vector":
      return b.kind === "vector" && a.length === b.length && sameType(a.element, b.element);
    case "opaque":
      return b.kind === "opaque" && a.name === b.name;
  }
}
function sameList(a, b) {
  return a.length === b.length && allTrue(a.map((type, at) => sameType(type, b[at] ?? UNKNOWN)));
}

// engine/semantics/arithmetic.ts
function fromTruth(truth) {
  return truth ? 1n : 0n;
}
function isTrue(value) {
  return value !== 0n && value !== 0;
}
function convert(value, type, analysis) {
  if (isBool(type)) return fromTruth(isTrue(value));
  if (type.kind === "float") {
    if (type.isComplex || type.rank === "half") return void 0;
    return sizeOf(type, analysis.target) === 4 ? Math.fround(Number(value)) : Number(value);
  }
  if (type.kind === "pointer") {
    if (typeof value === "bigint" && fitsEveryInteger(value)) return value;
    const bits = bitsOf(type, analysis.target);
    return typeof value === "bigint" && bits !== void 0 ? BigInt.asUintN(bits, value) : void 0;
  }
  const integer = asInteger(type);
  if (!integer) return type.kind === "enum" && typeof value === "bigint" && fitsEveryInteger(value) ? value : void 0;
  if (typeof value === "bigint") return wrap(value, integer);
  if (!Number.isFinite(value)) return void 0;
  const whole = BigInt(Math.trunc(value));
  return whole >= minOf(integer) && whole <= maxOf(integer) ? whole : void 0;
}
function compare(operator, a, b) {
  if (operator === "<") return a < b;
  if (operator === ">") return a > b;
  if (operator === "<=") return a <= b;
  if (operator === ">=") return a >= b;
  return operator === "==" ? a === b : a !== b;
}
function shift(operator, value, count, type) {
  if (count < 0n || count >= type.bits) return void 0;
  return wrap(operator === "<<" ? value << count : value >> count, type);
}
function integerOperation(operator, a, b) {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return b === 0n ? void 0 : a / b;
    case "%":
      return b === 0n ? void 0 : a % b;
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "^":
      return a ^ b;
    default:
      return void 0;
  }
}
function floatOperation(operator, a, b) {
  if (operator === "+") return a + b;
  if (operator === "-") return a - b;
  if (operator === "*") return a * b;
  return operator === "/" ? a / b : void 0;
}
function bitOperation(name, value, bits) {
  const digits = BigInt.asUintN(bits, value).toString(2).padStart(bits, "0");
  const lowestSet = bits - 1 - digits.lastIndexOf("1");
  if (name.startsWith("bswap")) return BigInt(`0b${(digits.match(/.{8}/g) ?? []).reverse().join("")}`);
  if (name.startsWith("popcount")) return BigInt(digits.replaceAll("0", "").length);
  if (name.startsWith("ffs")) return value === 0n ? 0n : BigInt(lowestSet + 1);
  if (value === 0n) return void 0;
  return BigInt(name.startsWith("clz") ? digits.indexOf("1") : lowestSet);
}

// engine/semantics/scopes.ts
var NO_NAMES = /* @__PURE__ */ new Map();
var SCOPES = /* @__PURE__ */ new Set([
  "compound_statement",
  "function_definition",
  "for_statement",
  "parameter_list"
]);
var CXX_SCOPES = /* @__PURE__ */ new Set([
  ...SCOPES,
  "for_range_loop",
  "if_statement",
  "while_statement",
  "switch_statement",
  "lambda_expression",
  "catch_clause",
  "template_declaration",
  "enumerator_list"
]);
function declaringNodes(scope) {
  switch (scope.type) {
    case "function_definition":
      return [...parametersOf(scope.child("declarator")), ...scope.children.filter((c) => c.type === "declaration")];
    case "lambda_expression":
      return [
        ...scope.child("template_parameters")?.children ?? [],
        ...scope.child("captures")?.children ?? [],
        ...parametersOf(scope.child("declarator"))
      ];
    case "catch_clause":
    case "template_declaration":
      return scope.child("parameters")?.children ?? [];
    case "for_statement":
      return scope.childrenIn("initializer");
    case "for_range_loop":
      return [...scope.childrenIn("initializer"), scope];
    case "if_statement":
    case "while_statement":
    case "switch_statement":
      return scope.childrenIn("condition");
    default:
      return scope.children;
  }
}
var tableOf = memoisedOnSyntax((scope, { isCxx: isCxx2 }) => {
  const bindings = [];
  for (const node of declaringNodes(scope)) addBindings(node, isCxx2, bindings);
  if (bindings.length === 0 && scope.type !== "function_definition") return NO_NAMES;
  const table = /* @__PURE__ */ new Map();
  for (const binding of bindings) append(table, binding.name, binding);
  if (scope.type === "function_definition") addImplicitParameters(scope, table);
  return table;
});
function addImplicitParameters(definition, table) {
  for (const nameNode of parametersOf(definition.child("declarator"))) {
    const name = nameNode.type === "identifier" ? nameNode.text : void 0;
    if (name === void 0 || table.has(name)) continue;
    table.set(name, [{ kind: "variable", name, nameNode, owner: nameNode, declarator: void 0 }]);
  }
}
var entitiesStartingAt = memoised(() => [], []);
var namespaceNamed = memoised((name) => ({ kind: "namespace", name, bindings: [] }), {
  kind: "namespace",
  name: "",
  bindings: []
});
function entityOf(bindings, analysis) {
  const [first] = bindings;
  if (!first) return void 0;
  const earlier = entitiesStartingAt(first.nameNode, analysis);
  let entity = earlier.find(
    (each) => each.bindings.length === bindings.length && each.bindings.every(({ nameNode }, at) => nameNode === bindings[at]?.nameNode)
  );
  if (!entity) earlier.push(entity = { kind: first.kind, name: first.name, bindings });
  return entity;
}
function choose(all2, wanted, analysis) {
  const bindings = [];
  for (const binding of all2) {
    if (binding.kind === "namespace-alias" || binding.kind === "using") {
      const aliased = binding.kind === "using" ? binding.nameNode : binding.owner.children.at(-1);
      const entity = aliased && resolve(aliased, analysis)?.entity;
      if (entity?.kind === "namespace") return entity;
      bindings.push(...(entity?.bindings ?? [binding]).filter((each) => !bindings.includes(each)));
    } else if (!isQualified(binding)) {
      bindings.push(binding);
    }
  }
  const tags = bindings.filter((binding) => binding.kind === "tag");
  if (wanted === "tag") return entityOf(tags, analysis);
  const ordinary = bindings.filter(({ kind }) => wanted === "scope" ? kind === "typedef" : kind !== "tag");
  return entityOf(ordinary.length > 0 || !analysis.isCxx ? ordinary : tags, analysis);
}
var ordinaryAmong = memoised(
  (declared, analysis) => choose(declared, "ordinary", analysis),
  void 0
);
function bindingsIn(declaration, name, analysis) {
  return tableOf(analysis.unit.treeOf(declaration).root, analysis).get(name) ?? [];
}
function nominatedBy(directives, analysis) {
  return directives.flatMap(({ nameNode }) => {
    const entity = resolve(nameNode, analysis)?.entity;
    return entity?.kind === "namespace" ? [entity.name] : [];
  });
}
function visibleFrom(namespace, analysis) {
  const visible = /* @__PURE__ */ new Set([namespace]);
  for (const path of visible) for (const nominated of nominatedIn(path, analysis)) visible.add(nominated);
  return visible;
}
var nominatedIn = memoised((namespace, analysis) => {
  const here = analysis.unit.usingDirectives.filter((declaration) => declaration.namespace === namespace);
  return nominatedBy(
    here.flatMap((declaration) => bindingsIn(declaration, DIRECTIVES, analysis)),
    analysis
  );
}, []);
function searchNamespace(namespace, name, wanted, analysis) {
  const visible = visibleFrom(namespace, analysis);
  for (const path of visible) {
    const inner = path === "" ? name : `${path}::${name}`;
    if (analysis.unit.namespaces.has(inner)) return namespaceNamed(inner, analysis);
  }
  const declarations = analysis.unit.named(name).filter((declaration) => visible.has(declaration.namespace));
  const among = (some2) => choose(
    some2.flatMap((declaration) => bindingsIn(declaration, name, analysis)),
    wanted,
    analysis
  );
  const fromPrototypes = analysis.isCxx ? void 0 : among(declarations.filter((each) => !each.isFunctionDefinition));
  const isRedeclared = fromPrototypes?.kind === "variable" && declarations.some((each) => each.isFunctionDefinition);
  return fromPrototypes && !isRedeclared ? fromPrototypes : among(declarations);
}
var foundInNamespace = memoised(() => /* @__PURE__ */ new Map(), /* @__PURE__ */ new Map());
function lookUpInNamespace(path, name, wanted, analysis) {
  const found = foundInNamespace(path === "" ? wanted : `${wanted} ${path}`, analysis);
  const earlier = found.get(name);
  const known2 = forCurrentTarget(earlier);
  if (known2) return recall(known2);
  const entity = noting(() => searchNamespace(path, name, wanted, analysis), earlier);
  if (entity.value) found.set(name, entity);
  return recall(entity);
}
function lookUpOutwards(namespace, name, wanted, analysis) {
  for (let path = namespace; ; path = path.slice(0, Math.max(0, path.lastIndexOf("::")))) {
    const entity = lookUpInNamespace(path, name, wanted, analysis);
    if (entity || path === "") return entity;
  }
}
function lookUpInBlock(scope, position, name, wanted, analysis) {
  const table = tableOf(scope, analysis);
  const declared = table.get(name);
  const entity = declared && chooseAmong(declared, position, wanted, analysis);
  if (entity || !analysis.isCxx) return entity;
  const directives = table.get(DIRECTIVES)?.filter((directive) => directive.nameNode.last < position) ?? [];
  for (const path of nominatedBy(directives, analysis)) {
    const nominated = lookUpInNamespace(path, name, wanted, analysis);
    if (nominated) return nominated;
  }
  return void 0;
}
function chooseAmong(declared, position, wanted, analysis) {
  const isVisible = (binding) => (binding.kind === "tag" || binding.nameNode.last <= position) && !isOwnTarget(binding, position);
  if (wanted === "ordinary" && declared.every(isVisible)) return ordinaryAmong(declared, analysis);
  return choose(declared.filter(isVisible), wanted, analysis);
}
function isOwnTarget({ owner, nameNode }, position) {
  const declaresAfter = owner.type === "lambda_capture_initializer" || owner.type === "alias_declaration";
  return declaresAfter && position > nameNode.last && position <= owner.last;
}
function outOfLineName(scope, child, use) {
  if (child.field === "type" || child.field === "name") return void 0;
  const isDefinition = scope.type === "function_definition" || scope.type === "init_declarator";
  const name = isDefinition ? declaredName(scope.child("declarator")) : void 0;
  const written2 = child.type === "field_declaration_list" ? scope.child("name") : name;
  return written2?.type === "qualified_identifier" && !written2.contains(use) ? written2 : void 0;
}
function lookUp(name, from2, wanted, analysis, outwards = true) {
  const scopes = analysis.isCxx ? CXX_SCOPES : SCOPES;
  let use = from2;
  let child = from2;
  let homeName;
  for (let scope = from2.parent; scope; child = scope, scope = parentPastChain(scope)) {
    if (scope.tree !== use.tree) use = scope;
    const isRangeOfLoop = scope.type === "for_range_loop" && child.field === "right";
    const local = scopes.has(scope.type) && !isRangeOfLoop && lookUpInBlock(scope, use.first, name, wanted, analysis);
    if (local) return local;
    if (!analysis.isCxx) continue;
    if (scope.type === "field_declaration_list" && scope.parent) {
      const member2 = lookUpInRecord(recordOfSpecifier(scope.parent, analysis), name, wanted, analysis);
      if (member2) return member2.entity;
    }
    const qualifiedName = outOfLineName(scope, child, use);
    const container = qualifiedName && qualifierOf(qualifiedName, analysis);
    if (qualifiedName) homeName = qualifiedName;
    const member = container && lookUpInContainer(container, name, wanted, analysis);
    if (member) return member.entity;
  }
  if (!outwards) return void 0;
  const home = homeName && qualifierOf(homeName, analysis);
  if (home?.kind === "namespace") return lookUpOutwards(home.name, name, wanted, analysis);
  const classNode = home?.kind === "record" ? specifierOf(home.definition) : void 0;
  if (classNode && classNode.tree !== child.tree) return lookUp(name, classNode, wanted, analysis);
  const entity = lookUpOutwards(child.tree.declaration.namespace, name, wanted, analysis);
  const mayBeHidden = homeName && !classNode && (entity?.kind === "variable" || entity?.kind === "function");
  return mayBeHidden ? void 0 : entity;
}

// engine/semantics/initializers.ts
function cursorInto(type) {
  if (type.kind === "array" || type.kind === "vector") return { type, fields: void 0, isWhole: true, position: 0 };
  const body = type.kind === "record" ? type.definition.body() : void 0;
  if (!body || !body.isPlainData || body.bases.length > 0) return void 0;
  const fields = body.fields.filter(({ name, bitWidth }) => name !== void 0 || bitWidth === void 0);
  return { type, fields, isWhole: !body.isPartial, position: 0 };
}
function slotAt({ type, fields, position }) {
  if (fields) return fields[position];
  if (type.kind !== "array" && type.kind !== "vector") return void 0;
  return typeof type.length === "number" && position >= type.length ? void 0 : { type: type.element };
}
function advance(cursor) {
  const isUnion = cursor.type.kind === "record" && cursor.type.definition.keyword === "union";
  cursor.position = isUnion ? Infinity : cursor.position + 1;
}
function moveToField(stack, name) {
  const cursor = stack.at(-1);
  for (const [position, field] of (cursor.fields ?? []).entries()) {
    cursor.position = position;
    if (field.name === name) return true;
    const inner = field.name === void 0 ? cursorInto(field.type) : void 0;
    if (!inner) continue;
    stack.push(inner);
    if (moveToField(stack, name)) return true;
    stack.pop();
  }
  return false;
}
function designate(stack, designators, analysis) {
  stack.length = 1;
  for (const [at, designator] of designators.entries()) {
    if (at > 0) {
      const inner = cursorInto(slotAt(stack.at(-1))?.type ?? UNKNOWN);
      if (!inner) return false;
      stack.push(inner);
    }
    const operand = designator.children.at(-1) ?? designator;
    if (designator.type.startsWith("field")) {
      if (!moveToField(stack, operand.text)) return false;
    } else {
      const index = smallIntegerOf(operand, analysis);
      if (index === void 0) return false;
      stack.at(-1).position = index;
    }
  }
  return true;
}
function isStringFor(type, value) {
  return type.kind === "array" && type.element.kind === "integer" && isStringLiteral(withoutParentheses(value));
}
function descend(stack, value, analysis) {
  for (; ; ) {
    const slot = slotAt(stack.at(-1));
    if (!slot || value.type === "initializer_list" || isStringFor(slot.type, value)) return slot;
    const { type } = slot;
    if (type.kind === "unknown") return void 0;
    if (type.kind !== "array" && type.kind !== "record") return slot;
    const given = valueTypeOf(value, analysis);
    if (type.kind === "record" && given.kind === "record" && given.definition === type.definition) return slot;
    const inner = given.kind === "unknown" ? void 0 : cursorInto(type);
    if (!inner?.isWhole || type.kind === "array" && type.length === "unknown") return void 0;
    stack.push(inner);
  }
}
function pairElements(list, type, analysis) {
  const slots = /* @__PURE__ */ new Map();
  const outermost2 = cursorInto(type);
  const [only] = list.children;
  if (!outermost2 || only && isStringFor(type, only)) {
    if (only && list.children.length === 1 && type.kind !== "record") slots.set(only, { type });
    return { slots, length: only && outermost2 ? lengthOfString(only, analysis) : void 0 };
  }
  const stack = [outermost2];
  const hasUndefinedMacros = annotationsBetween(list.tree, list.first, list.last).some(
    ({ form: form2 }) => form2 === "unknown"
  );
  let isInStep = outermost2.isWhole && !hasUndefinedMacros;
  let length = 0;
  for (const element of list.children) {
    const isDesignated = element.type === "initializer_pair";
    const value = isDesignated ? element.child("value") : element;
    if (isDesignated) isInStep = designate(stack, element.childrenIn("designator"), analysis);
    while (isInStep && !isDesignated && stack.length > 1 && !slotAt(stack.at(-1))) {
      stack.pop();
      advance(stack.at(-1));
    }
    const slot = isInStep && value ? descend(stack, value, analysis) : void 0;
    if (slot && value) slots.set(value, slot);
    length = slot && length !== void 0 ? Math.max(length, outermost2.position + 1) : void 0;
    const cursor = stack.at(-1);
    const mayBeSeveral = cursor.fields && value?.type !== "initializer_list" && valueTypeOf(value, analysis).kind === "unknown";
    isInStep = slot !== void 0 && cursor.isWhole && !mayBeSeveral && !hasUndefinedMacros;
    advance(cursor);
  }
  return { slots, length };
}
function lengthOfString(node, analysis) {
  const type = typeOf(node, analysis);
  return type.kind === "array" && typeof type.length === "number" ? type.length : void 0;
}
function initializedLength(initializer, type, analysis) {
  if (initializer.type !== "initializer_list") return lengthOfString(initializer, analysis);
  return pairElements(initializer, type, analysis).length;
}

// engine/semantics/conversions.ts
function typeOfDeclarator(declarator, analysis) {
  const binding = bindingOfDeclarator(declarator, analysis);
  return binding ? typeOfBinding(binding, analysis) : UNKNOWN;
}
var slotsOfList = memoised((list, analysis) => {
  const { parent } = list;
  const isLiteral = parent?.type === "compound_literal_expression";
  const type = isLiteral ? typeOf(parent, analysis) : destinationOf(list, analysis)?.type ?? UNKNOWN;
  return pairElements(list, type, analysis).slots;
}, /* @__PURE__ */ new Map());
var positionsIn = memoised(
  (list) => new Map(list.children.map((child, at) => [child, at])),
  /* @__PURE__ */ new Map()
);
function positionInList(node, analysis) {
  const list = node.parent;
  if (!list) return -1;
  return list.children.length < 32 ? list.children.indexOf(node) : positionsIn(list, analysis).get(node) ?? -1;
}
function initializedBy(holder, analysis) {
  if (holder.type === "init_declarator") return typeOfDeclarator(holder, analysis);
  if (holder.type === "new_expression") return pointeeOf(typeOf(holder, analysis));
  const [name] = holder.type === "field_initializer" ? holder.children : [];
  const owner = pointeeOf(thisType(holder, analysis));
  if (!name || owner.kind !== "record") return UNKNOWN;
  const member = lookUpInRecord(owner, name.text, "ordinary", analysis)?.entity;
  return member?.kind === "variable" ? typeOfEntity(member, analysis) : typeOfSpecifier(name, analysis);
}
function ofParameter(argument, signatures, analysis) {
  const position = positionInList(argument, analysis);
  const type = signatures[0]?.parameters?.[position];
  if (type) {
    const agrees = ({ parameters }, at) => at === 0 || sameType(type, parameters?.[position] ?? UNKNOWN);
    return { context: "argument", type: signatures.every(agrees) ? type : UNKNOWN };
  }
  const takesAnything = ({ parameters, isVariadic }) => !parameters || isVariadic && position >= parameters.length;
  if (signatures.length === 0 || !signatures.every(takesAnything)) return { context: "argument", type: UNKNOWN };
  const promoted = promotedTypeOf(argument, analysis);
  const isSingle = promoted.kind === "float" && (promoted.rank === "float" || promoted.rank === "half");
  return { context: "variadic-argument", type: isSingle ? analysis.basic.double : promoted };
}
function ofArgument(argument, list, analysis) {
  const holder = list.parent;
  if (!holder || castOf(holder, analysis)) return null;
  if (holder.type === "call_expression") {
    return builtinCallType(holder, analysis) ? null : ofParameter(argument, signaturesOf(holder, analysis), analysis);
  }
  const type = list.field === "placement" ? UNKNOWN : initializedBy(holder, analysis);
  if (type.kind === "record") return ofParameter(argument, constructorsFor(type, holder, list, analysis), analysis);
  return { context: "initializer", type: list.children.length === 1 ? type : UNKNOWN };
}
var resultTypeOf = memoised((definition, analysis) => {
  const declarator = definition.child("declarator");
  const trailing = declarator?.descendants("trailing_return_type")[0]?.children[0];
  if (trailing) return typeOfDescriptor(trailing, analysis);
  if (definition.type === "lambda_expression" || isDeduced(definition, analysis)) return null;
  const type = declaredType(definition, declarator, analysis);
  return type.kind === "function" ? type.result : UNKNOWN;
}, UNKNOWN);
function ofOperand(operand, operation, analysis) {
  const operator = operatorOf(operation).replace(/^([-+*/%&|^]|<<|>>)=$/, "$1");
  if (operator === "&&" || operator === "||") return null;
  const own2 = promotedTypeOf(operand, analysis);
  if (own2.kind !== "unknown" && !isArithmetic2(own2)) return null;
  if (operator === "<<" || operator === ">>") return { context: "operand", type: own2 };
  const other = promotedTypeOf(operation.child(operand.field === "left" ? "right" : "left"), analysis);
  if (other.kind !== "unknown" && !isArithmetic2(other)) return null;
  return { context: "operand", type: analysis.basic.common(own2, other) };
}
var destinationOf = memoisedByNode((expression, analysis) => {
  const node = withParentheses(expression);
  const { parent } = node;
  switch (parent?.type) {
    case "init_declarator":
      return node.field === "value" ? { context: "initializer", type: typeOfDeclarator(parent, analysis) } : null;
    case "field_declaration":
    case "optional_parameter_declaration":
    case "declaration": {
      const isInitializer = node.field === "default_value" || node.field === "value";
      const declarator = isInitializer ? parent.childrenIn("declarator").findLast((each) => each.first < node.first) : void 0;
      return declarator ? { context: "initializer", type: declaredType(parent, declarator, analysis) } : null;
    }
    case "initializer_pair":
    case "initializer_list": {
      const list = parent.type === "initializer_list" ? parent : parent.parent;
      if (!list || node.field === "designator" || node.type === "initializer_pair") return null;
      const slot = slotsOfList(list, analysis).get(node);
      return { context: "initializer", type: slot?.type ?? UNKNOWN, bitWidth: slot?.bitWidth, slot };
    }
    case "argument_list":
      return ofArgument(node, parent, analysis);
    case "return_statement": {
      const definition = enclosingFunction(parent);
      const type = definition ? resultTypeOf(definition, analysis) : UNKNOWN;
      return type && { context: "return", type };
    }
    case "assignment_expression": {
      const left = parent.child("left");
      if (!left || node === left) return null;
      if (operatorOf(parent) !== "=") return ofOperand(node, parent, analysis);
      return { context: "assignment", type: valueTypeOf(left, analysis), bitWidth: bitFieldWidth(left, analysis) };
    }
    case "binary_expression":
      return ofOperand(node, parent, analysis);
    case "conditional_expression":
      return node.field === "condition" ? null : { context: "operand", type: valueTypeOf(parent, analysis) };
    default:
      return null;
  }
}, null);
function userOf(expression) {
  const { parent } = withParentheses(expression);
  const isWrapper = parent?.type === "argument_list" || parent?.type === "subscript_argument_list" || parent?.type === "condition_clause";
  return isWrapper ? parent.parent : parent;
}
function castAround(expression, analysis) {
  const user = userOf(expression);
  return user && isCastForm(user) && castOf(user, analysis)?.operand.contains(expression) ? user : void 0;
}

// engine/semantics/construction.ts
var READS_BY_REFERENCE = /^(?:min|max|clamp|make_pair|make_tuple|make_optional|sto(?:i|u?ll?|f|l?d))$/;
function builtBy(list, analysis) {
  const holder = list.parent;
  switch (holder?.type) {
    case "init_declarator": {
      const binding = bindingOfDeclarator(holder, analysis);
      return binding ? typeOfBinding(binding, analysis) : UNKNOWN;
    }
    case "new_expression":
      return pointeeOf(typeOf(holder, analysis));
    case "compound_literal_expression":
      return typeOf(holder, analysis);
    case "call_expression":
      return namesType(holder.child("function") ?? holder, analysis) ? typeOf(holder, analysis) : UNKNOWN;
    default:
      return list.type === "initializer_list" ? destinationOf(list, analysis)?.type ?? UNKNOWN : UNKNOWN;
  }
}
function isCopied(node, analysis) {
  const list = withParentheses(node).parent;
  if (list?.type !== "argument_list" && list?.type !== "initializer_list") return false;
  const call = list.parent?.type === "call_expression" ? list.parent : void 0;
  if (call && READS_BY_REFERENCE.test(calleeName(call) ?? "")) return true;
  const built = builtBy(list, analysis);
  if (built.kind !== "record") return false;
  if (sameType(built, typeOf(node, analysis))) return true;
  const isStandard = specifierOf(built.definition)?.tree.declaration.namespace === "std";
  return isStandard && lookUpInRecord(built, "value_type", "ordinary", analysis) !== void 0;
}
function namesObject(node, analysis) {
  if (isCastForm(node)) return castOf(node, analysis)?.type.kind === "reference";
  if (isName(node)) return referentOf(node, analysis)?.entity.kind !== "enumerator";
  return node.type === "field_expression" || node.type === "subscript_expression";
}
function isBoundToReference(node, analysis) {
  if (!namesObject(node, analysis)) return false;
  const destination = destinationOf(node, analysis);
  const { parent } = withParentheses(node);
  if (parent?.type === "conditional_expression" && destination) {
    return destinationOf(parent, analysis)?.type.kind === "reference";
  }
  const mayBeReference = destination?.context !== "operand" && destination?.type.kind === "unknown" && typeOf(node, analysis).kind === "record";
  return (destination?.type.kind === "reference" || mayBeReference) && !isCopied(node, analysis);
}
function copiedCaptures(lambda) {
  const captures = lambda.child("captures")?.children ?? [];
  return captures.flatMap((capture) => {
    const isCopy = capture.type === "lambda_capture_initializer" && !capture.text.startsWith("&");
    return isCopy ? capture.childrenIn("right") : [];
  });
}
function runsConstructor(list, analysis) {
  const isOwnList = list.parent?.type === "init_declarator" && list.children.length > 0;
  const built = isOwnList ? builtBy(list, analysis) : UNKNOWN;
  const body = built.kind === "record" ? specifierOf(built.definition)?.child("body") : void 0;
  if (built.kind !== "record" || !body || body.tree.declaration.namespace === "std") return false;
  const constructors = choose(tableOf(body, analysis).get(built.definition.name ?? "") ?? [], "ordinary", analysis);
  if (constructors?.kind !== "function" || isDeclaredWith(constructors, "constexpr")) return false;
  if (list.children.some((argument) => sameType(typeOf(argument, analysis), built))) return false;
  return annotationsOfEntity(constructors).every(
    ({ annotation }) => annotation.form !== "unknown" && annotation.name !== "default"
  );
}

// engine/semantics/selection.ts
function isSelection(node) {
  if (node.type === "generic_expression") return true;
  return node.type === "call_expression" && calleeName(node) === "__builtin_choose_expr";
}
function areCompatible(a, b) {
  if (a.kind === "enum" === (b.kind === "enum")) return sameType(a, b);
  const [enumeration, other] = a.kind === "enum" ? [a, b] : [b, a];
  const underlying = asInteger(enumeration);
  return underlying && sameType(underlying, other);
}
function selectedBy(node, analysis) {
  if (node.type === "call_expression") {
    const [condition, ifTrue, ifFalse] = argumentsOf(node);
    const truth = condition && truthOf(condition, analysis);
    return truth === void 0 ? void 0 : truth ? ifTrue : ifFalse;
  }
  const controlling = valueTypeOf(node.children[0], analysis);
  let fallback;
  let isCertain = true;
  for (let at = 1; at + 1 < node.children.length; at += 2) {
    const [written2, result] = [node.children[at], node.children[at + 1]];
    if (written2.text === "default") {
      fallback = result;
      continue;
    }
    const type = typeOfDescriptor(written2, analysis);
    const fits = !type.isConst && !type.isVolatile && areCompatible(controlling, type);
    if (fits) return result;
    if (fits === void 0) isCertain = false;
  }
  return isCertain ? fallback : void 0;
}

// engine/semantics/constancy.ts
var FOLDED_BUILTINS = /^__builtin_(bswap|popcount|parity|clz|ctz|clrsb|ffs|inf|nan|huge_val|expect|strlen|fabs|abs)/;
var LITERALS = /* @__PURE__ */ new Set(["number_literal", "char_literal", "true", "false", "null"]);
var Collector = class {
  found = [];
  isComplete = true;
  analysis;
  constructor(analysis) {
    this.analysis = analysis;
  }
  add(kind, node, entity) {
    this.found.push({ kind, node, entity });
  }
  value(expression) {
    if (!expression) return;
    const node = withoutParentheses(expression);
    const before = this.found.length;
    this.parts(node);
    if (!this.holdsAddress(node, before)) return;
    const type = valueTypeOf(node, this.analysis);
    if (!isIntegral(type)) return;
    const destination = destinationOf(node, this.analysis);
    const stored = destination?.context === "initializer" ? destination.type : type;
    if (this.cutsAddress(type) || this.cutsAddress(stored)) this.add("narrowed-address", node);
  }
  cutsAddress(type) {
    const { target } = this.analysis;
    return isIntegral(type) && !isBool(type) && (bitsOf(type, target) ?? Infinity) < target.scalars.pointer.size * 8;
  }
  parts(node) {
    if (LITERALS.has(node.type) || isStringLiteral(node)) return;
    if (this.analysis.isCxx && isBoundToReference(node, this.analysis)) return this.address(node);
    if (isSelection(node)) return this.chosen(selectedBy(node, this.analysis));
    switch (node.type) {
      case "initializer_list":
      case "argument_list":
        if (this.analysis.isCxx && runsConstructor(node, this.analysis)) this.add("call", node);
        return node.children.forEach((child) => this.value(child));
      case "unary_expression":
        return node.children.forEach((child) => this.value(child));
      case "initializer_pair":
        return this.value(node.child("value"));
      case "identifier":
      case "qualified_identifier":
      case "field_expression":
      case "subscript_expression":
      case "compound_literal_expression":
        return this.contents(node);
      case "pointer_expression":
        return operatorOf(node) === "&" ? this.address(node.child("argument")) : this.contents(node);
      case "binary_expression":
      case "comma_expression":
        return this.binary(node);
      case "conditional_expression":
        return this.conditional(node);
      case "cast_expression":
      case "call_expression":
        return this.castOrCall(node);
      case "sizeof_expression": {
        const type = typeOfOperand(node.child("type") ?? node.child("value"), this.analysis);
        return type.kind === "array" && type.length === "variable" ? this.add("read", node) : void 0;
      }
      case "lambda_expression":
        return copiedCaptures(node).forEach((capture) => this.value(capture));
      case "assignment_expression":
      case "update_expression":
        this.add("side-effect", node);
        return this.value(node.child("right") ?? node.child("argument"));
      case "new_expression":
        this.add("side-effect", node);
        this.value(node.child("declarator")?.child("length"));
        return this.value(node.child("arguments"));
      case "this":
        return this.add("read", node);
      default:
        this.isComplete = false;
    }
  }
  chosen(node) {
    if (node) this.value(node);
    else this.isComplete = false;
  }
  binary(node) {
    const operator = operatorOf(node);
    const left = node.child("left");
    const before = this.found.length;
    this.value(left);
    if (left && (operator === "&&" || operator === "||") && this.found.length === before) {
      const truth = truthOf(left, this.analysis);
      if (truth !== (operator === "&&")) return truth === void 0 ? this.chosen(void 0) : void 0;
    }
    this.value(node.child("right"));
  }
  conditional(node) {
    const condition = node.child("condition");
    const before = this.found.length;
    this.value(condition);
    const truth = condition && truthOf(condition, this.analysis);
    if (truth !== void 0) return this.value(node.child(truth ? "consequence" : "alternative"));
    if (this.found.length === before) return this.chosen(void 0);
    this.value(node.child("consequence"));
    this.value(node.child("alternative"));
  }
  castOrCall(node) {
    const { analysis } = this;
    const cast = castOf(node, analysis);
    if (!cast) return this.call(node);
    if (cast.type.kind === "unknown") return this.chosen(void 0);
    this.value(cast.operand);
  }
  /** Whether a value is a linker's address plus a constant, and not the distance between two of them. */
  holdsAddress(node, from2) {
    const added = this.found.length - from2;
    if (added === 0) return node.type === "cast_expression" && isStringLiteral(withoutCasts(node, this.analysis));
    return added === 1 && this.found[from2]?.kind === "static-address" && this.passesPointerOn(node);
  }
  passesPointerOn(expression) {
    const node = withoutParentheses(expression);
    const type = valueTypeOf(node, this.analysis);
    if (type.kind === "pointer" || isBool(type)) return type.kind === "pointer";
    const isSum = node.type === "binary_expression" && ["+", "-"].includes(operatorOf(node));
    if (isSum) return node.children.filter((child) => this.passesPointerOn(child)).length === 1;
    const cast = isCastForm(node) ? castOf(node, this.analysis) : void 0;
    return cast !== void 0 && this.passesPointerOn(cast.operand);
  }
  call(node) {
    const { analysis } = this;
    const name = calleeName(node) ?? "";
    const callee = node.child("function");
    if (name === "__builtin_constant_p" || name === "__builtin_classify_type" || !callee) return;
    if (name === "__builtin_va_arg") return this.add("call", node);
    const entity = referentOf(callee, analysis)?.entity;
    const isMethod = withoutParentheses(callee).type === "field_expression";
    if (!entity && !isMethod && typeOf(node, analysis).kind === "unknown") return this.chosen(void 0);
    const isConstexpr = entity?.kind === "function" && ["constexpr", "consteval"].some((word) => isDeclaredWith(entity, word));
    if (!isConstexpr && !FOLDED_BUILTINS.test(name)) {
      if (name.startsWith("__builtin_") || this.mayBeConstexpr(callee, entity)) this.isComplete = false;
      else this.add("call", node, entity);
    }
    if (isMethod && isConstexpr) this.isComplete = false;
    else if (isMethod) this.value(withoutParentheses(callee).child("argument"));
    else if (entity?.kind === "variable") this.value(callee);
    for (const argument of argumentsOf(node)) this.value(argument);
  }
  /** Which functions of the standard library are `constexpr` depends on its version. */
  mayBeConstexpr(callee, entity) {
    if (!this.analysis.isCxx) return false;
    if (entity?.kind !== "function")
      return entity?.kind !== "variable" || typeOf(callee, this.analysis).kind !== "pointer";
    return entity.bindings.some(({ owner }) => owner.tree.declaration.namespace === "std") || annotationsOfEntity(entity).some(({ annotation }) => annotation.form === "unknown");
  }
  /** The value of an object, or the address of an array or function. */
  contents(node) {
    const { analysis } = this;
    if (node.operands) return node.text === "&&" ? this.add("static-address", node) : this.unlessKnown(node);
    const entity = referentOf(node, analysis)?.entity;
    if (entity?.kind === "enumerator") return;
    const type = typeOf(node, analysis);
    if (type.kind === "array" || type.kind === "function") return this.address(node);
    if (node.type === "compound_literal_expression") {
      if (!analysis.isCxx) this.add("compound-literal", node);
      return this.value(node.child("value"));
    }
    const isStaticMember = entity?.bindings[0] && storageOf(entity.bindings[0], analysis) !== "member";
    if (isName(node) || isStaticMember)
      return entity?.kind === "variable" ? this.read(node, entity) : this.unlessKnown(node);
    this.partOfObject(node);
  }
  unlessKnown(node) {
    if (valueTypeOf(node, this.analysis).kind === "unknown") this.isComplete = false;
  }
  read(node, entity) {
    const { analysis } = this;
    const [binding] = entity.bindings;
    if (!binding || storageOf(binding, analysis) === "template-parameter") return;
    if (isDeclaredWith(entity, "constexpr")) return this.add("constexpr-read", node, entity);
    const type = innermostElement2(typeOfEntity(entity, analysis));
    const written2 = entity.bindings.map(initializerOf).find(Boolean);
    const initializer = written2 && (analysis.isCxx || !precedes(node, written2, analysis.unit)) ? written2 : void 0;
    const isReadOnly = (type.isConst || type.space === "constant") && !type.isVolatile;
    const mayBeConstant2 = type.kind === "unknown" || type.kind === "reference" || type.hasUnknownQualifiers;
    const isMember = storageOf(binding, analysis) === "member";
    const isDefinedApart = isReadOnly && !isMember && !initializer && binding.owner.type === "field_declaration";
    if (isDefinedApart || initializer && !isReadOnly && mayBeConstant2) return this.chosen(void 0);
    const start = isReadOnly && initializer && !isMember ? dependenciesOf(initializer, analysis) : void 0;
    if (!start || start.found.some(({ kind }) => !FOLDABLE.has(kind))) return this.add("read", node, entity);
    if (start.isComplete) this.add("const-read", node, entity);
    else this.isComplete = false;
  }
  /** Reading a member or an element reads the object that holds it. */
  partOfObject(part) {
    const base = part.child("argument");
    if (!base) return this.chosen(void 0);
    this.value(part.type === "subscript_expression" ? indexOf(part) : void 0);
    const whole = withoutParentheses(base);
    const type = typeOf(whole, this.analysis);
    if (isStringLiteral(whole)) return this.add("const-read", part);
    if (type.kind === "array") {
      const entity = isName(whole) ? referentOf(whole, this.analysis)?.entity : void 0;
      if (entity) return this.read(whole, entity);
      return whole.type === "compound_literal_expression" ? this.chosen(void 0) : this.partOfObject(whole);
    }
    const before = this.found.length;
    this.value(whole);
    if (type.kind !== "pointer") return;
    if (typeOf(part, this.analysis).isConst && this.found.length > before) this.isComplete = false;
    else this.add("read", part);
  }
  address(object) {
    if (!object) return;
    const node = withoutParentheses(object);
    if (isStringLiteral(node)) return this.add("static-address", node);
    if (isName(node)) return this.addressOfName(node);
    const cast = isCastForm(node) ? castOf(node, this.analysis) : void 0;
    if (cast?.type.kind === "reference") return this.address(cast.operand);
    if (node.type === "conditional_expression") return this.chosen(void 0);
    if (node.type === "compound_literal_expression") {
      this.add(enclosingFunction(node) ? "automatic-address" : "static-address", node);
      return this.value(node.child("value"));
    }
    if (node.type === "field_expression" && operatorOf(node) === ".") return this.address(node.child("argument"));
    if (isStatementExpression(node) || !node.child("argument")) return this.chosen(void 0);
    this.value(node.child("argument"));
    if (node.type === "subscript_expression") this.value(indexOf(node));
  }
  addressOfName(node) {
    const entity = referentOf(node, this.analysis)?.entity;
    const binding = entity?.bindings[0];
    if (!entity || !binding) return this.unlessKnown(node);
    const isStatic = entity.kind === "function" || storageOf(binding, this.analysis) === "static";
    this.add(isStatic ? "static-address" : "automatic-address", node, entity);
  }
};
var FOLDABLE = /* @__PURE__ */ new Set([
  "const-read",
  "constexpr-read",
  "static-address",
  "compound-literal"
]);
var dependenciesOf = memoisedByNode(
  (node, analysis) => {
    const collector = new Collector(analysis);
    collector.value(node);
    return { found: collector.found, isComplete: collector.isComplete };
  },
  { found: [], isComplete: false }
);
function isPlainRead(node, analysis) {
  if (analysis.isCxx || node.type !== "identifier" && node.type !== "field_expression") return false;
  const type = typeOf(node, analysis);
  const isScalar = type.kind === "pointer" || type.kind === "integer";
  const isWritable = !type.isConst && !type.space && !type.hasUnknownQualifiers;
  return isScalar && isWritable && referentOf(node, analysis)?.entity.kind === "variable";
}
function isRuntimeValue(node, analysis) {
  if (isPlainRead(node, analysis) || isStringLiteral(withoutCasts(node, analysis))) return true;
  if (valueOf(node, analysis) !== void 0) return false;
  const { found, isComplete } = dependenciesOf(node, analysis);
  if (found.some(({ kind }) => kind === "static-address" || !FOLDABLE.has(kind))) return true;
  return isComplete ? false : void 0;
}
function isNullPointerConstant(expression, analysis) {
  const node = withoutParentheses(expression);
  if (integerOf(node, analysis) !== 0n) return false;
  const type = valueTypeOf(node, analysis);
  if (type.kind !== "pointer") return true;
  const operand = castOf(node, analysis)?.operand;
  return type.pointee.kind === "void" && operand !== void 0 && isIntegral(valueTypeOf(operand, analysis));
}

// engine/semantics/declared-types.ts
function pointerType(pointee, declarator, analysis) {
  const qualifiers = declarator.children.filter((child) => child.type === "type_qualifier");
  const hidden = innerDeclarator(declarator)?.leading ?? declarator.trailing;
  if (qualifiers.length === 0 && hidden.length === 0) return pointerTo(pointee);
  const annotations = [...hidden, ...qualifiers.flatMap((qualifier2) => qualifier2.leading)];
  const words = /* @__PURE__ */ new Set([...qualifiers.map(keywordOf), ...annotations.map(({ name }) => name)]);
  if (words.has("member-pointer")) return { kind: "opaque", name: "member pointer" };
  if (words.has("ptr32") || words.has("ptr64")) return UNKNOWN;
  return qualified(pointerTo(pointee), qualifiersFrom(words, analysis));
}
function arrayLength(declarator, analysis) {
  const size = declarator.child("size");
  if (!size) return "unspecified";
  return smallIntegerOf(size, analysis) ?? (isRuntimeValue(size, analysis) ? "variable" : "unknown");
}
function adjustedParameter(type) {
  return type.kind === "array" || type.kind === "function" ? decayed(type) : type;
}
function functionType(base, declarator, analysis) {
  const trailing = declarator.children.find((child) => child.type === "trailing_return_type")?.children[0];
  const result = trailing ? typeOfDescriptor(trailing, analysis) : base;
  const list = declarator.child("parameters");
  const written2 = list?.children.filter((child) => child.type !== "variadic_parameter") ?? [];
  const isVariadic = list !== void 0 && hasToken(list, "...", list.last - 1);
  const hasPrototype = analysis.isCxx || analysis.dialect.version >= 2023 || written2.length > 0 || isVariadic;
  if (!hasPrototype || written2[0]?.type === "identifier") {
    return { kind: "function", result, parameters: void 0, isVariadic: false };
  }
  const parameters = new Lazy(
    () => written2.filter((each) => each.type !== "variadic_parameter_declaration").map((each) => adjustedParameter(typeOfDescriptor(each, analysis))).filter((type) => type.kind !== "void")
  );
  return {
    kind: "function",
    result,
    isVariadic,
    get parameters() {
      return parameters.value;
    }
  };
}
function derive(base, declarator, analysis) {
  let type = base;
  for (; declarator && isDeclarator(declarator); declarator = innerDeclarator(declarator)) {
    const form2 = declarator.type;
    if (form2.includes("pointer")) type = pointerType(type, declarator, analysis);
    else if (form2.includes("function")) type = functionType(type, declarator, analysis);
    else if (form2.includes("array")) type = { kind: "array", element: type, length: arrayLength(declarator, analysis) };
    else if (form2.includes("reference")) type = { kind: "reference", referent: withoutReference(type) };
  }
  return type;
}
function declaredType(owner, declarator, analysis) {
  const base = reshaped(baseTypeOf(owner, analysis), annotationsOf(owner, declarator), owner, analysis);
  return derive(base, declarator, analysis);
}
var typeOfDescriptor = memoised(
  (node, analysis) => declaredType(node, node.child("declarator"), analysis),
  UNKNOWN
);

// engine/semantics/enums.ts
function enumeratorListOf(definition) {
  return definition.list;
}
function namedBase(specifier) {
  return specifier.child("base") ?? specifier.child("underlying_type");
}
var underlyingOf = memoised((specifier, analysis) => {
  const base = namedBase(specifier);
  if (base) return asInteger(typeOfSpecifier(base, analysis));
  if (isScopedEnum(specifier)) return analysis.basic.int;
  const list = specifier.child("body");
  if (!list) return void 0;
  let [min, max] = [0n, 0n];
  for (const enumerator of list.children) {
    const value = enumeratorValue(enumerator, analysis);
    if (value === void 0) return void 0;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return analysis.basic.enumUnderlying(min, max, hasAnnotation(annotationsOfTag(specifier, list), "packed"));
}, void 0);
var enumDefinedBy = memoised((specifier, analysis) => {
  const name = specifier.child("name");
  const isScoped = isScopedEnum(specifier);
  const definition = {
    name: name && unqualified(name).text,
    isScoped,
    isFixed: isScoped || namedBase(specifier) !== void 0,
    list: specifier.child("body"),
    underlying: () => underlyingOf(specifier, analysis)
  };
  return { kind: "enum", definition };
}, UNKNOWN);
function enumOfSpecifier(specifier, analysis) {
  const name = specifier.child("body") ? void 0 : specifier.child("name");
  const tag = name && resolveAs(name, "tag", analysis)?.entity;
  const defining = definingSpecifier(tag) ?? tag?.bindings[0]?.owner ?? specifier;
  return defining.type === "enum_specifier" ? enumDefinedBy(defining, analysis) : UNKNOWN;
}
var BEING_WORKED_OUT = circular(void 0);
var progressIn = memoised(() => ({ values: /* @__PURE__ */ new Map(), counts: /* @__PURE__ */ new Map() }), void 0);
function enumeratorValue(enumerator, analysis) {
  const list = enumerator.parent;
  if (!list?.parent) return void 0;
  const specifier = list.parent;
  const { values, counts } = progressIn(list, analysis);
  const known2 = (each) => each && forCurrentTarget(values.get(each));
  while (!known2(enumerator)) {
    const count = counts.get(currentTarget()) ?? 0;
    const next = list.children[count];
    if (!next) break;
    counts.set(currentTarget(), count + 1);
    if (known2(next)) continue;
    const earlier = values.get(next);
    values.set(next, BEING_WORKED_OUT);
    values.set(
      next,
      noting(() => valueAfter(known2(list.children[count - 1]), next, specifier, analysis), earlier)
    );
  }
  return recall(known2(enumerator) ?? BEING_WORKED_OUT);
}
function valueAfter(previous, enumerator, specifier, analysis) {
  const base = namedBase(specifier) && underlyingOf(specifier, analysis);
  const written2 = enumerator.child("value");
  const last = written2 ? void 0 : previous ? recall(previous) : -1n;
  const value = written2 ? integerOf(written2, analysis) : last === void 0 ? void 0 : last + 1n;
  if (value === void 0) return void 0;
  const wrapped2 = wrap(value, base ?? analysis.basic.int);
  return base || wrapped2 !== value && analysis.target.enums === "int" ? wrapped2 : value;
}
function enumeratorType(enumerator, analysis) {
  const specifier = enumerator.parent?.parent;
  if (!specifier) return UNKNOWN;
  if (analysis.isCxx || namedBase(specifier)) return enumDefinedBy(specifier, analysis);
  const { int } = analysis.basic;
  const value = enumeratorValue(enumerator, analysis);
  if (value === void 0 || value >= minOf(int) && value <= maxOf(int)) return int;
  const written2 = enumerator.child("value");
  return underlyingOf(specifier, analysis) ?? (written2 ? valueTypeOf(written2, analysis) : UNKNOWN);
}
function typeWithinList(enumerator, analysis) {
  const specifier = enumerator.parent?.parent;
  if (specifier && (namedBase(specifier) || isScopedEnum(specifier)))
    return underlyingOf(specifier, analysis) ?? UNKNOWN;
  const { int } = analysis.basic;
  const written2 = enumerator.child("value");
  const value = enumeratorValue(enumerator, analysis);
  const fitsInt = value !== void 0 && value >= minOf(int) && value <= maxOf(int);
  if (fitsInt && (!analysis.isCxx || !written2)) return int;
  return written2 ? valueTypeOf(written2, analysis) : UNKNOWN;
}

// engine/semantics/opencl-builtins.ts
var OPENCL_OPAQUE_TYPES = /^(image[123]d\w*_t|sampler_t|event_t|queue_t|clk_event_t|ndrange_t|reserve_id_t)$/;
var LIKE_THE_WIDEST_ARGUMENT = new RegExp(
  "^(native_|half_)?(a?(sin|cos|tan)(h|pi)?|atan2(pi)?|cbrt|ceil|copysign|erfc?|exp(2|10|m1)?|fabs|fdim|floor|fma|fmax|fmin|fmod|hypot|[lt]gamma|log(2|10|1p|b)?|mad|m(ax|in)mag|nextafter|powr?|remainder|rint|round|r?sqrt|trunc|divide|recip|degrees|radians|mix|sign|(smooth)?step|(fast_)?normalize|cross|max|min|clamp|(add|sub|mad)_sat|r?hadd|clz|ctz|m(ad|ul)(_hi|24)|rotate|popcount|bitselect)$"
);
var LIKE_THE_FIRST_ARGUMENT = /^(select|fract|frexp|ldexp|modf|pown|rootn|sincos|remquo|lgamma_r|(work|sub)_group_(reduce|scan|broadcast)\w*)$/;
var ELEMENT_OF_THE_ARGUMENT = /^(dot|(fast_)?(length|distance))$/;
var RELATIONAL = /^(is(n?ot)?(equal|greater|less|finite|inf|nan|normal|ordered|unordered)\w*|signbit)$/;
var RETURNS_INT = /^((work_group_|sub_group_)?(any|all)|get_image_(width|height|depth|num_\w+|channel_\w+))$/;
var RETURNS_NOTHING = /^(vstore|write_image|prefetch|wait_group_events|(work|sub)_group_barrier$)/;
var FLOATS_BY_BITS = { 16: "half", 32: "float", 64: "double" };
var SPACE_CONVERSIONS = /* @__PURE__ */ new Map([
  ["to_global", "global"],
  ["to_local", "local"],
  ["to_private", "private"]
]);
function vectorOf(element, length) {
  if (length === 1) return element;
  return element.kind === "integer" || element.kind === "float" ? { kind: "vector", element, length } : UNKNOWN;
}
function elementOf(type) {
  return type.kind === "vector" ? type.element : type;
}
function lengthOf(type) {
  return type.kind === "vector" ? type.length : 1;
}
function scalarNamed(name, analysis) {
  return analysis.basic.fromKeywords(name.startsWith("u") ? ["unsigned", name.slice(1)] : [name]) ?? UNKNOWN;
}
function swizzleType(vector, selector) {
  let length;
  if (/^(lo|hi|even|odd)$/.test(selector)) length = Math.ceil(vector.length / 2);
  else if (/^[sS][0-9a-fA-F]+$/.test(selector)) length = selector.length - 1;
  else if (/^([xyzw]+|[rgba]+)$/.test(selector)) length = selector.length;
  return length === void 0 ? UNKNOWN : qualified(vectorOf(vector.element, length), vector);
}
function vectorCastType(vector, operand) {
  const selected = (node) => {
    if (node?.type === "parenthesized_expression") return vector;
    if (node?.type !== "field_expression" && node?.type !== "subscript_expression") return void 0;
    const whole = selected(node.child("argument"));
    if (whole?.kind !== "vector") return whole && UNKNOWN;
    return node.type === "field_expression" ? swizzleType(whole, node.child("field")?.text ?? "") : whole.element;
  };
  return selected(operand) ?? vector;
}
function choiceOfScalars(condition, a, b, analysis) {
  return vectorOf(sameType(a, b) ? a : analysis.basic.common(a, b), condition.length);
}
function comparisonOfVectors(vector, analysis) {
  const bits = (sizeOf(vector.element, analysis.target) ?? 0) * 8;
  return vectorOf(analysis.basic.integerOfBits(bits, true) ?? UNKNOWN, vector.length);
}
function typeFromName(name, given, analysis) {
  const conversion = /^(?:convert|as)_(u?(?:char|short|int|long)|float|double|half)(\d*)(_|$)/.exec(name);
  if (conversion) return vectorOf(scalarNamed(conversion[1] ?? "", analysis), Number(conversion[2] || 1));
  const load = /^vloada?(_half)?(\d*)$/.exec(name);
  if (load) {
    return vectorOf(load[1] ? analysis.basic.float : decayed(pointeeOf(given[1] ?? UNKNOWN)), Number(load[2] || 1));
  }
  const pixel = /^read_image(f|i|ui|h)$/.exec(name)?.[1];
  if (!pixel) return void 0;
  const isDepth = given[0]?.kind === "opaque" && given[0].name.includes("depth");
  const element = { f: "float", i: "int", ui: "uint", h: "half" }[pixel] ?? "";
  return vectorOf(scalarNamed(element, analysis), isDepth ? 1 : 4);
}
function reshapedType(name, given, analysis) {
  const [first = UNKNOWN] = given;
  const element = elementOf(first);
  const like = (model, result) => model.kind === "unknown" ? UNKNOWN : vectorOf(result ?? UNKNOWN, lengthOf(model));
  if (name === "shuffle" || name === "shuffle2") return like(given.at(-1) ?? UNKNOWN, element);
  if (name === "ilogb") return like(first, analysis.basic.int);
  if (!["abs", "abs_diff", "upsample", "nan"].includes(name)) return void 0;
  if (element.kind !== "integer") return UNKNOWN;
  if (name === "upsample") return like(first, analysis.basic.integerOfBits(element.bits * 2, element.signed));
  if (name === "nan") return like(first, scalarNamed(FLOATS_BY_BITS[element.bits] ?? "", analysis));
  return like(first, analysis.basic.integerOfBits(element.bits, false));
}
function openclCallType(name, given, analysis) {
  const [first = UNKNOWN] = given;
  if (LIKE_THE_WIDEST_ARGUMENT.test(name)) {
    if (given.some(({ kind }) => kind === "unknown")) return UNKNOWN;
    const vector = given.find(({ kind }) => kind === "vector");
    return vector ?? (given.every((each) => sameType(each, first)) ? first : UNKNOWN);
  }
  if (LIKE_THE_FIRST_ARGUMENT.test(name)) return first;
  if (ELEMENT_OF_THE_ARGUMENT.test(name)) return elementOf(first);
  if (RETURNS_INT.test(name)) return analysis.basic.int;
  if (RETURNS_NOTHING.test(name)) return VOID;
  if (/^atom(ic)?_(add|sub|xchg|inc|dec|cmpxchg|min|max|and|or|xor)$/.test(name)) return decayed(pointeeOf(first));
  if (first.kind !== "unknown" && RELATIONAL.test(name)) {
    return first.kind === "vector" ? comparisonOfVectors(first, analysis) : analysis.basic.int;
  }
  if (name === "get_image_array_size") return analysis.basic.size;
  if (name === "get_image_dim" && first.kind === "opaque") {
    return vectorOf(analysis.basic.int, first.name === "image3d_t" ? 4 : 2);
  }
  const space = SPACE_CONVERSIONS.get(name);
  if (space && first.kind === "pointer") return pointerTo(amended(first.pointee, { space }));
  return reshapedType(name, given, analysis) ?? typeFromName(name, given, analysis);
}

// engine/semantics/specifiers.ts
var NO_SPECIFIERS = { words: /* @__PURE__ */ new Set(), annotations: [] };
var OPENCL_SPACES = ["global", "local", "constant", "private", "generic"];
var ARITHMETIC_WORDS = ["signed", "unsigned", "short", "long", "int", "char", "float", "double", "complex"];
var DEDUCED_TYPES = /* @__PURE__ */ new Set(["auto", "__auto_type"]);
function keywordOf(node) {
  const { text } = node;
  return /^[a-z]+$/.test(text) ? text : text.replace(/^_+|_+$/g, "").toLowerCase();
}
function annotationsAround(owner) {
  if (owner.tree.annotations.length === 0) return [];
  const declarator = owner.child("declarator");
  const type = owner.child("type");
  const inside = annotationsBetween(owner.tree, owner.first, declarator ? declarator.first - 1 : owner.last);
  const isOwnedByType = (annotation) => {
    if (!type || type.type === "sized_type_specifier") return false;
    if (annotation.at >= type.first && annotation.at <= type.last) return true;
    return annotation.form === "attribute" && type.child("body") !== void 0 && type.trailing.includes(annotation);
  };
  const after = !declarator && owner.type === "type_descriptor" ? owner.trailing : [];
  const before = owner.leading.filter((annotation) => !inside.includes(annotation));
  return [...before, ...inside.filter((annotation) => !isOwnedByType(annotation)), ...after];
}
var specifiersOf = memoisedOnSyntax((owner) => {
  const annotations = annotationsAround(owner);
  const words = [];
  for (const child of owner.children) {
    if (child.type === "storage_class_specifier" || child.type === "type_qualifier") words.push(keywordOf(child));
  }
  for (const { form: form2, name } of annotations) if (form2 === "keyword") words.push(name);
  if (owner.parent?.type === "linkage_specification") words.push("extern");
  return words.length + annotations.length === 0 ? NO_SPECIFIERS : { words: new Set(words), annotations };
});
function qualifiersFrom(words, analysis) {
  if (words.size === 0) return {};
  let space;
  if (analysis.dialect.language === "opencl") space = OPENCL_SPACES.find((name) => words.has(name));
  else if (analysis.target.farPointer && (words.has("far") || words.has("huge"))) space = "far";
  return { isConst: words.has("const"), isVolatile: words.has("volatile"), isAtomic: words.has("atomic"), space };
}
function isDeduced(owner, analysis) {
  const type = owner.child("type");
  if (!type) return analysis.dialect.version >= 2023 && specifiersOf(owner).words.has("auto");
  if (type.operands) return type.operands[0]?.tokens[0]?.text === "auto";
  return type.type === "placeholder_type_specifier" || type.children.length === 0 && DEDUCED_TYPES.has(type.text);
}
function foldedType(node, analysis) {
  const operand = foldedOperand(node, 0);
  if (!operand) return UNKNOWN;
  const keyword = keywordOf(node);
  if (keyword === "bitint") {
    const bits = smallIntegerOf(operand, analysis);
    return bits === void 0 ? UNKNOWN : fixedInteger("_BitInt", bits, true);
  }
  const type = operand.type === "type_descriptor" ? typeOfDescriptor(operand, analysis) : typeOf(operand, analysis);
  if (keyword === "atomic") return qualified(type, { isAtomic: true });
  if (keyword === "typeof_unqual") return withoutQualifiers(type);
  if (keyword === "decltype") return declaredTypeOf(operand, analysis);
  return keyword === "typeof" ? type : UNKNOWN;
}
function predeclaredType(name, analysis) {
  if (name === "__builtin_va_list") return { kind: "opaque", name: "va_list" };
  if (analysis.dialect.language === "opencl" && OPENCL_OPAQUE_TYPES.test(name)) return { kind: "opaque", name };
  return analysis.basic.fromKeywords([name]) ?? UNKNOWN;
}
var BASIC_WORDS = /* @__PURE__ */ new Set(["void", "char", "short", "int", "long", "float", "double"]);
function typeOfSpecifier(node, analysis) {
  if (RECORD_SPECIFIERS.has(node.type)) return recordOfSpecifier(node, analysis);
  if (node.type === "enum_specifier") return enumOfSpecifier(node, analysis);
  if (node.type === "sized_type_specifier") return arithmeticType(node, [], analysis);
  if (node.type === "dependent_type") return node.children[0] ? typeOfSpecifier(node.children[0], analysis) : UNKNOWN;
  if (node.operands) return foldedType(node, analysis);
  if (node.children.length > 0) return typeNamed(resolve(node, analysis), node, analysis);
  const name = node.text;
  const resolved = BASIC_WORDS.has(name) ? void 0 : resolve(node, analysis);
  if (resolved) return typeNamed(resolved, node, analysis);
  const type = predeclaredType(name, analysis);
  return type.kind === "unknown" ? { kind: "unknown", aliases: [name] } : type;
}
function arithmeticType(node, dropped, analysis) {
  const extra = dropped.map(({ name }) => name === "complex" ? "_Complex" : name);
  const inner = node?.operands ? node : node?.child("type");
  const words = [];
  if (node) {
    const hidden = annotationsBetween(node.tree, node.first, node.last).map(({ at }) => at);
    const end = inner?.operands ? inner.first - 1 : node.last;
    for (let at = node.first; at <= end; at++) {
      const word = node.tree.tokens[at]?.text ?? "";
      if (!hidden.includes(at) && word !== "const" && word !== "volatile") words.push(word);
    }
  }
  if (!inner?.operands) return analysis.basic.fromKeywords([...words, ...extra]) ?? UNKNOWN;
  const sized = foldedType(inner, analysis);
  const isSigned = ![...words, ...extra].includes("unsigned");
  return sized.kind === "integer" ? fixedInteger(sized.rank, sized.bits, isSigned) : UNKNOWN;
}
function unqualifiedBase(owner, annotations, analysis) {
  const type = owner.child("type");
  const dropped = annotations.filter(({ form: form2, name }) => form2 === "keyword" && ARITHMETIC_WORDS.includes(name));
  if (dropped.length > 0) return arithmeticType(type, dropped, analysis);
  if (type) return typeOfSpecifier(type, analysis);
  const isImplicitInt = !analysis.isCxx && annotations.every(({ form: form2 }) => form2 !== "unknown");
  return isImplicitInt ? analysis.basic.int : UNKNOWN;
}
function qualifiersOf(owner, analysis) {
  const { words, annotations } = specifiersOf(owner);
  const inner = owner.child("type")?.children.filter((child) => child.type === "type_qualifier") ?? [];
  const known2 = qualifiersFrom(inner.length > 0 ? /* @__PURE__ */ new Set([...words, ...inner.map(keywordOf)]) : words, analysis);
  return annotations.some(({ form: form2 }) => form2 === "unknown") ? { ...known2, hasUnknownQualifiers: true } : known2;
}
var baseTypeOf = memoised((owner, analysis) => {
  const specifiers = specifiersOf(owner);
  const base = unqualifiedBase(owner, specifiers.annotations, analysis);
  const isPlain = specifiers === NO_SPECIFIERS && owner.typeIn("type") !== "sized_type_specifier";
  return isPlain ? base : qualified(base, qualifiersOf(owner, analysis));
}, UNKNOWN);

// engine/semantics/records.ts
var MORE_MEMBERS = "__more";
var BEING_FOUND = circular(void 0);
var DeclaredRecord = class {
  keyword;
  name;
  isCxx;
  type = { kind: "record", definition: this };
  analysis;
  specializedOn = 0;
  /** How to find the specifier, by the first mention on each target. */
  finders;
  /** Looked for on first use, so that a pointer to a struct does not cost parsing the struct. */
  found = new Lazy(() => recall(forCurrentTarget(this.finders))(), BEING_FOUND);
  constructor(mention, analysis) {
    const name = mention.child("name");
    this.keyword = mention.type.slice(0, -"_specifier".length);
    this.name = name && unqualified(name).text;
    this.isCxx = analysis.isCxx;
    this.analysis = analysis;
  }
  get specifier() {
    return this.found.value;
  }
  /** `varies` are the targets that lack this mention, or on which it means something else. */
  offer(find, varies) {
    const finders2 = new Noted(find, varies, this.finders);
    if (!holdsForNone(finders2)) this.finders = finders2;
  }
  body() {
    return this.specifier && bodyOf(this.specifier, this.analysis);
  }
};
function specifierOf(definition) {
  return definition.specifier;
}
function hasSpecializations(definition) {
  return isOn(definition.specializedOn);
}
function basesOf(definition) {
  const { specifier, analysis, isCxx: isCxx2 } = definition;
  return isCxx2 && specifier ? basesIn(specifier, analysis) : [];
}
function definingSpecifier(tag) {
  return tag?.bindings.find((binding) => binding.owner.child("body") && !isSpecialization(binding))?.owner;
}
var recordsByKey = memoised(() => /* @__PURE__ */ new Map(), /* @__PURE__ */ new Map());
function outOfLineSpecifier(tag, analysis) {
  return analysis.unit.named(tag.name).flatMap((declaration) => bindingsIn(declaration, tag.name, analysis)).find(({ kind, nameNode, owner }) => {
    return kind === "tag" && owner.child("body") && resolveAs(nameNode, "tag", analysis)?.entity === tag;
  })?.owner;
}
function meaningOf(node, analysis) {
  const name = node.child("name");
  const own2 = node.child("body") ? node : void 0;
  if (!name || own2 && unqualified(name).parent?.type === "template_type")
    return { key: node, first: node, find: () => own2 };
  const tag = analysis.isCxx ? resolveAs(name, "tag", analysis)?.entity : lookUp(name.text, node, "tag", analysis, false);
  const first = tag?.bindings[0]?.owner;
  if (!tag || !first) {
    if (own2) analysis.unit.treeOf(own2.tree.declaration);
    const atFileScope = () => own2 ?? definingSpecifier(lookUpInNamespace("", name.text, "tag", analysis));
    return { key: analysis.isCxx && own2 ? own2 : name.text, first: node, find: atFileScope };
  }
  const find = () => definingSpecifier(tag) ?? outOfLineSpecifier(tag, analysis);
  return { key: first, first, find, isSpecialized: tag.bindings.some(isSpecialization) };
}
function recordOfSpecifier(node, analysis) {
  const meaning = noting(() => meaningOf(node, analysis));
  const { key, first, find, isSpecialized } = recall(meaning);
  const records = recordsByKey(void 0, analysis);
  let record = records.get(key);
  if (!record) records.set(key, record = new DeclaredRecord(first, analysis));
  record.offer(find, meaning.varies);
  if (isSpecialized) record.specializedOn |= ~meaning.varies;
  return record.type;
}
var basesIn = memoised((specifier, analysis) => {
  const clause = specifier.children.find((child) => child.type === "base_class_clause");
  const bases = [];
  let from2 = clause?.first ?? 0;
  for (const base of clause?.children ?? []) {
    if (base.type === "access_specifier") continue;
    bases.push({ type: typeOfSpecifier(base, analysis), isVirtual: hasToken(base, "virtual", from2, base.first) });
    from2 = base.last;
  }
  return bases;
}, []);
function annotationsOfTag(specifier, body) {
  const before = specifier.leading.filter(({ form: form2, name }) => form2 !== "attribute" || name === "align");
  const after = body.trailing.filter(({ name }) => name !== "alignas");
  const between2 = annotationsBetween(specifier.tree, specifier.first, body.first);
  return [...before.filter(({ name }) => name !== "alignas"), ...between2, ...after];
}
function fieldOf(binding, analysis) {
  const annotations = annotationsOf(binding.owner, binding.declarator);
  return {
    name: binding.name,
    type: typeOfBinding(binding, analysis),
    bitWidth: bitWidthOf(binding, analysis),
    alignment: requestedAlignment(annotations, binding.owner, analysis),
    isPacked: hasAnnotation(annotations, "packed")
  };
}
function unnamedField(member, clause, analysis) {
  const annotations = [...specifiersOf(member).annotations, ...clause?.trailing ?? []];
  return {
    name: void 0,
    type: baseTypeOf(member, analysis),
    bitWidth: clause && widthInClause(clause, analysis),
    alignment: requestedAlignment(annotations, member, analysis),
    isPacked: hasAnnotation(annotations, "packed")
  };
}
function fieldsOf(member, byDeclarator, analysis) {
  if (member.type !== "field_declaration" || specifiersOf(member).words.has("static")) return [];
  const fields = [];
  let named;
  for (const child of member.children) {
    const binding = byDeclarator.get(child);
    if (binding?.kind === "variable" && binding.name !== "") {
      fields.push(fieldOf(binding, analysis));
      named = child;
    } else if (child.type === "bitfield_clause" && !(named && nextSibling(named) === child)) {
      fields.push(unnamedField(member, child, analysis));
    }
  }
  const type = member.child("type");
  if (fields.length > 0 || member.child("declarator") || !type) return fields;
  const isEmbedded = isAnonymousRecord(type) || !analysis.isCxx && type.type !== "enum_specifier" && !type.child("body");
  return isEmbedded || type.type === "type_identifier" ? [unnamedField(member, void 0, analysis)] : [];
}
function isPlainData(specifier, body, bindings) {
  let isPublic = specifier.type !== "class_specifier";
  for (const member of body.children) {
    const declared = member.type === "template_declaration" ? member.children.at(-1) : member;
    const isSpecialMember = declared?.child("declarator")?.type === "function_declarator" && !declared.child("type");
    if (member.type === "access_specifier") isPublic = member.text === "public";
    else if (isSpecialMember) return false;
    else if (!isPublic && bindings.some(({ owner, kind }) => owner === member && kind === "variable")) return false;
  }
  return !bindings.some(
    (binding) => binding.name === "operator=" || binding.kind === "variable" && hasDefault(binding)
  );
}
function hasDefault(binding) {
  return initializerOf(binding) !== void 0 && !hasToken(binding.owner, "static", binding.owner.first, binding.nameNode.first);
}
function hasUnreadParts(specifier, body) {
  const { tree } = body;
  const isInMethod = (at) => body.children.some((member) => member.type === "function_definition" && member.first <= at && at <= member.last);
  return tree.unparsed.some(({ first, isFunction }) => !isFunction && first >= body.first && first <= body.last) || annotationsBetween(tree, body.first, body.last).some(({ form: form2, at }) => form2 === "unknown" && !isInMethod(at)) || enclosingOfKind(specifier, "template_declaration") !== void 0;
}
var bodyOf = memoised((specifier, analysis) => {
  const body = specifier.child("body");
  if (!body) return void 0;
  const bindings = [...tableOf(body, analysis).values()].flat();
  const byDeclarator = new Map(bindings.map((binding) => [binding.declarator, binding]));
  const fields = body.children.flatMap((member) => fieldsOf(member, byDeclarator, analysis));
  const annotations = annotationsOfTag(specifier, body);
  const isVirtual = (member) => hasToken(
    member,
    "virtual",
    member.leading[0]?.at ?? member.first,
    member.child("declarator")?.first ?? member.first
  );
  const alignment = requestedAlignment(annotations, specifier, analysis);
  return {
    fields: fields.filter(({ name }) => name !== MORE_MEMBERS),
    bases: basesIn(specifier, analysis),
    hasVirtualFunctions: analysis.isCxx && body.children.some(isVirtual),
    isPlainData: !analysis.isCxx || isPlainData(specifier, body, bindings),
    isPacked: hasAnnotation(annotations, "packed"),
    pack: specifier.tree.packAt(body.first),
    alignment,
    mayAlias: hasAnnotation(annotations, "may_alias"),
    isPartial: alignment === null || fields.some(({ name }) => name === MORE_MEMBERS) || hasUnreadParts(specifier, body)
  };
}, void 0);

// engine/semantics/members.ts
function objectOf(access, analysis) {
  const argument = access.child("argument");
  const type = argument ? typeOf(argument, analysis) : UNKNOWN;
  const operator = operatorOf(access);
  if (operator !== "->") return operator === "." ? type : UNKNOWN;
  return pointeeOf(type.kind === "record" ? overloadedOperatorType(type, "->", 0, analysis) : type);
}
var memberOf = memoisedByNode((access, analysis) => {
  const object = objectOf(access, analysis);
  const field = access.child("field");
  if (object.kind !== "record" || !field || field.type === "qualified_identifier") return void 0;
  return lookUpInRecord(object, unqualified(field).text, "ordinary", analysis);
}, void 0);
function thisType(node, analysis) {
  const method = enclosingOfKind(node, "function_definition");
  const name = declaredName(method?.child("declarator"));
  const specifier = enclosingOfKind(node, "field_declaration_list")?.parent;
  const owner = (name && qualifierOf(name, analysis)) ?? (specifier && recordOfSpecifier(specifier, analysis));
  if (owner?.kind !== "record") return pointerTo(UNKNOWN);
  const qualifiers = nearestDerivation(method?.child("declarator"))?.children ?? [];
  return pointerTo(
    qualified(owner, {
      isConst: qualifiers.some((child) => child.type === "type_qualifier" && child.text === "const")
    })
  );
}
function placementOf(record, name, analysis) {
  const layout = layoutOf(record.definition, analysis.target);
  if (!layout) return void 0;
  const within = (type, bitOffset) => {
    const inner = type.kind === "record" ? placementOf(type, name, analysis) : void 0;
    return inner && { field: inner.field, bitOffset: bitOffset + inner.bitOffset };
  };
  for (const { field, bitOffset } of layout.fields) {
    const found = field.name === name ? { field, bitOffset } : field.name === void 0 && within(field.type, bitOffset);
    if (found) return found;
  }
  for (const { type, offset } of layout.bases) {
    const found = within(type, offset * 8);
    if (found) return found;
  }
  return void 0;
}
function offsetOfAccess(access, analysis) {
  const object = objectOf(access, analysis);
  const placement = object.kind === "record" ? placementOf(object, access.child("field")?.text ?? "", analysis) : void 0;
  return placement && Math.floor(placement.bitOffset / 8);
}

// engine/semantics/constant-layout.ts
function namesType2(node, analysis) {
  if (!isName(node)) return node.type === "type_descriptor";
  const kind = resolve(node, analysis)?.entity.kind;
  return kind === "typedef" || kind === "tag" || node.text === "__builtin_va_list";
}
function typeOfOperand(operand, analysis) {
  if (!operand) return UNKNOWN;
  const node = withoutParentheses(operand);
  return withoutReference(namesType2(node, analysis) ? writtenType(node, analysis) : typeOf(node, analysis));
}
function sizeWithExtensions(type, analysis) {
  const isSizeless = type.kind === "void" || type.kind === "function";
  return isSizeless && analysis.target.gnuExtensions ? 1 : sizeOf(type, analysis.target);
}
function sizeOfOperand(node, analysis) {
  if (node.tree.tokens[node.first + 1]?.text === "...") return void 0;
  return sizeWithExtensions(typeOfOperand(node.child("type") ?? node.child("value"), analysis), analysis);
}
function strideOf(pointer, analysis) {
  return pointer.kind === "pointer" ? sizeWithExtensions(pointer.pointee, analysis) : void 0;
}
function alignmentOfOperand(node, analysis) {
  const operand = foldedOperand(node, 0);
  if (!operand || !namesType2(withoutParentheses(operand), analysis)) return void 0;
  return (node.text.startsWith("__") ? preferredAlignOf : alignOf)(typeOfOperand(operand, analysis), analysis.target);
}
function compatibilityOf(node, analysis) {
  return areCompatible(
    typeOfOperand(foldedOperand(node, 0), analysis),
    typeOfOperand(foldedOperand(node, 1), analysis)
  );
}
function follow(record, designator, analysis) {
  const inner = designator.child("argument");
  const outer2 = inner ? follow(record, inner, analysis) : { type: record, offset: 0n };
  if (outer2?.type.kind === "array" && designator.type === "subscript_expression") {
    const index = indexOf(designator);
    const [count, size] = [index && integerOf(index, analysis), sizeOf(outer2.type.element, analysis.target)];
    if (count === void 0 || size === void 0) return void 0;
    return { type: outer2.type.element, offset: outer2.offset + count * BigInt(size) };
  }
  if (outer2?.type.kind !== "record") return void 0;
  const placement = placementOf(outer2.type, (designator.child("field") ?? designator).text, analysis);
  return placement && { type: placement.field.type, offset: outer2.offset + BigInt(Math.floor(placement.bitOffset / 8)) };
}
function offsetOfOperands(node, analysis) {
  const designator = foldedOperand(node, 1);
  return designator && follow(typeOfOperand(foldedOperand(node, 0), analysis), designator, analysis)?.offset;
}

// engine/semantics/literal-numbers.ts
var INTEGER = /^(0x[\da-f]+|0b[01]+|0o[0-7]+|0[0-7]*|[1-9]\d*)(u?)(ll?|z|wb|i(?:8|16|32|64)|)(u?)$/;
var DECIMAL_FLOAT = /^((?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+)(\w*)$/;
var HEX_FLOAT = /^0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)p([+-]?\d+)(\w*)$/;
var RANKS = ["int", "long", "long long"];
var FLOAT_SUFFIXES = /* @__PURE__ */ new Map([
  ["", "double"],
  ["f", "float"],
  ["l", "long double"],
  ["f16", "half"],
  ["f32", "float"],
  ["f32x", "double"],
  ["f64", "double"],
  ["f64x", "long double"],
  ["f128", "__float128"],
  ["q", "__float128"]
]);
function numberLiteral(text, basic) {
  const plain = text.replaceAll("'", "").toLowerCase();
  return integerLiteral(plain, basic) ?? floatLiteral(plain, basic);
}
function integerLiteral(text, basic) {
  const [, digits, unsignedBefore, length = "", unsignedAfter] = INTEGER.exec(text) ?? [];
  if (digits === void 0 || unsignedBefore && unsignedAfter) return void 0;
  const isUnsigned = Boolean(unsignedBefore) || Boolean(unsignedAfter);
  const value = BigInt(/^0\d/.test(digits) ? `0o${digits}` : digits);
  if (length === "wb") {
    const bits = value.toString(2).length + (isUnsigned ? 0 : 1);
    return { type: fixedInteger("_BitInt", bits, !isUnsigned), value };
  }
  if (length === "ll" && basic.target.longLongLiteralsWrap) {
    const type2 = basic.integer("long long", !isUnsigned);
    return { type: type2, value: wrap(value, type2) };
  }
  if (length.startsWith("i")) {
    const type2 = length === "i8" && !isUnsigned ? basic.char : basic.integerOfBits(Number(length.slice(1)), !isUnsigned);
    return type2 && { type: type2, value: wrap(value, type2) };
  }
  const type = candidateTypes(length, isUnsigned, !digits.startsWith("0"), basic).find(
    (candidate) => value <= maxOf(candidate)
  );
  return type && { type, value };
}
function candidateTypes(length, isUnsigned, isDecimal, basic) {
  if (length === "z") return isUnsigned ? [basic.size] : [basic.ptrdiff, basic.size];
  const { language, version } = basic.dialect;
  const predatesLongLong = isCxx(basic.dialect) ? version < 2011 : language === "c" && version < 1999;
  const candidates = [];
  for (const rank of RANKS.slice(length.length)) {
    if (!isUnsigned) candidates.push(basic.integer(rank, true));
    const isLastResort = rank === "long long" || rank === "long" && predatesLongLong;
    if (isUnsigned || !isDecimal || isLastResort) candidates.push(basic.integer(rank, false));
  }
  return candidates;
}
function floatLiteral(text, basic) {
  const match = DECIMAL_FLOAT.exec(text) ?? HEX_FLOAT.exec(text);
  if (match === null) return void 0;
  const suffix = match.at(-1) ?? "";
  const rank = suffix === "h" && basic.dialect.language === "opencl" ? "half" : FLOAT_SUFFIXES.get(suffix);
  if (rank === void 0) return void 0;
  const [, whole = "", fraction = "", exponent = ""] = match;
  const exact2 = text.startsWith("0x") ? hexValue(whole, fraction, Number(exponent)) : Number(whole);
  return { type: { kind: "float", rank }, value: basic.target.scalars[rank].size <= 4 ? Math.fround(exact2) : exact2 };
}
function hexValue(whole, fraction, exponent) {
  const significand = Number(BigInt(`0x${whole}${fraction}`));
  const scale = exponent - 4 * fraction.length;
  const half = Math.trunc(scale / 2);
  return significand === 0 ? 0 : significand * 2 ** half * 2 ** (scale - half);
}

// engine/semantics/literals.ts
var CHARACTER = /^(u8|[uUL])?'(.+)'$/s;
var STRING = /^(u8|[uUL])?"(.*)"$/s;
var RAW_STRING = /^(u8|[uUL])?R"([^\s()\\]*)\((.*)\)\2"$/s;
var PART = /[^\\]+|\\(?:[0-7]{1,3}|x[\da-fA-F]+|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[xu]\{[\da-fA-F]+\}|o\{[0-7]+\}|.|$)/gsu;
var CONTROL_ESCAPES = {
  a: "\x07",
  b: "\b",
  e: "\x1B",
  E: "\x1B",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "	",
  v: "\v"
};
var LAST_CODE_POINT = 1114111;
function decodeEscape(escape) {
  if (/^[0-7]/.test(escape)) return BigInt(`0o${escape}`);
  const letter = escape.charAt(0);
  const digits = escape.slice(1).replace(/[{}]/g, "");
  if (digits === "") return "xuUN".includes(letter) ? void 0 : CONTROL_ESCAPES[letter] ?? letter;
  if (letter === "x" || letter === "o") return BigInt(`0${letter}${digits}`);
  if (letter !== "u" && letter !== "U") return escape;
  const codePoint = parseInt(digits, 16);
  return codePoint <= LAST_CODE_POINT ? String.fromCodePoint(codePoint) : void 0;
}
function decode(body) {
  const parts = (body.match(PART) ?? []).map((text) => text.startsWith("\\") ? decodeEscape(text.slice(1)) : text);
  return parts.every((part) => part !== void 0) ? parts : void 0;
}
function codePointsOf(text) {
  return Array.from(text, (character) => character.codePointAt(0) ?? 0);
}
function unitCount(part, element) {
  if (typeof part === "bigint") return 1;
  if (element.bits === 8) return new TextEncoder().encode(part).length;
  return element.bits === 16 ? part.length : codePointsOf(part).length;
}
function elementFor(prefix, basic) {
  switch (prefix) {
    case "L":
      return basic.wchar;
    case "u":
      return basic.char16;
    case "U":
      return basic.char32;
    case "u8":
      return basic.dialect.version >= (isCxx(basic.dialect) ? 2020 : 2023) ? basic.char8 : basic.char;
    default:
      return basic.char;
  }
}
function characterLiteral(text, basic) {
  const [, prefix, body] = CHARACTER.exec(text) ?? [];
  const parts = body === void 0 ? void 0 : decode(body);
  if (parts === void 0) return void 0;
  const element = elementFor(prefix, basic);
  const units = parts.flatMap((part) => typeof part === "bigint" ? [part] : codePointsOf(part).map(BigInt));
  if (parts.reduce((count, part) => count + unitCount(part, element), 0) !== units.length) return void 0;
  const [first = 0n] = units;
  if (units.length === 1) {
    return { type: prefix === void 0 && !isCxx(basic.dialect) ? basic.int : element, value: wrap(first, element) };
  }
  if (prefix !== void 0) return void 0;
  const joined2 = units.reduce((value, unit) => value << 8n | BigInt.asUintN(8, unit), 0n);
  return { type: basic.int, value: wrap(joined2, basic.int) };
}
function readString(piece) {
  const raw = RAW_STRING.exec(piece);
  if (raw !== null) return { prefix: raw[1], parts: [(raw[3] ?? "").replace(/\r\n?/g, "\n")] };
  const [, prefix, body] = STRING.exec(piece) ?? [];
  const parts = body === void 0 ? void 0 : decode(body);
  return parts && { prefix, parts };
}
function stringLiteral(pieces, basic) {
  const strings = pieces.map(readString);
  if (strings.length === 0 || !strings.every((string) => string !== void 0)) return void 0;
  const prefixes = new Set(strings.flatMap(({ prefix }) => prefix ?? []));
  if (prefixes.size > 1) return void 0;
  const element = elementFor([...prefixes][0], basic);
  let length = 1;
  let text = "";
  for (const part of strings.flatMap(({ parts }) => parts)) {
    length += unitCount(part, element);
    text += typeof part === "string" ? part : String.fromCodePoint(Math.min(Number(BigInt.asUintN(element.bits, part)), LAST_CODE_POINT));
  }
  return { element, length, text };
}

// engine/semantics/constants.ts
var MAX_CALLS = 200;
var valueOf = memoisedByNode(
  (node, analysis) => new Folder(analysis, void 0).compute(node),
  void 0
);
function integerOf(node, analysis) {
  const value = valueOf(node, analysis);
  return typeof value === "bigint" ? value : void 0;
}
function smallIntegerOf(node, analysis) {
  const value = integerOf(node, analysis);
  return value !== void 0 && value >= 0n && value <= Number.MAX_SAFE_INTEGER ? Number(value) : void 0;
}
function truthOf(node, analysis) {
  const value = valueOf(node, analysis);
  return value === void 0 ? void 0 : isTrue(value);
}
function initialValueOf(entity, analysis) {
  const initializer = soleInitializer(entity.bindings.map(initializerOf).find(Boolean));
  const value = initializer && valueOf(initializer, analysis);
  return value === void 0 ? void 0 : convert(value, typeOfEntity(entity, analysis), analysis);
}
function big(value) {
  return value === void 0 ? void 0 : BigInt(value);
}
var Folder = class _Folder {
  analysis;
  frame;
  constructor(analysis, frame) {
    this.analysis = analysis;
    this.frame = frame;
  }
  value(node) {
    return node && (this.frame ? this.compute(node) : valueOf(node, this.analysis));
  }
  as(value, type) {
    return value === void 0 ? void 0 : convert(value, type, this.analysis);
  }
  /** Converts to the node's own type, which is worked out only if there is a value. */
  resultOf(node, value) {
    return value === void 0 ? void 0 : convert(value, valueTypeOf(node, this.analysis), this.analysis);
  }
  compute(node) {
    const { analysis } = this;
    switch (node.type) {
      case "number_literal": {
        const value = numberIn(literalText(node), analysis)?.value;
        return typeof value === "number" ? this.resultOf(node, value) : value;
      }
      case "char_literal":
        return characterLiteral(literalText(node), analysis.basic)?.value;
      case "true":
        return 1n;
      case "false":
      case "null":
        return 0n;
      case "parenthesized_expression":
      case "condition_clause":
        return this.value(node.child("value") ?? node.children[0]);
      case "identifier":
      case "qualified_identifier":
        return node.operands ? this.folded(node) : this.named(node);
      case "field_expression":
        return analysis.isCxx ? this.named(node) ?? this.decayedArray(node) : this.decayedArray(node);
      case "subscript_expression":
        return this.decayedArray(node);
      case "pointer_expression":
        return operatorOf(node) === "&" ? this.address(node.child("argument")) : this.decayedArray(node);
      case "unary_expression":
        return this.unary(node);
      case "binary_expression":
        return this.binary(node);
      case "conditional_expression": {
        const condition = this.value(node.child("condition"));
        if (condition === void 0) return void 0;
        const chosen = isTrue(condition) ? node.child("consequence") ?? node.child("condition") : node.child("alternative");
        return this.resultOf(node, this.value(chosen));
      }
      case "cast_expression":
      case "call_expression": {
        const cast = castOf(node, analysis);
        return cast ? this.as(this.value(cast.operand), cast.type) : this.call(node);
      }
      case "compound_literal_expression": {
        const list = node.child("value");
        return this.resultOf(node, list?.children.length === 0 ? 0n : this.value(soleInitializer(list)));
      }
      case "generic_expression":
        return this.value(selectedBy(node, analysis));
      case "sizeof_expression":
        return big(sizeOfOperand(node, analysis));
      default:
        return void 0;
    }
  }
  folded(node) {
    const keyword = keywordOf(node);
    if (keyword.endsWith("alignof")) return big(alignmentOfOperand(node, this.analysis));
    if (keyword === "builtin_offsetof") return offsetOfOperands(node, this.analysis);
    const areCompatible2 = keyword === "builtin_types_compatible_p" ? compatibilityOf(node, this.analysis) : void 0;
    return areCompatible2 === void 0 ? void 0 : fromTruth(areCompatible2);
  }
  named(node) {
    const entity = referentOf(node, this.analysis)?.entity;
    const binding = entity?.bindings[0];
    if (!entity || !binding) return node.text === "__null" || node.text === "nullptr" ? 0n : void 0;
    if (entity.kind === "enumerator") return enumeratorValue(binding.owner, this.analysis);
    if (entity.kind !== "variable") return void 0;
    if (this.frame?.values.has(binding.owner)) return this.frame.values.get(binding.owner);
    const type = typeOfEntity(entity, this.analysis);
    if (!type.isConst || type.isVolatile || storageOf(binding, this.analysis) === "member") return void 0;
    return isDeclaredWith(entity, "weak") ? void 0 : initialValueOf(entity, this.analysis);
  }
  decayedArray(node) {
    const address = this.address(node);
    return address !== void 0 && typeOf(node, this.analysis).kind === "array" ? address : void 0;
  }
  /** The address of an object that lies at a constant address, as in `&((struct s *)0)->member`. */
  address(object) {
    const node = object && withoutParentheses(object);
    const inner = node?.child("argument");
    if (!node || !inner) return void 0;
    const isDirectMember = node.type === "field_expression" && operatorOf(node) === ".";
    const base = isDirectMember ? this.address(inner) : this.value(inner);
    if (typeof base !== "bigint") return void 0;
    if (node.type === "pointer_expression") return operatorOf(node) === "*" ? base : void 0;
    if (node.type === "subscript_expression") {
      const offset2 = this.scaled(this.value(indexOf(node)), valueTypeOf(inner, this.analysis));
      return offset2 === void 0 ? void 0 : base + offset2;
    }
    const offset = node.type === "field_expression" ? offsetOfAccess(node, this.analysis) : void 0;
    return offset === void 0 ? void 0 : base + BigInt(offset);
  }
  scaled(count, pointer) {
    const stride = strideOf(pointer, this.analysis);
    return typeof count === "bigint" && stride !== void 0 ? count * BigInt(stride) : void 0;
  }
  unary(node) {
    const operand = this.value(node.child("argument"));
    if (operand === void 0) return void 0;
    const operator = operatorOf(node);
    if (operator === "!") return fromTruth(!isTrue(operand));
    if (operator === "~") return typeof operand === "bigint" ? this.resultOf(node, ~operand) : void 0;
    return this.resultOf(node, operator === "-" ? -operand : operand);
  }
  binary(node) {
    const { analysis } = this;
    const operator = operatorOf(node);
    const [leftNode, rightNode] = [node.child("left"), node.child("right")];
    const left = this.value(leftNode);
    if (left === void 0) return void 0;
    if (operator === "&&" || operator === "||") {
      if (isTrue(left) === (operator === "||")) return fromTruth(isTrue(left));
      const right2 = this.value(rightNode);
      return right2 === void 0 ? void 0 : fromTruth(isTrue(right2));
    }
    const right = this.value(rightNode);
    if (right === void 0) return void 0;
    const [leftType, rightType] = [promotedTypeOf(leftNode, analysis), promotedTypeOf(rightNode, analysis)];
    if (operator === "<<" || operator === ">>") {
      const type2 = asInteger(leftType);
      if (!type2 || typeof left !== "bigint" || typeof right !== "bigint") return void 0;
      return shift(
        operator,
        left,
        analysis.dialect.language === "opencl" ? right & BigInt(type2.bits - 1) : right,
        type2
      );
    }
    if (leftType.kind === "pointer" || rightType.kind === "pointer") {
      return this.withPointers(operator, [left, leftType], [right, rightType]);
    }
    const isScoped = leftType.kind === "enum" && COMPARISONS.has(operator);
    const type = isScoped ? leftType : analysis.basic.common(leftType, rightType);
    const [a, b] = [this.as(left, type), this.as(right, type)];
    if (a === void 0 || b === void 0) return void 0;
    if (COMPARISONS.has(operator)) return fromTruth(compare(operator, a, b));
    const exact2 = typeof a === "bigint" ? integerOperation(operator, a, b) : floatOperation(operator, a, b);
    return this.as(exact2, type);
  }
  withPointers(operator, left, right) {
    const [[address, pointer], [other, otherType]] = left[1].kind === "pointer" ? [left, right] : [right, left];
    if (typeof address !== "bigint" || typeof other !== "bigint") return void 0;
    if (COMPARISONS.has(operator)) return fromTruth(compare(operator, left[0], right[0]));
    if (otherType.kind === "pointer") {
      const stride = strideOf(pointer, this.analysis);
      const bytes = this.as(address - other, this.analysis.basic.ptrdiff);
      return stride && typeof bytes === "bigint" ? bytes / BigInt(stride) : void 0;
    }
    const offset = this.scaled(other, pointer);
    return offset === void 0 ? void 0 : this.as(integerOperation(operator, address, offset), pointer);
  }
  call(node) {
    const name = calleeName(node) ?? "";
    const [first] = argumentsOf(node);
    if (!name.startsWith("__builtin_")) return this.analysis.isCxx ? this.constexprCall(node) : void 0;
    if (name === "__builtin_choose_expr") return this.value(selectedBy(node, this.analysis));
    const operand = this.value(first);
    if (operand === void 0) return void 0;
    if (name === "__builtin_constant_p") return 1n;
    if (name.startsWith("__builtin_expect")) return this.resultOf(node, operand);
    const operation = /^__builtin_((?:bswap\d+|(?:popcount|clz|ctz|ffs)l{0,2}))$/.exec(name)?.[1];
    const bits = asInteger(signatureOf(node, this.analysis)?.parameters?.[0] ?? UNKNOWN)?.bits;
    return operation && bits && typeof operand === "bigint" ? bitOperation(operation, operand, bits) : void 0;
  }
  constexprCall(node) {
    const { analysis } = this;
    const callee = node.child("function");
    const entity = callee && referentOf(callee, analysis)?.entity;
    if (entity?.kind !== "function" || !isDeclaredWith(entity, "constexpr")) return void 0;
    const definition = functionDefinition(entity, analysis);
    const [statement, ...others] = definition?.child("body")?.children ?? [];
    const budget = this.frame?.budget ?? { calls: MAX_CALLS };
    if (statement?.type !== "return_statement" || others.length > 0 || budget.calls-- <= 0) return void 0;
    const types = signatureOf(node, analysis)?.parameters;
    const given = argumentsOf(node);
    const values = new Map(
      parametersOf(definition?.child("declarator")).map((parameter, at) => [
        parameter,
        this.as(this.value(given[at]), types?.[at] ?? UNKNOWN)
      ])
    );
    return this.resultOf(node, new _Folder(analysis, { values, budget }).value(statement.children[0]));
  }
};

// engine/semantics/attributes.ts
var ALIGNMENT_NAMES = /* @__PURE__ */ new Set(["aligned", "align", "alignas"]);
var MODE_BITS = new Map(
  Object.entries({ QI: 8, byte: 8, HI: 16, SI: 32, DI: 64, TI: 128 })
);
function annotationsOf(owner, declarator) {
  if (owner.tree.annotations.length === 0) return [];
  const found = new Set(specifiersOf(owner).annotations);
  if (!declarator) return [...found];
  const add2 = (annotations) => annotations.forEach((each) => found.add(each));
  if (declarator !== owner.child("declarator")) add2(declarator.leading);
  const name = declaredName(declarator);
  if (name) add2(annotationsBetween(owner.tree, declarator.first, name.first));
  for (let part = declarator; part; ) {
    add2(part.trailing);
    add2(part.child("parameters")?.trailing ?? []);
    part = isDeclarator(part) ? innerDeclarator(part) : void 0;
  }
  const width = nextSibling(declarator);
  if (width?.type === "bitfield_clause") add2(width.trailing);
  return [...found];
}
function hasAnnotation(annotations, name) {
  return annotations.some((annotation) => annotation.name === name && annotation.form !== "unknown");
}
function integerOperand(annotation, position, anchor, analysis) {
  const operand = annotation.operands[position]?.parse(anchor);
  if (operand?.type === "type_descriptor") return alignOf(typeOfDescriptor(operand, analysis), analysis.target);
  return operand && smallIntegerOf(operand, analysis);
}
function requestedAlignment(annotations, anchor, analysis) {
  let largest;
  for (const annotation of annotations) {
    if (annotation.form === "unknown") return null;
    if (!ALIGNMENT_NAMES.has(annotation.name)) continue;
    const bytes = annotation.operands.length === 0 ? analysis.target.layout.attributeAlign : integerOperand(annotation, 0, anchor, analysis);
    if (bytes === void 0) return null;
    if (bytes > 0) largest = Math.max(largest ?? 0, bytes);
  }
  return largest;
}
function withMode(type, annotation, analysis) {
  const mode = annotation.operands[0]?.tokens[0]?.text.replace(/^_+|_+$/g, "") ?? "";
  const bits = mode === "pointer" ? analysis.basic.intptr.bits : MODE_BITS.get(mode);
  return type.kind === "integer" && bits && analysis.basic.integerOfBits(bits, type.signed) || UNKNOWN;
}
function asVector(element, annotation, anchor, analysis) {
  const count = integerOperand(annotation, 0, anchor, analysis);
  const unit = annotation.name === "vector_size" ? sizeOf(element, analysis.target) : 1;
  if (!count || !unit || element.kind !== "integer" && element.kind !== "float") return UNKNOWN;
  return { kind: "vector", element, length: count / unit, isConst: element.isConst, space: element.space };
}
function reshaped(base, annotations, anchor, analysis) {
  let type = base;
  for (const annotation of annotations) {
    if (annotation.form !== "attribute") continue;
    if (annotation.name === "mode") type = withMode(type, annotation, analysis);
    else if (annotation.name === "may_alias") type = amended(type, { mayAlias: true });
    else if (annotation.name === "vector_size" || annotation.name === "ext_vector_type") {
      type = asVector(type, annotation, anchor, analysis);
    }
  }
  return type;
}

// engine/semantics/templates.ts
function parameterType(parameter) {
  return { kind: "unknown", parameter };
}
function parameterOf(type) {
  return type.parameter;
}
function substitute(type, substitution) {
  const inner = (part) => substitute(part, substitution);
  switch (type.kind) {
    case "unknown": {
      const parameter = parameterOf(type);
      const argument = parameter && substitution.get(parameter);
      return argument ? qualified(argument, type) : type;
    }
    case "pointer":
      return { ...type, pointee: inner(type.pointee) };
    case "reference":
      return { ...type, referent: withoutReference(inner(type.referent)) };
    case "array":
      return { ...type, element: inner(type.element) };
    case "function":
      return { ...type, result: inner(type.result), parameters: type.parameters?.map(inner) };
    case "record":
      return type.templateArguments ? { ...type, templateArguments: type.templateArguments.map(inner) } : type;
    default:
      return type;
  }
}
function pairUp(parameters, types) {
  const substitution = /* @__PURE__ */ new Map();
  for (const [at, type] of types.entries()) {
    const parameter = parameters?.[at];
    if (!parameter || parameter.type.startsWith("variadic")) break;
    substitution.set(parameter, type);
  }
  return substitution;
}
function seenThrough(type, record) {
  const specifier = record?.templateArguments && specifierOf(record.definition);
  return specifier ? substitute(type, pairUp(templateParametersOf(specifier), record.templateArguments)) : type;
}
function argumentTypes(list, analysis) {
  return list.map((node) => node.type === "type_descriptor" ? typeOfDescriptor(node, analysis) : UNKNOWN);
}
function instantiate(template, type, list, analysis) {
  const types = argumentTypes(list, analysis);
  if (template.kind === "tag") return type.kind === "record" ? { ...type, templateArguments: types } : UNKNOWN;
  const parameters = template.bindings[0] && templateParametersOf(template.bindings[0].owner);
  return parameters ? amended(substitute(type, pairUp(parameters, types)), { aliases: void 0 }) : UNKNOWN;
}
function deduce(declared, argument, deduced) {
  const pattern = withoutReference(declared);
  const given = declared.kind === "reference" ? argument : decayed(argument);
  if (pattern.kind === "pointer" && given.kind === "pointer") {
    return deduce({ kind: "reference", referent: pattern.pointee }, given.pointee, deduced);
  }
  const parameter = parameterOf(pattern);
  if (!parameter || parameter.type.startsWith("variadic")) return;
  const type = pattern.isConst ? withoutQualifiers(given) : given;
  const earlier = deduced.get(parameter);
  deduced.set(parameter, !earlier || sameType(earlier, type) ? type : UNKNOWN);
}

// engine/semantics/entities.ts
function storageOf({ owner, declarator }, analysis) {
  const holder = owner.parent?.type;
  if (holder === "template_parameter_list") return "template-parameter";
  if (holder === "parameter_list" || holder === "function_definition") return "parameter";
  const { words, annotations } = specifiersOf(owner);
  if (words.has("thread_local") || words.has("thread") || hasAnnotation(annotations, "thread")) return "thread";
  if (words.has("static") || words.has("extern")) return "static";
  if (holder === "field_declaration_list") return "member";
  const { language } = analysis.dialect;
  const isPointee = language === "opencl" && declarator !== void 0 && hasToken(declarator, "*", declarator.first, declaredName(declarator)?.first);
  const livesOnDevice = language !== "c" && !isPointee && (words.has("constant") || words.has("shared"));
  return enclosingFunction(owner) && !livesOnDevice ? "automatic" : "static";
}
function initializerOf({ owner, declarator }) {
  if (owner.type === "lambda_capture_initializer") return owner.child("right");
  if (declarator?.type === "init_declarator") return declarator.child("value");
  if (owner.type === "declaration") return owner.child("value");
  const next = declarator && owner.type === "field_declaration" ? nextSibling(declarator) : void 0;
  return next?.field === "default_value" ? next : void 0;
}
function soleInitializer(initializer) {
  if (initializer?.type !== "initializer_list" && initializer?.type !== "argument_list") return initializer;
  return initializer.children.length === 1 ? soleInitializer(initializer.children[0]) : void 0;
}
function elementOfRange(range2, analysis) {
  if (range2.kind !== "record") return pointeeOf(range2);
  const member = lookUpInRecord(range2, "value_type", "ordinary", analysis);
  if (member?.entity.kind !== "typedef") return UNKNOWN;
  return qualified(seenThrough(typeOfEntity(member.entity, analysis), member.within), { isConst: range2.isConst });
}
function deducedResult({ owner, declarator }, analysis) {
  const isPlain = declarator?.type === "function_declarator" && owner.child("type")?.text === "auto";
  const returns = isPlain && !templateParametersOf(owner) ? owner.child("body")?.children ?? [] : [];
  const value = returns.find((statement) => statement.type === "return_statement")?.children[0];
  return value ? decayed(typeOf(value, analysis)) : UNKNOWN;
}
function deducedType(binding, analysis) {
  const { owner, declarator } = binding;
  const initializer = initializerOf(binding);
  const range2 = owner.type === "for_range_loop" ? owner.child("right") : void 0;
  const isList = initializer?.type === "initializer_list" && owner.tree.tokens[initializer.first - 1]?.text === "=";
  const value = isList ? void 0 : soleInitializer(initializer);
  const given = range2 ? elementOfRange(typeOf(range2, analysis), analysis) : value ? typeOf(value, analysis) : UNKNOWN;
  const form2 = nearestDerivation(declarator)?.type;
  if (form2 === "function_declarator") return derive(deducedResult(binding, analysis), declarator, analysis);
  const qualifiers = qualifiersOf(owner, analysis);
  if (form2 === "reference_declarator") return { kind: "reference", referent: qualified(given, qualifiers) };
  if (form2 === void 0) return qualified(decayed(given), qualifiers);
  const isSinglePointer = form2 === "pointer_declarator" && declarator?.descendants(form2).length === 1;
  return isSinglePointer ? derive(qualified(pointeeOf(given), qualifiers), declarator, analysis) : decayed(given);
}
function typedefType(binding, analysis) {
  const { owner, declarator, name } = binding;
  if (owner.type.endsWith("parameter_declaration")) return { ...parameterType(owner), aliases: [name] };
  const aliased = owner.type === "alias_declaration" ? owner.child("type") : void 0;
  const type = aliased ? typeOfDescriptor(aliased, analysis) : declaredType(owner, declarator, analysis);
  const alignment = requestedAlignment(annotationsOf(owner, declarator), owner, analysis);
  const aliases = [name, ...type.aliases ?? []];
  return amended(type, alignment === void 0 ? { aliases } : { aliases, alignment });
}
function objectType(binding, analysis) {
  const { owner, declarator } = binding;
  if (owner.type === "identifier") return analysis.basic.int;
  if (owner.type === "structured_binding_declarator") return UNKNOWN;
  const isCapture = owner.type === "lambda_capture_initializer";
  const isInferred = isCapture || isDeduced(owner, analysis);
  const written2 = isInferred ? deducedType(binding, analysis) : declaredType(owner, declarator, analysis);
  if (binding.kind === "function") return written2;
  if (storageOf(binding, analysis) === "parameter") return adjustedParameter(written2);
  const type = qualified(written2, { isConst: specifiersOf(owner).words.has("constexpr") });
  const initializer = type.kind === "array" && type.length === "unspecified" ? initializerOf(binding) : void 0;
  if (type.kind !== "array" || !initializer) return type;
  return { ...type, aliases: void 0, length: initializedLength(initializer, type, analysis) ?? "unknown" };
}
var typeOfBinding = memoised((binding, analysis) => {
  switch (binding.kind) {
    case "variable":
    case "function":
      return objectType(binding, analysis);
    case "typedef":
      return typedefType(binding, analysis);
    case "enumerator":
      return enumeratorType(binding.owner, analysis);
    case "tag":
      return (binding.owner.type === "enum_specifier" ? enumOfSpecifier : recordOfSpecifier)(binding.owner, analysis);
    default:
      return UNKNOWN;
  }
}, UNKNOWN);
function isIncomplete(type) {
  if (type.kind === "array") return type.length === "unspecified";
  return type.kind === "unknown" || type.kind === "function" && !type.parameters;
}
function typeOfEntity({ bindings }, analysis) {
  if (bindings.length === 1) return typeOfBinding(bindings[0], analysis);
  let type = UNKNOWN;
  for (const binding of bindings) {
    if (!isIncomplete(type)) break;
    const declared = typeOfBinding(binding, analysis);
    if (declared.kind !== "unknown" || type.kind === "unknown") type = declared;
  }
  return type;
}
function bitWidthOf({ owner, declarator }, analysis) {
  const clause = declarator && owner.type === "field_declaration" ? nextSibling(declarator) : void 0;
  return clause?.type === "bitfield_clause" ? widthInClause(clause, analysis) : void 0;
}
function widthInClause(clause, analysis) {
  return (clause.children[0] && smallIntegerOf(clause.children[0], analysis)) ?? null;
}
function annotationsOfEntity(entity) {
  return entity.bindings.flatMap(
    ({ owner, declarator }) => annotationsOf(owner, declarator).map((annotation) => ({ annotation, owner }))
  );
}
function isDeclaredWith(entity, word) {
  return entity.bindings.some(
    ({ owner, declarator }) => specifiersOf(owner).words.has(word) || hasAnnotation(annotationsOf(owner, declarator), word)
  );
}
function variableDefinition(entity) {
  const defines = ({ owner }) => !specifiersOf(owner).words.has("extern");
  return entity.bindings.find((binding) => initializerOf(binding)) ?? entity.bindings.find(defines);
}
var functionDefinition = memoised((entity, analysis) => {
  const isDefinition = ({ owner }) => owner.type === "function_definition";
  const candidates = analysis.isCxx ? entity.bindings : analysis.unit.named(entity.name).flatMap((declaration) => bindingsIn(declaration, entity.name, analysis));
  const definitions = candidates.filter(isDefinition);
  return definitions.length === 1 && definitions[0]?.owner.child("body") ? definitions[0].owner : void 0;
}, void 0);
var bindingsMadeBy = memoisedOnSyntax((owner, { isCxx: isCxx2 }) => {
  const bindings = [];
  addBindings(owner, isCxx2, bindings);
  return new Map(bindings.map((binding) => [binding.declarator, binding]));
});
function bindingOfDeclarator(part, analysis) {
  let declarator = part;
  while (declarator.parent && isDeclarator(declarator.parent) && declarator.field !== "size" && declarator.field !== "value") {
    declarator = declarator.parent;
  }
  return declarator.parent && bindingsMadeBy(declarator.parent, analysis).get(declarator);
}
var entityOfDeclarator = memoised((part, analysis) => {
  const binding = bindingOfDeclarator(part, analysis);
  if (!binding) return void 0;
  const isMemberInC = !analysis.isCxx && binding.owner.type === "field_declaration";
  const entity = isMemberInC ? void 0 : resolve(binding.nameNode, analysis)?.entity;
  if (entity?.bindings.some(({ nameNode }) => nameNode === binding.nameNode)) return entity;
  const earlier = binding.nameNode.type === "qualified_identifier" ? entity?.bindings ?? [] : [];
  return { kind: binding.kind, name: binding.name, bindings: [...earlier, binding] };
}, void 0);

// engine/semantics/names.ts
function lookUpInRecord(record, name, wanted, analysis, searched) {
  const body = specifierOf(record.definition)?.child("body");
  if (!body || searched?.has(body)) return void 0;
  if (record.templateArguments && hasSpecializations(record.definition)) return void 0;
  const bindings = analysis.isCxx && name === record.definition.name ? void 0 : tableOf(body, analysis).get(name);
  const entity = bindings && (wanted === "ordinary" ? ordinaryAmong(bindings, analysis) : choose(bindings, wanted, analysis));
  if (entity) return { entity, within: record };
  for (const base of basesOf(record.definition)) {
    (searched ??= /* @__PURE__ */ new Set()).add(body);
    const type = seenThrough(base.type, record);
    const inherited = type.kind === "record" && lookUpInRecord(type, name, wanted, analysis, searched);
    if (inherited) return inherited;
  }
  return void 0;
}
function lookUpInContainer(container, name, wanted, analysis) {
  if (container.kind === "record") return lookUpInRecord(container, name, wanted, analysis);
  let entity;
  if (container.kind === "namespace") entity = lookUpInNamespace(container.name, name, wanted, analysis);
  const list = container.kind === "enum" ? enumeratorListOf(container.definition) : void 0;
  if (list) entity = choose(tableOf(list, analysis).get(name) ?? [], wanted, analysis);
  return entity && { entity };
}
function nameText(node) {
  const last = unqualified(node);
  return last.type === "operator_name" ? last.text.replaceAll(" ", "") : last.text;
}
function resolvePart(part, container, wanted, analysis) {
  if (container) return lookUpInContainer(container, nameText(part), wanted, analysis);
  const entity = lookUp(nameText(part), part, wanted, analysis);
  return entity && { entity };
}
function typeNamed(resolved, written2, analysis) {
  if (resolved?.entity.kind !== "typedef" && resolved?.entity.kind !== "tag") return UNKNOWN;
  const type = seenThrough(typeOfEntity(resolved.entity, analysis), resolved.within);
  const list = templateArgumentsOf(written2);
  return list ? instantiate(resolved.entity, type, list, analysis) : type;
}
function containerOf(part, outer2, analysis) {
  const resolved = resolvePart(part, outer2, "scope", analysis);
  if (resolved?.entity.kind === "namespace") return { kind: "namespace", name: resolved.entity.name };
  return typeNamed(resolved, part, analysis);
}
function nameParts(name) {
  if (name.type === "nested_namespace_specifier") return name.children.flatMap(nameParts);
  if (name.type !== "qualified_identifier") return [name];
  const rest = name.child("name");
  return [name.child("scope"), ...rest ? nameParts(rest) : []];
}
var qualifierOf = memoised((name, analysis) => {
  let container;
  for (const part of nameParts(name).slice(0, -1)) {
    container = part ? containerOf(part, container, analysis) : { kind: "namespace", name: "" };
  }
  return container;
}, UNKNOWN);
function resolveAs(name, wanted, analysis) {
  if (name.children.length === 0) return resolvePart(name, void 0, wanted, analysis);
  const last = nameParts(name).at(-1);
  return last ? resolvePart(last, qualifierOf(name, analysis), wanted, analysis) : { entity: namespaceNamed("", analysis) };
}
var resolve = memoisedByNode(
  (name, analysis) => resolveAs(name, "ordinary", analysis),
  void 0
);
var NAMES = /* @__PURE__ */ new Set(["identifier", "qualified_identifier", "template_function"]);
function isName(node) {
  return NAMES.has(node.type) && node.operands === void 0;
}

// engine/semantics/builtins.ts
var RETURNS_NOTHING2 = /^__(builtin_va_(start|end|copy)|atomic_(store|store_n|load|exchange|clear|\w+_fence)|sync_(synchronize|lock_release))$/;
var RETURNS_BOOL = /^__(atomic_(compare_exchange|test_and_set|\w+_lock_free)|sync_bool_|builtin_(add|sub|mul)_overflow)/;
var RETURNS_POINTEE = /^__(c11_)?(atomic|sync)_/;
function variadicArgumentType(call, analysis) {
  const placeholder = argumentsOf(call)[1];
  const written2 = placeholder?.operands ? foldedOperand(placeholder, 0) : placeholder;
  return written2 ? writtenType(written2, analysis) : UNKNOWN;
}
function builtinCallType(call, analysis) {
  const name = calleeName(call);
  const callee = call.child("function");
  if (name === void 0 || !callee || !isName(callee)) return void 0;
  if (name === "bit_cast") {
    const written2 = templateArgumentsOf(callee)?.[0];
    return written2 && writtenType(written2, analysis);
  }
  if (!name.startsWith("__")) {
    const isOpenCl = analysis.dialect.language === "opencl" && !resolve(callee, analysis);
    return isOpenCl ? openclCallType(
      name,
      argumentsOf(call).map((each) => valueTypeOf(each, analysis)),
      analysis
    ) : void 0;
  }
  switch (name) {
    case "__builtin_va_arg":
      return variadicArgumentType(call, analysis);
    case "__builtin_expect":
    case "__builtin_expect_with_probability":
      return analysis.basic.long;
    case "__builtin_constant_p":
    case "__builtin_classify_type":
      return analysis.basic.int;
    case "__builtin_choose_expr": {
      const chosen = selectedBy(call, analysis);
      return chosen ? typeOf(chosen, analysis) : UNKNOWN;
    }
  }
  if (RETURNS_NOTHING2.test(name)) return VOID;
  if (RETURNS_BOOL.test(name)) return analysis.basic.bool;
  return RETURNS_POINTEE.test(name) ? decayed(pointeeOf(valueTypeOf(argumentsOf(call)[0], analysis))) : void 0;
}

// engine/semantics/calls.ts
function accepts({ binding, type }, count) {
  const written2 = parametersOf(binding.declarator);
  const declared = type.parameters?.length ?? 0;
  const optional = written2.filter((parameter) => parameter.type === "optional_parameter_declaration").length;
  const takesMore = type.isVariadic || written2.some((parameter) => parameter.type === "variadic_parameter_declaration");
  return count >= declared - optional && (count <= declared || takesMore);
}
function candidatesOf({ entity, within }, count, analysis) {
  const candidates = [];
  for (const binding of entity.bindings) {
    if (isSpecialization(binding)) continue;
    const type = seenThrough(typeOfBinding(binding, analysis), within);
    if (type.kind !== "function") return [];
    if (accepts({ binding, type }, count)) candidates.push({ binding, type });
  }
  return candidates;
}
function withTemplateArguments({ binding, type }, call, analysis) {
  const parameters = templateParametersOf(binding.owner);
  if (!parameters) return type;
  const deduced = /* @__PURE__ */ new Map();
  for (const [at, argument] of argumentsOf(call).entries()) {
    deduce(type.parameters?.[at] ?? UNKNOWN, typeOf(argument, analysis), deduced);
  }
  const callee = call.child("function");
  const written2 = (callee && templateArgumentsOf(callee.child("field") ?? callee)) ?? [];
  const own2 = [...deduced].filter(([parameter]) => parameters.includes(parameter));
  return substitute(type, new Map([...own2, ...pairUp(parameters, argumentTypes(written2, analysis))]));
}
function overloadsFor(resolved, call, given, analysis) {
  const types = candidatesOf(resolved, given.length, analysis).map(
    (each) => withTemplateArguments(each, call, analysis)
  );
  if (types.length < 2) return types;
  const givenTypes = given.map((argument) => valueTypeOf(argument, analysis));
  const exact2 = types.filter(({ parameters = [] }) => {
    return sameList(
      parameters.slice(0, given.length).map((type) => decayed(withoutReference(type))),
      givenTypes
    );
  });
  return exact2.length > 0 ? exact2 : types;
}
function constructorsFor(type, holder, list, analysis) {
  const body = type.kind === "record" ? specifierOf(type.definition)?.child("body") : void 0;
  if (type.kind !== "record" || !body || hasSpecializations(type.definition)) return [];
  const table = tableOf(body, analysis);
  const inheritsSome = [...table.values()].some((bindings) => bindings.some(({ kind }) => kind === "using"));
  const entity = inheritsSome ? void 0 : choose(table.get(type.definition.name ?? "") ?? [], "ordinary", analysis);
  const [only, ...others] = list.children;
  const given = others.length === 0 ? valueTypeOf(only, analysis) : VOID;
  if (sameType(given, type)) {
    return [
      {
        kind: "function",
        result: type,
        parameters: [{ kind: "reference", referent: qualified(type, { isConst: true }) }],
        isVariadic: false
      }
    ];
  }
  const mayBeCopied = only !== void 0 && (given.kind === "unknown" || given.kind === "record");
  return entity && !mayBeCopied ? overloadsFor({ entity, within: type }, holder, list.children, analysis) : [];
}
var signaturesOf = memoisedByNode((call, analysis) => {
  const callee = call.child("function");
  const list = call.child("arguments");
  if (!callee || !list) return [];
  if (namesType(callee, analysis)) return constructorsFor(writtenType(callee, analysis), call, list, analysis);
  const named = analysis.isCxx ? referentOf(callee, analysis) : void 0;
  if (named?.entity.kind === "function") return overloadsFor(named, call, list.children, analysis);
  if (named?.entity.bindings.some(({ kind }) => kind === "using")) return [];
  const type = valueTypeOf(callee, analysis);
  const operator = type.kind === "record" ? lookUpInRecord(type, "operator()", "ordinary", analysis) : void 0;
  if (operator) return overloadsFor(operator, call, list.children, analysis);
  const pointee = pointeeOf(type);
  return pointee.kind === "function" ? [pointee] : [];
}, []);
function signatureOf(call, analysis) {
  const [first, ...others] = signaturesOf(call, analysis);
  return others.every((other) => first && sameType(first, other)) ? first : void 0;
}
function agreedResult(types) {
  if (types.length === 1) return withoutReference(types[0].result);
  const [first = UNKNOWN, ...others] = types.map(({ result }) => withoutReference(result));
  const agrees = (other) => first.kind === "pointer" && other.kind === "pointer" ? sameType(first.pointee, other.pointee) : sameType(first, other);
  return others.every(agrees) ? first : UNKNOWN;
}
function callType(call, analysis) {
  const callee = call.child("function");
  if (callee && namesType(callee, analysis)) return writtenType(callee, analysis);
  return builtinCallType(call, analysis) ?? agreedResult(signaturesOf(call, analysis));
}
function overloadedOperatorType(object, operator, count, analysis) {
  const isClass = analysis.isCxx && object.kind === "record";
  const member = isClass ? lookUpInRecord(object, `operator${operator}`, "ordinary", analysis) : void 0;
  const result = member ? agreedResult(candidatesOf(member, count, analysis).map(({ type }) => type)) : UNKNOWN;
  return count === 0 || operator === "[]" || result.kind === "record" ? result : UNKNOWN;
}

// engine/semantics/expression-types.ts
var NULL_POINTER = { kind: "opaque", name: "nullptr_t" };
var FUNCTION_NAMES = /* @__PURE__ */ new Set(["__func__", "__FUNCTION__", "__PRETTY_FUNCTION__"]);
var typeOf = memoisedByNode(
  (node, analysis) => withoutReference(computeType(node, analysis)),
  UNKNOWN
);
function valueTypeOf(node, analysis) {
  return node ? decayed(typeOf(node, analysis)) : UNKNOWN;
}
function referentOf(expression, analysis) {
  const node = withoutParentheses(expression);
  if (node.type === "field_expression") return memberOf(node, analysis);
  return isName(node) ? resolve(node, analysis) : void 0;
}
function declaredTypeOf(node, analysis) {
  const named = node.type === "parenthesized_expression" ? void 0 : referentOf(node, analysis);
  if (named) return seenThrough(typeOfEntity(named.entity, analysis), named.within);
  const type = typeOf(node, analysis);
  const isObject = ["subscript_expression", "parenthesized_expression"].includes(node.type) || operatorOf(node) === "*";
  return isObject && node.type !== "binary_expression" ? UNKNOWN : type;
}
function bitFieldWidth(node, analysis) {
  const binding = referentOf(node, analysis)?.entity.bindings[0];
  return binding?.kind === "variable" ? bitWidthOf(binding, analysis) : void 0;
}
function promotedTypeOf(node, analysis) {
  if (!node) return UNKNOWN;
  const type = valueTypeOf(node, analysis);
  const width = type.kind === "integer" || type.kind === "enum" ? bitFieldWidth(node, analysis) : void 0;
  return width === null ? UNKNOWN : analysis.basic.promote(type, width);
}
function literalText(node) {
  return node.first === node.last ? node.tree.tokens[node.first]?.text ?? "" : node.text;
}
var numberIn = memoised((text, analysis) => numberLiteral(text, analysis.basic), void 0);
function stringOf(node, analysis) {
  const tokens = node.tree.tokens.slice(node.first, node.last + 1);
  if (tokens.some(({ kind }) => kind !== "string")) return void 0;
  return stringLiteral(
    tokens.map(({ text }) => text),
    analysis.basic
  );
}
function isStringLiteral(node) {
  return node.type === "string_literal" || node.type === "concatenated_string" || node.type === "raw_string_literal";
}
function stringType(node, analysis) {
  const literal = stringOf(node, analysis);
  const space = analysis.dialect.language === "opencl" ? "constant" : void 0;
  const element = literal?.element ?? (node.type === "concatenated_string" ? analysis.basic.char : void 0);
  if (!element) return UNKNOWN;
  return {
    kind: "array",
    element: qualified(element, { isConst: analysis.isCxx, space }),
    length: literal?.length ?? "unknown"
  };
}
function truthType(analysis) {
  return analysis.isCxx ? analysis.basic.bool : analysis.basic.int;
}
function foldedType2(node, analysis) {
  const keyword = keywordOf(node);
  if (keyword === "&&") return pointerTo(VOID);
  if (keyword === "builtin_types_compatible_p") return analysis.basic.int;
  if (keyword === "noexcept") return analysis.basic.bool;
  if (/^(builtin_offsetof|alignof|builtin_alignof|sizeof)/.test(keyword)) return analysis.basic.size;
  const isTypeOperand = node.parent?.type === "argument_list" && node.operands?.length === 1;
  const written2 = isTypeOperand ? foldedOperand(node, 0) : void 0;
  return written2?.type === "type_descriptor" && written2.text.startsWith(node.text) ? typeOfDescriptor(written2, analysis) : UNKNOWN;
}
function nameType(node, analysis) {
  if (node.operands) return foldedType2(node, analysis);
  const resolved = resolve(node, analysis);
  if (!resolved) {
    if (node.text === "__null" || node.text === "nullptr") return NULL_POINTER;
    const element = qualified(analysis.basic.char, { isConst: true });
    return FUNCTION_NAMES.has(node.text) ? { kind: "array", element, length: "unknown" } : UNKNOWN;
  }
  const { entity, within } = resolved;
  if (entity.kind === "typedef" || entity.kind === "tag") return UNKNOWN;
  const enumerator = entity.kind === "enumerator" ? entity.bindings[0]?.owner : void 0;
  if (enumerator?.parent?.tree === node.tree && enumerator.parent.contains(node)) {
    return typeWithinList(enumerator, analysis);
  }
  return seenThrough(typeOfEntity(entity, analysis), within);
}
function memberType(node, analysis) {
  const object = objectOf(node, analysis);
  if (object.kind === "vector") return swizzleType(object, node.child("field")?.text ?? "");
  const member = memberOf(node, analysis);
  if (!member) return UNKNOWN;
  const type = seenThrough(typeOfEntity(member.entity, analysis), member.within);
  return qualified(type, object.isAtomic ? { ...object, isAtomic: false } : object);
}
function isOverloadable(type) {
  return type.kind === "record" || type.kind === "enum" && type.definition.isScoped;
}
function binaryType(node, analysis) {
  const operator = operatorOf(node);
  const isTruth = COMPARISONS.has(operator) || operator === "&&" || operator === "||";
  if (isTruth && analysis.dialect.language === "c") return truthType(analysis);
  const leftNode = node.child("left");
  const rightNode = node.child("right");
  const left = valueTypeOf(leftNode, analysis);
  const right = valueTypeOf(rightNode, analysis);
  const vector = left.kind === "vector" ? left : right.kind === "vector" ? right : void 0;
  if (isTruth && vector) return comparisonOfVectors(vector, analysis);
  if (isTruth)
    return analysis.isCxx || left.kind !== "unknown" && right.kind !== "unknown" ? truthType(analysis) : UNKNOWN;
  if (isOverloadable(left) || isOverloadable(right)) return overloadedOperatorType(left, operator, 1, analysis);
  if (analysis.isCxx && right.kind === "unknown") return UNKNOWN;
  if (operator === "<<" || operator === ">>") return promotedTypeOf(leftNode, analysis);
  if (left.kind === "pointer") {
    if (operator === "+") return left;
    if (right.kind === "pointer") return analysis.basic.ptrdiff;
    return operator === "-" && right.kind !== "unknown" ? left : UNKNOWN;
  }
  if (right.kind === "pointer") return operator === "+" ? right : UNKNOWN;
  return vector ?? analysis.basic.common(promotedTypeOf(leftNode, analysis), promotedTypeOf(rightNode, analysis));
}
function unaryType(node, analysis) {
  const operand = node.child("argument");
  if (operatorOf(node) === "!" && analysis.dialect.language !== "opencl") return truthType(analysis);
  const type = promotedTypeOf(operand, analysis);
  if (operatorOf(node) !== "!") return isOverloadable(type) ? UNKNOWN : type;
  if (type.kind === "vector") return comparisonOfVectors(type, analysis);
  return type.kind === "unknown" ? UNKNOWN : truthType(analysis);
}
function pointerExpressionType(node, analysis) {
  const operand = node.child("argument");
  if (!operand) return UNKNOWN;
  const type = typeOf(operand, analysis);
  if (operatorOf(node) === "*") {
    return type.kind === "record" ? overloadedOperatorType(type, "*", 0, analysis) : pointeeOf(decayed(type));
  }
  if (operand.type !== "qualified_identifier") return pointerTo(type);
  const named = resolve(operand, analysis);
  return named && !named.within ? pointerTo(type) : UNKNOWN;
}
function subscriptType(node, analysis) {
  const base = valueTypeOf(node.child("argument"), analysis);
  if (base.kind === "record") return overloadedOperatorType(base, "[]", 1, analysis);
  if (base.kind === "vector") return base.element;
  return pointeeOf(base.kind === "pointer" || base.kind === "unknown" ? base : valueTypeOf(indexOf(node), analysis));
}
function conditionalType(node, analysis) {
  const [thenNode, elseNode] = [node.child("consequence") ?? node.child("condition"), node.child("alternative")];
  if (!thenNode || !elseNode) return UNKNOWN;
  const [a, b] = [valueTypeOf(thenNode, analysis), valueTypeOf(elseNode, analysis)];
  if (a.kind === "unknown" || b.kind === "unknown") return UNKNOWN;
  if (analysis.isCxx && sameType(a, b)) return a;
  if (a.kind === "vector" || b.kind === "vector") return a.kind === "vector" ? a : b;
  if (isArithmetic2(a) && isArithmetic2(b)) {
    const condition = analysis.dialect.language === "opencl" ? valueTypeOf(node.child("condition"), analysis) : UNKNOWN;
    if (condition.kind === "vector") return choiceOfScalars(condition, a, b, analysis);
    return analysis.basic.common(promotedTypeOf(thenNode, analysis), promotedTypeOf(elseNode, analysis));
  }
  if (a.kind === "pointer" && isNullPointerConstant(elseNode, analysis)) return a;
  if (b.kind === "pointer" && isNullPointerConstant(thenNode, analysis)) return b;
  if (a.kind === "pointer" && b.kind === "pointer") {
    const [wins, other] = b.pointee.kind === "void" ? [b.pointee, a.pointee] : [a.pointee, b.pointee];
    return pointerTo(wins.kind === "void" || sameType(wins, other) ? qualified(wins, other) : UNKNOWN);
  }
  return sameType(a, b) ? a : UNKNOWN;
}
function compoundLiteralType(node, analysis) {
  const [written2, value] = [node.child("type"), node.child("value")];
  const type = written2 ? writtenType(written2, analysis) : UNKNOWN;
  if (type.kind !== "array" || type.length !== "unspecified" || !value) return type;
  return { ...type, length: initializedLength(value, type, analysis) ?? "unknown" };
}
function writtenType(node, analysis) {
  if (node.type === "type_descriptor") return typeOfDescriptor(node, analysis);
  const resolved = isName(node) ? resolve(node, analysis) : void 0;
  if (resolved) return typeNamed(resolved, node, analysis);
  const keywords = node.type === "identifier" && !node.operands ? node.text.split(" ") : void 0;
  return (keywords && analysis.basic.fromKeywords(keywords)) ?? typeOfSpecifier(node, analysis);
}
function newType(node, analysis) {
  const written2 = node.child("type");
  const isPlain = written2 && !node.child("declarator")?.children.some((child) => child.type === "new_declarator");
  const hasStar = node.tree.tokens[(written2?.last ?? 0) + 1]?.text === "*";
  return pointerTo(isPlain && !hasStar ? writtenType(written2, analysis) : UNKNOWN);
}
function typeOfChild(child, analysis) {
  return child ? typeOf(child, analysis) : UNKNOWN;
}
function computeType(node, analysis) {
  switch (node.type) {
    case "identifier":
    case "qualified_identifier":
    case "template_function":
      return nameType(node, analysis);
    case "number_literal":
      return numberIn(literalText(node), analysis)?.type ?? UNKNOWN;
    case "char_literal":
      return characterLiteral(literalText(node), analysis.basic)?.type ?? UNKNOWN;
    case "string_literal":
    case "concatenated_string":
    case "raw_string_literal":
      return stringType(node, analysis);
    case "true":
    case "false":
      return analysis.basic.bool;
    case "null":
      return NULL_POINTER;
    case "this":
      return thisType(node, analysis);
    case "parenthesized_expression":
    case "condition_clause": {
      if (!isStatementExpression(node)) return typeOfChild(node.child("value") ?? node.children[0], analysis);
      const result = resultOfStatements(node);
      return result ? valueTypeOf(result, analysis) : VOID;
    }
    case "field_expression":
      return memberType(node, analysis);
    case "subscript_expression":
      return subscriptType(node, analysis);
    case "pointer_expression":
      return pointerExpressionType(node, analysis);
    case "unary_expression":
      return unaryType(node, analysis);
    case "binary_expression":
      return binaryType(node, analysis);
    case "update_expression":
      return valueTypeOf(node.child("argument"), analysis);
    case "assignment_expression":
      return valueTypeOf(node.child("left"), analysis);
    case "comma_expression":
      return valueTypeOf(node.child("right"), analysis);
    case "conditional_expression":
      return conditionalType(node, analysis);
    case "cast_expression":
    case "call_expression": {
      const cast = castOf(node, analysis);
      if (!cast) return callType(node, analysis);
      const { type, operand } = cast;
      return type.kind === "vector" && analysis.dialect.language === "opencl" ? vectorCastType(type, operand) : type;
    }
    case "compound_literal_expression":
      return compoundLiteralType(node, analysis);
    case "generic_expression":
      return typeOfChild(selectedBy(node, analysis), analysis);
    case "sizeof_expression":
    case "alignof_expression":
      return analysis.basic.size;
    case "new_expression":
      return newType(node, analysis);
    case "delete_expression":
      return VOID;
    case "lambda_expression":
      return { kind: "opaque", name: "lambda" };
    default:
      return UNKNOWN;
  }
}

// engine/semantics/casts.ts
var NAMED_CASTS = /* @__PURE__ */ new Set(["static_cast", "reinterpret_cast", "const_cast", "dynamic_cast"]);
function namesType(callee, analysis) {
  if (!analysis.isCxx) return false;
  if (!isName(callee)) return callee.type.endsWith("_type") || callee.type.endsWith("type_specifier");
  const kind = resolve(callee, analysis)?.entity.kind;
  return kind ? kind === "typedef" || kind === "tag" : writtenType(callee, analysis).kind !== "unknown";
}
function castInCall(call, analysis) {
  const callee = call.child("function");
  const [operand, ...others] = argumentsOf(call);
  if (!callee || !operand || others.length > 0) return void 0;
  const name = calleeName(call) ?? "";
  const written2 = templateArgumentsOf(callee)?.[0];
  if (written2 && (NAMED_CASTS.has(name) || name === "bit_cast")) {
    const type2 = writtenType(written2, analysis);
    return name !== "bit_cast" || type2.kind === "pointer" ? { style: name, operand, type: type2 } : void 0;
  }
  if (!namesType(callee, analysis)) return void 0;
  const type = writtenType(callee, analysis);
  return type.kind === "record" ? void 0 : { style: "functional", operand, type };
}
var castIn = memoisedByNode((node, analysis) => {
  if (node.type === "call_expression") return castInCall(node, analysis);
  const written2 = node.child("type");
  const operand = node.child("value");
  return written2 && operand ? { style: "c", operand, type: writtenType(written2, analysis) } : void 0;
}, void 0);
function castOf(node, analysis) {
  const mayBeCast = node.type === "cast_expression" || analysis.isCxx && node.type === "call_expression";
  return mayBeCast ? castIn(node, analysis) : void 0;
}
function isCastForm(node) {
  return node.type === "cast_expression" || node.type === "call_expression";
}
function withoutCasts(expression, analysis) {
  const node = withoutParentheses(expression);
  const cast = isCastForm(node) ? castOf(node, analysis) : void 0;
  return cast ? withoutCasts(cast.operand, analysis) : node;
}

// engine/semantics/type-structure.ts
function isFixedWidth32(type) {
  return type.aliases?.some((alias) => /^u?int(_least|_fast)?32_t$/.test(alias)) ?? false;
}
function areTwins(a, b, analysis) {
  if (a.kind === "unknown" || b.kind === "unknown") return void 0;
  if (a.kind === "pointer" && b.kind === "pointer") return areTwins(a.pointee, b.pointee, analysis);
  if (a.kind === "array" && b.kind === "array" || a.kind === "vector" && b.kind === "vector") {
    return allTrue([a.kind === "array" || a.length === b.length, areTwins(a.element, b.element, analysis)]);
  }
  const isSame = sameType(a, b);
  if (isSame || !isIntegral(a) || !isIntegral(b)) return isSame;
  const x = asInteger(a);
  const y = asInteger(b);
  if (!x || !y) return void 0;
  const isDisputed = isFixedWidth32(a) !== isFixedWidth32(b) && analysis.target.int32IsDisputed && x.bits === y.bits;
  return isDisputed ? void 0 : haveOneRank(x, y);
}
function leadingParts(type) {
  if (type.kind === "array" || type.kind === "vector") return [type.element];
  if (type.kind === "float" && type.isComplex) return [{ kind: "float", rank: type.rank }];
  if (type.kind !== "record") return type.kind === "opaque" ? void 0 : [];
  const body = type.definition.body();
  if (!body || body.isPartial) return void 0;
  const isUnion = type.definition.keyword === "union";
  const firstSized = body.fields.findIndex((field) => !isEmpty(field.type));
  const fields = isUnion || firstSized < 0 ? body.fields : body.fields.slice(0, firstSized + 1);
  return [...body.bases, ...fields.filter(({ bitWidth }) => bitWidth === void 0)].map((part) => part.type);
}
function isEmpty(type) {
  return type.kind === "array" ? type.length === 0 : type.kind === "record" && type.definition.body()?.fields.length === 0;
}
function search(whole, test, partsOf2) {
  const opened = /* @__PURE__ */ new Set();
  const pending = [whole];
  let answer = false;
  for (const type of pending) {
    const itself = type.kind === "unknown" ? void 0 : test(type);
    if (itself) return true;
    const parts = type.kind === "record" && opened.has(type.definition) ? [] : partsOf2(type);
    if (type.kind === "record") opened.add(type.definition);
    if (itself === void 0 || !parts) answer = void 0;
    for (const part of parts ?? []) pending.push(part);
  }
  return answer;
}
function beginsWith(type, part, analysis) {
  return search(type, (each) => areTwins(each, part, analysis), leadingParts);
}
function allParts(type) {
  if (type.kind !== "record") return type.kind === "array" ? [type.element] : [];
  const body = type.definition.body();
  return body && [...[...body.bases, ...body.fields].map((part) => part.type), ...body.isPartial ? [UNKNOWN] : []];
}
function hasPart(type, test) {
  return search(type, test, allParts);
}
function nestedTypes(whole) {
  const parts = [];
  const note = (part) => {
    parts.push(part);
    return false;
  };
  return hasPart(whole, note) === void 0 ? [...parts, UNKNOWN] : parts;
}
var mentionsUnion = /* @__PURE__ */ new WeakMap();
function definesUnion(declaration) {
  let answer = mentionsUnion.get(declaration);
  if (answer === void 0) {
    answer = declaration.tokens.some(({ text }) => text === "union");
    mentionsUnion.set(declaration, answer);
  }
  return answer;
}
var allUnions = memoised((_, analysis) => {
  return analysis.unit.declarations.filter(definesUnion).flatMap((declaration) => analysis.unit.treeOf(declaration).root.descendants("union_specifier")).filter((specifier) => specifier.child("body")).map((specifier) => recordOfSpecifier(specifier, analysis));
}, []);
function unionsHolding(type, analysis) {
  return allUnions(void 0, analysis).filter((union2) => beginsWith(union2, type, analysis));
}

// engine/syntax/keywords.ts
function add(table, kind, words, onlyBefore) {
  for (const entry of words.trim().split(/\s+/)) {
    const [spelling = entry, word = spelling] = entry.split("=");
    table.set(spelling, { word: interned(word), kind, onlyBefore });
  }
}
function addCommon(table) {
  add(
    table,
    "primitive",
    `void char int float double _Bool=bool __int8=int __int16=int __int32=int __int64=int __int128=int __int24=int
     __uint24=int __int20=int _Float16=float _Float32=float _Float64=float _Float128=float _Float32x=float
     _Float64x=float __float80=float __float128=float __fp16=float __bf16=float _Decimal32=float _Decimal64=float
     _Decimal128=float __wchar_t=int`
  );
  add(table, "sized", "signed unsigned long short __signed=signed __signed__=signed");
  add(table, "qualifier", "const volatile _Atomic");
  add(table, "storage", "typedef extern static register __thread");
  add(table, "tag", "struct union enum");
  add(table, "typeof", "__typeof __typeof__ __typeof_unqual __typeof_unqual__ __decltype _BitInt _ExtInt");
  add(table, "typeof", "typeof typeof_unqual __underlying_type", "parenthesis");
  add(
    table,
    "keyword",
    `if else switch case default while do for return break continue goto sizeof _Generic __try __finally
     __leave __label__ __auto_type __asm=asm __asm__=asm _Static_assert=static_assert __real__ __imag__=__real__
     __builtin_offsetof=folded __builtin_types_compatible_p=folded _Alignof=alignof __alignof=alignof
     __alignof__=alignof __null=nullptr`
  );
  add(table, "keyword", "__except static_assert alignof _alignof=alignof __ALIGNOF__=alignof", "parenthesis");
  add(table, "annotation", "alignas", "parenthesis");
  add(
    table,
    "annotation",
    `__attribute__ __attribute __declspec _declspec _Alignas __pragma __extension__ _Complex __complex__ _Imaginary
     _Thread_local _Noreturn __inline __inline__ __forceinline __volatile __volatile__ __const __const__ __restrict
     __restrict__ _Nonnull _Nullable _Null_unspecified __cdecl __stdcall __fastcall __thiscall __vectorcall __clrcall
     __ptr32 __ptr64 __w64 __unaligned __sptr __uptr`
  );
  add(
    table,
    "vendor",
    `_cdecl _stdcall _fastcall _inline __pascal __based __far __near __huge __tiny _far _near _huge __far_func
     __near_func __huge_func __no_init __packed __root __ramfunc __interrupt __monitor __task __intrinsic __noreturn
     __weak __saddr __sfr __sfr16 __sfr32 __sbit __callt __eeprom __flash __flash1 __flash2 __flash3 __flash4 __flash5
     __memx __farflash __hugeflash __tinyflash __generic __io __ext_io __regvar __data16 __data20 __data24 __data32
     __big_endian __little_endian __nested __irq __fiq __swi __svc __arm __thumb __interwork __stackless __absolute
     __persistent __ro_placement __no_save __save_reg20 __raw __data __idata __pdata __xdata __code __banked
     __nonbanked __critical __naked __reentrant __using __at __align __value_in_regs __pure __softfp __seg_fs __seg_gs
     __global __local __constant __private __kernel __read_only __write_only __read_write __host__ __device__
     __global__ __shared__ __constant__ __managed__ __forceinline__ __noinline__ __launch_bounds__ __align__
     __grid_constant__ __cluster_dims__ __maxnreg__ __device_builtin__ __in __out __inout __in_opt __out_opt __inout_opt`
  );
}
function addC(table, { language }) {
  add(table, "storage", "auto");
  add(table, "keyword", "asm", "parenthesis");
  add(table, "storage", "inline thread_local", "word");
  add(table, "qualifier", "restrict");
  add(table, "qualifier", "constexpr", "word");
  if (language !== "opencl") return;
  add(table, "primitive", "bool half=float");
  add(table, "vendor", "global local constant private generic kernel read_only write_only read_write pipe");
}
function addCxx(table, { version }) {
  add(table, "primitive", "bool wchar_t=int char16_t=int char32_t=int");
  add(table, "storage", "inline thread_local mutable constexpr virtual explicit friend");
  add(table, "tag", "class");
  add(table, "typeof", "decltype");
  add(table, "annotation", "constinit consteval");
  add(
    table,
    "keyword",
    `auto namespace using template typename operator new delete this throw try catch public private protected noexcept
     true false nullptr asm typeid=folded __uuidof=folded`
  );
  if (version >= 2020) {
    add(table, "keyword", "co_await co_return co_yield concept requires");
    add(table, "primitive", "char8_t=int");
  }
  const operators = { and: "&&", or: "||", not: "!", compl: "~", bitand: "&", bitor: "|", xor: "^", not_eq: "!=" };
  for (const [spelling, word] of Object.entries({ ...operators, and_eq: "&=", or_eq: "|=", xor_eq: "^=" })) {
    table.set(spelling, { word, kind: "punctuator", onlyBefore: void 0 });
  }
}
var tables = /* @__PURE__ */ new Map();
function keywordsOf(dialect) {
  const key = `${dialect.language} ${dialect.version}`;
  let table = tables.get(key);
  if (!table) {
    table = /* @__PURE__ */ new Map();
    addCommon(table);
    (isCxx(dialect) ? addCxx : addC)(table, dialect);
    tables.set(key, table);
  }
  return table;
}
function isSourceAnnotation(name) {
  return name[0] === "_" && name[name.length - 1] === "_" && /^_(In|Out|Inout|Outptr|Outref|Ret|Pre|Post|Deref|Field|Check|Must|Success|When|Use|Printf|Reserved|Frees|Null|COM)_/.test(
    name
  );
}
function looksLikeMacro(name) {
  return /^(?:__|_*[A-Z][A-Z\d_]+$)/.test(name);
}
function looksLikeType(name, isQualified2) {
  if (isQualified2 && /(?:^|_)type$/.test(name)) return true;
  return /(?:_t|^bool|^(?:u?(?:char|short|int|long)|float|double|half)(?:2|3|4|8|16))$/.test(name);
}

// engine/semantics/evaluation.ts
var VARIABLE_SPELLING = /^(?!k[A-Z]|[a-z]+[A-Z]{2}[A-Z\d_]*$)_?[a-z]/;
function negated(outcome) {
  return typeof outcome === "boolean" ? !outcome : outcome;
}
var outcomeOf = memoisedByNode((condition, analysis) => {
  const node = withoutParentheses(condition);
  const operator = node.type === "binary_expression" || node.type === "unary_expression" ? operatorOf(node) : "";
  const isHint = node.type === "call_expression" && calleeName(node) === "__builtin_expect";
  const [first, second] = isHint ? argumentsOf(node) : node.children;
  if (first && isHint) return outcomeOf(first, analysis);
  if (first && operator === "!") return negated(outcomeOf(first, analysis));
  if (first && second && (operator === "&&" || operator === "||")) {
    const outcomes = [outcomeOf(first, analysis), outcomeOf(second, analysis)];
    const deciding = operator === "||";
    if (outcomes.includes(deciding)) return deciding;
    if (outcomes.includes(void 0)) return void 0;
    return outcomes.includes("varies") ? "varies" : !deciding;
  }
  return truthOf(node, analysis) ?? (mayBeConstant(node, analysis) ? void 0 : "varies");
}, void 0);
function looksVariable(node, analysis) {
  switch (node.type) {
    case "identifier":
      return !node.operands && !looksLikeMacro(node.text) && VARIABLE_SPELLING.test(node.text) && !resolve(node, analysis);
    case "field_expression":
    case "pointer_expression":
      if (operatorOf(node) === "->" || operatorOf(node) === "*") return true;
      return operatorOf(node) === "." && looksVariable(node.child("argument") ?? node, analysis);
    case "subscript_expression":
    case "binary_expression":
    case "unary_expression":
    case "cast_expression":
    case "parenthesized_expression":
      return node.children.some((child) => looksVariable(child, analysis));
    default:
      return false;
  }
}
function mayBeConstant(node, analysis) {
  if (node.type === "declaration" || isRuntimeValue(node, analysis) || looksVariable(node, analysis)) return false;
  return node.type !== "call_expression" && node.type !== "parenthesized_expression" && node.descendants("call_expression").length === 0;
}
function takes(condition, wanted, analysis) {
  const outcome = condition ? outcomeOf(condition, analysis) : "varies";
  return outcome === void 0 ? void 0 : outcome === "varies" || outcome === wanted;
}
function leavesSwitch(statement) {
  if (statement?.type === "compound_statement") return leavesSwitch(statement.children.at(-1));
  return ["break_statement", "return_statement", "goto_statement", "continue_statement"].includes(
    statement?.type ?? ""
  );
}
function reachesCase(label, analysis) {
  const condition = label.parent?.parent?.type === "switch_statement" ? label.parent.parent.child("condition") : void 0;
  if (!condition || !label.parent) return true;
  const selector = integerOf(condition, analysis);
  if (selector === void 0) return mayBeConstant(withoutParentheses(condition), analysis) ? void 0 : true;
  const cases = label.parent.children.filter((child) => child.type === "case_statement");
  const values = cases.map((each) => {
    const value = each.child("value");
    return value ? value.trailing.length > 0 ? void 0 : integerOf(value, analysis) : null;
  });
  if (!values.includes(selector) && values.includes(void 0)) return void 0;
  const entry = values.indexOf(values.includes(selector) ? selector : null);
  const position = cases.indexOf(label);
  return entry >= 0 && entry <= position && !cases.slice(entry, position).some((each) => leavesSwitch(each.children.at(-1)));
}
function runsChild(parent, child, analysis) {
  if (parent.tree !== child.tree) return false;
  switch (parent.type) {
    case "sizeof_expression":
    case "alignof_expression":
    case "decltype":
    case "static_assert_declaration":
      return false;
    case "if_statement":
    case "conditional_expression": {
      if (child.field === "condition") return true;
      const condition = parent.child("condition");
      const taken = takes(condition, child.field === "consequence", analysis);
      const isConstexpr = condition && parent.type === "if_statement" && hasToken(parent, "constexpr", parent.first, condition.first);
      return isConstexpr && outcomeOf(condition, analysis) === "varies" ? void 0 : taken;
    }
    case "while_statement":
    case "for_statement":
      return child.field === "body" || child.field === "update" ? takes(parent.child("condition"), true, analysis) : true;
    case "binary_expression": {
      const operator = operatorOf(parent);
      const isGuarded = child.field === "right" && (operator === "&&" || operator === "||");
      return isGuarded ? takes(parent.child("left"), operator === "&&", analysis) : true;
    }
    case "compound_statement":
      return child.type === "case_statement" ? reachesCase(child, analysis) : true;
    case "generic_expression":
    case "argument_list": {
      const holder = parent.type === "argument_list" ? parent.parent : parent;
      if (holder?.type === "call_expression" && calleeName(holder) === "__builtin_constant_p") return false;
      if (!holder || !isSelection(holder)) return true;
      const selected = selectedBy(holder, analysis);
      return selected && selected === child;
    }
    default:
      return true;
  }
}
function isEnteredByJump(node, branch) {
  const isBranch = branch.parent?.type === "if_statement";
  const labels = isBranch ? branch.descendants("labeled_statement").filter(({ first }) => first <= node.first) : [];
  if (labels.length === 0) return false;
  const names = labels.map((label) => label.child("label")?.text);
  const jumps = enclosingFunction(branch)?.descendants("goto_statement") ?? [];
  return jumps.some((jump) => !branch.contains(jump) && names.includes(jump.child("label")?.text));
}
var linkRuns = memoisedByNode((link, analysis) => {
  let answer = true;
  for (let child = link; child.parent; child = child.parent) {
    const isKnown = child !== link && earlierLink(child) !== void 0;
    const runs = isKnown ? linkRuns(child, analysis) : runsChild(child.parent, child, analysis);
    if (runs === false) return false;
    if (runs === void 0) answer = void 0;
    if (isKnown) break;
  }
  return answer;
}, false);
function isEvaluated(node, analysis) {
  let answer = true;
  for (let child = node; child.parent; child = child.parent) {
    const around = child.type === "if_statement" && earlierLink(child) ? linkRuns(child, analysis) : false;
    if (around !== false) return answer && around;
    const runs = runsChild(child.parent, child, analysis);
    if (runs === void 0) answer = void 0;
    else if (!runs && !isEnteredByJump(node, child)) return false;
  }
  return answer;
}
var DEVICE_WORDS = ["device", "global", "constant", "shared", "managed"];
var sidesDeclaredBy = memoised((owner, analysis) => {
  const declarator = owner.child("declarator");
  const isLambda = owner.type === "lambda_expression";
  const own2 = isLambda ? [...owner.child("captures")?.trailing ?? [], ...owner.child("body")?.leading ?? []] : annotationsOf(owner, declarator);
  const isUnmarked = !isLambda && !own2.some(({ name }) => name === "host" || DEVICE_WORDS.includes(name));
  const declared = isUnmarked && declarator ? entityOfDeclarator(declarator, analysis) : void 0;
  const has = (word) => hasAnnotation(own2, word) || declared !== void 0 && isDeclaredWith(declared, word);
  const device = DEVICE_WORDS.some(has);
  return isLambda && !device ? void 0 : { host: !device || has("host"), device };
}, void 0);
function sidesOf(node, analysis) {
  let outermostDeclaration;
  for (let owner = node; owner; owner = parentPastChain(owner)) {
    if (owner.type === "declaration") outermostDeclaration = owner;
    const isFunction = owner.type === "function_definition" || owner.type === "lambda_expression";
    const sides = isFunction ? sidesDeclaredBy(owner, analysis) : void 0;
    if (sides) return sides;
  }
  return (outermostDeclaration && sidesDeclaredBy(outermostDeclaration, analysis)) ?? { host: true, device: false };
}

// engine/semantics/flow/blocks.ts
function reversePostOrder(entry) {
  const finished = [];
  const seen = /* @__PURE__ */ new Set([entry]);
  const stack = [{ block: entry, next: entry.successors.length }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const successor = top.block.successors[--top.next];
    if (!successor) {
      finished.push(top.block);
      stack.pop();
    } else if (!seen.has(successor)) {
      seen.add(successor);
      stack.push({ block: successor, next: successor.successors.length });
    }
  }
  return finished.reverse();
}
function commonDominator(a, b) {
  while (a !== b) {
    if (a.order > b.order) a = a.dominator ?? b;
    else b = b.dominator ?? a;
  }
  return a;
}
function orderBlocks(entry) {
  const blocks = reversePostOrder(entry);
  blocks.forEach((block, order) => block.order = order);
  for (const block of blocks) block.predecessors = block.predecessors.filter(({ order }) => order >= 0);
  for (let hasChanged = true; hasChanged; ) {
    hasChanged = false;
    for (const block of blocks.slice(1)) {
      const dominator = block.predecessors.filter((each) => each === entry || each.dominator).reduce(commonDominator);
      hasChanged ||= dominator !== block.dominator;
      block.dominator = dominator;
    }
  }
  return blocks;
}

// engine/semantics/flow/graph.ts
var ASSERTION = /assert|assume$|^(d?check|require|expects)$/i;
var NOT_RUN = /* @__PURE__ */ new Set([
  "sizeof_expression",
  "type_descriptor",
  "type_definition",
  "struct_specifier",
  "class_specifier",
  "union_specifier",
  "enum_specifier",
  "number_literal",
  "string_literal"
]);
var neverReturns = memoised((entity) => isDeclaredWith(entity, "noreturn"), false);
var Builder = class {
  constructor(analysis) {
    this.analysis = analysis;
  }
  analysis;
  entry = this.block();
  blockOf = /* @__PURE__ */ new Map();
  /** Set where control can jump in ways that the graph does not show. */
  isIrregular = false;
  current = this.entry;
  labels = /* @__PURE__ */ new Map();
  breakTo;
  continueTo;
  dispatch;
  block(from2, guard) {
    const block = {
      predecessors: [],
      successors: [],
      names: [],
      guard,
      order: -1,
      dominator: void 0,
      beforeLoop: void 0,
      lastSearch: 0
    };
    if (from2) this.link(from2, block);
    return block;
  }
  link(from2, to) {
    from2.successors.push(to);
    to.predecessors.push(from2);
  }
  flowInto(block) {
    this.link(this.current, block);
    this.current = block;
  }
  jump(to) {
    if (to) this.link(this.current, to);
    this.current = this.block();
  }
  label(statement) {
    const name = statement.child("label")?.text ?? "";
    const block = this.labels.get(name) ?? this.block();
    this.labels.set(name, block);
    return block;
  }
  mention(name) {
    if (!name) return;
    this.current.names.push(name);
    this.blockOf.set(name, this.current);
  }
  /** Runs a condition, and goes on to one block if it holds and to another if it does not. */
  branch(condition, ifTrue, ifFalse) {
    if (!condition) return this.jump(ifTrue);
    this.blockOf.set(condition, this.current);
    if (condition.type === "condition_clause") this.visit(condition.child("initializer"));
    const node = withoutParentheses(condition);
    const operator = node.type === "binary_expression" || node.type === "unary_expression" ? operatorOf(node) : "";
    if (operator === "!") return this.branch(node.child("argument"), ifFalse, ifTrue);
    if (node.type === "call_expression" && calleeName(node) === "__builtin_expect") {
      return this.branch(argumentsOf(node)[0], ifTrue, ifFalse);
    }
    if (operator === "&&" || operator === "||") {
      const second = this.block();
      this.branch(node.child("left"), operator === "&&" ? second : ifTrue, operator === "&&" ? ifFalse : second);
      this.current = second;
      return this.branch(node.child("right"), ifTrue, ifFalse);
    }
    this.visit(node);
    const outcome = truthOf(node, this.analysis);
    if (outcome !== false) this.link(this.block(this.current, { node, holds: true }), ifTrue);
    if (outcome !== true) this.link(this.block(this.current, { node, holds: false }), ifFalse);
    this.current = this.block();
  }
  runFrom(block, node, then) {
    this.current = block;
    if (node) this.blockOf.set(node, block);
    this.visit(node);
    this.flowInto(then);
  }
  choice(node) {
    const [ifTrue, ifFalse, after] = [this.block(), this.block(), this.block()];
    this.branch(node.child("condition"), ifTrue, ifFalse);
    this.runFrom(ifTrue, node.child("consequence"), after);
    this.runFrom(ifFalse, node.child("alternative"), after);
  }
  loop(node) {
    const [head, body, next, after] = [this.block(), this.block(), this.block(), this.block()];
    const outer2 = [this.breakTo, this.continueTo];
    this.visit(node.child("initializer"));
    this.visit(node.child("right"));
    after.beforeLoop = this.current;
    this.flowInto(node.type === "do_statement" ? body : head);
    this.current = head;
    if (node.type === "for_range_loop") {
      this.link(head, after);
      this.mention(declaredName(node.child("declarator")));
    }
    this.branch(node.child("condition"), body, after);
    [this.breakTo, this.continueTo] = [after, next];
    this.runFrom(body, node.child("body"), next);
    [this.breakTo, this.continueTo] = outer2;
    this.runFrom(next, node.child("update"), head);
    this.current = after;
  }
  switch(node) {
    const condition = node.child("condition");
    if (!condition) return;
    this.visit(condition);
    const [after, outerBreak, outerDispatch] = [this.block(), this.breakTo, this.dispatch];
    const dispatch = { from: this.current, selector: withoutParentheses(condition), hasDefault: false };
    [this.breakTo, this.dispatch] = [after, dispatch];
    this.runFrom(this.block(), node.child("body"), after);
    if (!dispatch.hasDefault) this.link(this.block(dispatch.from, { node: dispatch.selector }), after);
    [this.breakTo, this.dispatch] = [outerBreak, outerDispatch];
  }
  case(node) {
    const value = node.child("value");
    this.flowInto(this.block());
    if (this.dispatch) {
      this.dispatch.hasDefault ||= !value;
      const equals = value?.trailing.length === 0 ? value : void 0;
      const entry = this.block(this.dispatch.from, { node: this.dispatch.selector, equals });
      if (!node.parent || runsChild(node.parent, node, this.analysis) !== false) this.link(entry, this.current);
    }
    this.blockOf.set(node, this.current);
    for (const child of node.children) if (child !== value) this.visit(child);
  }
  try(node) {
    const [before, after] = [this.current, this.block()];
    const [body, ...handlers] = node.children;
    this.runFrom(this.block(before), body, after);
    const ends = [before, ...after.predecessors];
    for (const handler of handlers) {
      const start = this.block();
      for (const end of ends) this.link(end, start);
      this.runFrom(start, handler.child("body"), after);
    }
  }
  call(node) {
    const name = calleeName(node) ?? "";
    const [first, ...others] = argumentsOf(node);
    if (first && ASSERTION.test(name) && (others.length === 0 || name.toLowerCase().endsWith("assert"))) {
      const holds2 = this.block();
      if (outcomeOf(first, this.analysis) === false) return;
      this.branch(first, holds2, this.block());
      this.current = holds2;
      return others.forEach((other) => this.visit(other));
    }
    node.children.forEach((child) => this.visit(child));
    const callee = node.child("function");
    const entity = callee && referentOf(callee, this.analysis)?.entity;
    if (entity?.kind === "function" && neverReturns(entity, this.analysis)) return this.jump(void 0);
    if (entity || node.parent?.type !== "expression_statement") return;
    for (const argument of argumentsOf(node)) this.current = this.block(this.current, { node: argument });
  }
  assignment(target, value) {
    this.visit(value);
    this.visit(target);
  }
  visit(node) {
    if (!node || NOT_RUN.has(node.type)) return;
    if (node.type.endsWith("_statement") || node.type === "declaration") this.blockOf.set(node, this.current);
    switch (node.type) {
      case "identifier":
        if (!node.operands) return this.mention(node);
        this.isIrregular ||= node.text === "&&" || node.tree.tokens[node.first + 1]?.text === "goto";
        return;
      case "if_statement":
      case "conditional_expression":
        return this.choice(node);
      case "while_statement":
      case "do_statement":
      case "for_statement":
      case "for_range_loop":
        return this.loop(node);
      case "switch_statement":
        return this.switch(node);
      case "case_statement":
        return this.case(node);
      case "try_statement":
        return this.try(node);
      case "call_expression":
        return this.call(node);
      case "break_statement":
        return this.jump(this.breakTo);
      case "continue_statement":
        return this.jump(this.continueTo);
      case "goto_statement":
        return this.jump(this.label(node));
      case "labeled_statement":
        this.flowInto(this.label(node));
        this.blockOf.set(node, this.current);
        break;
      case "return_statement":
      case "co_return_statement":
      case "throw_statement":
        this.visit(node.children[0]);
        return this.jump(void 0);
      case "assignment_expression":
        return this.assignment(node.child("left"), node.child("right"));
      case "init_declarator":
        return this.assignment(node.child("declarator"), node.child("value"));
      case "binary_expression":
        if (operatorOf(node) === "&&" || operatorOf(node) === "||") {
          const after = this.block();
          this.branch(node, after, after);
          this.current = after;
          return;
        }
    }
    if (!isFunctionLike(node)) for (const child of node.children) this.visit(child);
  }
};
var graphOf = memoised((definition, analysis) => {
  const builder = new Builder(analysis);
  for (const child of definition.children) {
    if (child.field === "body" || child.type === "field_initializer_list" || child.type === "try_statement")
      builder.visit(child);
  }
  return builder.isIrregular ? void 0 : { blocks: orderBlocks(builder.entry), blockOf: builder.blockOf };
}, void 0);
function blockAt(node, analysis) {
  const definition = enclosingFunction(node);
  const graph = definition && graphOf(definition, analysis);
  for (let at = node; graph && at && at !== definition; at = at.parent) {
    const block = graph.blockOf.get(at);
    if (block) return block;
  }
  return void 0;
}

// engine/semantics/flow/locals.ts
var MAX_BLOCKS_SEARCHED = 3e3;
var LONG_BLOCK = 64;
var identifiersIn = memoisedOnSyntax((definition) => {
  const byName = /* @__PURE__ */ new Map();
  for (const node of definition.descendants("identifier")) {
    if (!node.operands) append(byName, node.text, node);
    else for (const { tokens } of node.operands) for (const { text } of tokens) append(byName, text, node);
  }
  return byName;
});
function storeInto(name) {
  const target = withParentheses(name);
  const user = target.parent;
  if (user?.type === "update_expression") return { name, operator: operatorOf(user), value: void 0 };
  if (user?.type !== "assignment_expression" || target.field !== "left") return void 0;
  return { name, operator: operatorOf(user).slice(0, -1) || "=", value: user.child("right") };
}
function escapesAt(use, analysis) {
  const user = userOf(use);
  if (user?.type === "pointer_expression") return operatorOf(user) === "&";
  const callee = user?.type === "call_expression" ? user.child("function") : void 0;
  const isMacroLike = callee?.type === "identifier" && !callee.contains(use) && /^[A-Z_][A-Z0-9_]+$/.test(callee.text);
  if (isMacroLike && !resolve(callee, analysis)) return true;
  if (!analysis.isCxx) return false;
  if (user?.type === "binary_expression") {
    const isExtracted = withParentheses(use).field === "right" && operatorOf(user) === ">>";
    return isExtracted && !isArithmetic2(valueTypeOf(user.child("left"), analysis));
  }
  const cast = castAround(use, analysis);
  const destination = cast ? void 0 : destinationOf(use, analysis);
  const wanted = cast ? castOf(cast, analysis)?.type : destination?.type;
  if (wanted?.kind === "reference") return !wanted.referent.isConst;
  return wanted?.kind === "unknown" && destination?.context === "argument";
}
var localFor = memoised((entity, analysis) => {
  const [binding] = entity.bindings;
  const definition = binding && enclosingFunction(binding.owner);
  const storage = binding && entity.kind === "variable" && storageOf(binding, analysis);
  if (!binding || !definition || storage !== "automatic" && storage !== "parameter") return void 0;
  const mentions = identifiersIn(definition).get(entity.name) ?? [];
  const uses = mentions.filter((node) => {
    return !node.operands && node.parent?.type !== "parameter_list" && node !== binding.nameNode && resolve(node, analysis)?.entity === entity;
  });
  const stores = /* @__PURE__ */ new Map();
  const initializer = initializerOf(binding);
  const declared = { name: binding.nameNode, operator: "=", value: soleInitializer(initializer) };
  const isFilled = initializer !== void 0 || binding.owner.type === "for_range_loop";
  if (isFilled) stores.set(binding.nameNode, declared);
  const type = typeOfEntity(entity, analysis);
  for (const store of type.kind === "reference" ? [] : uses.map(storeInto)) if (store) stores.set(store.name, store);
  const changesUnseen = (use) => escapesAt(use, analysis) || stores.has(use) && enclosingFunction(use) !== definition;
  const isFixed = type.isConst === true || type.kind === "reference";
  const isInAssembly = mentions.some((node) => node.operands && !node.text.startsWith("__builtin"));
  const isTracked = !type.isVolatile && (isFixed || !isInAssembly && !uses.some(changesUnseen));
  const entry = storage === "parameter" ? { ...declared, value: void 0 } : void 0;
  return { entity, function: definition, uses, stores, entry, isTracked };
}, void 0);
function localOfEntity(entity, analysis) {
  return entity && localFor(entity, analysis);
}
function localNamed(expression, analysis) {
  const node = withoutParentheses(expression);
  return node.type === "identifier" ? localOfEntity(referentOf(node, analysis)?.entity, analysis) : void 0;
}
var searchCount = 0;
function lastThat(isWanted) {
  return ({ names }, end) => {
    for (let at = end - 1; at >= 0; at--) if (isWanted(names[at])) return names[at];
    return void 0;
  };
}
function lastAmong(names, local, analysis) {
  const graph = graphOf(local.function, analysis);
  const byBlock = /* @__PURE__ */ new Map();
  for (const name of names) {
    const block = graph?.blockOf.get(name);
    const position = block && positionsIn2(block, analysis).get(name);
    if (block && position !== void 0) append(byBlock, block, position);
  }
  for (const positions of byBlock.values()) positions.sort((a, b) => a - b);
  return (block, end) => {
    const positions = byBlock.get(block);
    const count = positions ? countUpTo(positions, end - 1) : 0;
    return count === 0 ? void 0 : block.names[positions?.[count - 1]];
  };
}
function lastBefore(use, local, findLast, analysis) {
  const start = graphOf(local.function, analysis)?.blockOf.get(use);
  if (!start) return void 0;
  const found = /* @__PURE__ */ new Set();
  const seen = [];
  const thisSearch = ++searchCount;
  const search2 = (block, end) => {
    const name = findLast(block, end);
    if (name) return void found.add(name);
    if (block.order === 0) found.add(null);
    for (const predecessor of block.predecessors) {
      if (predecessor.lastSearch !== thisSearch) seen.push(predecessor);
      predecessor.lastSearch = thisSearch;
    }
  };
  search2(start, positionsIn2(start, analysis).get(use) ?? 0);
  for (const block of seen) {
    if (seen.length > MAX_BLOCKS_SEARCHED) return void 0;
    search2(block, block.names.length);
  }
  return [...found];
}
var lastStoreOf = memoised(
  (local, analysis) => lastAmong(local.stores.keys(), local, analysis),
  () => void 0
);
var lastMentionOf = memoised(
  (local, analysis) => lastAmong([...local.uses, ...local.entity.bindings.map(({ nameNode }) => nameNode)], local, analysis),
  () => void 0
);
var positionsIn2 = memoised(
  (block) => new Map(block.names.map((name, at) => [name, at])),
  /* @__PURE__ */ new Map()
);
var namesBySpelling = memoised((block) => {
  const bySpelling = /* @__PURE__ */ new Map();
  for (const name of block.names) append(bySpelling, name.text, name);
  return bySpelling;
}, /* @__PURE__ */ new Map());
function namesToSearch(block, { entity }, analysis) {
  return block.names.length < LONG_BLOCK ? block.names : namesBySpelling(block, analysis).get(entity.name) ?? [];
}
function storesReaching(use, local, analysis) {
  const { stores, entry } = local;
  if (!local.isTracked) return void 0;
  if (stores.size + Number(entry !== void 0) <= 1 && !stores.has(use)) return entry ? [entry] : [...stores.values()];
  const last = lastBefore(use, local, lastStoreOf(local, analysis), analysis);
  return last?.flatMap((name) => (name ? stores.get(name) : entry) ?? []);
}
function previousUses(use, analysis) {
  const local = localNamed(use, analysis);
  if (!local) return [];
  const last = lastBefore(withoutParentheses(use), local, lastMentionOf(local, analysis), analysis);
  return last?.filter((name) => name !== null);
}

// engine/semantics/type-spelling.ts
function integerSpelling(type) {
  if (type.distinct) return type.distinct;
  if (type.rank === "bool") return "bool";
  const rank = type.rank === "_BitInt" ? `_BitInt(${type.bits})` : type.rank;
  if (!type.signed) return `unsigned ${rank}`;
  return type.rank === "char" ? "signed char" : rank;
}
function baseSpelling(type) {
  switch (type.kind) {
    case "integer":
      return integerSpelling(type);
    case "float":
      return type.isComplex ? `_Complex ${type.rank}` : type.rank;
    case "enum":
      return `enum ${type.definition.name ?? "(unnamed)"}`;
    case "record": {
      const { keyword, name, isCxx: isCxx2 } = type.definition;
      const list = type.templateArguments ? `<${type.templateArguments.map((each) => spell(each)).join(", ")}>` : "";
      return isCxx2 && name ? name + list : `${keyword} ${name ?? "(unnamed)"}`;
    }
    case "vector":
      return `${integerOrFloatWord(type.element)}${type.length}`;
    case "opaque":
      return type.name;
    default:
      return type.kind === "void" ? "void" : "?";
  }
}
function integerOrFloatWord(element) {
  return baseSpelling(element).replace("unsigned ", "u").replace("signed ", "");
}
function qualifierWords(type) {
  return (type.space ? `__${type.space} ` : "") + (type.isConst ? "const " : "") + (type.isVolatile ? "volatile " : "");
}
function spell(type, declarator = "") {
  const alias = type.aliases?.[0];
  const grouped = /^[*&]/.test(declarator) ? `(${declarator})` : declarator;
  if (alias === void 0) {
    if (type.kind === "pointer") return spell(type.pointee, `*${qualifierWords(type)}${declarator}`.trimEnd());
    if (type.kind === "reference") return spell(type.referent, `&${declarator}`);
    if (type.kind === "array") {
      return spell(type.element, `${grouped}[${typeof type.length === "number" ? type.length : ""}]`);
    }
    if (type.kind === "function") {
      const parameters = [...(type.parameters ?? []).map((each) => spell(each)), ...type.isVariadic ? ["..."] : []];
      return spell(type.result, `${grouped}(${parameters.join(", ") || (type.parameters ? "void" : "")})`);
    }
  }
  const gap = declarator === "" || declarator.startsWith("[") ? "" : " ";
  return qualifierWords(type) + (alias ?? baseSpelling(type)) + gap + declarator;
}

// engine/semantics/flow/steps.ts
function step(node, words) {
  return {
    node,
    get message() {
      return words();
    }
  };
}
function conversionStep({ node, from: from2, to }) {
  return step(node, () => `\`${spell(from2)}\` is converted to \`${spell(to)}\``);
}
function storeStep(target, name = target) {
  return step(target, () => `it is stored in \`${name.text}\``);
}
function argumentStep(argument, callee) {
  return step(argument, () => `it is passed to \`${callee}\``);
}
function accessStep(node, type, isWrite) {
  return step(node, () => `it is used to ${isWrite ? "write" : "read"} \`${spell(type)}\``);
}
function methodStep(node, method) {
  return step(node, () => `it is used to call \`${method}\``);
}

// engine/semantics/flow/accesses.ts
var DIRECT = { steps: [], variables: [] };
var MAX_ACCESSES = 64;
function selectsPartOf(user, object, analysis) {
  if (!user.child("argument")?.contains(object)) return false;
  const isArray = typeOf(object, analysis).kind === "array";
  if (user.type === "field_expression") return operatorOf(user) === "." || isArray;
  return isArray && (user.type === "subscript_expression" || user.type === "pointer_expression" && operatorOf(user) === "*");
}
function wholeObjectOf(part, analysis) {
  const node = withoutParentheses(part);
  const inner = node.child("argument");
  return inner && selectsPartOf(node, inner, analysis) ? wholeObjectOf(inner, analysis) : node;
}
function accessTo(whole, through, analysis, way = DIRECT) {
  let node = whole;
  let user = userOf(node);
  while (user && selectsPartOf(user, node, analysis)) [node, user] = [user, userOf(user)];
  const type = typeOf(node, analysis);
  const access = (isRead, isWrite) => {
    return { ...way, steps: [...way.steps, accessStep(node, type, isWrite)], node, whole, through, isRead, isWrite };
  };
  if (type.kind === "array" || type.kind === "function") return null;
  if (user?.type === "pointer_expression" && operatorOf(user) === "&") return null;
  if (user?.type === "update_expression") return access(true, true);
  if (user?.type === "assignment_expression" && withParentheses(node).field === "left")
    return access(operatorOf(user) !== "=", true);
  if (type.kind === "unknown") return void 0;
  const cast = castAround(node, analysis);
  const wanted = cast ? castOf(cast, analysis)?.type : analysis.isCxx ? destinationOf(node, analysis)?.type : void 0;
  if (wanted?.kind === "reference") return null;
  return wanted?.kind === "unknown" ? void 0 : access(true, false);
}
function pointerOf(node, analysis) {
  const isIndirect = node.type === "subscript_expression" || node.type === "field_expression" && operatorOf(node) === "->" || node.type === "pointer_expression" && operatorOf(node) === "*";
  const pointer = isIndirect ? node.child("argument") : void 0;
  return pointer && valueTypeOf(pointer, analysis).kind !== "record" ? pointer : null;
}
function parameterFor(argument, analysis) {
  const call = userOf(argument);
  const callee = call?.type === "call_expression" ? call.child("function") : void 0;
  const entity = callee && !callee.contains(argument) ? referentOf(callee, analysis)?.entity : void 0;
  const definition = entity?.kind === "function" ? functionDefinition(entity, analysis) : void 0;
  const parameter = parametersOf(definition?.child("declarator"))[positionInList(withParentheses(argument), analysis)];
  const name = parameter?.type === "identifier" ? void 0 : declaredName(parameter?.child("declarator"));
  return name && resolve(name, analysis)?.entity;
}
function stepsBack(operator, amount, analysis) {
  const isNegative = amount !== void 0 && (integerOf(amount, analysis) ?? 0n) < 0n;
  return operator.startsWith("-") !== isNegative;
}
function moved(way, isBackwards) {
  return { ...way, isMoved: true, isBehind: way.isBehind || isBackwards };
}
function methodCallOn(whole, through, analysis, way) {
  const user = userOf(whole);
  const node = user?.type === "field_expression" && whole.type !== "field_expression" ? user : whole;
  const method = node.type === "field_expression" ? referentOf(node, analysis)?.entity : void 0;
  if (method?.kind !== "function" || isDeclaredWith(method, "static")) return void 0;
  const steps = [...way.steps, methodStep(node, method.name)];
  return { ...way, steps, node, whole, through, isRead: false, isWrite: false };
}
var readsByStore = memoised((local, analysis) => {
  const reads = /* @__PURE__ */ new Map();
  for (const use of local.uses) {
    if (local.stores.get(use)?.operator === "=") continue;
    const stores = new Set(storesReaching(use, local, analysis));
    for (const { name, operator } of stores) {
      if (operator !== "=" && stores.size < MAX_ACCESSES)
        storesReaching(name, local, analysis)?.forEach((store) => stores.add(store));
    }
    const read = { use, moves: [...stores].filter(({ operator }) => operator !== "=") };
    for (const { name } of stores) append(reads, name, read);
  }
  return reads;
}, /* @__PURE__ */ new Map());
var Follower = class {
  constructor(analysis) {
    this.analysis = analysis;
  }
  analysis;
  found = [];
  seen = /* @__PURE__ */ new Set();
  /** `node` names the object that is pointed to. */
  object(node, through, way) {
    const { analysis } = this;
    const call = analysis.isCxx ? methodCallOn(node, through, analysis, way) : void 0;
    const access = call ?? accessTo(node, through, analysis, way);
    if (access && analysis.isEvaluated(access.node)) this.found.push(access);
    if (access || node.type === "field_expression") return;
    const user = userOf(node);
    if (user?.type === "pointer_expression" && operatorOf(user) === "&")
      return this.pointer(user, { ...way, isMoved: true });
    if (destinationOf(node, analysis)?.type.kind === "reference") this.handOver(node, way);
  }
  /** The value of `node` is the pointer. */
  pointer(node, way) {
    const { analysis } = this;
    const type = valueTypeOf(node, analysis);
    const user = userOf(node);
    if (type.kind !== "pointer" || !user || this.seen.has(node) || this.found.length >= MAX_ACCESSES) return;
    this.seen.add(node);
    if (pointerOf(user, analysis)?.contains(node)) {
      const index = user.type === "subscript_expression" ? indexOf(user) : void 0;
      return this.object(user, type.pointee, index ? moved(way, stepsBack("+", index, analysis)) : way);
    }
    const { field } = withParentheses(node);
    const cast = castAround(node, analysis);
    if (cast) return way.argument ? this.pointer(cast, this.recast(way)) : void 0;
    if (user.type === "binary_expression" || user.type === "update_expression")
      return this.pointer(user, moved(way, stepsBack(operatorOf(user), user.child("right"), analysis)));
    if (field === "consequence" || field === "alternative" || user.type === "comma_expression" && field === "right") {
      return this.pointer(user, way);
    }
    const wanted = destinationOf(node, analysis)?.type;
    if (wanted?.kind !== "pointer") return;
    if (areTwins(wanted.pointee, type.pointee, analysis)) this.handOver(node, way);
    else if (way.argument) this.handOver(node, this.recast(way));
  }
  recast(way) {
    return { ...way, isRecast: true, isDisplaced: way.isDisplaced || way.isMoved };
  }
  /** Goes on in the variable or parameter that a value is given to. */
  handOver(value, way) {
    const { analysis } = this;
    const user = userOf(value);
    if (user?.type === "call_expression") {
      const parameter = way.argument ? void 0 : localOfEntity(parameterFor(value, analysis), analysis);
      const steps = [...way.steps, argumentStep(value, calleeName(user) ?? "")];
      return parameter && this.variable(parameter, parameter.entry?.name, { ...way, steps, argument: value, isMoved: false });
    }
    const target = user?.type === "assignment_expression" ? user.child("left") : void 0;
    const declared = user?.type === "init_declarator" ? entityOfDeclarator(user, analysis) : void 0;
    const local = target ? localNamed(target, analysis) : localOfEntity(declared, analysis);
    const name = target ? withoutParentheses(target) : declaredName(user);
    if (local && name) this.variable(local, name, { ...way, steps: [...way.steps, storeStep(name)] });
  }
  variable(local, storedAt, before) {
    const { analysis } = this;
    const way = { ...before, variables: [...before.variables, local.entity] };
    const type = typeOfEntity(local.entity, analysis);
    if (type.kind === "reference") for (const use of local.uses) this.object(use, withoutReference(type), way);
    if (type.kind === "reference" || !storedAt) return;
    for (const { use, moves } of readsByStore(local, analysis).get(storedAt) ?? []) {
      const isBackwards = moves.some(({ operator, value }) => stepsBack(operator, value, analysis));
      this.pointer(use, moves.length > 0 ? moved(way, isBackwards) : way);
    }
  }
};
var usesAfter = memoised(({ node, to, isExplicit }, analysis) => {
  const follower = new Follower(analysis);
  if (to.kind !== "pointer") return [];
  if (!isExplicit) follower.handOver(node, DIRECT);
  else if (castOf(node, analysis)?.type.kind === "reference") follower.object(node, to.pointee, DIRECT);
  else follower.pointer(node, DIRECT);
  return follower.found;
}, []);
function accessesAfter(conversion, analysis) {
  return usesAfter(conversion, analysis).filter(({ isRead, isWrite }) => isRead || isWrite);
}
function methodCallsAfter(conversion, analysis) {
  return usesAfter(conversion, analysis).filter(({ isRead, isWrite }) => !isRead && !isWrite);
}
var castConversion = memoisedByNode((node, analysis) => {
  const cast = castOf(node, analysis);
  if (!cast) return null;
  if (cast.type.kind !== "reference")
    return { node, from: valueTypeOf(cast.operand, analysis), to: cast.type, isExplicit: true };
  return { node, from: pointerTo(typeOf(cast.operand, analysis)), to: pointerTo(cast.type.referent), isExplicit: true };
}, null);
var implicitConversion = memoisedByNode(
  (node, analysis) => {
    const from2 = valueTypeOf(node, analysis);
    const to = destinationOf(node, analysis)?.type;
    if (!to || to.kind === "reference") return null;
    const isSame = areTwins(from2, to, analysis) ?? (isIntegral(from2) && isIntegral(to) ? false : void 0);
    return isSame === void 0 ? void 0 : isSame ? null : { node, from: from2, to, isExplicit: false };
  },
  null
);

// engine/semantics/flow/congruence.ts
var ANY_NUMBER = { modulus: 1n, residue: 0n };
function gcd(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}
function remainder(value, modulus) {
  return (value % modulus + modulus) % modulus;
}
function congruent(residue, modulus = 0n) {
  return { modulus, residue: modulus === 0n ? residue : remainder(residue, modulus) };
}
function sum(a, b) {
  return congruent(a.residue + b.residue, gcd(a.modulus, b.modulus));
}
function product(a, b) {
  return congruent(
    a.residue * b.residue,
    gcd(gcd(a.modulus * b.residue, b.modulus * a.residue), a.modulus * b.modulus)
  );
}
function negation({ modulus, residue }) {
  return congruent(-residue, modulus);
}
function either(a, b) {
  return congruent(a.residue, gcd(gcd(a.modulus, b.modulus), a.residue - b.residue));
}
function wrapped({ modulus, residue }, bits) {
  return congruent(residue, gcd(modulus, 1n << BigInt(bits)));
}
function lowestPower({ modulus, residue }, limit) {
  return gcd(gcd(modulus, residue), limit);
}

// engine/semantics/flow/intervals.ts
var ASSUMED = 0;
var NARROW = 1;
var ON_ONE_WAY = 2;
var SHOWN = 3;
function between(min, max, basis, congruence = ANY_NUMBER) {
  return { min: { value: min, basis }, max: { value: max, basis }, congruence };
}
function exactly(value) {
  return between(value, value, SHOWN, congruent(value));
}
function isExact({ min, max }) {
  return min.value === max.value;
}
function anyValueOf(type, int) {
  return between(minOf(type), maxOf(type), type.bits < int.bits ? NARROW : ASSUMED);
}
function mapBases(range2, change) {
  const [min, max] = [change(range2.min.basis), change(range2.max.basis)];
  if (min === range2.min.basis && max === range2.max.basis) return range2;
  return { ...range2, min: { value: range2.min.value, basis: min }, max: { value: range2.max.value, basis: max } };
}
function atMost(range2, basis) {
  return mapBases(range2, (own2) => Math.min(own2, basis));
}
function outer(a, b, isMax) {
  if (a.value === b.value) return a.basis >= b.basis ? a : b;
  return a.value > b.value === isMax ? a : b;
}
function union(a, b) {
  const congruence = either(a.congruence, b.congruence);
  return {
    min: outer(a.min, b.min, false),
    max: outer(a.max, b.max, true),
    congruence,
    isSparse: a.isSparse || b.isSparse
  };
}
function isSameRange(a, b) {
  const isSame = (x, y) => x.value === y.value && x.basis === y.basis;
  return isSame(a.min, b.min) && isSame(a.max, b.max) && a.congruence.modulus === b.congruence.modulus && !a.isSparse === !b.isSparse;
}
function upTo(range2, limit) {
  const { modulus, residue } = range2.congruence;
  const value = modulus > 1n ? limit.value - remainder(limit.value - residue, modulus) : limit.value;
  if (value < range2.min.value) return void 0;
  if (value > range2.max.value) return range2;
  const basis = range2.isSparse ? ASSUMED : limit.basis;
  return { ...range2, max: { value, basis: value === range2.max.value ? Math.max(basis, range2.max.basis) : basis } };
}
function negated2(range2) {
  const flip = ({ value, basis }) => ({ value: -value, basis });
  return { ...range2, min: flip(range2.max), max: flip(range2.min), congruence: negation(range2.congruence) };
}
function from(range2, limit) {
  const flipped = upTo(negated2(range2), { value: -limit.value, basis: limit.basis });
  return flipped && negated2(flipped);
}
function fitsIn({ min, max }, type) {
  return min.value >= minOf(type) && max.value <= maxOf(type);
}
function convertedTo(range2, type, int) {
  if (fitsIn(range2, type)) return range2;
  const any = anyValueOf(type, int);
  return type.rank === "bool" ? any : { ...any, congruence: wrapped(range2.congruence, type.bits), isSparse: range2.isSparse };
}
function resultIn(range2, type, int) {
  if (!type.signed) return convertedTo(range2, type, int);
  const capped = upTo(range2, { value: maxOf(type), basis: ASSUMED });
  return (capped && from(capped, { value: minOf(type), basis: ASSUMED })) ?? anyValueOf(type, int);
}
function atCorners(a, b, congruence, operate2) {
  const cap = isExact(a) || isExact(b) ? SHOWN : NARROW;
  const corners = [a.min, a.max].flatMap(
    (x) => [b.min, b.max].map((y) => ({ value: operate2(x.value, y.value), basis: Math.min(x.basis, y.basis, cap) }))
  );
  const [min, max] = [false, true].map((isMax) => corners.reduce((best, each) => outer(best, each, isMax)));
  return { min, max, congruence, isSparse: a.isSparse || b.isSparse };
}
var LARGEST_STRIDE = 1n << 64n;
function masked(value, mask) {
  const [own2, masks] = [lowestPower(value.congruence, LARGEST_STRIDE), lowestPower(congruent(mask), LARGEST_STRIDE)];
  const congruence = congruent(0n, own2 > masks ? own2 : masks);
  const isNatural = value.min.value >= 0n;
  if (mask < 0n)
    return between(
      isNatural ? 0n : value.min.value + mask,
      value.max.value < 0n ? 0n : value.max.value,
      ASSUMED,
      congruence
    );
  const isLowBits = (mask & mask + 1n) === 0n;
  if (isNatural && value.max.value <= mask && isLowBits) return value;
  if (isNatural && value.max.value < mask) {
    const possible = mask & (1n << BigInt(value.max.value.toString(2).length)) - 1n;
    const max = possible < value.max.value ? possible : value.max.value;
    return between(0n, max, possible === max ? value.max.basis : ASSUMED, congruence);
  }
  const span = value.max.value >= 0n && value.max.value < mask ? 0n : value.max.value - value.min.value;
  const reached = mask >= 0xffn ? NARROW : SHOWN;
  const basis = span >= mask && !value.isSparse ? reached : ASSUMED;
  return upTo(between(0n, mask, basis, congruence), { value: mask, basis });
}
function remainderOf(value, divisor) {
  if (divisor.min.value < 0n || divisor.max.value === 0n) return void 0;
  const largest = divisor.max.value - 1n;
  if (value.min.value >= 0n && value.max.value < divisor.min.value) return value;
  const isCovered = isExact(divisor) && value.max.value - value.min.value >= largest && !value.isSparse;
  const congruence = isExact(divisor) ? sum(value.congruence, congruent(0n, divisor.max.value)) : ANY_NUMBER;
  const limit = {
    value: value.max.value >= 0n && value.max.value < largest ? value.max.value : largest,
    basis: isCovered ? SHOWN : ASSUMED
  };
  const whole = between(-largest, largest + 1n, ASSUMED, congruence);
  const capped = upTo(whole, limit);
  return capped && value.min.value >= 0n ? from(capped, { value: 0n, basis: limit.basis }) : capped;
}
function bitsCombined(operator, a, b) {
  if (operator === "&" && (isExact(a) || isExact(b)))
    return isExact(b) ? masked(a, b.min.value) : masked(b, a.min.value);
  const naturals = [a, b].filter(({ min }) => min.value >= 0n).map(({ max: max2 }) => max2.value);
  const [x, y = x] = naturals;
  if (x === void 0 || y === void 0) return void 0;
  if (operator === "&") return between(0n, x < y ? x : y, ASSUMED);
  if (naturals.length < 2) return void 0;
  const allSet = (1n << BigInt((x | y).toString(2).length)) - 1n;
  const max = x + y < allSet ? x + y : allSet;
  return between(0n, max, max === (x | y) ? Math.min(a.max.basis, b.max.basis, NARROW) : ASSUMED);
}
function operate(operator, a, b, bits) {
  switch (operator) {
    case "+": {
      const total = atCorners(a, b, sum(a.congruence, b.congruence), (x, y) => x + y);
      const isOffset = [a, b].some((operand) => isExact(operand) && operand.min.value !== 0n);
      return isOffset ? mapBases(total, (basis) => basis === NARROW ? ASSUMED : basis) : total;
    }
    case "-":
      return operate("+", a, negated2(b), bits);
    case "*":
      return atCorners(a, b, product(a.congruence, b.congruence), (x, y) => x * y);
    case "/":
      return b.min.value > 0n ? atCorners(a, b, ANY_NUMBER, (x, y) => x / y) : void 0;
    case "%":
      return remainderOf(a, b);
    case "<<":
    case ">>": {
      const valid = upTo(b, { value: BigInt(bits - 1), basis: ASSUMED });
      const count = valid && from(valid, { value: 0n, basis: ASSUMED });
      if (!count) return void 0;
      if (operator === ">>") return atCorners(a, count, ANY_NUMBER, (x, y) => x >> y);
      const factor = congruent(
        isExact(count) ? 1n << count.min.value : 0n,
        isExact(count) ? 0n : 1n << count.min.value
      );
      const shifted = atCorners(a, count, product(a.congruence, factor), (x, y) => x << y);
      return isExact(count) ? shifted : { ...shifted, isSparse: true };
    }
    default:
      return ["&", "|", "^"].includes(operator) ? bitsCombined(operator, a, b) : void 0;
  }
}

// engine/semantics/flow/origins.ts
var MAX_STEPS = 24;
function startAt(node, type, isAddress) {
  return { node, type, isAddress, conversions: [], steps: [], offsets: [], isDisplaced: false };
}
function converted(origin, conversion) {
  const steps = conversion.isExplicit ? [...origin.steps, conversionStep(conversion)] : origin.steps;
  return { ...origin, conversions: [...origin.conversions, conversion], steps };
}
function moved2(origin, offsets, analysis) {
  const isDisplaced = origin.conversions.some(({ from: from2, to }) => !areTwins(from2, to, analysis));
  return { ...origin, offsets: [...origin.offsets, ...offsets], isDisplaced };
}
function handedOver(value, to, step2, analysis) {
  const from2 = valueTypeOf(value, analysis);
  const origin = originOf(value, analysis);
  const result = sameType(from2, to) ? origin : converted(origin, { node: value, from: from2, to, isExplicit: false });
  return { ...result, steps: [...result.steps, step2] };
}
function pointerAmong(a, b, analysis) {
  const pointers = [a, b].filter((operand) => valueTypeOf(operand, analysis).kind === "pointer");
  return pointers.length === 1 ? pointers[0] : void 0;
}
function boundTo(name, analysis) {
  const local = analysis.isCxx ? localNamed(name, analysis) : void 0;
  const isReference = local && typeOfEntity(local.entity, analysis).kind === "reference";
  const value = isReference ? [...local.stores.values()][0]?.value : void 0;
  return value && sameType(typeOf(value, analysis), typeOf(name, analysis)) ? value : void 0;
}
var originOfAddress = memoised((object, analysis) => {
  const node = withoutParentheses(object);
  const type = typeOf(node, analysis);
  const cast = isCastForm(node) ? castOf(node, analysis) : void 0;
  if (cast?.type.kind === "reference") {
    const from2 = pointerTo(typeOf(cast.operand, analysis));
    const origin2 = originOfAddress(cast.operand, analysis);
    return origin2 && converted(origin2, { node, from: from2, to: pointerTo(type), isExplicit: true });
  }
  const referent = boundTo(node, analysis);
  if (referent) return originOfAddress(referent, analysis);
  const isElement = node.type === "subscript_expression";
  const isPointee = isElement || node.type === "pointer_expression" && operatorOf(node) === "*";
  const pointer = isPointee ? pointerAmong(node.child("argument"), indexOf(node), analysis) : void 0;
  if (!pointer) return startAt(node, pointerTo(type), true);
  const index = isElement ? indexOf(node) : void 0;
  const origin = originOf(pointer, analysis);
  return !index || integerOf(index, analysis) === 0n ? origin : moved2(origin, [index], analysis);
}, void 0);
function holdingAt(use, analysis) {
  const local = localNamed(use, analysis);
  if (!local) return constantHolding(use, analysis);
  const isPointer = valueTypeOf(use, analysis).kind === "pointer";
  const stores = new Set(storesReaching(use, local, analysis));
  const [fresh, moves] = [[], []];
  for (const store of stores) {
    if (store.operator === "=") {
      if (!isPointer || !store.value || integerOf(store.value, analysis) !== 0n) fresh.push(store);
      continue;
    }
    const earlier = isPointer && stores.size < MAX_STEPS ? storesReaching(store.name, local, analysis) : void 0;
    if (!earlier) return void 0;
    moves.push(store);
    for (const each of earlier) stores.add(each);
  }
  return fresh.length > 0 ? { fresh, moves } : void 0;
}
function constantHolding(use, analysis) {
  const entity = referentOf(use, analysis)?.entity;
  const binding = entity?.kind === "variable" ? entity.bindings.find(initializerOf) : void 0;
  const type = typeOf(use, analysis);
  if (!binding || !type.isConst || type.isVolatile || storageOf(binding, analysis) !== "static") return void 0;
  return {
    fresh: [{ name: binding.nameNode, operator: "=", value: soleInitializer(initializerOf(binding)) }],
    moves: []
  };
}
function throughVariable(name, analysis) {
  const holding = holdingAt(name, analysis);
  const [store, ...others] = holding?.fresh ?? [];
  if (!holding || !store?.value || others.length > 0 || boundTo(name, analysis)) return void 0;
  const origin = handedOver(store.value, valueTypeOf(name, analysis), storeStep(store.name), analysis);
  if (origin.steps.length > MAX_STEPS) return void 0;
  const offsets = holding.moves.map((move) => move.value ?? move.name);
  return offsets.length > 0 ? moved2(origin, offsets, analysis) : origin;
}
function passedOn(node) {
  if (isStatementExpression(node)) return resultOfStatements(node);
  return node.type === "comma_expression" ? node.child("right") : void 0;
}
function assignedBy(node) {
  return node.type === "assignment_expression" && operatorOf(node) === "=" ? node.child("right") : void 0;
}
function trace(node, analysis) {
  const type = typeOf(node, analysis);
  const cast = isCastForm(node) ? castOf(node, analysis) : void 0;
  if (cast?.style === "dynamic_cast") return void 0;
  if (type.kind === "array" || cast?.type.kind === "reference") return originOfAddress(node, analysis);
  if (cast) {
    const from2 = valueTypeOf(cast.operand, analysis);
    return converted(originOf(cast.operand, analysis), { node, from: from2, to: type, isExplicit: true });
  }
  if (isName(node)) return throughVariable(node, analysis);
  const assigned = assignedBy(node);
  if (assigned) return handedOver(assigned, type, storeStep(node.child("left") ?? node), analysis);
  const operand = passedOn(node) ?? node.child("argument");
  if (operand && passedOn(node)) return originOf(operand, analysis);
  if (operand && node.type === "pointer_expression" && operatorOf(node) === "&")
    return originOfAddress(operand, analysis);
  if (type.kind !== "pointer") return void 0;
  if (operand && node.type === "update_expression") return moved2(originOf(operand, analysis), [operand], analysis);
  const [left, right] = [node.child("left"), node.child("right")];
  const pointer = node.type === "binary_expression" ? pointerAmong(left, right, analysis) : void 0;
  const offset = pointer === left ? right : left;
  return pointer && offset && moved2(originOf(pointer, analysis), [offset], analysis);
}
var traced = memoisedByNode(
  (node, analysis) => trace(node, analysis) ?? startAt(node, valueTypeOf(node, analysis), false),
  void 0
);
function originOf(expression, analysis) {
  const node = withoutParentheses(expression);
  return traced(node, analysis) ?? startAt(node, UNKNOWN, false);
}

// engine/match/facts/source-text.ts
var MAX_LENGTH = 48;
function sourceTextOf(node) {
  let text = "";
  for (let at = node.first; at <= node.last && text.length <= MAX_LENGTH; at++) {
    const token = node.tree.tokens[at];
    text += (token?.spaceBefore && text !== "" ? " " : "") + (token?.text ?? "");
  }
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH - 1)}\u2026` : text;
}

// engine/match/facts/flow-facts.ts
function shown({ value, basis }) {
  return basis >= ON_ONE_WAY ? value : null;
}
function known({ value, basis }) {
  return basis >= NARROW ? value : null;
}
var RANGE = {
  doc: "The values that an integer expression can have.",
  show: ({ min, max }) => min.value === max.value ? `${min.value}` : `${min.value} to ${max.value}`,
  facts: {
    min: { type: "int", doc: "It is never less.", get: ({ min }) => min.value },
    max: { type: "int", doc: "It is never greater.", get: ({ max }) => max.value },
    shownMin: {
      type: "int",
      doc: "`min` if the code shows that it gets there; else null.",
      get: ({ min }) => shown(min)
    },
    shownMax: {
      type: "int",
      doc: "`max` if the code shows that it gets there; else null.",
      get: ({ max }) => shown(max)
    },
    knownMin: {
      type: "int",
      doc: "Like `shownMin`, but the limit of a type narrower than `int` counts too.",
      get: ({ min }) => known(min)
    },
    knownMax: {
      type: "int",
      doc: "Like `shownMax`, but the limit of a type narrower than `int` counts too.",
      get: ({ max }) => known(max)
    }
  }
};
var ORIGIN = {
  doc: "Where a value was made, and what happened to it on the way here.",
  show: ({ node }) => sourceTextOf(node),
  facts: {
    node: { type: "node", doc: "The expression where the trail ends.", get: ({ node }) => node },
    type: { type: "type", doc: "The type of the value there.", get: ({ type }) => type },
    object: {
      type: "node",
      doc: "The object whose address the value is, if the trail ends at `&` or an array; else null.",
      get: ({ node, isAddress }) => isAddress ? node : null
    },
    conversions: { type: "conversion[]", doc: "From there to here, in order.", get: ({ conversions }) => conversions },
    steps: { type: "step[]", doc: "The way from there to here.", get: ({ steps }) => steps },
    offsets: {
      type: "node[]",
      doc: "What was added to it or taken from it on the way: an index, an operand of `+` or `-`, or the name before `++`.",
      get: ({ offsets }) => offsets
    },
    isDisplaced: {
      type: "bool",
      doc: "Whether an offset was added to it after a conversion to another type, as `container_of` does.",
      get: ({ isDisplaced }) => isDisplaced
    },
    isCallbackArgument: {
      type: "bool",
      doc: "Whether it came as the `void *` that a call passed along with this function.",
      get: ({ isCallbackArgument }) => isCallbackArgument === true
    }
  }
};
var CONVERSION = {
  doc: "A cast or an implicit conversion.",
  show: ({ from: from2, to }) => `${spell(from2)} to ${spell(to)}`,
  facts: {
    node: { type: "node", doc: "The cast, or the expression that is implicitly converted.", get: ({ node }) => node },
    from: { type: "type", doc: "The type before.", get: ({ from: from2 }) => from2 },
    to: { type: "type", doc: "The type after.", get: ({ to }) => to },
    isExplicit: { type: "bool", doc: "Whether it is a cast.", get: ({ isExplicit }) => isExplicit },
    operand: {
      type: "node",
      doc: "The expression that is converted.",
      get: ({ node, isExplicit }, analysis) => isExplicit ? castOf(node, analysis)?.operand : node
    },
    origin: {
      type: "origin",
      doc: "Where the value was made, within its function. A cast is the last of its `conversions`.",
      get: ({ node }, analysis) => originOf(node, analysis)
    },
    accesses: {
      type: "access[]",
      doc: "The reads and writes through the resulting pointer or reference: at once, by way of local variables, or in a function of the translation unit that it is passed to. Another conversion in its own function ends the trail.",
      get: accessesAfter
    },
    methodCalls: {
      type: "access[]",
      doc: "Like `accesses`, the calls of member functions on the object.",
      get: methodCallsAfter
    }
  }
};
var ACCESS = {
  doc: "A read or write of an object, or a call of one of its member functions, which is neither.",
  show: ({ node }) => sourceTextOf(node),
  facts: {
    node: { type: "node", doc: "The innermost member or element that is read or written.", get: ({ node }) => node },
    type: { type: "type", doc: "Its type, with qualifiers.", get: ({ node }, analysis) => typeOf(node, analysis) },
    through: { type: "type", doc: "The type of the whole object that it is a part of.", get: ({ through }) => through },
    isRead: { type: "bool", doc: "Whether it is read.", get: ({ isRead }) => isRead },
    isWrite: { type: "bool", doc: "Whether it is written.", get: ({ isWrite }) => isWrite },
    dereference: {
      type: "node",
      doc: "The `*p`, `p[i]` or `p->m`, or the use of a reference.",
      get: ({ whole }) => whole
    },
    steps: { type: "step[]", doc: "The way from the conversion to here.", get: ({ steps }) => steps },
    variables: {
      type: "symbol[]",
      doc: "The variables that the pointer passed through.",
      get: ({ variables }) => variables
    },
    argument: {
      type: "node",
      doc: "The argument by which the pointer entered the function that makes the access; else null.",
      get: ({ argument }) => argument ?? null
    },
    isBehind: {
      type: "bool",
      doc: "Whether the pointer was stepped backwards after the conversion, as to a header that lies before the data.",
      get: ({ isBehind }) => isBehind === true
    },
    isRecast: {
      type: "bool",
      doc: "Whether the function that it was passed to converted it again.",
      get: ({ isRecast }) => isRecast === true
    },
    isDisplaced: {
      type: "bool",
      doc: "Whether that function added an offset to the pointer and then converted it.",
      get: ({ isDisplaced }) => isDisplaced === true
    }
  }
};
function elementHolding(part) {
  let node = part;
  while (node.parent && !/^(initializer_list|initializer_pair|\w+_declarator|\w*declaration)$/.test(node.parent.type)) {
    node = node.parent;
  }
  return node;
}
var DEPENDENCY = {
  doc: "Something that an expression needs from the linker or at run time.",
  show: ({ node }) => sourceTextOf(node),
  facts: {
    kind: {
      type: "text",
      doc: "`call`; `read`; `const-read` of a `const` object with a constant initializer; `constexpr-read`; `static-address`; `automatic-address`; `narrowed-address`; the value of a `compound-literal`; a `side-effect`. Unknown for the parts that were not understood.",
      get: ({ kind }) => kind
    },
    node: { type: "node", doc: "The part of the expression.", get: ({ node }) => node },
    element: {
      type: "node",
      doc: "The element of an initializer that holds it.",
      get: ({ node }) => elementHolding(node)
    },
    symbol: {
      type: "symbol",
      doc: "The variable or function concerned; null if it has no name.",
      get: ({ kind, entity }) => entity ?? (kind && null)
    }
  }
};
var STEP = {
  doc: "One place on the way that a value takes.",
  show: ({ message }) => message,
  facts: {
    node: { type: "node", doc: "The place.", get: ({ node }) => node },
    message: { type: "text", doc: "What happens there.", get: ({ message }) => message }
  }
};
var GUARD = {
  doc: "A test that was passed. `&&`, `||` and `!` are taken apart, and assertions count.",
  show: ({ node }) => sourceTextOf(node),
  facts: {
    node: { type: "node", doc: "The condition, or the value of a `switch`.", get: ({ node }) => node },
    holds: { type: "bool", doc: "How it came out; null for a `switch`.", get: ({ holds: holds2 }) => holds2 ?? null }
  }
};
var FORMAT = {
  doc: "A conversion of a `printf` format, with its argument. It prints as it is written.",
  show: ({ text }) => text,
  facts: {
    argument: { type: "node", doc: "The argument that it reads.", get: ({ node }) => node },
    letter: { type: "text", doc: "Such as `x`; `*` for a width or precision.", get: ({ letter }) => letter },
    lengthModifier: {
      type: "text",
      doc: "Such as `ll`; empty if it has none.",
      get: ({ lengthModifier }) => lengthModifier
    },
    expected: {
      type: "type",
      doc: "The type that it reads, after the default promotions.",
      get: ({ expected }) => expected
    }
  }
};

// engine/semantics/layout-rows.ts
var MOST_ROWS = 4096;
function layoutRowsOf(type, target) {
  const size = sizeOf(type, target);
  if (size === void 0) return void 0;
  const walk = new Walk(target);
  walk.object(type.kind === "reference" ? type.referent : type, "", 0);
  walk.padTo(size * 8);
  return walk.isTooLong ? void 0 : walk.rows;
}
function hasTable(type) {
  const body = type.kind === "record" ? type.definition.body() : void 0;
  return body !== void 0 && (body.hasVirtualFunctions || body.bases.some((base) => hasTable(base.type)));
}
var Walk = class {
  constructor(target) {
    this.target = target;
  }
  target;
  rows = [];
  end = 0;
  /** Empty structs give no rows, but take time too. */
  steps = 0;
  get isTooLong() {
    return this.rows.length > MOST_ROWS || this.steps > 4 * MOST_ROWS;
  }
  object(type, name, bitOffset) {
    this.steps++;
    if (this.isTooLong) return;
    const bitSize = (sizeOf(type, this.target) ?? 0) * 8;
    if (type.kind === "record") this.record(type, name && `${name}.`, bitOffset);
    else if (type.kind === "array" && bitSize > 0 && innermostElement2(type).kind === "record") {
      this.records(type, name, bitOffset, bitSize);
    } else this.add({ name, type: spell(type), bitOffset, bitSize, isPadding: false });
  }
  padTo(bitOffset) {
    if (bitOffset <= this.end) return;
    this.rows.push({ name: "", type: "", bitOffset: this.end, bitSize: bitOffset - this.end, isPadding: true });
    this.end = bitOffset;
  }
  add(row) {
    this.padTo(row.bitOffset);
    this.rows.push(row);
    this.end = Math.max(this.end, row.bitOffset + row.bitSize);
  }
  /** The first element is opened, and one row stands for the others. */
  records({ element, length }, name, start, bitSize) {
    const count = length;
    const stride = bitSize / count;
    this.object(element, `${name}[0]`, start);
    if (count === 1) return;
    const rest = `${name}[${count === 2 ? 1 : `1..${count - 1}`}]`;
    this.add({
      name: rest,
      type: spell(element),
      bitOffset: start + stride,
      bitSize: bitSize - stride,
      isPadding: false
    });
  }
  record(type, prefix, start) {
    const { bases = [], fields = [] } = layoutOf(type.definition, this.target) ?? {};
    if (hasTable(type) && !bases.some((base) => hasTable(base.type))) {
      const bitSize = this.target.scalars.pointer.size * 8;
      this.add({ name: `${prefix}(vtable)`, type: "void *", bitOffset: start, bitSize, isPadding: false });
    }
    for (const { type: base, offset } of bases.toSorted((a, b) => a.offset - b.offset)) {
      this.steps++;
      if (base.kind === "record" && !this.isTooLong) this.record(base, `${prefix}${spell(base)}::`, start + offset * 8);
    }
    const isUnion = type.definition.keyword === "union";
    if (isUnion) this.padTo(start);
    let furthest = this.end;
    for (const { field, bitOffset } of fields) {
      if (isUnion) this.end = start;
      this.field(field, prefix, start + bitOffset);
      furthest = Math.max(furthest, this.end);
    }
    this.end = furthest;
  }
  field({ name, type, bitWidth }, prefix, bitOffset) {
    const path = prefix + (name ?? "(unnamed)");
    if (typeof bitWidth === "number") {
      const row = { name: path, type: `${spell(type)} : ${bitWidth}`, bitOffset, bitSize: bitWidth };
      if (bitWidth > 0) this.add({ ...row, isPadding: false, isBitField: true });
    } else if (name === void 0 && type.kind === "record") this.record(type, prefix, bitOffset);
    else if (type.kind === "reference") this.object({ kind: "pointer", pointee: type.referent }, path, bitOffset);
    else this.object(type, path, bitOffset);
  }
};

// engine/match/location.ts
function spanOf({ file, start, end }) {
  return file.span(start, end);
}
function descendsFrom(token, level) {
  let expansion = token.expansion;
  while (expansion && expansion !== level) expansion = expansion.name.expansion;
  return expansion === level;
}
function lift(token, level) {
  const closes = [];
  let name = token;
  while (name.expansion !== level) {
    if (!name.expansion) return void 0;
    if (name.expansion.close !== name.expansion.name) closes.push(name.expansion.close);
    name = name.expansion.name;
  }
  let { start, end } = name;
  for (const close of closes) {
    if (close.expansion !== level && close.expansion && descendsFrom(token, close.expansion)) continue;
    const extent2 = lift(close, level);
    if (extent2?.file !== name.file) continue;
    start = Math.min(start, extent2.start);
    end = Math.max(end, extent2.end);
  }
  return { file: name.file, start, end };
}
function extentAt(tokens, level) {
  const extents = tokens.flatMap((token) => lift(token, level) ?? []);
  return extents.reduce(
    (whole, { file, start, end }) => file === whole.file ? { file, start: Math.min(whole.start, start), end: Math.max(whole.end, end) } : whole
  );
}
function commonLevel(tokens) {
  for (let level = tokens[0]?.expansion; level; level = level.name.expansion) {
    const candidate = level;
    if (level.macro.inProject && tokens.every((token) => descendsFrom(token, candidate))) return level;
  }
  return void 0;
}
function definitionNotes(tokens) {
  const seen = /* @__PURE__ */ new Set();
  const names = /* @__PURE__ */ new Set();
  for (const token of tokens) {
    for (let use = token.expansion; use && !seen.has(use); use = use.name.expansion) {
      seen.add(use);
      if (use.macro.inProject) names.add(use.macro.name);
    }
  }
  return [...names].map((name) => ({ span: spanOf(name), message: `\`${name.text}\` is defined here` }));
}
function locate(all2, { first, last }, atUse) {
  const tokens = all2.slice(first, last + 1);
  if (!tokens[0]) return void 0;
  const use = spanOf(extentAt(tokens, void 0));
  const level = atUse ? void 0 : commonLevel(tokens);
  if (!level) return { span: use, level, use, macroNotes: definitionNotes(tokens) };
  const macroNotes = [{ span: use, message: `\`${level.macro.name.text}\` is expanded here` }];
  return { span: spanOf(extentAt(tokens, level)), level, use, macroNotes };
}
function plainExtent(all2, { first, last }, level) {
  const tokens = all2.slice(first, last + 1);
  const extents = [];
  for (const token of tokens) {
    const extent2 = lift(token, level);
    if (!extent2 || extents[0] && extent2.file !== extents[0].file) return void 0;
    extents.push(extent2);
  }
  const [head] = extents.sort((a, b) => a.start - b.start || b.end - a.end);
  if (!head) return void 0;
  const { file, start } = head;
  let { end } = head;
  for (const extent2 of extents) {
    if (extent2.start > end && !isBlank(file.text.slice(end, extent2.start))) return void 0;
    end = Math.max(end, extent2.end);
  }
  const whole = { file, start, end };
  const isPasted = tokens.some(
    (token) => token.expansion === level && file.text.slice(token.start, token.end) !== token.text
  );
  const isShared = [all2[first - 1], all2[last + 1]].some(
    (neighbour) => neighbour && intrudes(lift(neighbour, level), whole)
  );
  return isPasted || isShared ? void 0 : whole;
}
function isBlank(text) {
  return text.replace(/\/\*[^]*?\*\/|\/\/[^\r\n]*|\\(?=[\r\n])/g, "").trim() === "";
}
function intrudes(other, { file, start, end }) {
  if (other?.file !== file || other.end <= start || other.start >= end) return false;
  return other.start >= start || other.end <= end;
}

// engine/match/layout-table.ts
function layoutTableOf(type, analysis) {
  const { target } = analysis;
  const [size, align, rows] = [sizeOf(type, target), alignOf(type, target), layoutRowsOf(type, target)];
  if (size === void 0 || align === void 0 || !rows) return void 0;
  const typeName = spell(amended(withoutQualifiers(type), { aliases: type.aliases, space: void 0 }));
  return { label: target.name, typeName, size, align, span: declarationSpan(type, analysis), rows };
}
function definitionOf(type) {
  const element = innermostElement2(type);
  return element.kind === "record" ? specifierOf(element.definition) : void 0;
}
function declarationSpan(type, { unit }) {
  const specifier = definitionOf(type);
  if (!specifier || unit.isSystemFile(specifier.tree.declaration.file)) return void 0;
  const { first, tree } = specifier;
  return locate(tree.tokens, { first, last: specifier.child("name")?.last ?? first }, true)?.span;
}
function membersOf({ rows }) {
  return rows.filter(({ isPadding }) => !isPadding);
}
function endOf({ bitOffset, bitSize }) {
  return bitOffset + bitSize;
}
function prefixOf(table, bytes) {
  if (bytes >= table.size) return table;
  const end = bytes * 8;
  const rows = table.rows.filter(({ bitOffset }) => bitOffset < end);
  if (rows.some((row) => !row.isPadding && endOf(row) > end)) return null;
  const cut = (row) => ({ ...row, bitSize: Math.min(row.bitSize, end - row.bitOffset) });
  return { ...table, size: bytes, rows: rows.map(cut) };
}
function shapeOf(table) {
  const members = membersOf(table);
  const overlaps = members.some((row, at) => at > 0 && row.bitOffset < endOf(members[at - 1]));
  const isCovered = (row) => members.some((other) => other !== row && other.bitOffset <= row.bitOffset && endOf(other) >= endOf(row));
  const places = members.map((row) => `${row.bitOffset}${overlaps && isCovered(row) ? "" : `+${row.bitSize}`}`);
  return `${table.size}: ${places.join(" ")}`;
}

// engine/match/facts/layout-facts.ts
var LAYOUT = {
  doc: "Where the members of a type lie on one target. It prints as the name of the type.",
  show: ({ typeName }) => typeName,
  facts: {
    label: { type: "text", doc: "The name of the target.", get: ({ label }) => label },
    size: { type: "int", doc: "In bytes.", get: ({ size }) => size },
    alignment: { type: "int", doc: "In bytes.", get: ({ align }) => align },
    rows: { type: "row[]", doc: "The members and the padding, in order.", get: ({ rows }) => rows },
    members: {
      type: "row[]",
      doc: "The innermost members. An array of structs gives those of its first element, and one row for the rest.",
      get: membersOf
    },
    holes: {
      type: "row[]",
      doc: "The padding that has a member after it.",
      get: ({ rows }) => rows.filter((row, at) => row.isPadding && rows[at + 1]?.bitOffset === endOf(row))
    },
    shape: {
      type: "text",
      doc: "The size, and the offset and size of each member, as text to compare. Names and types are no part of it.",
      get: shapeOf
    },
    upTo: {
      type: "layout",
      parameters: ["int"],
      doc: "That many bytes from its start; null if they end inside a member.",
      get: (table, _, bytes) => prefixOf(table, Number(bytes))
    }
  }
};
function place2({ bitOffset, isBitField }) {
  return isBitField || bitOffset % 8 !== 0 ? `bit ${bitOffset}` : String(bitOffset / 8);
}
function extent({ bitSize }) {
  const [count, unit] = bitSize % 8 === 0 ? [bitSize / 8, "byte"] : [bitSize, "bit"];
  return `${count} ${unit}${count === 1 ? "" : "s"}`;
}
var ROW = {
  doc: "A member or a stretch of padding in a layout. It prints with its offset: `` `x` at 4 ``, `3 bytes at 1`.",
  show: (row) => `${row.isPadding ? extent(row) : `\`${row.name || row.type}\``} at ${place2(row)}`,
  facts: {
    name: { type: "text", doc: "Dotted for a nested member; empty for padding.", get: ({ name }) => name },
    typeName: { type: "text", doc: "Its type as written; empty for padding.", get: ({ type }) => type },
    offset: { type: "int", doc: "In bytes, rounded down.", get: ({ bitOffset }) => Math.floor(bitOffset / 8) },
    size: { type: "int", doc: "In bytes, rounded down.", get: ({ bitSize }) => Math.floor(bitSize / 8) },
    bitOffset: { type: "int", doc: "In bits, in the order of allocation.", get: ({ bitOffset }) => bitOffset },
    bitSize: { type: "int", doc: "In bits.", get: ({ bitSize }) => bitSize },
    isPadding: { type: "bool", doc: "Whether it is padding.", get: ({ isPadding }) => isPadding },
    isBitField: { type: "bool", doc: "Whether it is a bit-field.", get: ({ isBitField }) => isBitField ?? false }
  }
};

// engine/semantics/opencl/api.ts
var API_FUNCTION = /^(?:\w*_)?(cl[A-Z]\w*)$/;
var HOST_VECTOR = /^cl_[a-z]+(2|3|4|8|16)$/;
function isHostVector(type) {
  return type.kind === "record" && (type.aliases ?? []).some((alias) => HOST_VECTOR.test(alias));
}
function classIn(namespace, type) {
  if (type.kind !== "record") return void 0;
  return specifierOf(type.definition)?.tree.declaration.namespace === namespace ? type.definition.name : void 0;
}
function isKernelHandle(type) {
  const pointee = pointeeOf(type);
  return classIn("cl", type) === "Kernel" || pointee.kind === "record" && pointee.definition.name === "_cl_kernel";
}
function memberInitializedBy(initializer, analysis) {
  const owner = pointeeOf(thisType(initializer, analysis));
  const name = initializer.children[0]?.text ?? "";
  return owner.kind === "record" ? lookUpInRecord(owner, name, "ordinary", analysis)?.entity : void 0;
}
function construction(type, list) {
  const name = classIn("cl", type);
  const isList = !list || list.type === "argument_list" || list.type === "initializer_list";
  return name && isList ? { name, operands: list?.children ?? [] } : void 0;
}
function callOf(call, analysis) {
  const callee = call.child("function");
  const name = calleeName(call) ?? "";
  const operands = argumentsOf(call);
  const inApi = API_FUNCTION.exec(name)?.[1];
  if (inApi) return { name: inApi, operands };
  if (!callee || !analysis.isCxx) return void 0;
  const object = callee.type === "field_expression" ? callee.child("argument") : void 0;
  const owner = object && classIn("cl", objectOf(callee, analysis));
  if (owner) return { name: `${owner}::${name}`, operands: [object, ...operands] };
  const made = /^make_(unique|shared)$/.test(name) ? templateArgumentsOf(callee)?.[0] : void 0;
  if (made ?? namesType(callee, analysis))
    return construction(writtenType(made ?? callee, analysis), call.child("arguments"));
  if (callee.text.replaceAll(" ", "") === `cl::${name}`) return { name, operands };
  const wrapper = classIn("cl", typeOf(callee, analysis));
  return wrapper ? { name: `${wrapper}::get`, operands: [callee] } : void 0;
}
function apiCallOf(node, analysis) {
  if (node.type === "call_expression") return callOf(node, analysis);
  if (!analysis.isCxx) return void 0;
  switch (node.type) {
    case "init_declarator": {
      const entity = entityOfDeclarator(node, analysis);
      return construction(entity ? typeOfEntity(entity, analysis) : UNKNOWN, node.child("value"));
    }
    case "field_initializer": {
      const member = memberInitializedBy(node, analysis);
      return construction(member ? typeOfEntity(member, analysis) : UNKNOWN, node.children[1]);
    }
    case "new_expression":
      return construction(pointeeOf(valueTypeOf(node, analysis)), node.child("arguments"));
    case "compound_literal_expression":
      return construction(typeOf(node, analysis), node.child("value"));
    default:
      return void 0;
  }
}

// engine/semantics/flow/sources.ts
var MAX_HOPS = 4;
var LOW_BITS = 0xffffn;
var MAX_SOURCES = 64;
var ARGUMENT_POSITIONS = [
  [/^(pthread_create|CreateThread|_beginthreadex|xTaskCreate\w*)$/, 3],
  [/^(thrd_create|_beginthread)$/, 2]
];
var hasBracedInitializer = memoised(({ tokens, isFunctionDefinition }, { isCxx: isCxx2 }) => {
  const opensList = ({ text }, at) => text === "{" && (tokens[at - 1]?.text === "=" || tokens[at + 1]?.text === ".");
  return isCxx2 || !isFunctionDefinition || tokens.some(opensList);
}, false);
function rootsMentioning(spellings, near, analysis, isWanted = () => true) {
  const { unit } = analysis;
  const inOrder = (find) => spellings.flatMap((forms) => forms.flatMap(find).sort((a, b) => unit.compare(a, b)));
  const paths = new Set(near.map(({ tree }) => tree.declaration.file.path));
  const declarations = /* @__PURE__ */ new Set([
    ...[...paths].flatMap((path) => inOrder((spelling) => unit.mentioning(spelling, path))),
    ...inOrder((spelling) => unit.mentioningAtEnd(spelling))
  ]);
  return [...declarations].filter((each) => isWanted(each, analysis)).map((each) => unit.treeOf(each).root);
}
function calledOrNot(name) {
  return [name, `${name}(`];
}
var namesIn = memoisedOnSyntax((root) => {
  const byName = /* @__PURE__ */ new Map();
  for (const name of [...root.descendants("identifier"), ...root.descendants("field_identifier")]) {
    if (name.field !== "declarator") append(byName, name.text, name);
  }
  return byName;
});
var elementsIn = memoised((root, analysis) => {
  const bySlot = /* @__PURE__ */ new Map();
  for (const element of root.descendants("initializer_list").flatMap(({ children }) => children)) {
    const value = element.type === "initializer_pair" ? element.child("value") : element;
    const slot = value && destinationOf(value, analysis)?.slot;
    if (value && slot && "name" in slot) append(bySlot, slot, value);
  }
  return bySlot;
}, /* @__PURE__ */ new Map());
function mentionsOf(entity, near, analysis, spellings = calledOrNot(entity.name)) {
  const roots = rootsMentioning([spellings], [near, ...entity.bindings.map(({ owner }) => owner)], analysis);
  const isAlike = (other) => other?.bindings[0]?.nameNode === entity.bindings[0]?.nameNode;
  return roots.flatMap((root) => namesIn(root).get(entity.name) ?? []).map(
    (name) => name.field === "field" || name.parent?.type === "qualified_identifier" ? name.parent ?? name : name
  ).filter((node) => node.parent?.type === "field_initializer" || isAlike(referentOf(node, analysis)?.entity));
}
function initializersOfMember(entity, near, analysis) {
  const specifier = entity.bindings[0]?.owner.parent?.parent;
  if (!specifier) return [];
  const { definition } = recordOfSpecifier(specifier, analysis);
  const field = definition.body()?.fields.find(({ name }) => name === entity.name);
  const typedefs = specifier.parent?.childrenIn("declarator").flatMap((each) => declaredName(each)?.text ?? []) ?? [];
  const roots = rootsMentioning(
    [entity.name, definition.name ?? "", ...typedefs].map(calledOrNot),
    [near, specifier],
    analysis,
    hasBracedInitializer
  );
  return roots.flatMap((root) => elementsIn(root, analysis).get(field) ?? []);
}
function isNull(value, analysis) {
  return integerOf(value, analysis) === 0n;
}
var storedByUse = memoised(() => /* @__PURE__ */ new Map(), /* @__PURE__ */ new Map());
function storedInto(entity, near, analysis) {
  const [binding] = entity.bindings;
  if (!binding) return void 0;
  const isMember = storageOf(binding, analysis) === "member";
  const values = entity.bindings.flatMap((each) => soleInitializer(initializerOf(each)) ?? []);
  if (isMember) values.push(...initializersOfMember(entity, near, analysis));
  for (const mention of mentionsOf(entity, near, analysis)) {
    const store = storeInto(mention);
    const initialized = mention.parent?.type === "field_initializer" ? soleInitializer(mention.parent.children[1]) : void 0;
    if (escapesAt(mention, analysis) || store && store.operator !== "=") return void 0;
    const value = initialized ?? store?.value;
    if (value) values.push(value);
  }
  const type = typeOfEntity(entity, analysis);
  return values.filter((value) => !isNull(value, analysis)).map((value) => handedOver(value, type, storeStep(userOf(value) ?? value, binding.nameNode), analysis));
}
function isVoidPointer(type) {
  return type?.kind === "pointer" && type.pointee.kind === "void";
}
function isFunctionPointer(type) {
  return type.kind === "pointer" && type.pointee.kind === "function";
}
function argumentBeside(callback, call, isOnlyPointer, analysis) {
  const given = argumentsOf(call);
  const position = ARGUMENT_POSITIONS.find(([names]) => names.test(calleeName(call) ?? ""))?.[1];
  if (position !== void 0) return given[position];
  const isUntyped = (argument) => {
    const wanted = destinationOf(argument, analysis)?.type;
    return isVoidPointer(wanted?.kind === "unknown" ? valueTypeOf(argument, analysis) : wanted);
  };
  const at = given.findIndex((argument) => argument.contains(callback));
  const next = given.slice(at + 1).find((argument) => isUntyped(argument) || isFunctionPointer(valueTypeOf(argument, analysis)));
  if (next && !isFunctionPointer(valueTypeOf(next, analysis))) return next;
  const untyped = given.filter(isUntyped);
  return isOnlyPointer && !next && untyped.length === 1 ? untyped[0] : void 0;
}
function callPassing(mention, analysis) {
  const user = userOf(mention);
  if (user && (castAround(mention, analysis) || ["&", "+"].includes(operatorOf(user))))
    return callPassing(user, analysis);
  return user?.type === "call_expression" && !user.child("function")?.contains(mention) ? user : void 0;
}
var handedToCallback = memoised((parameter, analysis) => {
  const callback = localOfEntity(parameter, analysis)?.function;
  const declarator = callback?.child("declarator");
  const untyped = parametersOf(declarator).filter((each) => isVoidPointer(typeOfDescriptor(each, analysis)));
  if (!callback || !declarator || untyped.at(-1) !== parameter.bindings[0]?.owner) return void 0;
  const name = declaredName(declarator);
  const entity = name && (referentOf(name, analysis)?.entity ?? entityOfDeclarator(declarator, analysis));
  const mentions = callback.type === "lambda_expression" ? [callback] : entity && mentionsOf(entity, declarator, analysis, [entity.name]);
  return mentions?.flatMap((mention) => {
    const call = callPassing(mention, analysis);
    const argument = call && argumentBeside(mention, call, untyped.length === 1, analysis);
    if (!argument || isNull(argument, analysis) && valueTypeOf(argument, analysis).kind !== "unknown") return [];
    const step2 = argumentStep(argument, entity?.name ?? calleeName(call) ?? "");
    return [{ ...handedOver(argument, pointerTo(VOID), step2, analysis), isCallbackArgument: true }];
  });
}, void 0);
function earlierOrigins(end, analysis) {
  const entity = referentOf(end, analysis)?.entity;
  if (entity?.kind !== "variable") return void 0;
  const local = localNamed(end, analysis);
  if (!local) {
    return recallFrom(
      storedByUse(entity, analysis),
      end.tree.declaration.file,
      () => storedInto(entity, end, analysis)
    );
  }
  const holding = holdingAt(end, analysis);
  if (!holding || holding.moves.length > 0) return void 0;
  if (holding.fresh.length === 1 && holding.fresh[0] === local.entry) {
    return isVoidPointer(valueTypeOf(end, analysis)) ? handedToCallback(entity, analysis) : void 0;
  }
  const values = holding.fresh.filter(({ value }) => !value || !isNull(value, analysis));
  const origins = values.flatMap(
    ({ name, value }) => value ? [handedOver(value, valueTypeOf(end, analysis), storeStep(name), analysis)] : []
  );
  return origins.length === values.length ? origins : void 0;
}
function adjustedOperand(node, analysis) {
  const right = node.type === "binary_expression" ? node.child("right") : void 0;
  const amount = right && integerOf(right, analysis);
  if (amount === void 0) return void 0;
  const keepsHighBits = operatorOf(node) === "&" && (amount < 0n || amount > LOW_BITS);
  const isSmallStep = ["+", "-", "|"].includes(operatorOf(node)) && amount >= 0n && amount <= LOW_BITS;
  return keepsHighBits || isSmallStep ? node.child("left") : void 0;
}
function behindOperator(node, passed, analysis) {
  const behind = (operand2) => extend(originOf(operand2, analysis), /* @__PURE__ */ new Set([...passed, node]), analysis);
  if (node.type === "conditional_expression") {
    const sides = [node.child("consequence") ?? node.child("condition"), node.child("alternative")];
    return sides.flatMap((side) => side && !isNull(side, analysis) ? behind(side) : []);
  }
  const operand = adjustedOperand(node, analysis);
  const sources = operand ? behind(operand) : [];
  return sources.every(({ type }) => type.kind === "pointer") ? sources.map((each) => ({ ...each, isDisplaced: true })) : [];
}
function behindVariable(entity, node, passed, analysis) {
  const earlier = passed.has(entity) ? void 0 : earlierOrigins(node, analysis);
  if (!earlier || earlier.length > MAX_SOURCES) return [];
  return earlier.flatMap((each) => extend(each, /* @__PURE__ */ new Set([...passed, entity]), analysis));
}
function extend(origin, passed, analysis) {
  const { node, isAddress } = origin;
  if (isAddress) return [origin];
  const entity = referentOf(node, analysis)?.entity;
  if (entity && passed.has(entity) && !localNamed(node, analysis)) return [];
  if (passed.size >= MAX_HOPS || passed.has(node)) return [origin];
  const sources = entity ? behindVariable(entity, node, passed, analysis) : behindOperator(node, passed, analysis);
  if (sources.length === 0) return [origin];
  return sources.map((source) => ({
    ...source,
    conversions: [...source.conversions, ...origin.conversions],
    steps: [...source.steps, ...origin.steps],
    offsets: [...source.offsets, ...origin.offsets],
    isDisplaced: source.isDisplaced || origin.isDisplaced,
    isCallbackArgument: source.isCallbackArgument || origin.isCallbackArgument
  }));
}
var sourcesOf = memoised(
  (node, analysis) => extend(originOf(node, analysis), /* @__PURE__ */ new Set(), analysis),
  []
);

// engine/semantics/flow/callers.ts
function positionOf2({ entity, function: definition }) {
  return parametersOf(definition.child("declarator")).findIndex((each) => each === entity.bindings[0]?.owner);
}
function parameterPosition(name, analysis) {
  const local = localNamed(name, analysis);
  return local?.entry && local.stores.size === 0 ? positionOf2(local) : void 0;
}
function isChosenByParameter(use, analysis) {
  const testsParameter = (node) => {
    const test = node.type === "if_statement" || node.type === "switch_statement" ? node.child("condition") : void 0;
    if (!test || test.contains(use)) return false;
    return test.descendants("identifier").some((name) => localNamed(name, analysis)?.entry !== void 0);
  };
  return enclosing(use, testsParameter) !== void 0;
}
function argumentsFor(use, parameter, analysis) {
  const declarator = parameter.function.child("declarator");
  const name = declaredName(declarator);
  if (!declarator || !name) return void 0;
  const entity = referentOf(name, analysis)?.entity ?? entityOfDeclarator(declarator, analysis);
  if (!entity || functionDefinition(entity, analysis) !== parameter.function) return void 0;
  if (!isDeclaredWith(entity, "static") && isChosenByParameter(use, analysis)) return void 0;
  const given = mentionsOf(entity, declarator, analysis).filter((mention) => !declarator.contains(mention)).map((mention) => {
    const call = userOf(mention);
    const isCalled = call?.type === "call_expression" && call.child("function")?.contains(mention);
    return isCalled ? argumentsOf(call)[positionOf2(parameter)] : void 0;
  });
  return given.length > 0 && given.every((each) => each !== void 0) ? given : void 0;
}

// engine/semantics/flow/counters.ts
function countStored({ name, operator, value }, analysis) {
  const amount = operator === "++" ? 1 : value && countAt(value, analysis);
  if (operator === "=" || amount === void 0) return amount;
  const before = operator === "++" || operator === "+" ? countAt(name, analysis) : void 0;
  return before === void 0 ? void 0 : before + amount;
}
var countAt = memoisedByNode((expression, analysis) => {
  const constant2 = smallIntegerOf(expression, analysis);
  if (constant2 !== void 0) return constant2;
  const node = withoutCasts(expression, analysis);
  const stepped = node.type === "update_expression" ? node.child("argument") : void 0;
  if (stepped) {
    const store = storeInto(stepped);
    return stepped.first === node.first ? countAt(stepped, analysis) : store && countStored(store, analysis);
  }
  const local = localNamed(node, analysis);
  const stores = local && storesReaching(node, local, analysis);
  const [first, ...others] = stores?.map((store) => countStored(store, analysis)) ?? [];
  return others.every((other) => other === first) ? first : void 0;
}, void 0);

// engine/semantics/opencl/arguments.ts
var API_NAME = /clSetKernelArg(SVMPointer)?$/;
var WRAPPER_NAME = /[Ss]et\w*(_a|A)rg/;
var MAX_WRAPPERS = 3;
function usesOpenCl({ unit }) {
  return unit.named("cl_kernel").length > 0;
}
function fromOperands(operands, form2) {
  const [handle, index, third, fourth] = operands;
  if (!handle || !index || !third) return void 0;
  return fourth ? { handle, index, form: "bytes", size: third, value: fourth } : { handle, index, form: form2, size: void 0, value: third };
}
function hasApiSignature(callee) {
  const type = callee.kind === "pointer" ? callee.pointee : callee;
  if (type.kind !== "function" || type.isVariadic || type.parameters?.length !== 4) return false;
  const [handle, index, size, value] = type.parameters;
  const isSize = ({ aliases = [] }) => aliases.includes("size_t");
  return isKernelHandle(handle) && isIntegral(index) && !isSize(index) && isSize(size) && pointeeOf(value).kind === "void";
}
function forwardedBy(call, definition, analysis, depth) {
  const given = (node) => argumentsOf(call)[parameterPosition(withoutCasts(node, analysis), analysis) ?? -1];
  const forwards = definition.descendants("call_expression").flatMap((site2) => {
    const inner2 = setBy(site2, analysis, depth + 1);
    const index2 = inner2 && typeof inner2.index !== "number" && given(inner2.index);
    return inner2 && index2 ? [{ site: site2, inner: inner2, index: index2 }] : [];
  });
  const [only] = forwards;
  if (!only) return null;
  const { site, inner, index } = only;
  const isInBranch = ({ field }) => field === "consequence" || field === "alternative";
  if (forwards.length > 1 || enclosing(site, (each) => isInBranch(each) || each.type === "case_statement"))
    return void 0;
  const handle = given(inner.handle) ?? inner.handle;
  const pointer = withoutCasts(inner.value, analysis);
  const isAddress = inner.form === "bytes" && pointer.type === "pointer_expression" && operatorOf(pointer) === "&";
  const object = inner.form === "object" ? inner.value : isAddress ? pointer.child("argument") : void 0;
  if (!object) {
    const size = inner.size && (given(inner.size) ?? inner.size);
    return { ...inner, handle, index, size, value: given(inner.value) ?? inner.value };
  }
  if (typeOf(object, analysis).kind !== "unknown") return { ...inner, handle, index };
  const value = given(object);
  const isDeduced2 = definition.parent?.type === "template_declaration" && !explicitTypeOf(call, analysis);
  const isWhole = !inner.size || withoutParentheses(inner.size).type === "sizeof_expression";
  return value && isDeduced2 && isWhole ? { handle, index, form: "object", size: void 0, value } : void 0;
}
function explicitTypeOf(call, analysis) {
  const callee = call.child("function");
  const written2 = callee && templateArgumentsOf(callee.child("field") ?? callee)?.[0];
  return written2 && withoutReference(writtenType(written2, analysis));
}
function setBy(call, analysis, depth) {
  const name = calleeName(call) ?? "";
  const written2 = WRAPPER_NAME.test(name) ? call.child("function") : void 0;
  if (!written2 || !API_NAME.test(name) && !usesOpenCl(analysis)) return null;
  const api = apiCallOf(call, analysis);
  if (api?.name === "Kernel::setArg") {
    const argument = fromOperands(api.operands, "object");
    return argument && { ...argument, type: explicitTypeOf(call, analysis) };
  }
  const callee = withoutParentheses(written2);
  const entity = referentOf(callee, analysis)?.entity;
  const definition = entity?.kind === "function" ? functionDefinition(entity, analysis) : void 0;
  const count = argumentsOf(call).length;
  const isApi = count === (name.endsWith("SVMPointer") ? 3 : 4) && API_NAME.test(name);
  if (isApi || !definition && hasApiSignature(valueTypeOf(callee, analysis)))
    return fromOperands(argumentsOf(call), "shared");
  if (definition) {
    const isSpecialized = analysis.unit.named(name).filter((each) => each.isFunctionDefinition).length > 1;
    return depth < MAX_WRAPPERS && !isSpecialized ? forwardedBy(call, definition, analysis, depth) : void 0;
  }
  const mayConcernKernel = /kernel/i.test(name) || callee.type === "field_expression" && objectOf(callee, analysis).kind === "unknown" || argumentsOf(call).some((each) => isKernelHandle(valueTypeOf(each, analysis)));
  return mayConcernKernel ? void 0 : null;
}
function constructionOf(functor) {
  const { parent } = functor;
  if (parent?.type === "qualified_identifier") return constructionOf(parent);
  if (parent?.type !== "declaration") return parent?.child("arguments") ?? parent?.child("value");
  const [declarator, ...others] = parent.childrenIn("declarator");
  return others.length === 0 ? declarator?.child("value") : void 0;
}
function declaredByFunctor(value, types, analysis) {
  if (!usesOpenCl(analysis)) return null;
  const list = types.parent && constructionOf(types.parent);
  if (list?.type !== "argument_list" && list?.type !== "initializer_list") return void 0;
  const handle = list.children.length === 1 ? list.children[0] : list;
  const isPack = types.children.some(({ type: type2 }) => type2 === "parameter_pack_expansion");
  if (!handle || isPack) return void 0;
  const type = withoutReference(writtenType(value, analysis));
  return { handle, index: types.children.indexOf(value), form: "object", size: void 0, value, type };
}
function kernelArgumentOf(node, analysis) {
  if (node.type === "call_expression") return setBy(node, analysis, 0);
  const { parent } = node;
  const template = parent?.type === "template_argument_list" ? parent.parent?.child("name")?.text : void 0;
  const isOfFunctor = parent && (template === "KernelFunctor" || template === "make_kernel");
  return isOfFunctor ? declaredByFunctor(node, parent, analysis) : null;
}
function positionOf3({ index }, analysis) {
  return typeof index === "number" ? index : countAt(index, analysis);
}

// engine/semantics/flow/guards.ts
var MAX_DOMINATORS = 400;
function guardsAt(node, analysis) {
  const guards = [];
  let block = blockAt(node, analysis);
  for (let seen = 0; block && seen < MAX_DOMINATORS; block = block.dominator, seen++) {
    if (block.guard) guards.push(block.guard);
  }
  return guards.reverse();
}
function isReached(node, analysis) {
  if (blockAt(node, analysis)?.order === -1) return false;
  const restsOnUnknownSize = ({ node: test, holds: holds2 }) => holds2 !== void 0 && test.descendants("sizeof_expression").length > 0 && outcomeOf(test, analysis) === void 0;
  return guardsAt(node, analysis).some(restsOnUnknownSize) ? void 0 : true;
}
function readAlike(a, b) {
  if (a.type !== b.type || a.last - a.first !== b.last - b.first) return false;
  for (let at = 0; a.first + at <= a.last; at++) {
    if (a.tree.tokens[a.first + at]?.text !== b.tree.tokens[b.first + at]?.text) return false;
  }
  return true;
}
function asEquality({ node, holds: holds2, equals }, analysis) {
  const label = equals && integerOf(equals, analysis);
  if (holds2 === void 0) return label === void 0 ? void 0 : { subject: node, value: label, isEqual: true };
  const [left, right] = [node.child("left"), node.child("right")];
  const value = right && ["==", "!="].includes(operatorOf(node)) ? integerOf(right, analysis) : void 0;
  if (!left || value === void 0) return { subject: node, value: 0n, isEqual: !holds2 };
  return { subject: withoutParentheses(left), value, isEqual: holds2 === (operatorOf(node) === "==") };
}
function excludeEachOther(a, b, analysis) {
  const equalitiesAt = (node) => guardsAt(node, analysis).flatMap((guard) => asEquality(guard, analysis) ?? []);
  const others = equalitiesAt(b);
  return equalitiesAt(a).some(
    (one) => others.some((other) => {
      if (one.subject === other.subject || !readAlike(one.subject, other.subject)) return false;
      return one.value === other.value ? one.isEqual !== other.isEqual : one.isEqual && other.isEqual;
    })
  );
}

// engine/semantics/opencl/handles.ts
var MAX_HOPS2 = 8;
var MAX_REFERENCES = 3;
var READS_ITS_ARGUMENTS = /^((\w*_)?cl(?!CreateKernelsInProgram|Get)[A-Z]\w*|setArg|enqueue\w+|strlen|move)$/;
function unwrapped(expression, analysis) {
  const node = withoutCasts(expression, analysis);
  const name = node.type === "call_expression" ? calleeName(node) ?? "" : "";
  const api = apiCallOf(node, analysis);
  const isCopy = api?.operands.length === 1 && /^[A-Z]\w*(::get)?$/.test(api.name) && api.name !== "Program";
  let inner = isCopy ? api.operands[0] : assignedBy(node);
  if (name === "c_str" || name === "data") inner = node.child("function")?.child("argument");
  else if (name === "move" || name === "string") inner = argumentsOf(node)[0];
  else if (node.type === "pointer_expression" && operatorOf(node) === "*" && classIn("cl", typeOf(node, analysis)))
    inner = node.child("argument");
  return inner ? unwrapped(inner, analysis) : node;
}
function holderOf(node, analysis) {
  const index = node.type === "subscript_expression" ? indexOf(node) : void 0;
  const name = index ? node.child("argument") : node;
  const entity = name && referentOf(name, analysis)?.entity;
  if (!name || entity?.kind !== "variable") return void 0;
  return index ? { entity, name, index: integerOf(index, analysis) ?? null } : { entity, name };
}
function areApart(a, b, analysis) {
  const [first, second] = [a.child("argument"), b.child("argument")];
  if (!first || !second || first.text === second.text) return false;
  const isObject = (owner) => {
    const entity = owner.type === "identifier" ? referentOf(owner, analysis)?.entity : void 0;
    return entity !== void 0 && typeOfEntity(entity, analysis).kind === "record";
  };
  return enclosingFunction(a) === enclosingFunction(b) || isObject(first) && isObject(second);
}
function mentionsOfHolder({ entity, name, index }, analysis) {
  const all2 = localOfEntity(entity, analysis)?.uses ?? mentionsOf(entity, name, analysis);
  return all2.flatMap((mention) => {
    if (areApart(name, mention, analysis)) return [];
    const user = withParentheses(mention).parent;
    if (index === void 0 || user?.type !== "subscript_expression") return [mention];
    const other = holderOf(user, analysis)?.index ?? null;
    return index === null || other === null || other === index ? [user] : [];
  });
}
function callTaking(mention, analysis) {
  const user = userOf(mention);
  if (!user) return void 0;
  const isPassedOn = castAround(mention, analysis) !== void 0 || user.type === "pointer_expression" || user.type === "field_expression" && user.child("field")?.text === "get" || user.type === "call_expression" && user.child("function")?.contains(mention) === true;
  return isPassedOn ? callTaking(user, analysis) : withParentheses(mention).parent?.parent;
}
function referenceTo(mention, analysis) {
  const user = userOf(mention);
  const entity = user?.type === "init_declarator" ? entityOfDeclarator(user, analysis) : parameterFor(mention, analysis);
  return entity && typeOfEntity(entity, analysis).kind === "reference" ? localOfEntity(entity, analysis) : void 0;
}
function mayChangeUnseen(mention, analysis, hops = MAX_REFERENCES) {
  const user = userOf(mention);
  const member = user?.type === "field_expression" ? user.child("field")?.text : void 0;
  if (member !== void 0) return /^(reset|swap|assign|append|insert|replace|push_back|emplace_back)$/.test(member);
  if (user?.child("function") === mention) return storeInto(user) !== void 0 || mayChangeUnseen(user, analysis);
  const type = typeOf(mention, analysis);
  const isWritableText = type.kind === "array" && isCharacter(type.element) && !type.element.isConst;
  if (!isWritableText && !escapesAt(mention, analysis)) return false;
  const reference = hops > 0 && !isWritableText ? referenceTo(mention, analysis) : void 0;
  if (reference) return reference.uses.some((use) => storeInto(use) ?? mayChangeUnseen(use, analysis, hops - 1));
  const call = callTaking(mention, analysis);
  if (!call) return true;
  return !READS_ITS_ARGUMENTS.test(calleeName(call) ?? "") && !/^[A-Z]|^copy$/.test(apiCallOf(call, analysis)?.name ?? "");
}
function initialValue(initializer, analysis) {
  const holder = initializer?.parent;
  return holder && apiCallOf(holder, analysis) ? holder : soleInitializer(initializer) ?? initializer;
}
function initialValues({ entity, name, index }, analysis) {
  const isMember = entity.bindings.some((binding) => storageOf(binding, analysis) === "member");
  const initializers = entity.bindings.flatMap((binding) => initializerOf(binding) ?? []);
  if (isMember) initializers.push(...initializersOfMember(entity, name, analysis));
  return initializers.flatMap((initializer) => {
    if (index === void 0) return [initialValue(initializer, analysis)];
    const { type, children } = initializer;
    if (type !== "initializer_list" || children.some((each) => each.type === "initializer_pair")) return [void 0];
    return index === null ? children : children.slice(Number(index), Number(index) + 1);
  });
}
function reachingValues(use, local, analysis) {
  const [binding] = local.entity.bindings;
  if ([...local.stores.keys()].some((name) => enclosingFunction(name) !== local.function)) return void 0;
  return storesReaching(use, { ...local, isTracked: true }, analysis)?.flatMap((store) => {
    if (store === local.entry) return argumentsFor(use, local, analysis) ?? [void 0];
    if (store.operator !== "=") return [void 0];
    return [store.name === binding?.nameNode ? initialValue(initializerOf(binding), analysis) : store.value];
  });
}
function freshValues(use, mentions, analysis) {
  const definition = enclosingFunction(use);
  const path = use.descendants("identifier");
  const [anchor] = path;
  if (!definition || !anchor) return void 0;
  const values = /* @__PURE__ */ new Map();
  const writers = /* @__PURE__ */ new Set();
  for (const mention of mentions) {
    const store = storeInto(mention);
    const writer = store && enclosingFunction(mention);
    if (!store || !writer) continue;
    const name = declaredName(writer.child("declarator"));
    if (!name) return void 0;
    writers.add(unqualified(name).text);
    const isSure = store.operator === "=" && readAlike(mention, use);
    if (writer === definition) values.set(mention.descendants("identifier")[0], isSure ? store.value : void 0);
  }
  if (values.size === 0) return void 0;
  const matters = (name) => values.has(name) || writers.has(name.text) || name.parent?.field === "function" && writers.has(name.parent.child("field")?.text ?? "") || storeInto(name) !== void 0 && path.some(({ text }) => text === name.text);
  const last = lastBefore(anchor, { function: definition }, lastThat(matters), analysis)?.map(
    (name) => values.get(name)
  );
  return last?.length && last.every((value) => value !== void 0) ? last : void 0;
}
function findStoredValues(holder, analysis) {
  const mentions = mentionsOfHolder(holder, analysis);
  const handsOnArray = (mention) => holder.index !== void 0 && mention.type !== "subscript_expression" && !/^(sizeof|field)_expression$/.test(userOf(mention)?.type ?? "");
  if (mentions.some((mention) => handsOnArray(mention) || mayChangeUnseen(mention, analysis))) return void 0;
  const local = localOfEntity(holder.entity, analysis);
  if (local && holder.index === void 0) return reachingValues(holder.name, local, analysis);
  if (local?.entry) return void 0;
  const fresh = holder.index === void 0 ? freshValues(holder.name, mentions, analysis) : void 0;
  if (fresh) return fresh;
  const stored = mentions.flatMap((mention) => {
    const { parent } = mention;
    if (parent?.type === "field_initializer") {
      const isOwn = memberInitializedBy(parent, analysis)?.bindings[0]?.nameNode === holder.entity.bindings[0]?.nameNode;
      return isOwn ? [initialValue(parent.children[1], analysis)] : [];
    }
    const store = storeInto(mention);
    return store ? [store.operator === "=" ? store.value : void 0] : [];
  });
  return [...initialValues(holder, analysis), ...stored];
}
var storedValues = memoised((expression, analysis) => {
  const holder = holderOf(expression, analysis);
  return holder && findStoredValues(holder, analysis);
}, void 0);
function isEmpty2(value, analysis) {
  return integerOf(value, analysis) === 0n || apiCallOf(value, analysis)?.operands.length === 0;
}
var makersByHops = memoised(() => /* @__PURE__ */ new Map(), /* @__PURE__ */ new Map());
function makersOf(expression, analysis, hops = MAX_HOPS2) {
  return recallFrom(makersByHops(expression, analysis), hops, () => findMakers(expression, analysis, hops));
}
function findMakers(expression, analysis, hops) {
  const node = unwrapped(expression, analysis);
  const holder = hops > 0 ? holderOf(node, analysis) : void 0;
  const sides = node.type === "conditional_expression" && [node.child("consequence"), node.child("alternative")];
  const values = holder ? storedValues(node, analysis) : sides;
  if (!values || !values.every((value) => value !== void 0)) return [node];
  const left = values.length > 1 ? hops >> 1 : hops - 1;
  const makers = values.flatMap((value) => isEmpty2(value, analysis) ? [] : makersOf(value, analysis, left));
  return makers.length > 0 ? [...new Set(makers)] : [node];
}
function mentionsOfHandle(handle, analysis) {
  const holder = holderOf(unwrapped(handle, analysis), analysis);
  if (!holder || holder.index === null) return [];
  const makers = new Set(makersOf(handle, analysis));
  const mentions = mentionsOfHolder(holder, analysis).filter(
    (mention) => holderOf(mention, analysis)?.index === holder.index
  );
  if (!mentions.some((mention) => storeInto(mention))) return mentions;
  return mentions.filter((mention) => makersOf(mention, analysis).some((maker) => makers.has(maker)));
}
function holderSetElsewhere(expression, analysis) {
  const holder = holderOf(expression, analysis);
  if (!holder || holder.index !== void 0 || localOfEntity(holder.entity, analysis)) return void 0;
  const isUnset = storedValues(expression, analysis)?.every((value) => value && isEmpty2(value, analysis));
  return isUnset ? holder.entity : void 0;
}
function isKeptPrivate(handle, analysis) {
  const holder = holderOf(unwrapped(handle, analysis), analysis);
  const binding = holder?.entity.bindings[0];
  if (!holder || !binding || holder.index !== void 0) return false;
  const storage = storageOf(binding, analysis);
  const isHidden = storage === "member" ? !isHeaderPath(binding.owner.tree.declaration.file.path) : storage === "automatic" || isDeclaredWith(holder.entity, "static");
  const isMade = (value) => {
    const api = value && apiCallOf(withoutCasts(value, analysis), analysis);
    return api?.name === "clCreateKernel" || api?.name === "Kernel" && api.operands.length > 1;
  };
  const values = isHidden ? findStoredValues(holder, analysis) : void 0;
  return values?.every((value) => isMade(value) || value !== void 0 && isEmpty2(value, analysis)) ?? false;
}

// engine/semantics/opencl/host-data.ts
var TRANSFERS = [
  [/^clCreateBuffer$/, { data: 3, isUpload: true }],
  [/^clCreateBufferWithProperties$/, { data: 4, isUpload: true }],
  [/^(clE|CommandQueue::e)nqueueWriteBuffer$/, { data: 5, offset: 3, isUpload: true }],
  [/^(clE|CommandQueue::e)nqueueReadBuffer$/, { data: 5, offset: 3, isUpload: false }],
  [/^enqueueWriteBuffer$/, { data: 4, offset: 2, isUpload: true }],
  [/^enqueueReadBuffer$/, { data: 4, offset: 2, isUpload: false }]
];
function containerOf2(iterator) {
  if (iterator.type !== "call_expression" || !/^c?begin$/.test(calleeName(iterator) ?? "")) return void 0;
  return argumentsOf(iterator)[0] ?? iterator.child("function")?.child("argument");
}
function bufferDataOf(call, analysis) {
  const api = apiCallOf(call, analysis);
  if (!api) return void 0;
  const { name, operands } = api;
  const typeAt = (at) => valueTypeOf(operands[at], analysis);
  let places = TRANSFERS.find(([names]) => names.test(name))?.[1];
  if (name === "Buffer" || name === "copy") {
    const first = Number(/^(Context|CommandQueue)$/.test(classIn("cl", typeAt(0)) ?? ""));
    const isUpload = name === "Buffer" || classIn("cl", typeAt(first)) !== "Buffer";
    places = { data: first + (isIntegral(typeAt(first)) ? 2 : Number(!isUpload)), isUpload };
  }
  const data = places && operands[places.data];
  if (!places || !data || integerOf(data, analysis) === 0n) return void 0;
  return { data, isUpload: places.isUpload, offset: operands[places.offset ?? -1] };
}
function pointedType(pointer, analysis) {
  const node = withoutCasts(pointer, analysis);
  const container = containerOf2(node);
  if (container) {
    const type2 = valueTypeOf(container, analysis);
    const isSequence = type2.kind === "record" && /^(vector|array)$/.test(classIn("std", type2) ?? "");
    return isSequence ? type2.templateArguments?.[0] ?? UNKNOWN : pointeeOf(type2);
  }
  const { type, conversions } = originOf(node, analysis);
  const types = [type, ...conversions.map(({ to }) => to), valueTypeOf(node, analysis)].map(pointeeOf);
  return types.findLast(({ kind }) => kind !== "void") ?? UNKNOWN;
}
function elementType(pointer, analysis) {
  const { node, isAddress } = originOf(pointer, analysis);
  const member = isAddress && node.type === "field_expression" ? node : void 0;
  const owner = member && objectOf(member, analysis);
  const isRow = member && typeOf(member, analysis).kind === "array";
  const isOfElement = member?.child("argument")?.type === "subscript_expression";
  if (owner && isHostVector(owner)) return owner;
  if (owner && isOfElement) return isRow ? UNKNOWN : owner;
  const type = pointedType(pointer, analysis);
  const element = innermostElement2(type);
  const isWhole = withoutCasts(pointer, analysis).type === "pointer_expression";
  return isWhole || element.kind === "record" ? element : type;
}
function objectGiven({ form: form2, index, value }, analysis) {
  if (typeof index === "number") return void 0;
  if (form2 !== "bytes") return form2 === "object" ? withoutParentheses(value) : void 0;
  const node = withoutCasts(value, analysis);
  const operand = node.type === "pointer_expression" && operatorOf(node) === "&" ? node.child("argument") : void 0;
  const origin = originOf(node, analysis);
  return operand ? withoutParentheses(operand) : origin.isAddress && origin.offsets.length === 0 ? origin.node : void 0;
}
function typeGiven(argument, analysis) {
  if (argument.type) return argument.type;
  const object = objectGiven(argument, analysis);
  if (object) return typeOf(object, analysis);
  return argument.form === "bytes" ? pointedType(argument.value, analysis) : UNKNOWN;
}
function contentsOf(argument, analysis) {
  const buffer = objectGiven(argument, analysis);
  if (!buffer) return [];
  const calls = mentionsOfHandle(buffer, analysis).flatMap((mention) => callTaking(mention, analysis) ?? []);
  return [.../* @__PURE__ */ new Set([...makersOf(buffer, analysis), ...calls])].flatMap((call) => bufferDataOf(call, analysis) ?? []);
}

// engine/semantics/opencl/launches.ts
var LAUNCH = /^(clE|CommandQueue::e)nqueue(NDRangeKernel|Task)$/;
var SETS_NOTHING = /^(cl(Enqueue|Get|Release|Retain)|enqueue)/;
function launchedBy(call, analysis) {
  const api = apiCallOf(call, analysis);
  return api && LAUNCH.test(api.name) ? api.operands[1] : void 0;
}
function isOnlyLookedAt(mention) {
  const user = userOf(mention);
  if (!user || storeInto(mention) || user.type === "field_initializer") return true;
  if (user.type === "field_expression") return /^get\w*Info\b/.test(user.child("field")?.text ?? "");
  return ["!", "==", "!=", "&&", "||"].includes(operatorOf(user)) || /^(if_statement|condition_clause)$/.test(user.type);
}
function positionsSetOn(handle, analysis) {
  if (!isKeptPrivate(handle, analysis)) return void 0;
  const positions = mentionsOfHandle(handle, analysis).flatMap((mention) => {
    if (isOnlyLookedAt(mention)) return [];
    const user = userOf(mention);
    const isMethod = user?.type === "field_expression" && user.child("field")?.text !== "get";
    const call = isMethod ? userOf(user) : callTaking(mention, analysis);
    if (call?.type !== "call_expression") return [void 0];
    const name = calleeName(call) ?? "";
    if (SETS_NOTHING.test(name) && apiCallOf(call, analysis)) return [];
    const argument = apiCallOf(call, analysis) && kernelArgumentOf(call, analysis);
    return [argument ? positionOf3(argument, analysis) : void 0];
  });
  return positions.every((each) => each !== void 0) ? positions : void 0;
}

// engine/match/kernels/shapes.ts
var MAX_RUNS = 2048;
function isHandle(type) {
  if (type.kind === "pointer")
    return type.pointee.kind === "record" && (type.pointee.definition.name ?? "").startsWith("_cl_");
  const body = type.kind === "record" ? type.definition.body() : void 0;
  const first = body?.bases[0] ?? body?.fields[0];
  return first !== void 0 && isHandle(first.type);
}
function kindOf(type) {
  if (isHandle(type)) return "handle";
  if (isHostVector(type)) return "vector";
  const { kind } = type;
  return kind === "vector" || kind === "array" || kind === "record" || kind === "pointer" ? kind : "scalar";
}
function runsOfRecord(type, at, analysis) {
  const body = type.definition.body();
  if (!body || body.bases.length > 0) return void 0;
  const isVector = isHostVector(type);
  const runs = [];
  for (const field of isVector ? body.fields.slice(0, 1) : body.fields) {
    if (field.name === void 0 || field.bitWidth !== void 0) return void 0;
    const offset = placementOf(type, field.name, analysis)?.bitOffset;
    const name = isVector ? at.name : [at.name, field.name].filter(Boolean).join(".");
    const isInUnion = at.isInUnion || !isVector && type.definition.keyword === "union";
    const inner = offset === void 0 ? void 0 : runsOf(field.type, { name, offset: at.offset + offset / 8, isInUnion }, analysis);
    if (!inner || runs.push(...inner) > MAX_RUNS) return void 0;
  }
  return runs;
}
function runsOf(type, at, analysis) {
  if (type.kind === "record") return runsOfRecord(type, at, analysis);
  const isRow = type.kind === "array" || type.kind === "vector";
  const size = sizeOf(isRow ? type.element : type, analysis.target);
  if (size === void 0) return void 0;
  if (!isRow) return [{ ...at, size, count: 1, isFloating: type.kind === "float" }];
  const { length } = type;
  const runs = runsOf(type.element, at, analysis);
  if (!runs || typeof length !== "number") return void 0;
  const [only] = runs;
  if (only && runs.length === 1 && only.size * only.count === size) return [{ ...only, count: only.count * length }];
  if (runs.length * length > MAX_RUNS) return void 0;
  return Array.from(
    { length },
    (_, index) => runs.map((run) => ({ ...run, offset: run.offset + index * size }))
  ).flat();
}
function shapeOf2(type, analysis) {
  const size = sizeOf(type, analysis.target);
  if (size === void 0 || classIn("std", type)) return void 0;
  const plain = amended(type, { space: void 0, isConst: false });
  return {
    name: spell(plain),
    kind: kindOf(type),
    size,
    runs: runsOf(type, { name: "", offset: 0, isInUnion: false }, analysis),
    layout: layoutTableOf(plain, analysis)
  };
}
function hasRoomFor({ runs }, wanted) {
  const covers = (run, at) => at >= run.offset && at < run.offset + run.size * run.count && (run.size === wanted.size && (at - run.offset) % run.size === 0 || run.size === 1 && run.count >= wanted.size);
  const places = [wanted.offset, wanted.offset + wanted.size * (wanted.count - 1)];
  return runs && places.every((at) => runs.some((run) => covers(run, at)));
}

// engine/match/kernels/signatures.ts
function kindOf2(type) {
  if (type.kind === "opaque") return "object";
  if (type.kind !== "pointer") return type.kind === "unknown" || type.hasUnknownQualifiers ? void 0 : "value";
  const { space } = innermostElement2(type.pointee);
  if (space === "local") return "local";
  return space === "global" || space === "constant" ? "buffer" : void 0;
}
function kernelNamed(name, spanOf2, analysis) {
  const [definition, ...others] = analysis.unit.named(name).filter(({ isFunctionDefinition }) => isFunctionDefinition).map((declaration) => analysis.unit.treeOf(declaration).root.children[0]);
  const declarator = others.length === 0 ? definition?.child("declarator") : void 0;
  const entity = declarator && entityOfDeclarator(declarator, analysis);
  if (!declarator || entity?.name !== name || !isDeclaredWith(entity, "kernel")) return void 0;
  const type = typeOfEntity(entity, analysis);
  const written2 = parametersOf(declarator);
  const types = type.kind === "function" ? type.parameters ?? (written2.length === 0 ? [] : void 0) : void 0;
  const hasUnknownWords = declarator.tree.annotations.some(
    ({ form: form2, at }) => form2 === "unknown" && at >= declarator.first && at <= declarator.last
  );
  const parameters = types?.map((each, index) => {
    const node = written2[index];
    return {
      name: declaredName(node?.child("declarator"))?.text ?? "",
      index,
      kind: kindOf2(each),
      shape: shapeOf2(each.kind === "pointer" ? innermostElement2(each.pointee) : each, analysis),
      span: node && spanOf2(node)
    };
  });
  if (!parameters || hasUnknownWords || parameters.some((each) => each.name === "")) return void 0;
  return { name, parameters, span: spanOf2(declarator) };
}
function agreedKernel(readings) {
  const [first] = readings;
  if (!first || readings.some((each) => each?.parameters.length !== first.parameters.length)) return void 0;
  return agreedParameters(first.name, readings);
}
function anyKernel(kernels) {
  const [longest] = kernels.toSorted((a, b) => b.parameters.length - a.parameters.length);
  const name = [...new Set(kernels.map((each) => each.name))].join(" or ");
  return longest && agreedParameters(name, [longest, ...kernels]);
}
function agreedParameters(name, kernels) {
  const first = kernels[0];
  const essence = (shape) => JSON.stringify([shape?.kind, shape?.size, shape?.runs]);
  const parameters = first.parameters.map((parameter, index) => {
    const all2 = kernels.flatMap((each) => each.parameters[index] ?? []);
    return {
      ...parameter,
      kind: all2.every((each) => each.kind === parameter.kind) ? parameter.kind : void 0,
      shape: all2.every((each) => essence(each.shape) === essence(parameter.shape)) ? parameter.shape : void 0
    };
  });
  return { ...first, name, parameters };
}

// engine/match/kernels/programs.ts
var MAX_DEPTH = 6;
var finders = /* @__PURE__ */ new WeakMap();
function withKernels(analysis, finder) {
  finders.set(analysis, finder);
  return analysis;
}
function spanOfToken(token) {
  while (token?.expansion) token = token.expansion.name;
  return token?.file.span(token.start, token.end);
}
function joined(pieces) {
  if (pieces.length === 0 || !pieces.every((piece) => piece !== void 0)) return void 0;
  return { text: pieces.map(({ text }) => text).join(""), span: pieces[0]?.span };
}
function textOf(expression, analysis, count, depth = 0) {
  const [node, ...others] = expression && depth < MAX_DEPTH ? makersOf(expression, analysis) : [];
  if (!node) return void 0;
  const inner = (part) => textOf(part, analysis, void 0, depth + 1);
  if (others.length > 0) {
    const texts = [node, ...others].map(inner);
    return texts.every((each) => each?.text === texts[0]?.text) ? texts[0] : void 0;
  }
  if (isStringLiteral(node)) {
    const text = stringOf(node, analysis)?.text;
    return text === void 0 ? void 0 : { text, span: spanOfToken(node.tree.tokens[node.first]) };
  }
  if (node.type === "initializer_list") return joined(node.children.slice(0, count).map(inner));
  if (node.type === "binary_expression" && operatorOf(node) === "+") return joined(node.children.map(inner));
  const isAddress = node.type === "pointer_expression" && operatorOf(node) === "&" && (count ?? 1) === 1;
  return isAddress ? inner(node.child("argument")) : void 0;
}
function sourceOf(program, analysis) {
  const [maker, ...others] = makersOf(program, analysis);
  const api = maker && others.length === 0 ? apiCallOf(maker, analysis) : void 0;
  const [first, second, third] = api?.operands ?? [];
  if (api?.name === "Program") return textOf(second, analysis) ?? textOf(first, analysis);
  if (api?.name !== "clCreateProgramWithSource" || !second) return void 0;
  return textOf(third, analysis, smallIntegerOf(second, analysis));
}
var stringsIn = memoised((_, analysis) => {
  const strings = [];
  for (const { tokens } of analysis.unit.declarations) {
    for (let at = 0; at < tokens.length; at++) {
      const start = at;
      while (tokens[at]?.kind === "string") at++;
      if (at === start) continue;
      const pieces = tokens.slice(start, at).map(({ text: text2 }) => text2);
      const text = stringLiteral(pieces, analysis.basic)?.text;
      if (text) strings.push({ text, span: spanOfToken(tokens[start]) });
    }
  }
  return strings;
}, []);
function findKernel(name, program, analysis) {
  const kernels = finders.get(analysis);
  const strings = stringsIn(null, analysis);
  if (!kernels) return void 0;
  const source = program && sourceOf(program, analysis);
  if (source) return kernels.inText(name, source.text, source.span);
  const written2 = strings.filter(({ text }) => kernelNamesIn(text).includes(name));
  const inFiles = kernels.inFiles(
    name,
    strings.map(({ text }) => text)
  );
  const readings = written2.map(({ text, span }) => kernels.inText(name, text, span));
  return agreedKernel(inFiles === null ? readings : [...readings, inFiles]);
}
function creationOperands(maker, analysis) {
  const isOfFunctor = maker.type === "argument_list" || maker.type === "initializer_list";
  if (isOfFunctor) return maker.children.slice(0, 2);
  const api = apiCallOf(maker, analysis);
  return api?.name === "clCreateKernel" || api?.name === "Kernel" ? api.operands.slice(0, 2) : void 0;
}
function kernelsMadeBy(maker, analysis, caller) {
  const operands = creationOperands(maker, analysis);
  if (!operands) {
    if (caller) return [void 0];
    return maker.type === "call_expression" ? kernelsReturnedBy(maker, analysis) : storedElsewhere(maker, analysis);
  }
  const [program, name] = operands.map((operand) => {
    const position = caller && parameterPosition(unwrapped(operand, analysis), analysis);
    return caller && position !== void 0 ? argumentsOf(caller)[position] : operand;
  });
  if (!program || !name) return [void 0];
  return makersOf(name, analysis).map((each) => {
    const text = textOf(each, analysis)?.text;
    return text === void 0 ? void 0 : findKernel(text, program, analysis);
  });
}
function kernelsReturnedBy(call, analysis) {
  const callee = call.child("function");
  const entity = callee && referentOf(callee, analysis)?.entity;
  const definition = entity?.kind === "function" ? functionDefinition(entity, analysis) : void 0;
  if (!definition) return [kernelAskedFor(call, analysis)];
  const makers = definition.descendants("return_statement").flatMap(({ children }) => children).filter((value) => smallIntegerOf(value, analysis) !== 0).flatMap((value) => makersOf(value, analysis));
  return makers.length > 0 ? makers.flatMap((maker) => kernelsMadeBy(maker, analysis, call)) : [void 0];
}
function kernelAskedFor(call, analysis) {
  if (!isKernelHandle(valueTypeOf(call, analysis))) return void 0;
  const [name, ...others] = argumentsOf(call).filter((each) => {
    const type = valueTypeOf(each, analysis);
    return isCharacter(pointeeOf(type)) || /string/.test(classIn("std", type) ?? "");
  });
  const text = others.length === 0 ? textOf(name, analysis)?.text : void 0;
  return text === void 0 ? void 0 : findKernel(text, void 0, analysis);
}
function storedElsewhere(expression, analysis) {
  const holder = holderSetElsewhere(expression, analysis);
  const header = holder?.bindings[0]?.owner.tree.declaration.file.path;
  if (!holder || header === void 0) return [void 0];
  stringsIn(null, analysis);
  const kernels = finders.get(analysis)?.storedIn(holder.name, header) ?? [];
  return kernels.length > 0 ? kernels : [void 0];
}
var madeBy = memoised((maker, analysis) => kernelsMadeBy(maker, analysis), [void 0]);
function kernelsOf(handle, analysis) {
  const kernels = makersOf(handle, analysis).flatMap((maker) => madeBy(maker, analysis));
  return kernels.every((each) => each !== void 0) ? kernels : void 0;
}

// engine/match/facts/kernel-facts.ts
var OWNS_MEMORY = /^(vector|(basic_)?string|list|deque|(unordered_)?(map|set)|(unique|shared)_ptr)$/;
function holdsAddress(type) {
  return hasPart(type, (part) => {
    if (part.kind === "unknown") return void 0;
    return part.kind === "pointer" || OWNS_MEMORY.test(classIn("std", part) ?? "");
  });
}
var KERNEL_FACTS = {
  kernelArgument: {
    type: "kernelArgument",
    doc: "For a call of `clSetKernelArg` or `cl::Kernel::setArg` or of a wrapper around them, or a template argument of `cl::KernelFunctor`, what it sets; else null.",
    get: kernelArgumentOf
  },
  kernelLaunch: {
    type: "kernelLaunch",
    doc: "For a call of `clEnqueueNDRangeKernel` and its kin, what it launches; else null.",
    get: (node, analysis) => launchedBy(node, analysis) ?? null
  },
  bufferData: {
    type: "bufferData",
    doc: "For a call or construction that makes, writes or reads an OpenCL buffer, the host data; else null.",
    get: (node, analysis) => bufferDataOf(node, analysis) ?? null
  }
};
var KERNEL_ARGUMENT = {
  doc: "An argument that an OpenCL host sets. It prints as its value.",
  show: ({ value }) => sourceTextOf(value),
  facts: {
    kernel: {
      type: "kernel",
      doc: "The kernel that it is for. If it may be one of several, the parameters that they agree on.",
      get: ({ handle }, analysis) => anyKernel(kernelsOf(handle, analysis) ?? [])
    },
    index: { type: "int", doc: "Its position.", get: positionOf3 },
    form: {
      type: "text",
      doc: "`bytes` for a size and a pointer, `object` for `setArg(index, object)`, or `shared` for an SVM pointer.",
      get: ({ form: form2 }) => form2
    },
    value: { type: "node", doc: "The last argument of the call.", get: ({ value }) => value },
    size: {
      type: "int",
      doc: "The number of bytes that the call states; null for an SVM pointer.",
      get: (argument, analysis) => {
        if (argument.size) return smallIntegerOf(argument.size, analysis);
        return argument.form === "object" ? sizeOf(typeGiven(argument, analysis), analysis.target) : null;
      }
    },
    object: {
      type: "node",
      doc: "The object whose bytes are passed; null if the code names none.",
      get: (argument, analysis) => objectGiven(argument, analysis) ?? null
    },
    type: { type: "type", doc: "The type of what is passed.", get: typeGiven },
    shape: {
      type: "shape",
      doc: "The shape of that type.",
      get: (argument, analysis) => shapeOf2(typeGiven(argument, analysis), analysis)
    },
    contents: {
      type: "bufferData[]",
      doc: "For a buffer, the host data that it is seen to be made from, written from or read into.",
      get: contentsOf
    }
  }
};
var KERNEL_LAUNCH = {
  doc: "The launch of an OpenCL kernel. It prints as the handle.",
  show: sourceTextOf,
  facts: {
    kernels: { type: "kernel[]", doc: "The kernels that it may launch.", get: kernelsOf },
    indexesSet: {
      type: "int[]",
      doc: "The arguments that are set on its handle anywhere. Unknown unless all uses of the handle are seen.",
      get: positionsSetOn
    }
  }
};
var BUFFER_DATA = {
  doc: "Host data that goes into or comes out of an OpenCL buffer.",
  show: ({ data }) => sourceTextOf(data),
  facts: {
    node: { type: "node", doc: "The pointer or iterator.", get: ({ data }) => data },
    isUpload: { type: "bool", doc: "Whether it goes to the device.", get: ({ isUpload }) => isUpload },
    offset: {
      type: "int",
      doc: "Where in the buffer it starts.",
      get: ({ offset }, analysis) => offset ? smallIntegerOf(offset, analysis) : 0
    },
    type: {
      type: "type",
      doc: "What it points to, seen through casts and `void *`.",
      get: ({ data }, analysis) => pointedType(data, analysis)
    },
    holdsAddresses: {
      type: "bool",
      doc: "Whether that type is or has a pointer, or a standard container that keeps its elements elsewhere.",
      get: ({ data }, analysis) => holdsAddress(pointedType(data, analysis))
    },
    shape: {
      type: "shape",
      doc: "The shape of one element.",
      get: ({ data }, analysis) => shapeOf2(elementType(data, analysis), analysis)
    }
  }
};
var KERNEL = {
  doc: "The signature of an OpenCL kernel, on the first OpenCL target. It prints as its name.",
  show: ({ name }) => name,
  facts: {
    parameters: { type: "kernelParameter[]", doc: "In order.", get: ({ parameters }) => parameters },
    place: { type: "place", doc: "Where it is written.", get: ({ span }) => span }
  }
};
var KERNEL_PARAMETER = {
  doc: "A parameter of a kernel. It prints as its name.",
  show: ({ name }) => name,
  facts: {
    index: { type: "int", doc: "Its position.", get: ({ index }) => index },
    kind: {
      type: "text",
      doc: "`buffer` for a `__global` or `__constant` pointer, `local`, `object` for an image or sampler, or `value`.",
      get: ({ kind }) => kind
    },
    shape: { type: "shape", doc: "Of the value, or of what it points to.", get: ({ shape }) => shape },
    place: { type: "place", doc: "Where it is written.", get: ({ span }) => span }
  }
};
var SHAPE = {
  doc: "A type of the host or of a device, reduced to where its scalars lie. It prints as the type.",
  show: ({ name }) => name,
  facts: {
    kind: {
      type: "text",
      doc: "`scalar`, `vector` (`cl_float4` too), `array`, `record`, `pointer`, or `handle` for `cl_mem`, its kin and their wrappers.",
      get: ({ kind }) => kind
    },
    size: { type: "int", doc: "In bytes.", get: ({ size }) => size },
    runs: { type: "run[]", doc: "Its scalars, in the order declared.", get: ({ runs }) => runs },
    hasRoomFor: {
      type: "bool",
      parameters: ["run"],
      doc: "Whether it has scalars of that run's size, or plain bytes, where the run starts and ends.",
      get: (shape, _, run) => hasRoomFor(shape, run)
    },
    layout: { type: "layout", doc: "Its layout as a table.", get: ({ layout }) => layout }
  }
};
var RUN = {
  doc: "A scalar in a shape, or an array or vector of scalars. It prints as its name.",
  show: ({ name }) => name,
  facts: {
    name: { type: "text", doc: "That of its member, dotted if nested; else empty.", get: ({ name }) => name },
    offset: { type: "int", doc: "In bytes.", get: ({ offset }) => offset },
    size: { type: "int", doc: "The bytes of one scalar.", get: ({ size }) => size },
    count: { type: "int", doc: "The number of scalars.", get: ({ count }) => count },
    isFloating: { type: "bool", doc: "Whether they are of a floating type.", get: ({ isFloating }) => isFloating },
    isInUnion: { type: "bool", doc: "Whether it lies in a union.", get: ({ isInUnion }) => isInUnion }
  }
};
var PLACE = {
  doc: "A place that may lie outside the translation unit, for `related`. It prints as its line.",
  show: ({ startLine }) => String(startLine),
  facts: { line: { type: "int", doc: "Its first line.", get: ({ startLine }) => startLine } }
};
var KERNEL_KINDS = {
  kernelArgument: KERNEL_ARGUMENT,
  kernelLaunch: KERNEL_LAUNCH,
  bufferData: BUFFER_DATA,
  kernel: KERNEL,
  kernelParameter: KERNEL_PARAMETER,
  shape: SHAPE,
  run: RUN,
  place: PLACE
};

// engine/preprocess/conditionals.ts
var COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;
var ABSENT_MACRO = /^!defined\((\w+)\)$|^! ?defined (\w+)$/;
var byFile = /* @__PURE__ */ new WeakMap();
function conditionsAt(file, start, end) {
  let conditionals = byFile.get(file);
  if (!conditionals) byFile.set(file, conditionals = conditionalsOf(file));
  return conditionals.filter((each) => each.start < end && start < each.end).flatMap((each) => each.conditions);
}
function conditionalsOf(file) {
  const source = new LogicalText(file);
  const items = splitIntoItems(source.text);
  linkConditionals(items);
  const operandsOf = ({ operands, end }) => source.text.slice(operands, end).replace(COMMENT, " ").replace(/\s+/g, " ").trim();
  const conditionOf = (item) => {
    if (!item.keyword.endsWith("def")) return operandsOf(item);
    return `${item.keyword.endsWith("ndef") ? "!" : ""}defined(${operandsOf(item)})`;
  };
  const isGuard = ([only = "", ...others], next) => {
    const [, bracketed, bare] = ABSENT_MACRO.exec(only) ?? [];
    return others.length === 0 && next?.keyword === "define" && operandsOf(next).split(" ")[0] === (bracketed ?? bare);
  };
  return items.flatMap((opening, index) => {
    if (!["if", "ifdef", "ifndef"].includes(opening.keyword)) return [];
    const conditions = [];
    let branch = opening;
    for (; branch && branch.keyword !== "endif"; branch = items[branch.next]) {
      if (branch.keyword !== "else") conditions.push(conditionOf(branch));
    }
    const end = branch ? source.physical(branch.start) : file.text.length;
    return isGuard(conditions, items[index + 1]) ? [] : [{ start: source.physical(opening.start), end, conditions }];
  });
}

// engine/preprocess/token.ts
function outermost(token) {
  let outer2 = token;
  while (outer2.expansion) outer2 = outer2.expansion.name;
  return outer2;
}

// engine/match/facts/place-facts.ts
function conditionsOf({ tree, first, last }) {
  const tokens = tree.tokens.slice(first, last + 1);
  const [head, tail] = [tokens[0], tokens.at(-1)].map((token) => token && outermost(token));
  if (!head || !tail) return [];
  const macros = /* @__PURE__ */ new Set();
  for (const token of tokens) {
    for (let use = token.expansion; use; use = use.name.expansion) if (use.macro.inProject) macros.add(use.macro.name);
  }
  const own2 = conditionsAt(head.file, head.start, tail.file === head.file ? tail.end : head.end);
  return [.../* @__PURE__ */ new Set([...own2, ...[...macros].flatMap(({ file, start, end }) => conditionsAt(file, start, end))])];
}
var PLACE_FACTS = {
  ifConditions: {
    type: "text[]",
    doc: "The conditions of every branch of each `#if` around it, inside it, or around the definition of a project macro that it uses. `#ifdef X` reads `defined(X)`, and include guards are left out.",
    get: conditionsOf
  },
  path: {
    type: "text",
    doc: "The absolute path, with forward slashes, of the file that holds its declaration.",
    get: ({ tree }) => tree.declaration.file.path
  },
  isInSystemHeader: {
    type: "bool",
    doc: "Whether that file is built in, or lies under an `-isystem` folder.",
    get: ({ tree }, { unit }) => unit.isSystemFile(tree.declaration.file)
  },
  definedType: {
    type: "type",
    doc: "For a struct, union or class specifier with a body, the type that it defines; else null.",
    get: (node, analysis) => /^(?:struct|union|class)_specifier$/.test(node.type) && node.child("body") ? recordOfSpecifier(node, analysis) : null
  }
};

// engine/semantics/flow/quantities.ts
var MAX_VARIABLES = 4;
function isMeasure(node) {
  return node.type === "sizeof_expression" || node.operands !== void 0 && node.text === "__builtin_offsetof";
}
function measuringInitializer(name, analysis) {
  const entity = name.type === "identifier" ? referentOf(name, analysis)?.entity : void 0;
  const initializer = entity?.kind === "variable" ? soleInitializer(entity.bindings.map(initializerOf).find(Boolean)) : void 0;
  if (!initializer || !(hasToken(initializer, "sizeof") || hasToken(initializer, "__builtin_offsetof")))
    return void 0;
  const local = localNamed(name, analysis);
  return (local ? local.isTracked && local.stores.size === 1 : typeOf(name, analysis).isConst) ? initializer : void 0;
}
function measuresIn(expression, operators, analysis, depth = 0) {
  const node = withoutCasts(expression, analysis);
  if (isMeasure(node)) return [node];
  if (node.type === "binary_expression" && operators.includes(operatorOf(node))) {
    return node.children.flatMap((operand) => measuresIn(operand, operators, analysis, depth));
  }
  const initializer = depth < MAX_VARIABLES ? measuringInitializer(node, analysis) : void 0;
  return initializer ? measuresIn(initializer, operators, analysis, depth + 1) : [];
}
function bytesMovedBy(offset, analysis) {
  const user = userOf(offset);
  const count = integerOf(offset, analysis);
  const isPlain = user?.type === "subscript_expression" || user?.type === "binary_expression";
  if (!isPlain || count === void 0) return void 0;
  const stride = strideOf(valueTypeOf(user.child("argument") ?? user, analysis), analysis);
  return stride === void 0 ? void 0 : count * BigInt(operatorOf(user) === "-" ? -stride : stride);
}
function roomBehind(pointer, analysis) {
  const { node, isAddress, offsets } = originOf(pointer, analysis);
  const type = isAddress ? typeOf(node, analysis) : void 0;
  if (!type || type.kind === "function" || type.kind === "array" && ["unspecified", "variable"].includes(`${type.length}`))
    return null;
  const size = sizeOf(type, analysis.target);
  if (size === void 0) return void 0;
  const moves = offsets.map((offset) => bytesMovedBy(offset, analysis));
  if (moves.includes(void 0))
    return offsets.some((offset) => operatorOf(userOf(offset) ?? offset).startsWith("-")) ? null : BigInt(size);
  const moved3 = moves.reduce((a, b) => a + b, 0n);
  return moved3 < 0n || moved3 >= size ? null : BigInt(size) - moved3;
}

// engine/semantics/transfers.ts
var SIGNATURES = [
  ["copy", "wrn", "memcpy memmove mempcpy CopyMemory MoveMemory RtlCopyMemory copy_from_user copy_to_user"],
  ["copy", "w.n", "memcpy_P"],
  ["copy", "rwn", "bcopy"],
  ["fill", "w.n", "memset"],
  ["fill", "wn", "bzero explicit_bzero ZeroMemory SecureZeroMemory RtlZeroMemory"],
  ["compare", "rrn", "memcmp bcmp"],
  ["text", "w.n", "strncpy stpncpy strlcpy strlcat"],
  ["text", "wn.*", "snprintf vsnprintf fgets strftime"],
  ["io", "wnn.", "fread fread_unlocked"],
  ["io", "rnn.", "fwrite fwrite_unlocked"],
  ["io", ".wn", "read _read"],
  ["io", ".rn", "write _write"],
  ["io", ".wn.", "recv pread pread64"],
  ["io", ".rn.", "send pwrite pwrite64"],
  ["io", ".wn...", "recvfrom"],
  ["io", ".rn...", "sendto"],
  ["io", ".wn..", "ReadFile"],
  ["io", ".rn..", "WriteFile"]
];
var STREAM_SIGNATURES = new Map(Object.entries({ read: "wn", write: "rn" }));
var ALLOCATORS = new Map(
  Object.entries({ malloc: "n", alloca: "n", calloc: "nn", realloc: ".n", reallocarray: ".nn", aligned_alloc: ".n" })
);
var WRAPPED_ALLOCATOR = /^(?:_|x|g_|k|kv|v|pvPort)?(malloc|zalloc|alloca|calloc|realloc)0?$/i;
var BY_NAME = new Map(
  SIGNATURES.flatMap(([kind, roles, names]) => names.split(" ").map((name) => [name, { kind, roles }]))
);
function nameOf(call) {
  return calleeName(call)?.replace(/^__builtin_/, "") ?? "";
}
function isStream(callee, analysis) {
  const named = hasPart(
    objectOf(callee, analysis),
    (part) => part.kind === "record" && /stream$/.test(part.definition.name ?? "")
  );
  return named === true;
}
function signatureFor(call, analysis) {
  const known2 = BY_NAME.get(nameOf(call));
  const written2 = known2 && call.child("function");
  if (!written2) return void 0;
  const callee = withoutParentheses(written2);
  if (callee.type === "field_expression") {
    const roles = STREAM_SIGNATURES.get(nameOf(call));
    return roles && isStream(callee, analysis) ? { kind: "io", roles } : void 0;
  }
  const resolved = referentOf(callee, analysis);
  const entity = resolved?.entity;
  const isMember = entity?.bindings.some(({ owner }) => owner.parent?.type === "field_declaration_list");
  const isOwn = entity && (entity.kind !== "function" || isMember || known2.kind === "io" && functionDefinition(entity, analysis));
  return isOwn ? void 0 : known2;
}
function withRole(given, roles, wanted) {
  return given.filter((_, at) => roles[at] === wanted);
}
var transfersOf = memoisedByNode((call, analysis) => {
  const signature = signatureFor(call, analysis);
  if (!signature) return [];
  const { kind, roles } = signature;
  const given = argumentsOf(call);
  if (roles.endsWith("*") ? given.length < roles.length - 1 : given.length !== roles.length) return [];
  const counts = withRole(given, roles, "n");
  return [..."wr"].flatMap(
    (role) => withRole(given, roles, role).map((buffer) => ({ kind, buffer, isWritten: role === "w", counts }))
  );
}, []);
function bytesOf({ counts }, analysis) {
  const values = counts.map((count) => integerOf(count, analysis));
  return values.includes(void 0) ? void 0 : values.reduce((a, b) => a * b);
}
function allocationCountsOf(call) {
  const name = nameOf(call);
  const plain = WRAPPED_ALLOCATOR.exec(name)?.[1]?.toLowerCase().replace("zalloc", "malloc");
  const roles = ALLOCATORS.get(plain ?? name);
  return roles ? withRole(argumentsOf(call), roles, "n") : [];
}

// engine/match/facts/size-facts.ts
var SIZE_FACTS = {
  measuredType: {
    type: "type",
    doc: "For `sizeof`, the type of its operand; else null.",
    get: (node, analysis) => node.type === "sizeof_expression" ? typeOfOperand(node.child("type") ?? node.child("value"), analysis) : null
  },
  measures: {
    type: "node[]",
    doc: "The `sizeof` and `offsetof` expressions that an integer is a sum or product of, also through once-assigned variables.",
    get: (node, analysis) => measuresIn(node, "+ - *", analysis)
  },
  measuredFactors: {
    type: "node[]",
    doc: "Like `measures`, for products alone.",
    get: (node, analysis) => measuresIn(node, "*", analysis)
  },
  room: {
    type: "int",
    doc: "For a pointer, the most bytes that lie between it and the end of `origin.object`; null if there is no such object.",
    get: roomBehind
  },
  convertedBits: {
    type: "int",
    doc: "The width of the integer or bit-field that it is implicitly converted to; else null.",
    get: (node, analysis) => {
      const destination = destinationOf(node, analysis);
      if (destination?.type.kind === "unknown" || destination?.bitWidth === null) return void 0;
      if (!destination || !isIntegral(destination.type)) return null;
      return destination.bitWidth ?? bitsOf(destination.type, analysis.target);
    }
  },
  transfers: {
    type: "transfer[]",
    doc: "For a call of `memcpy`, `memset`, `fread`, `send` and their kin, the buffers that it reads and writes.",
    get: (node, analysis) => transfersOf(withoutParentheses(node), analysis)
  },
  allocationCounts: {
    type: "node[]",
    doc: "For a call of `malloc` and its kin, the arguments whose product is the number of bytes.",
    get: (node) => allocationCountsOf(withoutParentheses(node))
  }
};
var TRANSFER = {
  doc: "A buffer that a library function reads or writes.",
  show: ({ buffer }) => sourceTextOf(buffer),
  facts: {
    kind: {
      type: "text",
      doc: "`copy`, `fill`, `compare`, `text` for a bounded string, or `io` for bytes that enter or leave the process.",
      get: ({ kind }) => kind
    },
    buffer: { type: "node", doc: "The argument that points to it.", get: ({ buffer }) => buffer },
    isWritten: { type: "bool", doc: "Whether the function writes it.", get: ({ isWritten }) => isWritten },
    counts: { type: "node[]", doc: "The arguments whose product is the number of bytes.", get: ({ counts }) => counts },
    bytes: {
      type: "int",
      doc: "That product if it is a constant; else null.",
      get: (transfer, analysis) => bytesOf(transfer, analysis) ?? (transfer.counts.some((count) => isRuntimeValue(count, analysis)) ? null : void 0)
    }
  }
};

// engine/match/facts/spelling-facts.ts
var INTEGER_LITERAL = /^(0[xX][\da-fA-F']+|0[bB][01']+|\d[\d']*)[uUlL]*$/;
var WRAPPING_OPERATORS = /* @__PURE__ */ new Set(["+", "-", "*", "&", "|", "^", "~"]);
function carriers(node) {
  const found = [];
  for (let user = userOf(node); user; user = userOf(user)) {
    const isOperation = user.type === "binary_expression" || user.type === "unary_expression";
    if (!isOperation || !WRAPPING_OPERATORS.has(operatorOf(user))) break;
    found.push(user);
  }
  return found;
}
function isOnlyCxx(node, { isCxx: isCxx2 }) {
  for (let token = node.tree.tokens[node.first]; token; token = token.expansion?.name) {
    const { path } = token.file;
    const isUsers = token.expansion?.macro.inProject ?? true;
    if (isUsers && path.endsWith(".h")) return false;
  }
  return isCxx2;
}
function mayBeOverloaded(node, analysis) {
  const callee = node.child("function");
  const entity = callee && referentOf(callee, analysis)?.entity;
  const isTemplate = ({ owner }) => owner.parent?.type === "template_declaration" || owner.descendants("placeholder_type_specifier").length > 0;
  return analysis.isCxx && (entity?.kind !== "function" || entity.bindings.length > 1 || entity.bindings.some(isTemplate));
}
function nameOf2(node, analysis, type) {
  if (type.kind !== "integer" && type.kind !== "float") return null;
  const bare = (each) => spell(amended(each, { aliases: void 0, isConst: false, isVolatile: false, space: void 0 }));
  if (!type.aliases?.length) return bare(type);
  const isVisible = (alias) => {
    const entity = lookUp(alias, node, "ordinary", analysis);
    return entity?.kind === "typedef" && bare(typeOfEntity(entity, analysis)) === bare(type);
  };
  return type.aliases.find(isVisible) ?? null;
}
var SPELLING_FACTS = {
  digits: {
    type: "text",
    doc: "An integer literal without its suffix; else null.",
    get: ({ type, text }) => type === "number_literal" ? INTEGER_LITERAL.exec(text)?.[1] ?? null : null
  },
  foldedOperands: {
    type: "node[]",
    doc: "The operands of `typeof`, `offsetof` and their kin, and for the second argument of `va_arg`, the type.",
    get: (node) => (node.operands ?? []).map((_, position) => foldedOperand(node, position))
  },
  annotations: {
    type: "text[]",
    doc: "The attributes and vendor keywords written in it, such as `far`, whether the target heeds them or not.",
    get: ({ tree, first, last }) => tree.annotations.filter(({ at }) => first <= at && at <= last).map(({ name }) => name)
  },
  carriers: {
    type: "node[]",
    doc: "The `+`, `-`, `*`, `&`, `|`, `^` and `~` operations that its value at once passes through, the nearest first.",
    get: carriers
  },
  mayBeOverloaded: {
    type: "bool",
    doc: "In C++, true unless it is a call of a function that is no template and whose name is declared just once.",
    get: mayBeOverloaded
  },
  isOnlyCxx: {
    type: "bool",
    doc: "Whether it is C++ that is written in no `.h` file, which C may include too.",
    get: isOnlyCxx
  },
  nameOf: {
    type: "text",
    parameters: ["type"],
    doc: "How to write an integer or floating type here, without qualifiers; null if its typedefs are out of scope.",
    get: nameOf2
  }
};

// engine/match/facts/syntax-facts.ts
function otherOperand(node) {
  const { parent, field } = withParentheses(node);
  return (field === "left" ? parent?.child("right") : field === "right" ? parent?.child("left") : null) ?? null;
}
function isDiscarded(expression) {
  const { parent, field } = withParentheses(expression);
  if (parent?.type === "comma_expression") return field === "left" || isDiscarded(parent);
  if (parent?.type === "conditional_expression") return field !== "condition" && isDiscarded(parent);
  if (parent?.type === "for_statement") return field !== "condition";
  if (parent?.type !== "expression_statement") return false;
  let statement = parent;
  while (statement.parent?.type === "labeled_statement") statement = statement.parent;
  const block = statement.parent;
  const givesValue = block?.parent?.type === "parenthesized_expression" && block.children.at(-1) === statement;
  return !givesValue || isDiscarded(block.parent);
}
function macrosOf(node) {
  const names = [];
  for (let use = node.tree.tokens[node.first]?.expansion; use; use = use.name.expansion) names.push(use.name.text);
  return names;
}
var SYNTAX_FACTS = {
  kind: { type: "text", doc: "The grammar's name for it, such as `binary_expression`.", get: ({ type }) => type },
  text: { type: "text", doc: "Its tokens after preprocessing.", get: ({ text }) => text },
  operator: { type: "text", doc: "Its operator; null if it has none.", get: (node) => operatorOf(node) || null },
  parent: { type: "node", doc: "The node that holds it.", get: ({ parent }) => parent ?? null },
  children: { type: "node[]", doc: "Its named children.", get: ({ children }) => children },
  child: {
    type: "node",
    parameters: ["text"],
    doc: "The child in a field of the grammar; null if there is none.",
    get: (node, _, field) => node.child(field) ?? null
  },
  role: {
    type: "text",
    doc: "The field that holds it, parentheses aside, such as `left`; null if there is none.",
    get: (node) => withParentheses(node).field ?? null
  },
  descendants: {
    type: "node[]",
    parameters: ["text"],
    doc: "The nodes of a kind in it, itself included.",
    get: (node, _, kind) => [...node.type === kind ? [node] : [], ...node.descendants(kind)]
  },
  enclosing: {
    type: "node",
    parameters: ["text"],
    doc: "The nearest node of a kind around it; null if there is none.",
    get: (node, _, kind) => enclosingOfKind(node, kind) ?? null
  },
  contains: {
    type: "bool",
    parameters: ["node"],
    doc: "Whether that node lies in it, or is it.",
    get: (node, _, other) => node.contains(other)
  },
  precedes: {
    type: "bool",
    parameters: ["node"],
    doc: "Whether it starts earlier in the translation unit than that node.",
    get: (node, { unit }, other) => precedes(node, other, unit)
  },
  inner: { type: "node", doc: "The expression without the parentheses around it.", get: withoutParentheses },
  user: {
    type: "node",
    doc: "The expression or statement that uses it, parentheses aside. For an argument, the call.",
    get: (node) => userOf(node) ?? null
  },
  otherOperand: { type: "node", doc: "The other side of the operator that uses it; else null.", get: otherOperand },
  isDiscarded: {
    type: "bool",
    doc: "Whether its value is dropped without a cast: as a statement, or left of a comma.",
    get: isDiscarded
  },
  callee: {
    type: "text",
    doc: "For a call, the name that it is written with, without qualifiers; else null.",
    get: (node) => calleeName(withoutParentheses(node)) ?? null
  },
  arguments: { type: "node[]", doc: "The arguments of a call.", get: (node) => argumentsOf(withoutParentheses(node)) },
  macros: {
    type: "text[]",
    doc: "The macros whose bodies its first token comes from, the innermost first.",
    get: macrosOf
  }
};

// engine/semantics/flow/narrowing.ts
var MIRRORED = {
  "<": ">",
  ">": "<",
  "<=": ">=",
  ">=": "<=",
  "==": "==",
  "!=": "!="
};
var OPPOSITE = {
  "<": ">=",
  ">": "<=",
  "<=": ">",
  ">=": "<",
  "==": "!=",
  "!=": "=="
};
function doubted(range2) {
  return isExact(range2) ? range2 : atMost(range2, ASSUMED);
}
function beneath(range2, other, margin) {
  const basis = other.max.basis >= ON_ONE_WAY ? other.max.basis : ASSUMED;
  const start = basis === ASSUMED && !isExact(range2) ? { ...range2, max: { value: range2.max.value, basis } } : range2;
  return upTo(start, { value: other.max.value - margin, basis });
}
function above(range2, other, margin) {
  const flipped = beneath(negated2(range2), negated2(other), margin);
  return flipped && negated2(flipped);
}
function compared(range2, operator, other) {
  if (operator[0] === "<") return beneath(range2, other, operator === "<" ? 1n : 0n);
  if (operator[0] === ">") return above(range2, other, operator === ">" ? 1n : 0n);
  if (operator === "==") {
    const capped = beneath(range2, other, 0n);
    return capped && above(capped, other, 0n);
  }
  if (!isExact(other)) return doubted(range2);
  const { value } = other.min;
  if (value === range2.max.value) return upTo(range2, { value: value - 1n, basis: range2.max.basis });
  if (value === range2.min.value) return from(range2, { value: value + 1n, basis: range2.min.basis });
  return range2;
}
function asSubject(side, range2, subject, analysis) {
  const node = withoutParentheses(side);
  if (subject.is(node)) return { change: 0n, isUnsigned: false };
  if (node.type === "assignment_expression" || node.type === "update_expression") {
    const target = node.child("left") ?? node.child("argument");
    if (!target || !subject.is(withoutParentheses(target))) return void 0;
    const isPostfix = node.type === "update_expression" && target.first === node.first;
    return { change: isPostfix ? operatorOf(node) === "++" ? 1n : -1n : 0n, isUnsigned: false };
  }
  const cast = isCastForm(node) ? castOf(node, analysis) : void 0;
  const inner = cast && asSubject(cast.operand, range2, subject, analysis);
  return inner && seenAs(inner, cast.type, valueTypeOf(cast.operand, analysis), range2);
}
function seenAs(side, type, own2, range2) {
  const [integer, before] = [asInteger(type), asInteger(own2)];
  if (!integer || !before) return void 0;
  if (fitsIn(range2, integer)) return side;
  return !integer.signed && integer.bits >= before.bits ? { ...side, isUnsigned: true } : void 0;
}
function narrowedBy(range2, side, operator, other) {
  const shift2 = ({ value, basis }) => ({ value: value + side.change, basis });
  const limit = { ...other, min: shift2(other.min), max: shift2(other.max) };
  if (!side.isUnsigned || operator === "!=") return compared(range2, operator, limit);
  if (operator[0] === ">" || other.max.value > range2.max.value) return doubted(range2);
  const natural = from(range2, { value: side.change, basis: ASSUMED });
  return natural && compared(natural, operator, limit);
}
function looksAt(node, subject) {
  if (subject.is(node)) return true;
  const isShift2 = node.type === "binary_expression" && (operatorOf(node) === "<<" || operatorOf(node) === ">>");
  if (isShift2 || node.type === "subscript_expression")
    return node.children.slice(0, 1).some((child) => looksAt(child, subject));
  return node.children.some((child) => looksAt(child, subject));
}
function narrow(range2, guard, subject, analysis) {
  const { node, holds: holds2, equals } = guard;
  if (!looksAt(node, subject)) return range2;
  const isComparison = holds2 !== void 0 && node.type === "binary_expression" && COMPARISONS.has(operatorOf(node));
  if (!isComparison) {
    const side = asSubject(node, range2, subject, analysis);
    const other = equals ? subject.rangeOf(equals) : holds2 === void 0 ? void 0 : exactly(0n);
    return side && other ? narrowedBy(range2, side, holds2 ? "!=" : "==", other) : doubted(range2);
  }
  const operator = holds2 ? operatorOf(node) : OPPOSITE[operatorOf(node)] ?? "";
  const [left, right] = [node.child("left"), node.child("right")];
  for (const [own2, opposite, relation2] of [
    [left, right, operator],
    [right, left, MIRRORED[operator] ?? ""]
  ]) {
    const bare = own2 && opposite && !looksAt(opposite, subject) ? asSubject(own2, range2, subject, analysis) : void 0;
    const common = own2 && destinationOf(own2, analysis)?.type;
    const side = bare && own2 && common && seenAs(bare, common, valueTypeOf(own2, analysis), range2);
    const other = side && opposite && subject.rangeOf(opposite);
    if (side && other && !(side.isUnsigned && other.min.value < 0n)) return narrowedBy(range2, side, relation2, other);
  }
  return doubted(range2);
}
function narrowLoosely(range2, guard, subject, analysis) {
  const result = narrow(range2, guard, subject, analysis) ?? doubted(range2);
  const keep = (bound, before) => ({
    value: bound.value,
    basis: Math.min(bound.basis, before.basis)
  });
  return { ...result, min: keep(result.min, range2.min), max: keep(result.max, range2.max) };
}

// engine/semantics/flow/variable-ranges.ts
var MAX_ROUNDS = 12;
var MAX_BLOCKS = 6e3;
var Solver = class {
  constructor(local, type, analysis) {
    this.local = local;
    this.type = type;
    this.analysis = analysis;
    this.uses = new Set(local.uses);
    this.stops = equalityConstants(local, analysis);
    this.any = anyValueOfType(typeOfEntity(local.entity, analysis), analysis);
    for (const use of local.uses) {
      for (let node = use; node && !this.holders.has(node); node = node.parent)
        this.holders.add(node);
    }
  }
  local;
  type;
  analysis;
  atUse = /* @__PURE__ */ new Map();
  /** By the block's order. */
  entering = [];
  leaving = [];
  uses;
  /** The nodes that hold a use, so that other tests are passed over at once. */
  holders = /* @__PURE__ */ new Set();
  any;
  /** In ascending order. */
  stops;
  solve(blocks) {
    for (let round = 0; this.sweep(blocks, true); round++) if (round === MAX_ROUNDS) return false;
    this.sweep(blocks, false);
    return true;
  }
  /** Tells whether anything changed. */
  sweep(blocks, widens) {
    let hasChanged = false;
    for (const block of blocks) {
      const state = this.enter(block, widens);
      const before = this.entering[block.order];
      if (!state || before && isSameState(before, state)) continue;
      hasChanged = true;
      this.entering[block.order] = state;
      this.leaving[block.order] = this.run(block, state);
    }
    return hasChanged;
  }
  enter(block, widens) {
    if (block.order === 0) return { range: this.local.entry && this.any, source: void 0 };
    let empty;
    let range2;
    let firstSource;
    let isOneSource = true;
    for (const { order } of block.predecessors) {
      const state = this.leaving[order];
      if (!state?.range) {
        empty ??= state;
        continue;
      }
      if (range2) isOneSource &&= state.source === firstSource;
      else firstSource = state.source;
      range2 = range2 ? union(range2, state.range) : state.range;
    }
    if (!range2) return empty;
    const source = isOneSource ? firstSource : block;
    if (isLoopHead(block)) {
      const before = widens && !isOneSource ? this.entering[block.order]?.range : void 0;
      return { range: before ? this.widened(before, range2) : range2, source };
    }
    const wasChangedByLoop = block.beforeLoop && this.leaving[block.beforeLoop.order]?.source !== source;
    if (wasChangedByLoop && !isExact(range2)) return { range: atMost(range2, ASSUMED), source };
    return { range: isOneSource ? range2 : atMost(range2, ON_ONE_WAY), source };
  }
  widened(before, now) {
    const both = union(before, now);
    const { modulus, residue } = both.congruence;
    const stops = this.stops.filter((stop) => modulus > 0n && !both.isSparse && remainder(stop, modulus) === residue);
    const jump = (bound, stop, limit) => stop === void 0 ? { value: limit.value, basis: ASSUMED } : { value: stop, basis: bound.basis };
    const { min, max } = both;
    return {
      ...both,
      min: min.value < before.min.value ? jump(
        min,
        stops.findLast((stop) => stop <= min.value),
        this.any.min
      ) : min,
      max: max.value > before.max.value ? jump(
        max,
        stops.find((stop) => stop >= max.value),
        this.any.max
      ) : max
    };
  }
  run(block, state) {
    let { range: range2, source } = state;
    const { guard } = block;
    if (guard && range2 && this.holders.has(guard.node)) {
      const subject = {
        is: (node) => this.uses.has(node),
        rangeOf: (node) => this.holders.has(node) ? void 0 : rangeOf(node, this.analysis)
      };
      range2 = narrow(range2, guard, subject, this.analysis);
      if (!range2) return void 0;
    } else if (guard && range2) {
      range2 = mapBases(range2, (basis) => basis === ON_ONE_WAY ? ASSUMED : basis);
    }
    for (const name of namesToSearch(block, this.local, this.analysis)) {
      if (this.uses.has(name)) this.atUse.set(name, range2 ?? this.any);
      const store = this.local.stores.get(name);
      if (store) [range2, source] = [this.stored(store, range2 ?? this.any), store];
    }
    return { range: range2, source };
  }
  stored(store, before) {
    const known2 = { holders: this.holders, ranges: this.atUse };
    return rangeStored(store, before, this.type, known2, this.analysis) ?? this.any;
  }
};
function equalityConstants(local, analysis) {
  const tests = local.uses.flatMap((use) => userOf(use) ?? []).filter((user) => ["==", "!="].includes(operatorOf(user)));
  const constants = tests.flatMap(({ children }) => children.flatMap((operand) => integerOf(operand, analysis) ?? []));
  const distinct = [...new Set(constants)].sort((a, b) => Number(a - b));
  return distinct.length < MAX_ROUNDS / 2 ? distinct : [];
}
function isLoopHead({ predecessors, order }) {
  return predecessors.some((each) => each.order >= order);
}
function isSameState(a, b) {
  return a.source === b.source && (a.range && b.range ? isSameRange(a.range, b.range) : a.range === b.range);
}
function isTooLongToFollow(local, analysis) {
  const blocks = local.isTracked && local.stores.size > 0 ? graphOf(local.function, analysis)?.blocks : void 0;
  return blocks !== void 0 && blocks.length > MAX_BLOCKS;
}
var rangesOfLocal = memoised(
  (local, analysis) => {
    const type = asInteger(typeOfEntity(local.entity, analysis));
    const blocks = type && local.isTracked ? graphOf(local.function, analysis)?.blocks : void 0;
    if (!type || !blocks || blocks.length > MAX_BLOCKS) return void 0;
    const solver = new Solver(local, type, analysis);
    return solver.solve(blocks) ? solver.atUse : void 0;
  },
  void 0
);

// engine/semantics/flow/ranges.ts
var UNEVEN_OPERATORS = ["*", "/", "<<", ">>", "|"];
var COUNTS_BITS = /^__builtin_(clz|ctz|popcount|ffs)(l*)$/;
function anyValueOfType(type, analysis) {
  const integer = asInteger(type);
  const enumerators = type.kind === "enum" ? enumeratorListOf(type.definition)?.children ?? [] : [];
  const values = enumerators.map((enumerator) => enumeratorValue(enumerator, analysis));
  if (values.length === 0 || values.includes(void 0)) return integer && anyValueOf(integer, analysis.basic.int);
  const { min, max } = values.map(exactly).reduce(union);
  return between(min.value < 0n ? min.value : 0n, (1n << BigInt(max.value.toString(2).length)) - 1n, ASSUMED);
}
var Evaluator = class {
  constructor(analysis, pending) {
    this.analysis = analysis;
    this.pending = pending;
    this.int = analysis.basic.int;
  }
  analysis;
  pending;
  int;
  of(node) {
    return node && (this.pending?.holders.has(node) ? this.evaluate(node) : rangeOf(node, this.analysis));
  }
  as(node, type) {
    const range2 = this.of(node);
    return range2 ? convertedTo(range2, type, this.int) : anyValueOf(type, this.int);
  }
  evaluate(expression) {
    const { analysis } = this;
    const node = withoutParentheses(expression);
    const value = integerOf(node, analysis);
    if (value !== void 0) return exactly(value);
    const declared = valueTypeOf(node, analysis);
    const type = asInteger(declared);
    if (!type) return void 0;
    const local = node.type === "identifier" ? localNamed(node, analysis) : void 0;
    const tracked = this.pending?.ranges.get(node) ?? (local && rangesOfLocal(local, analysis)?.get(node));
    if (tracked) return tracked;
    const width = bitFieldWidth(node, analysis);
    const any = width ? anyValueOf(fixedInteger(type.rank, width, type.signed), this.int) : anyValueOfType(declared, analysis);
    const isCutOff = local && isTooLongToFollow(local, analysis);
    const range2 = isCutOff ? this.soleValueOf(local, type) : this.computed(node, type) ?? any;
    return range2 && (this.pending ? range2 : this.guarded(node, range2));
  }
  /** Unknown for a variable with several values: taking it to hold anything would raise false alarms. */
  soleValueOf({ stores, entry }, type) {
    const [only] = stores.size === 1 && !entry ? stores.values() : [];
    return only?.operator === "=" && only.value ? this.as(only.value, type) : void 0;
  }
  guarded(node, range2) {
    const subject = {
      is: (other) => readAlike(node, other),
      rangeOf: (other) => rangeOf(other, this.analysis)
    };
    return guardsAt(node, this.analysis).reduce(
      (sofar, guard) => narrowLoosely(sofar, guard, subject, this.analysis),
      range2
    );
  }
  computed(node, type) {
    const cast = isCastForm(node) ? castOf(node, this.analysis) : void 0;
    if (cast) return this.as(cast.operand, type);
    if (isStatementExpression(node)) return this.of(resultOfStatements(node));
    switch (node.type) {
      case "binary_expression":
        return this.binary(node, type);
      case "unary_expression":
        return this.unary(node, type);
      case "comma_expression":
        return this.of(node.child("right"));
      case "conditional_expression":
        return this.conditional(node, type);
      case "assignment_expression":
      case "update_expression": {
        const target = node.child("left") ?? node.child("argument");
        const before = this.as(target, type);
        const store = target && storeInto(target);
        const isPostfix = node.type === "update_expression" && target?.first === node.first;
        return isPostfix ? before : store && this.stored(store, before, type);
      }
      case "call_expression": {
        const [, operation, suffix] = COUNTS_BITS.exec(calleeName(node) ?? "") ?? [];
        const bits = this.analysis.basic.integer(
          suffix === "" ? "int" : suffix === "l" ? "long" : "long long",
          false
        ).bits;
        return operation ? between(0n, BigInt(operation.endsWith("z") ? bits - 1 : bits), ASSUMED) : void 0;
      }
      default:
        return void 0;
    }
  }
  unary(node, type) {
    const operator = operatorOf(node);
    if (operator === "!") return between(0n, 1n, NARROW);
    const operand = this.as(node.child("argument"), type);
    const result = operator === "+" ? operand : operator === "-" ? negated2(operand) : operate("-", exactly(-1n), operand, type.bits);
    return result && resultIn(result, type, this.int);
  }
  binary(node, type) {
    const operator = operatorOf(node);
    if (COMPARISONS.has(operator) || operator === "&&" || operator === "||") return between(0n, 1n, NARROW);
    if (valueTypeOf(node.child("left"), this.analysis).kind === "pointer") return void 0;
    const right = node.child("right");
    return this.apply(
      operator,
      this.as(node.child("left"), type),
      isShift(operator) ? this.of(right) : this.as(right, type),
      type
    );
  }
  apply(operator, left, right, type) {
    const result = right && operate(operator, left, right, type.bits);
    return result && resultIn(result, type, this.int);
  }
  conditional(node, type) {
    const condition = node.child("condition");
    const arms = [node.child("consequence") ?? condition, node.child("alternative")];
    const truth = condition && truthOf(condition, this.analysis);
    if (truth !== void 0) return this.as(arms[truth ? 0 : 1], type);
    return atMost(union(this.as(arms[0], type), this.as(arms[1], type)), ON_ONE_WAY);
  }
  stored({ name, operator, value }, before, type) {
    if (operator === "=") return value && this.selfReferring(value, this.as(value, type));
    const { basic } = this.analysis;
    const own2 = promotedTypeOf(name, this.analysis);
    const common = asInteger(
      !value || isShift(operator) ? own2 : basic.common(own2, promotedTypeOf(value, this.analysis))
    );
    if (!common) return void 0;
    const operand = value ? isShift(operator) ? this.of(value) : this.as(value, common) : exactly(1n);
    const result = this.apply(value ? operator : operator[0] ?? "", convertedTo(before, common, this.int), operand, common) ?? anyValueOf(common, this.int);
    const isScaled = UNEVEN_OPERATORS.includes(operator);
    return convertedTo(isScaled && !isExact(result) ? { ...result, isSparse: true } : result, type, this.int);
  }
  /** `n = n * 2` skips values as `n *= 2` does. */
  selfReferring(value, range2) {
    const isScaled = this.pending?.holders.has(value) && UNEVEN_OPERATORS.includes(operatorOf(withoutParentheses(value)));
    return isScaled && !isExact(range2) ? { ...range2, isSparse: true } : range2;
  }
};
function isShift(operator) {
  return operator === "<<" || operator === ">>";
}
var rangeOf = memoisedByNode(
  (node, analysis) => new Evaluator(analysis).evaluate(node),
  void 0
);
function rangeStored(store, before, type, pending, analysis) {
  return new Evaluator(analysis, pending).stored(store, before, type);
}

// engine/semantics/flow/alignment.ts
var PAGE = 4096n;
var DYNAMIC_SHARED_ALIGNMENT = 16;
var ALLOCATOR = /alloc|memalign|^mmap|^sbrk$|^strn?dup$/i;
function multipleOf(bytes) {
  return bytes ? congruent(0n, BigInt(bytes)) : void 0;
}
function plus(a, b) {
  return a && b && sum(a, b);
}
var Tracer = class {
  /** With `trustsTypes`, a pointer is taken to be aligned for what it points to, wherever it came from. */
  constructor(analysis, trustsTypes) {
    this.analysis = analysis;
    this.trustsTypes = trustsTypes;
  }
  analysis;
  trustsTypes;
  natural(type) {
    const element = innermostElement2(type);
    return element.kind === "void" ? ANY_NUMBER : multipleOf(alignOf(type.alignment ? type : element, this.analysis.target));
  }
  pointer(node) {
    if (!node) return void 0;
    return this.trustsTypes ? this.value(node) : addressIn(node, this.analysis);
  }
  offset(count, pointer) {
    const stride = strideOf(pointer, this.analysis) ?? (pointer.kind === "pointer" && pointer.pointee.kind === "void" ? 1 : void 0);
    const range2 = count && rangeOf(count, this.analysis);
    return range2 && stride !== void 0 ? product(range2.congruence, congruent(BigInt(stride))) : void 0;
  }
  object(object) {
    const { analysis } = this;
    const node = withoutParentheses(object);
    const inner = node.child("argument");
    const cast = isCastForm(node) ? castOf(node, analysis) : void 0;
    const referent = this.trustsTypes ? void 0 : boundTo(node, analysis) ?? cast?.operand;
    if (referent) return this.object(referent);
    if (inner && node.type === "field_expression") {
      if (typeOf(inner, analysis).kind === "vector") return this.object(inner);
      const offset = offsetOfAccess(node, analysis);
      const whole = operatorOf(node) === "." ? this.object(inner) : this.natural(objectOf(node, analysis));
      return offset === void 0 ? void 0 : plus(whole, congruent(BigInt(offset)));
    }
    if (inner && node.type === "subscript_expression")
      return plus(this.pointer(inner), this.offset(indexOf(node), valueTypeOf(inner, analysis)));
    if (inner && node.type === "pointer_expression") return this.pointer(inner);
    return isName(node) ? this.variable(node) : this.natural(typeOf(node, analysis));
  }
  variable(name) {
    const { analysis } = this;
    const entity = referentOf(name, analysis)?.entity;
    const bindings = entity?.bindings ?? [];
    if (bindings.some((each) => storageOf(each, analysis) === "member")) return this.memberOfThis(name);
    const isDeclared = (word) => entity !== void 0 && isDeclaredWith(entity, word) === true;
    if (isDeclared("shared") && isDeclared("extern")) return multipleOf(DYNAMIC_SHARED_ALIGNMENT);
    const requested = bindings.map(
      ({ owner, declarator }) => requestedAlignment(annotationsOf(owner, declarator), owner, analysis)
    );
    const natural = this.natural(typeOf(name, analysis));
    if (!natural || requested.includes(null)) return void 0;
    return multipleOf(Math.max(Number(natural.modulus), ...requested.map((bytes) => bytes ?? 1)));
  }
  memberOfThis(name) {
    const owner = pointeeOf(thisType(name, this.analysis));
    const placement = owner.kind === "record" ? placementOf(owner, name.text, this.analysis) : void 0;
    return placement && plus(this.natural(owner), congruent(BigInt(Math.floor(placement.bitOffset / 8))));
  }
  /** For a pointer, or an integer that stands for an address. */
  value(expression) {
    const { analysis } = this;
    const node = withoutParentheses(expression);
    const type = typeOf(node, analysis);
    if (type.kind === "array") return this.object(node);
    const operand = node.child("argument");
    if (operand && node.type === "pointer_expression" && operatorOf(node) === "&") return this.object(operand);
    const declared = type.kind === "pointer" ? this.natural(type.pointee) : rangeOf(node, analysis)?.congruence;
    if (this.trustsTypes) return declared;
    const constant2 = integerOf(node, analysis);
    if (constant2 !== void 0) return congruent(constant2);
    const cast = isCastForm(node) ? castOf(node, analysis) : void 0;
    if (cast) return cast.type.kind === "reference" ? this.object(cast.operand) : this.pointer(cast.operand);
    const same = passedOn(node) ?? assignedBy(node);
    if (same) return this.pointer(same);
    if (node.type === "call_expression" || node.type === "new_expression") return this.allocated(node) ?? declared;
    if (node.type === "binary_expression")
      return this.arithmetic(node, type) ?? (type.kind === "pointer" ? void 0 : declared);
    if (operand && node.type === "update_expression") return this.pointer(operand);
    return isName(node) && type.kind === "pointer" ? this.held(node, type, declared) : declared;
  }
  allocated(node) {
    const name = calleeName(node) ?? "";
    const requested = name.endsWith("assume_aligned") ? argumentsOf(node)[1] : void 0;
    if (requested) return multipleOf(Number(integerOf(requested, this.analysis) ?? PAGE));
    const callee = node.child("function");
    const entity = callee && referentOf(callee, this.analysis)?.entity;
    const isAllocator = node.type === "new_expression" || ALLOCATOR.test(name) || entity && isDeclaredWith(entity, "malloc");
    return isAllocator ? congruent(0n, PAGE) : void 0;
  }
  arithmetic(node, type) {
    const [left, right, operator] = [node.child("left"), node.child("right"), operatorOf(node)];
    if (operator !== "+" && operator !== "-") return void 0;
    const pointer = type.kind === "pointer" ? pointerAmong(left, right, this.analysis) : left;
    const other = pointer === left ? right : left;
    const offset = type.kind === "pointer" ? this.offset(other, type) : this.pointer(other);
    return plus(this.pointer(pointer), offset && operator === "-" ? negation(offset) : offset);
  }
  held(name, type, declared) {
    const holding = holdingAt(name, this.analysis);
    if (!holding) return declared;
    const starts = holding.fresh.map(({ value }) => value ? this.pointer(value) : declared);
    const moves = holding.moves.map(
      ({ value }) => value ? this.offset(value, type) : multipleOf(strideOf(type, this.analysis))
    );
    if (starts.includes(void 0) || moves.includes(void 0)) return void 0;
    const repeated = moves.map((move) => either(move, congruent(0n)));
    return repeated.reduce(sum, starts.reduce(either));
  }
};
var addressIn = memoised(
  (node, analysis) => new Tracer(analysis, false).value(node),
  void 0
);
function inBytes(address) {
  return address && Number(lowestPower(address, PAGE));
}
function alignmentOf(pointer, analysis) {
  return inBytes(addressIn(pointer, analysis));
}
function addressRemainder(pointer, bytes, analysis) {
  const address = addressIn(pointer, analysis);
  return address && (bytes > 0n && address.modulus % bytes === 0n ? congruent(address.residue, bytes).residue : null);
}
function declaredAlignmentOf(object, analysis) {
  return inBytes(new Tracer(analysis, true).object(object));
}

// engine/semantics/flow/used-bits.ts
var UPWARD_OPERATORS = /* @__PURE__ */ new Set(["|", "&", "^", "+", "-", "*", "~"]);
function widthOf(type) {
  const integer = type && asInteger(type);
  return integer && integer.rank !== "bool" ? integer.bits : Infinity;
}
function bitsUsedOf(node, analysis) {
  const user = userOf(node);
  if (!user) return Infinity;
  const inResult = () => Math.min(widthOf(valueTypeOf(user, analysis)), bitsUsedOf(user, analysis));
  if (castAround(node, analysis)) return inResult();
  const { field } = withParentheses(node);
  const operator = operatorOf(user);
  if (user.type === "assignment_expression" && field === "right" && UPWARD_OPERATORS.has(operator.slice(0, -1))) {
    return widthOf(valueTypeOf(user, analysis));
  }
  const isOperation = user.type === "binary_expression" || user.type === "unary_expression";
  if (isOperation && (UPWARD_OPERATORS.has(operator) || operator === "<<" && field === "left")) {
    const other = operator === "&" ? user.child(field === "left" ? "right" : "left") : void 0;
    const mask = other && integerOf(other, analysis);
    return Math.min(mask !== void 0 && mask >= 0n ? mask.toString(2).length : Infinity, inResult());
  }
  const destination = destinationOf(node, analysis);
  return destination?.context === "operand" ? Infinity : destination?.bitWidth ?? widthOf(destination?.type);
}

// engine/semantics/formats.ts
var CONVERSION2 = /%(?:(\d+)\$)?[-+ #0']*(\*(?:\d+\$)?|\d*)(?:\.(\*(?:\d+\$)?|\d*))?(hh|ll|I64|I32|[hlLqjztZI])?(.?)/gs;
var RANKS2 = {
  l: "long",
  ll: "long long",
  L: "long long",
  q: "long long",
  I64: "long long",
  j: "long long"
};
var TRANSLATORS = new Map(Object.entries({ gettext: 0, dgettext: 1, dcgettext: 1 }));
function expectedType(letter, modifier, { basic }) {
  if ("diouxXbB".includes(letter)) {
    if (["z", "t", "Z", "I"].includes(modifier)) return basic.size;
    return basic.integer(RANKS2[modifier] ?? "int", "di".includes(letter));
  }
  if ("fFeEgGaA".includes(letter)) return modifier === "L" ? { kind: "float", rank: "long double" } : basic.double;
  if (letter === "c" || letter === "C")
    return modifier === "l" || letter === "C" ? basic.promote(basic.wchar) : basic.int;
  return "sSpn".includes(letter) ? pointerTo(letter === "s" && modifier === "" ? basic.char : VOID) : void 0;
}
function textOf2(expression, analysis) {
  const { node, isDisplaced } = originOf(expression, analysis);
  if (isDisplaced || expression.descendants("binary_expression").length > 0 || expression.type === "binary_expression")
    return void 0;
  if (isStringLiteral(node)) return stringOf(node, analysis)?.text;
  const translated = argumentsOf(node)[TRANSLATORS.get(calleeName(node) ?? "") ?? -1];
  if (translated) return textOf2(translated, analysis);
  const type = typeOf(node, analysis);
  const isConstantArray = type.kind === "array" && innermostElement2(type).isConst;
  const initializer = isConstantArray ? referentOf(node, analysis)?.entity.bindings.map(initializerOf).find(Boolean) : void 0;
  return initializer && isStringLiteral(initializer) ? stringOf(initializer, analysis)?.text : void 0;
}
var printfAttributesOf = memoised(
  (entity) => annotationsOfEntity(entity).filter(
    ({ annotation: { name, operands } }) => name === "format" && /^_*(gnu_|ms_)?printf_*$/.test(operands[0]?.tokens[0]?.text ?? "")
  ),
  []
);
function formatPositions(call, analysis) {
  const callee = call.child("function");
  const named = callee && referentOf(callee, analysis);
  if (!named) return void 0;
  for (const { annotation, owner } of printfAttributesOf(named.entity, analysis)) {
    const type = typeOf(callee, analysis);
    const signature = type.kind === "pointer" ? type.pointee : type;
    const fixed = signature.kind === "function" && signature.isVariadic ? signature.parameters?.length : void 0;
    const [format, first] = [1, 2].map((at) => integerOperand(annotation, at, owner, analysis));
    if (format && first && fixed) return [fixed - (first - format), fixed];
  }
  return void 0;
}
function textsOf(format, analysis) {
  if (!format) return [];
  const node = withoutParentheses(format);
  if (node.type === "conditional_expression") {
    const branches = node.children.filter((child) => child.field !== "condition" && runsChild(node, child, analysis));
    return branches.flatMap((branch) => textsOf(branch, analysis));
  }
  const text = textOf2(node, analysis);
  return text === void 0 ? [] : [text];
}
var formatArgumentsOf = memoisedByNode((call, analysis) => {
  const given = argumentsOf(call);
  const [formatAt, firstAt] = given.length > 1 && formatPositions(call, analysis) || [-1, -1];
  return textsOf(given[formatAt], analysis).flatMap((format) => pairUp2(format, given.slice(firstAt), analysis));
}, []);
function pairUp2(format, values, analysis) {
  const found = [];
  let next = 0;
  for (const [text, position, width = "", precision = "", lengthModifier = "", letter = ""] of format.matchAll(
    CONVERSION2
  )) {
    if (letter === "%" || letter === "m") continue;
    const expected = letter === "" ? void 0 : expectedType(letter, lengthModifier, analysis);
    if (!expected) break;
    const take2 = (numbered, conversion) => {
      const node = values[numbered ? parseInt(numbered, 10) - 1 : next++];
      if (node) found.push({ node, ...conversion });
    };
    for (const star of [width, precision].filter((part) => part.startsWith("*"))) {
      take2(star.slice(1), { text, letter: "*", lengthModifier: "", expected: analysis.basic.int });
    }
    take2(position, { text, letter, lengthModifier, expected });
  }
  return found;
}

// engine/match/facts/value-flow-facts.ts
var ALL_BITS = 1 << 16;
function range(node, analysis) {
  const type = valueTypeOf(node, analysis);
  return rangeOf(node, analysis) ?? (type.kind === "unknown" || isIntegral(type) ? void 0 : null);
}
function macroUse(node) {
  let use = node.tree.tokens[node.first]?.expansion;
  while (use?.name.expansion) use = use.name.expansion;
  return use && use.name.file === use.close.file ? use.name.file.text.slice(use.name.start, use.close.end) : null;
}
var VALUE_FLOW_FACTS = {
  range: {
    type: "range",
    doc: "The values that an integer can have here, from constants, assignments, masks, loops and guards; else null.",
    get: range
  },
  bitsUsed: {
    type: "int",
    doc: "How many low bits of an integer can matter to the expression around it; 65536 if all can.",
    get: (node, analysis) => Math.min(bitsUsedOf(node, analysis), ALL_BITS)
  },
  guards: { type: "guard[]", doc: "The tests that every way to it has passed, the nearest last.", get: guardsAt },
  macroUse: {
    type: "text",
    doc: "The outermost macro use that its first token comes from, as written, with any arguments that it drops; else null.",
    get: macroUse
  },
  excludes: {
    type: "bool",
    parameters: ["node"],
    doc: "Whether it and that node are guarded by tests that contradict each other.",
    get: (node, analysis, other) => excludeEachOther(node, other, analysis)
  },
  previousUses: {
    type: "node[]",
    doc: "For a local variable, its mentions that can run last before this one.",
    get: previousUses
  },
  origin: {
    type: "origin",
    doc: "Where its value was made, within its function. For a cast to a reference, where the address was.",
    get: originOf
  },
  sources: {
    type: "origin[]",
    doc: "Like `origin`, but followed on to every store into a member or variable, and to the calls that hand a callback its argument. Stores of zero are left out. Never empty.",
    get: sourcesOf
  },
  cast: {
    type: "conversion",
    doc: "The conversion that a cast makes; else null. One to a reference converts the operand's address.",
    get: (node, analysis) => isCastForm(withoutParentheses(node)) ? castConversion(withoutParentheses(node), analysis) : null
  },
  implicitConversion: {
    type: "conversion",
    doc: "The conversion to `convertedTo`; null if that changes no more than qualifiers or signedness.",
    get: implicitConversion
  },
  parameter: {
    type: "symbol",
    doc: "For an argument, the parameter that it becomes, if the translation unit defines the function; else null.",
    get: (node, analysis) => parameterFor(node, analysis) ?? null
  },
  formats: {
    type: "format[]",
    doc: "For a call of a function with the `format(printf)` attribute and a constant format, its conversions.",
    get: formatArgumentsOf
  },
  pointer: { type: "node", doc: "The `p` in `*p`, `p[i]` and `p->m`; else null.", get: pointerOf },
  access: {
    type: "access",
    doc: "How the object that it names, or a part of that, is read or written; null if only its address is used.",
    get: (node, analysis) => accessTo(node, typeOf(node, analysis), analysis)
  },
  alignment: {
    type: "int",
    doc: "For a pointer, the largest power of two, up to 4096, that its value is known to be a multiple of.",
    get: alignmentOf
  },
  remainder: {
    type: "int",
    parameters: ["int"],
    doc: "The remainder of a pointer's value by a power of two; null if it may have several.",
    get: (node, analysis, bytes) => addressRemainder(node, bytes, analysis)
  },
  declaredAlignment: {
    type: "int",
    doc: "The alignment that declarations give the object that it names; less than its type's for a packed member.",
    get: declaredAlignmentOf
  }
};

// engine/match/facts/node-facts.ts
function spellsType(node, analysis) {
  return node.type === "type_descriptor" || node.field === "type" || node.field === "function" && namesType(node, analysis);
}
function castAt(expression, analysis) {
  const node = withoutParentheses(expression);
  return isCastForm(node) ? castOf(node, analysis) : void 0;
}
function typeFact(get) {
  return (node, analysis) => spellsType(node, analysis) ? writtenType(node, analysis) : get(node, analysis);
}
function integerValue(node, analysis) {
  const value = valueOf(node, analysis);
  if (value !== void 0) return typeof value === "bigint" ? value : null;
  return isRuntimeValue(node, analysis) ? null : void 0;
}
function isNullPointer(node, analysis) {
  return integerValue(node, analysis) === void 0 ? void 0 : isNullPointerConstant(node, analysis);
}
function symbolOf(node, analysis) {
  if (node.field === "declarator" || isDeclarator(node)) return entityOfDeclarator(node, analysis) ?? null;
  const inner = withoutParentheses(node);
  return isName(inner) || inner.type === "field_expression" ? referentOf(inner, analysis)?.entity : null;
}
function dependencies(node, analysis) {
  const { found, isComplete } = dependenciesOf(node, analysis);
  return isComplete ? found : [...found, { node }];
}
function outerCasts(node, analysis) {
  const cast = castAround(node, analysis);
  return cast ? [cast, ...outerCasts(cast, analysis)] : [];
}
function holders(expression, analysis) {
  const node = withoutParentheses(expression);
  const inner = node.child("argument");
  const own2 = node.type === "field_expression" ? [objectOf(node, analysis)] : [];
  return inner && wholeObjectOf(node, analysis) !== node ? [...own2, ...holders(inner, analysis)] : own2;
}
var NODE = {
  doc: "A piece of code: a capture, or a node reached from one. It prints as its text.",
  show: sourceTextOf,
  facts: {
    ...SYNTAX_FACTS,
    type: {
      type: "type",
      doc: "The type of an expression's value, where an array is a pointer; for a type's name, that type.",
      get: typeFact(valueTypeOf)
    },
    objectType: {
      type: "type",
      doc: "The type of the object that it names, with arrays and qualifiers.",
      get: typeFact(typeOf)
    },
    promotedType: {
      type: "type",
      doc: "Its type after the integer promotions, bit-fields included.",
      get: promotedTypeOf
    },
    convertedTo: {
      type: "type",
      doc: "The type that it is implicitly converted to; null where it is used as it is.",
      get: (node, analysis) => destinationOf(node, analysis)?.type ?? null
    },
    context: {
      type: "text",
      doc: "Why it is converted: `initializer`, `assignment`, `argument`, `variadic-argument`, `return` or `operand`; else null.",
      get: (node, analysis) => destinationOf(node, analysis)?.context ?? null
    },
    value: { type: "int", doc: "Its value if it is a constant integer or address; else null.", get: integerValue },
    isConstant: {
      type: "bool",
      doc: "Whether its value is fixed before linking. That of a `const` object with a constant initializer is.",
      get: (node, analysis) => {
        const isRuntime = isRuntimeValue(node, analysis);
        return isRuntime === void 0 ? void 0 : !isRuntime;
      }
    },
    isNullPointer: { type: "bool", doc: "Whether it is a null pointer constant.", get: isNullPointer },
    dependencies: { type: "dependency[]", doc: "What it needs from the linker or at run time.", get: dependencies },
    symbol: {
      type: "symbol",
      doc: "What a name or member access refers to, or a declarator declares; else null.",
      get: symbolOf
    },
    variables: {
      type: "symbol[]",
      doc: "The variables that are declared anywhere in it.",
      get: (node, analysis) => node.descendants("declaration").flatMap((declaration) => declaration.childrenIn("declarator")).flatMap((declarator) => entityOfDeclarator(declarator, analysis) ?? []).filter(({ kind }) => kind === "variable")
    },
    isCast: {
      type: "bool",
      doc: "Whether it is a cast, in any spelling.",
      get: (node, analysis) => castAt(node, analysis) !== void 0
    },
    castStyle: {
      type: "text",
      doc: "`c`, `functional`, `bit_cast` or the keyword of a named cast; else null.",
      get: (node, analysis) => castAt(node, analysis)?.style ?? null
    },
    operand: {
      type: "node",
      doc: "The operand of a cast or of a unary operator; else null.",
      get: (node, analysis) => castAt(node, analysis)?.operand ?? withoutParentheses(node).child("argument") ?? null
    },
    withoutCasts: { type: "node", doc: "The expression inside all its casts and parentheses.", get: withoutCasts },
    outerCasts: {
      type: "node[]",
      doc: "The casts that are at once applied to it, the nearest first.",
      get: outerCasts
    },
    wholeObject: {
      type: "node",
      doc: "The outermost object that it names a part of: `s` in `s.a[1].b`.",
      get: wholeObjectOf
    },
    holders: {
      type: "type[]",
      doc: "The structs and unions that it names a member of, the innermost first.",
      get: holders
    },
    ...VALUE_FLOW_FACTS,
    ...SIZE_FACTS,
    ...PLACE_FACTS,
    ...KERNEL_FACTS,
    ...SPELLING_FACTS
  }
};

// engine/match/facts/symbol-facts.ts
var SYMBOL = {
  doc: "A declared variable, member, function, enumerator or type. It prints as its name.",
  show: ({ name }) => name,
  facts: {
    name: { type: "text", doc: "Without qualifiers.", get: ({ name }) => name },
    kind: {
      type: "text",
      doc: "`variable`, `function`, `enumerator`, `typedef`, `tag` or `namespace`.",
      get: ({ kind }) => kind
    },
    type: { type: "type", doc: "Its declared type.", get: typeOfEntity },
    writtenType: {
      type: "type",
      doc: "Like `type`, but a parameter that is written as an array is one.",
      get: (entity, analysis) => {
        const [first] = entity.bindings;
        const isParameter = first?.declarator && entity.kind === "variable" && storageOf(first, analysis) === "parameter";
        return isParameter ? declaredType(first.owner, first.declarator, analysis) : typeOfEntity(entity, analysis);
      }
    },
    storage: {
      type: "text",
      doc: "For a variable, `automatic`, `parameter`, `static`, `thread`, `member` or `template-parameter`; else null.",
      get: ({ kind, bindings: [first] }, analysis) => kind === "variable" && first ? storageOf(first, analysis) : null
    },
    isLocal: {
      type: "bool",
      doc: "Whether it is declared inside a function.",
      get: ({ bindings: [first] }) => first !== void 0 && enclosingFunction(first.owner) !== void 0
    },
    namespace: {
      type: "text",
      doc: "The namespaces around it, as `a::b`; empty at the top level.",
      get: ({ bindings: [first] }) => first?.owner.tree.declaration.namespace
    },
    isDeclaredWith: {
      type: "bool",
      parameters: ["text"],
      doc: "Whether a declaration has this keyword or attribute, named without underscores: `extern`, `dllimport`, `device`.",
      get: (entity, _, word) => isDeclaredWith(entity, word)
    },
    declaration: {
      type: "node",
      doc: "Its name in its first declaration.",
      get: ({ bindings: [first] }) => first?.nameNode ?? null
    },
    definition: {
      type: "node",
      doc: "A variable's name in the declaration that defines it; null if the translation unit has none.",
      get: (entity) => variableDefinition(entity)?.nameNode ?? null
    },
    uses: {
      type: "node[]",
      doc: "Every mention of a local variable or parameter but its declaration; empty for other symbols.",
      get: (entity, analysis) => localOfEntity(entity, analysis)?.uses ?? []
    },
    stores: {
      type: "node[]",
      doc: "The mentions at which a local variable or parameter is initialized or assigned.",
      get: (entity, analysis) => [...localOfEntity(entity, analysis)?.stores.keys() ?? []]
    },
    initializer: {
      type: "node",
      doc: "Null if it has none.",
      get: ({ bindings }) => bindings.map(initializerOf).find(Boolean) ?? null
    }
  }
};

// engine/match/facts/target-facts.ts
var TARGET = {
  doc: "A machine and its compiler.",
  show: ({ name }) => name,
  facts: {
    name: { type: "text", doc: "Such as `cortex-m0`.", get: ({ name }) => name },
    kind: { type: "text", doc: "`host`, `opencl` or `cuda`.", get: ({ kind }) => kind },
    int: { type: "type", doc: "The type `int`.", get: (_, { basic }) => basic.int },
    char: { type: "type", doc: "Plain `char`.", get: (_, { basic }) => basic.char },
    float: { type: "type", doc: "The type `float`.", get: (_, { basic }) => basic.float },
    pointerBits: { type: "int", doc: "The width of `void *`.", get: ({ scalars }) => scalars.pointer.size * 8 },
    charIsSigned: { type: "bool", doc: "Whether plain `char` is signed.", get: ({ charIsSigned }) => charIsSigned },
    isBigEndian: { type: "bool", doc: "Whether the high byte comes first.", get: ({ bigEndian }) => bigEndian },
    hasGnuExtensions: {
      type: "bool",
      doc: "Whether its compiler takes GNU C.",
      get: ({ gnuExtensions }) => gnuExtensions
    },
    hasImportTables: {
      type: "bool",
      doc: "Whether the address of a `dllimport` object is only known at run time.",
      get: ({ importTables }) => importTables
    },
    misalignedAccess: {
      type: "text",
      doc: "`tolerated`, `faults`, or `faults-wide` where only 64-bit and floating accesses fault.",
      get: ({ misalignedAccess }) => misalignedAccess
    },
    vaListForm: {
      type: "text",
      doc: "What `va_list` is: `array`, `struct` or `pointer`.",
      get: ({ vaList }) => vaList.form
    },
    nearWindowFirst: {
      type: "int",
      doc: "The first address that near pointers reach, where that is not 0; else null.",
      get: ({ nearWindow }) => nearWindow?.first ?? null
    },
    nearWindowLast: {
      type: "int",
      doc: "The last address of that window; else null.",
      get: ({ nearWindow }) => nearWindow?.last ?? null
    }
  }
};

// engine/match/facts/type-facts.ts
function ofKnown(type, doc, get) {
  return { type, doc, get: (subject, analysis) => subject.kind === "unknown" ? void 0 : get(subject, analysis) };
}
function isKind(kind, doc) {
  return { type: "bool", doc, get: ({ kind: own2 }) => own2 === "unknown" ? void 0 : own2 === kind };
}
function ofInteger(type, doc, get) {
  return ofKnown(type, doc, (subject) => {
    const scalar = subject.kind === "vector" ? subject.element : subject;
    const integer = asInteger(scalar);
    return integer ? get(integer) : scalar.kind === "enum" ? void 0 : type === "bool" ? false : null;
  });
}
function ofBody(type, doc, otherwise, get) {
  return ofKnown(type, doc, (subject) => {
    if (subject.kind !== "record") return otherwise;
    const body = subject.definition.body();
    return body && get(body);
  });
}
function qualifier(name, doc) {
  return {
    type: "bool",
    doc,
    get: (subject) => {
      const type = innermostElement2(subject);
      return type[name] || (type.kind === "unknown" || type.hasUnknownQualifiers ? void 0 : false);
    }
  };
}
function relation(doc, get) {
  return { type: "bool", parameters: ["type"], doc, get: (type, analysis, other) => get(type, other, analysis) };
}
function nameOf3(type) {
  if (type.kind === "record" || type.kind === "enum") return type.definition.name ?? null;
  return type.kind === "opaque" ? type.name : null;
}
function widthOf2(type, analysis) {
  if (type.kind === "pointer" && analysis.target.farPointer && type.pointee.hasUnknownQualifiers) return void 0;
  if (isArithmetic2(type) || type.kind === "pointer") return bitsOf(type, analysis.target);
  return type.kind === "vector" ? bitsOf(type.element, analysis.target) : null;
}
var TYPE2 = {
  doc: "A type on the target, with typedefs resolved. It prints as the user wrote it.",
  isUnknown: ({ kind }) => kind === "unknown",
  show: (type) => spell(type),
  facts: {
    isVoid: isKind("void", "Whether it is `void`."),
    isInteger: ofKnown("bool", "Whether it is an integer type; `bool` and enums are.", isIntegral),
    isBool: ofKnown("bool", "Whether it is `bool`.", isBool),
    isCharacter: ofKnown("bool", "Whether it is one of the three `char` types, or `std::byte`.", isCharacter),
    isEnum: isKind("enum", "Whether it is an enum."),
    isFloating: isKind("float", "Whether it is a floating type, complex ones included."),
    isPointer: isKind("pointer", "Whether it is a pointer."),
    isScalar: ofKnown(
      "bool",
      "Whether it is an integer, floating or pointer type.",
      (type) => isArithmetic2(type) || type.kind === "pointer"
    ),
    isReference: isKind("reference", "Whether it is a reference. Declarations and casts can be; expressions are not."),
    isArray: isKind("array", "Whether it is an array."),
    isFunction: isKind("function", "Whether it is a function type."),
    isRecord: isKind("record", "Whether it is a struct, union or class."),
    isUnion: ofKnown(
      "bool",
      "Whether it is a union.",
      (type) => type.kind === "record" && type.definition.keyword === "union"
    ),
    isVector: isKind("vector", "Whether it is an OpenCL or GNU vector."),
    isOpaque: isKind("opaque", "Whether it is a built-in type with no inside, such as `va_list`; `name` tells which."),
    isComplete: ofKnown(
      "bool",
      "False for `void`, and for a struct that is only declared.",
      (type) => type.kind === "record" ? type.definition.body() !== void 0 : type.kind !== "void"
    ),
    isConst: qualifier("isConst", "Whether it, or the element of an array, is `const`."),
    isVolatile: qualifier("isVolatile", "Whether it, or the element of an array, is `volatile`."),
    hasVolatilePart: {
      type: "bool",
      doc: "Whether it, or any member of it, is `volatile`.",
      get: (type) => hasPart(type, (part) => part.isVolatile || (part.hasUnknownQualifiers ? void 0 : false))
    },
    isPacked: ofBody(
      "bool",
      "Whether it is a struct under `packed` or `#pragma pack(1)`.",
      false,
      (body) => body.isPacked || body.pack === 1
    ),
    mayAlias: ofKnown("bool", "Whether it has the `may_alias` attribute.", (type) => {
      return Boolean(type.mayAlias) || type.kind === "record" && Boolean(type.definition.body()?.mayAlias);
    }),
    space: ofKnown(
      "text",
      "The address space that it is declared in, such as `global` or `far`; else null.",
      (type) => {
        const { space, hasUnknownQualifiers } = innermostElement2(type);
        return space ?? (hasUnknownQualifiers ? void 0 : null);
      }
    ),
    name: ofKnown("text", "The tag of a struct or enum, or the name of an opaque type; else null.", nameOf3),
    typedefs: {
      type: "text[]",
      doc: "The typedef names that lead to it, the written one first.",
      get: (type) => type.aliases ?? []
    },
    resolved: ofKnown(
      "type",
      "The same type, printed without its typedef name.",
      (type) => amended(type, { aliases: void 0 })
    ),
    isSigned: ofInteger("bool", "Whether it is a signed integer type, or a vector of one.", ({ signed }) => signed),
    min: ofInteger("int", "The least value of an integer type; else null.", minOf),
    max: ofInteger("int", "The greatest value of an integer type; else null.", maxOf),
    bits: ofKnown("int", "The width of a scalar, or of a vector's element; else null.", widthOf2),
    size: ofKnown("int", "What `sizeof` gives.", (type, { target }) => sizeOf(type, target)),
    alignment: ofKnown("int", "What `_Alignof` gives.", (type, { target }) => alignOf(type, target)),
    layout: ofKnown("layout", "Where its members and its padding lie.", layoutTableOf),
    promoted: ofKnown("type", "The type after the integer promotions.", (type, { basic }) => basic.promote(type)),
    pointee: ofKnown("type", "What a pointer points to, or a reference refers to; else null.", (type) => {
      return type.kind === "pointer" ? type.pointee : type.kind === "reference" ? type.referent : null;
    }),
    element: ofKnown(
      "type",
      "The element of an array or vector; else null.",
      (type) => type.kind === "array" || type.kind === "vector" ? type.element : null
    ),
    withoutArrays: ofKnown("type", "The innermost element of an array; else the type itself.", innermostElement2),
    length: ofKnown("int", "The number of elements of an array or vector; null if it has no constant one.", (type) => {
      const length = type.kind === "array" || type.kind === "vector" ? type.length : null;
      return typeof length === "number" ? length : length === "unknown" ? void 0 : null;
    }),
    fields: ofBody(
      "field[]",
      "The data members of a struct, union or class.",
      [],
      (body) => body.isPartial ? void 0 : body.fields
    ),
    parts: ofKnown("type[]", "Itself, and the types of its members, elements and bases at any depth.", nestedTypes),
    definition: ofKnown(
      "node",
      "The specifier that has the body of a struct, or of an array's innermost element; else null.",
      (type) => definitionOf(type) ?? null
    ),
    hasVirtualFunctions: ofBody(
      "bool",
      "Whether it is a class that declares a virtual function.",
      false,
      (body) => body.hasVirtualFunctions
    ),
    unions: ofKnown(
      "type[]",
      "The unions of the translation unit that have a member that begins with it.",
      unionsHolding
    ),
    isSameAs: relation("Whether it is the same type, its own qualifiers aside.", sameType),
    isTwinOf: relation(
      "Whether it is the same type but for qualifiers and signedness. An enum is like its integer.",
      areTwins
    ),
    beginsWith: relation(
      "Whether it is a twin of that type, or has one as its first member, element or base, at any depth.",
      beginsWith
    ),
    contains: relation(
      "Whether it is a twin of that type, or has one anywhere inside.",
      (type, other, analysis) => hasPart(type, (part) => areTwins(part, other, analysis))
    )
  }
};
var FIELD2 = {
  doc: "A data member.",
  show: ({ name }) => name ?? "(unnamed)",
  facts: {
    name: { type: "text", doc: "Null for an unnamed member.", get: ({ name }) => name ?? null },
    type: { type: "type", doc: "Its declared type.", get: ({ type }) => type },
    isBitField: { type: "bool", doc: "Whether it is a bit-field.", get: ({ bitWidth }) => bitWidth !== void 0 }
  }
};

// engine/match/facts/index.ts
var KINDS = {
  node: NODE,
  type: TYPE2,
  field: FIELD2,
  layout: LAYOUT,
  row: ROW,
  symbol: SYMBOL,
  target: TARGET,
  range: RANGE,
  origin: ORIGIN,
  conversion: CONVERSION,
  access: ACCESS,
  dependency: DEPENDENCY,
  guard: GUARD,
  format: FORMAT,
  transfer: TRANSFER,
  step: STEP,
  ...KERNEL_KINDS
};
var GLOBALS = {
  target: { type: "target", doc: "The target being judged.", get: (_, { target }) => target },
  language: { type: "text", doc: "`c`, `c++`, `opencl` or `cuda`.", get: (_, { dialect }) => dialect.language },
  isCxx: { type: "bool", doc: "Whether the language is C++ or CUDA.", get: (_, { isCxx: isCxx2 }) => isCxx2 },
  standard: {
    type: "int",
    doc: "The year of the language's standard, such as 2017; 120 or 200 for OpenCL C.",
    get: (_, { dialect }) => dialect.version
  },
  strictAliasing: {
    type: "bool",
    doc: "False for a file built with `-fno-strict-aliasing`.",
    get: (_, { flags }) => flags.strictAliasing
  }
};

// engine/match/conditions/integers.ts
var MAX_BITS = 4096n;
function compact(value) {
  return value >= Number.MIN_SAFE_INTEGER && value <= Number.MAX_SAFE_INTEGER ? Number(value) : value;
}
function exact(operate2) {
  return (a, b) => {
    const result = operate2(BigInt(a), BigInt(b));
    return result === void 0 ? void 0 : compact(result);
  };
}
function quick(onNumbers, otherwise) {
  return (a, b) => {
    if (typeof a === "number" && typeof b === "number") {
      const result = onNumbers(a, b);
      if (Number.isSafeInteger(result)) return result + 0;
    }
    return otherwise(a, b);
  };
}
function power(base, exponent) {
  const bits = BigInt(base.toString(2).length - 1) * exponent;
  return exponent < 0n || exponent > MAX_BITS || bits > MAX_BITS ? void 0 : base ** exponent;
}
var ARITHMETIC = {
  "+": quick(
    (a, b) => a + b,
    exact((a, b) => a + b)
  ),
  "-": quick(
    (a, b) => a - b,
    exact((a, b) => a - b)
  ),
  "*": quick(
    (a, b) => a * b,
    exact((a, b) => a * b)
  ),
  "/": exact((a, b) => b === 0n ? void 0 : a / b),
  "%": exact((a, b) => b === 0n ? void 0 : a % b),
  "<<": exact((a, b) => b < 0n || b > MAX_BITS ? void 0 : a << b),
  ">>": exact((a, b) => b < 0n ? void 0 : a >> b),
  "&": exact((a, b) => a & b),
  "|": exact((a, b) => a | b),
  "^": exact((a, b) => a ^ b),
  "**": exact(power)
};
var ORDERINGS = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b
};
function hex(value) {
  const number = BigInt(value);
  return `${number < 0n ? "-" : ""}0x${(number < 0n ? -number : number).toString(16).toUpperCase()}`;
}

// engine/match/conditions/operators.ts
function not(operand) {
  return (frame) => {
    const value = operand(frame);
    return value === void 0 ? void 0 : !value;
  };
}
function all(operands) {
  return (frame) => {
    let result = true;
    for (let at = 0; at < operands.length; at++) {
      const value = operands[at](frame);
      if (value === void 0) result = void 0;
      else if (!value) return false;
    }
    return result;
  };
}
function either2(left, right) {
  return (frame) => {
    const a = left(frame);
    if (a) return true;
    const b = right(frame);
    if (b) return true;
    return a === void 0 || b === void 0 ? void 0 : false;
  };
}
function areEqual(a, b) {
  if (a === void 0 || b === void 0) return void 0;
  if (typeof a === typeof b) return a === b;
  return a !== null && b !== null && a <= b && a >= b;
}
function combine(left, right, absent, operate2) {
  return (frame) => {
    const a = left(frame);
    if (a === null) return absent;
    const b = right(frame);
    if (b === null) return absent;
    return a === void 0 || b === void 0 ? void 0 : operate2(a, b);
  };
}
function transform(operand, absent, operate2) {
  return (frame) => {
    const value = operand(frame);
    if (value === void 0) return void 0;
    return value === null ? absent : operate2(value);
  };
}
function sharedType(a, b, role) {
  const type = commonType(a, b);
  if (type === void 0) throw new ConditionError(`${role} must have one type, not ${a} and ${b}`);
  return type;
}
function compileUnary(operator, operand) {
  const role = `the operand of \`${operator}\``;
  if (operator === "!") return { type: "bool", evaluate: not(expectType(operand, "bool", role)) };
  const value = expectType(operand, "int", role);
  if (operator === "+") return operand;
  const offset = operator === "~" ? 1n : 0n;
  return { type: "int", evaluate: transform(value, null, (n) => compact(-BigInt(n) - offset)) };
}
function compileEquality(operator, left, right) {
  const type = sharedType(left.type, right.type, `the operands of \`${operator}\``);
  if (elementTypeOf(type) !== void 0) throw new ConditionError("lists cannot be compared; use `length` or `every`");
  const [a, b] = [left.evaluate, right.evaluate];
  if (right.shape?.kind === "constant" && type !== "int") {
    const [wanted, isEquality] = [right.shape.value, operator === "=="];
    const evaluate = (frame) => {
      const value = a(frame);
      return value === void 0 ? void 0 : value === wanted === isEquality;
    };
    return { type: "bool", evaluate };
  }
  const equal = (frame) => areEqual(a(frame), b(frame));
  return { type: "bool", evaluate: operator === "==" ? equal : not(equal) };
}
function compileFallback(left, right) {
  const [a, b] = [left.evaluate, right.evaluate];
  return {
    type: sharedType(left.type, right.type, "the operands of `??`"),
    evaluate: (frame) => {
      const value = a(frame);
      return value === null ? b(frame) : value;
    }
  };
}
function compileBinary(operator, left, right) {
  const operands = (type) => [
    expectType(left, type, `the left operand of \`${operator}\``),
    expectType(right, type, `the right operand of \`${operator}\``)
  ];
  if (operator === "&&") {
    const [first, second] = operands("bool");
    const joined2 = [...left.shape?.kind === "all" ? left.shape.operands : [first], second];
    return { type: "bool", evaluate: all(joined2), shape: { kind: "all", operands: joined2 } };
  }
  if (operator === "||") return { type: "bool", evaluate: either2(...operands("bool")) };
  if (operator === "==" || operator === "!=") return compileEquality(operator, left, right);
  if (operator === "??") return compileFallback(left, right);
  if (operator === "+" && left.type === "text") {
    return { type: "text", evaluate: combine(...operands("text"), null, (a, b) => a + b) };
  }
  if (operator === "+" && elementTypeOf(left.type) !== void 0) {
    const join = (a, b) => [...a, ...b];
    return {
      type: sharedType(left.type, right.type, "the operands of `+`"),
      evaluate: combine(left.evaluate, right.evaluate, null, join)
    };
  }
  const ordering = own(ORDERINGS, operator);
  if (ordering) return { type: "bool", evaluate: combine(...operands("int"), false, ordering) };
  const arithmetic = own(ARITHMETIC, operator);
  if (arithmetic) return { type: "int", evaluate: combine(...operands("int"), null, arithmetic) };
  throw new ConditionError(`there is no operator \`${operator}\`; did you mean \`${operator.slice(0, -1)}\`?`);
}
function compileChoice(test, consequent, alternate) {
  const condition = expectType(test, "bool", "the condition of `?:`");
  const [a, b] = [consequent.evaluate, alternate.evaluate];
  const fixed = alternate.shape?.kind === "constant" ? alternate.shape : void 0;
  return {
    type: sharedType(consequent.type, alternate.type, "the branches of `?:`"),
    evaluate: (frame) => {
      const value = condition(frame);
      if (value === void 0) return void 0;
      return value ? a(frame) : fixed ? fixed.value : b(frame);
    }
  };
}

// engine/match/conditions/builtins.ts
function expectCount(name, given, wanted) {
  if (given !== wanted) {
    throw new ConditionError(`\`${name}\` takes ${wanted} argument${wanted === 1 ? "" : "s"}, not ${given}`);
  }
}
function onlyArgument(name, args) {
  expectCount(name, args.length, 1);
  return args[0];
}
function extreme(name, pick) {
  return (args) => {
    if (args.length < 2) throw new ConditionError(`\`${name}\` takes 2 or more arguments, not ${args.length}`);
    const operands = args.map((argument) => expectType(argument, "int", `an argument of \`${name}\``));
    return { type: "int", evaluate: operands.reduce((a, b) => combine(a, b, null, pick)) };
  };
}
var FUNCTIONS = {
  known: (args, { kinds }) => {
    const { type, evaluate } = onlyArgument("known", args);
    const kind = own(kinds, type);
    return { type: "bool", evaluate: (frame) => !isUnknown(evaluate(frame), kind) };
  },
  min: extreme("min", (a, b) => a < b ? a : b),
  max: extreme("max", (a, b) => a > b ? a : b),
  hex: (args) => ({
    type: "text",
    evaluate: transform(expectType(onlyArgument("hex", args), "int", "the argument of `hex`"), null, hex)
  })
};
function elementAt(list, index, type) {
  return index >= 0 && index < list.length ? list[index] : absentValue(type);
}
var LIST_PROPERTIES = {
  length: (list) => ({ type: "int", evaluate: transform(list, 0, (all2) => all2.length) }),
  sum: (list, type) => {
    if (type !== "int") throw new ConditionError(`\`sum\` needs a list of int, not of ${type}`);
    const add2 = (all2) => all2.includes(void 0) ? void 0 : compact(all2.reduce((total, each) => total + BigInt(each ?? 0), 0n));
    return { type, evaluate: transform(list, 0, add2) };
  },
  first: (list, type) => ({
    type,
    evaluate: transform(list, absentValue(type), (all2) => elementAt(all2, 0, type))
  }),
  last: (list, type) => ({
    type,
    evaluate: transform(list, absentValue(type), (all2) => elementAt(all2, all2.length - 1, type))
  })
};
function compileIndex(list, type, index) {
  const position = expectType(index, "int", "an index");
  return {
    type,
    evaluate: combine(
      list,
      position,
      absentValue(type),
      (all2, at) => elementAt(all2, Number(at), type)
    )
  };
}
function some(list, test) {
  let result = false;
  for (const element of list) {
    const value = test(element);
    if (value) return true;
    if (value === void 0) result = void 0;
  }
  return result;
}
function compileIncludes({ evaluate: list, shape }, element, sought) {
  sharedType(element, sought.type, "the elements and the argument of `includes`");
  if (shape?.kind === "constant" && element === "text" && shape.value.length > 0) {
    const texts = new Set(shape.value);
    return {
      type: "bool",
      evaluate: (frame) => {
        const value = sought.evaluate(frame);
        return value === void 0 ? void 0 : texts.has(value);
      }
    };
  }
  return {
    type: "bool",
    evaluate: (frame) => {
      const elements = elementsOf(list(frame));
      if (elements === void 0) return void 0;
      const value = sought.evaluate(frame);
      return some(elements, (candidate) => areEqual(candidate, value));
    }
  };
}
var LIST_METHODS = {
  some: { takesCondition: true, type: () => "bool", run: some },
  every: {
    takesCondition: true,
    type: () => "bool",
    run: (list, test) => {
      let result = true;
      for (const element of list) {
        const value = test(element);
        if (value === void 0) result = void 0;
        else if (!value) return false;
      }
      return result;
    }
  },
  filter: {
    takesCondition: true,
    type: (element) => `${element}[]`,
    run: (list, test) => {
      const verdicts = list.map(test);
      return verdicts.includes(void 0) ? void 0 : list.filter((_, index) => verdicts[index]);
    }
  },
  find: {
    takesCondition: true,
    type: (element) => element,
    run: (list, test) => {
      for (const element of list) {
        const value = test(element);
        if (value === void 0) return void 0;
        if (value) return element;
      }
      return null;
    }
  },
  map: { takesCondition: false, type: (_, body) => `${body}[]`, run: (list, body) => list.map(body) }
};
var TEXT_METHODS = {
  startsWith: (text, part) => text.startsWith(part),
  endsWith: (text, part) => text.endsWith(part),
  includes: (text, part) => text.includes(part)
};
function compileMatches(text, source) {
  let pattern;
  try {
    pattern = new RegExp(source);
  } catch (error) {
    throw new ConditionError(error.message);
  }
  return { type: "bool", evaluate: transform(text, false, (value) => pattern.test(value)) };
}

// engine/match/conditions/chain.ts
function captured(name) {
  return { type: "node", evaluate: (frame) => frame.captures.get(name) ?? null, shape: { kind: "capture", name } };
}
function chained(owner, type, get) {
  const { subject, getters: earlier } = owner.shape?.kind === "facts" ? owner.shape : { subject: owner, getters: [] };
  const getters = [...earlier, get];
  const capture = subject.shape?.kind === "capture" ? subject.shape.name : void 0;
  const start = subject.evaluate;
  const absent = absentValue(type);
  return {
    type,
    shape: { kind: "facts", subject, getters },
    evaluate: (frame) => {
      let value = capture === void 0 ? start(frame) : frame.captures.get(capture) ?? null;
      for (let at = 0; at < getters.length; at++) {
        if (value === void 0) return void 0;
        if (value === null) return absent;
        value = getters[at](value, frame.analysis);
      }
      return value;
    }
  };
}

// engine/match/conditions/parse.ts
import arrow from "@jsep-plugin/arrow";
import jsep from "jsep";
var MAX_LENGTH2 = 2e3;
var NUMBER = /\.?\d[\w.]*/y;
var INTEGER2 = /^(0x[\da-f]+|0b[01]+|0|[1-9]\d*)$/i;
var STRING2 = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/sy;
var ESCAPES2 = { n: "\n", t: "	", "\\": "\\", "'": "'", '"': '"' };
var SLIPS = {
  "=": "; compare with `==`",
  "@": "; a capture is named without its `@`"
};
function take(scope, pattern) {
  pattern.lastIndex = scope.index;
  const text = pattern.exec(scope.expr)?.[0];
  scope.index += text?.length ?? 0;
  return text;
}
function readLiteral(env) {
  const digits = take(this, NUMBER);
  if (digits !== void 0) {
    if (!INTEGER2.test(digits)) this.throwError(`\`${digits}\` is not a decimal, hexadecimal or binary integer`);
    env.node = { type: "Integer", digits };
    return;
  }
  const quoted = take(this, STRING2);
  if (quoted === void 0) return;
  const value = quoted.slice(1, -1).replace(/\\(.)/gs, (escape, letter) => ESCAPES2[letter] ?? escape);
  env.node = this.gobbleTokenProperty({ type: "Literal", value });
}
jsep.plugins.register(arrow);
jsep.hooks.add("gobble-token", readLiteral);
function parseExpression(source) {
  if (source.trim() === "") throw new ConditionError("the expression is empty");
  if (source.length > MAX_LENGTH2) {
    throw new ConditionError(`the expression has over ${MAX_LENGTH2} characters; split it with \`let\``);
  }
  try {
    return jsep(source);
  } catch (error) {
    const { message } = error;
    const advice = SLIPS[/^Unexpected "(.)"/.exec(message)?.[1] ?? ""] ?? "";
    throw new ConditionError(`cannot parse \`${source.trim()}\`: ${message}${advice}`);
  }
}

// engine/match/conditions/compile.ts
function compileExpression(source, scope) {
  return compile(parseExpression(source), scope);
}
function typeOfOption(value) {
  if (typeof value === "string") return "text";
  return typeof value === "number" ? "int" : "bool";
}
function constant(type, value) {
  return { type, evaluate: () => value, shape: { kind: "constant", value } };
}
function compile(syntax, scope) {
  switch (syntax.type) {
    case "Literal":
      return constant(syntax.value === null ? "null" : typeOfOption(syntax.value), syntax.value);
    case "Integer":
      return constant("int", compact(BigInt(syntax.digits)));
    case "Identifier":
      return compileName(syntax.name, scope);
    case "ArrayExpression":
      return compileList(syntax, scope);
    case "UnaryExpression":
      return compileUnary(syntax.operator, compile(syntax.argument, scope));
    case "BinaryExpression":
      return compileBinary(syntax.operator, compile(syntax.left, scope), compile(syntax.right, scope));
    case "ConditionalExpression":
      return compileChoice(
        compile(syntax.test, scope),
        compile(syntax.consequent, scope),
        compile(syntax.alternate, scope)
      );
    case "MemberExpression":
      return compileMember(syntax, void 0, scope);
    case "CallExpression":
      if (syntax.callee.type === "MemberExpression") return compileMember(syntax.callee, syntax.arguments, scope);
      if (syntax.callee.type === "Identifier") return compileCall(syntax.callee.name, syntax.arguments, scope);
      throw new ConditionError("only functions and facts can be called");
    case "ArrowFunctionExpression":
      throw new ConditionError("`x => ...` can only be given to `some`, `every`, `filter`, `find` or `map`");
    case "ThisExpression":
      return compileName("this", scope);
    default:
      throw new ConditionError("expected one expression; is an operator missing?");
  }
}
function compileName(name, scope) {
  const variable = scope.variables.get(name);
  if (variable) return variable;
  const { globals } = scope.vocabulary;
  const global = own(globals, name);
  if (global) return compileFact(name, global, void 0, void 0, scope);
  if (name === "options") throw new ConditionError("`options` needs a name, as in `options.limit`");
  throw new ConditionError(
    `unknown name \`${name}\`${suggest(name, [...scope.variables.keys(), ...Object.keys(globals)])}`
  );
}
function compileList(syntax, scope) {
  let type = "null";
  const elements = syntax.elements.map((element) => {
    if (!element) throw new ConditionError("a list has an empty place");
    const compiled2 = compile(element, scope);
    type = sharedType(type, compiled2.type, "the elements of a list");
    return compiled2.evaluate;
  });
  const literals = syntax.elements.flatMap((element) => element?.type === "Literal" ? [element.value] : []);
  if (literals.length === elements.length) return constant(`${type}[]`, literals);
  return { type: `${type}[]`, evaluate: (frame) => elements.map((element) => element(frame)) };
}
function compileArguments(name, parameters, args, scope) {
  expectCount(name, args.length, parameters.length);
  return args.map(
    (argument, index) => expectType(compile(argument, scope), parameters[index], `argument ${index + 1} of \`${name}\``)
  );
}
function compileCall(name, args, scope) {
  const builtin = own(FUNCTIONS, name);
  if (builtin)
    return builtin(
      args.map((argument) => compile(argument, scope)),
      scope.vocabulary
    );
  const { globals } = scope.vocabulary;
  const global = own(globals, name);
  if (global) return compileFact(name, global, void 0, args, scope);
  const definition = scope.definitions.get(name);
  if (!definition) {
    const choices = [...Object.keys(FUNCTIONS), ...scope.definitions.keys(), ...Object.keys(globals)];
    throw new ConditionError(`unknown function \`${name}\`${suggest(name, choices)}`);
  }
  const operands = compileArguments(name, definition.parameters, args, scope);
  const { type, evaluate } = definition.body;
  const [only] = operands.length === 1 ? operands : [];
  const takesNode = only !== void 0 && definition.parameters[0] === "node";
  return {
    type,
    evaluate: (frame) => {
      const { analysis, captures, options } = frame;
      const slots = only ? [only(frame)] : operands.map((operand) => operand(frame));
      const inner = { analysis, captures, options, slots };
      return takesNode && slots[0]?.type === "function_definition" ? onceForFunction(evaluate, inner) : evaluate(inner);
    }
  };
}
var answersAbout = memoisedByNode(() => /* @__PURE__ */ new Map(), /* @__PURE__ */ new Map());
function onceForFunction(evaluate, frame) {
  return recallFrom(answersAbout(frame.slots[0], frame.analysis), evaluate, () => evaluate(frame));
}
function compileFact(name, fact, subject, args, scope) {
  const { type, parameters } = fact;
  if (parameters && !args)
    throw new ConditionError(`\`${name}\` must be called: \`${name}(${parameters.join(", ")})\``);
  if (!parameters && args) throw new ConditionError(`\`${name}\` is written without parentheses`);
  const operands = compileArguments(name, parameters ?? [], args ?? [], scope);
  const get = fact.get;
  if (operands.length === 0) {
    return subject ? chained(subject, type, get) : { type, evaluate: (frame) => get(null, frame.analysis) };
  }
  const absent = absentValue(type);
  const takesInteger = parameters?.includes("int");
  return {
    type,
    evaluate: (frame) => {
      const value = subject ? subject.evaluate(frame) : null;
      if (value === void 0) return void 0;
      if (subject && value === null) return absent;
      const values = operands.map((operand) => operand(frame));
      if (values.includes(null)) return absent;
      if (values.includes(void 0)) return void 0;
      const exact2 = takesInteger ? values.map((given, index) => parameters?.[index] === "int" ? BigInt(given) : given) : values;
      return get(value, frame.analysis, ...exact2);
    }
  };
}
function compileOption(name, scope) {
  const initial = own(scope.options, name);
  if (initial === void 0) {
    throw new ConditionError(`unknown option \`${name}\`${suggest(name, Object.keys(scope.options))}`);
  }
  return { type: typeOfOption(initial), evaluate: (frame) => frame.options[name] };
}
function compileMember(syntax, args, scope) {
  const { object, property, computed } = syntax;
  const name = !computed && property.type === "Identifier" ? property.name : void 0;
  if (name !== void 0 && !args && object.type === "Identifier" && object.name === "options") {
    return compileOption(name, scope);
  }
  const subject = compile(object, scope);
  const element = elementTypeOf(subject.type);
  if (name === void 0) {
    if (args) throw new ConditionError("only functions and facts can be called");
    if (element === void 0) throw new ConditionError(`only a list can be indexed, not ${subject.type}`);
    return compileIndex(subject.evaluate, element, compile(property, scope));
  }
  if (element !== void 0) return compileListMember(subject, element, name, args, scope);
  if (subject.type === "text") return compileTextMember(subject.evaluate, name, args, scope);
  const facts = own(scope.vocabulary.kinds, subject.type)?.facts ?? {};
  const fact = own(facts, name);
  if (!fact) {
    const holder = Object.entries(facts).find(
      ([, { type, parameters }]) => !parameters && own(own(scope.vocabulary.kinds, type)?.facts ?? {}, name)
    );
    const advice = holder ? `; did you mean \`${holder[0]}.${name}\`?` : suggest(name, Object.keys(facts));
    throw new ConditionError(`${subject.type} has no fact \`${name}\`${advice}`);
  }
  return compileFact(name, fact, subject, args, scope);
}
function compileListMember(subject, element, name, args, scope) {
  const list = subject.evaluate;
  const property = own(LIST_PROPERTIES, name);
  if (property && args) throw new ConditionError(`\`${name}\` is written without parentheses`);
  if (property) return property(list, element);
  if (name === "includes") return compileIncludes(subject, element, compile(onlyArgument(name, args ?? []), scope));
  const method = own(LIST_METHODS, name);
  if (method) return compileLambdaCall(list, element, name, method, onlyArgument(name, args ?? []), scope);
  const choices = [...Object.keys(LIST_PROPERTIES), "includes", ...Object.keys(LIST_METHODS)];
  throw new ConditionError(`a list has no \`${name}\`${suggest(name, choices)}`);
}
function compileLambdaCall(list, element, name, method, lambda, scope) {
  const [parameter, ...others] = lambda.type === "ArrowFunctionExpression" && lambda.params || [];
  if (lambda.type !== "ArrowFunctionExpression" || parameter?.type !== "Identifier" || others.length > 0) {
    throw new ConditionError(`\`${name}\` takes a function of one element, as in \`${name}(x => ...)\``);
  }
  const slot = scope.newSlot();
  const variable = { type: element, evaluate: (frame) => frame.slots[slot] };
  const variables = {
    get: (word) => word === parameter.name ? variable : scope.variables.get(word),
    keys: () => [parameter.name, ...scope.variables.keys()]
  };
  const body = compile(lambda.body, { ...scope, variables });
  if (method.takesCondition) expectType(body, "bool", `the condition of \`${name}\``);
  return {
    type: method.type(element, body.type),
    evaluate: (frame) => {
      const elements = elementsOf(list(frame));
      if (elements === void 0) return void 0;
      return method.run(elements, (value) => {
        frame.slots[slot] = value;
        return body.evaluate(frame);
      });
    }
  };
}
function compileTextMember(text, name, args, scope) {
  if (name === "matches") {
    const pattern = onlyArgument(name, args ?? []);
    if (pattern.type === "Literal" && typeof pattern.value === "string") return compileMatches(text, pattern.value);
    throw new ConditionError("`matches` takes a regular expression in quotes");
  }
  const method = own(TEXT_METHODS, name);
  if (!method)
    throw new ConditionError(`text has no \`${name}\`${suggest(name, [...Object.keys(TEXT_METHODS), "matches"])}`);
  const part = expectType(compile(onlyArgument(name, args ?? []), scope), "text", `the argument of \`${name}\``);
  return { type: "bool", evaluate: combine(text, part, false, method) };
}

// engine/match/conditions/template.ts
var PIECE = /\{\{|\}\}|\{((?:[^{}'"]|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")*)\}|[^{}]+|[{}]/gs;
function compilePieces(source, scope) {
  return [...source.matchAll(PIECE)].map(([piece, inner]) => {
    if (inner !== void 0) return compileExpression(inner, scope);
    if (piece === "{") throw new ConditionError("a `{` is not closed; write `{{` for a brace");
    const text = piece === "{{" || piece === "}}" ? piece.slice(1) : piece;
    return { type: "text", evaluate: () => text };
  });
}
function show(value, type, vocabulary, analysis) {
  if (value === void 0) return "?";
  if (value === null) return "none";
  const element = elementTypeOf(type);
  if (element !== void 0)
    return value.map((item) => show(item, element, vocabulary, analysis)).join(", ");
  return own(vocabulary.kinds, type)?.show(value, analysis) ?? value.toString();
}
function compileTemplate(source, scope) {
  const pieces = compilePieces(source.trim(), scope);
  return (frame) => pieces.map(({ type, evaluate }) => show(evaluate(frame), type, scope.vocabulary, frame.analysis)).join("");
}
function compileCodeTemplate(source, scope) {
  return compilePieces(source, scope).map(({ type, evaluate }) => (frame) => {
    const value = evaluate(frame);
    if (value === void 0 || value === null || Array.isArray(value) && value.includes(void 0)) return void 0;
    return type === "node" ? value : show(value, type, scope.vocabulary, frame.analysis);
  });
}

// engine/match/loading/check-scope.ts
var UNKNOWN2 = {};
var CheckScope = class {
  constructor(file, library, options, captures, lets, eaches) {
    this.file = file;
    this.options = options;
    this.lets = lets;
    this.eaches = eaches;
    this.vocabulary = library.vocabulary;
    this.definitions = library.definitions;
    for (const name of captures) this.resolved.set(name, { expression: captured(name), loop: -1 });
    const taken = /* @__PURE__ */ new Set([...captures, "options"]);
    for (const [name, { path }] of [...lets, ...eaches]) {
      if (taken.has(name)) file.fail(path, `the name \`${name}\` is already taken`);
      taken.add(name);
    }
    for (const name of eaches.keys()) this.resolve(name);
  }
  file;
  options;
  lets;
  eaches;
  vocabulary;
  definitions;
  variables = {
    get: (name) => this.resolve(name),
    keys: () => [...this.resolved.keys(), ...this.lets.keys(), ...this.eaches.keys()]
  };
  loops = [];
  resolved = /* @__PURE__ */ new Map();
  slots = 0;
  /** The innermost loop that the variable now being compiled has used. */
  loopUsed = -1;
  newSlot = () => this.slots++;
  isUsed(name) {
    return this.resolved.has(name);
  }
  resolve(name) {
    let variable = this.resolved.get(name);
    if (variable === "in progress") throw new ConditionError(`\`${name}\` depends on itself`);
    if (!variable) {
      const written2 = this.lets.get(name) ?? this.eaches.get(name);
      if (!written2) return void 0;
      const outer2 = this.loopUsed;
      this.loopUsed = -1;
      this.resolved.set(name, "in progress");
      variable = this.file.at(written2.path, () => {
        const value = compileExpression(String(written2.source), this);
        return this.lets.has(name) ? this.bindLet(value) : this.bindLoop(name, value);
      });
      this.resolved.set(name, variable);
      this.loopUsed = outer2;
    }
    this.loopUsed = Math.max(this.loopUsed, variable.loop);
    return variable.expression;
  }
  bindLet({ type, evaluate }) {
    const slot = this.newSlot();
    this.loops[this.loopUsed]?.dependents.push(slot);
    const expression = {
      type,
      evaluate: (frame) => {
        const kept = frame.slots[slot];
        if (kept !== void 0) return kept === UNKNOWN2 ? void 0 : kept;
        const value = evaluate(frame);
        frame.slots[slot] = value === void 0 ? UNKNOWN2 : value;
        return value;
      }
    };
    return { expression, loop: this.loopUsed };
  }
  bindLoop(name, list) {
    const loop = [...this.eaches.keys()].indexOf(name);
    const type = elementTypeOf(list.type);
    if (type === void 0) throw new ConditionError(`\`each\` needs a list, not ${list.type}`);
    if (this.loopUsed > loop) throw new ConditionError(`\`${name}\` uses a later \`each\` variable`);
    const slot = this.newSlot();
    this.loops[loop] = { list: list.evaluate, slot, dependents: [] };
    return { expression: { type, evaluate: (frame) => frame.slots[slot] }, loop };
  }
};

// engine/match/loading/query-text.ts
var WORD2 = /"(?:[^"\\]|\\.)*"|;[^\n]*|%[A-Za-z_][\w-]*|[@#]?[\w][\w.!?-]*|\S/gs;
function wordsOf(query) {
  return (query.match(WORD2) ?? []).filter((word) => !word.startsWith(";"));
}
function patternsOf(query) {
  const patterns = [];
  let depth = 0;
  for (const word of wordsOf(query)) {
    if (depth === 0 && /^[(["_]/.test(word)) patterns.push([]);
    patterns.at(-1)?.push(word);
    if (word === "(" || word === "[") depth++;
    else if (word === ")" || word === "]") depth--;
  }
  return patterns;
}
function capturesOf(query) {
  return wordsOf(query).flatMap((word) => word.startsWith("@") ? [word.slice(1)] : []);
}
function fillPatterns(query, textOf3) {
  const pieces = query.match(new RegExp(`\\s+|${WORD2.source}`, "gs")) ?? [];
  let text = "";
  let isComplete = true;
  for (const piece of pieces) {
    if (/^[\s;]/.test(piece)) {
      if (!text.endsWith(" ")) text += " ";
    } else if (piece.startsWith("%") && piece.length > 1) {
      const pattern = textOf3(piece.slice(1));
      isComplete &&= pattern !== void 0;
      text += pattern ?? "";
    } else {
      text += piece;
    }
  }
  return isComplete ? text.trim() : void 0;
}
function grammarWordsOf(query) {
  const words = wordsOf(query);
  const found = [];
  let inPredicate = false;
  words.forEach((word, index) => {
    if (word.startsWith("#")) inPredicate = true;
    else if (word === ")") inPredicate = false;
    else if (inPredicate || ["_", "ERROR", "MISSING"].includes(word)) return;
    else if (word.startsWith('"')) found.push({ kind: "token", name: word.slice(1, -1).replace(/\\(.)/g, "$1") });
    else if (/^\w/.test(word)) {
      found.push({ kind: words[index + 1] === ":" || words[index - 1] === "!" ? "field" : "node", name: word });
    }
  });
  return found;
}

// engine/match/loading/compile-checks.ts
function stacksOf(rule) {
  const shared = { data: { ...rule, level: void 0 }, path: [] };
  return rule.checks?.map((data, index) => [shared, { data, path: ["checks", index] }]) ?? [[shared]];
}
function pathOf(layers, field) {
  const layer = layers.findLast(({ data }) => data[field] !== void 0) ?? layers.at(-1);
  return [...layer.path, field];
}
function compileChecks(file, rule, library) {
  const compilers = stacksOf(rule).map(
    (layers) => new CheckCompiler(file, layers, rule, library, compileQuery(file, layers, library), false)
  );
  const checks = compilers.map((compiler) => compiler.compile());
  for (const name of Object.keys(rule.let ?? {})) {
    if (!compilers.some(({ scope }) => scope.isUsed(name))) compilers[0]?.scope.variables.get(name);
  }
  return checks;
}
function compileStoredChecks(file, rule, queries, library) {
  return stacksOf(rule).map(
    (layers, index) => new CheckCompiler(file, layers, rule, library, queries[index], true).compile()
  );
}
function compileQuery(file, layers, library) {
  const path = pathOf(layers, "query");
  const source = layers.findLast(({ data }) => data.query)?.data.query ?? file.fail(path, "`query` is missing");
  const texts = {};
  for (const grammar of ["c", "cpp"]) {
    const text = file.at(path, () => library.expand(source, grammar));
    if (text) texts[grammar] = text;
  }
  if (!texts.c && !texts.cpp) file.fail(path, "the query has no spelling for C or for C++");
  const captures = [...new Set(Object.values(texts).flatMap(capturesOf))];
  if (!captures.includes("finding")) {
    const hint = captures.find((name) => suggest(name, ["finding"]).endsWith("?"));
    file.fail(path, `the query must capture \`@finding\`${hint ? `, not \`@${hint}\`` : ""}`);
  }
  for (const words of Object.values(texts).flatMap(patternsOf)) {
    if (words[1]?.startsWith("#")) file.fail(path, `\`${words[1]}\` must stand inside the parentheses of its pattern`);
    if (!words.includes("@finding")) file.fail(path, "each pattern of the query must capture `@finding`");
  }
  return { ...file.textOrigin(path), texts, source, captures };
}
var CheckCompiler = class {
  constructor(file, layers, rule, library, query, isLazy) {
    this.file = file;
    this.layers = layers;
    this.query = query;
    this.isLazy = isLazy;
    this.own = layers.at(-1);
    this.data = { ...layers[0]?.data, ...this.own.data };
    const lets = new Map(layers.flatMap(({ data, path }) => written(data.let, [...path, "let"])));
    const eaches = new Map(written(this.data.each, this.pathOf("each")));
    this.scope = new CheckScope(file, library, rule.options ?? {}, new Set(query.captures), lets, eaches);
  }
  file;
  layers;
  query;
  isLazy;
  scope;
  own;
  data;
  compile() {
    const { data, own: own2 } = this;
    const replaces = this.compileReplacements();
    if (!data.silent && data.message === void 0) {
      this.file.fail(own2.path, "`message` is missing; a check that only replaces findings says `silent: true`");
    }
    if (data.silent && own2.data.message !== void 0) {
      this.file.fail(this.pathOf("message"), "a silent check has no `message`");
    }
    if (!data.silent && data.differs !== void 0 && replaces.length > 0) {
      this.file.fail(
        this.pathOf("differs"),
        "a check with `differs` cannot have `replaces`, which acts on each target alone"
      );
    }
    if (!this.isLazy) for (const name of Object.keys(own2.data.let ?? {})) this.scope.variables.get(name);
    const report = data.silent ? {} : data;
    return {
      query: this.query,
      languages: data.languages,
      profile: data.profile ?? "recommended",
      level: data.level,
      unevaluated: data.unevaluated ?? false,
      loops: this.scope.loops,
      holds: all([...this.conditions("where"), ...this.conditions("unless").map(not)]),
      differs: this.optionalExpression(report.differs, "differs", "text"),
      at: this.expression(data.at ?? "finding", this.pathOf("at"), "node"),
      atUse: data.atUse ?? false,
      message: this.optionalTemplate(report.message, this.pathOf("message")),
      advice: this.optionalTemplate(report.advice, this.pathOf("advice")),
      related: (report.related ?? []).map(({ at, message }, index) => ({
        at: this.place(at, [...this.pathOf("related"), index, "at"]),
        message: this.template(message, [...this.pathOf("related"), index, "message"])
      })),
      flow: this.optionalExpression(report.flow, "flow", "step[]"),
      layouts: this.optionalExpression(report.layouts, "layouts", "layout[]"),
      fixes: Array.isArray(report.fix) ? report.fix.map((fix, index) => this.compileFix(fix, [...this.pathOf("fix"), index])) : (report.fix ? [report.fix] : []).map((fix) => this.compileFix(fix, this.pathOf("fix"))),
      replaces
    };
  }
  pathOf(field) {
    return pathOf(this.layers, field);
  }
  part(path, compile2) {
    if (!this.isLazy) return this.file.at(path, compile2);
    let compiled2;
    return (frame) => (compiled2 ??= compile2())(frame);
  }
  conditions(field) {
    return this.layers.flatMap(
      ({ data, path }) => (data[field] ?? []).map((source, index) => this.expression(source, [...path, field, index], "bool"))
    );
  }
  compileFix(fix, path) {
    const compileParts = () => this.file.at([...path, "with"], () => compileCodeTemplate(fix.with, this.scope));
    let parts = this.isLazy ? void 0 : compileParts();
    return {
      when: this.expression(fix.when ?? true, [...path, "when"], "bool"),
      replace: this.expression(fix.replace, [...path, "replace"], "node"),
      get parts() {
        return parts ??= compileParts();
      },
      safe: this.expression(fix.safe, [...path, "safe"], "bool"),
      description: this.optionalTemplate(fix.description, [...path, "description"]),
      include: fix.include === void 0 || /^[<"]/.test(fix.include) ? fix.include : `<${fix.include}>`
    };
  }
  compileReplacements() {
    return this.layers.flatMap(
      (layer) => (layer.data.replaces ?? []).map(({ rules, at, inside }, index) => {
        const path = [...layer.path, "replaces", index];
        return {
          ...this.file.origin([...path, "rules"]),
          rules,
          at: this.nodes(at ?? "finding", [...path, "at"]),
          inside: inside === void 0 ? void 0 : this.nodes(inside, [...path, "inside"])
        };
      })
    );
  }
  expression(source, path, type) {
    const field = path.findLast((key) => typeof key === "string");
    return this.part(path, () => expectType(compileExpression(String(source), this.scope), type, `\`${field}\``));
  }
  optionalExpression(source, field, type) {
    return source === void 0 ? void 0 : this.expression(source, this.pathOf(field), type);
  }
  place(source, path) {
    return this.part(path, () => {
      const compiled2 = compileExpression(String(source), this.scope);
      return compiled2.type === "place" ? compiled2.evaluate : expectType(compiled2, "node", "`at`");
    });
  }
  nodes(source, path) {
    return this.part(path, () => {
      const { type, evaluate } = compileExpression(String(source), this.scope);
      if (["node", "node[]", "null", "null[]"].includes(type)) return evaluate;
      throw new ConditionError(`\`${String(path.at(-1))}\` must be node or node[], not ${type}`);
    });
  }
  template(source, path) {
    return this.part(path, () => compileTemplate(source, this.scope));
  }
  optionalTemplate(source, path) {
    return source === void 0 ? void 0 : this.template(source, path);
  }
};
function written(table, path) {
  return Object.entries(table ?? {}).map(([name, source]) => [name, { source, path: [...path, name] }]);
}

// engine/match/loading/library.ts
var SIGNATURE = /^\s*([A-Za-z_]\w*)\s*\((.*)\)\s*$/;
var PARAMETER = /^\s*([A-Za-z_]\w*)\s*:\s*((\w+)(?:\[\])*)\s*$/;
var Library = class {
  constructor(files, vocabulary) {
    this.vocabulary = vocabulary;
    for (const { file, data } of files) this.add(file, data);
  }
  vocabulary;
  patterns = /* @__PURE__ */ new Map();
  sources = /* @__PURE__ */ new Map();
  definitions = {
    get: (name) => this.definition(name),
    keys: () => this.sources.keys()
  };
  /** Throws for the first faulty entry, used or not. */
  validate() {
    for (const name of this.patterns.keys())
      for (const grammar of ["c", "cpp"]) this.pattern(name, grammar, []);
    for (const name of this.sources.keys()) this.definition(name);
  }
  /** The query with its patterns filled in; undefined if one of them has no spelling for the grammar. */
  expand(query, grammar) {
    return fillPatterns(query, (name) => this.pattern(name, grammar, []));
  }
  add(file, { patterns = {}, definitions = {} }) {
    for (const [name, text] of Object.entries(patterns)) {
      const texts = typeof text === "string" ? { c: text, cpp: text } : text;
      insert(this.patterns, name, { file, path: ["patterns", name], texts });
    }
    for (const [signature, body] of Object.entries(definitions)) {
      const path = ["definitions", signature];
      const { name, parameters } = file.at(path, () => this.readSignature(signature));
      insert(this.sources, name, { file, path, parameters, body: String(body) });
    }
  }
  readSignature(signature) {
    const malformed = new ConditionError(`\`${signature}\` must read like \`name(a: node, b: type)\``);
    const [, name, list = ""] = SIGNATURE.exec(signature) ?? [];
    if (name === void 0) throw malformed;
    if (own(FUNCTIONS, name) ?? own(this.vocabulary.globals, name)) throw new ConditionError(`\`${name}\` is built in`);
    const types = ["bool", "int", "text", ...Object.keys(this.vocabulary.kinds)];
    const parameters = /* @__PURE__ */ new Map();
    for (const parameter of list.trim() === "" ? [] : list.split(",")) {
      const [, word, type = "", base = ""] = PARAMETER.exec(parameter) ?? [];
      if (word === void 0) throw malformed;
      if (parameters.has(word)) throw new ConditionError(`there are two parameters named \`${word}\``);
      if (!types.includes(base)) throw new ConditionError(`unknown type \`${base}\`${suggest(base, types)}`);
      parameters.set(word, type);
    }
    return { name, parameters };
  }
  pattern(name, grammar, users) {
    const pattern = this.patterns.get(name);
    if (!pattern) throw new ConditionError(`unknown pattern \`%${name}\`${suggest(name, this.patterns.keys())}`);
    if (users.includes(name)) throw new ConditionError(`the pattern \`%${name}\` contains itself`);
    const text = pattern.texts[grammar];
    if (text === void 0) return void 0;
    return pattern.file.at(
      pattern.path,
      () => fillPatterns(text, (inner) => this.pattern(inner, grammar, [...users, name]))
    );
  }
  definition(name) {
    const source = this.sources.get(name);
    if (!source) return void 0;
    if (source.compiled === "in progress") throw new ConditionError(`the definition \`${name}\` uses itself`);
    if (source.compiled) return source.compiled;
    source.compiled = "in progress";
    const variables = /* @__PURE__ */ new Map();
    [...source.parameters].forEach(([word, type], slot) => {
      variables.set(word, { type, evaluate: (frame) => frame.slots[slot] });
    });
    let slots = variables.size;
    const { vocabulary, definitions } = this;
    const body = source.file.at(
      source.path,
      () => compileExpression(source.body, { vocabulary, variables, definitions, options: {}, newSlot: () => slots++ })
    );
    source.compiled = { parameters: [...source.parameters.values()], body };
    return source.compiled;
  }
};
function insert(table, name, entry) {
  const earlier = table.get(name);
  if (earlier) {
    const { file, line } = earlier.file.origin(earlier.path);
    entry.file.fail(entry.path, `\`${name}\` is already defined at ${file}:${line}`);
  }
  table.set(name, entry);
}

// engine/match/checks-of.ts
var compiled = /* @__PURE__ */ new WeakMap();
var libraries = /* @__PURE__ */ new WeakMap();
function checksOf({ checks, file }) {
  if (!("queries" in checks)) return checks;
  const known2 = compiled.get(checks);
  if (known2) return known2;
  const { definitions } = checks;
  const library = libraries.get(definitions) ?? new Library([{ file: faultlessFile("patterns.yaml"), data: { definitions } }], { kinds: KINDS, globals: GLOBALS });
  libraries.set(definitions, library);
  const queries = checks.queries.map((query) => ({ ...query, file }));
  const fresh = compileStoredChecks(faultlessFile(file), checks.data, queries, library);
  compiled.set(checks, fresh);
  return fresh;
}
function faultlessFile(file) {
  const origin = { file, line: 1 };
  return {
    origin: () => origin,
    fail: (_, cause) => {
      throw new RuleError(origin, cause);
    },
    at: (_, compile2) => compile2()
  };
}

// engine/match/query-validation.ts
var GRAMMAR_TITLES = { c: "C", cpp: "C++" };
var WORD_TITLES = {
  node: "node name",
  field: "field",
  token: "token"
};
var validGrammars = /* @__PURE__ */ new WeakMap();
function grammarOfLanguage(language) {
  return grammarOf({ language, version: 0 });
}
function wantedGrammars({ languages = LANGUAGES }) {
  return [...new Set(languages.map(grammarOfLanguage))];
}
function validatedGrammars(check) {
  return validGrammars.get(check);
}
var Lexicon = class _Lexicon {
  constructor(names) {
    this.names = names;
  }
  names;
  /** Leaves the grammar prepared with no queries. */
  static async of(parser, grammar) {
    await parser.prepare(grammar, []);
    const { types = [], isNamed = [], fields = [] } = parser.parse(grammar, "", false)?.symbols ?? {};
    return new _Lexicon({
      // Supertypes such as `expression` are not marked as named.
      node: new Set(types),
      token: new Set(types.filter((_, id) => !isNamed[id])),
      field: new Set(fields.filter((field) => field !== void 0))
    });
  }
  firstUnknown(query) {
    return grammarWordsOf(query).find(({ kind, name }) => !this.names[kind].has(name));
  }
  suggest({ kind, name }) {
    return suggest(name, this.names[kind]);
  }
};
async function validateQueries(rules, parser) {
  const verdicts = /* @__PURE__ */ new Map();
  for (const check of rules.flatMap(checksOf)) {
    if (validGrammars.has(check)) continue;
    const valid = [];
    const faults = [];
    for (const grammar of wantedGrammars(check)) {
      const text = check.query.texts[grammar];
      if (text === void 0) {
        if (!check.languages) continue;
        throw new RuleError(check.query, `a pattern in the query has no spelling for ${GRAMMAR_TITLES[grammar]}`);
      }
      const verdict = verdicts.get(grammar + text) ?? await parser.checkQuery(grammar, text);
      verdicts.set(grammar + text, verdict);
      if (verdict instanceof QueryError) faults.push({ grammar, error: verdict });
      else valid.push(grammar);
    }
    const [fault] = faults.sort((a, b) => b.error.offset - a.error.offset);
    if (fault && (check.languages || valid.length === 0))
      throw await explain(check.query, fault.grammar, fault.error, parser);
    validGrammars.set(check, valid);
  }
}
async function describeQueryError(text, grammar, error, parser) {
  const lexicon = await Lexicon.of(parser, grammar);
  const word = lexicon.firstUnknown(text);
  const where = `in the query for ${GRAMMAR_TITLES[grammar]}`;
  const advice = error.reason.startsWith("impossible") ? "; the node has no such field or child" : "";
  if (!word) return { cause: `${error.reason} ${where}${advice}` };
  return {
    cause: `unknown ${WORD_TITLES[word.kind]} \`${word.name}\` ${where}${lexicon.suggest(word)}`,
    name: word.name
  };
}
async function explain(query, grammar, error, parser) {
  const { cause, name } = await describeQueryError(query.texts[grammar] ?? "", grammar, error, parser);
  const holdsName = (line2) => grammarWordsOf(line2).some((word) => word.name === name);
  const line = query.line + Math.max(0, query.source.split("\n").findIndex(holdsName));
  return new RuleError({ file: query.file, line }, cause);
}

export {
  isCxx,
  outermost,
  MAX_TARGETS,
  FIRST_TARGET,
  OTHER_TARGETS,
  firstOf,
  positionOf,
  currentTarget,
  turnTo,
  varyOn,
  startNoting,
  stopNoting,
  noting,
  recallFrom,
  Lazy,
  currentOf,
  BasicTypes,
  NodeMemos,
  memoisedByNode,
  parentPastChain,
  keywordsOf,
  isSourceAnnotation,
  looksLikeMacro,
  looksLikeType,
  sizeOf,
  allTrue,
  declaredName,
  enclosingOfKind,
  tableOf,
  lookUp,
  specifierOf,
  recordOfSpecifier,
  typeOfBinding,
  typeOfEntity,
  lookUpInContainer,
  resolve,
  isEvaluated,
  sidesOf,
  isReached,
  GUIDE,
  WRAPPER,
  TYPE,
  FIELD,
  PARENT,
  END,
  FIRST,
  LAST,
  COLUMNS,
  PART_FORMS,
  NO_TOKEN,
  holeFor,
  splice,
  QueryError,
  grammarOf,
  SyntaxParser,
  spanOf,
  lift,
  locate,
  plainExtent,
  spell,
  MOST_ROWS,
  layoutTableOf,
  kernelNamed,
  agreedKernel,
  withKernels,
  sourceTextOf,
  KINDS,
  GLOBALS,
  compileExpression,
  capturesOf,
  compileChecks,
  Library,
  checksOf,
  GRAMMAR_TITLES,
  grammarOfLanguage,
  wantedGrammars,
  validatedGrammars,
  Lexicon,
  validateQueries,
  describeQueryError
};
