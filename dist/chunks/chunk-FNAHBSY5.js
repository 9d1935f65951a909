import {
  STANDARD_RANKS,
  parseSpelling
} from "./chunk-SNY3YK7J.js";
import {
  APOSTROPHE,
  CARRIAGE_RETURN,
  DOUBLE_QUOTE,
  LINE_FEED,
  LogicalText,
  SLASH,
  append,
  blankEnd,
  commentEnd,
  identifierEnd,
  isDigit,
  isWordCharacter,
  lineEnd,
  makeToken,
  numberEnd,
  quotedEnd,
  rawStringEnd,
  wordEnd
} from "./chunk-7B6WOC3S.js";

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
  const [, any, not, test] = /^(any-(?!of))?(not-)?(eq|match|any-of)\?$/.exec(name) ?? [];
  const [subject, ...rest] = operands;
  const [other] = rest;
  if (!test) throw new Error(`unknown predicate \`#${name}\``);
  if (subject?.type !== "capture" || !other || test !== "any-of" && rest.length > 1) {
    throw new Error(`\`#${name}\` takes a capture and what to compare it with`);
  }
  if (test !== "eq" && rest.some((step) => step.type === "capture")) throw new Error(`\`#${name}\` takes strings`);
  const strings = rest.flatMap((step) => step.type === "string" ? [step.value] : []);
  const pattern = test === "match" ? new RegExp(strings.join("")) : void 0;
  return (textsOf) => {
    const accepted = other.type === "capture" ? textsOf(other.name) : strings;
    const holds2 = (text) => (pattern ? pattern.test(text) : accepted.includes(text)) === !not;
    return any ? textsOf(subject.name).some(holds2) : textsOf(subject.name).every(holds2);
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
  const place2 = near === void 0 ? "at the end" : `${kind === 1 || kind === 5 ? "at " : ""}\`${near}\``;
  return new QueryError(query, offset, FAULTS[kind] ? `${FAULTS[kind]} ${place2}` : message);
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
      const place2 = places.get(node.id);
      return place2 && (!place2.isHeir || pattern?.openCaptures.has(name)) ? place2.node : -1;
    });
    if (!pattern || nodes.includes(-1)) continue;
    const reach = nodes.reduce((a, b) => Math.max(a, b), 0);
    matches.set(`${patternIndex} ${names.join()} ${nodes.join()}`, { pattern, names, nodes, reach });
  }
  return [...matches.values()];
}

// engine/syntax/query/matcher.ts
var NO_ROWS = new Int32Array(0);
function partsOf(step) {
  return [...step.alternatives, ...step.children.map((child) => child.step)];
}
function hasCaptures(step) {
  return step.captures.length > 0 || partsOf(step).some(hasCaptures);
}
function canRepeat(step) {
  return step.alternatives.length > 0 || partsOf(step).some((part) => part.captures.length === 0 || canRepeat(part));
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
      const from = this.found.length;
      visit(node);
      if (this.found.length > from + 1) this.dropRepeats(from);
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
  dropRepeats(from) {
    const seen = /* @__PURE__ */ new Set();
    for (const match of this.found.splice(from)) {
      const key = `${match.names.join()} ${match.nodes.join()}`;
      if (!seen.has(key)) this.found.push(match);
      seen.add(key);
    }
  }
  cell(node, column) {
    return this.rows[node * COLUMNS + column] ?? 0;
  }
  compile(step, rest) {
    const { types, supertype, absentFields, captures } = step;
    const inside = step.alternatives.length > 0 ? this.compileAlternatives(step, rest) : this.compileChildren(step, rest);
    return (node) => {
      if (types[this.cell(node, TYPE)] === 0) return;
      if (supertype !== 0 && (this.cell(node, SUPERTYPES) & supertype) === 0) return;
      if (absentFields.length > 0 && this.hasField(node, absentFields)) return;
      const { captured } = this;
      for (const name of captures) {
        this.names[this.captured] = name;
        this.nodes[this.captured++] = node;
      }
      this.reach = node;
      inside(node);
      this.captured = captured;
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
    let next = (from) => {
      if (!isClosed || !this.hasNamed(from, parent.end)) rest();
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
    const { step, field, isAnchored } = child;
    const takesFirst = !isNextAnchored && !hasCaptures(step);
    let after = 0;
    let fits = 0;
    const visit = this.compile(step, () => {
      fits++;
      next(after);
    });
    return (from) => {
      fits = 0;
      for (let node = from; node < parent.end; node = after) {
        after = this.cell(node, END);
        if (field === 0 || this.cell(node, FIELD) === field) visit(node);
        if (takesFirst && fits > 0 || isAnchored && this.isNamed[this.cell(node, TYPE)]) return;
      }
    };
  }
  hasNamed(from, end) {
    for (let node = from; node < end; node = this.cell(node, END)) if (this.isNamed[this.cell(node, TYPE)]) return true;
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
    const step = this.uncapturedStep();
    while (/^@./.test(this.peek())) {
      const name = this.take().slice(1);
      step.captures.push(name);
      this.captures.add(name);
    }
    return step;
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
    const step = this.step();
    while (!this.takeIf(")")) if (!this.predicate()) throw new NotPlain();
    return step;
  }
  alternation() {
    const alternatives = [this.step()];
    while (!this.takeIf("]")) alternatives.push(this.step());
    const types = this.typesWhere((id) => alternatives.some((step) => step.types[id] === 1));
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

// engine/syntax/interned.ts
function interned(text) {
  return Object.keys({ [text]: true })[0] ?? text;
}

// engine/syntax/subtrees.ts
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
    const known = this.trees.get(text);
    if (known && (known.matches || !queries)) return known;
    const flat = this.parseAnew(text, queries);
    if (flat) this.trees.set(text, flat);
    return flat;
  }
  parsePart = ({ form: form2, text }) => {
    const cache = this.parts.get(form2);
    const known = cache?.get(text);
    if (known) return known;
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
    const isEmpty = record.isCxx && !hasVirtualTable && members.every(({ bitWidth }) => bitWidth === 0) && bases.every(({ placed }) => placed.itanium?.isEmpty);
    const isPlainData2 = !record.isCxx || body.isPlainData && !hasVirtualTable && bases.length === 0 && members.every(isPlainMember);
    const unpadded = Math.max(this.dataEnd(), this.emptyEnd, isEmpty ? 1 : 0);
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
      itanium: { isEmpty, isPlainData: isPlainData2, isCxx11PlainData, emptyObjects: this.emptyObjects }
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
    const isEmpty = placed.itanium?.isEmpty === true;
    const fitsAtStart = isEmpty && !this.collides(objects, 0);
    const align = fitsAtStart ? placed.align : Math.min(placed.align, this.maxAlign);
    const offset = fitsAtStart ? 0 : this.firstFreeOffset(objects, align);
    this.remember(objects, offset);
    if (isEmpty) this.emptyEnd = Math.max(this.emptyEnd, offset + placed.size);
    else if (placed.baseSize === void 0) this.isCertain = false;
    this.occupy(isEmpty ? 0 : (offset + (placed.baseSize ?? 0)) * 8, align);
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
  const known = cache.get(record);
  if (known !== void 0 || beingPlaced.has(record)) return known;
  beingPlaced.add(record);
  try {
    const placed = place(record, target);
    if (placed !== void 0) cache.set(record, placed);
    return placed;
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

// engine/semantics/types.ts
var UNKNOWN = { kind: "unknown" };
var VOID = { kind: "void" };
function pointerTo(pointee) {
  return { kind: "pointer", pointee };
}

// engine/semantics/type-relations.ts
function qualified(type, qualifiers) {
  const { isConst, isVolatile, isAtomic, space, hasUnknownQualifiers } = qualifiers;
  if (!isConst && !isVolatile && !isAtomic && !space && !hasUnknownQualifiers) return type;
  if (type.kind === "array") return { ...type, element: qualified(type.element, qualifiers) };
  if (type.kind === "reference" || type.kind === "function") return type;
  return {
    ...type,
    isConst: isConst || type.isConst,
    isVolatile: isVolatile || type.isVolatile,
    isAtomic: isAtomic || type.isAtomic,
    space: space ?? type.space,
    hasUnknownQualifiers: hasUnknownQualifiers || type.hasUnknownQualifiers
  };
}
function withoutQualifiers(type) {
  if (!type.isConst && !type.isVolatile && !type.isAtomic && !type.space) return type;
  return { ...type, isConst: false, isVolatile: false, isAtomic: false, space: void 0 };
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
function isArithmetic(type) {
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
      return b.kind === "integer" && a.rank === b.rank && a.bits === b.bits && a.signed === b.signed && a.distinct === b.distinct;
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
function wrap(value, type) {
  if (type.rank === "bool") return value === 0n ? 0n : 1n;
  return type.signed ? BigInt.asIntN(type.bits, value) : BigInt.asUintN(type.bits, value);
}
function holds(type, min, max) {
  return minOf(type) <= min && max <= maxOf(type);
}
function valueType(type) {
  if (!type.isConst && !type.isVolatile && !type.isAtomic && type.space === void 0) return type;
  const qualifiers = ["isConst", "isVolatile", "isAtomic", "space"];
  return Object.fromEntries(Object.entries(type).filter(([key]) => !qualifiers.includes(key)));
}
function compareRanks(a, b) {
  return a.bits - b.bits || CONVERSION_RANKS.indexOf(a.rank) - CONVERSION_RANKS.indexOf(b.rank);
}
function isArithmetic2(type) {
  return type.kind === "integer" || type.kind === "float" || type.kind === "enum" && !type.definition.isScoped;
}
function commonVector(vector, other) {
  const fits = other.kind === "vector" ? other.length === vector.length : isArithmetic2(other);
  return fits ? valueType(vector) : UNKNOWN;
}
function commonFloat(float, other) {
  if (other.kind !== "float") return valueType(float);
  const wider = FLOAT_RANKS.indexOf(other.rank) > FLOAT_RANKS.indexOf(float.rank) ? other : float;
  const becomesComplex = !wider.isComplex && (float.isComplex === true || other.isComplex === true);
  return becomesComplex ? { kind: "float", rank: wider.rank, isComplex: true } : valueType(wider);
}
var BasicTypes = class {
  target;
  dialect;
  bool = { kind: "integer", rank: "bool", bits: 1, signed: false };
  char;
  int;
  unsignedInt;
  long;
  size;
  ptrdiff;
  intptr;
  uintptr;
  wchar;
  char8;
  char16;
  char32;
  float = { kind: "float", rank: "float" };
  double = { kind: "float", rank: "double" };
  integers;
  /** Types named by one keyword that takes no sign. */
  loneKeywords;
  constructor(target, dialect) {
    this.target = target;
    this.dialect = dialect;
    const pair = (rank) => {
      const bits = target.scalars[rank].size * 8;
      return {
        signed: { kind: "integer", rank, bits, signed: true },
        unsigned: { kind: "integer", rank, bits, signed: false }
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
    const { typedefs } = target;
    const named = (spelling, signed = parseSpelling(spelling).signed) => this.integer(parseSpelling(spelling).rank, signed);
    const character = (type, distinct) => isCxx(dialect) ? { ...type, distinct } : type;
    this.char = { ...this.integer("char", target.charIsSigned), distinct: "char" };
    this.int = this.integer("int", true);
    this.unsignedInt = this.integer("int", false);
    this.long = this.integer("long", true);
    this.size = named(typedefs.size_t);
    this.ptrdiff = named(typedefs.ptrdiff_t);
    this.intptr = named(typedefs.intptr_t);
    this.uintptr = named(typedefs.intptr_t, false);
    this.wchar = character(named(typedefs.wchar_t), "wchar_t");
    this.char8 = character(this.integer("char", false), "char8_t");
    this.char16 = character(named(typedefs.int16_t, false), "char16_t");
    this.char32 = character(named(typedefs.int32_t, false), "char32_t");
    this.loneKeywords = new Map(
      Object.entries({
        void: VOID,
        _Bool: this.bool,
        bool: this.bool,
        __wchar_t: this.wchar,
        ...isCxx(dialect) && {
          wchar_t: this.wchar,
          char8_t: this.char8,
          char16_t: this.char16,
          char32_t: this.char32
        },
        ...dialect.language === "opencl" && { half: { kind: "float", rank: "half" } }
      })
    );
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
      return { kind: "integer", rank: "_BitInt", bits: 24, signed: signed ?? core === "__int24" };
    }
    const rank = INTEGER_WORDS.get(core || "int");
    if (rank === "char" && signed === void 0) return this.char;
    if (rank !== void 0) return this.integer(rank, signed ?? true);
    return (signed === void 0 ? this.loneKeywords.get(core) : void 0) ?? UNKNOWN;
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
    return this.firstHolding(INTEGER_RANKS.slice(2), [true, false], minOf(type), maxOf(type)) ?? UNKNOWN;
  }
  /** The usual arithmetic conversions. Unknown unless both types are arithmetic or vectors. */
  common(a, b) {
    if (a.kind === "vector") return commonVector(a, b);
    if (b.kind === "vector") return commonVector(b, a);
    if (!isArithmetic2(a) || !isArithmetic2(b)) return UNKNOWN;
    if (a.kind === "float") return commonFloat(a, b);
    if (b.kind === "float") return commonFloat(b, a);
    const left = this.promote(a);
    const right = this.promote(b);
    if (left.kind !== "integer" || right.kind !== "integer") return UNKNOWN;
    if (left.signed === right.signed) return compareRanks(left, right) >= 0 ? left : right;
    const [signed, unsigned] = left.signed ? [left, right] : [right, left];
    if (compareRanks(unsigned, signed) >= 0) return unsigned;
    if (signed.bits > unsigned.bits) return signed;
    return { kind: "integer", rank: signed.rank, bits: signed.bits, signed: false };
  }
  /**
   * The type behind an enum that names none, given its least and greatest enumerator. In C++ a signed type is
   * chosen where it holds the values, because that is what such an enum promotes to.
   */
  enumUnderlying(min, max, isPacked) {
    const { enums } = this.target;
    if (enums === "int") return this.int;
    const narrow = this.firstHolding(["char", "short"], [false, true], min, max);
    const isPromoted = narrow !== void 0 && narrow.bits < this.int.bits;
    if (isPromoted && (isPacked || enums === "smallest")) return narrow;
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
    const bits = bitsOf(type, analysis.target);
    return typeof value === "bigint" && bits !== void 0 ? BigInt.asUintN(bits, value) : void 0;
  }
  const integer = asInteger(type);
  if (!integer)
    return type.kind === "enum" && typeof value === "bigint" && value >= 0n && value < 128n ? value : void 0;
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
  const spelling = node.child("operator")?.type ?? "";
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
  const written = call.child("function");
  if (!written) return void 0;
  const callee = withoutParentheses(written);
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
function enclosing(node, isWanted) {
  let ancestor = node.parent;
  while (ancestor && !isWanted(ancestor)) ancestor = ancestor.parent;
  return ancestor;
}
function isFunctionLike(node) {
  return node.type === "function_definition" || node.type === "lambda_expression";
}
function enclosingFunction(node) {
  return enclosing(node, isFunctionLike);
}
function precedes(node, other, unit) {
  if (node.tree === other.tree) return node.first < other.first;
  return unit.positionOf(node.tree.declaration) < unit.positionOf(other.tree.declaration);
}
function nextSibling(node) {
  const siblings = node.parent?.children ?? [];
  return siblings[siblings.indexOf(node) + 1];
}
function hasToken(node, text, from = node.first, to = node.last) {
  for (let at = from; at <= to; at++) if (node.tree.tokens[at]?.text === text) return true;
  return false;
}
function annotationsBetween(tree, from, to) {
  const all = tree.annotations;
  if (all.length === 0) return all;
  const firstFrom = (token) => {
    let low = 0;
    for (let high = all.length; low < high; ) {
      const middle = low + high >> 1;
      if (all[middle].at < token) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return all.slice(firstFrom(from), firstFrom(to + 1));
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

// engine/semantics/memo.ts
var tableCount = 0;
function memoised(compute, whileComputing) {
  const slot = tableCount++;
  return (key, analysis) => {
    const table = analysis.tables[slot] ??= /* @__PURE__ */ new Map();
    const remembered = table.get(key);
    if (remembered !== void 0 || table.has(key)) return remembered;
    table.set(key, whileComputing);
    const answer = compute(key, analysis);
    table.set(key, answer);
    return answer;
  };
}
var nodeTableCount = 0;
var NO_ANSWER = /* @__PURE__ */ Symbol("no answer");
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
  const placeholder = whileComputing === void 0 ? NO_ANSWER : whileComputing;
  return (node, analysis) => {
    const { tree, index } = node;
    const table = analysis.nodeMemos.of(tree)[slot] ??= new Array(tree.nodeCount);
    const remembered = table[index];
    if (remembered !== void 0) return remembered === NO_ANSWER ? void 0 : remembered;
    table[index] = placeholder;
    const answer = compute(node, analysis);
    table[index] = answer === void 0 ? NO_ANSWER : answer;
    return answer;
  };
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
  const method = enclosing(node, (ancestor) => ancestor.type === "function_definition");
  const name = declaredName(method?.child("declarator"));
  const specifier = enclosing(node, (ancestor) => ancestor.type === "field_declaration_list")?.parent;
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
var valuesSoFar = memoised(() => /* @__PURE__ */ new Map(), /* @__PURE__ */ new Map());
function enumeratorValue(enumerator, analysis) {
  const list = enumerator.parent;
  if (!list?.parent) return void 0;
  const values = valuesSoFar(list, analysis);
  const base = namedBase(list.parent) && underlyingOf(list.parent, analysis);
  const forced = base ?? (analysis.target.enums === "int" ? analysis.basic.int : void 0);
  while (!values.has(enumerator) && values.size < list.children.length) {
    const next = list.children[values.size];
    const before = list.children[values.size - 1];
    const previous = before ? values.get(before) : -1n;
    const written = next.child("value");
    values.set(next, void 0);
    const value = written ? integerOf(written, analysis) : previous === void 0 ? void 0 : previous + 1n;
    values.set(next, value !== void 0 && forced ? wrap(value, forced) : value);
  }
  return values.get(enumerator);
}
function enumeratorType(enumerator, analysis) {
  const specifier = enumerator.parent?.parent;
  if (!specifier) return UNKNOWN;
  if (analysis.isCxx || namedBase(specifier)) return enumDefinedBy(specifier, analysis);
  const { int } = analysis.basic;
  const value = enumeratorValue(enumerator, analysis);
  if (value === void 0 || value >= minOf(int) && value <= maxOf(int)) return int;
  const written = enumerator.child("value");
  return underlyingOf(specifier, analysis) ?? (written ? valueTypeOf(written, analysis) : UNKNOWN);
}
function typeWithinList(enumerator, analysis) {
  const specifier = enumerator.parent?.parent;
  if (specifier && (namedBase(specifier) || isScopedEnum(specifier)))
    return underlyingOf(specifier, analysis) ?? UNKNOWN;
  const { int } = analysis.basic;
  const written = enumerator.child("value");
  const value = enumeratorValue(enumerator, analysis);
  const fitsInt = value !== void 0 && value >= minOf(int) && value <= maxOf(int);
  if (fitsInt && (!analysis.isCxx || !written)) return int;
  return written ? valueTypeOf(written, analysis) : UNKNOWN;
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
  if (space && first.kind === "pointer") return pointerTo({ ...first.pointee, space });
  return reshapedType(name, given, analysis) ?? typeFromName(name, given, analysis);
}

// engine/semantics/specifiers.ts
var OPENCL_SPACES = ["global", "local", "constant", "private", "generic"];
var ARITHMETIC_WORDS = ["signed", "unsigned", "short", "long", "int", "char", "float", "double", "complex"];
var DEDUCED_TYPES = /* @__PURE__ */ new Set(["auto", "__auto_type"]);
function keywordOf(node) {
  return node.text.replace(/^_+|_+$/g, "").toLowerCase();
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
var specifiersOf = memoised(
  (owner) => {
    const annotations = annotationsAround(owner);
    const words = /* @__PURE__ */ new Set();
    for (const child of owner.children) {
      if (child.type === "storage_class_specifier" || child.type === "type_qualifier") words.add(keywordOf(child));
    }
    for (const { form: form2, name } of annotations) if (form2 === "keyword") words.add(name);
    if (owner.parent?.type === "linkage_specification") words.add("extern");
    return { words, annotations };
  },
  { words: /* @__PURE__ */ new Set(), annotations: [] }
);
function qualifiersFrom(words, analysis) {
  if (words.size === 0) return {};
  let space;
  if (analysis.dialect.language === "opencl") space = OPENCL_SPACES.find((name) => words.has(name));
  else if (analysis.target.farPointer && (words.has("far") || words.has("huge"))) space = "far";
  return { isConst: words.has("const"), isVolatile: words.has("volatile"), isAtomic: words.has("atomic"), space };
}
function isDeduced(owner, analysis) {
  const type = owner.child("type");
  if (!type) return analysis.dialect.version >= 2023 && specifiersOf(owner, analysis).words.has("auto");
  if (type.operands) return type.operands[0]?.tokens[0]?.text === "auto";
  return type.type === "placeholder_type_specifier" || type.children.length === 0 && DEDUCED_TYPES.has(type.text);
}
function foldedType(node, analysis) {
  const operand = foldedOperand(node, 0);
  if (!operand) return UNKNOWN;
  const keyword = keywordOf(node);
  if (keyword === "bitint") {
    const bits = smallIntegerOf(operand, analysis);
    return bits === void 0 ? UNKNOWN : { kind: "integer", rank: "_BitInt", bits, signed: true };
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
  return sized.kind === "integer" ? { ...sized, signed: ![...words, ...extra].includes("unsigned") } : UNKNOWN;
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
  const { words, annotations } = specifiersOf(owner, analysis);
  const inner = owner.child("type")?.children.filter((child) => child.type === "type_qualifier") ?? [];
  const known = qualifiersFrom(inner.length > 0 ? /* @__PURE__ */ new Set([...words, ...inner.map(keywordOf)]) : words, analysis);
  return annotations.some(({ form: form2 }) => form2 === "unknown") ? { ...known, hasUnknownQualifiers: true } : known;
}
var baseTypeOf = memoised((owner, analysis) => {
  const { annotations } = specifiersOf(owner, analysis);
  return qualified(unqualifiedBase(owner, annotations, analysis), qualifiersOf(owner, analysis));
}, UNKNOWN);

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
  const [type, ...others] = signatures.map(({ parameters }) => parameters?.[position]);
  if (type)
    return { context: "argument", type: others.every((other) => other && sameType(type, other)) ? type : UNKNOWN };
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
  const own = promotedTypeOf(operand, analysis);
  if (own.kind !== "unknown" && !isArithmetic(own)) return null;
  if (operator === "<<" || operator === ">>") return { context: "operand", type: own };
  const other = promotedTypeOf(operation.child(operand.field === "left" ? "right" : "left"), analysis);
  if (other.kind !== "unknown" && !isArithmetic(other)) return null;
  return { context: "operand", type: analysis.basic.common(own, other) };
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

// engine/semantics/scopes.ts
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
var tableOf = memoised((scope, analysis) => {
  const bindings = [];
  for (const node of declaringNodes(scope)) addBindings(node, analysis.isCxx, bindings);
  const table = /* @__PURE__ */ new Map();
  for (const binding of bindings) append(table, binding.name, binding);
  if (scope.type === "function_definition") addImplicitParameters(scope, table);
  return table;
}, /* @__PURE__ */ new Map());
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
  let entity = earlier.find((each) => each.bindings.length === bindings.length);
  if (!entity) earlier.push(entity = { kind: first.kind, name: first.name, bindings });
  return entity;
}
function choose(all, wanted, analysis) {
  const bindings = [];
  for (const binding of all) {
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
  const among = (some) => choose(
    some.flatMap((declaration) => bindingsIn(declaration, name, analysis)),
    wanted,
    analysis
  );
  const fromPrototypes = analysis.isCxx ? void 0 : among(declarations.filter((each) => !each.isFunctionDefinition));
  return fromPrototypes ?? among(declarations);
}
var foundInNamespace = memoised(() => /* @__PURE__ */ new Map(), /* @__PURE__ */ new Map());
function lookUpInNamespace(path, name, wanted, analysis) {
  const found = foundInNamespace(path === "" ? wanted : `${wanted} ${path}`, analysis);
  const entity = found.get(name) ?? searchNamespace(path, name, wanted, analysis);
  if (entity) found.set(name, entity);
  return entity;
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
  const written = child.type === "field_declaration_list" ? scope.child("name") : name;
  return written?.type === "qualified_identifier" && !written.contains(use) ? written : void 0;
}
function lookUp(name, from, wanted, analysis, outwards = true) {
  const scopes = analysis.isCxx ? CXX_SCOPES : SCOPES;
  let use = from;
  let child = from;
  let homeName;
  for (let scope = from.parent; scope; child = scope, scope = scope.parent) {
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
  if (constructors?.kind !== "function" || isDeclaredWith(constructors, "constexpr", analysis)) return false;
  if (list.children.some((argument) => sameType(typeOf(argument, analysis), built))) return false;
  return annotationsOfEntity(constructors, analysis).every(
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
    const [written, result] = [node.children[at], node.children[at + 1]];
    if (written.text === "default") {
      fallback = result;
      continue;
    }
    const type = typeOfDescriptor(written, analysis);
    const fits = !type.isConst && !type.isVolatile && areCompatible(controlling, type);
    if (fits) return result;
    if (fits === void 0) isCertain = false;
  }
  return isCertain ? fallback : void 0;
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
  const outer = inner ? follow(record, inner, analysis) : { type: record, offset: 0n };
  if (outer?.type.kind === "array" && designator.type === "subscript_expression") {
    const index = indexOf(designator);
    const [count, size] = [index && integerOf(index, analysis), sizeOf(outer.type.element, analysis.target)];
    if (count === void 0 || size === void 0) return void 0;
    return { type: outer.type.element, offset: outer.offset + count * BigInt(size) };
  }
  if (outer?.type.kind !== "record") return void 0;
  const placement = placementOf(outer.type, (designator.child("field") ?? designator).text, analysis);
  return placement && { type: placement.field.type, offset: outer.offset + BigInt(Math.floor(placement.bitOffset / 8)) };
}
function offsetOfOperands(node, analysis) {
  const designator = foldedOperand(node, 1);
  return designator && follow(typeOfOperand(foldedOperand(node, 0), analysis), designator, analysis)?.offset;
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
  holdsAddress(node, from) {
    const added = this.found.length - from;
    if (added === 0) return node.type === "cast_expression" && isStringLiteral(withoutCasts(node, this.analysis));
    return added === 1 && this.found[from]?.kind === "static-address" && this.passesPointerOn(node);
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
    const isConstexpr = entity?.kind === "function" && ["constexpr", "consteval"].some((word) => isDeclaredWith(entity, word, analysis));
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
    return entity.bindings.some(({ owner }) => owner.tree.declaration.namespace === "std") || annotationsOfEntity(entity, this.analysis).some(({ annotation }) => annotation.form === "unknown");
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
    if (isDeclaredWith(entity, "constexpr", analysis)) return this.add("constexpr-read", node, entity);
    const type = innermostElement2(typeOfEntity(entity, analysis));
    const written = entity.bindings.map(initializerOf).find(Boolean);
    const initializer = written && (analysis.isCxx || !precedes(node, written, analysis.unit)) ? written : void 0;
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
  const annotations = [...hidden, ...qualifiers.flatMap((qualifier) => qualifier.leading)];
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
  const written = list?.children.filter((child) => child.type !== "variadic_parameter") ?? [];
  const isVariadic = list !== void 0 && hasToken(list, "...", list.last - 1);
  const hasPrototype = analysis.isCxx || analysis.dialect.version >= 2023 || written.length > 0 || isVariadic;
  if (!hasPrototype || written[0]?.type === "identifier") {
    return { kind: "function", result, parameters: void 0, isVariadic: false };
  }
  let parameters;
  return {
    kind: "function",
    result,
    isVariadic,
    // Most functions are asked for their result alone, and each parameter may mean parsing another declaration.
    get parameters() {
      parameters ??= written.filter((each) => each.type !== "variadic_parameter_declaration").map((each) => adjustedParameter(typeOfDescriptor(each, analysis))).filter((type) => type.kind !== "void");
      return parameters;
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
  const base = reshaped(baseTypeOf(owner, analysis), annotationsOf(owner, declarator, analysis), owner, analysis);
  return derive(base, declarator, analysis);
}
var typeOfDescriptor = memoised(
  (node, analysis) => declaredType(node, node.child("declarator"), analysis),
  UNKNOWN
);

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
  return parameters ? { ...substitute(type, pairUp(parameters, types)), aliases: void 0 } : UNKNOWN;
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
  const { words, annotations } = specifiersOf(owner, analysis);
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
function elementOfRange(range, analysis) {
  if (range.kind !== "record") return pointeeOf(range);
  const member = lookUpInRecord(range, "value_type", "ordinary", analysis);
  if (member?.entity.kind !== "typedef") return UNKNOWN;
  return qualified(seenThrough(typeOfEntity(member.entity, analysis), member.within), { isConst: range.isConst });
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
  const range = owner.type === "for_range_loop" ? owner.child("right") : void 0;
  const isList = initializer?.type === "initializer_list" && owner.tree.tokens[initializer.first - 1]?.text === "=";
  const value = isList ? void 0 : soleInitializer(initializer);
  const given = range ? elementOfRange(typeOf(range, analysis), analysis) : value ? typeOf(value, analysis) : UNKNOWN;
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
  const alignment = requestedAlignment(annotationsOf(owner, declarator, analysis), owner, analysis);
  const aliases = [name, ...type.aliases ?? []];
  return alignment === void 0 ? { ...type, aliases } : { ...type, aliases, alignment };
}
function objectType(binding, analysis) {
  const { owner, declarator } = binding;
  if (owner.type === "identifier") return analysis.basic.int;
  if (owner.type === "structured_binding_declarator") return UNKNOWN;
  const isCapture = owner.type === "lambda_capture_initializer";
  const isInferred = isCapture || isDeduced(owner, analysis);
  const written = isInferred ? deducedType(binding, analysis) : declaredType(owner, declarator, analysis);
  if (binding.kind === "function") return written;
  if (storageOf(binding, analysis) === "parameter") return adjustedParameter(written);
  const type = qualified(written, { isConst: specifiersOf(owner, analysis).words.has("constexpr") });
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
function annotationsOfEntity(entity, analysis) {
  return entity.bindings.flatMap(
    ({ owner, declarator }) => annotationsOf(owner, declarator, analysis).map((annotation) => ({ annotation, owner }))
  );
}
function isDeclaredWith(entity, word, analysis) {
  return entity.bindings.some(
    ({ owner, declarator }) => specifiersOf(owner, analysis).words.has(word) || hasAnnotation(annotationsOf(owner, declarator, analysis), word)
  );
}
function variableDefinition(entity, analysis) {
  const defines = ({ owner }) => !specifiersOf(owner, analysis).words.has("extern");
  return entity.bindings.find((binding) => initializerOf(binding)) ?? entity.bindings.find(defines);
}
var functionDefinition = memoised((entity, analysis) => {
  const isDefinition = ({ owner }) => owner.type === "function_definition";
  const candidates = analysis.isCxx ? entity.bindings : analysis.unit.named(entity.name).flatMap((declaration) => bindingsIn(declaration, entity.name, analysis));
  const definitions = candidates.filter(isDefinition);
  return definitions.length === 1 && definitions[0]?.owner.child("body") ? definitions[0].owner : void 0;
}, void 0);
var bindingsMadeBy = memoised((owner, analysis) => {
  const bindings = [];
  addBindings(owner, analysis.isCxx, bindings);
  return new Map(bindings.map((binding) => [binding.declarator, binding]));
}, /* @__PURE__ */ new Map());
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
function typeNamed(resolved, written, analysis) {
  if (resolved?.entity.kind !== "typedef" && resolved?.entity.kind !== "tag") return UNKNOWN;
  const type = seenThrough(typeOfEntity(resolved.entity, analysis), resolved.within);
  const list = templateArgumentsOf(written);
  return list ? instantiate(resolved.entity, type, list, analysis) : type;
}
function containerOf(part, outer, analysis) {
  const resolved = resolvePart(part, outer, "scope", analysis);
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
  if (!analysis.isCxx || !callee || !operand || others.length > 0) return void 0;
  const name = calleeName(call) ?? "";
  const written = templateArgumentsOf(callee)?.[0];
  if (written && (NAMED_CASTS.has(name) || name === "bit_cast")) {
    const type2 = writtenType(written, analysis);
    return name !== "bit_cast" || type2.kind === "pointer" ? { style: name, operand, type: type2 } : void 0;
  }
  if (!namesType(callee, analysis)) return void 0;
  const type = writtenType(callee, analysis);
  return type.kind === "record" ? void 0 : { style: "functional", operand, type };
}
var castOf = memoisedByNode((node, analysis) => {
  if (node.type === "call_expression") return castInCall(node, analysis);
  const [written, operand] = node.type === "cast_expression" ? [node.child("type"), node.child("value")] : [];
  return written && operand ? { style: "c", operand, type: writtenType(written, analysis) } : void 0;
}, void 0);
function isCastForm(node) {
  return node.type === "cast_expression" || node.type === "call_expression";
}
function withoutCasts(expression, analysis) {
  const node = withoutParentheses(expression);
  const cast = isCastForm(node) ? castOf(node, analysis) : void 0;
  return cast ? withoutCasts(cast.operand, analysis) : node;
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
    return { type: { kind: "integer", rank: "_BitInt", bits, signed: !isUnsigned }, value };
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
  const exact = text.startsWith("0x") ? hexValue(whole, fraction, Number(exponent)) : Number(whole);
  return { type: { kind: "float", rank }, value: basic.target.scalars[rank].size <= 4 ? Math.fround(exact) : exact };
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
  const joined = units.reduce((value, unit) => value << 8n | BigInt.asUintN(8, unit), 0n);
  return { type: basic.int, value: wrap(joined, basic.int) };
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
  const written = isTypeOperand ? foldedOperand(node, 0) : void 0;
  return written?.type === "type_descriptor" && written.text.startsWith(node.text) ? typeOfDescriptor(written, analysis) : UNKNOWN;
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
  const [leftNode, rightNode] = [node.child("left"), node.child("right")];
  const isTruth = COMPARISONS.has(operator) || operator === "&&" || operator === "||";
  if (isTruth && analysis.dialect.language === "c") return truthType(analysis);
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
  if (isArithmetic(a) && isArithmetic(b)) {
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
  const [written, value] = [node.child("type"), node.child("value")];
  const type = written ? writtenType(written, analysis) : UNKNOWN;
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
  const written = node.child("type");
  const isPlain = written && !node.child("declarator")?.children.some((child) => child.type === "new_declarator");
  const hasStar = node.tree.tokens[(written?.last ?? 0) + 1]?.text === "*";
  return pointerTo(isPlain && !hasStar ? writtenType(written, analysis) : UNKNOWN);
}
function computeType(node, analysis) {
  const typeOfChild = (child) => child ? typeOf(child, analysis) : UNKNOWN;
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
      if (!isStatementExpression(node)) return typeOfChild(node.child("value") ?? node.children[0]);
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
      return typeOfChild(selectedBy(node, analysis));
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

// engine/semantics/builtins.ts
var RETURNS_NOTHING2 = /^__(builtin_va_(start|end|copy)|atomic_(store|store_n|load|exchange|clear|\w+_fence)|sync_(synchronize|lock_release))$/;
var RETURNS_BOOL = /^__(atomic_(compare_exchange|test_and_set|\w+_lock_free)|sync_bool_|builtin_(add|sub|mul)_overflow)/;
var RETURNS_POINTEE = /^__(c11_)?(atomic|sync)_/;
function variadicArgumentType(call, analysis) {
  const placeholder = argumentsOf(call)[1];
  const written = placeholder?.operands ? foldedOperand(placeholder, 0) : placeholder;
  return written ? writtenType(written, analysis) : UNKNOWN;
}
function builtinCallType(call, analysis) {
  const name = calleeName(call);
  const callee = call.child("function");
  if (name === void 0 || !callee || !isName(callee)) return void 0;
  if (name === "bit_cast") {
    const written = templateArgumentsOf(callee)?.[0];
    return written && writtenType(written, analysis);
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
  const written = parametersOf(binding.declarator);
  const declared = type.parameters?.length ?? 0;
  const optional = written.filter((parameter) => parameter.type === "optional_parameter_declaration").length;
  const takesMore = type.isVariadic || written.some((parameter) => parameter.type === "variadic_parameter_declaration");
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
  const written = (callee && templateArgumentsOf(callee.child("field") ?? callee)) ?? [];
  const own = [...deduced].filter(([parameter]) => parameters.includes(parameter));
  return substitute(type, new Map([...own, ...pairUp(parameters, argumentTypes(written, analysis))]));
}
function overloadsFor(resolved, call, given, analysis) {
  const types = candidatesOf(resolved, given.length, analysis).map(
    (each) => withTemplateArguments(each, call, analysis)
  );
  if (types.length < 2) return types;
  const givenTypes = given.map((argument) => valueTypeOf(argument, analysis));
  const exact = types.filter(({ parameters = [] }) => {
    return sameList(
      parameters.slice(0, given.length).map((type) => decayed(withoutReference(type))),
      givenTypes
    );
  });
  return exact.length > 0 ? exact : types;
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
  const [callee, list] = [call.child("function"), call.child("arguments")];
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
    return isDeclaredWith(entity, "weak", this.analysis) ? void 0 : initialValueOf(entity, this.analysis);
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
    const exact = typeof a === "bigint" ? integerOperation(operator, a, b) : floatOperation(operator, a, b);
    return this.as(exact, type);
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
    if (entity?.kind !== "function" || !isDeclaredWith(entity, "constexpr", analysis)) return void 0;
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
function annotationsOf(owner, declarator, analysis) {
  if (owner.tree.annotations.length === 0) return [];
  const found = new Set(specifiersOf(owner, analysis).annotations);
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
    else if (annotation.name === "may_alias") type = { ...type, mayAlias: true };
    else if (annotation.name === "vector_size" || annotation.name === "ext_vector_type") {
      type = asVector(type, annotation, anchor, analysis);
    }
  }
  return type;
}

// engine/semantics/records.ts
var MORE_MEMBERS = "__more";
var DeclaredRecord = class {
  keyword;
  name;
  isCxx;
  type = { kind: "record", definition: this };
  analysis;
  isSpecialized = false;
  /** Looked for on first use, so that a pointer to a struct does not cost parsing the struct. */
  find;
  found;
  constructor(mention, find, analysis) {
    const name = mention.child("name");
    this.keyword = mention.type.slice(0, -"_specifier".length);
    this.name = name && unqualified(name).text;
    this.isCxx = analysis.isCxx;
    this.find = find;
    this.analysis = analysis;
  }
  get specifier() {
    const find = this.find;
    this.find = void 0;
    return this.found ??= find?.();
  }
  body() {
    return this.specifier && bodyOf(this.specifier, this.analysis);
  }
};
function specifierOf(definition) {
  return definition.specifier;
}
function hasSpecializations(definition) {
  return definition.isSpecialized;
}
function basesOf(definition) {
  const { specifier, analysis, isCxx: isCxx2 } = definition;
  return isCxx2 && specifier ? basesIn(specifier, analysis) : [];
}
function definingSpecifier(tag) {
  return tag?.bindings.find((binding) => binding.owner.child("body") && !isSpecialization(binding))?.owner;
}
var recordsByKey = memoised(() => /* @__PURE__ */ new Map(), /* @__PURE__ */ new Map());
function recordFor(key, mention, find, analysis) {
  const records = recordsByKey(void 0, analysis);
  let record = records.get(key);
  if (!record) records.set(key, record = new DeclaredRecord(mention, find, analysis));
  return record;
}
function outOfLineSpecifier(tag, analysis) {
  return analysis.unit.named(tag.name).flatMap((declaration) => bindingsIn(declaration, tag.name, analysis)).find(({ kind, nameNode, owner }) => {
    return kind === "tag" && owner.child("body") && resolveAs(nameNode, "tag", analysis)?.entity === tag;
  })?.owner;
}
function recordOfSpecifier(node, analysis) {
  const name = node.child("name");
  const own = node.child("body") ? node : void 0;
  if (!name || own && unqualified(name).parent?.type === "template_type") {
    return recordFor(node, node, () => own, analysis).type;
  }
  const tag = analysis.isCxx ? resolveAs(name, "tag", analysis)?.entity : lookUp(name.text, node, "tag", analysis, false);
  const first = tag?.bindings[0]?.owner;
  if (!tag || !first) {
    const atFileScope = () => own ?? definingSpecifier(lookUpInNamespace("", name.text, "tag", analysis));
    return recordFor(analysis.isCxx && own ? own : name.text, node, atFileScope, analysis).type;
  }
  const record = recordFor(first, first, () => definingSpecifier(tag) ?? outOfLineSpecifier(tag, analysis), analysis);
  record.isSpecialized ||= tag.bindings.some(isSpecialization);
  return record.type;
}
var basesIn = memoised((specifier, analysis) => {
  const clause = specifier.children.find((child) => child.type === "base_class_clause");
  const bases = [];
  let from = clause?.first ?? 0;
  for (const base of clause?.children ?? []) {
    if (base.type === "access_specifier") continue;
    bases.push({ type: typeOfSpecifier(base, analysis), isVirtual: hasToken(base, "virtual", from, base.first) });
    from = base.last;
  }
  return bases;
}, []);
function annotationsOfTag(specifier, body) {
  const before = specifier.leading.filter(({ form: form2, name }) => form2 !== "attribute" || name === "align");
  const after = body.trailing.filter(({ name }) => name !== "alignas");
  const between = annotationsBetween(specifier.tree, specifier.first, body.first);
  return [...before.filter(({ name }) => name !== "alignas"), ...between, ...after];
}
function fieldOf(binding, analysis) {
  const annotations = annotationsOf(binding.owner, binding.declarator, analysis);
  return {
    name: binding.name,
    type: typeOfBinding(binding, analysis),
    bitWidth: bitWidthOf(binding, analysis),
    alignment: requestedAlignment(annotations, binding.owner, analysis),
    isPacked: hasAnnotation(annotations, "packed")
  };
}
function unnamedField(member, clause, analysis) {
  const annotations = [...specifiersOf(member, analysis).annotations, ...clause?.trailing ?? []];
  return {
    name: void 0,
    type: baseTypeOf(member, analysis),
    bitWidth: clause && widthInClause(clause, analysis),
    alignment: requestedAlignment(annotations, member, analysis),
    isPacked: hasAnnotation(annotations, "packed")
  };
}
function fieldsOf(member, byDeclarator, analysis) {
  if (member.type !== "field_declaration" || specifiersOf(member, analysis).words.has("static")) return [];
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
  return tree.unparsed.some(({ first, isFunction }) => !isFunction && first >= body.first && first <= body.last) || annotationsBetween(tree, body.first, body.last).some(({ form: form2, at }) => form2 === "unknown" && !isInMethod(at)) || enclosing(specifier, (ancestor) => ancestor.type === "template_declaration") !== void 0;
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

// engine/match/location.ts
function spanOf({ file, start, end }) {
  return file.span(start, end);
}
function descendsFrom(token, level) {
  let expansion = token.expansion;
  while (expansion && expansion !== level) expansion = expansion.name.expansion;
  return expansion === level;
}
function outermost(token) {
  let outer = token;
  while (outer.expansion) outer = outer.expansion.name;
  return outer;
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
    const extent = lift(close, level);
    if (extent?.file !== name.file) continue;
    start = Math.min(start, extent.start);
    end = Math.max(end, extent.end);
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
function locate(all, { first, last }, atUse) {
  const tokens = all.slice(first, last + 1);
  if (!tokens[0]) return void 0;
  const use = spanOf(extentAt(tokens, void 0));
  const level = atUse ? void 0 : commonLevel(tokens);
  if (!level) return { span: use, level, use, macroNotes: definitionNotes(tokens) };
  const macroNotes = [{ span: use, message: `\`${level.macro.name.text}\` is expanded here` }];
  return { span: spanOf(extentAt(tokens, level)), level, use, macroNotes };
}
function plainExtent(all, { first, last }, level) {
  const tokens = all.slice(first, last + 1);
  const extents = [];
  for (const token of tokens) {
    const extent = lift(token, level);
    if (!extent || extents[0] && extent.file !== extents[0].file) return void 0;
    extents.push(extent);
  }
  const [head] = extents.sort((a, b) => a.start - b.start || b.end - a.end);
  if (!head) return void 0;
  const { file, start } = head;
  let { end } = head;
  for (const extent of extents) {
    if (extent.start > end && !isBlank(file.text.slice(end, extent.start))) return void 0;
    end = Math.max(end, extent.end);
  }
  const whole = { file, start, end };
  const isPasted = tokens.some(
    (token) => token.expansion === level && file.text.slice(token.start, token.end) !== token.text
  );
  const isShared = [all[first - 1], all[last + 1]].some(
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
  const typeName = spell({ ...withoutQualifiers(type), aliases: type.aliases, space: void 0 });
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
function isEvaluated(node, analysis) {
  let answer = true;
  for (let child = node; child.parent; child = child.parent) {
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
  const own = isLambda ? [...owner.child("captures")?.trailing ?? [], ...owner.child("body")?.leading ?? []] : annotationsOf(owner, declarator, analysis);
  const isUnmarked = !isLambda && !own.some(({ name }) => name === "host" || DEVICE_WORDS.includes(name));
  const declared = isUnmarked && declarator ? entityOfDeclarator(declarator, analysis) : void 0;
  const has = (word) => hasAnnotation(own, word) || declared !== void 0 && isDeclaredWith(declared, word, analysis);
  const device = DEVICE_WORDS.some(has);
  return isLambda && !device ? void 0 : { host: !device || has("host"), device };
}, void 0);
function sidesOf(node, analysis) {
  let outermostDeclaration;
  for (let owner = node; owner; owner = owner.parent) {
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
  block(from, guard) {
    const block = { predecessors: [], successors: [], names: [], guard, order: -1, dominator: void 0 };
    if (from) this.link(from, block);
    return block;
  }
  link(from, to) {
    from.successors.push(to);
    to.predecessors.push(from);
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
    const outcome = outcomeOf(node, this.analysis);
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
    const outer = [this.breakTo, this.continueTo];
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
    [this.breakTo, this.continueTo] = outer;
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
    if (entity?.kind === "function" && isDeclaredWith(entity, "noreturn", this.analysis)) return this.jump(void 0);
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
  const restsOnUnknownSize = ({ node: test, holds: holds2 }) => holds2 !== void 0 && outcomeOf(test, analysis) === void 0 && test.descendants("sizeof_expression").length > 0;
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

// engine/preprocess/macro.ts
var Macro = class {
  key;
  inProject;
  /** Set on macros that the preprocessor computes, such as `__LINE__`. */
  isComputed = false;
  /** Whether its expansion is being rescanned, during which its name is not expanded. */
  isActive = false;
  #lexer;
  #source;
  #start;
  #end;
  #name;
  #body;
  /** `start` and `end` bound the directive from the macro's name on. */
  constructor(key, inProject, lexer, source, start, end) {
    this.key = key;
    this.inProject = inProject;
    this.#lexer = lexer;
    this.#source = source;
    this.#start = start;
    this.#end = end;
  }
  get name() {
    if (this.#name) return this.#name;
    const start = this.#source.physical(this.#start);
    const end = this.#source.physical(this.#start + this.key.text.length - 1) + 1;
    return this.#name = makeToken(
      "identifier",
      this.key.text,
      this.#source.file,
      start,
      end,
      true,
      void 0,
      void 0
    );
  }
  get body() {
    return this.#body ??= parseBody(
      this.#lexer.tokenize(this.#source, this.#start + this.key.text.length, this.#end, false)
    );
  }
};
function parseDefine(source, from, to, lexer, inProject) {
  const { text } = source;
  const start = blankEnd(text, from);
  const end = identifierEnd(text, start);
  if (end === start || isDigit(text.charCodeAt(start))) return void 0;
  return new Macro(lexer.names.get(text.slice(start, end)), inProject, lexer, source, start, to);
}
function parseBody(tokens) {
  const isFunctionLike2 = tokens[0]?.text === "(" && !tokens[0].spaceBefore;
  if (!isFunctionLike2) {
    const parts2 = parseParts(tokens, void 0, false);
    return { isFunctionLike: isFunctionLike2, parameterCount: 0, isVariadic: false, parts: parts2, isMalformed: false };
  }
  const parameters = /* @__PURE__ */ new Map();
  let isVariadic = false;
  let isMalformed = false;
  let at = 1;
  while (tokens[at]?.text !== ")" && !isMalformed) {
    const token = tokens[at];
    const isNamed = token?.kind === "identifier";
    if (isNamed) at++;
    isVariadic = tokens[at]?.text === "...";
    if (isVariadic) at++;
    const name = isNamed ? token.text : "__VA_ARGS__";
    isMalformed = !isNamed && !isVariadic || parameters.has(name);
    parameters.set(name, parameters.size);
    if (tokens[at]?.text === "," && !isVariadic && tokens[at + 1]?.text !== ")") at++;
    else if (tokens[at]?.text !== ")") isMalformed = true;
  }
  const parts = parseParts(tokens.slice(at + 1), parameters, isVariadic);
  return { isFunctionLike: isFunctionLike2, parameterCount: parameters.size, isVariadic, parts, isMalformed };
}
function parseParts(tokens, parameters, allowsOptional) {
  const parts = [];
  const opensOptional = (at) => allowsOptional && tokens[at]?.text === "__VA_OPT__" && tokens[at + 1]?.text === "(";
  for (let at = 0; at < tokens.length; at++) {
    const first = tokens[at];
    const previous = parts.at(-1);
    if (first.text === "##" && previous && at + 1 < tokens.length) {
      previous.pasteAfter = true;
      continue;
    }
    const stringized = first.text === "#" && (parameters?.has(tokens[at + 1]?.text ?? "") === true || opensOptional(at + 1));
    if (stringized) at++;
    const token = tokens[at];
    let optional;
    if (opensOptional(at)) {
      const close = closingParenthesis(tokens, at + 1);
      optional = parseParts(tokens.slice(at + 2, close), parameters, false);
      at = close;
    }
    parts.push({
      token,
      parameter: parameters?.get(token.text) ?? -1,
      optional,
      stringized,
      spaceBefore: first.spaceBefore,
      pasteBefore: previous?.pasteAfter ?? false,
      pasteAfter: false
    });
  }
  return parts;
}
function closingParenthesis(tokens, open) {
  let depth = 0;
  for (let at = open; at < tokens.length; at++) {
    if (tokens[at]?.text === "(") depth++;
    else if (tokens[at]?.text === ")" && --depth === 0) return at;
  }
  return tokens.length;
}

// engine/preprocess/outline.ts
var TEXT = "<text>";
var BREAK = "<break>";
var OPENS_CONDITIONAL = /* @__PURE__ */ new Set(["if", "ifdef", "ifndef"]);
var CONTINUES_CONDITIONAL = /* @__PURE__ */ new Set(["elif", "elifdef", "elifndef", "else", "endif"]);
var PRAGMA_ASM = /[ \t]+asm[ \t]*(?:$|\/)/imy;
var END_ASM = /#[ \t]*(?:pragma[ \t]+)?endasm\b/gi;
var DECLARATION_END = /(?:\};?|\);)\r?\n\r?\n/y;
var CHARACTERS_BETWEEN_BREAKS = 2e3;
var GUARD_CONDITION = /^!defined(?: (\w+)|\((\w+)\))$/;
var Outline = class {
  source;
  lexer;
  inProject;
  items;
  /** Conditionals that lack their `#if` or `#endif`. */
  unbalanced;
  /** The macro whose being defined leaves the whole file out. */
  guard;
  /** An estimate of the memory held, in tokens. */
  weight;
  constructor(file, lexer, inProject) {
    this.source = new LogicalText(file);
    this.lexer = lexer;
    this.inProject = inProject;
    this.items = splitIntoItems(this.source.text);
    this.unbalanced = linkConditionals(this.items);
    this.weight = 3 * this.items.length + Math.ceil(file.text.length / 40);
    this.guard = this.#findGuard();
  }
  /** A directive's operands, or all of a stretch of text. */
  tokensOf(item) {
    if (item.tokens === void 0) {
      item.tokens = this.lexer.tokenize(this.source, item.operands, item.end, item.keyword === TEXT);
      this.weight += item.tokens.length;
    }
    return item.tokens;
  }
  /** The macro that a `#define` makes, unless it lacks a name. */
  macroOf(item) {
    return item.macro ??= parseDefine(this.source, item.operands, item.end, this.lexer, this.inProject);
  }
  /** The operands as they are written. */
  textOf(item) {
    return this.source.text.slice(blankEnd(this.source.text, item.operands), item.end).trimEnd();
  }
  spanOf(item) {
    return this.source.file.span(this.source.physical(item.start), this.source.physical(item.end - 1) + 1);
  }
  /** The lines strictly between two directives; with no second one, to the end of the file. */
  linesBetween(above, below) {
    const last = below ? this.spanOf(below).startLine - 1 : this.source.file.lineCount;
    return { first: this.spanOf(above).endLine + 1, last };
  }
  #findGuard() {
    const first = this.items[0];
    if (first?.next !== this.items.length - 1 || this.items.at(-1)?.keyword !== "endif") return void 0;
    if (first.keyword === "ifndef") return this.tokensOf(first)[0]?.name;
    const match = first.keyword === "if" ? GUARD_CONDITION.exec(this.textOf(first)) : null;
    const guard = match?.[1] ?? match?.[2];
    return guard === void 0 ? void 0 : this.lexer.names.get(guard);
  }
};
function makeItem(keyword, start, operands, end) {
  return { keyword, start, operands, end, next: -1, tokens: void 0, macro: void 0 };
}
function splitIntoItems(text) {
  const items = [];
  let textStart = -1;
  let mayHaveAssembly = true;
  let lastBreak = 0;
  let at = 0;
  while (at < text.length) {
    const start = blankEnd(text, at);
    if (start >= text.length) break;
    let end = logicalLineEnd(text, start);
    const markLength = text[start] === "#" ? 1 : text[start] === "%" && text[start + 1] === ":" ? 2 : 0;
    if (markLength > 0) {
      if (textStart >= 0) items.push(makeItem(TEXT, textStart, textStart, at));
      textStart = -1;
      const wordStart = blankEnd(text, start + markLength);
      const operands = isDigit(text.charCodeAt(wordStart)) ? wordStart : wordEnd(text, wordStart);
      const keyword = text.slice(wordStart, operands);
      if (mayHaveAssembly && opensAssembly(keyword, text, operands)) {
        END_ASM.lastIndex = end;
        mayHaveAssembly = END_ASM.test(text);
        if (mayHaveAssembly) end = lineEnd(text, END_ASM.lastIndex);
      } else {
        items.push(makeItem(keyword, start, operands, end));
      }
    } else if (textStart < 0 && end > start && !text.startsWith("//", start)) {
      textStart = start;
    } else if (textStart >= 0 && start === at && start - lastBreak >= CHARACTERS_BETWEEN_BREAKS && endsDeclaration(text, start)) {
      items.push(makeItem(TEXT, textStart, textStart, end), makeItem(BREAK, end, end, end));
      textStart = -1;
      lastBreak = end;
    }
    at = end + 1;
  }
  if (textStart >= 0) items.push(makeItem(TEXT, textStart, textStart, text.length));
  return items;
}
function endsDeclaration(text, lineStart) {
  DECLARATION_END.lastIndex = lineStart;
  return DECLARATION_END.test(text);
}
function opensAssembly(keyword, text, operands) {
  PRAGMA_ASM.lastIndex = operands;
  return keyword === "asm" || keyword === "pragma" && PRAGMA_ASM.test(text);
}
function logicalLineEnd(text, start) {
  let at = start;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (code > SLASH) at++;
    else if (code === LINE_FEED || code === CARRIAGE_RETURN) break;
    else if (code === SLASH) at = Math.max(at + 1, commentEnd(text, at));
    else if (code === DOUBLE_QUOTE || code === APOSTROPHE) at = quoteEnd(text, at);
    else at++;
  }
  return at;
}
function quoteEnd(text, at) {
  let end = rawStringEnd(text, at);
  if (end >= 0) return end;
  if (text.charCodeAt(at) === APOSTROPHE) {
    let wordStart = at;
    while (wordStart > 0 && isWordCharacter(text.charCodeAt(wordStart - 1))) wordStart--;
    if (isDigit(text.charCodeAt(wordStart))) end = numberEnd(text, wordStart);
    if (end > at) return end;
  }
  end = quotedEnd(text, at);
  return end < 0 ? lineEnd(text, at) : end;
}
function linkConditionals(items) {
  const open = [];
  const stray = [];
  items.forEach((item, index) => {
    if (OPENS_CONDITIONAL.has(item.keyword)) {
      item.next = items.length;
      open.push(item);
    } else if (CONTINUES_CONDITIONAL.has(item.keyword)) {
      const previous = open.pop();
      if (previous === void 0) {
        stray.push(item);
        return;
      }
      previous.next = index;
      if (item.keyword === "endif") return;
      item.next = items.length;
      open.push(item);
    }
  });
  return [...stray, ...open];
}

export {
  isCxx,
  parseDefine,
  TEXT,
  BREAK,
  Outline,
  splitIntoItems,
  linkConditionals,
  UNKNOWN,
  VOID,
  pointerTo,
  minOf,
  maxOf,
  BasicTypes,
  keywordsOf,
  isSourceAnnotation,
  looksLikeMacro,
  looksLikeType,
  sizeOf,
  alignOf,
  bitsOf,
  withoutReference,
  innermostElement2 as innermostElement,
  pointeeOf,
  isIntegral,
  isArithmetic,
  isBool,
  isCharacter,
  asInteger,
  allTrue,
  sameType,
  COMPARISONS,
  operatorOf,
  isStatementExpression,
  resultOfStatements,
  withoutParentheses,
  withParentheses,
  indexOf,
  argumentsOf,
  calleeName,
  templateArgumentsOf,
  isDeclarator,
  declaredName,
  parametersOf,
  enclosing,
  enclosingFunction,
  precedes,
  hasToken,
  foldedOperand,
  memoised,
  NodeMemos,
  memoisedByNode,
  tableOf,
  lookUp,
  enumeratorListOf,
  enumeratorValue,
  specifierOf,
  recordOfSpecifier,
  objectOf,
  thisType,
  placementOf,
  offsetOfAccess,
  positionInList,
  destinationOf,
  userOf,
  castAround,
  typeOfOperand,
  strideOf,
  dependenciesOf,
  isRuntimeValue,
  isNullPointerConstant,
  declaredType,
  typeOfDescriptor,
  storageOf,
  initializerOf,
  soleInitializer,
  typeOfBinding,
  typeOfEntity,
  annotationsOfEntity,
  isDeclaredWith,
  variableDefinition,
  functionDefinition,
  entityOfDeclarator,
  lookUpInRecord,
  lookUpInContainer,
  resolve,
  isName,
  namesType,
  castOf,
  isCastForm,
  withoutCasts,
  stringLiteral,
  typeOf,
  valueTypeOf,
  referentOf,
  bitFieldWidth,
  promotedTypeOf,
  stringOf,
  isStringLiteral,
  writtenType,
  valueOf,
  integerOf,
  smallIntegerOf,
  truthOf,
  annotationsOf,
  integerOperand,
  requestedAlignment,
  runsChild,
  isEvaluated,
  sidesOf,
  graphOf,
  guardsAt,
  isReached,
  readAlike,
  excludeEachOther,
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
  outermost,
  locate,
  plainExtent,
  spell,
  MOST_ROWS,
  layoutTableOf,
  definitionOf,
  membersOf,
  endOf,
  prefixOf,
  shapeOf
};
