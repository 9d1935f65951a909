/**
 * Prints what castlint, clang, GCC and cppcheck find on the cases of the six families:
 * `npx tsx corpus/peers.ts [case...] [--cli path] [--verbose]`.
 *
 * An expected line is found if a diagnostic whose wording fits the family lies on it, or passes through it by way of a
 * macro, on any of the case's targets. `--verbose` lists every miss, every report on a line that must be silent, and
 * every diagnostic on an expected line that was not counted.
 */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { findTarget } from '../engine/targets/index.ts';
import { lineKey, parseDiagnostics } from './diagnostics.ts';
import { FAMILIES, readCase, readCases, score, type Case, type Expectation, type Report } from './peers/cases.ts';
import { applies, familiesOf, PEERS, type Peer } from './peers/tools.ts';
import { DEFAULT_CLI, placeOf, scanProject } from './scan.ts';
import { markdownTable, runAsScript } from './script.ts';

interface Answer {
  readonly testCase: Case;
  readonly reports: readonly Report[];
}

function askPeer({ run }: Peer, testCase: Case, scratch: string): Answer {
  const reports: Report[] = [];
  for (const name of testCase.targets) {
    const target = findTarget(name);
    if (target === undefined) throw new Error(`${testCase.path}: there is no target named ${name}`);
    for (const job of testCase.units.map((unit) => ({ testCase, unit, target, scratch })).filter(applies)) {
      const output = run(job);
      if (output === undefined) continue;
      for (const { message, places } of parseDiagnostics(output, scratch)) {
        if (message.startsWith('note')) continue;
        reports.push({ families: familiesOf(message), target: name, lines: places.map(lineKey), message });
      }
    }
  }
  return { testCase, reports };
}

function askCastlint(testCase: Case, cli: string, scratch: string): Answer {
  const { path, directory, flags } = testCase;
  const scanned = { name: 'case', root: directory, paths: [path], flags };
  const { results } = scanProject(scanned, { cli, output: join(scratch, 'case.sarif') });
  const reports = results.flatMap(({ ruleId = '', locations, properties }) =>
    (properties?.targets as string[]).map((target) => ({
      families: FAMILIES.filter((family) => ruleId.startsWith(`${family}/`)),
      target,
      lines: [lineKey(placeOf(locations?.[0], directory))],
      message: ruleId,
    })),
  );
  return { testCase, reports };
}

function row(name: string, answers: readonly Answer[]): (string | number)[] {
  const scores = answers.map(({ testCase, reports }) => score(testCase, reports));
  const noise = scores.flatMap((each) => each.noise);
  return [name, ...counts(scores.flatMap(({ found }) => found)), noise.length];
}

function counts(lines: readonly Expectation[]): number[] {
  return [...FAMILIES.map((name) => lines.filter(({ family }) => family === name).length), lines.length];
}

function explain(name: string, { testCase, reports }: Answer): void {
  const { found, noise } = score(testCase, reports);
  for (const { line } of testCase.expectations.filter((each) => !found.includes(each))) {
    const messages = new Set(reports.filter(({ lines }) => lines.includes(line)).map(({ message }) => message));
    console.error(`${name} misses ${[line, ...messages].join(' | ')}`);
  }
  for (const { lines, message } of noise) console.error(`${name} also reports ${lines[0]}: ${message}`);
  const errors = reports.filter(({ families, message }) => families.length === 0 && /^error|yntaxError/.test(message));
  for (const { lines, target, message } of errors) console.error(`${name} fails on ${target} ${lines[0]}: ${message}`);
}

function main(): number {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { cli: { type: 'string', default: DEFAULT_CLI }, verbose: { type: 'boolean', default: false } },
  });
  const named = positionals.map((path) => readCase(resolve(path)));
  const cases = named.length > 0 ? named : readCases(fileURLToPath(new URL('cases', import.meta.url)));
  const scratch = mkdtempSync(join(tmpdir(), 'castlint-peers-'));
  try {
    const peers = PEERS.map((peer) => ({ ...peer, answers: cases.map((each) => askPeer(peer, each, scratch)) }));
    const own = { name: 'castlint', answers: cases.map((each) => askCastlint(each, values.cli, scratch)) };
    if (values.verbose) for (const { name, answers } of [own, ...peers]) answers.forEach((each) => explain(name, each));
    const together = cases.map((testCase) => {
      const answers = peers.flatMap((peer) => peer.answers).filter((answer) => answer.testCase === testCase);
      return { testCase, reports: answers.flatMap(({ reports }) => reports) };
    });
    const rows = [
      ['Expected lines', ...counts(cases.flatMap(({ expectations }) => expectations)), ''],
      ...[own, ...peers].map(({ name, answers }) => row(name, answers)),
      row('Any peer', together),
    ];
    console.log(markdownTable(['Tool', ...FAMILIES, 'All', 'Silent lines reported'], rows));
    return 0;
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

runAsScript(import.meta.url, main);
