import {
  UsageError,
  causeOf,
  errorCode
} from "./chunk-5G3PZNLW.js";

// cli/diff/base.ts
var REMOTE = "origin";
var FULL_HASH = /^(?:[\da-f]{40}|[\da-f]{64})$/i;
var NAME_AND_STEPS = /^([^~^]+)((?:[~^]\d*)*)$/;
var MOST_STEPS = 100;
function findBase(git, reference) {
  if (reference.startsWith("-")) throw refusal(reference, "a commit's name cannot start with a dash");
  if (/^(?!.*:).*\.\./.test(reference)) throw refusal(reference, "name one commit, not a range");
  const isShallow = git.bytes("rev-parse", "--is-shallow-repository").toString().trim() === "true";
  const commit = localCommit(git, reference) ?? (isShallow ? reachInShallowClone(git, reference) : void 0);
  if (commit === void 0) throw refusal(reference, "no such commit here; check the name, or fetch it first");
  const heads = localCommit(git, "MERGE_HEAD") ? ["HEAD", "MERGE_HEAD"] : ["HEAD"];
  return git.answer("merge-base", commit, ...heads) ?? commit;
}
function refusal(reference, cause) {
  return new UsageError(`--diff '${reference}': ${cause}`);
}
function localCommit(git, name) {
  const found = git.answer("rev-parse", "--verify", "--quiet", `${name}^{commit}`);
  return found !== void 0 && FULL_HASH.test(found) ? found : void 0;
}
function reachInShallowClone(git, reference) {
  const [, name, steps = ""] = NAME_AND_STEPS.exec(reference) ?? [];
  if (name === void 0 || /^0+$/.test(name)) return void 0;
  const lacking = (cause) => refusal(reference, `not in this shallow clone, and ${cause}; fetch it first, or clone with more history`);
  const fromRemote = (...words) => {
    const { output, failure } = git.run("-c", "gc.auto=0", "-c", "maintenance.auto=false", ...words);
    if (failure !== void 0) throw lacking(`fetching from ${REMOTE} failed (${failure})`);
    return output.toString();
  };
  const obtain = (hash) => {
    if (!localCommit(git, hash)) fromRemote("fetch", "--depth=1", "--no-tags", "--recurse-submodules=no", REMOTE, hash);
    const commit2 = localCommit(git, hash);
    if (commit2 === void 0) throw lacking(`${REMOTE} has no such commit`);
    return commit2;
  };
  const remoteHash = () => {
    const candidates = remoteNames(name);
    const listed = fromRemote("ls-remote", REMOTE, ...candidates).split("\n");
    const line = candidates.map((ref) => listed.find((each) => each.endsWith(`	${ref}`))).find(Boolean);
    if (line === void 0) throw lacking(`${REMOTE} has no such branch or tag (a hash must be given in full)`);
    return line.slice(0, line.indexOf("	"));
  };
  let commit = localCommit(git, name) ?? obtain(FULL_HASH.test(name) ? name : remoteHash());
  for (const [, sign, digits] of steps.matchAll(/([~^])(\d*)/g)) {
    const number = Number(digits || 1);
    const [count, parent] = sign === "~" ? [number, 1] : [Math.min(number, 1), number];
    if (count > MOST_STEPS) throw lacking("too far back to fetch one commit at a time");
    for (let step = 0; step < count; step++) {
      const hash = parentsOf(git, commit)[parent - 1];
      if (hash === void 0) throw refusal(reference, `commit ${commit.slice(0, 12)} has no such parent`);
      commit = obtain(hash);
    }
  }
  return commit;
}
function remoteNames(name) {
  const branch = new RegExp(`^(?:refs/)?(?:remotes/)?${REMOTE}/(.+)`).exec(name)?.[1];
  if (branch !== void 0) return [branch === "HEAD" ? branch : `refs/heads/${branch}`];
  return name.startsWith("refs/") ? [name] : [`refs/${name}`, `refs/tags/${name}`, `refs/heads/${name}`];
}
function parentsOf(git, commit) {
  const [header = ""] = git.bytes("cat-file", "commit", commit).toString().split("\n\n", 1);
  return header.split("\n").flatMap((line) => /^parent (\w+)$/.exec(line)?.[1] ?? []);
}

// cli/diff/git.ts
import { spawnSync } from "node:child_process";
var TIMEOUT = 10 * 6e4;
var MOST_OUTPUT_BYTES = 2 ** 30;
var ENVIRONMENT = {
  GIT_TERMINAL_PROMPT: "0",
  GIT_ASKPASS: "",
  GCM_INTERACTIVE: "never",
  // ssh would ask on the terminal itself; this has it ask a program that always declines.
  SSH_ASKPASS: "false",
  SSH_ASKPASS_REQUIRE: "force",
  GIT_OPTIONAL_LOCKS: "0",
  GIT_LITERAL_PATHSPECS: "1",
  GIT_ICASE_PATHSPECS: void 0,
  GIT_GLOB_PATHSPECS: void 0,
  GIT_DIFF_OPTS: void 0
};
var Git = class {
  constructor(root) {
    this.root = root;
  }
  root;
  run(...words) {
    const { status, stdout, stderr, error } = spawnSync("git", words, {
      cwd: this.root,
      env: { ...process.env, ...ENVIRONMENT },
      stdio: ["ignore", "pipe", "pipe"],
      timeout: TIMEOUT,
      maxBuffer: MOST_OUTPUT_BYTES
    });
    if (errorCode(error) === "ENOENT") throw new UsageError("--diff needs git, which is not on the PATH");
    if (error) throw new UsageError(`--diff: git did not finish: ${causeOf(error)}`);
    return { output: stdout, failure: status === 0 ? void 0 : complaintIn(stderr.toString()) };
  }
  /** The output of a command that must succeed. */
  bytes(...words) {
    const { output, failure } = this.run(...words);
    if (failure !== void 0) throw new UsageError(`--diff: git ${words[0]} failed: ${failure}`);
    return output;
  }
  /** The same, for a command that ends each record with a zero byte. */
  records(...words) {
    return this.bytes(...words).toString().split("\0").slice(0, -1);
  }
  /** The trimmed output, or undefined if the command failed. */
  answer(...words) {
    const { output, failure } = this.run(...words);
    return failure === void 0 ? output.toString().trim() : void 0;
  }
};
function complaintIn(stderr) {
  const lines = stderr.split(/\r?\n/).filter((line2) => line2.trim() !== "");
  const line = lines.find((each) => /^(fatal|error): /.test(each)) ?? lines[0] ?? "no reason given";
  const remedy = lines.find((each) => each.includes("safe.directory"));
  return line.replace(/^(fatal|error): /, "") + (remedy ? `; run ${remedy.trim()}` : "");
}

export {
  findBase,
  Git
};
