/** Tries every check on every match of its query, in one declaration. */
import type { Analysis } from '../semantics/analysis.ts';
import { append } from '../source/tables.ts';
import {
  currentTarget,
  firstOf,
  noting,
  OTHER_TARGETS,
  positionOf,
  startNoting,
  stopNoting,
  turnTo,
  varyOn,
  type TargetSet,
} from '../semantics/variance.ts';
import type { Captures, Declaration, SyntaxNode, SyntaxTree } from '../syntax/tree.ts';
import { elementsOf, type Frame } from './conditions/expression.ts';
import type { Value } from './facts/fact.ts';
import { endOf, Ledger, siteOf, unparsedProblems, type Counts, type Hit, type Outcome } from './outcome.ts';
import type { ActiveCheck, ChecksByQuery } from './query-plan.ts';
import { placeOf } from './replacements.ts';
import { buildReport, type ReportContext } from './report.ts';

export interface CheckContext extends Omit<ReportContext, 'target'> {
  /** By target. */
  readonly targetNames: readonly string[];
  readonly analysis: Analysis;
  readonly checks: ChecksByQuery;
  readonly measureRules: boolean;
}

/** The outcomes on `targets`, by target. Each site is tried once for all the targets that would answer alike. */
export function checkDeclaration(declaration: Declaration, context: CheckContext, targets: TargetSet): Outcome[] {
  const outcomes: Outcome[] = [];
  for (let left = targets; left !== 0;) {
    turnTo(firstOf(left));
    const { value: check, varies } = noting(
      () => new DeclarationCheck(context.analysis.unit.treeOf(declaration), context),
    );
    check.run(left & ~varies, outcomes);
    left &= varies;
  }
  return outcomes;
}

function nodesOf(value: Value): SyntaxNode[] {
  return ([value].flat() as Value[]).filter((node) => node !== undefined && node !== null) as SyntaxNode[];
}

interface Site {
  readonly finding: SyntaxNode;
  readonly captures: Captures;
}

class DeclarationCheck {
  private readonly byQuery = new Map<number, Site[]>();
  private readonly unjudged: string[] = [];
  /** By target. Most have nothing to enter. */
  private readonly ledgers: (Ledger | undefined)[] = [];

  constructor(
    private readonly tree: SyntaxTree,
    private readonly context: CheckContext,
  ) {
    for (const { query, captures } of tree.matches()) {
      const finding = captures.get('finding');
      if (!finding || !context.checks[query]?.length) continue;
      if (context.analysis.isJudged(finding)) append(this.byQuery, query, { finding, captures });
      else this.unjudged.push(siteOf(finding));
    }
  }

  /** Sets the outcomes of `targets`, which all have these sites. */
  run(targets: TargetSet, outcomes: Outcome[]): void {
    const { analysis, checks, targetNames } = this.context;
    // One check over all its sites runs the same code again and again, which is what a processor does best.
    for (const [query, sites] of this.byQuery)
      for (const active of checks[query] ?? []) this.tryAt(active, sites, targets);
    // Little is asked about a function once it is checked, and a large unit has millions of nodes.
    if (this.tree.declaration.isFunctionDefinition) analysis.nodeMemos.forget(this.tree);
    let blank: Outcome | undefined;
    for (let at = 0; at < targetNames.length; at++) {
      const ledger = this.ledgers[at];
      if (targets & (1 << at)) outcomes[at] = ledger ? this.outcome(ledger) : (blank ??= this.outcome(undefined));
    }
  }

  private outcome(ledger: Ledger | undefined): Outcome {
    const { tree, unjudged } = this;
    const { checks, measureRules } = this.context;
    const countsByRule = measureRules ? new Map<string, Counts>() : undefined;
    let sites = 0;
    for (const [query, { length }] of this.byQuery) {
      for (const {
        rule: { id },
      } of checks[query] ?? []) {
        sites += length;
        countsByRule?.set(id, {
          sites: (countsByRule.get(id)?.sites ?? 0) + length,
          undecided: ledger?.undecidedByRule.get(id) ?? 0,
        });
      }
    }
    return {
      end: endOf(tree.declaration),
      functions: tree.functionCount,
      functionsUnparsed: tree.unparsed.filter(({ isFunction }) => isFunction).length,
      sites,
      undecided: ledger?.undecided ?? 0,
      countsByRule,
      hits: ledger?.hits ?? [],
      claims: ledger?.claims ?? [],
      unanswered: unjudged.length > 0 ? new Set([...unjudged, ...(ledger?.unanswered ?? [])]) : ledger?.unanswered,
      problems: unparsedProblems(tree),
    };
  }

  private ledgerOf(target: TargetSet): Ledger {
    return (this.ledgers[positionOf(target)] ??= new Ledger());
  }

  private tryAt(active: ActiveCheck, sites: readonly Site[], targets: TargetSet): void {
    const { analysis } = this.context;
    const slots: Value[] = [];
    for (const { finding, captures } of sites) {
      for (let left = targets; left !== 0;) {
        turnTo(firstOf(left));
        const outer = startNoting();
        const isDecided = this.iterate(active, finding, { analysis, captures, options: active.options, slots }, 0);
        const varies = stopNoting(outer);
        if (!isDecided) this.leaveUndecided(active.rule.id, finding, left & ~varies);
        for (let slot = 0; slot < slots.length; slot++) slots[slot] = undefined;
        left &= varies;
      }
    }
  }

  private leaveUndecided(ruleId: string, finding: SyntaxNode, targets: TargetSet): void {
    const key = `${ruleId} ${siteOf(finding)}`;
    for (let left = targets; left !== 0; left ^= firstOf(left))
      this.ledgerOf(firstOf(left)).leaveUndecided(ruleId, key);
  }

  /** Runs the loops from `depth` inwards, and tells whether every element was decided. */
  private iterate(active: ActiveCheck, finding: SyntaxNode, frame: Frame, depth: number): boolean {
    const { check } = active;
    const loop = check.loops[depth];
    if (!loop) {
      const conditionsHold = check.holds(frame);
      if (conditionsHold === false) return true;
      const variant = check.differs ? (check.differs(frame) as string | null | undefined) : '';
      if (variant === null) return true;
      const holds = variant === undefined ? undefined : conditionsHold;
      const matters = this.matters(active, finding);
      if (holds && matters) this.record(active, finding, frame, check.differs && variant);
      return matters === false || (holds === true && matters === true);
    }
    const elements = elementsOf(loop.list(frame));
    if (!elements) return this.matters(active, finding) === false;
    if (elements.length === 0) return true;
    let isDecided = true;
    for (const element of elements) {
      frame.slots[loop.slot] = element;
      for (const slot of loop.dependents) frame.slots[slot] = undefined;
      isDecided = this.iterate(active, finding, frame, depth + 1) && isDecided;
    }
    return isDecided;
  }

  private matters({ check }: ActiveCheck, finding: SyntaxNode): boolean | undefined {
    return check.unevaluated || this.context.analysis.isEvaluated(finding);
  }

  private record({ rule, check, order }: ActiveCheck, finding: SyntaxNode, frame: Frame, variant?: string): void {
    // Each target words its own report.
    varyOn(OTHER_TARGETS);
    const { claims, winners } = this.ledgerOf(currentTarget());
    for (const { rules, at, inside } of check.replaces) {
      const claim = (node: SyntaxNode, coversInside: boolean): void => {
        claims.push({ claimant: rule.id, rules, place: placeOf(node), coversInside });
      };
      for (const node of nodesOf(at(frame))) claim(node, false);
      for (const node of nodesOf(inside?.(frame))) claim(node, true);
    }
    const at = (check.at(frame) as SyntaxNode | null | undefined) ?? finding;
    const byRule = winners.get(at) ?? new Map<string, { order: number; hit: Hit | undefined }>();
    winners.set(at, byRule);
    if ((byRule.get(rule.id)?.order ?? Infinity) <= order) return;
    const { targetNames, isUsersFile } = this.context;
    const target = targetNames[positionOf(currentTarget())] as string;
    const report = buildReport(rule, check, frame, [at, finding], { target, isUsersFile });
    byRule.set(rule.id, {
      order,
      hit: report && { report, places: [placeOf(finding), placeOf(at)], site: siteOf(finding), variant },
    });
  }
}
