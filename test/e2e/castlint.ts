import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, inject } from 'vitest';
import { schemaErrors } from '../cli/sarif-schema.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = inject('cli');
export const PLAIN_ENV = { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined };

export function castlint(cwd: string, words: string | string[], env = {}) {
  const args = typeof words === 'string' ? words.split(' ').filter(Boolean) : words;
  const options = {
    cwd,
    env: { ...PLAIN_ENV, ...env },
    encoding: 'utf8' as const,
    maxBuffer: 1 << 28,
    timeout: 150_000,
  };
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], options);
  return { status, stdout, stderr };
}

/** Runs `check` for SARIF, which must fit the schema. `found` lists each result as `file:line:column-end rule targets`. */
export function check(cwd: string, flags = '') {
  const { status, stdout, stderr } = castlint(cwd, `check --format sarif ${flags}`);
  expect(stdout, stderr).not.toBe('');
  const log = JSON.parse(stdout);
  expect(schemaErrors(log)).toEqual([]);
  const [run] = log.runs;
  const found: string[] = run.results.map(({ ruleId, locations, properties }) => {
    const { artifactLocation, region } = locations[0].physicalLocation;
    const place = `${decodeURIComponent(artifactLocation.uri)}:${region.startLine}:${region.startColumn}-${region.endColumn}`;
    return `${place} ${ruleId} ${properties.targets}`;
  });
  return { status, stderr, run, found };
}

/** One error on `x86_64-linux`, at columns 25 to 31. */
export const TRUNCATION = 'int f(void *p) { return (int)p; }\n';
