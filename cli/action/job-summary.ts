/** The page that a run shows. It must be enough by itself, since not every repository can take an upload. */
import picocolors from 'picocolors';
import type { Finding } from '../../engine/match/finding.ts';
import type { Span } from '../../engine/source/source-file.ts';
import { mostImportantFirst } from '../formats/github.ts';
import { type Report, verdictOf } from '../formats/report.ts';
import { artifactLocation } from '../formats/sarif-text.ts';
import { formatSummary } from '../formats/summary.ts';
import { displayPath } from '../paths.ts';
import { formatNumber, harmless } from '../terminal.ts';
import { clip } from '../workflow-commands.ts';

/** GitHub drops a summary above 1 MiB. Two tables and two blocks of these sizes stay well below. */
const TABLE_BYTES = 350_000;
const MOST_ROWS = 500;
const MOST_BLOCK_LINES = 100;
const LONGEST_TEXT = 400;

export interface Page {
  readonly verdict: string;
  readonly remarks: readonly string[];
  readonly root: string;
  /** The address that a path in the repository follows, if known. */
  readonly filesUrl: string | undefined;
}

export function escapeMarkdown(text: string): string {
  return harmless(text).replace(/[!-/:-@[-`{-~]/g, '\\$&');
}

/** A message keeps its quoted code as code. */
function prose(text: string): string {
  return clip(text, LONGEST_TEXT)
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? `<code>${escapeMarkdown(part)}</code>` : escapeMarkdown(part)))
    .join('');
}

export function failurePage(lines: readonly string[]): string {
  return `## castlint: the scan could not finish\n\n${block(lines)}\n`;
}

export function jobSummary(report: Report, page: Page): string {
  const older = report.hidden.filter(({ by }) => by === 'diff').map(({ finding }) => finding);
  const summary = (verbose: boolean): string[] =>
    formatSummary({ ...report, notices: [] }, { cwd: page.root, colours: picocolors.createColors(false), verbose })
      .trimEnd()
      .split('\n');
  const { findings, problems, notices } = report;
  // The counts come last in the summary, and must not be lost to a long list of problems.
  const counts = summary(false).slice(-MOST_BLOCK_LINES / 2);
  const sections = [
    `## castlint: ${escapeMarkdown(page.verdict)}`,
    ...page.remarks.map((remark) => escapeMarkdown(clip(remark, 2 * LONGEST_TEXT))),
    findings.length > 0 && `### New findings\n\n${table(findings, page)}`,
    older.length > 0 && folded(`Older findings (${formatNumber(older.length)})`, table(older, page)),
    `### What was scanned\n\n${block([...counts, ...notices])}`,
    problems.length > 0 &&
      folded(`Not understood (${formatNumber(problems.length)})`, block(summary(true).slice(0, problems.length))),
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}

function folded(title: string, content: string): string {
  return `<details><summary>${title}</summary>\n\n${content}\n\n</details>`;
}

function block(lines: readonly string[]): string {
  const kept = lines.slice(0, MOST_BLOCK_LINES).map((line) => harmless(clip(line, LONGEST_TEXT)));
  if (kept.length < lines.length) kept.push(`and ${formatNumber(lines.length - kept.length)} more`);
  const text = kept.join('\n');
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}text\n${text}\n${fence}`;
}

function table(findings: readonly Finding[], page: Page): string {
  const rows: string[] = [];
  let bytes = 0;
  for (const finding of mostImportantFirst(findings).slice(0, MOST_ROWS)) {
    const { level, ruleId, message, advice, span } = finding;
    const text = prose(message) + (advice === undefined ? '' : `<br>Help: ${prose(advice)}`);
    const row = `| ${[level, place(span, page), text, prose(verdictOf(finding)), prose(ruleId)].join(' | ')} |`;
    bytes += Buffer.byteLength(row) + 1;
    if (bytes > TABLE_BYTES) break;
    rows.push(row);
  }
  const left = findings.length - rows.length;
  const rest = left > 0 ? ['', `${formatNumber(left)} more are not listed here.`] : [];
  return ['| Level | Place | Finding | Targets | Rule |', '|---|---|---|---|---|', ...rows, ...rest].join('\n');
}

function place({ path, startLine }: Span, { root, filesUrl }: Page): string {
  const text = escapeMarkdown(`${displayPath(root, path)}:${startLine}`);
  const { uri, uriBaseId } = artifactLocation(path, root);
  return filesUrl === undefined || uriBaseId === undefined ? text : `[${text}](${filesUrl}/${uri}#L${startLine})`;
}
