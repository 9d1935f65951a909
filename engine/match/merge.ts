/** Joins the results of files. Every step is commutative and associative, so their order never shows. */
import type { Span } from '../source/source-file.ts';
import { addCoverage, coverageDetails, totalCoverage } from './coverage.ts';
import type { FileCoverage, FileResult, Report } from './file-result.ts';
import type { Finding, Fix, LayoutTable, Level, Note, Problem, ScanResult } from './finding.ts';

/** A macro may have thousands of uses. */
const MAX_MACRO_NOTES = 10;

const LEVELS: readonly Level[] = ['error', 'warning', 'note'];

function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

function compareSpans(a: Span, b: Span): number {
  return (
    compareText(a.path, b.path) ||
    a.startLine - b.startLine ||
    a.startColumn - b.startColumn ||
    a.endLine - b.endLine ||
    a.endColumn - b.endColumn
  );
}

function spanKey({ path, startLine, startColumn, endLine, endColumn }: Span): string {
  return `${startLine}:${startColumn}:${endLine}:${endColumn}:${path}`;
}

function firstNotes(notes: readonly Note[]): Note[] {
  const distinct = new Map(notes.map((note) => [`${spanKey(note.span)}\0${note.message}`, note]));
  return [...distinct.values()]
    .sort((a, b) => compareSpans(a.span, b.span) || compareText(a.message, b.message))
    .slice(0, MAX_MACRO_NOTES);
}

function agreedFix(a: Fix | undefined, b: Fix | undefined): Fix | undefined {
  if (!a || !b || JSON.stringify(a.edits) !== JSON.stringify(b.edits)) return undefined;
  return { ...(a.description <= b.description ? a : b), safe: a.safe && b.safe };
}

function wording({ message, advice, container, related, flow, layouts }: Report): string {
  return JSON.stringify([message, advice, container, related, flow, layouts]);
}

function reportKey({ ruleId, target, span }: Report): string {
  return `${ruleId} ${target} ${spanKey(span)}`;
}

/** Keeps one report per rule, span and target. */
export function addReport(reports: Map<string, Report>, added: Report): void {
  const key = reportKey(added);
  const known = reports.get(key) ?? added;
  const order =
    LEVELS.indexOf(known.level) - LEVELS.indexOf(added.level) ||
    compareSpans(known.use, added.use) ||
    compareText(wording(known), wording(added));
  reports.set(key, {
    ...(order <= 0 ? known : added),
    fineOn: [...new Set([...known.fineOn, ...added.fineOn])],
    macroNotes: firstNotes([...known.macroNotes, ...added.macroNotes]),
    fix: agreedFix(known.fix, added.fix),
  });
}

export function addProblem(problems: Map<string, Problem>, problem: Problem): void {
  problems.set(`${problem.kind} ${spanKey(problem.span)}\0${problem.detail}`, problem);
}

/** What merging takes of a unit's result, or of several that were condensed. */
export type PartialResult = Omit<FileResult, 'inputs'>;

/** Takes results as they come, so that a large scan need not keep them. */
export class ResultMerger {
  private readonly reports = new Map<string, Report>();
  private readonly files = new Map<string, FileCoverage>();
  private readonly problems = new Map<string, Problem>();
  private readonly ranks = new Map<string, number>();
  /** For each report, the first by name of the units that gave it. */
  private readonly units = new Map<string, string>();

  add(result: PartialResult): void {
    for (const { name, rank } of result.targets) this.ranks.set(name, Math.min(rank, this.ranks.get(name) ?? rank));
    for (const report of result.reports) addReport(this.reports, report);
    for (const key of result.reports.map(reportKey)) {
      if (result.path <= (this.units.get(key) ?? result.path)) this.units.set(key, result.path);
    }
    for (const file of result.files) addCoverage(this.files, file);
    for (const problem of result.problems) addProblem(this.problems, problem);
  }

  /** Whether some result has covered a checked file, as its main file or as a header. */
  covers(path: string): boolean {
    return this.files.has(path);
  }

  /** All that was added, with each thing once and in a fixed order. Another merger can go on from it. */
  condense(): PartialResult[] {
    const sorted = <Value>(table: ReadonlyMap<string, Value>): [string, Value][] =>
      [...table].sort(([a], [b]) => compareText(a, b));
    const byUnit = new Map<string, Report[]>();
    for (const [key, report] of sorted(this.reports)) {
      const unit = this.units.get(key) as string;
      const reports = byUnit.get(unit) ?? [];
      reports.push({ ...report, fineOn: report.fineOn.toSorted() });
      byUnit.set(unit, reports);
    }
    const none = { path: '', targets: [], reports: [], files: [], problems: [] };
    return [
      {
        ...none,
        targets: sorted(this.ranks).map(([name, rank]) => ({ name, rank })),
        files: sorted(this.files).map(([, file]) => file),
        problems: sorted(this.problems).map(([, problem]) => problem),
      },
      ...[...byUnit].map(([path, reports]) => ({ ...none, path, reports })),
    ];
  }

  finish(): ScanResult {
    const targets = [...this.ranks]
      .sort(([a, rankA], [b, rankB]) => rankA - rankB || compareText(a, b))
      .map(([name]) => name);
    const groups = new Map<string, Report[]>();
    for (const report of this.reports.values()) {
      const key = `${report.ruleId} ${spanKey(report.span)}`;
      groups.set(key, [...(groups.get(key) ?? []), report]);
    }
    const findings = [...groups.values()].map((reports) => toFinding(reports, targets));
    const problems = [...this.problems.values()];
    const missing = new Set(problems.filter(({ kind }) => kind === 'missing-header').map(({ detail }) => detail));
    const files = [...this.files.values()];
    return {
      findings: findings.sort((a, b) => compareSpans(a.span, b.span) || compareText(a.ruleId, b.ruleId)),
      coverage: { ...totalCoverage(files), missingHeaders: missing.size },
      problems: problems.sort(
        (a, b) => compareSpans(a.span, b.span) || compareText(a.kind, b.kind) || compareText(a.detail, b.detail),
      ),
      targets,
      details: coverageDetails(files),
      witnesses: this.witnesses(),
    };
  }

  private witnesses(): Record<string, string[]> {
    const byFile = new Map<string, Set<string>>();
    for (const [key, { span }] of this.reports) {
      byFile.set(span.path, (byFile.get(span.path) ?? new Set<string>()).add(this.units.get(key) as string));
    }
    const entries = [...byFile].sort(([a], [b]) => compareText(a, b));
    return Object.fromEntries(entries.map(([path, units]) => [path, [...units].sort()]));
  }
}

function distinctLayouts(reports: readonly Report[]): LayoutTable[] {
  const tables = reports.flatMap(({ layouts = [] }) => layouts);
  return [...new Map(tables.map((table) => [JSON.stringify(table), table])).values()];
}

/** One note for each definition that starts on none of the lines that are shown already. */
function declarationNotes(layouts: readonly LayoutTable[], shown: readonly Span[]): Note[] {
  const notes: Note[] = [];
  for (const { span, typeName } of layouts) {
    const isThere = ({ path, startLine }: Span): boolean => path === span?.path && startLine === span.startLine;
    if (!span || shown.some(isThere) || notes.some((note) => isThere(note.span))) continue;
    notes.push({ span, message: `\`${typeName}\` is declared here` });
  }
  return notes;
}

function toFinding(unsorted: readonly Report[], targets: readonly string[]): Finding {
  const reports = unsorted.toSorted((a, b) => targets.indexOf(a.target) - targets.indexOf(b.target));
  const { ruleId, level, message, span, container, advice, related, flow } = reports[0] as Report;
  const layouts = distinctLayouts(reports);
  const declarations = declarationNotes(
    layouts,
    related.map((note) => note.span),
  );
  const isFine = (name: string): boolean =>
    reports.some(({ fineOn }) => fineOn.includes(name)) && reports.every(({ target }) => target !== name);
  return {
    ruleId,
    level: LEVELS.find((candidate) => reports.some((report) => report.level === candidate)) ?? level,
    message,
    span,
    container,
    targets: reports.map((report) => ({ name: report.target, message: report.message })),
    fineOn: targets.filter(isFine),
    advice,
    related: [...related, ...declarations, ...firstNotes(reports.flatMap(({ macroNotes }) => macroNotes))],
    flow,
    fix: reports.map(({ fix }) => fix).reduce(agreedFix),
    ...(layouts.length > 0 && { layouts }),
  };
}

export function mergeResults(results: Iterable<FileResult>): ScanResult {
  const merger = new ResultMerger();
  for (const result of results) merger.add(result);
  return merger.finish();
}
