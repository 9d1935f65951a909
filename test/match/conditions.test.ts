import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compileExpression } from '../../engine/match/conditions/compile.ts';
import { ConditionError } from '../../engine/match/conditions/expression.ts';
import { compileTemplate } from '../../engine/match/conditions/template.ts';

const fact = (type, get, parameters?) => ({ type, get, parameters, doc: '' });
const small = { name: 'small', size: 2, inner: null, parts: [] };
const vague = { name: 'vague', size: undefined, inner: undefined, parts: undefined };
const big = { name: 'big', size: 2n ** 64n, inner: small, parts: [small, vague] };

const vocabulary = {
  kinds: {
    box: {
      doc: '',
      show: (box) => `<${box.name}>`,
      facts: {
        name: fact('text', (box) => box.name),
        size: fact('int', (box) => box.size),
        inner: fact('box', (box) => box.inner),
        parts: fact('box[]', (box) => box.parts),
        isSmall: fact('bool', (box) => (box.size === undefined ? undefined : box.size < 10)),
        typeOfArgument: fact('text', (_box, _analysis, n) => typeof n, ['int']),
      },
    },
  },
  globals: {
    small: fact('box', () => small),
    vague: fact('box', () => vague),
    big: fact('box', () => big),
    maybe: fact('bool', () => undefined),
  },
};

function scope() {
  let slots = 0;
  return { vocabulary, variables: new Map(), definitions: new Map(), options: { limit: 0 }, newSlot: () => slots++ };
}
const frame = () => ({ analysis: null, captures: new Map(), options: { limit: 7 }, slots: [] });
const evaluate = (source) => compileExpression(source, scope()).evaluate(frame());

describe('values', () => {
  it.each([
    ['false && maybe', false],
    ['maybe && false', false],
    ['maybe && true', undefined],
    ['true || maybe', true],
    ['maybe || true', true],
    ['false || maybe', undefined],
    ['!maybe', undefined],
    ['maybe ? 1 : 2', undefined],
    ['known(maybe)', false],
    ['known(small.inner)', true],
    ['vague.size + 1', undefined],
    ['vague.inner == null', undefined],
    ['vague.inner ?? small', undefined],
    ['small.inner == null', true],
    ['small.inner.isSmall', false],
    ['small.inner.parts.length', 0],
    ['small.inner.size', null],
    ['small.inner.size + 1', null],
    ['small.inner.size < 1', false],
    ['small.inner.size >= 0', false],
    ['small.inner.size == 0', false],
    ['small.inner.name.startsWith("")', false],
    ['small.inner.size ?? 5', 5],
    ['big.inner == small', true],
    ['big != small', true],
    ['big.size == 0x10000000000000000', true],
    ['big.size - 1 == 18446744073709551615', true],
    ['9007199254740991 + 2', 9007199254740993n],
    ['1 << 40 | 0b11', 2 ** 40 + 3],
    ['-7 / 2', -3],
    ['~5', -6],
    ['0 * -1', 0],
    ['2 ** 3 ** 2', 512],
    ['1 / 0', undefined],
    ['1 << big.size', undefined],
    ['2 ** -1', undefined],
    ['min(3, big.size, 2)', 2],
    ['max(3, vague.size)', undefined],
    ['hex(-255)', '-0xFF'],
    ['options.limit', 7],
    ['small.typeOfArgument(1)', 'bigint'],
    ['small.typeOfArgument(vague.size)', undefined],
    ['small.typeOfArgument(null)', null],
    ['big.parts.first.name', 'small'],
    ['big.parts.last.name', 'vague'],
    ['big.parts[2]', null],
    ['small.parts.last', null],
    ['big.parts.some(p => p.isSmall)', true],
    ['big.parts.some(p => !p.isSmall)', undefined],
    ['big.parts.every(p => !p.isSmall)', false],
    ['big.parts.every(p => p.isSmall)', undefined],
    ['big.parts.filter(p => p.isSmall)', undefined],
    ['big.parts.find(p => p.isSmall).name', 'small'],
    ['big.parts.find(p => !p.isSmall)', undefined],
    ['big.parts.map(p => p.size)', [2, undefined]],
    ['big.parts.map(p => p.size).includes(3)', undefined],
    ['[1, 2, 3].filter(a => [2, 3].some(b => a == b - 1))', [1, 2]],
    ['[1, 2].map(a => a == 1 ? "one" : "two")', ['one', 'two']],
    ['vague.parts.length', undefined],
    ['["a", "big"].includes(big.name)', true],
    ['"uint32_t".matches("^u?int\\d+_t$")', true],
    ['big.name + "!"', 'big!'],
  ])('%s', (source, expected) => {
    expect(evaluate(source)).toEqual(expected);
  });

  it('does arithmetic as bigints do', () => {
    const operations = { '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b, '&': (a, b) => a & b };
    const integer = fc.oneof(fc.bigInt(-(2n ** 70n), 2n ** 70n), fc.bigInt(-(2n ** 53n), 2n ** 53n));
    fc.assert(
      fc.property(integer, integer, fc.constantFrom(...Object.keys(operations)), (a, b, operator) => {
        expect(BigInt(evaluate(`(${a}) ${operator} (${b})`))).toBe(operations[operator](a, b));
      }),
      { seed: 1 },
    );
  });

  it('gives a known answer only where every value of the unknowns would', () => {
    const { formula } = fc.letrec((tie) => ({
      formula: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom('true', 'false', 'maybe'),
        tie('formula').map((a) => `!(${a})`),
        fc
          .tuple(tie('formula'), fc.constantFrom('&&', '||', '=='), tie('formula'))
          .map((parts) => `(${parts.join(' ')})`),
      ),
    }));
    fc.assert(
      fc.property(formula, fc.infiniteStream(fc.boolean()), (source, coins) => {
        const settled = evaluate(source.replaceAll('maybe', () => String(coins.next().value)));
        expect([settled, undefined]).toContain(evaluate(source));
      }),
      { seed: 2 },
    );
  });
});

describe('errors', () => {
  it.each([
    ['smal.size', 'unknown name `smal`; did you mean `small`?'],
    ['small.sise', 'box has no fact `sise`; did you mean `size`?'],
    ['small.constructor', 'box has no fact `constructor`'],
    ['options.limt', 'unknown option `limt`; did you mean `limit`?'],
    ['knwn(1)', 'unknown function `knwn`; did you mean `known`?'],
    ['small.size && true', 'the left operand of `&&` must be bool, not int'],
    ['small.size == "2"', 'must have one type, not int and text'],
    ['small.size === 2', 'there is no operator `===`; did you mean `==`?'],
    ['small.size()', '`size` is written without parentheses'],
    ['small.typeOfArgument', 'must be called'],
    ['small.typeOfArgument("a")', 'argument 1 of `typeOfArgument` must be int, not text'],
    ['big.parts.some(true)', 'takes a function of one element'],
    ['big.parts.some(p => p.size)', 'the condition of `some` must be bool, not int'],
    ['big.name.matches("(")', 'Invalid regular expression'],
    ['1.5', 'is not a decimal, hexadecimal or binary integer'],
    ['small big', 'is an operator missing?'],
    ['(true', 'cannot parse `(true`'],
  ])('%s', (source, message) => {
    expect(() => evaluate(source)).toThrow(message);
  });

  it('answers any text with a value or a clear error', () => {
    const words =
      'small big vague . size parts some map ( ) [ ] , p => ? : ! && == + ** ?? 1 0x "a" \' null this known';
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...words.split(' ')), { maxLength: 9 }), (parts) => {
        try {
          evaluate(parts.join(' '));
        } catch (error) {
          expect(error).toBeInstanceOf(ConditionError);
        }
      }),
      { seed: 3, numRuns: 5000 },
    );
  });
});

describe('templates', () => {
  it.each([
    ['{big} holds {big.parts}', '<big> holds <small>, <vague>'],
    ['{big.size} or {vague.size}', '18446744073709551616 or ?'],
    ['{{ {small.isSmall ? "}" : "{"} }}', '{ } }'],
    ["it's {1}, isn't it", "it's 1, isn't it"],
  ])('%s', (source, expected) => {
    expect(compileTemplate(source, scope())(frame())).toBe(expected);
  });

  it('refuses an open brace', () => {
    expect(() => compileTemplate('a { b', scope())).toThrow('write `{{` for a brace');
  });
});
