// The blocks of a flow graph, their order, and their dominators by the iteration of Cooper, Harvey and Kennedy.
import type { SyntaxNode } from '../../syntax/tree.ts';

/** What is known on one way out of a test. With neither `holds` nor `equals`, only that the value was looked at. */
export interface Guard {
  readonly node: SyntaxNode;
  readonly holds?: boolean;
  /** The label of the `case` that was taken. */
  readonly equals?: SyntaxNode;
}

export interface Block {
  predecessors: Block[];
  readonly successors: Block[];
  /** The identifiers in the order of evaluation. One that is assigned comes after its new value. */
  readonly names: SyntaxNode[];
  readonly guard: Guard | undefined;
  /** For the block after a loop, the one before it. */
  beforeLoop: Block | undefined;
  /** The position in reverse post-order; -1 for a block that cannot be reached. */
  order: number;
  /** The nearest block that every way here passes. */
  dominator: Block | undefined;
  /** The number of the last backward search that came here. */
  lastSearch: number;
}

function reversePostOrder(entry: Block): Block[] {
  const finished: Block[] = [];
  const seen = new Set([entry]);
  const stack = [{ block: entry, next: entry.successors.length }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const successor = top.block.successors[--top.next];
    if (!successor) {
      finished.push(top.block);
      stack.pop();
    } else if (!seen.has(successor)) {
      seen.add(successor);
      stack.push({ block: successor, next: successor.successors.length });
    }
  }
  return finished.reverse();
}

function commonDominator(a: Block, b: Block): Block {
  while (a !== b) {
    if (a.order > b.order) a = a.dominator ?? b;
    else b = b.dominator ?? a;
  }
  return a;
}

/** Numbers the blocks that can be reached, cuts them off from the others, and finds their dominators. */
export function orderBlocks(entry: Block): Block[] {
  const blocks = reversePostOrder(entry);
  blocks.forEach((block, order) => (block.order = order));
  for (const block of blocks) block.predecessors = block.predecessors.filter(({ order }) => order >= 0);
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const block of blocks.slice(1)) {
      const dominator = block.predecessors.filter((each) => each === entry || each.dominator).reduce(commonDominator);
      hasChanged ||= dominator !== block.dominator;
      block.dominator = dominator;
    }
  }
  return blocks;
}
