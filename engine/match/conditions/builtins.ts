/** The functions of the condition language, and the members of lists and text. */
import type { Value, ValueType } from '../facts/fact.ts';
import { absentValue, ConditionError, elementsOf, expectType, isUnknown, own } from './expression.ts';
import type { Evaluate, Expression, Vocabulary } from './expression.ts';
import { compact, hex, type Integer } from './integers.ts';
import { areEqual, combine, sharedType, transform } from './operators.ts';

export function expectCount(name: string, given: number, wanted: number): void {
  if (given !== wanted) {
    throw new ConditionError(`\`${name}\` takes ${wanted} argument${wanted === 1 ? '' : 's'}, not ${given}`);
  }
}

export function onlyArgument<T>(name: string, args: readonly T[]): T {
  expectCount(name, args.length, 1);
  return args[0] as T;
}

function extreme(name: string, pick: (a: Integer, b: Integer) => Integer): (args: readonly Expression[]) => Expression {
  return (args) => {
    if (args.length < 2) throw new ConditionError(`\`${name}\` takes 2 or more arguments, not ${args.length}`);
    const operands = args.map((argument) => expectType(argument, 'int', `an argument of \`${name}\``));
    return { type: 'int', evaluate: operands.reduce((a, b) => combine(a, b, null, pick)) };
  };
}

type Builtin = (args: readonly Expression[], vocabulary: Vocabulary) => Expression;

export const FUNCTIONS: Readonly<Record<string, Builtin>> = {
  known: (args, { kinds }) => {
    const { type, evaluate } = onlyArgument('known', args);
    const kind = own(kinds, type);
    return { type: 'bool', evaluate: (frame) => !isUnknown(evaluate(frame), kind) };
  },
  min: extreme('min', (a, b) => (a < b ? a : b)),
  max: extreme('max', (a, b) => (a > b ? a : b)),
  hex: (args) => ({
    type: 'text',
    evaluate: transform(expectType(onlyArgument('hex', args), 'int', 'the argument of `hex`'), null, hex),
  }),
};

/** An element that is there may still be unknown. */
function elementAt(list: readonly Value[], index: number, type: ValueType): Value {
  return index >= 0 && index < list.length ? list[index] : absentValue(type);
}

export const LIST_PROPERTIES: Readonly<Record<string, (list: Evaluate, element: ValueType) => Expression>> = {
  length: (list) => ({ type: 'int', evaluate: transform(list, 0, (all: Value[]) => all.length) }),
  sum: (list, type) => {
    if (type !== 'int') throw new ConditionError(`\`sum\` needs a list of int, not of ${type}`);
    const add = (all: Value[]): Value =>
      all.includes(undefined)
        ? undefined
        : compact(all.reduce<bigint>((total, each) => total + BigInt((each as Integer | null) ?? 0), 0n));
    return { type, evaluate: transform(list, 0, add) };
  },
  first: (list, type) => ({
    type,
    evaluate: transform(list, absentValue(type), (all: Value[]) => elementAt(all, 0, type)),
  }),
  last: (list, type) => ({
    type,
    evaluate: transform(list, absentValue(type), (all: Value[]) => elementAt(all, all.length - 1, type)),
  }),
};

export function compileIndex(list: Evaluate, type: ValueType, index: Expression): Expression {
  const position = expectType(index, 'int', 'an index');
  return {
    type,
    evaluate: combine<Value>(list, position, absentValue(type), (all, at) =>
      elementAt(all as Value[], Number(at), type),
    ),
  };
}

function some(list: readonly Value[], test: (element: Value) => Value): boolean | undefined {
  let result: false | undefined = false;
  for (const element of list) {
    const value = test(element);
    if (value) return true;
    if (value === undefined) result = undefined;
  }
  return result;
}

export function compileIncludes(
  { evaluate: list, shape }: Expression,
  element: ValueType,
  sought: Expression,
): Expression {
  sharedType(element, sought.type, 'the elements and the argument of `includes`');
  if (shape?.kind === 'constant' && element === 'text' && (shape.value as Value[]).length > 0) {
    const texts = new Set(shape.value as Value[]);
    return {
      type: 'bool',
      evaluate: (frame): Value => {
        const value = sought.evaluate(frame);
        return value === undefined ? undefined : texts.has(value);
      },
    };
  }
  return {
    type: 'bool',
    evaluate: (frame): Value => {
      const elements = elementsOf(list(frame));
      if (elements === undefined) return undefined;
      const value = sought.evaluate(frame);
      return some(elements, (candidate) => areEqual(candidate, value));
    },
  };
}

export interface ListMethod {
  readonly takesCondition: boolean;
  type(element: ValueType, body: ValueType): ValueType;
  run(list: readonly Value[], body: (element: Value) => Value): Value;
}

/** The methods that take `x => ...`. */
export const LIST_METHODS: Readonly<Record<string, ListMethod>> = {
  some: { takesCondition: true, type: () => 'bool', run: some },
  every: {
    takesCondition: true,
    type: () => 'bool',
    run: (list, test) => {
      let result: true | undefined = true;
      for (const element of list) {
        const value = test(element);
        if (value === undefined) result = undefined;
        else if (!value) return false;
      }
      return result;
    },
  },
  filter: {
    takesCondition: true,
    type: (element) => `${element}[]`,
    run: (list, test) => {
      const verdicts = list.map(test);
      return verdicts.includes(undefined) ? undefined : list.filter((_, index) => verdicts[index]);
    },
  },
  find: {
    takesCondition: true,
    type: (element) => element,
    run: (list, test) => {
      for (const element of list) {
        const value = test(element);
        if (value === undefined) return undefined;
        if (value) return element;
      }
      return null;
    },
  },
  map: { takesCondition: false, type: (_, body) => `${body}[]`, run: (list, body) => list.map(body) },
};

export const TEXT_METHODS: Readonly<Record<string, (text: string, part: string) => boolean>> = {
  startsWith: (text, part) => text.startsWith(part),
  endsWith: (text, part) => text.endsWith(part),
  includes: (text, part) => text.includes(part),
};

export function compileMatches(text: Evaluate, source: string): Expression {
  let pattern: RegExp;
  try {
    pattern = new RegExp(source);
  } catch (error) {
    throw new ConditionError((error as Error).message);
  }
  return { type: 'bool', evaluate: transform(text, false, (value: string) => pattern.test(value)) };
}
