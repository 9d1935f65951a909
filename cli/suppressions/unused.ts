/** Suppressions that suppress nothing, as findings. One is reported only if the scan would have seen what it hides. */
import type { Finding } from '../../engine/match/finding.ts';
import type { LineRange } from '../../engine/preprocess/unit.ts';
import type { Span } from '../../engine/source/source-file.ts';
import { coversProject, isHeader, runsOn } from '../baseline/reach.ts';
import { leavesScanUnfinished, type Report } from '../formats/report.ts';
import type { Settings } from '../settings.ts';
import type { WrittenCode } from '../written-code.ts';
import { namesRule, type Suppression } from './read.ts';

export const UNUSED_SUPPRESSION: Report['rules'][number] = {
  id: 'castlint/unused-suppression',
  level: 'warning',
  summary: 'Suppression comment that suppresses nothing',
  tags: [],
  help:
    'This `castlint-ignore` comment hides no finding. The code was mended or has moved, and the comment would now ' +
    'hide the next fault that is written here.\n\nRemove it, or move it to the line that it was meant for.',
};

/** `idle` are the suppressions of `written` that no finding met. */
export function unusedFindings(
  idle: readonly Suppression[],
  written: WrittenCode,
  report: Report,
  settings: Settings,
): Finding[] {
  const namesByComment = new Map<Span, string[]>();
  for (const { name, lines, comment } of idle) {
    if (!hasRun(name, comment.path, settings) || (lines && !wasRead(lines, written, report, settings))) continue;
    namesByComment.set(comment, [...(namesByComment.get(comment) ?? []), name]);
  }
  return [...namesByComment].map(([span, names]) => ({
    ruleId: UNUSED_SUPPRESSION.id,
    level: UNUSED_SUPPRESSION.level,
    message: `This comment suppresses no finding of ${names.map((name) => `\`${name}\``).join(' or ')}.`,
    span,
    container: undefined,
    targets: [],
    fineOn: [],
    advice: 'remove what is no longer needed, or move the comment to the code that it was meant for',
    related: [],
    flow: [],
    fix: undefined,
  }));
}

/** A family has run when none of the rules that the file's configuration asks for was left out. */
function hasRun(name: string, location: string, settings: Settings): boolean {
  const { levels, profile } = settings.forFile(location);
  const expected = settings.catalogue.filter(
    (rule) =>
      namesRule(name, rule.id) && levels.get(rule.id) !== 'off' && (profile === 'strict' || rule.profile !== 'strict'),
  );
  return expected.length > 0 && expected.every(({ id }) => runsOn(id, location, settings));
}

function wasRead(lines: LineRange, written: WrittenCode, report: Report, settings: Settings): boolean {
  const { path } = written.file;
  const inactive = report.details?.inactive[path] ?? [];
  if (inactive.some(({ first, last }) => first <= lines.last && lines.first <= last)) return false;
  const isPartlyRead = report.problems.some(
    (problem) => problem.span.path === path && (leavesScanUnfinished(problem) || problem.kind === 'unparsed'),
  );
  if (isPartlyRead) return false;
  // What is wrong with a header's macro shows only in the files that use it.
  return !isHeader(path) || !holdsMacro(lines, written) || coversProject(settings);
}

function holdsMacro({ first, last }: LineRange, written: WrittenCode): boolean {
  const end = written.indexAt(last + 1, 1);
  for (let index = written.indexAt(first, 1); index < end; index++) {
    const directive = written.directiveAt(index);
    if (directive && written.tokens[directive.from + 1]?.text === 'define') return true;
  }
  return false;
}
