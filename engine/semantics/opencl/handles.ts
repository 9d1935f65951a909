// Follows a handle or a string back to the expressions that made it. Unlike `sources`, it looks into arrays and
// wrapper objects, and knows that the OpenCL API does not change a handle whose address it is given.
import { isHeaderPath } from '../../preprocess/language.ts';
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Analysis } from '../analysis.ts';
import { withoutCasts } from '../casts.ts';
import { integerOf } from '../constants.ts';
import { castAround, userOf } from '../conversions.ts';
import {
  entityOfDeclarator,
  initializerOf,
  isDeclaredWith,
  soleInitializer,
  storageOf,
  typeOfEntity,
} from '../entities.ts';
import { referentOf, typeOf } from '../expression-types.ts';
import { parameterFor } from '../flow/accesses.ts';
import { argumentsFor } from '../flow/callers.ts';
import { readAlike } from '../flow/guards.ts';
import {
  escapesAt,
  lastBefore,
  lastThat,
  localOfEntity,
  storeInto,
  storesReaching,
  type Local,
} from '../flow/locals.ts';
import { assignedBy } from '../flow/origins.ts';
import { initializersOfMember, mentionsOf } from '../flow/sources.ts';
import { memoised } from '../memo.ts';
import {
  argumentsOf,
  calleeName,
  declaredName,
  enclosingFunction,
  indexOf,
  operatorOf,
  unqualified,
  withParentheses,
} from '../nodes.ts';
import type { Entity } from '../scopes.ts';
import { isCharacter } from '../type-relations.ts';
import { recallFrom, type Noted } from '../variance.ts';
import { apiCallOf, classIn, memberInitializedBy } from './api.ts';

/** A variable or member, or an element of one. */
interface Holder {
  readonly entity: Entity;
  readonly name: SyntaxNode;
  /** Absent if it is no element; null if the index is not constant. */
  readonly index?: bigint | null;
}

const MAX_HOPS = 8;
const MAX_REFERENCES = 3;
const READS_ITS_ARGUMENTS = /^((\w*_)?cl(?!CreateKernelsInProgram|Get)[A-Z]\w*|setArg|enqueue\w+|strlen|move)$/;

/** The expression without what only unwraps or passes on a value: casts, `*`, `k()`, `.get()`, `.c_str()`, `move`. */
export function unwrapped(expression: SyntaxNode, analysis: Analysis): SyntaxNode {
  const node = withoutCasts(expression, analysis);
  const name = node.type === 'call_expression' ? (calleeName(node) ?? '') : '';
  const api = apiCallOf(node, analysis);
  const isCopy = api?.operands.length === 1 && /^[A-Z]\w*(::get)?$/.test(api.name) && api.name !== 'Program';
  let inner = isCopy ? api.operands[0] : assignedBy(node);
  if (name === 'c_str' || name === 'data') inner = node.child('function')?.child('argument');
  else if (name === 'move' || name === 'string') inner = argumentsOf(node)[0];
  else if (node.type === 'pointer_expression' && operatorOf(node) === '*' && classIn('cl', typeOf(node, analysis)))
    inner = node.child('argument');
  return inner ? unwrapped(inner, analysis) : node;
}

function holderOf(node: SyntaxNode, analysis: Analysis): Holder | undefined {
  const index = node.type === 'subscript_expression' ? indexOf(node) : undefined;
  const name = index ? node.child('argument') : node;
  const entity = name && referentOf(name, analysis)?.entity;
  if (!name || entity?.kind !== 'variable') return undefined;
  return index ? { entity, name, index: integerOf(index, analysis) ?? null } : { entity, name };
}

/** Whether `a.m` and `b.m` are seen to be members of different objects. */
function areApart(a: SyntaxNode, b: SyntaxNode, analysis: Analysis): boolean {
  const [first, second] = [a.child('argument'), b.child('argument')];
  if (!first || !second || first.text === second.text) return false;
  const isObject = (owner: SyntaxNode): boolean => {
    const entity = owner.type === 'identifier' ? referentOf(owner, analysis)?.entity : undefined;
    return entity !== undefined && typeOfEntity(entity, analysis).kind === 'record';
  };
  return enclosingFunction(a) === enclosingFunction(b) || (isObject(first) && isObject(second));
}

/** The mentions that may name the same object. For an element, these are subscripts, and mentions of the whole. */
function mentionsOfHolder({ entity, name, index }: Holder, analysis: Analysis): SyntaxNode[] {
  const all = localOfEntity(entity, analysis)?.uses ?? mentionsOf(entity, name, analysis);
  return all.flatMap((mention) => {
    if (areApart(name, mention, analysis)) return [];
    const user = withParentheses(mention).parent;
    if (index === undefined || user?.type !== 'subscript_expression') return [mention];
    const other = holderOf(user, analysis)?.index ?? null;
    return index === null || other === null || other === index ? [user] : [];
  });
}

/** The call or construction that a mention is given to, through `&`, casts and unwrapping. */
export function callTaking(mention: SyntaxNode, analysis: Analysis): SyntaxNode | undefined {
  const user = userOf(mention);
  if (!user) return undefined;
  const isPassedOn =
    castAround(mention, analysis) !== undefined ||
    user.type === 'pointer_expression' ||
    (user.type === 'field_expression' && user.child('field')?.text === 'get') ||
    (user.type === 'call_expression' && user.child('function')?.contains(mention) === true);
  return isPassedOn ? callTaking(user, analysis) : withParentheses(mention).parent?.parent;
}

/** The local reference or reference parameter that a mention is bound to. */
function referenceTo(mention: SyntaxNode, analysis: Analysis): Local | undefined {
  const user = userOf(mention);
  const entity =
    user?.type === 'init_declarator' ? entityOfDeclarator(user, analysis) : parameterFor(mention, analysis);
  return entity && typeOfEntity(entity, analysis).kind === 'reference' ? localOfEntity(entity, analysis) : undefined;
}

function mayChangeUnseen(mention: SyntaxNode, analysis: Analysis, hops = MAX_REFERENCES): boolean {
  const user = userOf(mention);
  const member = user?.type === 'field_expression' ? user.child('field')?.text : undefined;
  if (member !== undefined) return /^(reset|swap|assign|append|insert|replace|push_back|emplace_back)$/.test(member);
  // A wrapper's `()` gives a reference to its handle.
  if (user?.child('function') === mention) return storeInto(user) !== undefined || mayChangeUnseen(user, analysis);
  const type = typeOf(mention, analysis);
  const isWritableText = type.kind === 'array' && isCharacter(type.element) && !type.element.isConst;
  if (!isWritableText && !escapesAt(mention, analysis)) return false;
  const reference = hops > 0 && !isWritableText ? referenceTo(mention, analysis) : undefined;
  if (reference) return reference.uses.some((use) => storeInto(use) ?? mayChangeUnseen(use, analysis, hops - 1));
  const call = callTaking(mention, analysis);
  if (!call) return true;
  return (
    !READS_ITS_ARGUMENTS.test(calleeName(call) ?? '') && !/^[A-Z]|^copy$/.test(apiCallOf(call, analysis)?.name ?? '')
  );
}

/** A constructor's arguments stand for the whole construction. */
function initialValue(initializer: SyntaxNode | undefined, analysis: Analysis): SyntaxNode | undefined {
  const holder = initializer?.parent;
  return holder && apiCallOf(holder, analysis) ? holder : (soleInitializer(initializer) ?? initializer);
}

function initialValues({ entity, name, index }: Holder, analysis: Analysis): (SyntaxNode | undefined)[] {
  const isMember = entity.bindings.some((binding) => storageOf(binding, analysis) === 'member');
  const initializers = entity.bindings.flatMap((binding) => initializerOf(binding) ?? []);
  if (isMember) initializers.push(...initializersOfMember(entity, name, analysis));
  return initializers.flatMap((initializer): readonly (SyntaxNode | undefined)[] => {
    if (index === undefined) return [initialValue(initializer, analysis)];
    const { type, children } = initializer;
    if (type !== 'initializer_list' || children.some((each) => each.type === 'initializer_pair')) return [undefined];
    return index === null ? children : children.slice(Number(index), Number(index) + 1);
  });
}

function reachingValues(use: SyntaxNode, local: Local, analysis: Analysis): (SyntaxNode | undefined)[] | undefined {
  const [binding] = local.entity.bindings;
  if ([...local.stores.keys()].some((name) => enclosingFunction(name) !== local.function)) return undefined;
  return storesReaching(use, { ...local, isTracked: true }, analysis)?.flatMap((store) => {
    if (store === local.entry) return argumentsFor(use, local, analysis) ?? [undefined];
    if (store.operator !== '=') return [undefined];
    return [store.name === binding?.nameNode ? initialValue(initializerOf(binding), analysis) : store.value];
  });
}

/**
 * The values of a member or global that its function sets on every way to the use. Undefined if, since then, the way to
 * it may have been assigned, or a function that stores into it been called.
 */
function freshValues(use: SyntaxNode, mentions: readonly SyntaxNode[], analysis: Analysis): SyntaxNode[] | undefined {
  const definition = enclosingFunction(use);
  const path = use.descendants('identifier');
  const [anchor] = path;
  if (!definition || !anchor) return undefined;
  const values = new Map<SyntaxNode | null | undefined, SyntaxNode | undefined>();
  const writers = new Set<string>();
  for (const mention of mentions) {
    const store = storeInto(mention);
    const writer = store && enclosingFunction(mention);
    if (!store || !writer) continue;
    const name = declaredName(writer.child('declarator'));
    if (!name) return undefined;
    writers.add(unqualified(name).text);
    const isSure = store.operator === '=' && readAlike(mention, use);
    if (writer === definition) values.set(mention.descendants('identifier')[0], isSure ? store.value : undefined);
  }
  if (values.size === 0) return undefined;
  const matters = (name: SyntaxNode): boolean =>
    values.has(name) ||
    writers.has(name.text) ||
    (name.parent?.field === 'function' && writers.has(name.parent.child('field')?.text ?? '')) ||
    (storeInto(name) !== undefined && path.some(({ text }) => text === name.text));
  const last = lastBefore(anchor, { function: definition }, lastThat(matters), analysis)?.map((name) =>
    values.get(name),
  );
  return last?.length && last.every((value) => value !== undefined) ? last : undefined;
}

/** Undefined stands for a value that is not known. */
function findStoredValues(holder: Holder, analysis: Analysis): (SyntaxNode | undefined)[] | undefined {
  const mentions = mentionsOfHolder(holder, analysis);
  const handsOnArray = (mention: SyntaxNode): boolean =>
    holder.index !== undefined &&
    mention.type !== 'subscript_expression' &&
    !/^(sizeof|field)_expression$/.test(userOf(mention)?.type ?? '');
  if (mentions.some((mention) => handsOnArray(mention) || mayChangeUnseen(mention, analysis))) return undefined;
  const local = localOfEntity(holder.entity, analysis);
  if (local && holder.index === undefined) return reachingValues(holder.name, local, analysis);
  if (local?.entry) return undefined;
  const fresh = holder.index === undefined ? freshValues(holder.name, mentions, analysis) : undefined;
  if (fresh) return fresh;
  const stored = mentions.flatMap((mention) => {
    const { parent } = mention;
    if (parent?.type === 'field_initializer') {
      const isOwn =
        memberInitializedBy(parent, analysis)?.bindings[0]?.nameNode === holder.entity.bindings[0]?.nameNode;
      return isOwn ? [initialValue(parent.children[1], analysis)] : [];
    }
    const store = storeInto(mention);
    return store ? [store.operator === '=' ? store.value : undefined] : [];
  });
  return [...initialValues(holder, analysis), ...stored];
}

const storedValues = memoised((expression: SyntaxNode, analysis: Analysis) => {
  const holder = holderOf(expression, analysis);
  return holder && findStoredValues(holder, analysis);
}, undefined);

function isEmpty(value: SyntaxNode, analysis: Analysis): boolean {
  return integerOf(value, analysis) === 0n || apiCallOf(value, analysis)?.operands.length === 0;
}

const makersByHops = memoised((): Map<number, Noted<readonly SyntaxNode[]>> => new Map(), new Map());

/** Every expression that may have made a value, null handles aside. Where a trail is lost, it gives its end. */
export function makersOf(expression: SyntaxNode, analysis: Analysis, hops = MAX_HOPS): readonly SyntaxNode[] {
  return recallFrom(makersByHops(expression, analysis), hops, () => findMakers(expression, analysis, hops));
}

function findMakers(expression: SyntaxNode, analysis: Analysis, hops: number): SyntaxNode[] {
  const node = unwrapped(expression, analysis);
  const holder = hops > 0 ? holderOf(node, analysis) : undefined;
  const sides = node.type === 'conditional_expression' && [node.child('consequence'), node.child('alternative')];
  const values = holder ? storedValues(node, analysis) : sides;
  if (!values || !values.every((value) => value !== undefined)) return [node];
  // Each branching halves what is left, which bounds the work on variables that are copied into each other.
  const left = values.length > 1 ? hops >> 1 : hops - 1;
  const makers = values.flatMap((value) => (isEmpty(value, analysis) ? [] : makersOf(value, analysis, left)));
  return makers.length > 0 ? [...new Set(makers)] : [node];
}

/** The other mentions of the variable that holds a handle, at which it may hold the same one. */
export function mentionsOfHandle(handle: SyntaxNode, analysis: Analysis): SyntaxNode[] {
  const holder = holderOf(unwrapped(handle, analysis), analysis);
  if (!holder || holder.index === null) return [];
  const makers = new Set(makersOf(handle, analysis));
  const mentions = mentionsOfHolder(holder, analysis).filter(
    (mention) => holderOf(mention, analysis)?.index === holder.index,
  );
  if (!mentions.some((mention) => storeInto(mention))) return mentions;
  return mentions.filter((mention) => makersOf(mention, analysis).some((maker) => makers.has(maker)));
}

/** The member or global that an expression names, if the translation unit gives it no value. */
export function holderSetElsewhere(expression: SyntaxNode, analysis: Analysis): Entity | undefined {
  const holder = holderOf(expression, analysis);
  if (!holder || holder.index !== undefined || localOfEntity(holder.entity, analysis)) return undefined;
  const isUnset = storedValues(expression, analysis)?.every((value) => value && isEmpty(value, analysis));
  return isUnset ? holder.entity : undefined;
}

/** Whether a handle goes straight from the API into one variable or member that no other unit can name. */
export function isKeptPrivate(handle: SyntaxNode, analysis: Analysis): boolean {
  const holder = holderOf(unwrapped(handle, analysis), analysis);
  const binding = holder?.entity.bindings[0];
  if (!holder || !binding || holder.index !== undefined) return false;
  const storage = storageOf(binding, analysis);
  const isHidden =
    storage === 'member'
      ? !isHeaderPath(binding.owner.tree.declaration.file.path)
      : storage === 'automatic' || isDeclaredWith(holder.entity, 'static');
  const isMade = (value: SyntaxNode | undefined): boolean => {
    const api = value && apiCallOf(withoutCasts(value, analysis), analysis);
    return api?.name === 'clCreateKernel' || (api?.name === 'Kernel' && api.operands.length > 1);
  };
  const values = isHidden ? findStoredValues(holder, analysis) : undefined;
  return values?.every((value) => isMade(value) || (value !== undefined && isEmpty(value, analysis))) ?? false;
}
