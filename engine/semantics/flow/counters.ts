// The one value of a local that is counted up in straight code, as `n` is in `n = 0; f(n++); f(n++);`.
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Analysis } from '../analysis.ts';
import { withoutCasts } from '../casts.ts';
import { smallIntegerOf } from '../constants.ts';
import { memoisedByNode } from '../memo.ts';
import { localNamed, storeInto, storesReaching, type Store } from './locals.ts';

function countStored({ name, operator, value }: Store, analysis: Analysis): number | undefined {
  const amount = operator === '++' ? 1 : value && countAt(value, analysis);
  if (operator === '=' || amount === undefined) return amount;
  const before = operator === '++' || operator === '+' ? countAt(name, analysis) : undefined;
  return before === undefined ? undefined : before + amount;
}

/** Undefined where the ways to it disagree, as they do in a loop that never sets the counter back. */
export const countAt = memoisedByNode((expression: SyntaxNode, analysis: Analysis): number | undefined => {
  const constant = smallIntegerOf(expression, analysis);
  if (constant !== undefined) return constant;
  const node = withoutCasts(expression, analysis);
  const stepped = node.type === 'update_expression' ? node.child('argument') : undefined;
  if (stepped) {
    const store = storeInto(stepped);
    return stepped.first === node.first ? countAt(stepped, analysis) : store && countStored(store, analysis);
  }
  const local = localNamed(node, analysis);
  const stores = local && storesReaching(node, local, analysis);
  const [first, ...others] = stores?.map((store) => countStored(store, analysis)) ?? [];
  return others.every((other) => other === first) ? first : undefined;
}, undefined);
