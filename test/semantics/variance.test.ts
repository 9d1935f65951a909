import fc from 'fast-check';
import { afterEach, expect, it } from 'vitest';
import { currentOf, FIRST_TARGET, Lazy, noting, turnTo } from '../../engine/semantics/variance.ts';

afterEach(() => turnTo(FIRST_TARGET));

/** The answer on a target, and the positions of the targets that it is said to hold for. */
function askOn(position, count, lazy) {
  turnTo(1 << position);
  const { value, varies } = noting(() => lazy.value);
  return { value, holdsFor: [...Array(count).keys()].filter((at) => (varies & (1 << at)) === 0) };
}

it('shares an answer that targets came to by different ways', () => {
  const isWide = new Lazy(() => currentOf([64, 32, 16]) > 16);
  expect([0, 1, 2, 0].map((position) => askOn(position, 3, isWide))).toEqual([
    { value: true, holdsFor: [0] },
    { value: true, holdsFor: [0, 1] },
    { value: false, holdsFor: [2] },
    { value: true, holdsFor: [0, 1] },
  ]);
});

it('never says that an answer holds for a target that has another', () => {
  const inputs = fc.array(fc.nat(8), { minLength: 2, maxLength: 7 });
  fc.assert(
    fc.property(inputs, fc.array(fc.tuple(fc.nat(), fc.boolean()), { size: 'medium' }), (values, questions) => {
      const inner = new Lazy(() => currentOf(values) % 4);
      const outer = new Lazy(() => inner.value % 2);
      for (const [pick, asksOuter] of questions) {
        const position = pick % values.length;
        const { value, holdsFor } = askOn(position, values.length, asksOuter ? outer : inner);
        expect(holdsFor).toContain(position);
        for (const at of holdsFor) expect(values[at] % (asksOuter ? 2 : 4)).toBe(value);
      }
    }),
    { seed: 5, numRuns: 300 },
  );
});
