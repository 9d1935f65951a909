import {
  codeFrame,
  layoutText
} from "./chunk-2ZR4V7AA.js";
import {
  FINDING_LINES
} from "./chunk-YUQWE4ME.js";
import {
  otherMessages,
  paintLevel,
  placeOf,
  sourceReader,
  verdictOf
} from "./chunk-OISVFMNS.js";
import {
  counted,
  harmless
} from "./chunk-5G3PZNLW.js";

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
  const layouts = finding.layouts?.length ? ["", ...layoutText(finding.layouts, colours, FINDING_LINES), ""] : [];
  return [
    `${paintLevel(level, `${level}[${ruleId}]`, colours)}${colours.bold(`: ${harmless(finding.message)}`)}`,
    `${" ".repeat(width)}${colours.blue("-->")} ${placeOf(span, cwd)}`,
    ...frame.flatMap(({ number, text, marks }) => [
      margin(number, "|") + (text && ` ${text}`),
      ...marks ? [`${margin(void 0, "|")} ${paintLevel(level, marks, colours)}`] : []
    ]),
    ...layouts.map((line) => margin(void 0, "|") + (line && ` ${line}`)),
    ...remarks(finding, cwd).map(
      ([label, text]) => `${margin(void 0, "=")} ${label && `${colours.bold(`${label}:`)} `}${harmless(text)}`
    )
  ].join("\n");
}
function remarks(finding, cwd) {
  const { related, flow, advice, fix } = finding;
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
  if (fix) lines.push(["help", `${fix.description} (${fix.safe ? "--fix" : "--unsafe-fixes"})`]);
  return lines;
}
export {
  formatText
};
