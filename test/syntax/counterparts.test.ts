import { expect, it } from 'vitest';
import { CounterpartIndex } from '../../engine/syntax/counterparts.ts';

const file = { path: '/p/a.c' };

/** Declarations that all end at one place, as those from one use of a macro do. */
function fromOneUse(names, onRead = () => undefined) {
  return names.map((text) => {
    const tokens = [{ kind: 'identifier', text, file, start: 7, end: 8, spaceBefore: false }];
    return {
      file,
      get tokens() {
        onRead();
        return tokens;
      },
    };
  });
}

it('pairs the declarations of one macro use without comparing each with each', () => {
  const names = Array.from({ length: 500 }, (_, at) => `f${at}`);
  let reads = 0;
  const own = fromOneUse(names, () => reads++);
  const index = new CounterpartIndex([own]);
  expect(fromOneUse(names).map((each) => own.indexOf(index.find(each)))).toEqual([...names.keys()]);
  expect(reads).toBeLessThan(10 * names.length);
});

it('finds none where several read alike, or none does', () => {
  const own = fromOneUse(['a', 'a', 'b']);
  const index = new CounterpartIndex([own]);
  expect(fromOneUse(['a', 'b', 'c']).map((each) => own.indexOf(index.find(each)))).toEqual([-1, 2, -1]);
});
