/** Chooses the fixes of one round, and applies their edits to a file's bytes. It touches no disk. */
import type { Edit, Finding, Fix } from '../../engine/match/finding.ts';
import { decodeSource } from '../../engine/source/decode.ts';
import { spliceBytes } from '../../engine/source/encode.ts';
import type { Span } from '../../engine/source/source-file.ts';

export type Fixable = Finding & { readonly fix: Fix };

export interface Plan {
  readonly findings: readonly Fixable[];
  /** By path, in order, with no two that overlap. */
  readonly edits: ReadonlyMap<string, readonly Edit[]>;
}

/** The findings whose fix is wanted, and edits only checked files. */
export function fixable(findings: readonly Finding[], isUnsafe: boolean, checked: ReadonlySet<string>): Fixable[] {
  return findings.filter(
    (finding): finding is Fixable =>
      finding.fix !== undefined &&
      (isUnsafe || finding.fix.safe) &&
      finding.fix.edits.every(({ span }) => checked.has(span.path)),
  );
}

/** A fix is taken whole or left for the next round. An edit that several fixes share is made once. */
export function planFixes(candidates: readonly Fixable[]): Plan {
  const findings: Fixable[] = [];
  const edits = new Map<string, Edit[]>();
  const takenIn = ({ path }: Span): Edit[] => edits.get(path) ?? [];
  for (const finding of candidates) {
    const added = finding.fix.edits.filter((edit) => !takenIn(edit.span).some((taken) => isSame(taken, edit)));
    const clashes = (edit: Edit, index: number): boolean =>
      [takenIn(edit.span), added.slice(0, index)].some((some) => some.some(({ span }) => overlap(span, edit.span)));
    if (added.some(clashes)) continue;
    findings.push(finding);
    for (const edit of added) edits.set(edit.span.path, [...takenIn(edit.span), edit]);
  }
  for (const list of edits.values()) list.sort((a, b) => compareSpans(a.span, b.span));
  return { findings, edits };
}

function compareSpans(a: Span, b: Span): number {
  return (
    a.startLine - b.startLine || a.startColumn - b.startColumn || a.endLine - b.endLine || a.endColumn - b.endColumn
  );
}

/** Fixes can differ on where an `#include` goes, and one is enough. */
function isSame(a: Edit, b: Edit): boolean {
  if (a.text !== b.text) return false;
  return compareSpans(a.span, b.span) === 0 || (a.text.startsWith('#include') && compareSpans(a.span, b.span) < 0);
}

function overlap(a: Span, b: Span): boolean {
  const startsBeforeEnd = (one: Span, other: Span): boolean =>
    (one.startLine - other.endLine || one.startColumn - other.endColumn) < 0;
  return a.path === b.path && startsBeforeEnd(a, b) && startsBeforeEnd(b, a);
}

/** Undefined if the file's encoding cannot hold the result. */
export function applyEdits(path: string, bytes: Uint8Array, edits: readonly Edit[]): Uint8Array | undefined {
  const file = decodeSource(path, bytes);
  const lineStarts = [0, ...[...file.text.matchAll(/\r\n?|\n/g)].map(({ 0: end, index }) => index + end.length)];
  const offset = (line: number, column: number): number => (lineStarts[line - 1] ?? file.text.length) + column - 1;
  return spliceBytes(
    bytes,
    file,
    edits.map(({ span, text }) => ({
      start: offset(span.startLine, span.startColumn),
      end: offset(span.endLine, span.endColumn),
      text,
    })),
  );
}

/** Where a line is once a plan is carried out. */
export function lineAfter({ edits }: Plan, path: string, line: number): number {
  let moved = line;
  for (const { span, text } of edits.get(path) ?? []) {
    const isAbove = span.endLine < line || (span.endLine === line && (span.startLine < line || span.endColumn === 1));
    if (isAbove) moved += (text.match(/\r\n?|\n/g)?.length ?? 0) - (span.endLine - span.startLine);
  }
  return moved;
}
