import {
  SourceStore
} from "./chunk-PT5NKFMF.js";

// cli/formats/report.ts
function sourceReader(fileSystem) {
  const store = new SourceStore(fileSystem);
  return (path) => {
    try {
      return store.get(path);
    } catch {
      return void 0;
    }
  };
}
function leavesScanUnfinished({ kind }) {
  return kind === "unreadable" || kind === "internal";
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
function verdictOf({ targets, fineOn }) {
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

export {
  sourceReader,
  leavesScanUnfinished,
  describeProblem,
  mostSeriousFirst,
  missingHeaders,
  verdictOf,
  otherMessages
};
