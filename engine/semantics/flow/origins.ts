// Follows a value back to where it was made, within one function: through parentheses, conversions, pointer
// arithmetic, and variables that hold one value. The address of an object is followed in the same way, through `*`,
// `[]` and references.
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Analysis } from '../analysis.ts';
import { castOf, isCastForm } from '../casts.ts';
import { integerOf } from '../constants.ts';
import { initializerOf, soleInitializer, storageOf, typeOfEntity } from '../entities.ts';
import { referentOf, typeOf, valueTypeOf } from '../expression-types.ts';
import { memoised, memoisedByNode } from '../memo.ts';
import { isName } from '../names.ts';
import { indexOf, isStatementExpression, operatorOf, resultOfStatements, withoutParentheses } from '../nodes.ts';
import { sameType } from '../type-relations.ts';
import { areTwins } from '../type-structure.ts';
import { pointerTo, UNKNOWN } from '../types.ts';
import type { Type } from '../types.ts';
import { localNamed, storesReaching } from './locals.ts';
import type { Store } from './locals.ts';
import type { Step } from './steps.ts';
import { conversionStep, storeStep } from './steps.ts';

export interface Conversion {
  /** The cast, or the expression that is implicitly converted. */
  readonly node: SyntaxNode;
  readonly from: Type;
  readonly to: Type;
  readonly isExplicit: boolean;
}

export interface Origin {
  /** Where the trail ends. */
  readonly node: SyntaxNode;
  /** The type of the value there. */
  readonly type: Type;
  /** Whether the value is the address of the object that `node` names. */
  readonly isAddress: boolean;
  /** From there to here, in order. */
  readonly conversions: readonly Conversion[];
  readonly steps: readonly Step[];
  /** What was added to it or taken from it on the way: an index, an operand of `+` or `-`, or the name before `++`. */
  readonly offsets: readonly SyntaxNode[];
  /** Whether an offset was added after a conversion to another type, as `container_of` does. */
  readonly isDisplaced: boolean;
  /** Whether it reached this function as the argument of a callback. */
  readonly isCallbackArgument?: boolean;
}

/** A trail is cut here, so that a long chain of assignments costs no more than its length. */
const MAX_STEPS = 24;

function startAt(node: SyntaxNode, type: Type, isAddress: boolean): Origin {
  return { node, type, isAddress, conversions: [], steps: [], offsets: [], isDisplaced: false };
}

export function converted(origin: Origin, conversion: Conversion): Origin {
  const steps = conversion.isExplicit ? [...origin.steps, conversionStep(conversion)] : origin.steps;
  return { ...origin, conversions: [...origin.conversions, conversion], steps };
}

function moved(origin: Origin, offsets: readonly SyntaxNode[], analysis: Analysis): Origin {
  const isDisplaced = origin.conversions.some(({ from, to }) => !areTwins(from, to, analysis));
  return { ...origin, offsets: [...origin.offsets, ...offsets], isDisplaced };
}

/** A value as it is after being stored, passed or returned as a type. */
export function handedOver(value: SyntaxNode, to: Type, step: Step, analysis: Analysis): Origin {
  const from = valueTypeOf(value, analysis);
  const origin = originOf(value, analysis);
  const result = sameType(from, to) ? origin : converted(origin, { node: value, from, to, isExplicit: false });
  return { ...result, steps: [...result.steps, step] };
}

/** The pointer among the operands of `+`, `-` or `[]`, unless both are. */
export function pointerAmong(
  a: SyntaxNode | undefined,
  b: SyntaxNode | undefined,
  analysis: Analysis,
): SyntaxNode | undefined {
  const pointers = [a, b].filter((operand) => valueTypeOf(operand, analysis).kind === 'pointer');
  return pointers.length === 1 ? pointers[0] : undefined;
}

/** What a local reference is bound to. */
export function boundTo(name: SyntaxNode, analysis: Analysis): SyntaxNode | undefined {
  const local = analysis.isCxx ? localNamed(name, analysis) : undefined;
  const isReference = local && typeOfEntity(local.entity, analysis).kind === 'reference';
  const value = isReference ? [...local.stores.values()][0]?.value : undefined;
  return value && sameType(typeOf(value, analysis), typeOf(name, analysis)) ? value : undefined;
}

export const originOfAddress = memoised((object: SyntaxNode, analysis: Analysis): Origin | undefined => {
  const node = withoutParentheses(object);
  const type = typeOf(node, analysis);
  const cast = isCastForm(node) ? castOf(node, analysis) : undefined;
  if (cast?.type.kind === 'reference') {
    const from = pointerTo(typeOf(cast.operand, analysis));
    const origin = originOfAddress(cast.operand, analysis);
    return origin && converted(origin, { node, from, to: pointerTo(type), isExplicit: true });
  }
  const referent = boundTo(node, analysis);
  if (referent) return originOfAddress(referent, analysis);
  const isElement = node.type === 'subscript_expression';
  const isPointee = isElement || (node.type === 'pointer_expression' && operatorOf(node) === '*');
  const pointer = isPointee ? pointerAmong(node.child('argument'), indexOf(node), analysis) : undefined;
  if (!pointer) return startAt(node, pointerTo(type), true);
  const index = isElement ? indexOf(node) : undefined;
  const origin = originOf(pointer, analysis);
  return !index || integerOf(index, analysis) === 0n ? origin : moved(origin, [index], analysis);
}, undefined);

export interface Holding {
  /** The stores of a fresh value, those of null pointers aside. */
  readonly fresh: readonly Store[];
  /** The stores that move a pointer along. */
  readonly moves: readonly Store[];
}

/** What a variable may hold at a use; undefined if that is not known. */
export function holdingAt(use: SyntaxNode, analysis: Analysis): Holding | undefined {
  const local = localNamed(use, analysis);
  if (!local) return constantHolding(use, analysis);
  const isPointer = valueTypeOf(use, analysis).kind === 'pointer';
  const stores = new Set(storesReaching(use, local, analysis));
  const [fresh, moves]: [Store[], Store[]] = [[], []];
  for (const store of stores) {
    if (store.operator === '=') {
      if (!isPointer || !store.value || integerOf(store.value, analysis) !== 0n) fresh.push(store);
      continue;
    }
    const earlier = isPointer && stores.size < MAX_STEPS ? storesReaching(store.name, local, analysis) : undefined;
    if (!earlier) return undefined;
    moves.push(store);
    for (const each of earlier) stores.add(each);
  }
  return fresh.length > 0 ? { fresh, moves } : undefined;
}

function constantHolding(use: SyntaxNode, analysis: Analysis): Holding | undefined {
  const entity = referentOf(use, analysis)?.entity;
  const binding = entity?.kind === 'variable' ? entity.bindings.find(initializerOf) : undefined;
  const type = typeOf(use, analysis);
  if (!binding || !type.isConst || type.isVolatile || storageOf(binding, analysis) !== 'static') return undefined;
  return {
    fresh: [{ name: binding.nameNode, operator: '=', value: soleInitializer(initializerOf(binding)) }],
    moves: [],
  };
}

function throughVariable(name: SyntaxNode, analysis: Analysis): Origin | undefined {
  const holding = holdingAt(name, analysis);
  const [store, ...others] = holding?.fresh ?? [];
  if (!holding || !store?.value || others.length > 0 || boundTo(name, analysis)) return undefined;
  const origin = handedOver(store.value, valueTypeOf(name, analysis), storeStep(store.name), analysis);
  if (origin.steps.length > MAX_STEPS) return undefined;
  const offsets = holding.moves.map((move) => move.value ?? move.name);
  return offsets.length > 0 ? moved(origin, offsets, analysis) : origin;
}

/** The operand whose value an expression passes on unchanged. */
export function passedOn(node: SyntaxNode): SyntaxNode | undefined {
  if (isStatementExpression(node)) return resultOfStatements(node);
  return node.type === 'comma_expression' ? node.child('right') : undefined;
}

/** The right side of a plain assignment, whose value the assignment has. */
export function assignedBy(node: SyntaxNode): SyntaxNode | undefined {
  return node.type === 'assignment_expression' && operatorOf(node) === '=' ? node.child('right') : undefined;
}

function trace(node: SyntaxNode, analysis: Analysis): Origin | undefined {
  const type = typeOf(node, analysis);
  const cast = isCastForm(node) ? castOf(node, analysis) : undefined;
  if (cast?.style === 'dynamic_cast') return undefined;
  if (type.kind === 'array' || cast?.type.kind === 'reference') return originOfAddress(node, analysis);
  if (cast) {
    const from = valueTypeOf(cast.operand, analysis);
    return converted(originOf(cast.operand, analysis), { node, from, to: type, isExplicit: true });
  }
  if (isName(node)) return throughVariable(node, analysis);
  const assigned = assignedBy(node);
  if (assigned) return handedOver(assigned, type, storeStep(node.child('left') ?? node), analysis);
  const operand = passedOn(node) ?? node.child('argument');
  if (operand && passedOn(node)) return originOf(operand, analysis);
  if (operand && node.type === 'pointer_expression' && operatorOf(node) === '&')
    return originOfAddress(operand, analysis);
  if (type.kind !== 'pointer') return undefined;
  if (operand && node.type === 'update_expression') return moved(originOf(operand, analysis), [operand], analysis);
  const [left, right] = [node.child('left'), node.child('right')];
  const pointer = node.type === 'binary_expression' ? pointerAmong(left, right, analysis) : undefined;
  const offset = pointer === left ? right : left;
  return pointer && offset && moved(originOf(pointer, analysis), [offset], analysis);
}

const traced = memoisedByNode(
  (node: SyntaxNode, analysis: Analysis): Origin | undefined =>
    trace(node, analysis) ?? startAt(node, valueTypeOf(node, analysis), false),
  undefined,
);

export function originOf(expression: SyntaxNode, analysis: Analysis): Origin {
  const node = withoutParentheses(expression);
  return traced(node, analysis) ?? startAt(node, UNKNOWN, false);
}
