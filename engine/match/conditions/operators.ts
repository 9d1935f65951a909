/** The operators, in three-valued logic: `undefined` is unknown, and `null` is a known absence. */
import type { Value, ValueType } from '../facts/fact.ts';
import { commonType, ConditionError, elementTypeOf, expectType, own } from './expression.ts';
import type { Evaluate, Expression } from './expression.ts';
import { ARITHMETIC, compact, ORDERINGS, type Integer } from './integers.ts';

export function not(operand: Evaluate): Evaluate {
  return (frame) => {
    const value = operand(frame);
    return value === undefined ? undefined : !value;
  };
}

/** Goes on past an unknown operand, in case a later one is false. */
export function all(operands: readonly Evaluate[]): Evaluate {
  return (frame) => {
    let result: true | undefined = true;
    for (let at = 0; at < operands.length; at++) {
      const value = (operands[at] as Evaluate)(frame);
      if (value === undefined) result = undefined;
      else if (!value) return false;
    }
    return result;
  };
}

function either(left: Evaluate, right: Evaluate): Evaluate {
  return (frame) => {
    const a = left(frame);
    if (a) return true;
    const b = right(frame);
    if (b) return true;
    return a === undefined || b === undefined ? undefined : false;
  };
}

export function areEqual(a: Value, b: Value): boolean | undefined {
  if (a === undefined || b === undefined) return undefined;
  if (typeof a === typeof b) return a === b;
  return a !== null && b !== null && (a as Integer) <= (b as Integer) && (a as Integer) >= (b as Integer);
}

/** Applies `operate` to two values that are known and present. One absent operand settles the result. */
export function combine<T extends Value>(
  left: Evaluate,
  right: Evaluate,
  absent: Value,
  operate: (a: T, b: T) => Value,
): Evaluate {
  return (frame) => {
    const a = left(frame);
    if (a === null) return absent;
    const b = right(frame);
    if (b === null) return absent;
    return a === undefined || b === undefined ? undefined : operate(a as T, b as T);
  };
}

export function transform<T extends Value>(operand: Evaluate, absent: Value, operate: (value: T) => Value): Evaluate {
  return (frame) => {
    const value = operand(frame);
    if (value === undefined) return undefined;
    return value === null ? absent : operate(value as T);
  };
}

export function sharedType(a: ValueType, b: ValueType, role: string): ValueType {
  const type = commonType(a, b);
  if (type === undefined) throw new ConditionError(`${role} must have one type, not ${a} and ${b}`);
  return type;
}

export function compileUnary(operator: string, operand: Expression): Expression {
  const role = `the operand of \`${operator}\``;
  if (operator === '!') return { type: 'bool', evaluate: not(expectType(operand, 'bool', role)) };
  const value = expectType(operand, 'int', role);
  if (operator === '+') return operand;
  const offset = operator === '~' ? 1n : 0n;
  return { type: 'int', evaluate: transform(value, null, (n: Integer) => compact(-BigInt(n) - offset)) };
}

function compileEquality(operator: string, left: Expression, right: Expression): Expression {
  const type = sharedType(left.type, right.type, `the operands of \`${operator}\``);
  if (elementTypeOf(type) !== undefined) throw new ConditionError('lists cannot be compared; use `length` or `every`');
  const [a, b] = [left.evaluate, right.evaluate];
  if (right.shape?.kind === 'constant' && type !== 'int') {
    const [wanted, isEquality] = [right.shape.value, operator === '=='];
    const evaluate: Evaluate = (frame) => {
      const value = a(frame);
      return value === undefined ? undefined : (value === wanted) === isEquality;
    };
    return { type: 'bool', evaluate };
  }
  const equal: Evaluate = (frame) => areEqual(a(frame), b(frame));
  return { type: 'bool', evaluate: operator === '==' ? equal : not(equal) };
}

function compileFallback(left: Expression, right: Expression): Expression {
  const [a, b] = [left.evaluate, right.evaluate];
  return {
    type: sharedType(left.type, right.type, 'the operands of `??`'),
    evaluate: (frame): Value => {
      const value = a(frame);
      return value === null ? b(frame) : value;
    },
  };
}

export function compileBinary(operator: string, left: Expression, right: Expression): Expression {
  const operands = (type: ValueType): [Evaluate, Evaluate] => [
    expectType(left, type, `the left operand of \`${operator}\``),
    expectType(right, type, `the right operand of \`${operator}\``),
  ];
  if (operator === '&&') {
    const [first, second] = operands('bool');
    const joined = [...(left.shape?.kind === 'all' ? left.shape.operands : [first]), second];
    return { type: 'bool', evaluate: all(joined), shape: { kind: 'all', operands: joined } };
  }
  if (operator === '||') return { type: 'bool', evaluate: either(...operands('bool')) };
  if (operator === '==' || operator === '!=') return compileEquality(operator, left, right);
  if (operator === '??') return compileFallback(left, right);
  if (operator === '+' && left.type === 'text') {
    return { type: 'text', evaluate: combine(...operands('text'), null, (a: string, b: string) => a + b) };
  }
  if (operator === '+' && elementTypeOf(left.type) !== undefined) {
    const join = (a: readonly Value[], b: readonly Value[]): Value => [...a, ...b];
    return {
      type: sharedType(left.type, right.type, 'the operands of `+`'),
      evaluate: combine(left.evaluate, right.evaluate, null, join),
    };
  }
  const ordering = own(ORDERINGS, operator);
  if (ordering) return { type: 'bool', evaluate: combine(...operands('int'), false, ordering) };
  const arithmetic = own(ARITHMETIC, operator);
  if (arithmetic) return { type: 'int', evaluate: combine(...operands('int'), null, arithmetic) };
  throw new ConditionError(`there is no operator \`${operator}\`; did you mean \`${operator.slice(0, -1)}\`?`);
}

export function compileChoice(test: Expression, consequent: Expression, alternate: Expression): Expression {
  const condition = expectType(test, 'bool', 'the condition of `?:`');
  const [a, b] = [consequent.evaluate, alternate.evaluate];
  const fixed = alternate.shape?.kind === 'constant' ? alternate.shape : undefined;
  return {
    type: sharedType(consequent.type, alternate.type, 'the branches of `?:`'),
    evaluate: (frame): Value => {
      const value = condition(frame);
      if (value === undefined) return undefined;
      return value ? a(frame) : fixed ? fixed.value : b(frame);
    },
  };
}
