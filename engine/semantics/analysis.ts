import type { CompileFlags } from '../preprocess/unit.ts';
import type { SyntaxNode, TranslationUnit } from '../syntax/tree.ts';
import { isCxx } from '../targets/dialect.ts';
import type { Dialect } from '../targets/dialect.ts';
import type { Target } from '../targets/target.ts';
import { BasicTypes } from './basic-types.ts';
import { parentPastChain } from './chains.ts';
import { isEvaluated, sidesOf } from './evaluation.ts';
import { isReached } from './flow/guards.ts';
import { memoisedByNode, NodeMemos, type MemoTables } from './memo.ts';
import { declaredName } from './nodes.ts';
import { allTrue } from './type-relations.ts';

/** Remembered, as finding that a long block or list has no name takes a look at each of its children. */
const ownNameOf = memoisedByNode(
  (node) => (node.type.endsWith('_specifier') ? node.child('name') : declaredName(node.child('declarator'))),
  undefined,
);

/**
 * One translation unit as one target reads it, or several in turn (see variance.ts). Every answer is worked out on
 * demand and remembered.
 */
export class Analysis {
  readonly unit: TranslationUnit;
  readonly target: Target;
  readonly flags: CompileFlags;
  readonly dialect: Dialect;
  readonly isCxx: boolean;
  readonly basic: BasicTypes;
  readonly tables: MemoTables = [];
  readonly nodeMemos = new NodeMemos();

  constructor(unit: TranslationUnit, target: Target, flags: CompileFlags) {
    this.unit = unit;
    this.target = target;
    this.flags = flags;
    this.dialect = unit.dialect;
    this.isCxx = isCxx(unit.dialect);
    this.basic = new BasicTypes(target, unit.dialect);
  }

  /** False for a CUDA file's host code on the device, and for its device code on a host. */
  isJudged(node: SyntaxNode): boolean {
    if (this.dialect.language !== 'cuda') return true;
    return sidesOf(node, this)[this.target.kind === 'cuda' ? 'device' : 'host'];
  }

  /** Undefined under a condition that may be constant but could not be worked out. */
  isEvaluated(node: SyntaxNode): boolean | undefined {
    const runs = isEvaluated(node, this);
    return runs !== false && allTrue([runs, isReached(node, this)]);
  }

  /** The name of the function that holds a node, or else of the outermost object or type. */
  containerName(node: SyntaxNode): string | undefined {
    let name: SyntaxNode | undefined;
    for (let owner: SyntaxNode | undefined = node; owner; owner = parentPastChain(owner)) {
      name = ownNameOf(owner, this) ?? name;
      if (owner.type === 'function_definition') break;
    }
    return name?.text.replaceAll(' ', '');
  }
}
