/** Annotations for GitHub Actions. A step shows only ten of each kind, so the rest are printed as plain lines. */
import type { Finding, Level, Problem } from '../../engine/match/finding.ts';
import type { Span } from '../../engine/source/source-file.ts';
import { pathWithin } from '../paths.ts';
import { formatNumber, harmless } from '../terminal.ts';
import { type Annotation, type AnnotationKind, annotationLine, defuse } from '../workflow-commands.ts';
import {
  describeProblem,
  type FormatContext,
  leavesScanUnfinished,
  otherMessages,
  type Report,
  verdictOf,
} from './report.ts';
import { placeOf } from './style.ts';

const MOST_OF_A_KIND = 10;
const MOST_RELATED = 3;
const KINDS: Readonly<Record<Level, AnnotationKind>> = { error: 'error', warning: 'warning', note: 'notice' };
const RANKS: Readonly<Record<Level, number>> = { error: 0, warning: 1, note: 2 };

/** By level, then by the number of targets that break; otherwise the order is kept. */
export function mostImportantFirst(findings: readonly Finding[]): Finding[] {
  return findings.toSorted((a, b) => RANKS[a.level] - RANKS[b.level] || b.targets.length - a.targets.length);
}

export function formatGithub(report: Report, { root }: FormatContext): string {
  return annotate(report, root, []);
}

/** `leading` are the step's own messages, which count towards the same caps. */
export function annotate({ findings, problems }: Report, root: string, leading: readonly Annotation[]): string {
  const unfinished = problems.filter(leavesScanUnfinished);
  const own = [...leading, ...(unfinished.length > 0 ? [unfinishedAnnotation(unfinished, root)] : [])];
  const used = { error: 0, warning: 0, notice: 0 };
  for (const { kind } of own) used[kind]++;
  const shown: Finding[] = [];
  const rest: Finding[] = [];
  for (const finding of mostImportantFirst(findings)) {
    (used[KINDS[finding.level]]++ < MOST_OF_A_KIND ? shown : rest).push(finding);
  }
  const annotations = [...own, ...shown.map((finding) => findingAnnotation(finding, root))];
  return annotations.map(annotationLine).join('') + defuse(overflow(rest, root));
}

function unfinishedAnnotation(problems: readonly Problem[], root: string): Annotation {
  const lines = problems.map((problem) => `${placeOf(problem.span, root)}: ${describeProblem(problem)}`);
  return { kind: 'error', lines, properties: { title: 'castlint could not finish the scan' } };
}

function findingAnnotation(finding: Finding, root: string): Annotation {
  const { level, ruleId, message, span, related, advice } = finding;
  const lines = [
    message,
    verdictOf(finding),
    ...otherMessages(finding).map((other) => `on ${other.targets}: ${other.message}`),
    ...related.slice(0, MOST_RELATED).map((note) => `note: ${placeOf(note.span, root)}: ${note.message}`),
    ...(advice === undefined ? [] : [`help: ${advice}`]),
  ];
  return { kind: KINDS[level], lines, properties: { ...position(span, root), title: `castlint ${ruleId}` } };
}

/** GitHub takes columns only for a single line, and counts the last one in. */
function position({ path, startLine, startColumn, endLine, endColumn }: Span, root: string): Annotation['properties'] {
  const lines = { file: pathWithin(root, path) ?? path, line: startLine, endLine };
  return startLine === endLine
    ? { ...lines, col: startColumn, endColumn: Math.max(startColumn, endColumn - 1) }
    : lines;
}

function overflow(findings: readonly Finding[], root: string): string {
  if (findings.length === 0) return '';
  const lines = findings.map((finding) => {
    const { level, ruleId, message, span } = finding;
    return harmless(`${placeOf(span, root)}: ${level}[${ruleId}]: ${message} (${verdictOf(finding)})`);
  });
  const heading = `${formatNumber(findings.length)} more, past GitHub's ${MOST_OF_A_KIND} annotations of each level:`;
  return `${[heading, ...lines].join('\n')}\n`;
}
