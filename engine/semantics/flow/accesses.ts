// Whether an object is read or written, and which reads and writes go through a converted pointer. The pointer is
// followed forwards, through local variables and into one call, until its own function converts it again.
import { append } from '../../source/tables.ts';
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Analysis } from '../analysis.ts';
import { castOf } from '../casts.ts';
import { integerOf } from '../constants.ts';
import { castAround, destinationOf, positionInList, userOf } from '../conversions.ts';
import { entityOfDeclarator, functionDefinition, isDeclaredWith, typeOfEntity } from '../entities.ts';
import { referentOf, typeOf, valueTypeOf } from '../expression-types.ts';
import { memoised, memoisedByNode } from '../memo.ts';
import { resolve } from '../names.ts';
import {
  calleeName,
  declaredName,
  indexOf,
  operatorOf,
  parametersOf,
  withoutParentheses,
  withParentheses,
} from '../nodes.ts';
import type { Entity } from '../scopes.ts';
import { isIntegral, withoutReference } from '../type-relations.ts';
import { areTwins } from '../type-structure.ts';
import { pointerTo } from '../types.ts';
import type { Type } from '../types.ts';
import { localNamed, localOfEntity, storesReaching } from './locals.ts';
import type { Local, Store } from './locals.ts';
import type { Conversion } from './origins.ts';
import { accessStep, argumentStep, methodStep, storeStep } from './steps.ts';
import type { Step } from './steps.ts';

interface Way {
  readonly steps: readonly Step[];
  /** The variables that the pointer passed through. */
  readonly variables: readonly Entity[];
  /** The argument by which it entered another function. */
  readonly argument?: SyntaxNode;
  /** Whether that function converted it again. */
  readonly isRecast?: boolean;
  /** Whether it added an offset before doing so. */
  readonly isDisplaced?: boolean;
  readonly isMoved?: boolean;
  /** Whether it was stepped backwards, as to a header that lies before the data. */
  readonly isBehind?: boolean;
}

export interface Access extends Way {
  /** The innermost member or element that is read or written. */
  readonly node: SyntaxNode;
  /** The dereference, or the use of a reference. */
  readonly whole: SyntaxNode;
  /** The type of the whole object that it is a part of. */
  readonly through: Type;
  readonly isRead: boolean;
  readonly isWrite: boolean;
}

const DIRECT: Way = { steps: [], variables: [] };
const MAX_ACCESSES = 64;

/** Whether `user` names a member or element that lies inside `object`. */
export function selectsPartOf(user: SyntaxNode, object: SyntaxNode, analysis: Analysis): boolean {
  if (!user.child('argument')?.contains(object)) return false;
  const isArray = typeOf(object, analysis).kind === 'array';
  if (user.type === 'field_expression') return operatorOf(user) === '.' || isArray;
  return (
    isArray &&
    (user.type === 'subscript_expression' || (user.type === 'pointer_expression' && operatorOf(user) === '*'))
  );
}

/** The outermost object that an expression names a part of: `s` in `s.a[1].b`, `*p` in `(*p).a`. */
export function wholeObjectOf(part: SyntaxNode, analysis: Analysis): SyntaxNode {
  const node = withoutParentheses(part);
  const inner = node.child('argument');
  return inner && selectsPartOf(node, inner, analysis) ? wholeObjectOf(inner, analysis) : node;
}

/** How the object that an expression names is used. Null if only its address is; undefined if that is not known. */
export function accessTo(
  whole: SyntaxNode,
  through: Type,
  analysis: Analysis,
  way = DIRECT,
): Access | null | undefined {
  let node = whole;
  let user = userOf(node);
  while (user && selectsPartOf(user, node, analysis)) [node, user] = [user, userOf(user)];
  const type = typeOf(node, analysis);
  const access = (isRead: boolean, isWrite: boolean): Access => {
    return { ...way, steps: [...way.steps, accessStep(node, type, isWrite)], node, whole, through, isRead, isWrite };
  };
  if (type.kind === 'array' || type.kind === 'function') return null;
  if (user?.type === 'pointer_expression' && operatorOf(user) === '&') return null;
  if (user?.type === 'update_expression') return access(true, true);
  if (user?.type === 'assignment_expression' && withParentheses(node).field === 'left')
    return access(operatorOf(user) !== '=', true);
  if (type.kind === 'unknown') return undefined;
  const cast = castAround(node, analysis);
  const wanted = cast ? castOf(cast, analysis)?.type : analysis.isCxx ? destinationOf(node, analysis)?.type : undefined;
  if (wanted?.kind === 'reference') return null;
  return wanted?.kind === 'unknown' ? undefined : access(true, false);
}

/** The pointer that `*p`, `p[i]` or `p->m` goes through; null for other expressions. */
export function pointerOf(node: SyntaxNode, analysis: Analysis): SyntaxNode | null {
  const isIndirect =
    node.type === 'subscript_expression' ||
    (node.type === 'field_expression' && operatorOf(node) === '->') ||
    (node.type === 'pointer_expression' && operatorOf(node) === '*');
  const pointer = isIndirect ? node.child('argument') : undefined;
  return pointer && valueTypeOf(pointer, analysis).kind !== 'record' ? pointer : null;
}

/** The parameter that an argument becomes, if the translation unit defines the function. */
export function parameterFor(argument: SyntaxNode, analysis: Analysis): Entity | undefined {
  const call = userOf(argument);
  const callee = call?.type === 'call_expression' ? call.child('function') : undefined;
  const entity = callee && !callee.contains(argument) ? referentOf(callee, analysis)?.entity : undefined;
  const definition = entity?.kind === 'function' ? functionDefinition(entity, analysis) : undefined;
  const parameter = parametersOf(definition?.child('declarator'))[positionInList(withParentheses(argument), analysis)];
  const name = parameter?.type === 'identifier' ? undefined : declaredName(parameter?.child('declarator'));
  return name && resolve(name, analysis)?.entity;
}

function stepsBack(operator: string, amount: SyntaxNode | undefined, analysis: Analysis): boolean {
  const isNegative = amount !== undefined && (integerOf(amount, analysis) ?? 0n) < 0n;
  return operator.startsWith('-') !== isNegative;
}

function moved(way: Way, isBackwards: boolean): Way {
  return { ...way, isMoved: true, isBehind: way.isBehind || isBackwards };
}

/** `p->f()` or `(*p).f()`, which uses the object in ways that are not followed. */
function methodCallOn(whole: SyntaxNode, through: Type, analysis: Analysis, way: Way): Access | undefined {
  const user = userOf(whole);
  const node = user?.type === 'field_expression' && whole.type !== 'field_expression' ? user : whole;
  const method = node.type === 'field_expression' ? referentOf(node, analysis)?.entity : undefined;
  if (method?.kind !== 'function' || isDeclaredWith(method, 'static')) return undefined;
  const steps = [...way.steps, methodStep(node, method.name)];
  return { ...way, steps, node, whole, through, isRead: false, isWrite: false };
}

interface Read {
  readonly use: SyntaxNode;
  /** The stores that may have moved the pointer along before it. */
  readonly moves: readonly Store[];
}

/** By the name at a store, the uses that may read its value. A variable that is used again and again is searched once. */
const readsByStore = memoised((local: Local, analysis: Analysis): ReadonlyMap<SyntaxNode, readonly Read[]> => {
  const reads = new Map<SyntaxNode, Read[]>();
  for (const use of local.uses) {
    if (local.stores.get(use)?.operator === '=') continue;
    const stores = new Set(storesReaching(use, local, analysis));
    for (const { name, operator } of stores) {
      if (operator !== '=' && stores.size < MAX_ACCESSES)
        storesReaching(name, local, analysis)?.forEach((store) => stores.add(store));
    }
    const read = { use, moves: [...stores].filter(({ operator }) => operator !== '=') };
    for (const { name } of stores) append(reads, name, read);
  }
  return reads;
}, new Map());

class Follower {
  readonly found: Access[] = [];
  private readonly seen = new Set<SyntaxNode>();

  constructor(private readonly analysis: Analysis) {}

  /** `node` names the object that is pointed to. */
  object(node: SyntaxNode, through: Type, way: Way): void {
    const { analysis } = this;
    const call = analysis.isCxx ? methodCallOn(node, through, analysis, way) : undefined;
    const access = call ?? accessTo(node, through, analysis, way);
    if (access && analysis.isEvaluated(access.node)) this.found.push(access);
    if (access || node.type === 'field_expression') return;
    const user = userOf(node);
    if (user?.type === 'pointer_expression' && operatorOf(user) === '&')
      return this.pointer(user, { ...way, isMoved: true });
    if (destinationOf(node, analysis)?.type.kind === 'reference') this.handOver(node, way);
  }

  /** The value of `node` is the pointer. */
  pointer(node: SyntaxNode, way: Way): void {
    const { analysis } = this;
    const type = valueTypeOf(node, analysis);
    const user = userOf(node);
    if (type.kind !== 'pointer' || !user || this.seen.has(node) || this.found.length >= MAX_ACCESSES) return;
    this.seen.add(node);
    if (pointerOf(user, analysis)?.contains(node)) {
      const index = user.type === 'subscript_expression' ? indexOf(user) : undefined;
      return this.object(user, type.pointee, index ? moved(way, stepsBack('+', index, analysis)) : way);
    }
    const { field } = withParentheses(node);
    const cast = castAround(node, analysis);
    if (cast) return way.argument ? this.pointer(cast, this.recast(way)) : undefined;
    if (user.type === 'binary_expression' || user.type === 'update_expression')
      return this.pointer(user, moved(way, stepsBack(operatorOf(user), user.child('right'), analysis)));
    if (field === 'consequence' || field === 'alternative' || (user.type === 'comma_expression' && field === 'right')) {
      return this.pointer(user, way);
    }
    const wanted = destinationOf(node, analysis)?.type;
    if (wanted?.kind !== 'pointer') return;
    if (areTwins(wanted.pointee, type.pointee, analysis)) this.handOver(node, way);
    else if (way.argument) this.handOver(node, this.recast(way));
  }

  private recast(way: Way): Way {
    return { ...way, isRecast: true, isDisplaced: way.isDisplaced || way.isMoved };
  }

  /** Goes on in the variable or parameter that a value is given to. */
  handOver(value: SyntaxNode, way: Way): void {
    const { analysis } = this;
    const user = userOf(value);
    if (user?.type === 'call_expression') {
      const parameter = way.argument ? undefined : localOfEntity(parameterFor(value, analysis), analysis);
      const steps = [...way.steps, argumentStep(value, calleeName(user) ?? '')];
      return (
        parameter && this.variable(parameter, parameter.entry?.name, { ...way, steps, argument: value, isMoved: false })
      );
    }
    const target = user?.type === 'assignment_expression' ? user.child('left') : undefined;
    const declared = user?.type === 'init_declarator' ? entityOfDeclarator(user, analysis) : undefined;
    const local = target ? localNamed(target, analysis) : localOfEntity(declared, analysis);
    const name = target ? withoutParentheses(target) : declaredName(user);
    if (local && name) this.variable(local, name, { ...way, steps: [...way.steps, storeStep(name)] });
  }

  private variable(local: Local, storedAt: SyntaxNode | undefined, before: Way): void {
    const { analysis } = this;
    const way = { ...before, variables: [...before.variables, local.entity] };
    const type = typeOfEntity(local.entity, analysis);
    if (type.kind === 'reference') for (const use of local.uses) this.object(use, withoutReference(type), way);
    if (type.kind === 'reference' || !storedAt) return;
    for (const { use, moves } of readsByStore(local, analysis).get(storedAt) ?? []) {
      const isBackwards = moves.some(({ operator, value }) => stepsBack(operator, value, analysis));
      this.pointer(use, moves.length > 0 ? moved(way, isBackwards) : way);
    }
  }
}

const usesAfter = memoised(({ node, to, isExplicit }: Conversion, analysis: Analysis): readonly Access[] => {
  const follower = new Follower(analysis);
  if (to.kind !== 'pointer') return [];
  if (!isExplicit) follower.handOver(node, DIRECT);
  else if (castOf(node, analysis)?.type.kind === 'reference') follower.object(node, to.pointee, DIRECT);
  else follower.pointer(node, DIRECT);
  return follower.found;
}, []);

/** The reads and writes that go through the result of a conversion to a pointer or a reference. */
export function accessesAfter(conversion: Conversion, analysis: Analysis): readonly Access[] {
  return usesAfter(conversion, analysis).filter(({ isRead, isWrite }) => isRead || isWrite);
}

/** The calls of member functions that go through it. */
export function methodCallsAfter(conversion: Conversion, analysis: Analysis): readonly Access[] {
  return usesAfter(conversion, analysis).filter(({ isRead, isWrite }) => !isRead && !isWrite);
}

/** A cast as a conversion. One to a reference converts the operand's address. */
export const castConversion = memoisedByNode((node: SyntaxNode, analysis: Analysis): Conversion | null => {
  const cast = castOf(node, analysis);
  if (!cast) return null;
  if (cast.type.kind !== 'reference')
    return { node, from: valueTypeOf(cast.operand, analysis), to: cast.type, isExplicit: true };
  return { node, from: pointerTo(typeOf(cast.operand, analysis)), to: pointerTo(cast.type.referent), isExplicit: true };
}, null);

/** Null if the value keeps its type, or for a pointer, what it points to. */
export const implicitConversion = memoisedByNode(
  (node: SyntaxNode, analysis: Analysis): Conversion | null | undefined => {
    const from = valueTypeOf(node, analysis);
    const to = destinationOf(node, analysis)?.type;
    if (!to || to.kind === 'reference') return null;
    // Integers that a target's compilers disagree on are converted on at least one of them.
    const isSame = areTwins(from, to, analysis) ?? (isIntegral(from) && isIntegral(to) ? false : undefined);
    return isSame === undefined ? undefined : isSame ? null : { node, from, to, isExplicit: false };
  },
  null,
);
