import {
  describeProblem,
  leavesScanUnfinished,
  otherMessages,
  placeOf,
  verdictOf
} from "./chunk-OISVFMNS.js";
import {
  annotationLine,
  defuse,
  formatNumber,
  harmless,
  pathWithin
} from "./chunk-5G3PZNLW.js";

// cli/formats/github.ts
var MOST_OF_A_KIND = 10;
var MOST_RELATED = 3;
var KINDS = { error: "error", warning: "warning", note: "notice" };
var RANKS = { error: 0, warning: 1, note: 2 };
function mostImportantFirst(findings) {
  return findings.toSorted((a, b) => RANKS[a.level] - RANKS[b.level] || b.targets.length - a.targets.length);
}
function formatGithub(report, { root }) {
  return annotate(report, root, []);
}
function annotate({ findings, problems }, root, leading) {
  const unfinished = problems.filter(leavesScanUnfinished);
  const own = [...leading, ...unfinished.length > 0 ? [unfinishedAnnotation(unfinished, root)] : []];
  const used = { error: 0, warning: 0, notice: 0 };
  for (const { kind } of own) used[kind]++;
  const shown = [];
  const rest = [];
  for (const finding of mostImportantFirst(findings)) {
    (used[KINDS[finding.level]]++ < MOST_OF_A_KIND ? shown : rest).push(finding);
  }
  const annotations = [...own, ...shown.map((finding) => findingAnnotation(finding, root))];
  return annotations.map(annotationLine).join("") + defuse(overflow(rest, root));
}
function unfinishedAnnotation(problems, root) {
  const lines = problems.map((problem) => `${placeOf(problem.span, root)}: ${describeProblem(problem)}`);
  return { kind: "error", lines, properties: { title: "castlint could not finish the scan" } };
}
function findingAnnotation(finding, root) {
  const { level, ruleId, message, span, related, advice } = finding;
  const lines = [
    message,
    verdictOf(finding),
    ...otherMessages(finding).map((other) => `on ${other.targets}: ${other.message}`),
    ...related.slice(0, MOST_RELATED).map((note) => `note: ${placeOf(note.span, root)}: ${note.message}`),
    ...advice === void 0 ? [] : [`help: ${advice}`]
  ];
  return { kind: KINDS[level], lines, properties: { ...position(span, root), title: `castlint ${ruleId}` } };
}
function position({ path, startLine, startColumn, endLine, endColumn }, root) {
  const lines = { file: pathWithin(root, path) ?? path, line: startLine, endLine };
  return startLine === endLine ? { ...lines, col: startColumn, endColumn: Math.max(startColumn, endColumn - 1) } : lines;
}
function overflow(findings, root) {
  if (findings.length === 0) return "";
  const lines = findings.map((finding) => {
    const { level, ruleId, message, span } = finding;
    return harmless(`${placeOf(span, root)}: ${level}[${ruleId}]: ${message} (${verdictOf(finding)})`);
  });
  const heading = `${formatNumber(findings.length)} more, past GitHub's ${MOST_OF_A_KIND} annotations of each level:`;
  return `${[heading, ...lines].join("\n")}
`;
}

export {
  mostImportantFirst,
  formatGithub,
  annotate
};
