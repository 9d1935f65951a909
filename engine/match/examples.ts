/** Runs the examples in rule files, each as a project of one file. */
import { NO_FLAGS, type CompileFlags } from '../preprocess/unit.ts';
import type { FileSystem } from '../source/file-system.ts';
import { SyntaxParser } from '../syntax/parser.ts';
import type { Language } from '../targets/dialect.ts';
import { DEFAULT_TARGETS, TARGETS } from '../targets/index.ts';
import type { Target } from '../targets/target.ts';
import type { ScanResult } from './finding.ts';
import { mergeResults } from './merge.ts';
import { QueryPlan } from './query-plan.ts';
import { validateQueries } from './query-validation.ts';
import { RuleError, type Example, type Rule } from './rule.ts';
import { Scanner, type Environment } from './scanner.ts';
import { suggest } from './spelling.ts';

export interface ExampleEnvironment extends Environment {
  /** The targets that examples may name. The default is the built-in ones. */
  readonly knownTargets?: readonly Target[];
}

export interface ExampleResult {
  readonly ruleId: string;
  readonly kind: 'bad' | 'good';
  /** From 0. */
  readonly index: number;
  readonly passed: boolean;
  /** Why it failed; empty if it passed. */
  readonly detail: string;
}

const EXTENSIONS: Readonly<Record<Language, string>> = { c: 'c', 'c++': 'cpp', opencl: 'cl', cuda: 'cu' };

/** `allRules` are on while they run, since they may replace findings. Throws a `RuleError` for a faulty query or target. */
export async function runExamples(
  rules: readonly Rule[],
  allRules: readonly Rule[],
  environment: ExampleEnvironment,
): Promise<ExampleResult[]> {
  const parser = new SyntaxParser(environment.loadGrammar);
  await validateQueries(rules, parser);
  const plan = new QueryPlan(parser, allRules, 'strict');
  const results: ExampleResult[] = [];
  for (const rule of rules) {
    for (const kind of ['bad', 'good'] as const) {
      for (const [index, example] of rule.examples[kind].entries()) {
        const path = `/castlint-example/example.${EXTENSIONS[example.language]}`;
        const scanner = new Scanner(
          {
            ...environment,
            fileSystem: withFile(environment.fileSystem, path, example.code),
            rules: allRules,
            profile: example.profile,
            targets: targetsOf(example, environment.knownTargets ?? TARGETS),
            flagsFor: (): CompileFlags => ({ ...NO_FLAGS, standards: example.std === undefined ? [] : [example.std] }),
            files: [path],
            projectFiles: [path],
            measureRules: true,
          },
          plan,
        );
        const detail = faultOf(rule.id, kind, mergeResults([await scanner.scanFile(path)]));
        results.push({ ruleId: rule.id, kind, index, passed: detail === '', detail });
      }
    }
  }
  return results;
}

function withFile(base: FileSystem, added: string, text: string): FileSystem {
  return {
    read: (path) => (path === added ? new TextEncoder().encode(text) : base.read(path)),
    isFile: (path) => path === added || base.isFile(path),
    realPath: (path) => (path === added ? path : base.realPath(path)),
  };
}

function targetsOf(example: Example, known: readonly Target[]): readonly Target[] {
  if (example.targets.length === 0) return DEFAULT_TARGETS;
  return example.targets.map((name) => {
    const target = known.find((candidate) => candidate.name === name);
    if (target) return target;
    throw new RuleError(
      example,
      `unknown target \`${name}\`${suggest(
        name,
        known.map((candidate) => candidate.name),
      )}`,
    );
  });
}

function faultOf(
  ruleId: string,
  kind: ExampleResult['kind'],
  { findings, problems, details, coverage }: ScanResult,
): string {
  const [problem] = problems;
  if (problem) {
    const cause = problem.kind === 'missing-header' ? `the header ${problem.detail} was not found` : problem.detail;
    const isOutside = problem.kind === 'unparsed' && coverage.functionsUnparsed === 0;
    const advice = isOutside ? '; an example is a whole file, with statements inside functions' : '';
    return `line ${problem.span.startLine}: ${cause}${advice}`;
  }
  const finding = findings.find((candidate) => candidate.ruleId === ruleId);
  if (kind === 'good') return finding ? `line ${finding.span.startLine} is reported: ${finding.message}` : '';
  if (finding) return '';
  const { sites = 0, sitesUndecided = 0 } = details?.byRule[ruleId] ?? {};
  const others = [...new Set(findings.map((other) => other.ruleId))];
  const instead = others.length > 0 ? `; reported instead: ${others.join(', ')}` : '';
  return `nothing is reported: ${reasonForSilence(sites, sitesUndecided)}${instead}`;
}

function reasonForSilence(sites: number, undecided: number): string {
  if (sites === 0) return 'the query matches nothing';
  if (undecided > 0) return `at ${undecided} of ${sites} matches of the query, a fact is unknown`;
  return 'the query matches, but the conditions do not hold in code that runs';
}
