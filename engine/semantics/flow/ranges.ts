// The values that an integer expression can have: interval arithmetic over its operands, with local variables looked
// up in the function's flow, and everything else cut down by the tests that guard it.
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Analysis } from '../analysis.ts';
import { castOf, isCastForm } from '../casts.ts';
import { integerOf, truthOf } from '../constants.ts';
import { enumeratorListOf, enumeratorValue } from '../enums.ts';
import { bitFieldWidth, promotedTypeOf, valueTypeOf } from '../expression-types.ts';
import { memoisedByNode } from '../memo.ts';
import {
  calleeName,
  COMPARISONS,
  isStatementExpression,
  operatorOf,
  resultOfStatements,
  withoutParentheses,
} from '../nodes.ts';
import { asInteger } from '../type-relations.ts';
import type { IntegerType, Type } from '../types.ts';
import { fixedInteger } from '../types.ts';
import { guardsAt, readAlike } from './guards.ts';
import {
  anyValueOf,
  ASSUMED,
  atMost,
  between,
  convertedTo,
  exactly,
  isExact,
  NARROW,
  negated,
  ON_ONE_WAY,
  operate,
  resultIn,
  union,
} from './intervals.ts';
import type { Range } from './intervals.ts';
import { localNamed, storeInto } from './locals.ts';
import type { Local, Store } from './locals.ts';
import { narrowLoosely } from './narrowing.ts';
import { isTooLongToFollow, rangesOfLocal } from './variable-ranges.ts';

/** The ranges so far of the variable that is being solved, and the nodes that depend on them. */
interface Pending {
  readonly holders: ReadonlySet<SyntaxNode>;
  readonly ranges: ReadonlyMap<SyntaxNode, Range>;
}

/** A variable that is updated with one of these skips values. */
const UNEVEN_OPERATORS = ['*', '/', '<<', '>>', '|'];
const COUNTS_BITS = /^__builtin_(clz|ctz|popcount|ffs)(l*)$/;

/** An enum is taken to hold no more bits than its enumerators do. */
export function anyValueOfType(type: Type, analysis: Analysis): Range | undefined {
  const integer = asInteger(type);
  const enumerators = type.kind === 'enum' ? (enumeratorListOf(type.definition)?.children ?? []) : [];
  const values = enumerators.map((enumerator) => enumeratorValue(enumerator, analysis));
  if (values.length === 0 || values.includes(undefined)) return integer && anyValueOf(integer, analysis.basic.int);
  const { min, max } = (values as bigint[]).map(exactly).reduce(union);
  return between(min.value < 0n ? min.value : 0n, (1n << BigInt(max.value.toString(2).length)) - 1n, ASSUMED);
}

class Evaluator {
  private readonly int: IntegerType;

  constructor(
    private readonly analysis: Analysis,
    private readonly pending?: Pending,
  ) {
    this.int = analysis.basic.int;
  }

  of(node: SyntaxNode | undefined): Range | undefined {
    return node && (this.pending?.holders.has(node) ? this.evaluate(node) : rangeOf(node, this.analysis));
  }

  as(node: SyntaxNode | undefined, type: IntegerType): Range {
    const range = this.of(node);
    return range ? convertedTo(range, type, this.int) : anyValueOf(type, this.int);
  }

  evaluate(expression: SyntaxNode): Range | undefined {
    const { analysis } = this;
    const node = withoutParentheses(expression);
    const value = integerOf(node, analysis);
    if (value !== undefined) return exactly(value);
    const declared = valueTypeOf(node, analysis);
    const type = asInteger(declared);
    if (!type) return undefined;
    const local = node.type === 'identifier' ? localNamed(node, analysis) : undefined;
    const tracked = this.pending?.ranges.get(node) ?? (local && rangesOfLocal(local, analysis)?.get(node));
    if (tracked) return tracked;
    const width = bitFieldWidth(node, analysis);
    const any = width
      ? anyValueOf(fixedInteger(type.rank, width, type.signed), this.int)
      : anyValueOfType(declared, analysis);
    const isCutOff = local && isTooLongToFollow(local, analysis);
    const range = isCutOff ? this.soleValueOf(local, type) : (this.computed(node, type) ?? any);
    return range && (this.pending ? range : this.guarded(node, range));
  }

  /** Unknown for a variable with several values: taking it to hold anything would raise false alarms. */
  private soleValueOf({ stores, entry }: Local, type: IntegerType): Range | undefined {
    const [only] = stores.size === 1 && !entry ? stores.values() : [];
    return only?.operator === '=' && only.value ? this.as(only.value, type) : undefined;
  }

  private guarded(node: SyntaxNode, range: Range): Range {
    const subject = {
      is: (other: SyntaxNode): boolean => readAlike(node, other),
      rangeOf: (other: SyntaxNode): Range | undefined => rangeOf(other, this.analysis),
    };
    return guardsAt(node, this.analysis).reduce(
      (sofar, guard) => narrowLoosely(sofar, guard, subject, this.analysis),
      range,
    );
  }

  private computed(node: SyntaxNode, type: IntegerType): Range | undefined {
    const cast = isCastForm(node) ? castOf(node, this.analysis) : undefined;
    if (cast) return this.as(cast.operand, type);
    if (isStatementExpression(node)) return this.of(resultOfStatements(node));
    switch (node.type) {
      case 'binary_expression':
        return this.binary(node, type);
      case 'unary_expression':
        return this.unary(node, type);
      case 'comma_expression':
        return this.of(node.child('right'));
      case 'conditional_expression':
        return this.conditional(node, type);
      case 'assignment_expression':
      case 'update_expression': {
        const target = node.child('left') ?? node.child('argument');
        const before = this.as(target, type);
        const store = target && storeInto(target);
        const isPostfix = node.type === 'update_expression' && target?.first === node.first;
        return isPostfix ? before : store && this.stored(store, before, type);
      }
      case 'call_expression': {
        const [, operation, suffix] = COUNTS_BITS.exec(calleeName(node) ?? '') ?? [];
        const bits = this.analysis.basic.integer(
          suffix === '' ? 'int' : suffix === 'l' ? 'long' : 'long long',
          false,
        ).bits;
        return operation ? between(0n, BigInt(operation.endsWith('z') ? bits - 1 : bits), ASSUMED) : undefined;
      }
      default:
        return undefined;
    }
  }

  private unary(node: SyntaxNode, type: IntegerType): Range | undefined {
    const operator = operatorOf(node);
    if (operator === '!') return between(0n, 1n, NARROW);
    const operand = this.as(node.child('argument'), type);
    const result =
      operator === '+' ? operand : operator === '-' ? negated(operand) : operate('-', exactly(-1n), operand, type.bits);
    return result && resultIn(result, type, this.int);
  }

  private binary(node: SyntaxNode, type: IntegerType): Range | undefined {
    const operator = operatorOf(node);
    if (COMPARISONS.has(operator) || operator === '&&' || operator === '||') return between(0n, 1n, NARROW);
    if (valueTypeOf(node.child('left'), this.analysis).kind === 'pointer') return undefined;
    const right = node.child('right');
    return this.apply(
      operator,
      this.as(node.child('left'), type),
      isShift(operator) ? this.of(right) : this.as(right, type),
      type,
    );
  }

  private apply(operator: string, left: Range, right: Range | undefined, type: IntegerType): Range | undefined {
    const result = right && operate(operator, left, right, type.bits);
    return result && resultIn(result, type, this.int);
  }

  private conditional(node: SyntaxNode, type: IntegerType): Range {
    const condition = node.child('condition');
    const arms = [node.child('consequence') ?? condition, node.child('alternative')];
    const truth = condition && truthOf(condition, this.analysis);
    if (truth !== undefined) return this.as(arms[truth ? 0 : 1], type);
    return atMost(union(this.as(arms[0], type), this.as(arms[1], type)), ON_ONE_WAY);
  }

  stored({ name, operator, value }: Store, before: Range, type: IntegerType): Range | undefined {
    if (operator === '=') return value && this.selfReferring(value, this.as(value, type));
    const { basic } = this.analysis;
    const own = promotedTypeOf(name, this.analysis);
    const common = asInteger(
      !value || isShift(operator) ? own : basic.common(own, promotedTypeOf(value, this.analysis)),
    );
    if (!common) return undefined;
    const operand = value ? (isShift(operator) ? this.of(value) : this.as(value, common)) : exactly(1n);
    const result =
      this.apply(value ? operator : (operator[0] ?? ''), convertedTo(before, common, this.int), operand, common) ??
      anyValueOf(common, this.int);
    const isScaled = UNEVEN_OPERATORS.includes(operator);
    return convertedTo(isScaled && !isExact(result) ? { ...result, isSparse: true } : result, type, this.int);
  }

  /** `n = n * 2` skips values as `n *= 2` does. */
  private selfReferring(value: SyntaxNode, range: Range): Range {
    const isScaled =
      this.pending?.holders.has(value) && UNEVEN_OPERATORS.includes(operatorOf(withoutParentheses(value)));
    return isScaled && !isExact(range) ? { ...range, isSparse: true } : range;
  }
}

function isShift(operator: string): boolean {
  return operator === '<<' || operator === '>>';
}

/** Undefined unless the expression is known to be an integer. */
export const rangeOf = memoisedByNode(
  (node: SyntaxNode, analysis: Analysis): Range | undefined => new Evaluator(analysis).evaluate(node),
  undefined,
);

export function rangeStored(
  store: Store,
  before: Range,
  type: IntegerType,
  pending: Pending,
  analysis: Analysis,
): Range | undefined {
  return new Evaluator(analysis, pending).stored(store, before, type);
}
