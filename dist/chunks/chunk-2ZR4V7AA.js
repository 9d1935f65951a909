import {
  layoutGrid,
  shortName,
  textLines
} from "./chunk-YUQWE4ME.js";
import {
  harmless,
  lazyPackage
} from "./chunk-5G3PZNLW.js";

// cli/formats/code-frame.ts
var preloaded = process.features.require_module ? void 0 : await import("string-width");
var widths = lazyPackage("string-width");
function stringWidth(text) {
  return /^[ -~]*$/.test(text) ? text.length : (preloaded ?? widths()).default(text);
}
var TAB = "    ";
var ELLIPSIS = "...";
var WIDEST_LINE = 120;
var CONTEXT = 30;
var MOST_LINES = 4;
function codeFrame(file, span) {
  const { startLine } = span;
  const lastLine = span.endColumn === 1 && span.endLine > startLine ? span.endLine - 1 : span.endLine;
  const count = lastLine - startLine + 1;
  const numbers = count <= MOST_LINES ? Array.from({ length: count }, (_, index) => startLine + index) : [startLine, startLine + 1, void 0, lastLine];
  return numbers.map((number) => {
    if (number === void 0) return { number, text: ELLIPSIS, marks: "" };
    const line = file.line(number).trimEnd();
    const start = number === startLine ? span.startColumn - 1 : line.length - line.trimStart().length;
    const end = number === span.endLine ? span.endColumn - 1 : line.length;
    return { number, ...markLine(line, start, end, number === startLine) };
  });
}
function markLine(line, start, end, alwaysMarks) {
  const most = WIDEST_LINE * 4;
  const shown = (from, to) => harmless(line.slice(from, to).replaceAll("	", TAB));
  const wholeMarked = shown(start, Math.min(end, start + most));
  const wholeAfter = shown(end, end + most);
  const roomBefore = Math.max(CONTEXT, WIDEST_LINE - stringWidth(wholeMarked + wholeAfter));
  const before = fit(shown(Math.max(0, start - most), start), roomBefore, "end");
  const marked = fit(wholeMarked, WIDEST_LINE - stringWidth(before), "start");
  const after = marked === wholeMarked ? fit(wholeAfter, WIDEST_LINE - stringWidth(before + marked), "start") : "";
  const carets = "^".repeat(Math.max(stringWidth(marked), alwaysMarks ? 1 : 0));
  return { text: before + marked + after, marks: carets && " ".repeat(stringWidth(before)) + carets };
}
function fit(text, width, keep) {
  if (stringWidth(text) <= width) return text;
  const characters = [...new Intl.Segmenter().segment(text)].map(({ segment }) => segment);
  let room = width - ELLIPSIS.length;
  const fits = (character) => (room -= stringWidth(character)) >= 0;
  return keep === "start" ? characters.filter(fits).join("") + ELLIPSIS : ELLIPSIS + characters.reverse().filter(fits).reverse().join("");
}

// cli/formats/layout-text.ts
var GAP = "  ";
function layoutText(tables, colours, mostLines) {
  const grid = layoutGrid(tables, mostLines);
  const { columns, sharesNames } = grid;
  const names = columns.map(({ table }) => shortName(table.typeName));
  const heading = {
    differs: false,
    shared: sharesNames ? names[0] : void 0,
    groups: names.map((name) => [...sharesNames ? [] : [name], "offset", "size"])
  };
  const lines = [heading, ...textLines(grid)];
  const blocks = columns.map(({ labels }, column) => {
    const groups = lines.map((line) => line.groups[column] ?? []);
    const parts = (groups[0] ?? []).map(
      (_, at) => aligned(
        groups.map((group) => group[at] ?? ""),
        at === 0 && !sharesNames ? "left" : "right"
      )
    );
    return { labels, body: lines.map((_, row) => parts.map((part) => part[row]).join(GAP)) };
  });
  const height = Math.max(...columns.map(({ labels }) => labels.length));
  const above = (labels) => [...Array(height - labels.length).fill(""), ...labels];
  const texts = [
    ...sharesNames ? [aligned([...above([]), ...lines.map(({ shared = "" }) => shared)], "left")] : [],
    ...blocks.map(({ labels, body }) => aligned([...above(labels), ...body], sharesNames ? "right" : "left"))
  ];
  return (texts[0] ?? []).map((_, row) => {
    const text = texts.map((block) => block[row]).join(" | ").trimEnd();
    if (row <= height) return `  ${colours.bold(text)}`;
    return lines[row - height]?.differs ? colours.yellow(`! ${text}`) : `  ${text}`;
  });
}
function aligned(cells, side) {
  const texts = cells.map(harmless);
  const width = Math.max(...texts.map(stringWidth));
  return texts.map((text) => {
    const fill = " ".repeat(width - stringWidth(text));
    return side === "left" ? text + fill : fill + text;
  });
}

export {
  codeFrame,
  layoutText
};
