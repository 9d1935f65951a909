/** The SARIF for code scanning. GitHub closes every alert that an upload lacks, and opens one for all that it holds. */
import { gzipSync } from 'node:zlib';
import type { Finding } from '../../engine/match/finding.ts';
import { mostImportantFirst } from '../formats/github.ts';
import type { FormatContext, Report } from '../formats/report.ts';
import { formatSarif } from '../formats/sarif.ts';

export interface Limits {
  readonly results: number;
  readonly compressedBytes: number;
}

/** GitHub accepts 25,000 results but keeps 5,000 without a word. The size leaves room for what the upload step adds. */
const GITHUB_LIMITS: Limits = { results: 5000, compressedBytes: 9_500_000 };

export interface Upload {
  readonly text: string;
  /** All that belong in it, whether they fit or not. */
  readonly total: number;
  readonly cut: readonly Finding[];
}

function byPlace({ span: a, ruleId: first }: Finding, { span: b, ruleId: second }: Finding): number {
  const order = (x: string, y: string): number => Number(x > y) - Number(x < y);
  return order(a.path, b.path) || a.startLine - b.startLine || a.startColumn - b.startColumn || order(first, second);
}

/** What is kept does not depend on which findings are new, so that alerts do not come and go between runs. */
export function prepareUpload(report: Report, context: FormatContext, limits: Limits = GITHUB_LIMITS): Upload {
  const older = report.hidden.filter(({ by }) => by === 'diff').map(({ finding }) => finding);
  const hidden = report.hidden.filter(({ by }) => by !== 'diff');
  const all = mostImportantFirst([...report.findings, ...older].sort(byPlace));
  let count = Math.min(all.length, limits.results);
  for (;;) {
    const text = formatSarif({ ...report, findings: all.slice(0, count).sort(byPlace), hidden }, context);
    const size = gzipSync(text).length;
    if (size <= limits.compressedBytes || count === 0) return { text, total: all.length, cut: all.slice(count) };
    count = Math.floor(count * Math.min(0.9, limits.compressedBytes / size));
  }
}
