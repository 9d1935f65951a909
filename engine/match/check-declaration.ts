/** Tries every check on every match of its query, in one declaration on one target. */
import type { Token } from '../preprocess/token.ts';
import type { Analysis } from '../semantics/analysis.ts';
import { append } from '../semantics/tables.ts';
import type { Captures, Declaration, SyntaxNode, SyntaxTree } from '../syntax/tree.ts';
import { elementsOf, type Frame } from './conditions/expression.ts';
import type { Value } from './facts/fact.ts';
import type { Report } from './file-result.ts';
import { TOO_DEEP } from './finding.ts';
import type { Problem } from './finding.ts';
import { locate, outermost, spanOf } from './location.ts';
import type { ActiveCheck, ChecksByQuery } from './query-plan.ts';
import { placeOf, type Claim, type Place } from './replacements.ts';
import { buildReport, type ReportContext } from './report.ts';

export interface Hit {
  readonly report: Report;
  /** The `finding` node and the `at` node. */
  readonly places: readonly Place[];
  /** Names the site alike on all targets. */
  readonly site: string;
  /** The value of the check's `differs`, if it has one. */
  readonly variant?: string;
}

export interface Counts {
  sites: number;
  undecided: number;
}

/** What one declaration gave on one target, before other declarations have had their say. */
export interface Outcome extends Readonly<Counts> {
  /** The last token in running text. Unlike the first, it seldom differs between targets. */
  readonly end: Token;
  readonly functions: number;
  readonly functionsUnparsed: number;
  readonly countsByRule: ReadonlyMap<string, Counts> | undefined;
  readonly hits: readonly Hit[];
  readonly claims: readonly Claim[];
  /** Where no answer was given: `rule site` for one rule, and `site` alone for code that the target does not judge. */
  readonly unanswered: ReadonlySet<string> | undefined;
  readonly problems: readonly Problem[];
}

export interface CheckContext extends ReportContext {
  readonly analysis: Analysis;
  readonly checks: ChecksByQuery;
  readonly measureRules: boolean;
}

export function checkDeclaration(tree: SyntaxTree, context: CheckContext): Outcome {
  return new DeclarationCheck(context).run(tree);
}

/** The outcome of a declaration whose check threw. */
export function failedOutcome(declaration: Declaration, error: unknown): Outcome {
  const end = endOf(declaration);
  const functions = Number(declaration.isFunctionDefinition);
  const span = spanOf(outermost(declaration.tokens[0] as Token));
  const isTooDeep = error instanceof RangeError && /call stack/i.test(error.message);
  const problems: Problem[] = [
    isTooDeep ? { kind: 'limit', detail: TOO_DEEP, span } : { kind: 'internal', detail: describeError(error), span },
  ];
  return {
    end,
    functions,
    functionsUnparsed: functions,
    sites: 0,
    undecided: 0,
    countsByRule: undefined,
    hits: [],
    claims: [],
    unanswered: undefined,
    problems,
  };
}

export function unparsedProblems(tree: SyntaxTree): Problem[] {
  return tree.unparsed.flatMap((range): Problem[] => {
    const span = locate(tree.tokens, range, true)?.span;
    const detail = `this ${range.isFunction ? 'function' : 'declaration'} could not be parsed`;
    return span ? [{ kind: 'unparsed', detail, span }] : [];
  });
}

export function describeError(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

function endOf({ tokens }: Declaration): Token {
  return outermost(tokens.at(-1) as Token);
}

function siteOf({ tree: { tokens }, first, last }: SyntaxNode): string {
  return [tokens[first], tokens[last]].map((token) => token && outermost(token).start).join(':');
}

function nodesOf(value: Value): SyntaxNode[] {
  return ([value].flat() as Value[]).filter((node) => node !== undefined && node !== null) as SyntaxNode[];
}

interface Site {
  readonly finding: SyntaxNode;
  readonly captures: Captures;
}

class DeclarationCheck {
  private sites = 0;
  private undecided = 0;
  private readonly countsByRule: Map<string, Counts> | undefined;
  private readonly claims: Claim[] = [];
  private unanswered: Set<string> | undefined;
  /** For each `at` node and rule, the first check that holds there. A silent one has no hit. */
  private readonly winners = new Map<SyntaxNode, Map<string, { order: number; hit: Hit | undefined }>>();

  constructor(private readonly context: CheckContext) {
    this.countsByRule = context.measureRules ? new Map() : undefined;
  }

  run(tree: SyntaxTree): Outcome {
    const { analysis, checks } = this.context;
    const byQuery = new Map<number, Site[]>();
    for (const { query, captures } of tree.matches()) {
      const finding = captures.get('finding');
      if (!finding || !checks[query]?.length) continue;
      if (analysis.isJudged(finding)) append(byQuery, query, { finding, captures });
      else (this.unanswered ??= new Set()).add(siteOf(finding));
    }
    // One check over all its sites runs the same code again and again, which is what a processor does best.
    for (const [query, sites] of byQuery) for (const active of checks[query] ?? []) this.tryAt(active, sites);
    // Little is asked about a function once it is checked, and a large unit has millions of nodes.
    if (tree.declaration.isFunctionDefinition) analysis.nodeMemos.forget(tree);
    return {
      end: endOf(tree.declaration),
      functions: tree.functionCount,
      functionsUnparsed: tree.unparsed.filter(({ isFunction }) => isFunction).length,
      sites: this.sites,
      undecided: this.undecided,
      countsByRule: this.countsByRule,
      hits: [...this.winners.values()].flatMap((byRule) => [...byRule.values()].flatMap(({ hit }) => hit ?? [])),
      claims: this.claims,
      unanswered: this.unanswered,
      problems: unparsedProblems(tree),
    };
  }

  private tryAt(active: ActiveCheck, sites: readonly Site[]): void {
    const { analysis } = this.context;
    const slots: Value[] = [];
    for (const { finding, captures } of sites) {
      const isDecided = this.iterate(active, finding, { analysis, captures, options: active.options, slots }, 0);
      this.count(active.rule.id, finding, isDecided);
      for (let slot = 0; slot < slots.length; slot++) slots[slot] = undefined;
    }
  }

  private count(ruleId: string, finding: SyntaxNode, isDecided: boolean): void {
    this.sites++;
    if (!isDecided) {
      this.undecided++;
      (this.unanswered ??= new Set()).add(`${ruleId} ${siteOf(finding)}`);
    }
    if (!this.countsByRule) return;
    const { sites, undecided } = this.countsByRule.get(ruleId) ?? { sites: 0, undecided: 0 };
    this.countsByRule.set(ruleId, { sites: sites + 1, undecided: undecided + Number(!isDecided) });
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
    for (const { rules, at, inside } of check.replaces) {
      const claim = (node: SyntaxNode, coversInside: boolean): void => {
        this.claims.push({ claimant: rule.id, rules, place: placeOf(node), coversInside });
      };
      for (const node of nodesOf(at(frame))) claim(node, false);
      for (const node of nodesOf(inside?.(frame))) claim(node, true);
    }
    const at = (check.at(frame) as SyntaxNode | null | undefined) ?? finding;
    const byRule = this.winners.get(at) ?? new Map<string, { order: number; hit: Hit | undefined }>();
    this.winners.set(at, byRule);
    if ((byRule.get(rule.id)?.order ?? Infinity) <= order) return;
    const report = buildReport(rule, check, frame, [at, finding], this.context);
    byRule.set(rule.id, {
      order,
      hit: report && { report, places: [placeOf(finding), placeOf(at)], site: siteOf(finding), variant },
    });
  }
}
