/** What checking one declaration gives on one target. */
import { outermost, type Token } from '../preprocess/token.ts';
import type { Declaration, SyntaxNode, SyntaxTree } from '../syntax/tree.ts';
import type { Report } from './file-result.ts';
import { TOO_DEEP } from './finding.ts';
import type { Problem } from './finding.ts';
import { locate, spanOf } from './location.ts';
import { type Claim, type Place } from './replacements.ts';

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

export function endOf({ tokens }: Declaration): Token {
  return outermost(tokens.at(-1) as Token);
}

export function siteOf({ tree: { tokens }, first, last }: SyntaxNode): string {
  return [tokens[first], tokens[last]].map((token) => token && outermost(token).start).join(':');
}

/** What the sites of one declaration have given on one target. */
export class Ledger {
  undecided = 0;
  readonly undecidedByRule = new Map<string, number>();
  readonly unanswered = new Set<string>();
  readonly claims: Claim[] = [];
  /** For each `at` node and rule, the first check that holds there. A silent one has no hit. */
  readonly winners = new Map<SyntaxNode, Map<string, { order: number; hit: Hit | undefined }>>();

  get hits(): Hit[] {
    return [...this.winners.values()].flatMap((byRule) => [...byRule.values()].flatMap(({ hit }) => hit ?? []));
  }

  /** `key` is the site's entry in `unanswered`. */
  leaveUndecided(ruleId: string, key: string): void {
    this.undecided++;
    this.undecidedByRule.set(ruleId, (this.undecidedByRule.get(ruleId) ?? 0) + 1);
    this.unanswered.add(key);
  }
}
