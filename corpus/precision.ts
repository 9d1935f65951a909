/**
 * Joins the model-labelled verdicts in corpus/verdicts with today's findings on the real projects, and prints each
 * rule's precision: `npx tsx corpus/precision.ts [project...] [--reuse] [--unread] [--cli path]`.
 *
 * A project is judged on its default and its portable targets together. Where the defaults include the portable ones,
 * that is the scan of corpus/scan.ts. `--reuse` takes any report that corpus/real/results already holds, and
 * `--unread` lists the findings with no verdict. Exits 1 under 95% or when too few are read, and 2 on bad input.
 */
import { existsSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { globSync } from 'tinyglobby';
import { z } from 'zod';
import { selectProjects, type Project } from './projects.ts';
import { DEFAULT_CLI, placeOf, readReport, resultFile, scanProject, type Report } from './scan.ts';
import { markdownTable, percentage, runAsScript } from './script.ts';

const VERDICTS = fileURLToPath(new URL('verdicts', import.meta.url));
const HEADER = 'rule\tproject\tpath\tline\tverdict\treason';
const LEAST_PRECISION = 95;
const LEAST_READ = 20;

/** All that one rule reports on one line counts as one finding, since a verdict names no column. */
export interface Finding {
  readonly rule: string;
  readonly project: string;
  readonly path: string;
  readonly line: number;
}

export interface Verdict extends Finding {
  readonly isTrue: boolean;
}

export interface Tally {
  readonly rule: string;
  readonly findings: number;
  readonly read: number;
  readonly confirmed: number;
}

export interface Joined {
  readonly tallies: readonly Tally[];
  /** Verdicts on what is no longer reported. They count for nothing. */
  readonly stale: readonly Verdict[];
  readonly unread: readonly Finding[];
}

function keyOf({ rule, project, path, line }: Finding): string {
  return `${rule} ${project}/${path}:${line}`;
}

export function parseVerdicts(text: string, fileName: string): Verdict[] {
  const [header, ...rows] = text.split(/\r?\n/);
  if (header !== HEADER) throw new Error(`${fileName}:1: the header must be ${JSON.stringify(HEADER)}`);
  return rows.flatMap((row, index) => {
    if (row === '') return [];
    const [, rule = '', project = '', path = '', line, verdict] =
      /^([^\t]+)\t([^\t]+)\t([^\t]+)\t([1-9]\d*)\t(true|false)\t.*\S/.exec(row) ?? [];
    if (verdict === undefined) {
      throw new Error(`${fileName}:${index + 2}: expected a rule, project, path, line, true or false, and a reason`);
    }
    return [{ rule, project, path, line: Number(line), isTrue: verdict === 'true' }];
  });
}

export function joinVerdicts(findings: readonly Finding[], verdicts: readonly Verdict[]): Joined {
  const judged = new Map<string, boolean>();
  for (const verdict of verdicts) {
    const key = keyOf(verdict);
    if (judged.get(key) === !verdict.isTrue) throw new Error(`${key} is labelled both true and false`);
    judged.set(key, verdict.isTrue);
  }
  const current = new Map(findings.map((finding) => [keyOf(finding), finding]));
  const distinct = [...current.values()];
  const tallies = [...new Set(distinct.map(({ rule }) => rule))].sort().map((rule) => {
    const answers = distinct.filter((finding) => finding.rule === rule).map((finding) => judged.get(keyOf(finding)));
    const read = answers.filter((answer) => answer !== undefined);
    return { rule, findings: answers.length, read: read.length, confirmed: read.filter(Boolean).length };
  });
  return {
    tallies,
    stale: verdicts.filter((verdict) => !current.has(keyOf(verdict))),
    unread: distinct.filter((finding) => !judged.has(keyOf(finding))),
  };
}

function total(tallies: readonly Tally[]): Tally {
  const sum = (key: Exclude<keyof Tally, 'rule'>): number => tallies.reduce((all, tally) => all + tally[key], 0);
  return { rule: 'all', findings: sum('findings'), read: sum('read'), confirmed: sum('confirmed') };
}

/** The threshold holds for all that was read, and for each rule with a full sample, so that none can hide a noisy one. */
export function shortfalls(tallies: readonly Tally[]): string[] {
  if (tallies.length === 0) return ['there are no findings to judge'];
  const imprecise = (label: string, confirmed: number, read: number): string[] =>
    confirmed * 100 >= LEAST_PRECISION * read
      ? []
      : [`${label}: ${percentage(confirmed, read)} true, under ${LEAST_PRECISION}%`];
  const all = total(tallies);
  const byRule = tallies.flatMap(({ rule, findings, read, confirmed }) => {
    const needed = Math.min(LEAST_READ, findings);
    if (read < needed) return [`${rule}: ${read} read, fewer than ${needed}`];
    return read >= LEAST_READ ? imprecise(rule, confirmed, read) : [];
  });
  return [...byRule, ...imprecise('all rules', all.confirmed, all.read)];
}

export function formatTable(tallies: readonly Tally[]): string {
  const row = (label: string, { findings, read, confirmed }: Tally): (string | number)[] => {
    return [label, findings, read, confirmed, percentage(confirmed, read)];
  };
  const rows = [...tallies.map((tally) => row(`\`${tally.rule}\``, tally)), row('**all**', total(tallies))];
  return markdownTable(['Rule', 'Findings', 'Read', 'True', 'Precision'], rows);
}

function findingsOf(project: Project, cli: string, reuse: boolean): Finding[] {
  const reportOn = (targets?: readonly string[]): Report => {
    const file = resultFile(project, targets);
    const isKept = reuse && existsSync(file);
    console.error(`${isKept ? 'reusing' : 'writing'} ${relative('.', file)}`);
    const report = isKept ? readReport(file) : scanProject(project, { cli, targets });
    if (report.internalErrors.length > 0) throw new Error(`${project.name}: ${report.internalErrors.join('; ')}`);
    return report;
  };
  // Only a scan tells which targets castlint chooses.
  const byDefault = reportOn();
  const defaults = z.array(z.string()).parse(byDefault.run.properties?.targets);
  const added = project.portableTargets.filter((target) => !defaults.includes(target));
  const { results } = added.length === 0 ? byDefault : reportOn([...defaults, ...added]);
  return results.map(({ ruleId = '', locations }) => {
    const { file, line } = placeOf(locations?.[0], project.root);
    return { rule: ruleId, project: project.name, path: relative(project.root, file), line };
  });
}

function main(): number {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: {
      reuse: { type: 'boolean', default: false },
      unread: { type: 'boolean', default: false },
      cli: { type: 'string', default: DEFAULT_CLI },
    },
  });
  const projects = selectProjects(positionals);
  const verdicts = globSync('*.tsv', { cwd: VERDICTS, absolute: true })
    .sort()
    .flatMap((file) => parseVerdicts(readFileSync(file, 'utf8'), relative('.', file)))
    .filter((verdict) => positionals.length === 0 || positionals.includes(verdict.project));
  const findings = projects.flatMap((project) => findingsOf(project, values.cli, values.reuse));
  const { tallies, stale, unread } = joinVerdicts(findings, verdicts);
  console.log(formatTable(tallies));
  for (const verdict of stale) console.error(`stale: ${keyOf(verdict)} (${verdict.isTrue})`);
  if (values.unread) for (const finding of unread) console.error(`unread: ${keyOf(finding)}`);
  const failures = shortfalls(tallies);
  for (const failure of failures) console.error(`failed: ${failure}`);
  return failures.length === 0 ? 0 : 1;
}

runAsScript(import.meta.url, main);
