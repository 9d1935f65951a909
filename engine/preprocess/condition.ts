/**
 * Evaluates the expanded tokens of an `#if` by precedence climbing, in 64-bit signed and unsigned arithmetic. An
 * operand that `&&`, `||` or `?:` passes over is parsed, but cannot fail by dividing by zero.
 */
import { LimitExceeded, LIMITS } from './limits.ts';
import type { Token } from './token.ts';

export class MalformedCondition extends Error {}

export interface ConditionRules {
  /** Whether `and`, `not` and their kin are operators. */
  readonly isCxx: boolean;
  trueIsKeyword(): boolean;
  charIsSigned(): boolean;
}

interface Value {
  readonly value: bigint;
  readonly isUnsigned: boolean;
}

const PRECEDENCE = new Map(
  ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'].flatMap((operators, level) =>
    operators.split(' ').map((operator): [string, number] => [operator, level + 1]),
  ),
);
const OPERATOR_WORDS = new Map(
  Object.entries({ and: '&&', or: '||', not: '!', bitand: '&', bitor: '|', xor: '^', compl: '~', not_eq: '!=' }),
);
const INTEGER = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(u?(?:ll?|z|wb|i(?:8|16|32|64))?u?)$/;
const CHARACTER = /\\(?:x[\da-fA-F]+|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|.)|./gsu;
const ESCAPES: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };

/** Throws `MalformedCondition` or `LimitExceeded`. */
export function evaluateCondition(tokens: readonly Token[], rules: ConditionRules): boolean {
  return new ConditionParser(tokens, rules).parse();
}

class ConditionParser {
  readonly #tokens: readonly Token[];
  readonly #rules: ConditionRules;
  #at = 0;
  #depth = 0;

  constructor(tokens: readonly Token[], rules: ConditionRules) {
    this.#tokens = tokens;
    this.#rules = rules;
  }

  parse(): boolean {
    const { value } = this.#sequence(true);
    if (this.#at < this.#tokens.length) this.#fail();
    return value !== 0n;
  }

  #sequence(live: boolean): Value {
    let result = this.#conditional(live);
    while (this.#accept(',')) result = this.#conditional(live);
    return result;
  }

  #conditional(live: boolean): Value {
    const test = this.#binary(1, live);
    if (!this.#accept('?')) return test;
    this.#descend();
    const holds = test.value !== 0n;
    const whenTrue = this.#sequence(live && holds);
    if (!this.#accept(':')) this.#fail();
    const whenFalse = this.#conditional(live && !holds);
    this.#depth--;
    return wrap((holds ? whenTrue : whenFalse).value, whenTrue.isUnsigned || whenFalse.isUnsigned);
  }

  #binary(minimum: number, live: boolean): Value {
    let left = this.#unary(live);
    for (;;) {
      const operator = this.#peek();
      const precedence = PRECEDENCE.get(operator) ?? 0;
      if (precedence < minimum) return left;
      this.#at++;
      const isSettled = operator === (left.value === 0n ? '&&' : '||');
      this.#descend();
      left = apply(operator, left, this.#binary(precedence + 1, live && !isSettled), live);
      this.#depth--;
    }
  }

  #unary(live: boolean): Value {
    this.#descend();
    let result: Value;
    if (this.#accept('(')) {
      result = this.#sequence(live);
      if (!this.#accept(')')) this.#fail();
    } else if (this.#accept('!')) {
      result = truth(this.#unary(live).value === 0n);
    } else if (this.#accept('+')) {
      result = this.#unary(live);
    } else if (this.#accept('-')) {
      const { value, isUnsigned } = this.#unary(live);
      result = wrap(-value, isUnsigned);
    } else if (this.#accept('~')) {
      const { value, isUnsigned } = this.#unary(live);
      result = wrap(~value, isUnsigned);
    } else {
      result = this.#primary(live);
    }
    this.#depth--;
    return result;
  }

  #primary(live: boolean): Value {
    const token = this.#tokens[this.#at];
    if (token?.kind !== 'number' && token?.kind !== 'character' && token?.kind !== 'identifier') this.#fail();
    this.#at++;
    if (token.kind === 'number') return integerValue(token.text);
    if (token.kind === 'character') return characterValue(token.text, this.#rules);
    if (this.#peek() === '(') {
      // Usually a macro from a missing header. Where its value cannot matter, the condition still has one.
      if (live) throw new MalformedCondition(`\`${token.text}\` is not a function-like macro`);
      this.#skipParentheses();
    }
    return truth(token.text === 'true' && this.#rules.trueIsKeyword());
  }

  #skipParentheses(): void {
    let depth = 0;
    do {
      if (this.#at >= this.#tokens.length) this.#fail();
      if (this.#peek() === '(') depth++;
      if (this.#peek() === ')') depth--;
      this.#at++;
    } while (depth > 0);
  }

  #peek(): string {
    const text = this.#tokens[this.#at]?.text ?? '';
    return this.#rules.isCxx ? (OPERATOR_WORDS.get(text) ?? text) : text;
  }

  #accept(text: string): boolean {
    const matches = this.#peek() === text;
    if (matches) this.#at++;
    return matches;
  }

  #descend(): void {
    if (++this.#depth > LIMITS.conditionNesting) {
      throw new LimitExceeded(`the condition nests more than ${LIMITS.conditionNesting} deep`);
    }
  }

  #fail(): never {
    const token = this.#tokens[this.#at];
    throw new MalformedCondition(token ? `unexpected \`${token.text}\`` : 'the condition ends early');
  }
}

function wrap(value: bigint, isUnsigned: boolean): Value {
  return { value: isUnsigned ? BigInt.asUintN(64, value) : BigInt.asIntN(64, value), isUnsigned };
}

function truth(holds: boolean): Value {
  return { value: holds ? 1n : 0n, isUnsigned: false };
}

function apply(operator: string, left: Value, right: Value, live: boolean): Value {
  if (operator === '<<' || operator === '>>') {
    const count = right.value < 0n || right.value > 64n ? 64n : right.value;
    return wrap(operator === '<<' ? left.value << count : left.value >> count, left.isUnsigned);
  }
  const isUnsigned = left.isUnsigned || right.isUnsigned;
  const a = wrap(left.value, isUnsigned).value;
  const b = wrap(right.value, isUnsigned).value;
  if (b === 0n && (operator === '/' || operator === '%')) {
    if (live) throw new MalformedCondition('division by zero');
    return wrap(0n, isUnsigned);
  }
  const result = OPERATIONS[operator]?.(a, b) ?? false;
  return typeof result === 'boolean' ? truth(result) : wrap(result, isUnsigned);
}

const OPERATIONS: Readonly<Record<string, (a: bigint, b: bigint) => bigint | boolean>> = {
  '||': (a, b) => a !== 0n || b !== 0n,
  '&&': (a, b) => a !== 0n && b !== 0n,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

const MAX_DIGITS = 256;

function integerValue(text: string): Value {
  const [, digits, suffix = ''] = INTEGER.exec(text.replaceAll("'", '').toLowerCase()) ?? [];
  if (digits === undefined || digits.length > MAX_DIGITS) throw new MalformedCondition(`\`${text}\` is no integer`);
  const value = BigInt(/^0\d/.test(digits) ? `0o${digits}` : digits);
  return wrap(value, suffix.includes('u') || value >= 1n << 63n);
}

function characterValue(text: string, rules: ConditionRules): Value {
  const open = text.indexOf("'");
  const codes = (text.slice(open + 1, text.lastIndexOf("'")).match(CHARACTER) ?? []).map(characterCode);
  const last = codes.at(-1);
  if (last === undefined) throw new MalformedCondition('empty character constant');
  if (open > 0) return wrap(BigInt(last), text[0] !== 'L');
  if (codes.length > 1) return wrap(BigInt(codes.reduce((sum, code) => (sum << 8) | (code & 0xff), 0)), false);
  return wrap(BigInt(last > 0x7f && rules.charIsSigned() ? (last << 24) >> 24 : last & 0xff), false);
}

function characterCode(character: string): number {
  if (!character.startsWith('\\')) return character.codePointAt(0) ?? 0;
  const escape = character.slice(1);
  if (/^[xuU]./.test(escape)) return parseInt(escape.slice(1).slice(-8), 16);
  if (/^[0-7]/.test(escape)) return parseInt(escape, 8);
  return ESCAPES[escape] ?? escape.codePointAt(0) ?? 0;
}
