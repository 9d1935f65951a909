/** Finds what a round of fixes made worse, and which of its fixes may be the cause. */
import type { ScanResult } from '../../engine/match/finding.ts';
import { isHeaderPath } from '../../engine/preprocess/language.ts';
import type { Span } from '../../engine/source/source-file.ts';
import { type Fixable, lineAfter, type Plan } from './plan.ts';

export interface Regression {
  /** A rule's id, or a problem. */
  readonly what: string;
  /** Its own place first, then those that it refers to. */
  readonly spans: readonly [Span, ...Span[]];
}

type Faults = Pick<ScanResult, 'findings' | 'problems'>;

function faultsOf({ findings, problems }: Faults): (Regression & { readonly target: string })[] {
  return [
    ...findings.flatMap(({ ruleId, span, targets, related, flow }) => {
      const spans = [span, ...[...related, ...flow].map((note) => note.span)] as const;
      return targets.map(({ name }) => ({ what: `a new ${ruleId} finding`, spans, target: name }));
    }),
    ...problems.map(({ kind, span }) => ({ what: 'code that cannot be read', spans: [span] as const, target: kind })),
  ];
}

/** The findings and problems that a line has more of than before, on some target. */
export function regressions(before: Faults, after: Faults, plan: Plan): Regression[] {
  const counts = new Map<string, number>();
  const count = (key: string, change: number): number => {
    const total = (counts.get(key) ?? 0) + change;
    counts.set(key, total);
    return total;
  };
  for (const { what, target, spans } of faultsOf(before)) {
    const [{ path, startLine }] = spans;
    count(`${what} ${target} ${lineAfter(plan, path, startLine)} ${path}`, 1);
  }
  return faultsOf(after).filter(
    ({ what, target, spans: [{ path, startLine }] }) => count(`${what} ${target} ${startLine} ${path}`, -1) < 0,
  );
}

/** The fixes on its lines; failing that those in its files, then those in headers, then all. */
export function suspects({ spans }: Regression, plan: Plan): readonly Fixable[] {
  const isOnLines = ({ path, startLine }: Span): boolean => {
    const line = lineAfter(plan, path, startLine);
    return spans.some((span) => span.path === path && span.startLine <= line && line <= span.endLine);
  };
  const tests = [
    isOnLines,
    ({ path }: Span): boolean => spans.some((span) => span.path === path),
    ({ path }: Span): boolean => isHeaderPath(path),
  ];
  const groups = tests.map((test) => plan.findings.filter(({ fix }) => fix.edits.some(({ span }) => test(span))));
  return groups.find((group) => group.length > 0) ?? plan.findings;
}
