/** The rows that one declaration gives on one target: its nodes, or the matches of a query, at the place asked for. */
import type { Analysis } from '../../semantics/analysis.ts';
import type { Span } from '../../source/source-file.ts';
import type { Captures, SyntaxNode, SyntaxTree } from '../../syntax/tree.ts';
import { sourceTextOf } from '../facts/source-text.ts';
import { type Extent, lift, locate, type TokenRange } from '../location.ts';
import type { Ask } from './questions.ts';
import type { Row } from './rows.ts';
import { type Answer, factsOf } from './values.ts';

export interface Position {
  readonly path: string;
  readonly line: number;
  readonly column: number | undefined;
}

export interface RowContext {
  readonly analysis: Analysis;
  readonly position: Position | undefined;
  /** What to tell of the nodes that each of the parser's first queries captures. The user's query follows them. */
  readonly briefs: readonly Ask[];
  readonly hasQuery: boolean;
  readonly ask: Ask;
  readonly listsNodeFacts: boolean;
}

interface Placed {
  readonly node: SyntaxNode;
  readonly depth: number;
  readonly span: Span;
}

/** The label of code that the tree lacks. */
export const NOT_PARSED = 'NOT PARSED';

export function spanOfTokens(tree: Pick<SyntaxTree, 'tokens'>, range: TokenRange): Span | undefined {
  return locate(tree.tokens, range, true)?.span;
}

export function touches(span: Span, position: Position | undefined): boolean {
  if (!position) return true;
  const { path, line, column } = position;
  if (path !== span.path || line < span.startLine || line > span.endLine) return false;
  if (column === undefined) return true;
  return (line > span.startLine || column >= span.startColumn) && (line < span.endLine || column < span.endColumn);
}

function asFinding(node: SyntaxNode): Captures {
  return { get: () => node };
}

export class DeclarationRows {
  private readonly briefs = new Map<SyntaxNode, Ask>();
  /** Of each token, in running text. */
  private readonly extents: readonly (Extent | undefined)[];

  constructor(
    private readonly tree: SyntaxTree,
    private readonly context: RowContext,
  ) {
    this.extents = tree.tokens.map((token) => lift(token, undefined));
    for (const { query, captures } of tree.matches()) {
      const [brief, node] = [context.briefs[query], captures.get('finding')];
      if (brief && node) this.briefs.set(node, brief);
    }
  }

  rows(): Row[] {
    return this.context.hasQuery ? this.matchRows() : [...this.treeRows(), ...this.unparsedRows()];
  }

  private unparsedRows(): Row[] {
    const { tree, context } = this;
    return tree.unparsed.flatMap((range) => {
      const span = spanOfTokens(tree, range);
      if (!span || !touches(span, context.position)) return [];
      return { depth: 0, label: NOT_PARSED, span, text: sourceTextOf({ tree, ...range }), brief: [], answers: [] };
    });
  }

  private matchRows(): Row[] {
    const { analysis, position, briefs, ask } = this.context;
    const matches = this.tree.matches().flatMap(({ query, captures }) => {
      if (query !== briefs.length) return [];
      const names = [...new Set(captures.names)].sort((a, b) => Number(b === 'finding') - Number(a === 'finding'));
      const nodes = names.map((name) => captures.get(name) as SyntaxNode);
      const [head] = nodes;
      const isWanted = head && analysis.isJudged(head) && nodes.some((node) => touches(this.spanOf(node), position));
      return isWanted ? [{ captures, names, nodes, head }] : [];
    });
    return matches
      .sort((a, b) => a.head.index - b.head.index)
      .flatMap(({ captures, names, nodes, head }) =>
        nodes.map((node, at) => {
          const answers = at === 0 ? [...this.reach(head), ...ask(captures, analysis)] : [];
          return this.row(node, Math.min(at, 1), `@${names[at]} ${this.nameOf(node)}`, answers, true);
        }),
      );
  }

  /** A rule reports nothing in code that does not run, whatever its conditions say. */
  private reach(node: SyntaxNode): Answer[] {
    const isEvaluated = this.context.analysis.isEvaluated(node);
    return isEvaluated ? [] : [{ question: '(is evaluated)', value: isEvaluated === false ? 'false' : 'unknown' }];
  }

  private treeRows(): Row[] {
    const { analysis, position, ask } = this.context;
    const all = this.walk();
    const chosen = this.chosenAmong(all.filter(({ span }) => touches(span, position)));
    const [outermost] = position?.column === undefined ? [] : chosen;
    // Statements have facts too, but they would bury those of the expressions.
    const expressions = chosen.filter((node) => this.briefs.has(node));
    const subjects = new Set(outermost && expressions.length === 0 ? chosen : expressions);
    return all
      .filter(({ node, span }) => touches(span, position) || outermost?.contains(node))
      .map(({ node, depth }) => {
        const label = (node.field === undefined ? '' : `${node.field}: `) + this.nameOf(node);
        return this.row(
          node,
          depth,
          label,
          subjects.has(node) ? ask(asFinding(node), analysis) : [],
          subjects.has(node),
        );
      });
  }

  /** A line means the nodes that start on it, and a column those that start where the innermost one under it does. */
  private chosenAmong(around: readonly Placed[]): SyntaxNode[] {
    const { line, column } = this.context.position ?? {};
    const startsOnLine = ({ span }: Placed): boolean => span.startLine === (line ?? span.startLine);
    if (column === undefined) return around.filter(startsOnLine).map(({ node }) => node);
    const anchor = around.findLast(({ node }) => this.isNamed(node));
    if (!anchor || !(startsOnLine(anchor) || this.briefs.has(anchor.node))) return [];
    return around
      .filter(({ span }) => span.startLine === anchor.span.startLine && span.startColumn === anchor.span.startColumn)
      .map(({ node }) => node);
  }

  /** The named nodes and the operators, in pre-order. Of a CUDA file, the side that the target compiles. */
  private walk(): Placed[] {
    const found: Placed[] = [];
    const pending = this.tree.root.children.map((node) => ({ node, depth: 0 })).reverse();
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { node, depth } = next;
      found.push({ node, depth, span: this.spanOf(node) });
      const children = [...new Set([...node.children, ...node.childrenIn('operator')])];
      for (const child of children.sort((a, b) => b.index - a.index)) pending.push({ node: child, depth: depth + 1 });
    }
    const judged = new Set<SyntaxNode | undefined>();
    for (const { node } of found.toReversed()) {
      if (judged.has(node) || this.context.analysis.isJudged(node)) judged.add(node).add(node.parent);
    }
    return found.filter(({ node }) => judged.has(node));
  }

  private row(node: SyntaxNode, depth: number, label: string, answers: Answer[], isSubject: boolean): Row {
    const { analysis, listsNodeFacts } = this.context;
    const lists = isSubject && listsNodeFacts;
    return {
      depth,
      label,
      span: this.spanOf(node),
      text: this.isNamed(node) ? sourceTextOf(node) : '',
      brief: lists ? [] : (this.briefs.get(node)?.(asFinding(node), analysis) ?? []),
      answers: lists ? [...answers, ...factsOf(node, 'node', analysis, '')] : answers,
    };
  }

  private isNamed(node: SyntaxNode): boolean {
    return node.field === 'operator' ? (node.parent?.children.includes(node) ?? true) : !/^\W/.test(node.type);
  }

  /** As a query writes it. */
  private nameOf(node: SyntaxNode): string {
    return this.isNamed(node) ? node.type : JSON.stringify(node.type);
  }

  /** As `locate` gives it, which would follow each token's macros again for every node around it. */
  private spanOf({ first, last }: SyntaxNode): Span {
    const { file, ...head } = (this.extents[first] ?? this.extents[0]) as Extent;
    let { start, end } = head;
    for (let at = first; at <= last; at++) {
      const extent = this.extents[at];
      if (extent?.file !== file) continue;
      start = Math.min(start, extent.start);
      end = Math.max(end, extent.end);
    }
    return file.span(start, end);
  }
}
