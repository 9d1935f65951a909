/**
 * Measures recall on faults planted in copies of the real projects:
 * `npx tsx corpus/recall/run.ts [project...] [--seed N] [--cli path] [--keep]`.
 *
 * clang-query-19 and text patterns choose the places, and GCC says which plants are live, so castlint has no say in
 * what it is asked. `--keep` leaves the copies in place. Exits 1 under a threshold, and 2 when it cannot measure.
 */
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { globSync } from 'tinyglobby';
import { lineKey, parseDiagnostics, type Diagnostic } from '../diagnostics.ts';
import { Random } from '../oracle/random.ts';
import { projectNamed, sourceFiles, type Project } from '../projects.ts';
import { DEFAULT_CLI, placeOf, scanProject } from '../scan.ts';
import { runAsScript, runTool } from '../script.ts';
import { KINDS, PRELUDE } from './kinds.ts';
import { draw, matchedSites, plantFaults, searchedSites, type Site, type Sources } from './plant.ts';
import { SAMPLES, type Sample, type Toolchain } from './samples.ts';
import { formatTable, judge, shortfalls, type Finding, type Outcome } from './score.ts';

const PRELUDE_FILE = 'planted.h';
const GCC_FLAGS = ['-fsyntax-only', '-O2', '-Wstrict-aliasing=3', '-fno-diagnostics-show-caret'];
const CLANG_FLAGS = ['-w', '-ferror-limit=0', '-fno-caret-diagnostics', '-fmacro-backtrace-limit=0'];

/** Copies the project's scanned paths and links the rest, which is only read. */
function copyProject(sample: Sample, root: string): Project {
  const project = projectNamed(sample.project);
  if (sourceFiles(project).length === 0) throw new Error(`${project.name} has no sources`);
  for (const path of project.paths) cpSync(join(project.root, path), join(root, path), { recursive: true });
  // The compile database would turn strict aliasing off again.
  for (const name of readdirSync(project.root).filter((each) => each !== 'compile_commands.json')) {
    if (!existsSync(join(root, name))) symlinkSync(join(project.root, name), join(root, name));
  }
  writeFileSync(join(root, PRELUDE_FILE), PRELUDE);
  // With strict aliasing off, no pun would be live.
  const flags = project.flags.filter((flag) => flag !== '-fno-strict-aliasing');
  return { ...project, root, flags: [...flags, ...(sample.flags ?? []), '-include', PRELUDE_FILE] };
}

function chooseUnits({ units, drawn }: Sample, root: string, random: Random): string[] {
  const list = (globs: readonly string[]): string[] => globSync([...globs], { cwd: root }).sort();
  return [...new Set([...list(units), ...(drawn ? draw(list(drawn.from), drawn.count, random) : [])])];
}

function compile({ root, flags }: Project, { gcc }: Toolchain, units: readonly string[]): Diagnostic[] {
  const [command, ...own] = gcc;
  return parseDiagnostics(runTool(command, [...own, ...GCC_FLAGS, ...flags, ...units], root), root);
}

function findSites(copy: Project, toolchain: Toolchain, units: readonly string[], sources: Sources): Site[] {
  const kinds = KINDS.filter(({ onlyC }) => !onlyC || copy.language === 'c');
  const all = kinds.flatMap((kind) => kind.mutations.map((mutation) => ({ kind, mutation })));
  const queried = all.filter(({ mutation }) => mutation.matcher !== undefined);
  const commands = queried.flatMap(({ mutation }) => ['-c', `match ${mutation.matcher}`]);
  const matched = units.flatMap((unit) => {
    const args = [...commands, unit, '--', ...toolchain.clangFlags, ...CLANG_FLAGS, ...copy.flags];
    const output = runTool('clang-query-19', args, copy.root);
    const answers = output.split(/^\d+ match(?:es)?\.$/m);
    if (answers.length !== queried.length + 1) throw new Error(`clang-query failed on ${unit}: ${output.slice(-2000)}`);
    return queried.flatMap(({ kind, mutation }, index) =>
      matchedSites(kind, mutation, parseDiagnostics(answers[index] ?? '', copy.root), sources),
    );
  });
  const compiled = new Set(matched.map(({ file }) => file));
  const searched = all
    .filter((each) => !queried.includes(each))
    .flatMap(({ kind, mutation }) => searchedSites(kind, mutation, sources));
  return [...matched, ...searched.filter(({ file }) => compiled.has(file))];
}

function scan(copy: Project, { target }: Toolchain, paths: readonly string[], cli: string): Finding[] {
  const options = { cli, targets: [target], output: join(copy.root, 'planted.sarif') };
  const { results, internalErrors } = scanProject({ ...copy, paths }, options);
  if (internalErrors.length > 0) throw new Error(`${copy.name}: ${internalErrors.join('; ')}`);
  return results.map(({ ruleId = '', locations, relatedLocations = [], codeFlows = [] }) => {
    const steps = codeFlows.flatMap(({ threadFlows }) => threadFlows).flatMap((flow) => flow.locations);
    const related = [...relatedLocations, ...steps.map(({ location }) => location)];
    return {
      rule: ruleId,
      line: lineKey(placeOf(locations?.[0], copy.root)),
      relatedLines: related.map((location) => lineKey(placeOf(location, copy.root))),
    };
  });
}

/** Prints each miss as it goes. */
function measure(sample: Sample, root: string, seed: string, cli: string): Outcome[] {
  const { toolchain } = sample;
  const random = new Random(`${seed}:${sample.project}`);
  const copy = copyProject(sample, root);
  const units = chooseUnits(sample, root, random);
  const sources = new Map(sourceFiles(copy).map((file) => [file, readFileSync(file, 'latin1').split('\n')]));
  const isCxx = copy.language === 'c++';

  const before = compile(copy, toolchain, units);
  const sites = findSites(copy, toolchain, units, sources);
  const plants = plantFaults(sites, sources, sample.plantsPerKind, { random, isCxx, ...toolchain });
  const changed = new Set(plants.map(({ file }) => file));
  for (const [file, lines] of sources) if (changed.has(file)) writeFileSync(file, lines.join('\n'), 'latin1');
  const after = compile(copy, toolchain, units);
  const paths = [...new Set([...units, ...[...changed].map((file) => relative(root, file))])];
  const fates = [...judge(plants, before, after, scan(copy, toolchain, paths, cli))];

  if (fates.every(([, fate]) => fate === 'dead')) throw new Error(`${copy.name}: no plant is live`);
  for (const [{ kind, file, line }] of fates.filter(([, fate]) => fate === 'missed')) {
    const text = sources.get(file)?.[line - 1]?.trim();
    console.log(`missed ${kind.name}: ${copy.name}/${relative(root, file)}:${line}: ${text}`);
  }
  return fates.map(([{ kind }, fate]) => ({ language: isCxx ? 'C++' : 'C', kind: kind.name, fate }));
}

function sampleNamed(name: string): Sample {
  const sample = SAMPLES.find(({ project }) => project === name);
  if (!sample) throw new Error(`no sample of "${name}": choose from ${SAMPLES.map((each) => each.project).join(', ')}`);
  return sample;
}

function main(): number {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: {
      seed: { type: 'string', default: '1' },
      cli: { type: 'string', default: DEFAULT_CLI },
      keep: { type: 'boolean', default: false },
    },
  });
  const samples = positionals.length === 0 ? SAMPLES : [...new Set(positionals)].map(sampleNamed);
  const outcomes = samples.flatMap((sample) => {
    const root = realpathSync(mkdtempSync(join(tmpdir(), `castlint-recall-${sample.project}-`)));
    console.error(`planting in ${root}`);
    try {
      return measure(sample, root, values.seed, values.cli);
    } finally {
      if (!values.keep) rmSync(root, { recursive: true });
    }
  });
  console.log(formatTable(outcomes));
  const failures = shortfalls(outcomes);
  for (const failure of failures) console.error(`failed: ${failure}`);
  return failures.length === 0 ? 0 : 1;
}

runAsScript(import.meta.url, main);
