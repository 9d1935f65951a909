// The launch of a kernel, and which of its arguments are set anywhere before or after it.
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Analysis } from '../analysis.ts';
import { userOf } from '../conversions.ts';
import { storeInto } from '../flow/locals.ts';
import { calleeName, operatorOf } from '../nodes.ts';
import { apiCallOf } from './api.ts';
import { kernelArgumentOf, positionOf } from './arguments.ts';
import { callTaking, isKeptPrivate, mentionsOfHandle } from './handles.ts';

const LAUNCH = /^(clE|CommandQueue::e)nqueue(NDRangeKernel|Task)$/;
const SETS_NOTHING = /^(cl(Enqueue|Get|Release|Retain)|enqueue)/;

/** The handle of the kernel that a call launches. */
export function launchedBy(call: SyntaxNode, analysis: Analysis): SyntaxNode | undefined {
  const api = apiCallOf(call, analysis);
  return api && LAUNCH.test(api.name) ? api.operands[1] : undefined;
}

function isOnlyLookedAt(mention: SyntaxNode): boolean {
  const user = userOf(mention);
  if (!user || storeInto(mention) || user.type === 'field_initializer') return true;
  if (user.type === 'field_expression') return /^get\w*Info\b/.test(user.child('field')?.text ?? '');
  return (
    ['!', '==', '!=', '&&', '||'].includes(operatorOf(user)) || /^(if_statement|condition_clause)$/.test(user.type)
  );
}

/** Undefined unless every use of the handle is seen, and every index is known. */
export function positionsSetOn(handle: SyntaxNode, analysis: Analysis): number[] | undefined {
  if (!isKeptPrivate(handle, analysis)) return undefined;
  const positions = mentionsOfHandle(handle, analysis).flatMap((mention) => {
    if (isOnlyLookedAt(mention)) return [];
    const user = userOf(mention);
    const isMethod = user?.type === 'field_expression' && user.child('field')?.text !== 'get';
    const call = isMethod ? userOf(user) : callTaking(mention, analysis);
    if (call?.type !== 'call_expression') return [undefined];
    const name = calleeName(call) ?? '';
    if (SETS_NOTHING.test(name) && apiCallOf(call, analysis)) return [];
    // A wrapper may set more than the argument that it is given.
    const argument = apiCallOf(call, analysis) && kernelArgumentOf(call, analysis);
    return [argument ? positionOf(argument, analysis) : undefined];
  });
  return positions.every((each) => each !== undefined) ? positions : undefined;
}
