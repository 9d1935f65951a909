import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { scratchTree } from '../cli/scratch.ts';
import { CLI, PLAIN_ENV, TRUNCATION } from './castlint.ts';

/** Runs the command, and tells from V8's coverage which packages, and whether the engine, were loaded. */
function run(cwd: string, ...flags: string[]) {
  const coverage = scratchTree({});
  const env = { ...PLAIN_ENV, NODE_V8_COVERAGE: coverage, XDG_CACHE_HOME: path.join(cwd, '.cache') };
  const { stdout } = spawnSync(process.execPath, [CLI, 'check', '--hook', ...flags], { cwd, env, encoding: 'utf8' });
  const scripts = fs
    .readdirSync(coverage)
    .flatMap((name) => JSON.parse(fs.readFileSync(path.join(coverage, name), 'utf8')).result);
  const packages = scripts.flatMap(({ url }) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(url)?.[1] ?? []);
  const hasEngine = scripts
    .filter(({ url }) => url.startsWith(pathToFileURL(path.dirname(CLI)).href))
    .some(({ url }) => fs.readFileSync(new URL(url), 'utf8').includes('// engine/semantics/analysis.ts'));
  return { stdout, packages: [...new Set(packages)].sort(), hasEngine };
}

test(
  'a scan loads no YAML reader and no schema library, and a cached one not even the engine',
  { timeout: 120_000 },
  () => {
    const cwd = scratchTree({
      '.git/HEAD': '',
      'a.c': TRUNCATION,
      'castlint.yaml': 'version: 1\ntargets: [x86_64-linux]\n',
    });
    const first = run(cwd, 'a.c');
    expect(first.stdout).toContain('cast/pointer-truncation');
    expect(first.hasEngine).toBe(true);
    expect(first.packages).toContain('jsep');
    expect(first.packages.filter((name) => ['yaml', 'zod', 'string-width', 'tinyglobby'].includes(name))).toEqual([]);
    expect(run(cwd, 'a.c')).toEqual({
      stdout: first.stdout,
      packages: ['picocolors', 'yargs-parser'],
      hasEngine: false,
    });
  },
);

test.runIf(/^(20|22|24)\./.test(process.versions.node))(
  'a short scan does not wait for V8 to optimize the parser',
  () => {
    const sums = Array.from({ length: 80 }, (_, at) => `int f${at}(int a) { return a${' + a'.repeat(at)}; }\n`);
    const cwd = scratchTree({ 'a.c': sums.join('') });
    const words = ['--trace-wasm-compilation-times', CLI, 'check', '--no-cache'];
    const { stdout } = spawnSync(process.execPath, words, { cwd, env: PLAIN_ENV, encoding: 'utf8' });
    const compilers = [...stdout.matchAll(/^Compiled function \S+ using (\w+)/gm)].map(([, name]) => name);
    expect([...new Set(compilers)]).toEqual(['Liftoff']);
  },
);
