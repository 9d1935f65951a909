// cli/baseline/format.ts
var BASELINE_VERSION = 1;
var DECISIONS = ["accepted", "false-positive"];
var BaselineError = class extends Error {
};
var ID = /^[\da-f]+(?:-[\da-f]+){3}$/;
function entryOf(identity, targets) {
  const { path, container, rule, excerpt, code, statement, before, after } = identity;
  const id = [code, statement, before, after].join("-");
  return { path, in: container, rule, code: excerpt, targets: targets.toSorted(), id };
}
function traitsOf({ rule, path, in: container, id }) {
  const [code = "", statement = "", before = "", after = ""] = id.split("-");
  return { rule, path, container, code, statement, before, after };
}
function keyOf(entry) {
  return [entry.path, entry.in, entry.rule, entry.id].join("\0");
}
function serializeBaseline({ entries, otherFields = {} }) {
  const lines = entries.map((entry) => ({ key: keyOf(entry), line: `    ${JSON.stringify(inUsualOrder(entry))},
` })).sort((a, b) => a.key < b.key ? -1 : Number(a.key > b.key)).map(({ line }) => line);
  const fields = Object.entries({ version: BASELINE_VERSION, ...otherFields }).map(
    ([name, value]) => `  ${JSON.stringify(name)}: ${JSON.stringify(value)},
`
  );
  return `{
${fields.join("")}  "entries": [
${lines.join("")}    null
  ]
}
`;
}
function inUsualOrder(entry) {
  const { path, in: container, rule, code, decision, reason, targets, profile, id, ...others } = entry;
  return { path, in: container, rule, code, decision, reason, targets, profile, ...others, id };
}
function parseBaseline(text) {
  return checkedBaseline(parseJson(text));
}
function checkedBaseline(data) {
  const { version, entries, ...otherFields } = isObject(data) ? data : {};
  if (typeof version === "number" && version > BASELINE_VERSION) {
    throw new BaselineError(`has version ${version}, but this castlint reads ${BASELINE_VERSION}; upgrade castlint`);
  }
  if (version !== BASELINE_VERSION || !Array.isArray(entries)) {
    throw new BaselineError(`is not a castlint baseline: it needs "version": ${BASELINE_VERSION} and a list "entries"`);
  }
  const listed = entries.filter((entry) => entry !== null);
  for (const [index, entry] of listed.entries()) {
    const fault = faultOf(entry);
    const file = isObject(entry) && isText(entry.path) ? ` (${JSON.stringify(entry.path)})` : "";
    if (fault !== void 0) throw new BaselineError(`is malformed: entry ${index + 1}${file} ${fault}`);
  }
  return { entries: listed, otherFields };
}
function parseJson(text) {
  const lineAt = (offset) => text.slice(0, offset).split("\n").length;
  const conflict = /^(?:<{7}|={7}|>{7})/m.exec(text);
  if (conflict) {
    throw new BaselineError(
      `has a merge conflict at line ${lineAt(conflict.index)}; keep both sides' entries, then run 'castlint baseline'`
    );
  }
  if (text.trim() === "") throw new BaselineError("is empty");
  try {
    return JSON.parse(text.replace(/^\ufeff/, ""));
  } catch (error) {
    const cause = error.message.replace(/(?: in JSON)? at position (\d+).*/, (_, offset) => ` at line ${lineAt(Number(offset))}`).replace(/[\s\p{Cc}]+/gu, " ");
    throw new BaselineError(`is not valid JSON: ${cause}`, { cause: error });
  }
}
function isEntry(value) {
  return faultOf(value) === void 0;
}
function faultOf(entry) {
  if (!isObject(entry)) return "is not an object";
  const missing = ["path", "rule", "id"].find((name) => !isText(entry[name]) || entry[name] === "");
  if (missing !== void 0) return `has no "${missing}"`;
  if (!ID.test(entry.id)) return 'has a damaged "id"';
  const odd = ["in", "code", "reason", "profile"].find((name) => name in entry && !isText(entry[name]));
  if (odd !== void 0) return `needs a string for "${odd}"`;
  const { targets = [], decision } = entry;
  if (!Array.isArray(targets) || !targets.every(isText)) return 'needs a list of names for "targets"';
  if (decision === void 0 || DECISIONS.some((known) => known === decision)) return void 0;
  return `has the decision ${JSON.stringify(decision)}; use "${DECISIONS.join('" or "')}"`;
}
function isText(value) {
  return typeof value === "string";
}
function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export {
  BASELINE_VERSION,
  BaselineError,
  entryOf,
  traitsOf,
  keyOf,
  serializeBaseline,
  parseBaseline,
  checkedBaseline,
  isEntry
};
