// The tests that every way to a place has passed.
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Analysis } from '../analysis.ts';
import { integerOf } from '../constants.ts';
import { outcomeOf } from '../evaluation.ts';
import { operatorOf, withoutParentheses } from '../nodes.ts';
import type { Guard } from './blocks.ts';
import { blockAt } from './graph.ts';

/** Keeps a question in a very long function from costing as much as the function. */
const MAX_DOMINATORS = 400;

/** The nearest comes last. What they tested may have changed since. */
export function guardsAt(node: SyntaxNode, analysis: Analysis): Guard[] {
  const guards: Guard[] = [];
  let block = blockAt(node, analysis);
  for (let seen = 0; block && seen < MAX_DOMINATORS; block = block.dominator, seen++) {
    if (block.guard) guards.push(block.guard);
  }
  return guards.reverse();
}

/** False after a `return` that a constant makes certain; undefined after one that a size not known may. */
export function isReached(node: SyntaxNode, analysis: Analysis): boolean | undefined {
  if (blockAt(node, analysis)?.order === -1) return false;
  const restsOnUnknownSize = ({ node: test, holds }: Guard): boolean =>
    holds !== undefined && test.descendants('sizeof_expression').length > 0 && outcomeOf(test, analysis) === undefined;
  return guardsAt(node, analysis).some(restsOnUnknownSize) ? undefined : true;
}

export function readAlike(a: SyntaxNode, b: SyntaxNode): boolean {
  if (a.type !== b.type || a.last - a.first !== b.last - b.first) return false;
  for (let at = 0; a.first + at <= a.last; at++) {
    if (a.tree.tokens[a.first + at]?.text !== b.tree.tokens[b.first + at]?.text) return false;
  }
  return true;
}

interface Equality {
  readonly subject: SyntaxNode;
  readonly value: bigint;
  readonly isEqual: boolean;
}

/** A guard as a comparison with a constant. Any other condition is compared with zero. */
function asEquality({ node, holds, equals }: Guard, analysis: Analysis): Equality | undefined {
  const label = equals && integerOf(equals, analysis);
  if (holds === undefined) return label === undefined ? undefined : { subject: node, value: label, isEqual: true };
  const [left, right] = [node.child('left'), node.child('right')];
  const value = right && ['==', '!='].includes(operatorOf(node)) ? integerOf(right, analysis) : undefined;
  if (!left || value === undefined) return { subject: node, value: 0n, isEqual: !holds };
  return { subject: withoutParentheses(left), value, isEqual: holds === (operatorOf(node) === '==') };
}

/** Whether two places are guarded by tests that cannot both be passed, as long as what they test does not change. */
export function excludeEachOther(a: SyntaxNode, b: SyntaxNode, analysis: Analysis): boolean {
  const equalitiesAt = (node: SyntaxNode): Equality[] =>
    guardsAt(node, analysis).flatMap((guard) => asEquality(guard, analysis) ?? []);
  const others = equalitiesAt(b);
  return equalitiesAt(a).some((one) =>
    others.some((other) => {
      // One test that goes both ways belongs to a loop, or lies between the two places.
      if (one.subject === other.subject || !readAlike(one.subject, other.subject)) return false;
      return one.value === other.value ? one.isEqual !== other.isEqual : one.isEqual && other.isEqual;
    }),
  );
}
