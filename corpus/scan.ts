/**
 * Scans the real projects with castlint's command line and prints how much of each was understood:
 * `npx tsx corpus/scan.ts [project...] [--target a,b] [--cli path]`.
 *
 * Exits 1 on a crash or when a language group is under its thresholds, and 2 on bad usage.
 */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import type { Location, Log, Notification, Result, Run } from 'sarif';
import { z } from 'zod';
import type { Place } from './diagnostics.ts';
import { REAL_DIRECTORY, selectProjects, sourceFiles, type LanguageGroup, type Project } from './projects.ts';
import { causeOf, markdownTable, percentage, runAsScript } from './script.ts';

export const DEFAULT_CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));

/** The least percentages of functions parsed and of sites decided. */
const THRESHOLDS: Readonly<Record<LanguageGroup, { readonly parsed: number; readonly decided?: number }>> = {
  c: { parsed: 99, decided: 95 },
  'c++': { parsed: 97, decided: 80 },
  opencl: { parsed: 99 },
};

const count = z.int().nonnegative();
const coverageSchema = z.object({
  files: count,
  functions: count,
  functionsUnparsed: count,
  sites: count,
  sitesUndecided: count,
});

export type Coverage = z.infer<typeof coverageSchema>;

export interface Report {
  readonly run: Run;
  readonly results: readonly Result[];
  readonly coverage: Coverage;
  /** What the run says went wrong inside castlint. */
  readonly internalErrors: readonly string[];
}

export type Scanned = Pick<Project, 'root' | 'paths' | 'flags' | 'targets'> & { readonly name: string };

export interface ScanOptions {
  /** castlint's entry point, bundled or in TypeScript. */
  readonly cli?: string;
  /** Replaces the project's own targets. */
  readonly targets?: readonly string[];
  /** Further words for `castlint check`. */
  readonly extraArguments?: readonly string[];
  /** Where the SARIF is kept. By default under corpus/real/results/, named after the project and the targets given. */
  readonly output?: string;
}

export interface Scan extends Report {
  readonly sarifFile: string;
  readonly seconds: number;
}

function isInternalError({ level, descriptor, message }: Notification): boolean {
  return level === 'error' || /internal/i.test(descriptor?.id ?? '') || /\binternal error\b/i.test(message.text ?? '');
}

export function readReport(sarifFile: string): Report {
  const run = (JSON.parse(readFileSync(sarifFile, 'utf8')) as Partial<Log>).runs?.[0];
  if (!run) throw new Error(`${sarifFile} holds no SARIF run`);
  const coverage = coverageSchema.safeParse(run.properties?.coverage);
  if (!coverage.success) throw new Error(`${sarifFile} has bad coverage: ${z.prettifyError(coverage.error)}`);
  const internalErrors = (run.invocations ?? []).flatMap(({ executionSuccessful, toolExecutionNotifications = [] }) => [
    ...toolExecutionNotifications.filter(isInternalError).map(({ message }) => message.text ?? 'internal error'),
    ...(executionSuccessful ? [] : ['the run is marked unsuccessful']),
  ]);
  return { run, results: run.results ?? [], coverage: coverage.data, internalErrors };
}

/** Where the last scan of a project on its default targets, or on those given, is kept. */
export function resultFile({ name }: Scanned, targets: readonly string[] = []): string {
  return join(REAL_DIRECTORY, 'results', [name, ...targets, 'sarif'].join('.'));
}

/** The file and line of a location in the report of a scan that ran in `directory`. */
export function placeOf(location: Location | undefined, directory: string): Pick<Place, 'file' | 'line'> {
  const { artifactLocation: { uri } = {}, region } = location?.physicalLocation ?? {};
  if (uri === undefined || region?.startLine === undefined) throw new Error('a SARIF location has no file or line');
  const base = pathToFileURL(`${sourceRoot(directory)}/`);
  return { file: fileURLToPath(new URL(uri, base)), line: region.startLine };
}

/** Paths in a report start from the enclosing repository, or else from the working directory. */
function sourceRoot(directory: string): string {
  for (let folder = directory; ; folder = dirname(folder)) {
    if (existsSync(join(folder, '.git'))) return folder;
    if (folder === dirname(folder)) return directory;
  }
}

/** Runs `castlint check` on one project. Throws when it does not finish with a report. */
export function scanProject(project: Scanned, options: ScanOptions = {}): Scan {
  const cli = resolve(options.cli ?? DEFAULT_CLI);
  const targets = options.targets ?? project.targets;
  const sarifFile = resolve(options.output ?? resultFile(project, options.targets));
  mkdirSync(dirname(sarifFile), { recursive: true });
  // Node too exits 1 on an uncaught exception, and an old report would pass that off as findings.
  rmSync(sarifFile, { force: true });

  const args = [
    ...(cli.endsWith('.ts') ? ['--import', import.meta.resolve('tsx')] : []),
    ...[cli, 'check', '--no-cache', ...project.paths, ...project.flags],
    ...(targets ? ['--target', targets.join(',')] : []),
    ...(options.extraArguments ?? []),
    ...['--format', 'sarif', '--output', sarifFile],
  ];
  const start = performance.now();
  const { error, status, signal, stderr } = spawnSync(process.execPath, args, {
    cwd: project.root,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const seconds = (performance.now() - start) / 1000;
  if (error) throw new Error(`cannot run castlint in ${project.root}: ${error.message}`);
  const reported = existsSync(sarifFile);
  if (!reported || (status !== 0 && status !== 1)) {
    const ending = `${signal ?? `status ${status}`}${reported ? '' : ' and no report'}`;
    throw new Error([`castlint ended with ${ending}`, ...stderr.split('\n').filter(Boolean).slice(-20)].join('\n'));
  }
  return { ...readReport(sarifFile), sarifFile, seconds };
}

/** The lines of the sources and headers under the project's scanned paths, blank and inactive ones too. */
export function countLines(project: Project): number {
  return sourceFiles(project).reduce(
    (lines, file) => lines + (readFileSync(file, 'latin1').match(/\r\n?|\n|[^\r\n]$/g)?.length ?? 0),
    0,
  );
}

export interface Figures extends Coverage {
  readonly lines: number;
  readonly findings: number;
  readonly seconds: number;
}

export interface Measurement {
  readonly project: Pick<Project, 'name' | 'language'>;
  readonly figures: Figures;
}

function groupTotals(measurements: readonly Measurement[]): [LanguageGroup, Figures][] {
  return [...new Set(measurements.map(({ project }) => project.language))].map((language) => {
    const members = measurements.filter(({ project }) => project.language === language);
    const sum = (key: keyof Figures): number => members.reduce((total, { figures }) => total + figures[key], 0);
    const totals = {
      files: sum('files'),
      lines: sum('lines'),
      functions: sum('functions'),
      functionsUnparsed: sum('functionsUnparsed'),
      sites: sum('sites'),
      sitesUndecided: sum('sitesUndecided'),
      findings: sum('findings'),
      seconds: sum('seconds'),
    };
    return [language, totals];
  });
}

/** One line for each threshold that a language group misses. */
export function shortfalls(measurements: readonly Measurement[]): string[] {
  return groupTotals(measurements).flatMap(([language, totals]) => {
    const check = (what: string, all: number, failed: number, least: number | undefined): string[] => {
      if (least === undefined) return [];
      if (all === 0) return [`${language}: no ${what}`];
      if ((all - failed) * 100 >= least * all) return [];
      return [`${language}: ${percentage(all - failed, all)} of ${what}, under ${least}%`];
    };
    const { parsed, decided } = THRESHOLDS[language];
    return [
      ...check('functions parsed', totals.functions, totals.functionsUnparsed, parsed),
      ...check('sites decided', totals.sites, totals.sitesUndecided, decided),
    ];
  });
}

function cells(label: string, figures: Figures): string[] {
  const { files, lines, findings } = figures;
  return [
    label,
    files.toLocaleString('en-US'),
    lines.toLocaleString('en-US'),
    percentage(figures.functions - figures.functionsUnparsed, figures.functions),
    percentage(figures.sites - figures.sitesUndecided, figures.sites),
    findings.toLocaleString('en-US'),
    lines === 0 ? 'n/a' : ((findings * 1000) / lines).toFixed(2),
    figures.seconds.toFixed(1),
  ];
}

/** A Markdown table with a row for each project, then one for each language group. */
export function formatTable(measurements: readonly Measurement[]): string {
  const headings = ['Files', 'Lines', 'Functions parsed', 'Sites decided', 'Findings', 'Per 1,000 lines', 'Seconds'];
  return markdownTable(
    ['Project', ...headings],
    [
      ...measurements.map(({ project, figures }) => cells(project.name, figures)),
      ...groupTotals(measurements).map(([language, totals]) => cells(`**all ${language}**`, totals)),
    ],
  );
}

function main(): number {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { target: { type: 'string', multiple: true }, cli: { type: 'string', default: DEFAULT_CLI } },
  });
  // Counting first reports a project that is not installed before any slow scan starts.
  const projects = selectProjects(positionals).map((project) => ({ project, lines: countLines(project) }));
  if (!existsSync(values.cli)) throw new Error(`${values.cli} does not exist: run \`npm run bundle\`, or give --cli`);
  const options = { cli: values.cli, targets: values.target?.flatMap((list) => list.split(',')) };

  const measurements: Measurement[] = [];
  const failures: string[] = [];
  for (const { project, lines } of projects) {
    console.error(`scanning ${project.name}`);
    try {
      const { coverage, results, internalErrors, seconds } = scanProject(project, options);
      measurements.push({ project, figures: { ...coverage, lines, findings: results.length, seconds } });
      failures.push(...internalErrors.map((cause) => `${project.name}: ${cause}`));
      if (coverage.functions === 0) failures.push(`${project.name}: no function was scanned`);
    } catch (error) {
      failures.push(`${project.name}: ${causeOf(error)}`);
    }
  }
  console.log(formatTable(measurements));
  failures.push(...shortfalls(measurements));
  for (const failure of failures) console.error(`failed: ${failure}`);
  return failures.length === 0 ? 0 : 1;
}

runAsScript(import.meta.url, main);
