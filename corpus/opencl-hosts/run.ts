/**
 * Measures the host-kernel rules on real hosts: `npx tsx corpus/opencl-hosts/run.ts [project...] [--cli path]`.
 *
 * It counts the calls that are tied to a parameter of a kernel. Then it plants each kind of fault at all calls of a copy
 * of the project, tied or not, and counts those that the strict profile reports and did not report before.
 */
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { selectProjects, type Project } from '../projects.ts';
import { DEFAULT_CLI, placeOf, scanProject } from '../scan.ts';
import { markdownTable, runAsScript } from '../script.ts';
import { FAULTS, plant } from './plants.ts';

const RULES = fileURLToPath(new URL('rules', import.meta.url));
const CALL_RULE = 'measure/call';

interface Result {
  readonly rule: string | undefined;
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

/** A part and its whole. */
type Share = readonly [number, number];

function scan(project: Project, cli: string, extraArguments: readonly string[]): Result[] {
  const { results, internalErrors } = scanProject(project, {
    cli,
    targets: ['x86_64-linux'],
    extraArguments: ['--profile', 'strict', '--rule', 'opencl', ...extraArguments],
    output: join(project.root, 'report.sarif'),
  });
  if (internalErrors.length > 0) throw new Error(`${project.name}: ${internalErrors.join('; ')}`);
  return results.map(({ ruleId, locations, message }) => ({
    rule: ruleId,
    ...placeOf(locations?.[0], project.root),
    message: message.text ?? '',
  }));
}

function measure(copy: Project, cli: string): Share[] {
  const before = scan(copy, cli, ['--rules', RULES, '--rule', CALL_RULE]);
  const calls = before.filter(({ rule }) => rule === CALL_RULE);
  const originals = [...new Set(calls.map(({ file }) => file))].map((file) => ({
    file,
    text: readFileSync(file, 'latin1'),
    lines: new Set(calls.filter((call) => call.file === file).map(({ line }) => line)),
  }));
  const isNew = ({ file, line, message }: Result): boolean =>
    !before.some((old) => old.file === file && old.line === line && old.message === message);
  const recalls = FAULTS.map((fault): Share => {
    const plants = originals.flatMap(({ file, text, lines }) => {
      const planted = plant(text, lines, fault);
      writeFileSync(file, planted.text, 'latin1');
      return planted.spans.map((span) => ({ file, ...span }));
    });
    const results = plants.length > 0 ? scan(copy, cli, []).filter(isNew) : [];
    const found = plants.filter(({ file, first, last }) =>
      results.some((each) => each.file === file && each.line >= first && each.line <= last),
    );
    return [found.length, plants.length];
  });
  return [[calls.filter(({ message }) => message.startsWith('tied')).length, calls.length], ...recalls];
}

function measureCopy(project: Project, cli: string): Share[] {
  console.error(`measuring ${project.name}`);
  const root = mkdtempSync(join(tmpdir(), 'castlint-hosts-'));
  try {
    cpSync(project.root, root, { recursive: true });
    return measure({ ...project, root }, cli);
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

function main(): number {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { cli: { type: 'string', default: DEFAULT_CLI } },
  });
  const projects = selectProjects(positionals).filter(({ isOpenClHost }) => isOpenClHost);
  if (projects.length === 0) throw new Error('none of these projects is an OpenCL host');
  const rows = projects.map((project) => ({ label: project.name, shares: measureCopy(project, values.cli) }));
  const headings = ['calls tied', ...FAULTS];
  const sum = (column: number, side: number): number =>
    rows.reduce((total, { shares }) => total + (shares[column]?.[side] ?? 0), 0);
  const all = { label: '**all**', shares: headings.map((_, column): Share => [sum(column, 0), sum(column, 1)]) };
  const cells = [...rows, all].map(({ label, shares }) => [label, ...shares.map((share) => share.join(' of '))]);
  console.log(markdownTable(['Project', ...headings], cells));
  return 0;
}

runAsScript(import.meta.url, main);
