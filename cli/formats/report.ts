/** What every format is given, and the wording that they share. */
import type { Finding, Problem, ScanResult } from '../../engine/match/finding.ts';
import type { Rule } from '../../engine/match/rule.ts';
import type { FileSystem } from '../../engine/source/file-system.ts';
import type { SourceFile } from '../../engine/source/source-file.ts';
import { SourceStore } from '../../engine/source/source-store.ts';
import type { BaselineFile } from '../baseline/format.ts';
import type { Colours } from '../terminal.ts';
import type { Quotation } from './snippets.ts';

/** What was worked out from a finding's source text. */
export interface Marks {
  readonly partialFingerprints: Readonly<Record<string, string>> | undefined;
  readonly baselineEntry: unknown;
  /** The source that SARIF quotes for it. Absent from the shards of an earlier castlint. */
  readonly quotations?: readonly Quotation[];
}

export interface ReportedFinding extends Finding {
  /** Set for one that was read from the SARIF of another tool. */
  readonly tool?: string;
  /** Set for one that was read back. */
  readonly marks?: Marks;
}

/** A finding that is not shown and does not fail the run. */
export interface HiddenFinding {
  readonly finding: Finding;
  /** A `castlint-ignore` comment, an entry of the baseline, or the commit of `--diff`, which has it too. */
  readonly by: 'comment' | 'baseline' | 'diff';
  readonly decision?: 'accepted' | 'false-positive';
  readonly reason?: string;
}

/** The baseline that a scan was held against. Entries are given by their index in `file`. */
export interface UsedBaseline {
  readonly name: string;
  /** The folder that the entries' paths start from. Absent from one that was read back. */
  readonly base?: string;
  readonly file: BaselineFile;
  /** The entries that hide a finding. */
  readonly known: readonly { readonly entry: number; readonly finding?: ReportedFinding }[];
  readonly fixed: readonly number[];
}

export interface Report extends ScanResult {
  readonly hidden: readonly HiddenFinding[];
  /** Lines for standard error. */
  readonly notices: readonly string[];
  /** The rules that ran. */
  readonly rules: readonly Pick<Rule, 'id' | 'level' | 'summary' | 'tags' | 'help'>[];
  /** Why the targets were chosen. */
  readonly targetReason: string;
  readonly baseline?: UsedBaseline;
  /** How many source files and folders `.gitignore` and the excludes left out. */
  readonly skipped?: { readonly ignored: number; readonly excluded: number };
  /** Whether a file was scanned with the `strict` profile. */
  readonly isStrict?: (path: string) => boolean;

  // The rest is set for a report that was read back.
  /** SARIF counts the hidden findings without listing them, so `hidden` is empty. */
  readonly hiddenCounts?: Readonly<Record<HiddenFinding['by'], number>>;
  /** Notifications that are about no place, such as how many more there were. */
  readonly remarks?: readonly string[];
  /** Those of all its findings; of two for one place, the first counts. */
  readonly quotations?: readonly Quotation[];
  /** The other tools whose runs are in it. */
  readonly tools?: readonly string[];
}

export interface FormatContext {
  readonly cwd: string;
  /** What the paths in machine-readable formats are relative to. */
  readonly root: string;
  readonly version: string;
  readonly fileSystem: FileSystem;
  readonly colours: Colours;
}

export type Format = (report: Report, context: FormatContext) => string;

/** Gives a file's text, or undefined for one that cannot be read again. */
export type SourceReader = (path: string) => SourceFile | undefined;

export function sourceReader(fileSystem: FileSystem): SourceReader {
  const store = new SourceStore(fileSystem);
  return (path) => {
    try {
      return store.get(path);
    } catch {
      return undefined;
    }
  };
}

/** Whether code that was asked for went unchecked for a reason that the user or castlint must mend. */
export function leavesScanUnfinished({ kind }: Problem): boolean {
  return kind === 'unreadable' || kind === 'internal' || kind === 'limit';
}

/** The most serious first. */
export const PROBLEM_LABELS: Readonly<Record<Problem['kind'], string>> = {
  internal: 'internal error',
  unreadable: 'cannot be read',
  limit: 'past a limit',
  'error-directive': '#error reached',
  'missing-header': 'header not found',
  malformed: 'malformed',
  unparsed: 'not parsed',
};

export function describeProblem({ kind, detail }: Problem): string {
  return detail === '' ? PROBLEM_LABELS[kind] : `${PROBLEM_LABELS[kind]}: ${detail}`;
}

export function mostSeriousFirst(problems: readonly Problem[]): Problem[] {
  const kinds = Object.keys(PROBLEM_LABELS);
  return problems.toSorted((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind));
}

/** Each header that was not found, with its first `#include`; the most often included come first. */
export function missingHeaders(problems: readonly Problem[]): { first: Problem; count: number }[] {
  const headers = new Map<string, { first: Problem; count: number }>();
  for (const problem of problems.filter(({ kind }) => kind === 'missing-header')) {
    const entry = headers.get(problem.detail) ?? { first: problem, count: 0 };
    entry.count++;
    headers.set(problem.detail, entry);
  }
  return [...headers.values()].sort((a, b) => b.count - a.count);
}

/** `breaks on avr, msp430; fine on cortex-m4`. */
export function verdictOf({ targets, fineOn, tool }: ReportedFinding): string {
  if (tool !== undefined) return `reported by ${tool}`;
  if (targets.length === 0) return 'applies to every target';
  const breaks = `breaks on ${targets.map(({ name }) => name).join(', ')}`;
  return fineOn.length === 0 ? breaks : `${breaks}; fine on ${fineOn.join(', ')}`;
}

/** The messages that differ from the finding's own, each with the targets on which it reads so. */
export function otherMessages(finding: Finding): { targets: string; message: string }[] {
  const names = new Map<string, string[]>();
  for (const { name, message } of finding.targets) {
    if (message !== finding.message) names.set(message, [...(names.get(message) ?? []), name]);
  }
  return [...names].map(([message, targets]) => ({ targets: targets.join(', '), message }));
}
