/** What goes to standard error after a scan: what was found, on which targets, and what was not understood. */
import type { Level, Problem } from '../../engine/match/finding.ts';
import { displayPath } from '../paths.ts';
import { type Colours, counted, formatNumber, harmless } from '../terminal.ts';
import { describeProblem, leavesScanUnfinished, missingHeaders, mostSeriousFirst, type Report } from './report.ts';
import { paintLevel, placeOf } from './style.ts';

const LEVELS: readonly Level[] = ['error', 'warning', 'note'];
const MOST_HEADERS = 5;
const MOST_ERROR_DIRECTIVES = 3;
const LABEL_WIDTH = 12;

export interface SummaryOptions {
  readonly cwd: string;
  readonly colours: Colours;
  /** List every problem rather than only the serious ones. */
  readonly verbose: boolean;
}

export function formatSummary(report: Report, { cwd, colours, verbose }: SummaryOptions): string {
  const problems = mostSeriousFirst(report.problems);
  const named = verbose ? problems : problems.filter(leavesScanUnfinished);
  const rows = [
    ['Targets', `${report.targets.join(', ') || 'none'} (${report.targetReason})`],
    ...hiddenRows(report),
    ...coverageRows(report),
    ...headerRows(report),
    ...directiveRows(report, cwd),
    ...(named.length < problems.length
      ? [['', `--verbose lists ${counted(problems.length, 'problem')} by place`]]
      : []),
  ];
  const lines = [
    ...report.notices.map(harmless),
    ...named.map((problem) => problemLine(problem, cwd, colours)),
    headline(report, colours),
    ...rows.map(([label = '', text = '']) => `  ${colours.dim(label.padEnd(LABEL_WIDTH))}${harmless(text)}`),
  ];
  return `${lines.join('\n')}\n`;
}

function problemLine(problem: Problem, cwd: string, colours: Colours): string {
  const { kind, span } = problem;
  const isWholeFile = kind === 'unreadable' && span.startLine === 1 && span.startColumn === 1;
  const place = isWholeFile ? harmless(displayPath(cwd, span.path)) : placeOf(span, cwd);
  const text = harmless(describeProblem(problem));
  return `${place}: ${leavesScanUnfinished(problem) ? colours.red(text) : text}`;
}

function headline({ findings, coverage, problems }: Report, colours: Colours): string {
  const counts = LEVELS.flatMap((level) => {
    const count = findings.filter((finding) => finding.level === level).length;
    return count === 0 ? [] : [paintLevel(level, counted(count, level), colours)];
  });
  const found = `${counts.join(', ') || 'no findings'} in ${counted(coverage.files, 'file')}`;
  const failed = new Set(problems.filter(leavesScanUnfinished).map(({ span }) => span.path));
  if (failed.size === 0) return counts.length === 0 ? found.replace('no', 'No') : found;
  return `${paintLevel('error', 'Scan incomplete:', colours)} ${counted(failed.size, 'path')} not fully checked; otherwise ${found}`;
}

const HIDDEN_BY = { comment: 'by comments', baseline: 'by the baseline', diff: 'as older than the change' } as const;

function hiddenRows({ hidden }: Report): string[][] {
  const counts = Object.entries(HIDDEN_BY).flatMap(([cause, words]) => {
    const count = hidden.filter(({ by }) => by === cause).length;
    return count === 0 ? [] : [`${formatNumber(count)} ${words}`];
  });
  return counts.length === 0 ? [] : [['Hidden', counts.join(', ')]];
}

function coverageRows({ coverage, problems }: Report): string[][] {
  const { functions, functionsUnparsed, sites, sitesUndecided, inactiveLines } = coverage;
  const countOf = (wanted: Problem['kind']): number => problems.filter(({ kind }) => kind === wanted).length;
  const share = (missed: number, all: number, noun: string): string =>
    `${formatNumber(all - missed)} of ${counted(all, noun)}`;
  const gaps: [number, string, string][] = [
    [functionsUnparsed, 'function', 'not parsed'],
    [Math.max(0, countOf('unparsed') - functionsUnparsed), 'other declaration', 'not parsed'],
    [sitesUndecided, 'site', 'undecided'],
    [inactiveLines, 'line', 'inactive on every target'],
    [countOf('malformed'), 'place', 'malformed'],
    [countOf('limit'), 'place', 'past a limit'],
  ];
  const missed = gaps.filter(([count]) => count > 0).map(([count, noun, state]) => `${counted(count, noun)} ${state}`);
  return [
    ['Understood', `${share(functionsUnparsed, functions, 'function')}, ${share(sitesUndecided, sites, 'site')}`],
    ...(missed.length > 0 ? [['Not checked', missed.join(', ')]] : []),
  ];
}

function headerRows({ problems }: Report): string[][] {
  const headers = missingHeaders(problems);
  if (headers.length === 0) return [];
  const names = headers
    .slice(0, MOST_HEADERS)
    .map(({ first, count }) => first.detail + (count > 1 ? ` (${count} times)` : ''));
  if (headers.length > MOST_HEADERS) names.push(`and ${formatNumber(headers.length - MOST_HEADERS)} more`);
  return [
    ['Missing', `${counted(headers.length, 'header')}: ${names.join(', ')}`],
    ['', 'what they declare is unknown; add their folders with -I or -isystem'],
  ];
}

function directiveRows({ problems }: Report, cwd: string): string[][] {
  const reached = problems.filter(({ kind }) => kind === 'error-directive');
  if (reached.length === 0) return [];
  const lines = reached.slice(0, MOST_ERROR_DIRECTIVES).map(({ span, detail }) => `${placeOf(span, cwd)}: ${detail}`);
  if (reached.length > lines.length) lines.push(`and ${formatNumber(reached.length - lines.length)} more`);
  lines.push('the code may expect other macros or targets; set them with -D or --target');
  return lines.map((line, index) => [index === 0 ? '#error' : '', line]);
}
