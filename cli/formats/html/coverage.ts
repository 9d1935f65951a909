/** How much was understood, and the places of what was not. */
import type { Problem } from '../../../engine/match/finding.ts';
import { describeProblem, leavesScanUnfinished, missingHeaders, mostSeriousFirst, type Report } from '../report.ts';
import type { GapList, PageCoverage } from './page-data.ts';

const MOST_LISTED = 200;

export function pageCoverage({ coverage, problems, skipped }: Report, pathOf: (path: string) => string): PageCoverage {
  const list = (some: readonly Problem[], textOf: (problem: Problem) => string, least: number = 0): GapList => ({
    total: Math.max(some.length, least),
    listed: some
      .slice(0, MOST_LISTED)
      .map((each) => ({ path: pathOf(each.span.path), line: each.span.startLine, text: textOf(each) })),
  });
  const sorted = mostSeriousFirst(problems);
  const headers = missingHeaders(problems).map(({ first }) => first);
  const others = sorted.filter((each) => !leavesScanUnfinished(each) && each.kind !== 'missing-header');
  return {
    ...coverage,
    skipped,
    unfinished: list(sorted.filter(leavesScanUnfinished), describeProblem),
    missingHeaders: list(headers, ({ detail }) => detail, coverage.missingHeaders),
    otherProblems: list(others, describeProblem, coverage.functionsUnparsed),
  };
}
