import {
  QueryPlan,
  Scanner
} from "./chunk-H2PZJJ7P.js";
import "./chunk-XUR4BSPE.js";
import "./chunk-ADV4G4X6.js";
import "./chunk-5RBULHYX.js";
import {
  SyntaxParser,
  validateQueries
} from "./chunk-5JBVZTOJ.js";
import {
  suggest
} from "./chunk-I73QRWO2.js";
import {
  DEFAULT_TARGETS,
  DISK,
  TARGETS,
  loadCatalogue,
  loadConfig,
  mergeResults
} from "./chunk-OISVFMNS.js";
import {
  BUILTIN_RULES,
  EXIT,
  NO_FLAGS,
  RuleError,
  UsageError,
  counted,
  existingFolder,
  harmless,
  writeStream
} from "./chunk-5G3PZNLW.js";

// engine/match/examples.ts
var EXTENSIONS = { c: "c", "c++": "cpp", opencl: "cl", cuda: "cu" };
async function runExamples(rules, allRules, environment) {
  const parser = new SyntaxParser(environment.loadGrammar);
  await validateQueries(rules, parser);
  const plan = new QueryPlan(parser, allRules, "strict");
  const results = [];
  for (const rule of rules) {
    for (const kind of ["bad", "good"]) {
      for (const [index, example] of rule.examples[kind].entries()) {
        const path = `/castlint-example/example.${EXTENSIONS[example.language]}`;
        const scanner = new Scanner(
          {
            ...environment,
            fileSystem: withFile(environment.fileSystem, path, example.code),
            rules: allRules,
            profile: example.profile,
            targets: targetsOf(example, environment.knownTargets ?? TARGETS),
            flagsFor: () => ({ ...NO_FLAGS, standards: example.std === void 0 ? [] : [example.std] }),
            files: [path],
            projectFiles: [path],
            measureRules: true
          },
          plan
        );
        const detail = faultOf(rule.id, kind, mergeResults([await scanner.scanFile(path)]));
        results.push({ ruleId: rule.id, kind, index, passed: detail === "", detail });
      }
    }
  }
  return results;
}
function withFile(base, added, text) {
  return {
    read: (path) => path === added ? new TextEncoder().encode(text) : base.read(path),
    isFile: (path) => path === added || base.isFile(path),
    realPath: (path) => path === added ? path : base.realPath(path)
  };
}
function targetsOf(example, known) {
  if (example.targets.length === 0) return DEFAULT_TARGETS;
  return example.targets.map((name) => {
    const target = known.find((candidate) => candidate.name === name);
    if (target) return target;
    throw new RuleError(
      example,
      `unknown target \`${name}\`${suggest(
        name,
        known.map((candidate) => candidate.name)
      )}`
    );
  });
}
function faultOf(ruleId, kind, { findings, problems, details, coverage }) {
  const [problem] = problems;
  if (problem) {
    const cause = problem.kind === "missing-header" ? `the header ${problem.detail} was not found` : problem.detail;
    const isOutside = problem.kind === "unparsed" && coverage.functionsUnparsed === 0;
    const advice = isOutside ? "; an example is a whole file, with statements inside functions" : "";
    return `line ${problem.span.startLine}: ${cause}${advice}`;
  }
  const finding = findings.find((candidate) => candidate.ruleId === ruleId);
  if (kind === "good") return finding ? `line ${finding.span.startLine} is reported: ${finding.message}` : "";
  if (finding) return "";
  const { sites = 0, sitesUndecided = 0 } = details?.byRule[ruleId] ?? {};
  const others = [...new Set(findings.map((other) => other.ruleId))];
  const instead = others.length > 0 ? `; reported instead: ${others.join(", ")}` : "";
  return `nothing is reported: ${reasonForSilence(sites, sitesUndecided)}${instead}`;
}
function reasonForSilence(sites, undecided) {
  if (sites === 0) return "the query matches nothing";
  if (undecided > 0) return `at ${undecided} of ${sites} matches of the query, a fact is unknown`;
  return "the query matches, but the conditions do not hold in code that runs";
}

// cli/commands/test.ts
async function run(invocation) {
  const { operands, cwd } = invocation;
  const [folder = BUILTIN_RULES] = operands;
  const catalogue = await loadCatalogue([folder], cwd);
  const testsBuiltIn = existingFolder(cwd, folder, "rule folder") === BUILTIN_RULES;
  const rules = catalogue.filter(({ builtIn }) => builtIn === testsBuiltIn);
  const config = testsBuiltIn ? void 0 : await loadConfig(invocation);
  const knownTargets = [...TARGETS, ...config?.customTargets ?? []];
  const results = await runExamples(rules, catalogue, { ...DISK, knownTargets });
  if (results.length === 0)
    throw new UsageError(`no rule in '${folder}' has \`examples\`; list \`bad\` and \`good\` code there`);
  const failures = results.filter(({ passed }) => !passed).map(({ ruleId, kind, index, detail }) => {
    const example = rules.find(({ id }) => id === ruleId)?.examples[kind][index];
    return `${example?.file}:${example?.line}: ${ruleId}: ${kind} example ${index + 1}: ${detail}`;
  });
  await writeStream(process.stdout, failures.map((line) => `${harmless(line)}
`).join(""));
  const untested = rules.filter(({ id }) => results.every(({ ruleId }) => ruleId !== id));
  const verdict = failures.length === 0 ? "all passed" : `${failures.length} failed`;
  const summary = [
    ...untested.map(({ id }) => `${id} has no examples`),
    `${counted(results.length, "example")} of ${counted(rules.length - untested.length, "rule")}: ${verdict}`
  ];
  await writeStream(process.stderr, `${summary.join("\n")}
`);
  return failures.length === 0 ? EXIT.clean : EXIT.findings;
}
export {
  run
};
