import {
  entryOf,
  keyOf
} from "./chunk-GVMK3F3C.js";
import {
  relativePath,
  repositoryRoot
} from "./chunk-OISVFMNS.js";

// cli/baseline/entries.ts
import path from "node:path";
function baseOf({ baseline, findings, hidden }, root) {
  if (baseline?.base !== void 0) return baseline.base;
  const file = (findings[0] ?? hidden[0]?.finding)?.span.path ?? "";
  return repositoryRoot(root) ?? (path.isAbsolute(file) ? repositoryRoot(path.dirname(file)) : void 0) ?? root;
}
function entryWriter(report, root) {
  const base = baseOf(report, root);
  return ({ span, targets }, identity) => {
    const names = targets.map(({ name }) => name);
    const entry = entryOf({ ...identity, path: relativePath(base, span.path) }, names);
    return report.isStrict?.(span.path) ? { ...entry, profile: "strict" } : entry;
  };
}

// cli/formats/snippets.ts
var LINES_BEFORE = 3;
var LINES_AFTER = 4;
var MOST_NOTE_LINES = 8;
var MOST_EDIT_LINES = 40;
var LONGEST_LINE = 400;
var MARGIN = 80;
function snippetKey({ path: path2, startLine, startColumn, endLine, endColumn }, role) {
  return [role, startLine, startColumn, ...role === "finding" ? [] : [endLine, endColumn], path2].join(" ");
}
function quoter({ quotations = [] }, sourceOf) {
  const snippets = new Map(quotations.toReversed().map(({ span, role, snippet }) => [snippetKey(span, role), snippet]));
  return (span, role) => {
    const recorded = snippets.get(snippetKey(span, role));
    if (recorded) return recorded;
    const file = sourceOf(span.path);
    return file?.text && span.startLine <= file.lineCount ? cut(file, span, role) : void 0;
  };
}
function cut(file, span, role) {
  const { startLine, endLine } = span;
  if (file.line(startLine).length > LONGEST_LINE) return partOfLine(file.line(startLine), span);
  const fits = (line) => line >= 1 && line <= file.lineCount && file.line(line).length <= LONGEST_LINE;
  const goesOn = (line) => {
    if (role === "finding") return line < startLine + LINES_AFTER;
    if (role === "edit") return line < Math.min(endLine, startLine + MOST_EDIT_LINES - 1);
    return line < startLine + MOST_NOTE_LINES - 1 && (line < endLine || file.line(line).endsWith("\\"));
  };
  let [first, last] = [startLine, startLine];
  while (role === "finding" && first > startLine - LINES_BEFORE && fits(first - 1)) first--;
  while (goesOn(last) && fits(last + 1)) last++;
  while (first < startLine && file.line(first).trim() === "") first++;
  while (role === "finding" && last > startLine && file.line(last).trim() === "") last--;
  const lines = Array.from({ length: last - first + 1 }, (_, index) => file.line(first + index));
  return { line: first, column: 1, text: lines.join("\n") };
}
function partOfLine(text, { startLine, startColumn }) {
  const splitsPair = (index) => /[\udc00-\udfff]/.test(text.charAt(index));
  let from = Math.max(0, startColumn - 1 - MARGIN);
  if (splitsPair(from)) from++;
  const to = from + LONGEST_LINE - Number(splitsPair(from + LONGEST_LINE));
  return { line: startLine, column: from + 1, text: text.slice(from, to) };
}

// cli/baseline/unite.ts
function uniteBaselines(older, newer) {
  const entries = [...older.entries];
  const unpaired = /* @__PURE__ */ new Map();
  for (const [index, entry] of [...entries.entries()].reverse()) {
    const copies = unpaired.get(keyOf(entry)) ?? [];
    copies.push(index);
    unpaired.set(keyOf(entry), copies);
  }
  const indices = newer.entries.map((entry) => {
    const index = unpaired.get(keyOf(entry))?.pop() ?? entries.length;
    entries[index] = { ...entries[index], ...entry };
    return index;
  });
  return { file: { entries, otherFields: { ...older.otherFields, ...newer.otherFields } }, indices };
}

export {
  baseOf,
  entryWriter,
  uniteBaselines,
  quoter
};
