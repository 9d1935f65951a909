import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { UsageError } from '../../cli/errors.ts';
import { Lanes } from '../../cli/workers/lanes.ts';
import { jobCount, jobsFor } from '../../cli/workers/limits.ts';
import { Pool } from '../../cli/workers/pool.ts';
import { Progress, progressLine } from '../../cli/workers/progress.ts';
import { scratchTree } from '../cli/scratch.ts';

describe('lanes', () => {
  const lanesOf = (weights, count) =>
    new Lanes(
      weights.map((weight, id) => ({ id, weight })),
      count,
    );

  test('keep neighbours together, after the heavy units', () => {
    const lanes = lanesOf([...Array(40).fill(1), 10, 20], 2);
    expect([0, 1, 0, 1, 0, 1].map((lane) => lanes.next(lane).id)).toEqual([41, 40, 0, 20, 1, 21]);
  });

  test('an idle worker takes the far half of another lane', () => {
    const lanes = lanesOf(Array(40).fill(1), 2);
    for (let i = 0; i < 20; i++) lanes.next(1);
    expect([1, 1, 0].map((lane) => lanes.next(lane).id)).toEqual([10, 11, 0]);
  });

  test('give out every unit once, whoever asks', () => {
    const weights = fc.array(fc.double({ min: 20, max: 70_000, noNaN: true }), { maxLength: 200, size: 'max' });
    fc.assert(
      fc.property(weights, fc.integer({ min: 1, max: 6 }), fc.infiniteStream(fc.nat()), (all, count, askers) => {
        const lanes = lanesOf(all, count);
        const given = all.map(() => lanes.next(askers.next().value % count).id);
        expect(given.sort((a, b) => a - b)).toEqual([...all.keys()]);
        expect(lanes.next(0)).toBeUndefined();
      }),
      { seed: 5 },
    );
  });
});

test('the number of jobs goes by cores and memory, unless it is given', () => {
  expect([jobsFor(8, 64 * 2 ** 30), jobsFor(8, 7 * 2 ** 30), jobsFor(8, 2 ** 29), jobCount('12')]).toEqual([
    8, 3, 1, 12,
  ]);
  for (const bad of ['0', '-1', '1.5', 'all', '']) expect(() => jobCount(bad)).toThrow('write a whole number above 0');
});

describe('the pool', () => {
  const WORKER = `
    import { parentPort } from 'node:worker_threads';
    let count = 0;
    parentPort.on('message', ({ path }) => {
      if (path === 'throws' || (path === 'tires' && count > 0)) throw new Error('broken');
      if (path === 'exits') process.exit(3);
      parentPort.postMessage(path === 'refuses' ? { refusal: 'bad rule' } : { result: { problems: [], count: ++count } });
    });`;

  async function runAll(paths) {
    const pool = new Pool(pathToFileURL(`${scratchTree({ 'worker.mjs': WORKER })}/worker.mjs`), {});
    const answers = [];
    try {
      for (const path of paths) {
        const { problems, count } = await pool.run(0, { path });
        answers.push(count ?? problems.map(({ kind, span, detail }) => `${kind} ${span.path}: ${detail}`).join());
      }
    } finally {
      await pool.close();
    }
    return answers;
  }

  test('loses only the file that a worker dies on', async () => {
    expect(await runAll(['a', 'b', 'throws', 'c', 'exits', 'd'])).toEqual([
      1,
      2,
      'internal throws: the worker crashed: broken',
      1,
      'internal exits: the worker ended with status 3',
      1,
    ]);
  });

  test('tries a file again in a fresh worker', async () => {
    expect(await runAll(['a', 'tires', 'b'])).toEqual([1, 1, 2]);
  });

  test('ends the scan for a fault of the rules', async () => {
    await expect(runAll(['refuses'])).rejects.toEqual(new UsageError('bad rule'));
  });
});

describe('progress', () => {
  afterEach(() => {
    vi.useRealTimers();
    vi.unstubAllEnvs();
  });

  function shown(isTTY) {
    vi.useFakeTimers();
    vi.stubEnv('TERM', 'xterm');
    const written = [];
    const progress = new Progress(4, '/p', {
      isTTY,
      columns: 28,
      listenerCount: () => 1,
      write: (text) => written.push(text),
    });
    const problem = (kind) => ({ kind, detail: 'why', span: { path: '/p/a\n.c' } });
    progress.advance(1);
    vi.advanceTimersByTime(700);
    progress.announce([problem('limit'), problem('limit'), problem('unparsed')]);
    vi.advanceTimersByTime(100);
    progress.close();
    vi.advanceTimersByTime(1000);
    return written;
  }

  const NAMED = 'castlint: a␊.c: past a limit: why\n';

  test('a terminal gets a bar, which makes way for messages and is wiped at the end', () => {
    const [clear, bar] = ['\r\x1b[K', '\r\x1b[K[##.......] 1/4 files  0:00'];
    expect(shown(true)).toEqual([bar, clear, NAMED, bar, clear]);
  });

  test('a log gets the messages alone', () => {
    expect(shown(false)).toEqual([NAMED]);
  });

  test('a narrow terminal gets what fits', () => {
    expect(progressLine(1200, 32_018, 125, 30)).toBe('1,200/32,018 files  2:05');
    expect(progressLine(1200, 32_018, 125, 6)).toBe('1,200');
  });
});
