import {
  BUILTIN_HEADERS,
  BUILTIN_RULES,
  EXIT,
  FORMAT_NAMES,
  LANGUAGES,
  NO_FLAGS,
  PROFILES,
  RuleError,
  THRESHOLDS,
  UsageError,
  absolutePath,
  ancestorsOf,
  byId,
  causeOf,
  checkedStandards,
  childOf,
  coloursFor,
  counted,
  defuse,
  displayPath,
  errorCode,
  existingFolder,
  existingPath,
  forLog,
  formatNumber,
  harmless,
  holds,
  intersect,
  isHeaderPath,
  isPatternsFile,
  languageOfContent,
  languageOfPath,
  lazyPackage,
  oneOf,
  pathWithin,
  realPath,
  selectsRule,
  setOptimizing,
  statOf,
  unknownWord,
  version,
  wasCutShort,
  withSlashes,
  writeAtomically,
  writeStream
} from "./chunk-5G3PZNLW.js";

// cli/discovery/discover.ts
import fs3 from "node:fs";
import path2 from "node:path";

// cli/discovery/folders.ts
import fs from "node:fs";
var VERSION_CONTROL = /* @__PURE__ */ new Set([".git", ".hg", ".svn"]);
var KERNEL_FOLDERS = /* @__PURE__ */ new Set(["/proc", "/sys", "/dev"]);
var RESOURCE_FORK = "._";
function folderReader() {
  const listings = /* @__PURE__ */ new Map();
  return (folder) => {
    const listing = listings.get(folder) ?? readFolder(folder);
    listings.set(folder, listing);
    return listing;
  };
}
function readFolder(folder) {
  let entries;
  try {
    entries = fs.readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    return { files: [], folders: [], links: [], failure: causeOf(error), has: () => false };
  }
  const [files, folders, links, hidden2] = [[], [], [], []];
  for (const entry of entries) {
    const { name } = entry;
    if (VERSION_CONTROL.has(name) || name.startsWith(RESOURCE_FORK)) hidden2.push(name);
    else if (entry.isFile()) files.push(name);
    else if (entry.isSymbolicLink()) links.push(name);
    else if (entry.isDirectory() && !KERNEL_FOLDERS.has(childOf(folder, name))) folders.push(name);
  }
  return {
    files: files.sort(),
    folders: folders.sort(),
    links: links.sort(),
    has: (name) => hidden2.includes(name) || files.includes(name)
  };
}

// cli/discovery/gitignore.ts
import fs2 from "node:fs";
var ignore = lazyPackage("ignore");
function patternSet(patterns) {
  return ignore()({ ignorecase: false, allowRelativePaths: true }).add(patterns);
}
function isIgnored(rules, location) {
  for (const { prefix, patterns } of rules) {
    const { ignored, unignored } = patterns.test(location.slice(prefix.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}
function isRepositoryRoot(folder) {
  return statOf(childOf(folder, ".git")) !== void 0;
}
function rulesInside(outer, folder, has) {
  const prefix = childOf(folder, "");
  const inherited = has(".git") ? [] : outer.map((layer) => readmit(layer, prefix));
  if (!has(".gitignore")) return inherited;
  try {
    return [{ prefix, patterns: patternSet(fs2.readFileSync(`${prefix}.gitignore`, "utf8")) }, ...inherited];
  } catch {
    return inherited;
  }
}
function readmit(layer, folderPrefix) {
  const relative = folderPrefix.slice(layer.prefix.length);
  if (relative === "" || !layer.patterns.ignores(relative)) return layer;
  return { ...layer, patterns: patternSet(layer.patterns).add(`!/${relative.replace(/[\\*?[\] ]/g, "\\$&")}`) };
}
function rulesDownTo(root, folder) {
  let current = root;
  const enter = (outer) => {
    const rules2 = rulesInside(outer, current, (name) => statOf(childOf(current, name)) !== void 0);
    const isAskedFor = current === root || current === folder;
    return isAskedFor && hidesEverything(rules2[0], current) ? rules2.slice(1) : rules2;
  };
  let rules = enter([]);
  for (const name of (pathWithin(root, folder) ?? "").split("/").filter(Boolean)) {
    current = childOf(current, name);
    if (isIgnored(rules, `${current}/`)) return void 0;
    rules = enter(rules);
  }
  return rules;
}
function hidesEverything(layer, folder) {
  if (layer?.prefix !== childOf(folder, "") || isRepositoryRoot(folder)) return false;
  return layer.patterns.ignores("any name.c") && layer.patterns.ignores("any name/");
}

// cli/discovery/project.ts
import os from "node:os";
import path from "node:path";
var PROJECT_ENTRIES = 4e5;
var ENTRIES_PER_IGNORED_FOLDER = 3e3;
var IGNORED_ENTRIES = 3e4;
var INCLUDED_EXTENSION = /\.(inc|def|tbl|x)$/i;
var BARE_HEADER = /^[A-Z]+[a-z]\w*$/;
function repositoryRoot(folder) {
  return [...ancestorsOf(folder)].find(isRepositoryRoot);
}
function isCommonGround(folder) {
  const resolved = (location) => statOf(location) ? realPath(location) : location;
  return folder === path.dirname(folder) || holds(folder, resolved(os.homedir())) || folder === resolved(os.tmpdir());
}
function projectRoot(folder, cwd) {
  const repository = repositoryRoot(folder);
  const candidates = [repository, repository === void 0 || holds(repository, cwd) ? cwd : void 0];
  const owns = (root) => root !== void 0 && holds(root, folder) && !isCommonGround(root) && rulesDownTo(root, folder) !== void 0;
  return candidates.find(owns) ?? folder;
}
function canBeIncluded(name) {
  return languageOfPath(name) !== void 0 || INCLUDED_EXTENSION.test(name) || BARE_HEADER.test(name);
}
function listProject(root, read) {
  const found = [];
  const collect = (folder) => {
    const { files, links, folders } = read(folder);
    for (const name of files) if (canBeIncluded(name)) found.push(childOf(folder, name));
    for (const name of links) {
      if (canBeIncluded(name) && statOf(childOf(folder, name))?.isFile()) found.push(childOf(folder, name));
    }
    return files.length + links.length + folders.length;
  };
  const subfolders2 = (folder) => read(folder).folders.map((name) => childOf(folder, name));
  if (isCommonGround(root)) {
    collect(root);
    return found;
  }
  const ignoredFolders = [];
  const queue = [{ folder: root, rules: rulesDownTo(root, root) ?? [] }];
  let budget = PROJECT_ENTRIES;
  for (const { folder, rules: outer } of queue) {
    const rules = folder === root ? outer : rulesInside(outer, folder, read(folder).has);
    budget -= collect(folder);
    if (budget <= 0) break;
    for (const subfolder of subfolders2(folder)) {
      if (!isIgnored(rules, `${subfolder}/`)) queue.push({ folder: subfolder, rules });
      else if (path.basename(subfolder) !== "node_modules") ignoredFolders.push(subfolder);
    }
  }
  let spent = 0;
  for (const ignored of ignoredFolders) {
    const limit = Math.min(spent + ENTRIES_PER_IGNORED_FOLDER, IGNORED_ENTRIES);
    const pending = [ignored];
    for (const folder of pending) {
      if (spent >= limit) break;
      spent += collect(folder);
      for (const subfolder of subfolders2(folder)) pending.push(subfolder);
    }
  }
  return found;
}

// cli/discovery/discover.ts
var EDITOR_LOCK = ".#";
function discover(given, isExcluded, cwd) {
  const search = {
    read: folderReader(),
    isExcluded,
    files: /* @__PURE__ */ new Set(),
    trees: [],
    skipped: { ignored: 0, excluded: 0 },
    danglingLinks: /* @__PURE__ */ new Set(),
    problems: []
  };
  const foreignFiles = [];
  const rootsByFolder = /* @__PURE__ */ new Map();
  const rootOf = (folder) => {
    const root = rootsByFolder.get(folder) ?? projectRoot(folder, cwd);
    rootsByFolder.set(folder, root);
    return root;
  };
  for (const name of new Set(given)) {
    const location = existingPath(cwd, name, "path");
    const stat = statOf(location);
    if (stat?.isDirectory()) {
      walk(search, location, rulesDownTo(rootOf(location), location) ?? []);
    } else if (!stat?.isFile()) {
      throw new UsageError(`path '${name}' is neither a file nor a folder`);
    } else if (!isSource(location)) {
      foreignFiles.push(location);
    } else if (search.isExcluded(location, path2.dirname(location))) {
      search.skipped.excluded++;
    } else {
      rootOf(path2.dirname(location));
      search.files.add(location);
    }
  }
  const files = [...search.files].sort();
  const projectRoots = [...new Set(rootsByFolder.values())].sort();
  const linkedTrees = search.trees.filter((tree) => !projectRoots.some((root) => holds(root, tree)));
  const roots = files.length === 0 ? [] : [...projectRoots, ...linkedTrees];
  const list = () => [.../* @__PURE__ */ new Set([...roots.flatMap((root) => listProject(root, search.read)), ...files])].sort();
  let listed;
  return {
    files,
    projectFiles: { [Symbol.iterator]: () => (listed ??= list()).values() },
    projectRoots,
    folders: [...rootsByFolder.keys()],
    foreignFiles,
    danglingLinks: [...search.danglingLinks].sort(),
    skipped: search.skipped,
    problems: search.problems
  };
}
function isSource(location) {
  return languageOfPath(location) !== void 0;
}
function walk(search, base, baseRules) {
  search.trees.push(base);
  const queue = [{ folder: base, rules: baseRules }];
  for (const { folder, rules: outer } of queue) {
    const listing = search.read(folder);
    if (listing.failure !== void 0) search.problems.push(unreadable(folder, listing.failure));
    const rules = folder === base ? outer : rulesInside(outer, folder, listing.has);
    const admits = (name) => {
      const location = childOf(folder, name);
      if (isIgnored(rules, location)) search.skipped.ignored++;
      else if (search.isExcluded(location, base)) search.skipped.excluded++;
      else return true;
      return false;
    };
    for (const name of listing.files) if (isSource(name) && admits(name)) search.files.add(childOf(folder, name));
    for (const name of listing.folders) if (admits(`${name}/`)) queue.push({ folder: childOf(folder, name), rules });
    for (const name of listing.links) {
      const stat = statOf(childOf(folder, name));
      if (!stat) {
        if (isSource(name) && !name.startsWith(EDITOR_LOCK) && admits(name))
          noteBrokenLink(search, childOf(folder, name));
      } else if (stat.isDirectory() ? admits(`${name}/`) : stat.isFile() && isSource(name) && admits(name)) {
        followLink(search, realPath(childOf(folder, name)), base);
      }
    }
  }
}
function followLink(search, destination, base) {
  if (statOf(destination)?.isFile()) {
    if (isSource(destination) && !search.isExcluded(destination, base)) search.files.add(destination);
    return;
  }
  if (search.trees.some((tree) => holds(tree, destination) || holds(destination, tree))) return;
  walk(search, destination, rulesDownTo(destination, destination) ?? []);
}
function noteBrokenLink(search, link) {
  try {
    fs3.statSync(link);
  } catch (error) {
    if (errorCode(error) === "ENOENT") search.danglingLinks.add(link);
    else search.problems.push(unreadable(link, causeOf(error)));
  }
}
function unreadable(location, cause) {
  const span = { path: location, startLine: 1, startColumn: 1, endLine: 1, endColumn: 1 };
  return { kind: "unreadable", detail: cause, span };
}

// cli/disk.ts
import fs4 from "node:fs";
import { createRequire } from "node:module";
var fileSystem = {
  read(location) {
    try {
      return fs4.readFileSync(location);
    } catch (error) {
      throw new Error(causeOf(error), { cause: error });
    }
  },
  isFile: (location) => statOf(location)?.isFile() === true,
  realPath: (location) => statOf(location) ? realPath(location) : location
};
async function loadGrammar(name) {
  return fs4.readFileSync(createRequire(import.meta.url).resolve(`tree-sitter-${name}/tree-sitter-${name}.wasm`));
}
var DISK = { fileSystem, builtinHeaders: BUILTIN_HEADERS, loadGrammar };

// engine/source/legacy-encoding.ts
var CANDIDATES = [
  {
    label: "shift_jis",
    isSingleByte: (byte) => byte >= 161 && byte <= 223,
    // Punctuation, kana, symbols and first-level kanji lie below 0x99.
    typicality: (lead) => lead <= 152 ? 1 : 0.3
  },
  {
    label: "gbk",
    isSingleByte: (byte) => byte === 128,
    // The GB 2312 block holds everyday simplified Chinese; the rest of GBK is rare and traditional characters.
    typicality: (lead, trail) => lead >= 161 && lead <= 247 && trail >= 161 ? 1 : 0.6
  }
];
var WESTERN = "windows-1252";
var WESTERN_SCORE = 0.35;
var HALF_WIDTH_KANA_SCORE = 0.3;
var WESTERN_EXTRAS = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
function decodeLegacy(bytes) {
  const ranked = CANDIDATES.map((candidate) => ({ label: candidate.label, score: scoreOf(candidate, bytes) })).filter(({ score }) => score > WESTERN_SCORE).sort((a, b) => b.score - a.score);
  for (const { label } of ranked) {
    const text2 = decodeStrictly(label, bytes);
    if (text2 !== void 0) return { text: text2, encoding: label };
  }
  const text = new TextDecoder(WESTERN).decode(bytes).replace(/[\u0080-\u009f]/g, (control) => WESTERN_EXTRAS.charAt(control.charCodeAt(0) - 128));
  return { text, encoding: WESTERN };
}
function decodeStrictly(label, bytes) {
  try {
    return new TextDecoder(label, { fatal: true }).decode(bytes);
  } catch {
    return void 0;
  }
}
function scoreOf(candidate, bytes) {
  let characters = 0;
  let total = 0;
  let previousEnd = -1;
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at] ?? 0;
    if (lead < 128) continue;
    characters++;
    if (candidate.isSingleByte(lead)) {
      total += HALF_WIDTH_KANA_SCORE;
    } else {
      const trail = bytes[at + 1] ?? 0;
      if (trail < 64) return 0;
      const hasNeighbour = previousEnd === at || (bytes[at + 2] ?? 0) >= 128;
      const typicality = candidate.typicality(lead, trail);
      if (hasNeighbour || standsAlone(bytes, at, typicality)) total += typicality;
      at++;
    }
    previousEnd = at + 1;
  }
  return characters === 0 ? 0 : total / characters;
}
function standsAlone(bytes, at, typicality) {
  const [trail = 0, next = 0] = bytes.subarray(at + 1, at + 3);
  const wouldJoinOrEscape = trail === 92 && (next === 10 || next === 13 || next === 34);
  if (wouldJoinOrEscape && typicality === 1) return true;
  return !isLetter(bytes[at - 1] ?? 0) && !isLetter(trail);
}
function isLetter(byte) {
  return (byte | 32) >= 97 && (byte | 32) <= 122;
}

// engine/source/tables.ts
function append(table, key, item) {
  const items = table.get(key);
  if (items) items.push(item);
  else table.set(key, [item]);
}
function countUpTo(sorted, limit) {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = low + high >>> 1;
    if (sorted[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

// engine/source/text-file.ts
var LINE_END = /\r\n?|\n/g;
var TextFile = class {
  path;
  text;
  encoding;
  #lineStarts;
  constructor(path11, text, encoding) {
    this.path = path11;
    this.text = text;
    this.encoding = encoding;
  }
  /** A final line end does not begin another line. */
  get lineCount() {
    const starts = this.#starts();
    return starts.at(-1) === this.text.length ? starts.length - 1 : starts.length;
  }
  span(start, end) {
    const starts = this.#starts();
    const first = lineIndexAt(starts, start);
    const last = lineIndexAt(starts, end);
    return {
      path: this.path,
      startLine: first + 1,
      startColumn: start - (starts[first] ?? 0) + 1,
      endLine: last + 1,
      endColumn: end - (starts[last] ?? 0) + 1
    };
  }
  line(lineNumber) {
    const starts = this.#starts();
    const start = starts[lineNumber - 1];
    if (start === void 0) return "";
    let end = starts[lineNumber] ?? this.text.length;
    if (end > start && this.text[end - 1] === "\n") end--;
    if (end > start && this.text[end - 1] === "\r") end--;
    return this.text.slice(start, end);
  }
  #starts() {
    if (this.#lineStarts) return this.#lineStarts;
    const starts = [0];
    LINE_END.lastIndex = 0;
    while (LINE_END.test(this.text)) starts.push(LINE_END.lastIndex);
    return this.#lineStarts = Uint32Array.from(starts);
  }
};
function lineIndexAt(starts, offset) {
  return Math.max(0, countUpTo(starts, offset) - 1);
}

// engine/source/decode.ts
var MAX_SOURCE_BYTES = 64 * 1024 * 1024;
var SAMPLE_BYTES = 8192;
var DOS_END_MARK = "";
var UnreadableSource = class extends Error {
  path;
  /** Why, without the path. */
  reason;
  constructor(path11, reason) {
    super(`${path11}: ${reason}`);
    this.name = "UnreadableSource";
    this.path = path11;
    this.reason = reason;
  }
};
function sourceFromText(path11, text) {
  return new TextFile(path11, withoutMarks(text), "utf-8");
}
function decodeSource(path11, bytes) {
  if (bytes.length > MAX_SOURCE_BYTES) {
    throw new UnreadableSource(path11, `larger than the limit of ${MAX_SOURCE_BYTES / 1024 / 1024} MB`);
  }
  if (startsWith(bytes, 255, 254, 0, 0) || startsWith(bytes, 0, 0, 254, 255)) {
    throw new UnreadableSource(path11, "UTF-32 text, which is not supported");
  }
  const { text, encoding } = decodeBytes(bytes);
  if (looksBinary(text)) throw new UnreadableSource(path11, "a binary file, not source text");
  return new TextFile(path11, withoutMarks(text), encoding);
}
function decodeBytes(bytes) {
  const encoding = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  if (encoding) return { text: new TextDecoder(encoding).decode(bytes), encoding };
  const text = decodeStrictly("utf-8", bytes) ?? mostlyUtf8(bytes);
  return text === void 0 ? decodeLegacy(bytes) : { text, encoding: "utf-8" };
}
function markedEncoding(bytes) {
  if (startsWith(bytes, 239, 187, 191)) return "utf-8";
  if (startsWith(bytes, 255, 254)) return "utf-16le";
  if (startsWith(bytes, 254, 255)) return "utf-16be";
  return void 0;
}
function unmarkedUtf16(bytes) {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return void 0;
  let even = 0;
  let odd = 0;
  for (let at = 0; at + 1 < sample.length; at += 2) {
    if (sample[at] === 0) even++;
    if (sample[at + 1] === 0) odd++;
  }
  if (Math.max(even, odd) < sample.length / 10) return void 0;
  if (odd > even * 4) return "utf-16le";
  return even > odd * 4 ? "utf-16be" : void 0;
}
function mostlyUtf8(bytes) {
  const text = new TextDecoder().decode(bytes);
  let valid = 0;
  let invalid = 0;
  for (let at = 0; at < text.length; at++) {
    const code2 = text.charCodeAt(at);
    if (code2 === 65533) invalid++;
    else if (code2 >= 128) valid++;
  }
  return valid > invalid * 4 ? text : void 0;
}
function looksBinary(text) {
  let length = text.length;
  while (length > 0 && (text[length - 1] === "\0" || text[length - 1] === DOS_END_MARK)) length--;
  if (length === 0) return text.includes("\0");
  length = Math.min(length, SAMPLE_BYTES);
  let controls = 0;
  for (let at = 0; at < length; at++) {
    const code2 = text.charCodeAt(at);
    if (code2 < 9 || code2 > 13 && code2 < 26) controls++;
  }
  return controls > 1 && controls * 50 > length;
}
function withoutMarks(text) {
  const start = text.startsWith("\uFEFF") ? 1 : 0;
  let end = text.length;
  for (let at = end - 1; at >= start && "\0\r\n ".includes(text.charAt(at)); at--) {
    if (text[at] === DOS_END_MARK) end = at;
  }
  return text.slice(start, end);
}
function startsWith(bytes, ...mark) {
  return mark.every((byte, index) => bytes[index] === byte);
}

// engine/source/encode.ts
var CR = 13;
var LF = 10;
function spliceBytes(bytes, file, splices) {
  const byteAt = byteOffsets(bytes, file);
  const pieces = [];
  let expected = "";
  let copied = { text: 0, bytes: 0 };
  for (const splice of splices) {
    pieces.push(bytes.subarray(copied.bytes, byteAt(splice.start)));
    let cursor = splice.start;
    for (const character of splice.text) {
      const at = character < "\x80" ? -1 : file.text.indexOf(character, cursor);
      const isKept = at >= 0 && at < splice.end;
      if (isKept) cursor = at + character.length;
      pieces.push(isKept ? bytes.subarray(byteAt(at), byteAt(cursor)) : encodeCharacter(character, file.encoding));
    }
    expected += file.text.slice(copied.text, splice.start) + splice.text;
    copied = { text: splice.end, bytes: byteAt(splice.end) };
  }
  const result = joined([...pieces, bytes.subarray(copied.bytes)]);
  return decodeSource(file.path, result).text === expected + file.text.slice(copied.text) ? result : void 0;
}
function encodeCharacter(character, encoding) {
  if (!encoding.startsWith("utf-16")) return new TextEncoder().encode(character);
  return character.split("").flatMap((unit) => {
    const code2 = unit.charCodeAt(0);
    return encoding === "utf-16le" ? [code2 & 255, code2 >> 8] : [code2 >> 8, code2 & 255];
  });
}
function byteOffsets(bytes, file) {
  const decoder = new TextDecoder(file.encoding, { ignoreBOM: true });
  const isWide = file.encoding.startsWith("utf-16");
  const markSize = isWide ? 2 : 3;
  const first = decoder.decode(bytes.subarray(0, markSize)) === "\uFEFF" ? markSize : 0;
  if (isWide) return (offset) => first + 2 * offset;
  const lineStarts = [first];
  bytes.forEach((byte, at) => {
    if (byte === LF || byte === CR && bytes[at + 1] !== LF) lineStarts.push(at + 1);
  });
  return (offset) => {
    const { startLine, startColumn } = file.span(offset, offset);
    const start = lineStarts[startLine - 1] ?? bytes.length;
    let low = start;
    let high = lineStarts[startLine] ?? bytes.length;
    while (low < high) {
      const middle = low + high + 1 >>> 1;
      if (decoder.decode(bytes.subarray(start, middle)).length < startColumn) low = middle;
      else high = middle - 1;
    }
    return low;
  };
}
function joined(pieces) {
  const result = new Uint8Array(pieces.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const piece of pieces) {
    result.set(piece, at);
    at += piece.length;
  }
  return result;
}

// cli/fix/plan.ts
function fixable(findings, isUnsafe, checked) {
  return findings.filter(
    (finding) => finding.fix !== void 0 && (isUnsafe || finding.fix.safe) && finding.fix.edits.every(({ span }) => checked.has(span.path))
  );
}
function planFixes(candidates) {
  const findings = [];
  const edits = /* @__PURE__ */ new Map();
  const takenIn = ({ path: path11 }) => edits.get(path11) ?? [];
  for (const finding of candidates) {
    const added = finding.fix.edits.filter((edit) => !takenIn(edit.span).some((taken) => isSame(taken, edit)));
    const clashes = (edit, index) => [takenIn(edit.span), added.slice(0, index)].some((some) => some.some(({ span }) => overlap(span, edit.span)));
    if (added.some(clashes)) continue;
    findings.push(finding);
    for (const edit of added) edits.set(edit.span.path, [...takenIn(edit.span), edit]);
  }
  for (const list of edits.values()) list.sort((a, b) => compareSpans(a.span, b.span));
  return { findings, edits };
}
function compareSpans(a, b) {
  return a.startLine - b.startLine || a.startColumn - b.startColumn || a.endLine - b.endLine || a.endColumn - b.endColumn;
}
function isSame(a, b) {
  if (a.text !== b.text) return false;
  return compareSpans(a.span, b.span) === 0 || a.text.startsWith("#include") && compareSpans(a.span, b.span) < 0;
}
function overlap(a, b) {
  const startsBeforeEnd = (one, other) => (one.startLine - other.endLine || one.startColumn - other.endColumn) < 0;
  return a.path === b.path && startsBeforeEnd(a, b) && startsBeforeEnd(b, a);
}
function applyEdits(path11, bytes, edits) {
  const file = decodeSource(path11, bytes);
  const lineStarts = [0, ...[...file.text.matchAll(/\r\n?|\n/g)].map(({ 0: end, index }) => index + end.length)];
  const offset = (line, column) => (lineStarts[line - 1] ?? file.text.length) + column - 1;
  return spliceBytes(
    bytes,
    file,
    edits.map(({ span, text }) => ({
      start: offset(span.startLine, span.startColumn),
      end: offset(span.endLine, span.endColumn),
      text
    }))
  );
}
function lineAfter({ edits }, path11, line) {
  let moved = line;
  for (const { span, text } of edits.get(path11) ?? []) {
    const isAbove = span.endLine < line || span.endLine === line && (span.startLine < line || span.endColumn === 1);
    if (isAbove) moved += (text.match(/\r\n?|\n/g)?.length ?? 0) - (span.endLine - span.startLine);
  }
  return moved;
}

// cli/fix/offer.ts
function withFixOffer(report, files, isAfterFix = false) {
  const offered = fixable(report.findings, true, new Set(files));
  const unsafe = offered.filter(({ fix }) => !fix.safe).length;
  const safe = isAfterFix ? 0 : offered.length - unsafe;
  if (safe + unsafe === 0) return report;
  const more = unsafe === 0 ? "" : `, and --unsafe-fixes ${formatNumber(unsafe)} more`;
  const notice = safe === 0 ? `--unsafe-fixes would mend ${counted(unsafe, "finding")}` : `--fix would mend ${counted(safe, "finding")}${more}`;
  return { ...report, notices: [...report.notices, notice] };
}

// engine/source/source-store.ts
var SourceStore = class {
  #fileSystem;
  #known = /* @__PURE__ */ new Map();
  #recent = /* @__PURE__ */ new Set();
  #recentCharacters = 0;
  constructor(fileSystem2) {
    this.#fileSystem = fileSystem2;
  }
  /** Throws `UnreadableSource` if the file is missing, unreadable, binary or too large. */
  get(path11) {
    const known = this.#known.get(path11);
    if (known instanceof UnreadableSource) throw known;
    const file = known?.deref() ?? this.#read(path11);
    this.#keep(file);
    return file;
  }
  #read(path11) {
    try {
      const file = decodeSource(path11, this.#fileSystem.read(path11));
      this.#known.set(path11, new WeakRef(file));
      return file;
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      const failure = error instanceof UnreadableSource ? error : new UnreadableSource(path11, reason);
      this.#known.set(path11, failure);
      throw failure;
    }
  }
  #keep(file) {
    if (!this.#recent.delete(file)) this.#recentCharacters += file.text.length;
    this.#recent.add(file);
    for (const oldest of this.#recent) {
      if (this.#recentCharacters <= KEPT_CHARACTERS) break;
      this.#recent.delete(oldest);
      this.#recentCharacters -= oldest.text.length;
    }
  }
};
var KEPT_CHARACTERS = 96 * 1024 * 1024;

// cli/formats/report.ts
function sourceReader(fileSystem2) {
  const store = new SourceStore(fileSystem2);
  return (path11) => {
    try {
      return store.get(path11);
    } catch {
      return void 0;
    }
  };
}
function leavesScanUnfinished({ kind }) {
  return kind === "unreadable" || kind === "internal" || kind === "limit";
}
var PROBLEM_LABELS = {
  internal: "internal error",
  unreadable: "cannot be read",
  limit: "past a limit",
  "error-directive": "#error reached",
  "missing-header": "header not found",
  malformed: "malformed",
  unparsed: "not parsed"
};
function describeProblem({ kind, detail }) {
  return detail === "" ? PROBLEM_LABELS[kind] : `${PROBLEM_LABELS[kind]}: ${detail}`;
}
function mostSeriousFirst(problems) {
  const kinds = Object.keys(PROBLEM_LABELS);
  return problems.toSorted((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind));
}
function missingHeaders(problems) {
  const headers = /* @__PURE__ */ new Map();
  for (const problem of problems.filter(({ kind }) => kind === "missing-header")) {
    const entry = headers.get(problem.detail) ?? { first: problem, count: 0 };
    entry.count++;
    headers.set(problem.detail, entry);
  }
  return [...headers.values()].sort((a, b) => b.count - a.count);
}
function verdictOf({ targets, fineOn, tool }) {
  if (tool !== void 0) return `reported by ${tool}`;
  if (targets.length === 0) return "applies to every target";
  const breaks = `breaks on ${targets.map(({ name }) => name).join(", ")}`;
  return fineOn.length === 0 ? breaks : `${breaks}; fine on ${fineOn.join(", ")}`;
}
function otherMessages(finding) {
  const names = /* @__PURE__ */ new Map();
  for (const { name, message } of finding.targets) {
    if (message !== finding.message) names.set(message, [...names.get(message) ?? [], name]);
  }
  return [...names].map(([message, targets]) => ({ targets: targets.join(", "), message }));
}

// cli/scan-project.ts
import { setImmediate as setImmediate2 } from "node:timers/promises";

// engine/targets/data/aarch64-linux.json
var aarch64_linux_default = {
  name: "aarch64-linux",
  description: "64-bit Arm, Linux",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 8, align: 8 },
    "long long": { size: 8, align: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 16, align: 16 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 8, align: 8 }
  },
  charIsSigned: false,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "tolerated",
  vaList: { form: "struct", size: 32, align: 8 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned long",
    ptrdiff_t: "long",
    intptr_t: "long",
    wchar_t: "unsigned int",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long"
  },
  libraryTypedefs: {
    wint_t: "unsigned int",
    intmax_t: "long",
    int_fast16_t: "long",
    int_fast32_t: "long"
  },
  hasInt128: true,
  longDoubleDigits: 113,
  layout: {
    bitFields: "aapcs",
    biggestAlign: 16,
    attributeAlign: 16,
    maxVectorAlign: 16,
    maxBitIntAlign: 16,
    maxAtomicSize: 16
  },
  macros: {
    __linux__: "1",
    __linux: "1",
    __gnu_linux__: "1",
    __unix__: "1",
    __unix: "1",
    __ELF__: "1",
    __LP64__: "1",
    _LP64: "1",
    __aarch64__: "1",
    __AARCH64EL__: "1",
    __ARM_64BIT_STATE: "1",
    __ARM_ARCH: "8",
    __ARM_ARCH_ISA_A64: "1",
    __ARM_ARCH_PROFILE: "'A'",
    __ARM_PCS_AAPCS64: "1",
    __ARM_FEATURE_UNALIGNED: "1",
    __ARM_FP: "0xE"
  }
};

// engine/targets/data/arm64-macos.json
var arm64_macos_default = {
  name: "arm64-macos",
  description: "64-bit Arm, macOS",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 8, align: 8 },
    "long long": { size: 8, align: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 8, align: 8 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 8, align: 8 }
  },
  charIsSigned: true,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "tolerated",
  vaList: { form: "pointer", size: 8, align: 8 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned long",
    ptrdiff_t: "long",
    intptr_t: "long",
    wchar_t: "int",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "int",
    intmax_t: "long",
    int_fast16_t: "short",
    int_fast32_t: "int"
  },
  hasInt128: true,
  longDoubleDigits: 53,
  layout: {
    bitFields: "system-v",
    biggestAlign: 8,
    attributeAlign: 16,
    maxVectorAlign: 16,
    maxBitIntAlign: 16,
    maxAtomicSize: 16,
    plainDataIsCxx11: true
  },
  macros: {
    __APPLE__: "1",
    __MACH__: "1",
    __APPLE_CC__: "6000",
    __arm64__: "1",
    __arm64: "1",
    __LITTLE_ENDIAN__: "1",
    __USER_LABEL_PREFIX__: "_",
    __LP64__: "1",
    _LP64: "1",
    __aarch64__: "1",
    __AARCH64EL__: "1",
    __ARM_64BIT_STATE: "1",
    __ARM_ARCH: "8",
    __ARM_ARCH_ISA_A64: "1",
    __ARM_ARCH_PROFILE: "'A'",
    __ARM_PCS_AAPCS64: "1",
    __ARM_FEATURE_UNALIGNED: "1",
    __ARM_FP: "0xE"
  }
};

// engine/targets/data/armv7-linux.json
var armv7_linux_default = {
  name: "armv7-linux",
  description: "32-bit Arm, Linux with hardware floating point",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 4, align: 4 },
    "long long": { size: 8, align: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 8, align: 8 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 4, align: 4 }
  },
  charIsSigned: false,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "faults-wide",
  vaList: { form: "struct", size: 4, align: 4 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned int",
    ptrdiff_t: "int",
    intptr_t: "int",
    wchar_t: "unsigned int",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "unsigned int",
    intmax_t: "long long",
    int_fast16_t: "int",
    int_fast32_t: "int"
  },
  hasInt128: false,
  longDoubleDigits: 53,
  layout: {
    bitFields: "aapcs",
    biggestAlign: 8,
    attributeAlign: 8,
    maxVectorAlign: 8,
    maxBitIntAlign: 8,
    maxAtomicSize: 8
  },
  macros: {
    __linux__: "1",
    __linux: "1",
    __gnu_linux__: "1",
    __unix__: "1",
    __unix: "1",
    __ELF__: "1",
    __ILP32__: "1",
    _ILP32: "1",
    __arm__: "1",
    __ARMEL__: "1",
    __ARM_32BIT_STATE: "1",
    __ARM_EABI__: "1",
    __VFP_FP__: "1",
    __ARM_ARCH: "7",
    __ARM_ARCH_7A__: "1",
    __ARM_ARCH_ISA_ARM: "1",
    __ARM_ARCH_ISA_THUMB: "2",
    __ARM_ARCH_PROFILE: "'A'",
    __ARM_FEATURE_UNALIGNED: "1",
    __ARM_FP: "0xC",
    __ARM_PCS_VFP: "1"
  }
};

// engine/targets/data/avr.json
var avr_default = {
  name: "avr",
  description: "8-bit AVR with avr-gcc, as in the Arduino Uno",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 1 },
    int: { size: 2, align: 1 },
    long: { size: 4, align: 1 },
    "long long": { size: 8, align: 1 },
    __int128: { size: 16, align: 1 },
    half: { size: 2, align: 1 },
    float: { size: 4, align: 1 },
    double: { size: 4, align: 1 },
    "long double": { size: 4, align: 1 },
    __float128: { size: 16, align: 1 },
    pointer: { size: 2, align: 1 }
  },
  charIsSigned: true,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "tolerated",
  vaList: { form: "pointer", size: 2, align: 1 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned int",
    ptrdiff_t: "int",
    intptr_t: "int",
    wchar_t: "int",
    int16_t: "int",
    int32_t: "long",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "int",
    intmax_t: "long long",
    int_fast16_t: "int",
    int_fast32_t: "long"
  },
  hasInt128: false,
  longDoubleDigits: 24,
  layout: {
    bitFields: "unaligned",
    biggestAlign: 1,
    attributeAlign: 1,
    maxBitIntAlign: 1,
    maxAtomicSize: 0
  },
  macros: {
    __ELF__: "1",
    __AVR__: "1",
    __AVR: "1",
    __AVR_ARCH__: "5",
    __AVR_MEGA__: "1",
    __AVR_ENHANCED__: "1",
    __AVR_ATmega328P__: "1",
    __AVR_2_BYTE_PC__: "1",
    __AVR_HAVE_MUL__: "1",
    __AVR_HAVE_MOVW__: "1",
    __AVR_HAVE_LPMX__: "1",
    __AVR_HAVE_JMP_CALL__: "1",
    __AVR_SFR_OFFSET__: "0x20"
  }
};

// engine/targets/data/cortex-m0.json
var cortex_m0_default = {
  name: "cortex-m0",
  description: "Arm Cortex-M0 and M0+, bare metal",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 4, align: 4 },
    "long long": { size: 8, align: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 8, align: 8 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 4, align: 4 }
  },
  charIsSigned: false,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "faults",
  vaList: { form: "struct", size: 4, align: 4 },
  enums: "disputed",
  int32IsDisputed: true,
  typedefs: {
    size_t: "unsigned int",
    ptrdiff_t: "int",
    intptr_t: "int",
    wchar_t: "unsigned int",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "int",
    intmax_t: "long long",
    int_fast16_t: "int",
    int_fast32_t: "int"
  },
  hasInt128: false,
  longDoubleDigits: 53,
  layout: {
    bitFields: "aapcs",
    biggestAlign: 8,
    attributeAlign: 8,
    maxVectorAlign: 8,
    maxBitIntAlign: 8,
    maxAtomicSize: 4
  },
  macros: {
    __ILP32__: "1",
    _ILP32: "1",
    __arm__: "1",
    __ARMEL__: "1",
    __ARM_32BIT_STATE: "1",
    __ARM_EABI__: "1",
    __VFP_FP__: "1",
    __ELF__: "1",
    __thumb__: "1",
    __THUMBEL__: "1",
    __SOFTFP__: "1",
    __ARM_PCS: "1",
    __ARM_ARCH_PROFILE: "'M'",
    __ARM_ARCH: "6",
    __ARM_ARCH_6M__: "1",
    __ARM_ARCH_ISA_THUMB: "1"
  }
};

// engine/targets/data/cortex-m4.json
var cortex_m4_default = {
  name: "cortex-m4",
  description: "Arm Cortex-M4, bare metal",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 4, align: 4 },
    "long long": { size: 8, align: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 8, align: 8 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 4, align: 4 }
  },
  charIsSigned: false,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "faults-wide",
  vaList: { form: "struct", size: 4, align: 4 },
  enums: "disputed",
  int32IsDisputed: true,
  typedefs: {
    size_t: "unsigned int",
    ptrdiff_t: "int",
    intptr_t: "int",
    wchar_t: "unsigned int",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "int",
    intmax_t: "long long",
    int_fast16_t: "int",
    int_fast32_t: "int"
  },
  hasInt128: false,
  longDoubleDigits: 53,
  layout: {
    bitFields: "aapcs",
    biggestAlign: 8,
    attributeAlign: 8,
    maxVectorAlign: 8,
    maxBitIntAlign: 8,
    maxAtomicSize: 4
  },
  macros: {
    __ILP32__: "1",
    _ILP32: "1",
    __arm__: "1",
    __ARMEL__: "1",
    __ARM_32BIT_STATE: "1",
    __ARM_EABI__: "1",
    __VFP_FP__: "1",
    __ELF__: "1",
    __thumb__: "1",
    __THUMBEL__: "1",
    __SOFTFP__: "1",
    __ARM_PCS: "1",
    __ARM_ARCH_PROFILE: "'M'",
    __ARM_ARCH: "7",
    __ARM_ARCH_7EM__: "1",
    __ARM_ARCH_ISA_THUMB: "2",
    __thumb2__: "1",
    __ARM_FEATURE_UNALIGNED: "1"
  }
};

// engine/targets/data/i686-linux.json
var i686_linux_default = {
  name: "i686-linux",
  description: "32-bit x86, Linux",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 4, align: 4 },
    "long long": { size: 8, align: 4, preferredAlign: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 4, preferredAlign: 8 },
    "long double": { size: 12, align: 4 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 4, align: 4 }
  },
  charIsSigned: true,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "tolerated",
  vaList: { form: "pointer", size: 4, align: 4 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned int",
    ptrdiff_t: "int",
    intptr_t: "int",
    wchar_t: "int",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "unsigned int",
    intmax_t: "long long",
    int_fast16_t: "int",
    int_fast32_t: "int"
  },
  hasInt128: false,
  longDoubleDigits: 64,
  layout: {
    bitFields: "system-v",
    biggestAlign: 16,
    attributeAlign: 16,
    maxBitIntAlign: 4,
    maxAtomicSize: 8
  },
  macros: {
    __linux__: "1",
    __linux: "1",
    __gnu_linux__: "1",
    __unix__: "1",
    __unix: "1",
    __ELF__: "1",
    __ILP32__: "1",
    _ILP32: "1",
    __i386__: "1",
    __i386: "1",
    __i686__: "1",
    __i686: "1"
  }
};

// engine/targets/data/mips-linux.json
var mips_linux_default = {
  name: "mips-linux",
  description: "32-bit big-endian MIPS, Linux",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 4, align: 4 },
    "long long": { size: 8, align: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 8, align: 8 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 4, align: 4 }
  },
  charIsSigned: true,
  bigEndian: true,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "faults",
  vaList: { form: "pointer", size: 4, align: 4 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned int",
    ptrdiff_t: "int",
    intptr_t: "int",
    wchar_t: "int",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "unsigned int",
    intmax_t: "long long",
    int_fast16_t: "int",
    int_fast32_t: "int"
  },
  hasInt128: false,
  longDoubleDigits: 53,
  layout: {
    bitFields: "system-v",
    biggestAlign: 8,
    attributeAlign: 16,
    maxBitIntAlign: 8,
    maxAtomicSize: 4
  },
  macros: {
    __linux__: "1",
    __linux: "1",
    __gnu_linux__: "1",
    __unix__: "1",
    __unix: "1",
    __ELF__: "1",
    __ILP32__: "1",
    _ILP32: "1",
    __mips__: "1",
    __mips: "32",
    _mips: "1",
    __MIPSEB__: "1",
    __MIPSEB: "1",
    _MIPSEB: "1",
    __BIG_ENDIAN__: "1",
    __mips_o32: "1",
    __mips_isa_rev: "2",
    __mips_hard_float: "1",
    _ABIO32: "1",
    _MIPS_SIM: "_ABIO32",
    _MIPS_SZINT: "32",
    _MIPS_SZLONG: "32",
    _MIPS_SZPTR: "32"
  }
};

// engine/targets/data/msp430.json
var msp430_default = {
  name: "msp430",
  description: "16-bit MSP430",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 2, align: 2 },
    long: { size: 4, align: 2 },
    "long long": { size: 8, align: 2 },
    __int128: { size: 16, align: 2 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 2 },
    double: { size: 8, align: 2 },
    "long double": { size: 8, align: 2 },
    __float128: { size: 16, align: 2 },
    pointer: { size: 2, align: 2 }
  },
  charIsSigned: true,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "faults",
  vaList: { form: "pointer", size: 2, align: 2 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned int",
    ptrdiff_t: "int",
    intptr_t: "int",
    wchar_t: "int",
    int16_t: "short",
    int32_t: "long",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "int",
    intmax_t: "long long",
    int_fast16_t: "int",
    int_fast32_t: "long"
  },
  hasInt128: false,
  longDoubleDigits: 53,
  layout: {
    bitFields: "system-v",
    biggestAlign: 2,
    attributeAlign: 16,
    maxAtomicSize: 0
  },
  macros: {
    __ELF__: "1",
    __MSP430__: "1"
  }
};

// engine/targets/data/opencl32.json
var opencl32_default = {
  name: "opencl32",
  description: "An OpenCL device with 32-bit addresses",
  kind: "opencl",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 8, align: 8 },
    "long long": { size: 16, align: 16 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 16, align: 16 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 4, align: 4 }
  },
  charIsSigned: true,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "faults",
  vaList: { form: "pointer", size: 4, align: 4 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned int",
    ptrdiff_t: "int",
    intptr_t: "int",
    wchar_t: "int",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long"
  },
  libraryTypedefs: {
    wint_t: "int",
    intmax_t: "long",
    int_fast16_t: "short",
    int_fast32_t: "int"
  },
  hasInt128: false,
  longDoubleDigits: 113,
  layout: {
    bitFields: "system-v",
    biggestAlign: 8,
    attributeAlign: 16,
    maxBitIntAlign: 8,
    maxAtomicSize: 0
  },
  macros: {
    __SPIR__: "1",
    __SPIR32__: "1",
    __ENDIAN_LITTLE__: "1",
    __IMAGE_SUPPORT__: "1"
  }
};

// engine/targets/data/opencl64.json
var opencl64_default = {
  name: "opencl64",
  description: "An OpenCL device with 64-bit addresses",
  kind: "opencl",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 8, align: 8 },
    "long long": { size: 16, align: 16 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 16, align: 16 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 8, align: 8 }
  },
  charIsSigned: true,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "faults",
  vaList: { form: "pointer", size: 8, align: 8 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned long",
    ptrdiff_t: "long",
    intptr_t: "long",
    wchar_t: "int",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long"
  },
  libraryTypedefs: {
    wint_t: "int",
    intmax_t: "long",
    int_fast16_t: "short",
    int_fast32_t: "int"
  },
  hasInt128: false,
  longDoubleDigits: 113,
  layout: {
    bitFields: "system-v",
    biggestAlign: 8,
    attributeAlign: 16,
    maxBitIntAlign: 8,
    maxAtomicSize: 0
  },
  macros: {
    __SPIR__: "1",
    __SPIR64__: "1",
    __ENDIAN_LITTLE__: "1",
    __IMAGE_SUPPORT__: "1"
  }
};

// engine/targets/data/riscv32.json
var riscv32_default = {
  name: "riscv32",
  description: "32-bit RISC-V, bare metal",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 4, align: 4 },
    "long long": { size: 8, align: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 16, align: 16 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 4, align: 4 }
  },
  charIsSigned: false,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "faults",
  vaList: { form: "pointer", size: 4, align: 4 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned int",
    ptrdiff_t: "int",
    intptr_t: "int",
    wchar_t: "int",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "unsigned int",
    intmax_t: "long long",
    int_fast16_t: "int",
    int_fast32_t: "int"
  },
  hasInt128: false,
  longDoubleDigits: 113,
  layout: {
    bitFields: "system-v",
    biggestAlign: 16,
    attributeAlign: 16,
    maxBitIntAlign: 8,
    maxAtomicSize: 16
  },
  macros: {
    __ILP32__: "1",
    _ILP32: "1",
    __ELF__: "1",
    __riscv: "1",
    __riscv_xlen: "32",
    __riscv_float_abi_soft: "1",
    __riscv_mul: "1",
    __riscv_div: "1",
    __riscv_atomic: "1",
    __riscv_compressed: "1"
  }
};

// engine/targets/data/rl78.json
var rl78_default = {
  name: "rl78",
  description: "16-bit RL78 with the IAR compiler",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 2, align: 2 },
    long: { size: 4, align: 2 },
    "long long": { size: 8, align: 2 },
    __int128: { size: 16, align: 2 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 2 },
    double: { size: 4, align: 2 },
    "long double": { size: 4, align: 2 },
    __float128: { size: 16, align: 2 },
    pointer: { size: 2, align: 2 }
  },
  farPointer: { size: 4, align: 2, bits: 24 },
  nearWindow: { first: 983040, last: 1048575 },
  charIsSigned: false,
  bigEndian: false,
  gnuExtensions: false,
  importTables: false,
  misalignedAccess: "faults",
  vaList: { form: "pointer", size: 2, align: 2 },
  enums: "smallest",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned int",
    ptrdiff_t: "int",
    intptr_t: "int",
    wchar_t: "unsigned short",
    int16_t: "short",
    int32_t: "long",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "unsigned short",
    intmax_t: "long long",
    int_fast16_t: "int",
    int_fast32_t: "long"
  },
  hasInt128: false,
  longDoubleDigits: 24,
  layout: {
    bitFields: "unknown",
    biggestAlign: 2,
    attributeAlign: 2,
    maxAtomicSize: 0
  },
  macros: {
    __ICCRL78__: "1",
    __IAR_SYSTEMS_ICC__: "9",
    __LITTLE_ENDIAN__: "1"
  }
};

// engine/targets/data/stm8.json
var stm8_default = {
  name: "stm8",
  description: "8-bit STM8 with the Cosmic compiler",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 1 },
    int: { size: 2, align: 1 },
    long: { size: 4, align: 1 },
    "long long": { size: 8, align: 1 },
    __int128: { size: 16, align: 1 },
    half: { size: 2, align: 1 },
    float: { size: 4, align: 1 },
    double: { size: 4, align: 1 },
    "long double": { size: 4, align: 1 },
    __float128: { size: 16, align: 1 },
    pointer: { size: 2, align: 1 }
  },
  farPointer: { size: 3, align: 1, bits: 24 },
  charIsSigned: false,
  bigEndian: true,
  gnuExtensions: false,
  importTables: false,
  misalignedAccess: "tolerated",
  vaList: { form: "pointer", size: 2, align: 1 },
  enums: "smallest",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned int",
    ptrdiff_t: "int",
    intptr_t: "int",
    wchar_t: "unsigned char",
    int16_t: "short",
    int32_t: "long",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "int",
    intmax_t: "long long",
    int_fast16_t: "int",
    int_fast32_t: "long"
  },
  hasInt128: false,
  longDoubleDigits: 24,
  layout: {
    bitFields: "unknown",
    biggestAlign: 1,
    attributeAlign: 1,
    maxAtomicSize: 0
  },
  macros: {
    __CSMC__: "1",
    __STM8__: "1"
  }
};

// engine/targets/data/wasm32.json
var wasm32_default = {
  name: "wasm32",
  description: "32-bit WebAssembly",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 4, align: 4 },
    "long long": { size: 8, align: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 16, align: 16 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 4, align: 4 }
  },
  charIsSigned: true,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "tolerated",
  vaList: { form: "pointer", size: 4, align: 4 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned long",
    ptrdiff_t: "long",
    intptr_t: "long",
    wchar_t: "int",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "int",
    intmax_t: "long long",
    int_fast16_t: "short",
    int_fast32_t: "int"
  },
  hasInt128: true,
  longDoubleDigits: 113,
  layout: {
    bitFields: "system-v",
    biggestAlign: 16,
    attributeAlign: 16,
    maxBitIntAlign: 8,
    maxAtomicSize: 8,
    plainDataIsCxx11: true
  },
  macros: {
    __ILP32__: "1",
    _ILP32: "1",
    __wasm__: "1",
    __wasm: "1",
    __wasm32__: "1",
    __wasm32: "1",
    __LITTLE_ENDIAN__: "1"
  }
};

// engine/targets/data/x86_64-linux.json
var x86_64_linux_default = {
  name: "x86_64-linux",
  description: "64-bit x86, Linux",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 8, align: 8 },
    "long long": { size: 8, align: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 16, align: 16 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 8, align: 8 }
  },
  charIsSigned: true,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "tolerated",
  vaList: { form: "array", size: 24, align: 8 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned long",
    ptrdiff_t: "long",
    intptr_t: "long",
    wchar_t: "int",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long"
  },
  libraryTypedefs: {
    wint_t: "unsigned int",
    intmax_t: "long",
    int_fast16_t: "long",
    int_fast32_t: "long"
  },
  hasInt128: true,
  longDoubleDigits: 64,
  layout: {
    bitFields: "system-v",
    biggestAlign: 16,
    attributeAlign: 16,
    maxBitIntAlign: 8,
    maxAtomicSize: 16
  },
  macros: {
    __linux__: "1",
    __linux: "1",
    __gnu_linux__: "1",
    __unix__: "1",
    __unix: "1",
    __ELF__: "1",
    __LP64__: "1",
    _LP64: "1",
    __x86_64__: "1",
    __x86_64: "1",
    __amd64__: "1",
    __amd64: "1"
  }
};

// engine/targets/data/x86_64-windows.json
var x86_64_windows_default = {
  name: "x86_64-windows",
  description: "64-bit x86, Windows with MSVC",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 4, align: 4 },
    "long long": { size: 8, align: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 8, align: 8 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 8, align: 8 }
  },
  charIsSigned: true,
  bigEndian: false,
  gnuExtensions: false,
  importTables: true,
  misalignedAccess: "tolerated",
  vaList: { form: "pointer", size: 8, align: 8 },
  enums: "int",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned long long",
    ptrdiff_t: "long long",
    intptr_t: "long long",
    wchar_t: "unsigned short",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "unsigned short",
    intmax_t: "long long",
    int_fast16_t: "int",
    int_fast32_t: "int"
  },
  hasInt128: false,
  longLongLiteralsWrap: true,
  longDoubleDigits: 53,
  layout: {
    bitFields: "microsoft",
    biggestAlign: 16,
    attributeAlign: 16,
    maxBitIntAlign: 8,
    maxAtomicSize: 16
  },
  macros: {
    _WIN32: "1",
    _WIN64: "1",
    _M_X64: "100",
    _M_AMD64: "100",
    _MSC_VER: "1933",
    _MSC_FULL_VER: "193300000",
    _MSC_BUILD: "1",
    _MSC_EXTENSIONS: "1",
    _INTEGRAL_MAX_BITS: "64"
  }
};

// engine/targets/data/xtensa.json
var xtensa_default = {
  name: "xtensa",
  description: "Xtensa, as in the ESP8266 and ESP32",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 4, align: 4 },
    "long long": { size: 8, align: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 8, align: 8 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 4, align: 4 }
  },
  charIsSigned: false,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "faults",
  vaList: { form: "struct", size: 12, align: 4 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned int",
    ptrdiff_t: "int",
    intptr_t: "int",
    wchar_t: "unsigned short",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "unsigned int",
    intmax_t: "long long",
    int_fast16_t: "int",
    int_fast32_t: "int"
  },
  hasInt128: false,
  longDoubleDigits: 53,
  layout: {
    bitFields: "system-v",
    biggestAlign: 16,
    attributeAlign: 16,
    maxAtomicSize: 8
  },
  macros: {
    __ELF__: "1",
    __xtensa__: "1",
    __XTENSA__: "1",
    __XTENSA_EL__: "1"
  }
};

// engine/targets/index.ts
var DESCRIBED = [
  x86_64_linux_default,
  aarch64_linux_default,
  arm64_macos_default,
  x86_64_windows_default,
  i686_linux_default,
  armv7_linux_default,
  mips_linux_default,
  wasm32_default,
  cortex_m0_default,
  cortex_m4_default,
  riscv32_default,
  xtensa_default,
  avr_default,
  msp430_default,
  rl78_default,
  stm8_default,
  opencl32_default,
  opencl64_default
];
var DEFAULT_HOST = x86_64_linux_default;
var cudaByHost = /* @__PURE__ */ new WeakMap();
function cudaTargetFor(selected) {
  const host = selected.find(({ kind, scalars }) => kind === "host" && scalars.pointer.size === 8) ?? DEFAULT_HOST;
  let cuda = cudaByHost.get(host);
  if (cuda === void 0) {
    cuda = {
      ...host,
      name: "cuda",
      description: "A CUDA device, with the types of its 64-bit host",
      kind: "cuda",
      gnuExtensions: true,
      misalignedAccess: "faults",
      macros: { ...host.macros, __CUDA_ARCH__: "750" }
    };
    cudaByHost.set(host, cuda);
  }
  return cuda;
}
var TARGETS = [...DESCRIBED, cudaTargetFor([])];
var DEFAULT_TARGETS = [DEFAULT_HOST, armv7_linux_default];
function findTarget(name) {
  return TARGETS.find((target) => target.name === name);
}

// engine/match/file-targets.ts
var DEFAULT_OPENCL = TARGETS.filter(({ kind, scalars }) => kind === "opencl" && scalars.pointer.size === 8);
function targetsFor(language, selected) {
  const ofKind = (kind, defaults) => {
    const chosen = selected.filter((target) => target.kind === kind);
    return chosen.length > 0 ? chosen : defaults;
  };
  if (language === "opencl") return ofKind("opencl", DEFAULT_OPENCL);
  const hosts = ofKind("host", DEFAULT_TARGETS);
  if (language !== "cuda") return hosts;
  const device = cudaTargetFor(selected);
  return [...hosts, ...ofKind("cuda", [device]).map((target) => TARGETS.includes(target) ? device : target)];
}
function rankOf({ name }, selected) {
  return [...selected, ...TARGETS].findIndex((target) => target.name === name);
}

// engine/match/coverage.ts
var WIDTH = 5;
function toTallies(rows) {
  const flat = [];
  for (const row of rows.toSorted((a, b) => a[0] - b[0])) {
    const previous = flat.length - WIDTH;
    if (previous < 0 || flat[previous] !== row[0]) flat.push(...row);
    else
      for (let column = 1; column < WIDTH; column++)
        flat[previous + column] = (flat[previous + column] ?? 0) + (row[column] ?? 0);
  }
  return flat;
}
function mergeTallies(a, b) {
  const merged = [];
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    const end = Math.min(a[i] ?? Infinity, b[j] ?? Infinity);
    const [inA, inB] = [a[i] === end, b[j] === end];
    for (let column = 0; column < WIDTH; column++) {
      merged.push(Math.max(inA ? a[i + column] ?? 0 : 0, inB ? b[j + column] ?? 0 : 0));
    }
    if (inA) i += WIDTH;
    if (inB) j += WIDTH;
  }
  return merged;
}
function isSameReading(a, b) {
  return a.language === b.language && b.talliesByRule.size === 0 && a.tallies.length === b.tallies.length && a.inactive.length === b.inactive.length && a.tallies.every((count, at) => count === b.tallies[at]) && a.inactive.every(({ first, last }, at) => first === b.inactive[at]?.first && last === b.inactive[at].last);
}
function addCoverage(files, added) {
  const known = files.get(added.path);
  if (!known) {
    files.set(added.path, added);
    return;
  }
  if (isSameReading(known, added)) return;
  const talliesByRule = new Map(known.talliesByRule);
  for (const [id, tallies] of added.talliesByRule)
    talliesByRule.set(id, mergeTallies(talliesByRule.get(id) ?? [], tallies));
  files.set(added.path, {
    path: added.path,
    language: LANGUAGES.indexOf(known.language) < LANGUAGES.indexOf(added.language) ? known.language : added.language,
    inactive: intersect(known.inactive, added.inactive),
    tallies: mergeTallies(known.tallies, added.tallies),
    talliesByRule
  });
}
function sum(all, column) {
  let total = 0;
  for (const tallies of all) for (let at = column; at < tallies.length; at += WIDTH) total += tallies[at] ?? 0;
  return total;
}
function siteCounts(all) {
  return { sites: sum(all, 3), sitesUndecided: sum(all, 4) };
}
function totalCoverage(files) {
  const all = files.map(({ tallies }) => tallies);
  return {
    files: files.length,
    functions: sum(all, 1),
    functionsUnparsed: sum(all, 2),
    ...siteCounts(all),
    inactiveLines: files.flatMap(({ inactive }) => inactive).reduce((lines, { first, last }) => lines + last - first + 1, 0)
  };
}
function coverageDetails(files) {
  const inLanguage = (language) => files.filter((file) => file.language === language);
  const languages = LANGUAGES.filter((language) => inLanguage(language).length > 0);
  const ruleIds = [...new Set(files.flatMap(({ talliesByRule }) => [...talliesByRule.keys()]))].sort();
  const withInactive = files.filter(({ inactive }) => inactive.length > 0).sort((a, b) => a.path < b.path ? -1 : 1);
  return {
    byLanguage: Object.fromEntries(languages.map((language) => [language, totalCoverage(inLanguage(language))])),
    byRule: Object.fromEntries(
      ruleIds.map((id) => [id, siteCounts(files.map(({ talliesByRule }) => talliesByRule.get(id) ?? []))])
    ),
    inactive: Object.fromEntries(withInactive.map(({ path: path11, inactive }) => [path11, inactive]))
  };
}

// engine/match/merge.ts
var MAX_MACRO_NOTES = 10;
var LEVELS = ["error", "warning", "note"];
function compareText(a, b) {
  return a < b ? -1 : Number(a > b);
}
function compareSpans2(a, b) {
  return compareText(a.path, b.path) || a.startLine - b.startLine || a.startColumn - b.startColumn || a.endLine - b.endLine || a.endColumn - b.endColumn;
}
function spanKey({ path: path11, startLine, startColumn, endLine, endColumn }) {
  return `${startLine}:${startColumn}:${endLine}:${endColumn}:${path11}`;
}
function firstNotes(notes) {
  const distinct = new Map(notes.map((note) => [`${spanKey(note.span)}\0${note.message}`, note]));
  return [...distinct.values()].sort((a, b) => compareSpans2(a.span, b.span) || compareText(a.message, b.message)).slice(0, MAX_MACRO_NOTES);
}
function agreedFix(a, b) {
  if (!a || !b || JSON.stringify(a.edits) !== JSON.stringify(b.edits)) return void 0;
  return { ...a.description <= b.description ? a : b, safe: a.safe && b.safe };
}
function wording({ message, advice, container, related, flow, layouts }) {
  return JSON.stringify([message, advice, container, related, flow, layouts]);
}
function reportKey({ ruleId, target, span }) {
  return `${ruleId} ${target} ${spanKey(span)}`;
}
function addReport(reports, added) {
  const key = reportKey(added);
  const known = reports.get(key) ?? added;
  const order = LEVELS.indexOf(known.level) - LEVELS.indexOf(added.level) || compareSpans2(known.use, added.use) || compareText(wording(known), wording(added));
  reports.set(key, {
    ...order <= 0 ? known : added,
    fineOn: [.../* @__PURE__ */ new Set([...known.fineOn, ...added.fineOn])],
    macroNotes: firstNotes([...known.macroNotes, ...added.macroNotes]),
    fix: agreedFix(known.fix, added.fix)
  });
}
function addProblem(problems, problem) {
  problems.set(`${problem.kind} ${spanKey(problem.span)}\0${problem.detail}`, problem);
}
var ResultMerger = class {
  reports = /* @__PURE__ */ new Map();
  files = /* @__PURE__ */ new Map();
  problems = /* @__PURE__ */ new Map();
  ranks = /* @__PURE__ */ new Map();
  /** For each report, the first by name of the units that gave it. */
  units = /* @__PURE__ */ new Map();
  add(result) {
    for (const { name, rank } of result.targets) this.ranks.set(name, Math.min(rank, this.ranks.get(name) ?? rank));
    for (const report of result.reports) addReport(this.reports, report);
    for (const key of result.reports.map(reportKey)) {
      if (result.path <= (this.units.get(key) ?? result.path)) this.units.set(key, result.path);
    }
    for (const file of result.files) addCoverage(this.files, file);
    for (const problem of result.problems) addProblem(this.problems, problem);
  }
  /** Whether some result has covered a checked file, as its main file or as a header. */
  covers(path11) {
    return this.files.has(path11);
  }
  /** All that was added, with each thing once and in a fixed order. Another merger can go on from it. */
  condense() {
    const sorted = (table) => [...table].sort(([a], [b]) => compareText(a, b));
    const byUnit = /* @__PURE__ */ new Map();
    for (const [key, report] of sorted(this.reports)) {
      const unit = this.units.get(key);
      const reports = byUnit.get(unit) ?? [];
      reports.push({ ...report, fineOn: report.fineOn.toSorted() });
      byUnit.set(unit, reports);
    }
    const none = { path: "", targets: [], reports: [], files: [], problems: [] };
    return [
      {
        ...none,
        targets: sorted(this.ranks).map(([name, rank]) => ({ name, rank })),
        files: sorted(this.files).map(([, file]) => file),
        problems: sorted(this.problems).map(([, problem]) => problem)
      },
      ...[...byUnit].map(([path11, reports]) => ({ ...none, path: path11, reports }))
    ];
  }
  finish() {
    const targets = [...this.ranks].sort(([a, rankA], [b, rankB]) => rankA - rankB || compareText(a, b)).map(([name]) => name);
    const groups = /* @__PURE__ */ new Map();
    for (const report of this.reports.values()) {
      const key = `${report.ruleId} ${spanKey(report.span)}`;
      groups.set(key, [...groups.get(key) ?? [], report]);
    }
    const findings = [...groups.values()].map((reports) => toFinding(reports, targets));
    const problems = [...this.problems.values()];
    const missing = new Set(problems.filter(({ kind }) => kind === "missing-header").map(({ detail }) => detail));
    const files = [...this.files.values()];
    return {
      findings: findings.sort((a, b) => compareSpans2(a.span, b.span) || compareText(a.ruleId, b.ruleId)),
      coverage: { ...totalCoverage(files), missingHeaders: missing.size },
      problems: problems.sort(
        (a, b) => compareSpans2(a.span, b.span) || compareText(a.kind, b.kind) || compareText(a.detail, b.detail)
      ),
      targets,
      details: coverageDetails(files),
      witnesses: this.witnesses()
    };
  }
  witnesses() {
    const byFile = /* @__PURE__ */ new Map();
    for (const [key, { span }] of this.reports) {
      byFile.set(span.path, (byFile.get(span.path) ?? /* @__PURE__ */ new Set()).add(this.units.get(key)));
    }
    const entries = [...byFile].sort(([a], [b]) => compareText(a, b));
    return Object.fromEntries(entries.map(([path11, units]) => [path11, [...units].sort()]));
  }
};
function distinctLayouts(reports) {
  const tables = reports.flatMap(({ layouts = [] }) => layouts);
  return [...new Map(tables.map((table) => [JSON.stringify(table), table])).values()];
}
function declarationNotes(layouts, shown) {
  const notes = [];
  for (const { span, typeName } of layouts) {
    const isThere = ({ path: path11, startLine }) => path11 === span?.path && startLine === span.startLine;
    if (!span || shown.some(isThere) || notes.some((note) => isThere(note.span))) continue;
    notes.push({ span, message: `\`${typeName}\` is declared here` });
  }
  return notes;
}
function toFinding(unsorted, targets) {
  const reports = unsorted.toSorted((a, b) => targets.indexOf(a.target) - targets.indexOf(b.target));
  const { ruleId, level, message, span, container, advice, related, flow } = reports[0];
  const layouts = distinctLayouts(reports);
  const declarations = declarationNotes(
    layouts,
    related.map((note) => note.span)
  );
  const isFine = (name) => reports.some(({ fineOn }) => fineOn.includes(name)) && reports.every(({ target }) => target !== name);
  return {
    ruleId,
    level: LEVELS.find((candidate) => reports.some((report) => report.level === candidate)) ?? level,
    message,
    span,
    container,
    targets: reports.map((report) => ({ name: report.target, message: report.message })),
    fineOn: targets.filter(isFine),
    advice,
    related: [...related, ...declarations, ...firstNotes(reports.flatMap(({ macroNotes }) => macroNotes))],
    flow,
    fix: reports.map(({ fix }) => fix).reduce(agreedFix),
    ...layouts.length > 0 && { layouts }
  };
}
function mergeResults(results) {
  const merger = new ResultMerger();
  for (const result of results) merger.add(result);
  return merger.finish();
}

// cli/cache/index.ts
import { deserialize, serialize } from "node:v8";
import { deflateRawSync, inflateRawSync } from "node:zlib";

// cli/cache/digest.ts
import { createHash } from "node:crypto";
import fs5 from "node:fs";
import path3 from "node:path";
import { fileURLToPath } from "node:url";
function digestOf(content) {
  return createHash("sha256").update(content).digest("hex");
}
function listFiles(folder, above = []) {
  const real = realPath(folder);
  if (above.includes(real)) return [];
  const names = fs5.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name.startsWith(".")) return [];
    const location = childOf(folder, entry.name);
    const kind = entry.isSymbolicLink() ? statOf(location) : entry;
    if (kind?.isDirectory()) return listFiles(location, [...above, real]).map((name) => `${entry.name}/${name}`);
    return kind?.isFile() ? [entry.name] : [];
  });
  return names.sort();
}
function folderDigest(folder, wanted) {
  const hash = createHash("sha256");
  for (const name of listFiles(folder).filter((each) => wanted.test(each))) {
    const content = fs5.readFileSync(childOf(folder, name));
    hash.update(`${name}\0${content.length}\0`).update(content);
  }
  return hash.digest("hex");
}
function codeDigest() {
  const here = withSlashes(fileURLToPath(import.meta.url));
  const [folder, installation] = [path3.dirname(here), path3.dirname(BUILTIN_RULES)];
  const code2 = here.endsWith(".ts") ? ["engine", "cli"].map((name) => folderDigest(childOf(installation, name), /\.ts$/)) : [folderDigest(path3.basename(folder) === "chunks" ? path3.dirname(folder) : folder, /\.[cm]?js$/)];
  const headers = listFiles(BUILTIN_HEADERS);
  return digestOf([...code2, ...headers, digestOf(fs5.readFileSync(childOf(installation, "package.json")))].join("\0"));
}
var code;
var bySettings = /* @__PURE__ */ new WeakMap();
function toolDigest(settings) {
  let digest2 = bySettings.get(settings);
  if (digest2 === void 0) {
    const texts = [BUILTIN_RULES, ...settings.ruleFolders].map((folder) => folderDigest(folder, /\.ya?ml$/i));
    const ids = settings.rules.map(({ id }) => id);
    digest2 = digestOf(JSON.stringify([code ??= codeDigest(), texts, ids, settings.ruleOptions]));
    bySettings.set(settings, digest2);
  }
  return digest2;
}

// engine/syntax/interned.ts
function interned(text) {
  return Object.keys({ [text]: true })[0] ?? text;
}

// engine/match/file-language.ts
var MAX_CANDIDATES = 200;
var INCLUDE = /^[ \t]*#[ \t]*include[ \t]*["<](?:\.\.?\/)*([^">\r\n]+)[">]/gm;
function folderOf(path11) {
  return path11.slice(0, Math.max(0, path11.lastIndexOf("/")));
}
function sourcesByFolder(files) {
  const byFolder = /* @__PURE__ */ new Map();
  for (const path11 of [...files].filter((each) => (languageOfPath(each) ?? "header") !== "header").sort()) {
    for (let end = path11.indexOf("/"); end >= 0; end = path11.indexOf("/", end + 1)) {
      append(byFolder, path11.slice(0, end), path11);
    }
  }
  return byFolder;
}
var FileLanguages = class {
  constructor(sources, projectFiles) {
    this.sources = sources;
    this.projectFiles = projectFiles;
  }
  sources;
  projectFiles;
  includes = /* @__PURE__ */ new Map();
  /** The nearest files whose names tell their language, by the folder that they are near to. */
  candidates = /* @__PURE__ */ new Map();
  byFolder;
  of(file) {
    const named = languageOfPath(file.path);
    if (named !== void 0 && named !== "header") return named;
    const includers = isHeaderPath(file.path) ? this.near(folderOf(file.path)).filter((path11) => this.includesOf(path11).some((name) => file.path.endsWith(name))) : [];
    const languages = new Set(includers.map((path11) => languageOfPath(path11)));
    if (languages.has("c")) return "c";
    const [only] = languages;
    return only !== void 0 && languages.size === 1 ? only : languageOfContent(file);
  }
  near(folder) {
    let nearest = this.candidates.get(folder);
    if (nearest) return nearest;
    const below = (this.byFolder ??= sourcesByFolder(this.projectFiles)).get(folder) ?? [];
    const beside = below.filter((path11) => folderOf(path11) === folder);
    const further = below.length < MAX_CANDIDATES && folder !== "" ? this.near(folderOf(folder)) : [];
    nearest = [.../* @__PURE__ */ new Set([...beside, ...below, ...further])].slice(0, MAX_CANDIDATES);
    this.candidates.set(folder, nearest);
    return nearest;
  }
  /** Each name starts with a slash, to be matched against the end of a path. */
  includesOf(path11) {
    let names = this.includes.get(path11);
    if (names) return names;
    try {
      names = [...this.sources.get(path11).text.matchAll(INCLUDE)].map(([, name = ""]) => interned(`/${name}`));
    } catch (error) {
      if (!(error instanceof UnreadableSource)) throw error;
      names = [];
    }
    this.includes.set(path11, names);
    return names;
  }
};

// engine/preprocess/paths.ts
function directoryOf(path11) {
  return path11.slice(0, Math.max(0, path11.lastIndexOf("/")));
}
function baseNameOf(path11) {
  return path11.slice(path11.lastIndexOf("/") + 1);
}
function isAbsolute(path11) {
  return /^(?:[A-Za-z]:)?\//.test(path11);
}
function joinPath(directory, relative) {
  let path11 = directory.endsWith("/") ? directory.slice(0, -1) : directory;
  for (const part of relative.split("/")) {
    if (part === "..") path11 = directoryOf(path11);
    else if (part !== "" && part !== ".") path11 += `/${part}`;
  }
  return path11;
}
function commonDirectory(a, b) {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return directoryOf(a.slice(0, length));
}

// engine/match/kernels/host-text.ts
var HOST_SIGNS = /cl(?:CreateKernel|BuildProgram|CompileProgram|SetKernelArg|_kernel)\b|\bcl::(?:Kernel|Program|make_kernel)|namespace cl\b|\bsetArg\b/;
var INCLUDE2 = /^[ \t]*#[ \t]*include[ \t]*[<"](?:[^>"\n]*\/)?([^>"\n/]+)/gm;
var TOKEN = /\/\*[^]*?(?:\*\/|$)|\/\/.*|R"(\w*)\([^]*?\)\1"|"(?:[^"\\\n]|\\[^]){0,4096}"|'(?:[^'\\\n]|\\.){1,8}'|\w+|\+=|\S/g;
var DEFINE = /(?:^|\s)-D\s*([A-Za-z_]\w*)(?:(=)(\S*)|(?=\s|$))/g;
var KERNEL_NAME = /\bvoid\s+(?:__attribute__\s*\(\(.{0,200}?\)\)\s*)?(\w+)\s*\(/g;
var BUILD_CALLS = /* @__PURE__ */ new Map([
  ["clBuildProgram", 3],
  ["clCompileProgram", 3]
]);
var UNKNOWN_VALUE = "__castlint_unknown";
function isString(token) {
  return token !== void 0 && token.length > 1 && token.endsWith('"');
}
function tokensOf(text) {
  const tokens = [];
  for (const [token, mark] of text.matchAll(TOKEN)) {
    if (token === "\\" || /^\/[/*]/.test(token)) continue;
    if (!isString(token)) {
      tokens.push(token);
      continue;
    }
    const body = mark === void 0 ? token.slice(1, -1).replace(/\\([^])/g, (_, letter) => '"\\'.includes(letter) ? letter : "\n") : token.slice(mark.length + 3, -mark.length - 2);
    tokens.push(`${isString(tokens.at(-1)) ? tokens.pop()?.slice(0, -1) : '"'}${body}"`);
  }
  return tokens;
}
function macrosIn(options) {
  return [...options.matchAll(DEFINE)].map(([, name = "", equals, value = ""]) => ({
    name,
    value: equals ? /^[^%{"]+$/.test(value) ? value : UNKNOWN_VALUE : "1"
  }));
}
function definitionsIn(text) {
  return [...text.matchAll(/#[ \t]*define[ \t]+(\w+)(?![\w(])(.*)/g)].map(([, name = "", value = ""]) => ({
    name,
    value: /^[^%{"]+$/.test(value.trim()) ? value.trim() : UNKNOWN_VALUE
  }));
}
function argumentsAt(tokens, open) {
  const all = [[]];
  for (let at = open + 1, depth = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if ("({".includes(token)) depth++;
    if (token === ";" || ")}".includes(token) && depth-- === 0) break;
    if (token === "," && depth === 0) all.push([]);
    else all.at(-1)?.push(token);
  }
  return all;
}
function valueOf(name, tokens) {
  const values = tokens.flatMap((token, at) => {
    if (token !== name) return [];
    if (tokens[at - 1] === "define") return [tokens[at + 1]];
    const next = tokens[at + 1] === "[" ? tokens.indexOf("]", at) + 1 : at + 1;
    return ["=", "(", "{"].includes(tokens[next] ?? "") ? [tokens[next + 1]] : [];
  });
  return values.length === 1 && isString(values[0]) ? values[0] : void 0;
}
function optionsIn(argument, tokens) {
  if (argument.includes("?")) return "";
  const strings = argument.map((token) => /^[A-Za-z_]\w*$/.test(token) ? valueOf(token, tokens) : token);
  return strings.flatMap((each) => isString(each) ? each.slice(1, -1) : []).join("");
}
function kernelStoredAt(tokens, at) {
  if (/^(0|NULL|nullptr)$/.test(tokens[at + 2] ?? "")) return void 0;
  let open = at + 2;
  while (/^[\w:.>-]+$/.test(tokens[open] ?? "")) open++;
  const isMade = tokens[open] === "(" && /^((\w*_)?clCreate)?Kernel$/.test(tokens[open - 1] ?? "");
  const [name, ...more] = isMade && argumentsAt(tokens, open)[1] || [];
  return isString(name) && more.length === 0 ? name.slice(1, -1) : null;
}
function storesIn(tokens) {
  const all = tokens.flatMap((holder, at) => {
    const isAssigned = tokens[at + 1] === "=" && tokens[at + 2] !== "=" && /^\w+$/.test(holder);
    const isDeclared = /^(cl_kernel|Kernel|auto)$/.test(tokens[at - 1] ?? "");
    const kernel = isAssigned && !isDeclared ? kernelStoredAt(tokens, at) : void 0;
    if (kernel === void 0) return [];
    const value = argumentsAt(tokens, at + 1)[0] ?? [];
    return [{ holder, kernel, mayBeKernel: value.some((token) => isString(token) || /kernel/i.test(token)) }];
  });
  const holders = new Set(all.filter(({ mayBeKernel }) => mayBeKernel).map(({ holder }) => holder));
  return all.filter(({ holder }) => holders.has(holder)).map(({ holder, kernel }) => ({ holder, kernel }));
}
function readHostText(text) {
  if (!HOST_SIGNS.test(text)) return void 0;
  const tokens = tokensOf(text);
  const strings = tokens.filter(isString).map((token) => token.slice(1, -1));
  const builds = tokens.flatMap((token, at) => {
    const isMethod = /^(build|compile)$/.test(token) && [".", ">"].includes(tokens[at - 1] ?? "");
    const position = BUILD_CALLS.get(token);
    if (tokens[at + 1] !== "(" || !isMethod && position === void 0) return [];
    const given = argumentsAt(tokens, at + 1);
    const options = (position === void 0 ? given.slice(0, 2).flat() : given[position]) ?? [];
    return [macrosIn(optionsIn(options, tokens)).filter(({ value }) => value !== UNKNOWN_VALUE)];
  });
  const own = new Set(strings.flatMap(kernelNamesIn));
  const names = new Set(strings.flatMap((each) => /^\w+$/.exec(each) ?? kernelFileNameIn(each) ?? []));
  return {
    names: [...names].filter((name) => !own.has(name)),
    builds,
    macros: [...strings.flatMap(macrosIn), ...strings.flatMap(definitionsIn)],
    standards: strings.flatMap((each) => each.toLowerCase().match(/(?<=-cl-std=)cl\d\.\d/g) ?? []),
    stores: storesIn(tokens),
    headers: [...text.matchAll(INCLUDE2)].map(([, name = ""]) => name)
  };
}
function kernelNamesIn(text) {
  return [...text.matchAll(KERNEL_NAME)].map(([, name = ""]) => name);
}
function kernelFileNameIn(text) {
  return /\.cl$/i.test(text) ? text.split(/[/\\\s]/).at(-1) : void 0;
}

// engine/match/kernels/project.ts
var MAX_SEARCHED_SOURCES = 3e3;
var MAY_SET_ARGUMENT = /set\w*arg|KernelFunctor|make_kernel|Enqueue(NDRange|Task)/i;
function isKernelFile(path11) {
  return languageOfPath(path11) === "opencl" && !isHeaderPath(path11);
}
function nearestTo(path11, others) {
  const nearness = (other) => commonDirectory(path11, other).length * 2 + Number(directoryOf(other) === directoryOf(path11));
  const best = others.reduce((most, other) => Math.max(most, nearness(other)), 0);
  return others.filter((other) => nearness(other) === best);
}
function foldersAbove(path11) {
  const folder = directoryOf(path11);
  return folder === "" ? [] : [folder, ...foldersAbove(folder)];
}
var KernelProject = class {
  constructor(fileSystem2, scope) {
    this.fileSystem = fileSystem2;
    this.scope = scope;
    this.checked = new Set(scope.files);
  }
  fileSystem;
  scope;
  checked;
  knownFiles;
  knownHosts;
  knownUsers;
  /** The files that a host may mean by a kernel's name. `strings` are the host's own. */
  filesWith(kernel, host, strings) {
    const all = this.filesByName.get(kernel) ?? [];
    const names = new Set(strings.map(kernelFileNameIn));
    const paths = strings.filter(kernelFileNameIn).map((each) => `/${each.replace(/^[./]+/, "")}`);
    const choices = [
      all.filter((file) => paths.some((path11) => file.endsWith(path11))),
      all.filter((file) => names.has(baseNameOf(file))),
      all.filter((file) => this.counts(file))
    ];
    return nearestTo(host, choices.find((files) => files.length > 0) ?? []);
  }
  hostsOf(file) {
    if (!this.knownUsers) {
      this.knownUsers = /* @__PURE__ */ new Map();
      for (const [host, { names }] of this.hosts) {
        const used = names.flatMap((name) => {
          const all = this.filesByName.get(name) ?? [];
          const named = all.filter((each) => names.includes(baseNameOf(each)));
          return nearestTo(host, named.length > 0 ? named : all);
        });
        for (const each of new Set(used)) append(this.knownUsers, each, host);
      }
    }
    return this.knownUsers.get(file) ?? [];
  }
  /**
   * For each assignment to a name in any host, the kernel and the files that may have it. Empty unless all of them make
   * a kernel, in hosts that include the header that declares the name.
   */
  kernelsStoredIn(holder, header) {
    const stored = [...this.hosts].flatMap(
      ([path11, { stores, names, headers }]) => stores.filter((store) => store.holder === holder).map(({ kernel }) => {
        const isSure = kernel !== null && names.includes(kernel) && headers.includes(baseNameOf(header));
        return isSure ? { kernel, files: this.filesWith(kernel, path11, names) } : void 0;
      })
    );
    return stored.every((each) => each !== void 0) ? stored : [];
  }
  /** The hosts of a file, and the sources that mention a name that those store one of its kernels in. */
  dependentsOf(file) {
    const hosts = this.hostsOf(file);
    const holders = hosts.flatMap((host) => this.hosts.get(host)?.stores ?? []).filter(({ kernel }) => kernel !== null && this.filesByName.get(kernel)?.includes(file)).map(({ holder }) => holder);
    if (holders.length === 0) return [...hosts];
    const mention = new RegExp(`\\b(?:${holders.join("|")})\\b`);
    const mayUse = (text) => mention.test(text) && MAY_SET_ARGUMENT.test(text);
    return [...hosts, ...this.nearestSources().filter((path11) => mayUse(this.textOf(path11)))];
  }
  /** The hosts whose options apply to a file: those that use it, and if none of them builds, the only one that does. */
  buildersOf(file) {
    const users = this.hostsOf(file).flatMap((host) => this.hosts.get(host) ?? []);
    if (users.length === 0 || users.some(({ builds }) => builds.length > 0)) return users;
    const builders = [...this.hosts.values()].filter(({ builds }) => builds.length > 0);
    return builders.length === 1 ? [...users, ...builders] : users;
  }
  /** All that the answers of this class rest on. */
  summary() {
    const files = [...this.filesByName].map(([name, all]) => [name, all.map((file) => [file, this.counts(file)])]);
    return [files, [...this.hosts]];
  }
  counts(file) {
    return this.scope.isSample || this.checked.has(file);
  }
  /** Kernel files by their base names, and by the functions in them that may be kernels. */
  get filesByName() {
    if (this.knownFiles) return this.knownFiles;
    this.knownFiles = /* @__PURE__ */ new Map();
    for (const file of [...this.scope.searched].filter(isKernelFile).sort()) {
      const names = kernelNamesIn(this.textOf(file));
      for (const name of /* @__PURE__ */ new Set([baseNameOf(file), ...names])) append(this.knownFiles, name, file);
    }
    return this.knownFiles;
  }
  nearestSources() {
    const folders = new Set([...new Set([...this.filesByName.values()].flat())].flatMap(foldersAbove));
    const sources = (folders.size === 0 ? [] : [...this.scope.searched]).filter((path11) => (languageOfPath(path11) ?? "opencl") !== "opencl").sort().map((path11) => ({ path: path11, nearness: foldersAbove(path11).filter((folder) => folders.has(folder)).length })).sort((a, b) => b.nearness - a.nearness);
    return sources.slice(0, MAX_SEARCHED_SOURCES).map(({ path: path11 }) => path11);
  }
  get hosts() {
    if (this.knownHosts) return this.knownHosts;
    this.knownHosts = /* @__PURE__ */ new Map();
    for (const path11 of this.nearestSources()) {
      const host = readHostText(this.textOf(path11));
      if (host) this.knownHosts.set(path11, host);
    }
    return this.knownHosts;
  }
  /** A file that cannot be read is reported where it is checked. */
  textOf(path11) {
    try {
      return decodeSource(path11, this.fileSystem.read(path11)).text;
    } catch {
      return "";
    }
  }
};
function withBuildOptions(flags, hosts) {
  const [first = [], ...others] = hosts.flatMap(({ builds }) => builds);
  const isIn = (macros, { name, value }) => macros.some((each) => each.name === name && each.value === value);
  return {
    ...flags,
    standards: [...hosts.flatMap(({ standards }) => standards).sort(), ...flags.standards],
    macros: [...first.filter((macro) => others.every((build) => isIn(build, macro))), ...flags.macros]
  };
}

// cli/cache/observer.ts
function soughtName(path11) {
  return baseNameOf(path11).toLowerCase();
}
function remembering(ask, failure) {
  const answers = /* @__PURE__ */ new Map();
  return (path11) => {
    let answer = answers.get(path11);
    if (answer === void 0) {
      try {
        answer = ask(path11);
      } catch {
        answer = failure(path11);
      }
      answers.set(path11, answer);
    }
    return answer;
  };
}
var Observer = class {
  /** One view of the disk for the whole run. */
  fileSystem;
  #projectFiles;
  #sources;
  #languages;
  /** Empty for a file that cannot be read. */
  #stateOf;
  #kernels;
  #kernelState;
  #byName;
  constructor({ files, projectFiles, fileSystem: fileSystem2, kernelScope }) {
    this.#kernels = new KernelProject(fileSystem2, kernelScope ?? { files, searched: projectFiles, isSample: false });
    const checked = new Set(files);
    this.fileSystem = {
      read: (path11) => fileSystem2.read(path11),
      isFile: remembering(
        (path11) => fileSystem2.isFile(path11),
        () => false
      ),
      realPath: remembering(
        (path11) => fileSystem2.realPath(path11),
        (path11) => path11
      )
    };
    this.#projectFiles = projectFiles;
    this.#sources = new SourceStore(fileSystem2);
    this.#languages = new FileLanguages(this.#sources, projectFiles);
    this.#stateOf = remembering(
      (path11) => {
        const place = this.#placeOf(path11);
        return place && digestOf(`${place}\0${checked.has(place)}\0${digestOf(fileSystem2.read(path11))}`);
      },
      () => ""
    );
  }
  /** Whether the disk is as the unit says that it found it. */
  bearsOut({ read, absent }) {
    return read.every((path11) => this.#stateOf(path11) !== "") && !absent.some((path11) => this.fileSystem.isFile(path11));
  }
  digest({ path: path11, flags }, { inputs, refused }) {
    const { read, present, sought, usesKernelProject } = inputs;
    const state = [
      [...read, ...refused].map(this.#stateOf),
      present.map((each) => this.#placeOf(each)),
      [...flags.includePaths, ...flags.systemIncludePaths].map((folder) => this.fileSystem.realPath(folder)),
      sought.map((name) => this.#namesakesOf(soughtName(name))),
      usesKernelProject && (this.#kernelState ??= digestOf(JSON.stringify(this.#kernels.summary()))),
      // A header on its own is in the language of the files that include it.
      isHeaderPath(path11) && this.#languages.of(this.#sources.get(path11))
    ];
    return digestOf(JSON.stringify(state));
  }
  #placeOf(path11) {
    return this.fileSystem.isFile(path11) ? this.fileSystem.realPath(path11) : "";
  }
  /** Their content counts, because one of several is chosen only if they read alike. */
  #namesakesOf(name) {
    if (!this.#byName) {
      this.#byName = /* @__PURE__ */ new Map();
      for (const file of [...this.#projectFiles].sort()) {
        const files = this.#byName.get(soughtName(file));
        if (files) files.push(file);
        else this.#byName.set(soughtName(file), [file]);
      }
    }
    return this.#byName.get(name)?.flatMap((file) => [file, this.#stateOf(file)]) ?? [];
  }
};

// cli/cache/store.ts
import { createHash as createHash2, randomBytes } from "node:crypto";
import fs6 from "node:fs";
var BUCKETS = 256;
var CHECKSUM_BYTES = 32;
var BLOCK_BYTES = 4096;
var LONGEST_IDLE_MS = 30 * 24 * 3600 * 1e3;
var OWN_FILE = /^[\da-f]{64}(?:\.[\da-f]+\.tmp)?$/;
var MARKERS = { ".gitignore": "*\n", "CACHEDIR.TAG": "Signature: 8a477f597d28d172789f06886806bc55\n" };
function attempt(action) {
  try {
    return action();
  } catch {
    return void 0;
  }
}
function checksum(key, content) {
  return createHash2("sha256").update(key).update(content).digest();
}
var Store = class {
  #folder;
  #bucketBytes;
  #written = /* @__PURE__ */ new Set();
  constructor({ folder, mostBytes }) {
    this.#folder = childOf(folder, "units-v1");
    this.#bucketBytes = mostBytes / BUCKETS;
  }
  read(key) {
    const location = childOf(this.#bucketOf(key), key);
    const stat = statOf(location);
    if (!stat?.isFile() || stat.size > this.#bucketBytes) return void 0;
    const bytes = attempt(() => fs6.readFileSync(location));
    const content = bytes?.subarray(CHECKSUM_BYTES);
    if (!content || !bytes?.subarray(0, CHECKSUM_BYTES).equals(checksum(key, content))) return void 0;
    attempt(() => fs6.utimesSync(location, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date()));
    return content;
  }
  write(key, content) {
    if (content.length + CHECKSUM_BYTES > this.#bucketBytes) return;
    const bucket = this.#bucketOf(key);
    const draft = childOf(bucket, `${key}.${randomBytes(6).toString("hex")}.tmp`);
    try {
      if (!this.#written.has(bucket)) fs6.mkdirSync(bucket, { recursive: true, mode: 448 });
      if (this.#written.size === 0) this.#mark();
      this.#written.add(bucket);
      fs6.writeFileSync(draft, Buffer.concat([checksum(key, content), content]), { flag: "wx" });
      fs6.renameSync(draft, childOf(bucket, key));
    } catch {
      attempt(() => fs6.unlinkSync(draft));
    }
  }
  /** Removes the least recently used entries of each subfolder that has grown. */
  trim() {
    for (const bucket of this.#written) {
      const names = attempt(() => fs6.readdirSync(bucket))?.filter((name) => OWN_FILE.test(name)) ?? [];
      const entries = names.flatMap((name) => {
        const stat = statOf(childOf(bucket, name));
        return stat ? [{ name, size: stat.size, usedAt: stat.mtimeMs }] : [];
      });
      let room = this.#bucketBytes;
      for (const { name, size, usedAt } of entries.sort((a, b) => b.usedAt - a.usedAt)) {
        room -= Math.ceil(size / BLOCK_BYTES) * BLOCK_BYTES;
        if (room < 0 || Date.now() - usedAt > LONGEST_IDLE_MS) attempt(() => fs6.unlinkSync(childOf(bucket, name)));
      }
    }
  }
  #bucketOf(key) {
    return childOf(this.#folder, key.slice(0, 2));
  }
  #mark() {
    for (const [name, text] of Object.entries(MARKERS)) {
      attempt(() => fs6.writeFileSync(childOf(this.#folder, name), text, { flag: "wx" }));
    }
  }
};

// cli/cache/index.ts
var MOST_VERSIONS = 4;
var TICK_MS = 20;
var COARSE_TICK_MS = 2e3;
function openCache(scope) {
  const place = scope.settings.cache;
  return place && orNothing(() => new UnitCache(new Store(place), toolDigest(scope.settings), new Observer(scope)));
}
function orNothing(action) {
  try {
    return action();
  } catch {
    return void 0;
  }
}
var UnitCache = class {
  constructor(entries, tool, observer) {
    this.entries = entries;
    this.tool = tool;
    this.observer = observer;
  }
  entries;
  tool;
  observer;
  #openedAt = Date.now();
  lookUp(job) {
    for (const packed of this.#versionsAt(this.#keyOf(job))) {
      const result = orNothing(() => this.#ifCurrent(job, deserialize(inflateRawSync(packed))));
      if (result) return result;
    }
    return void 0;
  }
  store(job, { inputs, ...result }) {
    if (result.problems.some(leavesScanUnfinished)) return;
    orNothing(() => {
      if (!this.observer.bearsOut(inputs)) return;
      const mayHaveRefused = result.problems.some(({ kind }) => kind === "malformed" || kind === "limit");
      const dependencies = { inputs, refused: mayHaveRefused ? inputs.present : [] };
      const version2 = { result, dependencies, state: this.observer.digest(job, dependencies) };
      if ([...inputs.read, ...inputs.present].some((path11) => this.#mayHaveChanged(path11))) return;
      const key = this.#keyOf(job);
      const versions = [deflateRawSync(serialize(version2), { level: 1 }), ...this.#versionsAt(key)];
      this.entries.write(key, serialize(versions.slice(0, MOST_VERSIONS)));
    });
  }
  close() {
    this.entries.trim();
  }
  #keyOf({ path: path11, flags, targets, profile, disabled }) {
    return digestOf(JSON.stringify([this.tool, path11, flags, targets, profile, disabled]));
  }
  /** The latest first. */
  #versionsAt(key) {
    const entry = this.entries.read(key);
    return (entry && orNothing(() => [...deserialize(entry)])) ?? [];
  }
  #ifCurrent(job, { result, dependencies, state }) {
    const { inputs } = dependencies;
    const isCurrent = this.observer.bearsOut(inputs) && this.observer.digest(job, dependencies) === state;
    return isCurrent ? { ...result, inputs } : void 0;
  }
  /** The scan and the hash read a file at different moments, so one that is saved during the run proves nothing. */
  #mayHaveChanged(path11) {
    const changedAt = statOf(path11)?.ctimeMs ?? 0;
    return changedAt > this.#openedAt - (changedAt % 1e3 === 0 ? COARSE_TICK_MS : TICK_MS);
  }
};

// cli/kernel-scope.ts
import path4 from "node:path";
var TIES_HOST_TO_KERNEL = "kernel-interface";
function kernelScopeOf({ isExcluded, isHook }, files, projectFiles) {
  const list = () => {
    const all = [...projectFiles];
    return all.some(isKernelFile) ? all.filter((file) => !isExcluded(file, path4.dirname(file))) : [];
  };
  let listed;
  return { files, isSample: isHook, searched: { [Symbol.iterator]: () => (listed ??= list()).values() } };
}
function hostsToAdd(scope, units, fileSystem2) {
  if (!scope.isSample) return [];
  const project = new KernelProject(fileSystem2, scope);
  const hosts = new Set(units.filter(isKernelFile).flatMap((kernel) => project.dependentsOf(kernel)));
  return [...hosts].filter((host) => !scope.files.includes(host)).sort();
}

// cli/targets/choose.ts
import fs7 from "node:fs";

// cli/targets/evidence.ts
import path6 from "node:path";

// cli/targets/includes.ts
import path5 from "node:path";
var POSIX = "posix";
var ARDUINO = "arduino";
var WINDOWS = "x86_64-windows";
var PLATFORM_HEADERS = [
  [WINDOWS, /^(windows|winsock2?|ws2tcpip|windef|winbase|tchar|ntddk|wdm|afxwin|atlbase)\.h$/],
  [POSIX, /^(pthread|dlfcn|termios|poll|syslog|pwd|dirent|sys\/(mman|wait|ioctl|epoll|un)|linux\/.+)\.h$/],
  [ARDUINO, /^(arduino|wprogram|avr\/pgmspace)\.h$/],
  ["avr", /^(avr\/.+|util\/(delay|atomic|twi|setbaud)|ioavr|inavr)\.h$/],
  ["msp430", /^(msp430\w*|io430\w*)\.h$/],
  ["stm8", /^(io)?stm8\w*\.h$/],
  ["rl78", /^(iorl78\w*|ior5f1\w+)\.h$/],
  ["xtensa", /^(esp_(system|log|err|wifi|event|timer)|esp8266\w+|xtensa\/.+|freertos\/freertos)\.h$/],
  ["cortex-m0", /^(core_cm(0|0plus|23)|armcm0\w*|stm32[fglcu]0\w+|samd[12]1\w*|nrf51\w*|pico\/stdlib)\.h$/],
  ["cortex-m4", /^(core_cm(3|4|7|33)|armcm[347]\w*|stm32\w+|nrf52\w*|sam[de]5\w+|tm4c\w+|lpc17xx|em_device)\.h$/]
];
var PIECE = /\/\*[^]*?(?:\*\/|$(?![^]))|\/\/.*|"(?:[^"\\\r\n]|\\.)*"|^[ \t]*#[ \t]*(\w+)((?:[^/\r\n]|\/(?![/*]))*)/gm;
var INCLUDE_LINE = /#[ \t]*include[^\r\n]*/g;
var INCLUDED_NAME = /^\s*[<"]([^>"]+)[>"]/;
var NEGATIVE_TEST = /^(?:ifndef\s+|if\s*!\s*defined[\s(]+)(\w+)/;
function upToLastInclude(text) {
  const last = [...text.matchAll(INCLUDE_LINE)].at(-1);
  return last ? text.slice(0, last.index + last[0].length) : "";
}
function skimIncludes(text) {
  const directives = [...upToLastInclude(text).matchAll(PIECE)].flatMap(
    ([, name, rest = ""]) => name ? [{ name, rest }] : []
  );
  const [first, second] = directives.filter(({ name }) => name !== "pragma");
  const tested = first && NEGATIVE_TEST.exec(first.name + first.rest)?.[1];
  const hasGuard = tested !== void 0 && second?.name === "define" && second.rest.trim().split(/\s/)[0] === tested;
  const includes = [];
  let depth = hasGuard ? -1 : 0;
  for (const { name, rest } of directives) {
    if (name.startsWith("if")) depth++;
    else if (name === "endif") depth = Math.max(0, depth - 1);
    const header = name === "include" ? INCLUDED_NAME.exec(rest)?.[1] : void 0;
    if (header !== void 0)
      includes.push({ name: header.toLowerCase().replaceAll("\\", "/"), conditional: depth > 0 });
  }
  return includes;
}
function filesByPlatform(includesByFile, counts) {
  const platforms = /* @__PURE__ */ new Map();
  const includers = /* @__PURE__ */ new Map();
  for (const [file, includes] of includesByFile) {
    for (const { name } of includes.filter(counts)) {
      const platform = PLATFORM_HEADERS.find(([, header]) => header.test(name))?.[0];
      if (platform !== void 0) {
        platforms.set(platform, (platforms.get(platform) ?? /* @__PURE__ */ new Map()).set(file, name));
      } else {
        const known = includers.get(path5.basename(name));
        if (known) known.push(file);
        else includers.set(path5.basename(name), [file]);
      }
    }
  }
  for (const files of platforms.values()) {
    for (const [file, header] of files) {
      for (const includer of includers.get(path5.basename(file).toLowerCase()) ?? []) {
        if (!files.has(includer)) files.set(includer, header);
      }
    }
  }
  return platforms;
}

// cli/targets/platformio.ts
var TARGET_OF_HARDWARE = [
  [/atmel(mega)?avr|\bteensy2/, "avr"],
  [/msp430/, "msp430"],
  [/stm8/, "stm8"],
  [/esp32[-_]?(c\d|h2|p4)|gd32v|sifive|ch32v|riscv/, "riscv32"],
  [/espressif(32|8266)/, "xtensa"],
  [
    /(stm32|nucleo_|disco_)[fglcu]0|nrf51|teensylc|samd[12]1|zero|\bmkr|_m0|nano_33_iot|seeed_xiao|lpc(8|11)/,
    "cortex-m0"
  ],
  [/rp2350|pico2/, "cortex-m4"],
  [/raspberrypi|rp2040/, "cortex-m0"],
  [
    /ststm32|nordicnrf52|teensy|atmelsam|nxp(lpc|imxrt)|freescalekinetis|siliconlabsefm32|titiva|renesas-ra/,
    "cortex-m4"
  ],
  [/^(native|linux_x86_64) /, "x86_64-linux"],
  [/^linux_i686 /, "i686-linux"],
  [/^linux_arm /, "armv7-linux"]
];
var MOST_LOOKUPS = 1e3;
function platformioTargets(text) {
  const sections = parseSections(text);
  const targets = [...sections.keys()].filter((name) => name.startsWith("env:")).map((name) => ["platform", "board", "board_build.mcu"].map((key) => setting(sections, name, key)).join(" ")).flatMap((hardware) => TARGET_OF_HARDWARE.find(([pattern]) => pattern.test(hardware.toLowerCase()))?.[1] ?? []);
  return [...new Set(targets)];
}
function parseSections(text) {
  const sections = /* @__PURE__ */ new Map();
  let current = /* @__PURE__ */ new Map();
  for (const line of text.split(/\r\n?|\n/)) {
    const content = line.replace(/(^|\s)[;#].*/, "").trim();
    const [, section] = /^\[(.+)\]$/.exec(content) ?? [];
    const [, key, value] = /^([\w.]+)\s*[=:](.*)$/.exec(content) ?? [];
    if (section !== void 0) sections.set(section, current = /* @__PURE__ */ new Map());
    else if (key !== void 0 && value !== void 0) current.set(key, value.trim());
  }
  return sections;
}
function setting(sections, environment, wanted) {
  let lookups = 0;
  const lookUp = (name, key) => {
    const section = sections.get(name);
    if (!section || ++lookups > MOST_LOOKUPS) return void 0;
    const own = section.get(key);
    if (own !== void 0) return own.replace(/\$\{([^.}]+)\.([^}]+)\}/g, (_, other, its) => lookUp(other, its) ?? "");
    const bases = section.get("extends")?.split(",") ?? [];
    return bases.map((base) => lookUp(base.trim(), key)).findLast((value) => value !== void 0);
  };
  return lookUp(environment, wanted) ?? lookUp("env", wanted) ?? "";
}

// cli/targets/evidence.ts
var DECISIVE_SHARE = 1 / 3;
var NOTABLE_SHARE = 1 / 10;
var MOST_FILES_SKIMMED = 400;
function findEvidence(scope) {
  const hostFiles = scope.files.filter((file) => languageOfPath(file) !== "opencl");
  const headers = spread(hostFiles.filter(isHeaderPath));
  const sources = spread(hostFiles.filter((file) => !isHeaderPath(file)));
  const units = sources.length > 0 ? sources : headers;
  const reaches = (share, files) => units.length > 0 && units.filter((file) => files?.has(file)).length >= share * units.length;
  const includes = new Map(
    [...sources, ...headers].map((file) => [file, skimIncludes(scope.opening(file) ?? "")])
  );
  const always = filesByPlatform(includes, ({ conditional }) => !conditional);
  const sometimes = filesByPlatform(includes, () => true);
  const clueOf = (target, files) => ({
    targets: [target],
    source: `includes of <${files?.values().next().value}>`
  });
  const manifests = [...manifestsOver(units, scope)].filter(([, files]) => reaches(DECISIVE_SHARE, files));
  const clues = manifests.map(([clue]) => clue);
  if (clues.length === 0) {
    for (const [platform, files] of always) {
      if (![POSIX, ARDUINO, WINDOWS].includes(platform) && reaches(DECISIVE_SHARE, files))
        clues.push(clueOf(platform, files));
    }
  }
  if (clues.length === 0) {
    const sketches = new Set(hostFiles.filter((file) => /\.ino$/i.test(file)));
    const isSketch = [...sketches].some((file) => scope.folders.includes(path6.dirname(file)));
    if (isSketch || reaches(DECISIVE_SHARE, sketches)) clues.push({ targets: ["avr"], source: "an Arduino sketch" });
    else if (reaches(DECISIVE_SHARE, always.get(ARDUINO))) clues.push(clueOf("avr", always.get(ARDUINO)));
  }
  const uncovered = (files) => new Set([...files?.keys() ?? []].filter((file) => !manifests.some(([, covered]) => covered.has(file))));
  const isEmbedded = clues.length > 0;
  const windowsFiles = (isEmbedded ? always : sometimes).get(WINDOWS);
  if (reaches(NOTABLE_SHARE, uncovered(windowsFiles))) clues.push(clueOf(WINDOWS, windowsFiles));
  const keepsDefaults = isEmbedded ? reaches(NOTABLE_SHARE, uncovered(always.get(POSIX))) : sometimes.has(POSIX) || !reaches(DECISIVE_SHARE, always.get(WINDOWS));
  return {
    targets: [...new Set(clues.flatMap(({ targets }) => targets))],
    keepsDefaults,
    sources: clues.map(({ source }) => source)
  };
}
function spread(files) {
  const step = Math.ceil(files.length / MOST_FILES_SKIMMED);
  return files.filter((_, index) => index % step === 0);
}
function manifestsOver(files, scope) {
  const byFolder = /* @__PURE__ */ new Map();
  const manifestIn = (folder) => {
    if (!byFolder.has(folder)) {
      const location = childOf(folder, "platformio.ini");
      const inProject = scope.projectRoots.some((root) => holds(root, folder));
      const targets = platformioTargets(inProject && scope.opening(location) || "");
      byFolder.set(folder, targets.length > 0 ? { targets, source: displayPath(scope.cwd, location) } : void 0);
    }
    return byFolder.get(folder);
  };
  const covered = /* @__PURE__ */ new Map();
  for (const file of files) {
    const clue = [...ancestorsOf(path6.dirname(file))].map(manifestIn).find(Boolean);
    if (clue) covered.set(clue, (covered.get(clue) ?? /* @__PURE__ */ new Set()).add(file));
  }
  return covered;
}

// cli/targets/choose.ts
var OPENING_BYTES = 32 * 1024;
function targetsNamed(names, known = TARGETS) {
  return [...new Set(names)].map((name) => {
    const target = known.find((each) => each.name === name);
    if (target) return target;
    throw unknownWord(
      "target",
      name,
      known.map((each) => each.name),
      "castlint targets"
    );
  });
}
function inferTargets(discovery, cwd) {
  const { targets, keepsDefaults, sources } = findEvidence({ ...discovery, cwd, opening });
  if (targets.length === 0) return { targets: DEFAULT_TARGETS, reason: "the defaults; choose with --target" };
  const inferred = targetsNamed(targets);
  const from = `from ${sources.join(" and ")}`;
  return keepsDefaults ? {
    targets: [.../* @__PURE__ */ new Set([...DEFAULT_TARGETS, ...inferred])],
    reason: `the defaults, and ${targets.join(", ")} ${from}`
  } : { targets: inferred, reason: from };
}
function opening(location) {
  if (!statOf(location)?.isFile()) return void 0;
  let descriptor;
  try {
    descriptor = fs7.openSync(location, "r");
    const bytes = Buffer.allocUnsafe(OPENING_BYTES);
    const read = bytes.subarray(0, fs7.readSync(descriptor, bytes));
    return read.includes(0) ? decodeSource(location, read).text : new TextDecoder().decode(read);
  } catch {
    return void 0;
  } finally {
    if (descriptor !== void 0) fs7.closeSync(descriptor);
  }
}

// cli/workers/progress.ts
var CLEAR_LINE = "\r\x1B[K";
var BAR_WIDTH = 30;
var FIRST_DRAW_MS = 500;
var REDRAW_MS = 100;
function progressLine(done, total, seconds, columns) {
  const clock = `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;
  const words = `${formatNumber(done)}/${formatNumber(total)} files  ${clock}`;
  const width = Math.min(BAR_WIDTH, columns - words.length - "[] ".length - 1);
  if (width < 5) return words.slice(0, columns - 1);
  return `[${"#".repeat(Math.floor(width * done / total)).padEnd(width, ".")}] ${words}`;
}
var Progress = class {
  constructor(total, cwd, stream = process.stderr) {
    this.total = total;
    this.cwd = cwd;
    this.stream = stream;
    if (stream.isTTY && process.env.TERM !== "dumb") this.timer = setInterval(this.draw, REDRAW_MS).unref();
  }
  total;
  cwd;
  stream;
  startedAt = Date.now();
  timer;
  named = /* @__PURE__ */ new Set();
  done = 0;
  shown = "";
  advance(count) {
    this.done += count;
  }
  /** Names each file with each cause once. With one unit the summary follows at once, and is left to do it. */
  announce(problems) {
    for (const problem of this.total > 1 ? problems.filter(leavesScanUnfinished) : []) {
      const line = defuse(
        harmless(`castlint: ${displayPath(this.cwd, problem.span.path)}: ${describeProblem(problem)}`)
      );
      if (this.named.has(line)) continue;
      this.named.add(line);
      this.show("");
      this.write(`${line}
`);
    }
  }
  close() {
    clearInterval(this.timer);
    this.show("");
  }
  draw = () => {
    const elapsed = Date.now() - this.startedAt;
    if (elapsed >= FIRST_DRAW_MS)
      this.show(progressLine(this.done, this.total, elapsed / 1e3, this.stream.columns || 80));
  };
  show(line) {
    if (line !== this.shown) this.write(CLEAR_LINE + line);
    this.shown = line;
  }
  /** If the stream is broken, writing the summary will say so. */
  write(text) {
    writeStream(this.stream, text).catch(() => void 0);
  }
};

// cli/workers/runner.ts
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { fileURLToPath as fileURLToPath2 } from "node:url";

// engine/match/finding.ts
var TOO_DEEP = "expressions or definitions nest too deeply to analyse";

// cli/workers/lanes.ts
var HEAVY_SHARE = 1 / 8;
function weightOf(units) {
  return units.reduce((sum2, { weight }) => sum2 + weight, 0);
}
function cut(units, count) {
  const stretches = Array.from({ length: count }, () => []);
  const share = weightOf(units) / count;
  let before = 0;
  for (const unit of units) {
    stretches[Math.floor((before + unit.weight / 2) / share)]?.push(unit);
    before += unit.weight;
  }
  return stretches;
}
var Lanes = class {
  /** In these, the next unit is the last. */
  heavy;
  lanes;
  /** `units` are in order of place, and each weighs more than nothing. */
  constructor(units, count) {
    const most = count > 1 ? weightOf(units) / count * HEAVY_SHARE : Infinity;
    this.heavy = units.filter(({ weight }) => weight > most).sort((a, b) => a.weight - b.weight);
    const light = units.filter(({ weight }) => weight <= most);
    this.lanes = cut(light, count).map((lane) => lane.reverse());
  }
  /** Undefined once all units are given out. */
  next(lane) {
    return this.heavy.pop() ?? this.lanes[lane]?.pop() ?? this.takeOver(lane);
  }
  takeOver(lane) {
    const heaviest = this.lanes.reduce((a, b) => weightOf(b) > weightOf(a) ? b : a);
    const taken = heaviest.splice(0, Math.ceil(heaviest.length / 2));
    this.lanes[lane] = taken;
    return taken.pop();
  }
};

// cli/workers/runner.ts
var MS_PER_UNIT = 20;
var BYTES_PER_MS = 1e3;
var MS_PER_WORKER = 1e3;
var MAIN_THREAD_TOKENS = 5e6;
function workerEntry() {
  const entry = new URL(/\/chunks\/[^/]+$/.test(import.meta.url) ? "../worker.js" : "worker.js", import.meta.url);
  return statOf(fileURLToPath2(entry)) && entry;
}
function forLongScan(threads) {
  return threads < availableParallelism() ? "eager" : "patient";
}
function weigh(job) {
  return { job, weight: MS_PER_UNIT + (statOf(job.path)?.size ?? 0) / BYTES_PER_MS };
}
var Runner = class {
  constructor(settings, scope, fileSystem2) {
    this.settings = settings;
    this.scope = scope;
    this.fileSystem = fileSystem2;
    this.entry = fileSystem2 === DISK.fileSystem ? workerEntry() : void 0;
  }
  settings;
  scope;
  fileSystem;
  entry;
  scanner;
  pool;
  /** How long jobs in the main thread took, and were guessed to take. */
  spent = 0;
  guessed = 0;
  async run(jobs, take) {
    const units = jobs.toSorted((a, b) => a.path < b.path ? -1 : 1).map(weigh);
    let left = weightOf(units);
    for (const [at, unit] of units.entries()) {
      const workers = this.workersFor(left, units.length - at);
      if (workers > 0) return this.runInWorkers(units.slice(at), workers, take);
      const result = await this.runHere(unit);
      if (result) take(unit.job, result);
      else await this.runInWorkers([unit], 1, take);
      left -= unit.weight;
      await setImmediate();
    }
  }
  /** Does not wait: the workers take up to half a second to free their memory, in which the report can be made. */
  close() {
    void this.pool?.close();
  }
  /** Even one job goes to a worker if it is large, for the sake of the memory limit. */
  workersFor(weight, count) {
    if (!this.entry) return 0;
    const most = Math.min(this.settings.jobs, count);
    const mayMove = this.spent > MS_PER_WORKER && most > 1;
    const paid = Math.floor((mayMove ? weight * this.spent / this.guessed : weight) / MS_PER_WORKER);
    return Math.min(most, Math.max(paid > 1 ? paid : 0, this.pool?.size ?? 0));
  }
  /** Undefined if the job should be left to a worker, which has a deeper stack and a memory limit. */
  async runHere({ job, weight }) {
    const { UnitScanner } = await import("./unit-scanner-JSAKSF3O.js");
    setOptimizing(this.spent > MS_PER_WORKER ? forLongScan(1) : "patient");
    const mostTokens = this.entry && MAIN_THREAD_TOKENS;
    this.scanner ??= new UnitScanner(this.scope, this.settings.rules, this.fileSystem, mostTokens);
    const started = performance.now();
    try {
      const result = await this.scanner.scan(job);
      const failed = result.problems.some(({ kind, detail }) => kind === "internal" || detail === TOO_DEEP);
      return this.entry && failed ? void 0 : result;
    } catch (error) {
      if (error instanceof RuleError || !this.entry) throw error;
      return void 0;
    } finally {
      this.spent += performance.now() - started;
      this.guessed += weight;
    }
  }
  async runInWorkers(units, count, take) {
    this.scanner = void 0;
    const pool = this.pool ??= await this.openPool(count);
    const lanes = new Lanes(units, count);
    const drive = async (_, lane) => {
      const begin = () => {
        const job = lanes.next(lane)?.job;
        return job && pool.run(lane, job).then((result) => [job, result]);
      };
      for (let running = begin(); running; ) {
        const [job, result] = await running;
        running = begin();
        running?.catch(() => void 0);
        take(job, result);
      }
    };
    await Promise.all(Array.from({ length: count }, drive));
  }
  async openPool(count) {
    const { Pool } = await import("./pool-B2AMMPPQ.js");
    setOptimizing(forLongScan(count));
    const { cwd, ruleFolders, rules } = this.settings;
    const { projectFiles, kernelScope: kernels } = this.scope;
    const kernelScope = kernels && { ...kernels, searched: [...kernels.searched] };
    const scope = { ...this.scope, projectFiles: [...projectFiles], kernelScope };
    return new Pool(this.entry, { scope, cwd, ruleFolders, ruleIds: rules.map(({ id }) => id) });
  }
};

// cli/scan-project.ts
async function scanProject(settings, discovery, sources) {
  const merger = new ResultMerger();
  const units = sources?.units ?? (sources ?? discovery).files;
  const { targetReason } = await scanUnits(settings, discovery, { units, sources, take: (each) => merger.add(each) });
  return toReport(settings, discovery, merger.finish(), targetReason);
}
function toReport(settings, discovery, result, targetReason) {
  return {
    ...result,
    findings: result.findings.flatMap((finding) => atConfiguredLevel(finding, settings)),
    problems: [...discovery.problems, ...result.problems],
    rules: settings.rules,
    targetReason,
    notices: settings.notices,
    hidden: []
  };
}
async function scanUnits(settings, discovery, scan) {
  const { files: given, projectFiles } = scan.sources ?? discovery;
  const fileSystem2 = scan.sources?.fileSystem ?? DISK.fileSystem;
  const kernelScope = kernelScopeOf(settings, given, projectFiles);
  const hosts = hostsToAdd(kernelScope, scan.units, fileSystem2);
  const files = [...given, ...hosts];
  const units = [...scan.units, ...hosts];
  const { jobs, targetReason } = planJobs(settings, discovery, files, new Set(hosts));
  const all = [...jobs.values()];
  const targets = [...new Set(all.flatMap((job) => job.targets))];
  const jobFor = (path11) => jobs.get(path11);
  const cache = openCache({ settings, files, projectFiles, fileSystem: fileSystem2, kernelScope });
  const profile = all.some((job) => job.profile === "strict") ? "strict" : "recommended";
  const scope = { files, projectFiles, kernelScope, targets, profile, ruleOptions: settings.ruleOptions };
  const runner = new Runner(settings, scope, fileSystem2);
  const progress = scan.sources ? void 0 : new Progress(units.length, settings.cwd);
  const covered = /* @__PURE__ */ new Set();
  const take = (result) => {
    for (const file of result.files) covered.add(file.path);
    progress?.announce(result.problems);
    progress?.advance(1);
    scan.take({ ...result, targets: result.targets.map(({ name }) => ({ name, rank: rankOf({ name }, targets) })) });
  };
  const run2 = async (paths) => {
    const missed = [];
    for (const job of paths.map(jobFor)) {
      const result = cache?.lookUp(job);
      if (result) take(result);
      else missed.push(job);
      await setImmediate2();
    }
    await runner.run(missed, (job, result) => {
      cache?.store(job, result);
      take(result);
    });
  };
  try {
    await run2(units.filter((path11) => !isHeaderPath(path11)));
    const headers = units.filter(isHeaderPath);
    const alone = headers.filter((path11) => !covered.has(path11));
    progress?.advance(headers.length - alone.length);
    await run2(alone);
  } finally {
    progress?.close();
    cache?.close();
    runner.close();
  }
  return { targetReason };
}
function planJobs(settings, discovery, files, addedHosts) {
  let inferred;
  const reasons = /* @__PURE__ */ new Set();
  const jobs = /* @__PURE__ */ new Map();
  for (const path11 of files) {
    const { choice, flags, profile, levels } = settings.forFile(path11);
    const { targets, reason } = choice ?? (inferred ??= infer(settings, discovery));
    const disabled = [...levels].filter(([, level]) => level === "off").map(([id]) => id);
    if (addedHosts.has(path11))
      disabled.push(...settings.rules.filter(({ tags }) => !tags.includes(TIES_HOST_TO_KERNEL)).map(({ id }) => id));
    reasons.add(reason);
    jobs.set(path11, { path: path11, flags, targets, profile, disabled });
  }
  return { jobs, targetReason: [...reasons].join("; ") || "no files" };
}
function infer({ isHook, isExcluded, cwd }, discovery) {
  return inferTargets(isHook ? discover(["."], isExcluded, cwd) : discovery, cwd);
}
function atConfiguredLevel(finding, settings) {
  const level = settings.config && settings.forFile(finding.span.path).levels.get(finding.ruleId);
  return level === "off" ? [] : [level ? { ...finding, level } : finding];
}

// cli/cache/place.ts
import os2 from "node:os";
import path7 from "node:path";
var DEFAULT_MEGABYTES = 1024;
function cachePlace(invocation, env = process.env) {
  if (invocation.has("no-cache")) return void 0;
  const given = invocation.value("cache-dir") ?? env.CASTLINT_CACHE_DIR;
  const folder = given ? absolutePath(invocation.cwd, given) : usualFolder(env);
  if (folder === void 0 || !given && isInRepository(folder, invocation.cwd)) return void 0;
  const megabytes = Number(env.CASTLINT_CACHE_MB || DEFAULT_MEGABYTES);
  if (!(megabytes > 0 && Number.isFinite(megabytes))) {
    throw new UsageError(`CASTLINT_CACHE_MB is '${env.CASTLINT_CACHE_MB}'; write a number of megabytes above 0`);
  }
  return { folder, mostBytes: megabytes * 2 ** 20 };
}
function usualFolder(env) {
  const inHome = { darwin: "Library/Caches", win32: "AppData/Local" }[process.platform] ?? ".cache";
  const named = [env.XDG_CACHE_HOME, process.platform === "win32" ? env.LOCALAPPDATA : void 0];
  const base = [...named, path7.join(homeFolder(), inHome)].find((each) => each && path7.isAbsolute(each));
  return base && withSlashes(path7.join(base, "castlint"));
}
function homeFolder() {
  try {
    return os2.homedir();
  } catch {
    return "";
  }
}
function isInRepository(folder, cwd) {
  const root = repositoryRoot(cwd);
  const existing = [...ancestorsOf(folder)].find(statOf);
  return root !== void 0 && [folder, ...existing ? [realPath(existing)] : []].some((each) => holds(root, each));
}

// cli/catalogue.ts
import { createHash as createHash3 } from "node:crypto";

// engine/match/stored-rules.ts
function restoreRules({ definitions, rules }, locate) {
  return rules.map(({ data, queries, ...rule }) => {
    const file = locate(rule.file);
    const { bad, good } = rule.examples;
    const examples = { bad: bad.map((each) => ({ ...each, file })), good: good.map((each) => ({ ...each, file })) };
    return { ...rule, file, examples, checks: { data, queries, definitions } };
  });
}

// cli/prepared.ts
var PREPARED = false ? void 0 : JSON.parse(`{"rulesDigest":"a215b40034b0302c9f1c514cc2ea84bcfc2d88e231a5c67a8066bf10a3f19ebc","rules":{"definitions":{"isPlainRow(row: shape, scalar: run)":"row.runs.every(each => each.size == scalar.size && each.isFloating == scalar.isFloating) && row.runs.map(each => each.size * each.count).sum == row.size","misplacedRun(host: shape, device: shape)":"device.runs.find(each => !each.isInUnion && !each.name.matches('(^|[._])([Pp]ad|[Uu]nused|[Rr]eserved|[Dd]ummy)') && (!host.hasRoomFor(each) || (each.name != '' && host.runs.some(own => own.name == each.name) && !host.runs.some(own => own.name == each.name && own.offset == each.offset))))","differsInLayout(host: shape, device: shape)":"host.size != device.size || (device.kind == 'record' && misplacedRun(host, device) != null)","elementsDiffer(host: shape, device: shape)":"host.size > 1 && device.size > 1 && !['pointer', 'handle'].includes(host.kind) && differsInLayout(host, device) && !(host.kind == 'array' && (host.runs.first.size == 1 || host.runs.first.size == device.size)) && !(['scalar', 'array'].includes(host.kind) && isPlainRow(host, host.runs.first) && isPlainRow(device, host.runs.first)) && !(device.kind == 'scalar' && isPlainRow(host, device.runs.first)) && !(device.kind == 'scalar' && host.kind == 'vector' && host.runs.first.size == device.size)","feedsWrongly(argument: kernelArgument, parameter: kernelParameter, contents: bufferData[])":"parameter.kind == 'value' ? argument.shape.kind == 'record' && ['record', 'vector'].includes(parameter.shape.kind) && (argument.size == argument.shape.size || argument.object.kind == 'identifier' && argument.shape.size < parameter.shape.size) && differsInLayout(argument.shape, parameter.shape) : parameter.kind == 'buffer' && contents.length > 0 && contents.every(each => elementsDiffer(each.shape, parameter.shape))","isHostMemory(pointer: node)":"pointer.sources.every(each => isDeclaredObject(each) || each.node.kind == 'new_expression' || ['malloc', 'calloc', 'data'].includes(each.node.callee))","isPointerSized(integer: type, pointer: type)":"integer.bits == pointer.bits || (pointer.pointee.space == 'far' && integer.bits == 32)","takenAs(value: node)":"value.outerCasts.first.type ?? (value.context == 'operand' ? null : value.convertedTo)","isSentinel(value: int, bits: int)":"value < 0 || (value < 2 ** bits && value >= 2 ** bits - 4096)","needsAlignment(accessed: type)":"target.misalignedAccess == 'faults' || (target.misalignedAccess == 'faults-wide' && (accessed.isFloating || (accessed.isInteger && accessed.bits >= 64)))","implicitPointerConversion(value: node)":"!isCxx || value.parameter != null ? value.implicitConversion : null","placeOfView(conversion: conversion, access: access)":"conversion.to.pointee.isVoid ? access.argument : conversion.node","isInUnion(origin: origin)":"origin.type.pointee.withoutArrays.isUnion || origin.object.holders.some(each => each.isUnion)","actualType(conversion: conversion)":"(conversion.origin.type.pointee.isVoid ? conversion.origin.conversions.find(each => each.node != conversion.node && each.to.isPointer && !each.to.pointee.isVoid && !each.to.pointee.isCharacter && each.accesses.length > 0).to ?? conversion.origin.type : conversion.origin.type).pointee.withoutArrays","isDeclaredObject(origin: origin)":"origin.object != null && origin.object.wholeObject.pointer == null && !origin.object.wholeObject.symbol.type.isReference && !(origin.object.objectType.isArray && origin.object.objectType.length == null)","isOpenEnded(array: node)":"array.objectType.isArray && (array.objectType.length == null || (array.objectType.length <= 1 && array.holders.first.fields.last.name == array.symbol.name))","isHandle(record: type)":"record.fields.length > 0 && record.fields.every(each => each.name.matches('^_*([Uu]nused|[Dd]ummy|[Oo]paque|[Rr]eserved|[Pp]rivate|[Pp]laceholder|[Ss]torage|$)'))","isNeighbouringArea(origin: origin, access: access, actual: type, viewed: type)":"!isDeclaredObject(origin) && (access.isBehind || (origin.offsets.last.value == 1 && (actual.isRecord || viewed.isRecord) && origin.object == null) || (isOpenEnded(origin.object) && (actual.isRecord || viewed.isRecord || access.variables.length > 0)) || (origin.offsets.length > 0 && (origin.object == null || isOpenEnded(origin.object)) && (actual.isPointer || viewed.isPointer || (access.variables.length > 0 && isCount(origin.offsets.last)))))","isCount(offset: node)":"offset.text.matches('\\\\bn\\\\b|\\\\bn[A-Z_]|[Cc]ount|[Cc]nt|[Nn]um|[Ll]en|[Ss]ize')","selects(guard: guard)":"guard.holds == null || (['==', '!='].includes(guard.node.operator) && (guard.node.child('right').symbol.kind == 'enumerator' || guard.node.child('right').value > 0 || guard.node.child('right').value < 0)) || (['<', '>', '<=', '>='].includes(guard.node.operator) && guard.node.child('left').isCast && guard.node.child('left').withoutCasts.type.isPointer)","viewsOf(parameter: symbol)":"parameter.uses.map(use => takenAs(use).pointee).filter(each => each != null && !each.isVoid && !each.isCharacter)","isCalleesChoice(origin: origin, access: access)":"access.isRecast && (access.node.guards.some(guard => selects(guard)) || viewsOf(access.argument.parameter).some(each => !each.isTwinOf(access.through) && !each.beginsWith(access.through)) || (!isDeclaredObject(origin) && (access.argument.user.callee.matches('[Ff]ree|[Rr]elease|[Dd]ealloc|[Rr]ecycle') || (access.isWrite && access.type.isPointer))))","isKnownTrue(answer: bool)":"known(answer) && answer","wasStoredAs(conversion: conversion, viewed: type)":"conversion.operand.sources.some(each => each.offsets.length == 0 && isKnownTrue(each.type.pointee.withoutArrays.beginsWith(viewed) || (each.node != conversion.origin.node && each.conversions.some(step => step.from.pointee.isTwinOf(viewed)))))","holdsView(conversion: conversion, access: access, actual: type, viewed: type)":"access.isDisplaced || isNeighbouringArea(conversion.origin, access, actual, viewed) || isCalleesChoice(conversion.origin, access) || wasStoredAs(conversion, viewed) || conversion.operand.sources.some(each => each.isDisplaced)","entryOf(source: origin)":"source.conversions.find(each => each.to.isPointer)","isRecordedOffset(offset: node)":"[offset, offset.symbol.initializer ?? offset.origin.node].some(each => each.text.matches('[Pp]itch|[Ss]tride') || each.descendants('field_expression').length > 0 || each.descendants('subscript_expression').length > 0 || each.descendants('identifier').some(name => ['static', 'member'].includes(name.symbol.storage)))","isScaledAtRunTime(offset: node)":"offset.descendants('binary_expression').some(each => each.operator == '*' && !each.child('left').isConstant && !each.child('right').isConstant)","holdsPointers(viewed: type)":"viewed.isPointer || viewed.fields.some(each => each.type.withoutArrays.isPointer || each.type.fields.some(inner => inner.type.isPointer))","masksAddress(operation: node)":"['&', '%'].includes(operation.operator) && (operation.child('left').origin.type.isPointer || operation.descendants('identifier').some(name => name.origin.type.isPointer && takenAs(name).isInteger))","testsAlignment(test: node)":"test.descendants('binary_expression').some(each => masksAddress(each)) || test.descendants('identifier').some(name => name.text.matches('[Aa]lign|ALIGN') || masksAddress(name.origin.node))","alignmentAssertionsIn(definition: node)":"definition.descendants('cast_expression').filter(each => each.macroUse.matches('^\\\\w*([Aa]ssert|ASSERT).*([Aa]lign|ALIGN|ptr_t.*(%|[^&]&[^&]))'))","addressTestsInLoopsOf(definition: node)":"definition.descendants('binary_expression').filter(each => !isKnownTrue(!masksAddress(each)) && (each.enclosing('while_statement') ?? each.enclosing('for_statement') ?? each.enclosing('do_statement')) != null)","isReadByLibrary(use: node)":"use.user.callee.matches('^(__builtin_|_|g_)?v(f|s|sn|as|d|sc)?w?(printf|scanf)(_s|_P)?$|^v(syslog|errx?|warnx?)$')","consumesList(use: node)":"use.user.kind == 'call_expression' && (isReadByLibrary(use) || use.parameter.type.isOpaque && use.parameter.uses.some(each => each.user.callee == '__builtin_va_arg' || isReadByLibrary(each)))","isSignExtendedByte(operand: node)":"operand.withoutCasts.type.isCharacter && operand.withoutCasts.type.isSigned && ['subscript_expression', 'pointer_expression'].includes(operand.withoutCasts.kind) && operand.withoutCasts.outerCasts.every(each => each.type.isInteger && (each.type.isSigned || each.type.bits > 8)) && operand.withoutCasts.range.min < 0","isLeftShift(value: node)":"value.withoutCasts.operator.startsWith('<<')","castStart(type: text, value: node)":"(value.isOnlyCxx ? 'static_cast<' + type + '>' : '(' + type + ')') + (castEnd(value) == '' ? '' : '(')","castEnd(value: node)":"(value.isOnlyCxx ? value.kind != 'parenthesized_expression' || value.macros.length > 0 : isLoose(value)) ? ')' : ''","isLoose(value: node)":"['binary_expression', 'conditional_expression', 'assignment_expression', 'comma_expression'].includes(value.kind)","unsignedOfWidth(bits: int)":"language == 'opencl' ? (bits > 32 ? 'ulong' : 'uint') : bits > 32 ? 'uint64_t' : 'uint32_t'","pointerSizedTwin(integer: type)":"integer.isSigned || integer.isSameAs(target.char) ? 'intptr_t' : 'uintptr_t'","isAlwaysPointerSized(integer: type)":"integer.typedefs.some(name => name.matches('^(u?intptr_t|s?size_t|ptrdiff_t|U?(INT|LONG)_PTR|DWORD_PTR)$'))","isBareLiteral(operand: node)":"operand.digits != null && operand.macros.length == operand.parent.child('operator').macros.length","keepsItsWidth(integer: type)":"integer.typedefs.some(name => name.matches('^(u?int(8|16|32|64)_t|_*[us](8|16|32|64))$')) || (integer.typedefs.length == 0 && (integer.bits < 32 || integer.isTwinOf(target.int)))","receiverOf(value: node)":"value.outerCasts.length > 0 ? (value.outerCasts.first.castStyle == 'bit_cast' ? null : value.outerCasts.first.type) : value.role == 'right' && ['|=', '&=', '^=', '+=', '-='].includes(value.user.operator) ? value.user.type : !['initializer', 'assignment', 'argument', 'return'].includes(value.context) ? null : value.context == 'argument' && value.user.mayBeOverloaded ? null : value.enclosing('declaration').child('type').text.matches('\\\\\\\\bauto\\\\\\\\b|__auto_type') && value.context == 'initializer' ? null : isCxx && value.user.kind.startsWith('initializer_') && (value.convertedTo.isSigned || !value.isConstant || value.value < 0) ? null : value.convertedTo","isOnlyTested(value: node)":"['!', '&&', '||'].includes(value.user.operator) || (value.role == 'condition' && value.user.kind != 'switch_statement') || (value.user.kind == 'condition_clause' && value.user.parent.kind != 'switch_statement') || (['==', '!='].includes(value.user.operator) && isBitPattern(value.otherOperand))","isPlacedBits(value: node)":"value.type.isInteger && (!value.type.isSigned || value.range.min >= 0 || (value.inner.operator == '<<' && value.inner.child('left').range.min >= 0))","isBitPattern(value: node)":"isPlacedBits(value) || (value.inner.operator == '|' && value.descendants('binary_expression').every(each => each.operator != '|' || each.children.every(part => part.inner.operator == '|' || isPlacedBits(part))))","lastCarrier(value: node)":"value.carriers.last ?? value","mayBecomeUnsigned(shift: node, bits: int)":"isCutTo(receiverOf(lastCarrier(shift)), bits) || (shift.child('left').range.min >= 0 && shift.carriers.every(each => each.operator == '&' || (['|', '^'].includes(each.operator) && each.children.every(part => shift.carriers.includes(part.inner) || isBitPattern(part)))) && (receiverOf(lastCarrier(shift)).isInteger || isOnlyTested(lastCarrier(shift))))","isCutTo(receiver: type, bits: int)":"receiver.isInteger && !receiver.isBool && receiver.bits <= bits && keepsItsWidth(receiver)","isPassedBySize(value: node)":"isKnownTrue(lastCarrier(value).context == 'variadic-argument')","overflowsAsConstant(product: node)":"product.operator == '*' && product.kind == 'binary_expression' && product.type.isSigned && (product.child('left').value * product.child('right').value > product.type.max || product.child('left').value * product.child('right').value < product.type.min)","addsNarrowValues(whole: node, total: symbol, narrow: type)":"(whole.descendants('identifier').filter(each => each.symbol != total) + whole.descendants('number_literal') + whole.descendants('field_expression') + whole.descendants('subscript_expression') + whole.descendants('pointer_expression') + whole.descendants('call_expression') + whole.descendants('cast_expression') + (whole.descendants('binary_expression') + whole.descendants('assignment_expression')).filter(each => each.operator.matches('^(\\\\*|<<|-)'))) .every(each => !each.type.isInteger || each.type.bits <= narrow.bits || (each.value >= 0 && each.value <= 0xFFFF))","indexedBy(index: node)":"(index.user.kind == 'subscript_argument_list' ? index.user.parent : index.user.kind == 'subscript_expression' ? index.user : null).pointer","isShortTable(array: node, counter: type)":"array.objectType.isArray && (array.objectType.length == null ? array.symbol.storage == 'static' : array.objectType.length <= counter.max && !isOpenEnded(array))","endsOpen(record: type)":"record.fields.last.type.isArray && (record.fields.last.type.length == null || record.fields.last.type.length <= 1)","isElementCount(measure: node)":"measure.measuredType.withoutArrays.isCharacter || (measure.measuredType.isInteger && measure.carriers.some(each => each.operator == '*' && each.children.some(factor => factor.inner.kind == 'number_literal' && factor.value == 8)))","spaceOf(pointer: type)":"pointer.pointee.space ?? (standard >= 200 ? 'generic' : 'private')","recordBehind(buffer: node)":"buffer.withoutCasts.type.pointee.withoutArrays.isRecord ? buffer.withoutCasts.type.pointee.withoutArrays : (buffer.origin.conversions.filter(each => each.to.pointee.withoutArrays.isRecord).last.to ?? buffer.origin.type).pointee.withoutArrays","countsRecords(transfer: transfer, record: type)":"transfer.counts.some(count => count.measures.some(each => each.measuredType.withoutArrays.isSameAs(record) && !(each.user.operator == '-' && each.role == 'right')))","transferredLayout(transfer: transfer, record: type)":"transfer.buffer.origin.offsets.some(each => each.measures.length > 0) || transfer.counts.some(count => count.measures.some(each => each.measuredType.isPointer)) ? null : transfer.bytes < record.size ? (transfer.buffer.origin.isDisplaced ? null : record.layout.upTo(transfer.bytes)) : countsRecords(transfer, record) || transfer.bytes == record.size ? record.layout : transfer.buffer.origin.offsets.length > 0 || transfer.counts.some(count => count.measures.length > 0) ? null : transfer.bytes == null || (transfer.bytes % record.size == 0 && !(transfer.bytes > transfer.buffer.room)) ? record.layout : null","hasAddresses(whole: type)":"whole.parts.some(each => each.isPointer || each.isReference || each.hasVirtualFunctions)","testsByteOrder(condition: text)":"condition.matches('ENDIAN|[Ee]ndian|(BYTE|BIT|BITFIELD)S?_?(ORDER|SEX)|([Bb]yte|[Bb]it)_?[Oo]rder|_(LTOH|HTOL)|[LM]SB_?FIRST') || condition.matches('(ARM|THUMB|AARCH64|MIPS|XTENSA_|MICROBLAZE)E[BL]|(\\\\\\\\b|_)(BE|LE)_*\\\\\\\\b|\\\\\\\\b__(BIG|LIT)\\\\\\\\b')","isSystemsOwn(record: type)":"record.definition.isInSystemHeader || record.definition.path.matches('/usr/include/|/uapi/|/include/(linux|asm)/')","isNoFormat(call: node, record: type)":"isSystemsOwn(record) || isKnownTrue(record.fields.first.type.name.matches('(msg_?hdr|_header)$') && isSystemsOwn(record.fields.first.type)) || record.parts.some(part => part.definition.ifConditions.some(each => testsByteOrder(each))) || isKnownTrue(call.arguments.first.inner.pointer.symbol.uses.some(use => ['pipe', 'pipe2', 'socketpair'].includes(use.user.callee)))","firstRows(rows: row[])":"rows.filter(row => [0, 1, 2, 3, 4, 5].some(at => rows[at] == row))","moreRows(rows: row[])":"rows.length > 6 ? ' and more' : ''"},"rules":[{"id":"alias/const-write","level":"error","summary":"Write to a const object through a cast","tags":["cwe-704","cert-exp40-c","misra-c-11.8"],"help":"## Why it matters\\n\\nThe write is undefined. A static \`const\` object lies in read-only memory, where the write faults, or in flash, where\\nit is lost. For any \`const\` object the compiler goes on using the first value.\\n\\n## What to write instead\\n\\nDrop \`const\` from the definition, or change a copy. Casting \`const\` away from a pointer to an object that is not\\nitself \`const\` is allowed, and is not reported.\\n\\n## When to turn it off\\n\\nFor a flash or EEPROM driver that writes to such an address on purpose, after unlocking it.\\n","examples":{"bad":[{"file":"alias/const-write.yaml","line":60,"code":"static const int limit = 4; void raise(void) { *(int *)&limit = 5; }","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"alias/const-write.yaml","line":62,"code":"static int limit = 4; void raise(void) { const int *view = &limit; *(int *)view = 5; }","language":"c","targets":[],"profile":"recommended"}]},"file":"alias/const-write.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"level":"error","let":{"origin":"conversion.origin","whole":"(origin.object.wholeObject.pointer.origin.object ?? origin.object).wholeObject.symbol","object":"whole.type.isConst ? whole : origin.object.symbol","isConstObject":"conversion.to.isPointer && whole.kind == 'variable' && whole.storage != 'member' && !whole.type.isReference && !object.type.isReference && object.type.isConst"},"where":["isConstObject && origin.conversions.some(each => each.isExplicit)"],"unless":["origin.object.symbol.isDeclaredWith('mutable')"],"message":"\`{object}\` is defined \`const\`, and is written through a cast.","advice":"drop \`const\` from the definition, or write to a copy","related":[{"at":"object.declaration","message":"\`{object}\` is declared here"}],"replaces":[{"rules":["alias/*"]}],"checks":[{"query":"%cast @finding","let":{"conversion":"finding.cast"},"each":{"access":"isConstObject ? conversion.accesses.filter(each => each.isWrite) : []"},"unless":["access.node.symbol.isDeclaredWith('mutable')"],"at":"access.argument ?? access.node","flow":"origin.steps + access.steps"},{"query":"%converted","let":{"conversion":"implicitPointerConversion(finding)"},"each":{"access":"isConstObject ? conversion.accesses.filter(each => each.isWrite) : []"},"unless":["access.node.symbol.isDeclaredWith('mutable')"],"at":"access.argument ?? access.node","atUse":true,"flow":"origin.steps + access.steps"},{"query":"%cast @finding","let":{"conversion":"finding.cast"},"where":["finding.user.callee.matches('^(__builtin_)?(mem(cpy|move|set)|strn?(cpy|cat)|sn?printf|fread|fgets|bzero)$')","finding.user.arguments.first.inner == finding"],"flow":"origin.steps"}]},"queries":[{"line":24,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]},{"line":31,"texts":{"c":"(init_declarator value: (expression) @finding) (initializer_list (expression) @finding) (initializer_pair value: (expression) @finding) (assignment_expression operator: \\"=\\" right: (_) @finding) (argument_list (expression) @finding) (return_statement (expression) @finding)","cpp":"(init_declarator value: (expression) @finding) (initializer_list (expression) @finding) (initializer_pair value: (expression) @finding) (assignment_expression operator: \\"=\\" right: (_) @finding) (argument_list (expression) @finding) (return_statement (expression) @finding) (field_declaration default_value: (_) @finding) (optional_parameter_declaration default_value: (_) @finding)"},"source":"%converted","captures":["finding"]},{"line":38,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]}]},{"id":"alias/misaligned","level":"warning","summary":"Bytes accessed as a type that needs more alignment","tags":["cwe-704","cert-exp36-c","misra-c-11.3"],"help":"## Why it matters\\n\\nx86 tolerates a misaligned access. A Cortex-M0, MIPS, RISC-V, Xtensa or GPU faults on it, and other Arm cores fault on\\n64-bit and floating ones. A \`char\` pointer or array can start at any address, so the code works until a buffer moves.\\n\\n## What to write instead\\n\\nCopy the value with \`memcpy\`, which compiles to one instruction where that is safe, or read it through a packed\\nstruct. For a buffer of your own, declare it \`_Alignas\`. Allocator results, a cast straight from \`void *\`, and code\\nafter a test or assertion of the pointer's alignment are not reported.\\n\\nWhere another pointer is cast to \`char *\` only to add a stored offset, an index times a size, or a multiple of the alignment, as in\\n\`(float *)((char *)image + y * pitch)\`, the access is reported only in the \`strict\` profile. So is a struct\\nthat holds pointers, where it lies in allocated memory or behind a \`char *\` member, and a pointer variable that\\nviews the writable buffer of a member from its start, or from an offset that another struct records.\\n\\n## When to turn it off\\n\\nWhen callers promise aligned buffers. An \`assert((uintptr_t)p % 4 == 0)\` says so and silences the rule.\\n","examples":{"bad":[{"file":"alias/misaligned.yaml","line":102,"code":"unsigned key(const char *frame) { return *(const unsigned *)(frame + 2); }","language":"c","targets":["cortex-m0"],"profile":"recommended"}],"good":[{"file":"alias/misaligned.yaml","line":104,"code":"_Alignas(4) char pool[16]; unsigned key(void) { return *(unsigned *)(pool + 8); }","language":"c","targets":["cortex-m0"],"profile":"recommended"}]},"file":"alias/misaligned.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":true,"hasFix":false,"options":{},"data":{"level":"warning","let":{"origin":"conversion.origin","isBytes":"origin.type.pointee.withoutArrays.isCharacter || conversion.from.pointee.isCharacter || origin.conversions.some(each => each.from.pointee.isCharacter)","isCandidate":"conversion.to.isPointer && (isBytes || (origin.type.isInteger && origin.node.value > 0)) && target.misalignedAccess != 'tolerated'","alignment":"conversion.node.alignment","needed":"min(access.type.alignment, access.node.declaredAlignment)","isLayoutArithmetic":"!origin.type.pointee.withoutArrays.isCharacter && origin.offsets.length > 0 && conversion.node.remainder(needed) == null && !origin.steps.some(step => step.node.symbol.type.pointee.isCharacter) && (origin.offsets.some(offset => isScaledAtRunTime(offset.origin.node)) || origin.offsets.every(offset => offset.value == null ? isRecordedOffset(offset) : offset.value % needed == 0))","isOwnStorage":"holdsPointers(access.through) && conversion.node.remainder(needed) == null && origin.object == null && origin.offsets.every(offset => offset.value == null || offset.value % needed == 0) && (origin.node.symbol.storage == 'member' || origin.node.alignment >= needed || finding.guards.some(guard => selects(guard)))","isViewOfOwnBuffer":"access.variables.length > 0 && origin.object == null && origin.node.symbol.storage == 'member' && origin.type.pointee.isCharacter && !origin.type.pointee.isConst && origin.offsets.every(offset => offset.inner.kind == 'field_expression' && !offset.inner.holders.first.isSameAs(origin.node.holders.first)) && origin.node.sources.every(each => each.object == null && (each.offsets.length == 0 || origin.offsets.length > 0))","isHandedBack":"origin.type.pointee.isVoid && origin.offsets.length == 0 && conversion.to.pointee.isVoid","subtracted":"origin.offsets.filter(offset => ['-', '-='].includes(offset.user.operator))","stepsToHolder":"subtracted.length > 0 && (subtracted.length == origin.offsets.length || subtracted.some(offset => offset.text.matches('offsetof|0 ?\\\\) ?->')))","isAlignedAtSource":"origin.offsets.every(offset => offset.value % needed == 0) && conversion.operand.sources.every(each => each.node != origin.node && each.node.alignment >= needed && each.offsets.length == origin.offsets.length)"},"each":{"access":"isCandidate ? conversion.accesses : []"},"where":["needsAlignment(access.type) && alignment < needed"],"unless":["access.isDisplaced || isCalleesChoice(origin, access)","access.isBehind && conversion.from.pointee.isVoid","access.through.isRecord && (access.isBehind || stepsToHolder)","access.node.guards.some(guard => testsAlignment(guard.node)) || finding.guards.some(guard => testsAlignment(guard.node))","finding.macros.some(name => name.matches('(?<![Uu]n|[Mm]is|[Nn]on)[Aa]ligned|(?<!UN|MIS|NON)ALIGNED'))","alignmentAssertionsIn(finding.enclosing('function_definition')).some(each => each.precedes(finding))","addressTestsInLoopsOf(finding.enclosing('function_definition')).some(each => each.precedes(finding) && masksAddress(each))","wasStoredAs(conversion, access.through) || isKnownTrue(isAlignedAtSource)"],"at":"placeOfView(conversion, access)","message":"\`{access.type}\` needs an address that is a multiple of {needed}, and this one {conversion.node.remainder(needed) == null ? 'is not known to be' : 'is not'}.","advice":"copy the bytes with \`memcpy\`, or put the value together from single bytes","flow":"origin.steps + access.steps","replaces":[{"rules":["alias/packed-member"]}],"checks":[{"query":"%cast @finding","let":{"conversion":"finding.cast"},"unless":["isLayoutArithmetic","isOwnStorage","isViewOfOwnBuffer"]},{"query":"%converted","let":{"conversion":"implicitPointerConversion(finding)"},"unless":["isLayoutArithmetic","isOwnStorage","isHandedBack"],"atUse":true},{"query":"%cast @finding","profile":"strict","let":{"conversion":"finding.cast"}}]},"queries":[{"line":70,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]},{"line":73,"texts":{"c":"(init_declarator value: (expression) @finding) (initializer_list (expression) @finding) (initializer_pair value: (expression) @finding) (assignment_expression operator: \\"=\\" right: (_) @finding) (argument_list (expression) @finding) (return_statement (expression) @finding)","cpp":"(init_declarator value: (expression) @finding) (initializer_list (expression) @finding) (initializer_pair value: (expression) @finding) (assignment_expression operator: \\"=\\" right: (_) @finding) (argument_list (expression) @finding) (return_statement (expression) @finding) (field_declaration default_value: (_) @finding) (optional_parameter_declaration default_value: (_) @finding)"},"source":"%converted","captures":["finding"]},{"line":77,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]}]},{"id":"alias/packed-member","level":"warning","summary":"Address of a packed member taken as an aligned pointer","tags":["cwe-704","cert-exp36-c"],"help":"## Why it matters\\n\\nThe compiler reads a packed member byte by byte only while it can see that it is packed. An ordinary pointer to the\\nmember loses that, and the next access through it faults on a target that needs alignment.\\n\\n## What to write instead\\n\\nCopy the member into a variable, use that, and copy it back. Conversions to \`void *\` and character pointers are not\\nreported.\\n\\n## When to turn it off\\n\\nWhen every such struct lies at an aligned address. Declaring it \`packed, aligned(4)\` says so and silences the rule.\\n","examples":{"bad":[{"file":"alias/packed-member.yaml","line":36,"code":"struct __attribute__((packed)) report { char kind; int count; };\\nint *count_of(struct report *r) { return &r->count; }\\n","language":"c","targets":["cortex-m0"],"profile":"recommended"}],"good":[{"file":"alias/packed-member.yaml","line":41,"code":"struct __attribute__((packed)) report { char kind; int count; };\\nvoid *count_of(struct report *r) { return &r->count; }\\n","language":"c","targets":["cortex-m0"],"profile":"recommended"}]},"file":"alias/packed-member.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"level":"warning","let":{"pointee":"takenAs(finding).pointee.withoutArrays"},"where":["(member.holders.length > 0 || member.wholeObject.symbol.storage == 'member') && target.misalignedAccess != 'tolerated'","member.declaredAlignment < member.objectType.alignment","pointee != null && !pointee.isVoid && member.declaredAlignment < pointee.alignment && needsAlignment(pointee)"],"message":"\`{member}\` is packed, so its address is a multiple of {member.declaredAlignment}, but a pointer to \`{pointee}\` needs a multiple of {pointee.alignment}.","advice":"copy the member to a variable and back, or pass its address as \`void *\` and use \`memcpy\`","checks":[{"query":"(pointer_expression operator: \\"&\\" argument: (_) @member) @finding"},{"query":"%converted","let":{"member":"finding.inner.kind == 'field_expression' && finding.objectType.isArray ? finding : null"}}]},"queries":[{"line":16,"texts":{"c":"(pointer_expression operator: \\"&\\" argument: (_) @member) @finding","cpp":"(pointer_expression operator: \\"&\\" argument: (_) @member) @finding"},"source":"(pointer_expression operator: \\"&\\" argument: (_) @member) @finding","captures":["member","finding"]},{"line":17,"texts":{"c":"(init_declarator value: (expression) @finding) (initializer_list (expression) @finding) (initializer_pair value: (expression) @finding) (assignment_expression operator: \\"=\\" right: (_) @finding) (argument_list (expression) @finding) (return_statement (expression) @finding)","cpp":"(init_declarator value: (expression) @finding) (initializer_list (expression) @finding) (initializer_pair value: (expression) @finding) (assignment_expression operator: \\"=\\" right: (_) @finding) (argument_list (expression) @finding) (return_statement (expression) @finding) (field_declaration default_value: (_) @finding) (optional_parameter_declaration default_value: (_) @finding)"},"source":"%converted","captures":["finding"]}]},{"id":"alias/struct-cast","level":"warning","summary":"Struct accessed as an unrelated struct","tags":["cwe-843","cwe-704","cert-exp39-c","misra-c-11.3"],"help":"## Why it matters\\n\\nThe optimiser assumes that pointers to different structs never point to the same object, even when the structs begin\\nwith the same members. A write through one may then not be seen through the other. The layouts can also drift apart\\non another target.\\n\\n## What to write instead\\n\\nMake the shared part a struct of its own and the first member of both, or put both in a union. First members, base\\nclasses, \`container_of\`, the \`sockaddr\` family and \`may_alias\` types are not reported. Nor is memory that\\nevidently holds the other struct: a header before the data, an area after it (\`&p[1]\`), a handle with a dummy member,\\nor the \`void *\` of a function that is told what it points to.\\n\\nA struct whose only member is a pointer, such as to a table of methods, cast to or from a struct that starts with the\\nsame pointer, is reported only in the \`strict\` profile.\\n\\n## When to turn it off\\n\\nWhen you build with \`-fno-strict-aliasing\`; pass that flag to castlint too.\\n","examples":{"bad":[{"file":"alias/struct-cast.yaml","line":71,"code":"struct shape { int layer; void *extra; };\\nstruct polygon { int layer; int corners; };\\nint corners(struct shape *s) { return ((struct polygon *)s)->corners; }\\n","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"alias/struct-cast.yaml","line":76,"code":"struct shape { int layer; };\\nstruct polygon { struct shape base; int corners; };\\nint corners(struct shape *s) { return ((struct polygon *)s)->corners; }\\n","language":"c","targets":[],"profile":"recommended"}]},"file":"alias/struct-cast.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":true,"hasFix":false,"options":{},"data":{"level":"warning","let":{"origin":"conversion.origin","actual":"actualType(conversion)","viewed":"access.through.withoutArrays","sharesInterface":"[actual, viewed].some(each => each.fields.length == 1 && each.fields.first.type.pointee.isRecord) && actual.fields.first.type.isTwinOf(viewed.fields.first.type)","isVectorPair":"[actual, viewed].every(each => each.name.matches('^(u?(char|short|int|long|longlong)|float|double)[1-4]$')) && actual.fields.first.type.isTwinOf(viewed.fields.first.type)"},"each":{"access":"strictAliasing && conversion.to.isPointer && actual.isRecord ? conversion.accesses + conversion.methodCalls : []"},"where":["viewed.isRecord"],"unless":["origin.isDisplaced || conversion.node.castStyle == 'dynamic_cast'","!actual.isComplete || actual.beginsWith(viewed) || viewed.beginsWith(actual)","conversion.from.pointee.isRecord && viewed.beginsWith(conversion.from.pointee)","viewed.isUnion || isInUnion(origin)","viewed.mayAlias || actual.mayAlias","viewed.isPacked && viewed.fields.length == 1","actual.name.startsWith('sockaddr') && viewed.name.startsWith('sockaddr')","isVectorPair || isHandle(actual) || isHandle(viewed)","holdsView(conversion, access, actual, viewed)","actual.unions.some(holder => holder.beginsWith(viewed))"],"at":"placeOfView(conversion, access)","message":"\`{actual}\` is accessed as the unrelated \`{viewed}\`.","advice":"make the shared part a first member of both, put both in a union, or copy with \`memcpy\`","flow":"origin.steps + access.steps","replaces":[{"rules":["alias/misaligned","alias/packed-member"]}],"checks":[{"query":"%cast @finding","let":{"conversion":"finding.cast"},"unless":["sharesInterface"]},{"query":"%converted","let":{"conversion":"implicitPointerConversion(finding)"},"unless":["sharesInterface"],"atUse":true},{"query":"%cast @finding","profile":"strict","let":{"conversion":"finding.cast"}}]},"queries":[{"line":39,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]},{"line":42,"texts":{"c":"(init_declarator value: (expression) @finding) (initializer_list (expression) @finding) (initializer_pair value: (expression) @finding) (assignment_expression operator: \\"=\\" right: (_) @finding) (argument_list (expression) @finding) (return_statement (expression) @finding)","cpp":"(init_declarator value: (expression) @finding) (initializer_list (expression) @finding) (initializer_pair value: (expression) @finding) (assignment_expression operator: \\"=\\" right: (_) @finding) (argument_list (expression) @finding) (return_statement (expression) @finding) (field_declaration default_value: (_) @finding) (optional_parameter_declaration default_value: (_) @finding)"},"source":"%converted","captures":["finding"]},{"line":46,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]}]},{"id":"alias/type-pun","level":"warning","summary":"Object accessed as an incompatible type","tags":["cwe-843","cwe-704","cert-exp39-c","misra-c-11.3"],"help":"## Why it matters\\n\\nThe optimiser assumes that pointers to different types never point to the same object, so it may move the read before\\nthe write, or drop the write. Where the two types differ in size, the access also reads past the object or depends on\\nthe byte order.\\n\\n## What to write instead\\n\\nCopy the bytes with \`memcpy\`, which compiles to the same instruction, or use \`std::bit_cast\`, a union in C, or\\n\`as_type\` in OpenCL C. Access as a character type, signed and unsigned twins, first members and \`may_alias\` types are\\nnot reported, nor is a header before the data, an area after it, or the \`void *\` of a function that is told what it\\npoints to. Byte buffers and one pointer type as another are reported only in the \`strict\` profile.\\n\\n## When to turn it off\\n\\nWhen you build with \`-fno-strict-aliasing\`; pass that flag to castlint too.\\n","examples":{"bad":[{"file":"alias/type-pun.yaml","line":76,"code":"unsigned bits(float f) { return *(unsigned *)&f; }","language":"c","targets":[],"profile":"recommended"},{"file":"alias/type-pun.yaml","line":77,"code":"int bits(float f) { return reinterpret_cast<int &>(f); }","language":"c++","targets":[],"profile":"recommended"}],"good":[{"file":"alias/type-pun.yaml","line":79,"code":"#include <string.h>\\nunsigned bits(float f) { unsigned u; memcpy(&u, &f, sizeof u); return u; }\\n","language":"c","targets":[],"profile":"recommended"}]},"file":"alias/type-pun.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":true,"hasFix":false,"options":{},"data":{"level":"warning","let":{"origin":"conversion.origin","actual":"actualType(conversion)","isCandidate":"strictAliasing && conversion.to.isPointer && actual != null && !actual.isVoid && !origin.isDisplaced","isByteBuffer":"actual.isCharacter && !origin.object.objectType.isScalar","isMild":"actual.isPointer && viewed.isPointer"},"where":["!viewed.isCharacter && !viewed.isVoid"],"unless":["actual.isRecord && viewed.isRecord","!actual.isComplete || actual.isFunction || actual.beginsWith(viewed) || viewed.beginsWith(actual)","isInUnion(origin) || viewed.mayAlias || actual.mayAlias","actual.isVector && viewed.isVector && actual.element.isTwinOf(viewed.element)","isHandle(actual)"],"message":"\`{actual}\` is accessed as the incompatible \`{viewed}\`.","advice":"copy the bytes with \`memcpy\`","replaces":[{"rules":["alias/misaligned","alias/packed-member"]}],"checks":[{"query":"%cast @finding","let":{"conversion":"finding.cast","viewed":"access.through.withoutArrays"},"each":{"access":"isCandidate && !isByteBuffer ? conversion.accesses : []"},"unless":["isMild","holdsView(conversion, access, actual, viewed)"],"at":"placeOfView(conversion, access)","flow":"origin.steps + access.steps"},{"query":"%converted","let":{"conversion":"implicitPointerConversion(finding)","viewed":"access.through.withoutArrays"},"each":{"access":"isCandidate && !isByteBuffer ? conversion.accesses : []"},"unless":["isMild","holdsView(conversion, access, actual, viewed)"],"at":"placeOfView(conversion, access)","atUse":true,"flow":"origin.steps + access.steps"},{"query":"%cast @finding","let":{"conversion":"finding.cast","viewed":"to.type.pointee"},"where":["isCandidate && origin.object.objectType.isScalar && viewed.isScalar && viewed.size > actual.size","finding.user.kind == 'call_expression' && !finding.user.isCast"],"unless":["isKnownTrue(finding.convertedTo.pointee.isVoid)"],"message":"A pointer to \`{actual}\` ({actual.bits} bits) is passed as one to \`{viewed}\` ({viewed.bits} bits), so the callee reaches past the object.","advice":"pass the address of a variable of type \`{viewed}\`, and convert its value"},{"query":"%cast @finding","profile":"strict","let":{"conversion":"finding.cast","viewed":"access.through.withoutArrays"},"each":{"access":"isCandidate ? conversion.accesses : []"},"unless":["holdsView(conversion, access, actual, viewed)"],"at":"placeOfView(conversion, access)","flow":"origin.steps + access.steps"}]},"queries":[{"line":24,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]},{"line":31,"texts":{"c":"(init_declarator value: (expression) @finding) (initializer_list (expression) @finding) (initializer_pair value: (expression) @finding) (assignment_expression operator: \\"=\\" right: (_) @finding) (argument_list (expression) @finding) (return_statement (expression) @finding)","cpp":"(init_declarator value: (expression) @finding) (initializer_list (expression) @finding) (initializer_pair value: (expression) @finding) (assignment_expression operator: \\"=\\" right: (_) @finding) (argument_list (expression) @finding) (return_statement (expression) @finding) (field_declaration default_value: (_) @finding) (optional_parameter_declaration default_value: (_) @finding)"},"source":"%converted","captures":["finding"]},{"line":38,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]},{"line":49,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]}]},{"id":"cast/address-too-wide","level":"error","summary":"Constant address that does not fit the pointer","tags":["cwe-704","cert-int36-c","misra-c-11.4"],"help":"## Why it matters\\n\\nThe cast keeps only the low bits of the address, so the program reads or writes another place. On a part with\\n16-bit pointers, \`0x27FF0\` becomes \`0x7FF0\`.\\n\\n## What to write instead\\n\\nUse the compiler's far pointer, as in \`(volatile uint32_t __far *)0x27FF0\`, or its routines for extended memory.\\n\\nNegative sentinels such as \`(void *)-1\` and all-ones constants are not reported. Addresses in the window that the\\nRL78's near pointers reach are reported only in the \`strict\` profile.\\n\\n## When to turn it off\\n\\nWhen you build with a memory model that makes every pointer far, or the constant is a poison value that is meant to\\nbe cut.\\n","examples":{"bad":[{"file":"cast/address-too-wide.yaml","line":47,"code":"char read_seal(void) { return *(volatile char *)0x27FF0; }","language":"c","targets":["stm8"],"profile":"recommended"}],"good":[{"file":"cast/address-too-wide.yaml","line":49,"code":"char read_seal(void) { return *(volatile char __far *)0x27FF0; }","language":"c","targets":["stm8"],"profile":"recommended"},{"file":"cast/address-too-wide.yaml","line":50,"code":"void *failed(void) { return (void *)-1L; }","language":"c","targets":["stm8"],"profile":"recommended"}]},"file":"cast/address-too-wide.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":true,"hasFix":false,"options":{},"data":{"query":"%cast @finding","level":"error","let":{"address":"from.value","isInNearWindow":"to.type.pointee.space != 'far' && address >= target.nearWindowFirst && address <= target.nearWindowLast"},"where":["finding.isCast && to.type.isPointer && from.type.isInteger","address >= 2 ** to.type.bits"],"unless":["isSentinel(address, from.type.bits)","address == 0xFFFFFFFF"],"replaces":[{"rules":["cast/hardware-address"],"at":"[finding.user] + finding.cast.accesses.map(each => each.dereference)"}],"checks":[{"unless":["isInNearWindow"],"message":"Address {hex(address)} does not fit \`{to.type}\` ({to.type.bits} bits), which points to {hex(address % 2 ** to.type.bits)} instead.","advice":"use a far pointer, or check the address against the part's memory map"},{"profile":"strict","message":"Address {hex(address)} is cut to {to.type.bits} bits, and only works because near pointers reach the window at {hex(target.nearWindowFirst)}.","advice":"use a far pointer, or write the address within the window"}]},"queries":[{"line":5,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]},{"line":5,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]}]},{"id":"cast/aggregate","level":"error","summary":"Cast between a struct, union or array and a scalar","tags":["cwe-704"],"help":"## Why it matters\\n\\nC casts only between scalar types, so the line does not compile. It tends to hide in a macro or behind a typedef that\\nis an integer in one configuration and a struct in another.\\n\\n## What to write instead\\n\\nRead or set a member. To reinterpret the bytes, use \`memcpy\` or a union. Casts to \`void\`, compound literals and GNU\\ncasts to a union are not reported.\\n\\n## When to turn it off\\n\\nWhen your compiler accepts such casts as an extension and the code needs no other.\\n","examples":{"bad":[{"file":"cast/aggregate.yaml","line":32,"code":"struct word { unsigned bits; }; unsigned raw(struct word w) { return (unsigned)w; }","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"cast/aggregate.yaml","line":34,"code":"struct word { unsigned bits; }; unsigned raw(struct word w) { return w.bits; }","language":"c","targets":[],"profile":"recommended"}]},"file":"cast/aggregate.yaml","builtIn":true,"languages":["c","opencl"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"query":"%cast @finding","languages":["c","opencl"],"level":"error","checks":[{"where":["from.type.isRecord && to.type.isScalar"],"message":"\`{from.type}\` cannot be cast to \`{to.type}\`.","advice":"read a member, or copy the bytes with \`memcpy\`"},{"where":["(to.type.isArray || (to.type.isRecord && !to.type.isUnion)) && from.type.isScalar"],"message":"\`{from.type}\` cannot be cast to \`{to.type}\`.","advice":"build it with a compound literal, or copy the bytes with \`memcpy\`"}]},"queries":[{"line":6,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]},{"line":6,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]}]},{"id":"cast/hardware-address","level":"warning","summary":"Access to a constant address that is not volatile","tags":["cwe-704","cwe-733","misra-c-11.4"],"help":"## Why it matters\\n\\nA constant address is nearly always a register, or memory that hardware or another program changes. Without\\n\`volatile\` the optimiser may read it once for a whole polling loop, or drop a write that looks redundant. The code\\nthen works in a debug build and hangs in a release build.\\n\\n## What to write instead\\n\\n\`*(volatile uint32_t *)0x40021000\`, or a register struct with \`volatile\` members. Use \`const\` for data in ROM, which\\nis not reported. Neither is taking an address.\\n\\n## When to turn it off\\n\\nWhen the address is ordinary memory that only this program uses, such as external RAM.\\n","examples":{"bad":[{"file":"cast/hardware-address.yaml","line":62,"code":"void wait(void) { while (!(*(unsigned *)0x40021000 & 1)) { } }","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"cast/hardware-address.yaml","line":64,"code":"void wait(void) { while (!(*(volatile unsigned *)0x40021000 & 1)) { } }","language":"c","targets":[],"profile":"recommended"},{"file":"cast/hardware-address.yaml","line":65,"code":"unsigned chip_id(void) { return *(const unsigned *)0x1FFF7A10; }","language":"c","targets":[],"profile":"recommended"}]},"file":"cast/hardware-address.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":true,"options":{},"data":{"level":"warning","let":{"place":"hex(address.value)"},"where":["address.value > 0 && access != null"],"unless":["access.type.isConst || access.type.hasVolatilePart || access.type.isVoid","address.value == 2 ** address.type.bits - 1"],"at":"access.dereference","message":"\`{access.type}\` at address {place} is {access.isWrite ? 'written' : 'read'} without \`volatile\`, so the compiler may drop, merge or reorder the access.","advice":"make the accessed type \`volatile\`","checks":[{"query":"%dereference @finding","let":{"address":"pointer.objectType.isPointer ? pointer : null","access":"finding.access","written":"pointer.inner.child('type') ?? pointer.inner.child('function').child('arguments').children.first"},"fix":{"replace":"written","with":"volatile {written}","safe":false,"when":"pointer.isCast && written.text.endsWith('*') && access.type.isScalar && !pointer.type.pointee.isPointer"}},{"query":"%cast @finding","let":{"address":"finding.isCast && to.type.isPointer && from.type.isInteger ? from.origin.node : null"},"each":{"access":"address.value > 0 ? finding.cast.accesses : []"},"where":["access.argument == null && access.variables.every(variable => variable.stores.length == 1)"],"flow":"finding.origin.steps + access.steps"},{"query":"%dereference @finding","let":{"local":"pointer.withoutCasts.symbol","address":"local.storage == 'automatic' && local.type.isPointer && local.stores.length == 1 ? local.initializer : null","access":"finding.access"},"where":["local.uses.every(use => use.user.operator != '&')"]}]},"queries":[{"line":18,"texts":{"c":"[(pointer_expression operator: \\"*\\" argument: (_) @pointer) (subscript_expression argument: (_) @pointer) (field_expression argument: (_) @pointer operator: \\"->\\")] @finding","cpp":"[(pointer_expression operator: \\"*\\" argument: (_) @pointer) (subscript_expression argument: (_) @pointer) (field_expression argument: (_) @pointer operator: \\"->\\")] @finding"},"source":"%dereference @finding","captures":["pointer","finding"]},{"line":28,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]},{"line":37,"texts":{"c":"[(pointer_expression operator: \\"*\\" argument: (_) @pointer) (subscript_expression argument: (_) @pointer) (field_expression argument: (_) @pointer operator: \\"->\\")] @finding","cpp":"[(pointer_expression operator: \\"*\\" argument: (_) @pointer) (subscript_expression argument: (_) @pointer) (field_expression argument: (_) @pointer operator: \\"->\\")] @finding"},"source":"%dereference @finding","captures":["pointer","finding"]}]},{"id":"cast/implicit-conversion","level":"error","summary":"Integer used as a pointer, or the reverse, with no cast","tags":["cwe-704","cert-int36-c","misra-c-11.4"],"help":"## Why it matters\\n\\nThe language does not allow it. GCC 14 and clang 15 refuse the code, and older compilers warn and then use the\\naddress as a number or the number as an address. Most often a \`&\`, \`*\` or \`[i]\` is missing.\\n\\n## What to write instead\\n\\nPass what the other side expects. Where an address really is a number, cast it: \`(uintptr_t)p\` or\\n\`(volatile uint32_t *)address\`. Null pointer constants and conversions to \`bool\` are not reported.\\n\\n## When to turn it off\\n\\nFor pre-standard code that is built with a compiler that accepts it, and that you do not mean to port.\\n","examples":{"bad":[{"file":"cast/implicit-conversion.yaml","line":39,"code":"void send(char byte); void greet(void) { send(\\"x\\"); }","language":"c","targets":[],"profile":"recommended"},{"file":"cast/implicit-conversion.yaml","line":40,"code":"int is_comma(const char *text) { return text == ','; }","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"cast/implicit-conversion.yaml","line":42,"code":"void send(char byte); void greet(void) { send('x'); }","language":"c","targets":[],"profile":"recommended"},{"file":"cast/implicit-conversion.yaml","line":43,"code":"char *nothing(void) { return 0; }","language":"c","targets":[],"profile":"recommended"}]},"file":"cast/implicit-conversion.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"level":"error","atUse":true,"checks":[{"query":"%converted","let":{"from":"finding.type","to":"finding.convertedTo"},"where":["(to.isPointer && from.isInteger && !finding.isNullPointer) || (to.isInteger && !to.isBool && from.isPointer)"],"message":"\`{from}\` is converted to \`{to}\` with no cast, in this {finding.context}.","advice":"look for a missing \`&\`, \`*\` or \`[i]\`; if the conversion is meant, cast through \`uintptr_t\`"},{"query":"(binary_expression left: (_) @left operator: [\\"==\\" \\"!=\\" \\"<\\" \\">\\" \\"<=\\" \\">=\\"] right: (_) @right) @finding\\n","where":["(left.type.isPointer && right.type.isInteger && !right.isNullPointer) || (right.type.isPointer && left.type.isInteger && !left.isNullPointer)"],"message":"\`{left.type}\` is compared with \`{right.type}\` with no cast.","advice":"look for a missing \`*\`; if the comparison is meant, cast the pointer to \`uintptr_t\`"}]},"queries":[{"line":7,"texts":{"c":"(init_declarator value: (expression) @finding) (initializer_list (expression) @finding) (initializer_pair value: (expression) @finding) (assignment_expression operator: \\"=\\" right: (_) @finding) (argument_list (expression) @finding) (return_statement (expression) @finding)","cpp":"(init_declarator value: (expression) @finding) (initializer_list (expression) @finding) (initializer_pair value: (expression) @finding) (assignment_expression operator: \\"=\\" right: (_) @finding) (argument_list (expression) @finding) (return_statement (expression) @finding) (field_declaration default_value: (_) @finding) (optional_parameter_declaration default_value: (_) @finding)"},"source":"%converted","captures":["finding"]},{"line":16,"texts":{"c":"(binary_expression left: (_) @left operator: [\\"==\\" \\"!=\\" \\"<\\" \\">\\" \\"<=\\" \\">=\\"] right: (_) @right) @finding","cpp":"(binary_expression left: (_) @left operator: [\\"==\\" \\"!=\\" \\"<\\" \\">\\" \\"<=\\" \\">=\\"] right: (_) @right) @finding"},"source":"(binary_expression left: (_) @left operator: [\\"==\\" \\"!=\\" \\"<\\" \\">\\" \\"<=\\" \\">=\\"] right: (_) @right) @finding\\n","captures":["left","right","finding"]}]},{"id":"cast/int-to-pointer","level":"warning","summary":"Integer of another width cast to a pointer","tags":["cwe-704","cert-int36-c","misra-c-11.4"],"help":"## Why it matters\\n\\nAn integer that is narrower than a pointer cannot have held a whole address, and one that is wider loses its high\\nbits. Either is the usual sign of code written for one pointer size.\\n\\n## What to write instead\\n\\nIf the integer is an address, declare it as \`uintptr_t\` all the way from where it was made. If it is a plain number\\nthat travels in a pointer, write \`(void *)(intptr_t)n\`. Constants, \`bool\` and enums are not reported.\\n\\n## When to turn it off\\n\\nWhen the code deliberately keeps low addresses in short integers, as some DMA descriptors do.\\n","examples":{"bad":[{"file":"cast/int-to-pointer.yaml","line":39,"code":"int peek(int where) { return *(volatile int *)where; }","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"cast/int-to-pointer.yaml","line":41,"code":"#include <stdint.h>\\nint peek(uintptr_t where) { return *(volatile int *)where; }\\n","language":"c","targets":[],"profile":"recommended"}]},"file":"cast/int-to-pointer.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":true,"options":{},"data":{"query":"%cast @finding","level":"warning","where":["finding.isCast && to.type.isPointer && from.type.isInteger"],"unless":["from.type.isBool || from.type.isEnum","isPointerSized(from.type, to.type)","from.isConstant"],"message":"\`{from.type}\` ({from.type.bits} bits) is cast to \`{to.type}\` ({to.type.bits} bits), so {from.type.bits < to.type.bits ? 'it cannot hold every address' : 'its high bits are dropped'}.","advice":"keep addresses in a \`uintptr_t\`, or cast through \`intptr_t\` if this is a plain number","fix":{"replace":"from","with":"{castStart(pointerSizedTwin(from.type), from)}{from}{castEnd(from)}","safe":true,"when":"finding.castStyle != 'bit_cast' && to.type.bits == target.pointerBits && !finding.annotations.includes('far')","include":"<stdint.h>"}},"queries":[{"line":5,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]}]},{"id":"cast/pointer-truncation","level":"error","summary":"Pointer cast to a narrower integer","tags":["cwe-704","cert-int36-c","misra-c-11.4"],"help":"## Why it matters\\n\\nThe integer holds only the low bits of the address. Two pointers can give the same number, and the number cannot be\\nturned back into the pointer. \`long\` is such an integer on 64-bit Windows, and \`int\` on every 64-bit target.\\n\\n## What to write instead\\n\\nKeep the address in a \`uintptr_t\` or \`intptr_t\`. Where the low bits are all that you want, as for a hash, say so in\\ntwo steps: \`(uint32_t)(uintptr_t)p\`. That is reported only in the \`strict\` profile, or when the result is at once\\nwidened again. In C, a result that is at once reduced by \`&\` or \`%\` with a constant is not reported.\\n\\n## When to turn it off\\n\\nWhen all the addresses concerned are known to be low, as with a 32-bit heap on a 64-bit target.\\n","examples":{"bad":[{"file":"cast/pointer-truncation.yaml","line":63,"code":"long handle(void *p) { return (long)p; }","language":"c","targets":["x86_64-windows"],"profile":"recommended"},{"file":"cast/pointer-truncation.yaml","line":64,"code":"int key(char *p) { return int(p); }","language":"c++","targets":[],"profile":"recommended"}],"good":[{"file":"cast/pointer-truncation.yaml","line":66,"code":"#include <stdint.h>\\nuintptr_t handle(void *p) { return (uintptr_t)p; }\\n","language":"c","targets":[],"profile":"recommended"},{"file":"cast/pointer-truncation.yaml","line":69,"code":"unsigned misalignment(void *p) { return (unsigned)p & 3; }","language":"c","targets":[],"profile":"recommended"}]},"file":"cast/pointer-truncation.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":true,"hasFix":true,"options":{},"data":{"query":"%cast @finding","level":"error","let":{"base":"pointer.withoutCasts.operator == '&' ? pointer.withoutCasts.operand.wholeObject.pointer.value : null","pointer":"from.type.isPointer ? from : from.operand","isReduced":"!isCxx && finding.user.kind == 'binary_expression' && finding.otherOperand.isConstant && (finding.user.operator == '&' || (finding.user.operator == '%' && finding.role == 'left'))","isTwoSteps":"from.isCast && from.operand.type.isPointer && from.type.isInteger && from.type.bits >= pointer.type.bits"},"where":["finding.isCast && to.type.isInteger && !to.type.isBool"],"unless":["isReduced","known(pointer.value) && pointer.value != null && (pointer.value < 2 ** to.type.bits || isSentinel(pointer.value, pointer.type.bits))","known(base) && base == 0"],"message":"Casting \`{pointer.type}\` ({pointer.type.bits} bits) to \`{to.type}\` ({to.type.bits} bits) drops part of the address.","advice":"keep the address in a \`uintptr_t\`","checks":[{"where":["from.type.isPointer && to.type.bits < from.type.bits"],"fix":{"replace":"to","with":"uintptr_t","safe":false,"when":"from.type.bits == target.pointerBits && !to.type.isEnum && !isPassedBySize(finding) && !(isCxx && (lastCarrier(finding).user.kind == 'initializer_list' || (lastCarrier(finding).user.kind == 'call_expression' && lastCarrier(finding).user.mayBeOverloaded)))","description":"Cast to \`uintptr_t\`, and widen by hand whatever holds the result","include":"<stdint.h>"}},{"where":["isTwoSteps && to.type.bits < pointer.type.bits","takenAs(finding).isInteger && takenAs(finding).bits >= pointer.type.bits"]},{"profile":"strict","where":["isTwoSteps && to.type.bits < pointer.type.bits"]}]},"queries":[{"line":5,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]},{"line":5,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]},{"line":5,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]}]},{"id":"cast/void-arithmetic","level":"warning","summary":"Arithmetic on a void pointer, or use of what it points to","tags":["cwe-704","cwe-468"],"help":"## Why it matters\\n\\n\`void\` has no size. GNU C counts it as one byte, but MSVC, IAR, Cosmic, C++ and OpenCL C refuse the arithmetic, and\\nno compiler lets you use the value of \`*p\` or \`p[i]\`.\\n\\n## What to write instead\\n\\nCast to \`char *\` for a byte offset, or to the element's type for an index. Plain arithmetic in GNU C is reported only\\nin the \`strict\` profile.\\n\\n## When to turn it off\\n\\nWhen the code is only ever built by GCC, which also accepts it in C++ with a warning.\\n","examples":{"bad":[{"file":"cast/void-arithmetic.yaml","line":85,"code":"void *payload(void *message) { return message + 8; }","language":"c","targets":["x86_64-windows"],"profile":"recommended"},{"file":"cast/void-arithmetic.yaml","line":86,"code":"int first(void *values) { return values[0]; }","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"cast/void-arithmetic.yaml","line":88,"code":"void *payload(void *message) { return (char *)message + 8; }","language":"c","targets":["x86_64-windows"],"profile":"recommended"}]},"file":"cast/void-arithmetic.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":true,"hasFix":true,"options":{},"data":{"level":"warning","advice":"cast to \`char *\`, or to the real element type, first","checks":[{"query":"%dereference @finding","where":["finding.objectType.isVoid && finding.access != null"],"unless":["finding.isDiscarded || takenAs(finding).isVoid"],"message":"\`{finding}\` has type \`void\`, so it has no value to use."},{"query":"[(binary_expression left: (_) @left operator: [\\"+\\" \\"-\\"] right: (_) @right)\\n (assignment_expression left: (_) @left operator: [\\"+=\\" \\"-=\\"] right: (_) @right)\\n (update_expression argument: (_) @left)\\n (pointer_expression operator: \\"&\\" argument: (subscript_expression argument: (_) @left))] @finding\\n","let":{"pointee":"left.type.pointee","qualifiers":"(pointee.space == null ? '' : '__' + pointee.space + ' ') + (pointee.isConst ? 'const ' : '') + (pointee.isVolatile ? 'volatile ' : '')","bytes":"qualifiers + 'char *'","isPlain":"pointee.isVoid && pointee.space != 'far' && left.type.typedefs.length == 0","isBinary":"isPlain && finding.kind == 'binary_expression' && left.inner.kind != 'binary_expression'","isDifference":"isBinary && right.type.pointee.isVoid","whole":"lastCarrier(finding)","isTakenBack":"whole.type.isPointer && (['c', 'reinterpret_cast'].includes(whole.outerCasts.first.castStyle) || receiverOf(whole).pointee.isVoid)","isStep":"isPlain && left.kind == 'identifier' && finding.isDiscarded"},"where":["left.type.pointee.isVoid || (finding.kind == 'binary_expression' && right.type.pointee.isVoid)","language != 'c' || !target.hasGnuExtensions"],"message":"Arithmetic on \`void *\` is a GNU C extension, which is not available here.","fix":[{"replace":"left","with":"{castStart(bytes, left)}{left}{castEnd(left)}","safe":true,"when":"isDifference || (isBinary && isTakenBack)"},{"replace":"right","with":"{castStart(bytes, right)}{right}{castEnd(right)}","safe":"right.type.pointee.isConst == pointee.isConst","when":"isDifference"},{"replace":"finding","with":"{left.isOnlyCxx ? 'static_cast<' : '('}{qualifiers}void *{left.isOnlyCxx ? '>' : ')'}({castStart(bytes, left)}{left}{castEnd(left)} {finding.operator} {right})","safe":true,"when":"isBinary && !isDifference && !isKnownTrue(isTakenBack)"},{"replace":"finding","with":"{left} = {castStart(bytes, left)}{left}{castEnd(left)} {finding.operator == '+=' ? '+' : '-'} {isLoose(right) ? '(' : ''}{right}{isLoose(right) ? ')' : ''}","safe":true,"when":"isStep && finding.kind == 'assignment_expression'"},{"replace":"finding","with":"{left} = {castStart(bytes, left)}{left}{castEnd(left)} {finding.operator == '++' ? '+' : '-'} 1","safe":true,"when":"isStep && finding.kind == 'update_expression'"}]},{"query":"[(binary_expression left: (_) @left operator: [\\"+\\" \\"-\\"] right: (_) @right)\\n (assignment_expression left: (_) @left operator: [\\"+=\\" \\"-=\\"] right: (_) @right)\\n (update_expression argument: (_) @left)\\n (pointer_expression operator: \\"&\\" argument: (subscript_expression argument: (_) @left))] @finding\\n","profile":"strict","let":{"pointee":"left.type.pointee","qualifiers":"(pointee.space == null ? '' : '__' + pointee.space + ' ') + (pointee.isConst ? 'const ' : '') + (pointee.isVolatile ? 'volatile ' : '')","bytes":"qualifiers + 'char *'","isPlain":"pointee.isVoid && pointee.space != 'far' && left.type.typedefs.length == 0","isBinary":"isPlain && finding.kind == 'binary_expression' && left.inner.kind != 'binary_expression'","isDifference":"isBinary && right.type.pointee.isVoid","whole":"lastCarrier(finding)","isTakenBack":"whole.type.isPointer && (['c', 'reinterpret_cast'].includes(whole.outerCasts.first.castStyle) || receiverOf(whole).pointee.isVoid)","isStep":"isPlain && left.kind == 'identifier' && finding.isDiscarded"},"where":["left.type.pointee.isVoid || (finding.kind == 'binary_expression' && right.type.pointee.isVoid)"],"message":"Arithmetic on \`void *\` is a GNU C extension.","fix":[{"replace":"left","with":"{castStart(bytes, left)}{left}{castEnd(left)}","safe":true,"when":"isDifference || (isBinary && isTakenBack)"},{"replace":"right","with":"{castStart(bytes, right)}{right}{castEnd(right)}","safe":"right.type.pointee.isConst == pointee.isConst","when":"isDifference"},{"replace":"finding","with":"{left.isOnlyCxx ? 'static_cast<' : '('}{qualifiers}void *{left.isOnlyCxx ? '>' : ')'}({castStart(bytes, left)}{left}{castEnd(left)} {finding.operator} {right})","safe":true,"when":"isBinary && !isDifference && !isKnownTrue(isTakenBack)"},{"replace":"finding","with":"{left} = {castStart(bytes, left)}{left}{castEnd(left)} {finding.operator == '+=' ? '+' : '-'} {isLoose(right) ? '(' : ''}{right}{isLoose(right) ? ')' : ''}","safe":true,"when":"isStep && finding.kind == 'assignment_expression'"},{"replace":"finding","with":"{left} = {castStart(bytes, left)}{left}{castEnd(left)} {finding.operator == '++' ? '+' : '-'} 1","safe":true,"when":"isStep && finding.kind == 'update_expression'"}]}]},"queries":[{"line":7,"texts":{"c":"[(pointer_expression operator: \\"*\\" argument: (_) @pointer) (subscript_expression argument: (_) @pointer) (field_expression argument: (_) @pointer operator: \\"->\\")] @finding","cpp":"[(pointer_expression operator: \\"*\\" argument: (_) @pointer) (subscript_expression argument: (_) @pointer) (field_expression argument: (_) @pointer operator: \\"->\\")] @finding"},"source":"%dereference @finding","captures":["pointer","finding"]},{"line":14,"texts":{"c":"[(binary_expression left: (_) @left operator: [\\"+\\" \\"-\\"] right: (_) @right) (assignment_expression left: (_) @left operator: [\\"+=\\" \\"-=\\"] right: (_) @right) (update_expression argument: (_) @left) (pointer_expression operator: \\"&\\" argument: (subscript_expression argument: (_) @left))] @finding","cpp":"[(binary_expression left: (_) @left operator: [\\"+\\" \\"-\\"] right: (_) @right) (assignment_expression left: (_) @left operator: [\\"+=\\" \\"-=\\"] right: (_) @right) (update_expression argument: (_) @left) (pointer_expression operator: \\"&\\" argument: (subscript_expression argument: (_) @left))] @finding"},"source":"[(binary_expression left: (_) @left operator: [\\"+\\" \\"-\\"] right: (_) @right)\\n (assignment_expression left: (_) @left operator: [\\"+=\\" \\"-=\\"] right: (_) @right)\\n (update_expression argument: (_) @left)\\n (pointer_expression operator: \\"&\\" argument: (subscript_expression argument: (_) @left))] @finding\\n","captures":["left","right","finding"]},{"line":62,"texts":{"c":"[(binary_expression left: (_) @left operator: [\\"+\\" \\"-\\"] right: (_) @right) (assignment_expression left: (_) @left operator: [\\"+=\\" \\"-=\\"] right: (_) @right) (update_expression argument: (_) @left) (pointer_expression operator: \\"&\\" argument: (subscript_expression argument: (_) @left))] @finding","cpp":"[(binary_expression left: (_) @left operator: [\\"+\\" \\"-\\"] right: (_) @right) (assignment_expression left: (_) @left operator: [\\"+=\\" \\"-=\\"] right: (_) @right) (update_expression argument: (_) @left) (pointer_expression operator: \\"&\\" argument: (subscript_expression argument: (_) @left))] @finding"},"source":"[(binary_expression left: (_) @left operator: [\\"+\\" \\"-\\"] right: (_) @right)\\n (assignment_expression left: (_) @left operator: [\\"+=\\" \\"-=\\"] right: (_) @right)\\n (update_expression argument: (_) @left)\\n (pointer_expression operator: \\"&\\" argument: (subscript_expression argument: (_) @left))] @finding\\n","captures":["left","right","finding"]}]},{"id":"cuda/device-symbol","level":"warning","summary":"Device variable used directly in host code","tags":["cwe-704","cwe-758"],"help":"## Why it matters\\n\\nIn host code the name of a \`__device__\` or \`__constant__\` variable stands for a placeholder in host memory. Writing it\\nchanges nothing on the device, reading it gives zero, and its address crashes the kernel that is given it.\\n\\n## What to write instead\\n\\nCopy with \`cudaMemcpyToSymbol\` and \`cudaMemcpyFromSymbol\`, get the address with \`cudaGetSymbolAddress\`, or declare it\\n\`__managed__\`.\\n\\n## When to turn it off\\n\\nWhen the same source is also built for the CPU alone, with these keywords defined away.\\n","examples":{"bad":[{"file":"cuda/device-symbol.yaml","line":49,"code":"__device__ float gain; void tune() { gain = 2.0f; }","language":"cuda","targets":[],"profile":"recommended"}],"good":[{"file":"cuda/device-symbol.yaml","line":51,"code":"__device__ float gain; void tune(float wanted) { cudaMemcpyToSymbol(gain, &wanted, sizeof wanted); }","language":"cuda","targets":[],"profile":"recommended"}]},"file":"cuda/device-symbol.yaml","builtIn":true,"languages":["cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"query":"[(identifier) (qualified_identifier)] @finding","languages":["cuda"],"level":"warning","let":{"variable":"finding.symbol","call":"finding.enclosing('call_expression')","outerCall":"call.enclosing('call_expression')"},"where":["target.kind == 'host' && !['declarator', 'name', 'function'].includes(finding.role)","variable.kind == 'variable' && variable.storage == 'static'","variable.isDeclaredWith('device') || variable.isDeclaredWith('constant')"],"unless":["variable.isDeclaredWith('managed') || variable.isDeclaredWith('constexpr') || finding.value != null","[call, outerCall].some(each => each != null && each.callee != null && each.callee.matches('Symbol') && (!each.callee.matches('^cuda(Memcpy|Get)') || each.callee.matches('ToSymbol') == each.arguments.first.contains(finding)))","finding.user.kind == 'using_declaration' || finding.user.kind == 'cast_expression' && finding.user.type.isVoid","finding.enclosing('function_definition').child('declarator').symbol.isDeclaredWith('device')","finding.enclosing('template_argument_list') != null","finding.context == 'argument' && isKnownTrue(finding.convertedTo.isReference)"],"atUse":true,"message":"\`{variable}\` lives on the device, and host code sees only a placeholder for it.","advice":"use \`cudaMemcpyToSymbol\`, \`cudaMemcpyFromSymbol\` or \`cudaGetSymbolAddress\`","related":[{"at":"variable.declaration","message":"\`{variable}\` is declared here"}]},"queries":[{"line":6,"texts":{"c":"[(identifier) (qualified_identifier)] @finding","cpp":"[(identifier) (qualified_identifier)] @finding"},"source":"[(identifier) (qualified_identifier)] @finding","captures":["finding"]}]},{"id":"init/non-constant","level":"error","summary":"Static initializer that is not a constant expression","tags":["cwe-665"],"help":"## Why it matters\\n\\nIn C and OpenCL C, and for CUDA's device variables, the compiler and linker must know the first value of a static\\nobject. Compilers differ in what they work out: GCC folds \`sqrt(2.0)\` and \`const\` objects, MSVC and IAR do not, and an\\naddress cast to \`uint32_t\` links only where pointers have 32 bits. So the line builds on one target and not the next.\\n\\n## What to write instead\\n\\nUse literals, macros, enumerators, \`sizeof\` and addresses of static objects, or \`constexpr\` in C23. Otherwise assign\\nthe value in a start-up function.\\n\\n## When to turn it off\\n\\nWhen the \`.c\` files are in fact compiled as C++.\\n","examples":{"bad":[{"file":"init/non-constant.yaml","line":67,"code":"int default_cost(void); int cost = default_cost();","language":"c","targets":[],"profile":"recommended"},{"file":"init/non-constant.yaml","line":68,"code":"static const int base = 9; int doubled = base * 2;","language":"c","targets":["x86_64-windows"],"profile":"recommended"},{"file":"init/non-constant.yaml","line":69,"code":"__device__ int probe(); __device__ int rows = probe();","language":"cuda","targets":[],"profile":"recommended"}],"good":[{"file":"init/non-constant.yaml","line":71,"code":"enum { BASE = 9 }; int doubled = BASE * 2; int *place = &doubled;","language":"c","targets":[],"profile":"recommended"},{"file":"init/non-constant.yaml","line":72,"code":"float first(constant float *a, int n) { constant float *p = a + n; return *p; }","language":"opencl","targets":[],"profile":"recommended"}]},"file":"init/non-constant.yaml","builtIn":true,"languages":["c","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"query":"(init_declarator value: (_) @finding) @declarator","level":"error","let":{"object":"declarator.symbol"},"atUse":true,"replaces":[{"rules":["cast/*","roundtrip/*"],"inside":"finding"}],"checks":[{"languages":["c","opencl"],"let":{"needsGnu":"['const-read', 'compound-literal'].includes(part.kind)","isImported":"part.kind == 'static-address' && part.symbol.kind == 'variable' && part.symbol.isDeclaredWith('dllimport')","reason":"part.kind == 'call' ? 'is a call' : part.kind == 'read' ? 'reads a variable' : part.kind == 'const-read' ? 'reads a \`const\` object, which only GNU C folds' : part.kind == 'compound-literal' ? 'is a compound literal, which only GNU C folds' : part.kind == 'automatic-address' ? 'has no fixed address' : part.kind == 'narrowed-address' ? 'cuts an address short, which a linker cannot do' : isImported ? 'is imported from a DLL, so its address is only known at run time' : 'changes an object'"},"each":{"part":"['static', 'thread'].includes(object.storage) ? finding.dependencies : []"},"where":["['call', 'read', 'automatic-address', 'narrowed-address', 'side-effect'].includes(part.kind) || (needsGnu && !target.hasGnuExtensions) || (isImported && target.hasImportTables)"],"at":"part.element","message":"The initializer of \`{object}\` is not constant: \`{part}\` {reason}.","advice":"use a literal, macro or enumerator, or assign the value when the program starts"},{"languages":["cuda"],"where":["object.isDeclaredWith('shared')"],"message":"\`{object}\` is \`__shared__\`, and so cannot have an initializer.","advice":"let one thread assign it, then call \`__syncthreads()\`"},{"languages":["cuda"],"each":{"part":"object.isDeclaredWith('device') || object.isDeclaredWith('constant') || object.isDeclaredWith('managed') ? finding.dependencies : []"},"where":["['call', 'read', 'side-effect'].includes(part.kind)"],"at":"part.element","message":"The initializer of device variable \`{object}\` is not constant: \`{part}\` is only known at run time.","advice":"use a \`constexpr\` value, or copy it from the host with \`cudaMemcpyToSymbol\`"}]},"queries":[{"line":5,"texts":{"c":"(init_declarator value: (_) @finding) @declarator","cpp":"(init_declarator value: (_) @finding) @declarator"},"source":"(init_declarator value: (_) @finding) @declarator","captures":["finding","declarator"]},{"line":5,"texts":{"c":"(init_declarator value: (_) @finding) @declarator","cpp":"(init_declarator value: (_) @finding) @declarator"},"source":"(init_declarator value: (_) @finding) @declarator","captures":["finding","declarator"]},{"line":5,"texts":{"c":"(init_declarator value: (_) @finding) @declarator","cpp":"(init_declarator value: (_) @finding) @declarator"},"source":"(init_declarator value: (_) @finding) @declarator","captures":["finding","declarator"]}]},{"id":"init/order-dependency","level":"warning","summary":"Initializer that reads an object which may not be initialized yet","tags":["cwe-665","autosar-a3-3-2"],"help":"## Why it matters\\n\\nC++ initializes the objects of different translation units in no set order. The initializer may read zeroes, or call\\na member of an object that is not constructed, and whether it does changes with the order of the linker's inputs.\\n\\n## What to write instead\\n\\nReturn the other object from a function that holds it in a local static, or declare it \`constexpr\` or \`constinit\`.\\nTaking its address, binding a reference to it and using the standard streams are not reported.\\n\\n## When to turn it off\\n\\nWhen you fix the order yourself, with \`init_priority\` or \`#pragma init_seg\`, or all such objects have constant\\ninitializers.\\n","examples":{"bad":[{"file":"init/order-dependency.yaml","line":43,"code":"extern int width; int centre = width / 2;","language":"c++","targets":[],"profile":"recommended"}],"good":[{"file":"init/order-dependency.yaml","line":45,"code":"int &width(); int centre = width() / 2;","language":"c++","targets":[],"profile":"recommended"},{"file":"init/order-dependency.yaml","line":46,"code":"extern int width; int *place = &width;","language":"c++","targets":[],"profile":"recommended"}]},"file":"init/order-dependency.yaml","builtIn":true,"languages":["c++","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"query":"(init_declarator value: (_) @finding) @declarator","languages":["c++","cuda"],"level":"warning","let":{"object":"declarator.symbol","other":"part.symbol"},"each":{"part":"object.storage == 'static' && !object.isLocal ? finding.dependencies : []"},"where":["part.kind == 'read' && other.isDeclaredWith('extern')"],"unless":["other.definition.precedes(finding)","other.isDeclaredWith('constinit') || other.initializer.isConstant","other.definition != null && other.initializer == null && other.type.withoutArrays.isScalar","other.namespace == 'std'"],"at":"part.element","atUse":true,"message":"\`{object}\` is initialized from \`{other}\`, which may not be initialized yet.","advice":"get \`{other}\` from a function that holds it in a local static, or make it \`constexpr\` or \`constinit\`","related":[{"at":"other.declaration","message":"\`{other}\` is declared here"}]},"queries":[{"line":6,"texts":{"c":"(init_declarator value: (_) @finding) @declarator","cpp":"(init_declarator value: (_) @finding) @declarator"},"source":"(init_declarator value: (_) @finding) @declarator","captures":["finding","declarator"]}]},{"id":"init/variable-size","level":"error","summary":"Static array or struct member whose size is not constant","tags":["cwe-665"],"help":"## Why it matters\\n\\nOnly automatic arrays can have a size that is computed at run time. In C even a \`const int\` is such a size, so a\\nheader that compiles as C++ can fail as C.\\n\\n## What to write instead\\n\\nUse a macro or an enumerator for the size. If it really varies, use a pointer, or a flexible array member, and\\nallocate it.\\n\\n## When to turn it off\\n\\nWhen the \`.c\` files are in fact compiled as C++, or only by clang, which folds a \`const\` size as an extension.\\n","examples":{"bad":[{"file":"init/variable-size.yaml","line":38,"code":"const int depth = 16; double history[depth];","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"init/variable-size.yaml","line":40,"code":"enum { DEPTH = 16 }; double history[DEPTH];","language":"c","targets":[],"profile":"recommended"},{"file":"init/variable-size.yaml","line":41,"code":"const int depth = 16; double history[depth];","language":"c++","targets":[],"profile":"recommended"}]},"file":"init/variable-size.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"query":"(array_declarator size: (_) @finding) @declarator","level":"error","let":{"object":"declarator.symbol","needsFixedSize":"['static', 'thread'].includes(object.storage) || ((object.storage == 'member' || object.kind == 'typedef') && !object.isLocal) || (language == 'opencl' && object.storage == 'automatic' && object.type.withoutArrays.space == 'local')","part":"finding.dependencies.find(each => ['call', 'read', 'side-effect'].includes(each.kind) || (each.kind == 'const-read' && language == 'c'))"},"where":["needsFixedSize && part != null && object.type.isArray"],"atUse":true,"message":"The size of \`{object}\` must be a constant, and \`{part}\` is not one{part.kind == 'const-read' ? ': in C, a \`const\` object is no constant expression' : ''}.","advice":"use a macro or an enumerator, or allocate the array at run time"},"queries":[{"line":5,"texts":{"c":"(array_declarator size: (_) @finding) @declarator","cpp":"(array_declarator size: (_) @finding) @declarator"},"source":"(array_declarator size: (_) @finding) @declarator","captures":["finding","declarator"]}]},{"id":"layout/bitfield-io","level":"warning","summary":"Struct with bit-fields that is read or written as bytes","tags":["cwe-188","cert-exp11-c"],"help":"## Why it matters\\n\\nC leaves it to the compiler which end of a unit a bit-field starts from, whether it may straddle two units, and how\\nlarge a unit is. GCC fills from the low bit on little-endian targets and from the high bit on big-endian ones, and\\nMSVC starts a new unit whenever the size of the type changes. A file or packet that is read straight into such a\\nstruct means something else on the next target.\\n\\n## What to write instead\\n\\nTransfer an array of \`uint8_t\`, and get each field with a shift and a mask: \`rate = (bytes[2] >> 4) & 0xF\`. A struct\\nwith an \`#if\` on the byte order around or inside it is not reported, nor is one from a system header.\\n\\n## When to turn it off\\n\\nWhen the bytes are only ever read back by the same build, as with a cache or a temporary file.\\n","examples":{"bad":[{"file":"layout/bitfield-io.yaml","line":53,"code":"#include <stdio.h>\\nstruct head { unsigned sync : 12, rate : 4; };\\nvoid load(FILE *f, struct head *h) { fread(h, sizeof *h, 1, f); }\\n","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"layout/bitfield-io.yaml","line":58,"code":"#include <stdio.h>\\nunsigned rate(FILE *f) {\\n    unsigned char bytes[2] = {0};\\n    fread(bytes, sizeof bytes, 1, f);\\n    return bytes[1] >> 4;\\n}\\n","language":"c","targets":[],"profile":"recommended"}]},"file":"layout/bitfield-io.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"query":"(call_expression) @finding","level":"warning","let":{"record":"recordBehind(transfer.buffer)","bitFields":"transferredLayout(transfer, record).members.filter(each => each.isBitField && !each.name.endsWith('(unnamed)'))"},"each":{"transfer":"finding.transfers"},"where":["transfer.kind == 'io' && record.isRecord","record.parts.some(part => part.fields.some(each => each.isBitField && each.name != null))"],"unless":["isNoFormat(finding, record)"],"advice":"transfer whole bytes, and take the fields apart with shifts and masks","replaces":[{"rules":["layout/target-dependent"]}],"checks":[{"where":["known(record.layout) && bitFields.length > 0"],"message":"\`{finding.callee}\` transfers the bytes of \`{record.layout}\`, whose bit-fields each compiler and byte order place in their own way: {firstRows(bitFields)}{moreRows(bitFields)}.","layouts":"[record.layout]"},{"where":["!known(record.layout)","transfer.counts.some(count => count.measuredFactors.some(each => each.measuredType.withoutArrays.isSameAs(record)))"],"message":"\`{finding.callee}\` transfers the bytes of \`{record}\`, whose bit-fields each compiler and byte order place in their own way.","related":[{"at":"record.definition.child('name') ?? record.definition","message":"\`{record}\` is declared here"}]}]},"queries":[{"line":5,"texts":{"c":"(call_expression) @finding","cpp":"(call_expression) @finding"},"source":"(call_expression) @finding","captures":["finding"]},{"line":5,"texts":{"c":"(call_expression) @finding","cpp":"(call_expression) @finding"},"source":"(call_expression) @finding","captures":["finding"]}]},{"id":"layout/padded-overlay","level":"warning","summary":"Byte array laid over a struct that has padding between its members","tags":["cwe-188","cert-exp11-c"],"help":"## Why it matters\\n\\nSuch a union is written to see a message both as fields and as bytes. The compiler aligns each member, so the fields\\nlie further on than their sizes add up to, and the bytes between them have no defined value. Code that works on an\\n8-bit target, where nothing is aligned, reads the wrong bytes on a 32-bit one.\\n\\n## What to write instead\\n\\nPut the widest members first, or name the gaps as members. If the format is fixed, declare the struct \`packed\`, or\\ncopy each field to its offset with \`memcpy\`. Padding at the end alone is not reported, nor is an array with a name\\nsuch as \`pad\` or \`reserved\`.\\n\\n## When to turn it off\\n\\nWhen the array only reserves room, or copies the struct as a whole within one program.\\n","examples":{"bad":[{"file":"layout/padded-overlay.yaml","line":44,"code":"#include <stdint.h>\\nunion reply { struct { uint8_t code; uint32_t value; } fields; uint8_t raw[5]; };\\n","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"layout/padded-overlay.yaml","line":48,"code":"#include <stdint.h>\\nunion reply { struct { uint32_t value; uint8_t code; } fields; uint8_t raw[5]; };\\n","language":"c","targets":[],"profile":"recommended"}]},"file":"layout/padded-overlay.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"query":"(union_specifier \\"union\\" @keyword body: (_)) @finding","level":"warning","let":{"views":"finding.definedType.fields.filter(each => each.type.isArray && each.type.withoutArrays.isCharacter && !each.name.matches('(^|_)([Pp]ad(ding)?|[Rr]eserved?|[Rr]svd|[Dd]ummy|[Uu]nused|[Ff]ill(er)?|[Ss]pare|[Aa]lign|size)(_|[A-Z0-9]|$)'))","holes":"member.type.layout.holes.filter(each => each.size > 0)","view":"views.find(each => (each.type.length ?? 0) == 0 || each.type.size > holes.first.offset)"},"each":{"member":"views.length > 0 ? finding.definedType.fields : []"},"where":["member.type.withoutArrays.isRecord && !member.type.withoutArrays.isUnion","holes.length > 0 && view != null"],"unless":["member.type.withoutArrays.isPacked || hasAddresses(member.type)"],"at":"keyword","message":"The bytes of \`{view}\` include padding that lies between the members of {member.name == null ? 'the unnamed struct' : '\`' + member.name + '\`'}: {firstRows(holes)}{moreRows(holes)}.","advice":"order the members so that they leave no gaps, or copy each to its place in the array","layouts":"[member.type.layout]"},"queries":[{"line":5,"texts":{"c":"(union_specifier \\"union\\" @keyword body: (_)) @finding","cpp":"(union_specifier \\"union\\" @keyword body: (_)) @finding"},"source":"(union_specifier \\"union\\" @keyword body: (_)) @finding","captures":["keyword","finding"]}]},{"id":"layout/target-dependent","level":"warning","summary":"Struct that is read or written as bytes, and whose layout differs between the targets","tags":["cwe-188","cert-exp11-c"],"help":"## Why it matters\\n\\n\`long\`, \`size_t\` and \`time_t\` change their size from target to target, and so does the padding before a \`double\` or\\na 64-bit integer. A file or message that one target writes as a struct is then read by another at the wrong offsets.\\nThe rule compares the selected targets, so it needs at least two.\\n\\n## What to write instead\\n\\nGive each member a fixed width, place it at a multiple of its size, and fill the gaps and the tail with named members.\\nOr write each member by itself, which also settles the byte order. \`castlint layout FILE TYPE\` shows the result.\\n\\nStructs that hold pointers never leave the process and are not reported. Nor are those from system headers, and those\\nwith an \`#if\` on the byte order.\\n\\n## When to turn it off\\n\\nWhen the bytes never pass between machines, as with a cache, a temporary file or a pipe to a child process.\\n","examples":{"bad":[{"file":"layout/target-dependent.yaml","line":43,"code":"#include <stdio.h>\\nstruct score { long points; char player[8]; };\\nvoid save(FILE *f, const struct score *s) { fwrite(s, sizeof *s, 1, f); }\\n","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"layout/target-dependent.yaml","line":48,"code":"#include <stdint.h>\\n#include <stdio.h>\\nstruct score { int64_t points; char player[8]; };\\nvoid save(FILE *f, const struct score *s) { fwrite(s, sizeof *s, 1, f); }\\n","language":"c","targets":[],"profile":"recommended"}]},"file":"layout/target-dependent.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"query":"(call_expression) @finding","level":"warning","let":{"record":"recordBehind(transfer.buffer)","sent":"transferredLayout(transfer, record)"},"each":{"transfer":"finding.transfers"},"where":["transfer.kind == 'io' && record.isRecord"],"unless":["hasAddresses(record) || isNoFormat(finding, record)","sent.size < record.size && sent.members.length < 2"],"differs":"sent.shape","message":"\`{finding.callee}\` transfers \`{sent}\`, whose layout differs between the targets: here {sent.size} bytes, with {firstRows(sent.members)}{moreRows(sent.members)}.","advice":"use fixed-width members and spell out the padding, or transfer the members one by one","layouts":"[record.layout]"},"queries":[{"line":5,"texts":{"c":"(call_expression) @finding","cpp":"(call_expression) @finding"},"source":"(call_expression) @finding","captures":["finding"]}]},{"id":"opencl/address-space","level":"error","summary":"Pointer converted between disjoint address spaces","tags":["cwe-704"],"help":"## Why it matters\\n\\nThe address spaces are separate memories on a GPU. A conforming compiler refuses the conversion when the kernel is\\nbuilt, at run time, and a lenient one reads from the wrong memory. In OpenCL C 1.2 a pointer with no qualifier points\\nto \`__private\` memory.\\n\\n## What to write instead\\n\\nGive the pointer or parameter the same address space, or copy the data. From OpenCL C 2.0 an unqualified pointer is\\ngeneric and takes all but \`__constant\`; pass \`--std cl2.0\` if your host does not say so with \`-cl-std\`.\\n\\n## When to turn it off\\n\\nFor a driver that accepts such conversions, when the code needs no other.\\n","examples":{"bad":[{"file":"opencl/address-space.yaml","line":62,"code":"kernel void f(global float *out) { float *cursor = out; *cursor = 0; }","language":"opencl","targets":[],"profile":"recommended"}],"good":[{"file":"opencl/address-space.yaml","line":64,"code":"kernel void f(global float *out) { global float *cursor = out; *cursor = 0; }","language":"opencl","targets":[],"profile":"recommended"},{"file":"opencl/address-space.yaml","line":65,"code":"kernel void f(global float *out) { float *cursor = out; *cursor = 0; }","language":"opencl","targets":[],"std":"cl2.0","profile":"recommended"}]},"file":"opencl/address-space.yaml","builtIn":true,"languages":["opencl"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"languages":["opencl"],"level":"error","let":{"object":"value.origin.object","isOfVariable":"value.type.pointee.space == null && value.origin.conversions.length == 0 && value.origin.steps.length == 0 && object.wholeObject.symbol.kind == 'variable' && object.wholeObject.pointer == null","source":"!isOfVariable || standard < 200 ? spaceOf(value.type) : object.wholeObject.symbol.storage == 'static' ? 'global' : 'private'","destination":"spaceOf(wanted)","isDisjoint":"source != destination && (![source, destination].includes('generic') || [source, destination].includes('constant'))"},"where":["wanted.isPointer && value.type.isPointer"],"unless":["value.isNullPointer || value.type.pointee.isFunction"],"message":"A pointer to \`__{source}\` memory cannot become a pointer to \`__{destination}\` memory.","advice":"give both the same address space, or copy the data across","checks":[{"query":"%cast @finding","let":{"value":"from","wanted":"to.type"},"where":["isDisjoint"]},{"query":"%converted","let":{"value":"finding","wanted":"finding.convertedTo","inner":"[spaceOf(value.type.pointee), spaceOf(wanted.pointee)]","differsInside":"wanted.pointee.isPointer && value.type.pointee.isPointer && inner.first != inner.last && !inner.includes('generic')"},"where":["isDisjoint || isKnownTrue(differsInside)"],"unless":["finding.user.child('function').symbol.isDeclaredWith('overloadable')"],"atUse":true,"message":"A pointer to {isDisjoint ? '' : 'a pointer to '}\`__{isDisjoint ? source : inner.first}\` memory cannot become a pointer to {isDisjoint ? '' : 'a pointer to '}\`__{isDisjoint ? destination : inner.last}\` memory."}]},"queries":[{"line":25,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]},{"line":29,"texts":{"c":"(init_declarator value: (expression) @finding) (initializer_list (expression) @finding) (initializer_pair value: (expression) @finding) (assignment_expression operator: \\"=\\" right: (_) @finding) (argument_list (expression) @finding) (return_statement (expression) @finding)","cpp":"(init_declarator value: (expression) @finding) (initializer_list (expression) @finding) (initializer_pair value: (expression) @finding) (assignment_expression operator: \\"=\\" right: (_) @finding) (argument_list (expression) @finding) (return_statement (expression) @finding) (field_declaration default_value: (_) @finding) (optional_parameter_declaration default_value: (_) @finding)"},"source":"%converted","captures":["finding"]}]},{"id":"opencl/host-pointer","level":"error","summary":"OpenCL buffer filled with host addresses","tags":["cwe-188","cwe-704"],"help":"## Why it matters\\n\\nA buffer gets a copy of the bytes that it is given. The bytes of a \`std::vector\` are three pointers, not its elements,\\nand a pointer into the host's memory leads nowhere on the device.\\n\\n## What to write instead\\n\\nPass \`vector.data()\`. Keep nested data in one flat array, with indices in place of pointers, or allocate it with\\n\`clSVMAlloc\`.\\n\\n## When to turn it off\\n\\nWhen the kernel never reads the pointers, and only carries them back to the host.\\n","examples":{"bad":[{"file":"opencl/host-pointer.yaml","line":38,"code":"#include <CL/cl.h>\\nstruct node { float value; struct node *next; } nodes[8];\\ncl_mem upload(cl_context context) { return clCreateBuffer(context, CL_MEM_COPY_HOST_PTR, sizeof nodes, nodes, 0); }\\n","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"opencl/host-pointer.yaml","line":43,"code":"#include <CL/cl.h>\\nstruct node { float value; cl_int next; } nodes[8];\\ncl_mem upload(cl_context context) { return clCreateBuffer(context, CL_MEM_COPY_HOST_PTR, sizeof nodes, nodes, 0); }\\n","language":"c","targets":[],"profile":"recommended"}]},"file":"opencl/host-pointer.yaml","builtIn":true,"languages":["c","c++","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"query":"%buffer-call","languages":["c","c++","cuda"],"level":"error","let":{"data":"finding.bufferData"},"where":["data.isUpload && data.holdsAddresses"],"unless":["data.node.sources.some(each => each.node.callee.matches('SVM'))"],"at":"data.node","atUse":true,"checks":[{"where":["data.type.name == 'vector'"],"message":"This copies the \`std::vector\` itself, which holds host pointers, and not its elements.","advice":"pass \`.data()\` of a vector whose elements hold no pointers"},{"message":"\`{data.type}\` holds host pointers, which mean nothing on the device.","advice":"flatten the data and store indices, or use shared virtual memory"}]},"queries":[{"line":6,"texts":{"c":"(call_expression function: (identifier) @name (#match? @name \\"^cl(Create|EnqueueWrite)Buffer\\")) @finding","cpp":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (qualified_identifier name: (_) @name)] (#match? @name \\"^(clCreateBuffer|(clE|e)nqueueWriteBuffer$|Buffer$|copy$|make_.*Buffer)\\")) @finding (declaration type: (_) @name declarator: (init_declarator) @finding (#match? @name \\"Buffer$\\")) (new_expression type: (_) @name (#match? @name \\"Buffer$\\")) @finding (field_initializer (argument_list . (_) . (_) . (_) . (_))) @finding"},"source":"%buffer-call","captures":["name","finding"]},{"line":6,"texts":{"c":"(call_expression function: (identifier) @name (#match? @name \\"^cl(Create|EnqueueWrite)Buffer\\")) @finding","cpp":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (qualified_identifier name: (_) @name)] (#match? @name \\"^(clCreateBuffer|(clE|e)nqueueWriteBuffer$|Buffer$|copy$|make_.*Buffer)\\")) @finding (declaration type: (_) @name declarator: (init_declarator) @finding (#match? @name \\"Buffer$\\")) (new_expression type: (_) @name (#match? @name \\"Buffer$\\")) @finding (field_initializer (argument_list . (_) . (_) . (_) . (_))) @finding"},"source":"%buffer-call","captures":["name","finding"]}]},{"id":"opencl/kernel-argument","level":"error","summary":"Kernel argument that does not fit the kernel's signature","tags":["cwe-628","cwe-686","kernel-interface"],"help":"## Why it matters\\n\\n\`clSetKernelArg\` takes an index, a size and untyped bytes, so no compiler checks it against the kernel. A wrong index\\nor size fails at run time with \`CL_INVALID_ARG_INDEX\` or \`CL_INVALID_ARG_SIZE\`, often only on another host: \`size_t\`\\nfits an \`int\` parameter on a 32-bit one. A host pointer in place of a buffer can crash the driver, and an \`int\` for\\na \`float\` is read as garbage with no error at all.\\n\\n## What to write instead\\n\\nPass variables of the \`cl_\` types, \`cl_int\` for \`int\` and \`cl_long\` for \`long\`, with \`sizeof\` of the variable. Pass\\nthe address of a \`cl_mem\` for a \`__global\` pointer, and a size with \`NULL\` for a \`__local\` one. A wider\\ninteger with the right stated size works on little-endian hosts, where only the \`strict\` profile reports it.\\n\\n## When to turn it off\\n\\nWhen the kernel that runs is not the one of that name in the project, as with source that is rewritten at run time.\\n","examples":{"bad":[{"file":"opencl/kernel-argument.yaml","line":115,"code":"#include <CL/cl.h>\\nconst char *source = \\"kernel void fill(global int *out, int count) {}\\";\\nvoid run(cl_program program, size_t count) {\\n  clSetKernelArg(clCreateKernel(program, \\"fill\\", 0), 1, sizeof count, &count);\\n}\\n","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"opencl/kernel-argument.yaml","line":122,"code":"#include <CL/cl.h>\\nconst char *source = \\"kernel void fill(global int *out, int count) {}\\";\\nvoid run(cl_program program, cl_int count) {\\n  clSetKernelArg(clCreateKernel(program, \\"fill\\", 0), 1, sizeof count, &count);\\n}\\n","language":"c","targets":[],"profile":"recommended"}]},"file":"opencl/kernel-argument.yaml","builtIn":true,"languages":["c","c++","cuda"],"profile":"recommended","hasStrictChecks":true,"hasFix":false,"options":{},"data":{"query":"%kernel-argument","languages":["c","c++","cuda"],"level":"error","let":{"argument":"finding.kernelArgument","kernel":"argument.kernel","parameter":"kernel.parameters[argument.index]","wanted":"parameter.shape","given":"argument.shape","isNull":"argument.value.isNullPointer && (argument.form == 'bytes' || (argument.form == 'object' && !argument.type.isInteger))","isLocalSize":"argument.form == 'object' && argument.type.name == 'LocalSpaceArg'","takesHandle":"['buffer', 'object'].includes(parameter.kind)","mayBeShared":"argument.form == 'object' && given.kind == 'pointer' && !isHostMemory(argument.value)","mayCarryHandle":"argument.type.pointee.isCharacter && argument.object.holders.length > 0 && !isHostMemory(argument.object)","takesLowBytes":"!target.isBigEndian && argument.form == 'bytes' && argument.size == wanted.size && given.size > wanted.size && argument.type.isInteger && !wanted.runs.first.isFloating"},"where":["argument != null"],"related":[{"at":"parameter.place ?? kernel.place","message":"the signature of \`{kernel}\`"}],"checks":[{"where":["argument.index >= kernel.parameters.length || (argument.index < 0 && kernel != null)"],"message":"\`{kernel}\` takes {kernel.parameters.length} argument{kernel.parameters.length == 1 ? '' : 's'}, so there is none with index {argument.index}.","advice":"indices start at 0"},{"where":["parameter.kind == 'local' && argument.form != 'shared'","argument.form == 'object' ? !isLocalSize && known(given) : argument.object != null"],"message":"\`{parameter}\` of \`{kernel}\` is a \`__local\` pointer, which takes a size and no value.","advice":"pass the number of bytes and \`NULL\`, or \`cl::Local(bytes)\`"},{"where":["(parameter.kind == 'value' && (isNull || isLocalSize)) || (takesHandle && isLocalSize)"],"message":"\`{parameter}\` of \`{kernel}\` needs a value, and only a \`__local\` pointer takes a size alone.","advice":"check the index, or declare the parameter \`__local\`"},{"where":["takesHandle && !isNull && argument.form == 'bytes' && argument.type.name.startsWith('_cl_')"],"message":"\`{parameter}\` of \`{kernel}\` needs the address of a handle, and this is the handle itself.","advice":"pass \`&{argument}\`"},{"where":["takesHandle && !isNull && given.kind != 'handle'"],"unless":["argument.type.pointee.isVoid || argument.type.typedefs.some(each => each.matches('intptr|jlong'))","argument.type.withoutArrays.pointee.name.startsWith('_cl_') || mayBeShared || mayCarryHandle","argument.type.withoutArrays.isCharacter && argument.size * 8 == target.pointerBits","given.kind == 'record' && (isCxx || argument.type.isUnion) && argument.size * 8 == target.pointerBits && given.size >= argument.size"],"message":"\`{parameter}\` of \`{kernel}\` needs a memory object, and is given \`{given}\` from the host.","advice":"make a buffer with \`clCreateBuffer\`, and pass that"},{"where":["takesHandle && argument.form == 'bytes' && argument.size * 8 != target.pointerBits"],"message":"\`{parameter}\` of \`{kernel}\` takes a handle of {target.pointerBits / 8} bytes, and the stated size is {argument.size}.","advice":"state \`sizeof(cl_mem)\`, not the size of the data"},{"where":["parameter.kind == 'value' && given.kind == 'handle' && wanted.kind != 'record'"],"message":"\`{parameter}\` of \`{kernel}\` is a plain \`{wanted}\`, and is given the handle \`{given}\`.","advice":"check the index, or declare the parameter as a \`__global\` pointer"},{"where":["parameter.kind == 'value' && argument.form != 'shared' && given.size != wanted.size","argument.form == 'object' || (wanted.kind == 'scalar' && ['scalar', 'pointer'].includes(given.kind) && (argument.object.symbol != null || !argument.type.isCharacter)) || (given.size < wanted.size && argument.object.kind == 'identifier')"],"unless":["takesLowBytes"],"message":"\`{parameter}\` of \`{kernel}\` is \`{wanted}\`, of {wanted.size} bytes, and is given \`{given}\`, of {given.size}.","advice":"copy the value into a variable of the matching \`cl_\` type, and pass that"},{"profile":"strict","where":["parameter.kind == 'value' && wanted.kind == 'scalar' && takesLowBytes"],"message":"\`{parameter}\` of \`{kernel}\` gets {wanted.size} of the {given.size} bytes of \`{given}\`, which are the low ones only on a little-endian host.","advice":"copy the value into a variable of the matching \`cl_\` type, and pass that"},{"where":["parameter.kind == 'value' && argument.form == 'bytes' && argument.size != wanted.size"],"message":"\`{parameter}\` of \`{kernel}\` is \`{wanted}\`, of {wanted.size} bytes, and the stated size is {argument.size}.","advice":"state the size of a variable of the matching \`cl_\` type"},{"where":["parameter.kind == 'value' && wanted.kind == 'scalar' && given.kind == 'scalar' && wanted.size >= 4","given.size == wanted.size && given.runs.first.isFloating != wanted.runs.first.isFloating"],"unless":["isKnownTrue(argument.object.value == 0)"],"message":"\`{parameter}\` of \`{kernel}\` is \`{wanted}\`, and is given the bits of \`{given}\`, which are not converted.","advice":"copy the value into a variable of the matching \`cl_\` type, and pass that"}]},"queries":[{"line":6,"texts":{"c":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding","cpp":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (qualified_identifier name: (identifier) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding (template_type name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\")) (template_function name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\"))"},"source":"%kernel-argument","captures":["name","finding"]},{"line":6,"texts":{"c":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding","cpp":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (qualified_identifier name: (identifier) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding (template_type name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\")) (template_function name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\"))"},"source":"%kernel-argument","captures":["name","finding"]},{"line":6,"texts":{"c":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding","cpp":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (qualified_identifier name: (identifier) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding (template_type name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\")) (template_function name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\"))"},"source":"%kernel-argument","captures":["name","finding"]},{"line":6,"texts":{"c":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding","cpp":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (qualified_identifier name: (identifier) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding (template_type name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\")) (template_function name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\"))"},"source":"%kernel-argument","captures":["name","finding"]},{"line":6,"texts":{"c":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding","cpp":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (qualified_identifier name: (identifier) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding (template_type name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\")) (template_function name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\"))"},"source":"%kernel-argument","captures":["name","finding"]},{"line":6,"texts":{"c":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding","cpp":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (qualified_identifier name: (identifier) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding (template_type name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\")) (template_function name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\"))"},"source":"%kernel-argument","captures":["name","finding"]},{"line":6,"texts":{"c":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding","cpp":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (qualified_identifier name: (identifier) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding (template_type name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\")) (template_function name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\"))"},"source":"%kernel-argument","captures":["name","finding"]},{"line":6,"texts":{"c":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding","cpp":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (qualified_identifier name: (identifier) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding (template_type name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\")) (template_function name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\"))"},"source":"%kernel-argument","captures":["name","finding"]},{"line":6,"texts":{"c":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding","cpp":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (qualified_identifier name: (identifier) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding (template_type name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\")) (template_function name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\"))"},"source":"%kernel-argument","captures":["name","finding"]},{"line":6,"texts":{"c":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding","cpp":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (qualified_identifier name: (identifier) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding (template_type name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\")) (template_function name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\"))"},"source":"%kernel-argument","captures":["name","finding"]},{"line":6,"texts":{"c":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding","cpp":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (qualified_identifier name: (identifier) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding (template_type name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\")) (template_function name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\"))"},"source":"%kernel-argument","captures":["name","finding"]}]},{"id":"opencl/local-memory","level":"warning","summary":"Kernel that needs more local memory than every device has","tags":["cwe-770"],"help":"## Why it matters\\n\\nOpenCL promises only 32 KB of local memory. A kernel that needs more runs on your GPU and fails to launch on another,\\nwith \`CL_OUT_OF_RESOURCES\`. Padding counts: a \`float3\` takes 16 bytes.\\n\\n## What to write instead\\n\\nUse smaller tiles, or take a \`__local\` pointer and let the host size it from \`CL_DEVICE_LOCAL_MEM_SIZE\`.\\n\\n## When to turn it off\\n\\nWhen all your devices have more. Then raise the limit in \`castlint.yaml\` instead:\\n\`opencl/local-memory\` has the option \`limit\`.\\n","examples":{"bad":[{"file":"opencl/local-memory.yaml","line":34,"code":"kernel void f(void) { local float tile[128][128]; tile[0][0] = 0; }","language":"opencl","targets":[],"profile":"recommended"}],"good":[{"file":"opencl/local-memory.yaml","line":36,"code":"kernel void f(void) { local float tile[64][64]; tile[0][0] = 0; }","language":"opencl","targets":[],"profile":"recommended"}]},"file":"opencl/local-memory.yaml","builtIn":true,"languages":["opencl"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{"limit":32768},"data":{"query":"(function_definition declarator: (function_declarator declarator: (identifier) @finding)) @kernel","languages":["opencl"],"level":"warning","let":{"locals":"kernel.variables.filter(each => isKnownTrue(each.type.space == 'local' && each.type.size >= 0))","bytes":"locals.map(each => each.type.size).sum"},"where":["finding.symbol.isDeclaredWith('kernel') && bytes > options.limit"],"atUse":true,"message":"The \`__local\` variables of \`{finding}\` take {bytes} bytes, and the limit is {options.limit}.","advice":"use smaller tiles, or pass the memory as a \`__local\` argument that the host sizes for the device","related":[{"at":"locals.first.declaration","message":"the first of them: {locals}"}],"options":{"limit":32768}},"queries":[{"line":7,"texts":{"c":"(function_definition declarator: (function_declarator declarator: (identifier) @finding)) @kernel","cpp":"(function_definition declarator: (function_declarator declarator: (identifier) @finding)) @kernel"},"source":"(function_definition declarator: (function_declarator declarator: (identifier) @finding)) @kernel","captures":["finding","kernel"]}]},{"id":"opencl/program-scope","level":"error","summary":"Variable whose address space does not fit its scope or initializer","tags":["cwe-665"],"help":"## Why it matters\\n\\nOpenCL C 1.2 has no writable globals, and \`const\` does not make a variable \`__constant\`. Nothing can write a\\n\`__constant\` later, and \`__local\` memory cannot be filled before a kernel starts. Some drivers accept these forms, so\\nthe kernel builds on one GPU and fails at run time on the next.\\n\\n## What to write instead\\n\\nDeclare tables \`__constant\` with their values, and keep state in buffers. Samplers and \`extern\` declarations are not\\nreported, nor are \`__global\` variables from OpenCL C 2.0.\\n\\n## When to turn it off\\n\\nFor a driver that accepts these forms, when the code needs no other.\\n","examples":{"bad":[{"file":"opencl/program-scope.yaml","line":49,"code":"const float gain = 2.0f;","language":"opencl","targets":[],"profile":"recommended"},{"file":"opencl/program-scope.yaml","line":50,"code":"kernel void f(void) { local int total = 0; }","language":"opencl","targets":[],"profile":"recommended"}],"good":[{"file":"opencl/program-scope.yaml","line":52,"code":"constant float gain = 2.0f;","language":"opencl","targets":[],"profile":"recommended"}]},"file":"opencl/program-scope.yaml","builtIn":true,"languages":["opencl"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"query":"(declaration declarator: (_) @finding)","languages":["opencl"],"level":"error","let":{"variable":"finding.symbol","space":"variable.type.space"},"where":["variable.kind == 'variable' && variable.storage != 'parameter'"],"unless":["variable.isDeclaredWith('extern')","variable.type.isOpaque && variable.type.name == 'sampler_t'"],"atUse":true,"checks":[{"where":["space == 'local' && variable.initializer != null"],"message":"\`{variable}\` is \`__local\`, and so cannot have an initializer.","advice":"let one work-item assign it, then call \`barrier\`"},{"where":["space == 'constant' && variable.initializer == null"],"message":"\`{variable}\` is \`__constant\`, and so needs an initializer.","advice":"give it its value, or pass it to the kernel as a \`__constant\` argument"},{"where":["variable.storage == 'static' && space != 'constant'","standard < 200 || (space != null && space != 'global')"],"message":"\`{variable}\` lives as long as the program, so it must be {standard < 200 ? '\`__constant\` in OpenCL C 1.2' : '\`__global\` or \`__constant\`'}.","advice":"declare it \`__constant\`, or pass it to the kernel in a buffer"}]},"queries":[{"line":6,"texts":{"c":"(declaration declarator: (_) @finding)","cpp":"(declaration declarator: (_) @finding)"},"source":"(declaration declarator: (_) @finding)","captures":["finding"]},{"line":6,"texts":{"c":"(declaration declarator: (_) @finding)","cpp":"(declaration declarator: (_) @finding)"},"source":"(declaration declarator: (_) @finding)","captures":["finding"]},{"line":6,"texts":{"c":"(declaration declarator: (_) @finding)","cpp":"(declaration declarator: (_) @finding)"},"source":"(declaration declarator: (_) @finding)","captures":["finding"]}]},{"id":"opencl/struct-mismatch","level":"error","summary":"Host data that is laid out differently from the kernel parameter that it feeds","tags":["cwe-188","cwe-704","kernel-interface"],"help":"## Why it matters\\n\\nThe host's compiler never sees the kernel's types. On the device a \`float3\` takes 16 bytes, every vector is aligned to\\nits size and \`long\` has 64 bits. Where the host lays its data out otherwise, the kernel reads the wrong bytes, and\\nnothing reports an error.\\n\\n## What to write instead\\n\\nUse the \`cl_\` types on the host: \`cl_float3\`, \`cl_float8\`, \`cl_long\`. To keep tightly packed triples, take a\\n\`__global float *\` and read it with \`vload3\`.\\n\\n## When to turn it off\\n\\nWhen a kernel reads a buffer as another type on purpose. Taking it as bytes says so, and is not reported.\\n","examples":{"bad":[{"file":"opencl/struct-mismatch.yaml","line":57,"code":"#include <CL/cl.h>\\nconst char *source = \\"kernel void move(global float3 *points) {}\\";\\nstruct point { float x, y, z; } points[64];\\nvoid run(cl_context context, cl_program program) {\\n  cl_mem buffer = clCreateBuffer(context, CL_MEM_COPY_HOST_PTR, sizeof points, points, 0);\\n  clSetKernelArg(clCreateKernel(program, \\"move\\", 0), 0, sizeof buffer, &buffer);\\n}\\n","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"opencl/struct-mismatch.yaml","line":66,"code":"#include <CL/cl.h>\\nconst char *source = \\"kernel void move(global float3 *points) {}\\";\\ncl_float3 points[64];\\nvoid run(cl_context context, cl_program program) {\\n  cl_mem buffer = clCreateBuffer(context, CL_MEM_COPY_HOST_PTR, sizeof points, points, 0);\\n  clSetKernelArg(clCreateKernel(program, \\"move\\", 0), 0, sizeof buffer, &buffer);\\n}\\n","language":"c","targets":[],"profile":"recommended"}]},"file":"opencl/struct-mismatch.yaml","builtIn":true,"languages":["c","c++","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"query":"%kernel-argument","languages":["c","c++","cuda"],"level":"error","let":{"argument":"finding.kernelArgument","kernel":"argument.kernel","parameter":"kernel.parameters[argument.index]","device":"parameter.shape","contents":"argument.contents.filter(each => isKnownTrue(each.offset == 0) && known(each.shape) && !(device.kind != 'scalar' && isKnownTrue(each.node.origin.object.symbol.type.isScalar)))","host":"parameter.kind == 'value' ? argument.shape : contents.first.shape","moved":"misplacedRun(host, device)","namesake":"host.runs.find(each => each.name == moved.name)","difference":"host.size != device.size ? 'size' : isKnownTrue(namesake.offset != moved.offset && namesake != null) ? 'offset' : 'member'"},"where":["argument != null"],"advice":"give both sides the same members, with \`cl_\` types such as \`cl_float3\` and \`cl_long\` on the host","related":[{"at":"parameter.place","message":"\`{kernel}\` reads it as \`{device}\`"},{"at":"parameter.kind == 'buffer' ? contents.first.node : null","message":"the buffer holds \`{host}\`"}],"layouts":"[host.layout, device.layout]","replaces":[{"rules":["opencl/kernel-argument"]}],"checks":[{"where":["difference == 'size' && feedsWrongly(argument, parameter, contents)"],"message":"\`{host}\` takes {host.size} bytes on the host, and \`{kernel}\` reads \`{parameter}\` as \`{device}\`, which takes {device.size}."},{"where":["difference == 'offset' && feedsWrongly(argument, parameter, contents)"],"message":"\`{moved}\` is at offset {namesake.offset} of \`{host}\` on the host, and \`{kernel}\` reads it at offset {moved.offset} of \`{device}\`."},{"where":["difference == 'member' && feedsWrongly(argument, parameter, contents)"],"message":"\`{kernel}\` reads {moved.size}-byte values at offset {moved.offset} of \`{device}\`, and \`{host}\` on the host has none there."}]},"queries":[{"line":6,"texts":{"c":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding","cpp":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (qualified_identifier name: (identifier) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding (template_type name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\")) (template_function name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\"))"},"source":"%kernel-argument","captures":["name","finding"]},{"line":6,"texts":{"c":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding","cpp":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (qualified_identifier name: (identifier) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding (template_type name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\")) (template_function name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\"))"},"source":"%kernel-argument","captures":["name","finding"]},{"line":6,"texts":{"c":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding","cpp":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (qualified_identifier name: (identifier) @name) (parenthesized_expression (field_expression field: (_) @name))] (#match? @name \\"[Ss]et[A-Za-z0-9_]*(_a|A)rg\\")) @finding (template_type name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\")) (template_function name: (_) @name arguments: (template_argument_list (_) @finding) (#match? @name \\"^(KernelFunctor|make_kernel)$\\"))"},"source":"%kernel-argument","captures":["name","finding"]}]},{"id":"opencl/unset-argument","level":"error","summary":"Kernel that is launched with an argument that is never set","tags":["cwe-628","cwe-685","kernel-interface"],"help":"## Why it matters\\n\\nThe launch fails with \`CL_INVALID_KERNEL_ARGS\`, and a host that does not check the result reads back a buffer that\\nno kernel wrote. It happens when a parameter is added to the kernel alone.\\n\\n## What to write instead\\n\\nSet each argument at least once, also those that the kernel does not read. The rule answers only where it sees every\\nuse of the handle.\\n\\n## When to turn it off\\n\\nWhen the kernel that runs is not the one of that name in the project, as with source that is rewritten at run time.\\n","examples":{"bad":[{"file":"opencl/unset-argument.yaml","line":38,"code":"#include <CL/cl.h>\\nconst char *source = \\"kernel void fill(global int *out, int count) {}\\";\\nvoid run(cl_command_queue queue, cl_program program, cl_mem out, size_t items) {\\n  cl_kernel fill = clCreateKernel(program, \\"fill\\", 0);\\n  clSetKernelArg(fill, 0, sizeof out, &out);\\n  clEnqueueNDRangeKernel(queue, fill, 1, 0, &items, 0, 0, 0, 0);\\n}\\n","language":"c","targets":[],"profile":"strict"}],"good":[{"file":"opencl/unset-argument.yaml","line":47,"code":"#include <CL/cl.h>\\nconst char *source = \\"kernel void fill(global int *out) {}\\";\\nvoid run(cl_command_queue queue, cl_program program, cl_mem out, size_t items) {\\n  cl_kernel fill = clCreateKernel(program, \\"fill\\", 0);\\n  clSetKernelArg(fill, 0, sizeof out, &out);\\n  clEnqueueNDRangeKernel(queue, fill, 1, 0, &items, 0, 0, 0, 0);\\n}\\n","language":"c","targets":[],"profile":"strict"}]},"file":"opencl/unset-argument.yaml","builtIn":true,"languages":["c","c++","cuda"],"profile":"strict","hasStrictChecks":true,"hasFix":false,"options":{},"data":{"query":"(call_expression\\n  function: [(identifier) @name (field_expression field: (_) @name) %global-name]\\n  (#match? @name \\"(clE|^e)nqueue(NDRangeKernel|Task)$\\")) @finding\\n","languages":["c","c++","cuda"],"profile":"strict","level":"error","let":{"launch":"finding.kernelLaunch","kernel":"launch.kernels.first","unset":"kernel.parameters.filter(each => !launch.indexesSet.includes(each.index))"},"where":["launch != null","launch.kernels.every(each => each.parameters.some(parameter => !launch.indexesSet.includes(parameter.index)))"],"message":"\`{kernel}\` is launched, but nothing sets \`{unset.first}\`, its argument {unset.first.index}.","advice":"set every argument before the launch","related":[{"at":"unset.first.place","message":"\`{unset.first}\` is declared here"}]},"queries":[{"line":8,"texts":{"c":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) ] (#match? @name \\"(clE|^e)nqueue(NDRangeKernel|Task)$\\")) @finding","cpp":"(call_expression function: [(identifier) @name (field_expression field: (_) @name) (qualified_identifier name: (identifier) @name)] (#match? @name \\"(clE|^e)nqueue(NDRangeKernel|Task)$\\")) @finding"},"source":"(call_expression\\n  function: [(identifier) @name (field_expression field: (_) @name) %global-name]\\n  (#match? @name \\"(clE|^e)nqueue(NDRangeKernel|Task)$\\")) @finding\\n","captures":["name","finding"]}]},{"id":"opencl/vector-misuse","level":"error","summary":"Vector used as a condition, or cast to another vector type","tags":["cwe-704"],"help":"## Why it matters\\n\\nComparing vectors gives a vector, which \`if\`, \`while\` and \`for\` cannot test. A cast between vector types is not allowed\\neither, since it could mean the values or the bits. The error shows only when the kernel is built, at run time.\\n\\n## What to write instead\\n\\nUse \`any\`, \`all\` or \`select\` for conditions, \`convert_T\` to convert values, and \`as_T\` to reinterpret bits. Vector\\nliterals and \`?:\` are not reported.\\n\\n## When to turn it off\\n\\nFor a driver that accepts such casts, when the code needs no other.\\n","examples":{"bad":[{"file":"opencl/vector-misuse.yaml","line":43,"code":"int4 whole(float4 v) { return (int4)v; }","language":"opencl","targets":[],"profile":"recommended"},{"file":"opencl/vector-misuse.yaml","line":44,"code":"int is_lit(float4 v) { if (v > 0.5f) return 1; return 0; }","language":"opencl","targets":[],"profile":"recommended"}],"good":[{"file":"opencl/vector-misuse.yaml","line":46,"code":"int4 whole(float4 v) { return convert_int4(v); }","language":"opencl","targets":[],"profile":"recommended"}]},"file":"opencl/vector-misuse.yaml","builtIn":true,"languages":["opencl"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"languages":["opencl"],"level":"error","checks":[{"query":"[(if_statement condition: (_) @finding)\\n (while_statement condition: (_) @finding)\\n (do_statement condition: (_) @finding)\\n (for_statement condition: (_) @finding)]\\n","where":["finding.type.isVector"],"at":"finding.inner","atUse":true,"message":"A condition must be a scalar, and this one is \`{finding.type}\`.","advice":"reduce it with \`any\` or \`all\`, or choose for each element with \`select\`"},{"query":"%cast @finding","where":["to.type.isVector && from.inner.kind != 'comma_expression' && from.type.isVector","!from.type.isSameAs(to.type)"],"unless":["from.kind == 'field_expression' && from.text.matches('^[(]')"],"message":"\`{from.type}\` cannot be cast to \`{to.type}\`.","advice":"use \`convert_{to.type.resolved}\` for the values, or \`as_{to.type.resolved}\` for the bits"}]},"queries":[{"line":8,"texts":{"c":"[(if_statement condition: (_) @finding) (while_statement condition: (_) @finding) (do_statement condition: (_) @finding) (for_statement condition: (_) @finding)]","cpp":"[(if_statement condition: (_) @finding) (while_statement condition: (_) @finding) (do_statement condition: (_) @finding) (for_statement condition: (_) @finding)]"},"source":"[(if_statement condition: (_) @finding)\\n (while_statement condition: (_) @finding)\\n (do_statement condition: (_) @finding)\\n (for_statement condition: (_) @finding)]\\n","captures":["finding"]},{"line":18,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]}]},{"id":"roundtrip/callback-mismatch","level":"error","summary":"Callback that takes its argument for the wrong kind of thing","tags":["cwe-843","cwe-197","cert-int36-c","misra-c-11.6"],"help":"## Why it matters\\n\\nA \`void *\` hides from the compiler whether it carries an address or a number. A callback that dereferences a number\\ncrashes, and one that reads an address as a number computes with garbage.\\n\\n## What to write instead\\n\\nMake both sides agree: pass \`&value\` and read \`*(int *)argument\`, or pass \`(void *)(intptr_t)value\` and read\\n\`(int)(intptr_t)argument\`. Any call that passes a function and a \`void *\` together counts as handing one to the other.\\n\\n## When to turn it off\\n\\nWhen such a call's \`void *\` is not meant for the function that goes with it.\\n","examples":{"bad":[{"file":"roundtrip/callback-mismatch.yaml","line":76,"code":"#include <pthread.h>\\nstatic void *work(void *rank) { return *(int *)rank ? rank : 0; }\\nvoid start(pthread_t *thread, long rank) { pthread_create(thread, 0, work, (void *)rank); }\\n","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"roundtrip/callback-mismatch.yaml","line":81,"code":"#include <pthread.h>\\nstatic void *work(void *rank) { return *(int *)rank ? rank : 0; }\\nvoid start(pthread_t *thread, int *rank) { pthread_create(thread, 0, work, rank); }\\n","language":"c","targets":[],"profile":"recommended"}]},"file":"roundtrip/callback-mismatch.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"level":"error","let":{"parameter":"conversion.origin.node.symbol","isFromParameter":"conversion.from.pointee.isVoid && parameter.storage == 'parameter'","isTakenBothWays":"parameter.uses.some(use => takenAs(use).isInteger && !takenAs(use).isBool) && parameter.uses.some(use => takenAs(use).isPointer && !takenAs(use).pointee.isVoid)","mayBeAddress":"source.node.value >= 4096 || source.node.symbol.name.matches('[Aa]ddr|[Pp]tr|[Pp]ointer|[Hh]andle') || (source.type.typedefs.some(name => name.matches('(?:ptr_t|_PTR|addr_t|PARAM)$')) && !isCounter) || (source.node.operator == '+' && source.node.children.some(term => term.origin.type.isPointer))","isCounter":"source.node.isConstant || source.node.symbol.stores.some(each => each.user.kind == 'update_expression')","address":"([source.type] + source.conversions.map(each => each.to)).find(each => each.isPointer && !each.pointee.isVoid)","isNumberDereferenced":"conversion.to.isPointer && source.type.isInteger && conversion.accesses.length > 0 && !mayBeAddress"},"each":{"source":"isFromParameter ? finding.sources : []"},"where":["source.isCallbackArgument"],"unless":["isTakenBothWays"],"message":"The callback dereferences its argument, but it is given the integer \`{source}\`.","advice":"pass an address, or read the argument as a number with \`(intptr_t)\`","flow":"source.steps + conversion.accesses.first.steps","replaces":[{"rules":["cast/pointer-truncation","roundtrip/*"],"at":"[finding] + finding.outerCasts"},{"rules":["cast/pointer-truncation","cast/int-to-pointer"],"at":"source.conversions.map(each => each.node)"}],"checks":[{"query":"%cast @finding","let":{"conversion":"finding.cast"},"where":["isNumberDereferenced"]},{"query":"%converted","languages":["c"],"let":{"conversion":"finding.implicitConversion"},"where":["isNumberDereferenced"],"atUse":true},{"query":"%cast @finding","let":{"conversion":"finding.cast"},"where":["conversion.to.isInteger && !conversion.to.isBool","source.type.isPointer && address != null"],"unless":["finding.enclosing('function_definition').descendants('cast_expression').some(each => each.type.isPointer && each.operand.type.isInteger && each.origin.node.symbol == parameter)","finding.outerCasts.some(each => each.type.isPointer)","conversion.to.typedefs.includes('uintptr_t') && finding.bitsUsed >= conversion.to.bits && !address.pointee.isInteger"],"message":"The callback takes its argument as a number, but it is given a pointer to \`{address.pointee}\`.","advice":"dereference the argument, or pass the number itself with \`(void *)(intptr_t)\`","flow":"source.steps"}]},"queries":[{"line":37,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]},{"line":40,"texts":{"c":"(init_declarator value: (expression) @finding) (initializer_list (expression) @finding) (initializer_pair value: (expression) @finding) (assignment_expression operator: \\"=\\" right: (_) @finding) (argument_list (expression) @finding) (return_statement (expression) @finding)","cpp":"(init_declarator value: (expression) @finding) (initializer_list (expression) @finding) (initializer_pair value: (expression) @finding) (assignment_expression operator: \\"=\\" right: (_) @finding) (argument_list (expression) @finding) (return_statement (expression) @finding) (field_declaration default_value: (_) @finding) (optional_parameter_declaration default_value: (_) @finding)"},"source":"%converted","captures":["finding"]},{"line":45,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]}]},{"id":"roundtrip/int-through-pointer","level":"warning","summary":"Integer carried in a pointer and read back unsafely","tags":["cwe-197","cert-int36-c","misra-c-11.6"],"help":"## Why it matters\\n\\nA number in a \`void *\` only comes back if it fits both the pointer and the type that it is read as. A cast straight\\nbetween a pointer and an integer of another size draws a warning from C compilers and, on the way back, an error\\nfrom C++ ones.\\n\\n## What to write instead\\n\\n\`(void *)(intptr_t)n\` going in and \`(int)(intptr_t)p\` coming out. For a value that is wider than a pointer, pass its\\naddress. GLib's \`GINT_TO_POINTER\` family and constants that fit are not reported.\\n\\n## When to turn it off\\n\\nWhen the values are known to be small and you accept the compilers' warnings.\\n","examples":{"bad":[{"file":"roundtrip/int-through-pointer.yaml","line":77,"code":"int same(int n) { return (int)(void *)n; }","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"roundtrip/int-through-pointer.yaml","line":79,"code":"#include <stdint.h>\\nint same(int n) { return (int)(intptr_t)(void *)(intptr_t)n; }\\n","language":"c","targets":[],"profile":"recommended"}]},"file":"roundtrip/int-through-pointer.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":true,"options":{},"data":{"query":"%cast @finding","level":"warning","let":{"isReadBack":"finding.isCast && to.type.isInteger && !to.type.isBool && from.type.pointee.isVoid","entry":"entryOf(source)","carried":"entry.operand.isCast && isPointerSized(entry.from, entry.to) ? entry.operand.operand : entry.operand","result":"takenAs(finding).isInteger && !takenAs(finding).isBool && takenAs(finding).bits < to.type.bits ? takenAs(finding) : to.type","narrowest":"min(result.bits, from.type.bits)","skipsOnTheWayIn":"!isPointerSized(entry.from, entry.to)"},"each":{"source":"isReadBack ? finding.sources : []"},"where":["finding.sources.every(each => each.type.isInteger && !each.isDisplaced)"],"flow":"source.steps","replaces":[{"rules":["cast/pointer-truncation"],"at":"finding.outerCasts"},{"rules":["cast/pointer-truncation","cast/int-to-pointer"],"at":"source.conversions.map(each => each.node)"}],"checks":[{"where":["finding.macros.some(name => name.startsWith('GPOINTER_TO_')) && carried.type.bits <= narrowest"],"silent":true},{"where":["carried.range.min < -(2 ** (narrowest - 1)) || carried.range.max >= 2 ** narrowest"],"message":"\`{carried.type}\` ({carried.type.bits} bits) travels in \`{from.type}\` ({from.type.bits} bits) and is read as \`{result}\` ({result.bits} bits), so it may not survive.","advice":"pass the address of the value, or carry a type that fits"},{"let":{"twin":"pointerSizedTwin(carried.type)","isFixable":"from.type.bits == target.pointerBits && entry.isExplicit && finding.castStyle != 'bit_cast'","mendsWayOut":"isFixable && !isAlwaysPointerSized(to.type)"},"where":["!carried.isConstant && (skipsOnTheWayIn || !isPointerSized(to.type, from.type))"],"message":"An integer travels in \`{from.type}\` ({from.type.bits} bits), and is cast straight {skipsOnTheWayIn ? 'from' : 'to'} \`{skipsOnTheWayIn ? entry.from : to.type}\` ({skipsOnTheWayIn ? entry.from.bits : to.type.bits} bits).","advice":"go through \`intptr_t\` both ways: \`(void *)(intptr_t)n\` and \`(int)(intptr_t)p\`","fix":[{"replace":"entry.operand","with":"{castStart(twin, entry.operand)}{entry.operand}{castEnd(entry.operand)}","safe":true,"when":"isFixable && !isAlwaysPointerSized(entry.from)","include":"<stdint.h>"},{"replace":"finding","with":"static_cast<{to}>(reinterpret_cast<{twin}>({from}))","safe":true,"when":"mendsWayOut && finding.castStyle == 'reinterpret_cast'","include":"<stdint.h>"},{"replace":"from","with":"{from.isOnlyCxx ? 'reinterpret_cast<' + twin + '>' : '(' + twin + ')'}{castEnd(from) == '' ? '' : '('}{from}{castEnd(from)}","safe":true,"when":"mendsWayOut && finding.castStyle != 'reinterpret_cast'","include":"<stdint.h>"}]},{"silent":true}]},"queries":[{"line":5,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]},{"line":5,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]},{"line":5,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]},{"line":5,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]}]},{"id":"roundtrip/pointer-through-int","level":"error","summary":"Pointer that passes through a narrower integer and back","tags":["cwe-197","cert-int36-c","misra-c-11.6"],"help":"## Why it matters\\n\\nThe pointer that comes back is the original only while addresses happen to be low. It crashes once the heap, a\\nlibrary or the stack lies above 4 GB. Casts through \`uintptr_t\` quiet the compiler and change nothing.\\n\\n## What to write instead\\n\\nKeep the pointer as a pointer or in a \`uintptr_t\`, in every variable and member on its way. To save space, store an\\noffset from a base.\\n\\n## When to turn it off\\n\\nWhen all the addresses concerned are known to be low, as with a 32-bit heap on a 64-bit target.\\n","examples":{"bad":[{"file":"roundtrip/pointer-through-int.yaml","line":47,"code":"#include <stdint.h>\\nint *again(int *p) { uint32_t saved = (uint32_t)(uintptr_t)p; return (int *)(uintptr_t)saved; }\\n","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"roundtrip/pointer-through-int.yaml","line":51,"code":"#include <stdint.h>\\nint *again(int *p) { uintptr_t saved = (uintptr_t)p; return (int *)saved; }\\n","language":"c","targets":[],"profile":"recommended"}]},"file":"roundtrip/pointer-through-int.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"query":"%cast @finding","level":"error","let":{"narrowing":"source.conversions.find(each => each.to.isInteger && each.to.bits < source.type.bits)"},"each":{"source":"finding.isCast && to.type.isPointer && from.type.isInteger ? finding.sources : []"},"where":["finding.sources.every(each => each.type.isPointer)"],"unless":["source.conversions.some(each => each.to.isBool)"],"replaces":[{"rules":["cast/pointer-truncation","cast/int-to-pointer"],"at":"source.conversions.map(each => each.node)"},{"rules":["roundtrip/int-through-pointer"]}],"checks":[{"where":["narrowing != null"],"unless":["narrowing.node.macros.some(name => name.startsWith('GPOINTER_TO_'))","source.type.pointee.isVoid && narrowing.from.isInteger && narrowing.to.isSigned && from.withoutCasts.symbol.uses.length > 1"],"message":"\`{source.type}\` ({source.type.bits} bits) passes through \`{narrowing.to}\` ({narrowing.to.bits} bits), so the pointer that comes back has lost its high bits.","advice":"carry the pointer in a \`uintptr_t\` all the way, or carry an offset from a base","flow":"source.steps"},{"silent":true}]},"queries":[{"line":5,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]},{"line":5,"texts":{"c":"(cast_expression type: (_) @to value: (_) @from) @finding","cpp":"[(cast_expression type: (_) @to value: (_) @from) (call_expression function: (template_function arguments: (template_argument_list . (_) @to .)) arguments: (argument_list . (_) @from .)) (call_expression function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .))) arguments: (argument_list . (_) @from .)) (call_expression function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to arguments: (argument_list . (_) @from .))] @finding"},"source":"%cast @finding","captures":["to","from","finding"]}]},{"id":"shift/count-out-of-range","level":"error","summary":"Shift by a negative count, or by the width of the type or more","tags":["cwe-1335","cert-int34-c","misra-c-12.2"],"help":"## Why it matters\\n\\nThe result is undefined. x86 takes the count modulo the width, Arm gives zero, and an optimiser may assume that the\\nline never runs. The width is that of the left operand after promotion, so \`1 << 20\` breaks where \`int\` has 16 bits\\nand \`1UL << 40\` where \`long\` has 32. In OpenCL C the count wraps, which is defined and seldom meant.\\n\\n## What to write instead\\n\\nWiden the left operand before the shift, as in \`(uint32_t)1 << 20\` or \`UINT64_C(1) << 40\`, or guard the count.\\nCounts that are not known are not reported.\\n\\n## When to turn it off\\n\\nFor OpenCL code that relies on the count wrapping.\\n","examples":{"bad":[{"file":"shift/count-out-of-range.yaml","line":72,"code":"unsigned long bit20(void) { return 1 << 20; }","language":"c","targets":["avr"],"profile":"recommended"},{"file":"shift/count-out-of-range.yaml","line":73,"code":"unsigned pick(unsigned bits, unsigned n) { return bits >> (n & 63); }","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"shift/count-out-of-range.yaml","line":75,"code":"unsigned long bit20(void) { return 1UL << 20; }","language":"c","targets":["avr"],"profile":"recommended"},{"file":"shift/count-out-of-range.yaml","line":76,"code":"unsigned pick(unsigned bits, unsigned n) { return bits >> (n & 31); }","language":"c","targets":[],"profile":"recommended"}]},"file":"shift/count-out-of-range.yaml","builtIn":true,"languages":["opencl","c","c++","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":true,"options":{},"data":{"query":"%shift @finding","level":"error","let":{"type":"shifted.promotedType","isTooFar":"count.range.shownMax >= type.bits || count.range.shownMin >= type.bits","amount":"isTooFar ? count.range.shownMax ?? count.range.shownMin : count.range.shownMin ?? count.range.shownMax","how":"count.range.min == count.range.max ? 'by' : amount == count.range.max ? 'by up to' : isTooFar ? 'by at least' : 'by as little as'","width":"count.value < 32 && !(shifted.value << count.value >= 2 ** 32) ? 32 : 64","isThrownAway":"isKnownTrue(receiver.isInteger && receiver.bits <= count.value)","isFixable":"finding.operator == '<<' && type.isInteger && count.value >= type.bits && count.value < 64 && (width == 64 || keepsItsWidth(shifted.type)) && !isPassedBySize(finding) && !isThrownAway","isSafe":"language != 'opencl' && mayBecomeUnsigned(finding, width) && (width == 32 || count.value >= 32) && !shifted.type.isSameAs(target.char) && !isSignSeen","receiver":"receiverOf(lastCarrier(finding))","isSignSeen":"width == 32 && shifted.range.max << count.value >= 2 ** 31 && !isCutTo(receiver, width) && (finding.isConstant || receiver == null || receiver.isSigned)"},"where":["type.isInteger || type.isVector","isTooFar || count.range.shownMin < 0 || count.range.shownMax < 0"],"fix":[{"replace":"shifted","with":"{shifted.digits}{width == 32 || language == 'opencl' ? 'UL' : 'ULL'}","safe":"isSafe","when":"isFixable && isBareLiteral(shifted)"},{"replace":"shifted","with":"{castStart(unsignedOfWidth(width), shifted)}{shifted}{castEnd(shifted)}","safe":"isSafe","when":"isFixable","include":"<stdint.h>"}],"replaces":[{"rules":["shift/*"]}],"checks":[{"languages":["opencl"],"level":"warning","message":"Shift {how} {amount}, but \`{type}\` has {type.bits} bits, so the count wraps to {amount & (type.bits - 1)}.","advice":"widen the left operand, or keep the count from 0 to {type.bits - 1}"},{"languages":["c","c++","cuda"],"where":["isTooFar"],"message":"Shift {how} {amount}, but \`{type}\` has {type.bits} bits.","advice":"widen the left operand, or keep the count below {type.bits}"},{"languages":["c","c++","cuda"],"message":"Shift {how} {amount}, and a negative count is undefined.","advice":"shift the other way, or keep the count from going below 0"}]},"queries":[{"line":5,"texts":{"c":"[(binary_expression left: (_) @shifted operator: [\\"<<\\" \\">>\\"] right: (_) @count) (assignment_expression left: (_) @shifted operator: [\\"<<=\\" \\">>=\\"] right: (_) @count)] @finding","cpp":"[(binary_expression left: (_) @shifted operator: [\\"<<\\" \\">>\\"] right: (_) @count) (assignment_expression left: (_) @shifted operator: [\\"<<=\\" \\">>=\\"] right: (_) @count)] @finding"},"source":"%shift @finding","captures":["shifted","count","finding"]},{"line":5,"texts":{"c":"[(binary_expression left: (_) @shifted operator: [\\"<<\\" \\">>\\"] right: (_) @count) (assignment_expression left: (_) @shifted operator: [\\"<<=\\" \\">>=\\"] right: (_) @count)] @finding","cpp":"[(binary_expression left: (_) @shifted operator: [\\"<<\\" \\">>\\"] right: (_) @count) (assignment_expression left: (_) @shifted operator: [\\"<<=\\" \\">>=\\"] right: (_) @count)] @finding"},"source":"%shift @finding","captures":["shifted","count","finding"]},{"line":5,"texts":{"c":"[(binary_expression left: (_) @shifted operator: [\\"<<\\" \\">>\\"] right: (_) @count) (assignment_expression left: (_) @shifted operator: [\\"<<=\\" \\">>=\\"] right: (_) @count)] @finding","cpp":"[(binary_expression left: (_) @shifted operator: [\\"<<\\" \\">>\\"] right: (_) @count) (assignment_expression left: (_) @shifted operator: [\\"<<=\\" \\">>=\\"] right: (_) @count)] @finding"},"source":"%shift @finding","captures":["shifted","count","finding"]}]},{"id":"shift/result-unused","level":"warning","summary":"Shift whose result is not used","tags":["cwe-1164","cert-msc12-c"],"help":"## Why it matters\\n\\n\`n << 1;\` computes a value and drops it. Nearly always \`n <<= 1;\` was meant.\\n\\n## What to write instead\\n\\nAssign the result, or cast it to \`void\`. Streams and other overloaded operators are not reported.\\n\\n## When to turn it off\\n\\nWhen such statements only serve to read a \`volatile\` register.\\n","examples":{"bad":[{"file":"shift/result-unused.yaml","line":35,"code":"unsigned twice(unsigned n) { n << 1; return n; }","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"shift/result-unused.yaml","line":37,"code":"unsigned twice(unsigned n) { n <<= 1; return n; }","language":"c","targets":[],"profile":"recommended"}]},"file":"shift/result-unused.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":true,"options":{},"data":{"query":"%shift @finding","level":"warning","where":["finding.kind == 'binary_expression' && finding.isDiscarded && finding.type.isInteger","['expression_statement', 'for_statement'].includes(finding.user.kind)"],"unless":["finding.macros.length > 0 && finding.dependencies.some(each => ['call', 'side-effect'].includes(each.kind))"],"atUse":true,"message":"\`{finding.operator}\` does not change its operand, and its result is dropped.","advice":"write \`{finding.operator}=\`, or cast the result to \`void\` if that is meant","fix":{"replace":"finding.child('operator')","with":"{finding.operator}=","safe":false,"when":"!shifted.objectType.isConst && !shifted.type.isEnum && (shifted.symbol.kind == 'variable' || shifted.inner.pointer != null)"}},"queries":[{"line":5,"texts":{"c":"[(binary_expression left: (_) @shifted operator: [\\"<<\\" \\">>\\"] right: (_) @count) (assignment_expression left: (_) @shifted operator: [\\"<<=\\" \\">>=\\"] right: (_) @count)] @finding","cpp":"[(binary_expression left: (_) @shifted operator: [\\"<<\\" \\">>\\"] right: (_) @count) (assignment_expression left: (_) @shifted operator: [\\"<<=\\" \\">>=\\"] right: (_) @count)] @finding"},"source":"%shift @finding","captures":["shifted","count","finding"]}]},{"id":"shift/sign-extension","level":"warning","summary":"Signed byte whose sign spoils the integer that it is put into","tags":["cwe-194","cert-str34-c"],"help":"## Why it matters\\n\\nA byte is promoted to \`int\` before it is shifted or OR-ed, and a signed byte of 0x80 or more becomes negative. Its\\nones then overwrite the bytes above it. Plain \`char\` is signed on x86 and unsigned on Arm and RISC-V, so the same\\nparser works on one and fails on the other, and only for some data.\\n\\n## What to write instead\\n\\nRead the bytes through an \`unsigned char\` or \`uint8_t\` pointer, or mask each with \`& 0xFF\`.\\n\\n## When to turn it off\\n\\nWhen the bytes are known to be ASCII, or you build with \`-funsigned-char\`.\\n","examples":{"bad":[{"file":"shift/sign-extension.yaml","line":55,"code":"int pair(const char *p) { return (p[0] << 8) | p[1]; }","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"shift/sign-extension.yaml","line":57,"code":"int pair(const unsigned char *p) { return (p[0] << 8) | p[1]; }","language":"c","targets":[],"profile":"recommended"}]},"file":"shift/sign-extension.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":true,"options":{},"data":{"level":"warning","let":{"type":"byte.withoutCasts.type"},"message":"\`{type}\` is signed here, so a byte of 0x80 or more sets all the higher bits of the integer that it is put into.","advice":"read the byte as \`unsigned char\`, or mask it with \`& 0xFF\`","fix":{"replace":"byte.withoutCasts","with":"({byte.withoutCasts} & 0xFFu)","safe":false},"checks":[{"query":"%shift @finding","let":{"byte":"shifted","whole":"finding.outerCasts.last ?? finding","isJoined":"['|', '|=', '+', '+=', '^'].includes(whole.user.operator)","isPlacedAlone":"count.value % 8 == 0 && type.isSameAs(target.char)"},"where":["finding.operator == '<<' && isSignExtendedByte(byte)","isJoined || isPlacedAlone","count.range.min + 8 < finding.bitsUsed && count.range.min + 8 < finding.type.bits"],"replaces":[{"rules":["shift/signed-overflow","shift/widened-late","shift/result-unused"]}]},{"query":"[(binary_expression left: (_) @left operator: \\"|\\" right: (_) @right)\\n (assignment_expression left: (_) @left operator: \\"|=\\" right: (_) @right)] @finding\\n","let":{"other":"byte.otherOperand","isAssembled":"other.descendants('binary_expression').some(each => isLeftShift(each)) || other.symbol.uses.some(use => isLeftShift(use.user) || isLeftShift(use.otherOperand)) || isLeftShift(other.symbol.initializer) || (finding.user.operator == '|' && isLeftShift(finding.otherOperand))"},"each":{"byte":"finding.operator == '|' ? [left, right] : [right]"},"where":["isSignExtendedByte(byte) && isAssembled && byte.bitsUsed > 8"],"at":"byte"}]},"queries":[{"line":12,"texts":{"c":"[(binary_expression left: (_) @shifted operator: [\\"<<\\" \\">>\\"] right: (_) @count) (assignment_expression left: (_) @shifted operator: [\\"<<=\\" \\">>=\\"] right: (_) @count)] @finding","cpp":"[(binary_expression left: (_) @shifted operator: [\\"<<\\" \\">>\\"] right: (_) @count) (assignment_expression left: (_) @shifted operator: [\\"<<=\\" \\">>=\\"] right: (_) @count)] @finding"},"source":"%shift @finding","captures":["shifted","count","finding"]},{"line":26,"texts":{"c":"[(binary_expression left: (_) @left operator: \\"|\\" right: (_) @right) (assignment_expression left: (_) @left operator: \\"|=\\" right: (_) @right)] @finding","cpp":"[(binary_expression left: (_) @left operator: \\"|\\" right: (_) @right) (assignment_expression left: (_) @left operator: \\"|=\\" right: (_) @right)] @finding"},"source":"[(binary_expression left: (_) @left operator: \\"|\\" right: (_) @right)\\n (assignment_expression left: (_) @left operator: \\"|=\\" right: (_) @right)] @finding\\n","captures":["left","right","finding"]}]},{"id":"shift/signed-overflow","level":"warning","summary":"Left shift that overflows a signed type","tags":["cwe-190","cwe-1335","cert-int32-c"],"help":"## Why it matters\\n\\nIn C, and in C++ before C++20, a left shift whose result does not fit its signed type is undefined. In practice the\\nresult turns negative, and then fills the high bits with ones when it is widened. Bytes are promoted to \`int\`, so\\n\`byte << 24\` is such a shift, and so is \`byte << 8\` where \`int\` has 16 bits.\\n\\n## What to write instead\\n\\nShift an unsigned operand: \`1u << 31\`, \`(uint32_t)byte << 24\`. Values and counts that are not known are not reported.\\n\\n## When to turn it off\\n\\nWhen you build with \`-fwrapv\` or only with compilers that define signed shifts, and never widen the results.\\n","examples":{"bad":[{"file":"shift/signed-overflow.yaml","line":72,"code":"unsigned top_flag(void) { return 1 << 31; }","language":"c","targets":[],"profile":"recommended"},{"file":"shift/signed-overflow.yaml","line":73,"code":"unsigned top_byte(const unsigned char *p) { return p[0] << 24; }","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"shift/signed-overflow.yaml","line":75,"code":"unsigned top_flag(void) { return 1u << 31; }","language":"c","targets":[],"profile":"recommended"},{"file":"shift/signed-overflow.yaml","line":76,"code":"int sign_bit() { return 1 << 31; }","language":"c++","targets":[],"profile":"recommended"}]},"file":"shift/signed-overflow.yaml","builtIn":true,"languages":["c","c++","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":true,"options":{},"data":{"query":"%shift @finding","languages":["c","c++","cuda"],"level":"warning","let":{"type":"shifted.promotedType","largest":"shifted.range.knownMax << count.range.shownMax","limit":"isCxx ? type.max * 2 + 1 : type.max","twin":"keepsItsWidth(shifted.type) ? (type.bits == 16 ? 'unsigned' : unsignedOfWidth(type.bits)) : 'unsigned ' + finding.nameOf(type.resolved)","suffix":"shifted.text.matches('[lL]{2}$') ? 'ULL' : shifted.text.matches('[lL]$') ? 'UL' : 'u'","receiver":"receiverOf(lastCarrier(finding))","isSignSeen":"(receiver.bits > type.bits && (receiver.isSigned || finding.isConstant)) || (finding.isConstant && (finding.carriers.some(each => each.type.bits > type.bits) || lastCarrier(finding).otherOperand.type.bits > type.bits))","isFixable":"finding.operator == '<<' && !isKnownTrue(largest >= 2 ** type.bits && finding.convertedTo.bits > type.bits)","isSafe":"mayBecomeUnsigned(finding, type.bits) && !isSignSeen && !shifted.type.isSameAs(target.char) && (keepsItsWidth(shifted.type) || shifted.type.typedefs.length == 0)"},"where":["finding.operator.startsWith('<<') && (!isCxx || standard < 2020)","type.isInteger && type.isSigned","count.range.shownMax >= 0 && count.range.shownMax < type.bits"],"fix":[{"replace":"shifted","with":"{shifted.digits}{suffix}","safe":"isSafe","when":"isFixable && isBareLiteral(shifted) && (shifted.value < 0x8000 || shifted.value > 0xFFFF)"},{"replace":"shifted","with":"{castStart(twin, shifted)}{shifted}{castEnd(shifted)}","safe":"isSafe","when":"isFixable","include":"<stdint.h>"}],"replaces":[{"rules":["shift/widened-late","shift/result-unused"]}],"checks":[{"where":["shifted.value < 0"],"message":"Left shift of the negative value {shifted.value} is undefined.","advice":"shift an unsigned value, as in \`~0u << n\`, or multiply"},{"where":["largest > limit"],"message":"Shifting {shifted.range.min == shifted.range.max ? '' : 'up to '}{shifted.range.knownMax} left by {count.range.shownMax} overflows \`{type}\` ({type.bits} bits).","advice":"make the left operand unsigned, and wide enough for the result"}]},"queries":[{"line":6,"texts":{"c":"[(binary_expression left: (_) @shifted operator: [\\"<<\\" \\">>\\"] right: (_) @count) (assignment_expression left: (_) @shifted operator: [\\"<<=\\" \\">>=\\"] right: (_) @count)] @finding","cpp":"[(binary_expression left: (_) @shifted operator: [\\"<<\\" \\">>\\"] right: (_) @count) (assignment_expression left: (_) @shifted operator: [\\"<<=\\" \\">>=\\"] right: (_) @count)] @finding"},"source":"%shift @finding","captures":["shifted","count","finding"]},{"line":6,"texts":{"c":"[(binary_expression left: (_) @shifted operator: [\\"<<\\" \\">>\\"] right: (_) @count) (assignment_expression left: (_) @shifted operator: [\\"<<=\\" \\">>=\\"] right: (_) @count)] @finding","cpp":"[(binary_expression left: (_) @shifted operator: [\\"<<\\" \\">>\\"] right: (_) @count) (assignment_expression left: (_) @shifted operator: [\\"<<=\\" \\">>=\\"] right: (_) @count)] @finding"},"source":"%shift @finding","captures":["shifted","count","finding"]}]},{"id":"shift/widened-late","level":"warning","summary":"Left shift done in a narrow type and widened afterwards","tags":["cwe-190","cwe-197","cert-int18-c"],"help":"## Why it matters\\n\\nThe type of a shift is that of its left operand, whatever the result is stored in. \`uint64_t m = 1 << n\` works up to\\nbit 30, turns negative at 31 and is undefined beyond. \`1UL << n\` has the same fault on Windows and 32-bit targets.\\n\\n## What to write instead\\n\\nWiden the left operand first: \`(uint64_t)1 << n\`. If the result is meant to be narrow, say so by casting it, or the\\nleft operand, to the narrow unsigned type. A shift whose ranges show that it fits is not reported.\\n\\nThree kinds seldom lose bits in practice, and are reported only in the \`strict\` profile unless their ranges show a\\nloss: a size computed from a stored exponent, as in \`1 << section->align\`; a value that was itself made by shifts and\\nmasks; and a shift that is only compared, multiplied, or joined with a value that fits the narrow type. Digits joined\\nless than a byte apart show no loss by their types alone.\\n\\n## When to turn it off\\n\\nWhen the code keeps small bit sets in wide variables, and the counts are known to stay small.\\n","examples":{"bad":[{"file":"shift/widened-late.yaml","line":91,"code":"unsigned long long only(int n) { return 1 << n; }","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"shift/widened-late.yaml","line":93,"code":"unsigned long long only(int n) { return 1ULL << n; }","language":"c","targets":[],"profile":"recommended"},{"file":"shift/widened-late.yaml","line":94,"code":"unsigned long long low(unsigned n) { return 1u << (n & 7); }","language":"c","targets":[],"profile":"recommended"}]},"file":"shift/widened-late.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":true,"hasFix":true,"options":{},"data":{"query":"%shift @finding","level":"warning","let":{"narrow":"finding.type","isMadeMask":"shifted.value == 1 && (finding.user.operator == '~' && narrow.isSigned || finding.user.operator == '-' && finding.role == 'left' && finding.otherOperand.value == 1 && finding.user.type.bits == narrow.bits)","value":"isMadeMask ? finding.user : finding","wide":"value.convertedTo.isReference ? value.convertedTo.pointee : value.convertedTo","farthest":"min(count.range.max, narrow.bits)","isShownToLose":"shifted.range.knownMax << count.range.shownMax > narrow.max","isSingleBit":"['|', '|=', '&', '&=', '^', '^='].includes(value.user.operator) && shifted.value == 1","countParts":"count.descendants('identifier').map(name => name.origin.node) + count.descendants('field_identifier')","isStoredExponent":"!count.isConstant && (countParts.some(part => part.text.matches('[Ll]og|[Pp]ow|[Aa]lign|[Oo]rder|_bits$|blkbits')) || (!isSingleBit && countParts.some(part => part.kind.startsWith('field_'))) || (isMadeMask && count.origin.node.symbol.storage != 'parameter' && finding.user.operator == '-'))","isComputedField":"shifted.origin.node.descendants('binary_expression').some(part => !part.isConstant && (['<<', '>>'].includes(part.operator) || (part.operator == '&' && !part.children.some(each => each.isConstant))))","isMadeOfDigits":"shifted.origin.node.descendants('binary_expression').some(part => !part.isConstant && part.operator == '<<' && part.child('right').value < 8 && ['+', '|'].includes(part.user.operator) && part.child('left').range.max >= 255 && part.otherOperand.range.max >= 255 && !part.otherOperand.isConstant)","isNarrowTerm":"value.user.kind == 'binary_expression' && !isSingleBit && (!['|', '+', '-', '^', '&'].includes(value.user.operator) || value.otherOperand.range.max <= narrow.max * 2 + 1)","wideName":"finding.nameOf(value.context == 'operand' && value.otherOperand.type.isSameAs(wide) ? value.otherOperand.type : wide)","suffix":"wideName == 'unsigned long long' ? 'ULL' : wideName == 'long long' ? 'LL' : wideName == 'unsigned long' ? 'UL' : wideName == 'long' ? 'L' : null","isFixable":"finding.child('operator').macros.length == 0","isSafe":"narrow.isSigned || !wide.isSigned"},"where":["finding.operator == '<<' && narrow.isInteger && wide.isInteger && wide.bits > narrow.bits","shifted.range.max << farthest > narrow.max || shifted.range.min << farthest < narrow.min","value.bitsUsed > narrow.bits"],"unless":["shifted.isCast && !shifted.type.isSigned && shifted.type.bits == narrow.bits"],"message":"The shift is done in \`{narrow}\` ({narrow.bits} bits), so high bits are lost before the result becomes \`{wide}\` ({wide.bits} bits).","advice":"cast the left operand to \`{wide}\` before the shift","fix":[{"replace":"shifted","with":"{shifted.digits}{suffix}","safe":"isSafe","when":"isFixable && isBareLiteral(shifted) && suffix != null"},{"replace":"shifted","with":"{castStart(wideName, shifted)}{shifted}{castEnd(shifted)}","safe":"isSafe","when":"isFixable"}],"checks":[{"where":["(isShownToLose && !isMadeOfDigits) || !(isStoredExponent || isComputedField || isNarrowTerm)"]},{"profile":"strict"}]},"queries":[{"line":5,"texts":{"c":"[(binary_expression left: (_) @shifted operator: [\\"<<\\" \\">>\\"] right: (_) @count) (assignment_expression left: (_) @shifted operator: [\\"<<=\\" \\">>=\\"] right: (_) @count)] @finding","cpp":"[(binary_expression left: (_) @shifted operator: [\\"<<\\" \\">>\\"] right: (_) @count) (assignment_expression left: (_) @shifted operator: [\\"<<=\\" \\">>=\\"] right: (_) @count)] @finding"},"source":"%shift @finding","captures":["shifted","count","finding"]},{"line":5,"texts":{"c":"[(binary_expression left: (_) @shifted operator: [\\"<<\\" \\">>\\"] right: (_) @count) (assignment_expression left: (_) @shifted operator: [\\"<<=\\" \\">>=\\"] right: (_) @count)] @finding","cpp":"[(binary_expression left: (_) @shifted operator: [\\"<<\\" \\">>\\"] right: (_) @count) (assignment_expression left: (_) @shifted operator: [\\"<<=\\" \\">>=\\"] right: (_) @count)] @finding"},"source":"%shift @finding","captures":["shifted","count","finding"]}]},{"id":"size/array-parameter","level":"warning","summary":"sizeof of a parameter that is declared as an array","tags":["cwe-467","cert-arr01-c"],"help":"## Why it matters\\n\\nA parameter that is written as an array is a pointer, whatever length it names. \`sizeof\` gives 2, 4 or 8, so a\\n\`memset\` clears only the start and an element count is wrong, by a different amount on each target.\\n\\n## What to write instead\\n\\nPass the length as another parameter, use \`sizeof\` on the array's typedef, or take a pointer or reference to the whole\\narray. \`sizeof a[0]\` is not reported.\\n\\n## When to turn it off\\n\\nWhen a macro takes the size of any argument, and means that of the pointer.\\n","examples":{"bad":[{"file":"size/array-parameter.yaml","line":33,"code":"unsigned long count(int values[16]) { return sizeof values / sizeof values[0]; }","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"size/array-parameter.yaml","line":35,"code":"unsigned long count(int (*values)[16]) { return sizeof *values / sizeof (*values)[0]; }","language":"c","targets":[],"profile":"recommended"}]},"file":"size/array-parameter.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"query":"(sizeof_expression value: (_) @operand) @finding","level":"warning","let":{"parameter":"operand.symbol"},"where":["parameter.storage == 'parameter' && parameter.writtenType.isArray"],"message":"\`{parameter}\` is declared as \`{parameter.writtenType}\` but is a pointer, so \`sizeof\` gives {parameter.type.size}.","advice":"pass the length too, or take the size of the array's type","related":[{"at":"parameter.declaration","message":"\`{parameter}\` is declared here"}],"replaces":[{"rules":["size/*"]}]},"queries":[{"line":5,"texts":{"c":"(sizeof_expression value: (_) @operand) @finding","cpp":"(sizeof_expression value: (_) @operand) @finding"},"source":"(sizeof_expression value: (_) @operand) @finding","captures":["operand","finding"]}]},{"id":"size/constant-truncation","level":"warning","summary":"Constant that changes value when it is implicitly narrowed","tags":["cwe-197","cert-int31-c"],"help":"## Why it matters\\n\\nThe high bits are dropped without a word. \`unsigned baud = 115200\` holds 49664 where \`int\` has 16 bits, and a binary\\nnumber that was written with \`0x\` in place of \`0b\` loses nearly all its digits.\\n\\n## What to write instead\\n\\nUse a type that holds the value, or mask or cast the constant. Values that fit as either signed or unsigned, and\\n\`~mask\`, are not reported.\\n\\n## When to turn it off\\n\\nWhen a header gives wide register constants that narrow registers take by design.\\n","examples":{"bad":[{"file":"size/constant-truncation.yaml","line":41,"code":"unsigned baud = 115200;","language":"c","targets":["avr"],"profile":"recommended"}],"good":[{"file":"size/constant-truncation.yaml","line":43,"code":"unsigned long baud = 115200; unsigned char all = -1;","language":"c","targets":["avr"],"profile":"recommended"}]},"file":"size/constant-truncation.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"query":"%converted","level":"warning","let":{"bits":"finding.convertedBits","kept":"finding.value & (2 ** bits - 1)","isComplement":"finding.withoutCasts.operator == '~' || finding.symbol.initializer.withoutCasts.operator == '~' || (['&', '|', '^', '<<'].includes(finding.withoutCasts.operator) && finding.descendants('unary_expression').some(each => each.operator == '~'))"},"where":["finding.value != null && finding.value != 0","finding.type.isInteger && bits < finding.type.bits && !finding.convertedTo.isBool","finding.value >= 2 ** bits || finding.value < -(2 ** (bits - 1))"],"unless":["isComplement"],"atUse":true,"message":"{finding.value} does not fit \`{finding.convertedTo}\` ({bits} bits), and becomes {finding.convertedTo.isSigned && kept >= 2 ** (bits - 1) ? kept - 2 ** bits : kept}.","advice":"use a wider type, or mask or cast the constant if the low bits are meant"},"queries":[{"line":5,"texts":{"c":"(init_declarator value: (expression) @finding) (initializer_list (expression) @finding) (initializer_pair value: (expression) @finding) (assignment_expression operator: \\"=\\" right: (_) @finding) (argument_list (expression) @finding) (return_statement (expression) @finding)","cpp":"(init_declarator value: (expression) @finding) (initializer_list (expression) @finding) (initializer_pair value: (expression) @finding) (assignment_expression operator: \\"=\\" right: (_) @finding) (argument_list (expression) @finding) (return_statement (expression) @finding) (field_declaration default_value: (_) @finding) (optional_parameter_declaration default_value: (_) @finding)"},"source":"%converted","captures":["finding"]}]},{"id":"size/copy-overflow","level":"error","summary":"Constant byte count that is larger than its buffer","tags":["cwe-131","cwe-787","cwe-125","cert-arr38-c"],"help":"## Why it matters\\n\\nThe call runs past the end of the array, member or variable, and overwrites or leaks what lies behind it. With a count\\nsuch as \`sizeof(long)\` it does so on some targets only.\\n\\n## What to write instead\\n\\nTake the count from the buffer itself: \`sizeof buffer\`. Flexible and trailing one-element arrays are not reported, nor\\nis a count that \`offsetof\` or the enclosing struct's size shows to cover several members.\\n\\n## When to turn it off\\n\\nWhen the code copies runs of neighbouring members on purpose. Grouping them in a struct says so instead.\\n","examples":{"bad":[{"file":"size/copy-overflow.yaml","line":54,"code":"#include <string.h>\\nunsigned counter;\\nvoid reset(void) { memset(&counter, 0, sizeof(long)); }\\n","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"size/copy-overflow.yaml","line":59,"code":"#include <string.h>\\nunsigned counter;\\nvoid reset(void) { memset(&counter, 0, sizeof counter); }\\n","language":"c","targets":[],"profile":"recommended"}]},"file":"size/copy-overflow.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"query":"(call_expression) @finding","level":"error","let":{"object":"transfer.buffer.origin.object","room":"transfer.buffer.room","isMember":"object.holders.length > 0 || object.symbol.storage == 'member'","spansMembers":"isMember && transfer.counts.some(count => count.descendants('binary_expression').some(each => each.child('right').type.isPointer) || count.measures.some(each => each.measuredType == null || object.holders.some(holder => holder.isSameAs(each.measuredType))))"},"each":{"transfer":"finding.transfers"},"where":["transfer.bytes != null && transfer.bytes > room"],"unless":["isOpenEnded(object) || (isMember && object.objectType.length == 0)","(isMember || object.symbol.type.isReference) && object.objectType.isRecord && endsOpen(object.objectType)","object.holders.some(holder => holder.isUnion && transfer.bytes <= holder.size)","isMember && object.objectType.isRecord && transfer.bytes <= object.holders.first.size && transfer.counts.some(count => count.measures.some(each => each.measuredType.isSameAs(object.objectType)))","spansMembers","object.symbol.type.isReference && !object.objectType.isArray || object.kind == 'call_expression'","object.kind == 'subscript_expression' || object.kind == 'pointer_expression'"],"message":"\`{finding.callee}\` {transfer.kind == 'text' ? 'may write' : transfer.isWritten ? 'writes' : 'reads'} {transfer.bytes} bytes, but \`{object}\` has {room}{room < object.objectType.size ? ' left' : ''}.","advice":"take the count from the buffer with \`sizeof\`, or make the buffer larger","related":[{"at":"object.symbol.declaration","message":"\`{object.symbol}\` is declared here as \`{object.objectType}\`"}],"replaces":[{"rules":["size/partial-read"]}]},"queries":[{"line":5,"texts":{"c":"(call_expression) @finding","cpp":"(call_expression) @finding"},"source":"(call_expression) @finding","captures":["finding"]}]},{"id":"size/narrow-counter","level":"warning","summary":"Loop counter that is too narrow to reach its bound","tags":["cwe-190","cwe-835","cert-int31-c"],"help":"## Why it matters\\n\\nThe counter wraps to zero before it reaches the bound, and the loop never ends. With a bound such as a length, the\\ncode works until the first input of 256 or 65,536 items.\\n\\n## What to write instead\\n\\nGive the counter the bound's type, usually \`size_t\`. Bounds that are known to fit are not reported. Only the \`strict\`\\nprofile reports a counter that indexes an array of fewer elements than it can count, and a \`short\` that runs up to\\nwhat a getter returns as \`int\`.\\n\\n## When to turn it off\\n\\nOn 8-bit parts, where narrow counters are a habit and the bounds are known to be small.\\n","examples":{"bad":[{"file":"size/narrow-counter.yaml","line":59,"code":"void clear(char *p) { for (unsigned char i = 0; i < 256; i++) p[i] = 0; }","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"size/narrow-counter.yaml","line":61,"code":"void clear(char *p) { for (unsigned i = 0; i < 256; i++) p[i] = 0; }","language":"c","targets":[],"profile":"recommended"}]},"file":"size/narrow-counter.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":true,"hasFix":false,"options":{},"data":{"query":"(binary_expression left: (_) @left operator: [\\"<\\" \\"<=\\" \\">\\" \\">=\\" \\"!=\\"] right: (_) @right) @finding\\n","level":"warning","let":{"isReversed":"finding.operator.startsWith('>')","side":"isReversed ? right : left","counter":"(side.inner.kind == 'update_expression' ? side.operand : side).symbol","bound":"isReversed ? left : right","needed":"bound.range.max + (['<=', '>='].includes(finding.operator) ? 1 : 0)","test":"finding.user.operator == '&&' ? (finding.user.user.operator == '&&' ? finding.user.user : finding.user) : finding","loop":"test.user","steps":"counter.stores.filter(each => loop.contains(each) && !loop.child('initializer').contains(each))","isFixed":"isKnownTrue(bound.isConstant)","indexesShortArray":"!bound.isConstant && counter.uses.some(use => loop.contains(use) && isShortTable(indexedBy(use.user.operator == '+' ? use.user : use), side.type))","isWidenedShort":"side.type.bits == 16 && side.type.isSigned && !bound.isConstant && bound.type.isSigned && bound.origin.node.kind == 'call_expression' && bound.origin.node.arguments.length == 0"},"where":["['for_statement', 'while_statement', 'do_statement'].includes(loop.kind)","side.type.isInteger && !side.type.isBool && !side.type.isEnum && side.type.bits <= 16","bound.type.isInteger && (bound.isConstant || bound.type.bits > side.type.bits)","needed > side.type.max","steps.length > 0 && steps.every(each => ['++', '+='].includes(each.user.operator))","steps.some(each => each.range.max + (each.user.operator == '++' ? 1 : each.otherOperand.range.max) > side.type.max)"],"message":"\`{counter}\` is \`{side.type}\` and stops at {side.type.max}, so it {isFixed ? 'never reaches' : 'may never reach'} \`{bound}\`{isFixed ? '' : ', which is wider'}.","advice":"give the counter the type of its bound","checks":[{"unless":["indexesShortArray","isWidenedShort"]},{"profile":"strict"}]},"queries":[{"line":6,"texts":{"c":"(binary_expression left: (_) @left operator: [\\"<\\" \\"<=\\" \\">\\" \\">=\\" \\"!=\\"] right: (_) @right) @finding","cpp":"(binary_expression left: (_) @left operator: [\\"<\\" \\"<=\\" \\">\\" \\">=\\" \\"!=\\"] right: (_) @right) @finding"},"source":"(binary_expression left: (_) @left operator: [\\"<\\" \\"<=\\" \\">\\" \\">=\\" \\"!=\\"] right: (_) @right) @finding\\n","captures":["left","right","finding"]},{"line":6,"texts":{"c":"(binary_expression left: (_) @left operator: [\\"<\\" \\"<=\\" \\">\\" \\">=\\" \\"!=\\"] right: (_) @right) @finding","cpp":"(binary_expression left: (_) @left operator: [\\"<\\" \\"<=\\" \\">\\" \\">=\\" \\"!=\\"] right: (_) @right) @finding"},"source":"(binary_expression left: (_) @left operator: [\\"<\\" \\"<=\\" \\">\\" \\">=\\" \\"!=\\"] right: (_) @right) @finding\\n","captures":["left","right","finding"]}]},{"id":"size/narrow-mask","level":"warning","summary":"Complement of a narrow unsigned value that clears the top half too","tags":["cwe-197","cwe-194","cert-int18-c"],"help":"## Why it matters\\n\\n\`~\` works in its operand's type. An unsigned result is then extended with zeroes, so \`address & ~(page - 1)\` clears\\nthe top half of a 64-bit address along with the low bits. It works until an address passes 4 GB.\\n\\n## What to write instead\\n\\nWiden first: \`address & ~(uint64_t)(page - 1)\`. Signed operands, which are extended with ones, and results that are\\nnarrowed anyway are not reported.\\n\\nOnly the \`strict\` profile reports a value that may well be narrow: one under a constant mask that looks like a field\\nof a 32-bit word, a project's own address type that is aligned to a word, a plain \`long\` member that is not seen to\\nbe an address under any other mask, and a local that only adds up narrow values.\\n\\n## When to turn it off\\n\\nWhen the wide variables only ever hold narrow values, such as 32 flags in an \`unsigned long\`.\\n","examples":{"bad":[{"file":"size/narrow-mask.yaml","line":72,"code":"unsigned long long start(unsigned long long address, unsigned page) { return address & ~(page - 1); }","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"size/narrow-mask.yaml","line":74,"code":"unsigned long long start(unsigned long long address, unsigned page) { return address & ~(page - 1ULL); }","language":"c","targets":[],"profile":"recommended"}]},"file":"size/narrow-mask.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":true,"hasFix":false,"options":{},"data":{"query":"[(binary_expression left: (_) @left operator: \\"&\\" right: (_) @right)\\n (assignment_expression left: (_) @left operator: \\"&=\\" right: (_) @right)] @finding\\n","level":"warning","let":{"held":"mask.symbol.initializer.inner","complement":"held.operator == '~' && mask.symbol.isLocal && mask.symbol.stores.length == 1 ? held : mask.inner","narrow":"complement.type","value":"mask.otherOperand","cleared":"complement.operand.value","isAlignment":"(cleared & (cleared + 1)) == 0 && cleared > 1","isSingleBit":"(cleared & (cleared - 1)) == 0","isNarrowWord":"cleared != null && !isAlignment && (cleared > narrow.max / 2 || value.type.typedefs.first.matches('vma|[Aa]ddr|size|off') || (value.type.typedefs.length == 0 && !isSingleBit))","isForeignAddress":"cleared < 16 && value.type.typedefs.first.matches('vma|[Aa]ddr')","isPortableWord":"!complement.isConstant && ['long', 'unsigned long'].includes(value.nameOf(value.type)) && value.holders.length > 0 && !value.origin.type.isPointer && !value.text.matches('[Aa]ddr|[Pp]tr|[Pp]ointer|[Bb]ase')","total":"value.descendants('identifier').find(each => each.type.bits > narrow.bits).symbol","isNarrowTotal":"total.storage == 'automatic' && addsNarrowValues(value, total, narrow) && total.stores.every(each => addsNarrowValues(each.parent, total, narrow)) && total.uses.every(each => each.user.kind != 'pointer_expression')"},"each":{"mask":"finding.operator == '&' ? [right, left] : [right]"},"where":["complement.operator == '~' && narrow.isInteger && !narrow.isSigned","value.type.isInteger && value.type.bits > narrow.bits && (value.range.max > narrow.max || value.range.min < 0)","finding.operator == '&=' || finding.bitsUsed > narrow.bits"],"unless":["cleared == 0","complement.operand.isCast && complement.operand.operand.isConstant && complement.operand.castStyle == 'c' && complement.operand.type.typedefs.length == 0","mask.type.isSigned && mask.type.bits <= narrow.bits"],"message":"\`{complement}\` has {narrow.bits} bits and is extended with zeroes, so the \`{finding.operator}\` also clears the top {value.type.bits - narrow.bits} bits of \`{value.type}\`.","advice":"widen the operand before the \`~\`, as in \`~({value.type})mask\`","checks":[{"unless":["isNarrowWord","isForeignAddress","isPortableWord","isNarrowTotal"]},{"profile":"strict"}]},"queries":[{"line":6,"texts":{"c":"[(binary_expression left: (_) @left operator: \\"&\\" right: (_) @right) (assignment_expression left: (_) @left operator: \\"&=\\" right: (_) @right)] @finding","cpp":"[(binary_expression left: (_) @left operator: \\"&\\" right: (_) @right) (assignment_expression left: (_) @left operator: \\"&=\\" right: (_) @right)] @finding"},"source":"[(binary_expression left: (_) @left operator: \\"&\\" right: (_) @right)\\n (assignment_expression left: (_) @left operator: \\"&=\\" right: (_) @right)] @finding\\n","captures":["left","right","finding"]},{"line":6,"texts":{"c":"[(binary_expression left: (_) @left operator: \\"&\\" right: (_) @right) (assignment_expression left: (_) @left operator: \\"&=\\" right: (_) @right)] @finding","cpp":"[(binary_expression left: (_) @left operator: \\"&\\" right: (_) @right) (assignment_expression left: (_) @left operator: \\"&=\\" right: (_) @right)] @finding"},"source":"[(binary_expression left: (_) @left operator: \\"&\\" right: (_) @right)\\n (assignment_expression left: (_) @left operator: \\"&=\\" right: (_) @right)] @finding\\n","captures":["left","right","finding"]}]},{"id":"size/overflow-before-widening","level":"warning","summary":"Product that overflows before it is widened","tags":["cwe-190","cert-int18-c","cert-int32-c"],"help":"## Why it matters\\n\\nA product has the type of its operands, whatever it is stored in. \`60 * 1000\` is -5536 where \`int\` has 16 bits, and\\n\`2000 * 2000 * 2000\` overflows everywhere.\\n\\n## What to write instead\\n\\nWiden an operand first: \`60 * 1000UL\`, \`(int32_t)gain * error\`. Products of 32-bit values that are not known are\\nreported only in the \`strict\` profile.\\n\\n## When to turn it off\\n\\nWhen the operands are known to be small, and a wide multiplication costs too much.\\n","examples":{"bad":[{"file":"size/overflow-before-widening.yaml","line":52,"code":"unsigned long minute(void) { return 60 * 1000; }","language":"c","targets":["avr"],"profile":"recommended"}],"good":[{"file":"size/overflow-before-widening.yaml","line":54,"code":"unsigned long minute(void) { return 60 * 1000UL; }","language":"c","targets":["avr"],"profile":"recommended"}]},"file":"size/overflow-before-widening.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":true,"hasFix":false,"options":{},"data":{"query":"(binary_expression left: (_) @left operator: \\"*\\" right: (_) @right) @finding","level":"warning","let":{"narrow":"finding.type","wide":"finding.outerCasts.first.type ?? finding.convertedTo","isWidened":"wide.isInteger && wide.bits > narrow.bits && finding.bitsUsed > narrow.bits","corners":"[left.range.min * right.range.min, left.range.min * right.range.max, left.range.max * right.range.min, left.range.max * right.range.max]","mayOverflow":"corners.some(each => each > narrow.max || each < narrow.min)"},"where":["narrow.isInteger"],"message":"The product is computed in \`{narrow}\` ({narrow.bits} bits), and can overflow before it becomes \`{wide}\` ({wide.bits} bits).","advice":"cast an operand to \`{wide}\` before multiplying","checks":[{"where":["overflowsAsConstant(finding)"],"unless":["finding.descendants('binary_expression').some(each => each != finding && overflowsAsConstant(each))"],"message":"{left.value} * {right.value} is {left.value * right.value}, which overflows \`{narrow}\` ({narrow.bits} bits).","advice":"give the first operand a wider type, with a suffix such as \`UL\` or \`ULL\`"},{"where":["narrow.bits == 16 && isWidened && mayOverflow"],"unless":["finding.descendants('binary_expression').some(each => overflowsAsConstant(each))"]},{"profile":"strict","where":["narrow.bits == 32 && isWidened && mayOverflow"],"unless":["finding.descendants('binary_expression').some(each => overflowsAsConstant(each))"]}]},"queries":[{"line":5,"texts":{"c":"(binary_expression left: (_) @left operator: \\"*\\" right: (_) @right) @finding","cpp":"(binary_expression left: (_) @left operator: \\"*\\" right: (_) @right) @finding"},"source":"(binary_expression left: (_) @left operator: \\"*\\" right: (_) @right) @finding","captures":["left","right","finding"]},{"line":5,"texts":{"c":"(binary_expression left: (_) @left operator: \\"*\\" right: (_) @right) @finding","cpp":"(binary_expression left: (_) @left operator: \\"*\\" right: (_) @right) @finding"},"source":"(binary_expression left: (_) @left operator: \\"*\\" right: (_) @right) @finding","captures":["left","right","finding"]},{"line":5,"texts":{"c":"(binary_expression left: (_) @left operator: \\"*\\" right: (_) @right) @finding","cpp":"(binary_expression left: (_) @left operator: \\"*\\" right: (_) @right) @finding"},"source":"(binary_expression left: (_) @left operator: \\"*\\" right: (_) @right) @finding","captures":["left","right","finding"]}]},{"id":"size/partial-read","level":"warning","summary":"Too few bytes read into an uninitialized integer or pointer","tags":["cwe-457","cwe-131","cert-exp33-c"],"help":"## Why it matters\\n\\nThe other bytes keep whatever was on the stack, so the value is garbage. \`fread(&size, 4, 1, f)\` into a \`long\` works\\non Windows and 32-bit targets, and fails on 64-bit Linux.\\n\\n## What to write instead\\n\\nRead into a fixed-width type of the right size. Setting the variable to zero first is not reported, though it works\\nonly on little-endian targets.\\n\\n## When to turn it off\\n\\nWhen the unset bytes are always masked off.\\n","examples":{"bad":[{"file":"size/partial-read.yaml","line":42,"code":"#include <stdio.h>\\nlong size_of(FILE *f) { long size; fread(&size, 4, 1, f); return size; }\\n","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"size/partial-read.yaml","line":46,"code":"#include <stdint.h>\\n#include <stdio.h>\\nlong size_of(FILE *f) { int32_t size; fread(&size, 4, 1, f); return size; }\\n","language":"c","targets":[],"profile":"recommended"}]},"file":"size/partial-read.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"query":"(call_expression) @finding","level":"warning","let":{"object":"transfer.buffer.origin.object","variable":"object.symbol","others":"variable.uses.filter(use => use != object && use.enclosing('sizeof_expression') == null)"},"each":{"transfer":"finding.transfers"},"where":["transfer.isWritten && ['copy', 'io'].includes(transfer.kind)","object.kind == 'identifier' && variable.storage == 'automatic' && (variable.type.isInteger || variable.type.isPointer)","transfer.bytes > 0 && transfer.bytes < variable.type.size","variable.initializer == null","object.previousUses.every(use => use == variable.declaration || use == object || !use.precedes(finding))","others.every(use => !use.user.outerCasts.some(cast => cast.user.operator == '+' || cast.user.kind == 'subscript_expression'))"],"unless":["transfer.buffer.origin.offsets.length > 0"],"message":"\`{finding.callee}\` sets {transfer.bytes} of the {variable.type.size} bytes of \`{variable}\`, and the rest are not initialized.","advice":"read into a type of that size, such as \`uint{transfer.bytes == 1 ? 8 : transfer.bytes == 2 ? 16 : 32}_t\`"},"queries":[{"line":5,"texts":{"c":"(call_expression) @finding","cpp":"(call_expression) @finding"},"source":"(call_expression) @finding","captures":["finding"]}]},{"id":"size/pointer-size","level":"warning","summary":"Size of a pointer used for what it points to","tags":["cwe-467","cwe-131","cert-mem35-c"],"help":"## Why it matters\\n\\n\`sizeof p\` is 4 or 8 however large \`*p\` is. The allocation is then too small, or only the first bytes are cleared or\\ncopied. Where the two sizes happen to agree, the code works until it meets another target.\\n\\n## What to write instead\\n\\n\`malloc(sizeof *p)\` and \`memset(p, 0, sizeof *p)\`, or the buffer's length. Arrays of pointers, and copying the pointer\\nitself, are not reported.\\n\\n## When to turn it off\\n\\nWhen such memory really does hold pointers, as in a free list.\\n","examples":{"bad":[{"file":"size/pointer-size.yaml","line":52,"code":"#include <string.h>\\nstruct account { long number, balance; };\\nvoid clear(struct account *a) { memset(a, 0, sizeof a); }\\n","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"size/pointer-size.yaml","line":57,"code":"#include <string.h>\\nstruct account { long number, balance; };\\nvoid clear(struct account *a) { memset(a, 0, sizeof *a); }\\n","language":"c","targets":[],"profile":"recommended"}]},"file":"size/pointer-size.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"query":"(call_expression) @finding","level":"warning","where":["measure.measuredType.isPointer && measure.measuredType.isTwinOf(pointer) && !pointer.pointee.isPointer"],"at":"measure","atUse":true,"message":"\`{measure}\` is the size of the pointer \`{pointer}\` ({pointer.size} bytes), not of what it points to.","advice":"use \`sizeof *pointer\`, or the length of the buffer","replaces":[{"rules":["size/copy-overflow","size/partial-read"]}],"checks":[{"let":{"pointer":"takenAs(finding)"},"each":{"count":"finding.allocationCounts","measure":"count.measuredFactors"},"unless":["pointer.pointee.isVoid"]},{"let":{"buffer":"transfer.buffer.withoutCasts","pointer":"buffer.objectType","isUntyped":"pointer.pointee.isVoid || pointer.pointee.isCharacter"},"each":{"transfer":"finding.transfers","count":"transfer.counts","measure":"count.measuredFactors"},"unless":["isUntyped && measure.child('value').inner.text != buffer.text","finding.transfers.some(each => each.buffer.withoutCasts.type.pointee.isPointer)"]}]},"queries":[{"line":5,"texts":{"c":"(call_expression) @finding","cpp":"(call_expression) @finding"},"source":"(call_expression) @finding","captures":["finding"]},{"line":5,"texts":{"c":"(call_expression) @finding","cpp":"(call_expression) @finding"},"source":"(call_expression) @finding","captures":["finding"]}]},{"id":"size/scaled-offset","level":"warning","summary":"Byte count added to a pointer to a wider type","tags":["cwe-468","cert-arr39-c"],"help":"## Why it matters\\n\\nPointer arithmetic already multiplies by the element's size. \`p + sizeof *p\` moves by the square of it, and\\n\`table + sizeof table\` points far past the end.\\n\\n## What to write instead\\n\\nCount elements: \`p + 1\`, \`table + sizeof table / sizeof table[0]\`. For a byte offset, cast to \`char *\` first. The size\\nof a character array and a count of bits are not taken for byte counts.\\n\\n## When to turn it off\\n\\nWhen arrays have one element for each byte of something else.\\n","examples":{"bad":[{"file":"size/scaled-offset.yaml","line":47,"code":"int table[12]; int *end(void) { return table + sizeof table; }","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"size/scaled-offset.yaml","line":49,"code":"int table[12]; int *end(void) { return table + sizeof table / sizeof table[0]; }","language":"c","targets":[],"profile":"recommended"}]},"file":"size/scaled-offset.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"level":"warning","let":{"pointee":"pointer.type.pointee","measure":"offset.measures.find(each => !isKnownTrue(each.value == 0) && !isElementCount(each))"},"where":["offset.measures.length > 0 && pointer.type.isPointer && offset.type.isInteger","!pointee.isVoid && !pointee.isFunction && pointee.size > 1","measure != null"],"unless":["finding.kind == 'subscript_expression' && pointer.objectType.isArray && offset.value >= 0 && offset.value < pointer.objectType.length && !measure.measuredType.withoutArrays.isTwinOf(pointee)"],"message":"\`{measure}\` counts bytes, but \`{pointer.type}\` moves in steps of {pointee.size} bytes.","advice":"count elements, or cast the pointer to \`char *\` first","checks":[{"query":"[(binary_expression left: (_) @left operator: [\\"+\\" \\"-\\"] right: (_) @right)\\n (assignment_expression left: (_) @left operator: [\\"+=\\" \\"-=\\"] right: (_) @right)] @finding\\n","let":{"isReversed":"finding.operator == '+' && left.measures.length > 0","pointer":"isReversed ? right : left","offset":"isReversed ? left : right"}},{"query":"%dereference @finding","let":{"offset":"finding.child('index') ?? finding.child('indices').children.first"}}]},"queries":[{"line":22,"texts":{"c":"[(binary_expression left: (_) @left operator: [\\"+\\" \\"-\\"] right: (_) @right) (assignment_expression left: (_) @left operator: [\\"+=\\" \\"-=\\"] right: (_) @right)] @finding","cpp":"[(binary_expression left: (_) @left operator: [\\"+\\" \\"-\\"] right: (_) @right) (assignment_expression left: (_) @left operator: [\\"+=\\" \\"-=\\"] right: (_) @right)] @finding"},"source":"[(binary_expression left: (_) @left operator: [\\"+\\" \\"-\\"] right: (_) @right)\\n (assignment_expression left: (_) @left operator: [\\"+=\\" \\"-=\\"] right: (_) @right)] @finding\\n","captures":["left","right","finding"]},{"line":28,"texts":{"c":"[(pointer_expression operator: \\"*\\" argument: (_) @pointer) (subscript_expression argument: (_) @pointer) (field_expression argument: (_) @pointer operator: \\"->\\")] @finding","cpp":"[(pointer_expression operator: \\"*\\" argument: (_) @pointer) (subscript_expression argument: (_) @pointer) (field_expression argument: (_) @pointer operator: \\"->\\")] @finding"},"source":"%dereference @finding","captures":["pointer","finding"]}]},{"id":"vararg/address-taken","level":"error","summary":"The result of va_arg used as an object","tags":["cwe-758","cert-exp47-c"],"help":"## Why it matters\\n\\nWhere \`va_arg\` is a macro that walks the stack, as in MSVC, it happens to name an object and the code compiles. GCC\\nand clang refuse it, since the argument may be in a register.\\n\\n## What to write instead\\n\\nCopy the value into a variable, and use that variable's address. Going through a pointer that was passed, as in\\n\`*va_arg(ap, int *) = 1\`, is fine.\\n\\n## When to turn it off\\n\\nWhen the code is tied to one compiler whose \`va_arg\` is known to name the argument.\\n","examples":{"bad":[{"file":"vararg/address-taken.yaml","line":34,"code":"#include <stdarg.h>\\nvoid keep(int *place);\\nvoid next(va_list ap) { keep(&va_arg(ap, int)); }\\n","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"vararg/address-taken.yaml","line":39,"code":"#include <stdarg.h>\\nvoid keep(int *place);\\nvoid next(va_list ap) { int value = va_arg(ap, int); keep(&value); }\\n","language":"c","targets":[],"profile":"recommended"}]},"file":"vararg/address-taken.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"query":"[(pointer_expression operator: \\"&\\" argument: (_) @object)\\n (assignment_expression left: (_) @object)\\n (update_expression argument: (_) @object)] @finding\\n","level":"error","where":["object.wholeObject.callee == '__builtin_va_arg'"],"message":"\`va_arg\` gives a value, not an object, so it cannot {finding.kind == 'pointer_expression' ? 'have its address taken' : 'be changed'}.","advice":"store the value in a variable of type \`{object.wholeObject.type}\` first","replaces":[{"rules":["alias/*"],"at":"finding"},{"rules":["alias/*"],"at":"finding.outerCasts"}]},"queries":[{"line":6,"texts":{"c":"[(pointer_expression operator: \\"&\\" argument: (_) @object) (assignment_expression left: (_) @object) (update_expression argument: (_) @object)] @finding","cpp":"[(pointer_expression operator: \\"&\\" argument: (_) @object) (assignment_expression left: (_) @object) (update_expression argument: (_) @object)] @finding"},"source":"[(pointer_expression operator: \\"&\\" argument: (_) @object)\\n (assignment_expression left: (_) @object)\\n (update_expression argument: (_) @object)] @finding\\n","captures":["object","finding"]}]},{"id":"vararg/format-mismatch","level":"warning","summary":"printf argument that does not fit its conversion","tags":["cwe-686","cert-fio47-c","cert-exp47-c"],"help":"## Why it matters\\n\\n\`printf\` reads each argument by the size and class that the format names. A mismatch prints garbage, and on most\\n32-bit and smaller targets shifts every later argument too. \`%ld\` for an \`int64_t\` and \`%d\` for a \`size_t\` work on one\\ntarget and not the next.\\n\\n## What to write instead\\n\\nUse \`%zu\`, \`%p\` and the \`PRI\` macros of \`<inttypes.h>\`, or cast the argument to the conversion's type. Your own\\nfunctions are checked when they have the \`format(printf, ...)\` attribute. Types of the same size and class are not\\nreported.\\n\\n## When to turn it off\\n\\nWhen your \`printf\` gives the standard conversions other meanings.\\n","examples":{"bad":[{"file":"vararg/format-mismatch.yaml","line":60,"code":"#include <stdio.h>\\nvoid show(long long total) { printf(\\"%ld\\\\n\\", total); }\\n","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"vararg/format-mismatch.yaml","line":64,"code":"#include <stdio.h>\\nvoid show(long long total) { printf(\\"%lld\\\\n\\", total); }\\n","language":"c","targets":[],"profile":"recommended"}]},"file":"vararg/format-mismatch.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":true,"options":{},"data":{"query":"(call_expression) @finding","level":"warning","let":{"argument":"format.argument","given":"argument.type","passed":"argument.convertedTo","expected":"format.expected","isSameClass":"given.isInteger == expected.isInteger && given.isFloating == expected.isFloating && given.isPointer == expected.isPointer"},"each":{"format":"finding.formats"},"unless":["given.isOpaque || given.isVector"],"at":"argument","atUse":true,"fix":{"replace":"argument","with":"{castStart(argument.nameOf(expected), argument)}{argument}{castEnd(argument)}","safe":false,"when":"(given.isInteger || given.isFloating) && (expected.isInteger || expected.isFloating)"},"checks":[{"where":["!isSameClass"],"message":"\`{format}\` expects \`{expected}\`, but the argument is \`{given}\`.","advice":"use the conversion that fits the argument, or pass what the conversion expects"},{"where":["passed.size != expected.size","!given.isEnum || max(passed.size, target.int.size) != expected.size"],"message":"\`{format}\` reads {expected.size} bytes, but the argument is \`{given}\` and is passed in {passed.size}.","advice":"use the length that fits the type on every target, such as \`%zu\` or \`PRIu64\`, or cast the argument"},{"where":["['x', 'X'].includes(format.letter) && format.lengthModifier == ''","given.isSigned && !given.isEnum && given.bits < target.int.bits && argument.range.min < 0"],"message":"\`{format}\` prints a negative \`{given}\` with its sign extended, as in \`ffffff80\`.","advice":"cast the argument to its unsigned type, or use \`%{given.isCharacter ? 'hh' : 'h'}{format.letter}\`","fix":{"replace":"argument","with":"{castStart(given.isCharacter ? 'unsigned char' : 'unsigned short', argument)}{argument}{castEnd(argument)}","safe":false}}]},"queries":[{"line":5,"texts":{"c":"(call_expression) @finding","cpp":"(call_expression) @finding"},"source":"(call_expression) @finding","captures":["finding"]},{"line":5,"texts":{"c":"(call_expression) @finding","cpp":"(call_expression) @finding"},"source":"(call_expression) @finding","captures":["finding"]},{"line":5,"texts":{"c":"(call_expression) @finding","cpp":"(call_expression) @finding"},"source":"(call_expression) @finding","captures":["finding"]}]},{"id":"vararg/list-parameter-address","level":"error","summary":"Address of a va_list parameter","tags":["cwe-758","cwe-686","cert-msc39-c"],"help":"## Why it matters\\n\\nOn x86-64 Linux \`va_list\` is an array, and a parameter of that type is really a pointer. \`&ap\` is then a pointer to\\nthat pointer, and a function that expects a \`va_list *\` reads garbage. The same line works on Arm and Windows.\\n\\n## What to write instead\\n\\n\`va_copy\` the parameter into a local \`va_list\`, pass that one's address, and \`va_end\` it. Or take a \`va_list *\` in the\\nfirst place.\\n\\n## When to turn it off\\n\\nWhen the code never runs on such a target; then leave that target out instead.\\n","examples":{"bad":[{"file":"vararg/list-parameter-address.yaml","line":31,"code":"#include <stdarg.h>\\nint take(va_list *list);\\nint forward(va_list ap) { return take(&ap); }\\n","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"vararg/list-parameter-address.yaml","line":36,"code":"#include <stdarg.h>\\nint take(va_list *list);\\nint forward(va_list ap) { va_list own; va_copy(own, ap); int n = take(&own); va_end(own); return n; }\\n","language":"c","targets":[],"profile":"recommended"}]},"file":"vararg/list-parameter-address.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"query":"(pointer_expression operator: \\"&\\" argument: (_) @list) @finding","level":"error","where":["list.symbol.storage == 'parameter' && target.vaListForm == 'array'","list.symbol.type.isOpaque && list.symbol.type.name == 'va_list'"],"unless":["takenAs(finding).isVoid"],"message":"\`va_list\` is an array here, so the parameter \`{list.symbol}\` is a pointer, and its address is no \`va_list *\`.","advice":"\`va_copy\` it into a local \`va_list\`, and take the address of that","replaces":[{"rules":["alias/*"],"at":"[finding] + finding.outerCasts"}]},"queries":[{"line":5,"texts":{"c":"(pointer_expression operator: \\"&\\" argument: (_) @list) @finding","cpp":"(pointer_expression operator: \\"&\\" argument: (_) @list) @finding"},"source":"(pointer_expression operator: \\"&\\" argument: (_) @list) @finding","captures":["list","finding"]}]},{"id":"vararg/list-reused","level":"warning","summary":"va_list used again after a function consumed it","tags":["cwe-758","cert-msc39-c"],"help":"## Why it matters\\n\\nAfter a function has called \`va_arg\` on a \`va_list\`, the caller's list is indeterminate. Where \`va_list\` is a pointer,\\nas on Windows and 32-bit x86, the second use starts from the beginning and works. On x86-64 Linux it goes on past the\\nlast argument, and prints garbage or crashes.\\n\\n## What to write instead\\n\\nGive each consumer its own \`va_copy\`, or call \`va_end\` and \`va_start\` again.\\n\\n## When to turn it off\\n\\nWhen the two uses exclude each other in a way that castlint cannot see.\\n","examples":{"bad":[{"file":"vararg/list-reused.yaml","line":37,"code":"#include <stdarg.h>\\n#include <stdio.h>\\nvoid both(FILE *log, const char *format, va_list ap) { vprintf(format, ap); vfprintf(log, format, ap); }\\n","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"vararg/list-reused.yaml","line":42,"code":"#include <stdarg.h>\\n#include <stdio.h>\\nvoid both(FILE *log, const char *format, va_list ap) {\\n  va_list own;\\n  va_copy(own, ap);\\n  vprintf(format, own);\\n  va_end(own);\\n  vfprintf(log, format, ap);\\n}\\n","language":"c","targets":[],"profile":"recommended"}]},"file":"vararg/list-reused.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":false,"options":{},"data":{"query":"%converted","level":"warning","let":{"callee":"finding.user.callee","isRestart":"callee.matches('^__builtin_(c23_)?va_(start|copy)$') && finding.user.arguments.first == finding","earlier":"finding.inner.previousUses + finding.inner.previousUses.find(use => use.user.callee == '__builtin_va_end').previousUses","consumer":"earlier.find(use => consumesList(use) && !use.excludes(finding))"},"where":["finding.type.isOpaque && finding.type.name == 'va_list'","callee != null && finding.inner.kind == 'identifier' && finding.symbol.stores.length == 0","callee != '__builtin_va_end' && !isRestart && consumer != null"],"message":"\`{finding.symbol}\` is used again after \`{consumer.user.callee}\` consumed it.","advice":"give each consumer a \`va_copy\`, or call \`va_end\` and \`va_start\` in between","related":[{"at":"consumer.user","message":"it is consumed here"}]},"queries":[{"line":5,"texts":{"c":"(init_declarator value: (expression) @finding) (initializer_list (expression) @finding) (initializer_pair value: (expression) @finding) (assignment_expression operator: \\"=\\" right: (_) @finding) (argument_list (expression) @finding) (return_statement (expression) @finding)","cpp":"(init_declarator value: (expression) @finding) (initializer_list (expression) @finding) (initializer_pair value: (expression) @finding) (assignment_expression operator: \\"=\\" right: (_) @finding) (argument_list (expression) @finding) (return_statement (expression) @finding) (field_declaration default_value: (_) @finding) (optional_parameter_declaration default_value: (_) @finding)"},"source":"%converted","captures":["finding"]}]},{"id":"vararg/promoted-type","level":"error","summary":"va_arg of a type that is never passed","tags":["cwe-686","cert-exp47-c"],"help":"## Why it matters\\n\\nVariadic arguments are promoted: \`float\` to \`double\`, and \`char\`, \`short\` and \`bool\` to \`int\`. Asking \`va_arg\` for the\\nnarrow type is undefined, and GCC compiles it to a trap. A \`uint16_t\` is such a type wherever \`int\` has 32 bits.\\n\\n## What to write instead\\n\\nAsk for \`int\` or \`double\`, and cast the result.\\n\\n## When to turn it off\\n\\nFor a small-target compiler that is set not to promote variadic arguments.\\n","examples":{"bad":[{"file":"vararg/promoted-type.yaml","line":35,"code":"#include <stdarg.h>\\nfloat next(va_list ap) { return va_arg(ap, float); }\\n","language":"c","targets":[],"profile":"recommended"}],"good":[{"file":"vararg/promoted-type.yaml","line":39,"code":"#include <stdarg.h>\\nfloat next(va_list ap) { return (float)va_arg(ap, double); }\\n","language":"c","targets":[],"profile":"recommended"}]},"file":"vararg/promoted-type.yaml","builtIn":true,"languages":["c","c++","opencl","cuda"],"profile":"recommended","hasStrictChecks":false,"hasFix":true,"options":{},"data":{"query":"(call_expression function: (identifier) @name (#eq? @name \\"__builtin_va_arg\\")) @finding","level":"error","let":{"type":"finding.type","written":"finding.arguments[1].foldedOperands.first ?? finding.arguments[1]"},"where":["type.isInteger && !type.isEnum && type.bits < target.int.bits || type.isFloating && type.isSameAs(target.float)"],"message":"\`{type}\` is passed as \`{type.isFloating ? 'double' : 'int'}\`, so \`va_arg\` must ask for that.","advice":"write \`({type})va_arg(list, {type.isFloating ? 'double' : 'int'})\`","fix":{"replace":"finding","with":"{finding.isOnlyCxx ? 'static_cast<' : '('}{written}{finding.isOnlyCxx ? '>(' : ')'}{finding.macros.first == 'va_arg' ? 'va_arg' : '__builtin_va_arg'}({finding.arguments[0]}, {type.isFloating ? 'double' : 'int'}){finding.isOnlyCxx ? ')' : ''}","safe":true,"when":"finding.macros.length == 0 || finding.macros.first == 'va_arg'"}},"queries":[{"line":5,"texts":{"c":"(call_expression function: (identifier) @name (#eq? @name \\"__builtin_va_arg\\")) @finding","cpp":"(call_expression function: (identifier) @name (#eq? @name \\"__builtin_va_arg\\")) @finding"},"source":"(call_expression function: (identifier) @name (#eq? @name \\"__builtin_va_arg\\")) @finding","captures":["name","finding"]}]}]},"quickConfigSchema":{"$schema":"http://json-schema.org/draft-07/schema#","type":"object","properties":{"version":{"type":"number","const":1,"description":"The version of this format."},"targets":{"type":"array","items":{"type":"string","minLength":1},"description":"The targets to judge on; \`castlint targets\` lists them."},"std":{"type":"array","items":{"type":"string","minLength":1},"description":"Language standards, one for each language: c11, gnu++20, cl2.0."},"includePaths":{"type":"array","items":{"type":"string","minLength":1},"description":"Header folders, like -I."},"systemIncludePaths":{"type":"array","items":{"type":"string","minLength":1},"description":"System header folders, like -isystem."},"forcedIncludes":{"type":"array","items":{"type":"string","minLength":1},"description":"Headers to read before each file, like -include."},"defines":{"type":"array","items":{"type":"string","minLength":1},"description":"Macros as NAME or NAME=VALUE, like -D."},"undefines":{"type":"array","items":{"type":"string","minLength":1},"description":"Macros to undefine, like -U."},"strictAliasing":{"type":"boolean","description":"False for code built with -fno-strict-aliasing."},"profile":{"type":"string","enum":["recommended","strict"],"description":"How much to report."},"compileCommands":{"anyOf":[{"type":"string","minLength":1},{"type":"boolean","const":false}],"description":"The compile database or its folder, like -p. False ignores any that is found."},"exclude":{"type":"array","items":{"type":"string","minLength":1},"description":"Paths or .gitignore patterns to leave out."},"ruleFolders":{"type":"array","items":{"type":"string","minLength":1},"description":"Folders of your own rules, like --rules."},"rules":{"type":"object","propertyNames":{"type":"string","minLength":1},"additionalProperties":{"anyOf":[{"type":"string","enum":["off","error","warning","note"]},{"type":"object","properties":{"level":{"type":"string","enum":["off","error","warning","note"]},"options":{"type":"object","propertyNames":{"type":"string"},"additionalProperties":{"anyOf":[{"type":"integer","minimum":-9007199254740991,"maximum":9007199254740991},{"type":"boolean"},{"type":"string"}]}}},"additionalProperties":false}]},"description":"Levels by rule or family, and options by rule."},"failOn":{"type":"string","enum":["error","warning","note","never"],"description":"The lowest level that exits with 1."},"baseline":{"type":"string","minLength":1,"description":"The baseline file, like --baseline."},"reportUnusedSuppressions":{"type":"boolean","description":"Report \`castlint-ignore\` comments that suppress nothing."},"overrides":{"type":"array","items":{"type":"object","properties":{"paths":{"minItems":1,"type":"array","items":{"type":"string","minLength":1},"description":"Folders or .gitignore patterns."},"targets":{"type":"array","items":{"type":"string","minLength":1},"description":"The targets to judge on; \`castlint targets\` lists them."},"std":{"type":"array","items":{"type":"string","minLength":1},"description":"Language standards, one for each language: c11, gnu++20, cl2.0."},"includePaths":{"type":"array","items":{"type":"string","minLength":1},"description":"Header folders, like -I."},"systemIncludePaths":{"type":"array","items":{"type":"string","minLength":1},"description":"System header folders, like -isystem."},"forcedIncludes":{"type":"array","items":{"type":"string","minLength":1},"description":"Headers to read before each file, like -include."},"defines":{"type":"array","items":{"type":"string","minLength":1},"description":"Macros as NAME or NAME=VALUE, like -D."},"undefines":{"type":"array","items":{"type":"string","minLength":1},"description":"Macros to undefine, like -U."},"strictAliasing":{"type":"boolean","description":"False for code built with -fno-strict-aliasing."},"profile":{"type":"string","enum":["recommended","strict"],"description":"How much to report."},"rules":{"type":"object","propertyNames":{"type":"string","minLength":1},"additionalProperties":{"type":"string","enum":["off","error","warning","note"]},"description":"Levels by rule or family."}},"required":["paths"],"additionalProperties":false},"description":"Settings for some paths. Later ones win."}},"required":["version"],"additionalProperties":false}}`);

// cli/catalogue.ts
async function loadCatalogue(givenFolders, cwd, prepared = PREPARED) {
  const own = new Set(givenFolders.map((given) => existingFolder(cwd, given, "rule folder")));
  own.delete(BUILTIN_RULES);
  const builtIn = readRuleFiles(BUILTIN_RULES, cwd);
  const locate = (name) => displayPath(cwd, childOf(BUILTIN_RULES, name));
  const stored = prepared?.rulesDigest === digestOf2(builtIn) ? restoreRules(prepared.rules, locate) : void 0;
  if (stored && own.size === 0) return stored;
  const folders = [
    { files: stored ? builtIn.filter(({ name }) => isPatternsFile(name)) : builtIn, builtIn: true },
    ...[...own].map((folder) => ({ files: readRuleFiles(folder, cwd), builtIn: false }))
  ];
  const { compileFolders } = await import("./compile-folders-AVN2DMFB.js");
  return [...stored ?? [], ...await compileFolders(folders, stored ?? [])].sort(byId);
}
function readRuleFiles(folder, cwd) {
  const names = yamlFilesIn(folder, []).sort();
  if (names.length === 0) throw new UsageError(`rule folder '${displayPath(cwd, folder)}' holds no .yaml file`);
  return names.map((name) => {
    const location = childOf(folder, name);
    return { name, path: displayPath(cwd, location), text: readText(location, cwd) };
  });
}
function yamlFilesIn(folder, above) {
  const real = realPath(folder);
  if (above.includes(real)) return [];
  const { files, folders, links } = folderReader()(folder);
  const isVisible = (name) => !name.startsWith(".");
  const linkedFolders = links.filter((name) => statOf(childOf(folder, name))?.isDirectory());
  const linkedFiles = links.filter((name) => statOf(childOf(folder, name))?.isFile());
  return [
    ...[...files, ...linkedFiles].filter((name) => isVisible(name) && /\.ya?ml$/i.test(name)),
    ...[...folders, ...linkedFolders].filter(isVisible).flatMap((name) => yamlFilesIn(childOf(folder, name), [...above, real]).map((inner) => `${name}/${inner}`))
  ];
}
function digestOf2(files) {
  const hash = createHash3("sha256");
  for (const { name, text } of files) hash.update(`${name}\0${text}\0`);
  return hash.digest("hex");
}
function readText(location, cwd) {
  const path11 = displayPath(cwd, location);
  try {
    return decodeSource(path11, DISK.fileSystem.read(location)).text;
  } catch (error) {
    throw new UsageError(`cannot read '${path11}': ${error instanceof UnreadableSource ? error.reason : causeOf(error)}`);
  }
}
function familyOf(rule) {
  return rule.id.slice(0, rule.id.indexOf("/"));
}
function rulesNamed(word, rules) {
  const selector = word.includes("/") ? word.replace(/\/$/, "/*") : `${word}/*`;
  const named = rules.filter(({ id }) => selectsRule(selector, id));
  if (named.length > 0) return named;
  const choices = [...rules.map(({ id }) => id), ...new Set(rules.map(familyOf))];
  const { message } = unknownWord("rule", word, choices, "castlint rules");
  throw new UsageError(message.endsWith("?") ? message : `${message}, or add a folder of your own with --rules`);
}
function selectRules(rules, only, disabled) {
  const named = (words) => new Set(words.flatMap((word) => rulesNamed(word, rules)));
  const [wanted, unwanted] = [named(only), named(disabled)];
  const selected = rules.filter((rule) => (only.length === 0 || wanted.has(rule)) && !unwanted.has(rule));
  if (selected.length === 0) throw new UsageError("--disable leaves no rule to run");
  return selected;
}

// cli/compile-database/find.ts
import fs8 from "node:fs";
import path8 from "node:path";
var NAMES = ["compile_commands.json", "compile_flags.txt"];
var BUILD_FOLDERS = [
  [/^build$/i, 1],
  [/^out$/, 2],
  [/^(cmake-build-.+|build[-_.].+|_build|builddir)$/i, 1],
  [/^\.pio$/, 2]
];
function findDatabases(search) {
  const { given, cwd, root } = search;
  if (given !== void 0) return [namedDatabase(cwd, given)];
  const scanned = scannedFolders(search);
  const upwards = (folder) => {
    const top = holds(root, folder) ? root : repositoryRoot(folder) ?? folder;
    return [...ancestorsOf(folder)].filter((each) => holds(top, each));
  };
  const starts = scanned.some((folder) => holds(root, folder)) ? [cwd, ...scanned] : [...scanned, cwd];
  const places = [...new Set(starts.flatMap(upwards))].flatMap(
    (home) => [home, ...buildFolders(home)].map((folder) => ({ folder, home }))
  );
  const found = NAMES.flatMap((name) => places.map(({ folder, home }) => ({ location: childOf(folder, name), home })));
  return found.filter(({ location }) => statOf(location)?.isFile());
}
function scannedFolders({ cwd, paths }) {
  const folders = paths.flatMap((given) => {
    const location = absolutePath(cwd, given);
    const stats = statOf(location);
    return stats ? [realPath(stats.isDirectory() ? location : path8.dirname(location))] : [];
  });
  return folders.length > 0 ? [...new Set(folders)] : [cwd];
}
function namedDatabase(cwd, given) {
  const named = existingPath(cwd, given, "compile database");
  if (!statOf(named)?.isDirectory()) return { location: named, home: path8.dirname(named) };
  const location = NAMES.map((name) => childOf(named, name)).find((each) => statOf(each)?.isFile());
  if (location === void 0) throw new UsageError(`the folder '${given}' has no ${NAMES.join(" or ")}`);
  return { location, home: named };
}
function buildFolders(home) {
  const names = subfolders(home);
  const below = (folder, depth) => [
    folder,
    ...depth > 0 ? subfolders(folder).flatMap((name) => below(childOf(folder, name), depth - 1)) : []
  ];
  return BUILD_FOLDERS.flatMap(
    ([pattern, depth]) => names.filter((name) => pattern.test(name)).flatMap((name) => below(childOf(home, name), depth))
  );
}
function subfolders(folder) {
  try {
    const entries = fs8.readdirSync(folder, { withFileTypes: true });
    return entries.flatMap((entry) => entry.isDirectory() || entry.isSymbolicLink() ? [entry.name] : []).sort();
  } catch {
    return [];
  }
}

// cli/compile-database/index.ts
async function loadCompileDatabase(search) {
  const candidates = findDatabases(search);
  return candidates.length === 0 ? void 0 : (await import("./database-DADOFB6L.js")).openFirstUsable(candidates, search);
}

// cli/config/find.ts
import path9 from "node:path";
var NAMES2 = ["castlint.yaml", "castlint.yml", ".castlint.yaml", ".castlint.yml"];
function nearestTo2(start, cwd) {
  const top = repositoryRoot(start);
  for (const folder of ancestorsOf(start)) {
    const [found, other] = NAMES2.map((name) => childOf(folder, name)).filter((each) => statOf(each)?.isFile());
    if (found !== void 0 && other !== void 0) {
      throw new UsageError(`both '${displayPath(cwd, found)}' and '${displayPath(cwd, other)}' exist; keep one`);
    }
    if (found !== void 0 || folder === top) return found;
  }
  return void 0;
}
function findConfigFile(invocation, paths = []) {
  const { cwd } = invocation;
  const given = invocation.value("config");
  if (invocation.has("no-config")) return void 0;
  if (given !== void 0) return existingPath(cwd, given, "configuration file");
  const [only, ...others] = paths.map((each) => absolutePath(cwd, each));
  const stat = only !== void 0 && others.length === 0 ? statOf(only) : void 0;
  const scanned = only !== void 0 && stat ? realPath(stat.isDirectory() ? only : path9.dirname(only)) : void 0;
  return nearestTo2(cwd, cwd) ?? (scanned === void 0 ? void 0 : nearestTo2(scanned, cwd));
}
async function loadConfig(invocation, paths) {
  const file = findConfigFile(invocation, paths);
  return file === void 0 ? void 0 : (await import("./config-H733UHGQ.js")).openConfig(file, invocation.cwd);
}

// cli/discovery/excludes.ts
function compileExcludes(entries, cwd) {
  if (entries.length === 0) return () => false;
  const patterns = patternSet(entries.map((entry) => entry.replace(/^\.\//, "/")));
  const places = entries.map((entry) => absolutePath(cwd, entry)).filter((location, index) => /^(\.\.|\/|[A-Za-z]:)/.test(entries[index] ?? "") && statOf(location)).map(realPath);
  const matchesFrom = (folder, location) => {
    const relative = pathWithin(folder, location);
    return relative !== void 0 && relative !== "" && patterns.ignores(relative);
  };
  return (location, base) => matchesFrom(cwd, location) || matchesFrom(base, location) || places.some((place) => holds(place, location));
}

// cli/workers/limits.ts
import os3 from "node:os";
var RESOURCE_LIMITS = { maxOldGenerationSizeMb: 1536, maxYoungGenerationSizeMb: 96, stackSizeMb: 64 };
var WORKER_BYTES = 2 * 2 ** 30;
var MAIN_THREAD_BYTES = 2 ** 30;
function jobsFor(cores, memoryBytes) {
  return Math.max(1, Math.min(cores, Math.floor((memoryBytes - MAIN_THREAD_BYTES) / WORKER_BYTES)));
}
function jobCount(given) {
  if (given === void 0) {
    return jobsFor(os3.availableParallelism(), Math.min(os3.totalmem(), process.constrainedMemory() || Infinity));
  }
  if (!/^0*[1-9]\d*$/.test(given)) throw new UsageError(`--jobs is '${given}'; write a whole number above 0`);
  return Number(given);
}

// cli/settings.ts
function catalogueFor(invocation, config) {
  return loadCatalogue([...config?.ruleFolders ?? [], ...invocation.values("rules")], invocation.cwd);
}
async function readSettings(invocation) {
  const { cwd, operands } = invocation;
  const paths = operands.length > 0 ? operands : ["."];
  const root = repositoryRoot(cwd) ?? cwd;
  const isHook = invocation.has("hook");
  const config = await loadConfig(invocation, isHook ? [] : paths);
  const targets = targetsNamed(invocation.values("target"), [...TARGETS, ...config?.customTargets ?? []]);
  const flags = { ...invocation.compileFlags, standards: checkedStandards(invocation.values("std")) };
  const catalogue = await catalogueFor(invocation, config);
  const sections = config?.sections(catalogue) ?? [];
  const named = new Set(invocation.values("rule").flatMap((word) => rulesNamed(word, catalogue).map(({ id }) => id)));
  const rules = selectRules(catalogue, invocation.values("rule"), invocation.values("disable")).filter(
    ({ id }) => named.has(id) || !isOffEverywhere(id, sections)
  );
  if (rules.length === 0) throw new UsageError(`${config?.name ?? "the configuration"} turns every rule off`);
  const profile = invocation.has("profile") ? oneOf("profile", invocation.value("profile"), PROFILES) : void 0;
  const isStrictSomewhere = profile ? profile === "strict" : sections.some((section) => section.profile === "strict");
  if (!isStrictSomewhere && rules.every((rule) => rule.profile === "strict")) {
    throw new UsageError("the selected rules report only with --profile strict");
  }
  const database = await compileDatabaseFor(invocation, config, root);
  const given = { targets, flags, profile, named };
  const excluders = [compileExcludes(invocation.values("exclude"), cwd), ...configExcludes(config)];
  const failOn = invocation.has("fail-on") ? invocation.value("fail-on") : config?.data.failOn ?? invocation.value("fail-on");
  return {
    cwd,
    root,
    paths,
    isHook,
    config,
    isExcluded: (location, base) => excluders.some((isExcluded) => isExcluded(location, base)),
    catalogue,
    rules,
    ruleOptions: config?.ruleOptions(catalogue) ?? {},
    ruleFolders: [...config?.ruleFolders ?? [], ...invocation.values("rules")].map((each) => absolutePath(cwd, each)),
    failOn: oneOf("level", failOn ?? "warning", THRESHOLDS),
    cache: cachePlace(invocation),
    jobs: jobCount(invocation.value("jobs")),
    notices: database?.notices ?? [],
    forFile: (path11) => settingsOfFile(
      path11,
      sections.filter((each) => each.appliesTo(path11)),
      given,
      database,
      config
    )
  };
}
function isOffEverywhere(id, [top, ...overrides]) {
  return top?.levels.get(id) === "off" && overrides.every(({ levels }) => (levels.get(id) ?? "off") === "off");
}
function configExcludes(config) {
  if (!config?.data.exclude) return [];
  const isExcluded = compileExcludes(config.data.exclude, config.folder);
  return [(location) => isExcluded(location, config.folder)];
}
async function compileDatabaseFor(invocation, config, root) {
  const configured = config?.data.compileCommands;
  const flag = invocation.value("compile-commands");
  if (flag === void 0 && configured === false) return void 0;
  const given = flag ?? (config && typeof configured === "string" ? absolutePath(config.folder, configured) : void 0);
  return loadCompileDatabase({
    given,
    cwd: invocation.cwd,
    root,
    paths: invocation.has("hook") ? [] : invocation.operands
  });
}
function joinFlags(earlier, later) {
  return {
    language: earlier.language,
    standards: [...earlier.standards, ...later.standards],
    includePaths: [...later.includePaths, ...earlier.includePaths],
    systemIncludePaths: [...later.systemIncludePaths, ...earlier.systemIncludePaths],
    macros: [...earlier.macros, ...later.macros],
    forcedIncludes: [.../* @__PURE__ */ new Set([...earlier.forcedIncludes, ...later.forcedIncludes])],
    strictAliasing: earlier.strictAliasing
  };
}
function settingsOfFile(path11, sections, given, database, config) {
  const built = database?.entryFor(path11);
  const flags = [...sections.map((each) => each.flags), given.flags].reduce(joinFlags, built?.flags ?? NO_FLAGS);
  const strictAliasing = sections.findLast((each) => each.strictAliasing !== void 0)?.strictAliasing ?? flags.strictAliasing;
  const levels = new Map(
    sections.flatMap((each) => [...each.levels]).filter(([id, level]) => level !== "off" || !given.named.has(id))
  );
  const choices = [
    [given.targets, "--target"],
    [sections.findLast((each) => each.targets)?.targets, config?.name ?? ""],
    [built?.targets, database?.name ?? ""]
  ];
  const [targets, source] = choices.find(([some]) => some?.length) ?? [];
  return {
    choice: targets && { targets, reason: `from ${source}` },
    flags: { ...flags, strictAliasing: strictAliasing && given.flags.strictAliasing },
    profile: given.profile ?? sections.findLast((each) => each.profile)?.profile ?? "recommended",
    levels
  };
}

// cli/identity.ts
import { createHash as createHash4 } from "node:crypto";
import path10 from "node:path";

// engine/preprocess/pp-token.ts
var Name = class {
  text;
  /** Its place in the macro table. 0 for a name that is never defined. */
  number;
  /** The last recording that read or wrote this name. */
  seenIn = 0;
  constructor(text, number = 0) {
    this.text = text;
    this.number = number;
  }
};
var NameTable = class {
  #names = /* @__PURE__ */ new Map();
  get size() {
    return this.#names.size;
  }
  get(text) {
    let name = this.#names.get(text);
    if (name === void 0) this.#names.set(text, name = new Name(text, this.#names.size + 1));
    return name;
  }
};
function makeToken(kind, text, file, start, end, spaceBefore, expansion, name) {
  return { kind, text, file, start, end, spaceBefore, expansion, name };
}
function tokenAt(place, kind, text, name) {
  return makeToken(kind, text, place.file, place.start, place.end, place.spaceBefore, place.expansion, name);
}
function hidden(token) {
  return tokenAt(token, token.kind, token.text);
}
function withSpace(token, spaceBefore) {
  if (token.spaceBefore === spaceBefore) return token;
  return makeToken(
    token.kind,
    token.text,
    token.file,
    token.start,
    token.end,
    spaceBefore,
    token.expansion,
    token.name
  );
}
function spell(tokens) {
  return tokens.map((token, index) => index > 0 && token.spaceBefore ? ` ${token.text}` : token.text).join("");
}
function quote(text) {
  return `"${text.replace(/["\\]/g, "\\$&")}"`;
}

// engine/preprocess/logical-text.ts
var SPLICE = /\\[ \t]*(?:\r\n?|\n)/g;
var LogicalText = class {
  file;
  text;
  /** Where each splice was in `text`, and how many characters were removed up to and including it. */
  #positions = [];
  #removed = [];
  constructor(file) {
    this.file = file;
    let removed = 0;
    this.text = file.text.replace(SPLICE, (splice, offset) => {
      this.#positions.push(offset - removed);
      this.#removed.push(removed += splice.length);
      return "";
    });
  }
  /** The offset in the file of the character at `offset`. */
  physical(offset) {
    const before = countUpTo(this.#positions, offset);
    return before === 0 ? offset : offset + (this.#removed[before - 1] ?? 0);
  }
  /** The first offset past `offset` that follows a splice. */
  nextSplice(offset) {
    return this.#positions[countUpTo(this.#positions, offset)] ?? this.text.length + 1;
  }
};

// engine/preprocess/scan.ts
var LINE_FEED = 10;
var CARRIAGE_RETURN = 13;
var DOUBLE_QUOTE = 34;
var APOSTROPHE = 39;
var STAR = 42;
var DOT = 46;
var SLASH = 47;
var BACKSLASH = 92;
var ASCII_WORD = Uint8Array.from({ length: 128 }, (_, code2) => Number(/[\w$]/.test(String.fromCharCode(code2))));
function isDigit(code2) {
  return code2 >= 48 && code2 <= 57;
}
function isSpace(code2) {
  if (code2 < 160) return code2 <= 32;
  return code2 === 160 || code2 === 12288 || code2 === 65279 || code2 >= 8192 && code2 <= 8203;
}
function isWordCharacter(code2) {
  return code2 < 128 ? ASCII_WORD[code2] === 1 : code2 >= 128 && !isSpace(code2);
}
function wordEnd(text, start) {
  let at = start;
  while (at < text.length && isWordCharacter(text.charCodeAt(at))) at++;
  return at;
}
function numberEnd(text, start) {
  let at = start + 1;
  for (; at < text.length; at++) {
    const code2 = text.charCodeAt(at);
    if (isWordCharacter(code2) || code2 === DOT) continue;
    if (code2 === APOSTROPHE && isWordCharacter(text.charCodeAt(at + 1))) continue;
    if (code2 !== 43 && code2 !== 45 || !"eEpP".includes(text.charAt(at - 1))) break;
  }
  return at;
}
function lineEnd(text, start) {
  let at = start;
  for (; at < text.length; at++) {
    const code2 = text.charCodeAt(at);
    if (code2 === LINE_FEED || code2 === CARRIAGE_RETURN) break;
  }
  return at;
}
function commentEnd(text, start) {
  const second = text.charCodeAt(start + 1);
  if (second === SLASH) return lineEnd(text, start);
  if (second !== STAR) return start;
  const close = text.indexOf("*/", start + 2);
  return close < 0 ? text.length : close + 2;
}
function blankEnd(text, start) {
  let at = start;
  while (at < text.length) {
    const code2 = text.charCodeAt(at);
    if (code2 === SLASH && text.charCodeAt(at + 1) === STAR) at = commentEnd(text, at);
    else if (isSpace(code2) && code2 !== LINE_FEED && code2 !== CARRIAGE_RETURN) at++;
    else break;
  }
  return at;
}
function quotedEnd(text, start) {
  const quote2 = text.charCodeAt(start);
  let escaped = false;
  for (let at = start + 1; at < text.length; at++) {
    const code2 = text.charCodeAt(at);
    if (code2 === LINE_FEED || code2 === CARRIAGE_RETURN) break;
    if (code2 === quote2 && !escaped) return at + 1;
    escaped = code2 === BACKSLASH && !escaped;
  }
  return -1;
}
var RAW_OPENING = /(?<=(?<![\w$])(?:u8|[uUL])?R)"([^\s()\\]{0,16})\(/y;
function rawStringEnd(text, start) {
  if (text[start - 1] !== "R") return -1;
  RAW_OPENING.lastIndex = start;
  const delimiter = RAW_OPENING.exec(text)?.[1];
  if (delimiter === void 0) return -1;
  const close = text.indexOf(`)${delimiter}"`, RAW_OPENING.lastIndex);
  return close < 0 ? text.length : close + delimiter.length + 2;
}

// engine/preprocess/lexer.ts
var DIGRAPHS = new Map(
  Object.entries({ "<:": "[", ":>": "]", "<%": "{", "%>": "}", "%:": "#", "%:%:": "##" })
);
var C_PUNCTUATORS = [
  ..."[ ] ( ) { } . -> ++ -- & * + - ~ ! / % << >> < > <= >= == != ^ | && || ? : :: ; ... = , # ## @".split(" "),
  ..."*= /= %= += -= <<= >>= &= ^= |=".split(" "),
  ...DIGRAPHS.keys()
];
function byFirstCharacter(punctuators) {
  const table = Array.from({ length: 128 }, () => []);
  for (const text of punctuators.toSorted((a, b) => b.length - a.length)) table[text.charCodeAt(0)]?.push(text);
  return table;
}
var C_TABLE = byFirstCharacter(C_PUNCTUATORS);
var CXX_TABLE = byFirstCharacter([...C_PUNCTUATORS, ".*", "->*", "<=>"]);
var LITERAL_PREFIX = /^(?:u8|[uUL])?R?$/;
var LITERAL_SUFFIX = /_(?![_A-Z])[\w$]*|sv?(?![\w$])/y;
var UNIVERSAL_CHARACTER = /\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{8})/y;
var Lexer = class {
  names;
  isCxx;
  #punctuators;
  constructor(names, isCxx) {
    this.names = names;
    this.isCxx = isCxx;
    this.#punctuators = isCxx ? CXX_TABLE : C_TABLE;
  }
  /** For text that the preprocessor made itself. */
  tokenizeText(text) {
    const source = new LogicalText(sourceFromText("<scratch>", text));
    return this.tokenize(source, 0, source.text.length, false);
  }
  tokenize(source, from, to, startsLine) {
    const { text, file } = source;
    const tokens = [];
    let spaceBefore = startsLine;
    let shift = source.physical(from) - from;
    let nextSplice = source.nextSplice(from);
    let at = from;
    while (at < to) {
      const start = at;
      const code2 = text.charCodeAt(at);
      if (isSpace(code2)) at++;
      else if (code2 === SLASH) at = commentEnd(text, at);
      if (at > start) {
        spaceBefore = true;
        continue;
      }
      let kind;
      let spelling;
      let name;
      let isRaw = false;
      if (isDigit(code2) || code2 === DOT && isDigit(text.charCodeAt(at + 1))) {
        kind = "number";
        at = numberEnd(text, at);
        spelling = text.slice(start, at);
      } else {
        at = identifierEnd(text, at);
        const next = at < text.length ? text.charCodeAt(at) : 0;
        if ((next === DOUBLE_QUOTE || next === APOSTROPHE) && opensLiteral(text, start, at)) {
          const rawEnd = rawStringEnd(text, at);
          isRaw = rawEnd >= 0;
          const end = isRaw ? rawEnd : quotedEnd(text, at);
          kind = end < 0 ? "other" : next === DOUBLE_QUOTE ? "string" : "character";
          at = end < 0 ? lineEnd(text, at) : this.#suffixEnd(text, end);
          spelling = text.slice(start, at);
        } else if (at > start) {
          kind = "identifier";
          name = this.names.get(text.slice(start, at));
          spelling = name.text;
        } else {
          const punctuator = this.#punctuatorAt(text, at, code2);
          kind = punctuator === void 0 ? "other" : "punctuator";
          spelling = punctuator ?? text.charAt(at);
          at += spelling.length;
          if (spelling.length > 1) spelling = DIGRAPHS.get(spelling) ?? spelling;
        }
      }
      let physicalStart = start + shift;
      let physicalEnd = at + shift;
      if (at > nextSplice) {
        physicalStart = source.physical(start);
        physicalEnd = source.physical(at - 1) + 1;
        shift = physicalEnd - at;
        nextSplice = source.nextSplice(at - 1);
        if (isRaw) spelling = file.text.slice(physicalStart, physicalEnd);
      }
      tokens.push(makeToken(kind, spelling, file, physicalStart, physicalEnd, spaceBefore, void 0, name));
      spaceBefore = false;
    }
    return tokens;
  }
  #suffixEnd(text, at) {
    LITERAL_SUFFIX.lastIndex = at;
    return this.isCxx && LITERAL_SUFFIX.test(text) ? LITERAL_SUFFIX.lastIndex : at;
  }
  #punctuatorAt(text, at, code2) {
    for (const candidate of this.#punctuators[code2] ?? []) {
      if (candidate.length === 1) return candidate;
      if (candidate.charCodeAt(1) !== text.charCodeAt(at + 1) || !text.startsWith(candidate, at)) continue;
      const opensTemplate = candidate === "<:" && this.isCxx && /^:[^:>]/.test(text.slice(at + 2, at + 4));
      if (!opensTemplate) return candidate;
    }
    return void 0;
  }
};
function identifierEnd(text, start) {
  let at = wordEnd(text, start);
  while (at < text.length && text.charCodeAt(at) === BACKSLASH) {
    UNIVERSAL_CHARACTER.lastIndex = at;
    if (!UNIVERSAL_CHARACTER.test(text)) break;
    at = wordEnd(text, UNIVERSAL_CHARACTER.lastIndex);
  }
  return at;
}
function opensLiteral(text, start, quote2) {
  if (start === quote2) return true;
  if (!LITERAL_PREFIX.test(text.slice(start, quote2))) return false;
  return text[quote2 - 1] !== "R" || rawStringEnd(text, quote2) >= 0;
}

// engine/preprocess/macro.ts
var Macro = class {
  key;
  inProject;
  /** Set on macros that the preprocessor computes, such as `__LINE__`. */
  isComputed = false;
  /** Whether its expansion is being rescanned, during which its name is not expanded. */
  isActive = false;
  /** Given by the macro table when it is first defined. */
  serial = 0;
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
  const isFunctionLike = tokens[0]?.text === "(" && !tokens[0].spaceBefore;
  if (!isFunctionLike) {
    const parts2 = parseParts(tokens, void 0, false);
    return { isFunctionLike, parameterCount: 0, isVariadic: false, parts: parts2, isMalformed: false };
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
  return { isFunctionLike, parameterCount: parameters.size, isVariadic, parts, isMalformed };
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
    const code2 = text.charCodeAt(at);
    if (code2 > SLASH) at++;
    else if (code2 === LINE_FEED || code2 === CARRIAGE_RETURN) break;
    else if (code2 === SLASH) at = Math.max(at + 1, commentEnd(text, at));
    else if (code2 === DOUBLE_QUOTE || code2 === APOSTROPHE) at = quoteEnd(text, at);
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

// cli/written-code.ts
var SPLICE2 = /\\[ \t]*(?:\r\n?|\n)/g;
var COMMENT = new RegExp(
  String.raw`/(?:${SPLICE2.source})*(?:/(?:${SPLICE2.source}|[^\r\n])*|\*[^]*?(?:\*(?:${SPLICE2.source})*/|$))`,
  "g"
);
var STATEMENT_ENDS = /* @__PURE__ */ new Set([";", "{", "}"]);
var WrittenCode = class _WrittenCode {
  file;
  tokens;
  /** For each token of a directive, the whole directive. */
  #directives = /* @__PURE__ */ new Map();
  static of(file) {
    return new _WrittenCode(new LogicalText(file));
  }
  /** `start` and `end` are offsets of logical lines. */
  constructor(source, start = 0, end = source.text.length) {
    this.file = source.file;
    this.tokens = new Lexer(new NameTable(), false).tokenize(source, start, end, true);
    for (let from = 0; from < this.tokens.length; from++) {
      if (this.tokens[from]?.text !== "#" || !this.#startsLine(from)) continue;
      let to = from + 1;
      while (to < this.tokens.length && !this.#startsLine(to)) to++;
      const directive = { from, to };
      for (let index = from; index < to; index++) this.#directives.set(index, directive);
    }
  }
  directiveAt(index) {
    return this.#directives.get(index);
  }
  /** Whether a token is the last of a statement, a directive or the head of a block, or comes before a directive. */
  endsStatement(index) {
    const text = this.tokens[index]?.text;
    return text === void 0 || STATEMENT_ENDS.has(text) || this.directiveAt(index) !== this.directiveAt(index + 1);
  }
  /** The index of the first token that starts at or after a position. */
  indexAt(line, column) {
    let low = 0;
    let high = this.tokens.length;
    while (low < high) {
      const middle = low + high >>> 1;
      const { startLine, startColumn } = this.spanOf(middle);
      if ((startLine - line || startColumn - column) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
  spanOf(index) {
    const { start, end } = this.tokens[index];
    return this.file.span(start, end);
  }
  /** For the code of a whole file. */
  commentsWith(word) {
    const comments = [];
    for (let next = 0; next <= this.tokens.length; next++) {
      const gap = this.#gapBefore(next);
      if (!gap.includes(word)) continue;
      for (const { 0: written, index } of gap.matchAll(COMMENT)) {
        const start = (this.tokens[next - 1]?.end ?? 0) + index;
        const text = written.replace(SPLICE2, "").replace(/^\/\/|^\/\*([^]*?)(?:\*\/)?$/, "$1");
        if (text.includes(word)) comments.push({ start, end: start + written.length, text, next });
      }
    }
    return comments;
  }
  #gapBefore(index) {
    return this.file.text.slice(this.tokens[index - 1]?.end ?? 0, this.tokens[index]?.start);
  }
  #startsLine(index) {
    return index === 0 || /[\r\n]/.test(this.#gapBefore(index).replace(COMMENT, "").replace(SPLICE2, ""));
  }
};

// cli/nearby-code.ts
var PART_CHARACTERS = 8e3;
var NearbyCode = class {
  constructor(file, partCharacters = PART_CHARACTERS) {
    this.file = file;
    const source = this.#source = new LogicalText(file);
    const { text } = source;
    for (let at = 0, last = 0; at < text.length; at = logicalLineEnd(text, at) + 1) {
      if (at - last >= partCharacters) this.#cuts.push(last = at);
    }
    this.#firstLines = this.#cuts.map((cut2) => source.physical(cut2)).map((at) => file.span(at, at).startLine);
    this.#cuts.push(text.length);
  }
  file;
  #source;
  /** Where each part starts, and then the end of the text. No token, comment or directive crosses one. */
  #cuts = [0];
  #firstLines;
  /** The parts from `from` up to `to`. */
  #latest;
  /** Code that holds the span, and on each side more than `margin` tokens, or all that the file has there. */
  around(span, margin) {
    const count = this.#firstLines.length;
    const partOf = (line) => Math.max(0, countUpTo(this.#firstLines, line) - 1);
    let [from, to] = [partOf(span.startLine), partOf(span.endLine) + 1];
    for (let step = 1; ; step *= 2) {
      const latest = this.#latest;
      const parts = latest && latest.from <= from && to <= latest.to ? latest : this.#read(from, to);
      const { code: code2 } = parts;
      const lacksBefore = parts.from > 0 && code2.indexAt(span.startLine, span.startColumn) <= margin;
      const lacksAfter = parts.to < count && code2.tokens.length - code2.indexAt(span.endLine, span.endColumn) <= margin;
      if (!lacksBefore && !lacksAfter) return code2;
      if (lacksBefore) from = Math.max(0, parts.from - step);
      if (lacksAfter) to = Math.min(count, parts.to + step);
    }
  }
  #read(from, to) {
    const code2 = new WrittenCode(this.#source, this.#cuts[from], this.#cuts[to]);
    return this.#latest = { code: code2, from, to };
  }
};

// cli/baseline/match.ts
var SAME_SURROUNDINGS = ({ statement, before, after }) => [statement, before, after];
var SAME_NEIGHBOUR = [
  SAME_SURROUNDINGS,
  ({ statement, before }) => [statement, before],
  ({ statement, after }) => [statement, after]
];
var SAME_STATEMENT = ({ statement }) => statement;
var ANYWHERE = () => "";
var ALL_CONTEXTS = [
  ...SAME_NEIGHBOUR,
  SAME_STATEMENT,
  ({ before, after }) => [before, after],
  ({ before }) => before,
  ({ after }) => after,
  ANYWHERE
];
var PATH_ENDS = [
  ...[3, 2, 1].map(
    (count) => ({ path: path11 }) => path11.split("/").slice(-count)
  ),
  ANYWHERE
];
function matchIdentities(older, newer, changes) {
  const pairing = new Pairing(older, newer);
  const isGone = ({ path: path11 }) => changes.isGone(path11);
  const hasLeft = ({ path: path11, container: container2 }) => container2 !== void 0 && changes.hasLeft?.(path11, container2);
  const file = ({ path: path11 }) => path11;
  const container = (traits) => traits.container;
  const pairWithinFiles = () => {
    for (const context of ALL_CONTEXTS) pairing.pair([file, container, context]);
    const mayBeRenamed = (traits) => hasLeft(traits) !== false;
    for (const context of SAME_NEIGHBOUR) pairing.pair([file, context], mayBeRenamed);
    pairing.pair([file, SAME_STATEMENT], mayBeRenamed, "unambiguous");
  };
  pairWithinFiles();
  for (const end of PATH_ENDS) {
    for (const context of [...SAME_NEIGHBOUR, SAME_STATEMENT]) pairing.pair([end, container, context], isGone);
  }
  if (pairing.followRenamedFiles(isGone)) pairWithinFiles();
  pairing.pair([container], (traits) => traits.container !== void 0 && isGone(traits), "unambiguous");
  pairing.pair([SAME_SURROUNDINGS], isGone, "unambiguous");
  pairing.pair([container, SAME_SURROUNDINGS], (traits) => hasLeft(traits) === true);
  return pairing.pairs;
}
var Pairing = class {
  pairs = /* @__PURE__ */ new Map();
  #older;
  #newer;
  #unpairedOlder;
  #unpairedNewer;
  constructor(older, newer) {
    this.#older = older;
    this.#newer = newer;
    this.#unpairedOlder = new Map(older.entries());
    this.#unpairedNewer = new Map(newer.entries());
  }
  /** Pairs those that agree in `keys`. An `unambiguous` pass leaves alone a group in which some newer one must be new. */
  pair(keys, admits, demand) {
    if (this.#unpairedNewer.size === 0 || this.#unpairedOlder.size === 0) return;
    const olderGroups = grouped(this.#unpairedOlder, keys);
    for (const [key, newer] of grouped(this.#unpairedNewer, keys)) {
      const older = (olderGroups.get(key) ?? []).filter(([, traits]) => admits?.(traits) ?? true);
      if (demand === "unambiguous" && newer.length > older.length) continue;
      for (const [position, [newerIndex]] of newer.entries()) {
        const olderIndex = older[position]?.[0];
        if (olderIndex === void 0) break;
        this.pairs.set(newerIndex, olderIndex);
        this.#unpairedNewer.delete(newerIndex);
        this.#unpairedOlder.delete(olderIndex);
      }
    }
  }
  /** Where all the pairs of a file that is gone lead to one file, its other findings are looked for there. */
  followRenamedFiles(isGone) {
    const destinations = /* @__PURE__ */ new Map();
    for (const [newerIndex, olderIndex] of this.pairs) {
      const [from, to] = [this.#older[olderIndex], this.#newer[newerIndex]];
      if (from.path === to.path || !isGone(from)) continue;
      destinations.set(from.path, (destinations.get(from.path) ?? /* @__PURE__ */ new Set()).add(to.path));
    }
    for (const [index, traits] of this.#unpairedOlder) {
      const [path11, another] = destinations.get(traits.path) ?? [];
      if (path11 !== void 0 && another === void 0) this.#unpairedOlder.set(index, { ...traits, path: path11 });
    }
    return destinations.size > 0;
  }
};
function grouped(all, keys) {
  const groups = /* @__PURE__ */ new Map();
  for (const [index, traits] of all) {
    const key = JSON.stringify([traits.rule, traits.code, ...keys.map((keyOf) => keyOf(traits))]);
    const group = groups.get(key) ?? [];
    group.push([index, traits]);
    groups.set(key, group);
  }
  return groups;
}

// cli/identity.ts
var MOST_CONTEXT_TOKENS = 32;
var TOKENS_AROUND = 3 * MOST_CONTEXT_TOKENS;
var LONGEST_EXCERPT = 80;
function identify(findings, { root, fileSystem: fileSystem2 }, sourceOf = sourceReader(fileSystem2)) {
  const identities = new Array(findings.length);
  const copies = /* @__PURE__ */ new Map();
  let nearby;
  for (const [index, finding] of [...findings.entries()].sort(([, a], [, b]) => compareByPlace(a, b))) {
    const { ruleId: rule, span, container } = finding;
    if (nearby?.file.path !== span.path) {
      const file = sourceOf(span.path);
      nearby = file && new NearbyCode(file);
    }
    const written = nearby?.around(span, TOKENS_AROUND);
    const traits = { rule, path: relativePath(root, span.path), container, ...describeCode(finding, written) };
    const fault = digest(JSON.stringify([rule, traits.path, container, traits.code]), 32);
    const copy = (copies.get(fault) ?? 0) + 1;
    copies.set(fault, copy);
    identities[index] = { ...traits, fingerprint: `${fault}:${copy}` };
  }
  return identities;
}
function compareByPlace({ span: a }, { span: b }) {
  if (a.path !== b.path) return a.path < b.path ? -1 : 1;
  return a.startLine - b.startLine || a.startColumn - b.startColumn;
}
function relativePath(root, location) {
  return path10.isAbsolute(location) ? withSlashes(path10.relative(root, location)) : location;
}
function definitionFinder(fileSystem2) {
  const sourceOf = sourceReader(fileSystem2);
  const known = /* @__PURE__ */ new Map();
  return (location, container) => {
    if (!known.has(location)) {
      const file = sourceOf(location);
      known.set(location, file && definedNames(WrittenCode.of(file).tokens));
    }
    return known.get(location)?.has(ownName(container)) ?? true;
  };
}
function definedNames(tokens) {
  const names = /* @__PURE__ */ new Set();
  const callees = [];
  for (const [index, { kind, text }] of tokens.entries()) {
    const [previous, next] = [tokens[index - 1], tokens[index + 1]];
    if (text === "(") callees.push(previous);
    else if (text === ")") {
      const callee = callees.pop();
      if (callee && (next?.kind === "identifier" || next?.text === "{" || next?.text === ":")) names.add(callee.text);
    } else if (kind === "identifier" && (previous?.text === "define" || /^[=[{]$/.test(next?.text ?? ""))) {
      names.add(text);
    }
  }
  return names;
}
function ownName(container) {
  return container.slice(container.lastIndexOf(":") + 1).replace(/^~/, "");
}
function describeCode({ span, container }, written) {
  const name = container === void 0 ? void 0 : ownName(container);
  const tokensOf2 = ({ from, to }) => written?.tokens.slice(from, to) ?? [];
  const hash = (stretch, length) => digest(normalText(tokensOf2(stretch), name), length);
  const own = {
    from: written?.indexAt(span.startLine, span.startColumn) ?? 0,
    to: written?.indexAt(span.endLine, span.endColumn) ?? 0
  };
  const startOf = (index) => {
    let from = Math.max(0, index);
    while (written && index - from < MOST_CONTEXT_TOKENS && !written.endsStatement(from - 1)) from--;
    return from;
  };
  const endOf = (index) => {
    let last = index;
    while (written && last - index < MOST_CONTEXT_TOKENS && !written.endsStatement(last)) last++;
    return last + 1;
  };
  const statement = { from: startOf(own.from), to: endOf(own.to - 1) };
  const comment = own.from === own.to ? written?.file.line(span.startLine).slice(span.startColumn - 1) : void 0;
  const excerpt = [...(comment ?? spell(tokensOf2(own))).replace(/\s+/g, " ")];
  return {
    code: comment === void 0 ? hash(own, 12) : digest(comment.replace(/\s+/g, ""), 12),
    statement: hash(statement, 6),
    before: hash({ from: startOf(statement.from - 1), to: statement.from }, 4),
    after: hash({ from: statement.to, to: endOf(statement.to) }, 4),
    excerpt: excerpt.slice(0, LONGEST_EXCERPT).join("") + (excerpt.length > LONGEST_EXCERPT ? "..." : "")
  };
}
function normalText(tokens, name) {
  return tokens.map(({ text }) => text === name ? "@" : text).join("").replaceAll('""', "").replace(/\r\n?/g, "\n").replace(/[\u0080-\uffff]+/g, "?");
}
function digest(text, length) {
  return createHash4("sha256").update(text).digest("hex").slice(0, length);
}

// cli/suppressions/lines.ts
var HEADS = /* @__PURE__ */ new Set(["if", "for", "while", "switch"]);
var BEFORE_EXPRESSION = /* @__PURE__ */ new Set([",", "(", ")", ":", "else", "do"]);
var AWAITS_OPERAND = /^(?:[-+*/%&|^<>=!~?.]|<<|>>|&&|\|\||->|.{1,2}=|return)$/;
var FOLLOWS_OPERAND = /^(?:[-+*/%&|^<>=?:.]|<<|>>|&&|\|\||->|.{1,2}=)$/;
function tokenBeside({ start, end, next }, written) {
  const { startLine, endLine } = written.file.span(start, end);
  if (next > 0 && written.spanOf(next - 1).endLine === startLine) return next - 1;
  return next < written.tokens.length && written.spanOf(next).startLine === endLine ? next : void 0;
}
function linesOf(comment, written) {
  const anchor = tokenBeside(comment, written) ?? comment.next;
  if (anchor === written.tokens.length) return void 0;
  const first = written.spanOf(anchor).startLine;
  const from = written.indexAt(first, 1);
  const directive = written.directiveAt(from);
  const last = directive?.from === from ? directive.to - 1 : expressionEnd(from, written);
  return { first, last: written.spanOf(last).endLine };
}
function expressionEnd(from, written) {
  const textAt = (index) => written.tokens[index]?.text ?? "";
  const startsExpression = written.endsStatement(from - 1) || BEFORE_EXPRESSION.has(textAt(from - 1));
  const open = [];
  const isInList = () => open.some((index) => textAt(index) === "{");
  for (let index = from; ; index++) {
    const text = textAt(index);
    const opensList = text === "{" && (textAt(index - 1) === "=" || isInList());
    const opener = text === ")" || text === "]" || text === "}" && isInList() ? open.pop() : void 0;
    if (text === "(" || text === "[" || opensList) open.push(index);
    if (index + 1 === written.tokens.length) return index;
    if (written.spanOf(index + 1).startLine === written.spanOf(index).endLine) continue;
    const endsHead = opener !== void 0 && HEADS.has(textAt(opener - 1));
    const endsStatement = text === ";" ? textAt((open.at(-1) ?? 0) - 1) !== "for" : text === "{" && !opensList;
    if (endsHead || endsStatement || written.directiveAt(index) !== written.directiveAt(index + 1)) return index;
    const isJoined = AWAITS_OPERAND.test(text) || !/^(?:[,:}]|else)$/.test(text) && FOLLOWS_OPERAND.test(textAt(index + 1));
    if (open.length === 0 && !(startsExpression && isJoined)) return index;
  }
}

// cli/suppressions/read.ts
var KEYWORD = "castlint-ignore";
var SUFFIXES = ["", "-start", "-end", "-file"];
var INSTRUCTION = /^castlint-ignore([\w-]*)\s*([^\s,:]+(?:\s*,\s*[^\s,:]+|\s+[\w-]+\/[^\s,:]+)*)?[\s,:-]*(.*)$/;
function familyOf2(ruleId) {
  return ruleId.slice(0, ruleId.indexOf("/"));
}
function namesRule(name, ruleId) {
  return name === ruleId || name === familyOf2(ruleId);
}
function readSuppressions(written, ruleIds) {
  const choices = [...ruleIds, ...new Set(ruleIds.map(familyOf2))];
  const suppressions = [];
  const faults = [];
  let ranges = [];
  for (const comment of written.commentsWith(KEYWORD)) {
    const span = written.file.span(comment.start, comment.end);
    const tell = (message) => void faults.push({ span, message });
    for (const { suffix, names, reason } of instructionsIn(comment, written)) {
      if (!SUFFIXES.includes(suffix)) {
        tell(`unknown form '${KEYWORD}${suffix}'; use one of ${SUFFIXES.map((each) => KEYWORD + each).join(", ")}`);
        continue;
      }
      const unknown = names.filter((name) => !choices.includes(name));
      for (const name of unknown)
        tell(`${KEYWORD}${suffix}: ${unknownWord("rule", name, choices, "castlint rules").message}`);
      if (suffix === "-end") {
        const ended = endedBy(names, ranges);
        if (ended.length === 0 && unknown.length === 0) tell(`${KEYWORD}-end has no ${KEYWORD}-start to end`);
        const isBare = names.length === 0;
        for (const start of ended.filter(({ name }) => choices.includes(name))) {
          suppressions.push({ ...start, lines: { first: start.comment.startLine, last: span.endLine } });
        }
        ranges = isBare ? ranges.slice(0, -1) : ranges.map((range) => ({ range, rest: range.filter((start) => !ended.includes(start)) })).filter(({ range, rest }) => rest.length > 0 || range.length === 0).map(({ rest }) => rest);
        continue;
      }
      if (names.length === 0) tell(`${KEYWORD}${suffix} names no rule; write '${KEYWORD}${suffix} RULE: reason'`);
      if (suffix === "-start") {
        ranges.push(names.map((name) => ({ form: "range", name, reason, comment: span })));
        continue;
      }
      const form = suffix === "-file" ? "file" : "line";
      const lines = form === "file" ? { first: 1, last: written.file.lineCount } : linesOf(comment, written);
      for (const name of names)
        if (choices.includes(name)) suppressions.push({ form, name, reason, comment: span, lines });
    }
  }
  for (const [start] of ranges) {
    if (start)
      faults.push({ span: start.comment, message: `${KEYWORD}-start has no ${KEYWORD}-end, so it suppresses nothing` });
  }
  return { suppressions, faults };
}
function endedBy(names, ranges) {
  if (names.length === 0) return ranges.at(-1) ?? [];
  return names.flatMap((name) => ranges.flat().findLast((start) => start.name === name) ?? []);
}
function instructionsIn(comment, written) {
  const isBesideCode = tokenBeside(comment, written) !== void 0;
  const parts = comment.text.split(isBesideCode ? /[\r\n]+|(?:\/\/|;)(?=\s*castlint-ignore)/ : /[\r\n]+/);
  return parts.flatMap((part, index) => {
    const match = INSTRUCTION.exec(part.replace(index === 0 ? /^[/*!<]*\s*/ : /^[\s*]*/, "").trimEnd());
    if (!match) return [];
    const [, suffix = "", list = "", reason] = match;
    const names = list.split(/[\s,]+/).filter((name) => /[^-]/.test(name));
    return [
      { suffix, names: [...new Set(names.map((name) => name.replace(/\/\*$/, "")))], reason: reason || void 0 }
    ];
  });
}

// cli/baseline/reach.ts
var MAIN_FILE = /\.(c|cc|cpp|cxx|c\+\+|cu|cl|ino)$/i;
function isHeader(location) {
  return !MAIN_FILE.test(location);
}
function namedPaths({ cwd, paths }) {
  return paths.map((given) => absolutePath(cwd, given)).map((each) => statOf(each) ? realPath(each) : each);
}
function coversProject(settings) {
  return namedPaths(settings).some((named) => holds(named, settings.config?.folder ?? settings.root));
}
function runsOn(ruleId, location, settings) {
  const rule = settings.rules.find(({ id }) => id === ruleId);
  const { levels, profile } = settings.forFile(location);
  return rule !== void 0 && levels.get(ruleId) !== "off" && (profile === "strict" || rule.profile !== "strict");
}

// cli/suppressions/unused.ts
var UNUSED_SUPPRESSION = {
  id: "castlint/unused-suppression",
  level: "warning",
  summary: "Suppression comment that suppresses nothing",
  tags: [],
  help: "This `castlint-ignore` comment hides no finding. The code was mended or has moved, and the comment would now hide the next fault that is written here.\n\nRemove it, or move it to the line that it was meant for."
};
function unusedFindings(idle, written, report, settings) {
  const namesByComment = /* @__PURE__ */ new Map();
  for (const { name, lines, comment } of idle) {
    if (!hasRun(name, comment.path, settings) || lines && !wasRead(lines, written, report, settings)) continue;
    namesByComment.set(comment, [...namesByComment.get(comment) ?? [], name]);
  }
  return [...namesByComment].map(([span, names]) => ({
    ruleId: UNUSED_SUPPRESSION.id,
    level: UNUSED_SUPPRESSION.level,
    message: `This comment suppresses no finding of ${names.map((name) => `\`${name}\``).join(" or ")}.`,
    span,
    container: void 0,
    targets: [],
    fineOn: [],
    advice: "remove what is no longer needed, or move the comment to the code that it was meant for",
    related: [],
    flow: [],
    fix: void 0
  }));
}
function hasRun(name, location, settings) {
  const { levels, profile } = settings.forFile(location);
  const expected = settings.catalogue.filter(
    (rule) => namesRule(name, rule.id) && levels.get(rule.id) !== "off" && (profile === "strict" || rule.profile !== "strict")
  );
  return expected.length > 0 && expected.every(({ id }) => runsOn(id, location, settings));
}
function wasRead(lines, written, report, settings) {
  const { path: path11 } = written.file;
  const inactive = report.details?.inactive[path11] ?? [];
  if (inactive.some(({ first, last }) => first <= lines.last && lines.first <= last)) return false;
  const isPartlyRead = report.problems.some(
    (problem) => problem.span.path === path11 && (leavesScanUnfinished(problem) || problem.kind === "unparsed")
  );
  if (isPartlyRead) return false;
  return !isHeader(path11) || !holdsMacro(lines, written) || coversProject(settings);
}
function holdsMacro({ first, last }, written) {
  const end = written.indexAt(last + 1, 1);
  for (let index = written.indexAt(first, 1); index < end; index++) {
    const directive = written.directiveAt(index);
    if (directive && written.tokens[directive.from + 1]?.text === "define") return true;
  }
  return false;
}

// cli/suppressions/index.ts
var USE_NOTE = /^`[^`]+` is expanded here$/;
var DEFINITION_NOTE = /^`([^`]+)` is defined here$/;
var MOST_USES_LISTED = 10;
function applySuppressions(report, context) {
  const { settings, files, reportsUnused } = context;
  const comments = new Comments(context);
  const used = /* @__PURE__ */ new Set();
  const findings = [];
  const hidden2 = [];
  for (const finding of report.findings) {
    const { ruleId, span, related } = finding;
    const direct = [...comments.at(span, ruleId), ...comments.atDefinitions(finding)];
    const atUses = related.filter(({ message }) => USE_NOTE.test(message)).map((use) => comments.at(use.span, ruleId));
    const coversUses = atUses.length < MOST_USES_LISTED && atUses.every((each) => each.length > 0);
    const [decisive] = [...direct, ...coversUses ? atUses.flat() : []];
    for (const suppression of [...direct, ...atUses.flat()]) used.add(suppression);
    if (decisive) hidden2.push({ finding, by: "comment", reason: decisive.reason });
    else findings.push(finding);
  }
  for (const path11 of reportsUnused ? files : []) {
    const file = comments.of(path11);
    const idle = file?.suppressions.filter((suppression) => !used.has(suppression)) ?? [];
    if (file) findings.push(...unusedFindings(idle, file.written, report, settings));
  }
  const notices = comments.faults().map(
    ({ span, message }) => `${displayPath(settings.cwd, span.path)}:${span.startLine}:${span.startColumn}: ${message}`
  );
  return {
    ...report,
    findings: findings.sort(compareByPlace),
    hidden: [...report.hidden, ...hidden2],
    notices: [...report.notices, ...notices],
    rules: reportsUnused ? [...report.rules, UNUSED_SUPPRESSION] : report.rules
  };
}
var Comments = class {
  #sourceOf;
  #ruleIds;
  #files = /* @__PURE__ */ new Map();
  #latest;
  constructor({ fileSystem: fileSystem2, settings }) {
    this.#sourceOf = sourceReader(fileSystem2);
    this.#ruleIds = settings.catalogue.map(({ id }) => id);
  }
  of(path11) {
    if (!this.#files.has(path11)) {
      const written = this.#sourceOf(path11)?.text.includes(KEYWORD) ? this.#written(path11) : void 0;
      this.#files.set(path11, written && { written, ...readSuppressions(written, this.#ruleIds) });
    }
    return this.#files.get(path11);
  }
  faults() {
    return [...this.#files.keys()].sort().flatMap((path11) => this.of(path11)?.faults.toSorted((a, b) => a.span.startLine - b.span.startLine) ?? []);
  }
  /** The narrowest first. A formatter may leave a comment after the last line of what it is about. */
  at({ path: path11, startLine, endLine }, ruleId) {
    return this.#naming(path11, ruleId).filter(
      ({ form, lines, comment }) => lines && lines.first <= startLine && startLine <= lines.last || form === "line" && comment.startLine === endLine
    );
  }
  /** Those in the definitions of the macros that wrote all of a finding's code, apart from the arguments. */
  atDefinitions({ ruleId, span, related }) {
    const noted = related.filter(({ message }) => DEFINITION_NOTE.test(message)).map((note) => note.span);
    if (![span, ...noted].some(({ path: path11 }) => this.#naming(path11, ruleId).length > 0)) return [];
    const [macro, ...rest] = this.#macroUseAt(span);
    if (macro === void 0) return [];
    return (noted.length > 0 ? noted : this.#definitionsOf(macro, span.path)).flatMap(
      ({ path: path11, startLine, startColumn }) => {
        const written = this.of(path11)?.written;
        const index = written?.indexAt(startLine, startColumn) ?? 0;
        const [name = "", directive] = [written?.tokens[index]?.text, written?.directiveAt(index)];
        if (!written || !directive || name !== macro && rest.includes(name)) return [];
        const [first, last] = [written.spanOf(directive.from).startLine, written.spanOf(directive.to - 1).endLine];
        return this.#naming(path11, ruleId).filter(({ lines }) => lines && lines.first <= last && first <= lines.last);
      }
    );
  }
  /** The tokens of a span that reads `NAME` or `NAME(...)`, else none. */
  #macroUseAt({ path: path11, startLine, startColumn, endLine, endColumn }) {
    const written = this.#written(path11);
    const tokens = written?.tokens.slice(written.indexAt(startLine, startColumn), written.indexAt(endLine, endColumn));
    if (tokens?.[0]?.kind !== "identifier") return [];
    const texts = tokens.map(({ text }) => text);
    let depth = 0;
    for (const text of texts.slice(1, -1)) {
      depth += Number(text === "(") - Number(text === ")");
      if (depth === 0) return [];
    }
    return texts;
  }
  #definitionsOf(macro, path11) {
    const written = this.of(path11)?.written;
    const isDefined = (index) => written?.tokens[index - 1]?.text === "define" && written.directiveAt(index)?.from === index - 2;
    return written?.tokens.flatMap(
      ({ text }, index) => text === macro && isDefined(index) ? [written.spanOf(index)] : []
    ) ?? [];
  }
  #naming(path11, ruleId) {
    const height = ({ lines }) => lines ? lines.last - lines.first : 0;
    const suppressions = this.of(path11)?.suppressions ?? [];
    return suppressions.filter(({ name }) => namesRule(name, ruleId)).sort((a, b) => height(a) - height(b));
  }
  /** Findings come sorted by file, so of the files without comments the latest is enough to keep. */
  #written(path11) {
    const known = this.#files.get(path11)?.written ?? this.#latest;
    if (known?.file.path === path11) return known;
    const file = this.#sourceOf(path11);
    this.#latest = file && WrittenCode.of(file);
    return this.#latest;
  }
};

// cli/examine.ts
var DEFAULT_BASELINE = "castlint-baseline.json";
async function prepare(invocation) {
  const settings = await readSettings(invocation);
  const discovery = discover(settings.paths, settings.isExcluded, settings.cwd);
  if (!invocation.has("hook")) refuseEmptyScan(discovery, settings.paths);
  return { settings, discovery };
}
async function scanAndSuppress(settings, discovery, reportsUnused = false, scan = scanProject) {
  const scanned = await scan(settings, discovery);
  const notices = [...scanned.notices, ...omissions(discovery, settings.cwd)];
  const isStrict = (path11) => settings.forFile(path11).profile === "strict";
  return applySuppressions(
    { ...scanned, notices, skipped: discovery.skipped, isStrict },
    { settings, files: discovery.files, fileSystem: DISK.fileSystem, reportsUnused }
  );
}
async function examine(invocation, scan) {
  const { settings, discovery } = await prepare(invocation);
  const reportsUnused = invocation.has("report-unused-suppressions") || settings.config?.data.reportUnusedSuppressions === true;
  const location = baselineFile(invocation, settings);
  const baseline = location === void 0 ? void 0 : (await import("./baseline-DTUPGV2Y.js")).openBaseline(location, settings);
  const reference = invocation.value("diff");
  const comparison = reference === void 0 ? void 0 : await (await import("./diff-5JSWRJCS.js")).openComparison(reference, settings);
  const scanOnce = async () => {
    const report2 = await scanAndSuppress(settings, discovery, reportsUnused, scan);
    const unknown = baseline?.hideKnown(report2, discovery) ?? report2;
    return await comparison?.hideOlder(unknown, discovery) ?? unknown;
  };
  const isUnsafe = invocation.has("unsafe-fixes");
  const fixes = isUnsafe || invocation.has("fix") ? await import("./fix-3CBUX42C.js") : void 0;
  const report = fixes ? await fixes.fixAndRescan(scanOnce, { settings, discovery, isUnsafe }) : withFixOffer(await scanOnce(), discovery.files);
  return { settings, discovery, report };
}
function usualBaselineFile({ config, root }) {
  const configured = config?.data.baseline;
  return config && configured !== void 0 ? absolutePath(config.folder, configured) : childOf(config?.folder ?? root, DEFAULT_BASELINE);
}
function baselineFile(invocation, settings) {
  if (invocation.has("no-baseline")) return void 0;
  const given = invocation.value("baseline");
  if (given !== void 0) return absolutePath(settings.cwd, given);
  const usual = usualBaselineFile(settings);
  return settings.config?.data.baseline !== void 0 || invocation.has("hook") && statOf(usual) ? usual : void 0;
}
function refuseEmptyScan({ files, skipped, problems }, paths) {
  if (files.length > 0 || skipped.excluded > 0 || problems.length > 0) return;
  const where = paths.length > 3 ? `the ${paths.length} paths given` : paths.map((path11) => `'${path11}'`).join(", ");
  const hint = skipped.ignored > 0 ? "; .gitignore hides some paths, which are scanned only when named" : "";
  throw new UsageError(`no C, C++, OpenCL or CUDA source files found in ${where}${hint}`);
}
function omissions({ files, foreignFiles, danglingLinks, skipped }, cwd) {
  const lines = [
    ...foreignFiles.map((file) => `${displayPath(cwd, file)}: skipped, not a C, C++, OpenCL or CUDA file`),
    ...danglingLinks.map((link) => `${displayPath(cwd, link)}: skipped, a link to a file that does not exist`)
  ];
  return files.length === 0 && skipped.excluded > 0 ? [...lines, "No source files are left after --exclude"] : lines;
}
function formatContext({ cwd, root }, colours) {
  return { cwd, root, version: version(), fileSystem: DISK.fileSystem, colours };
}
function exitStatus({ findings, problems }, threshold) {
  if (problems.some(leavesScanUnfinished)) return EXIT.trouble;
  const failing = threshold === "never" ? [] : THRESHOLDS.slice(0, THRESHOLDS.indexOf(threshold) + 1);
  if (findings.some(({ level }) => failing.includes(level))) return EXIT.findings;
  return wasCutShort(process.stdout) ? EXIT.trouble : EXIT.clean;
}

// cli/formats/index.ts
var FORMATS = {
  text: async () => (await import("./text-F5EV2KH4.js")).formatText,
  sarif: async () => (await import("./sarif-XQVE5ZNY.js")).formatSarif,
  github: async () => (await import("./github-KPXUUPGO.js")).formatGithub,
  gitlab: async () => (await import("./gitlab-5INYEQLG.js")).formatGitlab,
  html: async () => (await import("./html-5P3CNYK2.js")).loadHtmlFormat()
};

// cli/formats/style.ts
function placeOf({ path: path11, startLine, startColumn }, cwd) {
  return `${harmless(displayPath(cwd, path11))}:${startLine}:${startColumn}`;
}
function paintLevel(level, text, colours) {
  return colours.bold({ error: colours.red, warning: colours.yellow, note: colours.cyan }[level](text));
}

// cli/formats/summary.ts
var LEVELS2 = ["error", "warning", "note"];
var MOST_HEADERS = 5;
var MOST_ERROR_DIRECTIVES = 3;
var LABEL_WIDTH = 12;
function formatSummary(report, { cwd, colours, verbose }) {
  const problems = mostSeriousFirst(report.problems);
  const named = verbose ? problems : problems.filter(leavesScanUnfinished);
  const rows = [
    ["Targets", `${report.targets.join(", ") || "none"} (${report.targetReason})`],
    ...hiddenRows(report),
    ...coverageRows(report),
    ...headerRows(report),
    ...directiveRows(report, cwd),
    ...named.length < problems.length ? [["", `--verbose lists ${counted(problems.length, "problem")} by place`]] : []
  ];
  const lines = [
    ...report.notices.map(harmless),
    ...named.map((problem) => problemLine(problem, cwd, colours)),
    headline(report, colours),
    ...rows.map(([label = "", text = ""]) => `  ${colours.dim(label.padEnd(LABEL_WIDTH))}${harmless(text)}`)
  ];
  return `${lines.join("\n")}
`;
}
function problemLine(problem, cwd, colours) {
  const { kind, span } = problem;
  const isWholeFile = kind === "unreadable" && span.startLine === 1 && span.startColumn === 1;
  const place = isWholeFile ? harmless(displayPath(cwd, span.path)) : placeOf(span, cwd);
  const text = harmless(describeProblem(problem));
  return `${place}: ${leavesScanUnfinished(problem) ? colours.red(text) : text}`;
}
function headline({ findings, coverage, problems }, colours) {
  const counts = LEVELS2.flatMap((level) => {
    const count = findings.filter((finding) => finding.level === level).length;
    return count === 0 ? [] : [paintLevel(level, counted(count, level), colours)];
  });
  const found = `${counts.join(", ") || "no findings"} in ${counted(coverage.files, "file")}`;
  const failed = new Set(problems.filter(leavesScanUnfinished).map(({ span }) => span.path));
  if (failed.size === 0) return counts.length === 0 ? found.replace("no", "No") : found;
  return `${paintLevel("error", "Scan incomplete:", colours)} ${counted(failed.size, "path")} not fully checked; otherwise ${found}`;
}
var HIDDEN_BY = { comment: "by comments", baseline: "by the baseline", diff: "as older than the change" };
function hiddenRows({ hidden: hidden2 }) {
  const counts = Object.entries(HIDDEN_BY).flatMap(([cause, words]) => {
    const count = hidden2.filter(({ by }) => by === cause).length;
    return count === 0 ? [] : [`${formatNumber(count)} ${words}`];
  });
  return counts.length === 0 ? [] : [["Hidden", counts.join(", ")]];
}
function coverageRows({ coverage, problems }) {
  const { functions, functionsUnparsed, sites, sitesUndecided, inactiveLines } = coverage;
  const countOf = (wanted) => problems.filter(({ kind }) => kind === wanted).length;
  const share = (missed2, all, noun) => `${formatNumber(all - missed2)} of ${counted(all, noun)}`;
  const gaps = [
    [functionsUnparsed, "function", "not parsed"],
    [Math.max(0, countOf("unparsed") - functionsUnparsed), "other declaration", "not parsed"],
    [sitesUndecided, "site", "undecided"],
    [inactiveLines, "line", "inactive on every target"],
    [countOf("malformed"), "place", "malformed"],
    [countOf("limit"), "place", "past a limit"]
  ];
  const missed = gaps.filter(([count]) => count > 0).map(([count, noun, state]) => `${counted(count, noun)} ${state}`);
  return [
    ["Understood", `${share(functionsUnparsed, functions, "function")}, ${share(sitesUndecided, sites, "site")}`],
    ...missed.length > 0 ? [["Not checked", missed.join(", ")]] : []
  ];
}
function headerRows({ problems }) {
  const headers = missingHeaders(problems);
  if (headers.length === 0) return [];
  const names = headers.slice(0, MOST_HEADERS).map(({ first, count }) => first.detail + (count > 1 ? ` (${count} times)` : ""));
  if (headers.length > MOST_HEADERS) names.push(`and ${formatNumber(headers.length - MOST_HEADERS)} more`);
  return [
    ["Missing", `${counted(headers.length, "header")}: ${names.join(", ")}`],
    ["", "what they declare is unknown; add their folders with -I or -isystem"]
  ];
}
function directiveRows({ problems }, cwd) {
  const reached = problems.filter(({ kind }) => kind === "error-directive");
  if (reached.length === 0) return [];
  const lines = reached.slice(0, MOST_ERROR_DIRECTIVES).map(({ span, detail }) => `${placeOf(span, cwd)}: ${detail}`);
  if (reached.length > lines.length) lines.push(`and ${formatNumber(reached.length - lines.length)} more`);
  lines.push("the code may expect other macros or targets; set them with -D or --target");
  return lines.map((line, index) => [index === 0 ? "#error" : "", line]);
}

// cli/commands/check.ts
async function run(invocation) {
  if (invocation.has("shard")) return (await import("./check-shard-LIIXED6T.js")).checkShard(invocation);
  const destination = outputFile(invocation);
  const { settings, report } = await examine(invocation);
  const formatName = oneOf("format", invocation.value("format"), FORMAT_NAMES);
  const context = formatContext(settings, coloursFor(destination === void 0 ? process.stdout : void 0));
  const isBlank = formatName === "text" && report.findings.length === 0;
  const text = isBlank ? "" : (await FORMATS[formatName]())(report, context);
  if (destination === void 0) await writeStream(process.stdout, formatName === "text" ? forLog(text) : text);
  else writeAtomically(destination, text);
  const options = { cwd: settings.cwd, colours: coloursFor(process.stderr), verbose: invocation.has("verbose") };
  const summary = formatSummary(report, options);
  await writeStream(process.stderr, formatName === "github" ? defuse(summary) : summary);
  return exitStatus(report, settings.failOn);
}
function outputFile(invocation) {
  const given = invocation.value("output");
  if (given === void 0) return void 0;
  const location = absolutePath(invocation.cwd, given);
  const existing = statOf(location);
  if (existing?.isDirectory()) throw new UsageError(`--output '${given}' is a folder; name a file`);
  if (existing && languageOfPath(location)) throw new UsageError(`--output '${given}' would overwrite a source file`);
  return location;
}

export {
  patternSet,
  repositoryRoot,
  discover,
  DISK,
  append,
  countUpTo,
  MAX_SOURCE_BYTES,
  UnreadableSource,
  sourceFromText,
  decodeSource,
  fixable,
  planFixes,
  applyEdits,
  lineAfter,
  withFixOffer,
  SourceStore,
  sourceReader,
  leavesScanUnfinished,
  PROBLEM_LABELS,
  describeProblem,
  mostSeriousFirst,
  missingHeaders,
  verdictOf,
  otherMessages,
  cudaTargetFor,
  TARGETS,
  DEFAULT_TARGETS,
  findTarget,
  targetsFor,
  rankOf,
  toTallies,
  addCoverage,
  addReport,
  addProblem,
  ResultMerger,
  mergeResults,
  digestOf,
  toolDigest,
  interned,
  FileLanguages,
  directoryOf,
  baseNameOf,
  isAbsolute,
  joinPath,
  commonDirectory,
  readHostText,
  kernelNamesIn,
  KernelProject,
  withBuildOptions,
  kernelScopeOf,
  targetsNamed,
  inferTargets,
  TOO_DEEP,
  Name,
  NameTable,
  makeToken,
  tokenAt,
  hidden,
  withSpace,
  spell,
  quote,
  LogicalText,
  wordEnd,
  DIGRAPHS,
  Lexer,
  parseDefine,
  TEXT,
  BREAK,
  Outline,
  splitIntoItems,
  linkConditionals,
  RESOURCE_LIMITS,
  scanProject,
  toReport,
  scanUnits,
  PREPARED,
  loadCatalogue,
  readRuleFiles,
  readText,
  rulesNamed,
  scannedFolders,
  loadConfig,
  catalogueFor,
  readSettings,
  matchIdentities,
  identify,
  compareByPlace,
  relativePath,
  definitionFinder,
  KEYWORD,
  isHeader,
  namedPaths,
  coversProject,
  runsOn,
  UNUSED_SUPPRESSION,
  applySuppressions,
  DEFAULT_BASELINE,
  prepare,
  scanAndSuppress,
  examine,
  usualBaselineFile,
  baselineFile,
  formatContext,
  exitStatus,
  placeOf,
  paintLevel,
  FORMATS,
  formatSummary,
  run,
  outputFile
};
