// Whether code runs on the target at all: not in `sizeof`, not on a branch that a constant rules out, and on the right
// side of the line between a CUDA host and its device.
import { looksLikeMacro } from '../syntax/keywords.ts';
import type { SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { annotationsOf, hasAnnotation } from './attributes.ts';
import { earlierLink, parentPastChain } from './chains.ts';
import { isRuntimeValue } from './constancy.ts';
import { integerOf, truthOf } from './constants.ts';
import { entityOfDeclarator, isDeclaredWith } from './entities.ts';
import { memoised, memoisedByNode } from './memo.ts';
import { resolve } from './names.ts';
import { argumentsOf, calleeName, enclosingFunction, hasToken, operatorOf, withoutParentheses } from './nodes.ts';
import { isSelection, selectedBy } from './selection.ts';

/** `varies` at run time. Undefined: it may be a constant, but one that could not be worked out. */
export type Outcome = boolean | 'varies' | undefined;

/** Starts in lower case, but not as `kLimit` and FreeRTOS's `configUSE_TIMERS` do. */
const VARIABLE_SPELLING = /^(?!k[A-Z]|[a-z]+[A-Z]{2}[A-Z\d_]*$)_?[a-z]/;

function negated(outcome: Outcome): Outcome {
  return typeof outcome === 'boolean' ? !outcome : outcome;
}

/** A condition's outcome, also where only a part is constant, as in `ready && sizeof(long) == 8`. */
export const outcomeOf = memoisedByNode((condition: SyntaxNode, analysis: Analysis): Outcome => {
  const node = withoutParentheses(condition);
  const operator = node.type === 'binary_expression' || node.type === 'unary_expression' ? operatorOf(node) : '';
  const isHint = node.type === 'call_expression' && calleeName(node) === '__builtin_expect';
  const [first, second] = isHint ? argumentsOf(node) : node.children;
  if (first && isHint) return outcomeOf(first, analysis);
  if (first && operator === '!') return negated(outcomeOf(first, analysis));
  if (first && second && (operator === '&&' || operator === '||')) {
    const outcomes = [outcomeOf(first, analysis), outcomeOf(second, analysis)];
    const deciding = operator === '||';
    if (outcomes.includes(deciding)) return deciding;
    if (outcomes.includes(undefined)) return undefined;
    return outcomes.includes('varies') ? 'varies' : !deciding;
  }
  return truthOf(node, analysis) ?? (mayBeConstant(node, analysis) ? undefined : 'varies');
}, undefined);

/** Whether an expression reads memory through a pointer, or an undeclared name that is spelled like a variable. */
function looksVariable(node: SyntaxNode, analysis: Analysis): boolean {
  switch (node.type) {
    case 'identifier':
      return (
        !node.operands && !looksLikeMacro(node.text) && VARIABLE_SPELLING.test(node.text) && !resolve(node, analysis)
      );
    case 'field_expression':
    case 'pointer_expression':
      if (operatorOf(node) === '->' || operatorOf(node) === '*') return true;
      return operatorOf(node) === '.' && looksVariable(node.child('argument') ?? node, analysis);
    case 'subscript_expression':
    case 'binary_expression':
    case 'unary_expression':
    case 'cast_expression':
    case 'parenthesized_expression':
      return node.children.some((child) => looksVariable(child, analysis));
    default:
      return false;
  }
}

/** A call of something undeclared is taken for a run-time test; an unknown size, or name in capitals, is not. */
function mayBeConstant(node: SyntaxNode, analysis: Analysis): boolean {
  if (node.type === 'declaration' || isRuntimeValue(node, analysis) || looksVariable(node, analysis)) return false;
  return (
    node.type !== 'call_expression' &&
    node.type !== 'parenthesized_expression' &&
    node.descendants('call_expression').length === 0
  );
}

function takes(condition: SyntaxNode | undefined, wanted: boolean, analysis: Analysis): boolean | undefined {
  const outcome = condition ? outcomeOf(condition, analysis) : 'varies';
  return outcome === undefined ? undefined : outcome === 'varies' || outcome === wanted;
}

function leavesSwitch(statement: SyntaxNode | undefined): boolean {
  if (statement?.type === 'compound_statement') return leavesSwitch(statement.children.at(-1));
  return ['break_statement', 'return_statement', 'goto_statement', 'continue_statement'].includes(
    statement?.type ?? '',
  );
}

/** Whether a `switch` on a constant enters a case or falls into it. */
function reachesCase(label: SyntaxNode, analysis: Analysis): boolean | undefined {
  const condition =
    label.parent?.parent?.type === 'switch_statement' ? label.parent.parent.child('condition') : undefined;
  if (!condition || !label.parent) return true;
  const selector = integerOf(condition, analysis);
  if (selector === undefined) return mayBeConstant(withoutParentheses(condition), analysis) ? undefined : true;
  const cases = label.parent.children.filter((child) => child.type === 'case_statement');
  const values = cases.map((each) => {
    const value = each.child('value');
    return value ? (value.trailing.length > 0 ? undefined : integerOf(value, analysis)) : null;
  });
  if (!values.includes(selector) && values.includes(undefined)) return undefined;
  const entry = values.indexOf(values.includes(selector) ? selector : null);
  const position = cases.indexOf(label);
  return (
    entry >= 0 && entry <= position && !cases.slice(entry, position).some((each) => leavesSwitch(each.children.at(-1)))
  );
}

/** Whether `parent`, when it runs, can run `child`. */
export function runsChild(parent: SyntaxNode, child: SyntaxNode, analysis: Analysis): boolean | undefined {
  if (parent.tree !== child.tree) return false;
  switch (parent.type) {
    case 'sizeof_expression':
    case 'alignof_expression':
    case 'decltype':
    case 'static_assert_declaration':
      return false;
    case 'if_statement':
    case 'conditional_expression': {
      if (child.field === 'condition') return true;
      const condition = parent.child('condition');
      const taken = takes(condition, child.field === 'consequence', analysis);
      const isConstexpr =
        condition && parent.type === 'if_statement' && hasToken(parent, 'constexpr', parent.first, condition.first);
      return isConstexpr && outcomeOf(condition, analysis) === 'varies' ? undefined : taken;
    }
    case 'while_statement':
    case 'for_statement':
      return child.field === 'body' || child.field === 'update'
        ? takes(parent.child('condition'), true, analysis)
        : true;
    case 'binary_expression': {
      const operator = operatorOf(parent);
      const isGuarded = child.field === 'right' && (operator === '&&' || operator === '||');
      return isGuarded ? takes(parent.child('left'), operator === '&&', analysis) : true;
    }
    case 'compound_statement':
      return child.type === 'case_statement' ? reachesCase(child, analysis) : true;
    case 'generic_expression':
    case 'argument_list': {
      const holder = parent.type === 'argument_list' ? parent.parent : parent;
      if (holder?.type === 'call_expression' && calleeName(holder) === '__builtin_constant_p') return false;
      if (!holder || !isSelection(holder)) return true;
      const selected = selectedBy(holder, analysis);
      return selected && selected === child;
    }
    default:
      return true;
  }
}

/** Whether a `goto` can reach a node in a branch that its condition never takes. */
function isEnteredByJump(node: SyntaxNode, branch: SyntaxNode): boolean {
  const isBranch = branch.parent?.type === 'if_statement';
  const labels = isBranch ? branch.descendants('labeled_statement').filter(({ first }) => first <= node.first) : [];
  if (labels.length === 0) return false;
  const names = labels.map((label) => label.child('label')?.text);
  const jumps = enclosingFunction(branch)?.descendants('goto_statement') ?? [];
  return jumps.some((jump) => !branch.contains(jump) && names.includes(jump.child('label')?.text));
}

/** Whether all that lies around a link of an `else if` chain lets it run, jumps aside. */
const linkRuns = memoisedByNode((link: SyntaxNode, analysis: Analysis): boolean | undefined => {
  let answer: true | undefined = true;
  for (let child = link; child.parent; child = child.parent) {
    const isKnown = child !== link && earlierLink(child) !== undefined;
    const runs = isKnown ? linkRuns(child, analysis) : runsChild(child.parent, child, analysis);
    if (runs === false) return false;
    if (runs === undefined) answer = undefined;
    if (isKnown) break;
  }
  return answer;
}, false);

export function isEvaluated(node: SyntaxNode, analysis: Analysis): boolean | undefined {
  let answer: true | undefined = true;
  for (let child = node; child.parent; child = child.parent) {
    const around = child.type === 'if_statement' && earlierLink(child) ? linkRuns(child, analysis) : false;
    if (around !== false) return answer && around;
    const runs = runsChild(child.parent, child, analysis);
    if (runs === undefined) answer = undefined;
    else if (!runs && !isEnteredByJump(node, child)) return false;
  }
  return answer;
}

export interface Sides {
  readonly host: boolean;
  readonly device: boolean;
}

const DEVICE_WORDS = ['device', 'global', 'constant', 'shared', 'managed'];

const sidesDeclaredBy = memoised((owner: SyntaxNode, analysis: Analysis): Sides | undefined => {
  const declarator = owner.child('declarator');
  const isLambda = owner.type === 'lambda_expression';
  const own = isLambda
    ? [...(owner.child('captures')?.trailing ?? []), ...(owner.child('body')?.leading ?? [])]
    : annotationsOf(owner, declarator);
  const isUnmarked = !isLambda && !own.some(({ name }) => name === 'host' || DEVICE_WORDS.includes(name));
  const declared = isUnmarked && declarator ? entityOfDeclarator(declarator, analysis) : undefined;
  const has = (word: string): boolean =>
    hasAnnotation(own, word) || (declared !== undefined && isDeclaredWith(declared, word));
  const device = DEVICE_WORDS.some(has);
  return isLambda && !device ? undefined : { host: !device || has('host'), device };
}, undefined);

/** Where the code at a node of a CUDA file runs. */
export function sidesOf(node: SyntaxNode, analysis: Analysis): Sides {
  let outermostDeclaration: SyntaxNode | undefined;
  for (let owner: SyntaxNode | undefined = node; owner; owner = parentPastChain(owner)) {
    if (owner.type === 'declaration') outermostDeclaration = owner;
    const isFunction = owner.type === 'function_definition' || owner.type === 'lambda_expression';
    const sides = isFunction ? sidesDeclaredBy(owner, analysis) : undefined;
    if (sides) return sides;
  }
  return (outermostDeclaration && sidesDeclaredBy(outermostDeclaration, analysis)) ?? { host: true, device: false };
}
