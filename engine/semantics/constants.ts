// Folds an expression to its value on the target. This is more generous than a constant expression: it also reads
// `const` objects, calls one-line `constexpr` functions and works out constant addresses, as an optimiser would.
import type { SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import {
  bitOperation,
  compare,
  convert,
  floatOperation,
  fromTruth,
  integerOperation,
  isTrue,
  shift,
} from './arithmetic.ts';
import type { Scalar } from './arithmetic.ts';
import { signatureOf } from './calls.ts';
import { castOf } from './casts.ts';
import { alignmentOfOperand, compatibilityOf, offsetOfOperands, sizeOfOperand, strideOf } from './constant-layout.ts';
import {
  functionDefinition,
  initializerOf,
  isDeclaredWith,
  soleInitializer,
  storageOf,
  typeOfEntity,
} from './entities.ts';
import { enumeratorValue } from './enums.ts';
import { literalText, numberIn, promotedTypeOf, referentOf, typeOf, valueTypeOf } from './expression-types.ts';
import { characterLiteral } from './literals.ts';
import { offsetOfAccess } from './members.ts';
import { memoisedByNode } from './memo.ts';
import {
  argumentsOf,
  calleeName,
  COMPARISONS,
  indexOf,
  operatorOf,
  parametersOf,
  withoutParentheses,
} from './nodes.ts';
import type { Entity } from './scopes.ts';
import { selectedBy } from './selection.ts';
import { keywordOf } from './specifiers.ts';
import { asInteger } from './type-relations.ts';
import { UNKNOWN } from './types.ts';
import type { Type } from './types.ts';

/** The parameters of the `constexpr` call that is being worked out, by their declarations. */
interface Frame {
  readonly values: ReadonlyMap<SyntaxNode, Scalar | undefined>;
  readonly budget: { calls: number };
}

const MAX_CALLS = 200;

export const valueOf = memoisedByNode(
  (node: SyntaxNode, analysis: Analysis): Scalar | undefined => new Folder(analysis, undefined).compute(node),
  undefined,
);

export function integerOf(node: SyntaxNode, analysis: Analysis): bigint | undefined {
  const value = valueOf(node, analysis);
  return typeof value === 'bigint' ? value : undefined;
}

/** A count, size or width. */
export function smallIntegerOf(node: SyntaxNode, analysis: Analysis): number | undefined {
  const value = integerOf(node, analysis);
  return value !== undefined && value >= 0n && value <= Number.MAX_SAFE_INTEGER ? Number(value) : undefined;
}

export function truthOf(node: SyntaxNode, analysis: Analysis): boolean | undefined {
  const value = valueOf(node, analysis);
  return value === undefined ? undefined : isTrue(value);
}

/** The value that a variable starts with. */
export function initialValueOf(entity: Entity, analysis: Analysis): Scalar | undefined {
  const initializer = soleInitializer(entity.bindings.map(initializerOf).find(Boolean));
  const value = initializer && valueOf(initializer, analysis);
  return value === undefined ? undefined : convert(value, typeOfEntity(entity, analysis), analysis);
}

function big(value: number | undefined): bigint | undefined {
  return value === undefined ? undefined : BigInt(value);
}

class Folder {
  private readonly analysis: Analysis;
  private readonly frame: Frame | undefined;

  constructor(analysis: Analysis, frame: Frame | undefined) {
    this.analysis = analysis;
    this.frame = frame;
  }

  private value(node: SyntaxNode | undefined): Scalar | undefined {
    return node && (this.frame ? this.compute(node) : valueOf(node, this.analysis));
  }

  private as(value: Scalar | undefined, type: Type): Scalar | undefined {
    return value === undefined ? undefined : convert(value, type, this.analysis);
  }

  /** Converts to the node's own type, which is worked out only if there is a value. */
  private resultOf(node: SyntaxNode, value: Scalar | undefined): Scalar | undefined {
    return value === undefined ? undefined : convert(value, valueTypeOf(node, this.analysis), this.analysis);
  }

  compute(node: SyntaxNode): Scalar | undefined {
    const { analysis } = this;
    switch (node.type) {
      case 'number_literal': {
        const value = numberIn(literalText(node), analysis)?.value;
        return typeof value === 'number' ? this.resultOf(node, value) : value;
      }
      case 'char_literal':
        return characterLiteral(literalText(node), analysis.basic)?.value;
      case 'true':
        return 1n;
      case 'false':
      case 'null':
        return 0n;
      case 'parenthesized_expression':
      case 'condition_clause':
        return this.value(node.child('value') ?? node.children[0]);
      case 'identifier':
      case 'qualified_identifier':
        return node.operands ? this.folded(node) : this.named(node);
      case 'field_expression':
        return analysis.isCxx ? (this.named(node) ?? this.decayedArray(node)) : this.decayedArray(node);
      case 'subscript_expression':
        return this.decayedArray(node);
      case 'pointer_expression':
        return operatorOf(node) === '&' ? this.address(node.child('argument')) : this.decayedArray(node);
      case 'unary_expression':
        return this.unary(node);
      case 'binary_expression':
        return this.binary(node);
      case 'conditional_expression': {
        const condition = this.value(node.child('condition'));
        if (condition === undefined) return undefined;
        const chosen = isTrue(condition)
          ? (node.child('consequence') ?? node.child('condition'))
          : node.child('alternative');
        return this.resultOf(node, this.value(chosen));
      }
      case 'cast_expression':
      case 'call_expression': {
        const cast = castOf(node, analysis);
        return cast ? this.as(this.value(cast.operand), cast.type) : this.call(node);
      }
      case 'compound_literal_expression': {
        const list = node.child('value');
        return this.resultOf(node, list?.children.length === 0 ? 0n : this.value(soleInitializer(list)));
      }
      case 'generic_expression':
        return this.value(selectedBy(node, analysis));
      case 'sizeof_expression':
        return big(sizeOfOperand(node, analysis));
      default:
        return undefined;
    }
  }

  private folded(node: SyntaxNode): Scalar | undefined {
    const keyword = keywordOf(node);
    if (keyword.endsWith('alignof')) return big(alignmentOfOperand(node, this.analysis));
    if (keyword === 'builtin_offsetof') return offsetOfOperands(node, this.analysis);
    const areCompatible = keyword === 'builtin_types_compatible_p' ? compatibilityOf(node, this.analysis) : undefined;
    return areCompatible === undefined ? undefined : fromTruth(areCompatible);
  }

  private named(node: SyntaxNode): Scalar | undefined {
    const entity = referentOf(node, this.analysis)?.entity;
    const binding = entity?.bindings[0];
    if (!entity || !binding) return node.text === '__null' || node.text === 'nullptr' ? 0n : undefined;
    if (entity.kind === 'enumerator') return enumeratorValue(binding.owner, this.analysis);
    if (entity.kind !== 'variable') return undefined;
    if (this.frame?.values.has(binding.owner)) return this.frame.values.get(binding.owner);
    const type = typeOfEntity(entity, this.analysis);
    if (!type.isConst || type.isVolatile || storageOf(binding, this.analysis) === 'member') return undefined;
    return isDeclaredWith(entity, 'weak') ? undefined : initialValueOf(entity, this.analysis);
  }

  private decayedArray(node: SyntaxNode): Scalar | undefined {
    const address = this.address(node);
    return address !== undefined && typeOf(node, this.analysis).kind === 'array' ? address : undefined;
  }

  /** The address of an object that lies at a constant address, as in `&((struct s *)0)->member`. */
  private address(object: SyntaxNode | undefined): bigint | undefined {
    const node = object && withoutParentheses(object);
    const inner = node?.child('argument');
    if (!node || !inner) return undefined;
    const isDirectMember = node.type === 'field_expression' && operatorOf(node) === '.';
    const base = isDirectMember ? this.address(inner) : this.value(inner);
    if (typeof base !== 'bigint') return undefined;
    if (node.type === 'pointer_expression') return operatorOf(node) === '*' ? base : undefined;
    if (node.type === 'subscript_expression') {
      const offset = this.scaled(this.value(indexOf(node)), valueTypeOf(inner, this.analysis));
      return offset === undefined ? undefined : base + offset;
    }
    const offset = node.type === 'field_expression' ? offsetOfAccess(node, this.analysis) : undefined;
    return offset === undefined ? undefined : base + BigInt(offset);
  }

  private scaled(count: Scalar | undefined, pointer: Type): bigint | undefined {
    const stride = strideOf(pointer, this.analysis);
    return typeof count === 'bigint' && stride !== undefined ? count * BigInt(stride) : undefined;
  }

  private unary(node: SyntaxNode): Scalar | undefined {
    const operand = this.value(node.child('argument'));
    if (operand === undefined) return undefined;
    const operator = operatorOf(node);
    if (operator === '!') return fromTruth(!isTrue(operand));
    if (operator === '~') return typeof operand === 'bigint' ? this.resultOf(node, ~operand) : undefined;
    return this.resultOf(node, operator === '-' ? -operand : operand);
  }

  private binary(node: SyntaxNode): Scalar | undefined {
    const { analysis } = this;
    const operator = operatorOf(node);
    const [leftNode, rightNode] = [node.child('left'), node.child('right')];
    const left = this.value(leftNode);
    if (left === undefined) return undefined;
    if (operator === '&&' || operator === '||') {
      if (isTrue(left) === (operator === '||')) return fromTruth(isTrue(left));
      const right = this.value(rightNode);
      return right === undefined ? undefined : fromTruth(isTrue(right));
    }
    const right = this.value(rightNode);
    if (right === undefined) return undefined;
    const [leftType, rightType] = [promotedTypeOf(leftNode, analysis), promotedTypeOf(rightNode, analysis)];
    if (operator === '<<' || operator === '>>') {
      const type = asInteger(leftType);
      if (!type || typeof left !== 'bigint' || typeof right !== 'bigint') return undefined;
      return shift(
        operator,
        left,
        analysis.dialect.language === 'opencl' ? right & BigInt(type.bits - 1) : right,
        type,
      );
    }
    if (leftType.kind === 'pointer' || rightType.kind === 'pointer') {
      return this.withPointers(operator, [left, leftType], [right, rightType]);
    }
    const isScoped = leftType.kind === 'enum' && COMPARISONS.has(operator);
    const type = isScoped ? leftType : analysis.basic.common(leftType, rightType);
    const [a, b] = [this.as(left, type), this.as(right, type)];
    if (a === undefined || b === undefined) return undefined;
    if (COMPARISONS.has(operator)) return fromTruth(compare(operator, a, b));
    const exact =
      typeof a === 'bigint' ? integerOperation(operator, a, b as bigint) : floatOperation(operator, a, b as number);
    return this.as(exact, type);
  }

  private withPointers(operator: string, left: [Scalar, Type], right: [Scalar, Type]): Scalar | undefined {
    const [[address, pointer], [other, otherType]] = left[1].kind === 'pointer' ? [left, right] : [right, left];
    if (typeof address !== 'bigint' || typeof other !== 'bigint') return undefined;
    if (COMPARISONS.has(operator)) return fromTruth(compare(operator, left[0], right[0]));
    if (otherType.kind === 'pointer') {
      const stride = strideOf(pointer, this.analysis);
      const bytes = this.as(address - other, this.analysis.basic.ptrdiff);
      return stride && typeof bytes === 'bigint' ? bytes / BigInt(stride) : undefined;
    }
    const offset = this.scaled(other, pointer);
    return offset === undefined ? undefined : this.as(integerOperation(operator, address, offset), pointer);
  }

  private call(node: SyntaxNode): Scalar | undefined {
    const name = calleeName(node) ?? '';
    const [first] = argumentsOf(node);
    if (!name.startsWith('__builtin_')) return this.analysis.isCxx ? this.constexprCall(node) : undefined;
    if (name === '__builtin_choose_expr') return this.value(selectedBy(node, this.analysis));
    const operand = this.value(first);
    if (operand === undefined) return undefined;
    if (name === '__builtin_constant_p') return 1n;
    if (name.startsWith('__builtin_expect')) return this.resultOf(node, operand);
    const operation = /^__builtin_((?:bswap\d+|(?:popcount|clz|ctz|ffs)l{0,2}))$/.exec(name)?.[1];
    const bits = asInteger(signatureOf(node, this.analysis)?.parameters?.[0] ?? UNKNOWN)?.bits;
    return operation && bits && typeof operand === 'bigint' ? bitOperation(operation, operand, bits) : undefined;
  }

  private constexprCall(node: SyntaxNode): Scalar | undefined {
    const { analysis } = this;
    const callee = node.child('function');
    const entity = callee && referentOf(callee, analysis)?.entity;
    if (entity?.kind !== 'function' || !isDeclaredWith(entity, 'constexpr')) return undefined;
    const definition = functionDefinition(entity, analysis);
    const [statement, ...others] = definition?.child('body')?.children ?? [];
    const budget = this.frame?.budget ?? { calls: MAX_CALLS };
    if (statement?.type !== 'return_statement' || others.length > 0 || budget.calls-- <= 0) return undefined;
    const types = signatureOf(node, analysis)?.parameters;
    const given = argumentsOf(node);
    const values = new Map(
      parametersOf(definition?.child('declarator')).map((parameter, at) => [
        parameter,
        this.as(this.value(given[at]), types?.[at] ?? UNKNOWN),
      ]),
    );
    return this.resultOf(node, new Folder(analysis, { values, budget }).value(statement.children[0]));
  }
}
