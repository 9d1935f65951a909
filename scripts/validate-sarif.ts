/**
 * Runs Microsoft's SARIF validator on fresh reports of the demo and the cases, and on the real corpus's reports where
 * they are present. The validator exits with 0 whatever it finds, so its own log is read, and a report with a known
 * fault goes along to show that it is looking.
 */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Log, Result } from 'sarif';
import { globSync } from 'tinyglobby';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
/** Run through npx: it is 100 MB, and pre-commit installs development dependencies with the hook. */
const VALIDATOR = '@microsoft/sarif-multitool@5.7.0';
const TIMEOUT = 10 * 60_000;
const SCANS: Readonly<Record<string, readonly string[]>> = {
  demo: ['corpus/demo'],
  cases: ['corpus/cases', '--target', 'x86_64-windows,cortex-m0,avr', '--profile', 'strict'],
};

function run(program: string, words: readonly string[]): void {
  // The validator is a .NET program, which otherwise needs the system's ICU library.
  const env = { ...process.env, DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1' };
  const options = { cwd: ROOT, env, encoding: 'utf8', timeout: TIMEOUT, maxBuffer: 1 << 28 } as const;
  const { status, stdout, stderr, error } = spawnSync(program, words, options);
  assert.equal(status, 0, `${program} ${words.join(' ')} ended with ${status}\n${error?.message ?? stdout + stderr}`);
}

function readLog(file: string): Log {
  return JSON.parse(fs.readFileSync(file, 'utf8').replace(/^\ufeff/, '')) as Log;
}

function resultsOf(log: Log): Result[] {
  return log.runs.flatMap(({ results }) => results ?? []);
}

function scan(words: readonly string[], output: string): string {
  const flags = ['--report-unused-suppressions', '--fail-on', 'never', '--format', 'sarif', '--output', output];
  run(process.execPath, ['--import', 'tsx', 'cli/main.ts', 'check', '--no-cache', ...words, ...flags]);
  return output;
}

function withFault(report: string, output: string): string {
  const log = readLog(report);
  for (const result of resultsOf(log)) result.ruleIndex = 10_000;
  fs.writeFileSync(output, JSON.stringify(log));
  return output;
}

function validate(folder: string): void {
  const fresh = Object.entries(SCANS).map(([name, words]) => scan(words, path.join(folder, `${name}.sarif`)));
  const results = fresh.map(readLog).flatMap(resultsOf);
  for (const part of ['fixes', 'codeFlows', 'relatedLocations'] as const) {
    assert.ok(
      results.some((result) => result[part]),
      `no result has ${part}, so they would go unchecked`,
    );
  }
  const reports = [...fresh, ...globSync('corpus/real/results/*.sarif', { cwd: ROOT, absolute: true }).sort()];
  const faulty = withFault(fresh[0] as string, path.join(folder, 'faulty.sarif'));
  const output = path.join(folder, 'verdict.json');
  run('npx', [
    '--yes',
    VALIDATOR,
    'validate',
    ...reports,
    faulty,
    '--output',
    output,
    '--max-file-size-in-kb',
    '1000000',
  ]);

  const verdict = readLog(output);
  const errorsIn = (file: string): Result[] =>
    resultsOf(verdict).filter(
      ({ level, locations }) =>
        level === 'error' && locations?.[0]?.physicalLocation?.artifactLocation?.uri === pathToFileURL(file).href,
    );
  assert.notEqual(errorsIn(faulty).length, 0, 'the validator passed a report that is known to be faulty');
  for (const file of reports) {
    const errors = errorsIn(file);
    console.log(`${path.basename(file)}: ${resultsOf(readLog(file)).length} results, ${errors.length} errors`);
    for (const { ruleId, message } of errors) console.log(`  ${ruleId} ${message.id} ${message.arguments?.join(' ')}`);
    if (errors.length > 0) process.exitCode = 1;
  }
}

const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'castlint-sarif-')));
try {
  validate(folder);
} finally {
  fs.rmSync(folder, { recursive: true, force: true });
}
