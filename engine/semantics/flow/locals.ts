// A local variable's uses and stores, and which of them can come last before a given use.
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Analysis } from '../analysis.ts';
import { castOf } from '../casts.ts';
import { castAround, destinationOf, userOf } from '../conversions.ts';
import { initializerOf, soleInitializer, storageOf, typeOfEntity } from '../entities.ts';
import { referentOf, valueTypeOf } from '../expression-types.ts';
import { memoised, memoisedOnSyntax } from '../memo.ts';
import { resolve } from '../names.ts';
import { enclosingFunction, operatorOf, withoutParentheses, withParentheses } from '../nodes.ts';
import type { Entity } from '../scopes.ts';
import { append, countUpTo } from '../../source/tables.ts';
import { isArithmetic } from '../type-relations.ts';
import type { Block } from './blocks.ts';
import { graphOf } from './graph.ts';

/** A place where a variable gets a value. */
export interface Store {
  /** The variable's name there. */
  readonly name: SyntaxNode;
  /** `=`, a compound assignment's operator without its `=`, `++` or `--`. */
  readonly operator: string;
  /** Undefined for `++` and `--`, and where the value comes from outside, as a parameter's does. */
  readonly value: SyntaxNode | undefined;
}

export interface Local {
  readonly entity: Entity;
  readonly function: SyntaxNode;
  /** Every mention but the declaration. */
  readonly uses: readonly SyntaxNode[];
  readonly stores: ReadonlyMap<SyntaxNode, Store>;
  /** A parameter's value on entry. */
  readonly entry: Store | undefined;
  /** False if it can change in ways that `stores` does not list: through its address, a reference, a lambda or `asm`. */
  readonly isTracked: boolean;
}

const MAX_BLOCKS_SEARCHED = 3000;
/** In names. */
const LONG_BLOCK = 64;

const identifiersIn = memoisedOnSyntax((definition: SyntaxNode): ReadonlyMap<string, readonly SyntaxNode[]> => {
  const byName = new Map<string, SyntaxNode[]>();
  for (const node of definition.descendants('identifier')) {
    if (!node.operands) append(byName, node.text, node);
    else for (const { tokens } of node.operands) for (const { text } of tokens) append(byName, text, node);
  }
  return byName;
});

/** The store that an expression is the target of. */
export function storeInto(name: SyntaxNode): Store | undefined {
  const target = withParentheses(name);
  const user = target.parent;
  if (user?.type === 'update_expression') return { name, operator: operatorOf(user), value: undefined };
  if (user?.type !== 'assignment_expression' || target.field !== 'left') return undefined;
  return { name, operator: operatorOf(user).slice(0, -1) || '=', value: user.child('right') };
}

/** Whether a use lets other code change the object. */
export function escapesAt(use: SyntaxNode, analysis: Analysis): boolean {
  const user = userOf(use);
  if (user?.type === 'pointer_expression') return operatorOf(user) === '&';
  const callee = user?.type === 'call_expression' ? user.child('function') : undefined;
  // What is not declared may be a macro.
  const isMacroLike = callee?.type === 'identifier' && !callee.contains(use) && /^[A-Z_][A-Z0-9_]+$/.test(callee.text);
  if (isMacroLike && !resolve(callee, analysis)) return true;
  if (!analysis.isCxx) return false;
  if (user?.type === 'binary_expression') {
    const isExtracted = withParentheses(use).field === 'right' && operatorOf(user) === '>>';
    return isExtracted && !isArithmetic(valueTypeOf(user.child('left'), analysis));
  }
  const cast = castAround(use, analysis);
  const destination = cast ? undefined : destinationOf(use, analysis);
  const wanted = cast ? castOf(cast, analysis)?.type : destination?.type;
  if (wanted?.kind === 'reference') return !wanted.referent.isConst;
  return wanted?.kind === 'unknown' && destination?.context === 'argument';
}

const localFor = memoised((entity: Entity, analysis: Analysis): Local | undefined => {
  const [binding] = entity.bindings;
  const definition = binding && enclosingFunction(binding.owner);
  const storage = binding && entity.kind === 'variable' && storageOf(binding, analysis);
  if (!binding || !definition || (storage !== 'automatic' && storage !== 'parameter')) return undefined;
  const mentions = identifiersIn(definition).get(entity.name) ?? [];
  const uses = mentions.filter((node) => {
    return (
      !node.operands &&
      node.parent?.type !== 'parameter_list' &&
      node !== binding.nameNode &&
      resolve(node, analysis)?.entity === entity
    );
  });
  const stores = new Map<SyntaxNode, Store>();
  const initializer = initializerOf(binding);
  const declared: Store = { name: binding.nameNode, operator: '=', value: soleInitializer(initializer) };
  const isFilled = initializer !== undefined || binding.owner.type === 'for_range_loop';
  if (isFilled) stores.set(binding.nameNode, declared);
  const type = typeOfEntity(entity, analysis);
  for (const store of type.kind === 'reference' ? [] : uses.map(storeInto)) if (store) stores.set(store.name, store);
  const changesUnseen = (use: SyntaxNode): boolean =>
    escapesAt(use, analysis) || (stores.has(use) && enclosingFunction(use) !== definition);
  const isFixed = type.isConst === true || type.kind === 'reference';
  const isInAssembly = mentions.some((node) => node.operands && !node.text.startsWith('__builtin'));
  const isTracked = !type.isVolatile && (isFixed || (!isInAssembly && !uses.some(changesUnseen)));
  const entry = storage === 'parameter' ? { ...declared, value: undefined } : undefined;
  return { entity, function: definition, uses, stores, entry, isTracked };
}, undefined);

export function localOfEntity(entity: Entity | undefined, analysis: Analysis): Local | undefined {
  return entity && localFor(entity, analysis);
}

/** The automatic variable or parameter that an expression names. */
export function localNamed(expression: SyntaxNode, analysis: Analysis): Local | undefined {
  const node = withoutParentheses(expression);
  return node.type === 'identifier' ? localOfEntity(referentOf(node, analysis)?.entity, analysis) : undefined;
}

/** Tells the blocks that a search has seen from those that earlier ones have. */
let searchCount = 0;

/** The last of the wanted names in a block before a position. */
export type FindLast = (block: Block, end: number) => SyntaxNode | undefined;

export function lastThat(isWanted: (name: SyntaxNode) => boolean): FindLast {
  return ({ names }, end) => {
    for (let at = end - 1; at >= 0; at--) if (isWanted(names[at] as SyntaxNode)) return names[at];
    return undefined;
  };
}

/** For names that are known beforehand, which spares a look at all the others of a long block. */
function lastAmong(names: Iterable<SyntaxNode>, local: Local, analysis: Analysis): FindLast {
  const graph = graphOf(local.function, analysis);
  const byBlock = new Map<Block, number[]>();
  for (const name of names) {
    const block = graph?.blockOf.get(name);
    const position = block && positionsIn(block, analysis).get(name);
    if (block && position !== undefined) append(byBlock, block, position);
  }
  for (const positions of byBlock.values()) positions.sort((a, b) => a - b);
  return (block, end) => {
    const positions = byBlock.get(block);
    const count = positions ? countUpTo(positions, end - 1) : 0;
    return count === 0 ? undefined : block.names[positions?.[count - 1] as number];
  };
}

/** The last of the wanted names on each way to a use. Null stands for a way from the function's start without one. */
export function lastBefore(
  use: SyntaxNode,
  local: Pick<Local, 'function'>,
  findLast: FindLast,
  analysis: Analysis,
): (SyntaxNode | null)[] | undefined {
  const start = graphOf(local.function, analysis)?.blockOf.get(use);
  if (!start) return undefined;
  const found = new Set<SyntaxNode | null>();
  const seen: Block[] = [];
  const thisSearch = ++searchCount;
  const search = (block: Block, end: number): void => {
    const name = findLast(block, end);
    if (name) return void found.add(name);
    if (block.order === 0) found.add(null);
    for (const predecessor of block.predecessors) {
      if (predecessor.lastSearch !== thisSearch) seen.push(predecessor);
      predecessor.lastSearch = thisSearch;
    }
  };
  search(start, positionsIn(start, analysis).get(use) ?? 0);
  for (const block of seen) {
    if (seen.length > MAX_BLOCKS_SEARCHED) return undefined;
    search(block, block.names.length);
  }
  return [...found];
}

const lastStoreOf = memoised(
  (local: Local, analysis: Analysis): FindLast => lastAmong(local.stores.keys(), local, analysis),
  () => undefined,
);

const lastMentionOf = memoised(
  (local: Local, analysis: Analysis): FindLast =>
    lastAmong([...local.uses, ...local.entity.bindings.map(({ nameNode }) => nameNode)], local, analysis),
  () => undefined,
);

const positionsIn = memoised(
  (block: Block): ReadonlyMap<SyntaxNode, number> => new Map(block.names.map((name, at) => [name, at])),
  new Map(),
);

const namesBySpelling = memoised((block: Block): ReadonlyMap<string, readonly SyntaxNode[]> => {
  const bySpelling = new Map<string, SyntaxNode[]>();
  for (const name of block.names) append(bySpelling, name.text, name);
  return bySpelling;
}, new Map());

/** A block's names in order, of which a long block gives only those that may be the variable's. */
export function namesToSearch(block: Block, { entity }: Local, analysis: Analysis): readonly SyntaxNode[] {
  return block.names.length < LONG_BLOCK ? block.names : (namesBySpelling(block, analysis).get(entity.name) ?? []);
}

/** The stores whose value a use may read; undefined if that is not known. */
export function storesReaching(use: SyntaxNode, local: Local, analysis: Analysis): readonly Store[] | undefined {
  const { stores, entry } = local;
  if (!local.isTracked) return undefined;
  if (stores.size + Number(entry !== undefined) <= 1 && !stores.has(use)) return entry ? [entry] : [...stores.values()];
  const last = lastBefore(use, local, lastStoreOf(local, analysis), analysis);
  return last?.flatMap((name) => (name ? stores.get(name) : entry) ?? []);
}

/** The mentions of the same local variable that can run last before this one. */
export function previousUses(use: SyntaxNode, analysis: Analysis): readonly SyntaxNode[] | undefined {
  const local = localNamed(use, analysis);
  if (!local) return [];
  const last = lastBefore(withoutParentheses(use), local, lastMentionOf(local, analysis), analysis);
  return last?.filter((name) => name !== null);
}
