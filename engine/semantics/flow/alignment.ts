// What is known of an address's low bits: from the object or allocator that it comes from, the type that it is
// declared to point to, and the offsets added since.
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Analysis } from '../analysis.ts';
import { annotationsOf, requestedAlignment } from '../attributes.ts';
import { castOf, isCastForm } from '../casts.ts';
import { strideOf } from '../constant-layout.ts';
import { integerOf } from '../constants.ts';
import { isDeclaredWith, storageOf } from '../entities.ts';
import { referentOf, typeOf, valueTypeOf } from '../expression-types.ts';
import { alignOf } from '../layout.ts';
import { objectOf, offsetOfAccess, placementOf, thisType } from '../members.ts';
import { memoised } from '../memo.ts';
import { isName } from '../names.ts';
import { argumentsOf, calleeName, indexOf, operatorOf, withoutParentheses } from '../nodes.ts';
import { innermostElement, pointeeOf } from '../type-relations.ts';
import type { Type } from '../types.ts';
import { ANY_NUMBER, congruent, either, lowestPower, negation, product, sum } from './congruence.ts';
import type { Congruence } from './congruence.ts';
import { assignedBy, boundTo, holdingAt, passedOn, pointerAmong } from './origins.ts';
import { rangeOf } from './ranges.ts';

/** More than any type needs. */
const PAGE = 4096n;
/** CUDA allocates an `extern __shared__` array at launch, fit for its widest vector. */
const DYNAMIC_SHARED_ALIGNMENT = 16;
const ALLOCATOR = /alloc|memalign|^mmap|^sbrk$|^strn?dup$/i;

function multipleOf(bytes: number | null | undefined): Congruence | undefined {
  return bytes ? congruent(0n, BigInt(bytes)) : undefined;
}

function plus(a: Congruence | undefined, b: Congruence | undefined): Congruence | undefined {
  return a && b && sum(a, b);
}

class Tracer {
  /** With `trustsTypes`, a pointer is taken to be aligned for what it points to, wherever it came from. */
  constructor(
    private readonly analysis: Analysis,
    private readonly trustsTypes: boolean,
  ) {}

  private natural(type: Type): Congruence | undefined {
    const element = innermostElement(type);
    return element.kind === 'void'
      ? ANY_NUMBER
      : multipleOf(alignOf(type.alignment ? type : element, this.analysis.target));
  }

  private pointer(node: SyntaxNode | undefined): Congruence | undefined {
    if (!node) return undefined;
    return this.trustsTypes ? this.value(node) : addressIn(node, this.analysis);
  }

  private offset(count: SyntaxNode | undefined, pointer: Type): Congruence | undefined {
    const stride =
      strideOf(pointer, this.analysis) ??
      (pointer.kind === 'pointer' && pointer.pointee.kind === 'void' ? 1 : undefined);
    const range = count && rangeOf(count, this.analysis);
    return range && stride !== undefined ? product(range.congruence, congruent(BigInt(stride))) : undefined;
  }

  object(object: SyntaxNode): Congruence | undefined {
    const { analysis } = this;
    const node = withoutParentheses(object);
    const inner = node.child('argument');
    const cast = isCastForm(node) ? castOf(node, analysis) : undefined;
    const referent = this.trustsTypes ? undefined : (boundTo(node, analysis) ?? cast?.operand);
    if (referent) return this.object(referent);
    if (inner && node.type === 'field_expression') {
      if (typeOf(inner, analysis).kind === 'vector') return this.object(inner);
      const offset = offsetOfAccess(node, analysis);
      // A member is as aligned as its struct should be; a struct that is not is another fault.
      const whole = operatorOf(node) === '.' ? this.object(inner) : this.natural(objectOf(node, analysis));
      return offset === undefined ? undefined : plus(whole, congruent(BigInt(offset)));
    }
    if (inner && node.type === 'subscript_expression')
      return plus(this.pointer(inner), this.offset(indexOf(node), valueTypeOf(inner, analysis)));
    if (inner && node.type === 'pointer_expression') return this.pointer(inner);
    return isName(node) ? this.variable(node) : this.natural(typeOf(node, analysis));
  }

  private variable(name: SyntaxNode): Congruence | undefined {
    const { analysis } = this;
    const entity = referentOf(name, analysis)?.entity;
    const bindings = entity?.bindings ?? [];
    if (bindings.some((each) => storageOf(each, analysis) === 'member')) return this.memberOfThis(name);
    const isDeclared = (word: string): boolean => entity !== undefined && isDeclaredWith(entity, word) === true;
    if (isDeclared('shared') && isDeclared('extern')) return multipleOf(DYNAMIC_SHARED_ALIGNMENT);
    const requested = bindings.map(({ owner, declarator }) =>
      requestedAlignment(annotationsOf(owner, declarator), owner, analysis),
    );
    const natural = this.natural(typeOf(name, analysis));
    if (!natural || requested.includes(null)) return undefined;
    return multipleOf(Math.max(Number(natural.modulus), ...requested.map((bytes) => bytes ?? 1)));
  }

  private memberOfThis(name: SyntaxNode): Congruence | undefined {
    const owner = pointeeOf(thisType(name, this.analysis));
    const placement = owner.kind === 'record' ? placementOf(owner, name.text, this.analysis) : undefined;
    return placement && plus(this.natural(owner), congruent(BigInt(Math.floor(placement.bitOffset / 8))));
  }

  /** For a pointer, or an integer that stands for an address. */
  value(expression: SyntaxNode): Congruence | undefined {
    const { analysis } = this;
    const node = withoutParentheses(expression);
    const type = typeOf(node, analysis);
    if (type.kind === 'array') return this.object(node);
    const operand = node.child('argument');
    if (operand && node.type === 'pointer_expression' && operatorOf(node) === '&') return this.object(operand);
    const declared = type.kind === 'pointer' ? this.natural(type.pointee) : rangeOf(node, analysis)?.congruence;
    if (this.trustsTypes) return declared;
    const constant = integerOf(node, analysis);
    if (constant !== undefined) return congruent(constant);
    const cast = isCastForm(node) ? castOf(node, analysis) : undefined;
    if (cast) return cast.type.kind === 'reference' ? this.object(cast.operand) : this.pointer(cast.operand);
    const same = passedOn(node) ?? assignedBy(node);
    if (same) return this.pointer(same);
    if (node.type === 'call_expression' || node.type === 'new_expression') return this.allocated(node) ?? declared;
    if (node.type === 'binary_expression')
      return this.arithmetic(node, type) ?? (type.kind === 'pointer' ? undefined : declared);
    if (operand && node.type === 'update_expression') return this.pointer(operand);
    return isName(node) && type.kind === 'pointer' ? this.held(node, type, declared) : declared;
  }

  private allocated(node: SyntaxNode): Congruence | undefined {
    const name = calleeName(node) ?? '';
    const requested = name.endsWith('assume_aligned') ? argumentsOf(node)[1] : undefined;
    if (requested) return multipleOf(Number(integerOf(requested, this.analysis) ?? PAGE));
    const callee = node.child('function');
    const entity = callee && referentOf(callee, this.analysis)?.entity;
    const isAllocator =
      node.type === 'new_expression' || ALLOCATOR.test(name) || (entity && isDeclaredWith(entity, 'malloc'));
    return isAllocator ? congruent(0n, PAGE) : undefined;
  }

  private arithmetic(node: SyntaxNode, type: Type): Congruence | undefined {
    const [left, right, operator] = [node.child('left'), node.child('right'), operatorOf(node)];
    if (operator !== '+' && operator !== '-') return undefined;
    const pointer = type.kind === 'pointer' ? pointerAmong(left, right, this.analysis) : left;
    const other = pointer === left ? right : left;
    const offset = type.kind === 'pointer' ? this.offset(other, type) : this.pointer(other);
    return plus(this.pointer(pointer), offset && operator === '-' ? negation(offset) : offset);
  }

  private held(name: SyntaxNode, type: Type, declared: Congruence | undefined): Congruence | undefined {
    const holding = holdingAt(name, this.analysis);
    if (!holding) return declared;
    const starts = holding.fresh.map(({ value }) => (value ? this.pointer(value) : declared));
    const moves = holding.moves.map(({ value }) =>
      value ? this.offset(value, type) : multipleOf(strideOf(type, this.analysis)),
    );
    if (starts.includes(undefined) || moves.includes(undefined)) return undefined;
    // A move may happen any number of times.
    const repeated = (moves as Congruence[]).map((move) => either(move, congruent(0n)));
    return repeated.reduce(sum, (starts as Congruence[]).reduce(either));
  }
}

const addressIn = memoised(
  (node: SyntaxNode, analysis: Analysis) => new Tracer(analysis, false).value(node),
  undefined,
);

function inBytes(address: Congruence | undefined): number | undefined {
  return address && Number(lowestPower(address, PAGE));
}

/** The largest power of two that a pointer's value is known to be a multiple of. */
export function alignmentOf(pointer: SyntaxNode, analysis: Analysis): number | undefined {
  return inBytes(addressIn(pointer, analysis));
}

/** The remainder of a pointer's value by a power of two: null if it may have several. */
export function addressRemainder(pointer: SyntaxNode, bytes: bigint, analysis: Analysis): bigint | null | undefined {
  const address = addressIn(pointer, analysis);
  return address && (bytes > 0n && address.modulus % bytes === 0n ? congruent(address.residue, bytes).residue : null);
}

/** The alignment of the object that an expression names, going by declarations alone. */
export function declaredAlignmentOf(object: SyntaxNode, analysis: Analysis): number | undefined {
  return inBytes(new Tracer(analysis, true).object(object));
}
