import fs from 'node:fs';
import { expect, test } from 'vitest';
import { scratchTree } from '../cli/scratch.ts';
import { castlint, TRUNCATION } from './castlint.ts';

/** Says on standard error when a WebAssembly module, which is to say the parser, is loaded. */
const WATCH = `for (const name of ['instantiate', 'compile']) {
  const load = WebAssembly[name];
  WebAssembly[name] = (...values) => (console.error('PARSER'), load(...values));
}`;

test('a second run loads no parser, and shards merge into the same bytes', () => {
  const cwd = scratchTree({ 'a.c': TRUNCATION, 'b.c': TRUNCATION, 'watch.cjs': WATCH });
  const env = { CASTLINT_CACHE_DIR: scratchTree({}), NODE_OPTIONS: '--require ./watch.cjs' };
  const first = castlint(cwd, 'check --format sarif', env);
  const second = castlint(cwd, 'check --format sarif', env);
  expect([first.stderr.includes('PARSER'), second.stderr.includes('PARSER')]).toEqual([true, false]);
  expect([second.status, second.stdout]).toEqual([1, first.stdout]);

  for (const index of [1, 2]) {
    const words = `check --shard ${index}/2 --format sarif --output ${index}.sarif --fail-on never`;
    expect(castlint(cwd, words, env).status).toBe(0);
  }
  expect(castlint(cwd, 'report 2.sarif 1.sarif --format sarif --output all.sarif').status).toBe(1);
  expect(fs.readFileSync(`${cwd}/all.sarif`, 'utf8')).toBe(first.stdout);
  expect(castlint(cwd, 'report 1.sarif')).toEqual({
    status: 2,
    stdout: '',
    stderr: 'castlint: shard 2/2 is missing; give the SARIF files of all 2 shards\n',
  });
});
