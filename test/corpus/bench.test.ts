import { expect, test } from 'vitest';
import { median } from '../../bench/measure.ts';
import { judge } from '../../bench/table.ts';

const timing = (seconds, megabytes = 100, output = '') => ({
  seconds,
  megabytes,
  samples: [{ seconds, megabytes, output }],
});

test('the median of an even count lies between the middle two', () => {
  expect([median([10, 1, 3]), median([10, 1, 3, 2])]).toEqual([3, 2.5]);
});

test.each([
  [{ kind: 'faster', factor: 3 }, [timing(1), timing(3)], '3× as fast', true],
  [{ kind: 'faster', factor: 3 }, [timing(1), timing(2.999)], '2.99× as fast', false],
  [{ kind: 'within', factor: 3 }, [timing(3.001), timing(1)], '3.01× the time', false],
  [{ kind: 'within', factor: 3, megabytes: 1024 }, [timing(2, 1024), timing(1)], '2× the time, too much memory', false],
  [
    { kind: 'faster', factor: 2, sameOutput: true },
    [timing(1, 1, 'x'), timing(4)],
    '4× as fast, output differs',
    false,
  ],
  [{ kind: 'within', factor: 12 }, [timing(11), timing(2), timing(1)], '5.5× the time, 10× without start-up', true],
])('judges %j', (goal, timings, result, met) => {
  expect(judge(goal, ...timings)).toEqual({ result, met });
});
