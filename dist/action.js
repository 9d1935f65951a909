import {
  Git,
  findBase
} from "./chunks/chunk-IHUTZIPU.js";
import {
  artifactLocation,
  formatSarif
} from "./chunks/chunk-57KH3YKP.js";
import "./chunks/chunk-6M7TYBZD.js";
import "./chunks/chunk-GVMK3F3C.js";
import "./chunks/chunk-YUQWE4ME.js";
import {
  annotate,
  mostImportantFirst
} from "./chunks/chunk-4DWLMZSV.js";
import {
  parseCommandLine
} from "./chunks/chunk-W3EUFG7H.js";
import {
  examine,
  exitStatus,
  formatContext,
  formatSummary,
  loadConfig,
  repositoryRoot,
  usualBaselineFile,
  verdictOf
} from "./chunks/chunk-OISVFMNS.js";
import {
  EXIT,
  RuleError,
  UsageError,
  absolutePath,
  annotationLine,
  causeOf,
  clip,
  coloursFor,
  counted,
  defuse,
  displayPath,
  existingFolder,
  formatNumber,
  harmless,
  statOf,
  withSlashes,
  writeAtomically,
  writeStream
} from "./chunks/chunk-5G3PZNLW.js";

// cli/action/inputs.ts
import { split } from "shlex";
var NONE = "none";
var REFUSED_FLAGS = {
  diff: "use the 'base' input",
  format: "the Action writes annotations, a summary and SARIF",
  output: "use the 'sarif-file' input",
  shard: "one shard's upload would close the others' alerts; run 'castlint check --shard' and 'castlint report'",
  fix: "the findings must describe the commit as it is",
  "unsafe-fixes": "the findings must describe the commit as it is"
};
function readInputs(env, workspace) {
  const input = (name) => env[`CASTLINT_INPUT_${name.toUpperCase().replace("-", "_")}`]?.trim() ?? "";
  const words = (name) => {
    try {
      return split(input(name));
    } catch (error) {
      throw new UsageError(`cannot split the '${name}' input into words: ${causeOf(error)}`);
    }
  };
  const flag = (name) => input(name) === "" ? [] : [`--${name}=${input(name)}`];
  const isOn = (name) => {
    const word = input(name).toLowerCase() || "true";
    if (word === "true" || word === "false") return word === "true";
    throw new UsageError(`the '${name}' input is '${input(name)}'; write true or false`);
  };
  const cwd = existingFolder(workspace, input("working-directory") || ".", "working-directory");
  const args = words("args");
  if (args.includes("--")) throw new UsageError("the 'args' input cannot hold '--'; use the 'paths' input");
  return {
    cwd,
    root: repositoryRoot(cwd) ?? cwd,
    flags: [
      ...words("target").map((names) => `--target=${names}`),
      ...["config", "profile", "fail-on"].flatMap(flag),
      ...input("baseline") === NONE ? ["--no-baseline"] : flag("baseline"),
      ...isOn("cache") ? flag("cache-dir") : ["--no-cache"],
      ...args
    ],
    paths: words("paths"),
    base: input("base"),
    uploads: isOn("upload"),
    sarifFile: input("sarif-file") === "" ? void 0 : sarifDestination(cwd, input("sarif-file"))
  };
}
function sarifDestination(cwd, given) {
  if (!/\.(sarif|json)$/.test(given) || /\.(quality|csra)\.sarif$/.test(given)) {
    throw new UsageError(
      `the 'sarif-file' input is '${given}'; it must end in .sarif or .json, and not in .quality.sarif or .csra.sarif`
    );
  }
  return absolutePath(cwd, given);
}
async function invocationsFor(inputs) {
  const given = parse(inputs, []);
  for (const [name, advice] of Object.entries(REFUSED_FLAGS)) {
    if (given.has(name)) throw new UsageError(`the 'args' input cannot hold --${name}; ${advice}`);
  }
  const usual = usualBaselineFile({ config: await loadConfig(given, given.operands), root: inputs.root });
  const baseline = !given.has("baseline") && !given.has("no-baseline") && statOf(usual) ? [`--baseline=${usual}`] : [];
  return (base) => parse(inputs, [...baseline, ...base === void 0 ? [] : [`--diff=${base}`]]);
}
function parse({ cwd, flags, paths }, extra) {
  const request = parseCommandLine(["check", ...extra, ...flags, "--", ...paths], cwd);
  if (request.kind !== "run") throw new UsageError(`the 'args' input cannot hold --${request.kind}`);
  return request.invocation;
}

// cli/action/base.ts
var DEEPEN_BY = 200;
var FULL_HASH = /^(?:[\da-f]{40}|[\da-f]{64})$/;
var FETCH = ["fetch", "--quiet", "--no-tags", "--recurse-submodules=no"];
function attempt(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof UsageError) return error;
    throw error;
  }
}
function headCommit(git) {
  const head = attempt(() => git.answer("rev-parse", "HEAD"));
  return head instanceof UsageError ? void 0 : head;
}
function isShallow(git) {
  return git.answer("rev-parse", "--is-shallow-repository") === "true";
}
function has(git, name) {
  return git.answer("rev-parse", "--verify", "--quiet", `${name}^{commit}`) !== void 0;
}
function commitOfEvent(git, hash) {
  if (hash === void 0 || !FULL_HASH.test(hash)) throw new UsageError("the event names no base commit");
  if (!has(git, hash) && !isShallow(git)) git.bytes(...FETCH, "origin", hash);
  return findBase(git, hash);
}
function forkPoint(git, tip) {
  if (isShallow(git) && git.answer("merge-base", tip, "HEAD") === void 0) {
    git.run(...FETCH, `--deepen=${DEEPEN_BY}`, "origin", tip, headCommit(git) ?? tip);
  }
  return findBase(git, tip);
}
function commitNamed(git, name) {
  return forkPoint(git, findBase(git, !has(git, name) && has(git, `origin/${name}`) ? `origin/${name}` : name));
}
function chooseBase(git, given, event) {
  if (given === NONE) return { kind: "none", reason: `the 'base' input is ${NONE}` };
  if (given.startsWith("-")) throw new UsageError(`the 'base' input '${given}' is not a commit, branch or tag`);
  const base = attempt(() => {
    if (given !== "") return { kind: "commit", commit: commitNamed(git, given), role: `from ${given}` };
    if (event.payload.pull_request) return pullRequestBase(git, event);
    if (event.name === "push") return pushBase(git, event);
    if (event.name !== "merge_group") return { kind: "none", reason: `the event ${event.name} has no base commit` };
    const commit = commitOfEvent(git, event.payload.merge_group?.base_sha);
    return { kind: "commit", commit, role: "the base of the merge group" };
  });
  return base instanceof UsageError ? { kind: "missing", reason: base.message.replace(/^--diff:? /, "") } : base;
}
function pullRequestBase(git, { name, commit, payload }) {
  const role = "the base of the pull request";
  const [header = ""] = git.bytes("cat-file", "commit", "HEAD").toString().split("\n\n", 1);
  const [first, second] = header.match(/(?<=^parent )\w+$/gm) ?? [];
  const [head, proposed] = [headCommit(git), payload.pull_request?.head?.sha];
  const isTestMerge = head !== proposed && (second === proposed || name === "pull_request" && head === commit);
  if (second !== void 0 && isTestMerge) return { kind: "commit", commit: commitOfEvent(git, first), role };
  if (name === "pull_request_target" && head !== proposed) {
    return { kind: "missing", reason: "the checkout does not hold the pull request's code" };
  }
  return { kind: "commit", commit: forkPoint(git, commitOfEvent(git, payload.pull_request?.base?.sha)), role };
}
function pushBase(git, { payload: { before, ref, repository } }) {
  const main = repository?.default_branch;
  const previous = /^0+$/.test(before ?? "") ? void 0 : attempt(() => commitOfEvent(git, before));
  if (typeof previous === "string") return { kind: "commit", commit: previous, role: "the commit before the push" };
  if (main !== void 0 && ref !== `refs/heads/${main}`) {
    return { kind: "commit", commit: commitNamed(git, `origin/${main}`), role: `where this branch left ${main}` };
  }
  if (previous) throw previous;
  return { kind: "none", reason: "this is the first push" };
}
function describeBase(base) {
  if (base.kind === "commit") return `New means not found at ${base.commit.slice(0, 12)} (${base.role}).`;
  if (base.kind === "none") return `All findings count as new: ${base.reason}.`;
  return `All findings count as new, because the base commit could not be had (${base.reason}). If the job may not fetch, give actions/checkout fetch-depth: 2 for pull requests, or 0 for any event.`;
}

// cli/action/job-summary.ts
import picocolors from "picocolors";
var TABLE_BYTES = 35e4;
var MOST_ROWS = 500;
var MOST_BLOCK_LINES = 100;
var LONGEST_TEXT = 400;
function escapeMarkdown(text) {
  return harmless(text).replace(/[!-/:-@[-`{-~]/g, "\\$&");
}
function prose(text) {
  return clip(text, LONGEST_TEXT).split(/`([^`]+)`/).map((part, index) => index % 2 === 1 ? `<code>${escapeMarkdown(part)}</code>` : escapeMarkdown(part)).join("");
}
function failurePage(lines) {
  return `## castlint: the scan could not finish

${block(lines)}
`;
}
function jobSummary(report, page) {
  const older = report.hidden.filter(({ by }) => by === "diff").map(({ finding }) => finding);
  const summary = (verbose) => formatSummary({ ...report, notices: [] }, { cwd: page.root, colours: picocolors.createColors(false), verbose }).trimEnd().split("\n");
  const { findings, problems, notices } = report;
  const counts = summary(false).slice(-MOST_BLOCK_LINES / 2);
  const sections = [
    `## castlint: ${escapeMarkdown(page.verdict)}`,
    ...page.remarks.map((remark) => escapeMarkdown(clip(remark, 2 * LONGEST_TEXT))),
    findings.length > 0 && `### New findings

${table(findings, page)}`,
    older.length > 0 && folded(`Older findings (${formatNumber(older.length)})`, table(older, page)),
    `### What was scanned

${block([...counts, ...notices])}`,
    problems.length > 0 && folded(`Not understood (${formatNumber(problems.length)})`, block(summary(true).slice(0, problems.length)))
  ];
  return `${sections.filter(Boolean).join("\n\n")}
`;
}
function folded(title, content) {
  return `<details><summary>${title}</summary>

${content}

</details>`;
}
function block(lines) {
  const kept = lines.slice(0, MOST_BLOCK_LINES).map((line) => harmless(clip(line, LONGEST_TEXT)));
  if (kept.length < lines.length) kept.push(`and ${formatNumber(lines.length - kept.length)} more`);
  const text = kept.join("\n");
  const fence = "`".repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}text
${text}
${fence}`;
}
function table(findings, page) {
  const rows = [];
  let bytes = 0;
  for (const finding of mostImportantFirst(findings).slice(0, MOST_ROWS)) {
    const { level, ruleId, message, advice, span } = finding;
    const text = prose(message) + (advice === void 0 ? "" : `<br>Help: ${prose(advice)}`);
    const row = `| ${[level, place(span, page), text, prose(verdictOf(finding)), prose(ruleId)].join(" | ")} |`;
    bytes += Buffer.byteLength(row) + 1;
    if (bytes > TABLE_BYTES) break;
    rows.push(row);
  }
  const left = findings.length - rows.length;
  const rest = left > 0 ? ["", `${formatNumber(left)} more are not listed here.`] : [];
  return ["| Level | Place | Finding | Targets | Rule |", "|---|---|---|---|---|", ...rows, ...rest].join("\n");
}
function place({ path: path2, startLine }, { root, filesUrl: filesUrl2 }) {
  const text = escapeMarkdown(`${displayPath(root, path2)}:${startLine}`);
  const { uri, uriBaseId } = artifactLocation(path2, root);
  return filesUrl2 === void 0 || uriBaseId === void 0 ? text : `[${text}](${filesUrl2}/${uri}#L${startLine})`;
}

// cli/action/runner.ts
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
function readEvent() {
  const { GITHUB_EVENT_NAME: name = "unknown", GITHUB_SHA: commit = "", GITHUB_EVENT_PATH: file } = process.env;
  try {
    return {
      name,
      commit,
      payload: file ? JSON.parse(fs.readFileSync(file, "utf8")) : {}
    };
  } catch (error) {
    throw new UsageError(`cannot read the event file '${file}': ${causeOf(error)}`);
  }
}
function filesUrl(commit) {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository, GITHUB_SHA: sha } = process.env;
  return server && repository && (commit ?? sha) ? `${server}/${repository}/blob/${commit ?? sha}` : void 0;
}
function temporaryFile(name) {
  return withSlashes(path.join(fs.mkdtempSync(path.join(process.env.RUNNER_TEMP ?? os.tmpdir(), "castlint-")), name));
}
function setOutputs(outputs) {
  const end = randomUUID();
  const entries = Object.entries(outputs).map(([name, value]) => `${name}<<${end}
${value}
${end}
`);
  append(process.env.GITHUB_OUTPUT, entries.join(""));
}
function addToSummary(markdown) {
  append(process.env.GITHUB_STEP_SUMMARY, markdown);
}
function append(file, text) {
  if (file) fs.appendFileSync(file, text);
}

// cli/action/upload.ts
import { gzipSync } from "node:zlib";
var GITHUB_LIMITS = { results: 5e3, compressedBytes: 95e5 };
function byPlace({ span: a, ruleId: first }, { span: b, ruleId: second }) {
  const order = (x, y) => Number(x > y) - Number(x < y);
  return order(a.path, b.path) || a.startLine - b.startLine || a.startColumn - b.startColumn || order(first, second);
}
function prepareUpload(report, context, limits = GITHUB_LIMITS) {
  const older = report.hidden.filter(({ by }) => by === "diff").map(({ finding }) => finding);
  const hidden = report.hidden.filter(({ by }) => by !== "diff");
  const all = mostImportantFirst([...report.findings, ...older].sort(byPlace));
  let count = Math.min(all.length, limits.results);
  for (; ; ) {
    const text = formatSarif({ ...report, findings: all.slice(0, count).sort(byPlace), hidden }, context);
    const size = gzipSync(text).length;
    if (size <= limits.compressedBytes || count === 0) return { text, total: all.length, cut: all.slice(count) };
    count = Math.floor(count * Math.min(0.9, limits.compressedBytes / size));
  }
}

// cli/action/main.ts
var UNFINISHED = "the scan could not finish";
function countAt(findings, wanted) {
  return findings.filter(({ level }) => level === wanted).length;
}
function tally(findings) {
  return ["error", "warning", "note"].filter((level) => countAt(findings, level) > 0).map((level) => counted(countAt(findings, level), level)).join(", ");
}
function describeOutcome(findings, status, failOn) {
  if (status === EXIT.trouble) return UNFINISHED;
  if (findings.length === 0) return "no new findings";
  const effect = status === EXIT.findings ? "fails" : "passes";
  return `${counted(findings.length, "new finding")} (${tally(findings)}); ${effect} with fail-on: ${failOn}`;
}
function uploadWarnings({ total, cut }, isWithheld) {
  if (isWithheld)
    return ["Nothing is uploaded: an incomplete scan would close the alerts in the files that it missed."];
  if (cut.length === 0) return [];
  const kept = `the ${formatNumber(total - cut.length)} most severe of ${counted(total, "finding")}`;
  return [`To fit GitHub's limits the SARIF file holds ${kept}. Left out: ${tally(cut)}.`];
}
async function scan() {
  const inputs = readInputs(process.env, withSlashes(process.env.GITHUB_WORKSPACE ?? process.cwd()));
  const invocationAgainst = await invocationsFor(inputs);
  const git = new Git(inputs.root);
  const base = chooseBase(git, inputs.base, readEvent());
  const commit = base.kind === "commit" ? base.commit : void 0;
  const invocation = invocationAgainst(commit);
  const { settings, report } = await examine(invocation);
  const { root, failOn } = settings;
  const { findings } = report;
  const status = exitStatus(report, failOn);
  const isComplete = status !== EXIT.trouble;
  const colours = coloursFor(void 0);
  const upload = prepareUpload(report, formatContext(settings, colours));
  const sarifFile = inputs.sarifFile ?? temporaryFile("castlint.sarif");
  writeAtomically(sarifFile, upload.text);
  const [meaning, verdict] = [describeBase(base), describeOutcome(findings, status, failOn)];
  const warnings = uploadWarnings(upload, inputs.uploads && !isComplete);
  const leading = [...base.kind === "missing" ? [meaning] : [], ...warnings].map((line) => ({
    kind: "warning",
    lines: [line],
    properties: { title: "castlint" }
  }));
  const summary = formatSummary(report, { cwd: root, colours, verbose: invocation.has("verbose") });
  await writeStream(process.stdout, annotate(report, root, leading) + defuse(`${summary}${harmless(meaning)}
`));
  const page = { verdict, remarks: [meaning, ...warnings], root, filesUrl: filesUrl(headCommit(git)) };
  addToSummary(jobSummary(report, page));
  setOutputs({
    "exit-code": status,
    "new-findings": findings.length,
    errors: countAt(findings, "error"),
    warnings: countAt(findings, "warning"),
    notes: countAt(findings, "note"),
    "total-findings": upload.total,
    base: commit ?? "",
    "sarif-file": sarifFile,
    upload: inputs.uploads && isComplete,
    root,
    verdict
  });
}
async function reportFailure(error) {
  const isUsers = error instanceof UsageError || error instanceof RuleError;
  const details = error instanceof Error ? error.stack ?? error.message : String(error);
  const lines = isUsers ? [error.message] : `internal error: ${details}`.split("\n");
  await writeStream(process.stdout, annotationLine({ kind: "error", lines, properties: { title: "castlint" } }));
  addToSummary(failurePage(lines));
  setOutputs({ "exit-code": EXIT.trouble, upload: false, verdict: UNFINISHED });
}
await scan().catch(reportFailure);
