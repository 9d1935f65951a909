/** Combines and writes findings that bring their fingerprints along, so that no source text is needed. */
import type { Log, Result, Run } from 'sarif';
import type { Coverage, Finding } from '../../engine/match/finding.ts';
import type { FileSystem } from '../../engine/source/file-system.ts';
import type { Span } from '../../engine/source/source-file.ts';
import { formatGitlab } from '../formats/gitlab.ts';
import { type Marks, NO_COVERAGE, type RecordedReport } from '../formats/read-sarif.ts';
import type { FormatContext, Report, ReportedFinding } from '../formats/report.ts';
import { formatSarif } from '../formats/sarif.ts';
import { compareByPlace } from '../identity.ts';

export interface MarkedFinding extends ReportedFinding {
  readonly marks?: Marks;
  readonly firstLine?: Span;
}

/** The report of a scan, or one that was read back. */
export interface AnyReport extends Report, Partial<Pick<RecordedReport, 'hiddenCounts' | 'remarks'>> {
  readonly findings: readonly MarkedFinding[];
}

const FINGERPRINT = 'castlint/v1';
const NO_FILES: FileSystem = { read: () => new Uint8Array(), isFile: () => false, realPath: (path) => path };

export function siteOf({ ruleId, span }: Pick<Finding, 'ruleId' | 'span'>): string {
  return [ruleId, span.startLine, span.startColumn, span.endLine, span.endColumn, span.path].join(' ');
}

/** A fingerprint ends in the number of the copy, which counts through all the findings. They are in order of place. */
export function renumbered(findings: readonly MarkedFinding[]): MarkedFinding[] {
  const copies = new Map<string, number>();
  return findings.map((finding) => {
    const { marks } = finding;
    const fault = marks?.partialFingerprints?.[FINGERPRINT]?.replace(/:\d+$/, '');
    if (!marks || fault === undefined) return finding;
    copies.set(fault, (copies.get(fault) ?? 0) + 1);
    const partialFingerprints = { ...marks.partialFingerprints, [FINGERPRINT]: `${fault}:${copies.get(fault)}` };
    return { ...finding, marks: { ...marks, partialFingerprints } };
  });
}

function joinFindings(known: MarkedFinding, added: MarkedFinding): MarkedFinding {
  const targets = distinct([...known.targets, ...added.targets], ({ name }) => name);
  const fineOn = [...new Set([...known.fineOn, ...added.fineOn])];
  const levels = [known.level, added.level];
  return {
    ...known,
    level: levels.includes('error') ? 'error' : levels.includes('warning') ? 'warning' : 'note',
    targets,
    fineOn: fineOn.filter((each) => targets.every(({ name }) => name !== each)),
  };
}

function distinct<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  const byKey = new Map<string, Item>();
  for (const item of items) if (!byKey.has(keyOf(item))) byKey.set(keyOf(item), item);
  return [...byKey.values()];
}

/** Reports of separate scans as one. A site that several have becomes one finding, and the counts add up. */
export function combine(reports: readonly AnyReport[]): AnyReport {
  const [only] = reports;
  if (only && reports.length === 1) return only;
  const sites = new Map<string, MarkedFinding>();
  for (const finding of reports.flatMap(({ findings }) => findings)) {
    const { tool, message, firstLine, span } = finding;
    const key = siteOf({ ...finding, span: firstLine ?? span }) + (tool === undefined ? '' : `\0${tool}\0${message}`);
    const known = sites.get(key);
    sites.set(key, known ? joinFindings(known, finding) : finding);
  }
  const total = (countOf: (report: AnyReport) => number): number =>
    reports.reduce((sum, each) => sum + countOf(each), 0);
  const hiddenBy = (cause: keyof RecordedReport['hiddenCounts']): number =>
    total(({ hiddenCounts, hidden }) => hiddenCounts?.[cause] ?? hidden.filter(({ by }) => by === cause).length);
  const coverage: Record<keyof Coverage, number> = { ...NO_COVERAGE };
  for (const key of Object.keys(coverage) as (keyof Coverage)[]) coverage[key] = total((each) => each.coverage[key]);
  return {
    findings: renumbered([...sites.values()].sort(compareByPlace)),
    coverage,
    problems: distinct(
      reports.flatMap(({ problems }) => problems),
      (problem) => JSON.stringify(problem),
    ),
    targets: [...new Set(reports.flatMap(({ targets }) => targets))],
    targetReason: 'as reported',
    rules: distinct(
      reports.flatMap(({ rules }) => rules),
      ({ id }) => id,
    ),
    notices: reports.flatMap(({ notices }) => notices),
    remarks: reports.flatMap(({ remarks = [] }) => remarks),
    hidden: [],
    hiddenCounts: { comment: hiddenBy('comment'), baseline: hiddenBy('baseline'), diff: hiddenBy('diff') },
  };
}

function sparingSources({ findings }: AnyReport, context: FormatContext): FormatContext {
  const isMarked = ({ marks }: MarkedFinding): boolean => marks?.partialFingerprints?.[FINGERPRINT] !== undefined;
  return findings.every(isMarked) ? { ...context, fileSystem: NO_FILES } : context;
}

/** `report` is castlint's own, if there is one. The runs of other tools follow it as they came. */
export function writeSarif(report: AnyReport | undefined, others: readonly unknown[], context: FormatContext): string {
  const shown = report ?? combine([]);
  const findings = shown.findings.map((finding) => ({ ...finding, span: finding.firstLine ?? finding.span }));
  const log = JSON.parse(formatSarif({ ...shown, findings }, sparingSources(shown, context))) as Log;
  const [run] = log.runs as [Run];
  run.results?.forEach((result, index) => restoreMarks(result, findings[index] as MarkedFinding));
  if (shown.hiddenCounts) run.properties = { ...run.properties, hidden: shown.hiddenCounts };
  for (const text of shown.remarks ?? []) {
    run.invocations?.[0]?.toolExecutionNotifications?.push({ level: 'warning', message: { text } });
  }
  return `${JSON.stringify({ ...log, runs: [...(report ? [run] : []), ...others] }, undefined, 2)}\n`;
}

function restoreMarks(result: Result, { marks, targets }: MarkedFinding): void {
  if (!marks?.partialFingerprints?.[FINGERPRINT]) return;
  const names = targets.map(({ name }) => name).sort();
  const baselineEntry = marks.baselineEntry ? { ...marks.baselineEntry, targets: names } : undefined;
  result.partialFingerprints = marks.partialFingerprints;
  result.properties = { ...result.properties, baselineEntry };
}

export function writeGitlab(report: AnyReport, context: FormatContext): string {
  const entries = JSON.parse(formatGitlab(report, sparingSources(report, context))) as { fingerprint: string }[];
  const restored = entries.map((entry, index) => ({
    ...entry,
    fingerprint: report.findings[index]?.marks?.partialFingerprints?.[FINGERPRINT] ?? entry.fingerprint,
  }));
  return `${JSON.stringify(restored, undefined, 2)}\n`;
}
