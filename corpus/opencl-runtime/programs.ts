// Each folder of programs/ holds a host and its kernel, which are faulty when FAULTY is defined and otherwise sound.
// Both forms are run on PoCL's CPU device and scanned. They agree when the faulty one fails and gets the rule that
// its first line names, and the sound one gives the right value and gets no finding.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { placeOf, scanProject } from '../scan.ts';
import { markdownTable } from '../script.ts';

const PROGRAMS = fileURLToPath(new URL('programs', import.meta.url));
const CLI = fileURLToPath(new URL('../../cli/main.ts', import.meta.url));
const POCL_DRIVER = '/etc/OpenCL/vendors/pocl.icd';
/** The exit statuses of support.h. */
const FAILURES: Readonly<Record<number, string>> = { 10: 'error code', 11: 'wrong value' };
const HOST_TARGETS: Readonly<Record<string, string>> = { x64: 'x86_64-linux', arm64: 'aarch64-linux' };

interface Form {
  readonly name: 'faulty' | 'sound';
  readonly flags: readonly string[];
}

const FORMS: readonly Form[] = [
  { name: 'faulty', flags: ['-DFAULTY'] },
  { name: 'sound', flags: [] },
];

/** How the program failed, or undefined if it gave the right value. */
function failureOf(host: string, { flags }: Form, scratch: string): string | undefined {
  const executable = join(scratch, 'host');
  execFileSync(host.endsWith('.c') ? 'cc' : 'c++', [...flags, host, '-o', executable, '-lOpenCL'], { stdio: 'pipe' });
  const { error, status, signal, stdout, stderr } = spawnSync(executable, {
    cwd: dirname(host),
    env: { ...process.env, OCL_ICD_VENDORS: POCL_DRIVER, POCL_CACHE_DIR: join(scratch, 'cache') },
    encoding: 'utf8',
    timeout: 120_000,
  });
  if (error) throw new Error(`cannot run ${host}: ${error.message}`);
  if (status === null) return `crash: ${signal}`;
  if (status === 0) return undefined;
  const failure = FAILURES[status];
  if (failure === undefined) throw new Error(`${host} ended with status ${status}: ${stderr}`);
  return `${failure}: ${stdout.trim()}`;
}

/** The rules reported in each folder. */
function scan({ name, flags }: Form, scratch: string): Map<string, Set<string>> {
  const hostTarget = HOST_TARGETS[process.arch];
  if (hostTarget === undefined) throw new Error(`no target is known for a ${process.arch} host`);
  const { results, internalErrors } = scanProject(
    { name, root: PROGRAMS, paths: ['.'], flags, targets: [hostTarget, 'opencl64'] },
    { cli: CLI, output: join(scratch, `${name}.sarif`), extraArguments: ['--jobs', '1'] },
  );
  if (internalErrors.length > 0) throw new Error(internalErrors.join('\n'));
  const rules = new Map<string, Set<string>>();
  for (const { ruleId = '', locations } of results) {
    const folder = dirname(placeOf(locations?.[0], PROGRAMS).file);
    rules.set(folder, (rules.get(folder) ?? new Set<string>()).add(ruleId));
  }
  return rules;
}

function intendedRule(host: string): string {
  const rule = /^\/\/ (\S+):/.exec(readFileSync(host, 'utf8'))?.[1];
  if (rule === undefined) throw new Error(`the first line of ${host} names no rule`);
  return rule;
}

/** Prints a table, and returns the disagreements. */
export function comparePrograms(scratch: string): string[] {
  if (!existsSync(POCL_DRIVER)) throw new Error(`${POCL_DRIVER} does not exist: install pocl-opencl-icd`);
  const hosts = globSync('*/host.{c,cpp}', { cwd: PROGRAMS, absolute: true }).sort();
  if (hosts.length === 0) throw new Error(`there are no programs in ${PROGRAMS}`);
  const rows: string[][] = [];
  const disagreements: string[] = [];
  for (const form of FORMS) {
    const reported = scan(form, scratch);
    if (reported.has(PROGRAMS)) disagreements.push(`support.h, ${form.name}: it has findings`);
    for (const host of hosts) {
      const label = `${basename(dirname(host))}, ${form.name}`;
      const failure = failureOf(host, form, scratch);
      const rules = [...(reported.get(dirname(host)) ?? [])];
      const cells = [failure ?? 'right value', rules.join(', ') || 'nothing'];
      const agrees =
        form.name === 'faulty'
          ? failure !== undefined && rules.includes(intendedRule(host))
          : failure === undefined && rules.length === 0;
      rows.push([label, ...cells]);
      if (!agrees) disagreements.push(`${label}: PoCL gives ${cells.join(', and castlint reports ')}`);
    }
  }
  console.log(markdownTable(['Program', 'PoCL', 'castlint'], rows.sort()));
  return disagreements;
}
