import type { Finding, Note } from '../../engine/match/finding.ts';
import type { SourceFile } from '../../engine/source/source-file.ts';
import { counted, harmless } from '../terminal.ts';
import { codeFrame } from './code-frame.ts';
import { FINDING_LINES } from './layout-grid.ts';
import { layoutText } from './layout-text.ts';
import { type FormatContext, otherMessages, type Report, sourceReader, verdictOf } from './report.ts';
import { paintLevel, placeOf } from './style.ts';

/** A macro may have thousands of uses. */
const MOST_RELATED = 5;

export function formatText(report: Report, context: FormatContext): string {
  const sourceOf = sourceReader(context.fileSystem);
  return report.findings.map((finding) => `${diagnostic(finding, sourceOf(finding.span.path), context)}\n\n`).join('');
}

function diagnostic(finding: Finding, file: SourceFile | undefined, { cwd, colours }: FormatContext): string {
  const { level, ruleId, span } = finding;
  const frame = file ? codeFrame(file, span) : [];
  const width = Math.max(2, String(frame.at(-1)?.number ?? '').length);
  const margin = (label: number | undefined, mark: string): string =>
    colours.blue(`${String(label ?? '').padStart(width)} ${mark}`);
  const layouts = finding.layouts?.length ? ['', ...layoutText(finding.layouts, colours, FINDING_LINES), ''] : [];
  return [
    `${paintLevel(level, `${level}[${ruleId}]`, colours)}${colours.bold(`: ${harmless(finding.message)}`)}`,
    `${' '.repeat(width)}${colours.blue('-->')} ${placeOf(span, cwd)}`,
    ...frame.flatMap(({ number, text, marks }) => [
      margin(number, '|') + (text && ` ${text}`),
      ...(marks ? [`${margin(undefined, '|')} ${paintLevel(level, marks, colours)}`] : []),
    ]),
    ...layouts.map((line) => margin(undefined, '|') + (line && ` ${line}`)),
    ...remarks(finding, cwd).map(
      ([label, text]) => `${margin(undefined, '=')} ${label && `${colours.bold(`${label}:`)} `}${harmless(text)}`,
    ),
  ].join('\n');
}

function remarks(finding: Finding, cwd: string): [label: string, text: string][] {
  const { related, flow, advice, fix } = finding;
  const placed = ({ span, message }: Note): string => `${placeOf(span, cwd)}: ${message}`;
  const lines: [string, string][] = [['', verdictOf(finding)]];
  for (const { targets, message } of otherMessages(finding)) lines.push([`on ${targets}`, message]);
  for (const note of related.slice(0, MOST_RELATED)) lines.push(['note', placed(note)]);
  if (related.length > MOST_RELATED)
    lines.push(['note', `and ${counted(related.length - MOST_RELATED, 'more place')}`]);
  // The code frame already shows a way that stays on the finding's line.
  const leavesLine = flow.some(
    ({ span }) => span.path !== finding.span.path || span.startLine !== finding.span.startLine,
  );
  if (leavesLine) flow.forEach((step, index) => lines.push([`step ${index + 1}`, placed(step)]));
  if (advice !== undefined) lines.push(['help', advice]);
  if (fix) lines.push(['help', `${fix.description} (${fix.safe ? '--fix' : '--unsafe-fixes'})`]);
  return lines;
}
