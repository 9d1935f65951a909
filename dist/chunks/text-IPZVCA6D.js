import {
  otherMessages,
  sourceReader,
  verdictOf
} from "./chunk-VSVBYOJB.js";
import {
  paintLevel,
  placeOf
} from "./chunk-AHNISD4A.js";
import "./chunk-PT5NKFMF.js";
import "./chunk-CXXHECCI.js";
import {
  counted,
  harmless
} from "./chunk-KOERUEPR.js";

// cli/formats/code-frame.ts
import stringWidth from "string-width";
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

// cli/formats/text.ts
var MOST_RELATED = 5;
function formatText(report, context) {
  const sourceOf = sourceReader(context.fileSystem);
  return report.findings.map((finding) => `${diagnostic(finding, sourceOf(finding.span.path), context)}

`).join("");
}
function diagnostic(finding, file, { cwd, colours }) {
  const { level, ruleId, span } = finding;
  const frame = file ? codeFrame(file, span) : [];
  const width = Math.max(2, String(frame.at(-1)?.number ?? "").length);
  const margin = (label, mark) => colours.blue(`${String(label ?? "").padStart(width)} ${mark}`);
  return [
    `${paintLevel(level, `${level}[${ruleId}]`, colours)}${colours.bold(`: ${harmless(finding.message)}`)}`,
    `${" ".repeat(width)}${colours.blue("-->")} ${placeOf(span, cwd)}`,
    ...frame.flatMap(({ number, text, marks }) => [
      margin(number, "|") + (text && ` ${text}`),
      ...marks ? [`${margin(void 0, "|")} ${paintLevel(level, marks, colours)}`] : []
    ]),
    ...remarks(finding, cwd).map(
      ([label, text]) => `${margin(void 0, "=")} ${label && `${colours.bold(`${label}:`)} `}${harmless(text)}`
    )
  ].join("\n");
}
function remarks(finding, cwd) {
  const { related, flow, advice } = finding;
  const placed = ({ span, message }) => `${placeOf(span, cwd)}: ${message}`;
  const lines = [["", verdictOf(finding)]];
  for (const { targets, message } of otherMessages(finding)) lines.push([`on ${targets}`, message]);
  for (const note of related.slice(0, MOST_RELATED)) lines.push(["note", placed(note)]);
  if (related.length > MOST_RELATED)
    lines.push(["note", `and ${counted(related.length - MOST_RELATED, "more place")}`]);
  const leavesLine = flow.some(
    ({ span }) => span.path !== finding.span.path || span.startLine !== finding.span.startLine
  );
  if (leavesLine) flow.forEach((step, index) => lines.push([`step ${index + 1}`, placed(step)]));
  if (advice !== void 0) lines.push(["help", advice]);
  return lines;
}
export {
  formatText
};
