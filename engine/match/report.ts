import type { Span } from '../source/source-file.ts';
import type { SyntaxNode } from '../syntax/tree.ts';
import type { Check } from './check.ts';
import { elementsOf, type Frame } from './conditions/expression.ts';
import type { Value } from './facts/fact.ts';
import type { Report } from './file-result.ts';
import type { LayoutTable, Note } from './finding.ts';
import { buildFix } from './fix.ts';
import { locate, type Location } from './location.ts';
import type { Rule } from './rule.ts';

export interface ReportContext {
  readonly target: string;
  /** False for built-in and system headers. */
  isUsersFile(path: string): boolean;
}

interface Step {
  readonly node: SyntaxNode;
  readonly message: string;
}

/** Puts a check that holds into words, at the first of `places` that is in the user's own text. */
export function buildReport(
  rule: Rule,
  check: Check,
  frame: Frame,
  places: readonly SyntaxNode[],
  context: ReportContext,
): Report | undefined {
  const find = (node: SyntaxNode, atUse: boolean): Location | undefined => {
    const location = locate(node.tree.tokens, node, atUse);
    return location && context.isUsersFile(location.span.path) ? location : undefined;
  };
  const noteAt = (node: Value, message: () => string): Note[] => {
    if (node && typeof node === 'object' && 'startLine' in node) return [{ span: node as Span, message: message() }];
    const location = node ? find(node as SyntaxNode, false) : undefined;
    return location ? [{ span: location.span, message: message() }] : [];
  };
  for (const node of places) {
    const location = find(node, check.atUse);
    if (!location || !check.message) continue;
    const steps = (elementsOf(check.flow?.(frame)) ?? []) as readonly (Step | null | undefined)[];
    const fix = buildFix(check.fixes, frame, location.level);
    const layouts = (elementsOf(check.layouts?.(frame)) ?? []).filter(Boolean) as LayoutTable[];
    return {
      ruleId: rule.id,
      level: check.level ?? rule.level,
      target: context.target,
      message: check.message(frame),
      span: location.span,
      use: location.use,
      container: location.level?.macro.name.text ?? frame.analysis.containerName(node),
      fineOn: [],
      advice: check.advice?.(frame),
      related: check.related.flatMap(({ at, message }) => noteAt(at(frame), () => message(frame))),
      macroNotes: location.macroNotes,
      flow: steps.flatMap((step) => (step ? noteAt(step.node, () => step.message) : [])),
      fix: fix?.edits.every(({ span }) => context.isUsersFile(span.path)) ? fix : undefined,
      ...(layouts.length > 0 && { layouts }),
    };
  }
  return undefined;
}
