import type { SyntaxNode, SyntaxTree } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import {
  circular,
  forCurrentTarget,
  Noted,
  recall,
  startNoting,
  stopNoting,
  varyOn,
  withAnswer,
  type TargetSet,
} from './variance.ts';

const NO_ANSWER = new Noted(undefined, 0);

/** An answer that holds for all targets stands in a table as it is. An empty place means that nobody has asked. */
function entryFor(answer: unknown, varies: TargetSet, earlier: Noted<unknown> | undefined): unknown {
  if (varies === 0 && !earlier) return answer === undefined ? NO_ANSWER : answer;
  const noted = withAnswer(answer, varies, earlier);
  varyOn(noted.varies);
  return noted;
}

let tableCount = 0;

/** The remembered answers of one analysis, a table for each memoised function. */
export type MemoTables = (Map<unknown, unknown> | undefined)[];

/**
 * Remembers a function's answers for the life of an analysis. A question that leads back to itself, as in
 * `int a = sizeof a`, gets `whileComputing`.
 */
export function memoised<Key, Answer>(
  compute: (key: Key, analysis: Analysis) => Answer,
  whileComputing: Answer,
): (key: Key, analysis: Analysis) => Answer {
  const slot = tableCount++;
  const placeholder = circular(whileComputing);
  return (key, analysis) => {
    const table = (analysis.tables[slot] ??= new Map());
    const remembered: unknown = table.get(key);
    if (remembered !== undefined && !(remembered instanceof Noted)) return remembered as Answer;
    const noted = forCurrentTarget(remembered);
    if (noted) return recall(noted) as Answer;
    table.set(key, placeholder);
    const outer = startNoting();
    const answer = compute(key, analysis);
    table.set(key, entryFor(answer, stopNoting(outer), remembered));
    return answer;
  };
}

let syntaxAnswerCount = 0;

/**
 * For an answer that rests on a node's own tree and dialect alone, and never leads back to itself. It is kept on the
 * node, and so serves every unit and target that shares the tree.
 */
export function memoisedOnSyntax<Answer extends object, Rest extends unknown[] = []>(
  compute: (node: SyntaxNode, ...rest: Rest) => Answer,
): (node: SyntaxNode, ...rest: Rest) => Answer {
  const slot = syntaxAnswerCount++;
  return (node, ...rest) => {
    const answers = (node.answers ??= new Array<unknown>(syntaxAnswerCount));
    return (answers[slot] ??= compute(node, ...rest)) as Answer;
  };
}

let nodeTableCount = 0;

const PAGE_BITS = 6;
const PAGE_SIZE = 1 << PAGE_BITS;

/** Answers by node index, in pages: an analysis often asks about one member of a struct that has thousands of nodes. */
type NodeTable = (unknown[] | undefined)[];
/** One for each memoised function. */
type NodeTables = (NodeTable | undefined)[];

/** The answers about the nodes of each tree. Most questions are about the same tree as the last one. */
export class NodeMemos {
  private readonly byTree = new Map<SyntaxTree, NodeTables>();
  private lastTree: SyntaxTree | undefined;
  private lastTables: NodeTables = [];

  of(tree: SyntaxTree): NodeTables {
    if (tree === this.lastTree) return this.lastTables;
    let tables = this.byTree.get(tree);
    if (!tables) this.byTree.set(tree, (tables = new Array<undefined>(nodeTableCount)));
    this.lastTree = tree;
    return (this.lastTables = tables);
  }

  forget(tree: SyntaxTree): void {
    this.byTree.delete(tree);
    this.lastTree = undefined;
  }
}

/**
 * Like `memoised`, for the questions that are asked of most nodes, where an array is much faster than a map. The
 * answers may be forgotten, so nothing may rest on their identity beyond the check of one declaration.
 */
export function memoisedByNode<Answer>(
  compute: (node: SyntaxNode, analysis: Analysis) => Answer,
  whileComputing: Answer,
): (node: SyntaxNode, analysis: Analysis) => Answer {
  const slot = nodeTableCount++;
  const placeholder = circular(whileComputing);
  return (node, analysis) => {
    const { tree, index } = node;
    const table = (analysis.nodeMemos.of(tree)[slot] ??= new Array<undefined>((tree.nodeCount >> PAGE_BITS) + 1));
    const page = (table[index >> PAGE_BITS] ??= new Array<unknown>(Math.min(PAGE_SIZE, tree.nodeCount)));
    const place = index & (PAGE_SIZE - 1);
    const remembered = page[place];
    if (remembered !== undefined && !(remembered instanceof Noted)) return remembered as Answer;
    const noted = forCurrentTarget(remembered);
    if (noted) return recall(noted) as Answer;
    page[place] = placeholder;
    const outer = startNoting();
    const answer = compute(node, analysis);
    page[place] = entryFor(answer, stopNoting(outer), remembered);
    return answer;
  };
}
