import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SHOWN } from '../../engine/semantics/flow/intervals.ts';
import { rangeOf } from '../../engine/semantics/flow/ranges.ts';
import { probe } from '../support/analyse.ts';

const OPERATIONS = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => Math.trunc(a / b),
  '%': (a, b) => a % b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '>>': (a, b) => a >> b,
};
const TESTS = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '!=': (a, b) => a !== b,
};

const loops = fc.record({
  start: fc.integer({ min: -20, max: 20 }),
  limit: fc.integer({ min: 21, max: 90 }),
  step: fc.integer({ min: 1, max: 9 }),
  guard: fc.tuple(fc.constantFrom(...Object.keys(TESTS)), fc.integer({ min: -5, max: 60 })),
  operations: fc.array(fc.tuple(fc.constantFrom(...Object.keys(OPERATIONS)), fc.integer({ min: 1, max: 15 })), {
    maxLength: 3,
  }),
});

function sourceOf({ start, limit, step, guard, operations }, index) {
  const expression = operations.reduce((inner, [operator, operand]) => `(${inner} ${operator} ${operand})`, 'i');
  return `void f${index}(void) { for (int i = ${start}; i < ${limit}; i += ${step}) if (i ${guard.join(' ')}) probe(${expression}); }`;
}

function valuesOf({ start, limit, step, guard, operations }) {
  const values = [];
  for (let i = start; i < limit; i += step) {
    if (TESTS[guard[0]](i, guard[1]))
      values.push(operations.reduce((value, [operator, operand]) => OPERATIONS[operator](value, operand), i));
  }
  return values;
}

test('a range holds every value that running the loop gives', async () => {
  const samples = fc.sample(loops, { seed: 11, numRuns: 400 });
  const ranges = await probe(samples.map(sourceOf).join('\n'), rangeOf);
  const escaping = samples.filter((sample, at) =>
    valuesOf(sample).some((value) => value < ranges[at].min.value || value > ranges[at].max.value),
  );
  expect(escaping.map(sourceOf)).toEqual([]);
});

test('the bounds of a guarded counter are shown, and are reached', async () => {
  const samples = fc.sample(loops, { seed: 12, numRuns: 200 }).map((sample) => ({ ...sample, operations: [] }));
  const running = samples.filter((sample) => valuesOf(sample).length > 0);
  const ranges = await probe(running.map(sourceOf).join('\n'), rangeOf);
  expect(ranges.map(({ min, max }) => [Number(min.value), Number(max.value), min.basis, max.basis])).toEqual(
    running.map((sample) => [Math.min(...valuesOf(sample)), Math.max(...valuesOf(sample)), SHOWN, SHOWN]),
  );
});
